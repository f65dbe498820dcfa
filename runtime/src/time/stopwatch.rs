//! `System.Diagnostics.Stopwatch`, whose ticks are nanoseconds.

use std::sync::LazyLock;
use std::time::Instant;

use super::TimeSpan;
use crate::prelude::*;

#[derive(Default)]
struct State {
    /// The time of the runs that have ended.
    elapsed: i64,
    started: Option<i64>,
}

#[repr(C)]
#[derive(Default)]
pub struct Stopwatch {
    base: Header,
    state: Guarded<State>,
}

class!(Stopwatch: Header, "System.Diagnostics.Stopwatch", overrides [dyn ObjectVirtuals], new Stopwatch::new);

impl ObjectVirtuals for Stopwatch {
    fn to_str_impl(&self) -> Str {
        self.elapsed().to_str()
    }

    inherit_identity!();
}

impl Stopwatch {
    pub fn new() -> Ref<Stopwatch> {
        Ref::new(Stopwatch::default())
    }

    pub fn start_new() -> Ref<Stopwatch> {
        let stopwatch = Stopwatch::new();
        stopwatch.start();
        stopwatch
    }

    pub fn frequency() -> i64 {
        1_000_000_000
    }

    pub fn is_high_resolution() -> bool {
        true
    }

    pub fn get_timestamp() -> i64 {
        static ORIGIN: LazyLock<Instant> = LazyLock::new(Instant::now);
        ORIGIN.elapsed().as_nanos() as i64
    }

    pub fn get_elapsed_time(starting_timestamp: i64) -> TimeSpan {
        Stopwatch::get_elapsed_time_between(starting_timestamp, Stopwatch::get_timestamp())
    }

    pub fn get_elapsed_time_between(starting_timestamp: i64, ending_timestamp: i64) -> TimeSpan {
        TimeSpan::from_ticks(ending_timestamp.wrapping_sub(starting_timestamp) / 100)
    }

    pub fn start(&self) {
        self.state.lock().started.get_or_insert_with(Stopwatch::get_timestamp);
    }

    pub fn stop(&self) {
        let elapsed = self.elapsed_ticks();
        *self.state.lock() = State { elapsed, started: None };
    }

    pub fn reset(&self) {
        *self.state.lock() = State::default();
    }

    pub fn restart(&self) {
        self.reset();
        self.start();
    }

    pub fn is_running(&self) -> bool {
        self.state.lock().started.is_some()
    }

    pub fn elapsed_ticks(&self) -> i64 {
        let state = self.state.lock();
        state.elapsed + state.started.map_or(0, |started| Stopwatch::get_timestamp() - started)
    }

    pub fn elapsed(&self) -> TimeSpan {
        Stopwatch::get_elapsed_time_between(0, self.elapsed_ticks())
    }

    pub fn elapsed_milliseconds(&self) -> i64 {
        self.elapsed_ticks() / 1_000_000
    }
}
