//! The only `unsafe` code of the runtime: memory, counts, vtables and cells.
//!
//! Three facts carry all of it.
//!
//! 1. An object is one allocation that starts with a [`Header`], and each class starts with its
//!    base class. So one address serves for the object, its bases and its header, and a borrow of
//!    any of them may be widened to the whole (as the Tree Borrows model allows).
//! 2. The header's `TypeInfo` describes that allocation, and its vtables are those of types that
//!    lie at the same address. Only the declaring macros build a `TypeInfo`, through hidden items.
//! 3. While `is_single_threaded()` holds, no other thread exists, and starting one orders all
//!    earlier accesses before it. Plain accesses may then stand for atomic ones.

#![allow(unsafe_code)]

#[cfg(vb_single_threaded)]
mod allocator;
mod count;
mod elements;
mod fixed;
mod grid;
mod guarded;
mod header;
mod lock;
mod once;
mod pool;
mod reference;
mod release;
mod slot;
mod sync;
mod text;
mod vtable;

pub(crate) use elements::copy_cells;
pub use elements::{AnyArray, Array};
pub use fixed::{Fixed, Pointer};
pub use grid::ArrayN;
pub use guarded::{Guard, Guarded};
pub use header::Header;
pub(crate) use once::{Entry, RunOnce};
pub use reference::Ref;
pub(crate) use release::{Destructor, is_releasing};
pub use slot::Slot;
pub use sync::is_single_threaded;
pub(crate) use sync::thread_id;
pub use text::Str;
pub(crate) use text::Text;
pub use vtable::{Variant, Vtable};
