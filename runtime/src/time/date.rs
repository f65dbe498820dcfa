//! `System.DateTime`.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};

use super::calendar::{self, *};
use super::{TimeSpan, zone};
use crate::ops::fault;
use crate::prelude::*;

const KIND_SHIFT: u32 = 62;
const MAX_TICKS: i64 = Date::ymd(10_000, 1, 1).ticks() - 1;

enumeration! {
    pub struct DateTimeKind(i32): "System.DateTimeKind" {
        UNSPECIFIED = 0 => "Unspecified",
        UTC = 1 => "Utc",
        LOCAL = 2 => "Local",
    }
}

/// A date and a time of day. Whether it is local or UTC takes no part in comparison.
#[derive(Clone, Copy, Debug, Default)]
pub struct Date {
    /// Ticks, with the `DateTimeKind` in the two top bits.
    bits: u64,
}

impl Date {
    /// Midnight of a day that is known to exist, as a literal's does.
    pub const fn ymd(year: i32, month: i32, day: i32) -> Date {
        Date::ymd_hms(year, month, day, 0, 0, 0)
    }

    /// A moment that is known to exist, as a literal's does.
    pub const fn ymd_hms(
        year: i32,
        month: i32,
        day: i32,
        hour: i32,
        minute: i32,
        second: i32,
    ) -> Date {
        let days = calendar::day_number(year, month, day) as i64;
        let seconds = (hour * 3600 + minute * 60 + second) as i64;
        Date { bits: (days * TICKS_PER_DAY + seconds * TICKS_PER_SECOND) as u64 }
    }

    pub const fn min_value() -> Date {
        Date { bits: 0 }
    }

    pub const fn max_value() -> Date {
        Date { bits: MAX_TICKS as u64 }
    }

    pub fn unix_epoch() -> Date {
        Date::specify_kind(Date::ymd(1970, 1, 1), DateTimeKind::UTC)
    }

    pub fn new(year: i32, month: i32, day: i32) -> Date {
        Date::try_new(year, month, day).unwrap_or_else(|| {
            fault::out_of_range(
                "Year, Month, and Day parameters describe an un-representable DateTime.",
            )
        })
    }

    pub fn new_in_calendar(year: i32, month: i32, day: i32, calendar: &Ref<Calendar>) -> Date {
        fail::required(calendar, "calendar");
        Date::new(year, month, day)
    }

    pub(crate) fn try_new(year: i32, month: i32, day: i32) -> Option<Date> {
        let has_month = (1..=9999).contains(&year) && (1..=12).contains(&month);
        (has_month && (1..=month_length(year, month)).contains(&day))
            .then(|| Date::ymd(year, month, day))
    }

    pub fn new_with_time(
        year: i32,
        month: i32,
        day: i32,
        hour: i32,
        minute: i32,
        second: i32,
    ) -> Date {
        Date::new(year, month, day).add_ticks(time_ticks(hour, minute, second, 0))
    }

    pub fn new_with_time_kind(
        year: i32,
        month: i32,
        day: i32,
        hour: i32,
        minute: i32,
        second: i32,
        kind: DateTimeKind,
    ) -> Date {
        Date::specify_kind(Date::new_with_time(year, month, day, hour, minute, second), kind)
    }

    pub fn new_with_millisecond(
        year: i32,
        month: i32,
        day: i32,
        hour: i32,
        minute: i32,
        second: i32,
        millisecond: i32,
    ) -> Date {
        Date::new(year, month, day).add_ticks(time_ticks(hour, minute, second, millisecond))
    }

    #[expect(clippy::too_many_arguments, reason = "the parameters are .NET's")]
    pub fn new_with_millisecond_kind(
        year: i32,
        month: i32,
        day: i32,
        hour: i32,
        minute: i32,
        second: i32,
        millisecond: i32,
        kind: DateTimeKind,
    ) -> Date {
        Date::specify_kind(
            Date::new_with_millisecond(year, month, day, hour, minute, second, millisecond),
            kind,
        )
    }

    pub fn from_ticks(ticks: i64) -> Date {
        Date::try_from_ticks(ticks).unwrap_or_else(|| {
            let message =
                "Ticks must be between DateTime.MinValue.Ticks and DateTime.MaxValue.Ticks.";
            fail::argument_out_of_range(message, "ticks")
        })
    }

    pub fn from_ticks_with_kind(ticks: i64, kind: DateTimeKind) -> Date {
        Date::specify_kind(Date::from_ticks(ticks), kind)
    }

