//! `System.Numerics.BigInteger`, behind the feature `big_integer`.

mod text;

use std::borrow::Cow;
use std::cmp::Ordering;
use std::sync::Arc;

use num_bigint::BigInt;
use num_integer::Integer as _;
use num_traits::{FromPrimitive, Signed, ToPrimitive};

use crate::ops::{Integer, fault};
use crate::prelude::*;

/// An integer of any size. Copies of a large one share its digits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BigInteger(Size);

#[derive(Clone, Debug, PartialEq, Eq)]
enum Size {
    Small(i64),
    /// Never a value that `Small` holds.
    Large(Arc<BigInt>),
}

comparisons!(BigInteger);
prefix_operator!(Neg::neg for BigInteger = BigInteger::negate);
prefix_operator!(Not::not for BigInteger = BigInteger::complement);
operators! {
    BigInteger + BigInteger = BigInteger::sum;
    BigInteger - BigInteger = BigInteger::subtract;
    BigInteger * BigInteger = BigInteger::multiply;
    BigInteger / BigInteger = BigInteger::divide;
    BigInteger % BigInteger = BigInteger::remainder;
    BigInteger & BigInteger = BigInteger::and;
    BigInteger | BigInteger = BigInteger::or;
    BigInteger ^ BigInteger = BigInteger::xor;
    BigInteger << i32 = BigInteger::shift_left;
    BigInteger >> i32 = BigInteger::shift_right;
}
ordered_structure!(BigInteger, "System.Numerics.BigInteger", BigIntegerBox, |number| number
    .low_bits());

impl Default for BigInteger {
    fn default() -> BigInteger {
        BigInteger::zero()
    }
}

impl From<BigInt> for BigInteger {
    fn from(value: BigInt) -> BigInteger {
        BigInteger(value.to_i64().map_or_else(|| Size::Large(Arc::new(value)), Size::Small))
    }
}

impl Ord for BigInteger {
    fn cmp(&self, other: &BigInteger) -> Ordering {
        match (&self.0, &other.0) {
            (Size::Small(a), Size::Small(b)) => a.cmp(b),
            _ => self.wide().cmp(&other.wide()),
        }
    }
}

impl PartialOrd for BigInteger {
    fn partial_cmp(&self, other: &BigInteger) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// Declares operations that try 64 bits first.
macro_rules! operations {
    ($($name:ident: $small:expr, $large:expr;)*) => {$(
        pub fn $name(left: BigInteger, right: BigInteger) -> BigInteger {
            left.combine(&right, $small, $large)
        }
    )*};
}

macro_rules! narrowings {
    ($($name:ident: $type:ty),*) => {$(
        pub fn $name(value: BigInteger) -> $type {
            value.narrowed()
        }
    )*};
}

impl BigInteger {
    operations! {
        sum: i64::checked_add, |a, b| a + b;
        subtract: i64::checked_sub, |a, b| a - b;
        multiply: i64::checked_mul, |a, b| a * b;
        divide: i64::checked_div, |a, b| a / divisor(b);
        remainder: i64::checked_rem, |a, b| a % divisor(b);
        and: |a, b| Some(a & b), |a, b| a & b;
        or: |a, b| Some(a | b), |a, b| a | b;
        xor: |a, b| Some(a ^ b), |a, b| a ^ b;
        greatest_common_divisor: |a, b| a.unsigned_abs().gcd(&b.unsigned_abs()).try_into().ok(), |a, b| a.gcd(b);
    }

    narrowings! {
        to_s_byte: i8, to_byte: u8, to_int16: i16, to_u_int16: u16,
        to_int32: i32, to_u_int32: u32, to_int64: i64, to_u_int64: u64
    }

    #[inline]
    fn combine(
        &self,
        other: &BigInteger,
        small: fn(i64, i64) -> Option<i64>,
        large: fn(&BigInt, &BigInt) -> BigInt,
    ) -> BigInteger {
        if let (&Size::Small(a), &Size::Small(b)) = (&self.0, &other.0)
            && let Some(result) = small(a, b)
        {
            return BigInteger(Size::Small(result));
        }
        large(&self.wide(), &other.wide()).into()
    }

    fn wide(&self) -> Cow<'_, BigInt> {
        match &self.0 {
            Size::Small(value) => Cow::Owned(BigInt::from(*value)),
            Size::Large(value) => Cow::Borrowed(value),
        }
    }

    fn low_bits(&self) -> i32 {
        match &self.0 {
            Size::Small(value) => *value as i32,
            Size::Large(value) => value.iter_u32_digits().fold(0, |all, digit| all ^ digit) as i32,
        }
    }

    fn narrowed<T: Integer>(&self) -> T {
        let narrowed = self.wide().to_i128().and_then(|value| T::try_from(value).ok());
        narrowed.unwrap_or_else(|| fault::too_large_for(T::DESCRIPTION))
    }

    #[inline]
    pub fn of<T: Integer>(value: T) -> BigInteger {
        let value: i128 = value.into();
        i64::try_from(value)
            .map_or_else(|_| BigInt::from(value).into(), |small| BigInteger(Size::Small(small)))
    }

