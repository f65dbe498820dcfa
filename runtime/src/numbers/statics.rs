//! The Shared arithmetic that each numeric type has, such as `Integer.Clamp` and `Double.Round`.
//!
//! Where Rust has a function that does the same, the declaration names that one instead.

use super::{Fractional, Math, MidpointRounding, Number};
use crate::ops::Integer;

pub trait NumberMembers: Number {
    fn absolute(value: Self) -> Self {
        Math::abs(value)
    }

    fn maximum_of(x: Self, y: Self) -> Self {
        Math::max(x, y)
    }

    fn minimum_of(x: Self, y: Self) -> Self {
        Math::min(x, y)
    }

    fn clamped(value: Self, min: Self, max: Self) -> Self {
        Math::clamp(value, min, max)
    }

    fn sign(value: Self) -> i32 {
        Math::sign(value)
    }
}

impl<T: Number> NumberMembers for T {}

pub trait FractionalMembers: Fractional {
    fn round_to(x: Self, digits: i32) -> Self {
        Math::round_to(x, digits)
    }

    fn round_with_mode(x: Self, mode: MidpointRounding) -> Self {
        Math::round_with_mode(x, mode)
    }

    fn round_to_with_mode(x: Self, digits: i32, mode: MidpointRounding) -> Self {
        Math::round_to_with_mode(x, digits, mode)
    }
}

impl<T: Fractional> FractionalMembers for T {}

/// The bits of an integer, with zeros above its width.
fn pattern<T: Integer>(value: T) -> u64 {
    value.into() as u64 & u64::MAX >> (u64::BITS - T::BITS)
}

pub trait IntegerMembers: Integer {
    fn is_even_integer(value: Self) -> bool {
        pattern(value) & 1 == 0
    }

    fn is_odd_integer(value: Self) -> bool {
        pattern(value) & 1 == 1
    }

    fn is_not_negative(value: Self) -> bool {
        value.into() >= 0
    }

    fn is_pow2(value: Self) -> bool {
        value.into() > 0 && pattern(value).is_power_of_two()
    }

    fn pop_count(value: Self) -> Self {
        Self::from_low_bits(pattern(value).count_ones().into())
    }

    fn leading_zero_count(value: Self) -> Self {
        Self::from_low_bits((pattern(value).leading_zeros() + Self::BITS - u64::BITS).into())
    }

    fn trailing_zero_count(value: Self) -> Self {
        Self::from_low_bits(pattern(value).trailing_zeros().min(Self::BITS).into())
    }

    fn log2(value: Self) -> Self {
        if value.into() < 0 {
            crate::fail::negative("value");
        }
        Self::from_low_bits(pattern(value).checked_ilog2().unwrap_or(0).into())
    }

    fn rotated_left(value: Self, rotate_amount: i32) -> Self {
        let shifted = u128::from(pattern(value)) << (rotate_amount as u32 % Self::BITS);
        Self::from_low_bits((shifted | shifted >> Self::BITS) as i128)
    }

    fn rotated_right(value: Self, rotate_amount: i32) -> Self {
        Self::rotated_left(value, rotate_amount.wrapping_neg())
    }
}

impl<T: Integer> IntegerMembers for T {}

/// `System.Numerics.BitOperations`, which gives its counts as Integers.
pub struct BitOperations;

impl BitOperations {
    #[inline]
    pub fn pop_count<T: Integer>(value: T) -> i32 {
        T::pop_count(value).into() as i32
    }

    #[inline]
    pub fn leading_zero_count<T: Integer>(value: T) -> i32 {
        T::leading_zero_count(value).into() as i32
    }

    #[inline]
    pub fn trailing_zero_count<T: Integer>(value: T) -> i32 {
        T::trailing_zero_count(value).into() as i32
    }

    #[inline]
    pub fn log2<T: Integer>(value: T) -> i32 {
        T::log2(value).into() as i32
    }

    #[inline]
    pub fn is_pow2<T: Integer>(value: T) -> bool {
        T::is_pow2(value)
    }

    #[inline]
    pub fn rotate_left<T: Integer>(value: T, offset: i32) -> T {
        T::rotated_left(value, offset)
    }

    #[inline]
    pub fn rotate_right<T: Integer>(value: T, offset: i32) -> T {
        T::rotated_right(value, offset)
    }
}
