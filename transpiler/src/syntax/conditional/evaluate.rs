//! Evaluates the expressions of `#If` and `#Const`, where a name never defined is `Nothing`.

use std::cmp::Ordering;
use std::rc::Rc;

use super::Defines;
use crate::source::Span;
use crate::syntax::ast::{BinaryOp, Expr, ExprKind, Literal, PredefinedType, TypeKind, UnaryOp};
use crate::syntax::mistakes::{self, Mistake};

#[derive(Clone, Debug)]
pub enum Value {
    Nothing,
    Boolean(bool),
    Integer(i128),
    Real(f64),
    Text(Rc<str>),
    Date(i64),
}

type Outcome<V = Value> = Result<V, &'static Mistake>;

pub fn evaluate(expr: &Expr, constants: &Defines) -> Result<Value, (&'static Mistake, Span)> {
    let value_of = |operand: &Expr| evaluate(operand, constants);
    let outcome = match &expr.kind {
        ExprKind::Literal(literal) => Ok(Value::from(literal)),
        ExprKind::Name(name) if name.type_arguments.is_empty() => {
            Ok(constants.0.get(&name.identifier.name).cloned().unwrap_or(Value::Nothing))
        }
        ExprKind::Parenthesized(inner) => Ok(value_of(inner)?),
        ExprKind::Unary { op, operand } => unary(*op, &value_of(operand)?),
        ExprKind::Binary { op, left, right } => binary(*op, &value_of(left)?, &value_of(right)?),
        ExprKind::PredefinedCast { ty, operand } => convert(value_of(operand)?, *ty),
        ExprKind::Cast { operand, ty, .. } => match ty.kind {
            TypeKind::Predefined(ty) => convert(value_of(operand)?, ty),
            _ => Err(&mistakes::BAD_CONDITIONAL_EXPRESSION),
        },
        ExprKind::Conditional { condition, when_true, when_false } => {
            Ok(value_of(if value_of(condition)?.is_set() { when_true } else { when_false })?)
        }
        ExprKind::Coalesce { value, fallback } => match value_of(value)? {
            Value::Nothing => Ok(value_of(fallback)?),
            value => Ok(value),
        },
        ExprKind::Error => Ok(Value::Nothing),
        _ => Err(&mistakes::BAD_CONDITIONAL_EXPRESSION),
    };
    outcome.map_err(|mistake| (mistake, expr.span))
}

impl From<&Literal> for Value {
    fn from(literal: &Literal) -> Value {
        match *literal {
            Literal::Nothing => Value::Nothing,
            Literal::Boolean(value) => Value::Boolean(value),
            Literal::Short(value) => Value::Integer(value.into()),
            Literal::UShort(value) => Value::Integer(value.into()),
            Literal::Integer(value) => Value::Integer(value.into()),
            Literal::UInteger(value) => Value::Integer(value.into()),
            Literal::Long(value) => Value::Integer(value.into()),
            Literal::ULong(value) => Value::Integer(value.into()),
            Literal::Single(value) => Value::Real(value.into()),
            Literal::Double(value) => Value::Real(value),
            Literal::Decimal(value) => Value::Real(value.try_into().unwrap_or_default()),
            Literal::Date(ticks) => Value::Date(ticks),
            Literal::Char(unit) => Value::Text(String::from_utf16_lossy(&[unit]).into()),
            Literal::String(ref text) => Value::Text(text.clone()),
        }
    }
}

impl Value {
    /// Neither `Nothing`, `False` nor zero.
    pub fn is_set(&self) -> bool {
        self.real() != Some(0.0)
    }

    fn real(&self) -> Option<f64> {
        match *self {
            Value::Nothing | Value::Boolean(false) => Some(0.0),
            Value::Boolean(true) => Some(-1.0),
            Value::Integer(value) => Some(value as f64),
            Value::Real(value) => Some(value),
            Value::Text(_) | Value::Date(_) => None,
        }
    }

    fn to_real(&self) -> Outcome<f64> {
        self.real().ok_or(&mistakes::CONDITIONAL_NOT_CONSTANT)
    }

    fn to_integer(&self) -> Outcome<i128> {
        match *self {
            Value::Integer(value) => Ok(value),
            _ => Ok(self.to_real()?.round_ties_even() as i128),
        }
    }

    fn to_text(&self) -> Outcome<&str> {
        match self {
            Value::Nothing => Ok(""),
            Value::Text(text) => Ok(text),
            _ => Err(&mistakes::CONDITIONAL_NOT_CONSTANT),
        }
    }

    fn is_logical(&self) -> bool {
        matches!(self, Value::Boolean(_) | Value::Nothing)
    }
}

