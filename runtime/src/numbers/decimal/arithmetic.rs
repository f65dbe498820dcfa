//! Decimal arithmetic: the exact result, rounded once (half to even) to what 96 bits can hold.

use std::ops;

use super::{Decimal, MAX_MAGNITUDE, MAX_SCALE, POWERS_OF_TEN};
use crate::fail;
use crate::ops::fault;

/// The most digits by which a 96-bit magnitude can grow and still fit in 128 bits.
const STEP: u32 = 9;

impl ops::Add for Decimal {
    type Output = Decimal;

    #[inline]
    fn add(self, other: Decimal) -> Decimal {
        if self.scale != other.scale || self.high | other.high != 0 {
            return aligned_sum(self, other);
        }
        let (magnitude, negative) = signed_sum(self, self.magnitude(), other, other.magnitude());
        Decimal::from_parts(magnitude, self.scale.into(), negative)
    }
}

/// Adds two magnitudes of one scale that carry the signs of `left` and `right`.
#[inline]
fn signed_sum(left: Decimal, a: u128, right: Decimal, b: u128) -> (u128, bool) {
    if left.negative == right.negative {
        (a + b, left.negative)
    } else {
        (a.abs_diff(b), if a >= b { left.negative } else { right.negative })
    }
}

fn aligned_sum(left: Decimal, right: Decimal) -> Decimal {
    let (coarse, fine) = if left.scale <= right.scale { (left, right) } else { (right, left) };
    let factor = POWERS_OF_TEN[usize::from(fine.scale - coarse.scale)];
    let scaled = Wide::product(coarse.magnitude(), factor);
    let scale = fine.scale.into();
    match scaled.narrow().filter(|&scaled| scaled < 1 << 127) {
        Some(scaled) => {
            let (magnitude, negative) = signed_sum(coarse, scaled, fine, fine.magnitude());
            fit(magnitude, scale, negative, false)
        }
        None => {
            let addend = fine.magnitude() as i128;
            let addend = if coarse.negative == fine.negative { addend } else { -addend };
            scaled.plus(addend).fit(scale, coarse.negative)
        }
    }
}

impl ops::Neg for Decimal {
    type Output = Decimal;

    #[inline]
    fn neg(self) -> Decimal {
        Decimal { negative: !self.negative, ..self }
    }
}

impl ops::Sub for Decimal {
    type Output = Decimal;

    #[inline]
    fn sub(self, other: Decimal) -> Decimal {
        self + -other
    }
}

impl ops::Mul for Decimal {
    type Output = Decimal;

    #[inline]
    fn mul(self, other: Decimal) -> Decimal {
        let scale = u32::from(self.scale + other.scale);
        let negative = self.negative != other.negative;
        // .NET keeps the scale of a zero product only when both factors fit in 32 bits.
        let small = (self.magnitude() | other.magnitude()) >> 32 == 0;
        let vanishes =
            if small { scale > MAX_SCALE + 19 } else { self.is_zero() || other.is_zero() };
        if vanishes {
            return Decimal::ZERO;
        }
        Wide::product(self.magnitude(), other.magnitude()).fit(scale, negative)
    }
}

impl ops::Div for Decimal {
    type Output = Decimal;

    #[inline]
    fn div(self, other: Decimal) -> Decimal {
        if other.is_zero() {
            fail::divide_by_zero();
        }
        self.short_quotient(other).unwrap_or_else(|| self.long_quotient(other))
    }
}

impl Decimal {
    /// The quotient of small numbers, if it ends within a few more digits, as when taking a percent.
    #[inline]
    fn short_quotient(self, other: Decimal) -> Option<Decimal> {
        const DIGITS: u32 = 4;
        let dividend = u64::try_from(self.magnitude()).ok()?.checked_mul(10_u64.pow(DIGITS))?;
        let divisor = u64::try_from(other.magnitude()).ok()?;
        let least_scale = u32::from(self.scale.checked_sub(other.scale)?);
        let (mut quotient, mut scale) = (dividend / divisor, least_scale + DIGITS);
        if quotient * divisor != dividend || scale > MAX_SCALE {
            return None;
        }
        while scale > least_scale && quotient % 10 == 0 {
            (quotient, scale) = (quotient / 10, scale - 1);
        }
        Some(Decimal::from_parts(quotient.into(), scale, self.negative != other.negative))
    }

    fn long_quotient(self, other: Decimal) -> Decimal {
        let (divisor, negative) = (other.magnitude(), self.negative != other.negative);
        let (mut quotient, mut remainder) = divide(self.magnitude(), divisor);
        let mut scale = i32::from(self.scale) - i32::from(other.scale);
        let divides_evenly = remainder == 0;
        // Long division, by as many digits at a time as the remainder has room for.
        let longest_step = if other.high == 0 { 19 } else { STEP as i32 };
        loop {
            let wanted = if remainder == 0 { -scale } else { MAX_SCALE as i32 - scale };
            let step = wanted.min(longest_step).min(spare_digits(quotient));
            if step <= 0 {
                break;
            }
            let factor = POWERS_OF_TEN[step as usize];
            let (digits, rest) = divide(remainder * factor, divisor);
            (quotient, remainder, scale) = (quotient * factor + digits, rest, scale + step);
        }
        let Ok(scale) = u32::try_from(scale) else { overflow() };
        let rounds_up = quotient <= MAX_MAGNITUDE && remainder * 2 + (quotient & 1) > divisor;
        let result = fit(quotient + u128::from(rounds_up), scale, negative, remainder != 0);
        if divides_evenly { result } else { result.trimmed(0) }
    }
}

