//! Lambdas, which are bound once the types of their parameters are known.
//!
//! One whose signature is not exactly its delegate's is bound at a type of its own, and that
//! delegate is then converted like any other.

mod trials;

use std::cell::RefCell;

pub(super) use trials::Returned;

use super::delegates::Signature;
use crate::semantics::binder::Binder;
use crate::semantics::binder::overloads::{Fit, Relaxation};
use crate::semantics::bound::{Block, Body, Expr, ExprKind, Stmt, StmtKind};
use crate::semantics::symbols::{Flavor, Param};
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Span};
use crate::syntax::ast::{self, ModifierKind};

const TASK: &str = "System.Threading.Tasks.Task";
const SEQUENCES: [&str; 4] = [
    "System.Collections.Generic.IEnumerable",
    "System.Collections.Generic.IEnumerator",
    "System.Collections.IEnumerable",
    "System.Collections.IEnumerator",
];

pub struct LambdaOperand<'s> {
    syntax: &'s ast::Lambda,
    pub(super) span: Span,
    pub(super) written_params: Vec<Option<Type>>,
    /// Void for a `Sub`.
    written_result: Option<Type>,
    flavor: Flavor,
    trials: RefCell<trials::Trials>,
}

impl LambdaOperand<'_> {
    /// Its parameters, where those that declare no type have the one in `inputs`, or else Object.
    fn params(&self, inputs: &[Type]) -> Vec<Param> {
        let param = |(at, syntax): (usize, &ast::Parameter)| {
            let ty = self.written_params[at].as_ref().or(inputs.get(at)).unwrap_or(&Type::Object);
            let identifier = &syntax.name.identifier;
            Param {
                is_by_ref: syntax.modifiers.has(ModifierKind::ByRef),
                ..Param::new(identifier.name.clone(), identifier.span, ty.clone())
            }
        };
        self.syntax.signature.parameters.iter().enumerate().map(param).collect()
    }
}

