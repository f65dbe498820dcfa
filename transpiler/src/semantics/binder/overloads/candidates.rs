//! Whether the arguments of a call fit one overload.

use super::{Callee, Fit, Overload, Request};
use crate::semantics::binder::Binder;
use crate::semantics::binder::expressions::{Arg, Operand};
use crate::semantics::conversions::{classify, satisfies_constraints};
use crate::semantics::symbols::{MethodRef, Param};
use crate::semantics::types::Type;

/// An overload that the arguments fit, with its type arguments filled in.
#[derive(Clone, Debug)]
pub struct Candidate {
    pub overload: Overload,
    /// Its ParamArray takes separate elements.
    pub is_expanded: bool,
    /// For each argument, the position of its parameter among the written ones.
    pub positions: Vec<usize>,
    /// For each argument, the type that it converts to.
    pub targets: Vec<Type>,
    pub fit: Fit,
    pub(super) uses_defaults: bool,
    pub(super) needed_dominant_type: bool,
}

#[derive(Clone, Debug)]
pub enum Mismatch {
    TypeArgumentCount,
    /// These hold the index of the argument at fault.
    TooMany(usize),
    UnknownName(usize),
    NamedTwice(usize),
    NamesParamArray(usize),
    OmittedFromParamArray(usize),
    /// A positional argument after a named one that is not in its own position.
    AfterDisplacedName(usize),
    /// With the position of the parameter.
    Missing(usize),
    Inference,
    InferenceFromObject,
    ConflictingHints,
    AmbiguousHints,
    /// The candidate is whole, so making the call reports what is wrong.
    Constraint(Box<Candidate>),
    Conversion(Box<Candidate>),
}

impl Mismatch {
    pub(super) fn is_about_count(&self) -> bool {
        matches!(self, Mismatch::TooMany(_) | Mismatch::Missing(_))
    }
}

impl Binder<'_> {
    pub(super) fn fitting_candidates(
        &mut self,
        overloads: &[&Overload],
        request: Request,
        rejected: &mut Vec<(Overload, Mismatch)>,
    ) -> Vec<Candidate> {
        let mut fitting = Vec::new();
        for &overload in overloads {
            let params = overload.written_params(self.symbols);
            let can_expand = params.last().is_some_and(is_usable_param_array);
            let normal = self.candidate(overload, request, false);
            let expanded = can_expand.then(|| self.candidate(overload, request, true));
            match (normal, expanded) {
                (Err(mismatch), None) | (Err(_), Some(Err(mismatch))) => {
                    rejected.push((overload.clone(), mismatch));
                }
                (normal, expanded) => {
                    fitting.extend(normal.into_iter().chain(expanded.into_iter().flatten()));
                }
            }
        }
        fitting
    }

    fn candidate(
        &mut self,
        overload: &Overload,
        request: Request,
        is_expanded: bool,
    ) -> Result<Candidate, Mismatch> {
        let params = overload.written_params(self.symbols);
        let positions = place_arguments(params, request.args, is_expanded)?;
        let uses_defaults = check_all_given(params, request.args, &positions, is_expanded)?;
        let mut candidate = Candidate {
            overload: overload.clone(),
            is_expanded,
            targets: declared_targets(params, &positions, is_expanded),
            positions,
            fit: Fit::default(),
            uses_defaults,
            needed_dominant_type: false,
        };
        self.instantiate(&mut candidate, request)?;
        if !self.meets_constraints(&candidate.overload.callee) {
            return Err(Mismatch::Constraint(Box::new(candidate)));
        }
        let fits = (0..request.args.len()).map(|at| self.argument_fit(&candidate, request, at));
        match Fit::of_all(fits).filter(|fit| self.strictness_allows(*fit)) {
            Some(fit) => Ok(Candidate { fit, ..candidate }),
            None => Err(Mismatch::Conversion(Box::new(candidate))),
        }
    }

    /// Gives a generic method its type arguments, and the candidate its real target types.
    fn instantiate(&mut self, candidate: &mut Candidate, request: Request) -> Result<(), Mismatch> {
        let arity = candidate.overload.callee.type_params(self.symbols).len();
        let mut decided = match &candidate.overload.extension {
            Some(extension) => extension.decided.clone(),
            None => vec![None; arity],
        };
        if !request.type_args.is_empty() {
            let open: Vec<_> = decided.iter_mut().filter(|arg| arg.is_none()).collect();
            if open.len() != request.type_args.len() {
                return Err(Mismatch::TypeArgumentCount);
            }
            open.into_iter().zip(request.type_args).for_each(|(slot, ty)| *slot = Some(ty.clone()));
        }
        if let (Callee::Method(method), 1..) = (&mut candidate.overload.callee, arity) {
            let inferred = self.infer(method, decided, &candidate.targets, request.args)?;
            candidate.needed_dominant_type = inferred.needed_dominant_type;
            *method = MethodRef { type_args: inferred.type_args.into(), ..method.clone() };
        }
        let substitution = candidate.overload.callee.substitution(self.symbols);
        candidate.targets.iter_mut().for_each(|target| *target = substitution.apply(target));
        Ok(())
    }

    fn meets_constraints(&self, callee: &Callee) -> bool {
        let Callee::Method(method) = callee else { return true };
        let substitution = self.symbols.method_substitution(method);
        let mut pairs = self.symbols[method.id].type_params.iter().zip(method.type_args.iter());
        pairs.all(|(param, arg)| satisfies_constraints(self.symbols, *param, arg, &substitution))
    }

    fn argument_fit(&mut self, candidate: &Candidate, request: Request, at: usize) -> Option<Fit> {
        let Some(operand) = request.operand(at) else { return Some(Fit::default()) };
        let position = candidate.positions[at];
        let param = &candidate.overload.written_params(self.symbols)[position];
        let (is_by_ref, is_param_array) = (param.is_by_ref, is_usable_param_array(param));
        let target = &candidate.targets[at];
        let fit = self.operand_fit(operand, target)?;
        match operand {
            _ if is_param_array && !candidate.is_expanded => {
                Some(fit).filter(|fit| !fit.narrows_a_variable)
            }
            // A lone `Nothing` is the array, never its one element.
            Operand::Typed(value) if is_param_array && value.is_nothing() => {
                let elements = candidate.positions.iter().filter(|each| **each == position);
                (elements.count() > 1).then_some(fit)
            }
            Operand::Typed(place) if is_by_ref && self.is_assignable(place) => {
                let back = classify(self.symbols, target, &place.ty)?;
                Some(fit.and(Fit::of_class(back, &place.ty)))
            }
            _ => Some(fit),
        }
    }
}

