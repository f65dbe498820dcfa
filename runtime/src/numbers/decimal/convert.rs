//! Rounding a Decimal, and converting it to and from the other numbers.

use super::arithmetic::{divide, overflow, rounded_to_fit};
use super::{Decimal, MAX_MAGNITUDE, MAX_SCALE, POWERS_OF_TEN};
use crate::numbers::Digits;

/// Which way a value goes when digits are dropped.
#[derive(Clone, Copy)]
pub enum Rounding {
    HalfToEven,
    HalfAwayFromZero,
    TowardZero,
    Down,
    Up,
}

impl Decimal {
    pub(crate) fn rounded(self, decimals: u32, rounding: Rounding) -> Decimal {
        if u32::from(self.scale) <= decimals {
            return self;
        }
        let unit = POWERS_OF_TEN[usize::from(self.scale) - decimals as usize];
        let (kept, rest) = divide(self.magnitude(), unit);
        let grows = match rounding {
            Rounding::HalfToEven => rest * 2 + (kept & 1) > unit,
            Rounding::HalfAwayFromZero => rest * 2 >= unit,
            Rounding::TowardZero => false,
            Rounding::Down => rest != 0 && self.negative,
            Rounding::Up => rest != 0 && !self.negative,
        };
        Decimal::from_parts(kept + u128::from(grows), decimals, self.negative)
    }

    pub(crate) fn from_whole(value: i128) -> Option<Decimal> {
        (value.unsigned_abs() <= MAX_MAGNITUDE).then(|| Decimal::new(value, 0))
    }

    pub(crate) fn to_whole(self, rounding: Rounding) -> i128 {
        let magnitude = self.rounded(0, rounding).magnitude() as i128;
        if self.negative { -magnitude } else { magnitude }
    }

    pub(crate) fn to_float(self) -> f64 {
        let magnitude = self.low as f64 + f64::from(self.high) * 2f64.powi(64);
        let value = magnitude / POWERS_OF_TEN[usize::from(self.scale)] as f64;
        if self.negative { -value } else { value }
    }

    /// The first `precision` significant digits of `value`, found as .NET finds them: by scaling
    /// in floating point, which now and then differs from correct rounding.
    pub(crate) fn from_float(value: f64, precision: i32) -> Decimal {
        let binary_exponent = (value.to_bits() >> 52 & 0x7FF) as i32 - 1022;
        if binary_exponent < -94 {
            return Decimal::ZERO;
        }
        if binary_exponent > 96 {
            overflow();
        }
        let (scaled, scale) = scale_to_integer(value.abs(), binary_exponent, precision);
        let magnitude = scaled.round_ties_even() as u128;
        if magnitude == 0 {
            return Decimal::ZERO;
        }
        if scale >= 0 {
            let least_scale = (scale + 1 - precision).max(0) as u32;
            return Decimal::from_parts(magnitude, scale as u32, value < 0.0).trimmed(least_scale);
        }
        let magnitude = magnitude * POWERS_OF_TEN[scale.unsigned_abs() as usize];
        if magnitude > MAX_MAGNITUDE {
            overflow();
        }
        Decimal::from_parts(magnitude, 0, value < 0.0)
    }

    /// `None` if the number is too large.
    pub(crate) fn from_digits(number: &Digits) -> Option<Decimal> {
        /// More digits than a Decimal keeps, and few enough for 128 bits.
        const READ: usize = 36;
        let (read, rest) = number.digits.split_at(number.digits.len().min(READ));
        let magnitude = read.iter().fold(0, |sum, digit| sum * 10 + u128::from(digit - b'0'));
        let scale = read.len() as i32 - number.point;
        if magnitude == 0 {
            let scale = scale.clamp(0, MAX_SCALE as i32) as u32;
            return Some(Decimal::from_parts(0, scale, number.negative));
        }
        let zeros = POWERS_OF_TEN.get(scale.min(0).unsigned_abs() as usize)?;
        let inexact = rest.iter().any(|&digit| digit != b'0');
        rounded_to_fit(
            magnitude.checked_mul(*zeros)?,
            scale.max(0) as u32,
            number.negative,
            inexact,
        )
    }

    pub(crate) fn to_digits(self) -> Digits {
        let mut number = Digits::of_magnitude(self.magnitude(), self.negative && !self.is_zero());
        number.point -= i32::from(self.scale);
        number
    }
}

/// Multiplies by the power of ten that leaves `precision` digits before the point; returns both.
fn scale_to_integer(value: f64, binary_exponent: i32, precision: i32) -> (f64, i32) {
    let ten_to = |exponent: i32| POWERS_OF_TEN[exponent as usize] as f64;
    // 19728 / 65536 is log10(2).
    let scale = (precision - 1 - ((binary_exponent * 19728) >> 16)).min(MAX_SCALE as i32);
    let (scaled, scale) = match scale {
        0.. => (value * ten_to(scale), scale),
        -1 if value < ten_to(precision) => (value, 0),
        _ => (value / ten_to(-scale), scale),
    };
    if scaled < ten_to(precision - 1) && scale < MAX_SCALE as i32 {
        return (scaled * 10.0, scale + 1);
    }
    (scaled, scale)
}

impl From<i32> for Decimal {
    #[inline]
    fn from(value: i32) -> Decimal {
        Decimal::new(value.into(), 0)
    }
}

impl From<i64> for Decimal {
    #[inline]
    fn from(value: i64) -> Decimal {
        Decimal::new(value.into(), 0)
    }
}

impl From<Decimal> for f64 {
    fn from(value: Decimal) -> f64 {
        value.to_float()
    }
}
