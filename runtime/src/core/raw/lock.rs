//! A spin lock for short sections, which tells re-entry from contention.

use super::sync::{AtomicU32, Ordering, is_single_threaded, spin_loop, thread_id, yield_now};

const FREE: u32 = 0;
/// The holder while the process has one thread, which saves asking for its number.
const ONLY_THREAD: u32 = u32::MAX;
const SPINS_BEFORE_YIELDING: u32 = 40;

pub(super) struct Lock {
    holder: AtomicU32,
}

impl Lock {
    pub(super) const fn new() -> Lock {
        Lock { holder: AtomicU32::new(FREE) }
    }

    /// Waits for the lock and takes it, or returns false if this thread holds it already.
    #[inline(always)]
    #[must_use]
    pub(super) fn acquire(&self) -> bool {
        if !is_single_threaded() {
            return self.acquire_among_threads();
        }
        // SAFETY: there is no other thread.
        let holder = unsafe { &mut *self.holder.as_ptr() };
        if *holder != FREE {
            return false;
        }
        *holder = ONLY_THREAD;
        true
    }

    fn acquire_among_threads(&self) -> bool {
        let me = thread_id();
        let mut spins = 0;
        loop {
            match self.holder.compare_exchange(FREE, me, Ordering::Acquire, Ordering::Relaxed) {
                Ok(_) => return true,
                Err(holder) if holder == me => return false,
                Err(_) if spins == SPINS_BEFORE_YIELDING => yield_now(),
                Err(_) => {
                    spins += 1;
                    spin_loop();
                }
            }
        }
    }

    /// # Safety
    /// The caller holds the lock.
    #[inline(always)]
    pub(super) unsafe fn release(&self) {
        if is_single_threaded() {
            // SAFETY: there is no other thread.
            unsafe { *self.holder.as_ptr() = FREE };
        } else {
            self.holder.store(FREE, Ordering::Release);
        }
    }
}
