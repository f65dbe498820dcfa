//! `System.TimeSpan`.

use super::calendar::*;
use crate::ops::fault;
use crate::prelude::*;

const TOO_LONG: &str = "TimeSpan overflowed because the duration is too long.";

/// A duration, in ticks of 100 ns.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TimeSpan {
    ticks: i64,
}

comparisons!(TimeSpan);
prefix_operator!(Neg::neg for TimeSpan = TimeSpan::negate);
operators! {
    TimeSpan + TimeSpan = TimeSpan::add_span;
    TimeSpan - TimeSpan = TimeSpan::subtract;
    TimeSpan * f64 = TimeSpan::multiply;
    TimeSpan / f64 = TimeSpan::divide;
    TimeSpan / TimeSpan -> f64 = TimeSpan::divide_time_span;
    f64 * TimeSpan -> TimeSpan = |factor, span: TimeSpan| span.multiply(factor);
}
ordered_structure!(TimeSpan, "System.TimeSpan", TimeSpanBox, |span| span.ticks);

impl TimeSpan {
    pub const fn zero() -> TimeSpan {
        TimeSpan { ticks: 0 }
    }

    pub const fn min_value() -> TimeSpan {
        TimeSpan { ticks: i64::MIN }
    }

    pub const fn max_value() -> TimeSpan {
        TimeSpan { ticks: i64::MAX }
    }

    #[inline]
    pub const fn from_ticks(ticks: i64) -> TimeSpan {
        TimeSpan { ticks }
    }

    pub fn new(hours: i32, minutes: i32, seconds: i32) -> TimeSpan {
        TimeSpan::new_with_days(0, hours, minutes, seconds)
    }

    pub fn new_with_days(days: i32, hours: i32, minutes: i32, seconds: i32) -> TimeSpan {
        TimeSpan::new_with_milliseconds(days, hours, minutes, seconds, 0)
    }

    pub fn new_with_milliseconds(
        days: i32,
        hours: i32,
        minutes: i32,
        seconds: i32,
        milliseconds: i32,
    ) -> TimeSpan {
        TimeSpan::new_with_microseconds(days, hours, minutes, seconds, milliseconds, 0)
    }

    pub fn new_with_microseconds(
        days: i32,
        hours: i32,
        minutes: i32,
        seconds: i32,
        milliseconds: i32,
        microseconds: i32,
    ) -> TimeSpan {
        TimeSpan::from_parts(
            days,
            hours,
            minutes.into(),
            seconds.into(),
            milliseconds.into(),
            microseconds.into(),
        )
    }

    pub fn from_parts(
        days: i32,
        hours: i32,
        minutes: i64,
        seconds: i64,
        milliseconds: i64,
        microseconds: i64,
    ) -> TimeSpan {
        let parts = [
            (days.into(), TICKS_PER_DAY),
            (hours.into(), TICKS_PER_HOUR),
            (minutes, TICKS_PER_MINUTE),
            (seconds, TICKS_PER_SECOND),
            (milliseconds, TICKS_PER_MILLISECOND),
            (microseconds, TICKS_PER_MICROSECOND),
        ];
        let ticks: i128 =
            parts.iter().map(|&(count, unit)| i128::from(count) * i128::from(unit)).sum();
        TimeSpan { ticks: ticks.try_into().unwrap_or_else(|_| fault::out_of_range(TOO_LONG)) }
    }

    pub fn from_hours_and_parts(
        hours: i32,
        minutes: i64,
        seconds: i64,
        milliseconds: i64,
        microseconds: i64,
    ) -> TimeSpan {
        TimeSpan::from_parts(0, hours, minutes, seconds, milliseconds, microseconds)
    }

    pub fn from_minutes_and_parts(
        minutes: i64,
        seconds: i64,
        milliseconds: i64,
        microseconds: i64,
    ) -> TimeSpan {
        TimeSpan::from_parts(0, 0, minutes, seconds, milliseconds, microseconds)
    }

