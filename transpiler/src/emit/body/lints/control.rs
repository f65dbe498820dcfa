//! The flaws of choices and loops.

use quote::ToTokens;
use syn::{Expr, Stmt};

use super::code;
use crate::emit::body::ranges::{self, Bound};
use crate::emit::body::{endings, rust};

pub fn of_if(choice: &syn::ExprIf) -> Option<&'static str> {
    let otherwise = choice.else_branch.as_ref().map(|(_, otherwise)| &**otherwise);
    match otherwise {
        None => code(&choice.then_branch).is_empty().then_some("clippy::needless_ifs"),
        Some(Expr::If(next)) if rust::is_same(&choice.cond, &next.cond) => {
            Some("clippy::ifs_same_cond")
        }
        Some(Expr::If(next)) if clamps(choice, next) => Some("clippy::manual_clamp"),
        Some(
            Expr::If(syn::ExprIf { then_branch: next, .. })
            | Expr::Block(syn::ExprBlock { block: next, .. }),
        ) => are_alike(&choice.then_branch, next).then_some("clippy::if_same_then_else"),
        Some(_) => None,
    }
}

/// A case that is one `If` could be a guard, where no later case would take what it lets pass.
pub fn of_match(choice: &syn::ExprMatch) -> Option<&'static str> {
    let is_lone_if = |arm: &syn::Arm| match &*arm.body {
        Expr::Block(body) => {
            matches!(code(&body.block)[..], [Stmt::Expr(Expr::If(it), _)] if it.else_branch.is_none())
        }
        _ => false,
    };
    let ends_idly =
        matches!(&*choice.arms.last()?.body, Expr::Block(body) if body.block.stmts.is_empty());
    (ends_idly && choice.arms.iter().any(is_lone_if)).then_some("clippy::collapsible_match")
}

pub fn of_loop(repeat: &Expr, body: &syn::Block) -> Option<&'static str> {
    match repeat {
        _ if endings::diverges(&body.stmts) => Some("clippy::never_loop"),
        Expr::Loop(_) if code(body).is_empty() => Some("clippy::empty_loop"),
        Expr::While(it) if is_untouched_by(&it.cond, body) => {
            Some("clippy::while_immutable_condition")
        }
        _ => None,
    }
}

pub fn of_range(range: &syn::ExprRange) -> Option<&'static str> {
    let (start, end) =
        (ranges::number(range.start.as_ref()?)?, ranges::number(range.end.as_ref()?)?);
    (start > end).then_some("clippy::reversed_empty_ranges")
}

/// Whether each holds the same variable to a constant bound.
pub fn clamps(first: &syn::ExprIf, second: &syn::ExprIf) -> bool {
    clamped(first).zip(clamped(second)).is_some_and(|(a, b)| rust::is_same(a, b))
}

fn clamped(choice: &syn::ExprIf) -> Option<&Expr> {
    let variable = Bound::of(&choice.cond)?.variable;
    let [Stmt::Expr(Expr::Assign(assign), _)] = code(&choice.then_branch)[..] else { return None };
    rust::is_same(&assign.left, variable).then_some(variable)
}

fn are_alike(a: &syn::Block, b: &syn::Block) -> bool {
    let spelling = |stmt: &&Stmt| stmt.to_token_stream().to_string();
    let (a, b) = (code(a), code(b));
    !a.is_empty() && a.len() == b.len() && a.iter().map(spelling).eq(b.iter().map(spelling))
}

/// Whether the condition calls nothing, and has no variable that the body names.
fn is_untouched_by(condition: &Expr, body: &syn::Block) -> bool {
    match condition {
        Expr::Binary(it) => is_untouched_by(&it.left, body) && is_untouched_by(&it.right, body),
        Expr::Unary(it) => is_untouched_by(&it.expr, body),
        Expr::Path(it) => it.path.get_ident().is_none_or(|name| rust::mentions(body, name) == 0),
        _ => matches!(condition, Expr::Lit(_)),
    }
}
