//! Operators on constants. Overflow is an error even where the project turns integer checks off.

use std::cmp::Ordering;

use rust_decimal::Decimal;

use super::conversions::{from_integer, wrap};
use super::{FoldError, Folded};
use crate::project::CompareMode;
use crate::semantics::bound::{BinaryOp, UnaryOp};
use crate::semantics::constant::Constant;
use crate::semantics::types::Primitive;

pub fn unary(op: UnaryOp, value: &Constant, ty: Primitive) -> Folded {
    Ok(Some(match (op, value) {
        (UnaryOp::Plus, _) => value.clone(),
        (UnaryOp::Not, Constant::Boolean(value)) => Constant::Boolean(!value),
        (UnaryOp::Not, Constant::Integer(value)) => Constant::Integer(wrap(!value, ty)),
        (UnaryOp::Negate, Constant::Integer(value)) => from_integer(-value, ty)?,
        (UnaryOp::Negate, Constant::Decimal(value)) => Constant::Decimal(-value),
        (UnaryOp::Negate, Constant::Single(value)) => Constant::Single(-value),
        (UnaryOp::Negate, Constant::Double(value)) => Constant::Double(-value),
        _ => return Ok(None),
    }))
}

pub fn binary(
    op: BinaryOp,
    (left, right): (&Constant, &Constant),
    ty: Primitive,
    compare: CompareMode,
) -> Folded {
    match (left, right) {
        _ if ty == Primitive::String => Ok(strings(op, text(left), text(right), compare)),
        (Constant::Boolean(left), Constant::Boolean(right)) => Ok(booleans(op, *left, *right)),
        (Constant::Integer(left), Constant::Integer(right)) => integers(op, *left, *right, ty),
        (Constant::Decimal(left), Constant::Decimal(right)) => decimals(op, *left, *right),
        (Constant::Double(left), Constant::Double(right)) => Ok(doubles(op, *left, *right)),
        (Constant::Single(left), Constant::Single(right)) => Ok(singles(op, *left, *right)),
        (Constant::Date(left), Constant::Date(right)) => Ok(comparison(op, left, right)),
        (Constant::Char(left), Constant::Char(right)) => Ok(comparison(op, left, right)),
        _ => Ok(None),
    }
}

fn comparison<T: PartialOrd>(op: BinaryOp, left: T, right: T) -> Option<Constant> {
    let order = left.partial_cmp(&right);
    Some(Constant::Boolean(match op {
        BinaryOp::Equal => order == Some(Ordering::Equal),
        BinaryOp::NotEqual => order != Some(Ordering::Equal),
        BinaryOp::Less => order == Some(Ordering::Less),
        BinaryOp::Greater => order == Some(Ordering::Greater),
        BinaryOp::LessOrEqual => order.is_some_and(Ordering::is_le),
        BinaryOp::GreaterOrEqual => order.is_some_and(Ordering::is_ge),
        _ => return None,
    }))
}

/// Operators take Nothing for "".
fn text(value: &Constant) -> &str {
    if let Constant::String(text) = value { text } else { "" }
}

fn strings(op: BinaryOp, left: &str, right: &str, compare: CompareMode) -> Option<Constant> {
    let units = |text: &str| text.encode_utf16().collect::<Vec<_>>();
    match (op, compare) {
        (BinaryOp::Concatenate, _) => Some(Constant::String([left, right].concat().into())),
        (_, CompareMode::Binary) => comparison(op, units(left), units(right)),
        (_, CompareMode::Text) => None,
    }
}

fn booleans(op: BinaryOp, left: bool, right: bool) -> Option<Constant> {
    match op {
        BinaryOp::And | BinaryOp::AndAlso => Some(Constant::Boolean(left && right)),
        BinaryOp::Or | BinaryOp::OrElse => Some(Constant::Boolean(left || right)),
        BinaryOp::Xor => Some(Constant::Boolean(left != right)),
        // True is -1, and so less than False.
        _ => comparison(op, right, left),
    }
}

