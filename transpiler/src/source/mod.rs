//! Source files, places in them, and what we have to say about those places.

mod diagnostic;
mod files;
mod name;
mod trivia;

pub use diagnostic::{Code, Diagnostic, Diagnostics, OwnCode, Severity};
pub use files::{FileId, SourceFile, Sources, Span};
pub use name::Name;
pub use trivia::{Comment, Trivia, TriviaLine};
