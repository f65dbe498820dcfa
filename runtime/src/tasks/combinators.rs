//! Tasks that have already ended, that end with time, or that end with other tasks.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::{Task, TaskOf, TaskStatus};
use crate::collections::gather;
use crate::prelude::*;
use crate::threading::{CancellationToken, Patience, schedule};
use crate::time::TimeSpan;

type Tasks<C> = Ref<dyn IEnumerable<Ref<C>>>;

impl Task {
    pub fn completed_task() -> Ref<Task> {
        let task = Task::promise();
        task.try_succeed();
        task
    }

    pub fn from_result<T: Value>(result: T) -> Ref<TaskOf<T>> {
        let task = TaskOf::promise();
        task.try_yield(result);
        task
    }

    pub fn from_exception(exception: &Ref<Exception>) -> Ref<Task> {
        let task = Task::promise();
        task.try_fault(exception);
        task
    }

    pub fn from_exception_of<T: Value>(exception: &Ref<Exception>) -> Ref<TaskOf<T>> {
        let task = TaskOf::promise();
        task.try_fault(exception);
        task
    }

    pub(super) fn try_fault(&self, exception: &Ref<Exception>) -> bool {
        self.try_fail(fail::required(exception, "exception").me(), |_| false)
    }

    pub fn from_canceled(cancellation_token: CancellationToken) -> Ref<Task> {
        let task = Task::promise();
        task.try_cancel(cancellation_token);
        task
    }

    pub fn from_canceled_of<T: Value>(cancellation_token: CancellationToken) -> Ref<TaskOf<T>> {
        let task = TaskOf::promise();
        task.try_cancel(cancellation_token);
        task
    }

    pub fn delay(milliseconds_delay: i32) -> Ref<Task> {
        Task::delay_with_token(milliseconds_delay, CancellationToken::none())
    }

    pub fn delay_with_token(
        milliseconds_delay: i32,
        cancellation_token: CancellationToken,
    ) -> Ref<Task> {
        after(milliseconds_delay.into(), cancellation_token)
    }

    pub fn delay_time_span(delay: TimeSpan) -> Ref<Task> {
        Task::delay_time_span_with_token(delay, CancellationToken::none())
    }

    pub fn delay_time_span_with_token(
        delay: TimeSpan,
        cancellation_token: CancellationToken,
    ) -> Ref<Task> {
        after(delay.into(), cancellation_token)
    }

    pub fn when_all(tasks: &Array<Ref<Task>>) -> Ref<Task> {
        Task::when_all_sequence(&tasks.convert())
    }

    pub fn when_all_sequence(tasks: &Tasks<Task>) -> Ref<Task> {
        let all = Task::promise();
        end_after_all(all.clone(), checked(tasks), Box::new(|| ()));
        all
    }

    pub fn when_all_of<T: Value>(tasks: &Array<Ref<TaskOf<T>>>) -> Ref<TaskOf<Array<T>>> {
        Task::when_all_of_sequence(&tasks.convert())
    }

    pub fn when_all_of_sequence<T: Value>(tasks: &Tasks<TaskOf<T>>) -> Ref<TaskOf<Array<T>>> {
        let (all, tasks) = (TaskOf::<Array<T>>::promise(), checked(tasks));
        let (own, plain) = (all.clone(), tasks.iter().map(Ref::cast).collect());
        let collect = move || own.value.set(tasks.iter().map(|task| task.value.get()).collect());
        end_after_all(all.me(), plain, Box::new(collect));
        all
    }

    pub fn when_any(tasks: &Array<Ref<Task>>) -> Ref<TaskOf<Ref<Task>>> {
        first_to_end(&tasks.convert())
    }

    pub fn when_any_sequence(tasks: &Tasks<Task>) -> Ref<TaskOf<Ref<Task>>> {
        first_to_end(tasks)
    }

    pub fn when_any_of<T: Value>(tasks: &Array<Ref<TaskOf<T>>>) -> Ref<TaskOf<Ref<TaskOf<T>>>> {
        first_to_end(&tasks.convert())
    }

    pub fn when_any_of_sequence<T: Value>(tasks: &Tasks<TaskOf<T>>) -> Ref<TaskOf<Ref<TaskOf<T>>>> {
        first_to_end(tasks)
    }

