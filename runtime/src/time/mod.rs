//! Dates, times and durations, with their text forms.

mod calendar;
mod date;

pub use date::Date;
