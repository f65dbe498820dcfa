//! The comparer classes, and the order or equality that an optional comparer stands for.

use crate::prelude::*;
use crate::text::{CultureInfo, Matching};

impl<T: Value> Ref<dyn IComparer<T>> {
    /// Compares with this comparer, or for Nothing with the default one.
    #[inline(always)]
    pub(crate) fn order(&self, a: &T, b: &T) -> i32 {
        match Ref::target(self) {
            Some(comparer) => comparer.compare(a.clone(), b.clone()),
            None => T::default_compare(a, b),
        }
    }

    pub(super) fn or_default(&self) -> Self {
        if self.is_nothing() { Comparer::<T>::natural().cast() } else { self.clone() }
    }
}

impl Ref<dyn IObjectComparer> {
    pub(super) fn order(&self, a: &Object, b: &Object) -> i32 {
        match Ref::target(self) {
            Some(comparer) => comparer.compare(a, b),
            None => Object::default_compare(a, b),
        }
    }

    pub(super) fn typed(&self) -> Ref<dyn IComparer<Object>> {
        let untyped = self.clone();
        Comparer::create(&Comparison::new(move |a: Object, b| untyped.order(&a, &b))).cast()
    }
}

impl<T: Value> Ref<dyn IEqualityComparer<T>> {
    /// Asks this comparer, or for Nothing the default one.
    #[inline(always)]
    pub(crate) fn matches(&self, a: &T, b: &T) -> bool {
        match Ref::target(self) {
            Some(comparer) => comparer.are_equal(a.clone(), b.clone()),
            None => T::default_equals(a, b),
        }
    }

    #[inline(always)]
    pub(crate) fn hash_key(&self, key: &T) -> u32 {
        match Ref::target(self) {
            Some(comparer) if !key.is_nothing() => comparer.hash_of(key.clone()) as u32,
            _ => T::default_hash(key) as u32,
        }
    }

    pub(super) fn or_default(&self) -> Self {
        if self.is_nothing() { EqualityComparer::<T>::natural().cast() } else { self.clone() }
    }
}

/// `Comparer(Of T)`. An object of exactly this class is the default one, or comes from `Create`.
#[repr(C)]
#[derive(Clone, Default)]
pub struct Comparer<T: Value> {
    base: Header,
    comparison: Ref<Comparison<T>>,
}

class!(Comparer<T>: Header, "System.Collections.Generic.Comparer`1",
    overrides [dyn ComparerVirtuals<T>], implements [dyn IComparer<T>, dyn IObjectComparer]);

pub trait ComparerVirtuals<T: Value> {
    fn compare_impl(&self, x: T, y: T) -> i32;
}

virtuals!(ComparerVirtuals<T>: Comparer<T>);

impl<T: Value> Comparer<T> {
    pub fn init(&self) {}

    /// `Default`.
    pub fn natural() -> Ref<Self> {
        singleton(|| Ref::new(Self::default())).clone()
    }

    pub fn create(comparison: &Ref<Comparison<T>>) -> Ref<Self> {
        let comparison = fail::required(comparison, "comparison").me();
        Ref::new(Comparer { base: Header::default(), comparison })
    }

    pub fn compare(&self, x: T, y: T) -> i32 {
        self.dispatch::<dyn ComparerVirtuals<T>>().compare_impl(x, y)
    }
}

impl<T: Value> ComparerVirtuals<T> for Comparer<T> {
    fn compare_impl(&self, x: T, y: T) -> i32 {
        match Ref::target(&self.comparison) {
            Some(comparison) => comparison.invoke(x, y),
            None => T::default_compare(&x, &y),
        }
    }
}

impl<T: Value> IComparer<T> for Comparer<T> {
    fn compare(&self, x: T, y: T) -> i32 {
        Comparer::compare(self, x, y)
    }
}

impl<T: Value> IObjectComparer for Comparer<T> {
    fn compare(&self, x: &Object, y: &Object) -> i32 {
        if x.is_nothing() || y.is_nothing() {
            return Object::default_compare(x, y);
        }
        Comparer::compare(self, comparand(x), comparand(y))
    }
}

fn comparand<T: Value>(value: &Object) -> T {
    let message = "Type of argument is not compatible with the generic comparer.";
    T::try_from_object(value).unwrap_or_else(|| fail::argument(message, ""))
}

