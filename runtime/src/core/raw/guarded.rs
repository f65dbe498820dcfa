//! The mutable state of a library class.

use std::cell::UnsafeCell;
use std::marker::PhantomData;
use std::ops::{Deref, DerefMut};

use super::lock::Lock;
use crate::fail;

/// A mutex that costs one test while the process has a single thread, and throws on re-entry.
pub struct Guarded<S> {
    lock: Lock,
    state: UnsafeCell<S>,
}

// SAFETY: the lock lends the state to one thread at a time.
unsafe impl<S: Send> Sync for Guarded<S> {}

impl<S> Guarded<S> {
    #[inline]
    pub const fn new(state: S) -> Self {
        Guarded { lock: Lock::new(), state: UnsafeCell::new(state) }
    }

    #[inline(always)]
    pub fn lock(&self) -> Guard<'_, S> {
        if !self.lock.acquire() {
            reentered();
        }
        Guard { guarded: self, stays_on_thread: PhantomData }
    }

    #[inline(always)]
    pub fn with<R>(&self, action: impl FnOnce(&mut S) -> R) -> R {
        action(&mut self.lock())
    }
}

impl<S: Default> Default for Guarded<S> {
    #[inline]
    fn default() -> Self {
        Guarded::new(S::default())
    }
}

impl<S: Clone> Clone for Guarded<S> {
    fn clone(&self) -> Self {
        Guarded::new(self.lock().clone())
    }
}

#[cold]
fn reentered() -> ! {
    fail::invalid_operation("The object was used again during one of its own operations.")
}

/// The loan of a [`Guarded`] state.
pub struct Guard<'a, S> {
    guarded: &'a Guarded<S>,
    stays_on_thread: PhantomData<*mut S>,
}

impl<S> Deref for Guard<'_, S> {
    type Target = S;

    #[inline(always)]
    fn deref(&self) -> &S {
        // SAFETY: the guard holds the lock.
        unsafe { &*self.guarded.state.get() }
    }
}

impl<S> DerefMut for Guard<'_, S> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut S {
        // SAFETY: the guard holds the lock.
        unsafe { &mut *self.guarded.state.get() }
    }
}

impl<S> Drop for Guard<'_, S> {
    #[inline(always)]
    fn drop(&mut self) {
        // SAFETY: the guard holds the lock.
        unsafe { self.guarded.lock.release() }
    }
}
