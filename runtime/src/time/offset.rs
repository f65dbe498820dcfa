//! `System.DateTimeOffset`.

use std::cmp::Ordering;

use super::calendar::{TICKS_PER_MILLISECOND, TICKS_PER_MINUTE, TICKS_PER_SECOND};
use super::format::write_moment;
use super::parse::Parsed;
use super::{DateTimeKind, DayOfWeek, ParseDate, TimeSpan};
use crate::ops::fault;
use crate::prelude::*;
use crate::text::{DateSymbols, Formattable, Provider, TextBuffer};

/// What a clock shows, and how far it is ahead of UTC. Moments compare by UTC.
#[derive(Clone, Copy, Debug, Default)]
pub struct DateTimeOffset {
    clock: Date,
    offset: TimeSpan,
}

comparisons!(DateTimeOffset);
operators! {
    DateTimeOffset + TimeSpan = DateTimeOffset::add_span;
    DateTimeOffset - TimeSpan = DateTimeOffset::subtract_time_span;
    DateTimeOffset - DateTimeOffset -> TimeSpan = DateTimeOffset::subtract;
}
ordered_structure!(DateTimeOffset, "System.DateTimeOffset", DateTimeOffsetBox, |moment| moment
    .utc_ticks());

macro_rules! additions {
    ($($name:ident: $amount:ty),*) => {$(
        pub fn $name(self, amount: $amount) -> DateTimeOffset {
            DateTimeOffset::new(self.clock.$name(amount), self.offset)
        }
    )*};
}

impl DateTimeOffset {
    parts!(clock: year month day day_of_year hour minute second millisecond -> i32);
    parts!(clock: date -> Date);
    parts!(clock: day_of_week -> DayOfWeek);
    parts!(clock: ticks -> i64);
    parts!(clock: time_of_day -> TimeSpan);

    additions! {
        add_span: TimeSpan, subtract_time_span: TimeSpan, add_years: i32, add_months: i32, add_days: f64,
        add_hours: f64, add_minutes: f64, add_seconds: f64, add_milliseconds: f64, add_ticks: i64
    }

    pub fn new(date_time: Date, offset: TimeSpan) -> DateTimeOffset {
        let complaint = match date_time.kind() {
            DateTimeKind::UTC if offset.ticks() != 0 => {
                Some("The UTC Offset for Utc DateTime instances must be 0.")
            }
            DateTimeKind::LOCAL if offset != date_time.utc_offset() => Some(
                "The UTC Offset of the local dateTime parameter does not match the offset argument.",
            ),
            _ if offset.ticks() % TICKS_PER_MINUTE != 0 => {
                Some("Offset must be specified in whole minutes.")
            }
            _ => None,
        };
        if let Some(complaint) = complaint {
            fail::argument(complaint, "offset");
        }
        if offset.total_hours().abs() > 14.0 {
            fail::argument_out_of_range("Offset must be within plus or minus 14 hours.", "offset");
        }
        if Date::try_from_ticks(date_time.ticks() - offset.ticks()).is_none() {
            let message = "The UTC time represented when the offset is applied must be between year 0 and 10,000.";
            fail::argument_out_of_range(message, "offset");
        }
        DateTimeOffset { clock: Date::from_ticks(date_time.ticks()), offset }
    }

    pub fn from_date(date_time: Date) -> DateTimeOffset {
        DateTimeOffset::new(date_time, date_time.utc_offset())
    }

    pub fn from_ticks(ticks: i64, offset: TimeSpan) -> DateTimeOffset {
        DateTimeOffset::new(Date::from_ticks(ticks), offset)
    }

    pub fn from_parts(
        year: i32,
        month: i32,
        day: i32,
        hour: i32,
        minute: i32,
        second: i32,
        offset: TimeSpan,
    ) -> DateTimeOffset {
        DateTimeOffset::new(Date::new_with_time(year, month, day, hour, minute, second), offset)
    }

    #[expect(clippy::too_many_arguments, reason = "the parameters are .NET's")]
    pub fn from_parts_with_millisecond(
        year: i32,
        month: i32,
        day: i32,
        hour: i32,
        minute: i32,
        second: i32,
        millisecond: i32,
        offset: TimeSpan,
    ) -> DateTimeOffset {
        DateTimeOffset::new(
            Date::new_with_millisecond(year, month, day, hour, minute, second, millisecond),
            offset,
        )
    }

