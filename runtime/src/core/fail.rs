//! Throws the exceptions of the runtime, with .NET's messages, from code that stays off the hot path.

use crate::prelude::*;
use crate::*;

pub(crate) const LESS_THAN_SIZE: &str =
    "Index was out of range. Must be non-negative and less than the size of the collection.";

#[cold]
pub fn null_reference() -> ! {
    throw(NullReferenceException::new())
}

#[cold]
pub fn overflow() -> ! {
    throw(OverflowException::new())
}

#[cold]
pub fn overflow_with(message: &str) -> ! {
    throw(OverflowException::new_with_message(&message.into()))
}

#[cold]
pub fn divide_by_zero() -> ! {
    throw(DivideByZeroException::new())
}

#[cold]
pub fn index_out_of_range() -> ! {
    throw(IndexOutOfRangeException::new())
}

#[cold]
pub fn argument_null(name: &str) -> ! {
    throw(ArgumentNullException::new_with_param_name(&name.into()))
}

/// An empty `name` leaves the parameter unnamed.
#[cold]
pub fn argument(message: &str, name: &str) -> ! {
    let name = if name.is_empty() { Str::NOTHING } else { name.into() };
    throw(ArgumentException::new_with_param_name(&message.into(), &name))
}

/// An empty `message` gives the default one.
#[cold]
pub fn argument_out_of_range(message: &str, name: &str) -> ! {
    value_out_of_range(message, name, &Object::Nothing)
}

/// [`argument_out_of_range`], with the value on a second line.
#[cold]
pub fn value_out_of_range(message: &str, name: &str, value: &Object) -> ! {
    let message = if message.is_empty() { Str::NOTHING } else { message.into() };
    throw(ArgumentOutOfRangeException::new_with_actual_value(&name.into(), value, &message))
}

#[cold]
pub fn invalid_operation(message: &str) -> ! {
    throw(InvalidOperationException::new_with_message(&message.into()))
}

#[cold]
pub fn invalid_cast(message: &str) -> ! {
    throw(InvalidCastException::new_with_message(&message.into()))
}

/// A failed DirectCast.
#[cold]
pub fn cast(from: &TypeInfo, to: &TypeInfo) -> ! {
    let [from, to] = [from, to].map(without_enclosing_types);
    invalid_cast(&format!("Unable to cast object of type '{from}' to type '{to}'."))
}

fn without_enclosing_types(info: &TypeInfo) -> String {
    let name = info.to_string();
    let before_arguments = name.split('[').next().unwrap_or_default();
    name[before_arguments.rfind('+').map_or(0, |plus| plus + 1)..].to_owned()
}

#[cold]
pub fn format(message: &str) -> ! {
    throw(FormatException::new_with_message(&message.into()))
}

#[cold]
pub fn not_supported(message: &str) -> ! {
    throw(NotSupportedException::new_with_message(&message.into()))
}

#[cold]
#[doc(hidden)]
pub fn parameter_count() -> ! {
    throw(TargetParameterCountException::new())
}

#[cold]
pub(crate) fn out_of_memory() -> ! {
    throw(OutOfMemoryException::new_with_message(s!("Array dimensions exceeded supported range.")))
}

/// An element that an array does not have.
#[cold]
pub(crate) fn bad_element(array_is_nothing: bool) -> ! {
    if array_is_nothing { null_reference() } else { index_out_of_range() }
}

#[cold]
pub(crate) fn not_comparable_with(own: &TypeInfo) -> ! {
    argument(&format!("Object must be of type {}.", own.name()), "")
}

#[cold]
pub(crate) fn not_enumerating(has_finished: bool) -> ! {
    invalid_operation(match has_finished {
        true => "Enumeration already finished.",
        false => "Enumeration has not started. Call MoveNext.",
    })
}

#[cold]
pub(crate) fn read_only() -> ! {
    not_supported("Collection is read-only.")
}

#[cold]
pub(crate) fn negative(name: &str) -> ! {
    argument_out_of_range("Non-negative number required.", name)
}

/// The object that an argument refers to. Throws ArgumentNullException for Nothing.
#[inline]
pub fn required<'a, T: ?Sized>(argument: &'a Ref<T>, name: &str) -> &'a T {
    match Ref::target(argument) {
        Some(object) => object,
        None => argument_null(name),
    }
}

/// An argument as a size. Throws as `ArgumentOutOfRangeException.ThrowIfNegative` does.
#[inline]
pub fn non_negative(value: i32, name: &str) -> usize {
    if value < 0 {
        ArgumentOutOfRangeException::throw_if_negative(value, &name.into());
    }
    value as usize
}

/// The argument `index` of a list with `count` items.
#[inline(always)]
pub(crate) fn list_index(index: i32, count: usize) -> usize {
    if index as u32 as usize >= count {
        beyond_list("index");
    }
    index as u32 as usize
}

#[cold]
pub(crate) fn beyond_list(name: &str) -> ! {
    argument_out_of_range(LESS_THAN_SIZE, name)
}
