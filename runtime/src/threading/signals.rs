//! Events, semaphores and the countdown: each is a number that threads wait on.

use super::{CancellationToken, Gate, Patience};
use crate::prelude::*;
use crate::tasks::{Task, TaskOf, run_async};
use crate::time::TimeSpan;

exception_class!(pub SemaphoreFullException: SystemException, "System.Threading.SemaphoreFullException",
    "Adding the specified count to the semaphore would cause it to exceed its maximum count.", 0x8013_1501);

/// Declares the three ways to wait, from `wait_within`, and a `Dispose` that has nothing to free.
macro_rules! waitable {
    ($class:ident: $wait:ident $(-> $result:ty)?, $milliseconds:ident, $time_span:ident) => {
        impl $class {
            pub fn $wait(&self) $(-> $result)? {
                let _has_passed = self.wait_within(Patience::ENDLESS);
                $(<$result>::from(_has_passed))?
            }

            pub fn $milliseconds(&self, milliseconds_timeout: i32) -> bool {
                self.wait_within(milliseconds_timeout.into())
            }

            pub fn $time_span(&self, timeout: TimeSpan) -> bool {
                self.wait_within(timeout.into())
            }
        }

        super::nothing_to_dispose!($class);
    };
}

#[repr(C)]
pub struct WaitHandle {
    base: MarshalByRefObject,
    /// How many waits may pass. An event has one signal at most.
    signals: Gate<i32>,
    /// Whether a wait uses its signal up.
    resets_itself: bool,
}

class!(WaitHandle: MarshalByRefObject, "System.Threading.WaitHandle", implements [dyn IDisposable]);
waitable!(WaitHandle: wait_one -> bool, wait_one_milliseconds, wait_one_time_span);

impl WaitHandle {
    fn wait_within(&self, patience: Patience) -> bool {
        self.signals.wait(patience, |signals| {
            let passes = *signals > 0;
            *signals -= i32::from(passes && self.resets_itself);
            passes
        })
    }

    pub fn wait_all(wait_handles: &Array<Ref<WaitHandle>>) -> bool {
        wait_handles.iter().all(|handle| handle.wait_one())
    }

    pub fn close(&self) {}
}

#[repr(C)]
pub struct Semaphore {
    base: WaitHandle,
    maximum: i32,
}

class!(Semaphore: WaitHandle, "System.Threading.Semaphore");

impl Semaphore {
    pub fn new(initial_count: i32, maximum: i32) -> Ref<Self> {
        fail::non_negative(initial_count, "initialCount");
        ArgumentOutOfRangeException::throw_if_negative_or_zero(maximum, s!("maximumCount"));
        if initial_count > maximum {
            let message = "The initial count for the semaphore must be greater than or equal to zero \
                and less than the maximum count.";
            fail::argument(message, "");
        }
        let signals = Gate::new(initial_count);
        let base = WaitHandle { base: MarshalByRefObject::default(), signals, resets_itself: true };
        Ref::new(Self { base, maximum })
    }

    pub fn release(&self, count: i32) -> i32 {
        ArgumentOutOfRangeException::throw_if_negative_or_zero(count, s!("releaseCount"));
        let before = self.signals.update(|signals| {
            (count <= self.maximum - *signals).then(|| std::mem::replace(signals, *signals + count))
        });
        before.unwrap_or_else(|| throw(SemaphoreFullException::new()))
    }
}

#[repr(C)]
pub struct EventWaitHandle {
    base: WaitHandle,
}

class!(EventWaitHandle: WaitHandle, "System.Threading.EventWaitHandle");

impl EventWaitHandle {
    fn event(is_set: bool, resets_itself: bool) -> Self {
        EventWaitHandle {
            base: WaitHandle {
                base: MarshalByRefObject::default(),
                signals: Gate::new(is_set.into()),
                resets_itself,
            },
        }
    }

    pub fn set(&self) -> bool {
        self.signals.update(|signals| *signals = 1);
        true
    }

    pub fn reset(&self) -> bool {
        self.signals.peek(|signals| *signals = 0);
        true
    }
}

#[repr(C)]
pub struct ManualResetEvent {
    base: EventWaitHandle,
}

class!(ManualResetEvent: EventWaitHandle, "System.Threading.ManualResetEvent");

impl ManualResetEvent {
    pub fn new(initial_state: bool) -> Ref<Self> {
        Ref::new(Self { base: EventWaitHandle::event(initial_state, false) })
    }
}

#[repr(C)]
pub struct AutoResetEvent {
    base: EventWaitHandle,
}

class!(AutoResetEvent: EventWaitHandle, "System.Threading.AutoResetEvent");

impl AutoResetEvent {
    pub fn new(initial_state: bool) -> Ref<Self> {
        Ref::new(Self { base: EventWaitHandle::event(initial_state, true) })
    }
}

#[repr(C)]
pub struct ManualResetEventSlim {
    base: Header,
    state: Gate<bool>,
}

class!(ManualResetEventSlim: Header, "System.Threading.ManualResetEventSlim", implements [dyn IDisposable]);
waitable!(ManualResetEventSlim: wait, wait_milliseconds, wait_time_span);

impl ManualResetEventSlim {
    pub fn new() -> Ref<Self> {
        Self::new_with_initial_state(false)
    }

    pub fn new_with_initial_state(initial_state: bool) -> Ref<Self> {
        Ref::new(Self { base: Header::default(), state: Gate::new(initial_state) })
    }

    fn wait_within(&self, patience: Patience) -> bool {
        self.state.wait(patience, |is_set| *is_set)
    }

