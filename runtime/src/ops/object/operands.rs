//! Decides in which type an operator on Object works, and what happens if there is none.

use crate::basic::{DBNull, friendly_name};
use crate::late;
use crate::ops::from_text::excerpt;
use crate::prelude::*;
use crate::time::TimeSpan;

/// The numeric types, each before all those that it widens to.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Numeric {
    SByte,
    Byte,
    Short,
    UShort,
    Integer,
    UInteger,
    Long,
    ULong,
    Decimal,
    Single,
    Double,
}

impl Numeric {
    /// The type in which arithmetic on one operand works.
    pub fn of(operand: &Object) -> Option<Numeric> {
        Numeric::common(operand, operand)
    }

    /// The type in which arithmetic on both operands works.
    pub fn common(left: &Object, right: &Object) -> Option<Numeric> {
        match (left, right) {
            (Object::Nothing, Object::Nothing) => Some(Numeric::Integer),
            (Object::Nothing, other) | (other, Object::Nothing) => Numeric::of(other),
            (Object::Boolean(_), Object::Boolean(_)) => Some(Numeric::Short),
            _ => Some(Numeric::holding(left)?.joined(Numeric::holding(right)?)),
        }
    }

    /// The narrowest type that holds every value of the operand's type.
    fn holding(operand: &Object) -> Option<Numeric> {
        Some(match operand {
            Object::Boolean(_) | Object::SByte(_) => Numeric::SByte,
            Object::Byte(_) => Numeric::Byte,
            Object::Short(_) => Numeric::Short,
            Object::UShort(_) => Numeric::UShort,
            Object::Integer(_) => Numeric::Integer,
            Object::UInteger(_) => Numeric::UInteger,
            Object::Long(_) => Numeric::Long,
            Object::ULong(_) => Numeric::ULong,
            Object::Decimal(_) => Numeric::Decimal,
            Object::Single(_) => Numeric::Single,
            Object::Double(_) | Object::String(_) => Numeric::Double,
            Object::Enum(value) => return Numeric::holding(&value.underlying()),
            Object::Nothing | Object::Date(_) | Object::Char(_) | Object::Reference(_) => {
                return None;
            }
        })
    }

    pub fn joined(self, other: Numeric) -> Numeric {
        let (narrow, wide) = (self.min(other), self.max(other));
        if wide.is_unsigned() && !narrow.is_unsigned() { wide.next_signed() } else { wide }
    }

    pub fn is_unsigned(self) -> bool {
        matches!(self, Numeric::Byte | Numeric::UShort | Numeric::UInteger | Numeric::ULong)
    }

    pub fn next_signed(self) -> Numeric {
        match self {
            Numeric::SByte | Numeric::Byte => Numeric::Short,
            Numeric::Short | Numeric::UShort => Numeric::Integer,
            Numeric::Integer | Numeric::UInteger => Numeric::Long,
            Numeric::Long | Numeric::ULong => Numeric::Decimal,
            Numeric::Decimal | Numeric::Single | Numeric::Double => Numeric::Double,
        }
    }

    /// The type for an operator that takes integers only.
    pub fn integral(self) -> Numeric {
        if self > Numeric::ULong { Numeric::Long } else { self }
    }

    /// An operand converted to this integer type.
    pub fn whole(self, operand: &Object) -> i128 {
        if self == Numeric::ULong { operand.to_u64().into() } else { operand.to_i64().into() }
    }

    pub fn convert(self, operand: &Object) -> Object {
        match self {
            Numeric::Decimal => Object::Decimal(operand.to_decimal()),
            Numeric::Single => Object::Single(operand.to_f32()),
            Numeric::Double => Object::Double(operand.to_f64()),
            _ => self.exact(self.whole(operand)).unwrap_or_else(|| fail::overflow()),
        }
    }

    /// `value` in this type if it fits, or else in the next signed type that it does fit.
    pub fn fitted(self, value: i128) -> Object {
        self.exact(value).unwrap_or_else(|| self.next_signed().fitted(value))
    }

