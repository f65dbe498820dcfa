//! Which modifiers each kind of declaration takes, and which of them go together.

use super::{Check, Subject, fault, forbid};
use crate::syntax::ast::ModifierKind::{self, *};
use crate::syntax::ast::{MemberKind, Modifier, Modifiers, TypeKeyword};

pub(super) const ACCESS: [ModifierKind; 4] = [Public, Private, Protected, Friend];
pub(super) const OVERRIDABILITY: [ModifierKind; 3] = [Overridable, NotOverridable, MustOverride];
pub(super) const INHERITANCE: [ModifierKind; 4] =
    [Overrides, Overridable, NotOverridable, MustOverride];

/// Two modifiers that exclude each other, with the number of the error.
const EXCLUSIVE: [(ModifierKind, ModifierKind, u32); 20] = [
    (Public, Private, 30176),
    (Public, Protected, 30176),
    (Public, Friend, 30176),
    (Private, Friend, 30176),
    (Overridable, NotOverridable, 30177),
    (Overridable, MustOverride, 30177),
    (NotOverridable, MustOverride, 30177),
    (Overrides, Overridable, 30730),
    (ReadOnly, WriteOnly, 30635),
    (Widening, Narrowing, 33001),
    (Async, Iterator, 36936),
    (Overloads, Shadows, 31408),
    (Overrides, Shadows, 31408),
    (MustInherit, NotInheritable, 31408),
    (Iterator, WriteOnly, 31408),
    (Partial, Overridable, 31408),
    (Partial, NotOverridable, 31408),
    (Partial, MustOverride, 31408),
    (Partial, Overrides, 31408),
    (Partial, Async, 36935),
];

/// What a kind of declaration is called, and the modifiers that it takes besides its access.
struct Rule {
    what: &'static str,
    code: u32,
    allowed: &'static [&'static [ModifierKind]],
}

pub(super) fn check(subject: Subject) -> Check {
    let Rule { what, code, allowed } = rule(subject);
    let modifiers = &subject.syntax.modifiers;
    let is_allowed = |kind| ACCESS.contains(kind) || allowed.iter().any(|it| it.contains(kind));
    if let Some(&Modifier { kind, span }) = modifiers.iter().find(|it| !is_allowed(&it.kind)) {
        let code = special_code(&subject.syntax.kind, kind).unwrap_or(code);
        return fault(code, span, format!("{what} cannot be `{kind:?}`"));
    }
    check_combinations(modifiers)?;
    check_inheritance(subject)
}

fn rule(subject: Subject) -> Rule {
    let (what, code, allowed): (_, _, &[&[_]]) = match &subject.syntax.kind {
        MemberKind::Namespace(_) => ("a namespace", 30193, &[]),
        MemberKind::Type(ty) => match ty.keyword {
            TypeKeyword::Class => {
                ("a class", 30461, &[&[Shadows, Partial, MustInherit, NotInheritable]])
            }
            TypeKeyword::Structure => ("a structure", 30395, &[&[Shadows, Partial]]),
            TypeKeyword::Interface => ("an interface", 30397, &[&[Shadows, Partial]]),
            TypeKeyword::Module => ("a module", 31052, &[&[Partial]]),
        },
        MemberKind::Enum(_) => ("an enum", 30396, &[&[Shadows]]),
        MemberKind::Delegate(_) => ("a delegate", 30385, &[&[Shadows]]),
        MemberKind::Fields(_) if subject.has(Const) => ("a constant", 30233, &[&[Const, Shadows]]),
        MemberKind::Fields(_) if subject.has(WithEvents) => {
            ("a `WithEvents` variable", 30234, &[&[WithEvents, Dim, Shared, Shadows]])
        }
        MemberKind::Fields(_) => ("a field", 30235, &[&[Dim, Shared, Shadows, ReadOnly]]),
        MemberKind::Method(_) => (
            "a method",
            30242,
            &[&INHERITANCE, &[Shared, Shadows, Overloads, Partial, Async, Iterator]],
        ),
        MemberKind::Constructor(_) => ("a constructor", 30364, &[&[Shared]]),
        MemberKind::Operator(_) => {
            ("an operator", 33013, &[&[Shared, Shadows, Overloads, Widening, Narrowing]])
        }
        MemberKind::Declare(_) => ("a `Declare` statement", 30244, &[&[Shadows, Overloads]]),
        MemberKind::Property(_) => (
            "a property",
            30639,
            &[&INHERITANCE, &[Shared, Shadows, Overloads, Default, ReadOnly, WriteOnly, Iterator]],
        ),
        MemberKind::Event(_) => ("an event", 30243, &[&[Shared, Shadows]]),
    };
    Rule { what, code, allowed }
}

/// A few misplaced modifiers have numbers of their own.
fn special_code(declaration: &MemberKind, modifier: ModifierKind) -> Option<u32> {
    match (declaration, modifier) {
        (MemberKind::Constructor(_), Overrides) => Some(30283),
        (MemberKind::Constructor(_), Overloads) => Some(32040),
        (MemberKind::Constructor(_), Async) => Some(36950),
        (MemberKind::Constructor(_), Partial) => Some(36969),
        (MemberKind::Fields(_), Static) => Some(30235),
        _ => None,
    }
}

pub(super) fn check_combinations(modifiers: &Modifiers) -> Check {
    for (position, &Modifier { kind, span }) in modifiers.iter().enumerate() {
        for earlier in modifiers.iter().take(position).map(|modifier| modifier.kind) {
            if earlier == kind {
                return fault(30178, span, format!("`{kind:?}` is written twice"));
            }
            let is_pair =
                |one, other| (one, other) == (earlier, kind) || (other, one) == (earlier, kind);
            if let Some(&(.., code)) = EXCLUSIVE.iter().find(|it| is_pair(it.0, it.1)) {
                return fault(
                    code,
                    span,
                    format!("`{earlier:?}` and `{kind:?}` cannot be combined"),
                );
            }
        }
    }
    Ok(())
}

fn check_inheritance(subject: Subject) -> Check {
    let is_property = matches!(subject.syntax.kind, MemberKind::Property(_));
    if subject.has(Private) && !subject.has(Protected) {
        subject.forbid_modifiers(&OVERRIDABILITY, 31408, "a `Private` member")?;
        subject.forbid_modifiers(&[Default], 30490, "a `Private` property")?;
    }
    if subject.has(Shared) {
        let code = if is_property { 30502 } else { 30501 };
        subject.forbid_modifiers(&INHERITANCE, code, "a `Shared` member")?;
        subject.forbid_modifiers(&[Default], code, "a `Shared` property")?;
    }
    let seals_nothing = subject.has(NotOverridable) && !subject.has(Overrides);
    forbid(seals_nothing, 31088, subject.span(), "`NotOverridable` needs `Overrides` beside it")
}
