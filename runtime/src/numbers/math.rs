//! `System.Math` and `System.MathF`. The overloads for each numeric type are one generic function.

use super::Rounding;
use crate::ops::{Integer, fault, round_to_even};
use crate::prelude::*;

enumeration! {
    pub struct MidpointRounding(i32): "System.MidpointRounding" {
        TO_EVEN = 0 => "ToEven",
        AWAY_FROM_ZERO = 1 => "AwayFromZero",
        TO_ZERO = 2 => "ToZero",
        TO_NEGATIVE_INFINITY = 3 => "ToNegativeInfinity",
        TO_POSITIVE_INFINITY = 4 => "ToPositiveInfinity",
    }
}

impl From<MidpointRounding> for Rounding {
    #[inline]
    fn from(mode: MidpointRounding) -> Rounding {
        match mode {
            MidpointRounding::TO_EVEN => Rounding::HalfToEven,
            MidpointRounding::AWAY_FROM_ZERO => Rounding::HalfAwayFromZero,
            MidpointRounding::TO_ZERO => Rounding::TowardZero,
            MidpointRounding::TO_NEGATIVE_INFINITY => Rounding::Down,
            MidpointRounding::TO_POSITIVE_INFINITY => Rounding::Up,
            MidpointRounding(other) => {
                let message = format!(
                    "The value '{other}' is not valid for this usage of the type MidpointRounding."
                );
                fail::argument(&message, "mode")
            }
        }
    }
}

/// Any of the numeric types.
pub trait Number: Value + Copy + PartialOrd {
    fn magnitude(self) -> Self;

    #[inline]
    fn greater(self, other: Self) -> Self {
        if self >= other { self } else { other }
    }

    #[inline]
    fn lesser(self, other: Self) -> Self {
        if self < other { self } else { other }
    }
}

/// Single, Double or Decimal.
pub trait Fractional: Number {
    fn whole(self, rounding: Rounding) -> Self;
    fn to_places(self, digits: i32, rounding: Rounding) -> Self;
}

macro_rules! integers {
    ($($type:ty),*) => {$(
        impl Number for $type {
            #[inline]
            fn magnitude(self) -> Self {
                self.abs_diff(0).try_into().unwrap_or_else(|_| no_magnitude())
            }
        }
    )*};
}

integers!(i8, u8, i16, u16, i32, u32, i64, u64);

#[cold]
fn no_magnitude() -> ! {
    fail::overflow_with("Negating the minimum value of a twos complement number is invalid.")
}

macro_rules! floats {
    ($($type:ty: $most_digits:literal, $all_whole:literal;)*) => {$(
        /// NaN wins every comparison, and negative zero is less than zero.
        impl Number for $type {
            #[inline]
            fn magnitude(self) -> Self {
                self.abs()
            }

            #[inline]
            fn greater(self, other: Self) -> Self {
                let wins = self > other || self.is_nan() || self == other && other.is_sign_negative();
                if wins { self } else { other }
            }

            #[inline]
            fn lesser(self, other: Self) -> Self {
                let wins = self < other || self.is_nan() || self == other && self.is_sign_negative();
                if wins { self } else { other }
            }
        }

        impl Fractional for $type {
            #[inline]
            fn whole(self, rounding: Rounding) -> Self {
                whole_float(self.into(), rounding) as Self
            }

            fn to_places(self, digits: i32, rounding: Rounding) -> Self {
                if !(0..=$most_digits).contains(&digits) {
                    let message = concat!("Rounding digits must be between 0 and ", $most_digits, ", inclusive.");
                    fail::argument_out_of_range(message, "digits");
                }
                let scale = 10u64.pow(digits as u32) as Self;
                if self.abs() < $all_whole { (self * scale).whole(rounding) / scale } else { self }
            }
        }
    )*};
}

floats! {
    f32: 6, 1e8;
    f64: 15, 1e16;
}

/// Builds on [`round_to_even`], since Rust's own roundings are library calls on the baseline x86-64.
#[inline]
fn whole_float(value: f64, rounding: Rounding) -> f64 {
    let nearest = round_to_even(value);
    let floor =
        |value: f64| round_to_even(value) - f64::from(u8::from(round_to_even(value) > value));
    let whole = match rounding {
        Rounding::HalfToEven => nearest,
        Rounding::HalfAwayFromZero => floor(value.abs() + 0.5f64.next_down()),
        Rounding::TowardZero => floor(value.abs()),
        Rounding::Down => floor(value),
        Rounding::Up => floor(-value),
    };
    whole.copysign(value)
}

impl Number for Decimal {
    #[inline]
    fn magnitude(self) -> Decimal {
        Decimal::abs(self)
    }
}

impl Fractional for Decimal {
    fn whole(self, rounding: Rounding) -> Decimal {
        self.rounded(0, rounding)
    }

    fn to_places(self, digits: i32, rounding: Rounding) -> Decimal {
        if !(0..=28).contains(&digits) {
            let message = "Decimal can only round to between 0 and 28 digits of precision.";
            fail::argument_out_of_range(message, "decimals");
        }
        self.rounded(digits as u32, rounding)
    }
}

