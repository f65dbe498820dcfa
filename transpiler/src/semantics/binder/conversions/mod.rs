//! Converts typed expressions: implicitly, by a cast, or to the condition of a statement.
//!
//! Lambdas, `AddressOf` and literals that take their type from their target never come here.

mod casts;
mod conditions;
mod errors;
mod formattable;
mod nodes;

use super::Binder;
use crate::semantics::bound::{Expr, ExprKind};
use crate::semantics::constant::Constant;
use crate::semantics::conversions::{self, Classification};
use crate::semantics::fold;
use crate::semantics::types::{Primitive, Type};

/// Whether the user asked for a conversion, and so may narrow under `Option Strict On`.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Intent {
    Implicit,
    Explicit,
}

impl Binder<'_> {
    /// The implicit conversion of `value`.
    pub(super) fn convert(&mut self, value: Expr, to: &Type) -> Expr {
        if self.frame.options.strict
            && self.classify_value(&value, to) == Some(Classification::Narrowing)
            && !self.narrows_as_constant(&value, to)
        {
            let diagnostic = errors::implicit_narrowing(self.symbols, &value, to);
            return self.fail(diagnostic);
        }
        self.apply_conversion(value, to, Intent::Implicit)
    }

    /// The conversion that `CType` makes, for the compiler's own use.
    pub(super) fn convert_explicitly(&mut self, value: Expr, to: &Type) -> Expr {
        self.apply_conversion(value, to, Intent::Explicit)
    }

    /// As for its type, but `Nothing` widens to anything and the literal 0 to any enum, and a
    /// constant does not convert to a type that is too small for it.
    pub(super) fn classify_value(&self, value: &Expr, to: &Type) -> Option<Classification> {
        if value.is_nothing() {
            let is_same = *to == Type::Object;
            return Some(if is_same { Classification::Identity } else { Classification::Widening });
        }
        if is_zero_literal(value) && self.symbols.enum_underlying(to.without_nullable()).is_some() {
            return Some(Classification::Widening);
        }
        if self.becomes_formattable(value, to) {
            return Some(Classification::Widening);
        }
        if self.overflows(value, to) {
            return None;
        }
        conversions::classify(self.symbols, &value.ty, to)
    }

    /// Whether `value` is a constant that `Option Strict On` lets narrow to `to`.
    pub(super) fn narrows_as_constant(&self, value: &Expr, to: &Type) -> bool {
        let (Some(_), Some(from)) = (&value.constant, value.ty.as_primitive()) else {
            return false;
        };
        match to.without_nullable() {
            Type::Primitive(Primitive::Single) => from == Primitive::Double,
            Type::Primitive(target) => {
                from.is_integral() && target.is_integral() && !self.overflows(value, to)
            }
            _ => self.narrows_into_operator(value, to),
        }
    }

    /// Whether the only narrowing is of a constant to the parameter of a `Widening` operator.
    fn narrows_into_operator(&self, value: &Expr, to: &Type) -> bool {
        conversions::user_defined(self.symbols, &value.ty, to).is_some_and(|operator| {
            operator.input.as_primitive().is_some()
                && self.narrows_as_constant(value, &operator.input)
                && conversions::widens(self.symbols, &operator.input, to)
        })
    }

    fn overflows(&self, value: &Expr, to: &Type) -> bool {
        let target = self.symbols.underlying_primitive(to.without_nullable());
        let (Some(constant), Some(target)) = (&value.constant, target) else { return false };
        self.fold_conversion(constant, target).is_err()
    }

    /// Without integer checks, an integral constant loses its high bits.
    fn fold_conversion(&self, constant: &Constant, to: Primitive) -> fold::Folded {
        match constant {
            Constant::Integer(value) if !self.frame.integer_checks => {
                fold::convert(&Constant::Integer(fold::wrap(*value, to)), to)
            }
            _ => fold::convert(constant, to),
        }
    }
}

fn is_zero_literal(value: &Expr) -> bool {
    match &value.kind {
        ExprKind::Copy(inner) => is_zero_literal(inner),
        ExprKind::Literal => {
            value.ty == Type::INTEGER && value.constant == Some(Constant::Integer(0))
        }
        _ => false,
    }
}
