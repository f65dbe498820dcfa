//! The calendar behind date literals.

const TICKS_PER_SECOND: i64 = 10_000_000;
const SECONDS_PER_DAY: i64 = 86_400;

/// A moment as a literal writes it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DateParts {
    pub year: u32,
    pub month: u32,
    pub day: u32,
    pub hour: u32,
    pub minute: u32,
    pub second: u32,
}

impl DateParts {
    /// `None` if there is no such moment.
    pub fn ticks(self) -> Option<i64> {
        let DateParts { year, month, day, hour, minute, second } = self;
        let is_day = (1..=9999).contains(&year)
            && (1..=12).contains(&month)
            && (1..=days_in_month(year, month)).contains(&day);
        if !is_day || hour > 23 || minute > 59 || second > 59 {
            return None;
        }
        let days = days_before_year(year) + days_before_month(year, month) + day - 1;
        let seconds = hour * 3600 + minute * 60 + second;
        Some((i64::from(days) * SECONDS_PER_DAY + i64::from(seconds)) * TICKS_PER_SECOND)
    }

    pub fn from_ticks(ticks: i64) -> DateParts {
        let seconds = ticks / TICKS_PER_SECOND;
        let (days, time) = ((seconds / SECONDS_PER_DAY) as u32, (seconds % SECONDS_PER_DAY) as u32);
        let year = (days / 366 + 1..9999).find(|&y| days_before_year(y + 1) > days).unwrap_or(9999);
        let days = days - days_before_year(year);
        let month = (1..12).find(|&m| days_before_month(year, m + 1) > days).unwrap_or(12);
        let day = days - days_before_month(year, month) + 1;
        DateParts { year, month, day, hour: time / 3600, minute: time / 60 % 60, second: time % 60 }
    }
}

fn days_before_year(year: u32) -> u32 {
    let past = year - 1;
    past * 365 + past / 4 - past / 100 + past / 400
}

fn days_before_month(year: u32, month: u32) -> u32 {
    (1..month).map(|month| days_in_month(year, month)).sum()
}

fn days_in_month(year: u32, month: u32) -> u32 {
    match month {
        2 => 28 + (days_before_year(year + 1) - days_before_year(year) - 365),
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    }
}
