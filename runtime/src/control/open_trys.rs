//! The Trys that a thread is inside, as a list threaded through their stack frames.
#![allow(unsafe_code, reason = "the list points into the frames of calls that are under way")]

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::{ptr, thread};

use crate::prelude::*;

/// Gives the number of the Catch clause that takes an exception, if one does.
pub(super) type Selector<'a> = dyn Fn(&Ref<Exception>) -> Option<usize> + 'a;

/// Tells an open Try from the others of its thread.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct TryId(usize);

struct OpenTry<'a> {
    select: &'a Selector<'a>,
    outer: *const (),
}

thread_local! {
    /// Null, or the `OpenTry` of a call to `within` that has not returned.
    static INNERMOST: Cell<*const ()> = const { Cell::new(ptr::null()) };
}

/// Runs `body` inside a Try, and stops whatever unwinds out of it.
pub(super) fn within<R>(
    select: &Selector<'_>,
    body: impl FnOnce() -> R,
) -> (TryId, thread::Result<R>) {
    let open = OpenTry { select, outer: INNERMOST.get() };
    let address = ptr::from_ref(&open).cast::<()>();
    INNERMOST.set(address);
    let result = panic::catch_unwind(AssertUnwindSafe(body));
    INNERMOST.set(open.outer);
    (TryId(address.addr()), result)
}

/// Asks the open Trys, innermost first, for a clause that takes `exception`.
pub(super) fn find_handler(exception: &Ref<Exception>) -> Option<(TryId, usize)> {
    let mut address = INNERMOST.get();
    // SAFETY: each entry belongs to a call of `within` further down this thread's stack, which
    // takes it off the list before it returns and lets nothing unwind past that point.
    while let Some(open) = unsafe { address.cast::<OpenTry<'_>>().as_ref() } {
        if let Some(clause) = (open.select)(exception) {
            return Some((TryId(address.addr()), clause));
        }
        address = open.outer;
    }
    None
}
