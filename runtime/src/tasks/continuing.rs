//! Tasks that follow others: `ContinueWith`, `Unwrap` and `WaitAsync`.

use super::{Task, TaskContinuationOptions as Options, TaskOf, TaskScheduler, TaskStatus};
use super::{run_async, run_async_void};
use crate::prelude::*;
use crate::threading::CancellationToken;
use crate::time::TimeSpan;

/// Declares the overloads of `ContinueWith` for one kind of delegate, over the fullest of them.
macro_rules! continuations {
    ($plain:ident $optional:ident $scheduled:ident $full:ident $(<$result:ident>)?: $delegate:ty => $next:ty, $prepare:ident) => {
        pub fn $plain $(<$result: Value>)? (&self, work: &Ref<$delegate>) -> Ref<$next> {
            self.$optional(work, Options::NONE)
        }

        pub fn $optional $(<$result: Value>)? (&self, work: &Ref<$delegate>, options: Options) -> Ref<$next> {
            self.$full(work, CancellationToken::none(), options, &Ref::NOTHING)
        }

        pub fn $scheduled $(<$result: Value>)? (&self, work: &Ref<$delegate>, _: &Ref<TaskScheduler>) -> Ref<$next> {
            self.$plain(work)
        }

        pub fn $full $(<$result: Value>)? (
            &self,
            work: &Ref<$delegate>,
            token: CancellationToken,
            options: Options,
            _: &Ref<TaskScheduler>,
        ) -> Ref<$next> {
            let next = $prepare(work, self.me(), token.clone());
            self.precede(&next, options, token);
            next
        }
    };
}

fn applying<T: Value>(
    action: &Ref<Action1<T>>,
    argument: T,
    token: CancellationToken,
) -> Ref<Task> {
    let action = fail::required(action, "continuationAction").me::<Action1<T>>();
    Task::new_with_token(&Action0::new(move || action.invoke(argument.clone())), token)
}

fn computing<T: Value, R: Value>(
    function: &Ref<Func1<T, R>>,
    argument: T,
    token: CancellationToken,
) -> Ref<TaskOf<R>> {
    let function = fail::required(function, "continuationFunction").me::<Func1<T, R>>();
    TaskOf::new_with_token(&Func0::new(move || function.invoke(argument.clone())), token)
}

impl Task {
    continuations! {
        continue_with continue_with_if continue_with_on
        continue_with_unless: Action1<Ref<Self>> => Task, applying
    }

    continuations! {
        continue_with_function continue_with_function_if continue_with_function_on
        continue_with_function_unless<R>: Func1<Ref<Self>, R> => TaskOf<R>, computing
    }

    /// Launches `next` when this task has ended, or cancels it if the options rule that end out.
    fn precede(&self, next: &Task, options: Options, token: CancellationToken) {
        let (this, next, body) = (self.me::<Task>(), next.me::<Task>(), next.claim("Start"));
        next.advance(TaskStatus::WAITING_FOR_ACTIVATION);
        next.cancel_on(token);
        self.when_settled(Box::new(move || {
            if !options.allows(this.status()) {
                next.try_cancel(CancellationToken::none());
            } else if options.has(Options::EXECUTE_SYNCHRONOUSLY) {
                body(&next);
            } else {
                next.launch(body);
            }
        }));
    }

    pub fn wait_async(&self, timeout: TimeSpan, token: CancellationToken) -> Ref<Task> {
        let (this, expiry) = (self.me::<Task>(), Task::delay_time_span_with_token(timeout, token));
        run_async_void(async move {
            Task::when_any(&[this.clone(), expiry.clone()].into()).awaited().await;
            if !this.is_completed() {
                expiry.awaited().await;
                throw(TimeoutException::new());
            }
            this.awaited().await;
        })
    }

    pub fn wait_async_with_token(&self, token: CancellationToken) -> Ref<Task> {
        self.wait_async(TimeSpan::from_milliseconds(-1.0), token)
    }
}

impl<T: Value> TaskOf<T> {
    continuations! {
        continue_with_typed continue_with_typed_if continue_with_typed_on
        continue_with_typed_unless: Action1<Ref<Self>> => Task, applying
    }

    continuations! {
        continue_with_typed_function continue_with_typed_function_if continue_with_typed_function_on
        continue_with_typed_function_unless<R>: Func1<Ref<Self>, R> => TaskOf<R>, computing
    }

    pub fn wait_async(&self, timeout: TimeSpan, token: CancellationToken) -> Ref<Self> {
        self.result_after(Task::wait_async(self, timeout, token))
    }

    pub fn wait_async_with_token(&self, token: CancellationToken) -> Ref<Self> {
        self.result_after(Task::wait_async_with_token(self, token))
    }

    fn result_after(&self, wait: Ref<Task>) -> Ref<Self> {
        let this = self.me::<Self>();
        run_async(async move {
            wait.awaited().await;
            this.result()
        })
    }
}

pub struct TaskExtensions;

impl TaskExtensions {
    pub fn unwrap(task: &Ref<TaskOf<Ref<Task>>>) -> Ref<Task> {
        let outer = task.clone();
        run_async_void(async move { outer.awaited().await.awaited().await })
    }

    pub fn unwrap_of<T: Value>(task: &Ref<TaskOf<Ref<TaskOf<T>>>>) -> Ref<TaskOf<T>> {
        let outer = task.clone();
        run_async(async move { outer.awaited().await.awaited().await })
    }
}
