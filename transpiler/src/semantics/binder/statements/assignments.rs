//! `=`, the compound assignments, and the `Mid` statement.

use super::Binder;
use crate::semantics::bound::{BinaryOp, Expr, StmtKind};

use crate::semantics::types::Type;
use crate::source::Span;
use crate::syntax::ast;

const STRING_TYPE: &str = "Microsoft.VisualBasic.CompilerServices.StringType";

impl Binder<'_> {
    pub(super) fn assignment(&mut self, target: &ast::Expr, value: &ast::Expr) -> StmtKind {
        let target =
            self.read_only_target(target).unwrap_or_else(|| self.assignment_target(target));
        let value = self.value_as(value, &target.ty);
        StmtKind::Assign { target, value }
    }

    pub(super) fn update(
        &mut self,
        op: BinaryOp,
        target: &ast::Expr,
        value: &ast::Expr,
        span: Span,
    ) -> StmtKind {
        let target = self.update_target(target);
        let (current, old) = self.name_value("current", &target);
        let operand = self.value(value);
        let result = self.binary(op, old, operand, span);
        let value = self.convert(result, &target.ty);
        StmtKind::Update { target, current, value }
    }

    /// A call of the library's helper, which takes the target by reference.
    pub(super) fn mid_assignment(&mut self, syntax: &ast::MidAssign, span: Span) -> StmtKind {
        let target = self.update_target(&syntax.target);
        let start = self.value_as(&syntax.start, &Type::INTEGER);
        let length = match &syntax.length {
            Some(length) => self.value_as(length, &Type::INTEGER),
            None => Expr::integer(i32::MAX, span),
        };
        let arguments = vec![target, start, length, self.value_as(&syntax.value, &Type::STRING)];
        StmtKind::Evaluate(self.call_library(STRING_TYPE, "MidStmtStr", arguments, span))
    }
}
