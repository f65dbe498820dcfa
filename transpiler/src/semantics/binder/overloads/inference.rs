//! Infers the type arguments of a generic method from the arguments of a call.
//!
//! Arguments that have a type give hints at once. A lambda or `AddressOf` gives its result type
//! only when the types of its parameters are settled, so those are taken in the order of their
//! dependencies.

use super::{Extended, Mismatch, Overload};
use crate::semantics::binder::Binder;
use crate::semantics::binder::expressions::{Arg, Operand};
use crate::semantics::conversions::{
    Classification, direct_cast, dominant_type, is_widening_reference, satisfies_constraints,
    widens,
};
use crate::semantics::lookup::Extension;
use crate::semantics::symbols::{MethodRef, Substitution, Symbols, TypeParamId, Variance};
use crate::semantics::types::Type;

pub(super) struct Inferred {
    pub type_args: Vec<Type>,
    pub needed_dominant_type: bool,
}

struct Inference {
    params: Vec<TypeParamId>,
    decided: Vec<Option<Type>>,
    hints: Vec<Vec<Hint>>,
    needed_dominant_type: bool,
}

struct Hint {
    ty: Type,
    bound: Bound,
}

/// How the hinted type must relate to the type argument.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Bound {
    Exact,
    /// Widens to it.
    Lower,
    /// Widens to it and stays the same object, as an array's elements must.
    LowerReference,
    /// It widens to the hinted type.
    Upper,
}

/// A lambda or `AddressOf` whose result is not known yet, with its delegate's signature.
struct Pending<'o, 's> {
    operand: &'o Operand<'s>,
    inputs: Vec<Type>,
    output: Type,
}

impl Binder<'_> {
    /// `targets` are the declared types of the parameters that take `args`.
    pub(super) fn infer(
        &mut self,
        method: &MethodRef,
        decided: Vec<Option<Type>>,
        targets: &[Type],
        args: &[Arg],
    ) -> Result<Inferred, Mismatch> {
        let mut inference = Inference::new(self.symbols, method, decided);
        let mut pending = Vec::new();
        let given =
            || args.iter().zip(targets).filter_map(|(arg, ty)| Some((arg.value.as_ref()?, ty)));
        for (operand, target) in given() {
            self.take_hints(&mut inference, operand, target, &mut pending);
        }
        while !pending.is_empty() {
            let next = pending.remove(inference.next_ready(&pending));
            self.take_result(&mut inference, method, &next).ok_or(Mismatch::Inference)?;
        }
        let all = 0..inference.params.len();
        if let Some(type_args) = all.map(|at| inference.decide(self.symbols, at)).collect() {
            return Ok(Inferred {
                type_args,
                needed_dominant_type: inference.needed_dominant_type,
            });
        }
        let is_object = |operand: &Operand| self.own_type(operand) == Some(Type::Object);
        let mut open = given().filter(|(_, target)| inference.is_open_in(target)).peekable();
        let is_from_object = open.peek().is_some() && open.all(|(operand, _)| is_object(operand));
        Err(if is_from_object { Mismatch::InferenceFromObject } else { inference.mismatch() })
    }

    fn take_hints<'o, 's>(
        &mut self,
        inference: &mut Inference,
        operand: &'o Operand<'s>,
        target: &Type,
        pending: &mut Vec<Pending<'o, 's>>,
    ) {
        if !inference.is_open_in(target) {
            return;
        }
        let symbols = &*self.symbols;
        match (operand, symbols.invoke_method(target), self.lookup().tuple_elements(target)) {
            (Operand::Lambda(_) | Operand::AddressOf(_) | Operand::Clause(_), Some(invoke), _) => {
                let inputs = symbols.param_types(&invoke);
                for (input, written) in inputs.iter().zip(self.written_param_types(operand)) {
                    if let Some(written) = written {
                        inference.unify(symbols, input, &written, Bound::Upper);
                    }
                }
                pending.push(Pending { operand, inputs, output: symbols.return_type(&invoke) });
            }
            (Operand::Lambda(_), None, _) => {
                if let Some(own) = self.type_of_lambda(operand) {
                    inference.unify(self.symbols, target, &own, Bound::Lower);
                }
            }
            (Operand::Tuple(tuple), _, Some(parts)) if parts.len() == tuple.elements.len() => {
                for (element, part) in tuple.elements.iter().zip(&parts) {
                    self.take_hints(inference, element, part, pending);
                }
            }
            _ => {
                if let Some(own) = self.own_type(operand) {
                    inference.unify(symbols, target, &own, Bound::Lower);
                }
            }
        }
    }

    fn take_result(
        &mut self,
        inference: &mut Inference,
        method: &MethodRef,
        pending: &Pending,
    ) -> Option<()> {
        for at in inference.open_params_in(&pending.inputs) {
            if inference.hints[at].is_empty() && matches!(pending.operand, Operand::Lambda(_)) {
                inference.hints[at].push(Hint { ty: Type::Object, bound: Bound::Lower });
            }
            inference.decide(self.symbols, at)?;
        }
        if !inference.is_open_in(&pending.output) {
            return Some(());
        }
        let known = inference.substitution(self.symbols.substitution(&method.owner));
        let inputs: Vec<Type> = pending.inputs.iter().map(|input| known.apply(input)).collect();
        if let Some(result) = self.result_type(pending.operand, &inputs) {
            inference.unify(self.symbols, &pending.output, &result, Bound::Lower);
        }
        Some(())
    }

    /// The extension method as a member of `receiver`, if it extends that type.
    pub fn extend(&self, extension: Extension, receiver: &Type) -> Option<Overload> {
        let (symbols, method) = (&*self.symbols, extension.method);
        let extended = &symbols[method.id].params.first()?.ty;
        let arity = symbols[method.id].type_params.len();
        let mut inference = Inference::new(symbols, &method, vec![None; arity]);
        inference.unify(symbols, extended, receiver, Bound::Lower);
        for at in inference.open_params_in(std::slice::from_ref(extended)) {
            inference.decide(symbols, at)?;
        }
        let known = inference.substitution(Substitution::default());
        let extended = known.apply(extended);
        let conversion = direct_cast(symbols, receiver, &extended)?;
        let changes_number = *receiver != extended && extended.as_primitive().is_some();
        let mut decided = inference.params.iter().zip(&inference.decided);
        let is_within_constraints = decided.all(|(param, arg)| {
            let depends_on_others =
                symbols[*param].constraints.iter().any(|bound| inference.is_open_in(bound));
            let satisfies = |arg| satisfies_constraints(symbols, *param, arg, &known);
            depends_on_others || arg.as_ref().is_none_or(satisfies)
        });
        if conversion.class == Classification::Narrowing || changes_number || !is_within_constraints
        {
            return None;
        }
        let extension = Extended { proximity: extension.proximity, decided: inference.decided };
        Some(Overload { extension: Some(extension), ..Overload::method(method) })
    }
}

