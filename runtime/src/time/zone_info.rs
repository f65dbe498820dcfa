//! `System.TimeZoneInfo`, over the system's zone files.

use std::sync::LazyLock;

use super::zone::{self, Rule, Zone};
use super::{DateTimeKind, DateTimeOffset, TimeSpan};
use crate::ops::fault;
use crate::prelude::*;

/// A line `Windows name=IANA name` for each zone that programs written for Windows may name.
const WINDOWS_NAMES: &str = include_str!("windows_zones.txt");

exception_class!(pub TimeZoneNotFoundException: Exception, "System.TimeZoneNotFoundException",
    "Exception of type 'System.TimeZoneNotFoundException' was thrown.", 0x8013_1500);

#[repr(C)]
pub struct TimeZoneInfo {
    base: Header,
    id: Str,
    zone: Zone,
    /// That of the dates that are converted to this zone.
    kind: DateTimeKind,
}

class!(TimeZoneInfo: Header, "System.TimeZoneInfo", overrides [dyn ObjectVirtuals]);

impl ObjectVirtuals for TimeZoneInfo {
    fn to_str_impl(&self) -> Str {
        self.id()
    }

    fn equals_impl(&self, obj: &Object) -> bool {
        obj.try_view::<Self>().is_some_and(|other| other.id == self.id)
    }

    fn get_hash_code_impl(&self) -> i32 {
        self.id.get_hash_code()
    }
}

impl TimeZoneInfo {
    fn of(id: &str, zone: Zone, kind: DateTimeKind) -> Ref<Self> {
        Ref::new(Self { base: Header::default(), id: id.into(), zone, kind })
    }

    pub fn utc() -> Ref<Self> {
        static UTC: LazyLock<Ref<TimeZoneInfo>> =
            LazyLock::new(|| TimeZoneInfo::of("UTC", Zone::default(), DateTimeKind::UTC));
        UTC.clone()
    }

    pub fn local() -> Ref<Self> {
        static LOCAL: LazyLock<Ref<TimeZoneInfo>> = LazyLock::new(|| {
            let id = std::env::var("TZ").ok().or_else(system_zone_name);
            TimeZoneInfo::of(
                id.as_deref().unwrap_or("UTC"),
                zone::LOCAL.clone(),
                DateTimeKind::LOCAL,
            )
        });
        LOCAL.clone()
    }

    pub fn find_system_time_zone_by_id(id: &Str) -> Ref<Self> {
        fault::required(id, "id");
        Self::find(&id.to_string()).unwrap_or_else(|| {
            let message = format!("The time zone ID '{id}' was not found on the local computer.");
            throw(TimeZoneNotFoundException::new_with_message(&message.into()))
        })
    }

    pub fn try_find_system_time_zone_by_id(id: &Str, time_zone_info: &Var<Ref<Self>>) -> bool {
        deliver(Self::find(&id.to_string()), time_zone_info)
    }

    fn find(id: &str) -> Option<Ref<Self>> {
        if id.eq_ignore_ascii_case("UTC") {
            return Some(Self::utc());
        }
        let mut aliases = WINDOWS_NAMES.lines().filter_map(|line| line.split_once('='));
        let name = aliases.find(|(alias, _)| alias.eq_ignore_ascii_case(id)).map_or(id, |it| it.1);
        // The colon admits only the name of a file, and no rule that is spelled out.
        Some(Self::of(id, Zone::named(&format!(":{name}"))?, DateTimeKind::UNSPECIFIED))
    }

    pub fn id(&self) -> Str {
        self.id.clone()
    }

    pub fn supports_daylight_saving_time(&self) -> bool {
        self.zone.has_daylight_saving()
    }

    pub fn base_utc_offset(&self) -> TimeSpan {
        let year = Date::utc_now().year();
        let [january, july] = [1, 7].map(|month| self.zone.at_universal(Date::ymd(year, month, 1)));
        january.offset.min(july.offset)
    }

    fn rule_at(&self, date_time: Date) -> Rule {
        match date_time.kind() {
            DateTimeKind::UNSPECIFIED => self.zone.at_local(date_time),
            _ => self.zone.at_universal(date_time.to_universal_time()),
        }
    }

