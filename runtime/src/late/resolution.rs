//! Overload resolution by the types that the arguments have at run time.

use std::cmp::Ordering;

use super::conversions::{Fit, numeric_preference};
use super::matching::Candidate;
use super::{Argument, Catalog, Member};
use crate::prelude::*;

pub(super) enum Failure {
    ArgumentCount,
    /// The only member that takes so many arguments does not take these.
    Mismatch(Candidate),
    NoneCallable(Vec<Candidate>),
    AllNarrow(Vec<Candidate>),
    NoneMostSpecific(Vec<Candidate>),
}

pub(super) fn resolve(
    members: impl Iterator<Item = &'static Member>,
    args: &[Argument],
    catalog: &Catalog,
) -> Result<Candidate, Failure> {
    let forms = members.flat_map(|member| member.forms(args.len()).map(move |form| (member, form)));
    let mut candidates: Vec<_> =
        forms.map(|(member, form)| Candidate::new(member, form, args, catalog)).collect();
    if candidates.len() <= 1 {
        let only = candidates.pop().ok_or(Failure::ArgumentCount)?;
        return if only.problems.is_empty() { Ok(only) } else { Err(Failure::Mismatch(only)) };
    }
    let mut callable =
        keep(candidates, |each| each.problems.is_empty()).map_err(Failure::NoneCallable)?;
    if callable.len() == 1 {
        return Ok(callable.remove(0));
    }
    let mut widening =
        keep(callable, |each| each.narrowings.is_empty()).map_err(Failure::AllNarrow)?;
    let beats_the_rest = |one: &Candidate| {
        let mut others = widening.iter().filter(|other| !std::ptr::eq(one, *other));
        others.all(|other| is_better(one, other, args, catalog))
    };
    match widening.iter().position(beats_the_rest) {
        Some(best) => Ok(widening.swap_remove(best)),
        None => Err(Failure::NoneMostSpecific(widening)),
    }
}

/// Those that pass the test, or all of them as an error if none does.
fn keep(
    candidates: Vec<Candidate>,
    test: fn(&Candidate) -> bool,
) -> Result<Vec<Candidate>, Vec<Candidate>> {
    let (kept, rest): (Vec<_>, Vec<_>) = candidates.into_iter().partition(test);
    if kept.is_empty() { Err(rest) } else { Ok(kept) }
}

fn is_better(one: &Candidate, other: &Candidate, args: &[Argument], catalog: &Catalog) -> bool {
    let (mut wins, mut loses) = (false, false);
    for (index, argument) in args.iter().enumerate() {
        if let (Some((_, own)), Some((_, others))) = (one.target(index), other.target(index)) {
            let order = specificity(argument.type_info(), own, others, catalog);
            wins |= order.is_lt();
            loses |= order.is_gt();
        }
    }
    if wins || loses {
        return !loses;
    }
    let flaws = |each: &Candidate| {
        (each.member.is_generic, each.is_expanded, std::cmp::Reverse(each.member.params.len()))
    };
    flaws(one) < flaws(other)
}

/// `Less` if `one` is the more specific type for such an argument.
fn specificity(
    argument: Option<&TypeInfo>,
    one: &TypeInfo,
    other: &TypeInfo,
    catalog: &Catalog,
) -> Ordering {
    if one == other {
        return Ordering::Equal;
    }
    if argument == Some(one) || argument == Some(other) {
        return if argument == Some(one) { Ordering::Less } else { Ordering::Greater };
    }
    if let (Some(one), Some(other)) = (numeric_preference(one), numeric_preference(other)) {
        return one.cmp(&other);
    }
    let widens = |from, to| catalog.classify(from, to) <= Fit::Widening;
    widens(other, one).cmp(&widens(one, other))
}
