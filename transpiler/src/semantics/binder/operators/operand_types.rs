//! The type in which a built-in operator works, given the primitive types of its operands.

use crate::semantics::bound::{BinaryOp, UnaryOp};
use crate::semantics::conversions::{self, Classification};
use crate::semantics::types::Primitive::{self, *};

pub(super) fn unary(op: UnaryOp, operand: Primitive) -> Option<Primitive> {
    match (op, operand) {
        (UnaryOp::Not, Boolean) => Some(Boolean),
        (UnaryOp::Not, _) => integral(operand, operand),
        (UnaryOp::Plus, _) => arithmetic(operand, operand),
        (UnaryOp::Negate, _) if operand.is_unsigned() => arithmetic(operand, SByte),
        (UnaryOp::Negate, _) => arithmetic(operand, operand),
    }
}

/// For a shift, that of the left operand. `+` on String is `&`.
pub(super) fn binary(op: BinaryOp, left: Primitive, right: Primitive) -> Option<Primitive> {
    match op {
        BinaryOp::Concatenate | BinaryOp::Like => Some(String),
        BinaryOp::Add => match (left, right) {
            (String | Char, String | Char) | (String | Date, String | Date) => Some(String),
            _ => arithmetic(left, right),
        },
        BinaryOp::Subtract | BinaryOp::Multiply | BinaryOp::Modulo => arithmetic(left, right),
        BinaryOp::Divide => division(left, right),
        BinaryOp::Power => arithmetic(left, right).map(|_| Double),
        BinaryOp::IntegerDivide => integral(left, right),
        BinaryOp::ShiftLeft | BinaryOp::ShiftRight => integral(left, left),
        BinaryOp::And | BinaryOp::Or | BinaryOp::Xor => match (left, right) {
            (Boolean, Boolean | String) | (String, Boolean) => Some(Boolean),
            _ => integral(left, right),
        },
        BinaryOp::AndAlso | BinaryOp::OrElse => arithmetic(left, right).map(|_| Boolean),
        BinaryOp::Equal
        | BinaryOp::NotEqual
        | BinaryOp::Less
        | BinaryOp::LessOrEqual
        | BinaryOp::Greater
        | BinaryOp::GreaterOrEqual => comparison(left, right),
        BinaryOp::Is | BinaryOp::IsNot => None,
    }
}

/// The narrowest numeric type that both widen to. Boolean counts as SByte, and String as Double.
fn arithmetic(left: Primitive, right: Primitive) -> Option<Primitive> {
    if (left, right) == (Boolean, Boolean) {
        return Some(Short);
    }
    let as_number = |operand| match operand {
        Boolean => SByte,
        String => Double,
        _ => operand,
    };
    let fits = |operand, ty| {
        let class = conversions::primitive(as_number(operand), ty);
        class.is_some_and(|class| class != Classification::Narrowing)
    };
    Primitive::ALL.into_iter().find(|&ty| ty.is_numeric() && fits(left, ty) && fits(right, ty))
}

fn integral(left: Primitive, right: Primitive) -> Option<Primitive> {
    arithmetic(left, right).map(|ty| if ty.is_integral() { ty } else { Long })
}

/// Whole numbers divide as Doubles, even those that would be added as Decimals.
fn division(left: Primitive, right: Primitive) -> Option<Primitive> {
    let ty = arithmetic(left, right)?;
    Some(if !ty.is_integral() && (ty == left || ty == right) { ty } else { Double })
}

fn comparison(left: Primitive, right: Primitive) -> Option<Primitive> {
    match (left, right) {
        _ if left == right => Some(left),
        (Char, String) | (String, Char) => Some(String),
        (other @ (Boolean | Date), String) | (String, other @ (Boolean | Date)) => Some(other),
        _ => arithmetic(left, right),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn mixed_signs_need_a_wider_type() {
        assert_eq!(binary(BinaryOp::Add, Byte, SByte), Some(Short));
        assert_eq!(binary(BinaryOp::Add, ULong, Integer), Some(Decimal));
        assert_eq!(binary(BinaryOp::Divide, ULong, Integer), Some(Double));
        assert_eq!(binary(BinaryOp::And, ULong, Integer), Some(Long));
        assert_eq!(unary(UnaryOp::Negate, UInteger), Some(Long));
    }

    #[test]
    fn a_string_takes_after_the_other_operand() {
        assert_eq!(binary(BinaryOp::Add, String, Integer), Some(Double));
        assert_eq!(binary(BinaryOp::Add, String, Char), Some(String));
        assert_eq!(binary(BinaryOp::Less, Date, String), Some(Date));
        assert_eq!(binary(BinaryOp::Or, String, Boolean), Some(Boolean));
        assert_eq!(binary(BinaryOp::Equal, Char, Integer), None);
    }
}
