//! `Parallel`. The caller and some tasks of the pool take the iterations in batches, in order.

use std::sync::Arc;
use std::sync::atomic::{AtomicI64, Ordering};

use super::Task;
use crate::collections::gather;
use crate::control::{catch, protect};
use crate::prelude::*;
use crate::threading::{CancellationToken, parallelism};

/// More batches than workers even out iterations of unequal cost.
const BATCHES_PER_WORKER: i64 = 16;

#[repr(C)]
pub struct ParallelOptions {
    base: Header,
    max_degree: Var<i32>,
    token: Var<CancellationToken>,
}

class!(ParallelOptions: Header, "System.Threading.Tasks.ParallelOptions");

impl ParallelOptions {
    pub fn new() -> Ref<Self> {
        Ref::new(Self { base: Header::default(), max_degree: Var::new(-1), token: Var::default() })
    }

    pub fn max_degree_of_parallelism(&self) -> i32 {
        self.max_degree.get()
    }

    pub fn set_max_degree_of_parallelism(&self, value: i32) {
        if value == 0 || value < -1 {
            fail::argument_out_of_range("", "MaxDegreeOfParallelism");
        }
        self.max_degree.set(value);
    }

    pub fn cancellation_token(&self) -> CancellationToken {
        self.token.get()
    }

    pub fn set_cancellation_token(&self, value: CancellationToken) {
        self.token.set(value);
    }
}

#[derive(Clone, Default)]
pub struct ParallelLoopResult {
    is_completed: bool,
    lowest_break: Option<i64>,
}

structure!(ParallelLoopResult, "System.Threading.Tasks.ParallelLoopResult",
    ParallelLoopResultVar { is_completed: bool, lowest_break: Option<i64> }, ParallelLoopResultBox);

impl Structure for ParallelLoopResult {}

impl ParallelLoopResult {
    pub fn is_completed(&self) -> bool {
        self.is_completed
    }

    pub fn lowest_break_iteration(&self) -> Option<i64> {
        self.lowest_break
    }
}

/// What the workers of one loop share.
#[derive(Default)]
struct Progress {
    next: AtomicI64,
    lowest_break: Var<Option<i64>>,
    is_stopped: Var<bool>,
    failures: Guarded<Vec<Ref<Exception>>>,
    has_failed: Var<bool>,
    token: CancellationToken,
}

/// One worker's view of the loop.
#[repr(C)]
pub struct ParallelLoopState {
    base: Header,
    progress: Arc<Progress>,
    index: Var<i64>,
}

class!(ParallelLoopState: Header, "System.Threading.Tasks.ParallelLoopState");

impl ParallelLoopState {
    /// `Break`.
    pub fn break_loop(&self) {
        let index = self.index.get();
        self.progress
            .lowest_break
            .exchange(|lowest| Some(lowest.map_or(index, |lowest| lowest.min(index))));
    }

    pub fn stop(&self) {
        self.progress.is_stopped.set(true);
    }

    pub fn is_stopped(&self) -> bool {
        self.progress.is_stopped.get()
    }

    pub fn is_exceptional(&self) -> bool {
        self.progress.has_failed.get()
    }

    pub fn lowest_break_iteration(&self) -> Option<i64> {
        self.progress.lowest_break.get()
    }

    pub fn should_exit_current_iteration(&self) -> bool {
        self.is_stopped()
            || self.is_exceptional()
            || self.progress.token.is_cancellation_requested()
            || self.lowest_break_iteration().is_some_and(|lowest| lowest < self.index.get())
    }
}

type State = Ref<ParallelLoopState>;
type Step = Box<dyn Fn(i64, &State) + Send + Sync>;

