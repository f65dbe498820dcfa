//! Indented lines of VB, each with the place in the source that it came from.

use std::fmt;

use crate::source::{Comment, Span, Trivia, TriviaLine};

#[derive(Debug, Default)]
pub struct Listing {
    pub lines: Vec<Line>,
    depth: usize,
    origin: Option<Span>,
    /// Whether the last line opened a block.
    is_at_top: bool,
    /// Of the further lines of the lambdas that the next text holds.
    lambda_origins: Vec<Option<Span>>,
}

#[derive(Debug)]
pub struct Line {
    pub text: String,
    pub origin: Option<Span>,
}

/// Where a statement or declaration started, for [`Listing::end`].
pub(super) struct Started {
    line: usize,
    outer_origin: Option<Span>,
}

impl Listing {
    /// `text` has several lines if it holds a lambda.
    pub(super) fn line(&mut self, text: &str) {
        let origins = [None].into_iter().chain(self.lambda_origins.drain(..));
        for (part, origin) in text.split('\n').zip(origins.chain(std::iter::repeat(None))) {
            let indent = if part.is_empty() { 0 } else { self.depth };
            self.lines
                .push(Line { text: "    ".repeat(indent) + part, origin: origin.or(self.origin) });
        }
        self.is_at_top = false;
    }

    /// The text of a lambda that was written apart, to become a part of the next line.
    pub(super) fn inline(&mut self, lambda: &Listing) -> String {
        self.lambda_origins.extend(lambda.lines.iter().skip(1).map(|line| line.origin));
        lambda.to_string().trim_end().to_owned()
    }

    pub(super) fn open(&mut self, text: &str) {
        self.line(text);
        self.depth += 1;
        self.is_at_top = true;
    }

    pub(super) fn close(&mut self, text: &str) {
        self.lines.pop_if(|line| line.text.is_empty());
        self.depth -= 1;
        self.line(text);
    }

    /// A line such as `Else`, which ends one block and starts another.
    pub(super) fn reopen(&mut self, text: &str) {
        self.depth -= 1;
        self.open(text);
    }

    /// Ends a block that has no closing line.
    pub(super) fn dedent(&mut self) {
        self.depth -= 1;
    }

    pub(super) fn label(&mut self, name: &str) {
        self.lines.push(Line { text: format!("{name}:"), origin: self.origin });
        self.is_at_top = false;
    }

    pub(super) fn blank(&mut self) {
        if !self.is_at_top && self.lines.last().is_some_and(|line| !line.text.is_empty()) {
            self.lines.push(Line { text: String::new(), origin: None });
        }
    }

    /// Writes the lines above a construct, and notes where it came from.
    pub(super) fn start(&mut self, span: Span, trivia: &Trivia) -> Started {
        let outer_origin = self.origin.take();
        for line in &trivia.leading {
            match line {
                TriviaLine::Blank => self.blank(),
                TriviaLine::Comment(comment) => self.line(&spell(comment)),
            }
        }
        self.origin = if span == Span::default() { outer_origin } else { Some(span) };
        Started { line: self.lines.len(), outer_origin }
    }

    /// Puts the first trailing comment on the construct's first line, and the others on its last.
    pub(super) fn end(&mut self, started: Started, trivia: &Trivia) {
        self.origin = started.outer_origin;
        let written = self.lines.len();
        for (position, comment) in trivia.trailing.iter().enumerate() {
            if started.line == written {
                self.line(&spell(comment));
                continue;
            }
            let line = if position == 0 { started.line } else { written - 1 };
            self.lines[line].text += &format!(" '{}", comment.text);
        }
    }

    /// Comments that belong to no line of code.
    pub(super) fn comments(&mut self, trivia: &Trivia) {
        let started = self.start(Span::default(), trivia);
        self.end(started, trivia);
    }
}

fn spell(comment: &Comment) -> String {
    format!("{}{}", if comment.is_doc { "'''" } else { "'" }, comment.text)
}

impl fmt::Display for Listing {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.lines.iter().try_for_each(|line| writeln!(formatter, "{}", line.text))
    }
}
