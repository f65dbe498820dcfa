//! `Enumerable`. Its extension methods are methods of `Ref<dyn IEnumerable<T>>`, so that they chain.
//!
//! A lazy operator checks its arguments at once, and builds a Rust iterator for each enumeration.

mod aggregation;
mod collecting;
mod combining;
mod elements;
mod generating;
mod grouping;
mod numbers;
mod ordering;
mod streaming;

pub use generating::Enumerable;
pub use grouping::{IGrouping, ILookup};
pub use numbers::Number;
pub use ordering::IOrderedEnumerable;

use crate::prelude::*;

type Sequence<T> = Ref<dyn IEnumerable<T>>;
type Selector<T, R> = Ref<Func1<T, R>>;
type Equality<T> = Ref<dyn IEqualityComparer<T>>;
type Order<T> = Ref<dyn IComparer<T>>;

/// An argument that a lazy operator holds on to. Throws ArgumentNullException for Nothing.
#[inline]
fn keep<T: ?Sized>(argument: &Ref<T>, name: &str) -> Ref<T> {
    fail::required(argument, name);
    argument.clone()
}

/// The sequence that `adapt` makes of the elements of `source`, each time it is enumerated.
#[inline]
fn pipe<T: Value, R: Value, I: Iterator<Item = R> + Send + 'static>(
    source: &Sequence<T>,
    adapt: impl FnOnce(Iter<T>) -> I + Clone + Send + Sync + 'static,
) -> Sequence<R> {
    let source = keep(source, "source");
    deferred(move || Box::new(adapt.clone()(source.iterate())))
}

/// [`pipe`] for an operator that needs all of its input, which it reads when first asked.
fn buffered<T: Value, R: Value>(
    source: &Sequence<T>,
    compute: impl FnOnce(Iter<T>) -> Vec<R> + Clone + Send + Sync + 'static,
) -> Sequence<R> {
    let source = keep(source, "source");
    deferred(move || {
        let (source, compute) = (source.clone(), compute.clone());
        Box::new(std::iter::once_with(move || compute(source.iterate())).flatten())
    })
}

/// The elements of the argument `source`.
#[inline]
fn items<T: Value>(source: &Sequence<T>) -> Iter<T> {
    fail::required(source, "source").iterate()
}

/// Those that pass the argument `predicate`.
fn matching<T: Value>(
    source: &Sequence<T>,
    predicate: &Selector<T, bool>,
) -> impl Iterator<Item = T> {
    let (items, predicate) = (items(source), fail::required(predicate, "predicate"));
    items.filter(|item| predicate.invoke(item.clone()))
}

#[cold]
fn no_elements() -> ! {
    fail::invalid_operation("Sequence contains no elements")
}
