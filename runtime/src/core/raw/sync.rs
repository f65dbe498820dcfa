//! What the core asks of threads. The loom tests put a model in this module's place.

use std::cell::Cell;
pub(super) use std::hint::spin_loop;
pub(super) use std::sync::OnceLock;
pub(super) use std::sync::atomic::{AtomicU32, AtomicUsize, Ordering, fence};
pub(super) use std::thread::yield_now;

/// Whether the process has no thread but this one, so that counts and cells need no atomics.
#[inline(always)]
pub fn is_single_threaded() -> bool {
    cfg!(vb_single_threaded) || has_started_no_thread()
}

#[cfg(all(target_os = "linux", target_env = "gnu", not(miri)))]
#[inline(always)]
fn has_started_no_thread() -> bool {
    unsafe extern "C" {
        static mut __libc_single_threaded: u8;
    }
    // SAFETY: glibc documents this flag for unsynchronized reads.
    unsafe { __libc_single_threaded != 0 }
}

#[cfg(not(all(target_os = "linux", target_env = "gnu", not(miri))))]
#[inline(always)]
fn has_started_no_thread() -> bool {
    false
}

/// A number for this thread, counted from 1.
pub(crate) fn thread_id() -> u32 {
    static NEXT: AtomicU32 = AtomicU32::new(1);
    thread_local!(static ID: Cell<u32> = const { Cell::new(0) });
    if ID.get() == 0 {
        ID.set(NEXT.fetch_add(1, Ordering::Relaxed));
    }
    ID.get()
}
