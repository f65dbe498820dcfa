//! `Mutex`, `ReaderWriterLockSlim` and `Barrier`.

use super::{Gate, Monitor, Patience, SynchronizationLockException};
use crate::prelude::*;

/// Only one without a name, which no other process can see.
#[repr(C)]
#[derive(Default)]
pub struct Mutex {
    base: Header,
    lock: Object,
}

class!(Mutex: Header, "System.Threading.Mutex", implements [dyn IDisposable]);
super::nothing_to_dispose!(Mutex);

impl Mutex {
    pub fn new() -> Ref<Self> {
        Ref::new(Mutex { base: Header::default(), lock: Object::new() })
    }

    pub fn new_with_initially_owned(initially_owned: bool) -> Ref<Self> {
        let mutex = Mutex::new();
        if initially_owned {
            mutex.wait_one();
        }
        mutex
    }

    pub fn wait_one(&self) -> bool {
        self.wait_one_milliseconds(-1)
    }

    pub fn wait_one_milliseconds(&self, milliseconds_timeout: i32) -> bool {
        Monitor::try_enter_milliseconds(&self.lock, milliseconds_timeout)
    }

    pub fn release_mutex(&self) {
        if !Monitor::is_entered(&self.lock) {
            throw(ApplicationException::new_with_message(
                &SynchronizationLockException::new().message(),
            ));
        }
        Monitor::exit(&self.lock);
    }
}

#[repr(C)]
#[derive(Default)]
pub struct ReaderWriterLockSlim {
    base: Header,
    holders: Gate<Holders>,
}

/// Threads, by their numbers.
#[derive(Default)]
struct Holders {
    readers: Vec<u32>,
    writer: Option<u32>,
}

class!(ReaderWriterLockSlim: Header, "System.Threading.ReaderWriterLockSlim", implements [dyn IDisposable]);
super::nothing_to_dispose!(ReaderWriterLockSlim);

exception_class!(pub LockRecursionException: Exception, "System.Threading.LockRecursionException",
    "Exception of type 'System.Threading.LockRecursionException' was thrown.", 0x8013_1500);

impl ReaderWriterLockSlim {
    pub fn new() -> Ref<Self> {
        Ref::new(Self::default())
    }

    pub fn is_read_lock_held(&self) -> bool {
        self.holders.peek(|holders| holders.readers.contains(&thread_id()))
    }

    pub fn is_write_lock_held(&self) -> bool {
        self.holders.peek(|holders| holders.writer == Some(thread_id()))
    }

    pub fn current_read_count(&self) -> i32 {
        self.holders.peek(|holders| holders.readers.len() as i32)
    }

    fn enter(&self, take: fn(&mut Holders) -> Option<()>) {
        if self.is_read_lock_held() || self.is_write_lock_held() {
            let message = s!("Recursive lock acquisitions not allowed in this mode.");
            throw(LockRecursionException::new_with_message(message));
        }
        self.holders.wait(Patience::ENDLESS, |holders| take(holders).is_some());
    }

    pub fn enter_read_lock(&self) {
        self.enter(|holders| holders.writer.is_none().then(|| holders.readers.push(thread_id())));
    }

    pub fn enter_write_lock(&self) {
        self.enter(|holders| {
            let is_free = holders.writer.is_none() && holders.readers.is_empty();
            is_free.then(|| holders.writer = Some(thread_id()))
        });
    }

    pub fn exit_read_lock(&self) {
        require_held(self.is_read_lock_held(), "read");
        self.holders.update(|holders| holders.readers.retain(|&reader| reader != thread_id()));
    }

    pub fn exit_write_lock(&self) {
        require_held(self.is_write_lock_held(), "write");
        self.holders.update(|holders| holders.writer = None);
    }
}

fn require_held(is_held: bool, mode: &str) {
    if !is_held {
        let message = format!("The {mode} lock is being released without being held.");
        throw(SynchronizationLockException::new_with_message(&message.into()));
    }
}

#[repr(C)]
pub struct Barrier {
    base: Header,
    participants: i32,
    after_phase: Ref<Action1<Ref<Barrier>>>,
    phase: Gate<Phase>,
}

#[derive(Default)]
struct Phase {
    number: i64,
    arrived: i32,
}

class!(Barrier: Header, "System.Threading.Barrier", implements [dyn IDisposable]);
super::nothing_to_dispose!(Barrier);

impl Barrier {
    pub fn new(participant_count: i32) -> Ref<Self> {
        Barrier::new_with_post_phase_action(participant_count, &Ref::NOTHING)
    }

    pub fn new_with_post_phase_action(
        participant_count: i32,
        post_phase_action: &Ref<Action1<Ref<Barrier>>>,
    ) -> Ref<Self> {
        let participants = fail::non_negative(participant_count, "participantCount") as i32;
        Ref::new(Barrier {
            base: Header::default(),
            participants,
            after_phase: post_phase_action.clone(),
            phase: Gate::default(),
        })
    }

    pub fn participant_count(&self) -> i32 {
        self.participants
    }

    pub fn current_phase_number(&self) -> i64 {
        self.phase.peek(|phase| phase.number)
    }

    pub fn signal_and_wait(&self) {
        let (number, arrived) = self.phase.peek(|phase| {
            phase.arrived += 1;
            (phase.number, phase.arrived)
        });
        if arrived < self.participants {
            self.phase.wait(Patience::ENDLESS, |phase| phase.number != number);
            return;
        }
        let outcome =
            protect(|| Ref::target(&self.after_phase).map(|action| action.invoke(self.me())));
        self.phase.update(|phase| *phase = Phase { number: number + 1, arrived: 0 });
        outcome.resume();
    }
}
