//! `CBool`, `CInt`, `CDbl` and their like, from Boolean and the numbers.

use super::{Integer, fault};
use crate::fail;
use crate::numbers::{Decimal, Rounding};

/// What VB can convert to Boolean and to every numeric type.
pub trait ToNumber {
    fn to_bool(&self) -> bool;
    /// Rounds half to even, and throws if the result does not fit.
    fn to_integer<T: Integer>(&self) -> T;
    fn to_f32(&self) -> f32;
    fn to_f64(&self) -> f64;
    fn to_decimal(&self) -> Decimal;

    #[inline(always)]
    fn to_i8(&self) -> i8 {
        self.to_integer()
    }

    #[inline(always)]
    fn to_u8(&self) -> u8 {
        self.to_integer()
    }

    #[inline(always)]
    fn to_i16(&self) -> i16 {
        self.to_integer()
    }

    #[inline(always)]
    fn to_u16(&self) -> u16 {
        self.to_integer()
    }

    #[inline(always)]
    fn to_i32(&self) -> i32 {
        self.to_integer()
    }

    #[inline(always)]
    fn to_u32(&self) -> u32 {
        self.to_integer()
    }

    #[inline(always)]
    fn to_i64(&self) -> i64 {
        self.to_integer()
    }

    #[inline(always)]
    fn to_u64(&self) -> u64 {
        self.to_integer()
    }
}

/// True has every bit set: it is -1, or the largest value of an unsigned type.
impl ToNumber for bool {
    #[inline]
    fn to_bool(&self) -> bool {
        *self
    }

    #[inline]
    fn to_integer<T: Integer>(&self) -> T {
        T::from_low_bits(-i128::from(*self))
    }

    #[inline]
    fn to_f32(&self) -> f32 {
        self.to_i8().into()
    }

    #[inline]
    fn to_f64(&self) -> f64 {
        self.to_i8().into()
    }

    #[inline]
    fn to_decimal(&self) -> Decimal {
        self.to_i32().into()
    }
}

macro_rules! from_integers {
    ($($type:ty),*) => {$(
        impl ToNumber for $type {
            #[inline]
            fn to_bool(&self) -> bool {
                *self != 0
            }

            #[inline(always)]
            fn to_integer<T: Integer>(&self) -> T {
                let value = *self as i128;
                if value < T::LEAST || value > T::MOST {
                    fail::overflow();
                }
                T::from_low_bits(value)
            }

            #[inline]
            fn to_f32(&self) -> f32 {
                *self as f32
            }

            #[inline]
            fn to_f64(&self) -> f64 {
                *self as f64
            }

            #[inline]
            fn to_decimal(&self) -> Decimal {
                Decimal::new(*self as i128, 0)
            }
        }
    )*};
}

from_integers!(i8, u8, i16, u16, i32, u32, i64, u64);

macro_rules! from_floats {
    ($($type:ty: $reliable_digits:literal),*) => {$(
        impl ToNumber for $type {
            #[inline]
            fn to_bool(&self) -> bool {
                *self != 0.0
            }

            #[inline]
            fn to_integer<T: Integer>(&self) -> T {
                whole_to_integer(round_to_even(self.to_f64()))
            }

            #[inline]
            fn to_f32(&self) -> f32 {
                *self as f32
            }

            #[inline]
            fn to_f64(&self) -> f64 {
                *self as f64
            }

            #[inline]
            fn to_decimal(&self) -> Decimal {
                Decimal::from_float(self.to_f64(), $reliable_digits)
            }
        }
    )*};
}

from_floats!(f32: 7, f64: 15);

impl ToNumber for Decimal {
    #[inline]
    fn to_bool(&self) -> bool {
        !self.is_zero()
    }

    fn to_integer<T: Integer>(&self) -> T {
        let whole = self.to_whole(Rounding::HalfToEven);
        T::try_from(whole).unwrap_or_else(|_| fault::too_large_for(T::DESCRIPTION))
    }

    #[inline]
    fn to_f32(&self) -> f32 {
        self.to_float() as f32
    }

    #[inline]
    fn to_f64(&self) -> f64 {
        self.to_float()
    }

    #[inline]
    fn to_decimal(&self) -> Decimal {
        *self
    }
}

/// As `f64::round_ties_even`, which is a library call on the baseline x86-64.
#[inline]
pub(crate) fn round_to_even(value: f64) -> f64 {
    /// From here on a Double has no fraction, so adding it makes the processor round.
    const WHOLE: f64 = (1u64 << 52) as f64;
    if value.abs() < WHOLE { (value.abs() + WHOLE - WHOLE).copysign(value) } else { value }
}

#[inline]
fn whole_to_integer<T: Integer>(whole: f64) -> T {
    if !(const { T::LEAST as f64 }..const { (T::MOST + 1) as f64 }).contains(&whole) {
        fail::overflow();
    }
    T::from_low_bits(if T::LEAST < 0 { (whole as i64).into() } else { (whole as u64).into() })
}

/// A float as an integer under `RemoveIntegerChecks`: it saturates at 32 or 64 bits, and a
/// narrower type keeps the low bits of that.
#[inline]
pub fn unchecked<T: Integer>(value: f64) -> T {
    let whole = round_to_even(value);
    T::from_low_bits(match (T::BITS, T::LEAST < 0) {
        (64, true) => (whole as i64).into(),
        (64, false) => (whole as u64).into(),
        (32, false) => (whole as u32).into(),
        _ => (whole as i32).into(),
    })
}
