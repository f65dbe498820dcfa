//! The members of `System.String`. This file makes, slices and edits strings.

mod comparing;
mod joining;
mod search;
mod searching;
mod splitting;

use std::ops::Range;

pub use splitting::StringSplitOptions;
use unicode_normalization::UnicodeNormalization;

pub(super) use self::search::Search;
use super::units::decoded;
use super::{Casing, CultureInfo, Matching, Provider, StringComparison, TextBuffer, Units};
use crate::ops::fault;
use crate::prelude::*;

enumeration! {
    pub struct NormalizationForm(i32): "System.Text.NormalizationForm" {
        FORM_C = 1 => "FormC",
        FORM_D = 2 => "FormD",
        FORM_KC = 5 => "FormKC",
        FORM_KD = 6 => "FormKD",
    }
}

impl Str {
    pub fn from_char_range(value: &Array<Char>, start_index: i32, length: i32) -> Str {
        let chars = fault::required_elements(value, "value");
        let start = fail::non_negative(start_index, "startIndex");
        let count = fail::non_negative(length, "length");
        fault::at_most(start_index, chars.len() as i32 - length, "startIndex");
        chars[start..start + count].iter().map(|char| char.0).collect()
    }

    pub fn repeated(c: Char, count: i32) -> Str {
        Str::build(fail::non_negative(count, "count"), |units| units.fill(c.0))
    }

    #[inline]
    pub fn length(&self) -> i32 {
        self.checked_units().len() as i32
    }

    #[inline]
    pub fn chars(&self, index: i32) -> Char {
        match self.units().get(index as u32 as usize) {
            Some(&unit) => Char(unit),
            None => fail::bad_element(self.is_nothing()),
        }
    }

    /// The characters, for `For Each`.
    #[inline]
    pub fn iter(&self) -> impl Iterator<Item = Char> + use<> {
        let text = self.to_str();
        (0..text.units().len()).map(move |index| Char(text.units()[index]))
    }

    #[inline]
    pub fn is_null_or_empty(value: &Str) -> bool {
        value.units().is_empty()
    }

    pub fn is_null_or_white_space(value: &Str) -> bool {
        value.units().trimmed_start().is_empty()
    }

    pub fn get_enumerator(&self) -> Ref<dyn IEnumerator<Char>> {
        let mut chars = self.iter();
        enumerator(move || chars.next())
    }

    pub fn get_type_code(&self) -> TypeCode {
        TypeCode::STRING
    }

    pub fn clone_object(&self) -> Object {
        self.to_str().to_object()
    }

    pub fn copy(str: &Str) -> Str {
        Str::from_utf16(fault::required(str, "str"))
    }

    pub fn intern(str: &Str) -> Str {
        fault::required(str, "str");
        str.interned()
    }

    pub fn to_str_with_provider(&self, _provider: &Provider) -> Str {
        self.to_str()
    }

    pub fn to_char_array(&self) -> Array<Char> {
        self.iter().collect()
    }

    pub fn to_char_array_range(&self, start_index: i32, length: i32) -> Array<Char> {
        self.substring_with_length(start_index, length).to_chars()
    }

    pub fn copy_to(
        &self,
        source_index: i32,
        destination: &Array<Char>,
        destination_index: i32,
        count: i32,
    ) {
        let part = self.substring_with_length(source_index, count);
        fail::non_negative(destination_index, "destinationIndex");
        fault::at_most(destination_index, destination.length() - count, "destinationIndex");
        part.iter().zip(destination_index..).for_each(|(char, index)| destination.set(index, char));
    }

    /// A part of the string, which is the string itself if it is all of it.
    #[inline]
    pub(crate) fn part(&self, units: &[u16]) -> Str {
        match units.len() {
            0 => Str::empty(),
            length if length == self.units().len() => self.clone(),
            1 => Char::to_str_of(Char(units[0])),
            _ => Str::from_utf16(units),
        }
    }

    pub(crate) fn mapped(&self, map: impl Fn(u16) -> u16) -> Str {
        let source = self.checked_units();
        Str::build(source.len(), |units| {
            units.iter_mut().zip(source).for_each(|(unit, &from)| *unit = map(from));
        })
    }

    pub fn substring(&self, start_index: i32) -> Str {
        self.substring_with_length(start_index, self.length().wrapping_sub(start_index))
    }