fn integers(op: BinaryOp, left: i128, right: i128, ty: Primitive) -> Folded {
    let bits = ty.range().map_or(1, |(least, greatest)| (greatest - least).count_ones());
    let count = right & i128::from(bits - 1);
    let value = match op {
        BinaryOp::Add => left + right,
        BinaryOp::Subtract => left - right,
        BinaryOp::Multiply => left.checked_mul(right).ok_or(FoldError::Overflow)?,
        BinaryOp::IntegerDivide => left.checked_div(right).ok_or(FoldError::DivisionByZero)?,
        BinaryOp::Modulo => left.checked_rem(right).ok_or(FoldError::DivisionByZero)?,
        BinaryOp::ShiftLeft => wrap(left << count, ty),
        BinaryOp::ShiftRight => left >> count,
        BinaryOp::And => left & right,
        BinaryOp::Or => left | right,
        BinaryOp::Xor => left ^ right,
        _ => return Ok(comparison(op, left, right)),
    };
    from_integer(value, ty).map(Some)
}

fn decimals(op: BinaryOp, left: Decimal, right: Decimal) -> Folded {
    let finest = left.scale().max(right.scale());
    let (value, scale) = match op {
        BinaryOp::Divide | BinaryOp::Modulo if right.is_zero() => {
            return Err(FoldError::DivisionByZero);
        }
        BinaryOp::Add => (left.checked_add(right), finest),
        BinaryOp::Subtract => (left.checked_sub(right), finest),
        BinaryOp::Multiply => (left.checked_mul(right), left.scale() + right.scale()),
        BinaryOp::Divide => (left.checked_div(right), left.scale().saturating_sub(right.scale())),
        BinaryOp::Modulo if left.abs() < right.abs() => (Some(left), left.scale()),
        BinaryOp::Modulo => (left.checked_rem(right), finest),
        _ => return Ok(comparison(op, left, right)),
    };
    // Trailing zeros show when a Decimal is printed, so keep as many as .NET does.
    let mut value = value.ok_or(FoldError::Overflow)?.normalize();
    value.rescale(value.scale().max(scale.min(Decimal::MAX_SCALE)));
    Ok(Some(Constant::Decimal(value)))
}

fn doubles(op: BinaryOp, left: f64, right: f64) -> Option<Constant> {
    Some(Constant::Double(match op {
        BinaryOp::Add => left + right,
        BinaryOp::Subtract => left - right,
        BinaryOp::Multiply => left * right,
        BinaryOp::Divide => left / right,
        BinaryOp::Modulo => left % right,
        BinaryOp::Power => left.powf(right),
        _ => return comparison(op, left, right),
    }))
}

/// A Double has enough digits that rounding twice gives the same Single.
fn singles(op: BinaryOp, left: f32, right: f32) -> Option<Constant> {
    match doubles(op, left.into(), right.into())? {
        Constant::Double(value) => Some(Constant::Single(value as f32)),
        comparison => Some(comparison),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn shifts_mask_the_count_and_drop_high_bits() {
        let shifted = |value, count, ty| integers(BinaryOp::ShiftLeft, value, count, ty);
        assert_eq!(shifted(1, 33, Primitive::Integer), Ok(Some(Constant::Integer(2))));
        assert_eq!(shifted(3, 7, Primitive::SByte), Ok(Some(Constant::Integer(-128))));
    }

    #[test]
    fn the_least_integer_has_no_opposite() {
        let quotient = integers(BinaryOp::IntegerDivide, i32::MIN.into(), -1, Primitive::Integer);
        assert_eq!(quotient, Err(FoldError::Overflow));
    }

    #[test]
    fn decimals_keep_their_scale() {
        let shown = |left: &str, op, right: &str| match decimals(
            op,
            left.parse().unwrap(),
            right.parse().unwrap(),
        ) {
            Ok(Some(Constant::Decimal(value))) => value.to_string(),
            other => panic!("{other:?}"),
        };
        assert_eq!(shown("0.00", BinaryOp::Add, "1"), "1.00");
        assert_eq!(shown("1.50", BinaryOp::Multiply, "2.0"), "3.000");
        assert_eq!(shown("10", BinaryOp::Divide, "4"), "2.5");
        assert_eq!(shown("5.00", BinaryOp::Divide, "2"), "2.50");
    }
}