impl Inference {
    fn new(symbols: &Symbols, method: &MethodRef, decided: Vec<Option<Type>>) -> Inference {
        let params = symbols[method.id].type_params.clone();
        let hints = params.iter().map(|_| Vec::new()).collect();
        Inference { params, decided, hints, needed_dominant_type: false }
    }

    /// The position of `ty` among the type parameters, if it is one that is still to be decided.
    fn open_position(&self, ty: &Type) -> Option<usize> {
        let Type::Param(id) = ty else { return None };
        self.params.iter().position(|param| param == id).filter(|&at| self.decided[at].is_none())
    }

    fn is_open_in(&self, ty: &Type) -> bool {
        ty.mentions(&|part| self.open_position(part).is_some())
    }

    fn open_params_in(&self, types: &[Type]) -> Vec<usize> {
        let is_mentioned =
            |at| types.iter().any(|ty| ty.mentions(&|part| self.open_position(part) == Some(at)));
        (0..self.params.len()).filter(|&at| is_mentioned(at)).collect()
    }

    fn substitution(&self, mut known: Substitution) -> Substitution {
        for (param, arg) in self.params.iter().zip(&self.decided) {
            known = known.with(&[*param], arg.as_slice());
        }
        known
    }

    /// One whose inputs wait for no result; failing that, one whose inputs at least have hints.
    fn next_ready(&self, pending: &[Pending]) -> usize {
        let outputs: Vec<Type> = pending.iter().map(|each| each.output.clone()).collect();
        let awaited = self.open_params_in(&outputs);
        let all_inputs = |test: &dyn Fn(usize) -> bool| {
            pending.iter().position(|each| self.open_params_in(&each.inputs).into_iter().all(test))
        };
        let has_hints = |at: usize| !self.hints[at].is_empty();
        let independent = all_inputs(&|at| has_hints(at) && !awaited.contains(&at));
        independent.or_else(|| all_inputs(&has_hints)).unwrap_or(0)
    }

    /// Takes hints from `actual`, which stands where `pattern` is declared.
    fn unify(&mut self, symbols: &Symbols, pattern: &Type, actual: &Type, bound: Bound) {
        if let Some(at) = self.open_position(pattern) {
            self.hints[at].push(Hint { ty: actual.clone(), bound });
            return;
        }
        let of_elements = if bound == Bound::Lower { Bound::LowerReference } else { bound };
        match (pattern, actual) {
            _ if !self.is_open_in(pattern) => {}
            (Type::Array(pattern), Type::Array(actual)) if pattern.rank == actual.rank => {
                self.unify(symbols, &pattern.element, &actual.element, of_elements);
            }
            (Type::Nullable(pattern), Type::Nullable(actual)) => {
                self.unify(symbols, pattern, actual, Bound::Exact);
            }
            (Type::Named(_), _) => self.unify_named(symbols, pattern, actual, of_elements),
            _ => {}
        }
    }

