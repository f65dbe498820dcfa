//! Recovers what stood between two Rust tokens: nothing, a space or a line break.
//!
//! Tokens that are written in the invocation itself tell by their positions. One that another
//! macro substituted has a position elsewhere, so the text around its neighbour decides.

use proc_macro::Span;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Gap {
    None,
    Space,
    LineBreak,
}

/// A line and a column, both from 1.
type Place = (usize, usize);

/// The `vb! { ... }` as it is written.
pub(crate) struct Invocation {
    span: Span,
    file: String,
    /// Padded so that columns count from the start of the line. Empty if rustc has no text.
    lines: Vec<String>,
}

impl Invocation {
    pub fn current() -> Invocation {
        let span = Span::call_site();
        let padded =
            span.source_text().map(|text| " ".repeat(span.column().saturating_sub(1)) + &text);
        let lines = padded.iter().flat_map(|text| text.lines()).map(str::to_owned).collect();
        Invocation { span, file: span.file(), lines }
    }

    /// `None` if the spans do not tell whether the two touch.
    pub fn gap(&self, before: Span, after: Span) -> Option<Gap> {
        let is_break = match (self.holds(before), self.holds(after)) {
            (true, false) => self.ends_line(before),
            (false, true) => self.starts_line(after),
            _ => return by_position(before, after),
        };
        is_break.then_some(Gap::LineBreak)
    }

    fn holds(&self, token: Span) -> bool {
        start(self.span) <= start(token)
            && end(token) <= end(self.span)
            && token.file() == self.file
    }

    fn starts_line(&self, token: Span) -> bool {
        self.split_at(start(token)).is_some_and(|(before, _)| before.trim().is_empty())
    }

    fn ends_line(&self, token: Span) -> bool {
        let rest = self.split_at(end(token)).map(|(_, after)| after.trim());
        rest.is_some_and(|rest| rest.is_empty() || rest.starts_with("//"))
    }

    fn split_at(&self, (line, column): Place) -> Option<(&str, &str)> {
        let text = self.lines.get(line.checked_sub(self.span.line())?)?;
        let offset = text.char_indices().nth(column.checked_sub(1)?);
        Some(text.split_at(offset.map_or(text.len(), |(offset, _)| offset)))
    }
}

fn by_position(before: Span, after: Span) -> Option<Gap> {
    let (from, to) = (end(before), start(after));
    if start(before) == to {
        // A procedural macro gave them all one span.
        None
    } else if from == to {
        Some(Gap::None)
    } else if from.0 == to.0 && from < to {
        Some(Gap::Space)
    } else {
        // Going backwards is the next round of a repetition.
        Some(Gap::LineBreak)
    }
}

fn start(span: Span) -> Place {
    (span.line(), span.column())
}

fn end(span: Span) -> Place {
    start(span.end())
}
