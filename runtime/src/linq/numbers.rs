//! `Sum` and `Average`.

use super::{Selector, Sequence, items, no_elements};
use crate::prelude::*;

/// A type that can be summed: Integer, Long, Single, Double, Decimal, or one of those made nullable.
pub trait Number: Value {
    type Mean: Value;

    fn total(items: impl Iterator<Item = Self>) -> Self;
    fn try_mean(items: impl Iterator<Item = Self>) -> Option<Self::Mean>;
}

/// The sum in the type `W`, and the count, unless that is zero.
fn tally<T, W: From<T> + Default>(
    items: impl Iterator<Item = T>,
    add: impl Fn(W, W) -> W,
) -> Option<(W, i64)> {
    let (sum, count) =
        items.fold((W::default(), 0), |(sum, count), item| (add(sum, item.into()), count + 1));
    (count > 0).then_some((sum, count))
}

impl Number for i32 {
    type Mean = f64;

    fn total(items: impl Iterator<Item = i32>) -> i32 {
        items.fold(0, |sum, item| sum.plus(item))
    }

    fn try_mean(items: impl Iterator<Item = i32>) -> Option<f64> {
        i64::try_mean(items.map(i64::from))
    }
}

impl Number for i64 {
    type Mean = f64;

    fn total(items: impl Iterator<Item = i64>) -> i64 {
        items.fold(0, |sum, item| sum.plus(item))
    }

    fn try_mean(items: impl Iterator<Item = i64>) -> Option<f64> {
        tally(items, |a: i64, b| a.plus(b)).map(|(sum, count)| sum as f64 / count as f64)
    }
}

/// Singles are added as Doubles.
impl Number for f32 {
    type Mean = f32;

    fn total(items: impl Iterator<Item = f32>) -> f32 {
        f64::total(items.map(f64::from)) as f32
    }

    fn try_mean(items: impl Iterator<Item = f32>) -> Option<f32> {
        f64::try_mean(items.map(f64::from)).map(|mean| mean as f32)
    }
}

impl Number for f64 {
    type Mean = f64;

    fn total(items: impl Iterator<Item = f64>) -> f64 {
        items.fold(0.0, |sum, item| sum + item)
    }

    fn try_mean(items: impl Iterator<Item = f64>) -> Option<f64> {
        tally(items, |a: f64, b| a + b).map(|(sum, count)| sum / count as f64)
    }
}

impl Number for Decimal {
    type Mean = Decimal;

    fn total(items: impl Iterator<Item = Decimal>) -> Decimal {
        items.fold(Decimal::default(), |sum, item| sum + item)
    }

    fn try_mean(items: impl Iterator<Item = Decimal>) -> Option<Decimal> {
        tally(items, |a: Decimal, b| a + b).map(|(sum, count)| sum / count.to_decimal())
    }
}

/// Nothing is passed over, and is the mean of no numbers.
impl<N: Number> Number for Option<N> {
    type Mean = Option<N::Mean>;

    fn total(items: impl Iterator<Item = Self>) -> Self {
        Some(N::total(items.flatten()))
    }

    fn try_mean(items: impl Iterator<Item = Self>) -> Option<Self::Mean> {
        Some(N::try_mean(items.flatten()))
    }
}

impl<N: Number> Sequence<N> {
    pub fn sum(&self) -> N {
        N::total(items(self))
    }

    /// The mean as a Double, whose type rustc knows even while that of the literals is open.
    pub fn average(&self) -> f64
    where
        N: Number<Mean = f64>,
    {
        self.mean()
    }

    pub fn mean(&self) -> N::Mean {
        N::try_mean(items(self)).unwrap_or_else(|| no_elements())
    }
}

impl<T: Value> Sequence<T> {
    pub fn sum_of<N: Number>(&self, selector: impl Selector<T, N>) -> N {
        N::total(items(self).map(selector))
    }

    pub fn average_of<N: Number<Mean = f64>>(&self, selector: impl Selector<T, N>) -> f64 {
        self.mean_of(selector)
    }

    pub fn mean_of<N: Number>(&self, selector: impl Selector<T, N>) -> N::Mean {
        N::try_mean(items(self).map(selector)).unwrap_or_else(|| no_elements())
    }
}
