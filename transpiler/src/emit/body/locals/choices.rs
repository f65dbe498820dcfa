//! A variable that gets its first value in each branch of a choice is defined by that choice.
//!
//! ```text
//! let size: i32;                              let size: i32 = if big { 9 } else { 1 };
//! if big { size = 9; } else { size = 1; }
//! ```

use proc_macro2::Ident;
use syn::{Expr, Pat, Stmt};

use crate::emit::body::{endings, rust};

/// Does so if `stmts` declare `name` without a value, and end with such a choice.
pub fn define_by_last(name: &Ident, stmts: &mut Vec<Stmt>) {
    let Some(declared) = stmts.iter().rposition(|stmt| declares(stmt, name)) else { return };
    let Some(last @ Stmt::Expr(choice, _)) = stmts.last() else { return };
    if assignments(choice, name) != Some(rust::mentions(last, name))
        || endings::expr_diverges(choice)
    {
        return;
    }
    let (Stmt::Local(local), Some(Stmt::Expr(mut choice, _))) =
        (stmts.remove(declared), stmts.pop())
    else {
        unreachable!("checked above")
    };
    keep_values(&mut choice);
    stmts.push(rust::declare(local.pat, Some(choice)));
}

fn declares(stmt: &Stmt, name: &Ident) -> bool {
    let Stmt::Local(syn::Local { pat: Pat::Type(typed), init: None, .. }) = stmt else {
        return false;
    };
    matches!(&*typed.pat, Pat::Ident(binding) if binding.ident == *name)
}

/// How many branches end by assigning `name`, if all do that end at all.
fn assignments(branch: &Expr, name: &Ident) -> Option<usize> {
    let in_block = |block: &syn::Block| match block.stmts.last()? {
        Stmt::Expr(last, _) => assignments(last, name),
        _ => None,
    };
    match branch {
        _ if endings::expr_diverges(branch) => Some(0),
        Expr::Assign(assign) => rust::is_same(&assign.left, &rust::variable(name)).then_some(1),
        Expr::Block(inner) if inner.label.is_none() => in_block(&inner.block),
        Expr::If(choice) => Some(
            in_block(&choice.then_branch)? + assignments(&choice.else_branch.as_ref()?.1, name)?,
        ),
        Expr::Match(choice) => choice.arms.iter().map(|arm| assignments(&arm.body, name)).sum(),
        _ => None,
    }
}

/// Leaves the value of each of those assignments.
fn keep_values(branch: &mut Expr) {
    let in_block = |block: &mut syn::Block| {
        if let Some(Stmt::Expr(last, semicolon)) = block.stmts.last_mut()
            && !endings::expr_diverges(last)
        {
            keep_values(last);
            *semicolon = None;
        }
    };
    match branch {
        Expr::Assign(assign) => *branch = rust::take(&mut assign.right),
        Expr::Block(inner) => in_block(&mut inner.block),
        Expr::If(choice) => {
            in_block(&mut choice.then_branch);
            choice.else_branch.iter_mut().for_each(|(_, otherwise)| keep_values(otherwise));
        }
        Expr::Match(choice) => choice.arms.iter_mut().for_each(|arm| keep_values(&mut arm.body)),
        _ => {}
    }
}
