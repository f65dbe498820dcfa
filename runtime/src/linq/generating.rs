//! The sequences that have no source.

use super::Sequence;
use crate::prelude::*;

/// The members of `Enumerable` that are not extension methods.
pub struct Enumerable;

impl Enumerable {
    pub fn empty<T: Value>() -> Sequence<T> {
        AnyArray::empty::<T>().convert()
    }

    pub fn range(start: i32, count: i32) -> Sequence<i32> {
        if count < 0 || count > 0 && start.checked_add(count - 1).is_none() {
            fail::argument_out_of_range("", "count");
        }
        deferred(move || Box::new((0..count).map(move |offset| start + offset)))
    }

    pub fn repeat<T: Value>(element: T, count: i32) -> Sequence<T> {
        let Ok(count) = usize::try_from(count) else { fail::argument_out_of_range("", "count") };
        deferred(move || Box::new(std::iter::repeat_n(element.clone(), count)))
    }
}
