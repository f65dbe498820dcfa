//! `System.Text.RegularExpressions`. Compiled only with the `regex` feature.

mod engine;
mod errors;
mod lists;
mod matches;
mod pattern;
mod replacing;
mod shared;

pub use errors::{RegexMatchTimeoutException, RegexParseException};
pub use lists::{CaptureCollection, GroupCollection, MatchCollection};
pub use matches::{Capture, Group, Match};
pub use pattern::{Regex, RegexOptions};
pub use replacing::MatchEvaluator;