    pub fn substring_with_length(&self, start_index: i32, length: i32) -> Str {
        let start = start_index as u32 as usize;
        match self.checked_units().get(start..start + length as u32 as usize) {
            Some(units) => self.part(units),
            None => self.bad_substring(start_index, length),
        }
    }

    #[cold]
    fn bad_substring(&self, start_index: i32, length: i32) -> ! {
        if fail::non_negative(start_index, "startIndex") > self.units().len() {
            let message = "startIndex cannot be larger than length of string.";
            fail::argument_out_of_range(message, "startIndex");
        }
        fail::non_negative(length, "length");
        let message = "Index and length must refer to a location within the string.";
        fail::argument_out_of_range(message, "length")
    }

    pub(crate) fn spliced(&self, range: Range<usize>, replacement: &[u16]) -> Str {
        let units = self.units();
        let mut result = Str::with_capacity(units.len() - range.len() + replacement.len());
        for part in [&units[..range.start], replacement, &units[range.end..]] {
            result.append_units(part);
        }
        result
    }

    pub fn insert(&self, start_index: i32, value: &Str) -> Str {
        let (length, value) = (self.length(), fault::required(value, "value"));
        let start = fault::unsigned_at_most(start_index, length, "startIndex");
        self.spliced(start..start, value)
    }

    pub fn remove(&self, start_index: i32) -> Str {
        match self.checked_units().get(..start_index as u32 as usize) {
            Some(units) => self.part(units),
            None if start_index < 0 => {
                fail::argument_out_of_range("StartIndex cannot be less than zero.", "startIndex")
            }
            None => self.bad_substring(start_index, 0),
        }
    }

    pub fn remove_with_count(&self, start_index: i32, count: i32) -> Str {
        let available = self.length().wrapping_sub(start_index);
        let start = fail::non_negative(start_index, "startIndex");
        let end = start + fail::non_negative(count, "count");
        fault::at_most(count, available, "count");
        self.spliced(start..end, &[])
    }

    pub fn pad_left(&self, total_width: i32) -> Str {
        self.pad_left_with_padding_char(total_width, Char::new(' '))
    }

    pub fn pad_left_with_padding_char(&self, total_width: i32, padding_char: Char) -> Str {
        Str::concat(&[&self.padding(total_width, padding_char), self])
    }

    pub fn pad_right(&self, total_width: i32) -> Str {
        self.pad_right_with_padding_char(total_width, Char::new(' '))
    }

    pub fn pad_right_with_padding_char(&self, total_width: i32, padding_char: Char) -> Str {
        Str::concat(&[self, &self.padding(total_width, padding_char)])
    }

    fn padding(&self, total_width: i32, padding_char: Char) -> Str {
        let length = self.length();
        fail::non_negative(total_width, "totalWidth");
        Str::repeated(padding_char, (total_width - length).max(0))
    }

    pub fn replace(&self, old_value: &Str, new_value: &Str) -> Str {
        self.replace_matching(old_value, new_value, Matching::Ordinal)
    }

    pub fn replace_with_comparison_type(
        &self,
        old_value: &Str,
        new_value: &Str,
        comparison_type: StringComparison,
    ) -> Str {
        self.replace_matching(old_value, new_value, comparison_type.into())
    }

    fn replace_matching(&self, old_value: &Str, new_value: &Str, matching: Matching) -> Str {
        let units = self.checked_units();
        ArgumentException::throw_if_null_or_empty(old_value, s!("oldValue"));
        let starts = matching.occurrences(units, old_value.units());
        self.replaced_at(starts, old_value.units().len(), new_value)
    }

    /// Replaces `length` units at each of `starts`.
    pub(crate) fn replaced_at(
        &self,
        starts: impl Iterator<Item = usize>,
        length: usize,
        replacement: &Str,
    ) -> Str {
        let (units, mut starts) = (self.units(), starts.peekable());
        if starts.peek().is_none() {
            return self.clone();
        }
        TextBuffer::build(|out| {
            let mut copied = 0;
            for start in starts {
                out.push_units(&units[copied..start]);
                out.push_units(replacement.units());
                copied = start + length;
            }
            out.push_units(&units[copied..]);
        })
    }

    pub fn replace_char(&self, old_char: Char, new_char: Char) -> Str {
        self.mapped(|unit| if unit == old_char.0 { new_char.0 } else { unit })
    }

