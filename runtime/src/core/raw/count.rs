//! The reference count of an object.

use super::sync::{AtomicUsize, Ordering, fence, is_single_threaded};

/// It is too wide to overflow on a 64-bit machine, and its top bits are free for a collector.
#[repr(transparent)]
pub(super) struct Count(AtomicUsize);

impl Count {
    #[inline]
    pub(super) const fn new(count: usize) -> Count {
        Count(AtomicUsize::new(count))
    }

    #[inline]
    pub(super) fn get(&self) -> usize {
        if is_single_threaded() {
            // SAFETY: there is no other thread.
            return unsafe { *self.0.as_ptr() };
        }
        self.0.load(Ordering::Acquire)
    }

    /// # Safety
    /// The count is not zero.
    #[inline(always)]
    pub(super) unsafe fn increment(&self) {
        let before = if is_single_threaded() {
            // SAFETY: there is no other thread. The caller's promise lets the optimizer cancel
            // an increment against the decrement that follows it.
            unsafe {
                let before = *self.0.as_ptr();
                std::hint::assert_unchecked(before != 0);
                *self.0.as_ptr() = before + 1;
                before
            }
        } else {
            self.0.fetch_add(1, Ordering::Relaxed)
        };
        if usize::BITS < 64 && before > usize::MAX / 2 {
            std::process::abort();
        }
    }

    /// Whether that was the last reference.
    #[inline(always)]
    pub(super) fn decrement(&self) -> bool {
        if is_single_threaded() {
            // SAFETY: there is no other thread.
            return unsafe {
                *self.0.as_ptr() -= 1;
                *self.0.as_ptr() == 0
            };
        }
        let was_last = self.0.fetch_sub(1, Ordering::Release) == 1;
        if was_last {
            fence(Ordering::Acquire);
        }
        was_last
    }
}
