//! The elements of the array that a variable holds, reached without counting the array.

use crate::prelude::*;

impl<T: Value> Var<Array<T>> {
    /// `get().get(index)`.
    #[inline(always)]
    pub fn item(&self, index: i32) -> T {
        self.peek(|array| array.get(index))
    }

    /// `get().set(index, value)`.
    #[inline(always)]
    pub fn set_item(&self, index: i32, value: T) {
        self.peek(|array| array.set(index, value));
    }
}

impl<T: Value, const N: usize> Var<ArrayN<T, N>> {
    #[inline(always)]
    pub fn item(&self, indices: [i32; N]) -> T {
        self.peek(|array| array.read(&indices))
    }

    #[inline(always)]
    pub fn set_item(&self, indices: [i32; N], value: T) {
        self.peek(|array| array.write(&indices, value));
    }
}
