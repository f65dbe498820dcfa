//! Type parameters: their names, and the constraints that can be combined.

use std::mem::discriminant;

use super::{Check, Subject, fault, first_repeat, forbid};
use crate::semantics::conversions::widens;
use crate::semantics::symbols::{Member, Symbols, TypeKind, TypeParam, TypeParamId};
use crate::semantics::types::Type;
use crate::source::Span;
use crate::syntax::ast::{self, Constraint, MemberKind, TypeKeyword};

/// Classes that cannot be constraints.
const RESTRICTED: [&str; 5] = [
    "System.Array",
    "System.Delegate",
    "System.Enum",
    "System.MulticastDelegate",
    "System.ValueType",
];

pub(super) fn check(subject: Subject) -> Check {
    let written = subject.written_type_parameters();
    if let Some((_, again)) = first_repeat(written, |parameter| &parameter.name.name) {
        let title = format!("two type parameters are named `{}`", again.name.name);
        return fault(32049, again.name.span, title);
    }
    for (&id, syntax) in declared(subject).iter().zip(written) {
        check_heading(subject, syntax)?;
        check_keywords(&syntax.constraints)?;
        if repeats_constraints(subject) {
            continue;
        }
        // Only the part that gave the constraints lists them in the same order.
        let param = &subject.symbols[id];
        let spans = syntax.constraints.iter().filter_map(|constraint| match constraint {
            Constraint::Type(ty) => Some(ty.span),
            _ => None,
        });
        for (position, span) in spans.take(param.constraints.len()).enumerate() {
            check_type(subject.symbols, param, position, span)?;
        }
    }
    Ok(())
}

/// A method that overrides or implements must repeat its constraints, whatever the type arguments
/// of the base have made of them.
fn repeats_constraints(subject: Subject) -> bool {
    let MemberKind::Method(method) = &subject.syntax.kind else { return false };
    subject.has(ast::ModifierKind::Overrides) || !method.implements.is_empty()
}

pub(super) fn declared(subject: Subject<'_>) -> &[TypeParamId] {
    match subject.member {
        Member::Type(id) => &subject.symbols[id].type_params,
        Member::Method(id) => &subject.symbols[id].type_params,
        Member::Field(_) | Member::Property(_) | Member::Event(_) => &[],
    }
}

fn check_heading(subject: Subject, syntax: &ast::TypeParameter) -> Check {
    let (admits_variance, is_function) = match &subject.syntax.kind {
        MemberKind::Type(ty) => (ty.keyword == TypeKeyword::Interface, false),
        MemberKind::Method(method) => (false, method.is_function),
        _ => (true, false),
    };
    let title = "only an interface or a delegate can have `In` and `Out` type parameters";
    forbid(syntax.variance.is_some() && !admits_variance, 36722, syntax.span, title)?;
    let title = "a type parameter cannot have the name of its function";
    forbid(is_function && syntax.name.name == *subject.name(), 32090, syntax.name.span, title)
}

fn check_keywords(constraints: &[Constraint]) -> Check {
    let keywords = constraints.iter().filter(|it| !matches!(it, Constraint::Type(_)));
    match first_repeat(keywords, discriminant) {
        Some((_, Constraint::New(span))) => fault(32081, *span, "`New` is written twice"),
        Some((_, Constraint::Class(span))) => fault(32101, *span, "`Class` is written twice"),
        Some((_, Constraint::Structure(span))) => {
            fault(32102, *span, "`Structure` is written twice")
        }
        _ => Ok(()),
    }?;
    if !constraints.iter().any(|it| matches!(it, Constraint::Structure(_))) {
        return Ok(());
    }
    constraints.iter().try_for_each(|constraint| match constraint {
        Constraint::New(span) => fault(32103, *span, "`Structure` implies `New`"),
        Constraint::Class(span) => {
            fault(32104, *span, "`Class` and `Structure` exclude each other")
        }
        Constraint::Structure(_) | Constraint::Type(_) => Ok(()),
    })
}

fn check_type(symbols: &Symbols, param: &TypeParam, position: usize, span: Span) -> Check {
    let (ty, earlier) = (&param.constraints[position], &param.constraints[..position]);
    let is_unknown =
        ty.is_error() || ty.as_named().is_some_and(|it| symbols[it.def].is_unsupported);
    let is_class = |ty: &Type| symbols.kind(ty) == Some(TypeKind::Class);
    let is_restricted = || RESTRICTED.iter().any(|name| symbols.is_library_type(ty, name));
    let (code, reason) = match ty {
        _ if is_unknown => return Ok(()),
        _ if earlier.contains(ty) => (32071, "it is named twice"),
        Type::Param(other) if symbols[*other].must_be_structure => {
            (32114, "it is constrained to `Structure`")
        }
        Type::Param(_) => return check_inherited(symbols, param, position, span),
        _ if symbols.is_interface(ty) => return Ok(()),
        _ if *ty == Type::Object || is_restricted() => {
            (32061, "every type of its kind inherits it")
        }
        _ if *ty != Type::STRING && !is_class(ty) => (32048, "it is not a class or an interface"),
        _ if symbols.definition(ty).is_some_and(|def| symbols[def].is_not_inheritable) => {
            (32060, "it is `NotInheritable`")
        }
        _ if earlier.iter().any(is_class) => (32047, "there is another class already"),
        _ if param.must_be_class => (32107, "a class cannot be combined with `Class`"),
        _ if param.must_be_structure => (32108, "a class cannot be combined with `Structure`"),
        _ => return Ok(()),
    };
    fault(code, span, format!("`{}` cannot be a constraint: {reason}", symbols.display(ty)))
}

/// What another type parameter brings along must fit the remaining constraints.
fn check_inherited(symbols: &Symbols, param: &TypeParam, position: usize, span: Span) -> Check {
    let other = &param.constraints[position];
    let class = symbols.base_type(other).unwrap_or(Type::Object);
    let clashes = |ty: &Type| !widens(symbols, ty, &class) && !widens(symbols, &class, ty);
    let title = format!("the constraints of `{}` conflict with the others", symbols.display(other));
    forbid(param.must_be_structure && symbols.is_reference_type(other), 32110, span, &title)?;
    param.constraints.iter().enumerate().try_for_each(|(place, ty)| match ty {
        Type::Param(_) if place < position => {
            forbid(symbols.base_type(ty).is_some_and(|base| clashes(&base)), 32109, span, &title)
        }
        _ if symbols.kind(ty) == Some(TypeKind::Class) => {
            forbid(clashes(ty), if place < position { 32110 } else { 32111 }, span, &title)
        }
        _ => Ok(()),
    })
}

/// Whether two type parameters are constrained alike, given how to compare their types.
pub(super) fn agree(
    one: &TypeParam,
    other: &TypeParam,
    same: impl Fn(&Type, &Type) -> bool,
) -> bool {
    let keywords =
        |it: &TypeParam| (it.must_be_class, it.must_be_structure, it.must_have_constructor);
    let (mine, theirs) = (&one.constraints, &other.constraints);
    keywords(one) == keywords(other)
        && mine.iter().all(|ty| *ty == Type::Object || theirs.iter().any(|it| same(ty, it)))
        && theirs.iter().all(|it| mine.iter().any(|ty| same(ty, it)) || same(&Type::Object, it))
}
