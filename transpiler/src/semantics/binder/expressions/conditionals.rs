//! `If(,,)`, `If(,)` and `?.`.

use super::Operand;
use crate::semantics::binder::Binder;
use crate::semantics::bound::{Expr, ExprKind};
use crate::semantics::constant::Constant;
use crate::semantics::conversions::{classify, dominant_type};
use crate::semantics::symbols::{LocalId, LocalKind};
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Span};
use crate::syntax::ast;

/// The type that several values can all take.
pub(super) enum CommonType {
    Found(Type),
    NoneTyped,
    Unrelated,
    Ambiguous,
}

impl CommonType {
    pub fn or_object(&self) -> Type {
        if let CommonType::Found(ty) = self { ty.clone() } else { Type::Object }
    }
}

impl Binder<'_> {
    pub(super) fn common_type(&mut self, operands: &[Operand]) -> CommonType {
        let types: Vec<Type> = operands.iter().filter_map(|it| self.type_of_lambda(it)).collect();
        let takes_all = |to| types.iter().all(|from| classify(self.symbols, from, to).is_some());
        match dominant_type(self.symbols, &types) {
            Some(ty) => CommonType::Found(ty),
            None if types.is_empty() => CommonType::NoneTyped,
            None if types.iter().any(takes_all) => CommonType::Ambiguous,
            None => CommonType::Unrelated,
        }
    }

    /// Object if the operands have none in common, which `Option Strict On` forbids.
    fn type_of_if(&mut self, operands: &[Operand], span: Span) -> Type {
        let code = match self.common_type(operands) {
            CommonType::Unrelated if self.frame.options.strict => 36912,
            CommonType::Ambiguous if self.frame.options.strict => 36913,
            common => return common.or_object(),
        };
        self.fail(Diagnostic::vb(
            code,
            span,
            "the operands of this `If` have no single common type",
        ))
        .ty
    }

    pub(super) fn conditional(
        &mut self,
        condition: &ast::Expr,
        arms: [&ast::Expr; 2],
        span: Span,
    ) -> Expr {
        let condition = Box::new(self.condition(condition));
        let arms = arms.map(|arm| self.operand(arm));
        let ty = self.type_of_if(&arms, span);
        let [when_true, when_false] = arms.map(|arm| Box::new(self.convert_operand(arm, &ty)));
        let constant = match (&condition.constant, &when_true.constant, &when_false.constant) {
            (Some(Constant::Boolean(true)), Some(chosen), Some(_))
            | (Some(Constant::Boolean(false)), Some(_), Some(chosen)) => Some(chosen.clone()),
            _ => None,
        };
        Expr {
            kind: ExprKind::Conditional { condition, when_true, when_false },
            ty,
            span,
            constant,
        }
    }

    pub(super) fn coalesce(&mut self, value: &ast::Expr, fallback: &ast::Expr, span: Span) -> Expr {
        let (value, fallback) = (self.value(value), self.operand(fallback));
        if value.is_nothing() {
            return super::copy_of(self.with_own_type(fallback));
        }
        if self.is_never_nothing(&value.ty) {
            let title = "the first operand of this `If` must be a reference or a nullable";
            return self.fail(Diagnostic::vb(33107, value.span, title));
        }
        let (present, held) = self.present_value(&value);
        let stays_nullable = self.own_type(&fallback).is_none_or(|ty| ty.is_nullable());
        let first = if stays_nullable { value.clone() } else { held.clone() };
        let operands = [Operand::Typed(first), fallback];
        let ty = match operands[1] {
            Operand::Lambda(_) if self.symbols.is_delegate(&value.ty) => value.ty.clone(),
            _ => self.type_of_if(&operands, span),
        };
        let [_, fallback] = operands;
        let converted = Box::new(self.convert(held, &ty));
        let fallback = Box::new(self.convert_operand(fallback, &ty));
        let constant = match (&value.constant, &fallback.constant) {
            (Some(Constant::Nothing), second) => second.clone(),
            (first, Some(_)) if value.ty == ty => first.clone(),
            _ => None,
        };
        Expr {
            kind: ExprKind::Coalesce { value: Box::new(value), present, converted, fallback },
            ty,
            span,
            constant,
        }
    }

    fn is_never_nothing(&self, ty: &Type) -> bool {
        self.symbols.is_value_type(ty) && !ty.is_nullable()
    }

    /// Names `value` for where it is known not to be Nothing.
    fn present_value(&mut self, value: &Expr) -> (LocalId, Expr) {
        let ty = value.ty.without_nullable().clone();
        let present = self.symbols.add_temporary("value", LocalKind::Placeholder, ty);
        (present, self.read_local(present, value.span))
    }

    pub(super) fn conditional_access(
        &mut self,
        receiver: &ast::Expr,
        access: &ast::Expr,
        span: Span,
    ) -> Expr {
        let value = self.conditionally(receiver, span, |this| this.value(access));
        let is_known = self.symbols.is_reference_type(&value.ty) || value.ty.is_nullable();
        if is_known || value.is_error() {
            return value;
        }
        let title = format!("`{}` cannot be made nullable", self.symbols.display(&value.ty));
        self.fail(Diagnostic::vb(37238, access.span, title))
    }

    /// What `access` gives, unless `receiver` is Nothing.
    pub(super) fn conditionally(
        &mut self,
        receiver: &ast::Expr,
        span: Span,
        access: impl FnOnce(&mut Self) -> Expr,
    ) -> Expr {
        let receiver = Box::new(self.typed_value(receiver));
        if self.is_never_nothing(&receiver.ty) {
            let title = format!(
                "`?` cannot follow a `{}`, which is never Nothing",
                self.symbols.display(&receiver.ty)
            );
            return self.fail(Diagnostic::vb(30487, receiver.span, title));
        }
        let (present, held) = self.present_value(&receiver);
        let access = Box::new(self.in_context(|it| it.conditional_receiver = Some(held), access));
        let ty = match self.symbols.is_value_type(&access.ty) {
            true => Type::nullable(access.ty.clone()),
            false => access.ty.clone(),
        };
        Expr::new(ExprKind::ConditionalAccess { receiver, present, access }, ty, span)
    }

    pub(super) fn conditional_receiver(&self, span: Span) -> Expr {
        self.frame.expressions.conditional_receiver.clone().unwrap_or(Expr::error(span))
    }
}
