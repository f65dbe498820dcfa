//! `ToString(format, provider)` for every value.

use super::units::with_utf8;
use super::{NumberFormat, TextBuffer};
use crate::numbers::format::{self, Float};
use crate::prelude::*;

/// Where a formatter finds its symbols. Nothing means the current culture.
pub(crate) type Provider = Ref<dyn IFormatProvider>;

/// A value that takes a format string.
pub trait Formattable {
    /// An empty `format` asks for the default.
    fn write(&self, out: &mut TextBuffer, format: &str, provider: &Provider);
}

/// The overloads of `ToString` that numbers, dates and their like have.
pub trait FormattableMembers: Formattable {
    fn to_str_with_format(&self, format: &Str) -> Str {
        self.to_str_with_format_provider(format, &Provider::NOTHING)
    }

    fn to_str_with_provider(&self, provider: &Provider) -> Str {
        TextBuffer::build(|out| self.write(out, "", provider))
    }

    fn to_str_with_format_provider(&self, format: &Str, provider: &Provider) -> Str {
        with_utf8(format.units(), |format| {
            TextBuffer::build(|out| self.write(out, format, provider))
        })
    }
}

impl<T: Formattable> FormattableMembers for T {}

/// `ToString()`.
pub(crate) fn plain(value: &impl Formattable) -> Str {
    value.to_str_with_provider(&Provider::NOTHING)
}

impl Formattable for bool {
    fn write(&self, out: &mut TextBuffer, _: &str, _: &Provider) {
        out.push_str(if *self { "True" } else { "False" });
    }
}

impl Formattable for Char {
    #[inline]
    fn write(&self, out: &mut TextBuffer, _: &str, _: &Provider) {
        out.push(self.0);
    }
}

macro_rules! integers {
    ($($type:ty),*) => {$(
        impl Formattable for $type {
            fn write(&self, out: &mut TextBuffer, format: &str, provider: &Provider) {
                match u64::try_from(i128::from(*self)) {
                    Ok(value) if format.is_empty() => out.push_number(value, 0),
                    _ => format::integer(out, (*self).into(), Self::BITS, format, NumberFormat::of(provider)),
                }
            }
        }
    )*};
}

integers!(i8, u8, i16, u16, i32, u32, i64, u64);

impl Formattable for f32 {
    fn write(&self, out: &mut TextBuffer, format: &str, provider: &Provider) {
        format::float(out, Float::Single(*self), format, NumberFormat::of(provider));
    }
}

impl Formattable for f64 {
    fn write(&self, out: &mut TextBuffer, format: &str, provider: &Provider) {
        format::float(out, Float::Double(*self), format, NumberFormat::of(provider));
    }
}

impl Formattable for Decimal {
    fn write(&self, out: &mut TextBuffer, format: &str, provider: &Provider) {
        format::decimal(out, *self, format, NumberFormat::of(provider));
    }
}

/// Writes any value as a hole of a composite format does. Nothing writes nothing.
pub(crate) fn write_object(
    out: &mut TextBuffer,
    value: &Object,
    format: &str,
    provider: &Provider,
) {
    match value {
        Object::Nothing => {}
        Object::Boolean(value) => value.write(out, format, provider),
        Object::SByte(value) => value.write(out, format, provider),
        Object::Byte(value) => value.write(out, format, provider),
        Object::Short(value) => value.write(out, format, provider),
        Object::UShort(value) => value.write(out, format, provider),
        Object::Integer(value) => value.write(out, format, provider),
        Object::UInteger(value) => value.write(out, format, provider),
        Object::Long(value) => value.write(out, format, provider),
        Object::ULong(value) => value.write(out, format, provider),
        Object::Single(value) => value.write(out, format, provider),
        Object::Double(value) => value.write(out, format, provider),
        Object::Decimal(value) => value.write(out, format, provider),
        Object::Date(value) => value.write(out, format, provider),
        Object::Char(value) => value.write(out, format, provider),
        Object::String(text) => out.push_units(text.units()),
        Object::Enum(member) => out.push_units(member.format(&format_argument(format)).units()),
        Object::Reference(object) => {
            let text = match object.try_view::<dyn IFormattable>() {
                Some(object) => {
                    object.to_str_with_format_provider(&format_argument(format), provider)
                }
                None => value.to_str(),
            };
            out.push_units(text.units());
        }
    }
}

/// A format as VB code is given it: Nothing if there is none.
pub(super) fn format_argument(format: &str) -> Str {
    if format.is_empty() { Str::NOTHING } else { format.into() }
}

/// Writes `ToString()`, even of an object that is `IFormattable`. Nothing writes nothing.
pub(crate) fn write_value(out: &mut TextBuffer, value: &Object) {
    match value {
        Object::Reference(_) => out.push_units(value.to_str().units()),
        _ => write_object(out, value, "", &Provider::NOTHING),
    }
}

/// What `Console.Write` and `StringBuilder.Append` take.
pub trait Printable {
    /// Writes `ToString()`, or the characters of an array.
    fn print(&self, out: &mut TextBuffer);
}

impl<T: Formattable> Printable for T {
    #[inline]
    fn print(&self, out: &mut TextBuffer) {
        self.write(out, "", &Provider::NOTHING);
    }
}

impl Printable for &Str {
    #[inline]
    fn print(&self, out: &mut TextBuffer) {
        out.push_units(self.units());
    }
}

impl Printable for &Object {
    fn print(&self, out: &mut TextBuffer) {
        write_value(out, self);
    }
}

impl Printable for &Array<Char> {
    fn print(&self, out: &mut TextBuffer) {
        out.push_units(Str::from_chars(self).units());
    }
}