    pub(crate) fn try_from_ticks(ticks: i64) -> Option<Date> {
        (0..=MAX_TICKS).contains(&ticks).then_some(Date { bits: ticks as u64 })
    }

    pub fn specify_kind(value: Date, kind: DateTimeKind) -> Date {
        if !(0..=2).contains(&kind.0) {
            fail::argument("Invalid DateTimeKind value.", "kind");
        }
        Date { bits: value.ticks() as u64 | (kind.0 as u64) << KIND_SHIFT }
    }

    pub fn utc_now() -> Date {
        Date::from_system_time(std::time::SystemTime::now())
    }

    pub(crate) fn from_system_time(time: std::time::SystemTime) -> Date {
        let elapsed = time.duration_since(std::time::UNIX_EPOCH).unwrap_or_default();
        Date::unix_epoch().add_ticks((elapsed.as_nanos() / 100) as i64)
    }

    pub fn now() -> Date {
        Date::utc_now().to_local_time()
    }

    pub fn today() -> Date {
        Date::now().date()
    }

    #[inline]
    pub const fn ticks(self) -> i64 {
        (self.bits & ((1 << KIND_SHIFT) - 1)) as i64
    }

    pub fn kind(self) -> DateTimeKind {
        DateTimeKind((self.bits >> KIND_SHIFT) as i32)
    }

    pub fn date(self) -> Date {
        Date { bits: self.bits - self.time_of_day().ticks() as u64 }
    }

    pub fn time_of_day(self) -> TimeSpan {
        TimeSpan::from_ticks(self.ticks() % TICKS_PER_DAY)
    }

    pub(crate) fn day_number(self) -> i32 {
        (self.ticks() / TICKS_PER_DAY) as i32
    }

    /// The year, the month and the day.
    pub(crate) fn parts(self) -> (i32, i32, i32) {
        year_month_day(self.day_number())
    }

    pub fn year(self) -> i32 {
        self.parts().0
    }

    pub fn month(self) -> i32 {
        self.parts().1
    }

    pub fn day(self) -> i32 {
        self.parts().2
    }

    pub fn day_of_week(self) -> DayOfWeek {
        DayOfWeek((self.day_number() + 1) % 7)
    }

    pub fn day_of_year(self) -> i32 {
        self.day_number() - calendar::day_number(self.year(), 1, 1) + 1
    }

    pub fn hour(self) -> i32 {
        self.time_of_day().hours()
    }

    pub fn minute(self) -> i32 {
        self.time_of_day().minutes()
    }

    pub fn second(self) -> i32 {
        self.time_of_day().seconds()
    }

    pub fn millisecond(self) -> i32 {
        self.time_of_day().milliseconds()
    }

    pub fn microsecond(self) -> i32 {
        self.time_of_day().microseconds()
    }

    pub fn nanosecond(self) -> i32 {
        self.time_of_day().nanoseconds()
    }

    pub fn is_leap_year(year: i32) -> bool {
        if !(1..=9999).contains(&year) {
            fail::argument_out_of_range("Year must be between 1 and 9999.", "year");
        }
        month_length(year, 2) == 29
    }

    pub fn days_in_month(year: i32, month: i32) -> i32 {
        if !(1..=12).contains(&month) {
            fail::value_out_of_range(
                "Month must be between one and twelve.",
                "month",
                &month.to_object(),
            );
        }
        if month == 2 {
            28 + i32::from(Date::is_leap_year(year))
        } else {
            month_length(year, month)
        }
    }

    /// The date moved by some ticks. `parameter` is blamed if that leaves the calendar.
    fn moved(self, ticks: i64, parameter: &str) -> Date {
        let moved = Date::try_from_ticks(self.ticks().saturating_add(ticks));
        Date::specify_kind(moved.unwrap_or_else(|| unrepresentable(parameter)), self.kind())
    }

    pub fn add_ticks(self, value: i64) -> Date {
        self.moved(value, "value")
    }

    pub fn add_span(self, value: TimeSpan) -> Date {
        self.add_ticks(value.ticks())
    }

    fn add_units(self, value: f64, unit: i64) -> Date {
        if value.abs() > (MAX_TICKS / unit) as f64 {
            fail::argument_out_of_range("Value to add was out of range.", "value");
        }
        self.add_ticks(value as i64 * unit + (value.fract() * unit as f64) as i64)
    }

    pub fn add_days(self, value: f64) -> Date {
        self.add_units(value, TICKS_PER_DAY)
    }

    pub fn add_hours(self, value: f64) -> Date {
        self.add_units(value, TICKS_PER_HOUR)
    }

