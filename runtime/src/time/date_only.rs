//! `System.DateOnly` and `System.TimeOnly`.

use super::calendar::TICKS_PER_DAY;
use super::date::time_ticks;
use super::format::write_moment;
use super::parse::Parsed;
use super::pattern::{Token, Tokens};
use super::{DayOfWeek, ParseDate, TimeSpan};
use crate::ops::fault;
use crate::prelude::*;
use crate::text::{DateSymbols, Formattable, Provider, TextBuffer};

/// A day, kept as its midnight.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct DateOnly(Date);

comparisons!(DateOnly);
ordered_structure!(DateOnly, "System.DateOnly", DateOnlyBox, |date| date.day_number());

impl DateOnly {
    parts!(0: year month day day_of_year day_number -> i32);
    parts!(0: day_of_week -> DayOfWeek);
    parts!(0: to_long_date_string to_short_date_string -> Str);

    pub fn new(year: i32, month: i32, day: i32) -> DateOnly {
        DateOnly(Date::new(year, month, day))
    }

    pub fn min_value() -> DateOnly {
        DateOnly(Date::min_value())
    }

    pub fn max_value() -> DateOnly {
        DateOnly(Date::max_value().date())
    }

    pub fn from_date_time(date_time: Date) -> DateOnly {
        DateOnly(Date::from_ticks(date_time.date().ticks()))
    }

    pub fn from_day_number(day_number: i32) -> DateOnly {
        let message = "Day number must be between 0 and DateOnly.MaxValue.DayNumber.";
        DateOnly::numbered(day_number).unwrap_or_else(|| {
            fail::value_out_of_range(message, "dayNumber", &day_number.to_object())
        })
    }

    fn numbered(day_number: i32) -> Option<DateOnly> {
        Date::try_from_ticks(i64::from(day_number).checked_mul(TICKS_PER_DAY)?).map(DateOnly)
    }

    pub fn add_days(self, value: i32) -> DateOnly {
        DateOnly::numbered(self.day_number().saturating_add(value)).unwrap_or_else(|| {
            fail::argument_out_of_range("Value to add was out of range.", "value")
        })
    }

    pub fn add_months(self, value: i32) -> DateOnly {
        DateOnly(self.0.add_months(value))
    }

    pub fn add_years(self, value: i32) -> DateOnly {
        DateOnly(self.0.add_years(value))
    }

    pub fn to_date_time(self, time: TimeOnly) -> Date {
        self.0.add_span(time.0)
    }
}

impl Date {
    pub fn from_day_and_time(date: DateOnly, time: TimeOnly) -> Date {
        date.to_date_time(time)
    }
}

/// Throws for a format that shows one of the `absent` fields.
fn without<'a>(absent: &'static str, format: &'a str) -> &'a str {
    let is_absent = |token| matches!(token, Token::Run(letter, _) if absent.contains(letter));
    if format.len() == 1 || Tokens::of(format).any(is_absent) {
        fault::bad_format();
    }
    format
}

impl Formattable for DateOnly {
    fn write(&self, out: &mut TextBuffer, format: &str, provider: &Provider) {
        let (format, provider) = match format {
            "" => ("d", provider),
            "d" | "D" | "m" | "M" | "y" | "Y" => (format, provider),
            "o" | "O" => ("yyyy-MM-dd", provider),
            "r" | "R" => {
                ("ddd, dd MMM yyyy", &crate::text::CultureInfo::invariant_culture().upcast())
            }
            _ => (without(":tfFhHmszK", format), provider),
        };
        self.0.write(out, format, provider);
    }
}

impl ParseDate for DateOnly {
    fn from_parsed(parsed: &Parsed) -> Option<DateOnly> {
        (!parsed.has_time).then(|| DateOnly::from_date_time(parsed.clock))
    }
}

/// A time of day, kept as the time since midnight.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct TimeOnly(TimeSpan);

comparisons!(TimeOnly);
operators! {
    TimeOnly - TimeOnly -> TimeSpan = |end: TimeOnly, start: TimeOnly| end.add_span(-start.0).0;
}
ordered_structure!(TimeOnly, "System.TimeOnly", TimeOnlyBox, |time| time.ticks());

impl TimeOnly {
    parts!(0: ticks -> i64);

    pub fn new(hour: i32, minute: i32, second: i32, millisecond: i32) -> TimeOnly {
        TimeOnly::from_ticks(time_ticks(hour, minute, second, millisecond))
    }

    pub fn from_ticks(ticks: i64) -> TimeOnly {
        if !(0..TICKS_PER_DAY).contains(&ticks) {
            fail::argument_out_of_range(
                "Ticks must be between 0 and and TimeOnly.MaxValue.Ticks.",
                "ticks",
            );
        }
        TimeOnly(TimeSpan::from_ticks(ticks))
    }

    pub fn min_value() -> TimeOnly {
        TimeOnly::from_ticks(0)
    }

    pub fn max_value() -> TimeOnly {
        TimeOnly::from_ticks(TICKS_PER_DAY - 1)
    }

    pub fn from_date_time(date_time: Date) -> TimeOnly {
        TimeOnly(date_time.time_of_day())
    }

    pub fn from_time_span(time_span: TimeSpan) -> TimeOnly {
        TimeOnly::from_ticks(time_span.ticks())
    }

    pub fn to_time_span(self) -> TimeSpan {
        self.0
    }

    pub fn hour(self) -> i32 {
        self.0.hours()
    }

    pub fn minute(self) -> i32 {
        self.0.minutes()
    }

    pub fn second(self) -> i32 {
        self.0.seconds()
    }

    pub fn millisecond(self) -> i32 {
        self.0.milliseconds()
    }

    /// Goes round the clock.
    pub fn add_span(self, value: TimeSpan) -> TimeOnly {
        TimeOnly::from_ticks(
            (self.ticks() + value.ticks() % TICKS_PER_DAY).rem_euclid(TICKS_PER_DAY),
        )
    }

    pub fn add_hours(self, value: f64) -> TimeOnly {
        self.add_span(TimeSpan::from_hours(value))
    }

    pub fn add_minutes(self, value: f64) -> TimeOnly {
        self.add_span(TimeSpan::from_minutes(value))
    }

    pub fn is_between(self, start: TimeOnly, end: TimeOnly) -> bool {
        self - start < end - start
    }

    pub fn to_long_time_string(self) -> Str {
        self.to_str_with_format(s!("T"))
    }

    pub fn to_short_time_string(self) -> Str {
        self.to_str()
    }
}

impl Formattable for TimeOnly {
    fn write(&self, out: &mut TextBuffer, format: &str, provider: &Provider) {
        let format = match format {
            "" | "t" => "t",
            "T" => format,
            "o" | "O" => "HH':'mm':'ss.fffffff",
            "r" | "R" => "HH':'mm':'ss",
            _ => without("/dMyzk", format),
        };
        write_moment(out, Date::from_ticks(self.ticks()), None, format, DateSymbols::of(provider));
    }
}

impl ParseDate for TimeOnly {
    fn from_parsed(parsed: &Parsed) -> Option<TimeOnly> {
        (!parsed.has_date).then(|| TimeOnly::from_date_time(parsed.clock))
    }
}
