//! The ways in which text is compared and searched.

use std::cmp::Ordering;
use std::hash::{DefaultHasher, Hash, Hasher};

use super::CultureInfo;
use super::collation::{Alphabet, Strength};
use crate::hash_units;
use crate::prelude::*;

enumeration! {
    pub struct StringComparison(i32): "System.StringComparison" {
        CURRENT_CULTURE = 0 => "CurrentCulture",
        CURRENT_CULTURE_IGNORE_CASE = 1 => "CurrentCultureIgnoreCase",
        INVARIANT_CULTURE = 2 => "InvariantCulture",
        INVARIANT_CULTURE_IGNORE_CASE = 3 => "InvariantCultureIgnoreCase",
        ORDINAL = 4 => "Ordinal",
        ORDINAL_IGNORE_CASE = 5 => "OrdinalIgnoreCase",
    }
}

enumeration! {
    pub struct CompareOptions(i32): "System.Globalization.CompareOptions", flags {
        NONE = 0 => "None",
        IGNORE_CASE = 1 => "IgnoreCase",
        IGNORE_NON_SPACE = 2 => "IgnoreNonSpace",
        IGNORE_SYMBOLS = 4 => "IgnoreSymbols",
        IGNORE_KANA_TYPE = 8 => "IgnoreKanaType",
        IGNORE_WIDTH = 16 => "IgnoreWidth",
        ORDINAL_IGNORE_CASE = 0x1000_0000 => "OrdinalIgnoreCase",
        STRING_SORT = 0x2000_0000 => "StringSort",
        ORDINAL = 0x4000_0000 => "Ordinal",
    }
}

/// A rule of comparison. Its own searches go unit by unit, heeding only case.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Matching {
    Ordinal,
    OrdinalIgnoreCase,
    Linguistic(Strength),
}

impl From<StringComparison> for Matching {
    #[inline]
    fn from(comparison: StringComparison) -> Matching {
        match comparison {
            StringComparison::ORDINAL => Matching::Ordinal,
            StringComparison::ORDINAL_IGNORE_CASE => Matching::OrdinalIgnoreCase,
            StringComparison(code @ 0..2) => Matching::culture(code == 1),
            StringComparison(code @ 2..4) => Matching::linguistic(Alphabet::ROOT, code == 3),
            _ => {
                let message = "The string comparison type passed in is currently not supported.";
                fail::argument(message, "comparisonType")
            }
        }
    }
}

impl Matching {
    /// That of the current culture.
    #[inline]
    pub fn culture(ignore_case: bool) -> Matching {
        Matching::of_culture(&Ref::NOTHING, ignore_case)
    }

    /// Nothing stands for the current culture.
    #[inline]
    pub fn of_culture(culture: &Ref<CultureInfo>, ignore_case: bool) -> Matching {
        Matching::linguistic(CultureInfo::data_of(culture).alphabet, ignore_case)
    }

    #[inline]
    fn linguistic(alphabet: Alphabet, ignore_case: bool) -> Matching {
        Matching::Linguistic(Strength {
            accents: true,
            case: !ignore_case,
            symbols: true,
            alphabet,
        })
    }

    pub fn with_options(culture: &Ref<CultureInfo>, options: CompareOptions) -> Matching {
        let heeds = |ignoring: CompareOptions| options.0 & ignoring.0 == 0;
        match options {
            CompareOptions::ORDINAL => Matching::Ordinal,
            CompareOptions::ORDINAL_IGNORE_CASE => Matching::OrdinalIgnoreCase,
            _ => Matching::Linguistic(Strength {
                accents: heeds(CompareOptions::IGNORE_NON_SPACE),
                case: heeds(CompareOptions::IGNORE_CASE),
                symbols: heeds(CompareOptions::IGNORE_SYMBOLS),
                alphabet: CultureInfo::data_of(culture).alphabet,
            }),
        }
    }

    /// As `String.Compare`, for which Nothing comes before "".
    pub fn compare(self, left: &Str, right: &Str) -> i32 {
        if left.is_nothing() || right.is_nothing() {
            return right.is_nothing().cmp(&left.is_nothing()) as i32;
        }
        self.difference(left.units(), right.units())
    }

