//! Variables, constants and `WithEvents` variables of a type.

use super::{Check, Subject, fault, forbid};
use crate::semantics::symbols::{Member, TypeKind};
use crate::semantics::types::Type;
use crate::syntax::ast::{Declarator, Initializer, MemberKind, ModifierKind, VariableName};

pub(super) fn check(subject: Subject) -> Check {
    let Some((declarator, variable)) = declarator(subject) else { return Ok(()) };
    if let Some(Initializer::Value(_)) = declarator.initializer {
        let title = "one `=` cannot initialize several variables";
        forbid(declarator.names.len() > 1, 30671, declarator.span, title)?;
        let title = "an array with bounds cannot have an initializer too";
        forbid(!variable.bounds.is_empty(), 30672, variable.span, title)?;
    }
    match subject.member {
        Member::Field(id) if subject.has(ModifierKind::Const) => {
            check_constant(subject, declarator, &subject.symbols[id].ty)
        }
        Member::Property(id) => check_with_events(subject, declarator, &subject.symbols[id].ty),
        _ if subject.is_in(TypeKind::Structure) && !subject.has(ModifierKind::Shared) => {
            check_in_structure(declarator, variable)
        }
        _ => Ok(()),
    }
}

/// The part of a field declaration that declares the subject.
pub(super) fn declarator(subject: Subject<'_>) -> Option<(&Declarator, &VariableName)> {
    let MemberKind::Fields(declarators) = &subject.syntax.kind else { return None };
    let mut variables =
        declarators.iter().flat_map(|it| it.names.iter().map(move |name| (it, name)));
    variables.find(|(_, variable)| variable.identifier.span == subject.span())
}

fn check_constant(subject: Subject, declarator: &Declarator, ty: &Type) -> Check {
    let is_simple = matches!(ty, Type::Object | Type::Error)
        || subject.symbols.underlying_primitive(ty).is_some();
    let span = declarator.ty.as_ref().map_or(subject.span(), |written| written.span);
    forbid(!is_simple, 30424, span, "a constant must have a built-in type or an enum type")?;
    let has_value = matches!(declarator.initializer, Some(Initializer::Value(_)));
    forbid(!has_value, 30438, subject.span(), "a constant needs a value")
}

fn check_with_events(subject: Subject, declarator: &Declarator, ty: &Type) -> Check {
    let span = subject.span();
    let is_typed =
        declarator.ty.is_some() || matches!(declarator.initializer, Some(Initializer::AsNew(_)));
    forbid(!is_typed, 30412, span, "a `WithEvents` variable needs an `As` clause")?;
    forbid(ty.as_array().is_some(), 30476, span, "a `WithEvents` variable cannot be an array")?;
    let is_source = subject.symbols.is_reference_type(ty) && !subject.symbols.is_delegate(ty);
    let title = "a `WithEvents` variable must have a class or interface type";
    forbid(!is_source && !ty.is_error(), 30413, span, title)
}

fn check_in_structure(declarator: &Declarator, variable: &VariableName) -> Check {
    let (code, title) = match declarator.initializer {
        Some(Initializer::Value(_)) => (31049, "an initializer"),
        Some(Initializer::AsNew(_)) => (30795, "`As New`"),
        None if !variable.bounds.is_empty() => (31043, "array bounds"),
        None => return Ok(()),
    };
    let title = format!("a field of a structure cannot have {title} unless it is `Shared`");
    fault(code, variable.span, title)
}
