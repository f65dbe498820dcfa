//! The proleptic Gregorian calendar, counted in ticks of 100 ns from 1 January of the year 1.

pub(crate) const TICKS_PER_SECOND: i64 = 10_000_000;
pub(crate) const TICKS_PER_DAY: i64 = 86_400 * TICKS_PER_SECOND;

/// Days from 1 March of the year 0 to 1 January of the year 1.
const DAYS_BEFORE_EPOCH: i32 = 306;

/// Days since 1 January of the year 1.
pub(crate) const fn day_number(year: i32, month: i32, day: i32) -> i32 {
    // Years that start in March have their leap day last.
    let (year, month) = if month > 2 { (year, month - 3) } else { (year - 1, month + 9) };
    let day_of_year = (153 * month + 2) / 5 + day - 1;
    year * 365 + year / 4 - year / 100 + year / 400 + day_of_year - DAYS_BEFORE_EPOCH
}
