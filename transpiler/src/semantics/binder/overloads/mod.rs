//! Chooses the method or property that a list of arguments means.
//!
//! Each overload becomes a candidate, or two if it has a ParamArray. Those that the arguments fit
//! are then thinned out by how much their lambdas are relaxed, by narrowing, by how specific their
//! parameters are, and by the tie-breaking rules. Nothing here reports or builds a node.

mod candidates;
mod failures;
mod inference;
mod specificity;
mod ties;

pub use candidates::{Candidate, Mismatch};

use super::Binder;
use super::expressions::{Arg, Operand};
use crate::semantics::bound::Expr;
use crate::semantics::conversions::Classification;
use crate::semantics::symbols::{
    Member, MemberInfo, MethodRef, Param, PropertyRef, Substitution, Symbols, TypeParamId,
};
use crate::semantics::types::Type;

#[derive(Clone, Debug, PartialEq)]
pub enum Callee {
    Method(MethodRef),
    Property(PropertyRef),
}

/// One member of a method or property group.
#[derive(Clone, Debug)]
pub struct Overload {
    pub callee: Callee,
    pub extension: Option<Extended>,
}

/// An extension method that has been given its receiver.
#[derive(Clone, Debug)]
pub struct Extended {
    /// Lower for a method that is found sooner.
    pub proximity: usize,
    /// For each type parameter, the argument that the receiver decides.
    pub decided: Vec<Option<Type>>,
}

/// What is asked of a group.
#[derive(Clone, Copy)]
pub struct Request<'r, 's> {
    pub type_args: &'r [Type],
    pub args: &'r [Arg<'s>],
    pub may_bind_late: bool,
    /// The return type of the delegate that is being made.
    pub delegate_result: Option<&'r Type>,
}

pub enum Resolution {
    Chosen(Box<Candidate>),
    /// Only the run-time types of Object arguments can decide.
    Late,
    Failed(Failure),
}

pub enum Failure {
    /// Why each overload does not fit.
    Inapplicable(Vec<(Overload, Mismatch)>),
    /// These fit, but only by narrowing.
    AllNarrow(Vec<Candidate>),
    Ambiguous(Vec<Candidate>),
}

/// Which of several operator signatures is best.
pub enum Choice {
    One(usize),
    None,
    Ambiguous,
}

/// How well one argument, or all of them, convert.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Fit {
    pub narrows: bool,
    /// Narrows something other than a numeric constant that fits; `Option Strict On` forbids it.
    pub narrows_a_variable: bool,
    /// Narrows something that is not an Object.
    pub narrows_a_typed_value: bool,
    pub relaxation: Relaxation,
}

/// How far a lambda or `AddressOf` is from its delegate type, nearest first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Relaxation {
    #[default]
    None,
    Widening,
    DropsSomething,
    NoSignature,
    Narrowing,
}

impl Binder<'_> {
    pub fn resolve(&mut self, overloads: &[Overload], request: Request) -> Resolution {
        let (extensions, members): (Vec<_>, Vec<_>) =
            overloads.iter().partition(|overload| overload.extension.is_some());
        let mut rejected = Vec::new();
        let mut fitting = self.fitting_candidates(&members, request, &mut rejected);
        if fitting.iter().all(|candidate| candidate.fit.narrows) {
            fitting.extend(self.fitting_candidates(&extensions, request, &mut rejected));
        }
        if !fitting.is_empty() {
            return self.choose(fitting, request);
        }
        let needs_run_time_types = rejected.iter().any(|(overload, mismatch)| {
            overload.extension.is_none() && matches!(mismatch, Mismatch::InferenceFromObject)
        });
        if request.may_bind_late && needs_run_time_types {
            return Resolution::Late;
        }
        Resolution::Failed(Failure::Inapplicable(rejected))
    }

    fn choose(&self, mut fitting: Vec<Candidate>, request: Request) -> Resolution {
        keep_least(&mut fitting, |candidate| candidate.fit.relaxation);
        let all_narrow = fitting.iter().all(|candidate| candidate.fit.narrows);
        fitting.retain(|candidate| all_narrow || !candidate.fit.narrows);
        keep_least(&mut fitting, |candidate| candidate.needed_dominant_type);
        self.break_ties(&mut fitting, request);

        let from_object_only =
            |each: &Candidate| !each.fit.narrows_a_typed_value && each.overload.extension.is_none();
        if all_narrow && request.may_bind_late && fitting.iter().any(from_object_only) {
            fitting.retain(from_object_only);
            if fitting.len() > 1 {
                return Resolution::Late;
            }
        }
        let targets: Vec<&[Type]> = fitting.iter().map(|each| each.targets.as_slice()).collect();
        match self.most_specific(&targets, request.args) {
            Some(best) if fitting.len() == 1 || !fitting[best].fit.narrows_a_variable => {
                Resolution::Chosen(Box::new(fitting.swap_remove(best)))
            }
            _ if all_narrow => Resolution::Failed(Failure::AllNarrow(fitting)),
            _ => Resolution::Failed(Failure::Ambiguous(fitting)),
        }
    }

    /// Chooses among user-defined operators, given the parameter types of each.
    pub fn best_signature(&mut self, signatures: &[Vec<Type>], operands: &[Expr]) -> Choice {
        let mut fitting: Vec<(usize, Fit)> = Vec::new();
        for (index, signature) in signatures.iter().enumerate() {
            let fits = operands.iter().zip(signature).map(|(value, ty)| self.value_fit(value, ty));
            let fit = Fit::of_all(fits).filter(|fit| self.strictness_allows(*fit));
            fitting.extend(fit.map(|fit| (index, fit)));
        }
        keep_least(&mut fitting, |(_, fit)| fit.narrows);
        let args: Vec<Arg> = operands.iter().cloned().map(Arg::typed).collect();
        let targets: Vec<&[Type]> = fitting.iter().map(|(at, _)| &signatures[*at][..]).collect();
        match self.most_specific(&targets, &args).map(|best| fitting[best]) {
            Some((index, fit)) if fitting.len() == 1 || !fit.narrows_a_variable => {
                Choice::One(index)
            }
            _ if fitting.is_empty() => Choice::None,
            _ => Choice::Ambiguous,
        }
    }

    fn strictness_allows(&self, fit: Fit) -> bool {
        !(self.frame.options.strict && fit.narrows_a_variable)
    }
}

