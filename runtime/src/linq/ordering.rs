//! `OrderBy` and `ThenBy`. The sort is stable, and computes each key once.

use std::convert::identity;
use std::sync::Arc;

use super::{Order, Selector, Sequence, buffered, keep};
use crate::collections::sort;
use crate::prelude::*;

pub trait IOrderedEnumerable<T: Value> {}

interface!(IOrderedEnumerable<T>, "System.Linq.IOrderedEnumerable`1",
    inherits [dyn IEnumerable<T>, dyn IObjectEnumerable],
    variance [Out] erased dyn IOrderedEnumerable<Object>);

impl<T: Value, U: Value> IOrderedEnumerable<T> for Variant<dyn IOrderedEnumerable<U>> {}

iterable_interfaces!(IOrderedEnumerable<T> => T);

type Sorted<T> = Ref<dyn IOrderedEnumerable<T>>;

/// Compares two elements by their indices.
type Ranking = Box<dyn Fn(usize, usize) -> i32>;

/// One key of a sort. It computes that key for all the elements.
type Criterion<T> = Arc<dyn Fn(&[T]) -> Ranking + Send + Sync>;

#[derive(Clone, Copy)]
enum Direction {
    Ascending = 1,
    Descending = -1,
}

fn criterion<T: Value, K: Value>(
    key: impl Selector<T, K>,
    comparer: &Order<K>,
    direction: Direction,
) -> Criterion<T> {
    let comparer = comparer.clone();
    Arc::new(move |items| {
        let keys: Vec<K> = items.iter().map(|item| key(item.clone())).collect();
        let comparer = comparer.clone();
        Box::new(move |a, b| comparer.order(&keys[a], &keys[b]).signum() * direction as i32)
    })
}

fn sorted_indices(count: usize, rankings: &[Ranking]) -> Vec<usize> {
    let mut indices: Vec<usize> = (0..count).collect();
    sort(&mut indices, |&a, &b| {
        let mut orders = rankings.iter().take_while(|_| a != b).map(|ranking| ranking(a, b));
        orders.find(|&order| order != 0).unwrap_or(a.cmp(&b) as i32)
    });
    indices
}

#[repr(C)]
struct Ordered<T: Value> {
    base: Header,
    source: Sequence<T>,
    criteria: Vec<Criterion<T>>,
}

class!(Ordered<T>: Header, "System.Linq.Enumerable+OrderedIterator`1",
    implements [dyn IEnumerable<T>, dyn IOrderedEnumerable<T>, dyn IObjectEnumerable]);

enumerable!(Ordered<T>, T, |this| this.sorted().iterate());

impl<T: Value> IOrderedEnumerable<T> for Ordered<T> {}

impl<T: Value> Ordered<T> {
    fn create(source: &Sequence<T>, criteria: Vec<Criterion<T>>) -> Sorted<T> {
        let ordered = Ordered { base: Header::default(), source: keep(source, "source"), criteria };
        Ref::coerce(Ref::new(ordered), |this| this as _)
    }

    fn sorted(&self) -> Sequence<T> {
        let criteria = self.criteria.clone();
        buffered(&self.source, move |items| {
            let items: Vec<T> = items.collect();
            let rankings: Vec<Ranking> =
                criteria.iter().map(|criterion| criterion(&items)).collect();
            let indices = sorted_indices(items.len(), &rankings);
            indices.into_iter().map(|index| items[index].clone()).collect()
        })
    }
}

impl<T: Value> Sequence<T> {
    pub fn order_by<K: Value>(&self, key: impl Selector<T, K>) -> Sorted<T> {
        self.order_by_with(key, &Ref::NOTHING)
    }

    pub fn order_by_with<K: Value>(
        &self,
        key: impl Selector<T, K>,
        comparer: &Order<K>,
    ) -> Sorted<T> {
        Ordered::create(self, vec![criterion(key, comparer, Direction::Ascending)])
    }

    pub fn order_by_descending<K: Value>(&self, key: impl Selector<T, K>) -> Sorted<T> {
        self.order_by_descending_with(key, &Ref::NOTHING)
    }

    pub fn order_by_descending_with<K: Value>(
        &self,
        key: impl Selector<T, K>,
        comparer: &Order<K>,
    ) -> Sorted<T> {
        Ordered::create(self, vec![criterion(key, comparer, Direction::Descending)])
    }

    /// `Order`.
    pub fn sorted(&self) -> Sorted<T> {
        self.sorted_with(&Ref::NOTHING)
    }

    pub fn sorted_with(&self, comparer: &Order<T>) -> Sorted<T> {
        self.order_by_with(identity, comparer)
    }

    pub fn order_descending(&self) -> Sorted<T> {
        self.order_descending_with(&Ref::NOTHING)
    }

    pub fn order_descending_with(&self, comparer: &Order<T>) -> Sorted<T> {
        self.order_by_descending_with(identity, comparer)
    }
}

impl<T: Value> Sorted<T> {
    pub fn then_by<K: Value>(&self, key: impl Selector<T, K>) -> Sorted<T> {
        self.then_by_with(key, &Ref::NOTHING)
    }

    pub fn then_by_with<K: Value>(
        &self,
        key: impl Selector<T, K>,
        comparer: &Order<K>,
    ) -> Sorted<T> {
        self.then(criterion(key, comparer, Direction::Ascending))
    }

    pub fn then_by_descending<K: Value>(&self, key: impl Selector<T, K>) -> Sorted<T> {
        self.then_by_descending_with(key, &Ref::NOTHING)
    }

    pub fn then_by_descending_with<K: Value>(
        &self,
        key: impl Selector<T, K>,
        comparer: &Order<K>,
    ) -> Sorted<T> {
        self.then(criterion(key, comparer, Direction::Descending))
    }

    fn then(&self, last: Criterion<T>) -> Sorted<T> {
        fail::required(self, "source");
        let ordered = self.view::<Ordered<T>>();
        Ordered::create(&ordered.source, [&ordered.criteria[..], &[last]].concat())
    }
}