fn run_loop(from: i64, to: i64, options: &Ref<ParallelOptions>, step: Step) -> ParallelLoopResult {
    let options = fail::required(options, "parallelOptions");
    let workers =
        usize::try_from(options.max_degree.get()).unwrap_or(usize::MAX).min(parallelism());
    let batch = (to.saturating_sub(from) / (workers as i64 * BATCHES_PER_WORKER)).max(1);
    let progress =
        Arc::new(Progress { next: from.into(), token: options.token.get(), ..Progress::default() });
    let shared = progress.clone();
    let worker = Action0::new(move || work(&shared, to, batch, &step));
    let helpers: Array<_> = (1..workers).map(|_| Task::run(&worker)).collect();
    worker.invoke();
    Task::wait_all(&helpers);

    let failures = progress.failures.lock().clone();
    if failures.iter().all(Ref::is_instance::<crate::threading::OperationCanceledException>) {
        progress.token.throw_if_cancellation_requested();
    }
    if !failures.is_empty() {
        throw(AggregateException::of(failures));
    }
    let lowest_break = progress.lowest_break.get();
    ParallelLoopResult {
        is_completed: lowest_break.is_none() && !progress.is_stopped.get(),
        lowest_break,
    }
}

fn work(progress: &Arc<Progress>, end: i64, batch: i64, step: &Step) {
    let state = ParallelLoopState {
        base: Header::default(),
        progress: progress.clone(),
        index: Var::default(),
    };
    let state = Ref::new(state);
    let starts = std::iter::repeat_with(|| progress.next.fetch_add(batch, Ordering::Relaxed));
    let indices =
        starts.take_while(|&start| start < end).flat_map(|start| start..end.min(start + batch));
    let outcome = catch(|| {
        for index in indices {
            state.index.set(index);
            if state.should_exit_current_iteration() {
                break;
            }
            step(index, &state);
        }
    });
    if let Err(thrown) = outcome {
        progress.has_failed.set(true);
        progress.failures.lock().push(thrown.into());
    }
}

fn owned<D: Class>(body: &Ref<D>) -> Ref<D> {
    fail::required(body, "body").me()
}

/// Runs a loop in which each worker hands a value of its own from one iteration to the next.
fn with_locals<T: Value, L: Value>(
    local_init: &Ref<Func0<L>>,
    body: &Ref<Func3<T, State, L, L>>,
    local_finally: &Ref<Action1<L>>,
    run: impl FnOnce(&Ref<Action2<T, State>>) -> ParallelLoopResult,
) -> ParallelLoopResult {
    let (local_init, body) = (owned(local_init), owned(body));
    let locals = Arc::new(Guarded::new(Vec::<(State, Captured<L>)>::new()));
    let shared = locals.clone();
    let outcome = protect(|| {
        run(&Action2::new(move |item, state: State| {
            let own =
                shared.lock().iter().find(|(worker, _)| worker.is(&state)).map(|it| it.1.clone());
            let local = own.unwrap_or_else(|| {
                let local = Captured::new(local_init.invoke());
                shared.lock().push((state.clone(), local.clone()));
                local
            });
            local.set(body.invoke(item, state, local.get()));
        }))
    });
    let locals = std::mem::take(&mut *locals.lock());
    locals.into_iter().for_each(|(_, local)| local_finally.invoke(local.get()));
    outcome.resume()
}

pub struct Parallel;

impl Parallel {
    /// `For`.
    pub fn for_range(
        from_inclusive: i32,
        to_exclusive: i32,
        body: &Ref<Action1<i32>>,
    ) -> ParallelLoopResult {
        Parallel::for_range_with(from_inclusive, to_exclusive, &ParallelOptions::new(), body)
    }

    pub fn for_range_with(
        from_inclusive: i32,
        to_exclusive: i32,
        parallel_options: &Ref<ParallelOptions>,
        body: &Ref<Action1<i32>>,
    ) -> ParallelLoopResult {
        let body = owned(body);
        run_loop(
            from_inclusive.into(),
            to_exclusive.into(),
            parallel_options,
            Box::new(move |index, _| body.invoke(index as i32)),
        )
    }

    pub fn for_range_i64(
        from_inclusive: i64,
        to_exclusive: i64,
        body: &Ref<Action1<i64>>,
    ) -> ParallelLoopResult {
        let body = owned(body);
        run_loop(
            from_inclusive,
            to_exclusive,
            &ParallelOptions::new(),
            Box::new(move |index, _| body.invoke(index)),
        )
    }

