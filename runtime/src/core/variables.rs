//! Variables that can be shared: fields, elements, ByRef arguments and captured locals.

use std::ops::Deref;

use crate::prelude::*;
use crate::{Slot, Storage};

/// A variable. It never lends its content, so VB code may reach it by any number of names at once.
///
/// The variable of a Structure derefs to the variables of its fields.
#[repr(transparent)]
pub struct Var<T: Value>(
    T::Cell,
    // rustc finds a struct `Sized` by its last field. Were that the cell, a class with a field of
    // its own type would be sized only if it is sized.
    (),
);

impl<T: Value> Var<T> {
    #[inline(always)]
    pub fn new(value: T) -> Self {
        Var(Storage::hold(value), ())
    }

    #[inline(always)]
    pub fn get(&self) -> T {
        self.0.load()
    }

    #[inline(always)]
    pub fn set(&self, value: T) {
        self.0.store(value);
    }

    #[inline]
    pub fn into_inner(self) -> T {
        self.get()
    }

    /// The variable as one of type `U`, which generic code knows to be `T`.
    pub fn known_as<U: Value>(&self) -> &Var<U> {
        let variable = (self as &dyn std::any::Any).downcast_ref();
        variable.unwrap_or_else(|| fail::cast(T::TYPE, U::TYPE))
    }

    /// Calls a member of a constraint. What it changes in a Structure is stored back.
    pub fn through<I: crate::Referent + ?Sized, R>(&self, call: impl FnOnce(&I) -> R) -> R {
        let target: Ref<I> = self.get().convert();
        let result = call(&target);
        if !T::IS_REFERENCE {
            self.set(target.convert());
        }
        result
    }
}

impl<T: Value<Cell = Slot<T>>> Var<T> {
    /// A variable for a `static`.
    pub const fn constant(value: T) -> Self {
        Var(Slot::constant(value), ())
    }
}

impl Var<Str> {
    /// `&=`, in place if nothing else refers to the text.
    #[inline]
    pub fn append(&self, tail: &Str) {
        self.0.modify(|text| text.append(tail));
    }
}

impl<T: Value> Deref for Var<T> {
    type Target = T::Cell;

    #[inline(always)]
    fn deref(&self) -> &T::Cell {
        &self.0
    }
}

impl<T: Value> Default for Var<T> {
    #[inline(always)]
    fn default() -> Self {
        Var::new(T::default())
    }
}

/// Another variable with the same value.
impl<T: Value> Clone for Var<T> {
    #[inline]
    fn clone(&self) -> Self {
        Var::new(self.get())
    }
}

impl<T: Value> From<T> for Var<T> {
    #[inline]
    fn from(value: T) -> Self {
        Var::new(value)
    }
}

/// A local that lambdas share. A clone is the same variable.
pub struct Captured<T: Value>(Ref<Capture<T>>);

#[repr(C)]
struct Capture<T: Value> {
    base: Header,
    variable: Var<T>,
}

// No program sees its type, so it does without the type argument that `class!` would describe.
impl<T: Value> Class for Capture<T> {
    type Base = Header;
    const INFO: &'static TypeInfo = &TypeInfo::class::<Self>("", std::mem::offset_of!(Self, base));
}

impl<T: Value> Captured<T> {
    #[inline]
    pub fn new(value: T) -> Self {
        Captured(Ref::new(Capture { base: Header::default(), variable: Var::new(value) }))
    }
}

impl<T: Value> Deref for Captured<T> {
    type Target = Var<T>;

    #[inline(always)]
    fn deref(&self) -> &Var<T> {
        &self.0.variable
    }
}

impl<T: Value> Clone for Captured<T> {
    #[inline]
    fn clone(&self) -> Self {
        Captured(self.0.clone())
    }
}

impl<T: Value> Default for Captured<T> {
    #[inline]
    fn default() -> Self {
        Captured::new(T::default())
    }
}

/// Ends a `Try...` method: stores what was found, or else the default, and tells which it was.
#[inline(always)]
pub(crate) fn deliver<T: Value>(found: Option<T>, result: &Var<T>) -> bool {
    let is_found = found.is_some();
    result.set(found.unwrap_or_default());
    is_found
}
