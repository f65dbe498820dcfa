//! Whether a type may be the argument of a type parameter.

use super::{Classification, references};
use crate::semantics::symbols::{Access, Substitution, Symbols, TypeParamId};
use crate::semantics::types::Type;

/// The constraint that an argument breaks.
#[derive(Clone, Debug, PartialEq)]
pub enum Violation {
    Class,
    Structure,
    Constructor,
    /// With the type arguments filled in.
    Type(Type),
}

/// `substitution` gives the arguments of all the type parameters that the constraints mention.
pub fn satisfies_constraints(
    symbols: &Symbols,
    param: TypeParamId,
    arg: &Type,
    substitution: &Substitution,
) -> bool {
    violated_constraint(symbols, param, arg, substitution).is_none()
}

pub fn violated_constraint(
    symbols: &Symbols,
    param: TypeParamId,
    arg: &Type,
    substitution: &Substitution,
) -> Option<Violation> {
    let param = &symbols[param];
    if arg.is_error() {
        return None;
    }
    if param.must_be_class && !symbols.is_reference_type(arg) {
        return Some(Violation::Class);
    }
    if param.must_be_structure && (!symbols.is_value_type(arg) || arg.is_nullable()) {
        return Some(Violation::Structure);
    }
    if param.must_have_constructor && !has_default_constructor(symbols, arg) {
        return Some(Violation::Constructor);
    }
    let mut bounds = param.constraints.iter().map(|constraint| substitution.apply(constraint));
    bounds.find(|bound| !is_within(symbols, arg, bound)).map(Violation::Type)
}

fn is_within(symbols: &Symbols, arg: &Type, bound: &Type) -> bool {
    if arg == bound || bound.is_error() {
        return true;
    }
    // A nullable converts to the interfaces of its underlying type, but implements none.
    !(arg.is_nullable() && symbols.is_interface(bound))
        && references::native(symbols, arg, bound) == Some(Classification::Widening)
}

fn has_default_constructor(symbols: &Symbols, ty: &Type) -> bool {
    if symbols.is_value_type(ty) || *ty == Type::Object {
        return true;
    }
    if let Type::Param(id) = ty {
        return symbols[*id].must_have_constructor;
    }
    let is_concrete = symbols.definition(ty).is_some_and(|def| !symbols[def].is_must_inherit);
    is_concrete
        && symbols.methods_named(ty, "New").iter().any(|constructor| {
            let method = &symbols[constructor.id];
            method.params.is_empty()
                && method.info.access == Access::Public
                && !method.info.is_shared
        })
}
