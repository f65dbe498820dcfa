//! The searches of `List(Of T)`, and the Shared members of `Array` that do the same.

use std::ops::Range;

use super::{List, ranges};
use crate::prelude::*;

/// What the searches need of a list or an array.
pub(super) trait Indexed<T: Value> {
    /// What .NET calls the first index of a search for a value.
    const START: &str = "startIndex";

    fn size(&self) -> i32;
    fn at(&self, index: i32) -> T;

    fn first_equal(&self, wanted: &T, start: i32, count: Option<i32>) -> i32 {
        let mut indices = ranges::forward(start, Self::START, count, self.size());
        indices.find(|&index| T::default_equals(&self.at(index), wanted)).unwrap_or(-1)
    }

    fn last_equal(&self, wanted: &T, start: i32, count: Option<i32>) -> i32 {
        let mut indices = ranges::backward(start, Self::START, count, self.size());
        indices.rfind(|&index| T::default_equals(&self.at(index), wanted)).unwrap_or(-1)
    }

    fn first_match(&self, test: impl Fn(T) -> bool, start: i32, count: Option<i32>) -> i32 {
        let mut indices = ranges::forward(start, "startIndex", count, self.size());
        indices.find(|&index| test(self.at(index))).unwrap_or(-1)
    }

    fn last_match(&self, test: impl Fn(T) -> bool, start: i32, count: Option<i32>) -> i32 {
        let mut indices = ranges::backward(start, "startIndex", count, self.size());
        indices.rfind(|&index| test(self.at(index))).unwrap_or(-1)
    }

    fn at_or_default(&self, index: i32) -> T {
        if index < 0 { T::default() } else { self.at(index) }
    }

    fn all_matches(&self, test: impl Fn(T) -> bool) -> Vec<T> {
        let items = (0..self.size()).map(|index| self.at(index));
        items.filter(|item| test(item.clone())).collect()
    }

    fn all_match(&self, test: impl Fn(T) -> bool) -> bool {
        (0..self.size()).all(|index| test(self.at(index)))
    }

    fn bisect(&self, range: Range<usize>, wanted: &T, comparer: &Ref<dyn IComparer<T>>) -> i32 {
        ranges::binary_search(range, |index| comparer.order(&self.at(index), wanted))
    }
}

impl<T: Value> Indexed<T> for List<T> {
    const START: &str = "index";

    fn size(&self) -> i32 {
        self.count()
    }

    fn at(&self, index: i32) -> T {
        self.item(index)
    }
}

impl<T: Value> Indexed<T> for Array<T> {
    fn size(&self) -> i32 {
        fail::required(self.object(), "array").length()
    }

    fn at(&self, index: i32) -> T {
        self.get(index)
    }
}

impl<T: Value> List<T> {
    pub fn contains(&self, item: T) -> bool {
        // Equality of these runs no VB code, so the list can stay locked, and a block is one test.
        if T::TYPE.is_scalar() || T::TYPE == Str::TYPE {
            let has_it = |block: &[T]| {
                block.iter().fold(false, |found, it| found | T::default_equals(it, &item))
            };
            return self.with_items(|items| items.chunks(32).any(has_it));
        }
        self.index_of(item) >= 0
    }

    pub fn index_of(&self, item: T) -> i32 {
        self.first_equal(&item, 0, None)
    }

    pub fn index_of_from(&self, item: T, index: i32) -> i32 {
        self.first_equal(&item, index, None)
    }

    pub fn index_of_within(&self, item: T, index: i32, count: i32) -> i32 {
        self.first_equal(&item, index, Some(count))
    }

    pub fn last_index_of(&self, item: T) -> i32 {
        self.last_equal(&item, self.count() - 1, None)
    }

    pub fn last_index_of_from(&self, item: T, index: i32) -> i32 {
        self.last_equal(&item, index, None)
    }

    pub fn last_index_of_within(&self, item: T, index: i32, count: i32) -> i32 {
        self.last_equal(&item, index, Some(count))
    }

    pub fn exists(&self, test: impl Fn(T) -> bool) -> bool {
        self.find_index(test) >= 0
    }

    pub fn true_for_all(&self, test: impl Fn(T) -> bool) -> bool {
        self.all_match(test)
    }

    pub fn find(&self, test: impl Fn(T) -> bool) -> T {
        self.at_or_default(self.find_index(test))
    }

    pub fn find_last(&self, test: impl Fn(T) -> bool) -> T {
        self.at_or_default(self.find_last_index(test))
    }

    pub fn find_all(&self, test: impl Fn(T) -> bool) -> Ref<List<T>> {
        self.all_matches(test).into()
    }

    pub fn find_index(&self, test: impl Fn(T) -> bool) -> i32 {
        self.first_match(test, 0, None)
    }

    pub fn find_index_from(&self, start_index: i32, test: impl Fn(T) -> bool) -> i32 {
        self.first_match(test, start_index, None)
    }

    pub fn find_index_within(&self, start_index: i32, count: i32, test: impl Fn(T) -> bool) -> i32 {
        self.first_match(test, start_index, Some(count))
    }

    pub fn find_last_index(&self, test: impl Fn(T) -> bool) -> i32 {
        self.last_match(test, self.count() - 1, None)
    }

