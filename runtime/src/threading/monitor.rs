//! `Monitor`, which `SyncLock` uses. An object has a record here only while it is locked or waited on.

use std::collections::VecDeque;

use super::{Gate, Patience};
use crate::prelude::*;
use crate::time::TimeSpan;

exception_class!(pub SynchronizationLockException: SystemException,
    "System.Threading.SynchronizationLockException",
    "Object synchronization method was called from an unsynchronized block of code.", 0x8013_1518);

#[derive(Default)]
struct Record {
    key: usize,
    /// Keeps the address from being reused.
    _object: Object,
    owner: u32,
    /// How often the owner has entered. At zero there is no owner.
    depth: usize,
    /// The threads in `Wait` that have not been pulsed.
    waiting: VecDeque<u32>,
}

/// There are seldom more than one or two behind a gate.
type Records = Vec<Record>;

fn place_of(records: &Records, key: usize) -> Option<usize> {
    records.iter().position(|record| record.key == key)
}

/// The gate of an object's record, and its key there.
fn locate(obj: &Object) -> (&'static Gate<Records>, usize) {
    static SHARDS: [Gate<Records>; 31] = [const { Gate::new(Vec::new()) }; 31];
    if obj.is_nothing() {
        fail::argument_null("");
    }
    let address = obj.header().map_or(0, |header| std::ptr::from_ref(header).addr());
    (&SHARDS[address / 16 % SHARDS.len()], address)
}

fn acquire(obj: &Object, patience: Patience, depth: usize) -> bool {
    let ((gate, key), me) = (locate(obj), thread_id());
    gate.wait(patience, |records| {
        let record = match place_of(records, key) {
            Some(place) => &mut records[place],
            None => records.push_mut(Record { key, _object: obj.clone(), ..Record::default() }),
        };
        let is_free = record.depth == 0 || record.owner == me;
        if is_free {
            (record.owner, record.depth) = (me, record.depth + depth);
        }
        is_free
    })
}

/// Changes the record of an object that this thread has locked.
fn as_owner<R>(obj: &Object, action: impl FnOnce(&mut Record) -> R) -> R {
    let (gate, key) = locate(obj);
    let result = gate.update(|records| {
        let place = place_of(records, key).filter(|&place| records[place].is_mine())?;
        let record = &mut records[place];
        let result = action(record);
        if record.depth == 0 && record.waiting.is_empty() {
            records.swap_remove(place);
        }
        Some(result)
    });
    result.unwrap_or_else(|| throw(SynchronizationLockException::new()))
}

impl Record {
    fn is_mine(&self) -> bool {
        self.depth > 0 && self.owner == thread_id()
    }
}

pub struct Monitor;

impl Monitor {
    pub fn enter(obj: &Object) {
        acquire(obj, Patience::ENDLESS, 1);
    }

    pub fn enter_with_lock_taken(obj: &Object, lock_taken: &Var<bool>) {
        lock_taken.set(acquire(obj, Patience::ENDLESS, 1));
    }

    pub fn try_enter(obj: &Object) -> bool {
        Monitor::try_enter_milliseconds(obj, 0)
    }

    pub fn try_enter_milliseconds(obj: &Object, milliseconds_timeout: i32) -> bool {
        acquire(obj, milliseconds_timeout.into(), 1)
    }

    pub fn try_enter_time_span(obj: &Object, timeout: TimeSpan) -> bool {
        acquire(obj, timeout.into(), 1)
    }

    pub fn try_enter_with_lock_taken(obj: &Object, lock_taken: &Var<bool>) {
        lock_taken.set(Monitor::try_enter(obj));
    }

    pub fn try_enter_milliseconds_with_lock_taken(
        obj: &Object,
        milliseconds_timeout: i32,
        lock_taken: &Var<bool>,
    ) {
        lock_taken.set(Monitor::try_enter_milliseconds(obj, milliseconds_timeout));
    }

    pub fn exit(obj: &Object) {
        as_owner(obj, |record| record.depth -= 1);
    }

    pub fn is_entered(obj: &Object) -> bool {
        let (gate, key) = locate(obj);
        gate.peek(|records| place_of(records, key).is_some_and(|place| records[place].is_mine()))
    }

    pub fn pulse(obj: &Object) {
        as_owner(obj, |record| record.waiting.pop_front());
    }

    pub fn pulse_all(obj: &Object) {
        as_owner(obj, |record| record.waiting.clear());
    }

    pub fn wait(obj: &Object) -> bool {
        wait_for_pulse(obj, Patience::ENDLESS)
    }

    pub fn wait_milliseconds(obj: &Object, milliseconds_timeout: i32) -> bool {
        wait_for_pulse(obj, milliseconds_timeout.into())
    }

    pub fn wait_time_span(obj: &Object, timeout: TimeSpan) -> bool {
        wait_for_pulse(obj, timeout.into())
    }
}

fn wait_for_pulse(obj: &Object, patience: Patience) -> bool {
    let ((gate, key), me) = (locate(obj), thread_id());
    let depth = as_owner(obj, |record| {
        record.waiting.push_back(me);
        std::mem::take(&mut record.depth)
    });
    let was_pulsed = gate.wait(patience, |records| {
        place_of(records, key).is_none_or(|place| !records[place].waiting.contains(&me))
    });
    acquire(obj, Patience::ENDLESS, depth);
    as_owner(obj, |record| record.waiting.retain(|&thread| thread != me));
    was_pulsed
}
