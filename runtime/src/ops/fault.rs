//! The exceptions that several value types throw, with .NET's wording.

use crate::prelude::*;

/// `target` has its article: "an Int32".
#[cold]
pub(crate) fn too_large_for(target: &str) -> ! {
    fail::overflow_with(&format!("Value was either too large or too small for {target}."))
}

#[cold]
pub(crate) fn bad_format() -> ! {
    fail::format("Input string was not in a correct format.")
}

/// An ArgumentException that names no parameter.
#[cold]
pub(crate) fn argument(message: &str) -> ! {
    fail::argument(message, "")
}

/// An ArgumentOutOfRangeException that names no parameter.
#[cold]
pub(crate) fn out_of_range(message: &str) -> ! {
    throw(ArgumentOutOfRangeException::new_with_param_name_message(&Str::NOTHING, &message.into()))
}

#[inline]
pub(crate) fn at_most<T: Value + Ord>(value: T, limit: T, name: &str) {
    if value > limit {
        ArgumentOutOfRangeException::throw_if_greater_than(value, limit, &name.into());
    }
}

/// An index from 0 to `limit`. .NET compares it, and reports it, without its sign.
#[inline]
pub(crate) fn unsigned_at_most(value: i32, limit: i32, name: &str) -> usize {
    at_most(value as u32, limit as u32, name);
    value as usize
}

#[cold]
pub(crate) fn index_beyond_length(name: &str) -> ! {
    let message = "Index was out of range. \
        Must be non-negative and less than or equal to the size of the collection.";
    fail::argument_out_of_range(message, name)
}

#[cold]
pub(crate) fn outside(least: i64, most: i64, name: &str) -> ! {
    let message = format!("Valid values are between {least} and {most}, inclusive.");
    fail::argument_out_of_range(&message, name)
}

/// The units of a string argument that must not be Nothing.
#[inline]
pub(crate) fn required<'a>(text: &'a Str, name: &str) -> &'a [u16] {
    if text.is_nothing() {
        fail::argument_null(name);
    }
    text.units()
}

/// The elements of an array argument that must not be Nothing.
pub(crate) fn required_elements<T: Value>(array: &Array<T>, name: &str) -> Vec<T> {
    if array.is_nothing() {
        fail::argument_null(name);
    }
    array.to_vec()
}
