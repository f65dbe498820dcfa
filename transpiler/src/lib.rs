//! Translates Visual Basic .NET to safe, readable Rust.
//!
//! Load a [`Compilation`], then check or translate it. The Rust depends on the crate `vb_runtime`.
//! A build script needs none of the command line, so it turns the default features off.
//!
//! ```
//! use vb2rs::{Compilation, Settings};
//!
//! let vb = "Public Module Geometry
//!     Public Function Area(side As Double) As Double
//!         Return side * side
//!     End Function
//! End Module";
//! let compilation = Compilation::from_text("geometry.vb", vb, &Settings::default());
//! let (rust, _warnings) = compilation.translate()?;
//! assert!(rust.contains("pub fn area(side: f64) -> f64"));
//! # Ok::<(), vb2rs::Error>(())
//! ```

#![cfg_attr(
    not(feature = "cli"),
    allow(
        dead_code,
        unused_imports,
        reason = "the command line uses them, and is linted with them"
    )
)]

#[cfg(feature = "cli")]
mod cli;
mod compile;
mod desugar;
mod emit;
mod failure;
mod fragment;
#[cfg(fuzzing)]
pub mod fuzzing;
#[cfg(feature = "cli")]
mod inspect;
mod project;
mod report;
mod semantics;
mod source;
mod syntax;
#[cfg(feature = "cli")]
mod toolchain;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::run_command_line;
pub use compile::{Items, Outcome};
pub use failure::Failure;
pub use fragment::{Fragment, Variable};
pub use project::{CompareMode, Compilation, LocalsProfile, Settings, Target};
pub use report::{Error, Message, Report};
pub use source::{CodePage, Position, Style};
