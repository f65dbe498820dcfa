//! Methods, constructors and `Declare` statements.

use super::{Check, Subject, fault, forbid};
use crate::semantics::symbols::{Member, Method, TypeKind};
use crate::semantics::types::Type;
use crate::syntax::ast::ModifierKind::{Friend, Private, Protected, Public};
use crate::syntax::ast::{self, MemberKind};

pub(super) fn check(subject: Subject) -> Check {
    let Member::Method(id) = subject.member else { return Ok(()) };
    let method = &subject.symbols[id];
    match &subject.syntax.kind {
        MemberKind::Method(syntax) => check_method(subject, syntax)?,
        MemberKind::Constructor(_) => check_constructor(subject, method)?,
        MemberKind::Declare(_) => {
            let is_generic = !subject.symbols.all_type_params(method.info.owner).is_empty();
            let title = "a generic type cannot have `Declare` statements";
            forbid(is_generic, 32075, subject.span(), title)?;
        }
        _ => {}
    }
    if method.is_extension { check_extension(subject, method) } else { Ok(()) }
}

fn check_method(subject: Subject, syntax: &ast::Method) -> Check {
    let is_typed_sub = !syntax.is_function && syntax.name.type_character.is_some();
    forbid(is_typed_sub, 30303, subject.span(), "a `Sub` has no result to give a type character")?;
    let Some(item) = syntax.handles.first() else { return Ok(()) };
    let title = "a member of an interface cannot handle events";
    forbid(subject.is_in(TypeKind::Interface), 30270, item.span, title)?;
    let title = "a method of a structure cannot handle events";
    let is_instance = !subject.has(ast::ModifierKind::Shared);
    forbid(is_instance && subject.is_in(TypeKind::Structure), 30728, subject.span(), title)?;
    let is_generic = !syntax.signature.type_parameters.is_empty();
    forbid(is_generic, 32080, subject.span(), "a generic method cannot handle events")
}

fn check_constructor(subject: Subject, method: &Method) -> Check {
    let span = subject.span();
    forbid(subject.is_in(TypeKind::Interface), 30363, span, "an interface has no constructors")?;
    if method.info.is_shared {
        let access = [Public, Private, Protected, Friend];
        subject.forbid_modifiers(&access, 30480, "a shared constructor")?;
        return forbid(
            !method.params.is_empty(),
            30479,
            span,
            "a shared constructor takes nothing",
        );
    }
    let title = "the constructor of a structure needs parameters";
    forbid(subject.is_in(TypeKind::Structure) && method.params.is_empty(), 30629, span, title)
}

fn check_extension(subject: Subject, method: &Method) -> Check {
    let span = subject.span();
    let title = "an extension method must be declared in a module";
    forbid(!subject.is_in(TypeKind::Module), 36551, span, title)?;
    let Some(receiver) = method.params.first() else {
        return fault(36552, span, "an extension method needs a parameter for its receiver");
    };
    forbid(receiver.is_optional, 36553, receiver.span, "the receiver cannot be `Optional`")?;
    forbid(receiver.is_param_array, 36554, receiver.span, "the receiver cannot be a `ParamArray`")?;

    let is_fixed = |id| receiver.ty.mentions(&|ty| *ty == Type::Param(id));
    let is_open = |ty: &Type| matches!(ty, Type::Param(id) if !is_fixed(*id));
    let fixed = method.type_params.iter().filter(|&&id| is_fixed(id));
    let mut constraints = fixed.flat_map(|&id| &subject.symbols[id].constraints);
    let title = "the receiver's type is constrained by a type parameter that it does not decide";
    forbid(constraints.any(|ty| ty.mentions(&is_open)), 36561, span, title)
}
