//! A field that keeps the first object that it is given, and so can lend it without counting.

use std::cell::UnsafeCell;

use super::slot::lock_address;
use super::sync::is_single_threaded;
use crate::{Array, ArrayN, Ref, Referent, Str, Value, fail};

/// A type that is a counted pointer, or Nothing.
pub trait Pointer: Value + sealed::Sealed {
    #[doc(hidden)]
    const NO_OBJECT: &'static Self;
}

mod sealed {
    /// [`Fixed`](super::Fixed) trusts `is_nothing`, so no other type may be a `Pointer`.
    pub trait Sealed {}
}

impl<T: Referent + ?Sized> sealed::Sealed for Ref<T> {}
impl<T: Value> sealed::Sealed for Array<T> {}
impl<T: Value, const N: usize> sealed::Sealed for ArrayN<T, N> {}
impl sealed::Sealed for Str {}

impl<T: Referent + ?Sized> Pointer for Ref<T> {
    const NO_OBJECT: &'static Self = &Ref::NOTHING;
}

impl<T: Value> Pointer for Array<T> {
    const NO_OBJECT: &'static Self = &Array::NOTHING;
}

impl<T: Value, const N: usize> Pointer for ArrayN<T, N> {
    const NO_OBJECT: &'static Self = &ArrayN::NOTHING;
}

impl Pointer for Str {
    const NO_OBJECT: &'static Self = &Str::NOTHING;
}

/// A field that only its constructor assigns, and only once.
#[derive(Default)]
pub struct Fixed<T: Pointer>(UnsafeCell<T>);

// SAFETY: while it is Nothing it is reached under a lock, or by the only thread; afterwards it is
// only read.
unsafe impl<T: Pointer> Sync for Fixed<T> {}

impl<T: Pointer> Fixed<T> {
    /// Borrows the value.
    #[inline(always)]
    pub fn lend(&self) -> &T {
        let _guard = (!is_single_threaded()).then(|| lock_address(self.0.get().addr()));
        // SAFETY: no write is under way, and the borrow is kept only if none can follow.
        let value = unsafe { &*self.0.get() };
        if value.is_nothing() { T::NO_OBJECT } else { value }
    }

    #[inline(always)]
    pub fn get(&self) -> T {
        self.lend().clone()
    }

    /// Throws if the field already has an object, as it would if Rust ran a constructor twice.
    #[inline(always)]
    pub fn set(&self, value: T) {
        let guard = (!is_single_threaded()).then(|| lock_address(self.0.get().addr()));
        // SAFETY: no write is under way.
        if !unsafe { &*self.0.get() }.is_nothing() {
            drop(guard);
            fail::invalid_operation("The object has already been constructed.");
        }
        // SAFETY: nothing borrows a field that is Nothing, and Nothing needs no drop.
        unsafe { self.0.get().write(value) };
    }
}

impl<T: Pointer> Clone for Fixed<T> {
    fn clone(&self) -> Self {
        Fixed(UnsafeCell::new(self.get()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::control::catch;

    #[test]
    fn a_borrow_of_nothing_outlives_the_assignment() {
        let field = Fixed::<Str>::default();
        let before = field.lend();
        field.set("text".into());
        assert!(before.is_nothing());
        assert_eq!(*field.lend(), "text");
    }

    #[test]
    fn a_second_object_is_refused() {
        let field = Fixed::<Str>::default();
        field.set("first".into());
        assert!(catch(|| field.set("second".into())).is_err());
        assert_eq!(field.get(), "first");
    }
}
