//! `CompareInfo`: a culture's comparisons and searches.

use super::string::Search;
use super::{CompareOptions, CultureInfo, Matching, StringComparer};
use crate::ops::fault;
use crate::prelude::*;

#[repr(C)]
pub struct CompareInfo {
    base: Header,
    culture: Ref<CultureInfo>,
}

class!(CompareInfo: Header, "System.Globalization.CompareInfo");

impl CultureInfo {
    pub fn compare_info(&self) -> Ref<CompareInfo> {
        Ref::new(CompareInfo { base: Header::default(), culture: self.me() })
    }
}

impl CompareInfo {
    pub fn get_compare_info(name: &Str) -> Ref<CompareInfo> {
        CultureInfo::get_culture_info(name).compare_info()
    }

    pub fn name(&self) -> Str {
        self.culture.name()
    }

    fn matching(&self, options: CompareOptions) -> Matching {
        Matching::with_options(&self.culture, options)
    }

    pub fn get_string_comparer(&self, options: CompareOptions) -> Ref<StringComparer> {
        StringComparer::of(self.matching(options))
    }

    pub fn compare(&self, string1: &Str, string2: &Str, options: CompareOptions) -> i32 {
        self.matching(options).compare(string1, string2)
    }

    pub fn compare_rests(
        &self,
        a: &Str,
        offset1: i32,
        b: &Str,
        offset2: i32,
        options: CompareOptions,
    ) -> i32 {
        self.compare(&a.substring(offset1), &b.substring(offset2), options)
    }

    pub fn is_prefix(&self, source: &Str, prefix: &Str, options: CompareOptions) -> bool {
        Search::new(prefix, self.matching(options)).begins(fault::required(source, "source"))
    }

    pub fn is_suffix(&self, source: &Str, suffix: &Str, options: CompareOptions) -> bool {
        Search::new(suffix, self.matching(options)).ends(fault::required(source, "source"))
    }

    pub fn index_of(&self, source: &Str, value: impl Sought, options: CompareOptions) -> i32 {
        self.index_of_from(source, value, 0, options)
    }

    pub fn index_of_from(
        &self,
        source: &Str,
        value: impl Sought,
        start: i32,
        options: CompareOptions,
    ) -> i32 {
        self.index_of_within(source, value, start, source.length().wrapping_sub(start), options)
    }

    pub fn index_of_within(
        &self,
        source: &Str,
        value: impl Sought,
        start: i32,
        count: i32,
        options: CompareOptions,
    ) -> i32 {
        source.find_first(&value.into_text(), start, count, self.matching(options))
    }

    pub fn last_index_of(&self, source: &Str, value: impl Sought, options: CompareOptions) -> i32 {
        self.last_index_of_from(source, value, source.length() - 1, options)
    }

    pub fn last_index_of_from(
        &self,
        source: &Str,
        value: impl Sought,
        start: i32,
        options: CompareOptions,
    ) -> i32 {
        self.last_index_of_within(source, value, start, start.wrapping_add(1), options)
    }

    pub fn last_index_of_within(
        &self,
        source: &Str,
        value: impl Sought,
        start: i32,
        count: i32,
        options: CompareOptions,
    ) -> i32 {
        source.find_last(&value.into_text(), start, count, self.matching(options))
    }
}

/// A String or a Char to search for.
pub trait Sought {
    fn into_text(self) -> Str;
}

impl Sought for &Str {
    fn into_text(self) -> Str {
        self.clone()
    }
}

impl Sought for Char {
    fn into_text(self) -> Str {
        Char::to_str_of(self)
    }
}