    pub fn wait_all(tasks: &Array<Ref<Task>>) {
        Task::wait_all_milliseconds(tasks, -1);
    }

    pub fn wait_all_sequence(tasks: &Tasks<Task>, cancellation_token: CancellationToken) {
        let tasks = Array::from(checked(tasks));
        let all = Task::when_all(&tasks);
        all.cancel_on(cancellation_token.clone());
        all.settles_within(Patience::ENDLESS);
        cancellation_token.throw_if_cancellation_requested();
        Task::wait_all(&tasks);
    }

    pub fn wait_all_milliseconds(tasks: &Array<Ref<Task>>, milliseconds_timeout: i32) -> bool {
        if !Task::when_all(tasks).settles_within(milliseconds_timeout.into()) {
            return false;
        }
        let complaints: Vec<_> = tasks.iter().flat_map(|task| task.complaints()).collect();
        if !complaints.is_empty() {
            throw(AggregateException::of(complaints));
        }
        true
    }

    pub fn wait_all_time_span(tasks: &Array<Ref<Task>>, timeout: TimeSpan) -> bool {
        Task::wait_all_milliseconds(tasks, timeout.total_milliseconds() as i32)
    }

    pub fn wait_any(tasks: &Array<Ref<Task>>) -> i32 {
        Task::wait_any_milliseconds(tasks, -1)
    }

    pub fn wait_any_time_span(tasks: &Array<Ref<Task>>, timeout: TimeSpan) -> i32 {
        Task::wait_any_milliseconds(tasks, timeout.total_milliseconds() as i32)
    }

    pub fn wait_any_milliseconds(tasks: &Array<Ref<Task>>, milliseconds_timeout: i32) -> i32 {
        if tasks.length() == 0 {
            return -1;
        }
        let first = Task::when_any(tasks);
        if first.settles_within(milliseconds_timeout.into()) {
            AnyArray::index_of(tasks, first.result())
        } else {
            -1
        }
    }
}

fn after(delay: Patience, token: CancellationToken) -> Ref<Task> {
    let task = Task::promise();
    task.cancel_on(token);
    let due = task.clone();
    let finish = move || {
        due.try_succeed();
    };
    if delay.0.is_some_and(|delay| delay.is_zero()) {
        finish()
    } else {
        schedule(delay, Box::new(finish))
    }
    task
}

fn checked<C: Class>(tasks: &Tasks<C>) -> Vec<Ref<C>> {
    let tasks = gather(tasks, "tasks");
    if tasks.iter().any(Ref::is_nothing) {
        fail::argument("The tasks argument included a null value.", "tasks");
    }
    tasks
}

/// Ends `all` as the worst of `tasks` ended. If they all succeed, `collect` sets its result.
fn end_after_all(all: Ref<Task>, tasks: Vec<Ref<Task>>, collect: Box<dyn Fn() + Send + Sync>) {
    let (watched, pending) = (tasks.clone(), AtomicUsize::new(tasks.len() + 1));
    let count_down = Arc::new(move || {
        if pending.fetch_sub(1, Ordering::AcqRel) > 1 {
            return;
        }
        let worst =
            tasks.iter().map(|task| task.status()).max().unwrap_or(TaskStatus::RAN_TO_COMPLETION);
        if worst == TaskStatus::RAN_TO_COMPLETION {
            collect();
        }
        let culprits = tasks.iter().filter(|task| task.status() == worst);
        all.try_end(worst, culprits.flat_map(|task| task.causes()).collect());
    });
    for task in watched {
        let count_down = count_down.clone();
        task.when_settled(Box::new(move || count_down()));
    }
    count_down();
}

fn first_to_end<C: Class>(tasks: &Tasks<C>) -> Ref<TaskOf<Ref<C>>> {
    let (first, tasks) = (TaskOf::promise(), checked(tasks));
    if tasks.is_empty() {
        fail::argument("The tasks argument contains no tasks.", "tasks");
    }
    for task in tasks {
        let first = first.clone();
        task.cast::<Task>().when_settled(Box::new(move || {
            first.try_yield(task);
        }));
    }
    first
}
