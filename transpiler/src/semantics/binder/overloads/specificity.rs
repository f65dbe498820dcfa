//! Which of two parameter lists is closer to the arguments.

use std::cmp::Ordering;

use crate::semantics::binder::Binder;
use crate::semantics::binder::expressions::{Arg, Operand};
use crate::semantics::bound::{Expr, ExprKind};
use crate::semantics::constant::Constant;
use crate::semantics::conversions::widens;
use crate::semantics::types::{Primitive, Type};

impl Binder<'_> {
    /// The list of target types that is more specific than every other.
    pub(super) fn most_specific(&self, lists: &[&[Type]], args: &[Arg]) -> Option<usize> {
        let beats = |winner: usize, loser: usize| {
            let orders = args.iter().enumerate().map(|(at, arg)| {
                self.compare_targets(&lists[winner][at], &lists[loser][at], arg.value.as_ref())
            });
            dominates(orders)
        };
        let all = 0..lists.len();
        all.clone().find(|&best| all.clone().all(|other| other == best || beats(best, other)))
    }

    /// `Less` if `left` is the more specific.
    fn compare_targets(&self, left: &Type, right: &Type, arg: Option<&Operand>) -> Ordering {
        let value = arg.and_then(Operand::as_typed).filter(|value| !value.is_nothing());
        match arg.and_then(|operand| self.own_type(operand)) {
            _ if left == right || arg.is_none() => Ordering::Equal,
            Some(own) if own == *left => Ordering::Less,
            Some(own) if own == *right => Ordering::Greater,
            _ => self.compare_types(left, right, value.is_some_and(is_literal_zero)),
        }
    }

    fn compare_types(&self, left: &Type, right: &Type, is_zero: bool) -> Ordering {
        // Zero widens to every enum, and would otherwise prefer it to the underlying type.
        let gives_way = |ty| is_zero && self.symbols.enum_underlying(ty).is_some();
        let is_number = |ty: &Type| numeric_rank(ty).is_some();
        match (widens(self.symbols, left, right), widens(self.symbols, right, left)) {
            (true, true) => Ordering::Equal,
            (true, false) if gives_way(left) && is_number(right) => Ordering::Greater,
            (false, true) if gives_way(right) && is_number(left) => Ordering::Less,
            (true, false) => Ordering::Less,
            (false, true) => Ordering::Greater,
            (false, false) => self.compare_unrelated(left, right),
        }
    }

    fn compare_unrelated(&self, left: &Type, right: &Type) -> Ordering {
        if let (Some(left), Some(right)) = (numeric_rank(left), numeric_rank(right)) {
            return left.cmp(&right);
        }
        let result = |ty| {
            let result = self.symbols.return_type(&self.symbols.invoke_method(ty)?);
            // A delegate that returns a delegate may return itself.
            (result != Type::Void && !self.symbols.is_delegate(&result)).then_some(result)
        };
        match (result(left), result(right)) {
            (Some(left), Some(right)) => self.compare_types(&left, &right, false),
            _ => Ordering::Equal,
        }
    }
}

/// Whether some comparison is `Less` and none is `Greater`.
pub(super) fn dominates(orders: impl IntoIterator<Item = Ordering>) -> bool {
    let orders: Vec<Ordering> = orders.into_iter().collect();
    orders.contains(&Ordering::Less) && !orders.contains(&Ordering::Greater)
}

/// Of two numeric types that do not widen to each other, the lower is preferred.
fn numeric_rank(ty: &Type) -> Option<(bool, Primitive)> {
    let primitive = ty.as_primitive().filter(|primitive| primitive.is_numeric())?;
    Some((primitive != Primitive::Byte, primitive))
}

fn is_literal_zero(value: &Expr) -> bool {
    matches!(value.kind, ExprKind::Literal) && value.constant == Some(Constant::Integer(0))
}
