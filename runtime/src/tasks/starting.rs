//! Tasks that run a delegate on the thread pool: `New`, `Run` and `StartNew`.

use std::cell::RefCell;

use super::task::Body;
use super::{Task, TaskCreationOptions, TaskExtensions, TaskOf, TaskScheduler, TaskStatus};
use crate::control::catch;
use crate::prelude::*;
use crate::threading::{CancellationToken, queue_job};

thread_local! {
/// The task whose delegate this thread is running.
static CURRENT: RefCell<Ref<Task>> = const { RefCell::new(Ref::NOTHING) };
}

/// A body that runs `work` and ends its task, which `token` cancels if it is not yet running.
fn body(token: CancellationToken, work: impl FnOnce(&Task) + Send + 'static) -> Body {
    Box::new(move |task| {
        if token.is_cancellation_requested() {
            task.try_cancel(token);
            return;
        }
        task.advance(TaskStatus::RUNNING);
        let outer = CURRENT.replace(task.me());
        let outcome = catch(|| work(task));
        CURRENT.set(outer);
        match outcome {
            Ok(()) => task.try_succeed(),
            Err(thrown) => task.try_fail(thrown.into(), |cause| {
                token.is_cancellation_requested() && token.equals_typed(cause.cancellation_token())
            }),
        };
    })
}

impl Task {
    pub fn new(action: &Ref<Action0>) -> Ref<Task> {
        Task::new_with_token(action, CancellationToken::none())
    }

    pub fn new_with_token(
        action: &Ref<Action0>,
        cancellation_token: CancellationToken,
    ) -> Ref<Task> {
        let action: Ref<Action0> = fail::required(action, "action").me();
        let task = Ref::new(Task::default());
        task.swap_body(Some(body(cancellation_token, move |_| action.invoke())));
        task
    }

    pub fn new_with_options(action: &Ref<Action0>, _: TaskCreationOptions) -> Ref<Task> {
        Task::new(action)
    }

    pub fn new_with_state(
        action: &Ref<Action1<Object>>,
        state: &Object,
        token: CancellationToken,
        _: TaskCreationOptions,
    ) -> Ref<Task> {
        let (action, argument) =
            (fail::required(action, "action").me::<Action1<Object>>(), state.clone());
        let task =
            Task::new_with_token(&Action0::new(move || action.invoke(argument.clone())), token);
        task.async_state.set(state.clone());
        task
    }

    pub fn async_state(&self) -> Object {
        self.async_state.get()
    }

    pub fn current_id() -> Option<i32> {
        CURRENT.with_borrow(|task| Ref::target(task).map(Task::id))
    }

    pub(super) fn claim(&self, member: &str) -> Body {
        self.swap_body(None).unwrap_or_else(|| {
            let state = if self.is_completed() { "has completed" } else { "was already started" };
            fail::invalid_operation(&format!("{member} may not be called on a task that {state}."))
        })
    }

    pub fn start(&self) {
        self.launch(self.claim("Start"));
    }

    pub(super) fn launch(&self, body: Body) {
        let this = self.me::<Task>();
        self.advance(TaskStatus::WAITING_TO_RUN);
        queue_job(Box::new(move || body(&this)));
    }

    pub fn run_synchronously(&self) {
        self.claim("RunSynchronously")(self);
    }

    pub fn run(action: &Ref<Action0>) -> Ref<Task> {
        Task::run_with_token(action, CancellationToken::none())
    }

    pub fn run_with_token(
        action: &Ref<Action0>,
        cancellation_token: CancellationToken,
    ) -> Ref<Task> {
        let task = Task::new_with_token(action, cancellation_token);
        task.start();
        task
    }

    pub fn run_function<T: Value>(function: &Ref<Func0<T>>) -> Ref<TaskOf<T>> {
        Task::run_function_with_token(function, CancellationToken::none())
    }

    pub fn run_function_with_token<T: Value>(
        function: &Ref<Func0<T>>,
        cancellation_token: CancellationToken,
    ) -> Ref<TaskOf<T>> {
        let task = TaskOf::new_with_token(function, cancellation_token);
        task.start();
        task
    }

    pub fn run_task(function: &Ref<Func0<Ref<Task>>>) -> Ref<Task> {
        Task::run_task_with_token(function, CancellationToken::none())
    }

    pub fn run_task_with_token(
        function: &Ref<Func0<Ref<Task>>>,
        cancellation_token: CancellationToken,
    ) -> Ref<Task> {
        TaskExtensions::unwrap(&Task::run_function_with_token(function, cancellation_token))
    }

    pub fn run_task_of<T: Value>(function: &Ref<Func0<Ref<TaskOf<T>>>>) -> Ref<TaskOf<T>> {
        Task::run_task_of_with_token(function, CancellationToken::none())
    }

