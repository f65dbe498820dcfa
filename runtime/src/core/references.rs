//! Casts between references, and references as values.

use std::fmt;

use crate::prelude::*;
use crate::{Referent, Slot};

impl<T: ?Sized> Ref<T> {
    /// DirectCast: Nothing stays Nothing, and an object of another type throws.
    #[inline]
    pub fn cast<U: Referent + ?Sized>(&self) -> Ref<U> {
        match Ref::header(self) {
            Some(object) => object.share_as(),
            None => Ref::NOTHING,
        }
    }

    /// TryCast.
    #[inline]
    pub fn try_cast<U: Referent + ?Sized>(&self) -> Ref<U> {
        match Ref::header(self) {
            Some(object) => object.try_share(),
            None => Ref::NOTHING,
        }
    }

    /// Borrows the object as another class or interface. Throws for Nothing.
    #[inline]
    pub fn view<U: Referent + ?Sized>(&self) -> &U {
        Ref::object(self).view()
    }

    /// `TypeOf .. Is U`.
    #[inline]
    pub fn is_instance<U: Referent + ?Sized>(&self) -> bool {
        Ref::header(self).is_some_and(|object| object.type_info().is_assignable_to(U::TYPE))
    }

    /// The object as another class or interface, unless it is Nothing or is not one.
    #[inline]
    pub fn try_view<U: Referent + ?Sized>(&self) -> Option<&U> {
        Ref::header(self)?.try_view()
    }

    #[inline]
    fn object(this: &Self) -> &Header {
        match Ref::header(this) {
            Some(object) => object,
            None => fail::null_reference(),
        }
    }
}

impl<T: Referent + ?Sized> Value for Ref<T> {
    type Cell = Slot<Self>;
    const TYPE: &'static TypeInfo = T::TYPE;
    const IS_REFERENCE: bool = true;

    #[inline]
    fn to_object(&self) -> Object {
        boxed(Ref::header(self))
    }

    fn try_from_object(object: &Object) -> Option<Self> {
        let reference: Self = match object.header() {
            Some(header) => header.try_share(),
            None => object.boxed_as(T::TYPE).try_cast(),
        };
        (!reference.is_nothing()).then_some(reference)
    }

    #[inline]
    fn is_nothing(&self) -> bool {
        Ref::is_nothing(self)
    }

    #[inline]
    fn to_str(&self) -> Str {
        Ref::object(self).to_str()
    }

    #[inline]
    fn equals(&self, obj: &Object) -> bool {
        Ref::object(self).equals(obj)
    }

    #[inline]
    fn get_hash_code(&self) -> i32 {
        Ref::object(self).get_hash_code()
    }

    fn default_equals(a: &Self, b: &Self) -> bool {
        if a.is_nothing() || b.is_nothing() {
            return a.is(b);
        }
        let is_equatable = T::TYPE.has_variant(<dyn IEquatable<Self> as Referent>::TYPE);
        match is_equatable {
            true => a.view::<dyn IEquatable<Self>>().equals_typed(b.clone()),
            false => a.equals(&b.to_object()),
        }
    }

    fn default_compare(a: &Self, b: &Self) -> i32 {
        match a.try_view::<dyn IComparable<Self>>() {
            Some(comparable) if !b.is_nothing() => comparable.compare_to(b.clone()),
            _ => Object::default_compare(&a.to_object(), &b.to_object()),
        }
    }
}

pub(super) fn boxed(object: Option<&Header>) -> Object {
    object.map_or(Object::Nothing, Header::to_object)
}

/// Shows `ToString()`, and nothing for Nothing.
impl<T: ?Sized> fmt::Display for Ref<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&boxed(Ref::header(self)), formatter)
    }
}

impl<T: ?Sized> fmt::Debug for Ref<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match Ref::header(self) {
            Some(object) => write!(formatter, "{}", object.to_str()),
            None => formatter.write_str("Nothing"),
        }
    }
}
