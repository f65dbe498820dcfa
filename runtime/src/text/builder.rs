//! `System.Text.StringBuilder`.

use std::ops::Range;

use super::{Matching, NEW_LINE, Printable, Provider, TextBuffer, write_composite};
use crate::ops::{Piece, fault};
use crate::prelude::*;

const DEFAULT_CAPACITY: i32 = 16;

#[repr(C)]
#[derive(Default)]
pub struct StringBuilder {
    base: Header,
    text: Guarded<TextBuffer>,
}

class!(StringBuilder: Header, "System.Text.StringBuilder", overrides [dyn ObjectVirtuals], new StringBuilder::new);

impl ObjectVirtuals for StringBuilder {
    fn to_str_impl(&self) -> Str {
        Str::from_utf16(&self.text.lock().units)
    }

    inherit_identity!();
}

impl StringBuilder {
    pub fn new() -> Ref<Self> {
        StringBuilder::with_capacity(DEFAULT_CAPACITY)
    }

    pub fn with_capacity(capacity: i32) -> Ref<Self> {
        let units = Vec::with_capacity(fail::non_negative(capacity, "capacity"));
        Ref::new(StringBuilder {
            base: Header::default(),
            text: Guarded::new(TextBuffer { units }),
        })
    }

    pub fn new_with_value(value: &Str) -> Ref<Self> {
        StringBuilder::new().append(value)
    }

    pub fn new_with_value_capacity(value: &Str, capacity: i32) -> Ref<Self> {
        StringBuilder::with_capacity(capacity).append(value)
    }

    #[inline]
    pub fn length(&self) -> i32 {
        self.text.lock().len() as i32
    }

    pub fn set_length(&self, value: i32) {
        if value < 0 {
            fail::argument_out_of_range("Length cannot be less than zero.", "value");
        }
        self.text.lock().units.resize(value as usize, 0);
    }

    pub fn capacity(&self) -> i32 {
        self.text.lock().units.capacity() as i32
    }

    pub fn set_capacity(&self, value: i32) {
        if value < self.length() {
            fail::argument_out_of_range("capacity was less than the current size.", "value");
        }
        self.ensure_capacity(value);
        self.text.lock().units.shrink_to(value as usize);
    }

    pub fn ensure_capacity(&self, capacity: i32) -> i32 {
        let missing =
            fail::non_negative(capacity, "capacity").saturating_sub(self.length() as usize);
        self.text.lock().units.reserve_exact(missing);
        self.capacity()
    }

    #[inline]
    pub fn chars(&self, index: i32) -> Char {
        let unit = self.text.lock().units.get(index as usize).copied();
        Char(unit.unwrap_or_else(|| fail::index_out_of_range()))
    }

    #[inline]
    pub fn set_chars(&self, index: i32, value: Char) {
        let stored = self.text.lock().units.get_mut(index as usize).map(|unit| *unit = value.0);
        stored.unwrap_or_else(|| fail::beyond_list("index"));
    }

    #[inline]
    fn edit(&self, change: impl FnOnce(&mut TextBuffer)) -> Ref<Self> {
        self.text.with(change);
        self.me()
    }

    /// Appends what VB code may take part in writing, and so may not be written under the lock.
    fn append_written(&self, write: impl FnOnce(&mut TextBuffer)) -> Ref<Self> {
        TextBuffer::with_scratch(|written| {
            write(written);
            self.edit(|text| text.push_units(&written.units))
        })
    }

    #[inline]
    pub fn append(&self, value: impl Printable) -> Ref<Self> {
        self.edit(|text| value.print(text))
    }

    pub fn append_object(&self, value: &Object) -> Ref<Self> {
        self.append_written(|out| value.print(out))
    }

    pub fn append_builder(&self, value: &Ref<StringBuilder>) -> Ref<Self> {
        self.append_object(&value.to_object())
    }

    pub fn append_repeated(&self, value: Char, repeat_count: i32) -> Ref<Self> {
        let count = fail::non_negative(repeat_count, "repeatCount");
        self.edit(|text| text.push_repeated(value.0, count))
    }

    pub fn append_part(&self, value: &Str, start_index: i32, count: i32) -> Ref<Self> {
        let start = fail::non_negative(start_index, "startIndex");
        let part = value.units().get(start..start + fail::non_negative(count, "count"));
        let part = part.unwrap_or_else(|| fault::index_beyond_length("startIndex"));
        self.edit(|text| text.push_units(part))
    }

