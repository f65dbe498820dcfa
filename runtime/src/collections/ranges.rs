//! Checks the arguments that name a part of a list or an array, and searches such a part.

use std::ops::Range;

use crate::prelude::*;

pub(super) const AT_MOST_SIZE: &str = "Index was out of range. Must be non-negative and less than or equal to the size of the collection.";
const BAD_COUNT: &str =
    "Count must be positive and count must refer to a location within the string/array/collection.";

/// `count` elements from `index`, out of `size`. The caller calls its count `count_name`.
pub(super) fn part(index: i32, count: i32, count_name: &str, size: i32) -> Range<usize> {
    if index < 0 {
        fail::negative("index");
    }
    if count < 0 {
        fail::negative(count_name);
    }
    if size - index < count {
        let message = "Offset and length were out of bounds for the array or count is greater \
                       than the number of elements from index to the end of the source collection.";
        fail::argument(message, "");
    }
    index as usize..(index + count) as usize
}

/// What a forward search covers. Without a count it goes to the end.
pub(super) fn forward(start: i32, start_name: &str, count: Option<i32>, size: i32) -> Range<i32> {
    if !(0..=size).contains(&start) {
        fail::argument_out_of_range(AT_MOST_SIZE, start_name);
    }
    let count = count.unwrap_or(size - start);
    if !(0..=size - start).contains(&count) {
        fail::argument_out_of_range(BAD_COUNT, "count");
    }
    start..start + count
}

/// What a search covers that goes back from `start`. Without a count it goes to the beginning.
pub(super) fn backward(start: i32, start_name: &str, count: Option<i32>, size: i32) -> Range<i32> {
    if size == 0 {
        return 0..0;
    }
    if !(0..size).contains(&start) {
        fail::beyond_list(start_name);
    }
    let count = count.unwrap_or(start + 1);
    if !(0..=start + 1).contains(&count) {
        fail::argument_out_of_range(BAD_COUNT, "count");
    }
    start + 1 - count..start + 1
}

/// The index at which `order`, of an element against the value sought, is zero. Failing that, the
/// complement of the index where the value belongs.
pub(super) fn binary_search(range: Range<usize>, order: impl Fn(i32) -> i32) -> i32 {
    let (mut low, mut high) = (range.start as i32, range.end as i32 - 1);
    while low <= high {
        let middle = low + (high - low) / 2;
        match order(middle) {
            0 => return middle,
            ..0 => low = middle + 1,
            _ => high = middle - 1,
        }
    }
    !low
}

/// The indices of `array` that `count` elements take when they are copied to `index`.
pub(super) fn destination(array: &Ref<AnyArray>, index: i32, count: i32) -> Range<i32> {
    let array = fail::required(array, "array");
    if index < 0 {
        fail::negative("index");
    }
    if array.length() - index < count {
        let message = "Destination array is not long enough to copy all the items in the \
                       collection. Check array index and length.";
        fail::argument(message, "");
    }
    index..index + count
}
