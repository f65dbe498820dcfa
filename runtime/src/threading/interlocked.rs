//! `Interlocked` and `Volatile`.

use std::sync::atomic::{Ordering, fence};

use crate::prelude::*;

pub struct Interlocked;

/// Declares the arithmetic for one integer type. It wraps around.
macro_rules! arithmetic {
    ($($type:ty: $increment:ident $decrement:ident $add:ident $and:ident $or:ident;)*) => {$(
        pub fn $increment(location: &Var<$type>) -> $type {
            Interlocked::$add(location, 1)
        }

        pub fn $decrement(location: &Var<$type>) -> $type {
            Interlocked::$add(location, !0)
        }

        pub fn $add(location1: &Var<$type>, value: $type) -> $type {
            location1.exchange(|old| old.wrapping_add(value)).wrapping_add(value)
        }

        pub fn $and(location1: &Var<$type>, value: $type) -> $type {
            location1.exchange(|old| old & value)
        }

        pub fn $or(location1: &Var<$type>, value: $type) -> $type {
            location1.exchange(|old| old | value)
        }
    )*};
}

impl Interlocked {
    arithmetic! {
        i32: increment decrement add and or;
        i64: increment_i64 decrement_i64 add_i64 and_i64 or_i64;
        u32: increment_u32 decrement_u32 add_u32 and_u32 or_u32;
        u64: increment_u64 decrement_u64 add_u64 and_u64 or_u64;
    }

    pub fn read(location: &Var<i64>) -> i64 {
        location.get()
    }

    pub fn exchange<T: Value>(location1: &Var<T>, value: T) -> T {
        location1.exchange(|_| value.clone())
    }

    /// Compares references by identity, and numbers by value.
    pub fn compare_exchange<T: Value>(location1: &Var<T>, value: T, comparand: T) -> T {
        let expected = comparand.to_object();
        location1.exchange(|old| if old.to_object().is(&expected) { &value } else { old }.clone())
    }

    pub fn memory_barrier() {
        fence(Ordering::SeqCst);
    }
}

/// Every variable is read and written in this way.
pub struct Volatile;

impl Volatile {
    pub fn read<T: Value>(location: &Var<T>) -> T {
        location.get()
    }

    pub fn write<T: Value>(location: &Var<T>, value: T) {
        location.set(value);
    }
}
