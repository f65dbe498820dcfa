//! Source files, places in them, and what we have to say about those places.

mod decode;
mod diagnostic;
mod files;
mod legacy;
mod lines;
mod name;
mod render;
mod trivia;

pub use decode::{CodePage, LoadError, decode, read};
pub use diagnostic::{Code, Diagnostic, Diagnostics, OwnCode, Severity};
pub use files::{FileId, SourceFile, Sources, Span};
pub use legacy::check_not_legacy;
pub use lines::{Position, is_line_break};
pub use name::Name;
pub use render::{Style, render};
pub use trivia::{Comment, Trivia, TriviaLine};