fn is_usable_param_array(param: &Param) -> bool {
    param.is_param_array && param.ty.as_array().is_some_and(|array| array.rank == 1)
}

/// The position of the parameter that takes each argument.
fn place_arguments(
    params: &[Param],
    args: &[Arg],
    is_expanded: bool,
) -> Result<Vec<usize>, Mismatch> {
    let mut positions: Vec<usize> = Vec::with_capacity(args.len());
    let mut is_in_order = true;
    for (index, arg) in args.iter().enumerate() {
        let position = match &arg.name {
            Some(name) => {
                let position = params.iter().position(|param| param.name == *name);
                match position.ok_or(Mismatch::UnknownName(index))? {
                    taken if positions.contains(&taken) => Err(Mismatch::NamedTwice(index)),
                    last if params[last].is_param_array => Err(Mismatch::NamesParamArray(index)),
                    position => Ok(position),
                }
            }
            None if !is_in_order => Err(Mismatch::AfterDisplacedName(index)),
            None if is_expanded && index + 1 >= params.len() => match arg.value {
                Some(_) => Ok(params.len() - 1),
                None => Err(Mismatch::OmittedFromParamArray(index)),
            },
            None if index < params.len() => Ok(index),
            None => Err(Mismatch::TooMany(index)),
        }?;
        is_in_order &= arg.name.is_none() || position == index;
        positions.push(position);
    }
    Ok(positions)
}

/// Whether any parameter is left to its default; an error if one that has none is.
fn check_all_given(
    params: &[Param],
    args: &[Arg],
    positions: &[usize],
    is_expanded: bool,
) -> Result<bool, Mismatch> {
    let required = params.len() - usize::from(is_expanded);
    let mut uses_defaults = false;
    for (position, param) in params.iter().enumerate().take(required) {
        let mut given = args.iter().zip(positions).filter(|(arg, _)| arg.value.is_some());
        if given.any(|(_, taken)| *taken == position) {
            continue;
        }
        if !param.is_optional {
            return Err(Mismatch::Missing(position));
        }
        uses_defaults = true;
    }
    Ok(uses_defaults)
}

/// The type that each argument converts to, before type arguments are filled in.
pub(super) fn declared_targets(
    params: &[Param],
    positions: &[usize],
    is_expanded: bool,
) -> Vec<Type> {
    let target = |param: &Param| match param.ty.as_array() {
        Some(array) if is_expanded && param.is_param_array => array.element.clone(),
        _ => param.ty.clone(),
    };
    positions.iter().map(|&position| target(&params[position])).collect()
}
