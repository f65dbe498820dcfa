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
pub mod io;
pub mod late;
pub mod linq;
pub mod numbers;
pub mod ops;
pub mod prelude;
#[cfg(feature = "regex")]
pub mod regex;
#[cfg(feature = "sources")]
#[doc(hidden)]
pub mod sources {
    include!(concat!(env!("OUT_DIR"), "/sources.rs"));
}
pub mod tasks;
pub mod text;
pub mod threading;
pub mod time;

pub use self::core::*;
