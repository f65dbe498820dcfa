//! How a list of Rust statements ends: whether control can pass its end, and its tail expression.

use syn::visit::{self, Visit};
use syn::{Expr, Lifetime, Stmt};

use super::rust;

/// Whether rustc can tell that control never passes the end.
pub fn diverges(stmts: &[Stmt]) -> bool {
    stmts.iter().any(|stmt| matches!(stmt, Stmt::Expr(expr, _) if expr_diverges(expr)))
}

pub fn expr_diverges(expr: &Expr) -> bool {
    match expr {
        Expr::Return(_) | Expr::Break(_) | Expr::Continue(_) => true,
        Expr::Call(call) => {
            matches!(&*call.func, Expr::Path(function) if function.path.is_ident("throw"))
        }
        Expr::If(choice) => {
            diverges(&choice.then_branch.stmts)
                && choice
                    .else_branch
                    .as_ref()
                    .is_some_and(|(_, otherwise)| expr_diverges(otherwise))
        }
        Expr::Match(choice) => choice.arms.iter().all(|arm| expr_diverges(&arm.body)),
        Expr::Loop(repeat) => !is_left(&repeat.body, repeat.label.as_ref(), true),
        Expr::Block(inner) => {
            diverges(&inner.block.stmts) && !is_left(&inner.block, inner.label.as_ref(), false)
        }
        _ => false,
    }
}

fn is_left(body: &syn::Block, label: Option<&syn::Label>, is_loop: bool) -> bool {
    if label.is_none() && !is_loop {
        return false;
    }
    let label = label.map(|label| &label.name);
    let mut search = BreakSearch { label, is_innermost_loop: is_loop, is_found: false };
    search.visit_block(body);
    search.is_found
}

struct BreakSearch<'l> {
    label: Option<&'l Lifetime>,
    is_innermost_loop: bool,
    is_found: bool,
}

impl Visit<'_> for BreakSearch<'_> {
    fn visit_expr(&mut self, expr: &Expr) {
        match expr {
            Expr::Break(jump) if jump.label.is_none() => self.is_found |= self.is_innermost_loop,
            Expr::Break(jump) => self.is_found |= jump.label.as_ref() == self.label,
            Expr::Loop(_) | Expr::While(_) | Expr::ForLoop(_) => {
                let was_innermost = std::mem::replace(&mut self.is_innermost_loop, false);
                visit::visit_expr(self, expr);
                self.is_innermost_loop = was_innermost;
            }
            _ => visit::visit_expr(self, expr),
        }
    }
}

/// Turns each `return` that ends the statements into a tail expression. They must diverge.
pub fn end_with_value(stmts: &mut Vec<Stmt>) {
    let Some(Stmt::Expr(last, semicolon)) = stmts.last_mut() else { return };
    match last {
        Expr::Return(syn::ExprReturn { expr: Some(value), .. }) => {
            let value = rust::take(value);
            stmts.pop();
            let value = definition_of(&value, stmts).unwrap_or(value);
            stmts.extend(rust::with_tail(value));
            end_branches_with_values(stmts);
        }
        Expr::If(_) | Expr::Match(_) | Expr::Loop(_) if expr_diverges(last) => {
            for_each_branch(last, end_with_value);
        }
        _ => *semicolon = Some(Default::default()),
    }
}

/// For statements that end with a choice between values, some of which are returned.
fn end_branches_with_values(stmts: &mut Vec<Stmt>) {
    match stmts.last_mut() {
        Some(Stmt::Expr(Expr::Return(_), _)) => end_with_value(stmts),
        Some(Stmt::Expr(last, None)) => for_each_branch(last, end_branches_with_values),
        _ => {}
    }
}

/// Takes the value out of a last statement that only defines `variable`.
fn definition_of(variable: &Expr, stmts: &mut Vec<Stmt>) -> Option<Expr> {
    let (Expr::Path(variable), Some(Stmt::Local(local))) = (variable, stmts.last_mut()) else {
        return None;
    };
    let pattern = if let syn::Pat::Type(typed) = &local.pat { &typed.pat } else { &local.pat };
    let syn::Pat::Ident(name) = pattern else { return None };
    let value = local.init.take_if(|_| variable.path.is_ident(&name.ident))?.expr;
    stmts.pop();
    Some(*value)
}

/// Drops each `return;` that ends the statements.
pub fn end_without_value(stmts: &mut Vec<Stmt>) {
    match stmts.last_mut() {
        Some(Stmt::Expr(Expr::Return(_), _)) => drop(stmts.pop()),
        Some(Stmt::Expr(last, _)) => for_each_branch(last, end_without_value),
        _ => {}
    }
}

/// Drops each `continue;` that ends the body of a loop.
pub fn end_pass(stmts: &mut Vec<Stmt>) {
    match stmts.last_mut() {
        Some(Stmt::Expr(Expr::Continue(jump), _)) if jump.label.is_none() => drop(stmts.pop()),
        Some(Stmt::Expr(last, _)) => for_each_branch(last, end_pass),
        _ => {}
    }
}

fn for_each_branch(choice: &mut Expr, change: fn(&mut Vec<Stmt>)) {
    match choice {
        Expr::If(choice) => {
            change(&mut choice.then_branch.stmts);
            if let Some((_, otherwise)) = &mut choice.else_branch {
                for_each_branch(otherwise, change);
            }
        }
        Expr::Block(inner) if inner.label.is_none() => change(&mut inner.block.stmts),
        Expr::Match(choice) => {
            for arm in &mut choice.arms {
                let mut stmts = rust::with_tail(rust::take(&mut arm.body));
                change(&mut stmts);
                *arm.body = rust::arm(stmts);
            }
        }
        _ => {}
    }
}