fn keep_least<T, K: Ord>(items: &mut Vec<T>, key: impl Fn(&T) -> K) {
    if let Some(least) = items.iter().map(&key).min() {
        items.retain(|item| key(item) == least);
    }
}

impl Fit {
    pub fn of_class(class: Classification, from: &Type) -> Fit {
        let narrows = class == Classification::Narrowing;
        let narrows_a_typed_value = narrows && *from != Type::Object;
        Fit { narrows, narrows_a_variable: narrows, narrows_a_typed_value, ..Fit::default() }
    }

    pub fn relaxed(relaxation: Relaxation) -> Fit {
        Fit { relaxation, ..Fit::default() }
    }

    /// The worse of the two in each respect.
    pub fn and(self, other: Fit) -> Fit {
        Fit {
            narrows: self.narrows || other.narrows,
            narrows_a_variable: self.narrows_a_variable || other.narrows_a_variable,
            narrows_a_typed_value: self.narrows_a_typed_value || other.narrows_a_typed_value,
            relaxation: self.relaxation.max(other.relaxation),
        }
    }

    /// `None` if any part does not convert.
    pub fn of_all(parts: impl IntoIterator<Item = Option<Fit>>) -> Option<Fit> {
        parts.into_iter().try_fold(Fit::default(), |all, part| Some(all.and(part?)))
    }
}

impl Relaxation {
    /// For a parameter or result that needs this conversion.
    pub fn of_class(class: Classification) -> Relaxation {
        match class {
            Classification::Identity => Relaxation::None,
            Classification::Widening => Relaxation::Widening,
            Classification::Narrowing => Relaxation::Narrowing,
        }
    }
}

impl<'r, 's> Request<'r, 's> {
    pub fn early(args: &'r [Arg<'s>]) -> Request<'r, 's> {
        Request { type_args: &[], args, may_bind_late: false, delegate_result: None }
    }

    fn operand(&self, index: usize) -> Option<&'r Operand<'s>> {
        self.args[index].value.as_ref()
    }
}

impl Overload {
    pub fn method(method: MethodRef) -> Overload {
        Overload { callee: Callee::Method(method), extension: None }
    }

    pub fn property(property: PropertyRef) -> Overload {
        Overload { callee: Callee::Property(property), extension: None }
    }

    /// The parameters that arguments are written for: not an extension's receiver.
    pub fn written_params<'s>(&self, symbols: &'s Symbols) -> &'s [Param] {
        &self.callee.params(symbols)[usize::from(self.extension.is_some())..]
    }
}

impl Callee {
    pub fn member(&self) -> Member {
        match self {
            Callee::Method(method) => Member::Method(method.id),
            Callee::Property(property) => Member::Property(property.id),
        }
    }

    pub fn owner(&self) -> &Type {
        match self {
            Callee::Method(method) => &method.owner,
            Callee::Property(property) => &property.owner,
        }
    }

    pub fn info<'s>(&self, symbols: &'s Symbols) -> &'s MemberInfo {
        match self {
            Callee::Method(method) => &symbols[method.id].info,
            Callee::Property(property) => &symbols[property.id].info,
        }
    }

    pub fn params<'s>(&self, symbols: &'s Symbols) -> &'s [Param] {
        match self {
            Callee::Method(method) => &symbols[method.id].params,
            Callee::Property(property) => &symbols[property.id].params,
        }
    }

    pub fn type_params<'s>(&self, symbols: &'s Symbols) -> &'s [TypeParamId] {
        match self {
            Callee::Method(method) => &symbols[method.id].type_params,
            Callee::Property(_) => &[],
        }
    }

    pub fn substitution(&self, symbols: &Symbols) -> Substitution {
        match self {
            Callee::Method(method) => symbols.method_substitution(method),
            Callee::Property(property) => symbols.substitution(&property.owner),
        }
    }

    pub fn result(&self, symbols: &Symbols) -> Type {
        match self {
            Callee::Method(method) => symbols.return_type(method),
            Callee::Property(property) => symbols.property_type(property),
        }
    }
}