    pub fn replace_line_endings(&self) -> Str {
        self.replace_line_endings_with_replacement_text(&super::NEW_LINE.into())
    }

    pub fn replace_line_endings_with_replacement_text(&self, replacement_text: &Str) -> Str {
        let is_ending = |unit| matches!(unit, 0x0A | 0x0C | 0x0D | 0x85 | 0x2028 | 0x2029);
        let simple = self.replace(s!("\r\n"), s!("\n"));
        let endings = (0..simple.units().len()).filter(|&index| is_ending(simple.units()[index]));
        simple.replaced_at(endings, 1, replacement_text)
    }

    pub fn to_lower(&self) -> Str {
        Casing::current().to_lower(self)
    }

    pub fn to_lower_with_culture(&self, culture: &Ref<CultureInfo>) -> Str {
        Casing::of(culture).to_lower(self)
    }

    pub fn to_lower_invariant(&self) -> Str {
        Casing::Invariant.to_lower(self)
    }

    pub fn to_upper(&self) -> Str {
        Casing::current().to_upper(self)
    }

    pub fn to_upper_with_culture(&self, culture: &Ref<CultureInfo>) -> Str {
        Casing::of(culture).to_upper(self)
    }

    pub fn to_upper_invariant(&self) -> Str {
        Casing::Invariant.to_upper(self)
    }

    pub fn normalize(&self) -> Str {
        self.normalize_with_normalization_form(NormalizationForm::FORM_C)
    }

    pub fn normalize_with_normalization_form(&self, form: NormalizationForm) -> Str {
        let characters = decoded(self.checked_units());
        Str::from(match form {
            NormalizationForm::FORM_C => characters.nfc().collect::<String>(),
            NormalizationForm::FORM_D => characters.nfd().collect(),
            NormalizationForm::FORM_KC => characters.nfkc().collect(),
            NormalizationForm::FORM_KD => characters.nfkd().collect(),
            _ => fail::argument("Invalid or unsupported normalization form.", "normalizationForm"),
        })
    }

    pub fn is_normalized(&self) -> bool {
        self.normalize() == *self
    }

    pub fn is_normalized_with_normalization_form(&self, form: NormalizationForm) -> bool {
        self.normalize_with_normalization_form(form) == *self
    }

    pub fn trim(&self) -> Str {
        self.part(self.checked_units().trimmed())
    }

    pub fn trim_start(&self) -> Str {
        self.part(self.checked_units().trimmed_start())
    }

    pub fn trim_end(&self) -> Str {
        self.part(self.checked_units().trimmed_end())
    }

    pub fn trim_char(&self, trim_char: Char) -> Str {
        self.trim_start_char(trim_char).trim_end_char(trim_char)
    }

    pub fn trim_start_char(&self, trim_char: Char) -> Str {
        self.without_leading(|char| char == trim_char)
    }

    pub fn trim_end_char(&self, trim_char: Char) -> Str {
        self.without_trailing(|char| char == trim_char)
    }

    pub fn trim_chars(&self, trim_chars: &Array<Char>) -> Str {
        self.trim_start_chars(trim_chars).trim_end_chars(trim_chars)
    }

    pub fn trim_start_chars(&self, trim_chars: &Array<Char>) -> Str {
        self.without_leading(one_of_or_space(trim_chars))
    }

    pub fn trim_end_chars(&self, trim_chars: &Array<Char>) -> Str {
        self.without_trailing(one_of_or_space(trim_chars))
    }

    pub(crate) fn without_leading(&self, is_unwanted: impl Fn(Char) -> bool) -> Str {
        let units = self.checked_units();
        self.part(&units[units.iter().take_while(|&&unit| is_unwanted(Char(unit))).count()..])
    }

    pub(crate) fn without_trailing(&self, is_unwanted: impl Fn(Char) -> bool) -> Str {
        let units = self.checked_units();
        let last = units.iter().rposition(|&unit| !is_unwanted(Char(unit)));
        self.part(&units[..last.map_or(0, |last| last + 1)])
    }
}

/// Tests for the characters of a list, which if it is empty stands for white space.
fn one_of_or_space(chars: &Array<Char>) -> impl Fn(Char) -> bool {
    let is_empty = chars.is_nothing() || chars.length() == 0;
    move |char| match is_empty {
        true => Char::is_white_space(char),
        false => chars.cells().iter().any(|listed| listed.get() == char),
    }
}
