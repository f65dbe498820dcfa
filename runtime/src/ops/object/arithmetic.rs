//! Arithmetic and concatenation on Object. A result that overflows moves to a wider type.

use super::operands::{CommonPair, Numeric, Operator, as_text, is_db_null};
use crate::control::catch;
use crate::prelude::*;

/// The operators that keep the type of their operands.
#[derive(Clone, Copy, PartialEq)]
enum Operation {
    Add,
    Subtract,
    Multiply,
    Modulo,
}

impl Operation {
    fn operator(self) -> Operator {
        match self {
            Operation::Add => Operator("+", "op_Addition"),
            Operation::Subtract => Operator("-", "op_Subtraction"),
            Operation::Multiply => Operator("*", "op_Multiply"),
            Operation::Modulo => Operator("Mod", "op_Modulus"),
        }
    }

    /// Answers the commonest pairs of types at once.
    #[inline(always)]
    fn apply(self, left: &Object, right: &Object) -> Object {
        match CommonPair::of(left, right) {
            Some(CommonPair::Integers(a, b))
                if let Some(result) = self.on_longs(a.into(), b.into()) =>
            {
                i32::try_from(result).map_or(Object::Long(result), Object::Integer)
            }
            Some(CommonPair::Longs(a, b)) if let Some(result) = self.on_longs(a, b) => {
                Object::Long(result)
            }
            Some(CommonPair::Doubles(a, b)) => Object::Double(self.on_doubles(a, b)),
            _ => self.apply_to_any(left, right),
        }
    }

    #[inline(always)]
    fn on_longs(self, a: i64, b: i64) -> Option<i64> {
        match self {
            Operation::Add => a.checked_add(b),
            Operation::Subtract => a.checked_sub(b),
            Operation::Multiply => a.checked_mul(b),
            Operation::Modulo => a.checked_rem(b),
        }
    }

    #[inline(always)]
    fn on_doubles(self, a: f64, b: f64) -> f64 {
        match self {
            Operation::Add => a + b,
            Operation::Subtract => a - b,
            Operation::Multiply => a * b,
            Operation::Modulo => remainder(a, b),
        }
    }

    fn apply_to_any(self, left: &Object, right: &Object) -> Object {
        if let Operation::Add = self
            && let Some(joined) = joined_text(left, right)
        {
            return Object::String(joined);
        }
        let Some(numeric) = Numeric::common(left, right) else {
            return self.operator().user_defined(&[left, right]);
        };
        let in_double = || Object::Double(self.on_doubles(left.to_f64(), right.to_f64()));
        match numeric {
            Numeric::Double => in_double(),
            Numeric::Single => {
                let (a, b) = (left.to_f32().into(), right.to_f32().into());
                single_unless_too_large(self.on_doubles(a, b))
            }
            Numeric::Decimal
                if self == Operation::Multiply && (left.is_nothing() || right.is_nothing()) =>
            {
                Object::Decimal(Decimal::ZERO)
            }
            Numeric::Decimal => self
                .on_decimals(left.to_decimal(), right.to_decimal())
                .map_or_else(in_double, Object::Decimal),
            _ => self
                .on_wholes(numeric.whole(left), numeric.whole(right))
                .map_or_else(in_double, |result| numeric.fitted(result)),
        }
    }

    fn on_wholes(self, a: i128, b: i128) -> Option<i128> {
        match self {
            Operation::Add => Some(a + b),
            Operation::Subtract => Some(a - b),
            Operation::Multiply => a.checked_mul(b),
            Operation::Modulo => Some(a.checked_rem(b).unwrap_or_else(|| fail::divide_by_zero())),
        }
    }

    /// `None` on overflow.
    fn on_decimals(self, a: Decimal, b: Decimal) -> Option<Decimal> {
        match self {
            Operation::Add => catch(|| a + b).ok(),
            Operation::Subtract => catch(|| a - b).ok(),
            Operation::Multiply => catch(|| a * b).ok(),
            Operation::Modulo => Some(a % b),
        }
    }
}

/// The sum of two operands that are both text of some kind.
fn joined_text(left: &Object, right: &Object) -> Option<Str> {
    match (left, right) {
        (Object::Date(_), Object::Date(_) | Object::String(_))
        | (Object::String(_), Object::Date(_)) => Some(text![left.to_text(), right.to_text()]),
        (Object::Date(date), Object::Nothing) | (Object::Nothing, Object::Date(date)) => {
            Some(text![Date::default(), date])
        }
        (Object::Char(character), Object::Nothing) => Some(text![character, "\0"]),
        (Object::Nothing, Object::Char(character)) => Some(text!["\0", character]),
        (Object::String(text), other) | (other, Object::String(text))
            if other.is_nothing() || is_db_null(other) =>
        {
            Some(text.clone())
        }
        _ => Some(text![as_text(left)?, as_text(right)?]),
    }
}

