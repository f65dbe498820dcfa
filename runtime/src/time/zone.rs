//! The rules of time zones. The local one is that of `TZ`, or else the system's, or else UTC.

use std::sync::LazyLock;

use tz::TimeZone;

use super::calendar::TICKS_PER_SECOND;
use super::{Date, TimeSpan};

pub(super) static LOCAL: LazyLock<Zone> = LazyLock::new(|| match std::env::var("TZ") {
    Ok(name) => Zone::named(&name).unwrap_or_default(),
    Err(_) => Zone(TimeZone::local().ok()),
});

/// The default is UTC.
#[derive(Clone, Default)]
pub(super) struct Zone(Option<TimeZone>);

/// The rule that is in force at some moment.
#[derive(Clone, Copy, Default)]
pub(super) struct Rule {
    pub offset: TimeSpan,
    pub is_daylight_saving: bool,
}

impl Zone {
    pub(super) fn named(name: &str) -> Option<Zone> {
        Some(Zone(Some(TimeZone::from_posix_tz(name).ok()?)))
    }

    pub(super) fn at_universal(&self, moment: Date) -> Rule {
        self.at_ticks(moment.ticks())
    }

    /// A time that the clocks skip or repeat counts as standard time.
    pub(super) fn at_local(&self, clock: Date) -> Rule {
        let rank = |rule: &Rule| (!self.fits(clock, rule), rule.is_daylight_saving);
        self.around(clock).into_iter().min_by_key(rank).unwrap_or_default()
    }

    pub(super) fn skips(&self, clock: Date) -> bool {
        !self.around(clock).iter().any(|rule| self.fits(clock, rule))
    }

    pub(super) fn repeats(&self, clock: Date) -> bool {
        let [before, after] = self.around(clock);
        before.offset != after.offset && self.fits(clock, &before) && self.fits(clock, &after)
    }

    pub(super) fn has_daylight_saving(&self) -> bool {
        self.0.iter().flat_map(|zone| zone.as_ref().local_time_types()).any(|kind| kind.is_dst())
    }

    /// The rules of the day before and of the day after.
    fn around(&self, clock: Date) -> [Rule; 2] {
        [-1.0, 1.0].map(|days| self.at_ticks(clock.ticks() + TimeSpan::from_days(days).ticks()))
    }

    fn fits(&self, clock: Date, rule: &Rule) -> bool {
        self.at_ticks(clock.ticks() - rule.offset.ticks()).offset == rule.offset
    }

    fn at_ticks(&self, ticks: i64) -> Rule {
        let seconds = (ticks - Date::unix_epoch().ticks()).div_euclid(TICKS_PER_SECOND);
        let found = self.0.as_ref().and_then(|zone| zone.find_local_time_type(seconds).ok());
        found.map_or_else(Rule::default, |local| Rule {
            offset: TimeSpan::new(0, local.ut_offset() / 60, 0),
            is_daylight_saving: local.is_dst(),
        })
    }
}
