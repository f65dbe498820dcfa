//! The elements of an array of rank 2 and above, found with one comparison for each index.

use super::elements::Array;
use crate::{Value, Var};

/// A reference to an array of rank `N`, or Nothing.
#[derive(Clone)]
pub struct ArrayN<T, const N: usize> {
    /// The same object, in row-major order.
    flat: Array<T>,
    /// The lengths, whose product is the number of `flat`'s direct cells. They are zero for
    /// Nothing, and for an array that is seen covariantly.
    direct: [u32; N],
}

impl<T, const N: usize> ArrayN<T, N> {
    pub const NOTHING: Self = ArrayN { flat: Array::NOTHING, direct: [0; N] };

    #[inline(always)]
    pub(crate) fn flat(&self) -> &Array<T> {
        &self.flat
    }
}

impl<T: Value, const N: usize> ArrayN<T, N> {
    /// `lengths` are those of the array in `flat`.
    #[inline]
    pub(crate) fn shaped(flat: Array<T>, lengths: [i32; N]) -> Self {
        const { assert!(N > 0) };
        let lengths = lengths.map(i32::cast_unsigned);
        let count = lengths.iter().try_fold(1_u32, |count, &length| count.checked_mul(length));
        let is_direct = count.is_some_and(|count| count as usize == flat.direct_cells().len());
        ArrayN { flat, direct: if is_direct { lengths } else { [0; N] } }
    }

    #[inline(always)]
    pub(crate) fn direct_cell(&self, indices: &[i32; N]) -> Option<&Var<T>> {
        // A build that is not for release would leave `zip` a call.
        let (mut offset, mut dimension) = (0, 0);
        while dimension < N {
            let (index, length) = (indices[dimension].cast_unsigned(), self.direct[dimension]);
            if index >= length {
                return None;
            }
            offset = offset * length as usize + index as usize;
            dimension += 1;
        }
        // SAFETY: each index is below its length, so the offset is below their product.
        Some(unsafe { self.flat.direct_cell(offset).unwrap_unchecked() })
    }
}
