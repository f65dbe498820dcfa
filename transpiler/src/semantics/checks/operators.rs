//! User-defined operators and conversions.

use super::{Check, Subject, fault, forbid};
use crate::semantics::declare::operator_name;
use crate::semantics::lookup::Signature;
use crate::semantics::symbols::{Member, Method, TypeKind};
use crate::semantics::types::Type;
use crate::syntax::ast::ModifierKind::{Friend, Narrowing, Private, Protected, Shared, Widening};
use crate::syntax::ast::{BinaryOp, MemberKind, OperatorKind};

/// Operators that must be declared together.
const PAIRS: [[(OperatorKind, &str); 2]; 4] = {
    use OperatorKind::{Binary, IsFalse, IsTrue};
    [
        [(IsTrue, "IsTrue"), (IsFalse, "IsFalse")],
        [(Binary(BinaryOp::Equal), "="), (Binary(BinaryOp::NotEqual), "<>")],
        [(Binary(BinaryOp::Less), "<"), (Binary(BinaryOp::Greater), ">")],
        [(Binary(BinaryOp::LessOrEqual), "<="), (Binary(BinaryOp::GreaterOrEqual), ">=")],
    ]
};

pub(super) fn check(subject: Subject) -> Check {
    let (Member::Method(id), MemberKind::Operator(syntax)) = (subject.member, &subject.syntax.kind)
    else {
        return Ok(());
    };
    let (method, kind) = (&subject.symbols[id], syntax.kind);
    check_modifiers(subject, kind)?;
    check_arity(subject, kind, method.params.len())?;
    if method.return_type.is_error() || method.params.iter().any(|param| param.ty.is_error()) {
        return Ok(());
    }
    match kind {
        OperatorKind::Conversion => check_conversion(subject, method),
        _ => check_operands(subject, kind, method).and_then(|()| check_partner(subject, kind)),
    }
}

fn check_modifiers(subject: Subject, kind: OperatorKind) -> Check {
    let span = subject.span();
    forbid(subject.is_in(TypeKind::Module), 33018, span, "a module cannot declare operators")?;
    subject.forbid_modifiers(&[Private, Protected, Friend], 33011, "an operator")?;
    forbid(!subject.has(Shared), 33012, span, "an operator must be `Shared`")?;
    if kind != OperatorKind::Conversion {
        return subject.forbid_modifiers(&[Widening, Narrowing], 33019, "this operator");
    }
    let is_classified = subject.has(Widening) || subject.has(Narrowing);
    forbid(!is_classified, 33017, span, "a conversion must be `Widening` or `Narrowing`")
}

fn check_arity(subject: Subject, kind: OperatorKind, count: usize) -> Check {
    let (expected, code, title) = match kind {
        OperatorKind::Binary(BinaryOp::Add | BinaryOp::Subtract) => {
            (2, 33016, "this operator takes one or two parameters")
        }
        OperatorKind::Binary(_) => (2, 33015, "this operator takes two parameters"),
        _ => (1, 33014, "this operator takes one parameter"),
    };
    forbid(count != expected, code, subject.span(), title)
}

fn check_operands(subject: Subject, kind: OperatorKind, method: &Method) -> Check {
    let (span, owner) = (subject.span(), subject.symbols.self_type(method.info.owner));
    if !method.params.iter().any(|param| *param.ty.without_nullable() == owner) {
        let code = if method.params.len() == 1 { 33020 } else { 33021 };
        let owner = subject.symbols.display(&owner);
        return fault(code, span, format!("an operand must have the type `{owner}`"));
    }
    match kind {
        OperatorKind::IsTrue | OperatorKind::IsFalse => {
            forbid(method.return_type != Type::BOOLEAN, 33023, span, "the result must be `Boolean`")
        }
        OperatorKind::Binary(BinaryOp::ShiftLeft | BinaryOp::ShiftRight) => {
            let is_integer = *method.params[1].ty.without_nullable() == Type::INTEGER;
            forbid(!is_integer, 33041, span, "the second operand must be an `Integer`")
        }
        _ => Ok(()),
    }
}

fn check_partner(subject: Subject, kind: OperatorKind) -> Check {
    let mut directed = PAIRS.iter().flat_map(|&[one, other]| [(one.0, other), (other.0, one)]);
    let Some((_, (partner, spelling))) = directed.find(|&(own, _)| own == kind) else {
        return Ok(());
    };
    if counterpart(subject, operator_name(partner)).is_some() {
        return Ok(());
    }
    fault(33033, subject.span(), format!("this operator needs a matching `Operator {spelling}`"))
}

fn check_conversion(subject: Subject, method: &Method) -> Check {
    let (symbols, owner) = (subject.symbols, subject.symbols.self_type(method.info.owner));
    let (from, to) = (&method.params[0].ty, &method.return_type);
    let is_from_owner = *from.without_nullable() == owner;
    let inherits = |ty: &Type, base: &Type| symbols.ancestry(ty).skip(1).any(|it| it == *base);
    let (code, reason) = match (from, to) {
        (Type::Object, _) => (33032, "from `Object`"),
        (_, Type::Object) => (33028, "to `Object`"),
        _ if symbols.is_interface(from) => (33029, "from an interface"),
        _ if symbols.is_interface(to) => (33025, "to an interface"),
        _ if from.without_nullable() == to.without_nullable() => (33024, "from a type to itself"),
        _ if !is_from_owner && *to.without_nullable() != owner => {
            (33022, "that neither starts nor ends at the type that declares it")
        }
        _ if inherits(from, to) && is_from_owner => (33026, "to a base type"),
        _ if inherits(from, to) => (33031, "from a derived type"),
        _ if inherits(to, from) && is_from_owner => (33027, "to a derived type"),
        _ if inherits(to, from) => (33030, "from a base type"),
        _ => return check_direction(subject),
    };
    fault(code, subject.span(), format!("a conversion {reason} cannot be declared"))
}

fn check_direction(subject: Subject) -> Check {
    let opposite = if subject.has(Widening) { "op_Explicit" } else { "op_Implicit" };
    let twin = counterpart(subject, opposite).filter(|&twin| twin < subject.member);
    let title = "a conversion cannot be both `Widening` and `Narrowing`".to_owned();
    twin.map_or(Ok(()), |twin| Err(subject.conflict(30269, title, twin, "the other is here")))
}

/// The operator of that name with the subject's types.
fn counterpart(subject: Subject, name: &str) -> Option<Member> {
    let own = subject.signature()?;
    let candidates = subject.symbols.methods_named(&own.owner, name);
    let mut candidates = candidates.iter().map(|it| Signature::of_method(subject.symbols, it));
    Some(candidates.find(|other| own.same_parameter_types(other) && own.same_result(other))?.member)
}
