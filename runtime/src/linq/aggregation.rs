//! The operators that reduce a sequence to a count, a truth or an extreme.

use super::{Combiner, Equality, Order, Selector, Sequence, items, matching, no_elements};
use crate::prelude::*;

const LEAST: i32 = -1;
const GREATEST: i32 = 1;

impl<T: Value> Sequence<T> {
    pub fn aggregate(&self, func: impl Combiner<T, T, T>) -> T {
        items(self).reduce(func).unwrap_or_else(|| no_elements())
    }

    pub fn aggregate_from<A: Value>(&self, seed: A, func: impl Combiner<A, T, A>) -> A {
        items(self).fold(seed, func)
    }

    pub fn aggregate_into<A: Value, R: Value>(
        &self,
        seed: A,
        func: impl Combiner<A, T, A>,
        result: impl Selector<A, R>,
    ) -> R {
        result(self.aggregate_from(seed, func))
    }

    pub fn all(&self, predicate: impl Selector<T, bool>) -> bool {
        items(self).all(predicate)
    }

    pub fn any(&self) -> bool {
        self.known_count().map_or_else(|| items(self).next().is_some(), |count| count > 0)
    }

    pub fn any_where(&self, predicate: impl Selector<T, bool>) -> bool {
        matching(self, predicate).next().is_some()
    }

    /// A collection answers by its own comparer.
    pub fn contains(&self, value: T) -> bool {
        match self.try_view::<dyn ICollection<T>>() {
            Some(collection) => collection.contains(value),
            None => self.contains_with(value, &Ref::NOTHING),
        }
    }

    pub fn contains_with(&self, value: T, comparer: &Equality<T>) -> bool {
        items(self).any(|item| comparer.matches(&item, &value))
    }

    pub fn sequence_equal(&self, second: &Sequence<T>) -> bool {
        self.sequence_equal_with(second, &Ref::NOTHING)
    }

    pub fn sequence_equal_with(&self, second: &Sequence<T>, comparer: &Equality<T>) -> bool {
        let mut own = fail::required(self, "first").iterate();
        let mut others = fail::required(second, "second").iterate();
        own.all(|item| others.next().is_some_and(|other| comparer.matches(&item, &other)))
            && others.next().is_none()
    }

    pub(super) fn known_count(&self) -> Option<i32> {
        self.try_view::<dyn IObjectCollection>().map(IObjectCollection::count)
    }

    pub fn try_get_non_enumerated_count(&self, count: &Var<i32>) -> bool {
        fail::required(self, "source");
        count.set(self.known_count().unwrap_or(0));
        self.known_count().is_some()
    }

    pub fn count(&self) -> i32 {
        self.known_count().unwrap_or_else(|| narrow(self.long_count()))
    }

    pub fn count_where(&self, predicate: impl Selector<T, bool>) -> i32 {
        narrow(self.long_count_where(predicate))
    }

    pub fn long_count(&self) -> i64 {
        items(self).count() as i64
    }

    pub fn long_count_where(&self, predicate: impl Selector<T, bool>) -> i64 {
        matching(self, predicate).count() as i64
    }

    pub fn min(&self) -> T {
        self.min_with(&Ref::NOTHING)
    }

    pub fn min_with(&self, comparer: &Order<T>) -> T {
        extreme(items(self), T::clone, comparer, LEAST)
    }

    pub fn min_of<R: Value>(&self, selector: impl Selector<T, R>) -> R {
        self.select(selector).min()
    }

    pub fn min_by<K: Value>(&self, key: impl Selector<T, K>) -> T {
        self.min_by_with(key, &Ref::NOTHING)
    }

    pub fn min_by_with<K: Value>(&self, key: impl Selector<T, K>, comparer: &Order<K>) -> T {
        extreme(items(self), |item| key(item.clone()), comparer, LEAST)
    }

    pub fn max(&self) -> T {
        self.max_with(&Ref::NOTHING)
    }

    pub fn max_with(&self, comparer: &Order<T>) -> T {
        extreme(items(self), T::clone, comparer, GREATEST)
    }

    pub fn max_of<R: Value>(&self, selector: impl Selector<T, R>) -> R {
        self.select(selector).max()
    }

    pub fn max_by<K: Value>(&self, key: impl Selector<T, K>) -> T {
        self.max_by_with(key, &Ref::NOTHING)
    }

    pub fn max_by_with<K: Value>(&self, key: impl Selector<T, K>, comparer: &Order<K>) -> T {
        extreme(items(self), |item| key(item.clone()), comparer, GREATEST)
    }
}

fn narrow(count: i64) -> i32 {
    i32::try_from(count).unwrap_or_else(|_| fail::overflow())
}

/// The first element whose key lies furthest in `direction`. A key that is Nothing never wins.
fn extreme<T: Value, K: Value>(
    mut items: Iter<T>,
    key: impl Fn(&T) -> K,
    comparer: &Order<K>,
    direction: i32,
) -> T {
    let Some(mut best) = items.next() else {
        return Some(T::default()).filter(T::is_nothing).unwrap_or_else(|| no_elements());
    };
    let mut best_key = key(&best);
    for item in items {
        let key = key(&item);
        if !key.is_nothing()
            && (best_key.is_nothing() || comparer.order(&key, &best_key).signum() == direction)
        {
            (best, best_key) = (item, key);
        }
    }
    best
}
