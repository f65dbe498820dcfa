//! VB's conversions from String, which accept more than the `Parse` methods do: `&HFF`,
//! currency, parentheses, and "True" or a number for Boolean.

use super::{Integer, ToNumber, fault};
use crate::numbers::{Decimal, Digits, NumberStyles, parse};
use crate::prelude::*;
use crate::text::{DateSymbols, NumberFormat, Units};
use crate::time::{DateTimeStyles, parse_date};

impl ToNumber for Str {
    fn to_bool(&self) -> bool {
        if self.units().matches_ignoring_case("True") {
            return true;
        }
        !self.units().matches_ignoring_case("False") && read_double(self, "Boolean") != 0.0
    }

    fn to_integer<T: Integer>(&self) -> T {
        if self.is_nothing() {
            return T::from_low_bits(0);
        }
        let target = integer_name(T::BITS, T::LEAST < 0);
        match read(self).unwrap_or_else(|| not_convertible(self, target)) {
            // VB reads the widest integers by way of Decimal, and the others by way of Double.
            Numeral::Whole(value) if T::BITS == 64 => Decimal::from(value).to_integer(),
            Numeral::Bits(bits) if T::LEAST == 0 && T::BITS == 64 => T::from_low_bits(bits.into()),
            Numeral::Whole(value) | Numeral::Bits(value) => value.to_integer(),
            Numeral::Digits(digits) if T::BITS == 64 => decimal_of(&digits).to_integer(),
            Numeral::Digits(digits) => digits.to_float::<f64>().to_integer(),
            Numeral::NotFinite(_) if T::BITS == 64 => not_convertible(self, target),
            Numeral::NotFinite(_) => fail::overflow(),
        }
    }

    fn to_f32(&self) -> f32 {
        let value = if self.is_nothing() { 0.0 } else { read_double(self, "Single") };
        if value.is_finite() && value.abs() > f32::MAX.into() {
            fail::overflow();
        }
        value as f32
    }

    fn to_f64(&self) -> f64 {
        if self.is_nothing() { 0.0 } else { read_double(self, "Double") }
    }

    fn to_decimal(&self) -> Decimal {
        match read(self) {
            _ if self.is_nothing() => Decimal::ZERO,
            Some(Numeral::Whole(value) | Numeral::Bits(value)) => value.into(),
            Some(Numeral::Digits(digits)) => {
                Decimal::from_digits(&digits).unwrap_or_else(|| fail::overflow_with("Overflow."))
            }
            Some(Numeral::NotFinite(_)) | None => not_convertible(self, "Decimal"),
        }
    }
}

impl Str {
    /// `CChar`: the first character, if there is one.
    #[inline]
    pub fn to_char(&self) -> Char {
        Char(self.units().first().copied().unwrap_or(0))
    }

    pub fn to_date(&self) -> Date {
        read_date(self).unwrap_or_else(|| not_convertible(self, "Date"))
    }

    /// `CType(text, Char())`, which is empty for Nothing.
    pub fn to_chars(&self) -> Array<Char> {
        self.units().iter().map(|&unit| Char(unit)).collect()
    }

    /// `CStr(chars)`, which is empty for Nothing.
    pub fn from_chars(chars: &Array<Char>) -> Str {
        if chars.is_nothing() { Str::empty() } else { chars.iter().map(|char| char.0).collect() }
    }
}

/// A number as a string spells it.
enum Numeral {
    /// Plain digits that a Double holds exactly.
    Whole(i64),
    /// After `&H` or `&O`.
    Bits(i64),
    Digits(Digits),
    NotFinite(f64),
}

fn read(text: &Str) -> Option<Numeral> {
    let units = text.units();
    if let Some(value) = parse::plain_integer(units) {
        return Some(Numeral::Whole(value));
    }
    if let [AMPERSAND, prefix, digits @ ..] = units.trimmed_start() {
        return read_bits(*prefix, digits).map(Numeral::Bits);
    }
    let symbols = NumberFormat::current();
    let digits = parse::digits(units, NumberStyles::ANY, symbols).map(Numeral::Digits);
    digits.or_else(|| parse::not_finite(units, symbols).map(Numeral::NotFinite))
}

const AMPERSAND: u16 = b'&' as u16;

fn read_bits(prefix: u16, digits: &[u16]) -> Option<i64> {
    let radix = match u8::try_from(prefix).ok()? {
        b'H' | b'h' => 16,
        b'O' | b'o' => 8,
        _ => return None,
    };
    match parse::in_radix(digits, radix) {
        Ok(bits) => Some(bits as i64),
        Err(parse::Failure::Overflow) => fault::too_large_for("a UInt64"),
        Err(parse::Failure::Format) => None,
    }
}

/// The number that `CDbl` would read, for `IsNumeric`.
pub(crate) fn try_double(text: &Str) -> Option<f64> {
    Some(match read(text)? {
        Numeral::Whole(value) | Numeral::Bits(value) => value as f64,
        Numeral::Digits(digits) => digits.to_float(),
        Numeral::NotFinite(value) => value,
    })
}

fn read_double(text: &Str, target: &str) -> f64 {
    try_double(text).unwrap_or_else(|| not_convertible(text, target))
}

fn decimal_of(digits: &Digits) -> Decimal {
    Decimal::from_digits(digits).unwrap_or_else(|| fault::too_large_for("a Decimal"))
}

/// The date that `CDate` would read, for `IsDate`.
pub(crate) fn read_date(text: &Str) -> Option<Date> {
    let styles = DateTimeStyles::NO_CURRENT_DATE_DEFAULT;
    Some(parse_date(text, DateSymbols::current(), styles).ok()?.to_date())
}

pub(super) fn integer_name(bits: u32, signed: bool) -> &'static str {
    let names =
        [["Byte", "SByte"], ["UShort", "Short"], ["UInteger", "Integer"], ["ULong", "Long"]];
    names[(bits / 8).ilog2() as usize][usize::from(signed)]
}

/// As much of a string as VB quotes in a message.
pub(super) fn excerpt(text: &Str) -> String {
    String::from_utf16_lossy(&text.units()[..text.units().len().min(32)])
}

#[cold]
fn not_convertible(text: &Str, target: &str) -> ! {
    let text = excerpt(text);
    fail::invalid_cast(&format!(
        "Conversion from string \"{text}\" to type '{target}' is not valid."
    ))
}
