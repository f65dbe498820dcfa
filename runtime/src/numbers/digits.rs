//! A number as decimal digits: what every format starts from and every parse arrives at.

use std::fmt::LowerExp;
use std::io::Write;
use std::str::FromStr;

/// The number `0.digits × 10^point`. No digit string starts with a zero, so zero has none.
#[derive(Clone, Default)]
pub(crate) struct Digits {
    /// ASCII digits.
    pub digits: Vec<u8>,
    /// How many digits stand before the decimal point; it may lie outside them on either side.
    pub point: i32,
    pub negative: bool,
    /// Whether the sign outlives rounding to zero, as it does in floating point.
    pub has_signed_zero: bool,
}

/// No Double has a digit other than zero beyond this many.
const LONGEST_FLOAT: usize = 1100;

impl Digits {
    pub fn of_magnitude(magnitude: u128, negative: bool) -> Digits {
        let mut digits = Vec::with_capacity(32);
        match u64::try_from(magnitude) {
            Ok(mut rest) => {
                digits.resize(rest.checked_ilog10().map_or(0, |log| log as usize + 1), b'0');
                for digit in digits.iter_mut().rev() {
                    *digit += (rest % 10) as u8;
                    rest /= 10;
                }
            }
            Err(_) => print(&mut digits, format_args!("{magnitude}")),
        }
        Digits { point: digits.len() as i32, digits, negative, has_signed_zero: false }
    }

    /// The fewest digits that read back as the same finite float.
    pub fn shortest<F: LowerExp + FromStr + Default + Copy + PartialEq + Into<f64>>(
        value: F,
    ) -> Digits {
        let shortest = Digits::of_float(format_args!("{value:e}"));
        // Midway between two such numbers Rust takes the greater, and .NET the even one.
        // Only a value with many digits and few bits in its fraction can lie there.
        let may_be_midway =
            shortest.digits.len() > 6 && (value.into() * f64::from(1 << 30)).fract() == 0.0;
        let nearest =
            may_be_midway.then(|| Digits::significant(value.into(), shortest.digits.len()));
        nearest
            .filter(|nearest| nearest.digits == shortest.digits || nearest.to_float::<F>() == value)
            .unwrap_or(shortest)
    }

    /// A finite float, correctly rounded to `count` significant digits.
    pub fn significant(value: f64, count: usize) -> Digits {
        let whole_digits = (value.abs() as u64).checked_ilog10().map(|log| log as usize + 1);
        let quick = whole_digits.and_then(|whole| Digits::scaled(value, count.checked_sub(whole)?));
        quick.unwrap_or_else(|| {
            Digits::of_float(format_args!("{value:.*e}", count.min(LONGEST_FLOAT) - 1))
        })
    }

    /// A finite float, correctly rounded to `count` digits after the point.
    pub fn fixed(value: f64, count: usize) -> Digits {
        Digits::scaled(value, count).unwrap_or_else(|| {
            Digits::of_float(format_args!("{value:.*}", count.min(LONGEST_FLOAT)))
        })
    }

    /// [`Digits::fixed`] for the floats of everyday size, where 128 bits do the work exactly.
    fn scaled(value: f64, count: usize) -> Option<Digits> {
        const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
        let bits = value.abs().to_bits();
        let shift = (1023 + FRACTION_BITS).wrapping_sub((bits >> FRACTION_BITS) as u32);
        if !(1..128).contains(&shift) {
            return None;
        }
        let mantissa = bits & ((1 << FRACTION_BITS) - 1) | 1 << FRACTION_BITS;
        let product = u128::from(mantissa) * u128::from(10u64.checked_pow(count as u32)?);
        let half_to_even = (1 << (shift - 1)) - 1 + (product >> shift & 1);
        let number = Digits::of_magnitude((product + half_to_even) >> shift, value < 0.0);
        let point = if number.is_zero() { 0 } else { number.point - count as i32 };
        Some(Digits { point, has_signed_zero: true, ..number })
    }

    /// Reads what Rust prints for a float, such as `-1.25e-7`.
    fn of_float(printed: std::fmt::Arguments) -> Digits {
        let mut digits = Vec::with_capacity(32);
        print(&mut digits, printed);
        let negative = digits[0] == b'-';
        let mut point = 0;
        if let Some(marker) = digits.iter().rposition(|&byte| byte == b'e') {
            let exponent = digits[marker..].iter().filter(|byte| byte.is_ascii_digit());
            point = exponent.fold(0, |sum, digit| sum * 10 + i32::from(digit - b'0'));
            point *= if digits[marker + 1] == b'-' { -1 } else { 1 };
            digits.truncate(marker);
        }
        let whole = digits.iter().position(|&byte| byte == b'.').unwrap_or(digits.len());
        digits.retain(u8::is_ascii_digit);
        let zeros = digits.iter().take_while(|&&digit| digit == b'0').count();
        digits.drain(..zeros);
        point += whole as i32 - i32::from(negative) - zeros as i32;
        let point = if digits.is_empty() { 0 } else { point };
        Digits { digits, point, negative, has_signed_zero: true }
    }

    pub fn is_zero(&self) -> bool {
        self.digits.is_empty()
    }

    /// The digit at `index` from the first; zero on either side of those that are stored.
    pub fn digit(&self, index: i32) -> u8 {
        *usize::try_from(index).ok().and_then(|index| self.digits.get(index)).unwrap_or(&b'0')
    }

    /// Keeps `count` digits, rounding half away from zero, and drops zeros from their end.
    pub fn round(&mut self, count: i32) {
        let up = self.digit(count) >= b'5';
        self.digits.truncate(count.max(0) as usize);
        let redundant = if up { b'9' } else { b'0' };
        while self.digits.pop_if(|digit| *digit == redundant).is_some() {}
        match self.digits.last_mut() {
            Some(last) => *last += u8::from(up),
            None if up => {
                self.digits.push(b'1');
                self.point += 1;
            }
            None => {
                self.point = 0;
                self.negative &= self.has_signed_zero;
            }
        }
    }

    /// `None` if there is a fraction, or there are more digits than any integer type has.
    pub fn to_integer(&self) -> Option<i128> {
        if self.is_zero() {
            return Some(0);
        }
        let mut fraction = self.digits.iter().skip(self.point.max(0) as usize);
        if self.point > 20 || fraction.any(|&digit| digit != b'0') {
            return None;
        }
        let magnitude =
            (0..self.point).fold(0, |sum, at| sum * 10 + i128::from(self.digit(at) - b'0'));
        Some(if self.negative { -magnitude } else { magnitude })
    }

    /// The nearest float.
    pub fn to_float<F: FromStr + Default>(&self) -> F {
        let sign = if self.negative { "-" } else { "" };
        format!("{sign}0.{}0e{}", String::from_utf8_lossy(&self.digits), self.point)
            .parse()
            .unwrap_or_default()
    }
}

fn print(digits: &mut Vec<u8>, printed: std::fmt::Arguments) {
    digits.write_fmt(printed).expect("writing to memory succeeds");
}
