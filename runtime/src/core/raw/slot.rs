//! The cell behind a variable of any type but a Structure.
//!
//! Among threads, a number is one atomic word, and anything else is copied under one of a few locks
//! chosen by its address. No borrow of the content outlives a call.

use std::cell::UnsafeCell;
use std::mem::{self, ManuallyDrop, transmute_copy};
use std::sync::atomic::{AtomicU8, AtomicU16, AtomicU32, AtomicU64, Ordering};

use super::guarded::{Guard, Guarded};
use super::sync::is_single_threaded;
use crate::Storage;

#[repr(transparent)]
pub struct Slot<T>(UnsafeCell<T>);

// SAFETY: every access is atomic, under a lock, or made while there is no other thread.
unsafe impl<T: Send + Sync> Sync for Slot<T> {}

/// Evaluates `$action` with `$word` bound to the slot as the atomic integer of its size.
macro_rules! as_word {
    ($slot:expr, |$word:ident| $action:expr) => {
        as_word!($slot, $word, $action, 1 AtomicU8, 2 AtomicU16, 4 AtomicU32, 8 AtomicU64)
    };
    ($slot:expr, $word:ident, $action:expr, $($size:literal $atomic:ident),*) => {
        match size_of::<T>() {
            $($size => {
                let $word = $atomic::from_ptr($slot.0.get().cast());
                $action
            })*
            _ => unreachable!(),
        }
    };
}

impl<T> Slot<T> {
    /// Plain data as large as its alignment, which leaves no room for padding.
    const IS_WORD: bool =
        !mem::needs_drop::<T>() && size_of::<T>() == align_of::<T>() && size_of::<T>() <= 8;
    const IS_ATOMIC: bool = Self::IS_WORD && !cfg!(vb_single_threaded);

    #[inline]
    pub(crate) const fn constant(value: T) -> Self {
        Slot(UnsafeCell::new(value))
    }

    /// Lends the content of a slot that is not a word to `action`, which runs no VB code and
    /// touches no other slot.
    #[inline(always)]
    pub(crate) fn modify<R>(&self, action: impl FnOnce(&mut T) -> R) -> R {
        let _guard = (!is_single_threaded()).then(|| lock_address(self.0.get().addr()));
        // SAFETY: other threads wait for the lock, and `action` does not come back here.
        action(unsafe { &mut *self.0.get() })
    }
}

impl<T: Clone + Send + Sync> Slot<T> {
    /// Shows the content to `action`, without a count of its own if there is no other thread.
    /// `action` runs no VB code, unless it is throwing and so has done with the content.
    #[inline(always)]
    pub(crate) fn peek<R>(&self, action: impl FnOnce(&T) -> R) -> R {
        if !is_single_threaded() {
            return action(&self.load());
        }
        // SAFETY: the slot keeps its content while `action` uses the copy, which is not dropped.
        let copy = ManuallyDrop::new(unsafe { self.0.get().read() });
        action(&copy)
    }
}

impl<T: Clone + Send + Sync> Storage<T> for Slot<T> {
    #[inline(always)]
    fn hold(value: T) -> Self {
        Slot(UnsafeCell::new(value))
    }

    #[inline(always)]
    fn load(&self) -> T {
        if Self::IS_ATOMIC {
            // SAFETY: the slot has the word's size and alignment, and holds the bits of a `T`.
            unsafe { as_word!(self, |word| transmute_copy(&word.load(Ordering::Acquire))) }
        } else if cfg!(vb_single_threaded) {
            // SAFETY: there is no other thread, and cloning a value runs no VB code.
            unsafe { (*self.0.get()).clone() }
        } else {
            self.modify(|value| value.clone())
        }
    }

    #[inline(always)]
    fn store(&self, value: T) {
        if Self::IS_ATOMIC {
            // SAFETY: as in `load`.
            unsafe { as_word!(self, |word| word.store(transmute_copy(&value), Ordering::Release)) }
        } else if cfg!(vb_single_threaded) {
            // SAFETY: there is no other thread. The old value is dropped after the write.
            drop(unsafe { self.0.get().replace(value) });
        } else {
            drop(self.modify(|old| mem::replace(old, value)));
        }
    }

    fn exchange(&self, change: impl Fn(&T) -> T) -> T {
        if !Self::IS_ATOMIC {
            return self.modify(|old| mem::replace(old, change(old)));
        }
        // SAFETY: as in `load`.
        unsafe {
            as_word!(self, |word| {
                let new = |old| transmute_copy(&change(&transmute_copy(&old)));
                transmute_copy(&word.update(Ordering::SeqCst, Ordering::SeqCst, new))
            })
        }
    }
}

pub(super) fn lock_address(address: usize) -> Guard<'static, ()> {
    #[repr(align(64))]
    struct CacheLine(Guarded<()>);
    static LOCKS: [CacheLine; 61] = [const { CacheLine(Guarded::new(())) }; 61];
    LOCKS[address / 8 % LOCKS.len()].0.lock()
}
