//! Arrays of rank 2 and above.

use std::ops::{Deref, Index};

use super::{ArrayIter, array_in, describe, element_count};
use crate::Slot;
use crate::prelude::*;

/// A reference to an array of rank `N`, or Nothing.
#[derive(Clone)]
pub struct ArrayN<T, const N: usize> {
    /// The same object, in row-major order.
    flat: Array<T>,
    lengths: [i32; N],
}

impl<T: Value, const N: usize> ArrayN<T, N> {
    pub const NOTHING: Self = ArrayN { flat: Array::NOTHING, lengths: [0; N] };

    pub fn new(lengths: [i32; N]) -> Self {
        ArrayN { flat: Array::over(AnyArray::create(Self::TYPE, &lengths)), lengths }
    }

    /// An array with these elements in row-major order.
    pub fn from_elements(lengths: [i32; N], elements: impl IntoIterator<Item = T>) -> Self {
        let mut elements = elements.into_iter();
        let next = || elements.next().unwrap_or_default();
        ArrayN {
            flat: Array::generate(Self::TYPE, element_count(&lengths), &lengths, next),
            lengths,
        }
    }

    #[inline(always)]
    fn offset(&self, indices: [i32; N]) -> i32 {
        let mut offset = 0_i32;
        for (&index, &length) in indices.iter().zip(&self.lengths) {
            if index as u32 >= length as u32 {
                self.flat.out_of_reach();
            }
            offset = offset.wrapping_mul(length).wrapping_add(index);
        }
        offset
    }

    #[inline(always)]
    pub fn get(&self, indices: [i32; N]) -> T {
        self.flat.get(self.offset(indices))
    }

    #[inline(always)]
    pub fn set(&self, indices: [i32; N], value: T) {
        self.flat.set(self.offset(indices), value);
    }

    /// The elements in row-major order.
    #[inline]
    pub fn iter(&self) -> ArrayIter<T> {
        self.flat.iter()
    }

    /// VB's `Is`.
    pub fn is<U>(&self, other: &ArrayN<U, N>) -> bool {
        self.flat.is(&other.flat)
    }
}

impl<T: Value, const N: usize> Index<[i32; N]> for ArrayN<T, N> {
    type Output = Var<T>;

    #[inline(always)]
    fn index(&self, indices: [i32; N]) -> &Var<T> {
        match self.flat.direct_cell(self.offset(indices) as u32 as usize) {
            Some(cell) => cell,
            None => AnyArray::refuse_access(&self.flat.object().clone(), &[]),
        }
    }
}

impl<T, const N: usize> Deref for ArrayN<T, N> {
    type Target = AnyArray;

    #[inline(always)]
    fn deref(&self) -> &AnyArray {
        &self.flat
    }
}

impl<T: Value, const N: usize> Default for ArrayN<T, N> {
    #[inline]
    fn default() -> Self {
        ArrayN::NOTHING
    }
}

impl<T: Value, const N: usize> Value for ArrayN<T, N> {
    type Cell = Slot<Self>;
    const TYPE: &'static TypeInfo = crate::type_info!([T] describe::<Self, T>(N));
    const IS_REFERENCE: bool = true;

    #[inline]
    fn to_object(&self) -> Object {
        self.flat.to_object()
    }

    fn try_from_object(object: &Object) -> Option<Self> {
        let array = array_in(object, Self::TYPE)?;
        Some(ArrayN { lengths: array.lengths().try_into().ok()?, flat: Array::over(array) })
    }

    #[inline]
    fn is_nothing(&self) -> bool {
        self.flat.is_nothing()
    }
}
