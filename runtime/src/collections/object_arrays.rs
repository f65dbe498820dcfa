//! The Shared members of `Array` that search, sort and reverse an array of any element type.

use super::arrays::sort_together;
use super::ranges;
use crate::prelude::*;

fn objects(array: &Ref<AnyArray>) -> Array<Object> {
    fail::required(array, "array").as_objects()
}

impl AnyArray {
    pub fn index_of_object(array: &Ref<AnyArray>, value: &Object) -> i32 {
        AnyArray::index_of(&objects(array), value.clone())
    }

    pub fn index_of_object_from(array: &Ref<AnyArray>, value: &Object, start_index: i32) -> i32 {
        AnyArray::index_of_from(&objects(array), value.clone(), start_index)
    }

    pub fn index_of_object_within(
        array: &Ref<AnyArray>,
        value: &Object,
        start_index: i32,
        count: i32,
    ) -> i32 {
        AnyArray::index_of_within(&objects(array), value.clone(), start_index, count)
    }

    pub fn last_index_of_object(array: &Ref<AnyArray>, value: &Object) -> i32 {
        AnyArray::last_index_of(&objects(array), value.clone())
    }

    pub fn last_index_of_object_from(
        array: &Ref<AnyArray>,
        value: &Object,
        start_index: i32,
    ) -> i32 {
        AnyArray::last_index_of_from(&objects(array), value.clone(), start_index)
    }

    pub fn last_index_of_object_within(
        array: &Ref<AnyArray>,
        value: &Object,
        start_index: i32,
        count: i32,
    ) -> i32 {
        AnyArray::last_index_of_within(&objects(array), value.clone(), start_index, count)
    }

    pub fn binary_search_object(array: &Ref<AnyArray>, value: &Object) -> i32 {
        AnyArray::binary_search_object_with(array, value, &Ref::NOTHING)
    }

    pub fn binary_search_object_with(
        array: &Ref<AnyArray>,
        value: &Object,
        comparer: &Ref<dyn IObjectComparer>,
    ) -> i32 {
        AnyArray::binary_search_object_within_with(
            array,
            0,
            objects(array).length(),
            value,
            comparer,
        )
    }

    pub fn binary_search_object_within(
        array: &Ref<AnyArray>,
        index: i32,
        length: i32,
        value: &Object,
    ) -> i32 {
        AnyArray::binary_search_object_within_with(array, index, length, value, &Ref::NOTHING)
    }

    pub fn binary_search_object_within_with(
        array: &Ref<AnyArray>,
        index: i32,
        length: i32,
        value: &Object,
        comparer: &Ref<dyn IObjectComparer>,
    ) -> i32 {
        let array = objects(array);
        let range = ranges::part(index, length, "length", array.length());
        ranges::binary_search(range, |index| comparer.order(&array.get(index), value))
    }

    pub fn reverse_objects(array: &Ref<AnyArray>) {
        AnyArray::reverse(&objects(array));
    }

    pub fn reverse_objects_range(array: &Ref<AnyArray>, index: i32, length: i32) {
        AnyArray::reverse_range(&objects(array), index, length);
    }

    pub fn sort_objects(array: &Ref<AnyArray>) {
        AnyArray::sort_objects_with(array, &Ref::NOTHING);
    }

    pub fn sort_objects_with(array: &Ref<AnyArray>, comparer: &Ref<dyn IObjectComparer>) {
        AnyArray::sort_object_pairs_with(array, &Ref::NOTHING, comparer);
    }

    pub fn sort_objects_range(array: &Ref<AnyArray>, index: i32, length: i32) {
        AnyArray::sort_objects_range_with(array, index, length, &Ref::NOTHING);
    }

    pub fn sort_objects_range_with(
        array: &Ref<AnyArray>,
        index: i32,
        length: i32,
        comparer: &Ref<dyn IObjectComparer>,
    ) {
        AnyArray::sort_object_pairs_range_with(array, &Ref::NOTHING, index, length, comparer);
    }

    pub fn sort_object_pairs(keys: &Ref<AnyArray>, items: &Ref<AnyArray>) {
        AnyArray::sort_object_pairs_with(keys, items, &Ref::NOTHING);
    }

    pub fn sort_object_pairs_with(
        keys: &Ref<AnyArray>,
        items: &Ref<AnyArray>,
        comparer: &Ref<dyn IObjectComparer>,
    ) {
        AnyArray::sort_object_pairs_range_with(keys, items, 0, objects(keys).length(), comparer);
    }

    pub fn sort_object_pairs_range(
        keys: &Ref<AnyArray>,
        items: &Ref<AnyArray>,
        index: i32,
        length: i32,
    ) {
        AnyArray::sort_object_pairs_range_with(keys, items, index, length, &Ref::NOTHING);
    }

    pub fn sort_object_pairs_range_with(
        keys: &Ref<AnyArray>,
        items: &Ref<AnyArray>,
        index: i32,
        length: i32,
        comparer: &Ref<dyn IObjectComparer>,
    ) {
        let items = if items.is_nothing() { Array::NOTHING } else { objects(items) };
        sort_together(&objects(keys), &items, index, length, |a, b| comparer.order(a, b));
    }
}
