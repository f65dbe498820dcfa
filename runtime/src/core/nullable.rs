//! `T?`, which is an `Option`.

use super::types::Kind;
use crate::prelude::*;
use crate::{Slot, ValueType};

impl<T: Value> Value for Option<T> {
    type Cell = Slot<Self>;
    const TYPE: &'static TypeInfo = crate::type_info!([T]
        TypeInfo::derived::<Self>(ValueType::INFO, "System.Nullable`1", Kind::Nullable)
            .created_by(Object::default));
    const IS_REFERENCE: bool = false;

    #[inline]
    fn to_object(&self) -> Object {
        self.as_ref().map_or(Object::Nothing, T::to_object)
    }

    #[inline]
    fn try_from_object(object: &Object) -> Option<Self> {
        T::try_from_object(object).map(Some)
    }

    fn from_object(object: &Object) -> Self {
        let value = T::try_from_object(object);
        if value.is_none() && !object.is_nothing() {
            fail::cast(object.type_info(), Self::TYPE);
        }
        value
    }

    #[inline]
    fn is_nothing(&self) -> bool {
        self.is_none()
    }

    fn to_str(&self) -> Str {
        self.as_ref().map_or_else(Str::empty, T::to_str)
    }

    fn equals(&self, obj: &Object) -> bool {
        self.as_ref().map_or(obj.is_nothing(), |value| value.equals(obj))
    }

    fn get_hash_code(&self) -> i32 {
        self.as_ref().map_or(0, T::get_hash_code)
    }

    fn default_equals(a: &Self, b: &Self) -> bool {
        match (a, b) {
            (Some(a), Some(b)) => T::default_equals(a, b),
            _ => a.is_none() && b.is_none(),
        }
    }

    fn default_compare(a: &Self, b: &Self) -> i32 {
        match (a, b) {
            (Some(a), Some(b)) => T::default_compare(a, b),
            _ => a.is_some().cmp(&b.is_some()) as i32,
        }
    }
}

/// The members of `Nullable(Of T)`.
pub trait NullableMembers<T> {
    fn new(value: T) -> Self;
    fn has_value(&self) -> bool;
    /// Throws InvalidOperationException for Nothing.
    fn value(&self) -> T;
    fn get_value_or_default(&self) -> T;
    fn get_value_or(&self, default_value: T) -> T;
}

impl<T: Value> NullableMembers<T> for Option<T> {
    #[inline]
    fn new(value: T) -> Self {
        Some(value)
    }

    #[inline]
    fn has_value(&self) -> bool {
        self.is_some()
    }

    #[inline]
    fn value(&self) -> T {
        self.clone()
            .unwrap_or_else(|| fail::invalid_operation("Nullable object must have a value."))
    }

    #[inline]
    fn get_value_or_default(&self) -> T {
        self.clone().unwrap_or_default()
    }

    #[inline]
    fn get_value_or(&self, default_value: T) -> T {
        self.clone().unwrap_or(default_value)
    }
}

/// The Shared members of the class `Nullable`.
pub struct Nullable;

impl Nullable {
    pub fn compare<T: Value>(n1: Option<T>, n2: Option<T>) -> i32 {
        Value::default_compare(&n1, &n2)
    }

    pub fn are_equal<T: Value>(n1: Option<T>, n2: Option<T>) -> bool {
        Value::default_equals(&n1, &n2)
    }

    pub fn get_underlying_type(nullable_type: &Ref<Type>) -> Ref<Type> {
        let nullable = fail::required(nullable_type, "nullableType");
        let is_nullable = matches!(nullable.info().kind, Kind::Nullable);
        match is_nullable && nullable.is_constructed_generic_type() {
            true => nullable.generic_type_arguments().get(0),
            false => Ref::NOTHING,
        }
    }
}
