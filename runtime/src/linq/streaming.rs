//! The lazy operators that filter, project and cut one sequence.

use std::collections::VecDeque;
use std::iter::from_fn;

use super::{Combiner, Selector, Sequence, buffered, exact_length, keep, pipe};
use crate::prelude::*;

fn amount(count: i32) -> usize {
    count.max(0) as usize
}

impl<T: Value> Sequence<T> {
    pub fn as_enumerable(&self) -> Sequence<T> {
        self.clone()
    }

    /// `Where`.
    pub fn filter(&self, predicate: impl Selector<T, bool>) -> Sequence<T> {
        pipe(self, |items| items.filter(move |item| predicate(item.clone())))
    }

    pub fn filter_indexed(&self, predicate: impl Combiner<T, i32, bool>) -> Sequence<T> {
        pipe(self, |items| items.filter(counting(predicate)))
    }

    pub fn select<R: Value>(&self, selector: impl Selector<T, R>) -> Sequence<R> {
        let source = self.clone();
        pipe(self, move |items| {
            let left = source.list_length().map(|length| length as usize).or(exact_length(&items));
            Projection { items, selector, left }
        })
    }

    pub fn select_indexed<R: Value>(&self, selector: impl Combiner<T, i32, R>) -> Sequence<R> {
        pipe(self, |items| items.zip(0..).map(move |(item, index)| selector(item, index)))
    }

    pub fn index(&self) -> Sequence<ValueTuple2<i32, T>> {
        pipe(self, |items| (0..).zip(items).map(ValueTuple2::from))
    }

    pub fn select_many<R: Value>(&self, selector: impl Selector<T, Sequence<R>>) -> Sequence<R> {
        pipe(self, |items| items.flat_map(selector))
    }

    pub fn select_many_indexed<R: Value>(
        &self,
        selector: impl Combiner<T, i32, Sequence<R>>,
    ) -> Sequence<R> {
        pipe(&self.select_indexed(selector), Iterator::flatten)
    }

    pub fn select_many_with<C: Value, R: Value>(
        &self,
        selector: impl Selector<T, Sequence<C>>,
        result: impl Combiner<T, C, R>,
    ) -> Sequence<R> {
        self.select_many_indexed_with(move |item, _| selector(item), result)
    }

    pub fn select_many_indexed_with<C: Value, R: Value>(
        &self,
        selector: impl Combiner<T, i32, Sequence<C>>,
        result: impl Combiner<T, C, R>,
    ) -> Sequence<R> {
        let expand = move |(outer, index): (T, i32)| {
            let (inners, result) = (selector(outer.clone(), index), result.clone());
            inners.iterate().map(move |inner| result(outer.clone(), inner))
        };
        pipe(self, |items| items.zip(0..).flat_map(expand))
    }

    pub fn skip(&self, count: i32) -> Sequence<T> {
        pipe(self, move |items| items.skip(amount(count)))
    }

    pub fn skip_while(&self, predicate: impl Selector<T, bool>) -> Sequence<T> {
        pipe(self, |items| items.skip_while(move |item| predicate(item.clone())))
    }

    pub fn skip_while_indexed(&self, predicate: impl Combiner<T, i32, bool>) -> Sequence<T> {
        pipe(self, |items| items.skip_while(counting(predicate)))
    }

    pub fn skip_last(&self, count: i32) -> Sequence<T> {
        pipe(self, move |items| {
            let mut held = VecDeque::new();
            items.filter_map(move |item| hold_back(&mut held, item, count))
        })
    }

    pub fn take(&self, count: i32) -> Sequence<T> {
        pipe(self, move |items| items.take(amount(count)))
    }

    pub fn take_while(&self, predicate: impl Selector<T, bool>) -> Sequence<T> {
        pipe(self, |items| items.take_while(move |item| predicate(item.clone())))
    }

    pub fn take_while_indexed(&self, predicate: impl Combiner<T, i32, bool>) -> Sequence<T> {
        pipe(self, |items| items.take_while(counting(predicate)))
    }

    pub fn take_last(&self, count: i32) -> Sequence<T> {
        buffered(self, move |items| {
            let mut held = VecDeque::new();
            for item in items {
                hold_back(&mut held, item, count);
            }
            held.into()
        })
    }

    pub fn chunk(&self, size: i32) -> Sequence<Array<T>> {
        if size < 1 {
            fail::argument_out_of_range("", "size");
        }
        pipe(self, move |items| {
            let mut items = items.fuse();
            let chunks = from_fn(move || Some(items.by_ref().take(amount(size)).collect()));
            chunks.take_while(|chunk: &Array<T>| chunk.length() > 0)
        })
    }

    pub fn reverse(&self) -> Sequence<T> {
        buffered(self, |items| {
            let mut items: Vec<T> = items.collect();
            items.reverse();
            items
        })
    }

    pub fn append(&self, element: T) -> Sequence<T> {
        pipe(self, |items| items.chain([element]))
    }

    pub fn prepend(&self, element: T) -> Sequence<T> {
        pipe(self, |items| std::iter::once(element).chain(items))
    }

    pub fn default_if_empty(&self) -> Sequence<T> {
        self.default_if_empty_with(T::default())
    }

    pub fn default_if_empty_with(&self, default_value: T) -> Sequence<T> {
        pipe(self, |items| {
            let (mut items, mut fallback) = (items.fuse(), Some(default_value));
            from_fn(move || items.next().or(fallback.take()))
        })
    }
}

/// A test that also tells `predicate` how many came before.
fn counting<T: Value>(predicate: impl Combiner<T, i32, bool>) -> impl FnMut(&T) -> bool {
    let mut index = -1;
    move |item| {
        index += 1;
        predicate(item.clone(), index)
    }
}

/// Keeps the latest `count` items, and gives the one that this pushes out.
fn hold_back<T>(held: &mut VecDeque<T>, item: T, count: i32) -> Option<T> {
    held.push_back(item);
    if held.len() > amount(count) { held.pop_front() } else { None }
}

impl Ref<dyn IObjectEnumerable> {
    /// `Cast`.
    pub fn cast_each<T: Value>(&self) -> Sequence<T> {
        let (source, typed) = (keep(self, "source"), self.try_cast::<dyn IEnumerable<T>>());
        if !typed.is_nothing() {
            return typed;
        }
        deferred(move || Box::new(source.iter().map(|item| T::from_object(&item))))
    }

    pub fn of_type<T: Value>(&self) -> Sequence<T> {
        let source = keep(self, "source");
        deferred(move || Box::new(source.iter().filter_map(|item| T::try_from_object(&item))))
    }
}

/// `Select`. As on .NET, the selector does not see the elements of a list that are passed over.
struct Projection<T, F> {
    items: Iter<T>,
    selector: F,
    /// How many elements are to come, if the source can be indexed.
    left: Option<usize>,
}

impl<T, R, F: Fn(T) -> R> Iterator for Projection<T, F> {
    type Item = R;

    #[inline]
    fn next(&mut self) -> Option<R> {
        self.left = self.left.map(|left| left.saturating_sub(1));
        self.items.next().map(&self.selector)
    }

    fn nth(&mut self, count: usize) -> Option<R> {
        let Some(left) = self.left else { return (&mut self.items).map(&self.selector).nth(count) };
        self.left = Some(left.saturating_sub(count + 1));
        self.items.nth(count).map(&self.selector)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.left.unwrap_or(0), self.left)
    }
}
