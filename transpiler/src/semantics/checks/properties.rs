//! Properties: their accessors, and the default property of a type.

use super::modifiers::{self, ACCESS};
use super::{Check, Subject, fault, first_repeat, forbid, parameters};
use crate::semantics::declare::written_access;
use crate::semantics::symbols::{Access, Member, Property, PropertyKind, TypeKind};
use crate::syntax::ast::ModifierKind::{
    ByRef, Default, NotOverridable, Optional, Overridable, ParamArray, ReadOnly, Shared, WriteOnly,
};
use crate::syntax::ast::{self, Accessor, AccessorKind, MemberKind};

pub(super) fn check(subject: Subject) -> Check {
    let (Member::Property(id), MemberKind::Property(syntax)) =
        (subject.member, &subject.syntax.kind)
    else {
        return Ok(());
    };
    let property = &subject.symbols[id];
    match &syntax.accessors {
        Some(accessors) => check_accessors(subject, property, accessors)?,
        None => check_one_line(subject, property, syntax)?,
    }
    check_new_value(subject, property)?;
    check_default(subject, property)
}

fn check_one_line(subject: Subject, property: &Property, syntax: &ast::Property) -> Check {
    let (span, is_initialized) = (subject.span(), syntax.initializer.is_some());
    if property.kind == PropertyKind::Explicit {
        return forbid(
            is_initialized,
            36714,
            span,
            "only an auto property can have an initializer",
        );
    }
    forbid(subject.has(WriteOnly), 37243, span, "an auto property cannot be `WriteOnly`")?;
    let title = "a property with parameters needs its accessors written out";
    forbid(!property.params.is_empty(), 36759, span, title)?;
    let is_in_instance = subject.is_in(TypeKind::Structure) && !subject.has(Shared);
    let title = "a property of a structure cannot have an initializer unless it is `Shared`";
    forbid(is_in_instance && is_initialized, 36713, span, title)
}

fn check_accessors(subject: Subject, property: &Property, accessors: &[Accessor]) -> Check {
    if let Some((_, again)) = first_repeat(accessors, |accessor| accessor.kind == AccessorKind::Get)
    {
        let code = if again.kind == AccessorKind::Get { 30443 } else { 30444 };
        return fault(code, again.span, format!("the property has a `{:?}` already", again.kind));
    }
    let [getter, setter] = [AccessorKind::Get, AccessorKind::Set]
        .map(|kind| accessors.iter().find(|accessor| accessor.kind == kind));
    match (subject.has(ReadOnly), subject.has(WriteOnly), getter, setter) {
        (true, _, _, Some(setter)) => {
            fault(30022, setter.span, "a `ReadOnly` property has no `Set`")
        }
        (true, _, None, _) => fault(30126, subject.span(), "a `ReadOnly` property needs a `Get`"),
        (_, true, Some(getter), _) => {
            fault(30023, getter.span, "a `WriteOnly` property has no `Get`")
        }
        (_, true, _, None) => fault(30125, subject.span(), "a `WriteOnly` property needs a `Set`"),
        (false, false, None, _) | (false, false, _, None) => {
            let title =
                "a property needs both `Get` and `Set` unless it is `ReadOnly` or `WriteOnly`";
            fault(30124, subject.span(), title)
        }
        _ => Ok(()),
    }?;
    accessors.iter().try_for_each(|accessor| check_access(subject, property, accessor))?;
    if let [first, second] = accessors {
        let title = "only one accessor can have an access of its own";
        forbid(
            !first.modifiers.is_empty() && !second.modifiers.is_empty(),
            31101,
            second.span,
            title,
        )?;
    }
    setter.map_or(Ok(()), check_setter)
}

fn check_access(subject: Subject, property: &Property, accessor: &Accessor) -> Check {
    if let Some(other) = accessor.modifiers.iter().find(|it| !ACCESS.contains(&it.kind)) {
        return fault(31099, other.span, format!("an accessor cannot be `{:?}`", other.kind));
    }
    modifiers::check_combinations(&accessor.modifiers)?;
    let Some(access) = written_access(&accessor.modifiers) else { return Ok(()) };
    let (span, is_private) = (accessor.span, access == Access::Private);
    let is_narrower = access < property.info.access
        && (access, property.info.access) != (Access::Protected, Access::Friend);
    forbid(!is_narrower, 31100, span, "an accessor's access must be narrower than its property's")?;
    let title = "the only accessor has the access of its property";
    forbid(subject.has(ReadOnly), 31105, span, title)?;
    forbid(subject.has(WriteOnly), 31104, span, title)?;
    for (modifier, code) in [(NotOverridable, 31106), (Default, 31107), (Overridable, 31108)] {
        if is_private && subject.has(modifier) {
            let span = if modifier == Default { span } else { subject.span() };
            return fault(
                code,
                span,
                format!("an accessor cannot be `Private` with `{modifier:?}`"),
            );
        }
    }
    let is_for_heirs = accessor.modifiers.has(ast::ModifierKind::Protected);
    let title = "only a class has `Protected` members";
    forbid(is_for_heirs && subject.is_in(TypeKind::Module), 30503, span, title)?;
    forbid(is_for_heirs && subject.is_in(TypeKind::Structure), 30435, span, title)
}

fn check_setter(setter: &Accessor) -> Check {
    if let Some(second) = setter.parameters.get(1) {
        return fault(31063, second.span, "`Set` takes only the new value");
    }
    for kind in [ByRef, Optional, ParamArray] {
        parameters::forbid_modifier(&setter.parameters, kind, 31065, "`Set`")?;
    }
    parameters::check_list(&setter.parameters)
}

fn check_new_value(subject: Subject, property: &Property) -> Check {
    let Some(value) = property.setter.and_then(|id| subject.symbols[id].params.last()) else {
        return Ok(());
    };
    if let Some(namesake) = property.params.iter().find(|param| param.name == value.name) {
        let is_written = value.span != property.info.span;
        let (code, span) = if is_written { (30237, value.span) } else { (32201, namesake.span) };
        return fault(code, span, format!("`Set` names its new value `{}` too", value.name));
    }
    let differs = value.ty != property.ty && !value.ty.is_error() && !property.ty.is_error();
    forbid(differs, 31064, value.span, "the value of `Set` must have the property's type")
}

fn check_default(subject: Subject, property: &Property) -> Check {
    let Some(default) = &subject.symbols[property.info.owner].default_property else {
        return Ok(());
    };
    let span = subject.span();
    if !subject.has(Default) {
        let title = "every overload of the default property must be `Default`";
        return forbid(default == subject.name(), 30361, span, title);
    }
    let title = format!("`{default}` is the default property already");
    forbid(default != subject.name(), 30359, span, &title)?;
    let has_index = property.params.first().is_some_and(|it| !it.is_optional && !it.is_param_array);
    forbid(!has_index, 31048, span, "a default property needs a required parameter")
}
