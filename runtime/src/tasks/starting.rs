//! Tasks that run a delegate on the thread pool: `New`, `Run`, `StartNew` and `ContinueWith`.

use super::task::Body;
use super::{Task, TaskOf, TaskStatus};
use crate::control::catch;
use crate::prelude::*;
use crate::threading::{CancellationToken, queue_job};

/// A body that runs `work` and ends its task, which `token` cancels if it is not yet running.
fn body(token: CancellationToken, work: impl FnOnce(&Task) + Send + 'static) -> Body {
    Box::new(move |task| {
        if token.is_cancellation_requested() {
            task.try_cancel(token);
            return;
        }
        task.advance(TaskStatus::RUNNING);
        match catch(|| work(task)) {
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

    fn claim(&self, member: &str) -> Body {
        self.swap_body(None).unwrap_or_else(|| {
            let state = if self.is_completed() { "has completed" } else { "was already started" };
            fail::invalid_operation(&format!("{member} may not be called on a task that {state}."))
        })
    }

    pub fn start(&self) {
        self.launch(self.claim("Start"));
    }

    fn launch(&self, body: Body) {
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
        let outer = Task::run_function_with_token(function, cancellation_token);
        super::run_async_void(async move { outer.awaited().await.awaited().await })
    }

    pub fn run_task_of<T: Value>(function: &Ref<Func0<Ref<TaskOf<T>>>>) -> Ref<TaskOf<T>> {
        Task::run_task_of_with_token(function, CancellationToken::none())
    }

    pub fn run_task_of_with_token<T: Value>(
        function: &Ref<Func0<Ref<TaskOf<T>>>>,
        cancellation_token: CancellationToken,
    ) -> Ref<TaskOf<T>> {
        let outer = Task::run_function_with_token(function, cancellation_token);
        super::run_async(async move { outer.awaited().await.awaited().await })
    }

    /// `Yield`, as a task that the pool ends.
    pub fn yield_now() -> Ref<Task> {
        Task::run(&Action0::new(|| ()))
    }

    pub fn factory() -> Ref<TaskFactory> {
        singleton(|| Ref::new(TaskFactory::default())).clone()
    }

    pub fn continue_with(&self, continuation_action: &Ref<Action1<Ref<Task>>>) -> Ref<Task> {
        followed_by_action(self, continuation_action)
    }

    pub fn continue_with_function<R: Value>(
        &self,
        continuation_function: &Ref<Func1<Ref<Task>, R>>,
    ) -> Ref<TaskOf<R>> {
        followed_by_function(self, continuation_function)
    }

    /// Launches `next` when this task has ended.
    fn precede(&self, next: &Task) {
        let (next, body) = (next.me::<Task>(), next.claim("Start"));
        next.advance(TaskStatus::WAITING_FOR_ACTIVATION);
        self.when_settled(Box::new(move || next.launch(body)));
    }
}

fn followed_by_action<C: Class>(first: &C, action: &Ref<Action1<Ref<C>>>) -> Ref<Task> {
    let action = fail::required(action, "continuationAction").me::<Action1<Ref<C>>>();
    let argument = first.me::<C>();
    let next = Task::new(&Action0::new(move || action.invoke(argument.clone())));
    first.me::<Task>().precede(&next);
    next
}

fn followed_by_function<C: Class, R: Value>(
    first: &C,
    function: &Ref<Func1<Ref<C>, R>>,
) -> Ref<TaskOf<R>> {
    let function = fail::required(function, "continuationFunction").me::<Func1<Ref<C>, R>>();
    let argument = first.me::<C>();
    let next = TaskOf::new(&Func0::new(move || function.invoke(argument.clone())));
    first.me::<Task>().precede(&next);
    next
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

    pub fn continue_with_typed(&self, continuation_action: &Ref<Action1<Ref<Self>>>) -> Ref<Task> {
        followed_by_action(self, continuation_action)
    }

    pub fn continue_with_typed_function<R: Value>(
        &self,
        continuation_function: &Ref<Func1<Ref<Self>, R>>,
    ) -> Ref<TaskOf<R>> {
        followed_by_function(self, continuation_function)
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

    pub fn start_new_with_token(
        &self,
        action: &Ref<Action0>,
        cancellation_token: CancellationToken,
    ) -> Ref<Task> {
        Task::run_with_token(action, cancellation_token)
    }

    pub fn start_new_with_state(&self, action: &Ref<Action1<Object>>, state: &Object) -> Ref<Task> {
        let (action, state) =
            (fail::required(action, "action").me::<Action1<Object>>(), state.clone());
        Task::run(&Action0::new(move || action.invoke(state.clone())))
    }

    pub fn start_new_function<T: Value>(&self, function: &Ref<Func0<T>>) -> Ref<TaskOf<T>> {
        Task::run_function(function)
    }

    pub fn start_new_function_with_token<T: Value>(
        &self,
        function: &Ref<Func0<T>>,
        cancellation_token: CancellationToken,
    ) -> Ref<TaskOf<T>> {
        Task::run_function_with_token(function, cancellation_token)
    }
}