    pub fn for_range_state(
        from_inclusive: i32,
        to_exclusive: i32,
        body: &Ref<Action2<i32, Ref<ParallelLoopState>>>,
    ) -> ParallelLoopResult {
        Parallel::for_range_state_with(from_inclusive, to_exclusive, &ParallelOptions::new(), body)
    }

    pub fn for_range_state_with(
        from_inclusive: i32,
        to_exclusive: i32,
        parallel_options: &Ref<ParallelOptions>,
        body: &Ref<Action2<i32, Ref<ParallelLoopState>>>,
    ) -> ParallelLoopResult {
        let body = owned(body);
        run_loop(
            from_inclusive.into(),
            to_exclusive.into(),
            parallel_options,
            Box::new(move |index, state| body.invoke(index as i32, state.clone())),
        )
    }

    pub fn for_each<T: Value>(
        source: &Ref<dyn IEnumerable<T>>,
        body: &Ref<Action1<T>>,
    ) -> ParallelLoopResult {
        Parallel::for_each_with(source, &ParallelOptions::new(), body)
    }

    pub fn for_each_with<T: Value>(
        source: &Ref<dyn IEnumerable<T>>,
        parallel_options: &Ref<ParallelOptions>,
        body: &Ref<Action1<T>>,
    ) -> ParallelLoopResult {
        let body = owned(body);
        Parallel::for_each_state_with(
            source,
            parallel_options,
            &Action2::new(move |item, _| body.invoke(item)),
        )
    }

    pub fn for_each_state<T: Value>(
        source: &Ref<dyn IEnumerable<T>>,
        body: &Ref<Action2<T, Ref<ParallelLoopState>>>,
    ) -> ParallelLoopResult {
        Parallel::for_each_state_with(source, &ParallelOptions::new(), body)
    }

    pub fn for_each_state_with<T: Value>(
        source: &Ref<dyn IEnumerable<T>>,
        parallel_options: &Ref<ParallelOptions>,
        body: &Ref<Action2<T, Ref<ParallelLoopState>>>,
    ) -> ParallelLoopResult {
        let (items, body) = (gather(source, "source"), owned(body));
        let count = items.len() as i64;
        run_loop(
            0,
            count,
            parallel_options,
            Box::new(move |index, state| body.invoke(items[index as usize].clone(), state.clone())),
        )
    }

    pub fn for_range_local<L: Value>(
        from_inclusive: i32,
        to_exclusive: i32,
        local_init: &Ref<Func0<L>>,
        body: &Ref<Func3<i32, State, L, L>>,
        local_finally: &Ref<Action1<L>>,
    ) -> ParallelLoopResult {
        Parallel::for_range_local_with(
            from_inclusive,
            to_exclusive,
            &ParallelOptions::new(),
            local_init,
            body,
            local_finally,
        )
    }

    pub fn for_range_local_with<L: Value>(
        from_inclusive: i32,
        to_exclusive: i32,
        options: &Ref<ParallelOptions>,
        local_init: &Ref<Func0<L>>,
        body: &Ref<Func3<i32, State, L, L>>,
        local_finally: &Ref<Action1<L>>,
    ) -> ParallelLoopResult {
        with_locals(local_init, body, local_finally, |step| {
            Parallel::for_range_state_with(from_inclusive, to_exclusive, options, step)
        })
    }

    pub fn for_each_local<T: Value, L: Value>(
        source: &Ref<dyn IEnumerable<T>>,
        local_init: &Ref<Func0<L>>,
        body: &Ref<Func3<T, State, L, L>>,
        local_finally: &Ref<Action1<L>>,
    ) -> ParallelLoopResult {
        with_locals(local_init, body, local_finally, |step| Parallel::for_each_state(source, step))
    }

    pub fn invoke(actions: &Array<Ref<Action0>>) {
        Task::wait_all(&actions.iter().map(|action| Task::run(&action)).collect());
    }
}
