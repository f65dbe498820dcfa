//! Dates as the single numbers that other systems store.

use super::DateTimeKind;
use super::calendar::{TICKS_PER_DAY, TICKS_PER_MILLISECOND};
use crate::ops::fault;
use crate::prelude::*;

/// Where OLE Automation counts days from.
const OLE_EPOCH: i64 = Date::ymd(1899, 12, 30).ticks();

/// Where Windows counts the ticks of file times from.
const FILE_EPOCH: i64 = Date::ymd(1601, 1, 1).ticks();

/// The binary form keeps the kind above this many bits of ticks.
const TICK_BITS: u32 = 62;

impl Date {
    pub fn from_oa_date(d: f64) -> Date {
        if !(-657_435.0 < d && d < 2_958_466.0) {
            fault::argument("Not a legal OleAut date.");
        }
        // Before the epoch the days count backwards, but the time of day still runs forwards.
        let ticks = (d * 86_400_000.0).round() as i64 * TICKS_PER_MILLISECOND;
        Date::from_ticks(OLE_EPOCH + ticks - (ticks % TICKS_PER_DAY).min(0) * 2)
    }

    pub fn to_oa_date(self) -> f64 {
        // A bare time of day belongs to the epoch.
        let days = if self.day_number() == 0 {
            0
        } else {
            (self.date().ticks() - OLE_EPOCH) / TICKS_PER_DAY
        };
        if days < -657_434 {
            fail::overflow_with("Not a legal OleAut date.");
        }
        let time = self.time_of_day().ticks() / TICKS_PER_MILLISECOND;
        (days * 86_400_000 + if days < 0 { -time } else { time }) as f64 / 86_400_000.0
    }

    pub fn from_file_time_utc(file_time: i64) -> Date {
        let date =
            Date::try_from_ticks(file_time.saturating_add(FILE_EPOCH)).filter(|_| file_time >= 0);
        let date = date.unwrap_or_else(|| {
            fail::argument_out_of_range("Not a valid Win32 FileTime.", "fileTime")
        });
        Date::specify_kind(date, DateTimeKind::UTC)
    }

    pub fn from_file_time(file_time: i64) -> Date {
        Date::from_file_time_utc(file_time).to_local_time()
    }

    pub fn to_file_time_utc(self) -> i64 {
        let file_time = self.stored_ticks() - FILE_EPOCH;
        if file_time < 0 { fault::out_of_range("Not a valid Win32 FileTime.") } else { file_time }
    }

    pub fn to_file_time(self) -> i64 {
        self.to_universal_time().to_file_time_utc()
    }

    pub fn from_binary(date_data: i64) -> Date {
        let ticks = date_data & ((1 << TICK_BITS) - 1);
        match DateTimeKind((date_data as u64 >> TICK_BITS) as i32) {
            kind @ (DateTimeKind::UNSPECIFIED | DateTimeKind::UTC) => {
                Date::from_ticks_with_kind(ticks, kind)
            }
            _ => Date::from_ticks(ticks).to_local_time(),
        }
    }

    pub fn to_binary(self) -> i64 {
        self.stored_ticks() | i64::from(self.kind().0) << TICK_BITS
    }

    /// A local time is stored as UTC, so that it means the same moment in another zone.
    fn stored_ticks(self) -> i64 {
        if self.kind() == DateTimeKind::LOCAL { self.to_universal_time() } else { self }.ticks()
    }
}
