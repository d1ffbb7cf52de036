//! Dates and times in a course's time zone.

use jiff::civil::{Date, DateTime};
use jiff::tz::{AmbiguousOffset, TimeZone};
use jiff::{Timestamp, ZonedDateTime};
use nicebank_formats::Moment;

use super::node::Node;
use crate::error::{Error, quoted};

/// The zone comes from a table in the program, so that every machine reads a date alike.
pub(super) fn zone(node: &Node) -> Result<TimeZone, Error> {
    let name = node.text("timezone")?.trim();
    TimeZone::get(&name.replace(' ', "_")).ok().filter(|zone| !zone.is_unknown()).ok_or_else(|| {
        let known: Vec<String> = jiff::tz::db().available().map(|name| name.to_string()).collect();
        node.error(format!("unknown time zone {}", quoted(name)))
            .help("use a name such as \"America/Chicago\" or \"UTC\"")
            .suggest(name, known.iter().map(String::as_str))
    })
}

/// Reads the value of `key`. A day without a time stands for `usual`, as an hour and a minute.
pub(super) fn read(
    node: &Node,
    key: &str,
    zone: Option<&TimeZone>,
    usual: (i8, i8),
) -> Result<Moment, Error> {
    let text = node.text(key)?.trim();
    let zoned = match text.parse::<Timestamp>() {
        Ok(instant) => {
            let offset = jiff::fmt::temporal::Pieces::parse(text)
                .ok()
                .and_then(|pieces| pieces.to_numeric_offset());
            instant.to_zoned_datetime(
                zone.cloned().or(offset.map(TimeZone::fixed)).unwrap_or(TimeZone::UTC),
            )
        }
        Err(_) => {
            let civil = match text.contains(':') {
                true => text.parse::<DateTime>(),
                false => text.parse::<Date>().map(|date| date.at(usual.0, usual.1, 0, 0)),
            };
            let civil = civil.map_err(|_| {
                node.error(format!("{} is not a date and time that exists", quoted(text)))
                    .help(format!("write it as {key} = 2027-02-01T08:00:00"))
            })?;
            on_the_clock(node, civil, zone)?
        }
    };
    if !(1971..=2199).contains(&zoned.year()) {
        return Err(node.error(format!("{key} must be in the years 1971 to 2199")));
    }
    let instant = zoned.timestamp();
    Ok(Moment {
        unix: instant.as_second(),
        utc: instant.strftime("%Y-%m-%dT%H:%M:%SZ").to_string(),
        local: zoned.strftime("%Y-%m-%d %H:%M").to_string(),
    })
}

fn on_the_clock(
    node: &Node,
    civil: DateTime,
    zone: Option<&TimeZone>,
) -> Result<ZonedDateTime, Error> {
    let zone = zone.ok_or_else(|| {
        node.error("this time has no time zone")
            .help("put a line such as timezone = \"America/Chicago\" at the top of the spec")
    })?;
    let (name, time) =
        (zone.iana_name().unwrap_or("this time zone"), zone.to_ambiguous_zoned_datetime(civil));
    match time.offset() {
        AmbiguousOffset::Gap { .. } => Err(node
            .error(format!("{civil} does not exist in {name}: the clocks go forward past it"))
            .help("choose another time")),
        AmbiguousOffset::Fold { .. } => Err(node
            .error(format!("{civil} comes twice in {name}, as the clocks go back"))
            .help("choose another time, or add its offset, such as -05:00")),
        AmbiguousOffset::Unambiguous { .. } => {
            time.unambiguous().map_err(|_| node.error("this time is out of range"))
        }
    }
}
