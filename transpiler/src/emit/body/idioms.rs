//! Says in Rust's own short way what VB spells out, once a function is written.
//!
//! ```text
//! if a { true } else { false }                 a
//! match n { 1 | 5 => true, _ => false }   =>   matches!(n, 1 | 5)
//! x = 2.0 * x;                                 x *= 2.0;
//! let t = a; a = b; b = t;                     std::mem::swap(&mut a, &mut b);
//! ```

use syn::visit_mut::{self, VisitMut};
use syn::{BinOp, Expr, Pat, Stmt, parse_quote};

use super::rust::{self, truth};

pub fn apply(body: &mut syn::Block) {
    Idioms.visit_block_mut(body);
}

struct Idioms;

impl VisitMut for Idioms {
    fn visit_block_mut(&mut self, block: &mut syn::Block) {
        visit_mut::visit_block_mut(self, block);
        let stmts = &mut block.stmts;
        for start in (0..stmts.len()).rev() {
            if let Some(swap) = swap(&stmts[start..]) {
                stmts.splice(start..start + 3, [swap]);
            }
        }
    }

    fn visit_stmt_mut(&mut self, stmt: &mut Stmt) {
        visit_mut::visit_stmt_mut(self, stmt);
        if let Stmt::Expr(Expr::If(choice), _) = stmt
            && let Some(action) = action_on_condition(choice)
        {
            *stmt = rust::statement(action);
        }
    }

    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        visit_mut::visit_expr_mut(self, expr);
        let shorter = match expr {
            Expr::If(choice) => branches(choice).and_then(|[a, b]| condition(choice, a, b)),
            Expr::Match(choice) => pattern_test(choice),
            Expr::Assign(assign) => update(assign),
            Expr::MethodCall(call) => return enclose_choice(&mut call.receiver),
            _ => None,
        };
        if let Some(shorter) = shorter {
            *expr = shorter;
        }
    }
}

/// Rust needs no parentheses around such a receiver, but a reader does.
fn enclose_choice(receiver: &mut Expr) {
    if let Expr::If(_) | Expr::Match(_) = receiver {
        let (attrs, paren_token) = Default::default();
        *receiver =
            Expr::Paren(syn::ExprParen { attrs, paren_token, expr: rust::take(receiver).into() });
    }
}

/// The two branches, if each is one expression.
fn branches(choice: &syn::ExprIf) -> Option<[&Expr; 2]> {
    let Expr::Block(otherwise) = &*choice.else_branch.as_ref()?.1 else { return None };
    match (&choice.then_branch.stmts[..], &otherwise.block.stmts[..]) {
        ([Stmt::Expr(a, _)], [Stmt::Expr(b, _)]) if !matches!(*choice.cond, Expr::Let(_)) => {
            Some([a, b])
        }
        _ => None,
    }
}

fn condition(choice: &syn::ExprIf, when_true: &Expr, when_false: &Expr) -> Option<Expr> {
    match (truth(when_true)?, truth(when_false)?) {
        (true, false) => Some(Expr::clone(&choice.cond)),
        (false, true) => Some(rust::not(Expr::clone(&choice.cond))),
        _ => None,
    }
}

/// One branch assigns or returns True, and the other False.
fn action_on_condition(choice: &syn::ExprIf) -> Option<Expr> {
    match branches(choice)? {
        [Expr::Assign(a), Expr::Assign(b)] if rust::is_same(&a.left, &b.left) => {
            Some(rust::assign(Expr::clone(&a.left), condition(choice, &a.right, &b.right)?))
        }
        [Expr::Return(a), Expr::Return(b)] => {
            let value = condition(choice, a.expr.as_ref()?, b.expr.as_ref()?)?;
            Some(Expr::Return(syn::ExprReturn { expr: Some(value.into()), ..a.clone() }))
        }
        _ => None,
    }
}

fn pattern_test(choice: &syn::ExprMatch) -> Option<Expr> {
    let (last, cases) =
        choice.arms.split_last().filter(|(last, _)| matches!(last.pat, Pat::Wild(_)))?;
    let otherwise = truth(&last.body)?;
    if !cases.iter().all(|case| truth(&case.body) == Some(!otherwise)) {
        return None;
    }
    let (subject, patterns) = (&choice.expr, cases.iter().map(|case| &case.pat));
    let test = parse_quote!(matches!(#subject, #(#patterns)|*));
    Some(if otherwise { rust::not(test) } else { test })
}

/// No expression changes a plain variable, so it does not matter which operand is read first.
fn update(assign: &syn::ExprAssign) -> Option<Expr> {
    let Expr::Binary(value) = &*assign.right else { return None };
    let (op, commutes) = match value.op {
        BinOp::Add(_) => (BinOp::AddAssign(Default::default()), true),
        BinOp::Sub(_) => (BinOp::SubAssign(Default::default()), false),
        BinOp::Mul(_) => (BinOp::MulAssign(Default::default()), true),
        BinOp::Div(_) => (BinOp::DivAssign(Default::default()), false),
        BinOp::Rem(_) => (BinOp::RemAssign(Default::default()), false),
        BinOp::BitAnd(_) => (BinOp::BitAndAssign(Default::default()), true),
        BinOp::BitOr(_) => (BinOp::BitOrAssign(Default::default()), true),
        BinOp::BitXor(_) => (BinOp::BitXorAssign(Default::default()), true),
        _ => return None,
    };
    let operand = match [&value.left, &value.right].map(|side| rust::is_same(side, &assign.left)) {
        [true, _] => &value.right,
        [_, true] if commutes => &value.left,
        _ => return None,
    };
    Some(rust::binary(Expr::clone(&assign.left), op, Expr::clone(operand)))
}

/// For the first three statements, if the rest do not need their temporary.
fn swap(stmts: &[Stmt]) -> Option<Stmt> {
    let [
        Stmt::Local(held),
        Stmt::Expr(Expr::Assign(first), _),
        Stmt::Expr(Expr::Assign(second), _),
        rest @ ..,
    ] = stmts
    else {
        return None;
    };
    let (Pat::Ident(name), Some(init)) = (&held.pat, &held.init) else { return None };
    let is_swap = is_rotation([&rust::variable(&name.ident), &init.expr], first, second)
        && rest.iter().all(|later| rust::mentions(later, &name.ident) == 0);
    let (a, b) = (&first.left, &second.left);
    is_swap.then(|| parse_quote!(std::mem::swap(&mut #a, &mut #b);))
}

/// `held = a; a = b; b = held`.
pub fn is_rotation(
    [held, a]: [&Expr; 2],
    first: &syn::ExprAssign,
    second: &syn::ExprAssign,
) -> bool {
    rust::is_same(a, &first.left)
        && rust::is_same(&first.right, &second.left)
        && rust::is_same(&second.right, held)
        && !rust::is_same(a, &second.left)
}
