//! Native conversions, which see the same object as another type: inheritance, interfaces,
//! variance, array covariance, boxing and type parameters.

use super::Classification::{self, Identity, Narrowing, Widening};
use super::is_safe;
use crate::semantics::symbols::{Symbols, Variance};
use crate::semantics::types::Type;

/// Variance can ask ever larger questions, as of `Class C : Implements I(Of I(Of C(Of C)))`.
const MAX_VARIANCE_DEPTH: usize = 20;

/// Whether the types are the same, or both are reference types and every `from` is a `to`.
pub fn is_widening_reference(symbols: &Symbols, from: &Type, to: &Type) -> bool {
    is_safe(Relation { symbols, depth: 0 }.reference(from, to))
}

/// Of two different types.
pub(super) fn native(symbols: &Symbols, from: &Type, to: &Type) -> Option<Classification> {
    Relation { symbols, depth: 0 }.native(from, to)
}

#[derive(Clone, Copy)]
struct Relation<'s> {
    symbols: &'s Symbols,
    depth: usize,
}

impl Relation<'_> {
    fn reference(self, from: &Type, to: &Type) -> Option<Classification> {
        if from == to || from.is_error() || to.is_error() {
            return Some(Identity);
        }
        let is_reference = |ty| self.symbols.is_reference_type(ty);
        // What a reference type parameter is constrained to can only be a reference type.
        let target_fits =
            is_reference(to) || matches!((from, to), (Type::Param(_), Type::Param(_)));
        if !is_reference(from) || !target_fits || self.depth > MAX_VARIANCE_DEPTH {
            return None;
        }
        Relation { depth: self.depth + 1, ..self }.native(from, to)
    }

    fn native(self, from: &Type, to: &Type) -> Option<Classification> {
        match (from, to) {
            (Type::Void, _) | (_, Type::Void) => None,
            (_, Type::Object) => Some(Widening),
            (Type::Object, _) => Some(Narrowing),
            (Type::Array(from), Type::Array(to)) if from.rank == to.rank => {
                self.elements(&from.element, &to.element)
            }
            _ if self.is_subtype(from, to) => Some(Widening),
            _ => self.might_be(from, to).then_some(Narrowing),
        }
    }

    /// How arrays of these element types convert.
    fn elements(self, from: &Type, to: &Type) -> Option<Classification> {
        let underlying = |ty| self.symbols.underlying_primitive(ty);
        if from != to && underlying(from).is_some() && underlying(from) == underlying(to) {
            return Some(if to.as_primitive().is_some() { Widening } else { Narrowing });
        }
        let reference = self.reference(from, to);
        reference.or_else(|| is_safe(self.reference(to, from)).then_some(Narrowing))
    }

    fn is_subtype(self, from: &Type, to: &Type) -> bool {
        let symbols = self.symbols;
        if from == to || (symbols.is_reference_type(to) && symbols.has_unknown_base(from)) {
            return true;
        }
        match from {
            Type::Param(id) if symbols[*id].constraints.iter().any(|c| self.bounds(c, to)) => true,
            Type::Nullable(underlying) if symbols.is_reference_type(to) => {
                symbols.ancestry(from).any(|base| base == *to)
                    || (symbols.is_interface(to) && self.is_subtype(underlying, to))
            }
            Type::Array(array) if let Some(element) = self.vector_element(from, to) => {
                is_safe(self.elements(&array.element, element))
            }
            _ if symbols.is_interface(to) => {
                let implements = |interface: &Type| self.varies_to(interface, to) == Some(Widening);
                implements(from) || symbols.all_interfaces(from).iter().any(implements)
            }
            _ if symbols.is_delegate(to) => self.varies_to(from, to) == Some(Widening),
            _ => symbols.is_reference_type(to) && symbols.ancestry(from).any(|base| base == *to),
        }
    }

    /// Whether a type parameter with this constraint is always a `to`.
    fn bounds(self, constraint: &Type, to: &Type) -> bool {
        constraint == to || self.native(constraint, to) == Some(Widening)
    }

    /// Whether some value of `from`, which is no subtype of `to`, can be a `to`.
    fn might_be(self, from: &Type, to: &Type) -> bool {
        let symbols = self.symbols;
        let is_open = |ty: &Type| match ty {
            Type::Param(_) => true,
            Type::Array(_) => false,
            _ => symbols.is_reference_type(ty),
        };
        if let Some(element) = self.vector_element(from, to) {
            let is_any_class =
                |ty: &Type| matches!(ty, Type::Param(_)) && symbols.is_reference_type(ty);
            let own = &from.parts()[0];
            return self.elements(own, element).is_some()
                || (is_any_class(own) && is_any_class(element));
        }
        if let Some(element) = self.vector_element(to, from) {
            return self.elements(element, &to.parts()[0]).is_some();
        }
        (symbols.is_interface(from) && is_open(to))
            || (symbols.is_interface(to) && is_open(from))
            || self.is_subtype(to, from)
            || (symbols.is_delegate(to) && self.varies_to(from, to).is_some())
    }

    /// The `T` of `interface`, if that is one of the generic interfaces that arrays like `array` have.
    fn vector_element<'t>(self, array: &Type, interface: &'t Type) -> Option<&'t Type> {
        let ([element], Some(1)) = (interface.parts(), array.as_array().map(|array| array.rank))
        else {
            return None;
        };
        let def = interface.as_named()?.def;
        (!self.symbols.supertypes_of_definition(array, def).is_empty()).then_some(element)
    }

    /// Between two instantiations of one interface or delegate.
    fn varies_to(self, from: &Type, to: &Type) -> Option<Classification> {
        let (from, to) = (from.as_named()?, to.as_named()?);
        if from.def != to.def {
            return None;
        }
        let params = self.symbols.all_type_params(from.def);
        let mut arguments = params.iter().zip(from.args.iter().zip(to.args.iter()));
        arguments.try_fold(Widening, |worst, (&param, (from, to))| {
            Some(worst.max(self.argument(self.symbols[param].variance, from, to)?))
        })
    }

    fn argument(self, variance: Variance, from: &Type, to: &Type) -> Option<Classification> {
        let is_reference = |ty| self.symbols.is_reference_type(ty);
        match variance {
            Variance::Invariant => (from == to).then_some(Identity),
            Variance::Out => self.reference(from, to),
            Variance::In => self
                .reference(to, from)
                .or_else(|| (is_reference(from) && is_reference(to)).then_some(Narrowing)),
        }
    }
}
