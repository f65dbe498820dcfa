//! What stops vb2rs apart from mistakes in the VB: trouble in the surroundings, and our own bugs.

use std::any::Any;
use std::cell::Cell;
use std::path::Path;
use std::{fmt, io};

use crate::source::{Sources, Span};

/// Why there is no answer at all. Mistakes in the VB are diagnostics instead.
#[derive(Clone, Debug)]
pub enum Failure {
    /// A missing file, a full disk, no Rust toolchain: something for the user to mend.
    Environment(String),
    /// A bug in vb2rs. `details` are further lines for whoever reports it.
    Internal { cause: String, details: String },
}

impl Failure {
    pub(crate) fn new(message: impl Into<String>) -> Failure {
        Failure::Environment(message.into())
    }

    pub(crate) fn bug(cause: impl Into<String>) -> Failure {
        Failure::Internal { cause: cause.into(), details: String::new() }
    }

    /// `action` completes "cannot ...".
    pub(crate) fn io(action: &str, path: &Path, error: &io::Error) -> Failure {
        let cause = error.to_string();
        let cause = cause.split(" (os error").next().unwrap_or_default();
        Failure::new(format!("cannot {action} `{}`: {cause}", path.display()))
    }

    pub(crate) fn from_panic(payload: &(dyn Any + Send), details: String) -> Failure {
        let formatted = payload.downcast_ref::<String>().map(String::as_str);
        let message = formatted.or_else(|| payload.downcast_ref::<&str>().copied());
        let place = PANICKED_AT.take().map(|place| format!(" (panicked at {place})"));
        let cause = format!("{}{}", message.unwrap_or("a panic"), place.unwrap_or_default());
        Failure::Internal { cause, details }
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Failure::Environment(message) => formatter.write_str(message),
            Failure::Internal { cause, details } => {
                writeln!(formatter, "internal failure: {cause}")?;
                details.lines().try_for_each(|line| writeln!(formatter, "{line}"))?;
                formatter.write_str("note: this is a bug in vb2rs, not in your program")
            }
        }
    }
}

impl std::error::Error for Failure {}

/// Names the file in an IO error.
pub trait WithPath<T> {
    fn or_cannot(self, action: &str, path: &Path) -> Result<T, Failure>;
}

impl<T> WithPath<T> for io::Result<T> {
    fn or_cannot(self, action: &str, path: &Path) -> Result<T, Failure> {
        self.map_err(|error| Failure::io(action, path, &error))
    }
}

thread_local! {
    static AT_HAND: Cell<Option<Span>> = const { Cell::new(None) };
    static PANICKED_AT: Cell<Option<String>> = const { Cell::new(None) };
}

/// A panic hook that prints nothing, and keeps the place for the [`Failure`] that follows.
pub fn note_panic(panic: &std::panic::PanicHookInfo<'_>) {
    PANICKED_AT.set(panic.location().map(ToString::to_string));
}

/// Notes the VB that a phase has reached, so that an internal failure can point at it.
pub fn working_on(span: Span) {
    AT_HAND.set(Some(span));
}

/// The last place given to [`working_on`], which is then forgotten.
pub fn take_place_at_hand() -> Option<Span> {
    AT_HAND.take()
}

pub fn describe_place(span: Span, sources: &Sources) -> String {
    let (file, line) = (&sources[span.file], sources.position(span).line);
    let text: String = file.line(line).trim().chars().take(200).collect();
    format!("note: while working on {}({line}): {text}", file.path.display())
}
