//! Arrays of rank 1.

use std::fmt;
use std::ops::{Deref, Index};

use super::{array_in, describe, element_count};
use crate::Slot;
use crate::core::references::boxed;
use crate::prelude::*;

impl<T: Value> Array<T> {
    /// An array of `length` defaults.
    pub fn new(length: i32) -> Self {
        Array::generate(Self::TYPE, element_count(&[length]), &[], T::default)
    }

    #[inline(always)]
    pub fn length(&self) -> i32 {
        if T::IS_REFERENCE {
            return self.element_count() as i32;
        }
        if self.object().is_nothing() {
            fail::null_reference();
        }
        self.direct_cells().len() as i32
    }

    #[inline(always)]
    pub fn get(&self, index: i32) -> T {
        match self.direct_cell(index as u32 as usize) {
            Some(cell) => cell.get(),
            None if T::IS_REFERENCE => Self::get_covariant(self.object().clone(), index as usize),
            None => self.out_of_reach(),
        }
    }

    #[inline(always)]
    pub fn set(&self, index: i32, value: T) {
        match self.direct_cell(index as u32 as usize) {
            Some(cell) => cell.set(value),
            None if T::IS_REFERENCE => {
                Self::set_covariant(self.object().clone(), index as usize, value)
            }
            None => self.out_of_reach(),
        }
    }

    /// .NET sees an array of an enum as one of its underlying type, and the reverse. This copies.
    #[cold]
    fn reinterpret(object: &Object) -> Option<Self> {
        let array = object.try_view::<AnyArray>().filter(|array| array.rank() == 1)?;
        let representation = |info: &'static TypeInfo| info.underlying().unwrap_or(info).id();
        let is_alike = representation(array.type_info().element()?) == representation(T::TYPE);
        let elements = (0..array.element_count()).map(|index| T::from_object(&array.load(index)));
        is_alike.then(|| elements.collect())
    }

    // The rare paths take values, not `&self`, so that a local array can stay in registers.
    #[cold]
    pub(super) fn get_covariant(array: Ref<AnyArray>, index: usize) -> T {
        T::from_object(&array.load(index))
    }

    #[cold]
    pub(super) fn set_covariant(array: Ref<AnyArray>, index: usize, value: T) {
        array.store(index, &value.to_object());
    }

    #[inline(always)]
    pub(super) fn out_of_reach(&self) -> ! {
        fail::bad_element(self.object().is_nothing())
    }

    /// The variables of the elements. Throws for Nothing, and for an array seen covariantly.
    #[inline]
    pub fn cells(&self) -> &[Var<T>] {
        let cells = self.direct_cells();
        if cells.len() != self.element_count() {
            AnyArray::refuse_access(self.object(), &[]);
        }
        cells
    }

    /// Reads each element when it is reached.
    #[inline]
    pub fn iter(&self) -> ArrayIter<T> {
        ArrayIter { indices: 0..self.length(), array: self.clone() }
    }

    /// The same object as a `System.Array`.
    #[inline]
    pub fn as_array(&self) -> &Ref<AnyArray> {
        self.object()
    }

    pub fn to_vec(&self) -> Vec<T> {
        self.iter().collect()
    }

    #[inline]
    pub fn is_nothing(&self) -> bool {
        self.object().is_nothing()
    }

    /// VB's `Is`.
    #[inline]
    pub fn is<U>(&self, other: &Array<U>) -> bool {
        self.object().is(other.object())
    }
}

/// The elements of an array, which it keeps alive.
pub struct ArrayIter<T> {
    array: Array<T>,
    indices: std::ops::Range<i32>,
}

impl<T: Value> Iterator for ArrayIter<T> {
    type Item = T;

    #[inline(always)]
    fn next(&mut self) -> Option<T> {
        Some(self.array.get(self.indices.next()?))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.indices.size_hint()
    }
}

impl<T: Value> DoubleEndedIterator for ArrayIter<T> {
    #[inline]
    fn next_back(&mut self) -> Option<T> {
        Some(self.array.get(self.indices.next_back()?))
    }
}

impl<T: Value> ExactSizeIterator for ArrayIter<T> {}

impl<T: Value> Index<i32> for Array<T> {
    type Output = Var<T>;

    #[inline(always)]
    fn index(&self, index: i32) -> &Var<T> {
        match self.direct_cell(index as u32 as usize) {
            Some(cell) => cell,
            None if T::IS_REFERENCE => AnyArray::refuse_access(&self.object().clone(), &[index]),
            None => self.out_of_reach(),
        }
    }
}

impl<T> Deref for Array<T> {
    type Target = AnyArray;

    #[inline(always)]
    fn deref(&self) -> &AnyArray {
        self.object()
    }
}

impl<T: Value> Value for Array<T> {
    type Cell = Slot<Self>;
    const TYPE: &'static TypeInfo = crate::type_info!([T] describe::<Self, T>(1));
    const IS_REFERENCE: bool = true;

    #[inline]
    fn to_object(&self) -> Object {
        boxed(Ref::header(self.object()))
    }

    fn try_from_object(object: &Object) -> Option<Self> {
        array_in(object, Self::TYPE).map(Array::over).or_else(|| Self::reinterpret(object))
    }

    #[inline]
    fn is_nothing(&self) -> bool {
        Array::is_nothing(self)
    }
}

impl<T: Value> From<Vec<T>> for Array<T> {
    fn from(items: Vec<T>) -> Self {
        let mut items = items.into_iter();
        Array::generate(Self::TYPE, items.len(), &[], || items.next().unwrap_or_default())
    }
}

impl<T: Value> From<&[T]> for Array<T> {
    fn from(items: &[T]) -> Self {
        let mut items = items.iter();
        Array::generate(Self::TYPE, items.len(), &[], || items.next().cloned().unwrap_or_default())
    }
}

impl<T: Value, const N: usize> From<[T; N]> for Array<T> {
    #[inline]
    fn from(items: [T; N]) -> Self {
        Array::from(items.as_slice())
    }
}

impl<T: Value> From<Array<T>> for Vec<T> {
    fn from(array: Array<T>) -> Vec<T> {
        array.to_vec()
    }
}

impl<T: Value> FromIterator<T> for Array<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Array::from(Vec::from_iter(items))
    }
}

impl<T: Value> IntoIterator for Array<T> {
    type Item = T;
    type IntoIter = ArrayIter<T>;

    fn into_iter(self) -> ArrayIter<T> {
        self.iter()
    }
}

impl<T: Value> IntoIterator for &Array<T> {
    type Item = T;
    type IntoIter = ArrayIter<T>;

    fn into_iter(self) -> ArrayIter<T> {
        self.iter()
    }
}

impl<T: Value + fmt::Debug> fmt::Debug for Array<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_nothing() {
            return formatter.write_str("Nothing");
        }
        formatter.debug_list().entries(self).finish()
    }
}
