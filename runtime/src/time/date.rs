//! `System.DateTime`.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};

use super::calendar::{self, TICKS_PER_DAY, TICKS_PER_SECOND};

const KIND_SHIFT: u32 = 62;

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

    #[inline]
    pub const fn ticks(&self) -> i64 {
        (self.bits & ((1 << KIND_SHIFT) - 1)) as i64
    }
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
