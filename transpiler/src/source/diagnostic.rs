//! Errors and warnings as data. They speak of the user's VB; the command line and `vb!` render them.

use std::collections::BTreeSet;
use std::fmt;

use super::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Code {
    /// Roslyn's `BC` number for the same finding.
    Vb(u32),
    Own(OwnCode),
}

/// Findings that Roslyn does not make, shown as `VR` numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum OwnCode {
    UnsupportedConstruct = 1,
    UnsupportedType = 2,
    UnsupportedMember = 3,
    EndlessGenerics = 4,
    LimitExceeded = 5,
    UnsupportedProject = 6,
    NotVbNet = 7,
    UnassignedRead = 101,
    StaticInitializerForbidden = 102,
    VarMisused = 103,
    ReadOnlyLocalReassigned = 104,
    LoopLocalCarriesOver = 201,
}

impl fmt::Display for Code {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Code::Vb(number) => write!(formatter, "BC{number}"),
            Code::Own(code) => write!(formatter, "VR{:04}", code as u32),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    Error,
    Warning,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Diagnostic {
    pub severity: Severity,
    pub code: Code,
    pub span: Span,
    pub title: String,
    /// Words to put under `span` or under related places.
    pub labels: Vec<(Span, String)>,
    pub notes: Vec<String>,
    pub hint: Option<String>,
}

impl Diagnostic {
    pub fn error(code: Code, span: Span, title: impl Into<String>) -> Diagnostic {
        Diagnostic {
            severity: Severity::Error,
            code,
            span,
            title: title.into(),
            labels: Vec::new(),
            notes: Vec::new(),
            hint: None,
        }
    }

    /// An error under Roslyn's number.
    pub fn vb(number: u32, span: Span, title: impl Into<String>) -> Diagnostic {
        Diagnostic::error(Code::Vb(number), span, title)
    }

    pub fn warning(code: Code, span: Span, title: impl Into<String>) -> Diagnostic {
        Diagnostic { severity: Severity::Warning, ..Diagnostic::error(code, span, title) }
    }

    /// Valid VB that vb2rs cannot translate. `what` is a noun phrase such as "an XML literal".
    pub fn unsupported(span: Span, what: &str) -> Diagnostic {
        let code = Code::Own(OwnCode::UnsupportedConstruct);
        Diagnostic::error(code, span, format!("{what} is not supported"))
    }

    pub fn label(mut self, span: Span, words: impl Into<String>) -> Diagnostic {
        self.labels.push((span, words.into()));
        self
    }

    pub fn note(mut self, words: impl Into<String>) -> Diagnostic {
        self.notes.push(words.into());
        self
    }

    pub fn hint(mut self, words: impl Into<String>) -> Diagnostic {
        self.hint = Some(words.into());
        self
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}

/// The findings of a phase, in the order they were made.
#[derive(Debug, Default)]
pub struct Diagnostics(Vec<Diagnostic>);

impl Diagnostics {
    pub fn push(&mut self, diagnostic: Diagnostic) {
        self.0.push(diagnostic);
    }

    pub fn append(&mut self, mut more: Diagnostics) {
        self.0.append(&mut more.0);
    }

    pub fn has_errors(&self) -> bool {
        self.0.iter().any(Diagnostic::is_error)
    }

    pub fn iter(&self) -> impl Iterator<Item = &Diagnostic> {
        self.0.iter()
    }

    pub fn iter_mut(&mut self) -> impl Iterator<Item = &mut Diagnostic> {
        self.0.iter_mut()
    }

    /// Holds back what is merely unsupported in a file that VB itself forbids.
    pub fn put_mistakes_first(&mut self) {
        use OwnCode::{UnsupportedConstruct, UnsupportedMember, UnsupportedType};
        let mistakes = self.0.iter().filter(|it| it.is_error() && matches!(it.code, Code::Vb(_)));
        let files: BTreeSet<_> = mistakes.map(|mistake| mistake.span.file).collect();
        self.0.retain(|it| {
            let is_unsupported = matches!(
                it.code,
                Code::Own(UnsupportedConstruct | UnsupportedType | UnsupportedMember)
            );
            !is_unsupported || !files.contains(&it.span.file)
        });
    }

    /// In source order, each finding once.
    pub fn into_sorted(mut self) -> Vec<Diagnostic> {
        self.0.sort_by_key(|diagnostic| (diagnostic.span.file, diagnostic.span.start));
        self.0.dedup();
        self.0
    }
}

impl Extend<Diagnostic> for Diagnostics {
    fn extend<T: IntoIterator<Item = Diagnostic>>(&mut self, diagnostics: T) {
        self.0.extend(diagnostics);
    }
}
