//! Arrays of rank 2 and above.

use std::ops::{Deref, Index};

use super::{ArrayIter, array_in, describe, element_count};
use crate::Slot;
use crate::prelude::*;

impl<T: Value, const N: usize> ArrayN<T, N> {
    #[inline]
    pub fn new(lengths: [i32; N]) -> Self {
        ArrayN::shaped(Array::over(AnyArray::create(Self::TYPE, &lengths)), lengths)
    }

    /// An array with these elements in row-major order.
    pub fn from_elements(lengths: [i32; N], elements: impl IntoIterator<Item = T>) -> Self {
        let mut elements = elements.into_iter();
        let next = || elements.next().unwrap_or_default();
        let flat = Array::generate(Self::TYPE, element_count(&lengths), &lengths, next);
        ArrayN::shaped(flat, lengths)
    }

    // These two only borrow the indices, which a call would pack into one register for good.
    #[inline(always)]
    pub fn get(&self, indices: [i32; N]) -> T {
        self.read(&indices)
    }

    #[inline(always)]
    pub fn set(&self, indices: [i32; N], value: T) {
        self.write(&indices, value);
    }

    #[inline(always)]
    pub(super) fn read(&self, indices: &[i32; N]) -> T {
        match self.direct_cell(indices) {
            Some(cell) => cell.get(),
            None if T::IS_REFERENCE => {
                let array = self.flat().object().clone();
                Array::get_covariant(array.clone(), array.offset(indices))
            }
            None => self.flat().out_of_reach(),
        }
    }

    #[inline(always)]
    pub(super) fn write(&self, indices: &[i32; N], value: T) {
        match self.direct_cell(indices) {
            Some(cell) => cell.set(value),
            None if T::IS_REFERENCE => {
                let array = self.flat().object().clone();
                Array::set_covariant(array.clone(), array.offset(indices), value);
            }
            None => self.flat().out_of_reach(),
        }
    }

    /// The same object as a `System.Array`.
    #[inline]
    pub fn as_array(&self) -> &Ref<AnyArray> {
        self.flat().object()
    }

    /// The elements in row-major order.
    #[inline]
    pub fn iter(&self) -> ArrayIter<T> {
        self.flat().iter()
    }

    /// VB's `Is`.
    pub fn is<U>(&self, other: &ArrayN<U, N>) -> bool {
        self.flat().is(other.flat())
    }
}

impl<T: Value, const N: usize> Index<[i32; N]> for ArrayN<T, N> {
    type Output = Var<T>;

    #[inline(always)]
    fn index(&self, indices: [i32; N]) -> &Var<T> {
        match self.direct_cell(&indices) {
            Some(cell) => cell,
            None if T::IS_REFERENCE => {
                AnyArray::refuse_access(&self.flat().object().clone(), &indices)
            }
            None => self.flat().out_of_reach(),
        }
    }
}

impl<T, const N: usize> Deref for ArrayN<T, N> {
    type Target = AnyArray;

    #[inline(always)]
    fn deref(&self) -> &AnyArray {
        self.flat()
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
        self.flat().to_object()
    }

    fn try_from_object(object: &Object) -> Option<Self> {
        let array = array_in(object, Self::TYPE)?;
        let lengths = array.lengths().try_into().ok()?;
        Some(ArrayN::shaped(Array::over(array), lengths))
    }

    #[inline]
    fn is_nothing(&self) -> bool {
        self.flat().is_nothing()
    }
}
