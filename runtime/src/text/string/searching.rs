//! `IndexOf`, `Contains`, `StartsWith` and their like.

use super::search::Search;
use crate::ops::fault;
use crate::prelude::*;
use crate::text::matching::find_unit;
use crate::text::{CultureInfo, Matching, StringComparison};

/// How a search for a string compares unless it is told otherwise.
const CULTURE: StringComparison = StringComparison::CURRENT_CULTURE;

/// The part of a string that is searched.
struct Window<'a> {
    start: usize,
    units: &'a [u16],
}

impl Window<'_> {
    /// The index in the whole string of what `search` finds, or -1.
    #[inline]
    fn locate(self, search: impl FnOnce(&[u16]) -> Option<usize>) -> i32 {
        search(self.units).map_or(-1, |index| (self.start + index) as i32)
    }
}

#[cold]
fn bad_count() -> ! {
    let message = "Count must be positive and count must refer to a location \
        within the string/array/collection.";
    fail::argument_out_of_range(message, "count")
}

impl Str {
    #[inline]
    fn rest_from(&self, start_index: i32) -> i32 {
        self.length().wrapping_sub(start_index)
    }

    #[inline]
    fn forward(&self, start_index: i32, count: i32) -> Window<'_> {
        let start = start_index as u32 as usize;
        let rest = self.checked_units().get(start..);
        let rest = rest.unwrap_or_else(|| fault::index_beyond_length("startIndex"));
        Window { start, units: rest.get(..count as u32 as usize).unwrap_or_else(|| bad_count()) }
    }

    /// The `count` units that end with the one at `start_index`.
    fn backward(&self, start_index: i32, count: i32) -> Window<'_> {
        let units = self.checked_units();
        if units.is_empty() {
            return Window { start: 0, units };
        }
        if start_index as u32 as usize >= units.len() {
            fail::beyond_list("startIndex");
        }
        let end = start_index as usize + 1;
        let start = end.checked_sub(count as u32 as usize).unwrap_or_else(|| bad_count());
        Window { start, units: &units[start..end] }
    }

    pub fn index_of(&self, value: &Str) -> i32 {
        self.index_of_with_start_index(value, 0)
    }

    pub fn index_of_with_start_index(&self, value: &Str, start_index: i32) -> i32 {
        self.index_of_with_start_index_comparison_type(value, start_index, CULTURE)
    }

    pub fn index_of_with_start_index_count(
        &self,
        value: &Str,
        start_index: i32,
        count: i32,
    ) -> i32 {
        self.index_of_in_range(value, start_index, count, CULTURE)
    }

    pub fn index_of_with_comparison_type(&self, value: &Str, comparison: StringComparison) -> i32 {
        self.index_of_with_start_index_comparison_type(value, 0, comparison)
    }

    pub fn index_of_with_start_index_comparison_type(
        &self,
        value: &Str,
        start_index: i32,
        comparison: StringComparison,
    ) -> i32 {
        self.index_of_in_range(value, start_index, self.rest_from(start_index), comparison)
    }

    pub fn index_of_in_range(
        &self,
        value: &Str,
        start_index: i32,
        count: i32,
        comparison: StringComparison,
    ) -> i32 {
        self.find_first(value, start_index, count, comparison.into())
    }

    pub(crate) fn find_first(
        &self,
        value: &Str,
        start_index: i32,
        count: i32,
        matching: Matching,
    ) -> i32 {
        self.forward(start_index, count)
            .locate(|units| Search::new(value, matching).first_in(units))
    }

    pub fn index_of_char(&self, value: Char) -> i32 {
        self.index_of_char_with_start_index(value, 0)
    }

    pub fn index_of_char_with_start_index(&self, value: Char, start_index: i32) -> i32 {
        self.index_of_char_with_start_index_count(value, start_index, self.rest_from(start_index))
    }

    #[inline]
    pub fn index_of_char_with_start_index_count(
        &self,
        value: Char,
        start_index: i32,
        count: i32,
    ) -> i32 {
        self.forward(start_index, count).locate(|units| find_unit(units, value.0))
    }

    pub fn index_of_char_with_comparison_type(
        &self,
        value: Char,
        comparison: StringComparison,
    ) -> i32 {
        self.index_of_with_comparison_type(&Char::to_str_of(value), comparison)
    }

    pub fn index_of_any(&self, any_of: &Array<Char>) -> i32 {
        self.index_of_any_with_start_index(any_of, 0)
    }

    pub fn index_of_any_with_start_index(&self, any_of: &Array<Char>, start_index: i32) -> i32 {
        self.index_of_any_with_start_index_count(any_of, start_index, self.rest_from(start_index))
    }

    pub fn index_of_any_with_start_index_count(
        &self,
        any_of: &Array<Char>,
        start_index: i32,
        count: i32,
    ) -> i32 {
        let any_of = fault::required_elements(any_of, "anyOf");
        let search = |units: &[u16]| units.iter().position(|&unit| any_of.contains(&Char(unit)));
        self.forward(start_index, count).locate(search)
    }

    pub fn last_index_of(&self, value: &Str) -> i32 {
        self.last_index_of_with_comparison_type(value, CULTURE)
    }

    pub fn last_index_of_with_start_index(&self, value: &Str, start_index: i32) -> i32 {
        self.last_index_of_with_start_index_comparison_type(value, start_index, CULTURE)
    }

    pub fn last_index_of_with_start_index_count(
        &self,
        value: &Str,
        start_index: i32,
        count: i32,
    ) -> i32 {
        self.last_index_of_in_range(value, start_index, count, CULTURE)
    }

    pub fn last_index_of_with_comparison_type(
        &self,
        value: &Str,
        comparison: StringComparison,
    ) -> i32 {
        self.last_index_of_with_start_index_comparison_type(value, self.length() - 1, comparison)
    }

    pub fn last_index_of_with_start_index_comparison_type(
        &self,
        value: &Str,
        start_index: i32,
        comparison: StringComparison,
    ) -> i32 {
        self.last_index_of_in_range(value, start_index, start_index.wrapping_add(1), comparison)
    }

    pub fn last_index_of_in_range(
        &self,
        value: &Str,
        start_index: i32,
        count: i32,
        comparison: StringComparison,
    ) -> i32 {
        self.find_last(value, start_index, count, comparison.into())
    }

    pub(crate) fn find_last(
        &self,
        value: &Str,
        start_index: i32,
        count: i32,
        matching: Matching,
    ) -> i32 {
        // Unlike a search for a character, this one may start just past the end.
        let excess = i32::from(start_index == self.length());
        let window = self.backward(start_index - excess, count - excess.min(count.max(0)));
        window.locate(|units| Search::new(value, matching).last_in(units))
    }

    pub fn last_index_of_char(&self, value: Char) -> i32 {
        self.last_index_of_char_with_start_index(value, self.length() - 1)
    }

    pub fn last_index_of_char_with_start_index(&self, value: Char, start_index: i32) -> i32 {
        self.last_index_of_char_with_start_index_count(
            value,
            start_index,
            start_index.wrapping_add(1),
        )
    }

    pub fn last_index_of_char_with_start_index_count(
        &self,
        value: Char,
        start_index: i32,
        count: i32,
    ) -> i32 {
        self.backward(start_index, count)
            .locate(|units| units.iter().rposition(|&unit| unit == value.0))
    }

    pub fn last_index_of_any(&self, any_of: &Array<Char>) -> i32 {
        self.last_index_of_any_with_start_index(any_of, self.length() - 1)
    }

    pub fn last_index_of_any_with_start_index(
        &self,
        any_of: &Array<Char>,
        start_index: i32,
    ) -> i32 {
        self.last_index_of_any_with_start_index_count(
            any_of,
            start_index,
            start_index.wrapping_add(1),
        )
    }

    pub fn last_index_of_any_with_start_index_count(
        &self,
        any_of: &Array<Char>,
        start_index: i32,
        count: i32,
    ) -> i32 {
        let any_of = fault::required_elements(any_of, "anyOf");
        let search = |units: &[u16]| units.iter().rposition(|&unit| any_of.contains(&Char(unit)));
        self.backward(start_index, count).locate(search)
    }

    pub fn contains(&self, value: &Str) -> bool {
        self.contains_with_comparison_type(value, StringComparison::ORDINAL)
    }

    pub fn contains_with_comparison_type(&self, value: &Str, comparison: StringComparison) -> bool {
        self.index_of_with_comparison_type(value, comparison) >= 0
    }

    pub fn contains_char(&self, value: Char) -> bool {
        self.index_of_char(value) >= 0
    }

    pub fn contains_char_with_comparison_type(
        &self,
        value: Char,
        comparison: StringComparison,
    ) -> bool {
        self.index_of_char_with_comparison_type(value, comparison) >= 0
    }

    pub fn starts_with(&self, value: &Str) -> bool {
        self.starts_with_with_comparison_type(value, CULTURE)
    }

    #[inline]
    pub fn starts_with_with_comparison_type(
        &self,
        value: &Str,
        comparison: StringComparison,
    ) -> bool {
        Search::new(value, comparison).begins(self.checked_units())
    }

    pub fn starts_with_in_culture(
        &self,
        value: &Str,
        ignore_case: bool,
        culture: &Ref<CultureInfo>,
    ) -> bool {
        Search::new(value, Matching::of_culture(culture, ignore_case)).begins(self.checked_units())
    }

    #[inline]
    pub fn starts_with_char(&self, value: Char) -> bool {
        self.checked_units().first() == Some(&value.0)
    }

    pub fn ends_with(&self, value: &Str) -> bool {
        self.ends_with_with_comparison_type(value, CULTURE)
    }

    #[inline]
    pub fn ends_with_with_comparison_type(
        &self,
        value: &Str,
        comparison: StringComparison,
    ) -> bool {
        Search::new(value, comparison).ends(self.checked_units())
    }

    pub fn ends_with_in_culture(
        &self,
        value: &Str,
        ignore_case: bool,
        culture: &Ref<CultureInfo>,
    ) -> bool {
        Search::new(value, Matching::of_culture(culture, ignore_case)).ends(self.checked_units())
    }

    #[inline]
    pub fn ends_with_char(&self, value: Char) -> bool {
        self.checked_units().last() == Some(&value.0)
    }
}
