//! Jobs that are due later. One thread watches the clock and hands them to the pool.

use std::collections::BTreeMap;
use std::sync::Once;
use std::time::Instant;

use super::thread::spawn;
use super::{Gate, Job, Patience, queue_job};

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
