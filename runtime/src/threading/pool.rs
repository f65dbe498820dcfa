//! The thread pool. It keeps as many workers running as there are processors, and adds one
//! whenever a worker blocks, so that jobs which wait for other jobs cannot starve it.

use std::cell::Cell;
use std::collections::VecDeque;
use std::sync::LazyLock;

use super::thread::spawn;
use super::{Gate, Patience};
use crate::control::run_or_abort;
use crate::prelude::*;

const MAX_WORKERS: usize = 1024;

pub(crate) type Job = Box<dyn FnOnce() + Send>;

struct Pool {
    jobs: VecDeque<Job>,
    workers: usize,
    idle: usize,
    blocked: usize,
}

static POOL: Gate<Pool> =
    Gate::new(Pool { jobs: VecDeque::new(), workers: 0, idle: 0, blocked: 0 });

static PARALLELISM: LazyLock<usize> =
    LazyLock::new(|| std::thread::available_parallelism().map_or(2, |count| count.get().max(2)));

thread_local!(static IS_WORKER: Cell<bool> = const { Cell::new(false) });

pub(super) fn is_worker() -> bool {
    IS_WORKER.get()
}

/// How many jobs are worth running at once.
pub(crate) fn parallelism() -> usize {
    *PARALLELISM
}

/// An exception that escapes the job ends the process.
pub(crate) fn queue_job(job: Job) {
    POOL.update(|pool| pool.jobs.push_back(job));
    grow();
}

/// Runs something that waits, with another worker standing in if this thread is one.
pub(super) fn blocking<R>(wait: impl FnOnce() -> R) -> R {
    if !is_worker() {
        return wait();
    }
    POOL.peek(|pool| pool.blocked += 1);
    grow();
    let result = wait();
    POOL.peek(|pool| pool.blocked -= 1);
    result
}

fn grow() {
    let is_short = POOL.peek(|pool| {
        let has_room = pool.workers - pool.blocked < parallelism() && pool.workers < MAX_WORKERS;
        let is_short = has_room && pool.jobs.len() > pool.idle;
        pool.workers += usize::from(is_short);
        pool.idle += usize::from(is_short);
        is_short
    });
    if is_short {
        spawn(work);
    }
}

fn work() {
    IS_WORKER.set(true);
    loop {
        let mut next = None;
        POOL.sleep(Patience::ENDLESS, |pool| {
            next = pool.jobs.pop_front();
            pool.idle -= usize::from(next.is_some());
            next.is_some()
        });
        if let Some(job) = next {
            run_or_abort(job);
            POOL.peek(|pool| pool.idle += 1);
        }
    }
}

delegate!(pub WaitCallback(state: &Object), "System.Threading.WaitCallback");

pub struct ThreadPool;

impl ThreadPool {
    pub fn queue_user_work_item(call_back: &Ref<WaitCallback>) -> bool {
        ThreadPool::queue_user_work_item_with_state(call_back, &Object::Nothing)
    }

    pub fn queue_user_work_item_with_state(call_back: &Ref<WaitCallback>, state: &Object) -> bool {
        let callback: Ref<WaitCallback> = fail::required(call_back, "callBack").me();
        let state = state.clone();
        queue_job(Box::new(move || callback.invoke(&state)));
        true
    }
}