/// `a % b`, by integer division where that is exact: it is far quicker than the C library.
#[inline]
fn remainder(a: f64, b: f64) -> f64 {
    let (whole_a, whole_b) = (a as i32, b as i32);
    if whole_a > 0 && whole_b > 0 && f64::from(whole_a) == a && f64::from(whole_b) == b {
        return (whole_a % whole_b).into();
    }
    a % b
}

fn single_unless_too_large(result: f64) -> Object {
    let narrowed = result as f32;
    let overflows = narrowed.is_infinite() && result.is_finite();
    if overflows { Object::Double(result) } else { Object::Single(narrowed) }
}

impl Object {
    pub fn plus(&self, other: &Object) -> Object {
        Operation::Add.apply(self, other)
    }

    pub fn minus(&self, other: &Object) -> Object {
        Operation::Subtract.apply(self, other)
    }

    pub fn times(&self, other: &Object) -> Object {
        Operation::Multiply.apply(self, other)
    }

    pub fn modulo(&self, other: &Object) -> Object {
        Operation::Modulo.apply(self, other)
    }

    /// The `/` operator.
    pub fn divided_by(&self, other: &Object) -> Object {
        let has_decimal =
            matches!((self, other), (Object::Decimal(_), _) | (_, Object::Decimal(_)));
        match Numeric::common(self, other) {
            Some(Numeric::Decimal) if has_decimal => {
                let (a, b) = (self.to_decimal(), other.to_decimal());
                if b.is_zero() {
                    fail::divide_by_zero();
                }
                catch(|| a / b)
                    .map_or_else(|_| Object::Single(a.to_f32() / b.to_f32()), Object::Decimal)
            }
            Some(Numeric::Single) => match self.to_f32() / other.to_f32() {
                quotient if quotient.is_infinite() && self.to_f32().is_finite() => {
                    Object::Double(f64::from(self.to_f32()) / f64::from(other.to_f32()))
                }
                quotient => Object::Single(quotient),
            },
            Some(_) => Object::Double(self.to_f64() / other.to_f64()),
            None => Operator("/", "op_Division").user_defined(&[self, other]),
        }
    }

    /// The `\` operator.
    pub fn quotient(&self, other: &Object) -> Object {
        match Numeric::common(self, other).map(Numeric::integral) {
            Some(Numeric::ULong) => Object::ULong(self.to_u64().quotient(other.to_u64())),
            Some(numeric) => numeric.fitted(self.to_i64().quotient(other.to_i64()).into()),
            None => Operator("\\", "op_IntegerDivision").user_defined(&[self, other]),
        }
    }

    pub fn power(&self, other: &Object) -> Object {
        match Numeric::common(self, other) {
            Some(_) => Object::Double(self.to_f64().powf(other.to_f64())),
            None => Operator("^", "op_Exponent").user_defined(&[self, other]),
        }
    }

    pub fn negated(&self) -> Object {
        match Numeric::of(self) {
            Some(Numeric::Double) => Object::Double(-self.to_f64()),
            Some(Numeric::Single) => Object::Single(-self.to_f32()),
            Some(Numeric::Decimal) => Object::Decimal(-self.to_decimal()),
            Some(numeric) => {
                let signed = if numeric.is_unsigned() { numeric.next_signed() } else { numeric };
                signed.fitted(-numeric.whole(self))
            }
            None => Operator("-", "op_UnaryNegation").user_defined(&[self]),
        }
    }

    pub fn unary_plus(&self) -> Object {
        match Numeric::of(self) {
            Some(numeric) => numeric.convert(self),
            None => Operator("+", "op_UnaryPlus").user_defined(&[self]),
        }
    }

    /// The `&` operator.
    pub fn concatenated(&self, other: &Object) -> Object {
        let text_of = |operand: &Object| match operand {
            Object::Reference(_) if is_db_null(operand) => Some(Str::NOTHING),
            Object::Reference(_) => as_text(operand),
            _ => Some(operand.to_text()),
        };
        match (text_of(self), text_of(other)) {
            _ if is_db_null(self) && is_db_null(other) => self.clone(),
            (Some(left), Some(right)) => Object::String(text![left, right]),
            _ => Operator("&", "op_Concatenate").user_defined(&[self, other]),
        }
    }
}
