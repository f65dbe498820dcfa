//! Two declarations of one name, and overloads that cannot be told apart.
//!
//! Which of the two gets the error follows Roslyn, and so differs from rule to rule.

use std::mem::discriminant;

use super::{Check, Subject, fault, first_repeat, forbid};
use crate::semantics::lookup::Signature;
use crate::semantics::symbols::{
    Member, MethodKind, NamespaceId, Param, PropertyKind, Symbols, TypeId,
};
use crate::source::{Diagnostic, Name, Span};
use crate::syntax::ast::{self, MemberKind};

pub(super) fn check(subject: Subject) -> Check {
    if let MemberKind::Enum(syntax) = &subject.syntax.kind {
        check_enum(syntax)?;
    }
    match (subject.member, subject.symbols.owner(subject.member)) {
        (Member::Type(_), _) if subject.whole_type().is_none() => Ok(()),
        (Member::Type(id), None) => check_in_namespace(subject, id),
        (_, Some(owner)) => {
            check_name(subject, owner)?;
            check_implied_names(subject, owner)?;
            check_overloads(subject, owner)
        }
        (_, None) => Ok(()),
    }
}

fn check_enum(syntax: &ast::Enum) -> Check {
    let mut names = syntax.members.iter().map(|member| &member.name);
    if let Some((first, again)) = first_repeat(names.clone(), |identifier| &identifier.name) {
        let title = format!("the enum has a member `{}` already", again.name);
        return Err(Diagnostic::vb(31421, again.span, title).label(first.span, "declared here"));
    }
    let reserved = names.find(|identifier| identifier.name.is("value__"));
    reserved.map_or(Ok(()), |it| fault(31420, it.span, "every enum has a hidden `value__`"))
}

fn check_in_namespace(subject: Subject, id: TypeId) -> Check {
    let (symbols, def) = (subject.symbols, &subject.symbols[id]);
    let namespace = &symbols[def.namespace];
    let is_rival = |other: &&TypeId| {
        let other_def = &symbols[**other];
        **other < id
            && other_def.origin == def.origin
            && other_def.type_params.len() == def.type_params.len()
    };
    if let Some(&other) = namespace.types[&def.name].iter().find(is_rival) {
        return Err(declared_twice(subject, 30179, Member::Type(other)));
    }
    let rival = namespace.namespaces.get(&def.name).filter(|_| def.type_params.is_empty());
    let holds_own_types = rival.is_some_and(|&rival| {
        let is_within = |id: NamespaceId| {
            std::iter::successors(Some(id), |&id| symbols[id].parent).any(|it| it == rival)
        };
        let mut own = subject.declarations.types.keys().map(|&id| &symbols[id]);
        own.any(|other| other.origin == def.origin && is_within(other.namespace))
    });
    forbid(holds_own_types, 30179, def.span, "a namespace has this name too")
}

fn check_name(subject: Subject, owner: TypeId) -> Check {
    let symbols = subject.symbols;
    let is_taken = symbols[owner].type_params.iter().any(|&id| symbols[id].name == *subject.name());
    forbid(is_taken, 32054, subject.span(), "a type parameter of the type has this name")?;
    let namesakes = symbols.members_named(owner, subject.name()).iter().copied();
    for other in namesakes.filter(|&other| other != subject.member) {
        let arity = |id: TypeId| symbols[id].type_params.len();
        let code = match (subject.member, other) {
            _ if is_implied(subject, other) && is_earlier(subject, other) => continue,
            _ if is_implied(subject, other) => 31061,
            (Member::Type(own), Member::Type(other))
                if other < own && arity(own) == arity(other) =>
            {
                30179
            }
            (Member::Type(_), _) => continue,
            (_, Member::Type(_)) => 30260,
            _ if !is_earlier(subject, other) => continue,
            _ if can_overload(symbols, subject.member, other) => continue,
            _ => 30260,
        };
        return Err(declared_twice(subject, code, other));
    }
    let accessor_of = subject.name().as_str().split_once('_').and_then(|(prefix, name)| {
        let mut members = symbols.members_named(owner, &name.into()).iter().copied();
        members.find(|&it| {
            accessor_prefixes(symbols, it).iter().any(|it| it.eq_ignore_ascii_case(prefix))
        })
    });
    match accessor_of.filter(|&other| !is_earlier(subject, other)) {
        Some(other) => Err(declared_twice(subject, 31061, other)),
        None => Ok(()),
    }
}

/// A property or event brings along accessors, and perhaps a field and a delegate type.
fn check_implied_names(subject: Subject, owner: TypeId) -> Check {
    let (symbols, name) = (subject.symbols, subject.name());
    let prefixes = accessor_prefixes(symbols, subject.member);
    let mut implied: Vec<Name> =
        prefixes.iter().map(|prefix| format!("{prefix}_{name}").as_str().into()).collect();
    match subject.member {
        Member::Property(id) => {
            if let PropertyKind::Auto(field) | PropertyKind::WithEvents(field) = symbols[id].kind {
                implied.push(symbols[field].info.name.clone());
            }
        }
        Member::Event(id) => {
            implied.extend(symbols[id].field.map(|field| symbols[field].info.name.clone()));
            let handler = symbols.definition(&symbols[id].ty).map(|def| &symbols[def]);
            let handler = handler.filter(|def| def.span == subject.span());
            implied.extend(handler.map(|def| def.name.clone()));
        }
        Member::Method(_) | Member::Field(_) | Member::Type(_) => {}
    }
    for implied in implied {
        let mut namesakes = symbols.members_named(owner, &implied).iter().copied();
        if let Some(other) = namesakes.find(|&other| is_later(subject, other)) {
            let code = if is_implied(subject, other) { 31059 } else { 31060 };
            let title = format!("`{name}` implies a member `{implied}`, and that name is taken");
            return Err(subject.conflict(code, title, other, "by this"));
        }
    }
    Ok(())
}

