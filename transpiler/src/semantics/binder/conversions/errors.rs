//! What is said of a conversion that does not exist or is not allowed.

use crate::semantics::bound::Expr;
use crate::semantics::fold::FoldError;
use crate::semantics::symbols::{Symbols, Variance};
use crate::semantics::types::{ArrayType, Primitive, Type};
use crate::source::{Diagnostic, Span};

pub(super) fn implicit_narrowing(symbols: &Symbols, value: &Expr, to: &Type) -> Diagnostic {
    let (from, target) = (symbols.display(&value.ty), symbols.display(to));
    let number = variance_mismatch(symbols, &value.ty, to).unwrap_or(30512);
    Diagnostic::vb(number, value.span, format!("cannot implicitly convert `{from}` to `{target}`"))
        .label(value.span, format!("this has type `{from}`"))
        .note("`Option Strict On` forbids implicit conversions that can fail or lose data")
        .hint(format!("write `CType(..., {target})` if that is intended"))
}

/// Roslyn numbers it apart when `from` has the wanted interface, but with other type arguments.
fn variance_mismatch(symbols: &Symbols, from: &Type, to: &Type) -> Option<u32> {
    let wanted = to.as_named()?;
    let found = symbols.supertypes_of_definition(from, wanted.def).into_iter().next()?;
    let mut pairs = found.parts().iter().zip(wanted.args.iter());
    let differing = pairs.position(|(found, wanted)| found != wanted)?;
    match symbols[*symbols.all_type_params(wanted.def).get(differing)?].variance {
        Variance::Out => Some(36754),
        Variance::In => Some(36755),
        Variance::Invariant => None,
    }
}

pub(super) fn no_conversion(symbols: &Symbols, value: &Expr, to: &Type) -> Diagnostic {
    let (from, target) = (symbols.display(&value.ty), symbols.display(to));
    let (number, hint) = match (&value.ty, to) {
        (Type::Primitive(from), Type::Primitive(to)) => primitive_advice(*from, *to),
        (Type::Array(from), Type::Array(to)) => array_advice(symbols, from, to),
        _ => (30311, None),
    };
    let diagnostic =
        Diagnostic::vb(number, value.span, format!("cannot convert `{from}` to `{target}`"))
            .label(value.span, format!("this has type `{from}`"));
    Diagnostic { hint: hint.map(String::from), ..diagnostic }
}

fn primitive_advice(from: Primitive, to: Primitive) -> (u32, Option<&'static str>) {
    match (from, to) {
        (Primitive::Char, _) if to.is_integral() => {
            (32006, Some("`AscW` gives a character's code, and `Val` the value of a digit"))
        }
        (_, Primitive::Char) if from.is_integral() => {
            (32007, Some("`ChrW` gives the character with that code"))
        }
        (Primitive::Date, Primitive::Double) => (30532, Some("call `ToOADate`")),
        (Primitive::Double, Primitive::Date) => (30533, Some("call `Date.FromOADate`")),
        _ => (30311, None),
    }
}

fn array_advice(
    symbols: &Symbols,
    from: &ArrayType,
    to: &ArrayType,
) -> (u32, Option<&'static str>) {
    if from.rank != to.rank {
        return (30414, Some("the arrays must have the same number of dimensions"));
    }
    let is_box =
        to.element == Type::Object || symbols.is_library_type(&to.element, "System.ValueType");
    let is_boxed = is_box && !symbols.is_reference_type(&from.element);
    (if is_boxed { 30333 } else { 30332 }, Some("copy the elements into a new array"))
}

pub(super) fn unfoldable(symbols: &Symbols, error: FoldError, ty: &Type, span: Span) -> Diagnostic {
    match error {
        FoldError::Overflow => Diagnostic::vb(
            30439,
            span,
            format!("this constant does not fit in `{}`", symbols.display(ty)),
        ),
        FoldError::DivisionByZero => Diagnostic::vb(30542, span, "this constant divides by zero"),
    }
}
