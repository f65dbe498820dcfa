//! `Is` and `IsNot`, which compare two references, or anything that can be Nothing with `Nothing`.

use super::Binder;
use crate::semantics::bound::{Binary, BinaryOp, Expr, ExprKind};
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Span};

impl Binder<'_> {
    pub(super) fn identity(&mut self, op: BinaryOp, left: Expr, right: Expr, span: Span) -> Expr {
        let mistake = self.check_identity_operand(op, &left, &right);
        if let Some(mistake) = mistake.or_else(|| self.check_identity_operand(op, &right, &left)) {
            return self.fail(mistake);
        }
        let is_null_test = left.is_nothing() || right.is_nothing();
        let [left, right] = [left, right].map(|operand| match operand.ty {
            Type::Param(_) if !is_null_test => self.convert(operand, &Type::Object),
            _ => operand,
        });
        let binary = Binary { op, left, right, compare: self.frame.options.compare };
        Expr::new(ExprKind::Binary(Box::new(binary)), Type::BOOLEAN, span)
    }

    fn check_identity_operand(
        &self,
        op: BinaryOp,
        operand: &Expr,
        other: &Expr,
    ) -> Option<Diagnostic> {
        let ty = &operand.ty;
        if self.symbols.is_reference_type(ty) {
            return None;
        }
        let can_be_nothing = ty.is_nullable() || !self.symbols.is_value_type(ty);
        let (spelling, name) = (op.spelling(), self.symbols.display(ty));
        let number = |is, is_not| if op == BinaryOp::Is { is } else { is_not };
        if !can_be_nothing {
            let title = format!("`{spelling}` compares references, and `{name}` is a value type");
            let diagnostic = Diagnostic::vb(number(30020, 31419), operand.span, title);
            return Some(diagnostic.hint("compare values with `=` or `<>`"));
        }
        let number = if ty.is_nullable() { number(32127, 32128) } else { number(32052, 32097) };
        let title = format!("`{spelling}` can compare a `{name}` only with `Nothing`");
        (!other.is_nothing()).then(|| Diagnostic::vb(number, operand.span, title))
    }
}
