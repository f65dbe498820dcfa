//! The lazy operators on two sequences, and those that drop duplicates.

use std::convert::identity;
use std::iter::once_with;

use super::grouping::index_by;
use super::{Combiner, Equality, Selector, Sequence, keep, pipe};
use crate::collections::Table;
use crate::prelude::*;

fn set_of<T: Value>(items: &Sequence<T>, comparer: &Equality<T>) -> Table<T, ()> {
    let mut set = Table::new(comparer);
    for item in items {
        is_new(&mut set, item);
    }
    set
}

fn is_new<T: Value>(seen: &mut Table<T, ()>, item: T) -> bool {
    seen.try_insert(item, ()).is_ok()
}

impl<T: Value> Sequence<T> {
    pub fn concat(&self, second: &Sequence<T>) -> Sequence<T> {
        let second = keep(second, "second");
        pipe(&keep(self, "first"), |items| {
            items.chain(once_with(move || second.iterate()).flatten())
        })
    }

    pub fn zip<U: Value>(&self, second: &Sequence<U>) -> Sequence<ValueTuple2<T, U>> {
        self.zip_into(second, ValueTuple2::new)
    }

    pub fn zip_three<U: Value, V: Value>(
        &self,
        second: &Sequence<U>,
        third: &Sequence<V>,
    ) -> Sequence<ValueTuple3<T, U, V>> {
        let join = |pair: ValueTuple2<T, U>, last| ValueTuple3::new(pair.item1, pair.item2, last);
        self.zip(second).zip_into(&keep(third, "third"), join)
    }

    pub fn zip_into<U: Value, R: Value>(
        &self,
        second: &Sequence<U>,
        result: impl Combiner<T, U, R>,
    ) -> Sequence<R> {
        let second = keep(second, "second");
        pipe(&keep(self, "first"), |items| items.zip(second).map(move |(a, b)| result(a, b)))
    }

    pub fn distinct(&self) -> Sequence<T> {
        self.distinct_with(&Ref::NOTHING)
    }

    pub fn distinct_with(&self, comparer: &Equality<T>) -> Sequence<T> {
        self.distinct_by_with(identity, comparer)
    }

    pub fn distinct_by<K: Value>(&self, key: impl Selector<T, K>) -> Sequence<T> {
        self.distinct_by_with(key, &Ref::NOTHING)
    }

    pub fn distinct_by_with<K: Value>(
        &self,
        key: impl Selector<T, K>,
        comparer: &Equality<K>,
    ) -> Sequence<T> {
        let mut seen = Table::new(comparer);
        pipe(self, |items| items.filter(move |item| is_new(&mut seen, key(item.clone()))))
    }

    pub fn union(&self, second: &Sequence<T>) -> Sequence<T> {
        self.concat(second).distinct()
    }

    pub fn union_with(&self, second: &Sequence<T>, comparer: &Equality<T>) -> Sequence<T> {
        self.concat(second).distinct_with(comparer)
    }

    pub fn union_by<K: Value>(
        &self,
        second: &Sequence<T>,
        key: impl Selector<T, K>,
    ) -> Sequence<T> {
        self.concat(second).distinct_by(key)
    }

    pub fn union_by_with<K: Value>(
        &self,
        second: &Sequence<T>,
        key: impl Selector<T, K>,
        comparer: &Equality<K>,
    ) -> Sequence<T> {
        self.concat(second).distinct_by_with(key, comparer)
    }

    pub fn except(&self, second: &Sequence<T>) -> Sequence<T> {
        self.except_with(second, &Ref::NOTHING)
    }

    pub fn except_with(&self, second: &Sequence<T>, comparer: &Equality<T>) -> Sequence<T> {
        self.except_by_with(second, identity, comparer)
    }

    pub fn except_by<K: Value>(
        &self,
        second: &Sequence<K>,
        key: impl Selector<T, K>,
    ) -> Sequence<T> {
        self.except_by_with(second, key, &Ref::NOTHING)
    }

    pub fn except_by_with<K: Value>(
        &self,
        second: &Sequence<K>,
        key: impl Selector<T, K>,
        comparer: &Equality<K>,
    ) -> Sequence<T> {
        self.sift(second, key, comparer, is_new)
    }

    pub fn intersect(&self, second: &Sequence<T>) -> Sequence<T> {
        self.intersect_with(second, &Ref::NOTHING)
    }

    pub fn intersect_with(&self, second: &Sequence<T>, comparer: &Equality<T>) -> Sequence<T> {
        self.intersect_by_with(second, identity, comparer)
    }

    pub fn intersect_by<K: Value>(
        &self,
        second: &Sequence<K>,
        key: impl Selector<T, K>,
    ) -> Sequence<T> {
        self.intersect_by_with(second, key, &Ref::NOTHING)
    }

    pub fn intersect_by_with<K: Value>(
        &self,
        second: &Sequence<K>,
        key: impl Selector<T, K>,
        comparer: &Equality<K>,
    ) -> Sequence<T> {
        self.sift(second, key, comparer, |set, key| set.remove(&key).is_some())
    }

