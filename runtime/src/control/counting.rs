//! The values that the variable of a For loop takes.
//!
//! These differ from Rust's ranges in one way: VB adds the step once more after the last pass, so a
//! loop that ends at the greatest value of its type throws OverflowException.

use std::ops::{Neg, Range};

use crate::ops::Integer;
use crate::prelude::*;

/// An integer type that a For loop can count in.
pub trait Counter: Copy + Ord {
    #[doc(hidden)]
    const ZERO: Self;
    #[doc(hidden)]
    const ONE: Self;
    #[doc(hidden)]
    fn add_or_wrap(self, step: Self) -> (Self, bool);
}

macro_rules! counters {
    ($($integer:ty)*) => {$(
        impl Counter for $integer {
            const ZERO: Self = 0;
            const ONE: Self = 1;

            #[inline]
            fn add_or_wrap(self, step: Self) -> (Self, bool) {
                self.overflowing_add(step)
            }
        }
    )*};
}

counters!(i8 u8 i16 u16 i32 u32 i64 u64);

/// The iterator of a For loop.
pub struct Counting<T> {
    next: T,
    limit: T,
    step: T,
    has_overflowed: bool,
}

/// `For i = start To limit`.
#[inline]
pub fn up_to<T: Counter>(start: T, limit: T) -> Counting<T> {
    stepping(start, limit, T::ONE)
}

/// `For i = start To end - 1`, which cannot pass the greatest value of its type.
#[inline]
pub fn below<T: Counter + Integer>(start: T, end: T) -> Range<T> {
    start..end.minus(T::ONE).add_or_wrap(T::ONE).0
}

/// `For i = start To limit Step -1`.
#[inline]
pub fn down_to<T: Counter + Neg<Output = T>>(start: T, limit: T) -> Counting<T> {
    stepping(start, limit, -T::ONE)
}

/// `For i = start To limit Step step`.
#[inline]
pub fn stepping<T: Counter>(start: T, limit: T, step: T) -> Counting<T> {
    Counting { next: start, limit, step, has_overflowed: false }
}

impl<T: Counter> Iterator for Counting<T> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        if self.has_overflowed {
            fail::overflow();
        }
        let current = self.next;
        let is_past =
            if self.step >= T::ZERO { current > self.limit } else { current < self.limit };
        if is_past {
            return None;
        }
        (self.next, self.has_overflowed) = current.add_or_wrap(self.step);
        Some(current)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::control::catch;

    #[test]
    fn counts_in_either_direction() {
        assert_eq!(up_to(1, 3).collect::<Vec<_>>(), [1, 2, 3]);
        assert_eq!(down_to(3, 2).collect::<Vec<_>>(), [3, 2]);
        assert_eq!(stepping(10, 1, -4).collect::<Vec<_>>(), [10, 6, 2]);
        assert_eq!(up_to(1, 0).count(), 0);
        assert_eq!(below(0, 3), 0..3);
        assert!(catch(|| below(0_u8, 0)).is_err());
    }

    #[test]
    fn overflows_only_after_the_last_pass() {
        let mut seen = Vec::new();
        let result = catch(|| up_to(254_u8, 255).for_each(|value| seen.push(value)));
        assert_eq!(seen, [254, 255]);
        assert!(result.is_err_and(|error| error.exception().is_instance::<OverflowException>()));
    }
}
