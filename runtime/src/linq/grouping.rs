//! `GroupBy` and `ToLookup`. Groups come in the order of their first elements.

use std::convert::identity;

use super::{Combiner, Equality, Selector, Sequence, buffered, items};
use crate::collections::Table;
use crate::prelude::*;

pub trait IGrouping<K: Value, T: Value> {
    fn key(&self) -> K;
}

interface!(IGrouping<K, T>, "System.Linq.IGrouping`2",
    inherits [dyn IEnumerable<T>, dyn IObjectEnumerable],
    variance [Out, Out] erased dyn IGrouping<Object, Object>);

impl<K: Value, T: Value, L: Value, U: Value> IGrouping<K, T> for Variant<dyn IGrouping<L, U>> {
    fn key(&self) -> K {
        self.target::<dyn IGrouping<K, T>>().key().convert()
    }
}

pub trait ILookup<K: Value, T: Value> {
    fn count(&self) -> i32;
    fn item(&self, key: K) -> Sequence<T>;
    fn contains(&self, key: K) -> bool;
}

interface!(ILookup<K, T>, "System.Linq.ILookup`2",
    inherits [dyn IEnumerable<Group<K, T>>, dyn IObjectEnumerable]);

iterable_interfaces!(IGrouping<K, T> => T, ILookup<K, T> => Group<K, T>);

type Group<K, T> = Ref<dyn IGrouping<K, T>>;

/// A value for each key, in the order in which the keys first came. Nothing is a key like any other.
struct Buckets<K: Value, V> {
    places: Table<K, usize>,
    entries: Vec<(K, V)>,
}

impl<K: Value, V> Buckets<K, V> {
    fn new(comparer: &Equality<K>) -> Self {
        Buckets { places: Table::new(comparer), entries: Vec::new() }
    }

    fn entry(&mut self, key: K, initial: impl FnOnce(&K) -> V) -> &mut V {
        let next = self.entries.len();
        let place =
            self.places.try_insert(key.clone(), next).map_or_else(|(.., place)| *place, |()| next);
        if place == next {
            let value = initial(&key);
            self.entries.push((key, value));
        }
        &mut self.entries[place].1
    }
}

#[repr(C)]
struct Grouping<K: Value, T: Value> {
    base: Header,
    key: K,
    items: Array<T>,
}

class!(Grouping<K, T>: Header, "System.Linq.Grouping`2",
    implements [dyn IEnumerable<T>, dyn IGrouping<K, T>, dyn IObjectEnumerable]);

enumerable!(Grouping<K, T>, T, |this| Box::new(this.items.iter()));

impl<K: Value, T: Value> IGrouping<K, T> for Grouping<K, T> {
    fn key(&self) -> K {
        self.key.clone()
    }
}

#[repr(C)]
struct Lookup<K: Value, T: Value> {
    base: Header,
    places: Table<K, usize>,
    groups: Array<Group<K, T>>,
}

class!(Lookup<K, T>: Header, "System.Linq.Lookup`2",
    implements [dyn ILookup<K, T>, dyn IEnumerable<Group<K, T>>, dyn IObjectEnumerable]);

enumerable!(Lookup<K, T>, Group<K, T>, |this| Box::new(this.groups.iter()));

impl<K: Value, T: Value> ILookup<K, T> for Lookup<K, T> {
    fn count(&self) -> i32 {
        self.groups.length()
    }

    fn item(&self, key: K) -> Sequence<T> {
        match self.places.get(&key) {
            Some((_, &place)) => self.groups.get(place as i32).cast(),
            None => super::Enumerable::empty(),
        }
    }

    fn contains(&self, key: K) -> bool {
        self.places.get(&key).is_some()
    }
}

/// Sorts the elements, as `element` projects them, under their keys.
fn distribute<T: Value, K: Value, E: Value>(
    items: Iter<T>,
    key: impl Fn(T) -> K,
    element: impl Fn(T) -> E,
    comparer: &Equality<K>,
) -> Buckets<K, Vec<E>> {
    let mut buckets = Buckets::new(comparer);
    items.for_each(|item| buckets.entry(key(item.clone()), |_| Vec::new()).push(element(item)));
    buckets
}

fn groups<K: Value, T: Value>(entries: Vec<(K, Vec<T>)>) -> Vec<Group<K, T>> {
    let group = |(key, items): (K, Vec<T>)| {
        let grouping = Grouping { base: Header::default(), key, items: items.into() };
        Ref::coerce(Ref::new(grouping), |this| this as _)
    };
    entries.into_iter().map(group).collect()
}

/// The elements that have each key, for a join to walk without an enumerator for each.
#[derive(Clone)]
pub(super) struct Index<K: Value, T: Value> {
    places: Table<K, usize>,
    groups: Vec<Array<T>>,
}

impl<K: Value, T: Value> Index<K, T> {
    #[inline]
    pub(super) fn get(&self, key: &K) -> Option<&Array<T>> {
        self.places.get(key).map(|(_, &place)| &self.groups[place])
    }
}

pub(super) fn index_by<T: Value, K: Value>(
    source: &Sequence<T>,
    key: impl Fn(T) -> K,
    comparer: &Equality<K>,
) -> Index<K, T> {
    let Buckets { places, entries } = distribute(items(source), key, identity, comparer);
    Index { places, groups: entries.into_iter().map(|(_, group)| group.into()).collect() }
}

