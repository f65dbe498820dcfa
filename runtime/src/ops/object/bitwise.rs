//! `And`, `Or`, `Xor`, `Not` and the shifts on Object.

use super::operands::{Numeric, Operator};
use crate::prelude::*;

impl Object {
    pub fn and(&self, other: &Object) -> Object {
        self.combined(other, Operator("And", "op_BitwiseAnd"), |a, b| a & b)
    }

    pub fn or(&self, other: &Object) -> Object {
        self.combined(other, Operator("Or", "op_BitwiseOr"), |a, b| a | b)
    }

    pub fn xor(&self, other: &Object) -> Object {
        self.combined(other, Operator("Xor", "op_ExclusiveOr"), |a, b| a ^ b)
    }

    fn combined(&self, other: &Object, operator: Operator, bits: fn(i128, i128) -> i128) -> Object {
        let Some(numeric) = Numeric::common(self, other).map(Numeric::integral) else {
            return operator.user_defined(&[self, other]);
        };
        let result = || numeric.fitted(bits(numeric.whole(self), numeric.whole(other)));
        match (self, other) {
            (Object::Boolean(_), Object::Boolean(_) | Object::String(_) | Object::Nothing)
            | (Object::String(_) | Object::Nothing, Object::Boolean(_)) => {
                Object::Boolean(bits(self.to_bool().into(), other.to_bool().into()) != 0)
            }
            (Object::Enum(_), Object::Enum(_)) if self.type_info() == other.type_info() => {
                self.with_number(result())
            }
            (Object::Enum(_), Object::Nothing) => self.with_number(result()),
            (Object::Nothing, Object::Enum(_)) => other.with_number(result()),
            _ => result(),
        }
    }

    pub fn not(&self) -> Object {
        if let Object::Boolean(value) = self {
            return Object::Boolean(!value);
        }
        let Some(numeric) = Numeric::of(self).map(Numeric::integral) else {
            return Operator("Not", "op_OnesComplement").user_defined(&[self]);
        };
        self.with_number(match numeric.convert(self) {
            Object::Byte(value) => Object::Byte(!value),
            Object::UShort(value) => Object::UShort(!value),
            Object::UInteger(value) => Object::UInteger(!value),
            Object::ULong(value) => Object::ULong(!value),
            signed => numeric.fitted(!numeric.whole(&signed)),
        })
    }

    pub fn shift_left(&self, count: &Object) -> Object {
        self.shifted(count, Direction::Left)
    }

    pub fn shift_right(&self, count: &Object) -> Object {
        self.shifted(count, Direction::Right)
    }

    fn shifted(&self, count: &Object, direction: Direction) -> Object {
        let numeric = Numeric::of(self).filter(|_| !matches!(count, Object::Reference(_)));
        let Some(numeric) = numeric.map(Numeric::integral) else {
            return direction.operator().user_defined(&[self, count]);
        };
        let (value, count) = (numeric.convert(self), count.to_i32());
        match value {
            Object::SByte(value) => Object::SByte(direction.shift(value, count)),
            Object::Byte(value) => Object::Byte(direction.shift(value, count)),
            Object::Short(value) => Object::Short(direction.shift(value, count)),
            Object::UShort(value) => Object::UShort(direction.shift(value, count)),
            Object::Integer(value) => Object::Integer(direction.shift(value, count)),
            Object::UInteger(value) => Object::UInteger(direction.shift(value, count)),
            Object::ULong(value) => Object::ULong(direction.shift(value, count)),
            _ => Object::Long(direction.shift(value.to_i64(), count)),
        }
    }
}

#[derive(Clone, Copy)]
enum Direction {
    Left,
    Right,
}

impl Direction {
    fn operator(self) -> Operator {
        match self {
            Direction::Left => Operator("<<", "op_LeftShift"),
            Direction::Right => Operator(">>", "op_RightShift"),
        }
    }

    fn shift<T: crate::ops::Integer>(self, value: T, count: i32) -> T {
        match self {
            Direction::Left => value.shift_left(count),
            Direction::Right => value.shift_right(count),
        }
    }
}
