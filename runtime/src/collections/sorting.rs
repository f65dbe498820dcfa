//! Introsort, with .NET's choice of pivots and thresholds, so that equal elements end where they
//! do there.

use crate::control::catch;
use crate::prelude::*;

const LARGEST_FOR_INSERTION: usize = 16;

/// An exception from `compare` becomes the cause of an InvalidOperationException.
pub(crate) fn sort<T: Clone>(items: &mut [T], compare: impl Fn(&T, &T) -> i32) {
    if items.len() > 1 {
        let depth_limit = 2 * (items.len().ilog2() + 1);
        comparing(&mut || introsort(items, depth_limit, &compare));
    }
}

fn comparing(action: &mut dyn FnMut()) {
    if let Err(cause) = catch(action) {
        let cause: Ref<Exception> = cause.into();
        if cause.is_instance::<IndexOutOfRangeException>() {
            let message = "Unable to sort because the IComparer.Compare() method returns \
                           inconsistent results. Either a value does not compare equal to itself, \
                           or one value repeatedly compared to another value yields different \
                           results.";
            fail::argument(message, "");
        }
        let message = s!("Failed to compare two elements in the array.");
        throw(InvalidOperationException::new_with_inner(message, &cause));
    }
}

fn introsort<T: Clone>(
    mut items: &mut [T],
    mut depth_limit: u32,
    compare: &impl Fn(&T, &T) -> i32,
) {
    loop {
        match items.len() {
            0 | 1 => return,
            2 => return order_pair(items, 0, 1, compare),
            3 => return order_three(items, 1, compare),
            ..=LARGEST_FOR_INSERTION => return insertion_sort(items, compare),
            _ if depth_limit == 0 => return heap_sort(items, compare),
            _ => {}
        }
        depth_limit -= 1;
        let pivot = partition(items, compare);
        introsort(&mut items[pivot + 1..], depth_limit, compare);
        items = &mut items[..pivot];
    }
}

fn order_pair<T>(items: &mut [T], low: usize, high: usize, compare: &impl Fn(&T, &T) -> i32) {
    if compare(&items[low], &items[high]) > 0 {
        items.swap(low, high);
    }
}

/// Orders the first, the middle and the last.
fn order_three<T>(items: &mut [T], middle: usize, compare: &impl Fn(&T, &T) -> i32) {
    let last = items.len() - 1;
    for (low, high) in [(0, middle), (0, last), (middle, last)] {
        order_pair(items, low, high, compare);
    }
}

/// Gives the place of the pivot, which is the median of three.
fn partition<T: Clone>(items: &mut [T], compare: &impl Fn(&T, &T) -> i32) -> usize {
    let (middle, parked) = ((items.len() - 1) / 2, items.len() - 2);
    order_three(items, middle, compare);
    let pivot = items[middle].clone();
    items.swap(middle, parked);
    let (mut left, mut right) = (0, parked);
    while left < right {
        left += 1;
        while compare(scanned(items, left), &pivot) < 0 {
            left += 1;
        }
        right -= 1;
        while compare(&pivot, scanned(items, right)) < 0 {
            right = right.wrapping_sub(1);
        }
        if left < right {
            items.swap(left, right);
        }
    }
    items.swap(left, parked);
    left
}

/// Only an inconsistent comparer drives a scan off the end.
#[inline(always)]
fn scanned<T>(items: &[T], index: usize) -> &T {
    match items.get(index) {
        Some(item) => item,
        None => fail::index_out_of_range(),
    }
}

fn insertion_sort<T>(items: &mut [T], compare: &impl Fn(&T, &T) -> i32) {
    for next in 1..items.len() {
        let mut index = next;
        while index > 0 && compare(&items[index], &items[index - 1]) < 0 {
            items.swap(index, index - 1);
            index -= 1;
        }
    }
}

fn heap_sort<T>(items: &mut [T], compare: &dyn Fn(&T, &T) -> i32) {
    for root in (0..items.len() / 2).rev() {
        sift_down(items, root, compare);
    }
    for last in (1..items.len()).rev() {
        items.swap(0, last);
        sift_down(&mut items[..last], 0, compare);
    }
}

fn sift_down<T>(heap: &mut [T], mut parent: usize, compare: &dyn Fn(&T, &T) -> i32) {
    while 2 * parent + 1 < heap.len() {
        let mut child = 2 * parent + 1;
        if child + 1 < heap.len() && compare(&heap[child], &heap[child + 1]) < 0 {
            child += 1;
        }
        if compare(&heap[parent], &heap[child]) >= 0 {
            break;
        }
        heap.swap(parent, child);
        parent = child;
    }
}
