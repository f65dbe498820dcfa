//! `String.Split`.

use super::one_of_or_space;
use crate::prelude::*;
use crate::text::matching::find_unit;
use crate::text::{Matching, Units};

enumeration! {
    pub struct StringSplitOptions(i32): "System.StringSplitOptions", flags {
        NONE = 0 => "None",
        REMOVE_EMPTY_ENTRIES = 1 => "RemoveEmptyEntries",
        TRIM_ENTRIES = 2 => "TrimEntries",
    }
}

impl StringSplitOptions {
    /// A piece as it goes into the result, if it does.
    fn entry(self, piece: &[u16]) -> Option<&[u16]> {
        let piece = if self & Self::TRIM_ENTRIES == Self::NONE { piece } else { piece.trimmed() };
        (!piece.is_empty() || self & Self::REMOVE_EMPTY_ENTRIES == Self::NONE).then_some(piece)
    }
}

impl Str {
    pub fn split(&self, separator: Char, options: StringSplitOptions) -> Array<Str> {
        self.split_at_most(separator, i32::MAX, options)
    }

    pub fn split_at_most(
        &self,
        separator: Char,
        count: i32,
        options: StringSplitOptions,
    ) -> Array<Str> {
        self.split_by(count, options, |units| Some((find_unit(units, separator.0)?, 1)))
    }

    pub fn split_chars(&self, separator: &Array<Char>) -> Array<Str> {
        self.split_chars_with_options(separator, StringSplitOptions::NONE)
    }

    pub fn split_chars_with_count(&self, separator: &Array<Char>, count: i32) -> Array<Str> {
        self.split_chars_at_most(separator, count, StringSplitOptions::NONE)
    }

    pub fn split_chars_with_options(
        &self,
        separator: &Array<Char>,
        options: StringSplitOptions,
    ) -> Array<Str> {
        self.split_chars_at_most(separator, i32::MAX, options)
    }

    pub fn split_chars_at_most(
        &self,
        separator: &Array<Char>,
        count: i32,
        options: StringSplitOptions,
    ) -> Array<Str> {
        let separates = one_of_or_space(separator);
        self.split_by(count, options, |units| {
            Some((units.iter().position(|&unit| separates(Char(unit)))?, 1))
        })
    }

    pub fn split_str(&self, separator: &Str, options: StringSplitOptions) -> Array<Str> {
        self.split_str_at_most(separator, i32::MAX, options)
    }

    pub fn split_str_at_most(
        &self,
        separator: &Str,
        count: i32,
        options: StringSplitOptions,
    ) -> Array<Str> {
        self.split_matching(separator.units(), count, options, Matching::Ordinal)
    }

    pub(crate) fn split_matching(
        &self,
        separator: &[u16],
        count: i32,
        options: StringSplitOptions,
        matching: Matching,
    ) -> Array<Str> {
        self.split_by(count, options, |units| {
            let start = matching.find(units, separator).filter(|_| !separator.is_empty())?;
            Some((start, separator.len()))
        })
    }

    pub fn split_strs(&self, separator: &Array<Str>, options: StringSplitOptions) -> Array<Str> {
        self.split_strs_at_most(separator, i32::MAX, options)
    }

    pub fn split_strs_at_most(
        &self,
        separator: &Array<Str>,
        count: i32,
        options: StringSplitOptions,
    ) -> Array<Str> {
        if separator.is_nothing() || separator.length() == 0 {
            return self.split_chars_at_most(&Array::NOTHING, count, options);
        }
        let separators: Vec<Str> =
            separator.iter().filter(|text| !Str::is_null_or_empty(text)).collect();
        self.split_by(count, options, |units| {
            (0..units.len()).find_map(|start| {
                let found =
                    separators.iter().find(|text| units[start..].starts_with(text.units()))?;
                Some((start, found.units().len()))
            })
        })
    }

    /// `find` gives the start and the length of the first separator.
    fn split_by(
        &self,
        count: i32,
        options: StringSplitOptions,
        find: impl Fn(&[u16]) -> Option<(usize, usize)>,
    ) -> Array<Str> {
        let mut rest = self.checked_units();
        let count = fail::non_negative(count, "count");
        let mut entries = Vec::new();
        while let Some((start, length)) = find(rest).filter(|_| count > 1) {
            // The last entry takes all that is left, from the first piece that would be kept.
            match options.entry(&rest[..start]) {
                Some(_) if entries.len() + 1 == count => break,
                entry => entries.extend(entry.map(|entry| self.part(entry))),
            }
            rest = &rest[start + length..];
        }
        entries.extend(options.entry(rest).filter(|_| count > 0).map(|entry| self.part(entry)));
        Array::from(entries)
    }
}
