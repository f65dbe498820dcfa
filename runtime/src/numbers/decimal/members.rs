//! The members that Decimal has beyond those of every number.

use super::{Decimal, MAX_SCALE, Rounding};
use crate::numbers::Math;
use crate::ops::{Integer, fault};
use crate::prelude::*;

const SIGN_FLAG: i32 = i32::MIN;
const SCALE_SHIFT: u32 = 16;

impl Decimal {
    /// The constructors that take one number.
    pub fn of(value: impl crate::ops::ToNumber) -> Decimal {
        value.to_decimal()
    }

    pub fn from_bits(bits: &Array<i32>) -> Decimal {
        match fault::required_elements(bits, "bits")[..] {
            [lo, mid, hi, flags]
                if flags & 0x7F00_FFFF == 0 && (flags >> SCALE_SHIFT) as u8 <= 28 =>
            {
                Decimal::from_words(lo, mid, hi, flags < 0, (flags >> SCALE_SHIFT) as u8)
            }
            _ => fault::argument(
                "Decimal constructor requires an array or span of four valid decimal bytes.",
            ),
        }
    }

    pub fn from_words(lo: i32, mid: i32, hi: i32, is_negative: bool, scale: u8) -> Decimal {
        fault::at_most(scale.into(), MAX_SCALE as i32, "scale");
        let low = u64::from(mid as u32) << 32 | u64::from(lo as u32);
        Decimal { low, high: hi as u32, scale, negative: is_negative }
    }

    pub fn get_bits(d: Decimal) -> Array<i32> {
        let flags = i32::from(d.scale) << SCALE_SHIFT | if d.negative { SIGN_FLAG } else { 0 };
        Array::from([d.low as i32, (d.low >> 32) as i32, d.high as i32, flags])
    }

    #[inline]
    pub fn scale(self) -> u8 {
        self.scale
    }

    #[inline]
    pub fn abs(value: Decimal) -> Decimal {
        Decimal { negative: false, ..value }
    }

    pub fn is_negative(value: Decimal) -> bool {
        value.negative
    }

    pub fn is_integer(value: Decimal) -> bool {
        value == Math::truncate(value)
    }

    pub fn sum(d1: Decimal, d2: Decimal) -> Decimal {
        d1 + d2
    }

    pub fn subtract(d1: Decimal, d2: Decimal) -> Decimal {
        d1 - d2
    }

    pub fn multiply(d1: Decimal, d2: Decimal) -> Decimal {
        d1 * d2
    }

    pub fn divide(d1: Decimal, d2: Decimal) -> Decimal {
        d1 / d2
    }

    pub fn remainder(d1: Decimal, d2: Decimal) -> Decimal {
        d1 % d2
    }

    pub fn negate(d: Decimal) -> Decimal {
        -d
    }

    pub fn compare(d1: Decimal, d2: Decimal) -> i32 {
        d1.cmp(&d2) as i32
    }

    pub fn are_equal(d1: Decimal, d2: Decimal) -> bool {
        d1 == d2
    }

    pub fn ceiling(d: Decimal) -> Decimal {
        d.rounded(0, Rounding::Up)
    }

    pub fn floor(d: Decimal) -> Decimal {
        d.rounded(0, Rounding::Down)
    }

    pub fn truncate(d: Decimal) -> Decimal {
        d.rounded(0, Rounding::TowardZero)
    }

    pub fn round(d: Decimal) -> Decimal {
        Math::round(d)
    }

    pub fn to_double(d: Decimal) -> f64 {
        d.to_f64()
    }

    pub fn to_single(d: Decimal) -> f32 {
        d.to_f32()
    }

    fn truncated_to<T: Integer>(self) -> T {
        Decimal::truncate(self).to_integer()
    }
}

macro_rules! truncations {
    ($($name:ident: $type:ty),*) => {
        impl Decimal {$(
            pub fn $name(value: Decimal) -> $type {
                value.truncated_to()
            }
        )*}
    };
}

truncations! {
    to_s_byte: i8, to_byte: u8, to_int16: i16, to_u_int16: u16,
    to_int32: i32, to_u_int32: u32, to_int64: i64, to_u_int64: u64
}
