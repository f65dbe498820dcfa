//! Dates, times and durations, with their text forms.

pub(crate) mod calendar;
mod date;
mod date_only;
mod format;
mod offset;
mod parse;
mod pattern;
mod serial;
mod span;
mod span_text;
mod stopwatch;
mod zone;
mod zone_info;

pub use calendar::{Calendar, CalendarWeekRule, DayOfWeek, GregorianCalendar, ISOWeek};
pub use date::{Date, DateTimeKind};
pub use date_only::{DateOnly, TimeOnly};
pub use offset::DateTimeOffset;
pub(crate) use parse::parse_date;
pub use parse::{DateTimeStyles, ParseDate};
pub use span::TimeSpan;
pub use stopwatch::Stopwatch;
pub use zone_info::{TimeZoneInfo, TimeZoneNotFoundException};
