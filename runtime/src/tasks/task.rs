//! A task's state: how it ends, who waits for that, and what runs afterwards.

use std::sync::atomic::{AtomicI32, Ordering};

use super::TaskCreationOptions;
use crate::prelude::*;
use crate::threading::{
    CancellationToken, Gate, Job, OperationCanceledException, Patience, queue_job,
};
use crate::time::TimeSpan;

enumeration! {
    pub struct TaskStatus(i32): "System.Threading.Tasks.TaskStatus" {
        CREATED = 0 => "Created",
        WAITING_FOR_ACTIVATION = 1 => "WaitingForActivation",
        WAITING_TO_RUN = 2 => "WaitingToRun",
        RUNNING = 3 => "Running",
        WAITING_FOR_CHILDREN_TO_COMPLETE = 4 => "WaitingForChildrenToComplete",
        RAN_TO_COMPLETION = 5 => "RanToCompletion",
        CANCELED = 6 => "Canceled",
        FAULTED = 7 => "Faulted",
    }
}

exception_class!(pub TaskCanceledException: OperationCanceledException,
    "System.Threading.Tasks.TaskCanceledException", "A task was canceled.", 0x8013_153B);

#[repr(C)]
#[derive(Default)]
pub struct Task {
    base: Header,
    state: Gate<State>,
    id: std::sync::OnceLock<i32>,
    pub(super) async_state: Var<Object>,
    pub(super) creation_options: Var<TaskCreationOptions>,
}

#[derive(Default)]
struct State {
    status: TaskStatus,
    /// Why the task was faulted or canceled.
    causes: Vec<Ref<Exception>>,
    continuations: Vec<Job>,
    /// What `Start` runs.
    body: Option<Body>,
}

pub(super) type Body = Box<dyn FnOnce(&Task) + Send>;

class!(Task: Header, "System.Threading.Tasks.Task", implements [dyn IDisposable]);

impl State {
    fn is_settled(&self) -> bool {
        self.status >= TaskStatus::RAN_TO_COMPLETION
    }
}

impl Task {
    /// A task that something else will end.
    pub(crate) fn promise() -> Ref<Task> {
        let task = Ref::new(Task::default());
        task.advance(TaskStatus::WAITING_FOR_ACTIVATION);
        task
    }

    /// Moves on to a later status, unless the task is past it.
    pub(super) fn advance(&self, status: TaskStatus) -> bool {
        self.state.peek(|state| (state.status < status).then(|| state.status = status).is_some())
    }

    pub(super) fn swap_body(&self, body: Option<Body>) -> Option<Body> {
        self.state.peek(|state| std::mem::replace(&mut state.body, body))
    }

    /// Ends the task unless it has ended, and gives what is to run now. `store` sets the result.
    fn conclude(
        &self,
        status: TaskStatus,
        causes: Vec<Ref<Exception>>,
        store: impl FnOnce(),
    ) -> Option<Vec<Job>> {
        self.state.update(|state| {
            if state.is_settled() {
                return None;
            }
            store();
            (state.status, state.causes) = (status, causes);
            Some(std::mem::take(&mut state.continuations))
        })
    }

    pub(super) fn try_end(&self, status: TaskStatus, causes: Vec<Ref<Exception>>) -> bool {
        self.run_all(self.conclude(status, causes, || ()))
    }

    fn run_all(&self, continuations: Option<Vec<Job>>) -> bool {
        let later = TaskCreationOptions::RUN_CONTINUATIONS_ASYNCHRONOUSLY;
        let run: fn(Job) =
            if self.creation_options.get() & later == later { queue_job } else { |job| job() };
        continuations.map(|jobs| jobs.into_iter().for_each(run)).is_some()
    }

    pub(super) fn try_succeed(&self) -> bool {
        self.try_end(TaskStatus::RAN_TO_COMPLETION, Vec::new())
    }

    /// Succeeds, leaving the continuations to the pool.
    pub(crate) fn try_succeed_later(&self) -> bool {
        let continuations = self.conclude(TaskStatus::RAN_TO_COMPLETION, Vec::new(), || ());
        continuations.map(|jobs| jobs.into_iter().for_each(queue_job)).is_some()
    }

    pub(crate) fn try_cancel(&self, token: CancellationToken) -> bool {
        let cause = TaskCanceledException::new();
        cause.set_token(token);
        self.try_end(TaskStatus::CANCELED, vec![cause.upcast()])
    }

