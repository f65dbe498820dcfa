//! Turns a diagnostic into text: one line as vbc prints it, or an excerpt as rustc does.

use std::ops::Range;

use annotate_snippets::{Annotation, AnnotationKind, Group, Level, Renderer, Snippet};

use super::{Diagnostic, FileId, Position, Severity, SourceFile, Sources, Span, is_line_break};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// `file(line,column): error CODE: title`.
    Short,
    /// With the source line, labels, notes and hint.
    Plain,
    /// `Plain` with terminal colours.
    Colored,
}

/// The text has no final line break.
pub fn render(diagnostic: &Diagnostic, sources: &Sources, style: Style) -> String {
    match style {
        Style::Short => one_line(diagnostic, sources),
        Style::Plain => Renderer::plain().render(&[report(diagnostic, sources)]),
        Style::Colored => Renderer::styled().render(&[report(diagnostic, sources)]),
    }
}

fn one_line(diagnostic: &Diagnostic, sources: &Sources) -> String {
    let path = sources[diagnostic.span.file].path.display();
    let Position { line, column } = sources.position(diagnostic.span);
    let severity = match diagnostic.severity {
        Severity::Error => "error",
        Severity::Warning => "warning",
    };
    let title = diagnostic.title.replace(char::is_control, " ");
    format!("{path}({line},{column}): {severity} {}: {title}", diagnostic.code)
}

fn report<'a>(diagnostic: &'a Diagnostic, sources: &Sources) -> Group<'a> {
    let level = match diagnostic.severity {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING,
    };
    let marks = marks(diagnostic);
    let mut files: Vec<FileId> = Vec::new();
    for mark in &marks {
        if !files.contains(&mark.span.file) {
            files.push(mark.span.file);
        }
    }
    let excerpts = files.into_iter().map(|file| {
        let marks: Vec<_> = marks.iter().filter(|mark| mark.span.file == file).collect();
        excerpt(&sources[file], &marks)
    });
    level
        .primary_title(&diagnostic.title)
        .id(diagnostic.code.to_string())
        .elements(excerpts)
        .elements(diagnostic.notes.iter().map(|note| Level::NOTE.message(note)))
        .elements(diagnostic.hint.iter().map(|hint| Level::HELP.message(hint)))
}

/// A place to underline.
struct Mark<'a> {
    kind: AnnotationKind,
    span: Span,
    words: Option<&'a str>,
}

/// The diagnostic's own place comes first.
fn marks(diagnostic: &Diagnostic) -> Vec<Mark<'_>> {
    let mut marks =
        vec![Mark { kind: AnnotationKind::Primary, span: diagnostic.span, words: None }];
    for (span, words) in &diagnostic.labels {
        if *span == diagnostic.span && marks[0].words.is_none() {
            marks[0].words = Some(words);
        } else {
            marks.push(Mark { kind: AnnotationKind::Context, span: *span, words: Some(words) });
        }
    }
    marks
}

/// The lines from the first mark to the last; the renderer folds those without a mark.
fn excerpt<'a>(file: &SourceFile, marks: &[&Mark<'a>]) -> Snippet<'a, Annotation<'a>> {
    let line_of = |offset| file.position(offset).line;
    let first_line = marks.iter().map(|mark| line_of(mark.span.start)).min().unwrap_or(1);
    let last_line = marks.iter().map(|mark| line_of(mark.span.end)).max().unwrap_or(1);
    let start = file.lines().range(&file.text, first_line).start;
    let end = file.lines().range(&file.text, last_line.max(first_line)).end;
    let text = with_line_feeds(&file.text[start..end]);
    let annotations: Vec<_> = marks
        .iter()
        .map(|mark| mark.kind.span(range_within(&text, start, mark.span)).label(mark.words))
        .collect();
    Snippet::source(text)
        .path(file.path.display().to_string())
        .line_start(first_line as usize)
        .annotations(annotations)
}

fn range_within(text: &str, text_start: usize, span: Span) -> Range<usize> {
    let offset = |at: u32| text.floor_char_boundary((at as usize).saturating_sub(text_start));
    offset(span.start)..offset(span.end.max(span.start))
}

/// The renderer knows only LF as a line break. Every offset stays as it was.
fn with_line_feeds(text: &str) -> String {
    let mut result = String::with_capacity(text.len());
    for (offset, character) in text.char_indices() {
        if is_line_break(character) && !text[offset..].starts_with("\r\n") {
            result.extend(std::iter::repeat_n(' ', character.len_utf8() - 1));
            result.push('\n');
        } else {
            result.push(character);
        }
    }
    result
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::source::Code;

    fn rendered(text: &str, style: Style) -> String {
        let mut sources = Sources::default();
        let file = sources.add("a.vb".into(), text.into());
        let span_of = |word: &str| {
            let start = text.find(word).unwrap() as u32;
            Span { file, start, end: start + word.len() as u32 }
        };
        let diagnostic = Diagnostic::error(Code::Vb(30451), span_of("totl"), "no such name")
            .label(span_of("totl"), "not declared")
            .label(span_of("total"), "declared here")
            .hint("did you mean `total`?");
        render(&diagnostic, &sources, style)
    }

    #[test]
    fn the_short_form_is_that_of_vbc() {
        let text = "Dim total\né = totl";
        assert_eq!(rendered(text, Style::Short), "a.vb(2,5): error BC30451: no such name");
    }

    #[test]
    fn the_excerpt_is_the_same_with_any_line_break() {
        let expected = "\
error[BC30451]: no such name
 --> a.vb:3:5
  |
2 | Dim total
  |     ----- declared here
3 | x = totl
  |     ^^^^ not declared
  |
  = help: did you mean `total`?";
        for line_break in ["\n", "\r\n", "\r"] {
            let text = ["' Sums", "Dim total", "x = totl", ""].join(line_break);
            assert_eq!(rendered(&text, Style::Plain), expected);
        }
    }
}
