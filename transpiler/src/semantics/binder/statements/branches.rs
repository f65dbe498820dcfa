//! `If` and `Select Case`.

use super::Binder;
use super::scopes::RegionKind;
use crate::semantics::bound::{Arm, BinaryOp, Expr, Select, StmtKind};
use crate::source::{Span, Trivia};
use crate::syntax::ast::{self, CaseClause};

impl Binder<'_> {
    pub(super) fn if_statement(&mut self, syntax: &ast::If) -> StmtKind {
        let arms = syntax.branches.iter().map(|branch| {
            let condition = self.condition(&branch.condition);
            self.arm(condition, &branch.body)
        });
        StmtKind::If {
            arms: arms.collect(),
            otherwise: syntax.otherwise.as_ref().map(|block| self.block(block)),
        }
    }

    fn arm(&mut self, condition: Expr, body: &ast::Block) -> Arm {
        Arm { trivia: Trivia::default(), condition, body: self.block(body) }
    }

    pub(super) fn select(&mut self, syntax: &ast::Select) -> StmtKind {
        let value = self.value(&syntax.value);
        let (subject, named) = self.name_value("subject", &value);
        let exit = self.exit_label("select");
        self.within(RegionKind::Select(exit), |binder| {
            let cases = syntax.cases.iter().map(|case| binder.case(&named, case)).collect();
            let otherwise = syntax.otherwise.as_ref().map(|block| binder.block(block));
            StmtKind::Select(Box::new(Select { value, subject, cases, otherwise, exit }))
        })
    }

    fn case(&mut self, subject: &Expr, case: &ast::Case) -> Arm {
        let tests: Vec<_> = case
            .clauses
            .iter()
            .map(|clause| self.case_clause(subject, clause, case.span))
            .collect();
        let any = tests
            .into_iter()
            .reduce(|left, right| self.builtin_node(BinaryOp::OrElse, left, right, case.span));
        self.arm(any.unwrap_or_else(|| Expr::error(case.span)), &case.body)
    }

    fn case_clause(&mut self, subject: &Expr, clause: &CaseClause, span: Span) -> Expr {
        match clause {
            CaseClause::Value(value) => self.case_test(subject, BinaryOp::Equal, value),
            CaseClause::Comparison { op, value } => self.case_test(subject, *op, value),
            CaseClause::Range { low, high } => {
                let low = self.case_test(subject, BinaryOp::GreaterOrEqual, low);
                let high = self.case_test(subject, BinaryOp::LessOrEqual, high);
                self.builtin_node(BinaryOp::AndAlso, low, high, span)
            }
        }
    }

    /// Among primitives and enums the value takes the subject's type, so `Case 2.4` matches 2.
    fn case_test(&mut self, subject: &Expr, op: BinaryOp, syntax: &ast::Expr) -> Expr {
        let mut value = self.value(syntax);
        let is_primitive = |ty| self.symbols.underlying_primitive(ty).is_some();
        if is_primitive(&subject.ty) && is_primitive(&value.ty) {
            value = self.convert(value, &subject.ty);
        }
        let test = self.binary(op, subject.clone(), value, syntax.span);
        self.convert_to_condition(test)
    }
}
