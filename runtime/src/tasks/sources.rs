//! `TaskCompletionSource`: a task that the program ends itself.

use super::{Task, TaskCreationOptions, TaskOf};
use crate::prelude::*;
use crate::threading::CancellationToken;

fn require_first(is_first: bool) {
    if !is_first {
        fail::invalid_operation(
            "An attempt was made to transition a task to a final state when it had already completed.",
        );
    }
}

/// The members that do not concern the result.
macro_rules! source_members {
    ($task:ty) => {
        pub fn new() -> Ref<Self> {
            Ref::new(Self { base: Header::default(), task: <$task>::promise() })
        }

        pub fn new_with_creation_options(options: TaskCreationOptions) -> Ref<Self> {
            let this = Self::new();
            this.task.creation_options.set(options);
            this
        }

        pub fn task(&self) -> Ref<$task> {
            self.task.clone()
        }

        pub fn try_set_exception(&self, exception: &Ref<Exception>) -> bool {
            self.task.try_fault(exception)
        }

        pub fn set_exception(&self, exception: &Ref<Exception>) {
            require_first(self.try_set_exception(exception));
        }

        pub fn try_set_canceled(&self) -> bool {
            self.task.try_cancel(CancellationToken::none())
        }

        pub fn set_canceled(&self) {
            require_first(self.try_set_canceled());
        }
    };
}

#[repr(C)]
pub struct TaskCompletionSource {
    base: Header,
    task: Ref<Task>,
}

class!(TaskCompletionSource: Header, "System.Threading.Tasks.TaskCompletionSource");

impl TaskCompletionSource {
    source_members!(Task);

    pub fn try_set_result(&self) -> bool {
        self.task.try_succeed()
    }

    pub fn set_result(&self) {
        require_first(self.try_set_result());
    }
}

#[repr(C)]
pub struct TaskCompletionSourceOf<T: Value> {
    base: Header,
    task: Ref<TaskOf<T>>,
}

class!(TaskCompletionSourceOf<T>: Header, "System.Threading.Tasks.TaskCompletionSource`1");

impl<T: Value> TaskCompletionSourceOf<T> {
    source_members!(TaskOf<T>);

    pub fn try_set_result(&self, result: T) -> bool {
        self.task.try_yield(result)
    }

    pub fn set_result(&self, result: T) {
        require_first(self.try_set_result(result));
    }
}