/// How many zeros a magnitude can take at its end and still be a Decimal's.
#[inline]
fn spare_digits(magnitude: u128) -> i32 {
    // 77 / 256 is just below log10(2), so the estimate is exact or one too few.
    let estimate = (magnitude.leading_zeros().saturating_sub(32) * 77) >> 8;
    estimate as i32 + i32::from(magnitude * POWERS_OF_TEN[estimate as usize + 1] <= MAX_MAGNITUDE)
}

impl ops::Rem for Decimal {
    type Output = Decimal;

    fn rem(self, other: Decimal) -> Decimal {
        if other.is_zero() {
            fail::divide_by_zero();
        }
        if self.compare_magnitude(other).is_lt() {
            return self;
        }
        // The divisor is the smaller number, so it still fits at the dividend's scale.
        let scale = self.scale.max(other.scale);
        let divisor = other.magnitude() * POWERS_OF_TEN[usize::from(scale - other.scale)];
        let mut remainder = self.magnitude() % divisor;
        for _ in self.scale..scale {
            remainder = remainder * 10 % divisor;
        }
        Decimal::from_parts(remainder, scale.into(), self.negative)
    }
}

impl ops::AddAssign for Decimal {
    #[inline]
    fn add_assign(&mut self, other: Decimal) {
        *self = *self + other;
    }
}

impl ops::SubAssign for Decimal {
    #[inline]
    fn sub_assign(&mut self, other: Decimal) {
        *self = *self - other;
    }
}

impl ops::MulAssign for Decimal {
    #[inline]
    fn mul_assign(&mut self, other: Decimal) {
        *self = *self * other;
    }
}

impl ops::DivAssign for Decimal {
    #[inline]
    fn div_assign(&mut self, other: Decimal) {
        *self = *self / other;
    }
}

impl ops::RemAssign for Decimal {
    #[inline]
    fn rem_assign(&mut self, other: Decimal) {
        *self = *self % other;
    }
}

/// Quotient and remainder, by the processor's own division where the operands allow it.
#[inline]
pub(super) fn divide(dividend: u128, divisor: u128) -> (u128, u128) {
    if (dividend | divisor) >> 64 == 0 {
        let (dividend, divisor) = (dividend as u64, divisor as u64);
        return ((dividend / divisor).into(), (dividend % divisor).into());
    }
    let quotient = dividend / divisor;
    (quotient, dividend - quotient * divisor)
}

#[cold]
pub(super) fn overflow() -> ! {
    fault::too_large_for("a Decimal")
}

#[inline]
fn fit(magnitude: u128, scale: u32, negative: bool, inexact: bool) -> Decimal {
    if magnitude <= MAX_MAGNITUDE && scale <= MAX_SCALE {
        return Decimal::from_parts(magnitude, scale, negative);
    }
    rounded_to_fit(magnitude, scale, negative, inexact).unwrap_or_else(|| overflow())
}

/// Drops as few fraction digits as make the number a Decimal, if any count does.
/// `inexact` says that digits other than zero have been dropped already.
pub(super) fn rounded_to_fit(
    magnitude: u128,
    scale: u32,
    negative: bool,
    inexact: bool,
) -> Option<Decimal> {
    let excess = |&count: &usize| magnitude >> 96 >= POWERS_OF_TEN[count];
    let too_many = (0..).take_while(excess).count() as u32;
    for dropped in too_many.max(scale.saturating_sub(MAX_SCALE))..=scale {
        let Some(&unit) = POWERS_OF_TEN.get(dropped as usize) else {
            return Some(Decimal::from_parts(0, MAX_SCALE, negative));
        };
        let (kept, rest) = divide(magnitude, unit);
        let up = rest * 2 > unit || (rest * 2 == unit && (inexact || kept & 1 == 1));
        let rounded = kept + u128::from(up);
        if rounded <= MAX_MAGNITUDE {
            return Some(Decimal::from_parts(rounded, scale - dropped, negative));
        }
    }
    None
}

/// A 192-bit magnitude, which holds any product of two Decimals.
#[derive(Clone, Copy)]
struct Wide {
    high: u128,
    low: u64,
}

impl Wide {
    /// The product of two numbers of at most 96 bits.
    #[inline]
    fn product(a: u128, b: u128) -> Wide {
        let halves = |value: u128| (value >> 64, u128::from(value as u64));
        let ((a_high, a_low), (b_high, b_low)) = (halves(a), halves(b));
        let low = a_low * b_low;
        let middle = a_high * b_low + a_low * b_high;
        Wide { high: ((a_high * b_high) << 64) + middle + (low >> 64), low: low as u64 }
    }

    #[inline]
    fn narrow(self) -> Option<u128> {
        (self.high >> 64 == 0).then_some(self.high << 64 | u128::from(self.low))
    }

    fn plus(self, addend: i128) -> Wide {
        let sum = i128::from(self.low) + addend;
        Wide { high: self.high.wrapping_add_signed(sum >> 64), low: sum as u64 }
    }

    #[inline]
    fn fit(mut self, mut scale: u32, negative: bool) -> Decimal {
        let mut inexact = false;
        loop {
            if let Some(magnitude) = self.narrow() {
                return fit(magnitude, scale, negative, inexact);
            }
            // What is left is still too long, so the digit that decides the rounding survives.
            let unit = POWERS_OF_TEN[STEP as usize];
            let (high, carried) = divide(self.high, unit);
            let (low, rest) = divide(carried << 64 | u128::from(self.low), unit);
            self = Wide { high, low: low as u64 };
            inexact |= rest != 0;
            scale = scale.checked_sub(STEP).unwrap_or_else(|| overflow());
        }
    }
}
