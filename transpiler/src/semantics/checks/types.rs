//! What a type may inherit, implement and contain.

use rustc_hash::FxHashSet;

use super::{Check, Subject, fault, forbid};
use crate::semantics::symbols::{Member, Symbols, TypeId, TypeKind};
use crate::semantics::types::Type;
use crate::syntax::ast::{self, MemberKind, TypeKeyword};

pub(super) fn check(subject: Subject) -> Check {
    match &subject.syntax.kind {
        MemberKind::Type(ty) => check_supertypes(ty)?,
        MemberKind::Enum(ty) => {
            forbid(
                ty.members.is_empty(),
                30280,
                ty.name.span,
                "an enum needs at least one member",
            )?;
        }
        _ => {}
    }
    match subject.whole_type() {
        Some(id) if subject.symbols[id].kind == TypeKind::Structure => check_size(subject, id),
        Some(id) => check_attribute_class(subject, id),
        None => Ok(()),
    }
}

fn check_attribute_class(subject: Subject, id: TypeId) -> Check {
    let (symbols, ty) = (subject.symbols, subject.symbols.self_type(id));
    let is_attribute =
        || symbols.ancestry(&ty).any(|it| symbols.is_library_type(&it, "System.Attribute"));
    let is_generic = !ty.parts().is_empty();
    forbid(is_generic && is_attribute(), 32074, subject.span(), "an attribute cannot be generic")
}

fn check_supertypes(ty: &ast::TypeDeclaration) -> Check {
    let none = |written: Option<&ast::Type>, code, title: &str| {
        written.map_or(Ok(()), |written| fault(code, written.span, title))
    };
    let (inherits, implements) = (ty.inherits.first(), ty.implements.first());
    match ty.keyword {
        TypeKeyword::Class => none(ty.inherits.get(1), 30121, "a class inherits only one class"),
        TypeKeyword::Structure => none(inherits, 30628, "a structure cannot inherit"),
        TypeKeyword::Interface => none(implements, 30604, "an interface uses `Inherits`"),
        TypeKeyword::Module => {
            none(inherits, 30230, "a module cannot inherit")?;
            none(implements, 30231, "a module cannot implement an interface")
        }
    }
}

/// A structure that holds itself would have no size. The first on a cycle answers for it.
fn check_size(subject: Subject, id: TypeId) -> Check {
    let symbols = subject.symbols;
    for (field, ty) in held_fields(symbols, id) {
        let mut search = Embedding { symbols, goal: id, seen: FxHashSet::default() };
        if search.reaches_goal(ty) {
            let title =
                format!("the structure `{}` contains itself through this field", subject.name());
            return fault(30294, symbols.span(field), title);
        }
    }
    Ok(())
}

fn held_fields(symbols: &Symbols, id: TypeId) -> impl Iterator<Item = (Member, &Type)> {
    symbols[id].members.iter().filter_map(move |&member| match member {
        Member::Field(field) if !symbols[field].info.is_shared => {
            Some((member, &symbols[field].ty))
        }
        _ => None,
    })
}

struct Embedding<'s> {
    symbols: &'s Symbols,
    goal: TypeId,
    seen: FxHashSet<TypeId>,
}

impl Embedding<'_> {
    fn reaches_goal(&mut self, ty: &Type) -> bool {
        let symbols = self.symbols;
        let is_structure = |def: &TypeId| symbols[*def].kind == TypeKind::Structure;
        let Some(def) = symbols.definition(ty).filter(is_structure) else { return false };
        if def == self.goal {
            return true;
        }
        let is_open = (def > self.goal) && self.seen.insert(def);
        let params = symbols.all_type_params(def).into_iter().map(Type::Param);
        let mut held = params.zip(ty.parts()).filter(|(param, _)| holds(symbols, def, param));
        held.any(|(_, arg)| self.reaches_goal(arg))
            || (is_open && held_fields(symbols, def).any(|(_, ty)| self.reaches_goal(ty)))
    }
}

/// Whether a value of the type parameter lies within the structure, as it does in a tuple.
fn holds(symbols: &Symbols, def: TypeId, param: &Type) -> bool {
    let is_tuple = symbols[def].is_library() && symbols[def].name.is("ValueTuple");
    is_tuple
        || symbols.self_type(def).is_nullable()
        || held_fields(symbols, def).any(|(_, ty)| ty.without_nullable() == param)
}
