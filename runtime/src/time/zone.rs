//! The local time zone: that of `TZ`, or else the system's, or else UTC.

use std::sync::LazyLock;

use tz::TimeZone;

use super::calendar::TICKS_PER_SECOND;
use super::{Date, TimeSpan};

static LOCAL: LazyLock<Option<TimeZone>> = LazyLock::new(|| match std::env::var("TZ") {
    Ok(name) => TimeZone::from_posix_tz(&name).ok(),
    Err(_) => TimeZone::local().ok(),
});

/// The rule that is in force at some moment.
#[derive(Default)]
pub(super) struct Rule {
    pub offset: TimeSpan,
    pub is_daylight_saving: bool,
}

pub(super) fn at_universal(moment: Date) -> Rule {
    at_ticks(moment.ticks())
}

/// A time that the clocks skip or repeat counts as standard time.
pub(super) fn at_local(moment: Date) -> Rule {
    let candidates =
        [-1.0, 1.0].map(|days| at_ticks(moment.ticks() + TimeSpan::from_days(days).ticks()));
    let fits = |rule: &Rule| at_ticks(moment.ticks() - rule.offset.ticks()).offset == rule.offset;
    candidates
        .into_iter()
        .min_by_key(|rule| (!fits(rule), rule.is_daylight_saving))
        .unwrap_or_default()
}

fn at_ticks(ticks: i64) -> Rule {
    let seconds = (ticks - Date::unix_epoch().ticks()).div_euclid(TICKS_PER_SECOND);
    let found = LOCAL.as_ref().and_then(|zone| zone.find_local_time_type(seconds).ok());
    found.map_or_else(Rule::default, |local| Rule {
        offset: TimeSpan::new(0, local.ut_offset() / 60, 0),
        is_daylight_saving: local.is_dst(),
    })
}
