//! Messages as JSON, one object a line. Each has a `type`; `docs/cli.md` lists the other fields.

use serde_json::{Value, json};

use crate::failure::Failure;
use crate::report::Message;
use crate::source::{Sources, Span, Style};

pub fn message(message: Message<'_>, sources: &Sources) -> Value {
    let label =
        |(span, words): &(Span, String)| json!({ "span": place(*span, sources), "message": words });
    json!({
        "type": "diagnostic",
        "severity": if message.is_error() { "error" } else { "warning" },
        "code": message.code(),
        "message": message.title(),
        "span": place(message.diagnostic.span, sources),
        "labels": Vec::from_iter(message.diagnostic.labels.iter().map(label)),
        "notes": message.notes(),
        "hint": message.hint(),
        "rendered": message.render(Style::Plain),
    })
}

fn place(span: Span, sources: &Sources) -> Value {
    let file = &sources[span.file];
    let (start, end) = (file.position(span.start), file.position(span.end));
    json!({
        "file": file.path.to_string_lossy(),
        "line": start.line,
        "column": start.column,
        "end_line": end.line,
        "end_column": end.column,
    })
}

pub fn failure(failure: &Failure) -> Value {
    let is_internal = matches!(failure, Failure::Internal { .. });
    json!({ "type": "failure", "internal": is_internal, "message": failure.to_string() })
}

pub fn note(words: &str) -> Value {
    json!({ "type": "note", "message": words })
}