    pub fn get_utc_offset(&self, date_time: Date) -> TimeSpan {
        self.rule_at(date_time).offset
    }

    pub fn get_utc_offset_date_time_offset(&self, moment: DateTimeOffset) -> TimeSpan {
        self.get_utc_offset(moment.utc_date_time())
    }

    pub fn is_daylight_saving_time(&self, date_time: Date) -> bool {
        self.rule_at(date_time).is_daylight_saving
    }

    pub fn is_daylight_saving_time_date_time_offset(&self, moment: DateTimeOffset) -> bool {
        self.is_daylight_saving_time(moment.utc_date_time())
    }

    pub fn is_invalid_time(&self, date_time: Date) -> bool {
        self.shows(date_time) && self.zone.skips(date_time)
    }

    pub fn is_ambiguous_time(&self, date_time: Date) -> bool {
        self.zone.repeats(if self.shows(date_time) { date_time } else { self.clock_at(date_time) })
    }

    /// Whether the date can be a reading of this zone's clocks.
    fn shows(&self, date_time: Date) -> bool {
        [DateTimeKind::UNSPECIFIED, self.kind].contains(&date_time.kind())
    }

    fn clock_at(&self, moment: Date) -> Date {
        let universal = moment.to_universal_time();
        universal.rezoned(self.get_utc_offset(universal).ticks(), self.kind)
    }

    pub fn convert_time(date_time: Date, destination: &Ref<Self>) -> Date {
        let source =
            if date_time.kind() == DateTimeKind::UTC { Self::utc() } else { Self::local() };
        Self::convert_between(date_time, &source, destination)
    }

    pub fn convert_moment(moment: DateTimeOffset, destination: &Ref<Self>) -> DateTimeOffset {
        let destination = fail::required(destination, "destinationTimeZone");
        moment.to_offset(destination.get_utc_offset(moment.utc_date_time()))
    }

    pub fn convert_between(date_time: Date, source: &Ref<Self>, destination: &Ref<Self>) -> Date {
        let source = fail::required(source, "sourceTimeZone");
        if !source.shows(date_time) {
            let message = "The conversion could not be completed because the supplied DateTime did \
                not have the Kind property set correctly.  For example, when the Kind property is \
                DateTimeKind.Local, the source time zone must be TimeZoneInfo.Local.";
            fail::argument(message, "sourceTimeZone");
        }
        if source.zone.skips(date_time) {
            let message = "The supplied DateTime represents an invalid time.  For example, when the \
                clock is adjusted forward, any time in the period that is skipped is invalid.";
            fail::argument(message, "dateTime");
        }
        let offset = source.zone.at_local(date_time).offset;
        let universal = date_time.rezoned(-offset.ticks(), DateTimeKind::UTC);
        fail::required(destination, "destinationTimeZone").clock_at(universal)
    }

    pub fn convert_time_from_utc(date_time: Date, destination: &Ref<Self>) -> Date {
        Self::convert_between(date_time, &Self::utc(), destination)
    }

    pub fn convert_time_to_utc(date_time: Date) -> Date {
        Self::convert_time(date_time, &Self::utc())
    }

    pub fn convert_to_utc_from(date_time: Date, source: &Ref<Self>) -> Date {
        Self::convert_between(date_time, source, &Self::utc())
    }

    pub fn convert_time_by_id(date_time: Date, destination: &Str) -> Date {
        Self::convert_time(date_time, &Self::find_system_time_zone_by_id(destination))
    }

    pub fn convert_moment_by_id(moment: DateTimeOffset, destination: &Str) -> DateTimeOffset {
        Self::convert_moment(moment, &Self::find_system_time_zone_by_id(destination))
    }

    pub fn convert_between_ids(date_time: Date, source: &Str, destination: &Str) -> Date {
        let [source, destination] = [source, destination].map(Self::find_system_time_zone_by_id);
        Self::convert_between(date_time, &source, &destination)
    }
}

fn system_zone_name() -> Option<String> {
    let target = std::fs::read_link("/etc/localtime").ok()?;
    Some(target.to_str()?.split_once("zoneinfo/")?.1.to_owned())
}
