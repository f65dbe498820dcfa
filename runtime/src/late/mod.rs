//! Late binding: members that are found by the type that an Object turns out to have.
//!
//! There is no reflection. For each name that a program binds late, the transpiler writes a table
//! of the public [`Members`] that have it, with a function to call each. Choosing among them, and
//! what is said when none fits, follow .NET's `NewLateBinding`.

mod access;
mod arguments;
mod catalog;
mod conversions;
mod errors;
mod matching;
mod members;
mod resolution;

pub use arguments::{Argument, ByRef, Call, Variable};
pub use catalog::Catalog;
pub(crate) use catalog::{call_by_name, operator};
pub use members::{Member, Members, Param};
