//! Jobs that are due later, and `Timer`. One thread watches the clock and hands them to the pool.

use std::collections::BTreeMap;
use std::sync::Once;
use std::time::Instant;

use super::thread::spawn;
use super::{Gate, Interlocked, Job, Patience, queue_job};
use crate::prelude::*;
use crate::time::TimeSpan;

struct Agenda {
    /// By their time, and then in the order of scheduling.
    jobs: BTreeMap<(Instant, u64), Job>,
    scheduled: u64,
}

static AGENDA: Gate<Agenda> = Gate::new(Agenda { jobs: BTreeMap::new(), scheduled: 0 });

/// Queues `job` after `delay`, which may be never.
pub(crate) fn schedule(delay: Patience, job: Job) {
    static WATCHER: Once = Once::new();
    let Some(due) = delay.0.and_then(|delay| Instant::now().checked_add(delay)) else { return };
    crate::console::flush();
    WATCHER.call_once(|| spawn(watch));
    AGENDA.update(|agenda| {
        agenda.scheduled += 1;
        agenda.jobs.insert((due, agenda.scheduled), job);
    });
}

fn watch() {
    let earliest = |agenda: &mut Agenda| agenda.jobs.first_key_value().map(|(&(due, _), _)| due);
    loop {
        let next = AGENDA.peek(earliest);
        let patience = Patience(next.map(|due| due.saturating_duration_since(Instant::now())));
        let has_changed = AGENDA.sleep(patience, |agenda| earliest(agenda) != next);
        if !has_changed && let Some((_, job)) = AGENDA.peek(|agenda| agenda.jobs.pop_first()) {
            queue_job(job);
        }
    }
}

delegate!(pub TimerCallback(state: &Object), "System.Threading.TimerCallback");

#[repr(C)]
pub struct Timer {
    base: Header,
    callback: Ref<TimerCallback>,
    state: Object,
    /// Counts the changes, each of which cancels what was scheduled before it.
    setting: Var<i64>,
}

class!(Timer: Header, "System.Threading.Timer", implements [dyn IDisposable]);

impl Timer {
    pub fn new(
        callback: &Ref<TimerCallback>,
        state: &Object,
        due_time: i32,
        period: i32,
    ) -> Ref<Self> {
        let callback = fail::required(callback, "callback").me();
        let timer = Ref::new(Timer {
            base: Header::default(),
            callback,
            state: state.clone(),
            setting: Var::default(),
        });
        timer.change(due_time, period);
        timer
    }

    pub fn new_time_span(
        callback: &Ref<TimerCallback>,
        state: &Object,
        due_time: TimeSpan,
        period: TimeSpan,
    ) -> Ref<Self> {
        let timer = Timer::new(callback, state, -1, -1);
        timer.change_time_span(due_time, period);
        timer
    }

    pub fn change(&self, due_time: i32, period: i32) -> bool {
        self.arm(Interlocked::increment_i64(&self.setting), due_time.into(), period.into());
        true
    }

    pub fn change_time_span(&self, due_time: TimeSpan, period: TimeSpan) -> bool {
        self.arm(Interlocked::increment_i64(&self.setting), due_time.into(), period.into());
        true
    }

    /// A period of zero means no repetition.
    fn arm(&self, setting: i64, delay: Patience, period: Patience) {
        let (this, period) =
            (self.me::<Self>(), Patience(period.0.filter(|period| !period.is_zero())));
        let fire = move || {
            if this.setting.get() == setting {
                this.arm(setting, period, period);
                this.callback.invoke(&this.state);
            }
        };
        schedule(delay, Box::new(fire));
    }

    pub fn dispose(&self) {
        self.change(-1, -1);
    }
}

impl IDisposable for Timer {
    fn dispose(&self) {
        Timer::dispose(self);
    }
}
