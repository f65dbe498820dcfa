//! Changing case. As in .NET, each character maps to exactly one other, so lengths never change.

use super::CultureInfo;
use crate::prelude::*;

/// Cultures differ only over the dotted and dotless i, and the long s.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Casing {
    Invariant,
    Common,
    Turkish,
}

impl Casing {
    #[inline]
    pub fn current() -> Casing {
        CultureInfo::current_data().casing
    }

    /// Nothing stands for the current culture.
    pub fn of(culture: &Ref<CultureInfo>) -> Casing {
        CultureInfo::data_of(culture).casing
    }

    #[inline]
    pub fn upper(self, unit: u16) -> u16 {
        match u8::try_from(unit) {
            Ok(b'i') if self == Casing::Turkish => 'İ' as u16,
            Ok(byte @ ..0x80) => byte.to_ascii_uppercase().into(),
            _ => self.upper_beyond_ascii(unit),
        }
    }

    #[inline]
    pub fn lower(self, unit: u16) -> u16 {
        match u8::try_from(unit) {
            Ok(b'I') if self == Casing::Turkish => 'ı' as u16,
            Ok(byte @ ..0x80) => byte.to_ascii_lowercase().into(),
            _ => self.lower_beyond_ascii(unit),
        }
    }

    fn upper_beyond_ascii(self, unit: u16) -> u16 {
        match char::from_u32(unit.into()) {
            Some('ı' | 'ſ') if self == Casing::Invariant => unit,
            character => character.and_then(|it| single_unit(it.to_uppercase())).unwrap_or(unit),
        }
    }

    fn lower_beyond_ascii(self, unit: u16) -> u16 {
        match char::from_u32(unit.into()) {
            Some('İ') if self != Casing::Invariant => b'i'.into(),
            character => character.and_then(|it| single_unit(it.to_lowercase())).unwrap_or(unit),
        }
    }

    pub fn to_upper(self, text: &Str) -> Str {
        text.mapped(|unit| self.upper(unit))
    }

    pub fn to_lower(self, text: &Str) -> Str {
        text.mapped(|unit| self.lower(unit))
    }

    /// Gives each word a capital and then small letters, but leaves words of capitals alone.
    pub fn to_title(self, text: &[u16]) -> Str {
        let is_letter = |unit: u16| Char::is_letter(Char(unit));
        let mut units = text.to_vec();
        let words =
            units.split_mut(|&unit| !Char::is_letter_or_digit(Char(unit)) && unit != b'\''.into());
        for word in words {
            let start = word.iter().take_while(|&&unit| !is_letter(unit)).count();
            let has_small = word.iter().any(|&unit| Char::is_lower(Char(unit)));
            if let ([first, rest @ ..], true) = (&mut word[start..], has_small) {
                *first = self.upper(*first);
                rest.iter_mut().for_each(|unit| *unit = self.lower(*unit));
            }
        }
        Str::from_utf16(&units)
    }
}

fn single_unit(mut mapping: impl ExactSizeIterator<Item = char>) -> Option<u16> {
    let is_single = mapping.len() == 1;
    mapping.next().filter(|_| is_single)?.try_into().ok()
}
