//! The storage of an array: a header, its shape, and the elements' cells in the same allocation.

use std::alloc::Layout;
use std::marker::PhantomData;
use std::ptr::NonNull;

use super::header::Header;
use super::pool;
use super::reference::Ref;
use super::release::Destructor;
use super::sync::is_single_threaded;
use crate::{TypeInfo, Value, Var, fail};

/// `System.Array`: an array of any element type and rank. Its elements follow it.
#[repr(C, align(16))]
pub struct AnyArray {
    pub(in crate::core) base: Header,
    length: usize,
    /// The length of each dimension. It is empty for rank 1.
    lengths: Box<[i32]>,
}

impl AnyArray {
    #[inline]
    pub(crate) fn element_count(&self) -> usize {
        self.length
    }

    pub(crate) fn lengths(&self) -> &[i32] {
        &self.lengths
    }

    /// The elements in row-major order, if their type is exactly `T`.
    #[inline]
    pub(crate) fn cells_of<T: Value>(&self) -> Option<&[Var<T>]> {
        // SAFETY: `length` cells of that type follow the object.
        self.base.info.has_elements::<T>().then(|| unsafe { cells(self.into(), self.length) })
    }

    pub(crate) const fn destructor<T: Value>() -> Destructor {
        Destructor(destroy::<T>)
    }
}

/// # Safety
/// The array has at least `count` cells of `T`, and lives for `'a`.
#[inline(always)]
unsafe fn cells<'a, T: Value>(array: NonNull<AnyArray>, count: usize) -> &'a [Var<T>] {
    // SAFETY: the caller's promise.
    unsafe { std::slice::from_raw_parts(array.add(1).cast().as_ptr(), count) }
}

/// Copies as many elements as `target` has. The two may overlap.
pub(crate) fn copy_cells<T: Value>(source: &[Var<T>], target: &[Var<T>]) {
    let source = &source[..target.len()];
    if !std::mem::needs_drop::<Var<T>>() && is_single_threaded() {
        // SAFETY: the cells hold plain data that nothing borrows, and there is no other thread.
        return unsafe { source.as_ptr().copy_to(target.as_ptr().cast_mut(), target.len()) };
    }
    let (pairs, copy) =
        (source.iter().zip(target), |(from, to): (&Var<T>, &Var<T>)| to.set(from.get()));
    if target.as_ptr() <= source.as_ptr() {
        pairs.for_each(copy)
    } else {
        pairs.rev().for_each(copy)
    }
}

#[inline]
fn layout(element_size: usize, length: usize) -> Option<Layout> {
    let size = element_size.checked_mul(length)?.checked_add(size_of::<AnyArray>())?;
    Layout::from_size_align(size, align_of::<AnyArray>()).ok()
}

/// An array whose cells are not yet written.
fn allocate(
    info: &'static TypeInfo,
    element_size: usize,
    length: usize,
    lengths: &[i32],
) -> NonNull<AnyArray> {
    let layout = layout(element_size, length).filter(|_| length <= i32::MAX as usize);
    let Some(block) = layout.and_then(pool::allocate) else { fail::out_of_memory() };
    let array = AnyArray { base: Header::placed(info), length, lengths: lengths.into() };
    // SAFETY: the block starts with room for the array.
    unsafe { block.cast().write(array) };
    block.cast()
}

/// # Safety
/// The object is an unreferenced array of `T`.
unsafe fn destroy<T: Value>(object: NonNull<Header>) {
    let array = object.cast::<AnyArray>();
    // SAFETY: the caller's promise. The layout was valid when the array was allocated.
    unsafe {
        let length = array.as_ref().length;
        NonNull::slice_from_raw_parts(array.add(1).cast::<Var<T>>(), length).drop_in_place();
        array.drop_in_place();
        pool::free(array.cast(), layout(size_of::<Var<T>>(), length).unwrap_unchecked());
    }
}

/// A reference to an array of rank 1, or Nothing.
pub struct Array<T> {
    object: Ref<AnyArray>,
    /// How many cells of type `T` follow the object: none for Nothing, or for an array of another
    /// type that is seen covariantly. One comparison thus rules out all three rare cases.
    direct: usize,
    element: PhantomData<fn() -> T>,
}

impl<T> Array<T> {
    pub const NOTHING: Self = Array { object: Ref::NOTHING, direct: 0, element: PhantomData };

    #[inline(always)]
    pub(crate) fn object(&self) -> &Ref<AnyArray> {
        &self.object
    }
}

impl<T: Value> Array<T> {
    /// A new array of the type `info`. If `element` throws, the array is leaked.
    #[inline]
    pub(crate) fn generate(
        info: &'static TypeInfo,
        length: usize,
        lengths: &[i32],
        mut element: impl FnMut() -> T,
    ) -> Self {
        const { assert!(align_of::<Var<T>>() <= align_of::<AnyArray>()) };
        assert!(info.has_elements::<T>());
        let array = allocate(info, size_of::<Var<T>>(), length, lengths);
        // SAFETY: there is room for `length` cells, and all are written before the array is shared.
        unsafe {
            let first = array.add(1).cast::<Var<T>>();
            for index in 0..length {
                first.add(index).write(Var::new(element()));
            }
            Array { object: Ref::from_raw(array), direct: length, element: PhantomData }
        }
    }

    /// Sees the elements of any array, in row-major order, as `T`.
    pub(crate) fn over(object: Ref<AnyArray>) -> Self {
        let direct = Ref::target(&object).and_then(AnyArray::cells_of::<T>).map_or(0, <[_]>::len);
        Array { object, direct, element: PhantomData }
    }

    /// All the cells, or none if the array is Nothing or is seen covariantly.
    #[inline(always)]
    pub(crate) fn direct_cells(&self) -> &[Var<T>] {
        // SAFETY: the meaning of `direct`.
        self.object.as_raw().map_or(&[], |array| unsafe { cells(array, self.direct) })
    }

    #[inline(always)]
    pub(crate) fn direct_cell(&self, index: usize) -> Option<&Var<T>> {
        if index >= self.direct {
            return None;
        }
        // SAFETY: the meaning of `direct`, which is zero for Nothing.
        Some(unsafe {
            self.object.as_raw().unwrap_unchecked().add(1).cast::<Var<T>>().add(index).as_ref()
        })
    }
}

impl<T> Clone for Array<T> {
    #[inline(always)]
    fn clone(&self) -> Self {
        Array { object: self.object.clone(), direct: self.direct, element: PhantomData }
    }
}

impl<T> Default for Array<T> {
    #[inline(always)]
    fn default() -> Self {
        Array::NOTHING
    }
}
