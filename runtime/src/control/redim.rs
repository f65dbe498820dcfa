//! `ReDim Preserve`.

use crate::prelude::*;

/// Copies what fits from `old`, an array or Nothing, into the array `new`.
pub fn preserving<Old: Value, New: Value>(old: &Old, new: New) -> New {
    let source: Ref<AnyArray> = old.convert();
    if !source.is_nothing() {
        copy_rows(&source, &new.convert());
    }
    new
}

fn copy_rows(source: &Ref<AnyArray>, target: &Ref<AnyArray>) {
    if target.length() == 0 {
        return;
    }
    if source.rank() != target.rank() {
        fail::invalid_cast("'ReDim' cannot change the number of dimensions.");
    }
    let last = source.rank() - 1;
    if (0..last).any(|dimension| source.get_length(dimension) != target.get_length(dimension)) {
        let message = s!("'ReDim' can only change the rightmost dimension.");
        throw(ArrayTypeMismatchException::new_with_message(message));
    }
    let (old_width, new_width) = (source.get_length(last), target.get_length(last));
    for row in 0..target.length() / new_width {
        AnyArray::copy_range(
            source,
            row * old_width,
            target,
            row * new_width,
            old_width.min(new_width),
        );
    }
}
