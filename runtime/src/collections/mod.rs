//! `System.Collections` and its namespaces, and the searching and sorting of arrays.

mod arrays;
mod comparers;
mod dictionary;
mod forwarding;
mod hash_set;
mod interfaces;
mod list;
mod maps;
mod object_arrays;
mod ranges;
mod searching;
mod sets;
mod sorting;
mod table;
mod tracked;
mod wrappers;

pub use comparers::*;
pub use dictionary::{Dictionary, ReadOnlyDictionary};
pub use hash_set::HashSet;
pub use interfaces::*;
pub use list::List;
pub(crate) use list::gather;
pub use maps::{KeyCollection, ValueCollection};
pub(crate) use sorting::sort;
pub(crate) use table::Table;
pub use wrappers::*;

use crate::prelude::*;

/// Ends a `Try...` method: stores what was found, or else the default, and tells which it was.
#[inline(always)]
fn deliver<T: Value>(found: Option<T>, result: &Var<T>) -> bool {
    let is_found = found.is_some();
    result.set(found.unwrap_or_default());
    is_found
}
