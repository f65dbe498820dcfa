//! Runs an initializer once, making other threads wait and noticing re-entry.

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use super::sync::{AtomicU32, OnceLock, Ordering, thread_id};

const NOBODY: u32 = 0;
/// Set beside the runner's number once it has come back.
const REENTERED: u32 = 1 << 31;

pub(crate) struct RunOnce {
    done: OnceLock<()>,
    /// The thread that is in the initializer. `OnceLock` alone would deadlock on re-entry.
    runner: AtomicU32,
}

/// What a thread found on reaching the initializer.
#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Entry {
    Finished,
    FirstReentry,
    LaterReentry,
}

impl RunOnce {
    pub(crate) const fn new() -> RunOnce {
        RunOnce { done: OnceLock::new(), runner: AtomicU32::new(NOBODY) }
    }

    #[inline]
    pub(crate) fn is_done(&self) -> bool {
        self.done.get().is_some()
    }

    /// An initializer that throws has still run: it is not tried again.
    pub(crate) fn run(&self, initializer: &mut dyn FnMut()) -> Entry {
        let me = thread_id();
        let runner = self.runner.load(Ordering::Relaxed);
        if runner & !REENTERED == me {
            self.runner.store(me | REENTERED, Ordering::Relaxed);
            return if runner == me { Entry::FirstReentry } else { Entry::LaterReentry };
        }
        let mut outcome = Ok(());
        self.done.get_or_init(|| {
            self.runner.store(me, Ordering::Relaxed);
            outcome = catch_unwind(AssertUnwindSafe(initializer));
            self.runner.store(NOBODY, Ordering::Relaxed);
        });
        outcome.map_or_else(|exception| resume_unwind(exception), |()| Entry::Finished)
    }
}
