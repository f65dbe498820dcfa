//! The conversions that the language defines, and the subsets of them that `DirectCast` and
//! `TryCast` make.

use super::Classification::{self, Identity, Narrowing, Widening};
use super::{classify, references};
use crate::semantics::symbols::Symbols;
use crate::semantics::types::{Alias, Primitive, Type};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Builtin {
    pub class: Classification,
    pub route: Route,
}

/// What a conversion does to the value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Route {
    Identity,
    /// Between primitive and enum types, String among them.
    Primitive,
    CharArrayToString,
    StringToCharArray,
    /// The object stays what it is: a reference, boxing, unboxing or type parameter conversion.
    Native,
    /// To or from a nullable, by way of a conversion of its underlying type.
    Nullable,
    /// Element by element.
    Tuple,
    /// From the inferred type of a lambda to a delegate type that can call it.
    Delegate,
}

type Rule = fn(&Symbols, &Type, &Type) -> Option<Classification>;

/// The first that applies decides.
const RULES: [(Route, Rule); 7] = [
    (Route::Primitive, primitive_or_enum),
    (Route::Native, references::native),
    (Route::Delegate, anonymous_delegate),
    (Route::Tuple, tuple),
    (Route::Nullable, nullable),
    (Route::CharArrayToString, |_, from, to| is_text_pair(from, to).then_some(Widening)),
    (Route::StringToCharArray, |_, from, to| is_text_pair(to, from).then_some(Narrowing)),
];

pub fn builtin(symbols: &Symbols, from: &Type, to: &Type) -> Option<Builtin> {
    if from == to || from.is_error() || to.is_error() {
        return Some(Builtin { class: Identity, route: Route::Identity });
    }
    RULES.iter().find_map(|&(route, rule)| Some(Builtin { class: rule(symbols, from, to)?, route }))
}

/// Only what leaves the representation alone, so an enum converts just to types of its own size.
pub fn direct_cast(symbols: &Symbols, from: &Type, to: &Type) -> Option<Builtin> {
    let conversion = builtin(symbols, from, to)?;
    let is_allowed = match conversion.route {
        Route::Identity | Route::Native => true,
        Route::Primitive => symbols.underlying_primitive(from) == symbols.underlying_primitive(to),
        _ => false,
    };
    is_allowed.then_some(conversion)
}

/// Whether `TryCast` may test for `to`, a reference type. A type parameter might be anything.
pub fn try_cast(symbols: &Symbols, from: &Type, to: &Type) -> Option<Classification> {
    if let Some(conversion) = direct_cast(symbols, from, to) {
        return Some(conversion.class);
    }
    let bound = |ty: &Type| match ty {
        Type::Param(_) => symbols.base_type(ty).unwrap_or(Type::Object),
        _ => ty.clone(),
    };
    match (from, to) {
        (Type::Array(from), Type::Array(to)) if from.rank == to.rank => {
            let is_open = |ty: &Type| matches!(ty, Type::Param(_));
            (is_open(&from.element) || is_open(&to.element)).then_some(Narrowing)
        }
        _ => direct_cast(symbols, &bound(from), &bound(to)).map(|_| Narrowing),
    }
}

pub fn primitive(from: Primitive, to: Primitive) -> Option<Classification> {
    use Primitive::{Boolean, Char, String};
    let is_number = |primitive: Primitive| primitive.is_numeric() || primitive == Boolean;
    match (from, to) {
        _ if from == to => Some(Identity),
        (Char, String) => Some(Widening),
        (String, _) | (_, String) => Some(Narrowing),
        _ if from.is_numeric() && to.is_numeric() && holds_every(from, to) => Some(Widening),
        _ => (is_number(from) && is_number(to)).then_some(Narrowing),
    }
}

/// Whether the range of `to` covers that of `from`. Precision may be lost.
fn holds_every(from: Primitive, to: Primitive) -> bool {
    match (from.range(), to.range()) {
        (Some(from), Some(to)) => to.0 <= from.0 && from.1 <= to.1,
        _ => from < to,
    }
}

fn primitive_or_enum(symbols: &Symbols, from: &Type, to: &Type) -> Option<Classification> {
    let class = primitive(symbols.underlying_primitive(from)?, symbols.underlying_primitive(to)?)?;
    Some(if to.as_primitive().is_some() { class.max(Widening) } else { Narrowing })
}

fn is_text_pair(characters: &Type, string: &Type) -> bool {
    *string == Type::STRING && *characters == Type::array(Type::CHAR, 1)
}

fn nullable(symbols: &Symbols, from: &Type, to: &Type) -> Option<Classification> {
    if !from.is_nullable() && !to.is_nullable() {
        return None;
    }
    let inner = builtin(symbols, from.without_nullable(), to.without_nullable())?;
    Some(if to.is_nullable() { inner.class.max(Widening) } else { Narrowing })
}

/// The type arguments of a `ValueTuple`; the eighth, if any, is the tuple of the rest.
fn tuple_elements<'t>(symbols: &Symbols, ty: &'t Type) -> Option<&'t [Type]> {
    symbols.is_library_type(ty, "System.ValueTuple").then(|| ty.parts())
}

fn tuple(symbols: &Symbols, from: &Type, to: &Type) -> Option<Classification> {
    let (from, to) = (tuple_elements(symbols, from)?, tuple_elements(symbols, to)?);
    each_converts(symbols, from, to)
}

fn each_converts(symbols: &Symbols, from: &[Type], to: &[Type]) -> Option<Classification> {
    if from.len() != to.len() {
        return None;
    }
    let mut pairs = from.iter().zip(to);
    pairs.try_fold(Widening, |worst, (from, to)| Some(worst.max(classify(symbols, from, to)?)))
}

fn anonymous_delegate(symbols: &Symbols, from: &Type, to: &Type) -> Option<Classification> {
    if !matches!(from.as_named()?.alias, Alias::AnonymousDelegate) {
        return None;
    }
    let (called, wanted) = (symbols.invoke_method(from)?, symbols.invoke_method(to)?);
    let arguments = match symbols.param_types(&called).as_slice() {
        [] => Widening,
        params => each_converts(symbols, &symbols.param_types(&wanted), params)?,
    };
    match (symbols.return_type(&called), symbols.return_type(&wanted)) {
        (_, Type::Void) => Some(arguments),
        (Type::Void, _) => None,
        (given, wanted) => Some(arguments.max(classify(symbols, &given, &wanted)?)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use Primitive::*;

    #[test]
    fn a_number_widens_where_its_range_fits() {
        let widens_to = |from| -> Vec<Primitive> {
            Primitive::ALL.into_iter().filter(|&to| primitive(from, to) == Some(Widening)).collect()
        };
        assert_eq!(widens_to(SByte), [Short, Integer, Long, Decimal, Single, Double]);
        assert_eq!(widens_to(UInteger), [Long, ULong, Decimal, Single, Double]);
        assert_eq!(widens_to(Decimal), [Single, Double]);
        assert_eq!(widens_to(Char), [String]);
        assert_eq!(widens_to(Boolean), []);
    }

    #[test]
    fn characters_and_dates_are_not_numbers() {
        assert_eq!(primitive(Char, Integer), None);
        assert_eq!(primitive(Double, Date), None);
        assert_eq!(primitive(String, Date), Some(Narrowing));
        assert_eq!(primitive(Boolean, Double), Some(Narrowing));
    }
}