/// `EqualityComparer(Of T)`. An object of exactly this class is the default one.
#[repr(C)]
#[derive(Clone, Default)]
pub struct EqualityComparer<T: Value> {
    base: Header,
    element: std::marker::PhantomData<T>,
}

class!(EqualityComparer<T>: Header, "System.Collections.Generic.EqualityComparer`1",
    overrides [dyn EqualityComparerVirtuals<T>],
    implements [dyn IEqualityComparer<T>, dyn IObjectEqualityComparer]);

pub trait EqualityComparerVirtuals<T: Value> {
    fn are_equal_impl(&self, x: T, y: T) -> bool;
    fn hash_of_impl(&self, obj: T) -> i32;
}

virtuals!(EqualityComparerVirtuals<T>: EqualityComparer<T>);

impl<T: Value> EqualityComparer<T> {
    pub fn init(&self) {}

    /// `Default`.
    pub fn natural() -> Ref<Self> {
        singleton(|| Ref::new(Self::default())).clone()
    }

    pub fn are_equal(&self, x: T, y: T) -> bool {
        self.dispatch::<dyn EqualityComparerVirtuals<T>>().are_equal_impl(x, y)
    }

    pub fn hash_of(&self, obj: T) -> i32 {
        self.dispatch::<dyn EqualityComparerVirtuals<T>>().hash_of_impl(obj)
    }
}

impl<T: Value> EqualityComparerVirtuals<T> for EqualityComparer<T> {
    fn are_equal_impl(&self, x: T, y: T) -> bool {
        T::default_equals(&x, &y)
    }

    fn hash_of_impl(&self, obj: T) -> i32 {
        T::default_hash(&obj)
    }
}

impl<T: Value> IEqualityComparer<T> for EqualityComparer<T> {
    fn are_equal(&self, x: T, y: T) -> bool {
        EqualityComparer::are_equal(self, x, y)
    }

    fn hash_of(&self, obj: T) -> i32 {
        EqualityComparer::hash_of(self, obj)
    }
}

impl<T: Value> IObjectEqualityComparer for EqualityComparer<T> {
    fn are_equal(&self, x: &Object, y: &Object) -> bool {
        if x.is_nothing() || y.is_nothing() {
            return x.is(y);
        }
        EqualityComparer::are_equal(self, comparand(x), comparand(y))
    }

    fn hash_of(&self, obj: &Object) -> i32 {
        if obj.is_nothing() { 0 } else { EqualityComparer::hash_of(self, comparand(obj)) }
    }
}

/// Declares a comparer of Objects, which compares two Strings as its culture does.
macro_rules! object_comparer {
    ($class:ident, $name:literal, ignore_case $ignore_case:literal) => {
        #[repr(C)]
        #[derive(Default)]
        pub struct $class {
            base: Header,
            culture: Ref<CultureInfo>,
        }

        class!($class: Header, $name, implements [dyn IObjectComparer]);

        impl $class {
            pub fn new() -> Ref<Self> {
                Ref::new(Self::default())
            }

            pub fn new_with_culture(culture: &Ref<CultureInfo>) -> Ref<Self> {
                Ref::new(Self { base: Header::default(), culture: fail::required(culture, "culture").me() })
            }

            /// `Default`.
            pub fn natural() -> Ref<Self> {
                singleton(Self::new).clone()
            }

            pub fn default_invariant() -> Ref<Self> {
                Self::new_with_culture(&CultureInfo::invariant_culture())
            }

            pub fn compare(&self, a: &Object, b: &Object) -> i32 {
                match (a, b) {
                    (Object::String(a), Object::String(b)) => {
                        Matching::of_culture(&self.culture, $ignore_case).compare(a, b)
                    }
                    _ => Object::default_compare(a, b),
                }
            }
        }

        impl IObjectComparer for $class {
            fn compare(&self, x: &Object, y: &Object) -> i32 {
                Self::compare(self, x, y)
            }
        }
    };
}

object_comparer!(ObjectComparer, "System.Collections.Comparer", ignore_case false);
object_comparer!(CaseInsensitiveComparer, "System.Collections.CaseInsensitiveComparer", ignore_case true);
