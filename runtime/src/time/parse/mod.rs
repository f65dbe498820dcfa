//! Reads dates: `free` guesses the layout, as `Parse` does, and `exact` follows a format.

mod exact;
mod free;
mod scanner;

use exact::{parse_any, parse_exact};
pub(crate) use free::parse_date;
pub(super) use scanner::Scanner;

use super::{DateTimeKind, DayOfWeek, TimeSpan};
use crate::ops::fault;
use crate::prelude::*;
use crate::text::{DateSymbols, Provider};

enumeration! {
    pub struct DateTimeStyles(i32): "System.Globalization.DateTimeStyles", flags {
        NONE = 0 => "None",
        ALLOW_LEADING_WHITE = 1 => "AllowLeadingWhite",
        ALLOW_TRAILING_WHITE = 2 => "AllowTrailingWhite",
        ALLOW_INNER_WHITE = 4 => "AllowInnerWhite",
        ALLOW_WHITE_SPACES = 7 => "AllowWhiteSpaces",
        NO_CURRENT_DATE_DEFAULT = 8 => "NoCurrentDateDefault",
        ADJUST_TO_UNIVERSAL = 16 => "AdjustToUniversal",
        ASSUME_LOCAL = 32 => "AssumeLocal",
        ASSUME_UNIVERSAL = 64 => "AssumeUniversal",
        ROUNDTRIP_KIND = 128 => "RoundtripKind",
    }
}

impl DateTimeStyles {
    fn has(self, style: DateTimeStyles) -> bool {
        self.0 & style.0 != 0
    }
}

/// Why a text is not a date.
#[derive(Clone, Copy)]
pub(crate) enum Failure {
    Malformed,
    UnknownWord(usize),
    NoSuchDay,
    NoSuchTime,
    WrongWeekday,
}

