//! State that threads wait on, and how long they are willing to.

use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use super::pool::blocking;
use crate::prelude::*;
use crate::time::TimeSpan;

/// How long to wait. `None` is for ever.
#[derive(Clone, Copy)]
pub(crate) struct Patience(pub(crate) Option<Duration>);

impl Patience {
    pub(crate) const ENDLESS: Patience = Patience(None);

    /// The argument `name`, where -1 stands for ever.
    pub(crate) fn of_milliseconds(milliseconds: i64, name: &str) -> Patience {
        if milliseconds < -1 {
            let message =
                format!("{name} ('{milliseconds}') must be greater than or equal to '-1'.");
            fail::value_out_of_range(&message, name, &milliseconds.to_object());
        }
        Patience(u64::try_from(milliseconds).ok().map(Duration::from_millis))
    }
}

impl From<i32> for Patience {
    fn from(milliseconds: i32) -> Patience {
        Patience::of_milliseconds(milliseconds.into(), "millisecondsTimeout")
    }
}

impl From<TimeSpan> for Patience {
    fn from(span: TimeSpan) -> Patience {
        Patience::of_milliseconds(span.ticks() / 10_000, "timeout")
    }
}

/// No VB code runs under its lock.
#[derive(Default)]
pub(crate) struct Gate<S> {
    state: Mutex<Watched<S>>,
    changed: Condvar,
}

#[derive(Default)]
struct Watched<S> {
    state: S,
    /// Counting them spares a change the system call when there are none.
    sleepers: usize,
}

impl<S> Gate<S> {
    pub(crate) const fn new(state: S) -> Self {
        Gate { state: Mutex::new(Watched { state, sleepers: 0 }), changed: Condvar::new() }
    }

    fn lock(&self) -> MutexGuard<'_, Watched<S>> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Uses the state in a way that no waiting thread cares about.
    pub(crate) fn peek<R>(&self, action: impl FnOnce(&mut S) -> R) -> R {
        action(&mut self.lock().state)
    }

    /// Changes the state, and lets every waiting thread look at it.
    pub(crate) fn update<R>(&self, action: impl FnOnce(&mut S) -> R) -> R {
        let mut watched = self.lock();
        let result = action(&mut watched.state);
        if watched.sleepers > 0 {
            self.changed.notify_all();
        }
        result
    }

    /// Waits until `pass` accepts the state, which it may change as it does. False on a timeout.
    pub(crate) fn wait(&self, patience: Patience, mut pass: impl FnMut(&mut S) -> bool) -> bool {
        self.peek(&mut pass) || blocking(|| self.sleep(patience, pass))
    }

    /// [`Gate::wait`] that does not tell the thread pool.
    pub(super) fn sleep(&self, patience: Patience, mut pass: impl FnMut(&mut S) -> bool) -> bool {
        let deadline = patience.0.and_then(|duration| Instant::now().checked_add(duration));
        let mut watched = self.lock();
        while !pass(&mut watched.state) {
            let left =
                deadline.map_or(Duration::MAX, |end| end.saturating_duration_since(Instant::now()));
            if left.is_zero() {
                return false;
            }
            watched.sleepers += 1;
            watched =
                self.changed.wait_timeout(watched, left).unwrap_or_else(PoisonError::into_inner).0;
            watched.sleepers -= 1;
        }
        true
    }
}
