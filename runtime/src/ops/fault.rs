//! The exceptions that several value types throw, with .NET's wording.

use std::fmt::Display;

use crate::prelude::*;
use crate::{ArgumentOutOfRangeException, fail};

/// `target` has its article: "an Int32".
#[cold]
pub(crate) fn too_large_for(target: &str) -> ! {
    fail::overflow_with(&format!("Value was either too large or too small for {target}."))
}

#[cold]
pub(crate) fn not_a_number(text: &Str) -> ! {
    fail::format(&format!("The input string '{text}' was not in a correct format."))
}

#[cold]
pub(crate) fn bad_format() -> ! {
    fail::format("Input string was not in a correct format.")
}

/// An ArgumentException that names no parameter.
#[cold]
pub(crate) fn argument(message: &str) -> ! {
    throw(crate::ArgumentException::new_with_message(&Str::from(message)))
}

/// An ArgumentOutOfRangeException that names no parameter.
#[cold]
pub(crate) fn out_of_range(message: &str) -> ! {
    throw(ArgumentOutOfRangeException::new_with_message_text(&Str::NOTHING, &Str::from(message)))
}

#[cold]
pub(crate) fn out_of_range_value(message: &str, name: &str, value: &Object) -> ! {
    let (name, message) = (Str::from(name), Str::from(message));
    throw(ArgumentOutOfRangeException::new_with_actual_value(&name, value, &message))
}

/// `requirement` goes on from "must be".
#[cold]
pub(crate) fn must_be(requirement: impl Display, name: &str, value: i32) -> ! {
    let message = format!("{name} ('{value}') must be {requirement}.");
    out_of_range_value(&message, name, &Object::Integer(value))
}

#[inline]
pub(crate) fn non_negative(value: i32, name: &str) -> usize {
    usize::try_from(value).unwrap_or_else(|_| must_be("a non-negative value", name, value))
}

#[inline]
pub(crate) fn at_most(value: i32, limit: i32, name: &str) {
    if value > limit {
        must_be(format_args!("less than or equal to '{limit}'"), name, value);
    }
}

#[cold]
pub(crate) fn index_beyond_length(name: &str) -> ! {
    let message = "Index was out of range. \
        Must be non-negative and less than or equal to the size of the collection.";
    fail::argument_out_of_range(message, name)
}

#[cold]
pub(crate) fn index_not_below_length(name: &str) -> ! {
    let message =
        "Index was out of range. Must be non-negative and less than the size of the collection.";
    fail::argument_out_of_range(message, name)
}

#[cold]
pub(crate) fn outside(least: i64, most: i64, name: &str) -> ! {
    let message = format!("Valid values are between {least} and {most}, inclusive.");
    fail::argument_out_of_range(&message, name)
}

#[cold]
pub(crate) fn platform_not_supported() -> ! {
    throw(crate::PlatformNotSupportedException::new())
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
