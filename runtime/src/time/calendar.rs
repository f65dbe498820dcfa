//! The proleptic Gregorian calendar, counted in ticks of 100 ns from 1 January of the year 1.

use crate::prelude::*;

pub(crate) const TICKS_PER_MICROSECOND: i64 = 10;
pub(crate) const TICKS_PER_MILLISECOND: i64 = 10_000;
pub(crate) const TICKS_PER_SECOND: i64 = 10_000_000;
pub(crate) const TICKS_PER_MINUTE: i64 = 60 * TICKS_PER_SECOND;
pub(crate) const TICKS_PER_HOUR: i64 = 60 * TICKS_PER_MINUTE;
pub(crate) const TICKS_PER_DAY: i64 = 24 * TICKS_PER_HOUR;

/// Days from 1 March of the year 0 to 1 January of the year 1.
const DAYS_BEFORE_EPOCH: i32 = 306;

/// Days since 1 January of the year 1.
pub(crate) const fn day_number(year: i32, month: i32, day: i32) -> i32 {
    // Years that start in March have their leap day last.
    let (year, month) = if month > 2 { (year, month - 3) } else { (year - 1, month + 9) };
    let day_of_year = (153 * month + 2) / 5 + day - 1;
    year * 365 + year / 4 - year / 100 + year / 400 + day_of_year - DAYS_BEFORE_EPOCH
}

/// The inverse of [`day_number`].
pub(crate) fn year_month_day(day_number: i32) -> (i32, i32, i32) {
    let quarter_days = 4 * (day_number + DAYS_BEFORE_EPOCH) + 3;
    let (century, in_century) = (quarter_days / 146_097, (quarter_days % 146_097) | 3);
    let (year, day_of_year) = (century * 100 + in_century / 1461, in_century % 1461 / 4);
    let month = (5 * day_of_year + 2) / 153;
    let day = day_of_year - (153 * month + 2) / 5 + 1;
    if month < 10 { (year, month + 3, day) } else { (year + 1, month - 9, day) }
}

pub(crate) fn month_length(year: i32, month: i32) -> i32 {
    match month {
        2 => 28 + i32::from(year % 4 == 0 && (year % 100 != 0 || year % 400 == 0)),
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    }
}

/// The year that two digits stand for.
pub(crate) fn four_digit_year(year: i32) -> i32 {
    year + if year < 50 { 2000 } else { 1900 }
}

enumeration! {
    pub struct DayOfWeek(i32): "System.DayOfWeek" {
        SUNDAY = 0 => "Sunday",
        MONDAY = 1 => "Monday",
        TUESDAY = 2 => "Tuesday",
        WEDNESDAY = 3 => "Wednesday",
        THURSDAY = 4 => "Thursday",
        FRIDAY = 5 => "Friday",
        SATURDAY = 6 => "Saturday",
    }
}

enumeration! {
    pub struct CalendarWeekRule(i32): "System.Globalization.CalendarWeekRule" {
        FIRST_DAY = 0 => "FirstDay",
        FIRST_FULL_WEEK = 1 => "FirstFullWeek",
        FIRST_FOUR_DAY_WEEK = 2 => "FirstFourDayWeek",
    }
}

/// The calendar of every supported culture.
#[repr(C)]
pub struct Calendar {
    base: Header,
}

class!(Calendar: Header, "System.Globalization.Calendar");

#[repr(C)]
pub struct GregorianCalendar {
    base: Calendar,
}

class!(GregorianCalendar: Calendar, "System.Globalization.GregorianCalendar");

impl GregorianCalendar {
    pub fn new() -> Ref<Self> {
        Ref::new(Self { base: Calendar { base: Header::default() } })
    }
}

/// Declares members that ask their first argument for the member on the right.
macro_rules! of_date {
    ($($name:ident($($amount:ident: $type:ty)?) -> $result:ty = $member:ident;)*) => {$(
        pub fn $name(&self, time: Date $(, $amount: $type)?) -> $result {
            time.$member($($amount.into())?)
        }
    )*};
}

impl Calendar {
    pub(crate) fn gregorian() -> Ref<Calendar> {
        GregorianCalendar::new().upcast()
    }

