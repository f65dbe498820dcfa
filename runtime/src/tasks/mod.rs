//! `Task`, the driver of Async methods, and `Parallel`.

mod awaiting;
mod combinators;
mod continuing;
mod elapsing;
mod options;
mod parallel;
mod progress;
mod sources;
mod starting;
mod task;

pub use awaiting::{TaskAwaiter, TaskAwaiterOf, run_async, run_async_sub, run_async_void};
pub use continuing::TaskExtensions;
pub use elapsing::{ElapsedEventArgs, ElapsedEventHandler, ElapsingTimer};
pub use options::{TaskContinuationOptions, TaskCreationOptions, TaskScheduler};
pub use parallel::*;
pub use progress::Progress;
pub use sources::{TaskCompletionSource, TaskCompletionSourceOf};
pub use starting::{TaskFactory, TaskFactoryOf};
pub use task::{Task, TaskCanceledException, TaskOf, TaskStatus};
