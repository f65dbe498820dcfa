//! What the core asks of the text library.

use crate::prelude::*;

/// `ToString(format, provider)` of a primitive, Char, Decimal or Date.
pub(super) fn format_primitive(
    value: &Object,
    _format: &Str,
    _provider: &Ref<dyn IFormatProvider>,
) -> Str {
    match value {
        Object::Boolean(value) => Str::from(if *value { "True" } else { "False" }),
        Object::Char(value) => Str::from_utf16(&[value.0]),
        _ => Str::from(format!("{value:?}").split(['(', ')']).nth(1).unwrap_or_default()),
    }
}

/// The order of the current culture, with Nothing first.
pub(super) fn compare_strings(a: &Str, b: &Str) -> i32 {
    (!a.is_nothing(), a.units()).cmp(&(!b.is_nothing(), b.units())) as i32
}
