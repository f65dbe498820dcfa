//! The relational operators and `Like` on Object.

use std::cmp::Ordering;

use super::operands::{CommonPair, Numeric, Operator, as_text};
use crate::prelude::*;
use crate::time::TimeSpan;

/// A relational operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

impl Relation {
    /// `order` is `None` where an operand is NaN.
    #[inline]
    fn holds_for(self, order: Option<Ordering>) -> bool {
        let Some(order) = order else { return self == Relation::NotEqual };
        match self {
            Relation::Equal => order.is_eq(),
            Relation::NotEqual => order.is_ne(),
            Relation::Less => order.is_lt(),
            Relation::LessOrEqual => order.is_le(),
            Relation::Greater => order.is_gt(),
            Relation::GreaterOrEqual => order.is_ge(),
        }
    }

    fn operator(self) -> Operator {
        match self {
            Relation::Equal => Operator("=", "op_Equality"),
            Relation::NotEqual => Operator("<>", "op_Inequality"),
            Relation::Less => Operator("<", "op_LessThan"),
            Relation::LessOrEqual => Operator("<=", "op_LessThanOrEqual"),
            Relation::Greater => Operator(">", "op_GreaterThan"),
            Relation::GreaterOrEqual => Operator(">=", "op_GreaterThanOrEqual"),
        }
    }
}

impl Object {
    /// The result is a Boolean unless the operator is user-defined.
    pub fn compare(&self, relation: Relation, other: &Object, compare: Compare) -> Object {
        match built_in_order(self, other, compare) {
            Some(order) => Object::Boolean(relation.holds_for(order)),
            None => relation.operator().user_defined(&[self, other]),
        }
    }

    /// [`Object::compare`] as a condition.
    #[inline]
    pub fn is_related(&self, relation: Relation, other: &Object, compare: Compare) -> bool {
        relation.holds_for(match CommonPair::of(self, other) {
            Some(CommonPair::Integers(a, b)) => a.partial_cmp(&b),
            Some(CommonPair::Longs(a, b)) => a.partial_cmp(&b),
            Some(CommonPair::Doubles(a, b)) => a.partial_cmp(&b),
            None => return self.compare(relation, other, compare).to_bool(),
        })
    }

    pub fn like(&self, pattern: &Object, compare: Compare) -> Object {
        let is_foreign =
            |operand| matches!(operand, &Object::Reference(_)) && as_text(operand).is_none();
        if is_foreign(self) || is_foreign(pattern) {
            return Operator("Like", "op_Like").user_defined(&[self, pattern]);
        }
        Object::Boolean(self.to_text().like(&pattern.to_text(), compare))
    }
}

/// `None` if VB has no comparison for the pair, and `Some(None)` if they are unordered.
fn built_in_order(left: &Object, right: &Object, compare: Compare) -> Option<Option<Ordering>> {
    use Object::{Boolean, Char, Date, Nothing, Reference, String};
    Some(Some(match (left, right) {
        (Reference(_), _) | (_, Reference(_)) => reference_order(left, right, compare)?,
        (Char(_), Char(_) | Nothing) | (Nothing, Char(_)) => left.to_char().cmp(&right.to_char()),
        (String(_), String(_) | Char(_) | Nothing) | (Char(_) | Nothing, String(_)) => {
            compare.order(&left.to_text(), &right.to_text())
        }
        (Date(_), Date(_) | String(_) | Nothing) | (String(_) | Nothing, Date(_)) => {
            left.to_date().cmp(&right.to_date())
        }
        // True is -1, so it comes first.
        (Boolean(_), String(_)) | (String(_), Boolean(_)) => {
            left.to_bool().cmp(&right.to_bool()).reverse()
        }
        _ => match Numeric::common(left, right)? {
            Numeric::Double => return Some(left.to_f64().partial_cmp(&right.to_f64())),
            Numeric::Single => return Some(left.to_f32().partial_cmp(&right.to_f32())),
            Numeric::Decimal => left.to_decimal().cmp(&right.to_decimal()),
            numeric => numeric.whole(left).cmp(&numeric.whole(right)),
        },
    }))
}

fn reference_order(left: &Object, right: &Object, compare: Compare) -> Option<Ordering> {
    if let Some(span) = TimeSpan::try_from_object(left) {
        return Some(span.cmp(&TimeSpan::try_from_object(right)?));
    }
    let text_of =
        |operand: &Object| as_text(operand).or(operand.is_nothing().then_some(Str::NOTHING));
    Some(compare.order(&text_of(left)?, &text_of(right)?))
}
