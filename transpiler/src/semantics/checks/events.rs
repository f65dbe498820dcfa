//! Events: their delegate types, and the accessors of custom ones.

use super::{Check, Subject, fault, forbid, parameters};
use crate::semantics::conversions::widens;
use crate::semantics::symbols::{Event, Member, MethodId};
use crate::semantics::types::Type;
use crate::syntax::ast::{Accessor, AccessorKind, MemberKind, ModifierKind};

/// Each accessor of a custom event, with the errors for having two of it and for having none.
const ACCESSORS: [(AccessorKind, u32, u32); 3] = [
    (AccessorKind::AddHandler, 31127, 31130),
    (AccessorKind::RemoveHandler, 31128, 31131),
    (AccessorKind::RaiseEvent, 31129, 31132),
];

pub(super) fn check(subject: Subject) -> Check {
    let (Member::Event(id), MemberKind::Event(syntax)) = (subject.member, &subject.syntax.kind)
    else {
        return Ok(());
    };
    let (symbols, event) = (subject.symbols, &subject.symbols[id]);
    if event.ty.is_error() {
        return Ok(());
    }
    let Some(invoke) = symbols.invoke_method(&event.ty) else {
        return fault(31044, subject.span(), "the type of an event must be a delegate");
    };
    let is_function = symbols.return_type(&invoke) != Type::Void;
    forbid(is_function, 31084, subject.span(), "the delegate of an event must be a `Sub`")?;
    let Some(accessors) = &syntax.accessors else { return Ok(()) };
    for (kind, repeated, missing) in ACCESSORS {
        let mut written = accessors.iter().filter(|accessor| accessor.kind == kind);
        match (written.next(), written.next()) {
            (None, _) => fault(missing, subject.span(), format!("the event lacks its `{kind:?}`")),
            (_, Some(again)) => fault(repeated, again.span, format!("`{kind:?}` is written twice")),
            (Some(accessor), None) => check_accessor(subject, event, accessor),
        }?;
    }
    Ok(())
}

fn check_accessor(subject: Subject, event: &Event, accessor: &Accessor) -> Check {
    let (written, span) = (&accessor.parameters, accessor.span);
    forbid(!accessor.modifiers.is_empty(), 31135, span, "an event's accessor takes no modifiers")?;
    for kind in [ModifierKind::Optional, ModifierKind::ParamArray] {
        parameters::forbid_modifier(written, kind, 31138, "an event's accessor")?;
    }
    parameters::check_list(written)?;
    let method = match (accessor.kind, event.raise) {
        (AccessorKind::RaiseEvent, Some(raise)) => return check_raiser(subject, event, raise),
        (AccessorKind::AddHandler, _) => event.add,
        _ => event.remove,
    };
    parameters::forbid_modifier(written, ModifierKind::ByRef, 31134, "this accessor")?;
    let [handler] = &subject.symbols[method].params[..] else {
        return fault(31133, span, "this accessor takes exactly one parameter, the handler");
    };
    let differs = handler.ty != event.ty && !handler.ty.is_error();
    forbid(differs, 31136, span, "the handler must have the event's type")
}

/// `RaiseEvent` must take what a handler of the event could.
fn check_raiser(subject: Subject, event: &Event, raise: MethodId) -> Check {
    let (symbols, raise) = (subject.symbols, &subject.symbols[raise]);
    let Some(invoke) = symbols.invoke_method(&event.ty) else { return Ok(()) };
    let is_strict = subject.declarations.files[subject.scope.file].options.strict;
    let (declared, types) = (&symbols[invoke.id].params, symbols.param_types(&invoke));
    let takes_all = raise.params.len() == types.len()
        && raise.params.iter().zip(declared).zip(&types).all(|((own, declared), ty)| {
            let converts =
                widens(symbols, ty, &own.ty) || (!is_strict && widens(symbols, &own.ty, ty));
            own.is_by_ref == declared.is_by_ref && (converts || own.ty.is_error())
        });
    let title = "`RaiseEvent` must take the parameters of the event's delegate";
    forbid(!takes_all && !raise.params.is_empty(), 31137, raise.info.span, title)
}
