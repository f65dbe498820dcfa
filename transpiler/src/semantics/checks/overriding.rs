//! What `Overrides` may replace, and what a class must override.

use rustc_hash::FxHashSet;

use super::{Check, Subject, constraints};
use crate::semantics::lookup::{Failure, Signature};
use crate::semantics::symbols::{
    Access, Member, MethodId, MethodRef, Param, Symbols, TypeId, TypeKind, Virtuality,
};
use crate::semantics::types::Type;
use crate::source::Diagnostic;
use crate::syntax::ast::ModifierKind;

pub(super) fn check(subject: Subject) -> Check {
    if let Some(id) = subject.whole_type() {
        check_completeness(subject, id)?;
    }
    let symbols = subject.symbols;
    let owner = symbols.owner(subject.member).map(|owner| symbols.self_type(owner));
    let Some(base) = owner.and_then(|owner| symbols.base_type(&owner)) else { return Ok(()) };
    let Some(own) = subject.signature().filter(|_| subject.has(ModifierKind::Overrides)) else {
        return check_hiding(subject, &base);
    };
    match overridden(symbols, subject.member) {
        Some(overridden) => check_override(subject, &own, &overridden),
        None if own.has_errors() => Ok(()),
        None => overrides_nothing(subject, &own, &base),
    }
}

fn overridden(symbols: &Symbols, member: Member) -> Option<Signature<'_>> {
    match member {
        Member::Method(id) => Some(Signature::of_method(symbols, symbols[id].overrides.as_ref()?)),
        Member::Property(id) => {
            Some(Signature::of_property(symbols, symbols[id].overrides.as_ref()?))
        }
        Member::Field(_) | Member::Event(_) | Member::Type(_) => None,
    }
}

/// The method itself, or the accessors of a property.
fn methods(symbols: &Symbols, member: Member) -> Vec<MethodId> {
    match member {
        Member::Method(id) => vec![id],
        Member::Property(id) => symbols[id].getter.into_iter().chain(symbols[id].setter).collect(),
        Member::Field(_) | Member::Event(_) | Member::Type(_) => Vec::new(),
    }
}

fn overrides_nothing(subject: Subject, own: &Signature, base: &Type) -> Check {
    let (symbols, lookup, name) = (subject.symbols, subject.lookup(), subject.name());
    let candidates = match lookup.base_member(subject.scope, base, name, &[]) {
        Ok(found) => Signature::of_group(symbols, &found),
        Err(Failure::Reported) => return Ok(()),
        Err(Failure::UnsupportedMember(owner)) => {
            return Err(lookup.lacking_member(owner, name, subject.span()));
        }
        Err(Failure::Inaccessible(other)) => {
            let title = format!("`{name}` cannot override a member that it cannot access");
            return Err(subject.conflict(31417, title, other, "declared here"));
        }
        Err(_) => Vec::new(),
    };
    let required = |it: &Signature| it.params.iter().filter(|param| !param.is_optional).count();
    let differs_in_optionals = |other: &&Signature| {
        required(own) == required(other)
            && own.all_params(other, |a, b| a.is_optional || own.same_type(&a.ty, other, &b.ty))
    };
    if let Some(other) = candidates.iter().find(differs_in_optionals) {
        let code = if own.params.len() == other.params.len() { 30697 } else { 30308 };
        return Err(cannot_override(subject, code, "their `Optional` parameters differ", other));
    }
    let title = format!("no base class has a `{name}` with these parameters to override");
    let diagnostic = Diagnostic::vb(30284, subject.span(), title);
    Err(match candidates.first() {
        Some(other) => subject.pointing_at(diagnostic, other.member, "this one has others"),
        None => diagnostic,
    })
}

fn check_override(subject: Subject, own: &Signature, other: &Signature) -> Check {
    let symbols = subject.symbols;
    let (mine, theirs) = (methods(symbols, own.member), methods(symbols, other.member));
    let is_final = theirs.iter().any(|&id| symbols[id].virtuality == Virtuality::Final);
    // The library says `Overridable` only where the runtime dispatches, which .NET does more often.
    if is_final && other.owner.as_named().is_some_and(|owner| symbols[owner.def].is_library()) {
        let what = format!("overriding `{}.{}`", symbols.display(&other.owner), subject.name());
        return Err(Diagnostic::unsupported(subject.span(), &what));
    }
    let differ = |same: fn(&Param, &Param) -> bool| !own.all_params(other, same);
    let links = || mine.iter().map(|&id| (id, symbols[id].overrides.as_ref()));
    let keeps_access = |(id, link): (MethodId, Option<&MethodRef>)| {
        link.is_none_or(|link| has_access_of(symbols, id, link.id))
    };
    let (code, reason) = match overridden(symbols, other.member) {
        Some(_) if is_final => (30267, "that is `NotOverridable`"),
        None if is_final => (31086, "that is not `Overridable`"),
        _ if differ(|a, b| a.is_by_ref == b.is_by_ref) => (30398, "they differ in `ByRef`"),
        _ if differ(|a, b| a.is_optional == b.is_optional) => (30308, "they differ in `Optional`"),
        _ if !own.same_result(other) => (30437, "their types differ"),
        _ if mine.len() != theirs.len() || links().any(|(_, link)| link.is_none()) => {
            (30362, "they differ in `ReadOnly` or `WriteOnly`")
        }
        _ if differ(|a, b| a.is_param_array == b.is_param_array) => {
            (30906, "they differ in `ParamArray`")
        }
        _ if differ(have_same_default) => (30307, "their default values differ"),
        _ if !have_same_constraints(symbols, own, other) => (32077, "their constraints differ"),
        _ if !links().all(keeps_access) => (30266, "their access differs"),
        _ => return Ok(()),
    };
    Err(cannot_override(subject, code, reason, other))
}

