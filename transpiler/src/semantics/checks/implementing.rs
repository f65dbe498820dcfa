//! A type implements each member of its interfaces once, with a member that fits.

use super::overriding::{have_same_constraints, have_same_default, list};
use super::{Check, Subject, fault, forbid};
use crate::semantics::declare::{Implementation, MemberSyntax};
use crate::semantics::lookup::{Signature, shaped_type};
use crate::semantics::symbols::{EventRef, Member, Substitution, Symbols, TypeId, TypeKind};
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Diagnostics};
use crate::syntax::ast::{self, MemberKind, ModifierKind};

pub(super) fn check(subject: Subject) -> Check {
    if let (Member::Type(id), MemberKind::Type(syntax)) = (subject.member, &subject.syntax.kind) {
        let is_interface = subject.symbols[id].kind == TypeKind::Interface;
        let named = if is_interface { &syntax.inherits } else { &syntax.implements };
        return named.iter().try_for_each(|written| check_named(subject, id, written));
    }
    let written = MemberSyntax { syntax: subject.syntax, scope: subject.scope };
    let Some(item) = written.implements().first() else { return Ok(()) };
    check_place(subject, item)?;
    let all = links(subject, subject.symbols.owner(subject.member));
    for (position, link) in all.iter().enumerate().filter(|(_, it)| it.member == subject.member) {
        if let Some(first) =
            all[..position].iter().find(|it| implements(it, link.target, &link.owner))
        {
            let title = format!("`{}` is implemented twice", subject.symbols.name(link.target));
            return Err(Diagnostic::vb(30583, link.span, title).label(first.span, "first here"));
        }
        check_fit(subject, link)?;
    }
    Ok(())
}

fn links<'c>(subject: Subject<'c>, owner: Option<TypeId>) -> &'c [Implementation] {
    owner
        .and_then(|owner| subject.declarations.implementations.get(&owner))
        .map_or(&[], Vec::as_slice)
}

fn implements(link: &Implementation, target: Member, interface: &Type) -> bool {
    link.target == target && link.owner == *interface
}

fn check_place(subject: Subject, item: &ast::ImplementsItem) -> Check {
    let code = match subject.member {
        Member::Property(_) => 30273,
        Member::Event(_) => 30688,
        _ => 30270,
    };
    let title = "a member of an interface cannot implement another";
    forbid(subject.is_in(TypeKind::Interface), code, item.span, title)?;
    let title = "a member of a module cannot implement an interface";
    forbid(subject.is_in(TypeKind::Module), 31083, item.span, title)?;
    subject.forbid_modifiers(
        &[ModifierKind::Shared],
        30505,
        "a member that implements an interface",
    )
}

fn check_fit(subject: Subject, link: &Implementation) -> Check {
    let symbols = subject.symbols;
    let signatures = subject.signature().zip(Signature::of(symbols, link.target, &link.owner));
    let (code, reason) = match (link.member, link.target, signatures) {
        (Member::Event(own), Member::Event(id), _) => {
            let required = symbols.event_type(&EventRef { id, owner: link.owner.clone() });
            return check_event(subject, link, &symbols[own].ty, &required);
        }
        (Member::Property(own), Member::Property(id), _)
            if (symbols[id].getter.is_some() && symbols[own].getter.is_none())
                || (symbols[id].setter.is_some() && symbols[own].setter.is_none()) =>
        {
            (31444, "it lacks an accessor")
        }
        (.., Some((own, other))) if !own.all_params(&other, have_same_default) => {
            (30401, "their default values differ")
        }
        (.., Some((own, other))) if !have_same_constraints(symbols, &own, &other) => {
            (32078, "their constraints differ")
        }
        _ => return Ok(()),
    };
    Err(cannot_implement(subject, link, code, reason))
}

fn check_event(subject: Subject, link: &Implementation, own: &Type, required: &Type) -> Check {
    let (symbols, MemberKind::Event(syntax)) = (subject.symbols, &subject.syntax.kind) else {
        return Ok(());
    };
    let Some(invoke) = symbols.invoke_method(required).filter(|_| !own.is_error()) else {
        return Ok(());
    };
    let is_typed = syntax.signature.return_type.is_some();
    if own != required {
        let own_types = symbols.invoke_method(own).map(|own| symbols.param_types(&own));
        let code = match own_types == Some(symbols.param_types(&invoke)) {
            false => 30401,
            true if is_typed => 31423,
            true => 31407,
        };
        return Err(cannot_implement(subject, link, code, "their delegate types differ"));
    }
    let expected = symbols.param_types(&invoke).into_iter().zip(&symbols[invoke.id].params);
    let expected = expected.map(|(ty, param)| (ty, param.is_by_ref));
    let written = syntax.signature.parameters.iter().map(|parameter| {
        let (name, ty, quiet) =
            (&parameter.name, parameter.ty.as_ref(), &mut Diagnostics::default());
        let declared = ty.map(|ty| subject.lookup().written_type(subject.scope, ty, quiet));
        (shaped_type(name, declared, quiet), parameter.modifiers.has(ModifierKind::ByRef))
    });
    if is_typed || written.eq(expected) {
        return Ok(());
    }
    Err(cannot_implement(subject, link, 30401, "their parameters differ"))
}