    pub fn min_value() -> DateTimeOffset {
        DateTimeOffset::default()
    }

    pub fn max_value() -> DateTimeOffset {
        DateTimeOffset::new(Date::max_value(), TimeSpan::zero())
    }

    pub fn unix_epoch() -> DateTimeOffset {
        DateTimeOffset::from_date(Date::unix_epoch())
    }

    pub fn now() -> DateTimeOffset {
        DateTimeOffset::utc_now().to_local_time()
    }

    pub fn utc_now() -> DateTimeOffset {
        DateTimeOffset::from_date(Date::utc_now())
    }

    pub fn from_unix_time_seconds(seconds: i64) -> DateTimeOffset {
        DateTimeOffset::from_unix_time(seconds, TICKS_PER_SECOND, "seconds")
    }

    pub fn from_unix_time_milliseconds(milliseconds: i64) -> DateTimeOffset {
        DateTimeOffset::from_unix_time(milliseconds, TICKS_PER_MILLISECOND, "milliseconds")
    }

    fn from_unix_time(count: i64, unit: i64, name: &str) -> DateTimeOffset {
        let (least, most) = (Self::min_value().unix_time(unit), Self::max_value().unix_time(unit));
        if !(least..=most).contains(&count) {
            fault::outside(least, most, name);
        }
        DateTimeOffset::unix_epoch().add_ticks(count * unit)
    }

    pub fn to_unix_time_seconds(self) -> i64 {
        self.unix_time(TICKS_PER_SECOND)
    }

    pub fn to_unix_time_milliseconds(self) -> i64 {
        self.unix_time(TICKS_PER_MILLISECOND)
    }

    fn unix_time(self, unit: i64) -> i64 {
        (self.utc_ticks() - Date::unix_epoch().ticks()).div_euclid(unit)
    }

    pub fn offset(self) -> TimeSpan {
        self.offset
    }

    pub fn date_time(self) -> Date {
        self.clock
    }

    pub fn utc_ticks(self) -> i64 {
        self.clock.ticks() - self.offset.ticks()
    }

    pub fn utc_date_time(self) -> Date {
        Date::from_ticks_with_kind(self.utc_ticks(), DateTimeKind::UTC)
    }

    pub fn local_date_time(self) -> Date {
        self.utc_date_time().to_local_time()
    }

    pub fn to_offset(self, offset: TimeSpan) -> DateTimeOffset {
        DateTimeOffset::from_ticks(self.utc_ticks().saturating_add(offset.ticks()), offset)
    }

    pub fn to_local_time(self) -> DateTimeOffset {
        self.to_offset(self.local_date_time().subtract(self.utc_date_time()))
    }

    pub fn to_universal_time(self) -> DateTimeOffset {
        self.to_offset(TimeSpan::zero())
    }

    pub fn subtract(self, value: DateTimeOffset) -> TimeSpan {
        TimeSpan::from_ticks(self.utc_ticks() - value.utc_ticks())
    }

    pub fn equals_exact(self, other: DateTimeOffset) -> bool {
        self == other && self.offset == other.offset
    }
}

impl Formattable for DateTimeOffset {
    fn write(&self, out: &mut TextBuffer, format: &str, provider: &Provider) {
        let shown = match format {
            "r" | "R" | "u" => self.to_universal_time(),
            "U" => fault::bad_format(),
            _ => *self,
        };
        let symbols = DateSymbols::of(provider);
        write_moment(out, shown.clock, Some(shown.offset), format, symbols);
        if format.is_empty() {
            write_moment(out, shown.clock, Some(shown.offset), " zzz", symbols);
        }
    }
}

impl ParseDate for DateTimeOffset {
    fn from_parsed(parsed: &Parsed) -> Option<DateTimeOffset> {
        let moment = DateTimeOffset::new(parsed.clock, parsed.offset());
        Some(if parsed.wants_universal() { moment.to_universal_time() } else { moment })
    }
}

impl Ord for DateTimeOffset {
    fn cmp(&self, other: &Self) -> Ordering {
        self.utc_ticks().cmp(&other.utc_ticks())
    }
}

impl PartialOrd for DateTimeOffset {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for DateTimeOffset {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for DateTimeOffset {}
