//! Binds a lambda on trial, to learn what it returns for given parameter types.

use std::cell::RefCell;
use std::rc::Rc;

use super::{LambdaOperand, SEQUENCES, TASK};
use crate::semantics::binder::Binder;
use crate::semantics::binder::expressions::delegates::Signature;
use crate::semantics::binder::expressions::{Arg, Operand};
use crate::semantics::binder::overloads::{Fit, Relaxation};
use crate::semantics::bound::Expr;
use crate::semantics::conversions::dominant_type;
use crate::semantics::symbols::Flavor;
use crate::semantics::types::Type;
use crate::source::{Code, Diagnostic, Diagnostics, OwnCode};
use crate::syntax::ast;

/// Overloads that disagree on parameter types multiply the trials at each level of nesting.
const MAX_NESTED_TRIALS: usize = 5_000;

/// By parameter types. Overloads mostly agree on those, so a lambda is tried few times.
pub(super) type Trials = Vec<(Vec<Type>, Rc<Trial>)>;

pub(super) struct Trial {
    pub results: Vec<Returned>,
    mistakes: Vec<Diagnostic>,
}

/// The operand of one `Return` or `Yield`.
pub enum Returned {
    Typed(Expr),
    /// A lambda or a literal that adapts to its target, with the type that it has by itself.
    Adaptable(Option<Type>),
}

impl Trial {
    /// A result may be in error for a mistake that was reported outside the lambda.
    pub(super) fn has_failed(&self) -> bool {
        let mut types = self.results.iter().filter_map(Returned::own_type);
        !self.mistakes.is_empty() || types.any(|ty| ty.is_error())
    }
}

impl Returned {
    fn own_type(&self) -> Option<Type> {
        match self {
            Returned::Typed(value) => (!value.is_nothing()).then(|| value.ty.clone()),
            Returned::Adaptable(own) => own.clone(),
        }
    }
}

