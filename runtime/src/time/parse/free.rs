//! Reads a date whose layout is not given: names and the time are known by their looks, and the
//! culture's order decides what the remaining numbers are.

use super::scanner::Form;
use super::{DateTimeStyles, Failure, Fields, Parsed, Scanner};
use crate::prelude::*;
use crate::text::{CultureData, DateSymbols};
use crate::time::calendar::four_digit_year;

const FORMS: [Form; 2] = [Form::Full, Form::Abbreviated];

/// What may stand between the parts of a date in any culture.
const SEPARATORS: [&str; 11] = ["/", "-", ".", ",", "#", "年", "月", "日", "년", "월", "일"];

pub(crate) fn parse_date(
    text: &Str,
    symbols: &DateSymbols,
    styles: DateTimeStyles,
) -> Result<Parsed, Failure> {
    let scanner = Scanner { rest: text.units() };
    let mut reader = Reader {
        scanner,
        symbols,
        fields: Fields::default(),
        numbers: Vec::new(),
        numbers_before_time: None,
    };
    loop {
        reader.scanner.skip_spaces();
        let Some(&next) = reader.scanner.rest.first() else { break };
        let index = text.units().len() - reader.scanner.rest.len();
        let failure = if Char::is_letter(Char(next)) {
            Failure::UnknownWord(index)
        } else {
            Failure::Malformed
        };
        reader.part().ok_or(failure)?;
    }
    reader.fields.has_time = reader.has_time();
    let has_date = reader.fields.month.is_some() || !reader.numbers.is_empty();
    let is_complete = if has_date { reader.place_numbers().is_some() } else { reader.has_time() };
    if !is_complete {
        return Err(Failure::Malformed);
    }
    reader.fields.complete(styles).map_err(|failure| match failure {
        Failure::NoSuchDay => Failure::Malformed,
        other => other,
    })
}

#[derive(Clone, Copy)]
enum Number {
    /// One or two digits.
    Short(i32),
    Year(i32),
}

struct Reader<'a> {
    scanner: Scanner<'a>,
    symbols: &'a DateSymbols,
    fields: Fields,
    numbers: Vec<Number>,
    /// `None` until the time of day has been read.
    numbers_before_time: Option<usize>,
}

impl Reader<'_> {
    fn part(&mut self) -> Option<()> {
        let before = self.scanner.rest.len();
        if let Some(value) = self.scanner.number(1, 8) {
            return self.number(value, before - self.scanner.rest.len());
        }
        // A hyphen begins an offset only after the time, and not within a date that follows it.
        let is_within_date = self.numbers.len() > self.numbers_before_time.unwrap_or(0);
        let may_be_zone = self.has_time() && !is_within_date || !{ self.scanner }.take("-");
        if let Some(zone) = may_be_zone.then(|| self.scanner.zone()).flatten() {
            return self.fields.zone.replace(zone).is_none().then_some(());
        }
        // English names are understood in every culture.
        let is_name = self.name(self.symbols) || self.name(&CultureData::invariant().dates);
        (is_name || self.separator()).then_some(())
    }

    fn has_time(&self) -> bool {
        self.numbers_before_time.is_some()
    }

    fn name(&mut self, symbols: &DateSymbols) -> bool {
        fn fill<T>(field: &mut Option<T>, read: impl FnOnce() -> Option<T>) -> bool {
            field.is_none() && read().map(|value| *field = Some(value)).is_some()
        }
        let (fields, scanner) = (&mut self.fields, &mut self.scanner);
        fill(&mut fields.month, || scanner.month(symbols, &FORMS))
            || fill(&mut fields.weekday, || scanner.weekday(symbols, &FORMS))
            || fill(&mut fields.is_afternoon, || scanner.designator(symbols))
    }

    fn separator(&mut self) -> bool {
        let quoted_words = self.symbols.long_date.split('\'').skip(1).step_by(2);
        SEPARATORS.iter().any(|separator| self.scanner.take(separator))
            || !self.numbers.is_empty() && self.scanner.take_word("T")
            || quoted_words.into_iter().any(|word| self.scanner.take_word(word.trim()))
    }

    fn number(&mut self, value: i32, digits: usize) -> Option<()> {
        let mut ahead = self.scanner;
        ahead.skip_spaces();
        let mut all_symbols = [self.symbols, &CultureData::invariant().dates].into_iter();
        let has_designator = all_symbols.any(|symbols| { ahead }.designator(symbols).is_some());
        if !self.has_time() && (has_designator || self.time_separator()) {
            (self.numbers_before_time, self.fields.hour) = (Some(self.numbers.len()), value);
            return if has_designator { Some(()) } else { self.minutes_and_seconds() };
        }
        self.numbers.push(if digits > 2 { Number::Year(value) } else { Number::Short(value) });
        (self.numbers.len() <= 3).then_some(())
    }

    fn time_separator(&mut self) -> bool {
        let mut ahead = self.scanner;
        ahead.skip_spaces();
        let own = self.symbols.time_separator;
        let is_own_distinct = own != self.symbols.date_separator || self.numbers.len() == 3;
        let found = ahead.take(":") || is_own_distinct && ahead.take(own);
        if found {
            ahead.skip_spaces();
            self.scanner = ahead;
        }
        found
    }

    fn minutes_and_seconds(&mut self) -> Option<()> {
        self.fields.minute = self.scanner.number(1, 2)?;
        if self.time_separator() {
            self.fields.second = self.scanner.number(1, 2)?;
            if self.scanner.take(".") {
                self.fields.fraction = self.scanner.fraction(1, usize::MAX)?;
            }
        }
        Some(())
    }

    fn place_numbers(&mut self) -> Option<()> {
        use Number::{Short, Year};
        let comes_before = |first, second| {
            self.symbols.short_date.find(first) < self.symbols.short_date.find(second)
        };
        let month_and_day = |a, b| if comes_before('M', 'd') { (a, b) } else { (b, a) };
        let (year, (month, day)) = match (self.fields.month, &self.numbers[..]) {
            (Some(month), &[Year(year)]) => (Some(year), (month, 1)),
            (Some(month), &[Short(day)]) => (None, (month, day)),
            (Some(month), &[Short(day), Year(year)] | &[Year(year), Short(day)]) => {
                (Some(year), (month, day))
            }
            (Some(month), &[Short(day), Short(year)]) => {
                (Some(four_digit_year(year)), (month, day))
            }
            (None, &[Year(year), Short(month)] | &[Short(month), Year(year)]) => {
                (Some(year), (month, 1))
            }
            (None, &[Short(a), Short(b)]) => (None, month_and_day(a, b)),
            (None, &[Year(year), Short(month), Short(day)]) => (Some(year), (month, day)),
            (None, &[Short(a), Short(b), Year(year)]) => (Some(year), month_and_day(a, b)),
            (None, &[Short(year), Short(month), Short(day)]) if comes_before('y', 'M') => {
                (Some(four_digit_year(year)), (month, day))
            }
            (None, &[Short(a), Short(b), Short(year)]) => {
                (Some(four_digit_year(year)), month_and_day(a, b))
            }
            _ => return None,
        };
        (self.fields.year, self.fields.month, self.fields.day) = (year, Some(month), Some(day));
        Some(())
    }
}
