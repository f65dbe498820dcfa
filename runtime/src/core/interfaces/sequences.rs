//! Enumerables and enumerators, and the bridges between them and Rust's iterators.

use crate::core::arrays::ArrayView;
use crate::core::raw::is_releasing;
use crate::prelude::*;

/// A walk over a sequence. Dropping it disposes the enumerator behind it, if there is one.
pub type Iter<T> = Box<dyn Iterator<Item = T> + Send>;

pub trait IObjectEnumerable {
    fn get_enumerator(&self) -> Ref<dyn IObjectEnumerator>;

    /// The elements. The library's sequences give them without an enumerator.
    #[doc(hidden)]
    fn iterate_objects(&self) -> Iter<Object> {
        let enumerator = self.get_enumerator();
        let walk = Walk(enumerator.clone());
        Box::new(std::iter::from_fn(move || walk.advance().then(|| enumerator.current())))
    }
}

interface!(IObjectEnumerable, "System.Collections.IEnumerable");

pub trait IObjectEnumerator {
    fn current(&self) -> Object;
    fn move_next(&self) -> bool;
    fn reset(&self);
}

interface!(IObjectEnumerator, "System.Collections.IEnumerator");

pub trait IEnumerable<T: Value> {
    fn get_enumerator(&self) -> Ref<dyn IEnumerator<T>>;

    /// The elements. The library's sequences give them without an enumerator.
    #[doc(hidden)]
    fn iterate(&self) -> Iter<T> {
        walk(self.get_enumerator())
    }
}

interface!(IEnumerable<T>, "System.Collections.Generic.IEnumerable`1",
    inherits [dyn IObjectEnumerable],
    variance [Out] erased dyn IEnumerable<Object>, arrays ArrayView<T>);

impl<T: Value, U: Value> IEnumerable<T> for Variant<dyn IEnumerable<U>> {
    fn get_enumerator(&self) -> Ref<dyn IEnumerator<T>> {
        self.target::<dyn IEnumerable<T>>().get_enumerator().cast()
    }

    fn iterate(&self) -> Iter<T> {
        Box::new(self.target::<dyn IEnumerable<T>>().iterate().map(|item| item.convert()))
    }
}

pub trait IEnumerator<T: Value> {
    fn current(&self) -> T;
}

interface!(IEnumerator<T>, "System.Collections.Generic.IEnumerator`1",
    inherits [dyn IDisposable, dyn IObjectEnumerator], variance [Out] erased dyn IEnumerator<Object>);

impl<T: Value, U: Value> IEnumerator<T> for Variant<dyn IEnumerator<U>> {
    fn current(&self) -> T {
        self.target::<dyn IEnumerator<T>>().current().convert()
    }
}

impl<T: Value> Ref<dyn IEnumerable<T>> {
    #[inline]
    pub fn iter(&self) -> Iter<T> {
        self.iterate()
    }
}

impl<C: Class> Ref<C> {
    /// The collection as the `IEnumerable(Of T)` that its class implements.
    #[inline]
    pub fn as_enumerable<T: Value>(&self) -> Ref<dyn IEnumerable<T>>
    where
        C: IEnumerable<T>,
    {
        self.cast()
    }
}

impl<T: Value> Array<T> {
    pub fn as_enumerable(&self) -> Ref<dyn IEnumerable<T>> {
        self.object().cast()
    }
}

impl Str {
    pub fn as_enumerable(&self) -> Ref<dyn IEnumerable<Char>> {
        self.convert()
    }
}

impl Ref<dyn IObjectEnumerable> {
    pub fn iter(&self) -> Iter<Object> {
        self.iterate_objects()
    }
}

