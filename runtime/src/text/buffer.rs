//! The growing run of UTF-16 units that every formatter writes into.

use std::cell::Cell;
use std::iter::repeat_n;

use crate::prelude::*;

/// A thread keeps its scratch buffer only up to this many units.
const KEPT_CAPACITY: usize = 1 << 16;

thread_local! {
    static SCRATCH: Cell<Vec<u16>> = const { Cell::new(Vec::new()) };
}

/// Text being put together.
#[derive(Clone, Default)]
pub struct TextBuffer {
    pub(crate) units: Vec<u16>,
}

impl TextBuffer {
    /// The string that `write` writes.
    #[inline]
    pub(crate) fn build(write: impl FnOnce(&mut TextBuffer)) -> Str {
        TextBuffer::with_scratch(|out| {
            write(out);
            Str::from_utf16(&out.units)
        })
    }

    /// Lends an empty buffer, which has usually been allocated already.
    #[inline]
    pub(crate) fn with_scratch<R>(action: impl FnOnce(&mut TextBuffer) -> R) -> R {
        let mut buffer = TextBuffer { units: SCRATCH.try_with(Cell::take).unwrap_or_default() };
        let result = action(&mut buffer);
        if buffer.units.capacity() <= KEPT_CAPACITY {
            buffer.units.clear();
            // A thread that is ending has no use for it.
            _ = SCRATCH.try_with(|scratch| scratch.set(buffer.units));
        }
        result
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.units.len()
    }

    #[inline]
    pub(crate) fn push(&mut self, unit: u16) {
        self.units.push(unit);
    }

    #[inline]
    pub(crate) fn push_units(&mut self, units: &[u16]) {
        self.units.extend_from_slice(units);
    }

    #[inline]
    pub(crate) fn push_repeated(&mut self, unit: u16, count: usize) {
        self.units.extend(repeat_n(unit, count));
    }

    pub(crate) fn push_char(&mut self, character: char) {
        self.push_units(character.encode_utf16(&mut [0; 2]));
    }

    #[inline]
    pub(crate) fn push_str(&mut self, text: &str) {
        if let &[byte] = text.as_bytes() {
            self.push(byte.into());
        } else if text.is_ascii() {
            self.push_ascii(text.as_bytes());
        } else {
            self.units.extend(text.encode_utf16());
        }
    }

    #[inline]
    pub(crate) fn push_ascii(&mut self, bytes: &[u8]) {
        self.units.extend(bytes.iter().map(|&byte| u16::from(byte)));
    }

    /// Writes `value` in decimal, with zeros in front to make up `width` digits.
    pub(crate) fn push_number(&mut self, mut value: u64, width: usize) {
        let count = value.checked_ilog10().unwrap_or(0) as usize + 1;
        self.push_repeated(b'0'.into(), count.max(width));
        for digit in self.units.iter_mut().rev().take(count) {
            *digit += (value % 10) as u16;
            value /= 10;
        }
    }

    pub(crate) fn insert_str(&mut self, index: usize, text: &str) {
        self.units.splice(index..index, text.encode_utf16());
    }

    /// Pads what was written from `start` on to `width`: on the left, or if negative on the right.
    #[inline]
    pub(crate) fn align(&mut self, start: usize, width: i32) {
        let missing = (width.unsigned_abs() as usize).saturating_sub(self.len() - start);
        if missing > 0 {
            self.push_repeated(b' '.into(), missing);
            if width > 0 {
                self.units[start..].rotate_right(missing);
            }
        }
    }
}
