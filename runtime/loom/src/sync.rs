//! Stands in for the runtime's `sync`, over loom's primitives.
//!
//! The runtime's constructors are `const` and loom's are not. So each primitive here takes one of
//! loom's on first use, from a stock that was made before any thread started.

use std::cell::RefCell;
use std::sync::OnceLock as Deferred;

pub use loom::hint::spin_loop;
pub use loom::sync::atomic::{Ordering, fence};
use loom::sync::{Mutex, atomic};
pub use loom::thread::yield_now;

pub fn is_single_threaded() -> bool {
    false
}

pub fn thread_id() -> u32 {
    static NEXT: std::sync::atomic::AtomicU32 = std::sync::atomic::AtomicU32::new(1);
    loom::thread_local!(static ID: u32 = NEXT.fetch_add(1, Ordering::Relaxed));
    ID.with(|id| *id)
}

#[derive(Default)]
struct Stock {
    narrow: Vec<atomic::AtomicU32>,
    wide: Vec<atomic::AtomicUsize>,
    mutexes: Vec<Mutex<()>>,
}

// All of a model's threads run on one real thread.
thread_local!(static STOCK: RefCell<Stock> = RefCell::default());

/// Makes enough primitives for one run of a model. A narrow atomic starts at 0, a wide one at `count`.
pub fn restock(count: usize) {
    STOCK.set(Stock {
        narrow: vec![atomic::AtomicU32::new(0), atomic::AtomicU32::new(0)],
        wide: vec![atomic::AtomicUsize::new(count)],
        mutexes: vec![Mutex::new(())],
    });
}

fn take<T>(shelf: fn(&mut Stock) -> &mut Vec<T>) -> T {
    STOCK.with_borrow_mut(|stock| shelf(stock).pop()).expect("the stock is large enough")
}

macro_rules! deferred_atomic {
    ($name:ident, $integer:ty, $shelf:ident) => {
        pub struct $name(Deferred<atomic::$name>);

        impl $name {
            pub const fn new(_as_stocked: $integer) -> Self {
                $name(Deferred::new())
            }

            pub fn as_ptr(&self) -> *mut $integer {
                unreachable!("only a lone thread takes the address")
            }
        }

        impl std::ops::Deref for $name {
            type Target = atomic::$name;

            fn deref(&self) -> &atomic::$name {
                self.0.get_or_init(|| take(|stock| &mut stock.$shelf))
            }
        }
    };
}

deferred_atomic!(AtomicU32, u32, narrow);
deferred_atomic!(AtomicUsize, usize, wide);

/// Promises what the standard one does: others wait, and then see what the initializer did.
pub struct OnceLock<T> {
    value: Deferred<T>,
    is_set: AtomicU32,
    running: Deferred<Mutex<()>>,
}

impl<T> OnceLock<T> {
    pub const fn new() -> Self {
        OnceLock { value: Deferred::new(), is_set: AtomicU32::new(0), running: Deferred::new() }
    }

    pub fn get(&self) -> Option<&T> {
        (self.is_set.load(Ordering::Acquire) == 1).then(|| self.value.get()).flatten()
    }

    pub fn get_or_init(&self, initializer: impl FnOnce() -> T) -> &T {
        let _guard = self.running.get_or_init(|| take(|stock| &mut stock.mutexes)).lock();
        let value = self.get().is_none().then(initializer);
        let value = self.value.get_or_init(|| value.expect("it was not set"));
        self.is_set.store(1, Ordering::Release);
        value
    }
}
