//! Frees objects that have lost their last reference, in bounded stack space.
//!
//! Freeing an object releases its fields, which may free others. Past a fixed depth these are
//! queued instead, and the outermost call works the queue off.

use std::alloc::Layout;
use std::cell::Cell;
use std::ptr::NonNull;

use super::header::Header;
use super::pool;

const MAX_DEPTH: u32 = 48;

/// Drops an object's fields and frees its memory.
#[derive(Clone, Copy)]
pub(crate) struct Destructor(pub(super) unsafe fn(NonNull<Header>));

impl Destructor {
    pub(crate) const fn of<C>() -> Destructor {
        Destructor(destroy::<C>)
    }
}

/// # Safety
/// The object is an unreferenced `C` from `Ref::new`.
unsafe fn destroy<C>(object: NonNull<Header>) {
    // SAFETY: the caller's promise.
    unsafe {
        object.cast::<C>().drop_in_place();
        pool::free(object.cast(), Layout::new::<C>());
    }
}

thread_local! {
    static DEPTH: Cell<u32> = const { Cell::new(0) };
    /// Linked through the counts, which are no longer needed.
    static QUEUE: Cell<Option<NonNull<Header>>> = const { Cell::new(None) };
}

/// Whether this thread is freeing an object, and so must not run VB code.
pub(crate) fn is_releasing() -> bool {
    DEPTH.get() > 0
}

/// It is `extern "C"` so that it cannot unwind, which spares every drop a landing pad.
///
/// # Safety
/// The object's count has just reached zero.
#[inline(never)]
pub(super) unsafe extern "C" fn release(object: NonNull<Header>) {
    let depth = DEPTH.get();
    // SAFETY: nobody else can reach the object, or those in the queue.
    unsafe {
        if depth == MAX_DEPTH {
            return link(object).write(QUEUE.replace(Some(object)));
        }
        DEPTH.set(depth + 1);
        (object.as_ref().info.destructor.0)(object);
        while depth == 0
            && let Some(queued) = QUEUE.get()
        {
            QUEUE.set(link(queued).read());
            (queued.as_ref().info.destructor.0)(queued);
        }
    }
    DEPTH.set(depth);
}

fn link(object: NonNull<Header>) -> *mut Option<NonNull<Header>> {
    object.as_ptr().wrapping_byte_add(std::mem::offset_of!(Header, count)).cast()
}
