//! Conversions of constants. Those that depend on the culture, such as a number to a String, are
//! not constant.

use rust_decimal::Decimal;

use super::{FoldError, Folded};
use crate::semantics::constant::Constant;
use crate::semantics::types::Primitive;

/// What `Nothing` converts to.
pub fn default_value(ty: Primitive) -> Constant {
    match ty {
        Primitive::Boolean => Constant::Boolean(false),
        Primitive::Decimal => Constant::Decimal(Decimal::ZERO),
        Primitive::Single => Constant::Single(0.0),
        Primitive::Double => Constant::Double(0.0),
        Primitive::Date => Constant::Date(0),
        Primitive::Char => Constant::Char(0),
        Primitive::String => Constant::Nothing,
        _ => Constant::Integer(0),
    }
}

pub fn convert(value: &Constant, to: Primitive) -> Folded {
    match (value, to) {
        (Constant::Nothing | Constant::String(_), Primitive::String)
        | (Constant::Char(_), Primitive::Char)
        | (Constant::Date(_), Primitive::Date) => Ok(Some(value.clone())),
        (Constant::Char(unit), Primitive::String) => {
            Ok(String::from_utf16(&[*unit]).ok().map(|text| Constant::String(text.into())))
        }
        (Constant::String(text), Primitive::Char) => {
            Ok(Some(Constant::Char(text.encode_utf16().next().unwrap_or(0))))
        }
        (Constant::Nothing, Primitive::Char) => Ok(Some(Constant::Char(0))),
        (_, Primitive::String | Primitive::Char | Primitive::Date) => Ok(None),
        (Constant::Boolean(value), _) => from_integer(wrap(-i128::from(*value), to), to).map(Some),
        (Constant::Integer(value), _) => from_integer(*value, to).map(Some),
        (Constant::Decimal(value), _) => from_decimal(*value, to).map(Some),
        (Constant::Single(value), _) => from_floating((*value).into(), to).map(Some),
        (Constant::Double(value), _) => from_floating(*value, to).map(Some),
        (Constant::Nothing | Constant::String(_) | Constant::Char(_) | Constant::Date(_), _) => {
            Ok(None)
        }
    }
}

/// The low bits of `value`, read as the integral type `ty`.
pub fn wrap(value: i128, ty: Primitive) -> i128 {
    let Some((least, greatest)) = ty.range() else { return value };
    (value - least).rem_euclid(greatest - least + 1) + least
}

pub(super) fn from_integer(value: i128, to: Primitive) -> Result<Constant, FoldError> {
    Ok(match to {
        Primitive::Boolean => Constant::Boolean(value != 0),
        Primitive::Decimal => Constant::Decimal(Decimal::from_i128_with_scale(value, 0)),
        Primitive::Single => Constant::Single(value as f32),
        Primitive::Double => Constant::Double(value as f64),
        _ if to.range().is_some_and(|(least, greatest)| (least..=greatest).contains(&value)) => {
            Constant::Integer(value)
        }
        _ => return Err(FoldError::Overflow),
    })
}

fn from_decimal(value: Decimal, to: Primitive) -> Result<Constant, FoldError> {
    let double = value.mantissa() as f64 / 10_i128.pow(value.scale()) as f64;
    Ok(match to {
        Primitive::Boolean => Constant::Boolean(!value.is_zero()),
        Primitive::Decimal => Constant::Decimal(value),
        Primitive::Single => Constant::Single(double as f32),
        Primitive::Double => Constant::Double(double),
        _ => from_integer(value.round().mantissa(), to)?,
    })
}

fn from_floating(value: f64, to: Primitive) -> Result<Constant, FoldError> {
    Ok(match to {
        Primitive::Boolean => Constant::Boolean(value != 0.0),
        Primitive::Single => Constant::Single(value as f32),
        Primitive::Double => Constant::Double(value),
        // Roslyn's range check lets NaN through for the signed types.
        _ if value.is_nan() && to.is_integral() && !to.is_unsigned() => Constant::Integer(0),
        _ if !value.is_finite() => return Err(FoldError::Overflow),
        Primitive::Decimal => Constant::Decimal(to_decimal(value).ok_or(FoldError::Overflow)?),
        _ => from_integer(value.round_ties_even() as i128, to)?,
    })
}

/// Keeps the digits that a Double is good for. Roslyn does so even for a Single, unlike .NET.
fn to_decimal(value: f64) -> Option<Decimal> {
    const DIGITS: usize = 15;
    let scientific = format!("{value:.*e}", DIGITS - 1);
    let (significand, exponent) = scientific.split_once('e')?;
    let mantissa: i128 = significand.replace('.', "").parse().ok()?;
    let scale = DIGITS as i32 - 1 - exponent.parse::<i32>().ok()?;
    let decimal = match u32::try_from(scale) {
        Ok(0..=Decimal::MAX_SCALE) => Decimal::from_i128_with_scale(mantissa, scale.unsigned_abs()),
        Ok(_) => format!("{value:.28}").parse().ok()?,
        Err(_) => {
            let whole = mantissa.checked_mul(10_i128.checked_pow(scale.unsigned_abs())?)?;
            Decimal::try_from_i128_with_scale(whole, 0).ok()?
        }
    };
    Some(decimal.normalize())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn converted(value: Constant, to: Primitive) -> Result<Constant, FoldError> {
        convert(&value, to).map(Option::unwrap)
    }

    #[test]
    fn halves_round_to_even() {
        let rounded = [2.5, 3.5, -0.5].map(|x| converted(Constant::Double(x), Primitive::Integer));
        assert_eq!(rounded, [2, 4, 0].map(|n| Ok(Constant::Integer(n))));
        assert_eq!(converted(Constant::Double(255.5), Primitive::Byte), Err(FoldError::Overflow));
    }

    #[test]
    fn true_has_every_bit_set() {
        assert_eq!(converted(Constant::Boolean(true), Primitive::Byte), Ok(Constant::Integer(255)));
        assert_eq!(
            converted(Constant::Boolean(true), Primitive::Double),
            Ok(Constant::Double(-1.0))
        );
    }

    #[test]
    fn a_decimal_keeps_the_digits_that_were_meant() {
        let shown = |value| to_decimal(value).map(|decimal| decimal.to_string());
        assert_eq!(shown(0.1 + 0.2).unwrap(), "0.3");
        assert_eq!(shown(f64::from(0.1_f32)).unwrap(), "0.100000001490116");
        assert_eq!(shown(1e20).unwrap(), "100000000000000000000");
        assert_eq!(shown(1e-40).unwrap(), "0");
        assert_eq!(shown(1e29), None);
    }
}