/// Gives `iter()` and `as_enumerable()` to references to interfaces that inherit `IEnumerable(Of T)`.
macro_rules! iterable_interfaces {
    ($($interface:ident<$($param:ident),+> => $item:ty),+ $(,)?) => {$(
        impl<$($param: Value),+> Ref<dyn $interface<$($param),+>> {
            pub fn iter(&self) -> $crate::Iter<$item> {
                self.view::<dyn IEnumerable<$item>>().iterate()
            }

            pub fn as_enumerable(&self) -> Ref<dyn IEnumerable<$item>> {
                self.cast()
            }
        }
    )+};
}
pub(crate) use iterable_interfaces;

iterable_interfaces!(ICollection<T> => T, IList<T> => T, IReadOnlyCollection<T> => T, IReadOnlyList<T> => T);

impl Ref<dyn IObjectCollection> {
    pub fn iter(&self) -> Iter<Object> {
        self.view::<dyn IObjectEnumerable>().iterate_objects()
    }
}

impl Ref<dyn IObjectList> {
    pub fn iter(&self) -> Iter<Object> {
        self.view::<dyn IObjectEnumerable>().iterate_objects()
    }
}

impl<T: Value> IntoIterator for Ref<dyn IEnumerable<T>> {
    type Item = T;
    type IntoIter = Iter<T>;

    fn into_iter(self) -> Iter<T> {
        self.iterate()
    }
}

impl<T: Value> IntoIterator for &Ref<dyn IEnumerable<T>> {
    type Item = T;
    type IntoIter = Iter<T>;

    fn into_iter(self) -> Iter<T> {
        self.iterate()
    }
}

impl<T: Value> FromIterator<T> for Ref<dyn IEnumerable<T>> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Array::from_iter(items).convert()
    }
}

fn walk<T: Value>(enumerator: Ref<dyn IEnumerator<T>>) -> Iter<T> {
    let walk = Walk(enumerator.cast());
    Box::new(std::iter::from_fn(move || walk.advance().then(|| enumerator.current())))
}

/// An enumerator that is disposed when the walk is left.
struct Walk(Ref<dyn IObjectEnumerator>);

impl Walk {
    #[inline]
    fn advance(&self) -> bool {
        self.0.move_next()
    }
}

impl Drop for Walk {
    fn drop(&mut self) {
        if let Some(enumerator) = self.0.try_view::<dyn IDisposable>() {
            dispose_while_dropping(&mut || enumerator.dispose());
        }
    }
}

/// Ends a walk that is being dropped. One that was merely abandoned is not disposed, as on .NET.
pub(crate) fn dispose_while_dropping(dispose: &mut dyn FnMut()) {
    if is_releasing() {
        return;
    }
    if std::thread::panicking() {
        // A second exception cannot leave a destructor, so the first goes on alone.
        drop(crate::control::catch(dispose));
    } else {
        dispose();
    }
}

/// An enumerator over a Rust iterator.
#[repr(C)]
pub(crate) struct Enumerator<T: Value> {
    base: Header,
    /// What `Reset` starts again from, or Nothing.
    source: Ref<dyn IEnumerable<T>>,
    rest: Guarded<Option<Iter<T>>>,
    current: Var<Option<T>>,
}

class!(Enumerator<T>: Header, "System.Collections.Generic.Enumerator`1",
    implements [dyn IObjectEnumerator, dyn IEnumerator<T>, dyn IDisposable]);

impl<T: Value> Enumerator<T> {
    /// `source` overrides `iterate`.
    pub(crate) fn over(source: Ref<dyn IEnumerable<T>>) -> Ref<dyn IEnumerator<T>> {
        Enumerator::start(source.iterate(), source)
    }

    fn start(items: Iter<T>, source: Ref<dyn IEnumerable<T>>) -> Ref<dyn IEnumerator<T>> {
        let (rest, current) = (Guarded::new(Some(items)), Var::new(None));
        let enumerator = Enumerator { base: Header::default(), source, rest, current };
        Ref::coerce(Ref::new(enumerator), |this| this as _)
    }
}