fn lookup<K: Value, T: Value>(buckets: Buckets<K, Vec<T>>) -> Ref<dyn ILookup<K, T>> {
    let (places, groups) = (buckets.places, groups(buckets.entries).into());
    Ref::coerce(Ref::new(Lookup { base: Header::default(), places, groups }), |this| this as _)
}

impl<T: Value> Sequence<T> {
    pub fn to_lookup<K: Value>(&self, key: impl Selector<T, K>) -> Ref<dyn ILookup<K, T>> {
        self.to_lookup_with(key, &Ref::NOTHING)
    }

    pub fn to_lookup_with<K: Value>(
        &self,
        key: impl Selector<T, K>,
        comparer: &Equality<K>,
    ) -> Ref<dyn ILookup<K, T>> {
        lookup(distribute(items(self), key, identity, comparer))
    }

    pub fn to_lookup_of<K: Value, E: Value>(
        &self,
        key: impl Selector<T, K>,
        element: impl Selector<T, E>,
    ) -> Ref<dyn ILookup<K, E>> {
        self.to_lookup_of_with(key, element, &Ref::NOTHING)
    }

    pub fn to_lookup_of_with<K: Value, E: Value>(
        &self,
        key: impl Selector<T, K>,
        element: impl Selector<T, E>,
        comparer: &Equality<K>,
    ) -> Ref<dyn ILookup<K, E>> {
        lookup(distribute(items(self), key, element, comparer))
    }

    pub fn group_by<K: Value>(&self, key: impl Selector<T, K>) -> Sequence<Group<K, T>> {
        self.group_by_with(key, &Ref::NOTHING)
    }

    pub fn group_by_with<K: Value>(
        &self,
        key: impl Selector<T, K>,
        comparer: &Equality<K>,
    ) -> Sequence<Group<K, T>> {
        self.group_by_of_with(key, identity, comparer)
    }

    pub fn group_by_of<K: Value, E: Value>(
        &self,
        key: impl Selector<T, K>,
        element: impl Selector<T, E>,
    ) -> Sequence<Group<K, E>> {
        self.group_by_of_with(key, element, &Ref::NOTHING)
    }

    pub fn group_by_of_with<K: Value, E: Value>(
        &self,
        key: impl Selector<T, K>,
        element: impl Selector<T, E>,
        comparer: &Equality<K>,
    ) -> Sequence<Group<K, E>> {
        let comparer = comparer.clone();
        buffered(self, move |items| groups(distribute(items, key, element, &comparer).entries))
    }

    pub fn group_by_into<K: Value, R: Value>(
        &self,
        key: impl Selector<T, K>,
        result: impl Combiner<K, Sequence<T>, R>,
    ) -> Sequence<R> {
        summarize(&self.group_by(key), result)
    }

    pub fn group_by_into_with<K: Value, R: Value>(
        &self,
        key: impl Selector<T, K>,
        result: impl Combiner<K, Sequence<T>, R>,
        comparer: &Equality<K>,
    ) -> Sequence<R> {
        summarize(&self.group_by_with(key, comparer), result)
    }

    pub fn group_by_of_into<K: Value, E: Value, R: Value>(
        &self,
        key: impl Selector<T, K>,
        element: impl Selector<T, E>,
        result: impl Combiner<K, Sequence<E>, R>,
    ) -> Sequence<R> {
        summarize(&self.group_by_of(key, element), result)
    }

    pub fn group_by_of_into_with<K: Value, E: Value, R: Value>(
        &self,
        key: impl Selector<T, K>,
        element: impl Selector<T, E>,
        result: impl Combiner<K, Sequence<E>, R>,
        comparer: &Equality<K>,
    ) -> Sequence<R> {
        summarize(&self.group_by_of_with(key, element, comparer), result)
    }

    pub fn count_by<K: Value>(
        &self,
        key: impl Selector<T, K>,
        key_comparer: &Equality<K>,
    ) -> Sequence<KeyValuePair<K, i32>> {
        self.aggregate_by(key, 0, |count: i32, _| count + 1, key_comparer)
    }

    pub fn aggregate_by<K: Value, A: Value>(
        &self,
        key: impl Selector<T, K>,
        seed: A,
        func: impl Combiner<A, T, A>,
        key_comparer: &Equality<K>,
    ) -> Sequence<KeyValuePair<K, A>> {
        self.aggregate_by_seeded(key, move |_| seed.clone(), func, key_comparer)
    }

    pub fn aggregate_by_seeded<K: Value, A: Value>(
        &self,
        key: impl Selector<T, K>,
        seed: impl Selector<K, A>,
        func: impl Combiner<A, T, A>,
        key_comparer: &Equality<K>,
    ) -> Sequence<KeyValuePair<K, A>> {
        let comparer = key_comparer.clone();
        buffered(self, move |items| {
            let mut totals = Buckets::new(&comparer);
            for item in items {
                let total = totals.entry(key(item.clone()), |key| seed(key.clone()));
                *total = func(total.clone(), item);
            }
            totals.entries.into_iter().map(|(key, total)| KeyValuePair::new(key, total)).collect()
        })
    }
}

fn summarize<K: Value, T: Value, R: Value>(
    groups: &Sequence<Group<K, T>>,
    result: impl Combiner<K, Sequence<T>, R>,
) -> Sequence<R> {
    super::pipe(groups, |groups| groups.map(move |group| result(group.key(), group.cast())))
}
