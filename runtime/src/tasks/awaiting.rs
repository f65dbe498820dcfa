//! Drives the body of an Async method, which is an `async` block.
//!
//! It runs on the caller's thread up to its first wait, and then on whichever thread ends the task
//! that it waits for, as on .NET without a synchronization context.

use std::future::poll_fn;
use std::pin::Pin;
use std::sync::{Arc, Mutex, PoisonError};
use std::task::{Context, Poll, Wake, Waker};

use super::{Task, TaskOf};
use crate::control::catch;
use crate::prelude::*;
use crate::threading::{Patience, queue_job};

/// An `Async Function` that returns `Task(Of T)`.
pub fn run_async<T: Value>(body: impl Future<Output = T> + Send + 'static) -> Ref<TaskOf<T>> {
    let task = TaskOf::<T>::promise();
    let own = task.clone();
    drive(task.me(), Box::pin(async move { own.value.set(body.await) }));
    task
}

/// An `Async Function` that returns `Task`.
pub fn run_async_void(body: impl Future<Output = ()> + Send + 'static) -> Ref<Task> {
    let task = Task::promise();
    drive(task.clone(), Box::pin(body));
    task
}

/// An `Async Sub`. Nobody can await its exception, so that ends the process.
pub fn run_async_sub(body: impl Future<Output = ()> + Send + 'static) {
    let task = run_async_void(body);
    let ended = task.clone();
    task.when_settled(Box::new(move || {
        if !ended.is_completed_successfully() {
            queue_job(Box::new(move || ended.rethrow()));
        }
    }));
}

type Coroutine = Pin<Box<dyn Future<Output = ()> + Send>>;

struct Driver {
    task: Ref<Task>,
    /// Another thread may wake it before this one has finished suspending it.
    body: Mutex<Option<Coroutine>>,
}

fn drive(task: Ref<Task>, body: Coroutine) {
    Arc::new(Driver { task, body: Mutex::new(Some(body)) }).wake();
}

impl Wake for Driver {
    fn wake(self: Arc<Self>) {
        let waker = Waker::from(self.clone());
        let mut slot = self.body.lock().unwrap_or_else(PoisonError::into_inner);
        let Some(mut body) = slot.take() else { return };
        let progress = catch(|| body.as_mut().poll(&mut Context::from_waker(&waker)));
        if matches!(progress, Ok(Poll::Pending)) {
            *slot = Some(body);
            return;
        }
        drop((slot, body));
        match progress {
            Ok(_) => self.task.try_succeed(),
            Err(thrown) => self.task.try_fail(thrown.into(), |_| true),
        };
    }
}

impl Task {
    /// `Await`.
    pub fn awaited(&self) -> impl Future<Output = ()> + Send + use<> {
        let task = self.me::<Task>();
        poll_fn(move |context| {
            let waker = context.waker().clone();
            if task.defer(Box::new(|| waker.wake())).is_none() {
                return Poll::Pending;
            }
            task.rethrow();
            Poll::Ready(())
        })
    }

    /// Waits, and throws the first of the task's exceptions as it is.
    fn rethrow(&self) {
        self.settles_within(Patience::ENDLESS);
        if let Some(cause) = self.causes().into_iter().next() {
            throw(cause);
        }
    }

    /// There is no context to return to, so this is the task itself.
    pub fn configure_await(&self, _continue_on_captured_context: bool) -> Ref<Task> {
        self.me()
    }

    pub fn get_awaiter(&self) -> TaskAwaiter {
        TaskAwaiter { task: self.me() }
    }
}

impl<T: Value> TaskOf<T> {
    /// `Await`.
    pub fn awaited(&self) -> impl Future<Output = T> + Send + use<T> {
        let task = self.me::<Self>();
        async move {
            Task::awaited(&task).await;
            task.value.get()
        }
    }

    pub fn configure_await(&self, _continue_on_captured_context: bool) -> Ref<Self> {
        self.me()
    }

    pub fn get_awaiter(&self) -> TaskAwaiterOf<T> {
        TaskAwaiterOf { task: self.me() }
    }
}

#[derive(Clone, Default)]
pub struct TaskAwaiter {
    task: Ref<Task>,
}

opaque_structure!(TaskAwaiter, "System.Runtime.CompilerServices.TaskAwaiter", TaskAwaiterBox);

impl Structure for TaskAwaiter {}

impl TaskAwaiter {
    pub fn is_completed(&self) -> bool {
        self.task.is_completed()
    }

    pub fn get_result(&self) {
        self.task.rethrow();
    }

    pub fn on_completed(&self, continuation: &Ref<Action0>) {
        let continuation: Ref<Action0> = fail::required(continuation, "continuation").me();
        if let Some(job) = self.task.defer(Box::new(move || continuation.invoke())) {
            queue_job(job);
        }
    }
}

#[derive(Clone, Default)]
pub struct TaskAwaiterOf<T: Value> {
    task: Ref<TaskOf<T>>,
}

opaque_structure!(
    TaskAwaiterOf<T>,
    "System.Runtime.CompilerServices.TaskAwaiter`1",
    TaskAwaiterOfBox
);

impl<T: Value> Structure for TaskAwaiterOf<T> {}

impl<T: Value> TaskAwaiterOf<T> {
    pub fn is_completed(&self) -> bool {
        self.task.is_completed()
    }

    pub fn get_result(&self) -> T {
        self.task.rethrow();
        self.task.value.get()
    }

    pub fn on_completed(&self, continuation: &Ref<Action0>) {
        Task::get_awaiter(&self.task).on_completed(continuation);
    }
}
