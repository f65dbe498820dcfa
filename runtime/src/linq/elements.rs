//! The operators that pick one element.

use super::{Selector, Sequence, exact_length, items, matching, no_elements};
use crate::prelude::*;

#[cold]
fn no_match() -> ! {
    fail::invalid_operation("Sequence contains no matching element")
}

/// The only element, if there is any. `what` names it in the complaint about a second.
fn only<T>(mut items: impl Iterator<Item = T>, what: &str) -> Option<T> {
    let first = items.next()?;
    if items.next().is_some() {
        fail::invalid_operation(&format!("Sequence contains more than one {what}"));
    }
    Some(first)
}

impl<T: Value> Sequence<T> {
    pub fn first(&self) -> T {
        items(self).next().unwrap_or_else(|| no_elements())
    }

    pub fn first_where(&self, predicate: impl Selector<T, bool>) -> T {
        matching(self, predicate).next().unwrap_or_else(|| no_match())
    }

    pub fn first_or_default(&self) -> T {
        self.first_or(T::default())
    }

    pub fn first_or(&self, default_value: T) -> T {
        items(self).next().unwrap_or(default_value)
    }

    pub fn first_or_default_where(&self, predicate: impl Selector<T, bool>) -> T {
        self.first_or_where(predicate, T::default())
    }

    pub fn first_or_where(&self, predicate: impl Selector<T, bool>, default_value: T) -> T {
        matching(self, predicate).next().unwrap_or(default_value)
    }

    pub fn last(&self) -> T {
        self.try_last().unwrap_or_else(|| no_elements())
    }

    pub fn last_where(&self, predicate: impl Selector<T, bool>) -> T {
        self.try_last_where(predicate).unwrap_or_else(|| no_match())
    }

    pub fn last_or_default(&self) -> T {
        self.last_or(T::default())
    }

    pub fn last_or(&self, default_value: T) -> T {
        self.try_last().unwrap_or(default_value)
    }

    pub fn last_or_default_where(&self, predicate: impl Selector<T, bool>) -> T {
        self.last_or_where(predicate, T::default())
    }

    pub fn last_or_where(&self, predicate: impl Selector<T, bool>, default_value: T) -> T {
        self.try_last_where(predicate).unwrap_or(default_value)
    }

    pub fn single(&self) -> T {
        only(items(self), "element").unwrap_or_else(|| no_elements())
    }

    pub fn single_where(&self, predicate: impl Selector<T, bool>) -> T {
        only(matching(self, predicate), "matching element").unwrap_or_else(|| no_match())
    }

    pub fn single_or_default(&self) -> T {
        self.single_or(T::default())
    }

    pub fn single_or(&self, default_value: T) -> T {
        only(items(self), "element").unwrap_or(default_value)
    }

    pub fn single_or_default_where(&self, predicate: impl Selector<T, bool>) -> T {
        self.single_or_where(predicate, T::default())
    }

    pub fn single_or_where(&self, predicate: impl Selector<T, bool>, default_value: T) -> T {
        only(matching(self, predicate), "matching element").unwrap_or(default_value)
    }

    pub fn element_at(&self, index: i32) -> T {
        self.try_element_at(index).unwrap_or_else(|| match self.list_length() {
            Some(_) => fail::beyond_list("index"),
            None => fail::argument_out_of_range("", "index"),
        })
    }

    pub fn element_at_or_default(&self, index: i32) -> T {
        self.try_element_at(index).unwrap_or_default()
    }

    /// The length of a source that can be indexed.
    pub(super) fn list_length(&self) -> Option<i32> {
        self.try_view::<dyn IObjectList>().and(self.known_count())
    }

    fn list_item(&self, index: i32) -> T {
        T::from_object(&self.view::<dyn IObjectList>().item(index))
    }

    fn try_element_at(&self, index: i32) -> Option<T> {
        match self.list_length() {
            Some(length) => (0..length).contains(&index).then(|| self.list_item(index)),
            None => items(self).nth(usize::try_from(index).ok()?),
        }
    }

    fn try_last(&self) -> Option<T> {
        match self.list_length() {
            Some(length) => self.try_element_at(length - 1),
            None => {
                let mut items = items(self);
                match exact_length(&items) {
                    Some(length) => items.nth(length.checked_sub(1)?),
                    None => items.last(),
                }
            }
        }
    }

    fn try_last_where(&self, predicate: impl Selector<T, bool>) -> Option<T> {
        let Some(length) = self.list_length() else { return matching(self, predicate).last() };
        (0..length).map(|index| self.list_item(index)).rfind(|item| predicate(item.clone()))
    }
}
