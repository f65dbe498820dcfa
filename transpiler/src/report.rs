//! Diagnostics as callers of the library see them: tied to their files, and ready to show.

use std::fmt;
use std::path::Path;

use crate::failure::Failure;
use crate::source::{self, Diagnostic, Diagnostics, Position, Sources, Style};

/// Why a program was not translated.
#[derive(Debug)]
pub enum Error {
    /// The VB has mistakes, or uses what vb2rs does not support.
    Rejected(Report),
    Failed(Failure),
}

impl From<Failure> for Error {
    fn from(failure: Failure) -> Error {
        Error::Failed(failure)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Error::Rejected(report) => report.fmt(formatter),
            Error::Failed(failure) => failure.fmt(formatter),
        }
    }
}

impl std::error::Error for Error {}

/// The errors and warnings of one program, in source order.
pub struct Report {
    pub(crate) sources: Sources,
    diagnostics: Vec<Diagnostic>,
}

impl Report {
    pub(crate) fn new(sources: Sources, diagnostics: Diagnostics) -> Report {
        Report { sources, diagnostics: diagnostics.into_sorted() }
    }

    pub fn messages(&self) -> impl Iterator<Item = Message<'_>> {
        self.diagnostics.iter().map(|diagnostic| Message { diagnostic, sources: &self.sources })
    }

    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }
}

impl fmt::Display for Report {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.messages().try_for_each(|it| writeln!(formatter, "{}\n", it.render(Style::Plain)))
    }
}

/// Lists the messages and not the sources, so that an `unwrap` in a build script reads well.
impl fmt::Debug for Report {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_list().entries(self.messages().map(|it| it.render(Style::Short))).finish()
    }
}

/// One error or warning.
#[derive(Clone, Copy)]
pub struct Message<'a> {
    pub(crate) diagnostic: &'a Diagnostic,
    sources: &'a Sources,
}

impl<'a> Message<'a> {
    pub fn is_error(&self) -> bool {
        self.diagnostic.is_error()
    }

    /// Roslyn's `BC` number, or a `VR` number of our own.
    pub fn code(&self) -> String {
        self.diagnostic.code.to_string()
    }

    pub fn title(&self) -> &'a str {
        &self.diagnostic.title
    }

    pub fn notes(&self) -> &'a [String] {
        &self.diagnostic.notes
    }

    pub fn hint(&self) -> Option<&'a str> {
        self.diagnostic.hint.as_deref()
    }

    pub fn path(&self) -> &'a Path {
        &self.sources[self.diagnostic.span.file].path
    }

    pub fn start(&self) -> Position {
        self.sources.position(self.diagnostic.span)
    }

    /// Just past the last character.
    pub fn end(&self) -> Position {
        self.sources[self.diagnostic.span.file].position(self.diagnostic.span.end)
    }

    /// The text has no final line break.
    pub fn render(&self, style: Style) -> String {
        source::render(self.diagnostic, self.sources, style)
    }
}
