//! `System.Threading`, on the threads of the operating system.

mod cancellation;
mod gate;
mod interlocked;
mod locks;
mod monitor;
mod pool;
mod signals;
mod thread;
mod thread_local;
mod timers;

pub use cancellation::*;
pub(crate) use gate::{Gate, Patience};
pub use interlocked::{Interlocked, Volatile};
pub use locks::*;
pub use monitor::{Monitor, SynchronizationLockException};
pub(crate) use pool::{Job, parallelism, queue_job};
pub use pool::{ThreadPool, WaitCallback};
pub use signals::*;
pub use thread::*;
pub use thread_local::ThreadLocal;
pub(crate) use timers::schedule;
pub use timers::{Timer, TimerCallback};

/// `IDisposable` for a class that holds nothing of the system's.
macro_rules! nothing_to_dispose {
    ($class:ident) => {
        impl $class {
            pub fn dispose(&self) {}
        }

        impl IDisposable for $class {
            fn dispose(&self) {}
        }
    };
}
pub(crate) use nothing_to_dispose;
