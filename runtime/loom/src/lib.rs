//! The runtime's own counts, locks and run-once guard, compiled against loom.
//!
//! What they protect is one of loom's cells, which fails the test on any unordered access.

#![cfg(test)]

#[path = "../../src/core/raw/count.rs"]
mod count;
#[path = "../../src/core/raw/lock.rs"]
mod lock;
#[path = "../../src/core/raw/once.rs"]
mod once;
mod sync;

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::Arc;

use count::Count;
use lock::Lock;
use once::{Entry, RunOnce};

const THREADS: usize = 2;

#[derive(Default)]
struct Tally(loom::cell::UnsafeCell<u32>);

// SAFETY: loom reports a race instead of letting it happen.
unsafe impl Sync for Tally {}

impl Tally {
    fn get(&self) -> u32 {
        // SAFETY: as above.
        self.0.with(|value| unsafe { *value })
    }

    fn bump(&self) {
        // SAFETY: as above.
        self.0.with_mut(|value| unsafe { *value += 1 });
    }
}

/// Runs `work` on two threads, and then expects the tally.
fn race<G: Send + Sync + 'static>(guard: fn() -> G, work: fn(&G, &Tally), expected: u32) {
    loom::model(move || {
        sync::restock(THREADS);
        let shared = Arc::new((guard(), Tally::default()));
        let theirs = shared.clone();
        let other = loom::thread::spawn(move || work(&theirs.0, &theirs.1));
        work(&shared.0, &shared.1);
        other.join().expect("the other thread passes");
        assert_eq!(shared.1.get(), expected);
    });
}

#[test]
fn the_last_reference_sees_every_earlier_use() {
    let use_and_release = |count: &Count, object: &Tally| {
        // SAFETY: this thread holds a reference.
        unsafe { count.increment() };
        assert!(!count.decrement() && count.get() > 0);
        object.get();
        if count.decrement() {
            object.bump();
        }
    };
    race(|| Count::new(THREADS), use_and_release, 1);
}

#[test]
fn the_lock_excludes_others_and_refuses_its_holder() {
    fn hold(lock: &Lock, action: impl FnOnce()) {
        assert!(lock.acquire());
        action();
        assert!(!lock.acquire());
        // SAFETY: it was acquired above.
        unsafe { lock.release() };
    }
    race(Lock::new, |lock, tally| hold(lock, || tally.bump()), 2);
}

/// What `StaticLocal::init` does.
fn init_static(once: &RunOnce, mut initializer: impl FnMut()) -> Entry {
    if once.is_done() { Entry::Finished } else { once.run(&mut initializer) }
}

#[test]
fn a_static_is_initialized_once_and_before_anyone_goes_on() {
    let work = |once: &RunOnce, variable: &Tally| {
        init_static(once, || variable.bump());
        assert_eq!(variable.get(), 1);
    };
    race(RunOnce::new, work, 1);
}

#[test]
fn a_static_whose_initializer_threw_is_not_tried_again() {
    let work = |once: &RunOnce, variable: &Tally| {
        let throwing = || {
            variable.bump();
            resume_unwind(Box::new(()))
        };
        drop(catch_unwind(AssertUnwindSafe(|| init_static(once, throwing))));
        assert_eq!(variable.get(), 1);
    };
    race(RunOnce::new, work, 1);
}

#[test]
fn only_the_initializing_thread_finds_a_reentry() {
    let work = |once: &RunOnce, variable: &Tally| {
        let entry = init_static(once, || {
            assert_eq!(init_static(once, || variable.bump()), Entry::FirstReentry);
            assert_eq!(init_static(once, || variable.bump()), Entry::LaterReentry);
            variable.bump();
        });
        assert_eq!((entry, variable.get()), (Entry::Finished, 1));
    };
    race(RunOnce::new, work, 1);
}
