//! What VB's statements need at run time: Try, the counting of For, iterators, and the entry point.
//!
//! An exception unwinds the stack, but only after the open Trys have been asked which of them
//! catches it. So, as on .NET, a `When` filter runs before the Finally blocks inside its Try.

mod catching;
mod counting;
mod entry;
mod finally;
mod frame;
mod iterators;
mod jumps;
mod logic;
mod open_trys;
mod redim;
#[cfg(unix)]
mod stack_overflow;
mod unwind;

pub use catching::{Clause, Clauses, Thrown, catch, catching};
pub use counting::{Counter, Counting, below, down_to, stepping, up_to};
pub use entry::{MainResult, arguments, exit, exit_code, run_main, run_or_abort, set_exit_code};
pub use finally::{Outcome, protect, protect_async};
pub use frame::StackFrame;
pub use iterators::{Interruptible, Yielder, iterable, iterator};
pub use jumps::{Flow, Jump};
pub use logic::ThreeValued;
pub use redim::preserving;
pub use unwind::raise;

/// What generated code uses without importing it.
pub mod prelude {
    pub use super::{Flow, Jump, ThreeValued as _};
    pub use super::{
        below, catching, down_to, iterable, iterator, preserving, protect, protect_async, stepping,
        up_to,
    };
}
