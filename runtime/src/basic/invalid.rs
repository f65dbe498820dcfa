//! How VB's functions refuse an argument.

use crate::ops::fault;
use crate::prelude::*;

/// `complaint` goes on from the name: "is not a valid value".
#[cold]
pub(super) fn argument(name: &str, complaint: &str) -> ! {
    fault::argument(&format!("Argument '{name}' {complaint}."))
}

/// As [`argument`], for the few functions whose exception also has a `ParamName`.
#[cold]
pub(super) fn named_argument(name: &str, complaint: &str) -> ! {
    fail::argument(&format!("Argument '{name}' {complaint}."), name)
}

#[cold]
pub(super) fn value(name: &str) -> ! {
    argument(name, NOT_VALID)
}

#[cold]
pub(super) fn nothing(name: &str) -> ! {
    fail::argument_null(&format!("Argument '{name}' is Nothing."))
}

#[cold]
pub(super) fn empty(name: &str, parameter: &str) -> ! {
    fail::argument(&format!("Length of argument '{name}' must be greater than zero."), parameter)
}

pub(super) const NOT_VALID: &str = "is not a valid value";
pub(super) const POSITIVE: &str = "must be greater than zero";
pub(super) const NOT_NEGATIVE: &str = "must be greater or equal to zero";
