//! `System.Decimal`: a 96-bit integer, a sign, and a power of ten to divide by.
//!
//! The scale is part of the value that a program sees (`1.50` prints as it was written), but not
//! of its equality, order or hash.

mod arithmetic;
mod convert;
mod literal;
mod members;

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};

pub use convert::Rounding;

const MAX_SCALE: u32 = 28;
const MAX_MAGNITUDE: u128 = (1 << 96) - 1;

/// Every power of ten that fits in 128 bits.
const POWERS_OF_TEN: [u128; 39] = {
    let mut powers = [1; 39];
    let mut exponent = 1;
    while exponent < powers.len() {
        powers[exponent] = powers[exponent - 1] * 10;
        exponent += 1;
    }
    powers
};

/// A decimal floating-point number of 28 to 29 digits.
#[derive(Clone, Copy, Debug, Default)]
pub struct Decimal {
    low: u64,
    high: u32,
    scale: u8,
    negative: bool,
}

impl Decimal {
    pub const ZERO: Decimal = Decimal::new(0, 0);
    pub const ONE: Decimal = Decimal::new(1, 0);
    pub const MAX: Decimal = Decimal::new(MAX_MAGNITUDE as i128, 0);
    pub const MIN: Decimal = Decimal::new(-(MAX_MAGNITUDE as i128), 0);

    /// `digits` with the last `scale` of them after the point: `Decimal::new(495, 2)` is 4.95.
    ///
    /// # Panics
    /// If `digits` needs more than 96 bits, or `scale` is above 28.
    #[inline]
    pub const fn new(digits: i128, scale: u32) -> Decimal {
        assert!(digits.unsigned_abs() <= MAX_MAGNITUDE && scale <= MAX_SCALE, "not a Decimal");
        Decimal::from_parts(digits.unsigned_abs(), scale, digits < 0)
    }

    #[inline]
    const fn from_parts(magnitude: u128, scale: u32, negative: bool) -> Decimal {
        let (low, high) = (magnitude as u64, (magnitude >> 64) as u32);
        Decimal { low, high, scale: scale as u8, negative }
    }

    #[inline]
    const fn magnitude(self) -> u128 {
        (self.high as u128) << 64 | self.low as u128
    }

    #[inline]
    pub(crate) const fn is_zero(self) -> bool {
        self.low == 0 && self.high == 0
    }

    /// The same number without zeros at the end of its fraction, but with `least_scale` digits.
    #[inline]
    fn trimmed(self, least_scale: u32) -> Decimal {
        let (mut magnitude, mut scale) = (self.magnitude(), u32::from(self.scale));
        for count in [8, 2, 1] {
            // A decimal zero needs a binary one, which is far quicker to look for.
            while scale >= least_scale + count && magnitude.trailing_zeros() >= count {
                let (rest, 0) = arithmetic::divide(magnitude, POWERS_OF_TEN[count as usize]) else {
                    break;
                };
                (magnitude, scale) = (rest, scale - count);
            }
        }
        Decimal::from_parts(magnitude, scale, self.negative && magnitude != 0)
    }

    #[inline]
    fn compare_magnitude(self, other: Decimal) -> Ordering {
        // A magnitude that overflows when it is scaled up is the larger one.
        let scaled = |value: Decimal, scale: u8| {
            value.magnitude().saturating_mul(POWERS_OF_TEN[usize::from(scale - value.scale)])
        };
        match self.scale.cmp(&other.scale) {
            Ordering::Equal => self.magnitude().cmp(&other.magnitude()),
            Ordering::Less => scaled(self, other.scale).cmp(&other.magnitude()),
            Ordering::Greater => self.magnitude().cmp(&scaled(other, self.scale)),
        }
    }
}

impl Ord for Decimal {
    #[inline]
    fn cmp(&self, other: &Decimal) -> Ordering {
        match (self.negative, other.negative) {
            (false, false) => self.compare_magnitude(*other),
            (true, true) => other.compare_magnitude(*self),
            _ if self.is_zero() && other.is_zero() => Ordering::Equal,
            (true, false) => Ordering::Less,
            (false, true) => Ordering::Greater,
        }
    }
}

impl PartialOrd for Decimal {
    #[inline]
    fn partial_cmp(&self, other: &Decimal) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Decimal {
    #[inline]
    fn eq(&self, other: &Decimal) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Decimal {}

impl Hash for Decimal {
    fn hash<H: Hasher>(&self, state: &mut H) {
        let trimmed = self.trimmed(0);
        (trimmed.magnitude(), trimmed.scale, trimmed.negative).hash(state);
    }
}

/// As `ToString` writes it.
impl std::fmt::Display for Decimal {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        std::fmt::Display::fmt(&crate::Value::to_str(self), formatter)
    }
}
