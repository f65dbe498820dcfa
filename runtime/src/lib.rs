//! What Rust translated by vb2rs runs on.

pub mod basic;
#[cfg(feature = "big_integer")]
pub mod big_integer;
pub mod collections;
pub mod console;
pub mod control;
mod core;
#[cfg(feature = "files")]
pub mod files;
#[cfg(feature = "hashing")]
pub mod hashing;
pub mod io;
pub mod late;
pub mod linq;
pub mod numbers;
pub mod ops;
pub mod prelude;
#[cfg(feature = "regex")]
pub mod regex;
pub mod tasks;
pub mod text;
pub mod threading;
pub mod time;

pub use self::control::{Thrown, catch};
pub use self::core::*;

/// Where this crate was when it was compiled, for the build script of vb2rs to copy it from.
#[doc(hidden)]
pub const SOURCE_FOLDER: &str = env!("CARGO_MANIFEST_DIR");