fn accessor_prefixes(symbols: &Symbols, member: Member) -> Vec<&'static str> {
    match member {
        Member::Property(id) => {
            let (getter, setter) = (symbols[id].getter, symbols[id].setter);
            getter.map(|_| "get").into_iter().chain(setter.map(|_| "set")).collect()
        }
        Member::Event(_) => vec!["add", "remove"],
        Member::Method(_) | Member::Field(_) | Member::Type(_) => Vec::new(),
    }
}

fn check_overloads(subject: Subject, owner: TypeId) -> Check {
    let symbols = subject.symbols;
    let (Some(own), Some(info)) = (subject.signature(), symbols.info(subject.member)) else {
        return Ok(());
    };
    let namesakes = symbols.members_named(owner, subject.name()).iter().copied();
    let overloads = namesakes.filter(|&other| can_overload(symbols, subject.member, other));
    for other in overloads.filter(|&other| other != subject.member) {
        let (Some(theirs), Some(other_info)) =
            (Signature::of(symbols, other, &own.owner), symbols.info(other))
        else {
            continue;
        };
        if own.same_parameter_types(&theirs) && !own.has_errors() && !theirs.has_errors() {
            if is_later(subject, other) {
                check_difference(subject, &own, &theirs)?;
            }
            continue;
        }
        let needs = |code, keyword| {
            let title = format!("`{}` must be `{keyword}`, since another overload is", info.name);
            Err(subject.conflict(code, title, other, "this one"))
        };
        if other_info.shadows && !info.shadows {
            return needs(30695, "Shadows");
        } else if other_info.overloads && !info.overloads && !info.shadows {
            return needs(31409, "Overloads");
        }
    }
    Ok(())
}

/// Two overloads with the same parameter types.
fn check_difference(subject: Subject, own: &Signature, other: &Signature) -> Check {
    let symbols = subject.symbols;
    if let (Member::Method(own), Member::Method(other)) = (own.member, other.member)
        && symbols[own].info.is_shared != symbols[other].info.is_shared
        && symbols.is_constructor(own)
    {
        return Ok(());
    }
    let differ = |same: fn(&Param, &Param) -> bool| !own.all_params(other, same);
    let is_conversion = subject.name().is("op_Implicit") || subject.name().is("op_Explicit");
    let prefixes = |signature: &Signature| accessor_prefixes(symbols, signature.member);
    let (code, difference) = match own.same_result(other) {
        false if is_conversion => return Ok(()),
        _ if prefixes(own) != prefixes(other) => (30366, "only in `ReadOnly` or `WriteOnly`"),
        _ if differ(|a, b| a.is_by_ref == b.is_by_ref) => (30345, "only in `ByRef`"),
        false => (30301, "only in their result type"),
        _ if differ(|a, b| a.is_param_array == b.is_param_array) => (30368, "only in `ParamArray`"),
        _ if differ(|a, b| a.is_optional == b.is_optional) => (30300, "only in `Optional`"),
        _ if differ(|a, b| a.default == b.default) => (30305, "only in default values"),
        _ => (30269, "in nothing"),
    };
    let title = format!("two overloads of `{}` differ {difference}", subject.name());
    Err(subject.conflict(code, title, other.member, "the other is here"))
}

fn can_overload(symbols: &Symbols, one: Member, other: Member) -> bool {
    let is_overloadable = |member| match member {
        Member::Method(_) => true,
        Member::Property(id) => !matches!(symbols[id].kind, PropertyKind::WithEvents(_)),
        Member::Field(_) | Member::Event(_) | Member::Type(_) => false,
    };
    let is_constructor =
        |it| matches!(it, Member::Method(id) if symbols[id].kind == MethodKind::Constructor);
    is_constructor(one)
        || is_constructor(other)
        || (discriminant(&one) == discriminant(&other)
            && is_overloadable(one)
            && is_overloadable(other))
}

fn is_implied(subject: Subject, member: Member) -> bool {
    match member {
        Member::Type(id) => !subject.declarations.types.contains_key(&id),
        _ => subject.symbols.info(member).is_some_and(|info| info.is_implicit),
    }
}

fn is_earlier(subject: Subject, other: Member) -> bool {
    let place = |span: Span| (span.file, span.start);
    place(subject.symbols.span(other)) < place(subject.symbols.span(subject.member))
}

fn is_later(subject: Subject, other: Member) -> bool {
    subject.symbols.span(other) != subject.symbols.span(subject.member)
        && !is_earlier(subject, other)
}

fn declared_twice(subject: Subject, code: u32, other: Member) -> Diagnostic {
    let title = format!("the name `{}` is declared twice", subject.name());
    let words = if code == 31061 { "this implies a member of that name" } else { "also here" };
    subject.conflict(code, title, other, words)
}