    of_date! {
        get_year() -> i32 = year;
        get_month() -> i32 = month;
        get_day_of_month() -> i32 = day;
        get_day_of_week() -> DayOfWeek = day_of_week;
        get_day_of_year() -> i32 = day_of_year;
        get_hour() -> i32 = hour;
        get_minute() -> i32 = minute;
        get_second() -> i32 = second;
        add_years(years: i32) -> Date = add_years;
        add_months(months: i32) -> Date = add_months;
        add_days(days: i32) -> Date = add_days;
        add_hours(hours: i32) -> Date = add_hours;
        add_minutes(minutes: i32) -> Date = add_minutes;
        add_seconds(seconds: i32) -> Date = add_seconds;
    }

    pub fn add_weeks(&self, time: Date, weeks: i32) -> Date {
        time.add_days(f64::from(weeks) * 7.0)
    }

    pub fn add_milliseconds(&self, time: Date, milliseconds: f64) -> Date {
        time.add_milliseconds(milliseconds.round())
    }

    pub fn get_milliseconds(&self, time: Date) -> f64 {
        time.millisecond().into()
    }

    pub fn get_era(&self, _time: Date) -> i32 {
        1
    }

    pub fn get_months_in_year(&self, _year: i32) -> i32 {
        12
    }

    pub fn is_leap_day(&self, year: i32, month: i32, day: i32) -> bool {
        matches!(Date::new(year, month, day).parts(), (_, 2, 29))
    }

    pub fn to_four_digit_year(&self, year: i32) -> i32 {
        if fail::non_negative(year, "year") < 100 { four_digit_year(year) } else { year }
    }

    pub fn get_days_in_month(&self, year: i32, month: i32) -> i32 {
        Date::days_in_month(year, month)
    }

    pub fn get_days_in_year(&self, year: i32) -> i32 {
        365 + i32::from(Date::is_leap_year(year))
    }

    pub fn is_leap_year(&self, year: i32) -> bool {
        Date::is_leap_year(year)
    }

    pub fn get_week_of_year(
        &self,
        time: Date,
        rule: CalendarWeekRule,
        first_day_of_week: DayOfWeek,
    ) -> i32 {
        let needed_days = match rule {
            CalendarWeekRule::FIRST_FULL_WEEK => 7,
            CalendarWeekRule::FIRST_FOUR_DAY_WEEK => 4,
            _ => 1,
        };
        let first_week = |year: i32| {
            let within = day_number(year, 1, needed_days);
            within - (within + 1 - first_day_of_week.0 % 7).rem_euclid(7)
        };
        // Days before the first week belong to the last week of the year before.
        let (today, year) = (time.day_number(), time.year());
        let start = if today >= first_week(year) { first_week(year) } else { first_week(year - 1) };
        (today - start) / 7 + 1
    }
}

pub struct ISOWeek;

impl ISOWeek {
    /// A week belongs to the year of its Thursday.
    fn thursday_beside(date: Date) -> Date {
        date.add_days(f64::from(3 - date.day_number() % 7))
    }

    pub fn get_week_of_year(date: Date) -> i32 {
        (ISOWeek::thursday_beside(date).day_of_year() + 6) / 7
    }

    pub fn get_year(date: Date) -> i32 {
        ISOWeek::thursday_beside(date).year()
    }

    pub fn get_weeks_in_year(year: i32) -> i32 {
        ISOWeek::get_week_of_year(Date::new(year, 12, 28))
    }

    pub fn get_year_start(year: i32) -> Date {
        ISOWeek::to_date_time(year, 1, DayOfWeek::MONDAY)
    }

    pub fn get_year_end(year: i32) -> Date {
        ISOWeek::to_date_time(year, ISOWeek::get_weeks_in_year(year), DayOfWeek::SUNDAY)
    }

    pub fn to_date_time(year: i32, week: i32, day_of_week: DayOfWeek) -> Date {
        if !(1..=53).contains(&week) {
            fail::argument_out_of_range(
                "The week parameter must be in the range 1 through 53.",
                "week",
            );
        }
        let first_thursday = ISOWeek::thursday_beside(Date::new(year, 1, 4));
        let after_thursday = (day_of_week.0 + 6) % 7 - 3;
        first_thursday.add_days(f64::from((week - 1) * 7 + after_thursday))
    }
}