    pub fn from_seconds_and_parts(seconds: i64, milliseconds: i64, microseconds: i64) -> TimeSpan {
        TimeSpan::from_parts(0, 0, 0, seconds, milliseconds, microseconds)
    }

    /// `count` times `unit` ticks, without the fraction of a tick.
    fn scaled(count: f64, unit: f64) -> TimeSpan {
        if count.is_nan() {
            not_a_number("");
        }
        let ticks = count * unit;
        if ticks.is_nan() || ticks.abs() > i64::MAX as f64 {
            fail::overflow_with(TOO_LONG);
        }
        TimeSpan { ticks: ticks as i64 }
    }

    #[inline]
    pub const fn ticks(self) -> i64 {
        self.ticks
    }

    pub fn nanoseconds(self) -> i32 {
        (self.ticks % TICKS_PER_MICROSECOND * 100) as i32
    }

    pub fn total_nanoseconds(self) -> f64 {
        self.ticks as f64 * 100.0
    }

    pub fn add_span(self, ts: TimeSpan) -> TimeSpan {
        TimeSpan {
            ticks: self
                .ticks
                .checked_add(ts.ticks)
                .unwrap_or_else(|| fail::overflow_with(TOO_LONG)),
        }
    }

    pub fn subtract(self, ts: TimeSpan) -> TimeSpan {
        TimeSpan {
            ticks: self
                .ticks
                .checked_sub(ts.ticks)
                .unwrap_or_else(|| fail::overflow_with(TOO_LONG)),
        }
    }

    pub fn negate(self) -> TimeSpan {
        let overflow = || {
            fail::overflow_with(
                "Negating the minimum value of a twos complement number is invalid.",
            )
        };
        TimeSpan { ticks: self.ticks.checked_neg().unwrap_or_else(overflow) }
    }

    pub fn duration(self) -> TimeSpan {
        let message = "The duration cannot be returned for TimeSpan.MinValue because the absolute \
            value of TimeSpan.MinValue exceeds the value of TimeSpan.MaxValue.";
        TimeSpan { ticks: self.ticks.checked_abs().unwrap_or_else(|| fail::overflow_with(message)) }
    }

    pub fn multiply(self, factor: f64) -> TimeSpan {
        if factor.is_nan() {
            not_a_number("factor");
        }
        TimeSpan::scaled(1.0, (self.ticks as f64 * factor).round_ties_even())
    }

    pub fn divide(self, divisor: f64) -> TimeSpan {
        if divisor.is_nan() {
            not_a_number("divisor");
        }
        TimeSpan::scaled(1.0, (self.ticks as f64 / divisor).round_ties_even())
    }

    pub fn divide_time_span(self, ts: TimeSpan) -> f64 {
        self.ticks as f64 / ts.ticks as f64
    }
}

#[cold]
fn not_a_number(parameter: &str) -> ! {
    fail::argument("TimeSpan does not accept floating point Not-a-Number values.", parameter)
}

/// Declares, for each unit: its part of a duration, the total in it, and a duration from a count.
macro_rules! units {
    ($($part:ident $total:ident $from:ident: $unit:ident, $per_next:expr;)*) => {
        impl TimeSpan {$(
            pub fn $part(self) -> i32 {
                (self.ticks / $unit % $per_next) as i32
            }

            pub fn $total(self) -> f64 {
                self.ticks as f64 / $unit as f64
            }

            pub fn $from(value: f64) -> TimeSpan {
                TimeSpan::scaled(value, $unit as f64)
            }
        )*}
    };
}

units! {
    days total_days from_days: TICKS_PER_DAY, i64::MAX;
    hours total_hours from_hours: TICKS_PER_HOUR, 24;
    minutes total_minutes from_minutes: TICKS_PER_MINUTE, 60;
    seconds total_seconds from_seconds: TICKS_PER_SECOND, 60;
    milliseconds total_milliseconds from_milliseconds: TICKS_PER_MILLISECOND, 1000;
    microseconds total_microseconds from_microseconds: TICKS_PER_MICROSECOND, 1000;
}
