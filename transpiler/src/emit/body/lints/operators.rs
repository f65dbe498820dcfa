//! The flaws of operators: those that do nothing, and conditions whose answer is known.

use syn::{BinOp, Expr, UnOp};

use super::liveness::is_update;
use crate::emit::body::ranges::{self, Bound};
use crate::emit::body::rust::{is_same, truth};

/// A longer condition is not searched for what it repeats.
const MOST_TERMS: usize = 12;

type Flaws = &'static [&'static str];

pub fn of_binary(binary: &syn::ExprBinary) -> Flaws {
    use BinOp::{Add, And, BitAnd, BitAndAssign, BitOr, BitXor, Mul, Or, Sub};
    let operands = [&*binary.left, &*binary.right];
    let has = |test: fn(&Expr) -> bool| operands.into_iter().any(test);
    let has_integer =
        |value| operands.iter().any(|it| !is_float(it) && ranges::number(it) == Some(value));
    match binary.op {
        BitAnd(_) | BitAndAssign(_) | Mul(_) if has_integer(0.0) => &["clippy::erasing_op"],
        Add(_) | BitOr(_) | BitXor(_) | Sub(_) if has_integer(0.0) => &["clippy::identity_op"],
        BitAnd(_) if has_integer(-1.0) => &["clippy::identity_op"],
        Mul(_) if has_integer(1.0) => &["clippy::identity_op"],
        Add(_) | Mul(_) => &[],
        op if is_update(op) => of_update(binary),
        op if is_comparison(op) && has(|it| truth(it).is_some()) => &["clippy::bool_comparison"],
        op if is_comparison(op) && has(is_nan) => &["invalid_nan_comparisons"],
        And(_) | Or(_) => of_junction(binary),
        _ if is_same(&binary.left, &binary.right) => &["clippy::eq_op"],
        _ => &[],
    }
}

pub fn of_unary(unary: &syn::ExprUnary) -> Flaws {
    // Code within a macro has been printed and parsed again.
    let operand = if let Expr::Paren(inner) = &*unary.expr { &inner.expr } else { &unary.expr };
    match (unary.op, &**operand) {
        (UnOp::Neg(_), Expr::Unary(_)) => &["double_negations"],
        (UnOp::Not(_), Expr::Binary(test)) if is_comparison(test.op) => {
            &["clippy::neg_cmp_op_on_partial_ord", "clippy::nonminimal_bool"]
        }
        _ => &[],
    }
}

/// `x += x + 1`.
fn of_update(update: &syn::ExprBinary) -> Flaws {
    match &*update.right {
        Expr::Binary(value) if is_same(&update.left, &value.left) => {
            &["clippy::misrefactored_assign_op"]
        }
        _ => &[],
    }
}

fn of_junction(junction: &syn::ExprBinary) -> Flaws {
    let terms = terms(junction);
    let is_repeated =
        |(index, term): (usize, &&Expr)| terms[..index].iter().any(|it| is_same(it, term));
    if terms.iter().any(|term| truth(term).is_some()) || terms.iter().enumerate().any(is_repeated) {
        return &["clippy::eq_op", "clippy::nonminimal_bool", "clippy::overly_complex_bool_expr"];
    }
    match (&*junction.left, &*junction.right) {
        (Expr::Binary(a), Expr::Binary(b))
            if is_same(&a.left, &b.left) && is_same(&a.right, &b.right) =>
        {
            &["clippy::double_comparisons"]
        }
        (a, b) => of_bounds(a, b, matches!(junction.op, BinOp::And(_))).unwrap_or_default(),
    }
}

/// What `&&`, `||` and `!` are applied to.
fn terms(junction: &syn::ExprBinary) -> Vec<&Expr> {
    let (mut terms, mut pending) = (Vec::new(), vec![&*junction.left, &junction.right]);
    while let Some(expr) = pending.pop().filter(|_| terms.len() < MOST_TERMS) {
        match expr {
            Expr::Binary(it) if matches!(it.op, BinOp::And(_) | BinOp::Or(_)) => {
                pending.extend([&*it.left, &it.right])
            }
            Expr::Unary(it) => pending.push(&it.expr),
            _ => terms.push(expr),
        }
    }
    terms
}

/// Of two comparisons of a variable with numbers, which are not a test for a range.
fn of_bounds(first: &Expr, second: &Expr, must_both_hold: bool) -> Option<Flaws> {
    let (first, second) = (Bound::of(first)?, Bound::of(second)?);
    let order = first.number()?.partial_cmp(&second.number()?)?;
    Some(match must_both_hold {
        _ if !is_same(first.variable, second.variable) => &[],
        // Outside a range of Doubles, which NaN is not.
        false => &["clippy::manual_range_contains"],
        true if first.side == second.side => &["clippy::redundant_comparisons"],
        true if order != first.side.reverse() => {
            &["clippy::impossible_comparisons", "clippy::manual_range_contains"]
        }
        true => &[],
    })
}

fn is_comparison(op: BinOp) -> bool {
    use BinOp::{Eq, Ge, Gt, Le, Lt, Ne};
    matches!(op, Eq(_) | Ge(_) | Gt(_) | Le(_) | Lt(_) | Ne(_))
}

fn is_float(expr: &Expr) -> bool {
    matches!(expr, Expr::Lit(syn::ExprLit { lit: syn::Lit::Float(_), .. }))
}

fn is_nan(expr: &Expr) -> bool {
    matches!(expr, Expr::Path(name) if name.path.segments.last().is_some_and(|last| last.ident == "NAN"))
}
