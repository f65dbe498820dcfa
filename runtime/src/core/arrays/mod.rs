//! Arrays: typed access for rank 1 and above, and `System.Array` for any.

mod held;
mod interfaces;
mod ranked;
mod system_array;
mod vector;

use std::any::TypeId;
use std::ops::Range;

pub(super) use interfaces::ArrayView;
pub use vector::ArrayIter;

use super::raw::copy_cells;
use super::types::Kind;
use crate::prelude::*;

/// How to use an array whose element type is not known at compile time.
#[derive(Clone, Copy)]
pub(super) struct ArrayInfo {
    pub(super) rank: usize,
    pub(super) element: TypeId,
    create: fn(&'static TypeInfo, usize, &[i32]) -> Ref<AnyArray>,
    load: fn(&AnyArray, usize) -> Object,
    /// Nothing stores the default. It fails for a value of another type.
    store: fn(&AnyArray, usize, &Object) -> bool,
    /// From an array and an index to another of the same element type, for a count.
    copy: fn(&AnyArray, usize, &AnyArray, usize, usize),
    clear: fn(&AnyArray, Range<usize>),
}

/// The description of the array type `A`, but for its argument.
const fn describe<A: 'static, T: Value>(rank: usize) -> TypeInfo {
    let array = ArrayInfo {
        rank,
        element: TypeId::of::<T>(),
        create: |info, length, lengths| {
            Array::generate(info, length, lengths, T::default).object().clone()
        },
        load: |array, index| cells::<T>(array)[index].get().to_object(),
        store: store::<T>,
        copy: copy::<T>,
        clear: |array, range| {
            cells::<T>(array)[range].iter().for_each(|cell| cell.set(T::default()))
        },
    };
    TypeInfo::derived::<A>(AnyArray::INFO, "", Kind::Array(array))
        .destroyed_by(AnyArray::destructor::<T>())
}

fn cells<T: Value>(array: &AnyArray) -> &[Var<T>] {
    array.cells_of().unwrap_or_default()
}

fn store<T: Value>(array: &AnyArray, index: usize, value: &Object) -> bool {
    let value = if value.is_nothing() { Some(T::default()) } else { T::try_from_object(value) };
    value.map(|value| cells::<T>(array)[index].set(value)).is_some()
}

fn copy<T: Value>(source: &AnyArray, from: usize, target: &AnyArray, to: usize, count: usize) {
    copy_cells(&cells::<T>(source)[from..], &cells::<T>(target)[to..][..count]);
}

/// The number of elements in an array of these lengths.
fn element_count(lengths: &[i32]) -> usize {
    lengths.iter().fold(1, |count: usize, &length| match usize::try_from(length) {
        Ok(length) => count.saturating_mul(length),
        Err(_) => fail::overflow(),
    })
}

/// The array in `object`, if it can be seen as the array type `wanted`.
fn array_in(object: &Object, wanted: &TypeInfo) -> Option<Ref<AnyArray>> {
    let array = object.try_view::<AnyArray>()?;
    array.type_info().is_assignable_to(wanted).then(|| array.me())
}

impl AnyArray {
    /// A new array of the type `info`, filled with defaults.
    pub(crate) fn create(info: &'static TypeInfo, lengths: &[i32]) -> Ref<AnyArray> {
        let array = info.array().expect("only an array type has instances with lengths");
        (array.create)(info, element_count(lengths), if array.rank == 1 { &[] } else { lengths })
    }

    fn operations(&self) -> &'static ArrayInfo {
        self.type_info().array().expect("an array has an array type")
    }

    /// The element at a place in row-major order.
    pub(crate) fn load(&self, index: usize) -> Object {
        if index >= self.element_count() {
            fail::index_out_of_range();
        }
        (self.operations().load)(self, index)
    }

    /// Stores at a place in row-major order, unless the value is of another type.
    pub(crate) fn try_store(&self, index: usize, value: &Object) -> bool {
        if index >= self.element_count() {
            fail::index_out_of_range();
        }
        (self.operations().store)(self, index, value)
    }

    /// A store through a covariant view.
    pub(crate) fn store(&self, index: usize, value: &Object) {
        if !self.try_store(index, value) {
            throw(crate::ArrayTypeMismatchException::new());
        }
    }

    /// The place of an element in row-major order.
    fn offset(&self, indices: &[i32]) -> usize {
        indices.iter().zip(0..).fold(0, |offset, (&index, dimension)| {
            let length = self.get_length(dimension);
            if !(0..length).contains(&index) {
                fail::index_out_of_range();
            }
            offset * length as usize + index as usize
        })
    }

    /// Says why an element has no variable of the type that it is seen as.
    #[cold]
    fn refuse_access(array: &Ref<AnyArray>, indices: &[i32]) -> ! {
        array.offset(indices);
        throw(crate::ArrayTypeMismatchException::new())
    }
}
