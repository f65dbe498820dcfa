//! `System.Threading`, on the threads of the operating system.

mod cancellation;
mod gate;
mod interlocked;
mod monitor;
mod pool;
mod signals;
mod thread;
mod timers;

pub use cancellation::*;
pub(crate) use gate::{Gate, Patience};
pub use interlocked::{Interlocked, Volatile};
pub use monitor::{Monitor, SynchronizationLockException};
pub(crate) use pool::{Job, parallelism, queue_job};
pub use pool::{ThreadPool, WaitCallback};
pub use signals::*;
pub use thread::*;
pub(crate) use timers::schedule;
