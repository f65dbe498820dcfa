//! The Shared members of `Array` that sort, reverse, fill and convert, for a known element type.

use std::ops::Range;

use super::searching::Indexed;
use super::{ReadOnlyCollection, ranges, sorting};
use crate::prelude::*;

impl AnyArray {
    pub fn as_read_only<T: Value>(array: &Array<T>) -> Ref<ReadOnlyCollection<T>> {
        ReadOnlyCollection::new(&fail::required(array.object(), "array").me())
    }

    pub fn convert_all<T: Value, U: Value>(
        array: &Array<T>,
        converter: impl Fn(T) -> U,
    ) -> Array<U> {
        (0..array.size()).map(|index| converter(array.get(index))).collect()
    }

    pub fn for_each<T: Value>(array: &Array<T>, action: impl Fn(T)) {
        (0..array.size()).for_each(|index| action(array.get(index)));
    }

    pub fn fill<T: Value>(array: &Array<T>, value: T) {
        AnyArray::fill_range(array, value, 0, array.size());
    }

    pub fn fill_range<T: Value>(array: &Array<T>, value: T, start_index: i32, count: i32) {
        for index in ranges::forward(start_index, "startIndex", Some(count), array.size()) {
            array.set(index, value.clone());
        }
    }

    pub fn reverse<T: Value>(array: &Array<T>) {
        AnyArray::reverse_range(array, 0, array.size());
    }

    pub fn reverse_range<T: Value>(array: &Array<T>, index: i32, length: i32) {
        let mut indices = part(array, index, length);
        while let (Some(low), Some(high)) = (indices.next(), indices.next_back()) {
            let first = array.get(low);
            array.set(low, array.get(high));
            array.set(high, first);
        }
    }

    pub fn sort<T: Value>(array: &Array<T>) {
        AnyArray::sort_range(array, 0, array.size());
    }

    pub fn sort_with<T: Value>(array: &Array<T>, comparer: &Ref<dyn IComparer<T>>) {
        AnyArray::sort_range_with(array, 0, array.size(), comparer);
    }

    pub fn sort_by<T: Value>(array: &Array<T>, comparison: impl Fn(T, T) -> i32) {
        sort_part(array, 0..array.size(), |a, b| comparison(a.clone(), b.clone()));
    }

    pub fn sort_range<T: Value>(array: &Array<T>, index: i32, length: i32) {
        sort_part(array, part(array, index, length), T::default_compare);
    }

    pub fn sort_range_with<T: Value>(
        array: &Array<T>,
        index: i32,
        length: i32,
        comparer: &Ref<dyn IComparer<T>>,
    ) {
        sort_part(array, part(array, index, length), |a, b| comparer.order(a, b));
    }

    pub fn sort_pairs<K: Value, V: Value>(keys: &Array<K>, items: &Array<V>) {
        AnyArray::sort_pairs_with(keys, items, &Ref::NOTHING);
    }

    pub fn sort_pairs_with<K: Value, V: Value>(
        keys: &Array<K>,
        items: &Array<V>,
        comparer: &Ref<dyn IComparer<K>>,
    ) {
        let length = fail::required(keys.object(), "keys").length();
        AnyArray::sort_pairs_range_with(keys, items, 0, length, comparer);
    }

    pub fn sort_pairs_range<K: Value, V: Value>(
        keys: &Array<K>,
        items: &Array<V>,
        index: i32,
        length: i32,
    ) {
        AnyArray::sort_pairs_range_with(keys, items, index, length, &Ref::NOTHING);
    }

    pub fn sort_pairs_range_with<K: Value, V: Value>(
        keys: &Array<K>,
        items: &Array<V>,
        index: i32,
        length: i32,
        comparer: &Ref<dyn IComparer<K>>,
    ) {
        sort_together(keys, items, index, length, |a, b| comparer.order(a, b));
    }
}

fn part<T: Value>(array: &Array<T>, index: i32, length: i32) -> Range<i32> {
    let range = ranges::part(index, length, "length", array.size());
    range.start as i32..range.end as i32
}

fn sort_part<T: Value>(array: &Array<T>, indices: Range<i32>, compare: impl Fn(&T, &T) -> i32) {
    let mut sorted: Vec<T> = indices.clone().map(|index| array.get(index)).collect();
    sorting::sort(&mut sorted, compare);
    indices.zip(sorted).for_each(|(index, item)| array.set(index, item));
}

/// Sorts `keys`, and moves the elements of `items`, which may be Nothing, along with them.
pub(super) fn sort_together<K: Value, V: Value>(
    keys: &Array<K>,
    items: &Array<V>,
    index: i32,
    length: i32,
    compare: impl Fn(&K, &K) -> i32,
) {
    let indices = part(keys, index, length);
    let has_items = !items.is_nothing();
    if has_items {
        part(items, index, length);
    }
    let item = |index| if has_items { items.get(index) } else { V::default() };
    let mut sorted: Vec<_> = indices.clone().map(|index| (keys.get(index), item(index))).collect();
    sorting::sort(&mut sorted, |a, b| compare(&a.0, &b.0));
    for (index, (key, item)) in indices.zip(sorted) {
        keys.set(index, key);
        if has_items {
            items.set(index, item);
        }
    }
}