fn convert(value: Value, ty: PredefinedType) -> Outcome {
    use PredefinedType as P;
    match (ty, &value) {
        (P::Object, _) | (P::Date, Value::Date(_)) => Ok(value),
        (P::Date, _) => Err(&mistakes::CONDITIONAL_NOT_CONSTANT),
        (P::Boolean, _) => Ok(Value::Boolean(value.to_real()? != 0.0)),
        (P::Single | P::Double | P::Decimal, _) => value.to_real().map(Value::Real),
        (P::Char | P::String, _) => Ok(Value::Text(value.to_text()?.into())),
        _ => value.to_integer().map(Value::Integer),
    }
}

fn unary(op: UnaryOp, operand: &Value) -> Outcome {
    match op {
        UnaryOp::Not if operand.is_logical() => Ok(Value::Boolean(!operand.is_set())),
        UnaryOp::Not => Ok(Value::Integer(!operand.to_integer()?)),
        UnaryOp::Plus => binary(BinaryOp::Add, &Value::Integer(0), operand),
        UnaryOp::Negate => binary(BinaryOp::Subtract, &Value::Integer(0), operand),
    }
}

fn binary(op: BinaryOp, left: &Value, right: &Value) -> Outcome {
    use BinaryOp as B;
    let either = |is_kind: fn(&Value) -> bool| is_kind(left) || is_kind(right);
    let holds = |test: fn(Ordering) -> bool| Ok(Value::Boolean(test(compare(left, right)?)));
    let reals =
        |apply: fn(f64, f64) -> f64| Ok(Value::Real(apply(left.to_real()?, right.to_real()?)));
    let is_real = either(|value| matches!(value, Value::Real(_)));
    match op {
        B::Equal => holds(Ordering::is_eq),
        B::NotEqual => holds(Ordering::is_ne),
        B::Less => holds(Ordering::is_lt),
        B::LessOrEqual => holds(Ordering::is_le),
        B::Greater => holds(Ordering::is_gt),
        B::GreaterOrEqual => holds(Ordering::is_ge),
        B::AndAlso => Ok(Value::Boolean(left.to_real()? != 0.0 && right.to_real()? != 0.0)),
        B::OrElse => Ok(Value::Boolean(left.to_real()? != 0.0 || right.to_real()? != 0.0)),
        B::And | B::Or | B::Xor if left.is_logical() && right.is_logical() => {
            Ok(Value::Boolean(integral(op, left.to_integer()?, right.to_integer()?)?.is_set()))
        }
        B::Add if either(|value| matches!(value, Value::Text(_))) => concatenate(left, right),
        B::Concatenate => concatenate(left, right),
        B::Add if is_real => reals(|left, right| left + right),
        B::Subtract if is_real => reals(|left, right| left - right),
        B::Multiply if is_real => reals(|left, right| left * right),
        B::Modulo if is_real => reals(|left, right| left % right),
        B::Divide => reals(|left, right| left / right),
        B::Power => reals(f64::powf),
        _ => integral(op, left.to_integer()?, right.to_integer()?),
    }
}

fn concatenate(left: &Value, right: &Value) -> Outcome {
    Ok(Value::Text([left.to_text()?, right.to_text()?].concat().into()))
}

fn compare(left: &Value, right: &Value) -> Outcome<Ordering> {
    Ok(match (left, right) {
        (Value::Integer(left), Value::Integer(right)) => left.cmp(right),
        (Value::Date(left), Value::Date(right)) => left.cmp(right),
        (Value::Text(_), _) | (_, Value::Text(_)) => {
            left.to_text()?.to_lowercase().cmp(&right.to_text()?.to_lowercase())
        }
        _ => left.to_real()?.partial_cmp(&right.to_real()?).unwrap_or(Ordering::Less),
    })
}

fn integral(op: BinaryOp, left: i128, right: i128) -> Outcome {
    let result = match op {
        BinaryOp::IntegerDivide | BinaryOp::Modulo if right == 0 => {
            return Err(&mistakes::CONDITIONAL_DIVISION_BY_ZERO);
        }
        BinaryOp::Add => left.checked_add(right),
        BinaryOp::Subtract => left.checked_sub(right),
        BinaryOp::Multiply => left.checked_mul(right),
        BinaryOp::IntegerDivide => left.checked_div(right),
        BinaryOp::Modulo => left.checked_rem(right),
        BinaryOp::ShiftLeft => Some(left << (right & 63)),
        BinaryOp::ShiftRight => Some(left >> (right & 63)),
        BinaryOp::And => Some(left & right),
        BinaryOp::Or => Some(left | right),
        BinaryOp::Xor => Some(left ^ right),
        _ => return Err(&mistakes::BAD_CONDITIONAL_EXPRESSION),
    };
    result.map(Value::Integer).ok_or(&mistakes::CONDITIONAL_OVERFLOW)
}
