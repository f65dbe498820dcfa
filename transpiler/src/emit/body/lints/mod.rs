//! Finds the flaws of the VB that survive in its Rust, so that the function allows just their lints.

mod liveness;

use std::collections::BTreeSet;

use syn::visit::{self, Visit};
use syn::{BinOp, Expr, Pat, Stmt};

use self::liveness::is_update;
use super::{endings, rust};

pub type Lints = BTreeSet<&'static str>;

pub fn find(params: &[Pat], body: &syn::Block, lints: &mut Lints) {
    if liveness::has_dead_store(params, &body.stmts) {
        lints.insert("unused_assignments");
    }
    Flaws(lints).visit_block(body);
}

struct Flaws<'l>(&'l mut Lints);

impl Visit<'_> for Flaws<'_> {
    fn visit_block(&mut self, block: &syn::Block) {
        // The only macros that are statements stand for comments.
        let code: Vec<_> = block
            .stmts
            .iter()
            .filter(|stmt| !matches!(stmt, Stmt::Macro(_) | Stmt::Item(_)))
            .collect();
        for pair in code.windows(2) {
            self.0.extend(flaw_of_neighbours(pair[0], pair[1]));
        }
        visit::visit_block(self, block);
    }

    fn visit_expr(&mut self, expr: &Expr) {
        self.0.extend(match expr {
            Expr::Binary(binary) => flaw_of_operator(binary),
            Expr::Lit(syn::ExprLit { lit: syn::Lit::Float(number), .. }) => {
                is_near_a_constant(number.base10_digits()).then_some("clippy::approx_constant")
            }
            Expr::ForLoop(syn::ExprForLoop { body, .. })
            | Expr::Loop(syn::ExprLoop { body, .. })
            | Expr::While(syn::ExprWhile { body, .. }) => {
                endings::diverges(&body.stmts).then_some("clippy::never_loop")
            }
            _ => None,
        });
        visit::visit_expr(self, expr);
    }
}

fn flaw_of_neighbours(first: &Stmt, second: &Stmt) -> Option<&'static str> {
    match (first, second) {
        (Stmt::Expr(first, _), _) if endings::expr_diverges(first) => Some("unreachable_code"),
        (Stmt::Local(syn::Local { init: Some(init), .. }), Stmt::Expr(Expr::Assign(assign), _)) => {
            let Expr::Call(call) = &*init.expr else { return None };
            let Expr::Path(function) = &*call.func else { return None };
            let is_default =
                function.path.segments.last().is_some_and(|name| name.ident == "default");
            (is_default && matches!(*assign.left, Expr::Field(_)))
                .then_some("clippy::field_reassign_with_default")
        }
        _ => None,
    }
}

fn flaw_of_operator(binary: &syn::ExprBinary) -> Option<&'static str> {
    let is_zero = |operand: &Expr| matches!(operand, Expr::Lit(syn::ExprLit { lit: syn::Lit::Int(number), .. }) if number.base10_digits() == "0");
    let has_zero = is_zero(&binary.left) || is_zero(&binary.right);
    match binary.op {
        BinOp::BitOr(_) | BinOp::BitXor(_) if has_zero => Some("clippy::identity_op"),
        BinOp::BitAnd(_) if has_zero => Some("clippy::erasing_op"),
        BinOp::Add(_) | BinOp::Mul(_) => None,
        op if is_update(op) => None,
        _ => rust::is_same_place(&binary.left, &binary.right).then_some("clippy::eq_op"),
    }
}

fn is_near_a_constant(digits: &str) -> bool {
    let starts =
        ["3.14", "2.718", "1.414", "6.28", "1.570", "0.693", "0.707", "0.785", "0.301", "2.302"];
    starts.iter().any(|start| digits.starts_with(start))
}
