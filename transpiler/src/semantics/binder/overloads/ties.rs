//! Decides between candidates whose parameters take the arguments as the very same types.

use std::cmp::Ordering;

use super::candidates::declared_targets;
use super::specificity::dominates;
use super::{Candidate, Request};
use crate::semantics::binder::Binder;
use crate::semantics::conversions::is_widening_reference;
use crate::semantics::symbols::{Symbols, TypeParamId};
use crate::semantics::types::Type;

/// Whether the first candidate is to be preferred to the second.
type Rule = fn(&Symbols, Request, &Candidate, &Candidate) -> bool;

/// In the order of the language specification.
const RULES: [Rule; 7] = [
    packs_fewer_arguments,
    extends_a_closer_type,
    is_less_generic,
    is_found_sooner,
    matches_the_delegates_kind,
    needs_no_defaults,
    has_deeper_generics,
];

impl Binder<'_> {
    pub(super) fn break_ties(&self, candidates: &mut Vec<Candidate>, request: Request) {
        for rule in RULES {
            let loses = |loser: &Candidate| {
                let mut tied = candidates.iter().filter(|other| are_tied(other, loser, request));
                tied.any(|winner| rule(self.symbols, request, winner, loser))
            };
            let losses: Vec<bool> = candidates.iter().map(loses).collect();
            let mut losses = losses.into_iter();
            candidates.retain(|_| losses.next() == Some(false));
        }
    }
}

fn are_tied(one: &Candidate, other: &Candidate, request: Request) -> bool {
    let mut given = (0..request.args.len()).filter(|&at| request.operand(at).is_some());
    !std::ptr::eq(one, other) && given.all(|at| one.targets[at] == other.targets[at])
}

fn packs_fewer_arguments(
    symbols: &Symbols,
    _: Request,
    one: &Candidate,
    other: &Candidate,
) -> bool {
    let packed = |candidate: &Candidate| {
        let params = candidate.overload.written_params(symbols);
        let elements = candidate.positions.iter().filter(|&&at| params[at].is_param_array);
        candidate.is_expanded.then(|| elements.count())
    };
    packed(one) < packed(other)
}

/// The type that declares a member, or that an extension method extends.
fn home(symbols: &Symbols, candidate: &Candidate) -> Type {
    let callee = &candidate.overload.callee;
    match candidate.overload.extension {
        Some(_) => callee.substitution(symbols).apply(&callee.params(symbols)[0].ty),
        None => callee.owner().clone(),
    }
}

fn extends_a_closer_type(
    symbols: &Symbols,
    _: Request,
    one: &Candidate,
    other: &Candidate,
) -> bool {
    if one.overload.extension.is_some() != other.overload.extension.is_some() {
        return false;
    }
    let (mine, theirs) = (home(symbols, one), home(symbols, other));
    if mine == theirs {
        return has_plainer_receiver(symbols, one, other);
    }
    let class_beats_interface =
        mine != Type::Object && !symbols.is_interface(&mine) && symbols.is_interface(&theirs);
    class_beats_interface || is_widening_reference(symbols, &mine, &theirs)
}

fn has_plainer_receiver(symbols: &Symbols, one: &Candidate, other: &Candidate) -> bool {
    let is_generic = |candidate: &Candidate| {
        let receiver = candidate.overload.callee.params(symbols).first();
        let mentions_a_param = |ty: &Type| ty.mentions(&|part| matches!(part, Type::Param(_)));
        candidate.overload.extension.is_some()
            && receiver.is_some_and(|it| mentions_a_param(&it.ty))
    };
    !is_generic(one) && is_generic(other)
}

fn declared(symbols: &Symbols, candidate: &Candidate) -> Vec<Type> {
    let params = candidate.overload.written_params(symbols);
    declared_targets(params, &candidate.positions, candidate.is_expanded)
}

/// The method's type parameters, less those that the receiver of an extension decided.
fn open_params(symbols: &Symbols, candidate: &Candidate) -> Vec<TypeParamId> {
    let params = candidate.overload.callee.type_params(symbols).iter().enumerate();
    let extension = candidate.overload.extension.as_ref();
    let is_open = |at: usize| extension.is_none_or(|extension| extension.decided[at].is_none());
    params.filter(|(at, _)| is_open(*at)).map(|(_, param)| *param).collect()
}

/// For each argument: whether its parameter mentions a type parameter of the method, and of the type.
fn genericity(symbols: &Symbols, candidate: &Candidate) -> (Vec<bool>, Vec<bool>) {
    let open = open_params(symbols, candidate);
    let mentions = |ty: &Type, of_method: bool| {
        ty.mentions(&|part| matches!(part, Type::Param(id) if open.contains(id) == of_method))
    };
    declared(symbols, candidate).iter().map(|ty| (mentions(ty, true), mentions(ty, false))).unzip()
}

fn is_less_generic(symbols: &Symbols, _: Request, one: &Candidate, other: &Candidate) -> bool {
    let (mine, theirs) = (genericity(symbols, one), genericity(symbols, other));
    let is_less = |left: &[bool], right: &[bool]| {
        dominates(left.iter().zip(right).map(|(left, right)| left.cmp(right)))
    };
    is_less(&mine.0, &theirs.0) || (!is_less(&theirs.0, &mine.0) && is_less(&mine.1, &theirs.1))
}

/// A member is found before any extension method.
fn is_found_sooner(_: &Symbols, _: Request, one: &Candidate, other: &Candidate) -> bool {
    let proximity = |each: &Candidate| each.overload.extension.as_ref().map(|it| it.proximity);
    proximity(one) < proximity(other)
}

fn matches_the_delegates_kind(
    symbols: &Symbols,
    request: Request,
    one: &Candidate,
    other: &Candidate,
) -> bool {
    let Some(wanted) = request.delegate_result else { return false };
    let matches = |candidate: &Candidate| {
        (candidate.overload.callee.result(symbols) == Type::Void) == (*wanted == Type::Void)
    };
    matches(one) && !matches(other)
}

fn needs_no_defaults(_: &Symbols, _: Request, one: &Candidate, other: &Candidate) -> bool {
    !one.uses_defaults && other.uses_defaults
}

fn has_deeper_generics(symbols: &Symbols, _: Request, one: &Candidate, other: &Candidate) -> bool {
    let with_receiver = |candidate: &Candidate| {
        let mut types = declared(symbols, candidate);
        let params = candidate.overload.callee.params(symbols);
        types.extend(candidate.overload.extension.as_ref().map(|_| params[0].ty.clone()));
        types
    };
    compare_depths(&with_receiver(one), &with_receiver(other)) == Ordering::Less
}

/// `Less` if `left` says more about its types than `right`.
fn compare_depths(left: &[Type], right: &[Type]) -> Ordering {
    let orders = left.iter().zip(right).map(|pair| match pair {
        (Type::Param(_), Type::Param(_)) => Ordering::Equal,
        (_, Type::Param(_)) => Ordering::Less,
        (Type::Param(_), _) => Ordering::Greater,
        (left, right) => compare_depths(left.parts(), right.parts()),
    });
    let orders: Vec<Ordering> = orders.collect();
    dominates(orders.iter().map(|order| order.reverse())).cmp(&dominates(orders))
}
