//! How a task is to be started or continued. There is one scheduler, and it needs no hints.

use super::TaskStatus;
use crate::prelude::*;

enumeration! {
    pub struct TaskCreationOptions(i32): "System.Threading.Tasks.TaskCreationOptions", flags {
        NONE = 0 => "None",
        PREFER_FAIRNESS = 1 => "PreferFairness",
        LONG_RUNNING = 2 => "LongRunning",
        DENY_CHILD_ATTACH = 8 => "DenyChildAttach",
        HIDE_SCHEDULER = 16 => "HideScheduler",
        RUN_CONTINUATIONS_ASYNCHRONOUSLY = 64 => "RunContinuationsAsynchronously",
    }
}

enumeration! {
    pub struct TaskContinuationOptions(i32): "System.Threading.Tasks.TaskContinuationOptions", flags {
        NONE = 0 => "None",
        PREFER_FAIRNESS = 1 => "PreferFairness",
        LONG_RUNNING = 2 => "LongRunning",
        DENY_CHILD_ATTACH = 8 => "DenyChildAttach",
        HIDE_SCHEDULER = 16 => "HideScheduler",
        NOT_ON_RAN_TO_COMPLETION = 0x1_0000 => "NotOnRanToCompletion",
        NOT_ON_FAULTED = 0x2_0000 => "NotOnFaulted",
        ONLY_ON_CANCELED = 0x3_0000 => "OnlyOnCanceled",
        NOT_ON_CANCELED = 0x4_0000 => "NotOnCanceled",
        ONLY_ON_FAULTED = 0x5_0000 => "OnlyOnFaulted",
        ONLY_ON_RAN_TO_COMPLETION = 0x6_0000 => "OnlyOnRanToCompletion",
        EXECUTE_SYNCHRONOUSLY = 0x8_0000 => "ExecuteSynchronously",
    }
}

impl TaskContinuationOptions {
    pub(super) fn has(self, option: Self) -> bool {
        self & option == option
    }

    /// Whether a continuation runs after a task that ended so.
    pub(super) fn allows(self, status: TaskStatus) -> bool {
        !self.has(match status {
            TaskStatus::FAULTED => Self::NOT_ON_FAULTED,
            TaskStatus::CANCELED => Self::NOT_ON_CANCELED,
            _ => Self::NOT_ON_RAN_TO_COMPLETION,
        })
    }
}

#[repr(C)]
#[derive(Default)]
pub struct TaskScheduler {
    base: Header,
}

class!(TaskScheduler: Header, "System.Threading.Tasks.ThreadPoolTaskScheduler");

impl TaskScheduler {
    /// `Default` and `Current`.
    pub fn thread_pool() -> Ref<Self> {
        singleton(|| Ref::new(Self::default())).clone()
    }
}
