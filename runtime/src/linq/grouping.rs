//! `GroupBy` and `ToLookup`. Groups come in the order of their first elements.

use super::{Equality, Selector, Sequence, buffered, items, keep};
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
    key: &Func1<T, K>,
    element: impl Fn(T) -> E,
    comparer: &Equality<K>,
) -> Buckets<K, Vec<E>> {
    let mut buckets = Buckets::new(comparer);
    items.for_each(|item| {
        buckets.entry(key.invoke(item.clone()), |_| Vec::new()).push(element(item))
    });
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
    key: &Selector<T, K>,
    comparer: &Equality<K>,
) -> Index<K, T> {
    let Buckets { places, entries } = distribute(items(source), key, |item| item, comparer);
    Index { places, groups: entries.into_iter().map(|(_, group)| group.into()).collect() }
}

fn lookup<K: Value, T: Value>(buckets: Buckets<K, Vec<T>>) -> Ref<dyn ILookup<K, T>> {
    let (places, groups) = (buckets.places, groups(buckets.entries).into());
    Ref::coerce(Ref::new(Lookup { base: Header::default(), places, groups }), |this| this as _)
}

impl<T: Value> Sequence<T> {
    pub fn to_lookup<K: Value>(&self, key_selector: &Selector<T, K>) -> Ref<dyn ILookup<K, T>> {
        self.to_lookup_with(key_selector, &Ref::NOTHING)
    }

    pub fn to_lookup_with<K: Value>(
        &self,
        key_selector: &Selector<T, K>,
        comparer: &Equality<K>,
    ) -> Ref<dyn ILookup<K, T>> {
        lookup(distribute(
            items(self),
            fail::required(key_selector, "keySelector"),
            |item| item,
            comparer,
        ))
    }

    pub fn to_lookup_of<K: Value, E: Value>(
        &self,
        key_selector: &Selector<T, K>,
        element_selector: &Selector<T, E>,
    ) -> Ref<dyn ILookup<K, E>> {
        self.to_lookup_of_with(key_selector, element_selector, &Ref::NOTHING)
    }

    pub fn to_lookup_of_with<K: Value, E: Value>(
        &self,
        key_selector: &Selector<T, K>,
        element_selector: &Selector<T, E>,
        comparer: &Equality<K>,
    ) -> Ref<dyn ILookup<K, E>> {
        let (items, key) = (items(self), fail::required(key_selector, "keySelector"));
        let element = fail::required(element_selector, "elementSelector");
        lookup(distribute(items, key, |item| element.invoke(item), comparer))
    }

    pub fn group_by<K: Value>(&self, key_selector: &Selector<T, K>) -> Sequence<Group<K, T>> {
        self.group_by_with(key_selector, &Ref::NOTHING)
    }

    pub fn group_by_with<K: Value>(
        &self,
        key_selector: &Selector<T, K>,
        comparer: &Equality<K>,
    ) -> Sequence<Group<K, T>> {
        self.group_by_of_with(key_selector, &Func1::new(|item| item), comparer)
    }

    pub fn group_by_of<K: Value, E: Value>(
        &self,
        key_selector: &Selector<T, K>,
        element_selector: &Selector<T, E>,
    ) -> Sequence<Group<K, E>> {
        self.group_by_of_with(key_selector, element_selector, &Ref::NOTHING)
    }

    pub fn group_by_of_with<K: Value, E: Value>(
        &self,
        key_selector: &Selector<T, K>,
        element_selector: &Selector<T, E>,
        comparer: &Equality<K>,
    ) -> Sequence<Group<K, E>> {
        let (key, comparer) = (keep(key_selector, "keySelector"), comparer.clone());
        let element = keep(element_selector, "elementSelector");
        buffered(self, move |items| {
            groups(distribute(items, &key, |item| element.invoke(item), &comparer).entries)
        })
    }

    pub fn group_by_into<K: Value, R: Value>(
        &self,
        key_selector: &Selector<T, K>,
        result_selector: &Ref<Func2<K, Sequence<T>, R>>,
    ) -> Sequence<R> {
        summarize(&self.group_by(key_selector), result_selector)
    }

    pub fn group_by_into_with<K: Value, R: Value>(
        &self,
        key_selector: &Selector<T, K>,
        result_selector: &Ref<Func2<K, Sequence<T>, R>>,
        comparer: &Equality<K>,
    ) -> Sequence<R> {
        summarize(&self.group_by_with(key_selector, comparer), result_selector)
    }

    pub fn group_by_of_into<K: Value, E: Value, R: Value>(
        &self,
        key_selector: &Selector<T, K>,
        element_selector: &Selector<T, E>,
        result_selector: &Ref<Func2<K, Sequence<E>, R>>,
    ) -> Sequence<R> {
        summarize(&self.group_by_of(key_selector, element_selector), result_selector)
    }

    pub fn group_by_of_into_with<K: Value, E: Value, R: Value>(
        &self,
        key_selector: &Selector<T, K>,
        element_selector: &Selector<T, E>,
        result_selector: &Ref<Func2<K, Sequence<E>, R>>,
        comparer: &Equality<K>,
    ) -> Sequence<R> {
        summarize(&self.group_by_of_with(key_selector, element_selector, comparer), result_selector)
    }

    pub fn count_by<K: Value>(
        &self,
        key_selector: &Selector<T, K>,
        key_comparer: &Equality<K>,
    ) -> Sequence<KeyValuePair<K, i32>> {
        self.aggregate_by(key_selector, 0, &Func2::new(|count: i32, _| count + 1), key_comparer)
    }

    pub fn aggregate_by<K: Value, A: Value>(
        &self,
        key_selector: &Selector<T, K>,
        seed: A,
        func: &Ref<Func2<A, T, A>>,
        key_comparer: &Equality<K>,
    ) -> Sequence<KeyValuePair<K, A>> {
        self.aggregate_by_seeded(
            key_selector,
            &Func1::new(move |_| seed.clone()),
            func,
            key_comparer,
        )
    }

    pub fn aggregate_by_seeded<K: Value, A: Value>(
        &self,
        key_selector: &Selector<T, K>,
        seed_selector: &Selector<K, A>,
        func: &Ref<Func2<A, T, A>>,
        key_comparer: &Equality<K>,
    ) -> Sequence<KeyValuePair<K, A>> {
        let (key, seed) = (keep(key_selector, "keySelector"), keep(seed_selector, "seedSelector"));
        let (func, comparer) = (keep(func, "func"), key_comparer.clone());
        buffered(self, move |items| {
            let mut totals = Buckets::new(&comparer);
            for item in items {
                let total = totals.entry(key.invoke(item.clone()), |key| seed.invoke(key.clone()));
                *total = func.invoke(total.clone(), item);
            }
            totals.entries.into_iter().map(|(key, total)| KeyValuePair::new(key, total)).collect()
        })
    }
}

fn summarize<K: Value, T: Value, R: Value>(
    groups: &Sequence<Group<K, T>>,
    result_selector: &Ref<Func2<K, Sequence<T>, R>>,
) -> Sequence<R> {
    let result = keep(result_selector, "resultSelector");
    super::pipe(groups, |groups| groups.map(move |group| result.invoke(group.key(), group.cast())))
}