impl Binder<'_> {
    pub(super) fn lambda_operand<'s>(
        &mut self,
        syntax: &'s ast::Lambda,
        span: Span,
    ) -> LambdaOperand<'s> {
        let signature = &syntax.signature;
        let written_params = signature.parameters.iter().map(|it| self.written_param(it)).collect();
        let written_result = match &signature.return_type {
            _ if !syntax.is_function => Some(Type::Void),
            written => written.as_ref().map(|ty| self.resolve_type(ty)),
        };
        let flavor = match () {
            _ if syntax.modifiers.has(ModifierKind::Async) => Flavor::Async,
            _ if syntax.modifiers.has(ModifierKind::Iterator) => Flavor::Iterator,
            _ => Flavor::Plain,
        };
        let trials = RefCell::default();
        let lambda = LambdaOperand { syntax, span, written_params, written_result, flavor, trials };
        let mistake = self.header_mistake(&lambda);
        self.diagnostics.extend(mistake);
        lambda
    }

    fn written_param(&mut self, param: &ast::Parameter) -> Option<Type> {
        let name = &param.name;
        let has_shape = name.is_nullable || !name.ranks.is_empty();
        if param.ty.is_none() && name.identifier.type_character.is_none() && !has_shape {
            return None;
        }
        let declared = param.ty.as_ref().map(|ty| self.resolve_type(ty));
        let lookup = self.declarations.lookup(self.symbols);
        Some(lookup.variable_type(self.frame.scope, name, declared, &mut self.diagnostics))
    }

    fn header_mistake(&self, lambda: &LambdaOperand) -> Option<Diagnostic> {
        let params = &lambda.syntax.signature.parameters;
        let any_is = |kind| params.iter().any(|param| param.modifiers.has(kind));
        let typed = lambda.written_params.iter().flatten().count();
        let is_one_line = !matches!(lambda.syntax.body, ast::LambdaBody::Block(_));
        let (code, title) = match lambda.flavor {
            _ if any_is(ModifierKind::Optional) => {
                (33010, "a lambda parameter cannot be `Optional`")
            }
            _ if any_is(ModifierKind::ParamArray) => (33009, "a lambda cannot have a `ParamArray`"),
            _ if typed != 0 && typed != params.len() => {
                (36747, "either every parameter has a type, or none has")
            }
            Flavor::Iterator if is_one_line => {
                (36947, "a single-line lambda cannot be an iterator")
            }
            flavor => self.flavor_mistake(
                flavor,
                lambda.written_result.as_ref(),
                any_is(ModifierKind::ByRef),
            )?,
        };
        Some(Diagnostic::vb(code, lambda.syntax.header, title))
    }

    /// What `Async` or `Iterator` forbids in the signature of a method or lambda.
    pub fn flavor_mistake(
        &self,
        flavor: Flavor,
        result: Option<&Type>,
        has_by_ref: bool,
    ) -> Option<(u32, &'static str)> {
        let is_wrong =
            result.is_some_and(|ty| !ty.is_error() && self.given_type(flavor, ty).is_none());
        Some(match flavor {
            Flavor::Async if has_by_ref => (36926, "`Async` allows no `ByRef` parameter"),
            Flavor::Iterator if has_by_ref => (36927, "an iterator has no `ByRef` parameter"),
            Flavor::Async if is_wrong => (36945, "an `Async` function returns a `Task`"),
            Flavor::Iterator if is_wrong => {
                (36938, "an iterator returns an `IEnumerable` or `IEnumerator`")
            }
            Flavor::Plain | Flavor::Async | Flavor::Iterator => return None,
        })
    }

    /// What `Return` or `Yield` gives in a lambda of that return type, if it can have that type.
    fn given_type(&self, flavor: Flavor, result: &Type) -> Option<Type> {
        let is = |name: &&str| self.symbols.is_library_type(result, name);
        let argument = result.parts().first().cloned();
        match flavor {
            Flavor::Plain => Some(result.clone()),
            Flavor::Async => {
                (*result == Type::Void || is(&TASK)).then(|| argument.unwrap_or(Type::Void))
            }
            Flavor::Iterator => SEQUENCES.iter().any(is).then(|| argument.unwrap_or(Type::Object)),
        }
    }

    /// What `Return` or `Yield` gives, if the lambda can simply adopt the return type `wanted`.
    fn adopted_result(
        &mut self,
        lambda: &LambdaOperand,
        inputs: &[Type],
        wanted: &Type,
    ) -> Option<Type> {
        if lambda.written_result.is_some() || *wanted == Type::Void {
            return None;
        }
        let given = self.given_type(lambda.flavor, wanted)?;
        (given != Type::Void || self.trial(lambda, inputs).results.is_empty()).then_some(given)
    }

    pub(super) fn lambda_fit(&mut self, lambda: &LambdaOperand, to: &Type) -> Option<Fit> {
        let Some(wanted) = Signature::of_delegate(self.symbols, to) else {
            return self.holds_any_delegate(to).then(|| Fit::relaxed(Relaxation::NoSignature));
        };
        let inputs = wanted.param_types();
        let params = self.params_fit(&lambda.params(&inputs), &wanted.params)?;
        // The body of a Sub may make sense for the parameter types of only some overloads.
        let infers_params = lambda.written_params.iter().any(Option::is_none);
        if infers_params && !lambda.syntax.is_function && self.trial(lambda, &inputs).has_failed() {
            return None;
        }
        let result = match self.adopted_result(lambda, &inputs, &wanted.result) {
            Some(given) => self.results_fit(lambda, &inputs, &given, &wanted.result),
            None => {
                let own = self.lambda_result(lambda, &inputs);
                self.result_fit(&own, &wanted.result)
            }
        };
        Some(params.and(result?))
    }

    fn holds_any_delegate(&self, ty: &Type) -> bool {
        let bases = ["System.Delegate", "System.MulticastDelegate"];
        *ty == Type::Object || bases.iter().any(|base| self.symbols.is_library_type(ty, base))
    }

    pub(super) fn convert_lambda(&mut self, lambda: &LambdaOperand, to: &Type) -> Expr {
        let Some(wanted) = Signature::of_delegate(self.symbols, to) else {
            if self.holds_any_delegate(to) {
                let value = self.lambda_with_own_type(lambda);
                return self.convert(value, to);
            }
            let title = format!("`{}` is not a delegate type", self.symbols.display(to));
            return self.fail(Diagnostic::vb(36625, lambda.syntax.header, title));
        };
        let inputs = wanted.param_types();
        let mut params = lambda.params(&inputs);
        let result = match self.adopted_result(lambda, &inputs, &wanted.result) {
            Some(_) => wanted.result.clone(),
            None => self.lambda_result(lambda, &inputs),
        };
        let fits =
            [self.params_fit(&params, &wanted.params), self.result_fit(&result, &wanted.result)];
        if let Some(mistake) = self.signature_mistake(lambda, Fit::of_all(fits), to) {
            return self.fail(mistake);
        }
        if params.is_empty() {
            params = wanted.params.iter().map(unnamed).collect();
        }
        let own = Signature { params, result };
        if own.matches(&wanted) {
            return self.lambda_node(lambda, own, to.clone());
        }
        let own_type = self.delegate_type(&own, lambda.span);
        let value = self.lambda_node(lambda, own, own_type);
        self.convert_delegate(value, to)
    }

    fn signature_mistake(
        &self,
        lambda: &LambdaOperand,
        fit: Option<Fit>,
        to: &Type,
    ) -> Option<Diagnostic> {
        let code = match fit {
            None if lambda.syntax.is_function => 36532,
            None => 36670,
            Some(fit) if fit.narrows_a_variable && self.frame.options.strict => 36662,
            Some(_) => return None,
        };
        let title =
            format!("this lambda does not fit the signature of `{}`", self.symbols.display(to));
        Some(Diagnostic::vb(code, lambda.syntax.header, title))
    }

    pub(super) fn lambda_with_own_type(&mut self, lambda: &LambdaOperand) -> Expr {
        let untyped = lambda.written_params.iter().position(Option::is_none);
        if let Some(at) = untyped.filter(|_| self.frame.options.strict) {
            let title = "nothing gives this parameter a type, so `Option Strict On` needs an `As`";
            return self.fail(Diagnostic::vb(
                36642,
                lambda.syntax.signature.parameters[at].span,
                title,
            ));
        }
        if let Some(mistake) = self.inference_mistake(lambda) {
            return self.fail(mistake);
        }
        let own = Signature { params: lambda.params(&[]), result: self.lambda_result(lambda, &[]) };
        let ty = self.delegate_type(&own, lambda.span);
        self.lambda_node(lambda, own, ty)
    }

    pub(super) fn own_delegate_type(&mut self, lambda: &LambdaOperand) -> Type {
        let own = Signature { params: lambda.params(&[]), result: self.lambda_result(lambda, &[]) };
        self.delegate_type(&own, lambda.span)
    }

    fn lambda_node(&mut self, lambda: &LambdaOperand, signature: Signature, ty: Type) -> Expr {
        // An outer lambda's trial needs only the type. Binding here too would double at each level.
        let body = match self.frame.expressions.results {
            Some(_) => Body::new(Vec::new(), signature.result, Block::default()),
            None => self.lambda_body(lambda, signature),
        };
        Expr::new(ExprKind::Lambda(Box::new(body)), ty, lambda.span)
    }

    fn lambda_body(&mut self, lambda: &LambdaOperand, signature: Signature) -> Body {
        let Signature { params, result } = signature;
        for param in &params {
            self.check_hides_no_range_variable(&param.name, param.span);
        }
        let given = self.given_type(lambda.flavor, &result).unwrap_or(Type::Error);
        self.in_lambda(&params, result, lambda.flavor, |this, _| match &lambda.syntax.body {
            ast::LambdaBody::Statement(block) | ast::LambdaBody::Block(block) => this.block(block),
            ast::LambdaBody::Expression(value) => {
                Block::new(vec![Stmt::new(this.expression_body(value, &given), value.span)])
            }
        })
    }

    /// `Async Function() Await task` gives no value if the task has none.
    fn expression_body(&mut self, syntax: &ast::Expr, given: &Type) -> StmtKind {
        if !matches!(syntax.kind, ast::ExprKind::Await(_)) {
            return StmtKind::Return(Some(self.returned_value(syntax, given)));
        }
        match self.unnamed(syntax) {
            awaited if awaited.ty == Type::Void && matches!(given, Type::Void | Type::Error) => {
                StmtKind::Evaluate(awaited)
            }
            awaited => {
                let value = super::Operand::Typed(self.read(awaited));
                StmtKind::Return(Some(self.returned_operand(value, given)))
            }
        }
    }
}

/// A parameter that the lambda does not list, and so cannot use.
fn unnamed(param: &Param) -> Param {
    Param { span: Span::default(), ..param.clone() }
}
