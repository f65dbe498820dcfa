//! Parameter lists: their modifiers, their order and their names.

use super::{Check, Subject, fault, first_repeat, forbid};
use crate::semantics::symbols::Param;
use crate::semantics::types::Type;
use crate::source::Diagnostic;
use crate::syntax::ast::ModifierKind::{self, Async, ByRef, ByVal, Iterator, Optional, ParamArray};
use crate::syntax::ast::{MemberKind, Parameter};

pub(super) fn check(subject: Subject) -> Check {
    let parameters = subject.written_parameters();
    check_kinds(subject, parameters)?;
    check_list(parameters)?;
    check_names(subject, parameters)?;
    subject.symbols.params(subject.member).iter().try_for_each(check_param_array)
}

/// The rules that hold wherever there are parameters.
pub(super) fn check_list(parameters: &[Parameter]) -> Check {
    let (mut follows_optional, mut follows_array) = (false, false);
    for parameter in parameters {
        check_modifiers(parameter)?;
        let (has, span) = (|kind| parameter.modifiers.has(kind), parameter.span);
        forbid(follows_array, 30192, span, "no parameter can follow a `ParamArray`")?;
        if follows_optional {
            let title = "a `ParamArray` cannot follow an `Optional` parameter";
            forbid(has(ParamArray), 30046, span, title)?;
            let title = "a parameter after an `Optional` one must be `Optional` too";
            forbid(!has(Optional), 30202, span, title)?;
        }
        if let Some(default) = &parameter.default {
            let title = "only an `Optional` parameter has a default value";
            forbid(!has(Optional), 32024, default.span, title)?;
        }
        (follows_optional, follows_array) = (has(Optional), has(ParamArray));
    }
    if parameters.iter().any(is_typed)
        && let Some(untyped) = parameters.iter().find(|parameter| !is_typed(parameter))
    {
        let title = "this parameter needs a type, since another one has one";
        return fault(30529, untyped.name.span, title);
    }
    Ok(())
}

pub(super) fn is_typed(parameter: &Parameter) -> bool {
    parameter.ty.is_some() || parameter.name.identifier.type_character.is_some()
}

fn check_modifiers(parameter: &Parameter) -> Check {
    let modifiers = &parameter.modifiers;
    if let Some((_, again)) = first_repeat(modifiers.iter(), |modifier| modifier.kind) {
        return fault(30785, again.span, format!("`{:?}` is written twice", again.kind));
    }
    for (one, other, code) in
        [(ByVal, ByRef, 30641), (Optional, ParamArray, 30642), (ParamArray, ByRef, 30667)]
    {
        if let Some(span) = modifiers.find(other).filter(|_| modifiers.has(one)) {
            return fault(code, span, format!("`{one:?}` and `{other:?}` cannot be combined"));
        }
    }
    Ok(())
}

fn check_kinds(subject: Subject, parameters: &[Parameter]) -> Check {
    let only_required = |what| {
        forbid_modifier(parameters, ParamArray, 33009, what)?;
        forbid_modifier(parameters, Optional, 33010, what)
    };
    match &subject.syntax.kind {
        MemberKind::Delegate(_) => only_required("a delegate"),
        MemberKind::Event(_) => only_required("an event"),
        MemberKind::Operator(_) => {
            forbid_modifier(parameters, ByRef, 30651, "an operator")?;
            only_required("an operator")
        }
        MemberKind::Property(_) => forbid_modifier(parameters, ByRef, 30651, "a property"),
        _ if subject.has(Async) => forbid_modifier(parameters, ByRef, 36926, "an `Async` method"),
        _ if subject.has(Iterator) => forbid_modifier(parameters, ByRef, 36927, "an iterator"),
        _ => Ok(()),
    }
}

pub(super) fn forbid_modifier(
    parameters: &[Parameter],
    kind: ModifierKind,
    code: u32,
    owner: &str,
) -> Check {
    match parameters.iter().find_map(|parameter| parameter.modifiers.find(kind)) {
        Some(span) => fault(code, span, format!("a parameter of {owner} cannot be `{kind:?}`")),
        None => Ok(()),
    }
}

fn check_names(subject: Subject, parameters: &[Parameter]) -> Check {
    let names = parameters.iter().map(|parameter| &parameter.name.identifier);
    if let Some((first, again)) = first_repeat(names.clone(), |identifier| &identifier.name) {
        let title = format!("two parameters are named `{}`", again.name);
        return Err(Diagnostic::vb(30237, again.span, title).label(first.span, "the first is here"));
    }
    let (has_result_variable, is_method) = match &subject.syntax.kind {
        MemberKind::Method(method) => (method.is_function, true),
        MemberKind::Declare(declare) => (declare.is_function, false),
        MemberKind::Property(_) => (true, false),
        _ => (false, false),
    };
    for identifier in names {
        let (name, span) = (&identifier.name, identifier.span);
        let title = "a parameter cannot have the name of its function or property";
        forbid(has_result_variable && name == subject.name(), 30530, span, title)?;
        let mut type_parameters = subject.written_type_parameters().iter();
        let is_taken = is_method && type_parameters.any(|each| each.name.name == *name);
        forbid(is_taken, 32089, span, "a type parameter of the method has this name")?;
    }
    Ok(())
}

fn check_param_array(param: &Param) -> Check {
    match &param.ty {
        _ if !param.is_param_array => Ok(()),
        Type::Error => Ok(()),
        Type::Array(array) => {
            forbid(array.rank != 1, 30051, param.span, "a `ParamArray` has one dimension")
        }
        _ => fault(30050, param.span, "a `ParamArray` must be an array"),
    }
}
