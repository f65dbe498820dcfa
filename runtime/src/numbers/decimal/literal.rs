//! Decimal literals.

use super::Decimal;

/// A `Decimal` with just these digits: `dec!(4.50)`.
#[macro_export]
macro_rules! dec {
    ($number:literal) => {
        const { $crate::numbers::Decimal::from_literal(stringify!($number)) }
    };
}

impl Decimal {
    #[doc(hidden)]
    pub const fn from_literal(literal: &str) -> Decimal {
        let (mut rest, mut digits, mut sign) = (literal.as_bytes(), 0, 1);
        let (mut scale, mut is_fraction) = (0, false);
        while let [first, later @ ..] = rest {
            match *first {
                b'-' => sign = -1,
                b'.' => is_fraction = true,
                b'_' | b' ' => {}
                digit @ b'0'..=b'9' => {
                    digits = digits * 10 + (digit - b'0') as i128;
                    scale += is_fraction as u32;
                }
                _ => panic!("not a Decimal literal"),
            }
            rest = later;
        }
        Decimal::new(sign * digits, scale)
    }
}
