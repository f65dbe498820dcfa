//! The storage of a string: a header, a length, and UTF-16 units in the same allocation.

use std::alloc::{Layout, handle_alloc_error};
use std::ptr::NonNull;

use super::header::Header;
use super::pool;
use super::reference::Ref;
use super::release::Destructor;
use crate::core::class::Class;

/// A `System.String`, or Nothing. Cloning shares the text.
#[derive(Clone, Default)]
pub struct Str(Ref<Text>);

/// The object behind a [`Str`]. Its units follow it.
#[repr(C)]
pub(crate) struct Text {
    base: Header,
    length: u32,
    capacity: u32,
}

impl Text {
    pub(crate) const DESTRUCTOR: Destructor = Destructor(destroy);

    #[inline]
    fn layout(capacity: usize) -> Layout {
        let size = size_of::<Text>() + 2 * capacity;
        Layout::from_size_align(size, align_of::<Text>()).expect("a string is too long")
    }

    #[inline(always)]
    fn units(text: NonNull<Text>) -> *mut u16 {
        text.as_ptr().wrapping_add(1).cast()
    }
}

/// # Safety
/// The object is an unreferenced `Text`.
unsafe fn destroy(object: NonNull<Header>) {
    // SAFETY: the capacity gives the layout that the text was allocated with.
    unsafe {
        let capacity = object.cast::<Text>().as_ref().capacity;
        pool::free(object.cast(), Text::layout(capacity as usize));
    }
}

impl Str {
    pub const NOTHING: Str = Str(Ref::NOTHING);

    /// An empty string that can take `capacity` units in place.
    #[inline]
    pub fn with_capacity(capacity: usize) -> Str {
        assert!(capacity <= i32::MAX as usize, "a string is too long");
        // Blocks come in steps of 16 bytes, so the rest of the last step is free.
        let capacity = (capacity + 4).next_multiple_of(8) - 4;
        let layout = Text::layout(capacity);
        let Some(block) = pool::allocate(layout) else { handle_alloc_error(layout) };
        let text = Text { base: Header::placed(Text::INFO), length: 0, capacity: capacity as u32 };
        // SAFETY: the block fits the text, whose header has one count.
        unsafe {
            block.cast().write(text);
            Str(Ref::from_raw(block.cast()))
        }
    }

    /// A string of `length` units, which start as zeros and are filled in by `fill`.
    #[inline]
    pub fn build(length: usize, fill: impl FnOnce(&mut [u16])) -> Str {
        let mut result = Str::with_capacity(length);
        // SAFETY: the new units are written before they are lent, and the text is not shared.
        fill(unsafe {
            let units = result.extend_by(length);
            units.write_bytes(0, length);
            std::slice::from_raw_parts_mut(units, length)
        });
        result
    }

    /// The UTF-16 units. Nothing has none.
    #[inline(always)]
    pub fn units(&self) -> &[u16] {
        let Some(text) = self.0.as_raw() else { return &[] };
        // SAFETY: `length` units are initialized, and change only through an unshared `&mut Str`.
        unsafe { std::slice::from_raw_parts(Text::units(text), text.as_ref().length as usize) }
    }

    #[inline]
    pub fn append_units(&mut self, units: &[u16]) {
        // SAFETY: all the new units are written. The text is not shared, so `units` is elsewhere.
        unsafe { self.extend_by(units.len()).copy_from_nonoverlapping(units.as_ptr(), units.len()) }
    }

    /// Appends each byte as one unit.
    #[inline]
    pub(crate) fn append_latin1(&mut self, bytes: &[u8]) {
        // SAFETY: all the new units are written.
        unsafe {
            let units = self.extend_by(bytes.len());
            for (index, &byte) in bytes.iter().enumerate() {
                units.add(index).write(u16::from(byte));
            }
        }
    }

    /// Makes the text unshared and `count` units longer, and points to the new units.
    ///
    /// # Safety
    /// The caller writes them all before the string is read.
    #[inline(always)]
    unsafe fn extend_by(&mut self, count: usize) -> *mut u16 {
        let has_room = |text: &Text| {
            text.base.count.get() == 1 && (text.capacity - text.length) as usize >= count
        };
        if !Ref::target(&self.0).is_some_and(has_room) {
            self.reallocate(count);
        }
        // SAFETY: there is now a text with room, which only `self` refers to.
        unsafe {
            let text = self.0.as_raw().unwrap_unchecked();
            let length = text.as_ref().length;
            (*text.as_ptr()).length = length + count as u32;
            Text::units(text).add(length as usize)
        }
    }

    fn reallocate(&mut self, extra: usize) {
        let length = self.units().len();
        // A string that is appended to while unshared is being built up.
        let is_growing = Ref::header(&self.0).is_some_and(|header| header.count.get() == 1);
        let doubled = if is_growing { (2 * length).min(i32::MAX as usize) } else { 0 };
        let mut larger = Str::with_capacity(doubled.max(length + extra));
        larger.append_units(self.units());
        *self = larger;
    }

    #[inline(always)]
    pub(crate) fn text(&self) -> &Ref<Text> {
        &self.0
    }

    #[inline]
    pub(crate) fn from_text(text: &Text) -> Str {
        Str(text.me())
    }
}

impl std::ops::Deref for Text {
    type Target = Header;

    fn deref(&self) -> &Header {
        &self.base
    }
}
