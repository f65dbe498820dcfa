//! Writes and reads a BigInteger.

use num_bigint::{BigInt, Sign};

use super::BigInteger;
use crate::numbers::format::{self, Specifier};
use crate::numbers::parse::{self, Failure};
use crate::numbers::{Digits, NumberStyles, Parse};
use crate::prelude::*;
use crate::text::{Formattable, NumberFormat, Provider, TextBuffer, Units};

/// An exponent may ask for no more digits than this.
const MOST_DIGITS: i32 = 100_000_000;

impl Formattable for BigInteger {
    fn write(&self, out: &mut TextBuffer, format: &str, provider: &Provider) {
        let (value, symbols) = (self.wide(), NumberFormat::of(provider));
        let specifier = Specifier::parse(format);
        let width = specifier.and_then(|it| it.precision).unwrap_or(0);
        match specifier.map(|it| it.letter) {
            Some(b'x') => out.push_str(&twos_complement(self, 4, width)),
            Some(b'X') => out.push_str(&twos_complement(self, 4, width).to_uppercase()),
            Some(b'b' | b'B') => out.push_str(&twos_complement(self, 1, width)),
            Some(b'd' | b'D' | b'g' | b'G' | b'r' | b'R') => {
                if self.sign() < 0 {
                    out.push_str(symbols.negative_sign);
                }
                out.push_str(&zero_padded(&value.magnitude().to_string(), width));
            }
            _ => {
                let digits =
                    value.magnitude().to_string().trim_start_matches('0').as_bytes().to_vec();
                let number = Digits {
                    point: digits.len() as i32,
                    digits,
                    negative: self.sign() < 0,
                    ..Digits::default()
                };
                format::exact(out, number, format, symbols);
            }
        }
    }
}

/// The fewest digits of `bits` bits each, but at least `width`, whose first shows the sign.
fn twos_complement(number: &BigInteger, bits: usize, width: usize) -> String {
    let count = (number.get_bit_length() as usize / bits + 1).max(width);
    let pattern = &*number.wide() & ((BigInt::from(1) << (count * bits)) - 1);
    zero_padded(&BigInt::to_str_radix(&pattern, 1 << bits), count)
}

fn zero_padded(digits: &str, width: usize) -> String {
    "0".repeat(width.saturating_sub(digits.len())) + digits
}

fn read_twos_complement(text: &[u16], radix: u32) -> Option<BigInt> {
    let digit = |&unit: &u16| Some(char::from_u32(unit.into())?.to_digit(radix)? as u8);
    let digits: Vec<u8> = text.trimmed().iter().map(digit).collect::<Option<_>>()?;
    let is_negative = u32::from(*digits.first()?) >= radix / 2;
    let excess = BigInt::from(u8::from(is_negative)) << (digits.len() * radix.ilog2() as usize);
    Some(BigInt::from_radix_be(Sign::Plus, &digits, radix)? - excess)
}

fn whole(number: &Digits) -> Option<BigInt> {
    let mut fraction = number.digits.iter().skip(number.point.max(0) as usize);
    if number.point > MOST_DIGITS || fraction.any(|&digit| digit != b'0') {
        return None;
    }
    let digits: Vec<u8> = (0..number.point).map(|index| number.digit(index) - b'0').collect();
    BigInt::from_radix_be(if number.negative { Sign::Minus } else { Sign::Plus }, &digits, 10)
}

impl Parse for BigInteger {
    const STYLES: NumberStyles = NumberStyles::INTEGER;
    const DESCRIPTION: &'static str = "a BigInteger";

    fn read(text: &[u16], style: NumberStyles, provider: &Provider) -> Result<BigInteger, Failure> {
        let value = match style.radix() {
            Some(radix) => read_twos_complement(text, radix),
            None => parse::digits(text, style, NumberFormat::of(provider)).as_ref().and_then(whole),
        };
        value.map(BigInteger::from).ok_or(Failure::Format)
    }

    fn malformed(_: &Str) -> ! {
        fail::format("The value could not be parsed.")
    }
}
