//! `=`, the compound assignments, and the `Mid` statement.

use super::Binder;
use crate::semantics::bound::{BinaryOp, Expr, ExprKind, StmtKind};
use crate::semantics::symbols::LocalKind;
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Span};
use crate::syntax::ast;

const STRING_TYPE: &str = "Microsoft.VisualBasic.CompilerServices.StringType";
const STRINGS: &str = "Microsoft.VisualBasic.Strings";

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
    pub(super) fn mid_assignment(&mut self, syntax: &ast::MidAssign, span: Span) -> Vec<StmtKind> {
        let target = self.update_target(&syntax.target);
        let start = self.value_as(&syntax.start, &Type::INTEGER);
        let length = match &syntax.length {
            Some(length) => self.value_as(length, &Type::INTEGER),
            None => Expr::integer(i32::MAX, span),
        };
        let mut statements = Vec::new();
        let mut arguments = vec![target, start, length];
        let value = match syntax.op {
            None => self.value_as(&syntax.value, &Type::STRING),
            Some(_) if !is_named_variable(&arguments[0]) => self.fail(Diagnostic::unsupported(
                span,
                "a compound `Mid` on anything but a named variable",
            )),
            Some(op) => {
                for (name, argument) in ["start", "length"].into_iter().zip(&mut arguments[1..]) {
                    statements.push(self.store_in_temporary(name, argument));
                }
                let old = self.call_library(STRINGS, "Mid", arguments.clone(), span);
                let operand = self.value(&syntax.value);
                let result = self.binary(op, old, operand, span);
                self.convert(result, &Type::STRING)
            }
        };
        arguments.push(value);
        statements.push(StmtKind::Evaluate(self.call_library(
            STRING_TYPE,
            "MidStmtStr",
            arguments,
            span,
        )));
        statements
    }

    /// Gives the declaration, and leaves a read of the new local in place of `value`.
    fn store_in_temporary(&mut self, name: &str, value: &mut Expr) -> StmtKind {
        let local = self.symbols.add_temporary(name, LocalKind::Temporary, value.ty.clone());
        let read = self.read_local(local, value.span);
        StmtKind::Declare { local, initializer: Some(std::mem::replace(value, read)) }
    }
}

/// Whether evaluating it twice is the same as once.
fn is_named_variable(target: &Expr) -> bool {
    match &target.kind {
        ExprKind::Local(_) | ExprKind::Me(_) | ExprKind::Error => true,
        ExprKind::Field { receiver, .. } => receiver.as_deref().is_none_or(is_named_variable),
        _ => false,
    }
}