    pub fn add_minutes(self, value: f64) -> Date {
        self.add_units(value, TICKS_PER_MINUTE)
    }

    pub fn add_seconds(self, value: f64) -> Date {
        self.add_units(value, TICKS_PER_SECOND)
    }

    pub fn add_milliseconds(self, value: f64) -> Date {
        self.add_units(value, TICKS_PER_MILLISECOND)
    }

    pub fn add_microseconds(self, value: f64) -> Date {
        self.add_units(value, TICKS_PER_MICROSECOND)
    }

    pub fn add_months(self, months: i32) -> Date {
        if months.unsigned_abs() > 120_000 {
            fail::argument_out_of_range("Months value must be between +/-120000.", "months");
        }
        self.moved_by_months(months, "months")
    }

    pub fn add_years(self, value: i32) -> Date {
        if value.unsigned_abs() > 10_000 {
            fail::argument_out_of_range("Years value must be between +/-10000.", "value");
        }
        self.moved_by_months(value * 12, "value")
    }

    /// A day that the new month lacks becomes its last.
    fn moved_by_months(self, months: i32, parameter: &str) -> Date {
        let (year, month, day) = self.parts();
        let count = year * 12 + month - 1 + months;
        let (year, month) = (count.div_euclid(12), count.rem_euclid(12) + 1);
        let target = Date::try_new(year, month, day.min(month_length(year, month)));
        let target = target.unwrap_or_else(|| unrepresentable(parameter));
        self.add_ticks(target.ticks() - self.date().ticks())
    }

    pub fn subtract(self, value: Date) -> TimeSpan {
        TimeSpan::from_ticks(self.ticks() - value.ticks())
    }

    pub fn subtract_time_span(self, value: TimeSpan) -> Date {
        self.moved(value.ticks().saturating_neg(), "value")
    }

    /// The same moment in another zone, as far as the calendar reaches.
    pub(super) fn rezoned(self, offset: i64, kind: DateTimeKind) -> Date {
        Date::from_ticks_with_kind((self.ticks() + offset).clamp(0, MAX_TICKS), kind)
    }

    pub fn to_local_time(self) -> Date {
        if self.kind() == DateTimeKind::LOCAL {
            return self;
        }
        self.rezoned(zone::LOCAL.at_universal(self).offset.ticks(), DateTimeKind::LOCAL)
    }

    pub fn to_universal_time(self) -> Date {
        self.rezoned(-self.utc_offset().ticks(), DateTimeKind::UTC)
    }

    /// How far the date is ahead of UTC, taking it for local time unless it is marked as UTC.
    pub(crate) fn utc_offset(self) -> TimeSpan {
        if self.kind() == DateTimeKind::UTC {
            TimeSpan::zero()
        } else {
            zone::LOCAL.at_local(self).offset
        }
    }

    pub fn is_daylight_saving_time(self) -> bool {
        self.kind() != DateTimeKind::UTC && zone::LOCAL.at_local(self).is_daylight_saving
    }
}

comparisons!(Date);
operators! {
    Date + TimeSpan = |date: Date, span: TimeSpan| date.moved(span.ticks(), "t");
    Date - TimeSpan = |date: Date, span: TimeSpan| date.moved(span.ticks().saturating_neg(), "t");
    Date - Date -> TimeSpan = Date::subtract;
}

/// A time of day that a program gives in parts.
pub(super) fn time_ticks(hour: i32, minute: i32, second: i32, millisecond: i32) -> i64 {
    if !((0..24).contains(&hour) && (0..60).contains(&minute) && (0..60).contains(&second)) {
        fault::out_of_range(
            "Hour, Minute, and Second parameters describe an un-representable DateTime.",
        );
    }
    if !(0..1000).contains(&millisecond) {
        fault::outside(0, 999, "millisecond");
    }
    TimeSpan::new_with_milliseconds(0, hour, minute, second, millisecond).ticks()
}

#[cold]
fn unrepresentable(parameter: &str) -> ! {
    let message = "The added or subtracted value results in an un-representable DateTime.";
    fail::argument_out_of_range(message, parameter)
}

impl Ord for Date {
    #[inline]
    fn cmp(&self, other: &Date) -> Ordering {
        self.ticks().cmp(&other.ticks())
    }
}

impl PartialOrd for Date {
    #[inline]
    fn partial_cmp(&self, other: &Date) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Date {
    #[inline]
    fn eq(&self, other: &Date) -> bool {
        self.ticks() == other.ticks()
    }
}

impl Eq for Date {}

impl Hash for Date {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.ticks().hash(state);
    }
}