    pub fn from_float(value: impl Into<f64>) -> BigInteger {
        let value: f64 = value.into();
        let message = if value.is_nan() {
            "The value is not a number."
        } else {
            "BigInteger cannot represent infinity."
        };
        BigInt::from_f64(value).unwrap_or_else(|| fail::overflow_with(message)).into()
    }

    pub fn from_decimal(value: Decimal) -> BigInteger {
        BigInt::from(value.to_whole(crate::numbers::Rounding::TowardZero)).into()
    }

    pub fn from_bytes(value: &Array<u8>) -> BigInteger {
        BigInt::from_signed_bytes_le(&fault::required_elements(value, "value")).into()
    }

    pub fn to_byte_array(&self) -> Array<u8> {
        self.wide().to_signed_bytes_le().into()
    }

    /// Bits that a Double has no room for are dropped, not rounded.
    pub fn to_double(value: BigInteger) -> f64 {
        let wide = value.wide();
        let dropped = wide.bits().saturating_sub(f64::MANTISSA_DIGITS.into());
        let magnitude =
            (wide.magnitude() >> dropped).to_f64().unwrap_or_default() * (dropped as f64).exp2();
        if wide.is_negative() { -magnitude } else { magnitude }
    }

    pub fn to_single(value: BigInteger) -> f32 {
        BigInteger::to_double(value) as f32
    }

    pub fn to_decimal(value: BigInteger) -> Decimal {
        value
            .wide()
            .to_i128()
            .and_then(Decimal::from_whole)
            .unwrap_or_else(|| fault::too_large_for("a Decimal"))
    }

    pub fn zero() -> BigInteger {
        BigInteger::of(0)
    }

    pub fn one() -> BigInteger {
        BigInteger::of(1)
    }

    pub fn minus_one() -> BigInteger {
        BigInteger::of(-1)
    }

    pub fn sign(&self) -> i32 {
        self.cmp(&BigInteger::zero()) as i32
    }

    pub fn is_zero(&self) -> bool {
        self.0 == Size::Small(0)
    }

    pub fn is_one(&self) -> bool {
        self.0 == Size::Small(1)
    }

    pub fn is_even(&self) -> bool {
        self.wide().is_even()
    }

    pub fn is_power_of_two(&self) -> bool {
        self.sign() > 0 && self.wide().magnitude().count_ones() == 1
    }

    pub fn get_bit_length(&self) -> i64 {
        (if self.sign() < 0 { BigInteger::complement(self.clone()) } else { self.clone() })
            .wide()
            .bits() as i64
    }

    pub fn negate(value: BigInteger) -> BigInteger {
        BigInteger::subtract(BigInteger::zero(), value)
    }

    pub fn complement(value: BigInteger) -> BigInteger {
        BigInteger::subtract(BigInteger::minus_one(), value)
    }

    pub fn abs(value: BigInteger) -> BigInteger {
        if value.sign() < 0 { BigInteger::negate(value) } else { value }
    }

    pub fn shift_left(value: BigInteger, shift: i32) -> BigInteger {
        let (wide, count) = (value.wide(), shift.unsigned_abs());
        if shift < 0 { &*wide >> count } else { &*wide << count }.into()
    }

    pub fn shift_right(value: BigInteger, shift: i32) -> BigInteger {
        BigInteger::shift_left(value, shift.saturating_neg())
    }

    pub fn div_rem(
        dividend: BigInteger,
        divisor: BigInteger,
        remainder: &Var<BigInteger>,
    ) -> BigInteger {
        let (quotient, rest) = dividend.wide().div_rem(self::divisor(&divisor.wide()));
        remainder.set(rest.into());
        quotient.into()
    }

    pub fn pow(value: BigInteger, exponent: i32) -> BigInteger {
        value.wide().pow(fail::non_negative(exponent, "exponent") as u32).into()
    }

    /// The result has the sign of the power, as a remainder would.
    pub fn mod_pow(value: BigInteger, exponent: BigInteger, modulus: BigInteger) -> BigInteger {
        if exponent.sign() < 0 {
            fail::argument_out_of_range(
                "The number must be greater than or equal to zero.",
                "exponent",
            );
        }
        let magnitude =
            value.wide().abs().modpow(&exponent.wide(), &divisor(&modulus.wide()).abs());
        if value.sign() < 0 && !exponent.is_even() { -magnitude } else { magnitude }.into()
    }

    pub fn log(value: BigInteger) -> f64 {
        BigInteger::log_with_base_value(value, std::f64::consts::E)
    }

    pub fn log10(value: BigInteger) -> f64 {
        BigInteger::log_with_base_value(value, 10.0)
    }

    pub fn log_with_base_value(value: BigInteger, base_value: f64) -> f64 {
        let log = |value| crate::numbers::Math::log_with_new_base(value, base_value);
        let (wide, bits) = (value.wide(), value.wide().bits() as i32);
        if bits < 32 || wide.is_negative() {
            return log(BigInteger::to_double(value.clone()));
        }
        let leading = BigInteger::shift_left(value.clone(), 64 - bits).narrowed::<u64>();
        log(leading as f64) + f64::from(bits - 64) / (base_value.ln() / 2f64.ln())
    }
}

fn divisor(value: &BigInt) -> &BigInt {
    if value.bits() == 0 { fail::divide_by_zero() } else { value }
}