fn cannot_implement(
    subject: Subject,
    link: &Implementation,
    code: u32,
    reason: &str,
) -> Diagnostic {
    let (interface, target) =
        (subject.symbols.display(&link.owner), subject.symbols.name(link.target));
    let title = format!("`{}` cannot implement `{interface}.{target}`: {reason}", subject.name());
    subject.pointing_at(Diagnostic::vb(code, link.span, title), link.target, "declared here")
}

/// An interface that the head of a type names, with those that it inherits.
fn check_named(subject: Subject, id: TypeId, written: &ast::Type) -> Check {
    let (symbols, def) = (subject.symbols, &subject.symbols[id]);
    let named = subject.lookup().written_type(subject.scope, written, &mut Diagnostics::default());
    let Some(position) = def.interfaces.iter().position(|each| *each == named) else {
        return Ok(());
    };
    let with_bases = |ty: &Type| [vec![ty.clone()], symbols.all_interfaces(ty)].concat();
    let earlier: Vec<Type> = def.interfaces[..position].iter().flat_map(with_bases).collect();
    for interface in with_bases(&named).iter().filter(|each| !earlier.contains(each)) {
        if let Some(other) = earlier.iter().find(|other| can_unify(interface, other)) {
            let code = if def.kind == TypeKind::Interface { 32120 } else { 32072 };
            let [one, other] = [interface, other].map(|ty| symbols.display(ty));
            return fault(
                code,
                written.span,
                format!("`{one}` and `{other}` could be one interface"),
            );
        }
        let missing = unimplemented(subject, id, interface);
        if !missing.is_empty() {
            let (members, interface) = (list(symbols, &missing), symbols.display(interface));
            let title = format!("`{}` must implement {members} of `{interface}`", def.name);
            let diagnostic = Diagnostic::vb(30149, written.span, title);
            let point = |it, &member| subject.pointing_at(it, member, "not implemented");
            return Err(missing.iter().fold(diagnostic, point));
        }
    }
    Ok(())
}

fn unimplemented(subject: Subject, id: TypeId, interface: &Type) -> Vec<Member> {
    let (symbols, def) = (subject.symbols, &subject.symbols[id]);
    let is_inherited = def.base.as_ref().is_some_and(|base| {
        symbols.has_unknown_base(base) || symbols.all_interfaces(base).contains(interface)
    });
    let Some(required) = symbols.definition(interface) else { return Vec::new() };
    if is_inherited || def.kind == TypeKind::Interface {
        return Vec::new();
    }
    let links = links(subject, Some(id));
    let is_missing = |&member: &Member| {
        needs_implementation(symbols, member)
            && !links.iter().any(|link| implements(link, member, interface))
            && !is_attempted(subject, id, member)
    };
    symbols[required].members.iter().copied().filter(is_missing).collect()
}

fn needs_implementation(symbols: &Symbols, member: Member) -> bool {
    symbols.info(member).is_some_and(|info| !info.is_shared && !info.name.is("New"))
}

/// Whether a clause that could not be linked, and has been reported, names the member.
fn is_attempted(subject: Subject, id: TypeId, target: Member) -> bool {
    let written =
        subject.symbols[id].members.iter().filter_map(|it| subject.declarations.members.get(it));
    written.flat_map(|written| written.implements()).any(|item| {
        item.member.name == *subject.symbols.name(target)
            && !links(subject, Some(id)).iter().any(|link| link.span == item.span)
    })
}

/// Whether some type arguments would make the two the same.
fn can_unify(one: &Type, other: &Type) -> bool {
    let mut pending = vec![(one.clone(), other.clone())];
    while let Some((one, other)) = pending.pop() {
        match (&one, &other) {
            _ if one == other => {}
            (Type::Param(id), ty) | (ty, Type::Param(id)) => {
                if ty.mentions(&|part| *part == Type::Param(*id)) {
                    return false;
                }
                let chosen = Substitution::default().with(&[*id], std::slice::from_ref(ty));
                pending.iter_mut().for_each(|(a, b)| (*a, *b) = (chosen.apply(a), chosen.apply(b)));
            }
            _ if have_same_shape(&one, &other) => {
                pending.extend(one.parts().iter().cloned().zip(other.parts().iter().cloned()));
            }
            _ => return false,
        }
    }
    true
}

fn have_same_shape(one: &Type, other: &Type) -> bool {
    match (one, other) {
        (Type::Named(one), Type::Named(other)) => one.def == other.def,
        (Type::Array(one), Type::Array(other)) => one.rank == other.rank,
        _ => one.is_nullable() && other.is_nullable(),
    }
}