    pub(crate) fn cancel_on(&self, token: CancellationToken) {
        let (this, cause) = (self.me::<Task>(), token.clone());
        let registration = token.on_cancel(Box::new(move || {
            this.try_cancel(cause);
        }));
        self.when_settled(Box::new(move || registration.dispose()));
    }

    /// Ends the task with an exception. `cancels` tells a cancellation from a fault.
    pub(super) fn try_fail(
        &self,
        cause: Ref<Exception>,
        cancels: impl FnOnce(&OperationCanceledException) -> bool,
    ) -> bool {
        let is_canceled = cause.try_view().is_some_and(cancels);
        self.try_end(
            if is_canceled { TaskStatus::CANCELED } else { TaskStatus::FAULTED },
            vec![cause],
        )
    }

    /// Runs `job` on the thread that ends the task, or now if it has ended.
    pub(super) fn when_settled(&self, job: Job) {
        if let Some(job) = self.defer(job) {
            job();
        }
    }

    /// Keeps `job` for the end of the task, or gives it back if that has come.
    pub(super) fn defer(&self, job: Job) -> Option<Job> {
        self.state.peek(|state| {
            if state.is_settled() {
                return Some(job);
            }
            state.continuations.push(job);
            None
        })
    }

    pub(crate) fn settles_within(&self, patience: Patience) -> bool {
        self.state.wait(patience, |state| state.is_settled())
    }

    pub(super) fn causes(&self) -> Vec<Ref<Exception>> {
        self.state.peek(|state| state.causes.clone())
    }

    /// The exceptions that waiting for the task reports.
    pub(super) fn complaints(&self) -> Vec<Ref<Exception>> {
        if self.is_canceled() { vec![TaskCanceledException::new().upcast()] } else { self.causes() }
    }

    pub fn status(&self) -> TaskStatus {
        self.state.peek(|state| state.status)
    }

    pub fn is_completed(&self) -> bool {
        self.state.peek(|state| state.is_settled())
    }

    pub fn is_completed_successfully(&self) -> bool {
        self.status() == TaskStatus::RAN_TO_COMPLETION
    }

    pub fn is_canceled(&self) -> bool {
        self.status() == TaskStatus::CANCELED
    }

    pub fn is_faulted(&self) -> bool {
        self.status() == TaskStatus::FAULTED
    }

    pub fn exception(&self) -> Ref<AggregateException> {
        if self.is_faulted() { AggregateException::of(self.causes()) } else { Ref::NOTHING }
    }

    pub fn id(&self) -> i32 {
        static NEXT: AtomicI32 = AtomicI32::new(1);
        *self.id.get_or_init(|| NEXT.fetch_add(1, Ordering::Relaxed))
    }

    pub fn wait(&self) {
        self.wait_within(Patience::ENDLESS);
    }

    pub fn wait_milliseconds(&self, milliseconds_timeout: i32) -> bool {
        self.wait_within(milliseconds_timeout.into())
    }

    pub fn wait_time_span(&self, timeout: TimeSpan) -> bool {
        self.wait_within(timeout.into())
    }

    fn wait_within(&self, patience: Patience) -> bool {
        let has_settled = self.settles_within(patience);
        if has_settled && !self.is_completed_successfully() {
            throw(AggregateException::of(self.complaints()));
        }
        has_settled
    }

    pub fn wait_with_token(&self, cancellation_token: CancellationToken) {
        let canceled = Task::delay_with_token(-1, cancellation_token.clone());
        if Task::wait_any(&[self.me(), canceled].into()) != 0 {
            cancellation_token.throw_if_cancellation_requested();
        }
        self.wait();
    }
}

crate::threading::nothing_to_dispose!(Task);

/// `Task(Of TResult)`.
#[repr(C)]
#[derive(Default)]
pub struct TaskOf<T: Value> {
    base: Task,
    pub(super) value: Var<T>,
}

class!(TaskOf<T>: Task, "System.Threading.Tasks.Task`1");

impl<T: Value> TaskOf<T> {
    pub(super) fn promise() -> Ref<Self> {
        let task = Ref::new(Self::default());
        task.advance(TaskStatus::WAITING_FOR_ACTIVATION);
        task
    }

    pub(super) fn try_yield(&self, result: T) -> bool {
        self.run_all(
            self.conclude(TaskStatus::RAN_TO_COMPLETION, Vec::new(), || self.value.set(result)),
        )
    }

    pub fn result(&self) -> T {
        self.wait();
        self.value.get()
    }
}
