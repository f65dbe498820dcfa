//! The modifiers that a declaration cannot have because of where it stands.

use super::modifiers::{ACCESS, INHERITANCE, OVERRIDABILITY};
use super::{Check, Subject};
use crate::semantics::symbols::{Member, TypeDef, TypeKind};
use crate::syntax::ast::ModifierKind::*;
use crate::syntax::ast::{MemberKind, TypeKeyword};

pub(super) fn check(subject: Subject) -> Check {
    let Some(container) = subject.container() else { return in_namespace(subject) };
    match container.kind {
        TypeKind::Class => in_class(subject, container),
        TypeKind::Module => in_module(subject),
        TypeKind::Structure => in_structure(subject),
        TypeKind::Interface => in_interface(subject),
        TypeKind::Enum(_) | TypeKind::Delegate => Ok(()),
    }
}

fn in_namespace(subject: Subject) -> Check {
    let what = "a type that is not nested";
    subject.forbid_modifiers(&[Private], 31089, what)?;
    subject.forbid_modifiers(&[Protected], 31047, what)?;
    subject.forbid_modifiers(&[Shadows], 32200, what)
}

fn in_class(subject: Subject, class: &TypeDef) -> Check {
    if !class.is_not_inheritable {
        return Ok(());
    }
    let what = "a member of a `NotInheritable` class";
    let parts = subject.symbols.owner(subject.member).map(|id| &subject.declarations.types[&id]);
    let own_part = parts.into_iter().flatten().rfind(|part| {
        let (part, member) = (part.syntax.span, subject.syntax.span);
        part.file == member.file && part.start <= member.start
    });
    if own_part.is_some_and(|part| !part.syntax.modifiers.has(NotInheritable)) {
        return subject.forbid_modifiers(&[MustOverride], 30927, what);
    }
    subject.forbid_modifiers(&OVERRIDABILITY, 30607, what)
}

fn in_module(subject: Subject) -> Check {
    let code = match &subject.syntax.kind {
        MemberKind::Fields(_) => 30593,
        MemberKind::Method(_) | MemberKind::Constructor(_) => 30433,
        MemberKind::Declare(_) => 30786,
        MemberKind::Property(_) => 30503,
        MemberKind::Event(_) => 30434,
        MemberKind::Type(_) | MemberKind::Enum(_) | MemberKind::Delegate(_) => 30735,
        MemberKind::Operator(_) | MemberKind::Namespace(_) => return Ok(()),
    };
    let what = "a member of a module";
    subject.forbid_modifiers(&[Overloads], 36917, what)?;
    subject.forbid_modifiers(&[Protected, Shared, Default], code, what)?;
    if !matches!(subject.member, Member::Type(_)) {
        subject.forbid_modifiers(&[Shadows], code, what)?;
    }
    subject.forbid_modifiers(&INHERITANCE, code, what)
}

fn in_structure(subject: Subject) -> Check {
    let what = "a member of a structure";
    let code = match &subject.syntax.kind {
        MemberKind::Method(_) | MemberKind::Constructor(_) | MemberKind::Event(_) => 31067,
        MemberKind::Declare(_) => 30791,
        MemberKind::Type(_) | MemberKind::Enum(_) | MemberKind::Delegate(_) => 31047,
        _ => 30435,
    };
    // `Finalize` is Protected.
    if !subject.has(Overrides) {
        subject.forbid_modifiers(&[Protected], code, what)?;
    }
    subject.forbid_modifiers(&[WithEvents, Overridable, NotOverridable, MustOverride], 30435, what)
}

fn in_interface(subject: Subject) -> Check {
    let code = match &subject.syntax.kind {
        MemberKind::Type(ty) => match ty.keyword {
            TypeKeyword::Class | TypeKeyword::Module => 31070,
            TypeKeyword::Structure => 31071,
            TypeKeyword::Interface if !subject.has(Private) && !subject.has(Protected) => {
                return Ok(());
            }
            TypeKeyword::Interface => 31209,
        },
        MemberKind::Enum(_) => 31069,
        MemberKind::Delegate(_) => 31068,
        MemberKind::Property(_) => 30273,
        MemberKind::Event(_) => 30275,
        _ => 30270,
    };
    let what = "a member of an interface";
    subject.forbid_modifiers(&ACCESS, code, what)?;
    subject.forbid_modifiers(&INHERITANCE, code, what)?;
    subject.forbid_modifiers(&[Shared, Async, Iterator], code, what)?;
    match subject.member {
        Member::Type(_) => Ok(()),
        _ => subject.forbid_modifiers(&[Partial], code, what),
    }
}
