//! Reads the parts that dates and durations are made of.

use super::Zone;
use crate::prelude::*;
use crate::text::units::value_of_digits;
use crate::text::{DateSymbols, Names, Units};
use crate::time::format::FRACTION_DIGITS;
use crate::time::{DayOfWeek, TimeSpan};

/// How the name of a month or a day is written.
#[derive(Clone, Copy)]
pub(super) enum Form {
    Full,
    Abbreviated,
}

impl Form {
    fn of<const COUNT: usize>(self, names: &Names<COUNT>) -> &[&'static str; COUNT] {
        match self {
            Form::Full => &names.full,
            Form::Abbreviated => &names.abbreviated,
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Scanner<'a> {
    pub rest: &'a [u16],
}

impl<'a> Scanner<'a> {
    pub fn skip_spaces(&mut self) {
        self.rest = self.rest.trimmed_start();
    }

    /// Takes `text` if it is next, in any case.
    pub fn take(&mut self, text: &str) -> bool {
        self.rest.after_ignoring_case(text).map(|rest| self.rest = rest).is_some()
    }

    /// Takes `word` unless it is only the start of a longer one.
    pub fn take_word(&mut self, word: &str) -> bool {
        let ends = |rest: &&[u16]| {
            !word.is_ascii() || !rest.first().is_some_and(|&unit| Char::is_letter(Char(unit)))
        };
        self.rest.after_ignoring_case(word).filter(ends).map(|rest| self.rest = rest).is_some()
    }

    pub fn digits(&mut self, least: usize, most: usize) -> Option<&'a [u16]> {
        let (digits, rest) = self.rest.split_at(self.rest.split_digits().0.len().min(most));
        (digits.len() >= least).then(|| self.rest = rest).map(|()| digits)
    }

    pub fn number(&mut self, least: usize, most: usize) -> Option<i32> {
        value_of_digits(self.digits(least, most)?)?.try_into().ok()
    }

    /// The digits after a second's point, in ticks.
    pub fn fraction(&mut self, least: usize, most: usize) -> Option<i64> {
        let digits = self.digits(least, most)?;
        let (kept, dropped) = digits.split_at(digits.len().min(FRACTION_DIGITS));
        let ticks = value_of_digits(kept)? * 10i64.pow((FRACTION_DIGITS - kept.len()) as u32);
        Some(ticks + i64::from(dropped.first_ascii() >= Some(b'5')))
    }

    /// The index of the longest name that is next.
    fn name<const COUNT: usize>(&mut self, lists: &[&Names<COUNT>], forms: &[Form]) -> Option<i32> {
        let lists = lists.iter().flat_map(|names| forms.iter().map(|form| form.of(names)));
        let names = lists.flat_map(|list| list.iter().zip(0..));
        let is_next = |(name, _): &(&&str, i32)| { *self }.take_word(name);
        let (name, index) = names.filter(is_next).max_by_key(|(name, _)| name.len())?;
        self.take(name);
        Some(index)
    }

    pub(super) fn month(&mut self, symbols: &DateSymbols, forms: &[Form]) -> Option<i32> {
        Some(self.name(&[&symbols.months, &symbols.genitive_months], forms)? + 1)
    }

    pub(super) fn weekday(&mut self, symbols: &DateSymbols, forms: &[Form]) -> Option<DayOfWeek> {
        self.name(&[&symbols.days], forms).map(DayOfWeek)
    }

    /// Whether the designator that is next says PM.
    pub fn designator(&mut self, symbols: &DateSymbols) -> Option<bool> {
        if self.take_word(symbols.pm) {
            Some(true)
        } else {
            self.take_word(symbols.am).then_some(false)
        }
    }

    /// `Z`, `GMT`, or an offset such as `+2`, `-05:30` or `+0100`.
    pub(super) fn zone(&mut self) -> Option<Zone> {
        if self.take_word("Z") || self.take_word("GMT") {
            return Some(Zone::Universal);
        }
        let mut ahead = *self;
        let sign = if ahead.take("-") { -1 } else { ahead.take("+").then_some(1)? };
        let hours = ahead.number(1, 2)?;
        let minutes =
            if ahead.take(":") { ahead.number(1, 2)? } else { ahead.number(2, 2).unwrap_or(0) };
        if minutes > 59 || hours * 60 + minutes > 14 * 60 {
            return None;
        }
        *self = ahead;
        Some(Zone::Offset(TimeSpan::new(sign * hours, sign * minutes, 0)))
    }
}
