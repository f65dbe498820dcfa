//! The module `DateAndTime`.

use super::{DateInterval, FirstDayOfWeek, FirstWeekOfYear, invalid};
use crate::control::catch;
use crate::prelude::*;
use crate::text::{CultureInfo, DateSymbols};
use crate::time::calendar::{TICKS_PER_DAY, TICKS_PER_SECOND, four_digit_year};
use crate::time::{Calendar, CalendarWeekRule, DayOfWeek};

/// The abbreviation of each `DateInterval`, in order.
const INTERVALS: [&str; 10] = ["yyyy", "q", "m", "y", "d", "ww", "w", "h", "n", "s"];

pub struct DateAndTime;

impl DateAndTime {
    pub fn now() -> Date {
        Date::now()
    }

    pub fn today() -> Date {
        Date::today()
    }

    pub fn time_of_day() -> Date {
        Date::from_ticks(Date::now().time_of_day().ticks() / TICKS_PER_SECOND * TICKS_PER_SECOND)
    }

    pub fn timer() -> f64 {
        Date::now().time_of_day().total_seconds()
    }

    pub fn date_string() -> Str {
        Date::now().to_str_with_format(s!("MM-dd-yyyy"))
    }

    pub fn time_string() -> Str {
        Date::now()
            .to_str_with_format_provider(s!("HH:mm:ss"), &CultureInfo::invariant_culture().upcast())
    }

    pub fn date_add(interval: DateInterval, number: f64, date_value: Date) -> Date {
        let whole = number.trunc();
        match interval {
            DateInterval::YEAR => date_value.add_years(whole.to_i32()),
            DateInterval::QUARTER => date_value.add_months(whole.to_i32().times(3)),
            DateInterval::MONTH => date_value.add_months(whole.to_i32()),
            DateInterval::DAY_OF_YEAR | DateInterval::DAY | DateInterval::WEEKDAY => {
                date_value.add_days(whole)
            }
            DateInterval::WEEK_OF_YEAR => date_value.add_days(whole * 7.0),
            DateInterval::HOUR => date_value.add_hours(whole),
            DateInterval::MINUTE => date_value.add_minutes(whole),
            DateInterval::SECOND => date_value.add_seconds(whole),
            _ => invalid::value("Interval"),
        }
    }

    pub fn date_add_str_object(interval: &Str, number: f64, date_value: &Object) -> Date {
        let date = date_argument(date_value, "DateValue");
        DateAndTime::date_add(named_interval(interval), number, date)
    }

    pub fn date_diff(
        interval: DateInterval,
        date1: Date,
        date2: Date,
        day_of_week: FirstDayOfWeek,
        _week_of_year: FirstWeekOfYear,
    ) -> i64 {
        let elapsed = date2.subtract(date1);
        let months = |date: Date| i64::from(date.year() * 12 + date.month() - 1);
        let week_start = |date: Date| {
            date.ticks() - i64::from(DateAndTime::weekday(date, day_of_week)) * TICKS_PER_DAY
        };
        match interval {
            DateInterval::YEAR => months(date2) / 12 - months(date1) / 12,
            DateInterval::QUARTER => months(date2) / 3 - months(date1) / 3,
            DateInterval::MONTH => months(date2) - months(date1),
            DateInterval::DAY_OF_YEAR | DateInterval::DAY => elapsed.days().into(),
            DateInterval::WEEK_OF_YEAR => {
                (week_start(date2) - week_start(date1)) / TICKS_PER_DAY / 7
            }
            DateInterval::WEEKDAY => (elapsed.days() / 7).into(),
            DateInterval::HOUR => elapsed.total_hours() as i64,
            DateInterval::MINUTE => elapsed.total_minutes() as i64,
            DateInterval::SECOND => elapsed.total_seconds() as i64,
            _ => invalid::value("Interval"),
        }
    }

    pub fn date_diff_str_object_object(
        interval: &Str,
        date1: &Object,
        date2: &Object,
        day_of_week: FirstDayOfWeek,
        week_of_year: FirstWeekOfYear,
    ) -> i64 {
        let (date1, date2) = (date_argument(date1, "Date1"), date_argument(date2, "Date2"));
        DateAndTime::date_diff(named_interval(interval), date1, date2, day_of_week, week_of_year)
    }