    pub fn append_chars(
        &self,
        value: &Array<Char>,
        start_index: i32,
        char_count: i32,
    ) -> Ref<Self> {
        self.append(&Str::from_char_range(value, start_index, char_count))
    }

    pub fn append_line(&self, value: &Str) -> Ref<Self> {
        self.edit(|text| {
            text.push_units(value.units());
            text.push_str(NEW_LINE);
        })
    }

    pub fn append_blank_line(&self) -> Ref<Self> {
        self.append_line(&Str::NOTHING)
    }

    pub fn append_format(&self, format: &Str, args: &Array<Object>) -> Ref<Self> {
        self.append_format_with_provider(&Provider::NOTHING, format, args)
    }

    pub fn append_format_with_provider(
        &self,
        provider: &Provider,
        format: &Str,
        args: &Array<Object>,
    ) -> Ref<Self> {
        self.append_written(|out| write_composite(out, provider, format, args))
    }

    pub fn append_join<T: Value>(
        &self,
        separator: impl Piece,
        values: &Ref<dyn IEnumerable<T>>,
    ) -> Ref<Self> {
        self.append(&Str::join(separator, values))
    }

    pub fn append_join_array<T: Value>(
        &self,
        separator: impl Piece,
        values: &Array<T>,
    ) -> Ref<Self> {
        self.append(&Str::join_array(separator, values))
    }

    pub fn clear(&self) -> Ref<Self> {
        self.edit(|text| text.units.clear())
    }

    pub fn insert(&self, index: i32, value: impl Printable) -> Ref<Self> {
        self.insert_repeated(index, &TextBuffer::build(|out| value.print(out)), 1)
    }

    pub fn insert_repeated(&self, index: i32, value: &Str, count: i32) -> Ref<Self> {
        let inserted = value.units().repeat(fail::non_negative(count, "count"));
        if !(0..=self.length()).contains(&index) {
            fault::index_beyond_length("index");
        }
        self.edit(|text| drop(text.units.splice(index as usize..index as usize, inserted)))
    }

    fn range(&self, start_index: i32, length: i32, length_name: &str) -> Range<usize> {
        let count = fail::non_negative(length, length_name);
        let start = fail::non_negative(start_index, "startIndex");
        if start + count > self.length() as usize {
            fault::index_beyond_length(length_name);
        }
        start..start + count
    }

    pub fn remove(&self, start_index: i32, length: i32) -> Ref<Self> {
        let range = self.range(start_index, length, "length");
        self.edit(|text| drop(text.units.drain(range)))
    }

    pub fn replace(&self, old_value: &Str, new_value: &Str) -> Ref<Self> {
        self.replace_in_range(old_value, new_value, 0, self.length())
    }

    pub fn replace_in_range(
        &self,
        old_value: &Str,
        new_value: &Str,
        start_index: i32,
        count: i32,
    ) -> Ref<Self> {
        let range = self.range(start_index, count, "count");
        let part =
            Str::from_utf16(&self.text.lock().units[range.clone()]).replace(old_value, new_value);
        self.edit(|text| drop(text.units.splice(range, part.units().iter().copied())))
    }

    pub fn replace_char(&self, old_char: Char, new_char: Char) -> Ref<Self> {
        self.replace_char_in_range(old_char, new_char, 0, self.length())
    }

    pub fn replace_char_in_range(
        &self,
        old_char: Char,
        new_char: Char,
        start_index: i32,
        count: i32,
    ) -> Ref<Self> {
        self.replace_in_range(&old_char.to_str(), &new_char.to_str(), start_index, count)
    }

    pub fn copy_to(
        &self,
        source_index: i32,
        destination: &Array<Char>,
        destination_index: i32,
        count: i32,
    ) {
        self.to_str_impl().copy_to(source_index, destination, destination_index, count);
    }

    pub fn equals_builder(&self, sb: &Ref<StringBuilder>) -> bool {
        !sb.is_nothing() && Matching::Ordinal.are_equal(&self.to_str_impl(), &sb.to_str())
    }

    pub fn to_str_with_start_index_length(&self, start_index: i32, length: i32) -> Str {
        let (start, count) = (start_index as u32 as usize, length as u32 as usize);
        let part = self.text.lock().units.get(start..start + count).map(Str::from_utf16);
        // A range that is wrong here is as wrong for the string, which says how.
        part.unwrap_or_else(|| self.to_str_impl().substring_with_length(start_index, length))
    }
}
