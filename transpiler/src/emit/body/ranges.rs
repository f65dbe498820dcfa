//! `1 <= x AndAlso x <= 5` is `(1..=5).contains(&x)`, and `x < 1 OrElse x > 5` its opposite.

use std::cmp::Ordering;

use syn::{BinOp, Expr, RangeLimits};

use super::rust;

/// A variable compared with a constant.
pub struct Bound<'e> {
    pub variable: &'e Expr,
    limit: &'e Expr,
    /// Where the variable must be, seen from the limit.
    pub side: Ordering,
    admits_limit: bool,
}

impl<'e> Bound<'e> {
    pub fn of(test: &'e Expr) -> Option<Bound<'e>> {
        let Expr::Binary(syn::ExprBinary { left, op, right, .. }) = test else { return None };
        let side = match op {
            BinOp::Lt(_) | BinOp::Le(_) => Ordering::Less,
            BinOp::Gt(_) | BinOp::Ge(_) => Ordering::Greater,
            _ => return None,
        };
        let admits_limit = matches!(op, BinOp::Le(_) | BinOp::Ge(_));
        match (is_constant(left), is_constant(right)) {
            (false, true) => Some(Bound { variable: left, limit: right, side, admits_limit }),
            (true, false) => {
                Some(Bound { variable: right, limit: left, side: side.reverse(), admits_limit })
            }
            _ => None,
        }
    }

    /// NaN is in neither, so only an integer has one.
    fn opposite(self) -> Option<Bound<'e>> {
        let is_integer =
            matches!(unsigned(self.limit), Expr::Lit(it) if matches!(it.lit, syn::Lit::Int(_)));
        let is_name = matches!(self.limit, Expr::Path(_));
        (is_integer || is_name).then_some(Bound {
            side: self.side.reverse(),
            admits_limit: !self.admits_limit,
            ..self
        })
    }

    pub fn number(&self) -> Option<f64> {
        number(self.limit)
    }
}

/// `left op right`, where `op` joins two conditions. `left` may itself end with one of the two tests.
pub fn joined(mut left: Expr, op: BinOp, right: Expr) -> Expr {
    let is_both = matches!(op, BinOp::And(_) | BinOp::BitAnd(_));
    let last = match &mut left {
        Expr::Binary(chain) if std::mem::discriminant(&chain.op) == std::mem::discriminant(&op) => {
            &mut *chain.right
        }
        only => only,
    };
    match range_test(last, &right, is_both) {
        Some(test) => *last = test,
        None => left = rust::binary(left, op, right),
    }
    left
}

fn range_test(first: &Expr, second: &Expr, is_both: bool) -> Option<Expr> {
    let (mut lower, mut upper) = (Bound::of(first)?, Bound::of(second)?);
    if !is_both {
        // Two names might be of Doubles.
        lower.number().or(upper.number())?;
        (lower, upper) = (lower.opposite()?, upper.opposite()?);
    }
    if lower.side == Ordering::Less {
        std::mem::swap(&mut lower, &mut upper);
    }
    let is_empty =
        lower.number().zip(upper.number()).is_some_and(|(least, greatest)| least >= greatest);
    let is_range = lower.side != upper.side && lower.admits_limit && !is_empty;
    if !is_range
        || !matches!(lower.variable, Expr::Path(_))
        || !rust::is_same(lower.variable, upper.variable)
    {
        return None;
    }
    let limits = match upper.admits_limit {
        true => RangeLimits::Closed(Default::default()),
        false => RangeLimits::HalfOpen(Default::default()),
    };
    let range = rust::range(lower.limit.clone(), limits, upper.limit.clone());
    let test = rust::method(range, "contains", [rust::borrow(lower.variable.clone())]);
    Some(if is_both { test } else { rust::not(test) })
}

/// A number, or a name in capitals.
fn is_constant(expr: &Expr) -> bool {
    let Expr::Path(name) = expr else { return number(expr).is_some() };
    name.path
        .segments
        .last()
        .is_some_and(|last| last.ident.to_string().starts_with(char::is_uppercase))
}

fn unsigned(expr: &Expr) -> &Expr {
    match expr {
        Expr::Unary(syn::ExprUnary { op: syn::UnOp::Neg(_), expr, .. }) => expr,
        _ => expr,
    }
}

/// The value of a literal, near enough to compare it.
pub fn number(expr: &Expr) -> Option<f64> {
    let Expr::Lit(literal) = unsigned(expr) else { return None };
    let size: f64 = match &literal.lit {
        syn::Lit::Int(size) => size.base10_parse().ok()?,
        syn::Lit::Float(size) => size.base10_parse().ok()?,
        _ => return None,
    };
    Some(if matches!(expr, Expr::Unary(_)) { -size } else { size })
}