    pub fn date_part(
        interval: DateInterval,
        date_value: Date,
        first_day: FirstDayOfWeek,
        first_week: FirstWeekOfYear,
    ) -> i32 {
        match interval {
            DateInterval::YEAR => date_value.year(),
            DateInterval::QUARTER => (date_value.month() + 2) / 3,
            DateInterval::MONTH => date_value.month(),
            DateInterval::DAY_OF_YEAR => date_value.day_of_year(),
            DateInterval::DAY => date_value.day(),
            DateInterval::WEEK_OF_YEAR => Calendar::gregorian().get_week_of_year(
                date_value,
                week_rule(first_week),
                week_start(first_day),
            ),
            DateInterval::WEEKDAY => DateAndTime::weekday(date_value, first_day),
            DateInterval::HOUR => date_value.hour(),
            DateInterval::MINUTE => date_value.minute(),
            DateInterval::SECOND => date_value.second(),
            _ => invalid::value("Interval"),
        }
    }

    pub fn date_part_str_object(
        interval: &Str,
        date_value: &Object,
        first_day: FirstDayOfWeek,
        first_week: FirstWeekOfYear,
    ) -> i32 {
        let date = date_argument(date_value, "DateValue");
        DateAndTime::date_part(named_interval(interval), date, first_day, first_week)
    }

    /// A month or a day beyond its range carries over, and a negative year counts back from now.
    pub fn date_serial(year: i32, month: i32, day: i32) -> Date {
        let year = match year {
            ..0 => Date::today().year() + year,
            0..100 => four_digit_year(year),
            _ => year,
        };
        Date::new(year, 1, 1).add_months(month.minus(1)).add_days(f64::from(day) - 1.0)
    }

    pub fn time_serial(hour: i32, minute: i32, second: i32) -> Date {
        let ticks =
            i64::from(hour.times(3600).plus(minute.times(60)).plus(second)) * TICKS_PER_SECOND;
        Date::from_ticks(if ticks < 0 { ticks + TICKS_PER_DAY } else { ticks })
    }

    pub fn date_value(string_date: &Str) -> Date {
        string_date.to_date().date()
    }

    pub fn time_value(string_time: &Str) -> Date {
        Date::from_ticks(string_time.to_date().time_of_day().ticks())
    }

    pub fn year(date_value: Date) -> i32 {
        date_value.year()
    }

    pub fn month(date_value: Date) -> i32 {
        date_value.month()
    }

    pub fn day(date_value: Date) -> i32 {
        date_value.day()
    }

    pub fn hour(time_value: Date) -> i32 {
        time_value.hour()
    }

    pub fn minute(time_value: Date) -> i32 {
        time_value.minute()
    }

    pub fn second(time_value: Date) -> i32 {
        time_value.second()
    }

    pub fn weekday(date_value: Date, day_of_week: FirstDayOfWeek) -> i32 {
        (date_value.day_of_week().0 - week_start(day_of_week).0).rem_euclid(7) + 1
    }

    pub fn month_name(month: i32, abbreviate: bool) -> Str {
        let months = &DateSymbols::current().months;
        let names = if abbreviate { &months.abbreviated } else { &months.full };
        Str::from(
            *names.get((month as usize).wrapping_sub(1)).unwrap_or_else(|| invalid::value("Month")),
        )
    }

    pub fn weekday_name(weekday: i32, abbreviate: bool, first_day: FirstDayOfWeek) -> Str {
        if !(1..=7).contains(&weekday) {
            invalid::value("Weekday");
        }
        let days = &DateSymbols::current().days;
        let names = if abbreviate { &days.abbreviated } else { &days.full };
        names[(week_start(first_day).0 + weekday - 1).rem_euclid(7) as usize].into()
    }
}

fn named_interval(name: &Str) -> DateInterval {
    let index = INTERVALS.iter().position(|listed| listed.eq_ignore_ascii_case(&name.to_string()));
    DateInterval(index.unwrap_or_else(|| invalid::value("Interval")) as i32)
}

fn date_argument(value: &Object, name: &str) -> Date {
    catch(|| value.to_date()).unwrap_or_else(|_| {
        fail::invalid_cast(&format!("Argument '{name}' cannot be converted to type 'Date'."))
    })
}

fn week_start(first_day: FirstDayOfWeek) -> DayOfWeek {
    DayOfWeek(match first_day.0 {
        0 => DateSymbols::current().first_day_of_week,
        day @ 1..=7 => day - 1,
        _ => invalid::value("DayOfWeek"),
    })
}

fn week_rule(first_week: FirstWeekOfYear) -> CalendarWeekRule {
    match first_week {
        FirstWeekOfYear::SYSTEM => CalendarWeekRule(DateSymbols::current().week_rule),
        FirstWeekOfYear::FIRST_FOUR_DAYS => CalendarWeekRule::FIRST_FOUR_DAY_WEEK,
        FirstWeekOfYear::FIRST_FULL_WEEK => CalendarWeekRule::FIRST_FULL_WEEK,
        _ => CalendarWeekRule::FIRST_DAY,
    }
}