impl<T: Value> IEnumerator<T> for Enumerator<T> {
    fn current(&self) -> T {
        self.current.get().unwrap_or_default()
    }
}

impl<T: Value> IObjectEnumerator for Enumerator<T> {
    fn current(&self) -> Object {
        match self.current.get() {
            Some(current) => current.to_object(),
            None => fail::not_enumerating(self.rest.lock().is_none()),
        }
    }

    fn move_next(&self) -> bool {
        let next = self.rest.lock().as_mut().and_then(Iterator::next);
        let has_next = next.is_some();
        self.current.set(next);
        if !has_next {
            self.dispose();
        }
        has_next
    }

    fn reset(&self) {
        if self.source.is_nothing() {
            throw(crate::NotSupportedException::new());
        }
        self.current.set(None);
        let abandoned = self.rest.lock().replace(self.source.iterate());
        drop(abandoned);
    }
}

impl<T: Value> IDisposable for Enumerator<T> {
    fn dispose(&self) {
        let abandoned = self.rest.lock().take();
        drop(abandoned);
    }
}

/// An enumerator whose elements come from `next`.
pub fn enumerator<T: Value>(
    next: impl FnMut() -> Option<T> + Send + 'static,
) -> Ref<dyn IEnumerator<T>> {
    Enumerator::start(Box::new(std::iter::from_fn(next)), Ref::NOTHING)
}

/// A sequence that calls `start` for each walk.
pub(crate) fn deferred<T: Value>(
    start: impl Fn() -> Iter<T> + Send + Sync + 'static,
) -> Ref<dyn IEnumerable<T>> {
    Deferred::create(Box::new(start))
}

#[repr(C)]
struct Deferred<T: Value> {
    base: Header,
    start: Box<dyn Fn() -> Iter<T> + Send + Sync>,
}

class!(Deferred<T>: Header, "System.Linq.Enumerable+Iterator`1",
    implements [dyn IEnumerable<T>, dyn IObjectEnumerable]);

impl<T: Value> Deferred<T> {
    fn create(start: Box<dyn Fn() -> Iter<T> + Send + Sync>) -> Ref<dyn IEnumerable<T>> {
        Ref::coerce(Ref::new(Deferred { base: Header::default(), start }), |this| this as _)
    }
}

enumerable!(Deferred<T>, T, |this| (this.start)());

/// Implements both `IEnumerable`s for a class, from its `iter()` or from an expression of an [`Iter`].
macro_rules! enumerable {
    ($class:ident $(<$($param:ident),+>)?, $item:ty) => {
        enumerable!($class $(<$($param),+>)?, $item, |this| Box::new(this.iter()));
    };
    ($class:ident $(<$($param:ident),+>)?, $item:ty, |$this:ident| $items:expr) => {
        impl $(<$($param: Value),+>)? $class $(<$($param),+>)? {
            pub fn get_enumerator(&self) -> Ref<dyn IEnumerator<$item>> {
                $crate::core::Enumerator::over($crate::core::own_sequence(self))
            }
        }

        impl $(<$($param: Value),+>)? IEnumerable<$item> for $class $(<$($param),+>)? {
            fn get_enumerator(&self) -> Ref<dyn IEnumerator<$item>> {
                Self::get_enumerator(self)
            }

            fn iterate(&self) -> $crate::Iter<$item> {
                let $this = self;
                $items
            }
        }

        impl $(<$($param: Value),+>)? IObjectEnumerable for $class $(<$($param),+>)? {
            fn get_enumerator(&self) -> Ref<dyn IObjectEnumerator> {
                Self::get_enumerator(self).cast()
            }
        }
    };
}
pub(crate) use enumerable;

/// The object as a sequence by this class's implementation, even if a derived class has another.
pub(crate) fn own_sequence<T: Value, C: Class + IEnumerable<T>>(
    object: &C,
) -> Ref<dyn IEnumerable<T>> {
    Ref::coerce(object.me::<C>(), |object| object as _)
}