/// Declares what Math and MathF share, over `$float`.
macro_rules! math {
    ($class:ident, $float:ty) => {
        pub struct $class;

        impl $class {
            math!(@unary $float: acos acosh asin asinh atan atanh cbrt cos cosh exp log10 log2 sin sinh sqrt tan tanh);
            math!(@rounding ceiling: Up, floor: Down, round: HalfToEven, truncate: TowardZero);

            #[inline]
            pub fn abs<T: Number>(value: T) -> T {
                value.magnitude()
            }

            #[inline]
            pub fn max<T: Number>(val1: T, val2: T) -> T {
                val1.greater(val2)
            }

            #[inline]
            pub fn min<T: Number>(val1: T, val2: T) -> T {
                val1.lesser(val2)
            }

            #[inline]
            pub fn sign<T: Number>(value: T) -> i32 {
                value.partial_cmp(&T::default()).unwrap_or_else(|| no_sign()) as i32
            }

            #[inline]
            pub fn round_with_mode<T: Fractional>(value: T, mode: MidpointRounding) -> T {
                value.whole(mode.into())
            }

            pub fn round_to<T: Fractional>(value: T, digits: i32) -> T {
                value.to_places(digits, Rounding::HalfToEven)
            }

            pub fn round_to_with_mode<T: Fractional>(value: T, digits: i32, mode: MidpointRounding) -> T {
                value.to_places(digits, mode.into())
            }

            #[inline]
            pub fn atan2(y: $float, x: $float) -> $float {
                y.atan2(x)
            }

            #[inline]
            pub fn copy_sign(x: $float, y: $float) -> $float {
                x.copysign(y)
            }

            #[inline]
            pub fn pow(x: $float, y: $float) -> $float {
                x.powf(y)
            }

            #[inline]
            pub fn log(d: $float) -> $float {
                d.ln()
            }

            pub fn log_with_new_base(a: $float, new_base: $float) -> $float {
                let has_no_logarithms = new_base == 1.0 || a != 1.0 && (new_base == 0.0 || new_base.is_infinite());
                if has_no_logarithms { <$float>::NAN } else { a.ln() / new_base.ln() }
            }
        }
    };
    (@unary $float:ty: $($name:ident)*) => {$(
        #[inline]
        pub fn $name(x: $float) -> $float {
            x.$name()
        }
    )*};
    (@rounding $($name:ident: $rounding:ident),*) => {$(
        #[inline]
        pub fn $name<T: Fractional>(value: T) -> T {
            value.whole(Rounding::$rounding)
        }
    )*};
}

math!(Math, f64);
math!(MathF, f32);

#[cold]
fn no_sign() -> ! {
    let message = s!("Function does not accept floating point Not-a-Number values.");
    throw(ArithmeticException::new_with_message(message))
}

impl Math {
    #[inline]
    pub fn clamp<T: Number>(value: T, min: T, max: T) -> T {
        if min > max {
            fault::argument(&format!(
                "'{}' cannot be greater than {}.",
                min.to_str(),
                max.to_str()
            ));
        }
        match value {
            _ if value < min => min,
            _ if value > max => max,
            _ => value,
        }
    }

    #[inline]
    pub fn big_mul(a: i32, b: i32) -> i64 {
        i64::from(a) * i64::from(b)
    }

    #[inline]
    pub fn div_rem<T: Integer + Value>(a: T, b: T, result: &Var<T>) -> T {
        result.set(a.modulo(b));
        a.quotient(b)
    }

    #[inline]
    pub fn div_rem_pair<T: Integer + Value>(left: T, right: T) -> ValueTuple2<T, T> {
        ValueTuple2::new(left.quotient(right), left.modulo(right))
    }

    pub fn bit_decrement(x: f64) -> f64 {
        x.next_down()
    }

    pub fn bit_increment(x: f64) -> f64 {
        x.next_up()
    }

    pub fn fused_multiply_add(x: f64, y: f64, z: f64) -> f64 {
        x.mul_add(y, z)
    }

    pub fn max_magnitude(x: f64, y: f64) -> f64 {
        if x.abs() == y.abs() {
            x.greater(y)
        } else if x.abs() > y.abs() || x.is_nan() {
            x
        } else {
            y
        }
    }

    pub fn min_magnitude(x: f64, y: f64) -> f64 {
        if x.abs() == y.abs() {
            x.lesser(y)
        } else if x.abs() < y.abs() || x.is_nan() {
            x
        } else {
            y
        }
    }

    pub fn sin_cos(x: f64) -> ValueTuple2<f64, f64> {
        ValueTuple2::new(x.sin(), x.cos())
    }

    pub fn i_log_b(x: f64) -> i32 {
        let bits = x.abs().to_bits();
        match bits >> 52 {
            0x7FF => i32::MAX,
            0 => bits.checked_ilog2().map_or(i32::MIN, |log| log as i32 - 1074),
            exponent => exponent as i32 - 1023,
        }
    }

    pub fn scale_b(x: f64, n: i32) -> f64 {
        // In two steps, since the factor alone may be out of range.
        x * 2f64.powi(n / 2) * 2f64.powi(n - n / 2)
    }

    pub fn ieee_remainder(x: f64, y: f64) -> f64 {
        let plain = x % y;
        let other = plain - y.abs().copysign(x);
        let is_odd_tie = other.abs() == plain.abs() && round_to_even(x / y).abs() > (x / y).abs();
        if other.abs() < plain.abs() || is_odd_tie { other } else { plain }
    }
}