    pub fn is_set(&self) -> bool {
        self.state.peek(|is_set| *is_set)
    }

    pub fn set(&self) {
        self.state.update(|is_set| *is_set = true);
    }

    pub fn reset(&self) {
        self.state.peek(|is_set| *is_set = false);
    }
}

#[repr(C)]
pub struct CountdownEvent {
    base: Header,
    remaining: Gate<i32>,
    initial_count: i32,
}

class!(CountdownEvent: Header, "System.Threading.CountdownEvent", implements [dyn IDisposable]);
waitable!(CountdownEvent: wait, wait_milliseconds, wait_time_span);

impl CountdownEvent {
    pub fn new(initial_count: i32) -> Ref<Self> {
        fail::non_negative(initial_count, "initialCount");
        Ref::new(Self {
            base: Header::default(),
            remaining: Gate::new(initial_count),
            initial_count,
        })
    }

    fn wait_within(&self, patience: Patience) -> bool {
        self.remaining.wait(patience, |remaining| *remaining == 0)
    }

    pub fn initial_count(&self) -> i32 {
        self.initial_count
    }

    pub fn current_count(&self) -> i32 {
        self.remaining.peek(|remaining| *remaining)
    }

    pub fn is_set(&self) -> bool {
        self.current_count() == 0
    }

    pub fn signal(&self) -> bool {
        match self
            .remaining
            .update(|remaining| std::mem::replace(remaining, (*remaining - 1).max(0)))
        {
            0 => fail::invalid_operation(
                "Invalid attempt made to decrement the event's count below zero.",
            ),
            before => before == 1,
        }
    }

    pub fn add_count(&self) {
        if self.remaining.peek(|remaining| (*remaining > 0).then(|| *remaining += 1)).is_none() {
            fail::invalid_operation("The event is already signaled and cannot be incremented.");
        }
    }
}

#[repr(C)]
pub struct SemaphoreSlim {
    base: Header,
    permits: Guarded<Permits>,
    max_count: i32,
}

struct Permits {
    free: i32,
    /// Each is completed to hand it a permit, unless it has given up.
    queue: std::collections::VecDeque<Ref<Task>>,
}

class!(SemaphoreSlim: Header, "System.Threading.SemaphoreSlim", implements [dyn IDisposable]);
waitable!(SemaphoreSlim: wait, wait_milliseconds, wait_time_span);

impl SemaphoreSlim {
    pub fn new(initial_count: i32) -> Ref<Self> {
        Self::new_with_max_count(initial_count, i32::MAX)
    }

    pub fn new_with_max_count(initial_count: i32, max_count: i32) -> Ref<Self> {
        if !(0..=max_count).contains(&initial_count) {
            let message = "The initialCount argument must be non-negative and less than or equal to the maximumCount.";
            fail::value_out_of_range(message, "initialCount", &initial_count.to_object());
        }
        let permits = Guarded::new(Permits { free: initial_count, queue: Default::default() });
        Ref::new(Self { base: Header::default(), permits, max_count })
    }

    pub fn current_count(&self) -> i32 {
        self.permits.lock().free
    }

    fn wait_within(&self, patience: Patience) -> bool {
        let ticket = self.wait_async();
        ticket.settles_within(patience) || !ticket.try_cancel(CancellationToken::none())
    }

    pub fn wait_async(&self) -> Ref<Task> {
        let mut permits = self.permits.lock();
        if permits.free > 0 {
            permits.free -= 1;
            return Task::completed_task();
        }
        let ticket = Task::promise();
        permits.queue.push_back(ticket.clone());
        ticket
    }

    pub fn wait_async_with_token(&self, cancellation_token: CancellationToken) -> Ref<Task> {
        if cancellation_token.is_cancellation_requested() {
            return Task::from_canceled(cancellation_token);
        }
        let ticket = self.wait_async();
        ticket.cancel_on(cancellation_token);
        ticket
    }

    pub fn wait_with_token(&self, cancellation_token: CancellationToken) {
        let ticket = self.wait_async_with_token(cancellation_token.clone());
        ticket.settles_within(Patience::ENDLESS);
        if ticket.is_canceled() {
            cancellation_token.throw_if_cancellation_requested();
        }
    }

    pub fn wait_async_milliseconds(&self, milliseconds_timeout: i32) -> Ref<TaskOf<bool>> {
        let (ticket, expiry) = (self.wait_async(), Task::delay(milliseconds_timeout));
        run_async(async move {
            Task::when_any(&[ticket.clone(), expiry].into()).awaited().await;
            !ticket.try_cancel(CancellationToken::none())
        })
    }

    pub fn wait_async_time_span(&self, timeout: TimeSpan) -> Ref<TaskOf<bool>> {
        self.wait_async_milliseconds(timeout.total_milliseconds() as i32)
    }

    pub fn release(&self) -> i32 {
        self.release_count(1)
    }

    pub fn release_count(&self, release_count: i32) -> i32 {
        let before = self.current_count();
        if release_count > self.max_count - before {
            throw(SemaphoreFullException::new());
        }
        for _ in 0..release_count {
            while self.next_in_line().is_some_and(|ticket| !ticket.try_succeed_later()) {}
        }
        before
    }

    /// The first waiter. If there is none, a permit becomes free.
    fn next_in_line(&self) -> Option<Ref<Task>> {
        let mut permits = self.permits.lock();
        let next = permits.queue.pop_front();
        permits.free += i32::from(next.is_none());
        next
    }
}
