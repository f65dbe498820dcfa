//! Expressions that may take their type from what they are converted to.

use super::arrays::ArrayOperand;
use super::delegates::MethodPointer;
use super::lambdas::LambdaOperand;
use super::queries::Clause;
use super::tuples::TupleOperand;
use super::{Usage, copy_of};
use crate::semantics::binder::Binder;
use crate::semantics::binder::overloads::Fit;
use crate::semantics::bound::{Expr, ExprKind};
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Span};
use crate::syntax::ast;

pub enum Operand<'s> {
    Typed(Expr),
    Lambda(LambdaOperand<'s>),
    AddressOf(MethodPointer),
    /// The lambda that a query makes of an expression.
    Clause(Clause),
    Array(ArrayOperand<'s>),
    Tuple(TupleOperand<'s>),
}

impl Operand<'_> {
    pub fn as_typed(&self) -> Option<&Expr> {
        if let Operand::Typed(value) = self { Some(value) } else { None }
    }

    pub(super) fn is_error(&self) -> bool {
        match self {
            Operand::Typed(value) => value.is_error(),
            Operand::Array(array) => array.elements.iter().any(Operand::is_error),
            Operand::Tuple(tuple) => tuple.elements.iter().any(Operand::is_error),
            Operand::Clause(clause) => clause.body.is_error(),
            Operand::Lambda(_) | Operand::AddressOf(_) => false,
        }
    }

    pub(super) fn span(&self) -> Span {
        match self {
            Operand::Typed(value) => value.span,
            Operand::Lambda(lambda) => lambda.span,
            Operand::AddressOf(pointer) => pointer.span,
            Operand::Clause(clause) => clause.body.span,
            Operand::Array(array) => array.span,
            Operand::Tuple(tuple) => tuple.span,
        }
    }
}

impl Binder<'_> {
    pub(super) fn operand<'s>(&mut self, syntax: &'s ast::Expr) -> Operand<'s> {
        let span = syntax.span;
        match &syntax.kind {
            ast::ExprKind::Parenthesized(inner) => match self.operand(inner) {
                Operand::Typed(value) => Operand::Typed(parenthesized(value)),
                Operand::Array(array) => {
                    let value = self.with_own_type(Operand::Array(array));
                    Operand::Typed(value)
                }
                untyped => untyped,
            },
            ast::ExprKind::Lambda(lambda) => Operand::Lambda(self.lambda_operand(lambda, span)),
            ast::ExprKind::AddressOf(method) => self.method_pointer(method, span),
            ast::ExprKind::ArrayLiteral(elements) => {
                Operand::Array(self.array_operand(elements, span))
            }
            ast::ExprKind::Tuple(elements) => Operand::Tuple(self.tuple_operand(elements, span)),
            _ => {
                let term = self.term(syntax, Usage::Alone);
                Operand::Typed(self.term_value(term, span))
            }
        }
    }

    /// Like `value`, but `Nothing` becomes an Object.
    pub(super) fn typed_value(&mut self, syntax: &ast::Expr) -> Expr {
        let value = self.value(syntax);
        self.never_untyped(value)
    }

    pub(super) fn never_untyped(&self, value: Expr) -> Expr {
        if value.is_nothing() { self.default_of(&Type::Object, value.span) } else { value }
    }

    /// The type that it has by itself, if any. `Nothing` has none.
    pub fn own_type(&self, operand: &Operand) -> Option<Type> {
        match operand {
            Operand::Typed(value) => (!value.is_nothing()).then(|| value.ty.clone()),
            Operand::Array(array) => Some(self.own_array_type(array)),
            Operand::Tuple(tuple) => self.own_tuple_type(tuple),
            Operand::Lambda(_) | Operand::AddressOf(_) | Operand::Clause(_) => None,
        }
    }

    pub(super) fn with_own_type(&mut self, operand: Operand) -> Expr {
        match operand {
            Operand::Typed(value) => value,
            Operand::Lambda(lambda) => self.lambda_with_own_type(&lambda),
            Operand::Array(array) => self.array_with_own_type(array),
            Operand::Tuple(tuple) => self.tuple_with_own_type(tuple),
            Operand::AddressOf(_) | Operand::Clause(_) => {
                let title = "`AddressOf` needs a delegate type to convert to";
                self.fail(Diagnostic::vb(30491, operand.span(), title))
            }
        }
    }

    /// `None` if it does not convert.
    pub fn operand_fit(&mut self, operand: &Operand, to: &Type) -> Option<Fit> {
        match operand {
            _ if to.is_error() => Some(Fit::default()),
            Operand::Typed(value) => self.value_fit(value, to),
            Operand::Lambda(lambda) => self.lambda_fit(lambda, to),
            Operand::AddressOf(pointer) => self.pointer_fit(pointer, to),
            Operand::Clause(clause) => self.clause_fit(clause, to),
            Operand::Array(array) => self.array_fit(array, to),
            Operand::Tuple(tuple) => self.tuple_fit(tuple, to),
        }
    }

    pub fn value_fit(&self, value: &Expr, to: &Type) -> Option<Fit> {
        let mut fit = Fit::of_class(self.classify_value(value, to)?, &value.ty);
        fit.narrows_a_variable &= !self.narrows_as_constant(value, to);
        Some(fit)
    }

    /// The implicit conversion of an operand.
    pub(super) fn convert_operand(&mut self, operand: Operand, to: &Type) -> Expr {
        match operand {
            _ if to.is_error() => Expr::error(operand.span()),
            Operand::Typed(value) => self.convert(value, to),
            Operand::Lambda(lambda) => self.convert_lambda(&lambda, to),
            Operand::AddressOf(pointer) => self.convert_pointer(pointer, to),
            Operand::Clause(clause) => self.convert_clause(clause, to),
            Operand::Array(array) => self.convert_array(array, to),
            Operand::Tuple(tuple) => self.convert_tuple_literal(tuple, to),
        }
    }

    pub(super) fn cast_syntax(
        &mut self,
        kind: ast::CastKind,
        operand: &ast::Expr,
        to: &Type,
        span: Span,
    ) -> Expr {
        let value = match self.operand(operand) {
            Operand::Typed(value) => value,
            array @ Operand::Array(_) if kind != ast::CastKind::CType => self.with_own_type(array),
            untyped => self.allowing_narrowing(|this| this.convert_operand(untyped, to)),
        };
        self.cast(kind, value, to, span)
    }

    /// Runs `bind` as `Option Strict Off` would.
    pub(super) fn allowing_narrowing<T>(&mut self, bind: impl FnOnce(&mut Self) -> T) -> T {
        let was_strict = std::mem::replace(&mut self.frame.options.strict, false);
        let result = bind(self);
        self.frame.options.strict = was_strict;
        result
    }

    /// The types that a lambda declares for its parameters.
    pub fn written_param_types(&self, operand: &Operand) -> Vec<Option<Type>> {
        match operand {
            Operand::Lambda(lambda) => lambda.written_params.clone(),
            Operand::Clause(clause) => {
                clause.param_types(self.symbols).into_iter().map(Some).collect()
            }
            Operand::Typed(_) | Operand::AddressOf(_) | Operand::Array(_) | Operand::Tuple(_) => {
                Vec::new()
            }
        }
    }

    /// What a lambda or `AddressOf` returns when it is given arguments of those types.
    pub fn result_type(&mut self, operand: &Operand, inputs: &[Type]) -> Option<Type> {
        let result = match operand {
            Operand::Lambda(lambda) => self.lambda_result(lambda, inputs),
            Operand::AddressOf(pointer) => self.pointer_result(pointer, inputs)?,
            Operand::Clause(clause) => clause.body.ty.clone(),
            Operand::Typed(_) | Operand::Array(_) | Operand::Tuple(_) => return None,
        };
        (result != Type::Void).then_some(result)
    }

    /// The type that a lambda has when its target is no delegate type.
    pub fn type_of_lambda(&mut self, operand: &Operand) -> Option<Type> {
        let Operand::Lambda(lambda) = operand else { return self.own_type(operand) };
        Some(self.own_delegate_type(lambda))
    }
}

/// Parentheses make a variable a value.
fn parenthesized(value: Expr) -> Expr {
    use ExprKind::{Element, Field, Late, Local, Me, Property};
    match value.kind {
        Local(_) | Me(_) | Field { .. } | Element { .. } | Property { .. } | Late(_) => {
            copy_of(value)
        }
        _ => value,
    }
}
