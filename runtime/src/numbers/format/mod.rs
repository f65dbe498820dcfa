//! Formats numbers as .NET's `ToString(format, provider)` does.
//!
//! Each type turns itself into [`Digits`]; `standard` and `custom` lay those out.

mod custom;
mod standard;

pub(crate) use standard::Specifier;

use super::{Decimal, Digits};
use crate::text::{NumberFormat, TextBuffer};

/// Lays out a number whose digits are all known: an integer, a Decimal or a BigInteger.
pub(crate) fn exact(out: &mut TextBuffer, number: Digits, format: &str, symbols: &NumberFormat) {
    match Specifier::parse(format) {
        Some(specifier) => standard::write(out, number, specifier, symbols),
        None => custom::write(out, number, format, symbols),
    }
}

/// `bits` is the width of the type, at which hexadecimal and binary show a negative value.
pub(crate) fn integer(
    out: &mut TextBuffer,
    value: i128,
    bits: u32,
    format: &str,
    symbols: &NumberFormat,
) {
    let pattern = value as u64 & (u64::MAX >> (64 - bits));
    let (letter, width) = match Specifier::parse(format) {
        Some(specifier) => (specifier.letter, specifier.precision.unwrap_or(0)),
        None => (0, 0),
    };
    match (letter, width) {
        (b'D' | b'd', _) | (b'G' | b'g', 0) => {
            if value < 0 {
                out.push_str(symbols.negative_sign);
            }
            out.push_number(value.unsigned_abs() as u64, width);
        }
        (b'X', _) => write_bits(out, pattern, b"0123456789ABCDEF", width),
        (b'x', _) => write_bits(out, pattern, b"0123456789abcdef", width),
        (b'B' | b'b', _) => write_bits(out, pattern, b"01", width),
        _ => exact(out, Digits::of_magnitude(value.unsigned_abs(), value < 0), format, symbols),
    }
}

/// Writes in the base that has these `digits`, which is a power of two.
fn write_bits(out: &mut TextBuffer, pattern: u64, digits: &[u8], width: usize) {
    let step = digits.len().ilog2();
    let count = pattern.checked_ilog2().unwrap_or(0) / step + 1;
    out.push_repeated(b'0'.into(), width.saturating_sub(count as usize));
    for place in (0..count).rev() {
        out.push(digits[(pattern >> (place * step)) as usize & (digits.len() - 1)].into());
    }
}

pub(crate) fn decimal(out: &mut TextBuffer, value: Decimal, format: &str, symbols: &NumberFormat) {
    match Specifier::parse(format) {
        // Without a precision, a Decimal shows every digit of its scale and never an exponent.
        Some(Specifier { letter: b'G' | b'g' | b'R' | b'r', precision: None }) => {
            standard::write_plain(out, &value.to_digits(), value.scale().into(), symbols);
        }
        _ => exact(out, value.to_digits(), format, symbols),
    }
}

/// A Single or a Double.
#[derive(Clone, Copy)]
pub(crate) enum Float {
    Single(f32),
    Double(f64),
}

pub(crate) fn float(out: &mut TextBuffer, float: Float, format: &str, symbols: &NumberFormat) {
    // How many digits always survive a trip through the type, and how many tell all values apart.
    let (value, reliable, distinct) = match float {
        Float::Single(value) => (f64::from(value), 7, 9),
        Float::Double(value) => (value, 15, 17),
    };
    if !value.is_finite() {
        return out.push_str(non_finite_symbol(value, symbols));
    }
    let Some(mut specifier) = Specifier::parse(format) else {
        return custom::write(out, Digits::significant(value, reliable), format, symbols);
    };
    let precision = specifier.precision_in(symbols);
    let number = match (specifier.letter.to_ascii_uppercase(), precision) {
        (b'R', _) | (b'G', 0) => {
            specifier.precision = Some(distinct);
            match float {
                Float::Single(value) => Digits::shortest(value),
                Float::Double(value) => Digits::shortest(value),
            }
        }
        (b'G', _) => Digits::significant(value, precision),
        (b'E', _) => Digits::significant(value, precision + 1),
        (b'P', _) => Digits::fixed(value, precision + 2),
        _ => Digits::fixed(value, precision),
    };
    standard::write(out, number, specifier, symbols);
}

fn non_finite_symbol(value: f64, symbols: &NumberFormat) -> &'static str {
    match value {
        f64::INFINITY => symbols.positive_infinity,
        f64::NEG_INFINITY => symbols.negative_infinity,
        _ => symbols.nan,
    }
}
