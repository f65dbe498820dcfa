//! A field that keeps the first object that it is given, and so can lend it without counting.

use std::cell::UnsafeCell;
#[cfg(not(vb_single_threaded))]
use std::sync::atomic::{AtomicBool, Ordering};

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
pub struct Fixed<T: Pointer> {
    value: UnsafeCell<T>,
    /// Tells other threads that `value` has its object, so that they need no lock to read it.
    #[cfg(not(vb_single_threaded))]
    is_published: AtomicBool,
}

// SAFETY: until it is published it is reached only under a lock; afterwards it is only read.
unsafe impl<T: Pointer> Sync for Fixed<T> {}

impl<T: Pointer> Fixed<T> {
    /// Borrows the value.
    #[inline(always)]
    pub fn lend(&self) -> &T {
        // SAFETY: a field that has its object is never written again.
        if self.has_object() { unsafe { &*self.value.get() } } else { T::NO_OBJECT }
    }

    #[inline(always)]
    pub fn get(&self) -> T {
        self.lend().clone()
    }

    /// Throws if the field already has an object, as it would if Rust ran a constructor twice.
    #[inline(always)]
    pub fn set(&self, value: T) {
        let guard = (!is_single_threaded()).then(|| lock_address(self.value.get().addr()));
        if self.has_object() {
            drop(guard);
            fail::invalid_operation("The object has already been constructed.");
        }
        if !value.is_nothing() {
            // SAFETY: nothing borrows a field that is Nothing, and Nothing needs no drop.
            unsafe { self.value.get().write(value) };
            #[cfg(not(vb_single_threaded))]
            self.is_published.store(true, Ordering::Release);
        }
    }

    #[cfg(not(vb_single_threaded))]
    #[inline(always)]
    fn has_object(&self) -> bool {
        self.is_published.load(Ordering::Acquire)
    }

    #[cfg(vb_single_threaded)]
    #[inline(always)]
    fn has_object(&self) -> bool {
        // SAFETY: there is no other thread.
        !unsafe { &*self.value.get() }.is_nothing()
    }
}

impl<T: Pointer> Clone for Fixed<T> {
    fn clone(&self) -> Self {
        let copy = Fixed::default();
        copy.set(self.get());
        copy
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
