//! `+`, `-` and `Not` on one operand.

use super::{Binder, Operand, operand_types};
use crate::semantics::bound::{Expr, ExprKind, UnaryOp};
use crate::semantics::fold;
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Span};
use crate::syntax::ast;

impl Binder<'_> {
    pub fn unary(&mut self, op: UnaryOp, operand: &ast::Expr, span: Span) -> Expr {
        let operand = self.value(operand);
        self.apply_unary(op, operand, span)
    }

    pub fn apply_unary(&mut self, op: UnaryOp, mut operand: Expr, span: Span) -> Expr {
        if operand.is_error() {
            return Expr::error(span);
        }
        if operand.is_nothing() {
            operand = self.default_of(&Type::INTEGER, operand.span);
        }
        if let Some(mistake) = self.forbid_late_operand(op.spelling(), &operand) {
            return self.fail(mistake);
        }
        if let Some(ty) = self.unary_type(op, &operand.ty) {
            return self.builtin_unary(op, operand, ty, span);
        }
        let undefined = undefined(op, &self.symbols.display(&operand.ty), span);
        self.user_defined_unary(op, operand, span).unwrap_or_else(|| self.fail(undefined))
    }

    fn unary_type(&self, op: UnaryOp, operand: &Type) -> Option<Type> {
        let is_enum = self.symbols.enum_underlying(operand.without_nullable()).is_some();
        match self.operand_kind(operand) {
            Operand::Object => Some(Type::Object),
            Operand::Primitive(_) if op == UnaryOp::Not && is_enum => Some(operand.clone()),
            Operand::Primitive(primitive) if operand.as_array().is_none() => {
                let ty = Type::Primitive(operand_types::unary(op, primitive)?);
                Some(if operand.is_nullable() { Type::nullable(ty) } else { ty })
            }
            Operand::Primitive(_) | Operand::Declared | Operand::Other => None,
        }
    }

    fn builtin_unary(&mut self, op: UnaryOp, operand: Expr, ty: Type, span: Span) -> Expr {
        let operand = self.convert(operand, &ty);
        let folded = match (&operand.constant, self.symbols.underlying_primitive(&ty)) {
            _ if operand.is_error() => return operand,
            (Some(constant), Some(primitive)) => fold::unary(op, constant, primitive),
            _ => Ok(None),
        };
        match folded {
            Ok(constant) => Expr {
                kind: ExprKind::Unary { op, operand: Box::new(operand) },
                ty,
                span,
                constant,
            },
            Err(error) => self.fail_to_fold(error, &ty, span),
        }
    }
}

fn undefined(op: UnaryOp, operand: &str, span: Span) -> Diagnostic {
    Diagnostic::vb(30487, span, format!("`{}` cannot be applied to `{operand}`", op.spelling()))
}
