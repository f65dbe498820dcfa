//! VB's conversions, between types that are known only at run time.

use super::members::Kind;
use super::{Call, Catalog, Member};
use crate::ops::change_type;
use crate::prelude::*;

/// From best to worst.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fit {
    Identity,
    Widening,
    Narrowing,
    None,
}

/// Each widens to those after it, except that a signed type never widens to an unsigned one.
const NUMBERS: [TypeCode; 11] = [
    TypeCode::S_BYTE,
    TypeCode::BYTE,
    TypeCode::INT16,
    TypeCode::U_INT16,
    TypeCode::INT32,
    TypeCode::U_INT32,
    TypeCode::INT64,
    TypeCode::U_INT64,
    TypeCode::DECIMAL,
    TypeCode::SINGLE,
    TypeCode::DOUBLE,
];

fn rank(code: TypeCode) -> Option<usize> {
    NUMBERS.iter().position(|&number| number == code)
}

fn is_unsigned(code: TypeCode) -> bool {
    matches!(code, TypeCode::BYTE | TypeCode::U_INT16 | TypeCode::U_INT32 | TypeCode::U_INT64)
}

fn is_char_array(ty: &TypeInfo) -> bool {
    ty == Array::<Char>::TYPE
}

/// Of two numeric types, the one that overload resolution prefers comes first.
pub(super) fn numeric_preference(ty: &TypeInfo) -> Option<usize> {
    let rank = rank(ty.type_code()).filter(|_| ty.underlying().is_none())?;
    // Byte goes before SByte.
    Some(if rank < 2 { 1 - rank } else { rank })
}

fn built_in(from: &TypeInfo, to: &TypeInfo) -> Fit {
    let (source, target) = (from.type_code(), to.type_code());
    if from == to {
        Fit::Identity
    } else if from.is_assignable_to(to) || (is_char_array(from) && target == TypeCode::STRING) {
        Fit::Widening
    } else if source != TypeCode::OBJECT && target != TypeCode::OBJECT {
        let fit = primitive(source, target);
        if to.underlying().is_some() { fit.max(Fit::Narrowing) } else { fit }
    } else if to.is_assignable_to(from) || (source == TypeCode::STRING && is_char_array(to)) {
        Fit::Narrowing
    } else {
        Fit::None
    }
}

fn primitive(from: TypeCode, to: TypeCode) -> Fit {
    let is_number = |code| code == TypeCode::BOOLEAN || rank(code).is_some();
    match (rank(from), rank(to)) {
        (Some(low), Some(high)) if low <= high && (is_unsigned(from) || !is_unsigned(to)) => {
            Fit::Widening
        }
        _ if from == TypeCode::CHAR && to == TypeCode::STRING => Fit::Widening,
        _ if from == TypeCode::DB_NULL || to == TypeCode::DB_NULL => Fit::None,
        _ if from == TypeCode::STRING || to == TypeCode::STRING => Fit::Narrowing,
        _ if is_number(from) && is_number(to) => Fit::Narrowing,
        _ => Fit::None,
    }
}

impl Catalog {
    pub(super) fn classify(&self, from: &TypeInfo, to: &TypeInfo) -> Fit {
        match built_in(from, to) {
            Fit::None => self.user_defined(from, to).map_or(Fit::None, |(fit, _)| fit),
            fit => fit,
        }
    }

    fn user_defined(&self, from: &TypeInfo, to: &TypeInfo) -> Option<(Fit, &'static Member)> {
        let usable = self.conversions.iter().filter_map(|operator| {
            let (fit, result) = match operator.kind {
                Kind::Widening(result) => (Fit::Widening, result),
                Kind::Narrowing(result) => (Fit::Narrowing, result),
                _ => return None,
            };
            let (before, after) = (built_in(from, operator.owner), built_in(result, to));
            let fit = fit.max(before).max(after);
            (fit != Fit::None).then_some(((fit, before, after), operator))
        });
        usable.min_by_key(|(fits, _)| *fits).map(|((fit, ..), operator)| (fit, operator))
    }

    /// `CType(value, to)`. A value that does not fit a reference type is left for the cast to refuse.
    pub(super) fn convert(&self, value: &Object, to: &'static TypeInfo) -> Object {
        if value.is_nothing() || value.type_info().is_assignable_to(to) {
            return value.copy_value();
        }
        if built_in(value.type_info(), to) == Fit::None
            && let Some((_, operator)) = self.user_defined(value.type_info(), to)
        {
            let values = [Var::new(self.convert(value, operator.owner))];
            let result = (operator.invoke)(&Call { receiver: &Object::Nothing, values: &values });
            return self.convert(&result, to);
        }
        if is_char_array(to) {
            return value.to_chars().to_object();
        }
        let converted = change_type(value, to.type_code());
        match to.underlying() {
            Some(_) => Enum::from_number(&Type::from_info(to), &converted),
            None => converted,
        }
    }
}