impl Failure {
    #[cold]
    fn throw(self, text: &Str, target: &str) -> ! {
        fault::required(text, "s");
        let unrecognized = format!("'{text}' was not recognized as a valid {target}");
        fail::format(&match if target == "DateTime" { self } else { Failure::Malformed } {
            Failure::Malformed => format!("String {unrecognized}."),
            Failure::UnknownWord(index) => {
                format!(
                    "The string {unrecognized}. There is an unknown word starting at index '{index}'."
                )
            }
            Failure::NoSuchDay | Failure::NoSuchTime => format!(
                "The DateTime represented by the string '{text}' is not supported in calendar \
                 'System.Globalization.GregorianCalendar'."
            ),
            Failure::WrongWeekday => {
                format!("String {unrecognized} because the day of week was incorrect.")
            }
        })
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Zone {
    /// `Z` or `GMT`.
    Universal,
    Offset(TimeSpan),
}

/// What a text says, before the defaults are filled in.
#[derive(Default)]
struct Fields {
    year: Option<i32>,
    month: Option<i32>,
    day: Option<i32>,
    weekday: Option<DayOfWeek>,
    hour: i32,
    minute: i32,
    second: i32,
    fraction: i64,
    is_afternoon: Option<bool>,
    has_time: bool,
    zone: Option<Zone>,
}

impl Fields {
    fn complete(&self, styles: DateTimeStyles) -> Result<Parsed, Failure> {
        let day = match (self.year, self.month, self.day) {
            (None, None, None) if styles.has(DateTimeStyles::NO_CURRENT_DATE_DEFAULT) => {
                Date::min_value()
            }
            (None, None, None) => Date::from_ticks(Date::today().ticks()),
            (year, month, day) => {
                let year = year.unwrap_or_else(|| Date::now().year());
                Date::try_new(year, month.unwrap_or(1), day.unwrap_or(1))
                    .ok_or(Failure::NoSuchDay)?
            }
        };
        if self.weekday.is_some_and(|weekday| weekday != day.day_of_week()) {
            return Err(Failure::WrongWeekday);
        }
        let hour = match (self.is_afternoon, self.hour) {
            (Some(false), 12) => 0,
            (Some(false), 13..) => return Err(Failure::Malformed),
            (Some(true), hour @ ..12) => hour + 12,
            (_, hour) => hour,
        };
        if hour > 23 || self.minute > 59 || self.second > 59 {
            return Err(Failure::NoSuchTime);
        }
        let time = TimeSpan::new(hour, self.minute, self.second).ticks() + self.fraction;
        let clock = Date::try_from_ticks(day.ticks() + time).ok_or(Failure::Malformed)?;
        let assumed = styles.has(DateTimeStyles::ASSUME_UNIVERSAL).then_some(Zone::Universal);
        let has_date = self.year.or(self.month).or(self.day).is_some();
        Ok(Parsed { clock, has_date, has_time: self.has_time, zone: self.zone.or(assumed), styles })
    }
}

/// A date as it was written, and its zone.
pub struct Parsed {
    pub(crate) clock: Date,
    pub(crate) has_date: bool,
    pub(crate) has_time: bool,
    zone: Option<Zone>,
    styles: DateTimeStyles,
}

impl Parsed {
    /// The offset that was written, or else the local one.
    pub(crate) fn offset(&self) -> TimeSpan {
        match self.zone {
            Some(Zone::Universal) => TimeSpan::zero(),
            Some(Zone::Offset(offset)) => offset,
            None => self.clock.utc_offset(),
        }
    }

    pub(crate) fn wants_universal(&self) -> bool {
        self.styles.has(DateTimeStyles::ADJUST_TO_UNIVERSAL)
    }

    /// A date that has a zone becomes local time, unless the styles ask for UTC.
    pub(crate) fn to_date(&self) -> Date {
        if self.zone.is_none() && !self.styles.has(DateTimeStyles::ASSUME_LOCAL) {
            return self.clock;
        }
        let ticks =
            (self.clock.ticks() - self.offset().ticks()).clamp(0, Date::max_value().ticks());
        let universal = Date::from_ticks_with_kind(ticks, DateTimeKind::UTC);
        let keeps_kind =
            self.styles.has(DateTimeStyles::ROUNDTRIP_KIND) && self.zone == Some(Zone::Universal);
        if keeps_kind || self.wants_universal() {
            return universal;
        }
        universal.to_local_time()
    }
}

/// `Parse`, `ParseExact` and their `Try` forms, for a type that holds a date or a time of day.
pub trait ParseDate: Value {
    /// `None` if the text has a part that the type has no place for.
    #[doc(hidden)]
    fn from_parsed(parsed: &Parsed) -> Option<Self>;

    fn parse(s: &Str) -> Self {
        Self::parse_with_provider(s, &Provider::NOTHING)
    }

    fn parse_with_provider(s: &Str, provider: &Provider) -> Self {
        Self::parse_with_provider_styles(s, provider, DateTimeStyles::NONE)
    }

    fn parse_with_provider_styles(s: &Str, provider: &Provider, styles: DateTimeStyles) -> Self {
        or_throw(parse_date(s, DateSymbols::of(provider), styles), s)
    }

    fn try_parse(s: &Str, result: &Var<Self>) -> bool {
        Self::try_parse_with_provider(s, &Provider::NOTHING, result)
    }

    fn try_parse_with_provider(s: &Str, provider: &Provider, result: &Var<Self>) -> bool {
        Self::try_parse_with_styles(s, provider, DateTimeStyles::NONE, result)
    }

    fn try_parse_with_styles(
        s: &Str,
        provider: &Provider,
        styles: DateTimeStyles,
        result: &Var<Self>,
    ) -> bool {
        store(parse_date(s, DateSymbols::of(provider), styles), result)
    }

    fn parse_exact(s: &Str, format: &Str, provider: &Provider, style: DateTimeStyles) -> Self {
        fault::required(format, "format");
        or_throw(parse_exact(s, format, DateSymbols::of(provider), style), s)
    }

    fn parse_exact_any(
        s: &Str,
        formats: &Array<Str>,
        provider: &Provider,
        style: DateTimeStyles,
    ) -> Self {
        or_throw(parse_any(s, formats, DateSymbols::of(provider), style), s)
    }

    fn try_parse_exact(
        s: &Str,
        format: &Str,
        provider: &Provider,
        style: DateTimeStyles,
        result: &Var<Self>,
    ) -> bool {
        store(parse_exact(s, format, DateSymbols::of(provider), style), result)
    }

    fn try_parse_exact_plain(s: &Str, format: &Str, result: &Var<Self>) -> bool {
        Self::try_parse_exact(s, format, &Provider::NOTHING, DateTimeStyles::NONE, result)
    }

    fn try_parse_exact_any(
        s: &Str,
        formats: &Array<Str>,
        provider: &Provider,
        style: DateTimeStyles,
        result: &Var<Self>,
    ) -> bool {
        store(parse_any(s, formats, DateSymbols::of(provider), style), result)
    }
}

fn or_throw<T: ParseDate>(outcome: Result<Parsed, Failure>, text: &Str) -> T {
    // A DateTimeOffset is read as a DateTime, and fails as one.
    let name = T::TYPE.name().replace("Offset", "");
    let parsed = outcome.unwrap_or_else(|failure| failure.throw(text, &name));
    T::from_parsed(&parsed).unwrap_or_else(|| {
        fail::format(&format!(
            "String '{text}' contains parts which are not specific to the {name}."
        ))
    })
}

fn store<T: ParseDate>(outcome: Result<Parsed, Failure>, result: &Var<T>) -> bool {
    deliver(outcome.ok().and_then(|parsed| T::from_parsed(&parsed)), result)
}

impl ParseDate for Date {
    fn from_parsed(parsed: &Parsed) -> Option<Date> {
        Some(parsed.to_date())
    }
}
