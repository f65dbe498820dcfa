//! What the core asks of the text library.

use crate::prelude::*;
use crate::text::units::with_utf8;
use crate::text::{Matching, TextBuffer, write_object};

/// `ToString(format, provider)` of a primitive, Char, Decimal or Date.
pub(super) fn format_primitive(
    value: &Object,
    format: &Str,
    provider: &Ref<dyn IFormatProvider>,
) -> Str {
    if let Object::Char(character) = value {
        return Char::to_str_of(*character);
    }
    with_utf8(format.units(), |format| {
        TextBuffer::build(|out| write_object(out, value, format, provider))
    })
}

/// The order of the current culture, with Nothing first.
pub(super) fn compare_strings(a: &Str, b: &Str) -> i32 {
    Matching::culture(false).compare(a, b)
}