    /// The elements whose keys `passes` accepts, given a set that starts as `second`.
    fn sift<K: Value>(
        &self,
        second: &Sequence<K>,
        key: impl Selector<T, K>,
        comparer: &Equality<K>,
        passes: fn(&mut Table<K, ()>, K) -> bool,
    ) -> Sequence<T> {
        let (first, second) = (keep(self, "first"), keep(second, "second"));
        let comparer = comparer.clone();
        pipe(&first, move |items| {
            let mut set = set_of(&second, &comparer);
            items.filter(move |item| passes(&mut set, key(item.clone())))
        })
    }

    pub fn group_join<I: Value, K: Value, R: Value>(
        &self,
        inner: &Sequence<I>,
        outer_key: impl Selector<T, K>,
        inner_key: impl Selector<I, K>,
        result: impl Combiner<T, Sequence<I>, R>,
    ) -> Sequence<R> {
        self.group_join_with(inner, outer_key, inner_key, result, &Ref::NOTHING)
    }

    pub fn group_join_with<I: Value, K: Value, R: Value>(
        &self,
        inner: &Sequence<I>,
        outer_key: impl Selector<T, K>,
        inner_key: impl Selector<I, K>,
        result: impl Combiner<T, Sequence<I>, R>,
        comparer: &Equality<K>,
    ) -> Sequence<R> {
        let partners = partners(inner, outer_key, inner_key, comparer);
        pipe(&keep(self, "outer"), |items| {
            let mut partners = partners;
            items.map(move |item| result(item.clone(), partners(item).convert()))
        })
    }

    pub fn join<I: Value, K: Value, R: Value>(
        &self,
        inner: &Sequence<I>,
        outer_key: impl Selector<T, K>,
        inner_key: impl Selector<I, K>,
        result: impl Combiner<T, I, R>,
    ) -> Sequence<R> {
        self.join_with(inner, outer_key, inner_key, result, &Ref::NOTHING)
    }

    pub fn join_with<I: Value, K: Value, R: Value>(
        &self,
        inner: &Sequence<I>,
        outer_key: impl Selector<T, K>,
        inner_key: impl Selector<I, K>,
        result: impl Combiner<T, I, R>,
        comparer: &Equality<K>,
    ) -> Sequence<R> {
        self.pair_up(partners(inner, outer_key, inner_key, comparer), result)
    }

    pub fn left_join<I: Value, K: Value, R: Value>(
        &self,
        inner: &Sequence<I>,
        outer_key: impl Selector<T, K>,
        inner_key: impl Selector<I, K>,
        result: impl Combiner<T, I, R>,
    ) -> Sequence<R> {
        self.left_join_with(inner, outer_key, inner_key, result, &Ref::NOTHING)
    }

    pub fn left_join_with<I: Value, K: Value, R: Value>(
        &self,
        inner: &Sequence<I>,
        outer_key: impl Selector<T, K>,
        inner_key: impl Selector<I, K>,
        result: impl Combiner<T, I, R>,
        comparer: &Equality<K>,
    ) -> Sequence<R> {
        let mut partners = partners(inner, outer_key, inner_key, comparer);
        self.pair_up(move |item| or_default(partners(item)), result)
    }

    pub fn right_join<I: Value, K: Value, R: Value>(
        &self,
        inner: &Sequence<I>,
        outer_key: impl Selector<T, K>,
        inner_key: impl Selector<I, K>,
        result: impl Combiner<T, I, R>,
    ) -> Sequence<R> {
        self.right_join_with(inner, outer_key, inner_key, result, &Ref::NOTHING)
    }

    pub fn right_join_with<I: Value, K: Value, R: Value>(
        &self,
        inner: &Sequence<I>,
        outer_key: impl Selector<T, K>,
        inner_key: impl Selector<I, K>,
        result: impl Combiner<T, I, R>,
        comparer: &Equality<K>,
    ) -> Sequence<R> {
        let swapped = move |inner, outer| result(outer, inner);
        inner.left_join_with(self, inner_key, outer_key, swapped, comparer)
    }

    fn pair_up<I: Value, R: Value>(
        &self,
        mut partners: impl FnMut(T) -> Array<I> + Clone + Send + Sync + 'static,
        result: impl Combiner<T, I, R>,
    ) -> Sequence<R> {
        let expand = move |outer: T| {
            let (inners, result) = (partners(outer.clone()), result.clone());
            inners.into_iter().map(move |inner| result(outer.clone(), inner))
        };
        pipe(&keep(self, "outer"), |items| items.flat_map(expand))
    }
}

/// Finds the inner elements that an outer one joins with. Each copy reads `inner` when first
/// called. A key that is Nothing joins with none.
fn partners<T: Value, I: Value, K: Value, Outer: Selector<T, K>, Inner: Selector<I, K>>(
    inner: &Sequence<I>,
    outer_key: Outer,
    inner_key: Inner,
    comparer: &Equality<K>,
) -> impl FnMut(T) -> Array<I> + Clone + use<T, I, K, Outer, Inner> {
    let (inner, comparer) = (keep(inner, "inner"), comparer.clone());
    let (mut index, none) = (None, Array::new(0));
    move |outer| {
        let index = index.get_or_insert_with(|| index_by(&inner, &inner_key, &comparer));
        let key = outer_key(outer);
        if key.is_nothing() { None } else { index.get(&key) }.unwrap_or(&none).clone()
    }
}

/// A left join pairs an element that has no partner with the default.
fn or_default<T: Value>(partners: Array<T>) -> Array<T> {
    if partners.length() == 0 { Array::new(1) } else { partners }
}