    pub fn exact(self, value: i128) -> Option<Object> {
        match self {
            Numeric::SByte => value.try_into().ok().map(Object::SByte),
            Numeric::Byte => value.try_into().ok().map(Object::Byte),
            Numeric::Short => value.try_into().ok().map(Object::Short),
            Numeric::UShort => value.try_into().ok().map(Object::UShort),
            Numeric::Integer => value.try_into().ok().map(Object::Integer),
            Numeric::UInteger => value.try_into().ok().map(Object::UInteger),
            Numeric::Long => value.try_into().ok().map(Object::Long),
            Numeric::ULong => value.try_into().ok().map(Object::ULong),
            Numeric::Decimal => Decimal::from_whole(value).map(Object::Decimal),
            Numeric::Single => Some(Object::Single(value as f32)),
            Numeric::Double => Some(Object::Double(value as f64)),
        }
    }
}

/// Two operands of the commonest types, in the type that an operator works in.
pub(super) enum CommonPair {
    Integers(i32, i32),
    Longs(i64, i64),
    Doubles(f64, f64),
}

impl CommonPair {
    #[inline(always)]
    pub fn of(left: &Object, right: &Object) -> Option<CommonPair> {
        use Object::{Double, Integer, Long};
        Some(match (left, right) {
            (&Integer(a), &Integer(b)) => CommonPair::Integers(a, b),
            (&Long(a), &Integer(b)) => CommonPair::Longs(a, b.into()),
            (&Integer(a), &Long(b)) => CommonPair::Longs(a.into(), b),
            (&Long(a), &Long(b)) => CommonPair::Longs(a, b),
            (&Double(a), &Double(b)) => CommonPair::Doubles(a, b),
            (&Double(a), &Integer(b)) => CommonPair::Doubles(a, b.into()),
            (&Integer(a), &Double(b)) => CommonPair::Doubles(a.into(), b),
            (&Double(a), &Long(b)) => CommonPair::Doubles(a, b as f64),
            (&Long(a), &Double(b)) => CommonPair::Doubles(a as f64, b),
            _ => return None,
        })
    }
}

/// An operator as VB writes it, and as a type that defines it names it.
#[derive(Clone, Copy)]
pub(super) struct Operator(pub &'static str, pub &'static str);

impl Operator {
    /// Applies an operator that is not built in for these operands.
    #[cold]
    pub fn user_defined(self, operands: &[&Object]) -> Object {
        let Operator(symbol, method) = self;
        let result = time_operator(symbol, operands).or_else(|| late::operator(method, operands));
        result.unwrap_or_else(|| {
            let described: Vec<_> = operands.iter().map(|operand| describe(operand)).collect();
            let described = described.join(" and ");
            fail::invalid_cast(&format!("Operator '{symbol}' is not defined for {described}."))
        })
    }
}

/// The operators of Date and TimeSpan, which a program can reach without naming either type.
fn time_operator(symbol: &str, operands: &[&Object]) -> Option<Object> {
    let [left, right] = operands else { return None };
    let span = |operand: &Object| TimeSpan::try_from_object(operand);
    Some(match (symbol, left, right) {
        ("-", Object::Date(left), Object::Date(right)) => left.subtract(*right).to_object(),
        ("+", Object::Date(date), _) => Object::Date(date.add_span(span(right)?)),
        ("-", Object::Date(date), _) => Object::Date(date.subtract_time_span(span(right)?)),
        ("+", ..) => span(left)?.add_span(span(right)?).to_object(),
        ("-", ..) => span(left)?.subtract(span(right)?).to_object(),
        _ => return None,
    })
}

fn describe(operand: &Object) -> String {
    match operand {
        Object::Nothing => "'Nothing'".into(),
        Object::String(text) => format!("string \"{}\"", excerpt(text)),
        _ => format!("type '{}'", friendly_name(operand)),
    }
}

/// The text of a Char, a String or an array of Char.
pub(super) fn as_text(operand: &Object) -> Option<Str> {
    match operand {
        Object::String(text) => Some(text.clone()),
        Object::Char(character) => Some(character.to_text()),
        _ => Array::<Char>::try_from_object(operand).map(|chars| Str::from_chars(&chars)),
    }
}

pub(super) fn is_db_null(operand: &Object) -> bool {
    operand.is_instance::<Ref<DBNull>>()
}
