//! `String.Compare`, `Equals` and their like.

use crate::prelude::*;
use crate::text::{CompareOptions, CultureInfo, Matching, StringComparison};

impl Str {
    pub fn compare(str_a: &Str, str_b: &Str) -> i32 {
        Matching::culture(false).compare(str_a, str_b)
    }

    pub fn compare_with_ignore_case(str_a: &Str, str_b: &Str, ignore_case: bool) -> i32 {
        Matching::culture(ignore_case).compare(str_a, str_b)
    }

    pub fn compare_with_comparison_type(
        str_a: &Str,
        str_b: &Str,
        comparison_type: StringComparison,
    ) -> i32 {
        Matching::from(comparison_type).compare(str_a, str_b)
    }

    pub fn compare_with_culture_options(
        str_a: &Str,
        str_b: &Str,
        culture: &Ref<CultureInfo>,
        options: CompareOptions,
    ) -> i32 {
        Matching::with_options(culture, options).compare(str_a, str_b)
    }

    pub fn compare_with_ignore_case_culture(
        str_a: &Str,
        str_b: &Str,
        ignore_case: bool,
        culture: &Ref<CultureInfo>,
    ) -> i32 {
        Matching::of_culture(culture, ignore_case).compare(str_a, str_b)
    }

    pub fn compare_parts(a: &Str, index_a: i32, b: &Str, index_b: i32, length: i32) -> i32 {
        Str::compare_parts_with_ignore_case(a, index_a, b, index_b, length, false)
    }

    pub fn compare_parts_with_ignore_case(
        a: &Str,
        index_a: i32,
        b: &Str,
        index_b: i32,
        length: i32,
        ignore_case: bool,
    ) -> i32 {
        Matching::culture(ignore_case).compare(&a.up_to(index_a, length), &b.up_to(index_b, length))
    }

    pub fn compare_parts_with_comparison_type(
        a: &Str,
        index_a: i32,
        b: &Str,
        index_b: i32,
        length: i32,
        comparison_type: StringComparison,
    ) -> i32 {
        Matching::from(comparison_type)
            .compare(&a.up_to(index_a, length), &b.up_to(index_b, length))
    }

    pub fn compare_ordinal(str_a: &Str, str_b: &Str) -> i32 {
        // .NET compares the first units at once, and finds the terminator in an empty string.
        match (str_a.units().first(), str_b.units().first()) {
            _ if str_a.is_nothing() || str_b.is_nothing() => {
                Matching::Ordinal.compare(str_a, str_b)
            }
            (Some(&first), None) if first != 0 => first.into(),
            (None, Some(&first)) if first != 0 => -i32::from(first),
            _ => Matching::Ordinal.compare(str_a, str_b),
        }
    }

    pub fn compare_ordinal_parts(a: &Str, index_a: i32, b: &Str, index_b: i32, length: i32) -> i32 {
        Matching::Ordinal.compare(&a.up_to(index_a, length), &b.up_to(index_b, length))
    }

    /// At most `length` units from `start`. Nothing stays Nothing.
    fn up_to(&self, start: i32, length: i32) -> Str {
        if self.is_nothing() {
            return Str::NOTHING;
        }
        self.substring_with_length(start, length.min(self.length().saturating_sub(start)))
    }

    pub fn compare_to(&self, str_b: &Str) -> i32 {
        Str::compare(&self.to_str(), str_b)
    }

    pub fn compare_to_object(&self, value: &Object) -> i32 {
        self.to_str().to_object().try_compare(value).unwrap_or_default()
    }

    #[inline]
    pub fn equals_str(&self, value: &Str) -> bool {
        self.checked_units() == value.units() && !value.is_nothing()
    }

    pub fn equals_str_with_comparison_type(
        &self,
        value: &Str,
        comparison_type: StringComparison,
    ) -> bool {
        Matching::from(comparison_type).are_equal(&self.to_str(), value)
    }

    #[inline]
    pub fn are_equal(a: &Str, b: &Str) -> bool {
        Str::default_equals(a, b)
    }

    pub fn are_equal_with_comparison_type(
        a: &Str,
        b: &Str,
        comparison_type: StringComparison,
    ) -> bool {
        Matching::from(comparison_type).are_equal(a, b)
    }

    pub fn get_hash_code_with_comparison_type(&self, comparison_type: StringComparison) -> i32 {
        Matching::from(comparison_type).hash(self.checked_units())
    }
}
