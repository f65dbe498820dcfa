//! `Thread`.

use std::cell::RefCell;
use std::sync::atomic::{AtomicI32, Ordering};

use super::{Gate, Patience};
use crate::control::run_or_abort;
use crate::prelude::*;
use crate::text::CultureInfo;
use crate::time::TimeSpan;

/// Enough for any recursion that .NET survives on a thread. Only touched pages take memory.
const STACK_SIZE: usize = 64 << 20;

delegate!(pub ThreadStart(), "System.Threading.ThreadStart");
delegate!(pub ParameterizedThreadStart(obj: &Object), "System.Threading.ParameterizedThreadStart");

exception_class!(pub ThreadStateException: SystemException, "System.Threading.ThreadStateException",
    "Thread was in an invalid state for the operation being executed.", 0x8013_1520);

enumeration! {
    pub struct ThreadPriority(i32): "System.Threading.ThreadPriority" {
        LOWEST = 0 => "Lowest",
        BELOW_NORMAL = 1 => "BelowNormal",
        NORMAL = 2 => "Normal",
        ABOVE_NORMAL = 3 => "AboveNormal",
        HIGHEST = 4 => "Highest",
    }
}

/// The class of the constant `Infinite`.
pub struct Timeout;

impl Timeout {
    pub fn infinite_time_span() -> TimeSpan {
        TimeSpan::from_ticks(-10_000)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Life {
    Unstarted,
    Running,
    Stopped,
}

#[repr(C)]
pub struct Thread {
    base: Header,
    id: i32,
    /// A `ThreadStart` or a `ParameterizedThreadStart`, until the thread starts.
    body: Var<Handle>,
    name: Var<Str>,
    priority: Var<ThreadPriority>,
    is_background: Var<bool>,
    life: Gate<Life>,
}

class!(Thread: Header, "System.Threading.Thread");

thread_local!(static CURRENT: RefCell<Ref<Thread>> = RefCell::default());

/// The threads that `Start` has started and that still run.
static STARTED: Gate<Vec<Ref<Thread>>> = Gate::new(Vec::new());

/// Waits until only background threads are left, as a program does at the end of `Main`.
pub fn join_foreground_threads() {
    STARTED.wait(Patience::ENDLESS, |threads| threads.iter().all(|thread| thread.is_background()));
}

/// Starts a thread of the operating system.
pub(super) fn spawn(body: impl FnOnce() + Send + 'static) {
    if cfg!(vb_single_threaded) {
        fail::not_supported("This program was built to run on one thread.");
    }
    // The thread that starts the first other one is the main one.
    Thread::current_thread();
    if std::thread::Builder::new().stack_size(STACK_SIZE).spawn(body).is_err() {
        throw(OutOfMemoryException::new());
    }
}

impl Thread {
    pub fn new(start: &Ref<ThreadStart>) -> Ref<Self> {
        Thread::unstarted(start)
    }

    pub fn new_parameterized(start: &Ref<ParameterizedThreadStart>) -> Ref<Self> {
        Thread::unstarted(start)
    }

    /// Every thread has a stack larger than programs ask for.
    pub fn new_with_stack(start: &Ref<ThreadStart>, _max_stack_size: i32) -> Ref<Self> {
        Thread::new(start)
    }

    pub fn new_parameterized_with_stack(
        start: &Ref<ParameterizedThreadStart>,
        _max_stack_size: i32,
    ) -> Ref<Self> {
        Thread::new_parameterized(start)
    }

    fn unstarted<D: Class>(start: &Ref<D>) -> Ref<Self> {
        Thread::current_thread();
        Thread::create(fail::required(start, "start").me(), Life::Unstarted)
    }

    fn create(body: Handle, life: Life) -> Ref<Self> {
        static NEXT_ID: AtomicI32 = AtomicI32::new(1);
        Ref::new(Thread {
            base: Header::default(),
            id: NEXT_ID.fetch_add(1, Ordering::Relaxed),
            body: Var::new(body),
            name: Var::default(),
            priority: Var::new(ThreadPriority::NORMAL),
            is_background: Var::new(super::pool::is_worker()),
            life: Gate::new(life),
        })
    }

    pub fn current_thread() -> Ref<Thread> {
        CURRENT.with_borrow_mut(|current| {
            if current.is_nothing() {
                *current = Thread::create(Ref::NOTHING, Life::Running);
            }
            current.clone()
        })
    }

    pub fn start(&self) {
        self.start_with_parameter(&Object::Nothing);
    }

    pub fn start_with_parameter(&self, parameter: &Object) {
        let begin = |life: &mut Life| (*life == Life::Unstarted).then(|| *life = Life::Running);
        if self.life.peek(begin).is_none() {
            let message = s!("Thread is running or terminated; it cannot restart.");
            throw(ThreadStateException::new_with_message(message));
        }
        let (this, parameter) = (self.me::<Self>(), parameter.clone());
        STARTED.peek(|threads| threads.push(this.clone()));
        spawn(move || this.run(&parameter));
    }

    fn run(&self, parameter: &Object) {
        CURRENT.set(self.me());
        let body = self.body.exchange(|_| Ref::NOTHING);
        run_or_abort(|| match body.try_view::<ThreadStart>() {
            Some(start) => start.invoke(),
            None => body.view::<ParameterizedThreadStart>().invoke(parameter),
        });
        self.life.update(|life| *life = Life::Stopped);
        STARTED.update(|threads| threads.retain(|thread| thread.id != self.id));
    }

    pub fn join(&self) {
        self.join_within(Patience::ENDLESS);
    }

    pub fn join_milliseconds(&self, milliseconds_timeout: i32) -> bool {
        self.join_within(milliseconds_timeout.into())
    }

    pub fn join_time_span(&self, timeout: TimeSpan) -> bool {
        self.join_within(timeout.into())
    }

    fn join_within(&self, patience: Patience) -> bool {
        if self.life.peek(|life| *life == Life::Unstarted) {
            throw(ThreadStateException::new_with_message(s!("Thread has not been started.")));
        }
        self.life.wait(patience, |life| *life == Life::Stopped)
    }

    pub fn sleep(milliseconds_timeout: i32) {
        pause(milliseconds_timeout.into());
    }

    pub fn sleep_time_span(timeout: TimeSpan) {
        pause(timeout.into());
    }

    /// `Yield`.
    pub fn yield_now() -> bool {
        std::thread::yield_now();
        true
    }

    pub fn spin_wait(iterations: i32) {
        (0..iterations).for_each(|_| std::hint::spin_loop());
    }

    pub fn memory_barrier() {
        super::Interlocked::memory_barrier();
    }

    pub fn managed_thread_id(&self) -> i32 {
        self.id
    }

    pub fn is_alive(&self) -> bool {
        self.life.peek(|life| *life == Life::Running)
    }

    pub fn is_background(&self) -> bool {
        self.is_background.get()
    }

    pub fn set_is_background(&self, value: bool) {
        STARTED.update(|_| self.is_background.set(value));
    }

    pub fn name(&self) -> Str {
        self.name.get()
    }

    pub fn set_name(&self, value: &Str) {
        self.name.set(value.clone());
    }

    /// That of the calling thread, as are the other cultures.
    pub fn current_culture(&self) -> Ref<CultureInfo> {
        CultureInfo::current_culture()
    }

    pub fn set_current_culture(&self, value: &Ref<CultureInfo>) {
        CultureInfo::set_current_culture(value);
    }

    pub fn current_ui_culture(&self) -> Ref<CultureInfo> {
        CultureInfo::current_ui_culture()
    }

    pub fn set_current_ui_culture(&self, value: &Ref<CultureInfo>) {
        CultureInfo::set_current_ui_culture(value);
    }

    /// It is only remembered, as on Linux.
    pub fn priority(&self) -> ThreadPriority {
        self.priority.get()
    }

    pub fn set_priority(&self, value: ThreadPriority) {
        self.priority.set(value);
    }
}

fn pause(patience: Patience) {
    crate::console::flush();
    std::thread::yield_now();
    Gate::new(()).wait(patience, |()| false);
}