    pub fn find_last_index_from(&self, start_index: i32, test: impl Fn(T) -> bool) -> i32 {
        self.last_match(test, start_index, None)
    }

    pub fn find_last_index_within(
        &self,
        start_index: i32,
        count: i32,
        test: impl Fn(T) -> bool,
    ) -> i32 {
        self.last_match(test, start_index, Some(count))
    }

    pub fn binary_search(&self, item: T) -> i32 {
        self.binary_search_with(item, &Ref::NOTHING)
    }

    pub fn binary_search_with(&self, item: T, comparer: &Ref<dyn IComparer<T>>) -> i32 {
        self.binary_search_within(0, self.count(), item, comparer)
    }

    pub fn binary_search_within(
        &self,
        index: i32,
        count: i32,
        item: T,
        comparer: &Ref<dyn IComparer<T>>,
    ) -> i32 {
        self.bisect(ranges::part(index, count, "count", self.count()), &item, comparer)
    }
}

impl AnyArray {
    pub fn index_of<T: Value>(array: &Array<T>, value: T) -> i32 {
        array.first_equal(&value, 0, None)
    }

    pub fn index_of_from<T: Value>(array: &Array<T>, value: T, start_index: i32) -> i32 {
        array.first_equal(&value, start_index, None)
    }

    pub fn index_of_within<T: Value>(
        array: &Array<T>,
        value: T,
        start_index: i32,
        count: i32,
    ) -> i32 {
        array.first_equal(&value, start_index, Some(count))
    }

    pub fn last_index_of<T: Value>(array: &Array<T>, value: T) -> i32 {
        array.last_equal(&value, array.size() - 1, None)
    }

    pub fn last_index_of_from<T: Value>(array: &Array<T>, value: T, start_index: i32) -> i32 {
        array.last_equal(&value, start_index, None)
    }

    pub fn last_index_of_within<T: Value>(
        array: &Array<T>,
        value: T,
        start_index: i32,
        count: i32,
    ) -> i32 {
        array.last_equal(&value, start_index, Some(count))
    }

    pub fn exists<T: Value>(array: &Array<T>, test: impl Fn(T) -> bool) -> bool {
        array.first_match(test, 0, None) >= 0
    }

    pub fn true_for_all<T: Value>(array: &Array<T>, test: impl Fn(T) -> bool) -> bool {
        array.all_match(test)
    }

    pub fn find<T: Value>(array: &Array<T>, test: impl Fn(T) -> bool) -> T {
        array.at_or_default(AnyArray::find_index(array, test))
    }

    pub fn find_last<T: Value>(array: &Array<T>, test: impl Fn(T) -> bool) -> T {
        array.at_or_default(AnyArray::find_last_index(array, test))
    }

    pub fn find_all<T: Value>(array: &Array<T>, test: impl Fn(T) -> bool) -> Array<T> {
        array.all_matches(test).into()
    }

    pub fn find_index<T: Value>(array: &Array<T>, test: impl Fn(T) -> bool) -> i32 {
        array.first_match(test, 0, None)
    }

    pub fn find_index_from<T: Value>(
        array: &Array<T>,
        start_index: i32,
        test: impl Fn(T) -> bool,
    ) -> i32 {
        array.first_match(test, start_index, None)
    }

    pub fn find_index_within<T: Value>(
        array: &Array<T>,
        start_index: i32,
        count: i32,
        test: impl Fn(T) -> bool,
    ) -> i32 {
        array.first_match(test, start_index, Some(count))
    }

    pub fn find_last_index<T: Value>(array: &Array<T>, test: impl Fn(T) -> bool) -> i32 {
        array.last_match(test, array.size() - 1, None)
    }

    pub fn find_last_index_from<T: Value>(
        array: &Array<T>,
        start_index: i32,
        test: impl Fn(T) -> bool,
    ) -> i32 {
        array.last_match(test, start_index, None)
    }

    pub fn find_last_index_within<T: Value>(
        array: &Array<T>,
        start_index: i32,
        count: i32,
        test: impl Fn(T) -> bool,
    ) -> i32 {
        array.last_match(test, start_index, Some(count))
    }

    pub fn binary_search<T: Value>(array: &Array<T>, value: T) -> i32 {
        AnyArray::binary_search_with(array, value, &Ref::NOTHING)
    }

    pub fn binary_search_with<T: Value>(
        array: &Array<T>,
        value: T,
        comparer: &Ref<dyn IComparer<T>>,
    ) -> i32 {
        AnyArray::binary_search_within_with(array, 0, array.size(), value, comparer)
    }

    pub fn binary_search_within<T: Value>(
        array: &Array<T>,
        index: i32,
        length: i32,
        value: T,
    ) -> i32 {
        AnyArray::binary_search_within_with(array, index, length, value, &Ref::NOTHING)
    }

    pub fn binary_search_within_with<T: Value>(
        array: &Array<T>,
        index: i32,
        length: i32,
        value: T,
        comparer: &Ref<dyn IComparer<T>>,
    ) -> i32 {
        array.bisect(ranges::part(index, length, "length", array.size()), &value, comparer)
    }
}
