//! Integer arithmetic that throws as VB's does, and the `^` operator.

use std::ops::{BitAnd, BitOr, BitXor, Not};

use crate::fail;

/// One of VB's eight integer types. The `unchecked` forms serve `RemoveIntegerChecks`.
pub trait Integer:
    Copy
    + Ord
    + Into<i128>
    + TryFrom<i128>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + BitXor<Output = Self>
    + Not<Output = Self>
{
    const BITS: u32;
    const LEAST: i128;
    const MOST: i128;
    /// How .NET's messages speak of the type.
    const DESCRIPTION: &'static str;

    /// The low bits of `value`.
    fn from_low_bits(value: i128) -> Self;

    fn plus(self, other: Self) -> Self;
    fn minus(self, other: Self) -> Self;
    fn times(self, other: Self) -> Self;
    /// The `\` operator.
    fn quotient(self, other: Self) -> Self;
    fn modulo(self, other: Self) -> Self;
    fn negated(self) -> Self;
    /// Only as many low bits of `count` matter as the width of the type needs.
    fn shift_left(self, count: i32) -> Self;
    fn shift_right(self, count: i32) -> Self;

    #[inline]
    fn plus_unchecked(self, other: Self) -> Self {
        Self::from_low_bits(self.into() + other.into())
    }

    #[inline]
    fn minus_unchecked(self, other: Self) -> Self {
        Self::from_low_bits(self.into() - other.into())
    }

    #[inline]
    fn times_unchecked(self, other: Self) -> Self {
        Self::from_low_bits(i128::wrapping_mul(self.into(), other.into()))
    }

    #[inline]
    fn negated_unchecked(self) -> Self {
        Self::from_low_bits(-self.into())
    }
}

macro_rules! checked {
    ($result:expr) => {
        match $result {
            Some(value) => value,
            None => fail::overflow(),
        }
    };
}

macro_rules! integers {
    ($($type:ty: $description:literal),*) => {$(
        impl Integer for $type {
            const BITS: u32 = <$type>::BITS;
            const LEAST: i128 = <$type>::MIN as i128;
            const MOST: i128 = <$type>::MAX as i128;
            const DESCRIPTION: &'static str = $description;

            #[inline(always)]
            fn from_low_bits(value: i128) -> Self {
                value as Self
            }

            #[inline(always)]
            fn plus(self, other: Self) -> Self {
                checked!(self.checked_add(other))
            }

            #[inline(always)]
            fn minus(self, other: Self) -> Self {
                checked!(self.checked_sub(other))
            }

            #[inline(always)]
            fn times(self, other: Self) -> Self {
                checked!(self.checked_mul(other))
            }

            #[inline(always)]
            fn quotient(self, other: Self) -> Self {
                match self.checked_div(other) {
                    Some(quotient) => quotient,
                    None => failed_division(other == 0),
                }
            }

            #[inline(always)]
            fn modulo(self, other: Self) -> Self {
                match self.checked_rem(other) {
                    Some(remainder) => remainder,
                    // The narrow types divide as Integers, where their least value is no edge.
                    None if other != 0 && Self::BITS < 32 => 0,
                    None => failed_division(other == 0),
                }
            }

            #[inline(always)]
            fn negated(self) -> Self {
                checked!(self.checked_neg())
            }

            #[inline(always)]
            fn shift_left(self, count: i32) -> Self {
                self.wrapping_shl(count as u32)
            }

            #[inline(always)]
            fn shift_right(self, count: i32) -> Self {
                self.wrapping_shr(count as u32)
            }
        }
    )*};
}

integers! {
    i8: "a signed byte", u8: "an unsigned byte", i16: "an Int16", u16: "a UInt16",
    i32: "an Int32", u32: "a UInt32", i64: "an Int64", u64: "a UInt64"
}

#[cold]
fn failed_division(by_zero: bool) -> ! {
    if by_zero { fail::divide_by_zero() } else { fail::overflow() }
}

/// The `^` operator, which VB defines for Double alone.
pub trait Power {
    fn power(self, exponent: f64) -> f64;
}

impl Power for f64 {
    #[inline]
    fn power(self, exponent: f64) -> f64 {
        self.powf(exponent)
    }
}
