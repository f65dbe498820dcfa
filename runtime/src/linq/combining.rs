//! The lazy operators on two sequences, and those that drop duplicates.

use std::iter::once_with;

use super::grouping::index_by;
use super::{Equality, Selector, Sequence, keep, pipe};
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

fn identity<T: Value>() -> Selector<T, T> {
    Func1::new(|item| item)
}

impl<T: Value> Sequence<T> {
    pub fn concat(&self, second: &Sequence<T>) -> Sequence<T> {
        let second = keep(second, "second");
        pipe(&keep(self, "first"), |items| {
            items.chain(once_with(move || second.iterate()).flatten())
        })
    }

    pub fn zip<U: Value>(&self, second: &Sequence<U>) -> Sequence<ValueTuple2<T, U>> {
        self.zip_into(second, &Func2::new(ValueTuple2::new))
    }

    pub fn zip_three<U: Value, V: Value>(
        &self,
        second: &Sequence<U>,
        third: &Sequence<V>,
    ) -> Sequence<ValueTuple3<T, U, V>> {
        let join = |pair: ValueTuple2<T, U>, last| ValueTuple3::new(pair.item1, pair.item2, last);
        self.zip(second).zip_into(&keep(third, "third"), &Func2::new(join))
    }

    pub fn zip_into<U: Value, R: Value>(
        &self,
        second: &Sequence<U>,
        result_selector: &Ref<Func2<T, U, R>>,
    ) -> Sequence<R> {
        let (second, result) = (keep(second, "second"), keep(result_selector, "resultSelector"));
        pipe(&keep(self, "first"), |items| items.zip(second).map(move |(a, b)| result.invoke(a, b)))
    }

    pub fn distinct(&self) -> Sequence<T> {
        self.distinct_with(&Ref::NOTHING)
    }

    pub fn distinct_with(&self, comparer: &Equality<T>) -> Sequence<T> {
        self.distinct_by_with(&identity(), comparer)
    }

    pub fn distinct_by<K: Value>(&self, key_selector: &Selector<T, K>) -> Sequence<T> {
        self.distinct_by_with(key_selector, &Ref::NOTHING)
    }

    pub fn distinct_by_with<K: Value>(
        &self,
        key_selector: &Selector<T, K>,
        comparer: &Equality<K>,
    ) -> Sequence<T> {
        let (key, mut seen) = (keep(key_selector, "keySelector"), Table::new(comparer));
        pipe(self, |items| items.filter(move |item| is_new(&mut seen, key.invoke(item.clone()))))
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
        key_selector: &Selector<T, K>,
    ) -> Sequence<T> {
        self.concat(second).distinct_by(key_selector)
    }

    pub fn union_by_with<K: Value>(
        &self,
        second: &Sequence<T>,
        key_selector: &Selector<T, K>,
        comparer: &Equality<K>,
    ) -> Sequence<T> {
        self.concat(second).distinct_by_with(key_selector, comparer)
    }

    pub fn except(&self, second: &Sequence<T>) -> Sequence<T> {
        self.except_with(second, &Ref::NOTHING)
    }

    pub fn except_with(&self, second: &Sequence<T>, comparer: &Equality<T>) -> Sequence<T> {
        self.except_by_with(second, &identity(), comparer)
    }

    pub fn except_by<K: Value>(
        &self,
        second: &Sequence<K>,
        key_selector: &Selector<T, K>,
    ) -> Sequence<T> {
        self.except_by_with(second, key_selector, &Ref::NOTHING)
    }

    pub fn except_by_with<K: Value>(
        &self,
        second: &Sequence<K>,
        key_selector: &Selector<T, K>,
        comparer: &Equality<K>,
    ) -> Sequence<T> {
        self.sift(second, key_selector, comparer, is_new)
    }

    pub fn intersect(&self, second: &Sequence<T>) -> Sequence<T> {
        self.intersect_with(second, &Ref::NOTHING)
    }

    pub fn intersect_with(&self, second: &Sequence<T>, comparer: &Equality<T>) -> Sequence<T> {
        self.intersect_by_with(second, &identity(), comparer)
    }

    pub fn intersect_by<K: Value>(
        &self,
        second: &Sequence<K>,
        key_selector: &Selector<T, K>,
    ) -> Sequence<T> {
        self.intersect_by_with(second, key_selector, &Ref::NOTHING)
    }

    pub fn intersect_by_with<K: Value>(
        &self,
        second: &Sequence<K>,
        key_selector: &Selector<T, K>,
        comparer: &Equality<K>,
    ) -> Sequence<T> {
        self.sift(second, key_selector, comparer, |set, key| set.remove(&key).is_some())
    }

    /// The elements whose keys `passes` accepts, given a set that starts as `second`.
    fn sift<K: Value>(
        &self,
        second: &Sequence<K>,
        key_selector: &Selector<T, K>,
        comparer: &Equality<K>,
        passes: fn(&mut Table<K, ()>, K) -> bool,
    ) -> Sequence<T> {
        let (first, second) = (keep(self, "first"), keep(second, "second"));
        let (key, comparer) = (keep(key_selector, "keySelector"), comparer.clone());
        pipe(&first, move |items| {
            let mut set = set_of(&second, &comparer);
            items.filter(move |item| passes(&mut set, key.invoke(item.clone())))
        })
    }

    pub fn group_join<I: Value, K: Value, R: Value>(
        &self,
        inner: &Sequence<I>,
        outer_key_selector: &Selector<T, K>,
        inner_key_selector: &Selector<I, K>,
        result_selector: &Ref<Func2<T, Sequence<I>, R>>,
    ) -> Sequence<R> {
        self.group_join_with(
            inner,
            outer_key_selector,
            inner_key_selector,
            result_selector,
            &Ref::NOTHING,
        )
    }

