//! `And` and `Or` on `Boolean?`, where Nothing means "unknown".

/// One operand can decide the result even if the other is Nothing.
pub trait ThreeValued {
    fn and_lifted(self, other: Self) -> Self;
    fn or_lifted(self, other: Self) -> Self;
}

impl ThreeValued for Option<bool> {
    #[inline]
    fn and_lifted(self, other: Self) -> Self {
        if self == Some(false) || other == Some(false) { Some(false) } else { self.and(other) }
    }

    #[inline]
    fn or_lifted(self, other: Self) -> Self {
        if self == Some(true) || other == Some(true) { Some(true) } else { self.and(other) }
    }
}
