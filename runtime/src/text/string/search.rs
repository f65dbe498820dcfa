//! A search by one of `String`'s methods, which under a culture passes over ignorable characters.
//!
//! Such characters are rare, so each search first goes unit by unit, and is repeated without them
//! only if the text that it looked at has any.

use crate::ops::fault;
use crate::prelude::*;
use crate::text::Matching;
use crate::text::collation::is_ignorable;

pub(super) struct Search<'a> {
    matching: Matching,
    wanted: &'a [u16],
}

/// The units that count, and the index of each.
fn visible(text: &[u16]) -> (Vec<usize>, Vec<u16>) {
    text.iter().copied().enumerate().filter(|&(_, unit)| !is_ignorable(unit)).unzip()
}

impl<'a> Search<'a> {
    #[inline]
    pub fn new(value: &'a Str, matching: impl Into<Matching>) -> Search<'a> {
        Search { wanted: fault::required(value, "value"), matching: matching.into() }
    }

    #[inline]
    fn is_exact(&self, looked_at: &[u16]) -> bool {
        let is_printable =
            |text: &[u16]| text.iter().fold(true, |all, unit| all & (0x20..0x7F).contains(unit));
        let is_plain =
            |text: &[u16]| is_printable(text) || !text.iter().any(|&unit| is_ignorable(unit));
        !matches!(self.matching, Matching::Linguistic(_))
            || is_plain(self.wanted) && is_plain(looked_at)
    }

    pub fn first_in(&self, text: &[u16]) -> Option<usize> {
        let found = self.matching.find(text, self.wanted);
        if self.is_exact(found.map_or(text, |start| &text[..start + self.wanted.len()])) {
            return found;
        }
        let ((indices, text), (_, wanted)) = (visible(text), visible(self.wanted));
        if wanted.is_empty() { Some(0) } else { Some(indices[self.matching.find(&text, &wanted)?]) }
    }

    pub fn last_in(&self, text: &[u16]) -> Option<usize> {
        let found = self.matching.find_last(text, self.wanted);
        if self.is_exact(&text[found.unwrap_or(0)..]) {
            return found;
        }
        let ((indices, shown), (_, wanted)) = (visible(text), visible(self.wanted));
        Some(indices.get(self.matching.find_last(&shown, &wanted)?).copied().unwrap_or(text.len()))
    }

    #[inline]
    pub fn begins(&self, text: &[u16]) -> bool {
        if self.is_exact(&text[..text.len().min(self.wanted.len())]) {
            return self.matching.starts_with(text, self.wanted);
        }
        self.matching.starts_with(&visible(text).1, &visible(self.wanted).1)
    }

    #[inline]
    pub fn ends(&self, text: &[u16]) -> bool {
        if self.is_exact(&text[text.len().saturating_sub(self.wanted.len())..]) {
            return self.matching.ends_with(text, self.wanted);
        }
        self.matching.ends_with(&visible(text).1, &visible(self.wanted).1)
    }
}