/// Outside its project, a `Protected Friend` member is only `Protected`.
fn has_access_of(symbols: &Symbols, method: MethodId, overridden: MethodId) -> bool {
    let (own, other) = (&symbols[method].info, &symbols[overridden].info);
    let is_foreign = symbols[own.owner].origin != symbols[other.owner].origin;
    match other.access {
        Access::ProtectedFriend if is_foreign => own.access == Access::Protected,
        access => own.access == access,
    }
}

pub(super) fn have_same_default(one: &Param, other: &Param) -> bool {
    let values = one.default.as_ref().zip(other.default.as_ref());
    // `Nothing` may stand for any type's zero.
    values.is_none_or(|(one, other)| one.value == other.value || one.ty != other.ty)
}

pub(super) fn have_same_constraints(symbols: &Symbols, own: &Signature, other: &Signature) -> bool {
    own.type_params.iter().zip(other.type_params).all(|(&mine, &theirs)| {
        constraints::agree(&symbols[mine], &symbols[theirs], |a, b| own.same_type(a, other, b))
    })
}

fn cannot_override(subject: Subject, code: u32, reason: &str, other: &Signature) -> Diagnostic {
    let owner = subject.symbols.display(&other.owner);
    let title = format!("`{}` cannot override the one of `{owner}`: {reason}", subject.name());
    subject.conflict(code, title, other.member, "declared here")
}

/// A `MustOverride` member that is hidden could never be overridden.
fn check_hiding(subject: Subject, base: &Type) -> Check {
    let symbols = subject.symbols;
    // Any other class is told that it has not overridden the member.
    if !subject.container().is_some_and(|class| class.is_must_inherit) {
        return Ok(());
    }
    let Ok(found) = subject.lookup().base_member(subject.scope, base, subject.name(), &[]) else {
        return Ok(());
    };
    let own = subject.signature().filter(|_| subject.has(ModifierKind::Overloads));
    let hidden = Signature::of_group(symbols, &found).into_iter().find(|other| {
        is_abstract(symbols, other.member)
            && own.as_ref().is_none_or(|it| it.same_parameter_types(other))
    });
    let Some(hidden) = hidden else { return Ok(()) };
    let title = format!("`{}` hides a `MustOverride` member", subject.name());
    Err(subject
        .conflict(31404, title, hidden.member, "declared here")
        .hint("declare it `Overrides`"))
}

fn is_abstract(symbols: &Symbols, member: Member) -> bool {
    methods(symbols, member).iter().any(|&id| symbols[id].virtuality == Virtuality::MustOverride)
}

fn check_completeness(subject: Subject, id: TypeId) -> Check {
    let (symbols, def) = (subject.symbols, &subject.symbols[id]);
    if def.kind != TypeKind::Class || def.is_must_inherit {
        return Ok(());
    }
    if let Some(&member) = def.members.iter().find(|&&member| is_abstract(symbols, member)) {
        let title = format!("`{}` must be `MustInherit`: it has a `MustOverride` member", def.name);
        // That a sealed class has one is reported at the member.
        return if def.is_not_inheritable {
            Ok(())
        } else {
            Err(subject.conflict(31411, title, member, "here"))
        };
    }
    let missing = not_overridden(symbols, id);
    if missing.is_empty() {
        return Ok(());
    }
    let title =
        format!("`{}` must be `MustInherit` or override {}", def.name, list(symbols, &missing));
    let diagnostic = Diagnostic::vb(30610, def.span, title);
    Err(missing
        .iter()
        .fold(diagnostic, |it, &member| subject.pointing_at(it, member, "not overridden")))
}

fn not_overridden(symbols: &Symbols, id: TypeId) -> Vec<Member> {
    let (mut replaced, mut missing) = (FxHashSet::default(), Vec::new());
    let classes = symbols.ancestry(&symbols.self_type(id)).filter_map(|ty| symbols.definition(&ty));
    for class in classes.take_while(|&class| class == id || symbols[class].is_must_inherit) {
        for &member in &symbols[class].members {
            if is_abstract(symbols, member) && !replaced.contains(&member) {
                missing.push(member);
            }
            replaced.extend(overridden(symbols, member).map(|overridden| overridden.member));
        }
    }
    missing
}

/// `` `A`, `B` ``.
pub(super) fn list(symbols: &Symbols, members: &[Member]) -> String {
    let names = members.iter().map(|&member| format!("`{}`", symbols.name(member)));
    names.collect::<Vec<_>>().join(", ")
}