    fn unify_named(&mut self, symbols: &Symbols, pattern: &Type, actual: &Type, bound: Bound) {
        let Some((pattern, actual)) = align(symbols, pattern, actual, bound) else {
            return self.unify_signatures(symbols, pattern, actual);
        };
        let Some(def) = symbols.definition(&pattern) else { return };
        let parts = pattern.parts().iter().zip(actual.parts());
        for (param, (pattern, actual)) in symbols.all_type_params(def).into_iter().zip(parts) {
            let bound = match (symbols[param].variance, bound) {
                (Variance::Invariant, _) | (_, Bound::Exact) => Bound::Exact,
                (Variance::Out, bound) => bound,
                (Variance::In, Bound::Upper) => Bound::LowerReference,
                (Variance::In, _) => Bound::Upper,
            };
            self.unify(symbols, pattern, actual, bound);
        }
    }

    /// The inferred type of a lambda stands for any delegate type of its signature.
    fn unify_signatures(&mut self, symbols: &Symbols, pattern: &Type, actual: &Type) {
        let invoke = |ty| symbols.invoke_method(ty);
        let (Some(pattern), Some(actual)) = (invoke(pattern), invoke(actual)) else { return };
        let params = symbols.param_types(&pattern).into_iter().zip(symbols.param_types(&actual));
        params.for_each(|(pattern, actual)| self.unify(symbols, &pattern, &actual, Bound::Upper));
        let result = symbols.return_type(&actual);
        if result != Type::Void {
            self.unify(symbols, &symbols.return_type(&pattern), &result, Bound::Lower);
        }
    }

    /// Why some type parameter could not be decided.
    fn mismatch(&self) -> Mismatch {
        let mut undecided = self.hints.iter().zip(&self.decided).filter(|(_, arg)| arg.is_none());
        match undecided.find(|(hints, _)| !hints.is_empty()) {
            Some((hints, _)) if exact_hints_differ(hints) => Mismatch::ConflictingHints,
            Some(_) => Mismatch::AmbiguousHints,
            None => Mismatch::Inference,
        }
    }

    fn decide(&mut self, symbols: &Symbols, at: usize) -> Option<Type> {
        if self.decided[at].is_none() {
            let hints = &self.hints[at];
            self.needed_dominant_type |= hints.iter().any(|hint| hint.ty != hints[0].ty);
            self.decided[at] = best_hint(symbols, hints);
        }
        self.decided[at].clone()
    }
}

/// The two types as instances of one generic type, found among the supertypes of the lower one.
fn align(symbols: &Symbols, pattern: &Type, actual: &Type, bound: Bound) -> Option<(Type, Type)> {
    let seen_as = |lower: &Type, upper: &Type| {
        let mut found = symbols.supertypes_of_definition(lower, symbols.definition(upper)?);
        found.dedup();
        if found.len() == 1 { found.pop() } else { None }
    };
    match bound {
        Bound::Upper => Some((seen_as(pattern, actual)?, actual.clone())),
        _ => Some((pattern.clone(), seen_as(actual, pattern)?)),
    }
}

fn exact_hints_differ(hints: &[Hint]) -> bool {
    let mut exact = hints.iter().filter(|hint| hint.bound == Bound::Exact);
    exact.next().is_some_and(|first| exact.any(|other| other.ty != first.ty))
}

fn best_hint(symbols: &Symbols, hints: &[Hint]) -> Option<Type> {
    if exact_hints_differ(hints) {
        return None;
    }
    let meets_all = |candidate: &Type| {
        hints.iter().all(|Hint { ty, bound }| match bound {
            Bound::Exact => ty == candidate,
            Bound::Lower => widens(symbols, ty, candidate),
            Bound::LowerReference => is_widening_reference(symbols, ty, candidate),
            Bound::Upper => widens(symbols, candidate, ty),
        })
    };
    let types = || hints.iter().map(|hint| hint.ty.clone());
    let mut candidates: Vec<Type> = types().filter(meets_all).collect();
    if candidates.is_empty() {
        // An argument may still narrow to a type that another one fixes.
        let is_fixed = |hint: &&Hint| matches!(hint.bound, Bound::Exact | Bound::LowerReference);
        candidates = hints.iter().filter(is_fixed).map(|hint| hint.ty.clone()).collect();
    }
    if candidates.is_empty() {
        candidates = types().collect();
    }
    dominant_type(symbols, &candidates)
}