    /// An ordinal comparison tells how far apart the first differing units are.
    pub fn difference(self, left: &[u16], right: &[u16]) -> i32 {
        if let Matching::Linguistic(strength) = self {
            return strength.order(left, right) as i32;
        }
        let differing = left.iter().zip(right).filter(|(a, b)| a != b);
        let mut gaps = differing.map(|(&a, &b)| i32::from(self.key(a)) - i32::from(self.key(b)));
        gaps.find(|&gap| gap != 0).unwrap_or(left.len() as i32 - right.len() as i32)
    }

    pub fn order(self, left: &[u16], right: &[u16]) -> Ordering {
        self.difference(left, right).cmp(&0)
    }

    pub fn are_equal(self, left: &Str, right: &Str) -> bool {
        self.compare(left, right) == 0
    }

    pub fn hash(self, text: &[u16]) -> i32 {
        match self {
            Matching::Ordinal => hash_units(text),
            Matching::OrdinalIgnoreCase => super::TextBuffer::with_scratch(|folded| {
                folded.units.extend(text.iter().map(|&unit| Char::fold(unit)));
                hash_units(&folded.units)
            }),
            Matching::Linguistic(strength) => {
                let mut hasher = DefaultHasher::new();
                strength.sort_key(text).hash(&mut hasher);
                hasher.finish() as i32
            }
        }
    }

    #[inline]
    fn heeds_case(self) -> bool {
        matches!(self, Matching::Ordinal | Matching::Linguistic(Strength { case: true, .. }))
    }

    #[inline]
    fn key(self, unit: u16) -> u16 {
        if self.heeds_case() { unit } else { Char::fold(unit) }
    }

    #[inline]
    pub fn starts_with(self, text: &[u16], prefix: &[u16]) -> bool {
        let same = |(&a, &b)| a == b || self.key(a) == self.key(b);
        text.len() >= prefix.len() && text.iter().zip(prefix).all(same)
    }

    pub fn ends_with(self, text: &[u16], suffix: &[u16]) -> bool {
        self.starts_with(&text[text.len().saturating_sub(suffix.len())..], suffix)
    }

    #[inline]
    pub fn find(self, text: &[u16], wanted: &[u16]) -> Option<usize> {
        match *wanted {
            [unit] if self.heeds_case() => find_unit(text, unit),
            _ => self.find_any(text, wanted),
        }
    }

    fn find_any(self, text: &[u16], wanted: &[u16]) -> Option<usize> {
        let last = text.len().checked_sub(wanted.len())?;
        let Some(&first) = wanted.first().filter(|_| self.heeds_case()) else {
            return (0..=last).find(|&start| self.starts_with(&text[start..], wanted));
        };
        let mut start = 0;
        loop {
            start += find_unit(text.get(start..=last)?, first)?;
            if Matching::Ordinal.starts_with(&text[start..], wanted) {
                return Some(start);
            }
            start += 1;
        }
    }

    pub fn find_last(self, text: &[u16], wanted: &[u16]) -> Option<usize> {
        let last = text.len().checked_sub(wanted.len())?;
        (0..=last).rfind(|&start| self.starts_with(&text[start..], wanted))
    }

    /// Where `wanted`, which is not empty, occurs without overlapping.
    pub fn occurrences<'a>(
        self,
        text: &'a [u16],
        wanted: &'a [u16],
    ) -> impl Iterator<Item = usize> {
        let mut searched = 0;
        std::iter::from_fn(move || {
            let start = searched + self.find(&text[searched..], wanted)?;
            searched = start + wanted.len();
            Some(start)
        })
    }
}

/// Tests whole blocks without branching, which the compiler turns into vector instructions.
#[inline]
pub(super) fn find_unit(text: &[u16], wanted: u16) -> Option<usize> {
    const BLOCK: usize = 16;
    let lacks =
        |block: &&[u16; BLOCK]| block.iter().fold(true, |lacks, &unit| lacks & (unit != wanted));
    let skipped = text.as_chunks::<BLOCK>().0.iter().take_while(lacks).count() * BLOCK;
    Some(skipped + text[skipped..].iter().position(|&unit| unit == wanted)?)
}