impl Binder<'_> {
    /// The operand of `Return` or `Yield`.
    pub fn returned_value(&mut self, syntax: &ast::Expr, to: &Type) -> Expr {
        let operand = self.operand(syntax);
        self.returned_operand(operand, to)
    }

    pub(super) fn returned_operand(&mut self, operand: Operand, to: &Type) -> Expr {
        let Some(results) = self.frame.expressions.results.clone() else {
            return self.convert_operand(operand, to);
        };
        let span = operand.span();
        let returned = match operand {
            Operand::Typed(value) => Returned::Typed(value),
            other => Returned::Adaptable(self.type_of_lambda(&other)),
        };
        results.borrow_mut().push(returned);
        Expr::error(span)
    }

    pub(super) fn trial(&mut self, lambda: &LambdaOperand, inputs: &[Type]) -> Rc<Trial> {
        let signature = Signature { params: lambda.params(inputs), result: Type::Error };
        let types = signature.param_types();
        if let Some((_, trial)) = lambda.trials.borrow().iter().find(|(tried, _)| *tried == types) {
            return trial.clone();
        }
        let results = Rc::new(RefCell::default());
        let mistakes = self.mistakes_of(|this| {
            if this.may_try(lambda) {
                this.frame.expressions.results = Some(results.clone());
                this.lambda_body(lambda, signature);
            }
        });
        let trial = Rc::new(Trial { results: results.take(), mistakes });
        lambda.trials.borrow_mut().push((types, trial.clone()));
        trial
    }

    /// Counts a trial against the limit, which is reported once.
    fn may_try(&mut self, lambda: &LambdaOperand) -> bool {
        let is_nested = self.frame.expressions.results.is_some();
        let count = if is_nested { self.on_demand.nested_trials + 1 } else { 0 };
        self.on_demand.nested_trials = count;
        if count == MAX_NESTED_TRIALS {
            let title = "these lambdas are nested too deeply for their overloads to be chosen";
            let limit = Diagnostic::error(Code::Own(OwnCode::LimitExceeded), lambda.span, title);
            self.on_demand.diagnostics.push(limit.hint("give their parameters types"));
        }
        count < MAX_NESTED_TRIALS
    }

    /// The errors that `bind` would report. Nothing else of it is kept.
    fn mistakes_of(&mut self, bind: impl FnOnce(&mut Self)) -> Vec<Diagnostic> {
        let (frame, reported) = (self.frame.clone(), std::mem::take(&mut self.diagnostics));
        bind(self);
        self.frame = frame;
        let found: Diagnostics = std::mem::replace(&mut self.diagnostics, reported);
        found.iter().filter(|diagnostic| diagnostic.is_error()).cloned().collect()
    }

    /// The lambda's return type, written or inferred.
    pub fn lambda_result(&mut self, lambda: &LambdaOperand, inputs: &[Type]) -> Type {
        if let Some(written) = &lambda.written_result {
            return written.clone();
        }
        let trial = self.trial(lambda, inputs);
        let types: Vec<Type> = trial.results.iter().filter_map(Returned::own_type).collect();
        let given = dominant_type(self.symbols, &types).unwrap_or(Type::Object);
        match lambda.flavor {
            Flavor::Plain => given,
            Flavor::Async if trial.results.is_empty() => {
                self.symbols.library_type(TASK, Vec::new())
            }
            Flavor::Async => self.symbols.library_type(TASK, vec![given]),
            Flavor::Iterator => self.symbols.library_type(SEQUENCES[0], vec![given]),
        }
    }

    /// `Option Strict On` does not let the return type fall back on Object.
    pub(super) fn inference_mistake(&mut self, lambda: &LambdaOperand) -> Option<Diagnostic> {
        if lambda.written_result.is_some() || !self.frame.options.strict {
            return None;
        }
        let trial = self.trial(lambda, &[]);
        let types: Vec<Type> = trial.results.iter().filter_map(Returned::own_type).collect();
        let is_unclear = !types.is_empty() && dominant_type(self.symbols, &types).is_none();
        let title = "the values that this lambda returns have no common type";
        is_unclear
            .then(|| Diagnostic::vb(36734, lambda.syntax.header, title).hint("add an `As` clause"))
    }

    /// How well what the lambda returns converts to `given`, under the return type `wanted`.
    pub(super) fn results_fit(
        &mut self,
        lambda: &LambdaOperand,
        inputs: &[Type],
        given: &Type,
        wanted: &Type,
    ) -> Option<Fit> {
        let trial = self.trial(lambda, inputs);
        let fit_of = |returned: &Returned| match returned {
            Returned::Typed(value) if value.is_error() => None,
            Returned::Typed(value) if value.is_nothing() => Some(Fit::default()),
            Returned::Typed(value) => {
                let relaxation = Relaxation::of_class(self.classify_value(value, given)?);
                Some(Fit { relaxation, ..self.value_fit(value, given)? })
            }
            Returned::Adaptable(own) if own.as_ref() == Some(given) => Some(Fit::default()),
            Returned::Adaptable(_) => Some(Fit::relaxed(Relaxation::Widening)),
        };
        let fit = Fit::of_all(trial.results.iter().map(fit_of))?;
        let must_adapt =
            |it: &Returned| matches!(it, Returned::Adaptable(own) if own.as_ref() != Some(given));
        if trial.results.iter().any(must_adapt) {
            let signature = Signature { params: lambda.params(inputs), result: wanted.clone() };
            let mistakes = self.mistakes_of(|this| {
                this.lambda_node(lambda, signature, Type::Error);
            });
            return mistakes.is_empty().then_some(fit);
        }
        Some(fit)
    }

    /// Reports what is wrong within a lambda that failed every trial. True if there is one.
    pub fn report_lambda_mistakes(&mut self, args: &[Arg]) -> bool {
        let mistakes = args.iter().find_map(|arg| {
            let Some(Operand::Lambda(lambda)) = &arg.value else { return None };
            let trials = lambda.trials.borrow();
            let all_failed = trials.iter().all(|(_, trial)| trial.has_failed());
            trials.first().filter(|_| all_failed).map(|(_, trial)| trial.mistakes.clone())
        });
        let has_mistakes = mistakes.is_some();
        self.diagnostics.extend(mistakes.into_iter().flatten());
        has_mistakes
    }
}
