//! If.

use syn::{Expr, Stmt, parse_quote};

use super::{Emitter, ranges, rust};
use crate::semantics::bound::{Arm, Block};

impl Emitter<'_> {
    pub(super) fn if_chain(&mut self, arms: &[Arm], otherwise: Option<&Block>) -> Vec<Stmt> {
        let mut before = Vec::new();
        let arms = arms.iter().enumerate().map(|(index, arm)| {
            let condition = self.in_statement(|this| this.condition(&arm.condition));
            let condition = if index == 0 { unpacked(condition, &mut before) } else { condition };
            (condition, self.arm_body(arm))
        });
        let arms: Vec<_> = arms.collect();
        let mut chain = otherwise.map(|block| self.block(block)).unwrap_or_default();
        if arms.is_empty() {
            return vec![rust::statement(rust::labelled_block(None, chain))];
        }
        for (condition, body) in arms.into_iter().rev() {
            chain = vec![rust::statement(collapsed(rust::if_else(condition, body, chain)))];
        }
        before.extend(chain);
        before
    }

    pub(super) fn arm_body(&mut self, arm: &Arm) -> Vec<Stmt> {
        let mut stmts = self.cx.comments_before(&arm.trivia);
        stmts.extend(self.block(&arm.body));
        stmts
    }
}

/// Moves the statements that a condition begins with into `out`.
fn unpacked(condition: Expr, out: &mut Vec<Stmt>) -> Expr {
    match condition {
        Expr::Unary(negation) => rust::not(rust::unpack(*negation.expr, out)),
        _ => rust::unpack(condition, out),
    }
}

/// `if a { if b { .. } }` is `if a && b { .. }`.
fn collapsed(mut choice: Expr) -> Expr {
    if let Expr::If(outer) = &mut choice
        && let [Stmt::Expr(Expr::If(inner), None)] = outer.then_branch.stmts.as_mut_slice()
        && outer.else_branch.is_none()
        && inner.else_branch.is_none()
        && !matches!(*inner.cond, Expr::Let(_))
    {
        let (first, second) = (rust::take(&mut outer.cond), rust::take(&mut inner.cond));
        *outer.cond = ranges::joined(first, parse_quote!(&&), second);
        outer.then_branch.stmts = std::mem::take(&mut inner.then_branch.stmts);
    }
    choice
}
