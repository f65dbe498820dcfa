//! The interfaces of equality and order.

use crate::prelude::*;

pub trait IEquatable<T: Value> {
    fn equals_typed(&self, other: T) -> bool;
}

interface!(IEquatable<T>, "System.IEquatable`1");

pub trait IObjectComparable {
    fn compare_to(&self, obj: &Object) -> i32;
}

interface!(IObjectComparable, "System.IComparable");

pub trait IComparable<T: Value> {
    fn compare_to(&self, other: T) -> i32;
}

interface!(IComparable<T>, "System.IComparable`1", variance [In] erased dyn IComparable<Object>);

impl<T: Value> dyn IComparable<T> {
    /// `CompareTo` on a value of a type parameter, without a box for a number.
    #[inline]
    pub fn compare(value: &T, other: T) -> i32 {
        match T::TYPE.is_scalar() {
            true => T::default_compare(value, &other),
            false => value.convert::<Ref<Self>>().compare_to(other),
        }
    }
}

impl<T: Value, U: Value> IComparable<T> for Variant<dyn IComparable<U>> {
    fn compare_to(&self, other: T) -> i32 {
        self.target::<dyn IComparable<T>>().compare_to(other.convert())
    }
}

pub trait IObjectComparer {
    fn compare(&self, x: &Object, y: &Object) -> i32;
}

interface!(IObjectComparer, "System.Collections.IComparer");

pub trait IComparer<T: Value> {
    fn compare(&self, x: T, y: T) -> i32;
}

interface!(IComparer<T>, "System.Collections.Generic.IComparer`1",
    variance [In] erased dyn IComparer<Object>);

impl<T: Value, U: Value> IComparer<T> for Variant<dyn IComparer<U>> {
    fn compare(&self, x: T, y: T) -> i32 {
        self.target::<dyn IComparer<T>>().compare(x.convert(), y.convert())
    }
}

pub trait IObjectEqualityComparer {
    fn are_equal(&self, x: &Object, y: &Object) -> bool;
    fn hash_of(&self, obj: &Object) -> i32;
}

interface!(IObjectEqualityComparer, "System.Collections.IEqualityComparer");

pub trait IEqualityComparer<T: Value> {
    fn are_equal(&self, x: T, y: T) -> bool;
    fn hash_of(&self, obj: T) -> i32;
}

interface!(IEqualityComparer<T>, "System.Collections.Generic.IEqualityComparer`1",
    variance [In] erased dyn IEqualityComparer<Object>);

impl<T: Value, U: Value> IEqualityComparer<T> for Variant<dyn IEqualityComparer<U>> {
    fn are_equal(&self, x: T, y: T) -> bool {
        self.target::<dyn IEqualityComparer<T>>().are_equal(x.convert(), y.convert())
    }

    fn hash_of(&self, obj: T) -> i32 {
        self.target::<dyn IEqualityComparer<T>>().hash_of(obj.convert())
    }
}
