//! Helpers for scanning slices of UTF-16 units.

use super::Char;

pub(crate) trait Units {
    fn trimmed_start(&self) -> &Self;
    fn trimmed_end(&self) -> &Self;

    fn trimmed(&self) -> &Self {
        self.trimmed_start().trimmed_end()
    }

    /// What follows `prefix`, if it is there and not empty.
    fn after(&self, prefix: &str) -> Option<&Self>;
    fn after_ignoring_case(&self, prefix: &str) -> Option<&Self>;
    fn matches_ignoring_case(&self, text: &str) -> bool;
    /// The first unit, if it is ASCII.
    fn first_ascii(&self) -> Option<u8>;
    /// The ASCII digits at the start, and the rest.
    fn split_digits(&self) -> (&Self, &Self);
}

impl Units for [u16] {
    fn trimmed_start(&self) -> &[u16] {
        &self[self.iter().take_while(is_space).count()..]
    }

    fn trimmed_end(&self) -> &[u16] {
        &self[..self.len() - self.iter().rev().take_while(is_space).count()]
    }

    #[inline]
    fn after(&self, prefix: &str) -> Option<&[u16]> {
        strip(self, prefix, |a, b| a == b)
    }

    fn after_ignoring_case(&self, prefix: &str) -> Option<&[u16]> {
        strip(self, prefix, |a, b| Char::fold(a) == Char::fold(b))
    }

    fn matches_ignoring_case(&self, text: &str) -> bool {
        self.after_ignoring_case(text).is_some_and(<[u16]>::is_empty)
    }

    #[inline]
    fn first_ascii(&self) -> Option<u8> {
        u8::try_from(*self.first()?).ok().filter(u8::is_ascii)
    }

    #[inline]
    fn split_digits(&self) -> (&[u16], &[u16]) {
        self.split_at(self.iter().take_while(|&&unit| Char::is_ascii_digit(Char(unit))).count())
    }
}

#[inline]
fn is_space(unit: &&u16) -> bool {
    Char::is_white_space(Char(**unit))
}

#[inline]
fn strip<'a>(text: &'a [u16], prefix: &str, same: impl Fn(u16, u16) -> bool) -> Option<&'a [u16]> {
    let mut rest = text.iter();
    let found =
        prefix.encode_utf16().all(|wanted| rest.next().is_some_and(|&unit| same(unit, wanted)));
    (found && !prefix.is_empty()).then_some(rest.as_slice())
}

/// The value of a run of ASCII digits, if it fits.
pub(crate) fn value_of_digits(digits: &[u16]) -> Option<i64> {
    let shift_in =
        |sum: i64, &digit: &u16| sum.checked_mul(10)?.checked_add(i64::from(digit & 0xF));
    digits.iter().try_fold(0, shift_in)
}

/// The characters, with U+FFFD for half a surrogate pair.
pub(crate) fn decoded(units: &[u16]) -> impl Iterator<Item = char> {
    let characters = char::decode_utf16(units.iter().copied());
    characters.map(|character| character.unwrap_or(char::REPLACEMENT_CHARACTER))
}

/// Lends a format string as UTF-8, without allocating if it is short and ASCII.
#[inline]
pub(crate) fn with_utf8<R>(units: &[u16], action: impl FnOnce(&str) -> R) -> R {
    let mut short = [0; 32];
    let long;
    action(if units.len() <= short.len() && units.iter().all(|&unit| unit < 0x80) {
        short.iter_mut().zip(units).for_each(|(byte, &unit)| *byte = unit as u8);
        std::str::from_utf8(&short[..units.len()]).unwrap_or_default()
    } else {
        long = String::from_utf16_lossy(units);
        &long
    })
}
