//! Writes dates in standard and custom formats.

use super::calendar::TICKS_PER_SECOND;
use super::pattern::{Token, Tokens, expand};
use super::{DateTimeKind, TimeSpan};
use crate::ops::fault;
use crate::prelude::*;
use crate::text::{DateSymbols, Formattable, Names, Provider, TextBuffer};

/// The digits that a second's fraction has.
pub(super) const FRACTION_DIGITS: usize = 7;

impl Formattable for Date {
    fn write(&self, out: &mut TextBuffer, format: &str, provider: &Provider) {
        let date = if format == "U" { self.to_universal_time() } else { *self };
        write_moment(out, date, None, format, DateSymbols::of(provider));
    }
}

impl Date {
    pub fn to_long_date_string(self) -> Str {
        self.to_str_with_format(s!("D"))
    }

    pub fn to_long_time_string(self) -> Str {
        self.to_str_with_format(s!("T"))
    }

    pub fn to_short_date_string(self) -> Str {
        self.to_str_with_format(s!("d"))
    }

    pub fn to_short_time_string(self) -> Str {
        self.to_str_with_format(s!("t"))
    }
}

/// `offset` is that of a DateTimeOffset.
pub(super) fn write_moment(
    out: &mut TextBuffer,
    date: Date,
    offset: Option<TimeSpan>,
    format: &str,
    symbols: &'static DateSymbols,
) {
    let (pattern, symbols) = expand(format, symbols);
    let mut writer = Writer { out, date, offset, pattern: &pattern, symbols };
    for token in Tokens::of(&pattern) {
        match token {
            Token::Run(letter, count) => writer.run(letter, count),
            Token::Literal(text) => writer.out.push_str(text),
        }
    }
}

struct Writer<'a> {
    out: &'a mut TextBuffer,
    date: Date,
    offset: Option<TimeSpan>,
    pattern: &'a str,
    symbols: &'static DateSymbols,
}

impl Writer<'_> {
    fn run(&mut self, letter: char, count: usize) {
        let (date, symbols) = (self.date, self.symbols);
        match (letter, count) {
            ('d', 1 | 2) => self.number(date.day(), count),
            ('d', _) => self.name(&symbols.days, date.day_of_week().0, count),
            ('M', 1 | 2) => self.number(date.month(), count),
            ('M', _) => self.name(self.month_names(), date.month() - 1, count),
            ('y', 1 | 2) => self.number(date.year() % 100, count),
            ('y', _) => self.number(date.year(), count),
            ('h', _) => self.number((date.hour() + 11) % 12 + 1, count.min(2)),
            ('H', _) => self.number(date.hour(), count.min(2)),
            ('m', _) => self.number(date.minute(), count.min(2)),
            ('s', _) => self.number(date.second(), count.min(2)),
            ('f', _) => write_fraction(self.out, date.ticks().unsigned_abs(), count),
            ('F', _) => self.trimmed_fraction(count),
            ('t', _) => self.designator(count),
            ('g', _) => self.out.push_str(symbols.era),
            ('z', _) => self.zone(count),
            ('K', _) => (0..count).for_each(|_| self.kind()),
            (':', _) => (0..count).for_each(|_| self.out.push_str(symbols.time_separator)),
            ('/', _) => (0..count).for_each(|_| self.out.push_str(symbols.date_separator)),
            _ => (0..count).for_each(|_| self.out.push_char(letter)),
        }
    }

    fn number(&mut self, value: i32, width: usize) {
        self.out.push_number(value.unsigned_abs().into(), width);
    }

    fn name<const COUNT: usize>(&mut self, names: &Names<COUNT>, index: i32, count: usize) {
        self.out
            .push_str(if count == 3 { &names.abbreviated } else { &names.full }[index as usize]);
    }

    fn month_names(&self) -> &'static Names<12> {
        let has_day = Tokens::of(self.pattern).any(|token| matches!(token, Token::Run('d', 1 | 2)));
        if has_day { &self.symbols.genitive_months } else { &self.symbols.months }
    }

    /// With no digit to show, the point before them goes too.
    fn trimmed_fraction(&mut self, count: usize) {
        let start = self.out.len();
        write_trimmed_fraction(self.out, self.date.ticks().unsigned_abs(), count);
        if self.out.len() == start {
            self.out.units.pop_if(|unit| *unit == b'.'.into());
        }
    }

    fn designator(&mut self, count: usize) {
        let designator = if self.date.hour() < 12 { self.symbols.am } else { self.symbols.pm };
        let length = if count == 1 { 1 } else { designator.len() };
        self.out.units.extend(designator.encode_utf16().take(length));
    }

    fn zone(&mut self, count: usize) {
        let offset = self.offset.unwrap_or_else(|| self.date.utc_offset());
        self.out.push_char(if offset.ticks() < 0 { '-' } else { '+' });
        self.number(offset.hours(), count.min(2));
        if count > 2 {
            self.out.push_char(':');
            self.number(offset.minutes(), 2);
        }
    }

    fn kind(&mut self) {
        match (self.offset, self.date.kind()) {
            (None, DateTimeKind::UNSPECIFIED) => {}
            (None, DateTimeKind::UTC) => self.out.push_char('Z'),
            _ => self.zone(3),
        }
    }
}

/// The first `count` digits of the fraction of a second in `ticks`.
pub(super) fn write_fraction(out: &mut TextBuffer, ticks: u64, count: usize) {
    let dropped = FRACTION_DIGITS.checked_sub(count).unwrap_or_else(|| fault::bad_format());
    out.push_number(ticks % TICKS_PER_SECOND as u64 / 10u64.pow(dropped as u32), count);
}

/// [`write_fraction`] without zeros at the end.
pub(super) fn write_trimmed_fraction(out: &mut TextBuffer, ticks: u64, count: usize) {
    let start = out.len();
    write_fraction(out, ticks, count);
    while out.len() > start && out.units.pop_if(|unit| *unit == b'0'.into()).is_some() {}
}
