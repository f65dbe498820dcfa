//! `Enumerable`. Its extension methods are methods of `Ref<dyn IEnumerable<T>>`, so that they chain.
//!
//! A lazy operator checks its arguments at once, and builds a Rust iterator for each enumeration.
//! Operators take closures where .NET takes delegates, so a lambda is compiled into its stage.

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
type Equality<T> = Ref<dyn IEqualityComparer<T>>;
type Order<T> = Ref<dyn IComparer<T>>;

/// A `Func` of one argument. A lazy operator keeps it, and each enumeration takes a copy.
pub trait Selector<T, R>: Fn(T) -> R + Clone + Send + Sync + 'static {}

impl<T, R, F: Fn(T) -> R + Clone + Send + Sync + 'static> Selector<T, R> for F {}

/// A `Func` of two arguments.
pub trait Combiner<T, U, R>: Fn(T, U) -> R + Clone + Send + Sync + 'static {}

impl<T, U, R, F: Fn(T, U) -> R + Clone + Send + Sync + 'static> Combiner<T, U, R> for F {}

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

/// That of a walk over a range, an array or what only projects or cuts one.
fn exact_length<T>(items: &Iter<T>) -> Option<usize> {
    let (least, most) = items.size_hint();
    most.filter(|&most| most == least)
}

/// Those that pass a test.
fn matching<T: Value>(
    source: &Sequence<T>,
    predicate: impl Selector<T, bool>,
) -> impl Iterator<Item = T> {
    items(source).filter(move |item| predicate(item.clone()))
}

#[cold]
fn no_elements() -> ! {
    fail::invalid_operation("Sequence contains no elements")
}