    pub fn run_task_of_with_token<T: Value>(
        function: &Ref<Func0<Ref<TaskOf<T>>>>,
        cancellation_token: CancellationToken,
    ) -> Ref<TaskOf<T>> {
        TaskExtensions::unwrap_of(&Task::run_function_with_token(function, cancellation_token))
    }

    /// `Yield`, as a task that the pool ends.
    pub fn yield_now() -> Ref<Task> {
        Task::run(&Action0::new(|| ()))
    }

    pub fn factory() -> Ref<TaskFactory> {
        singleton(|| Ref::new(TaskFactory::default())).clone()
    }
}

impl<T: Value> TaskOf<T> {
    pub fn new(function: &Ref<Func0<T>>) -> Ref<Self> {
        Self::new_with_token(function, CancellationToken::none())
    }

    pub fn new_with_token(
        function: &Ref<Func0<T>>,
        cancellation_token: CancellationToken,
    ) -> Ref<Self> {
        let function: Ref<Func0<T>> = fail::required(function, "function").me();
        let work = move |task: &Task| task.view::<Self>().value.set(function.invoke());
        let task = Ref::new(Self::default());
        task.swap_body(Some(body(cancellation_token, work)));
        task
    }

    pub fn typed_factory() -> Ref<TaskFactoryOf<T>> {
        Ref::new(TaskFactoryOf::default())
    }

    pub fn new_with_state(
        function: &Ref<Func1<Object, T>>,
        state: &Object,
        token: CancellationToken,
        _: TaskCreationOptions,
    ) -> Ref<Self> {
        let (function, argument) =
            (fail::required(function, "function").me::<Func1<Object, T>>(), state.clone());
        let task =
            Self::new_with_token(&Func0::new(move || function.invoke(argument.clone())), token);
        task.async_state.set(state.clone());
        task
    }
}

#[repr(C)]
#[derive(Default)]
pub struct TaskFactory {
    base: Header,
}

class!(TaskFactory: Header, "System.Threading.Tasks.TaskFactory");

impl TaskFactory {
    pub fn start_new(&self, action: &Ref<Action0>) -> Ref<Task> {
        Task::run(action)
    }

    pub fn start_new_with_options(
        &self,
        action: &Ref<Action0>,
        _: TaskCreationOptions,
    ) -> Ref<Task> {
        Task::run(action)
    }

    pub fn start_new_with_token(
        &self,
        action: &Ref<Action0>,
        token: CancellationToken,
        _: TaskCreationOptions,
        _: &Ref<TaskScheduler>,
    ) -> Ref<Task> {
        Task::run_with_token(action, token)
    }

    pub fn start_new_with_state(
        &self,
        action: &Ref<Action1<Object>>,
        state: &Object,
        token: CancellationToken,
        options: TaskCreationOptions,
        _: &Ref<TaskScheduler>,
    ) -> Ref<Task> {
        let task = Task::new_with_state(action, state, token, options);
        task.start();
        task
    }

    pub fn start_new_function<T: Value>(&self, function: &Ref<Func0<T>>) -> Ref<TaskOf<T>> {
        Task::run_function(function)
    }

    pub fn start_new_function_with_options<T: Value>(
        &self,
        function: &Ref<Func0<T>>,
        _: TaskCreationOptions,
    ) -> Ref<TaskOf<T>> {
        Task::run_function(function)
    }

    pub fn start_new_function_with_token<T: Value>(
        &self,
        function: &Ref<Func0<T>>,
        token: CancellationToken,
        _: TaskCreationOptions,
        _: &Ref<TaskScheduler>,
    ) -> Ref<TaskOf<T>> {
        Task::run_function_with_token(function, token)
    }

    pub fn start_new_function_with_state<T: Value>(
        &self,
        function: &Ref<Func1<Object, T>>,
        state: &Object,
        token: CancellationToken,
        options: TaskCreationOptions,
        _: &Ref<TaskScheduler>,
    ) -> Ref<TaskOf<T>> {
        let task = TaskOf::new_with_state(function, state, token, options);
        task.start();
        task
    }
}

/// `TaskFactory(Of TResult)`.
#[repr(C)]
#[derive(Default)]
pub struct TaskFactoryOf<T: Value> {
    base: Header,
    result: std::marker::PhantomData<T>,
}

class!(TaskFactoryOf<T>: Header, "System.Threading.Tasks.TaskFactory`1");

impl<T: Value> TaskFactoryOf<T> {
    pub fn start_new(&self, function: &Ref<Func0<T>>, token: CancellationToken) -> Ref<TaskOf<T>> {
        Task::run_function_with_token(function, token)
    }

    pub fn start_new_with_state(
        &self,
        function: &Ref<Func1<Object, T>>,
        state: &Object,
        token: CancellationToken,
    ) -> Ref<TaskOf<T>> {
        let options = TaskCreationOptions::NONE;
        Task::factory().start_new_function_with_state(
            function,
            state,
            token,
            options,
            &Ref::NOTHING,
        )
    }
}
