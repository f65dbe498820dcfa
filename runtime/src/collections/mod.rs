//! `System.Collections` and its namespaces, and the searching and sorting of arrays.

mod arrays;
mod comparers;
mod concurrent;
mod conversions;
mod dictionary;
mod forwarding;
mod hash_set;
mod interfaces;
mod keyed;
mod linked_list;
mod list;
mod maps;
mod object_arrays;
mod observable;
mod priority_queue;
mod queues;
mod ranges;
mod searching;
mod sets;
mod sorted_maps;
mod sorted_set;
mod sorted_table;
mod sorting;
mod table;
mod tracked;
mod untyped;
mod wrappers;

pub use comparers::*;
pub use concurrent::*;
pub use dictionary::{Dictionary, ReadOnlyDictionary};
pub use hash_set::HashSet;
pub use interfaces::*;
pub use keyed::{KeyedCollection, KeyedCollectionVirtuals};
pub use linked_list::{LinkedList, LinkedListNode};
pub use list::List;
pub(crate) use list::gather;
pub use maps::{KeyCollection, ValueCollection};
pub use observable::*;
pub use priority_queue::PriorityQueue;
pub use queues::{Queue, Stack};
pub use sorted_maps::{SortedDictionary, SortedList};
pub use sorted_set::SortedSet;
pub(crate) use sorting::sort;
pub(crate) use table::Table;
pub use untyped::*;
pub use wrappers::*;

use crate::prelude::*;

/// Ends a `Try...` method: stores what was found, or else the default, and tells which it was.
#[inline(always)]
fn deliver<T: Value>(found: Option<T>, result: &Var<T>) -> bool {
    let is_found = found.is_some();
    result.set(found.unwrap_or_default());
    is_found
}