    pub fn group_join_with<I: Value, K: Value, R: Value>(
        &self,
        inner: &Sequence<I>,
        outer_key_selector: &Selector<T, K>,
        inner_key_selector: &Selector<I, K>,
        result_selector: &Ref<Func2<T, Sequence<I>, R>>,
        comparer: &Equality<K>,
    ) -> Sequence<R> {
        let partners = partners(inner, outer_key_selector, inner_key_selector, comparer);
        let result = keep(result_selector, "resultSelector");
        pipe(&keep(self, "outer"), |items| {
            let mut partners = partners;
            items.map(move |item| result.invoke(item.clone(), partners(item).convert()))
        })
    }

    pub fn join<I: Value, K: Value, R: Value>(
        &self,
        inner: &Sequence<I>,
        outer_key_selector: &Selector<T, K>,
        inner_key_selector: &Selector<I, K>,
        result_selector: &Ref<Func2<T, I, R>>,
    ) -> Sequence<R> {
        self.join_with(
            inner,
            outer_key_selector,
            inner_key_selector,
            result_selector,
            &Ref::NOTHING,
        )
    }

    pub fn join_with<I: Value, K: Value, R: Value>(
        &self,
        inner: &Sequence<I>,
        outer_key_selector: &Selector<T, K>,
        inner_key_selector: &Selector<I, K>,
        result_selector: &Ref<Func2<T, I, R>>,
        comparer: &Equality<K>,
    ) -> Sequence<R> {
        self.pair_up(
            partners(inner, outer_key_selector, inner_key_selector, comparer),
            result_selector,
        )
    }

    pub fn left_join<I: Value, K: Value, R: Value>(
        &self,
        inner: &Sequence<I>,
        outer_key_selector: &Selector<T, K>,
        inner_key_selector: &Selector<I, K>,
        result_selector: &Ref<Func2<T, I, R>>,
    ) -> Sequence<R> {
        self.left_join_with(
            inner,
            outer_key_selector,
            inner_key_selector,
            result_selector,
            &Ref::NOTHING,
        )
    }

    pub fn left_join_with<I: Value, K: Value, R: Value>(
        &self,
        inner: &Sequence<I>,
        outer_key_selector: &Selector<T, K>,
        inner_key_selector: &Selector<I, K>,
        result_selector: &Ref<Func2<T, I, R>>,
        comparer: &Equality<K>,
    ) -> Sequence<R> {
        let mut partners = partners(inner, outer_key_selector, inner_key_selector, comparer);
        self.pair_up(move |item| or_default(partners(item)), result_selector)
    }

    pub fn right_join<I: Value, K: Value, R: Value>(
        &self,
        inner: &Sequence<I>,
        outer_key_selector: &Selector<T, K>,
        inner_key_selector: &Selector<I, K>,
        result_selector: &Ref<Func2<T, I, R>>,
    ) -> Sequence<R> {
        self.right_join_with(
            inner,
            outer_key_selector,
            inner_key_selector,
            result_selector,
            &Ref::NOTHING,
        )
    }

    pub fn right_join_with<I: Value, K: Value, R: Value>(
        &self,
        inner: &Sequence<I>,
        outer_key_selector: &Selector<T, K>,
        inner_key_selector: &Selector<I, K>,
        result_selector: &Ref<Func2<T, I, R>>,
        comparer: &Equality<K>,
    ) -> Sequence<R> {
        let result = keep(result_selector, "resultSelector");
        let swapped = Func2::new(move |inner, outer| result.invoke(outer, inner));
        inner.left_join_with(self, inner_key_selector, outer_key_selector, &swapped, comparer)
    }

    fn pair_up<I: Value, R: Value>(
        &self,
        mut partners: impl FnMut(T) -> Array<I> + Clone + Send + Sync + 'static,
        result_selector: &Ref<Func2<T, I, R>>,
    ) -> Sequence<R> {
        let result = keep(result_selector, "resultSelector");
        let expand = move |outer: T| {
            let (inners, result) = (partners(outer.clone()), result.clone());
            inners.into_iter().map(move |inner| result.invoke(outer.clone(), inner))
        };
        pipe(&keep(self, "outer"), |items| items.flat_map(expand))
    }
}

/// Finds the inner elements that an outer one joins with. Each copy reads `inner` when first
/// called. A key that is Nothing joins with none.
fn partners<T: Value, I: Value, K: Value>(
    inner: &Sequence<I>,
    outer_key: &Selector<T, K>,
    inner_key: &Selector<I, K>,
    comparer: &Equality<K>,
) -> impl FnMut(T) -> Array<I> + Clone + use<T, I, K> {
    let (inner, outer_key) = (keep(inner, "inner"), keep(outer_key, "outerKeySelector"));
    let (inner_key, comparer) = (keep(inner_key, "innerKeySelector"), comparer.clone());
    let (mut index, none) = (None, Array::new(0));
    move |outer| {
        let index = index.get_or_insert_with(|| index_by(&inner, &inner_key, &comparer));
        let key = outer_key.invoke(outer);
        if key.is_nothing() { None } else { index.get(&key) }.unwrap_or(&none).clone()
    }
}

/// A left join pairs an element that has no partner with the default.
fn or_default<T: Value>(partners: Array<T>) -> Array<T> {
    if partners.length() == 0 { Array::new(1) } else { partners }
}
