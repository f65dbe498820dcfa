//! The parts of a partial type or method must agree.

use super::{Check, Subject, fault, forbid};
use crate::semantics::declare::written_access;
use crate::semantics::symbols::{Access, Member, MethodId, TypeId};
use crate::source::Diagnostics;
use crate::syntax::ast::{self, Constraint, MemberKind, ModifierKind};

pub(super) fn check(subject: Subject) -> Check {
    match (subject.member, &subject.syntax.kind) {
        (Member::Type(id), MemberKind::Type(_)) => check_type_part(subject, id),
        (Member::Method(id), MemberKind::Method(syntax)) if subject.has(ModifierKind::Partial) => {
            check_declaration(subject, syntax)?;
            check_implementation(subject, id, syntax)
        }
        _ => Ok(()),
    }
}

fn check_type_part(subject: Subject, id: TypeId) -> Check {
    let parts = subject.declarations.types[&id].iter();
    let earlier = parts.take_while(|part| !std::ptr::eq(part.syntax, subject.syntax));
    for part in earlier {
        let other = Subject { syntax: part.syntax, scope: part.scope, ..subject };
        let outcome = compare_parts(subject, other);
        outcome.map_err(|fault| fault.label(other.span(), "the other part is here"))?;
    }
    let is_sealed_elsewhere = subject.symbols[id].is_not_inheritable;
    let title = "another part of this class is `NotInheritable`";
    forbid(
        subject.has(ModifierKind::MustInherit) && is_sealed_elsewhere,
        30926,
        subject.span(),
        title,
    )
}

fn compare_parts(part: Subject, earlier: Subject) -> Check {
    let [own, theirs] = [part, earlier].map(|it| written_access(&it.syntax.modifiers));
    let differs = own.zip(theirs).is_some_and(|(own, theirs)| own != theirs);
    forbid(differs, 30925, part.span(), "the parts of this type differ in their access")?;
    for (own, theirs) in
        part.written_type_parameters().iter().zip(earlier.written_type_parameters())
    {
        let (span, name) = (own.name.span, &theirs.name.name);
        if own.name.name != *name {
            return fault(30931, span, format!("another part names this type parameter `{name}`"));
        }
        let differs = constraints(part, own) != constraints(earlier, theirs);
        forbid(differs, 30932, span, "another part constrains this type parameter differently")?;
    }
    Ok(())
}

/// In a form that does not depend on their order or spelling.
fn constraints(subject: Subject, parameter: &ast::TypeParameter) -> Vec<String> {
    let describe = |constraint: &Constraint| match constraint {
        Constraint::New(_) => "New".to_owned(),
        Constraint::Class(_) => "Class".to_owned(),
        Constraint::Structure(_) => "Structure".to_owned(),
        Constraint::Type(ty) => {
            let quiet = &mut Diagnostics::default();
            subject.symbols.display(&subject.lookup().written_type(subject.scope, ty, quiet))
        }
    };
    let mut described: Vec<String> = parameter.constraints.iter().map(describe).collect();
    described.sort();
    described
}

fn check_declaration(subject: Subject, syntax: &ast::Method) -> Check {
    use ModifierKind::{Friend, Private, Protected, Public};
    let span = subject.span();
    subject.forbid_modifiers(&[Public, Protected, Friend], 31431, "a `Partial` method")?;
    forbid(!subject.has(Private), 31432, span, "a `Partial` method must be `Private`")?;
    forbid(syntax.is_function, 31437, span, "a `Partial` method must be a `Sub`")?;
    let title = "a `Partial` method cannot implement an interface";
    forbid(!syntax.implements.is_empty(), 31439, span, title)?;
    let has_statements = syntax.body.as_ref().is_some_and(|body| !body.statements.is_empty());
    forbid(has_statements, 31435, span, "a `Partial` method must be empty")
}

fn check_implementation(subject: Subject, id: MethodId, syntax: &ast::Method) -> Check {
    let (symbols, method) = (subject.symbols, &subject.symbols[id]);
    let first = subject.declarations.members[&subject.member];
    if std::ptr::eq(first.syntax, subject.syntax) {
        return Ok(());
    }
    let is_repeated = first.syntax.modifiers.has(ModifierKind::Partial);
    forbid(is_repeated, 31433, subject.span(), "this method is declared `Partial` twice")?;
    let title = "the body of a `Partial` method must be `Private`";
    forbid(method.info.access != Access::Private, 31441, method.info.span, title)?;
    for (param, declared) in method.params.iter().zip(&syntax.signature.parameters) {
        let title = "the `Partial` declaration names this parameter differently";
        forbid(param.name != declared.name.identifier.name, 31442, param.span, title)?;
        let differs = param.is_param_array != declared.modifiers.has(ModifierKind::ParamArray);
        forbid(differs, 37204, param.span, "only one of the two parts has a `ParamArray`")?;
    }
    let body = Subject { syntax: first.syntax, scope: first.scope, ..subject };
    let written = body.written_type_parameters().iter().zip(&syntax.signature.type_parameters);
    for (&id, (own, declared)) in method.type_params.iter().zip(written) {
        let title = "the `Partial` declaration names this type parameter differently";
        forbid(own.name.name != declared.name.name, 31443, symbols[id].span, title)?;
        let differs = constraints(body, own) != constraints(subject, declared);
        forbid(
            differs,
            31438,
            method.info.span,
            "the `Partial` declaration has other constraints",
        )?;
    }
    Ok(())
}
