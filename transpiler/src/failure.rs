//! What stops vb2rs apart from mistakes in the VB: trouble in the surroundings, and our own bugs.

use std::any::Any;
use std::cell::Cell;
use std::path::Path;
use std::{fmt, io};

use crate::source::Span;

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

    /// `action` completes "cannot ...".
    pub(crate) fn io(action: &str, path: &Path, error: &io::Error) -> Failure {
        let cause = error.to_string();
        let cause = cause.split(" (os error").next().unwrap_or_default();
        Failure::new(format!("cannot {action} `{}`: {cause}", path.display()))
    }

    pub(crate) fn from_panic(payload: &(dyn Any + Send), details: String) -> Failure {
        let formatted = payload.downcast_ref::<String>().map(String::as_str);
        let message = formatted.or_else(|| payload.downcast_ref::<&str>().copied());
        Failure::Internal { cause: message.unwrap_or("a panic").to_owned(), details }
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
}

/// Notes the VB that a phase has reached, so that an internal failure can point at it.
pub fn working_on(span: Span) {
    AT_HAND.set(Some(span));
}

/// The last place given to [`working_on`], which is then forgotten.
pub fn take_place_at_hand() -> Option<Span> {
    AT_HAND.take()
}
