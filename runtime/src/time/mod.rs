//! Dates, times and durations, with their text forms.

pub(crate) mod calendar;
mod date;
mod format;
mod ordered;
mod parse;
mod pattern;
mod span;
mod span_text;
mod zone;

pub use calendar::{Calendar, CalendarWeekRule, DayOfWeek, ISOWeek};
pub use date::{Date, DateTimeKind};
pub(crate) use ordered::{comparisons, ordered_structure};
pub(crate) use parse::parse_date;
pub use parse::{DateTimeStyles, ParseDate};
pub use span::TimeSpan;
