//! An `Out` type parameter is only ever given out, and an `In` one only ever taken in.

use super::accessibility::signature_carrier;
use super::{Check, Subject, fault, forbid};
use crate::semantics::symbols::{Member, Symbols, TypeId, TypeKind, Variance};
use crate::semantics::types::Type;
use crate::source::Span;
use crate::syntax::ast::MemberKind;

/// A place where a type stands.
#[derive(Clone, Copy)]
struct Position {
    /// The variance that a type parameter may have here, besides none.
    admits: Variance,
    /// The numbers of the errors for an `Out` and for an `In` type parameter.
    codes: (u32, u32),
    what: &'static str,
}

const fn position(admits: Variance, codes: (u32, u32), what: &'static str) -> Position {
    Position { admits, codes, what }
}

const BY_VALUE: Position = position(Variance::In, (36742, 36725), "a parameter");
const BY_REFERENCE: Position = position(Variance::Invariant, (36749, 36750), "a `ByRef` parameter");
const RESULT: Position = position(Variance::Out, (36724, 36743), "a result");
const CONSTRAINT: Position = position(Variance::In, (36744, 36725), "a constraint");
const READ_ONLY: Position = position(Variance::Out, (36724, 36745), "a `ReadOnly` property");
const WRITE_ONLY: Position = position(Variance::In, (36746, 36725), "a `WriteOnly` property");
const READ_WRITE: Position = position(Variance::Invariant, (36747, 36748), "a read-write property");
const NULLABLE: Position = position(Variance::Invariant, (36740, 36741), "a nullable type");

pub(super) fn check(subject: Subject) -> Check {
    let (symbols, span) = (subject.symbols, subject.span());
    let is_in_variant = symbols.owner(subject.member).is_some_and(|id| is_variant(symbols, id));
    if let Member::Type(id) = subject.member {
        let holds_data = !matches!(symbols[id].kind, TypeKind::Interface | TypeKind::Delegate);
        let title = "an interface with `In` or `Out` cannot contain a class, structure or enum";
        forbid(is_in_variant && holds_data, 36723, span, title)?;
        if !is_variant(symbols, id) {
            return Ok(());
        }
    } else if !is_in_variant {
        return Ok(());
    }
    let carrier = signature_carrier(subject);
    let title = "an event of an interface with `In` or `Out` must name its delegate with `As`";
    forbid(
        matches!(subject.member, Member::Event(_)) && carrier != subject.member,
        36738,
        span,
        title,
    )?;
    for param in symbols.params(carrier) {
        let position = if param.is_by_ref { BY_REFERENCE } else { BY_VALUE };
        check_type(symbols, &param.ty, position, param.span)?;
    }
    check_own_types(subject, carrier)
}

fn check_own_types(subject: Subject, carrier: Member) -> Check {
    let (symbols, span) = (subject.symbols, subject.span());
    match (carrier, &subject.syntax.kind) {
        (Member::Method(id), _) => {
            for param in symbols[id].type_params.iter().map(|&id| &symbols[id]) {
                param
                    .constraints
                    .iter()
                    .try_for_each(|ty| check_type(symbols, ty, CONSTRAINT, param.span))?;
            }
            check_type(symbols, &symbols[id].return_type, RESULT, span)
        }
        (Member::Property(id), _) => {
            let position = match (symbols[id].getter, symbols[id].setter) {
                (_, None) => READ_ONLY,
                (None, _) => WRITE_ONLY,
                _ => READ_WRITE,
            };
            check_type(symbols, &symbols[id].ty, position, span)
        }
        (Member::Event(id), _) => check_type(symbols, &symbols[id].ty, BY_VALUE, span),
        (Member::Type(id), MemberKind::Type(syntax)) => {
            let mut bases = symbols[id].interfaces.iter().zip(&syntax.inherits);
            bases.try_for_each(|(base, written)| check_type(symbols, base, RESULT, written.span))
        }
        (Member::Type(_) | Member::Field(_), _) => Ok(()),
    }
}

fn is_variant(symbols: &Symbols, id: TypeId) -> bool {
    matches!(symbols[id].kind, TypeKind::Interface | TypeKind::Delegate)
        && symbols.all_type_params(id).iter().any(|&id| symbols[id].variance != Variance::Invariant)
}

fn check_type(symbols: &Symbols, ty: &Type, position: Position, span: Span) -> Check {
    match ty {
        Type::Param(id) => {
            let (name, variance) = (&symbols[*id].name, symbols[*id].variance);
            if variance == Variance::Invariant || variance == position.admits {
                return Ok(());
            }
            let code = if variance == Variance::Out { position.codes.0 } else { position.codes.1 };
            fault(
                code,
                span,
                format!("`{name}` is `{variance:?}`, and cannot be in {}", position.what),
            )
        }
        Type::Array(array) => check_type(symbols, &array.element, position, span),
        Type::Nullable(underlying) => check_type(symbols, underlying, NULLABLE, span),
        Type::Named(named) => {
            let codes = if named.args.len() > 1 { (36726, 36727) } else { (36724, 36725) };
            let params = symbols.all_type_params(named.def);
            params.into_iter().zip(named.args.iter()).try_for_each(|(param, arg)| {
                let admits = match (symbols[param].variance, position.admits) {
                    (Variance::Invariant, _) | (_, Variance::Invariant) => Variance::Invariant,
                    (inner, outer) if inner == outer => Variance::Out,
                    _ => Variance::In,
                };
                check_type(
                    symbols,
                    arg,
                    Position { admits, codes, what: "this type argument" },
                    span,
                )
            })
        }
        Type::Primitive(_) | Type::Object | Type::Void | Type::Error => Ok(()),
    }
}
