//! A search by one of `String`'s methods. A culture compares letters together with their accents,
//! and passes over ignorable characters.
//!
//! Text seldom has either, so each search first goes unit by unit, and is repeated letter by letter
//! only if the text that it looked at needs that.

use unicode_normalization::char::is_combining_mark;

use crate::ops::fault;
use crate::prelude::*;
use crate::text::Matching;
use crate::text::collation::{Strength, is_ignorable};

pub(crate) struct Search<'a> {
    matching: Matching,
    wanted: &'a [u16],
}

/// The letters of a text that count, each with its accents.
struct Letters {
    indices: Vec<usize>,
    keys: Vec<[Vec<u32>; 3]>,
}

impl Letters {
    fn of(text: &[u16], strength: Strength) -> Letters {
        let mut index = 0;
        let letters = text
            .chunk_by(|_, &next| is_accent(next) || Char::is_low_surrogate(Char(next)))
            .map(|letter| {
                index += letter.len();
                (index - letter.len(), strength.sort_key(letter))
            });
        let (indices, keys) =
            letters.filter(|(_, key)| key.iter().any(|level| !level.is_empty())).unzip();
        Letters { indices, keys }
    }
}

fn is_accent(unit: u16) -> bool {
    unit >= 0x300 && char::from_u32(unit.into()).is_some_and(is_combining_mark)
}

impl<'a> Search<'a> {
    #[inline]
    pub fn new(value: &'a Str, matching: impl Into<Matching>) -> Search<'a> {
        Search { wanted: fault::required(value, "value"), matching: matching.into() }
    }

    /// `None` if a search unit by unit, which looked at that text, gave the answer.
    #[inline]
    fn doubt(&self, looked_at: &[u16]) -> Option<Strength> {
        let Matching::Linguistic(strength) = self.matching else { return None };
        let is_printable =
            |text: &[u16]| text.iter().fold(true, |all, unit| all & (0x20..0x7F).contains(unit));
        let is_plain = |text: &[u16]| {
            is_printable(text) || !text.iter().any(|&unit| is_ignorable(unit) || is_accent(unit))
        };
        let is_exact =
            strength.accents && strength.symbols && is_plain(self.wanted) && is_plain(looked_at);
        (!is_exact).then_some(strength)
    }

    /// The text up to the end of a match at `start`, and the unit that could be its accent.
    #[inline]
    fn through<'t>(&self, text: &'t [u16], start: usize) -> &'t [u16] {
        &text[..text.len().min(start + self.wanted.len() + 1)]
    }

    fn letters(&self, text: &[u16], strength: Strength) -> [Letters; 2] {
        [text, self.wanted].map(|units| Letters::of(units, strength))
    }

    pub fn first_in(&self, text: &[u16]) -> Option<usize> {
        let found = self.matching.find(text, self.wanted);
        let Some(strength) = self.doubt(found.map_or(text, |start| self.through(text, start)))
        else {
            return found;
        };
        let [letters, wanted] = self.letters(text, strength);
        if wanted.keys.is_empty() {
            return Some(0);
        }
        let place = letters.keys.windows(wanted.keys.len()).position(|keys| keys == wanted.keys)?;
        Some(letters.indices[place])
    }

    pub fn last_in(&self, text: &[u16]) -> Option<usize> {
        let found = self.matching.find_last(text, self.wanted);
        let Some(strength) = self.doubt(&text[found.unwrap_or(0)..]) else { return found };
        let [letters, wanted] = self.letters(text, strength);
        if wanted.keys.is_empty() {
            return Some(text.len());
        }
        let place =
            letters.keys.windows(wanted.keys.len()).rposition(|keys| keys == wanted.keys)?;
        Some(letters.indices[place])
    }

    #[inline]
    pub fn begins(&self, text: &[u16]) -> bool {
        let Some(strength) = self.doubt(self.through(text, 0)) else {
            return self.matching.starts_with(text, self.wanted);
        };
        let [letters, wanted] = self.letters(text, strength);
        letters.keys.starts_with(&wanted.keys)
    }

    #[inline]
    pub fn ends(&self, text: &[u16]) -> bool {
        let Some(strength) = self.doubt(&text[text.len().saturating_sub(self.wanted.len())..])
        else {
            return self.matching.ends_with(text, self.wanted);
        };
        let [letters, wanted] = self.letters(text, strength);
        letters.keys.ends_with(&wanted.keys)
    }
}
