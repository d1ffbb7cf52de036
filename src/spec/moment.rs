//! Dates and times in a course's time zone.

use jiff::civil::{Date, DateTime, Time};
use jiff::tz::{AmbiguousOffset, TimeZone};
use jiff::{Timestamp, ToSpan, ZonedDateTime};
use nicebank_formats::Moment;

use super::dates;
use super::node::Node;
use crate::error::{Error, quoted};

/// An end of the time in which a quiz is open.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum End {
    Opens,
    Closes,
}

impl End {
    pub(super) fn key(self) -> &'static str {
        if self == End::Opens { "opens" } else { "closes" }
    }

    /// What a day without a time stands for.
    fn usual(self) -> Time {
        if self == End::Opens { Time::midnight() } else { jiff::civil::time(23, 59, 0, 0) }
    }
}

/// The zone whose clocks people mean by an abbreviation that holds for only a part of the year.
pub(super) fn zone_meant_by(name: &str) -> Option<&'static str> {
    Some(match &*name.to_uppercase() {
        "EST" | "EDT" => "America/New_York",
        "CST" | "CDT" => "America/Chicago",
        "MST" | "MDT" => "America/Denver",
        "PST" | "PDT" => "America/Los_Angeles",
        "GMT" | "BST" => "Europe/London",
        _ => return None,
    })
}

/// The zone comes from a table in the program, so that every machine reads a date alike.
pub(super) fn zone(node: &Node) -> Result<TimeZone, Error> {
    let name = node.text("timezone")?.trim();
    TimeZone::get(&name.replace(' ', "_")).ok().filter(|zone| !zone.is_unknown()).ok_or_else(|| {
        let known: Vec<String> = jiff::tz::db().available().map(|name| name.to_string()).collect();
        let error = node.error(format!("unknown time zone {}", quoted(name)));
        match zone_meant_by(name) {
            Some(meant) => error.help(format!("name the zone by a city, such as \"{meant}\"")),
            None => error
                .help("use a name such as \"America/Chicago\" or \"UTC\"")
                .suggest(name, known.iter().map(String::as_str)),
        }
    })
}

fn check_year(node: &Node, key: &str, year: i16) -> Result<(), Error> {
    let refuse = || node.error(format!("{key} must be in the years 1971 to 2199"));
    (1971..=2199).contains(&year).then_some(()).ok_or_else(refuse)
}

/// Reads `text`, which stands in `node`, as a day.
pub(super) fn day(node: &Node, text: &str, key: &str) -> Result<Date, Error> {
    let day: Date = text.trim().parse().map_err(|_| {
        let other = || {
            Error::usage(format!("{} is not a date", quoted(text))).help("write it as 2027-01-18")
        };
        dates::fault(text.trim()).unwrap_or_else(other).at(&node.place)
    })?;
    check_year(node, key, day.year()).map(|()| day)
}

/// Its day on the course's clock.
pub(super) fn day_of(moment: &Moment) -> Option<Date> {
    moment.local.parse().ok()
}

/// Reads an end of a quiz. `week` is the first day of the quiz's week, if it has one.
pub(super) fn read(
    node: &Node,
    end: End,
    zone: Option<&TimeZone>,
    week: Option<Date>,
) -> Result<Moment, Error> {
    let key = end.key();
    let text = node.text(key)?.trim();
    let unreadable = || {
        let other = || {
            Error::usage(format!("{} is not a date and time that exists", quoted(text))).help(
                format!("write {key} = 2027-02-01T08:00:00, or with a week {key} = \"Mon 08:00\""),
            )
        };
        dates::fault(text).unwrap_or_else(other).at(&node.place)
    };
    let zoned = if let Some((weekday, clock)) = dates::weekday(text) {
        let time = if clock.is_empty() { Some(end.usual()) } else { dates::time(clock) };
        let time = time.ok_or_else(|| {
            node.error(format!("{} is not a time of day", quoted(clock)))
                .help("write a time from 00:00 to 23:59, as in \"Sun 23:59\"")
        })?;
        let first = week.ok_or_else(|| {
            node.error(format!("{} needs the quiz's week", quoted(text)))
                .help("add a line such as week = 5, or write a date")
        })?;
        let day = first.saturating_add(weekday.since(first.weekday()).days());
        nearest(node, day.to_datetime(time), end, zone)?
    } else if let Ok(instant) = text.parse::<Timestamp>() {
        let offset = jiff::fmt::temporal::Pieces::parse(text)
            .ok()
            .and_then(|pieces| pieces.to_numeric_offset());
        instant.to_zoned_datetime(
            zone.cloned().or(offset.map(TimeZone::fixed)).unwrap_or(TimeZone::UTC),
        )
    } else if text.contains(':') {
        on_the_clock(node, text.parse().map_err(|_| unreadable())?, zone)?
    } else {
        return whole_day(node, text.parse().map_err(|_| unreadable())?, end, zone);
    };
    moment(node, end, &zoned)
}

/// The start or the end of a day.
pub(super) fn whole_day(
    node: &Node,
    day: Date,
    end: End,
    zone: Option<&TimeZone>,
) -> Result<Moment, Error> {
    moment(node, end, &nearest(node, day.to_datetime(end.usual()), end, zone)?)
}

fn moment(node: &Node, end: End, zoned: &ZonedDateTime) -> Result<Moment, Error> {
    check_year(node, end.key(), zoned.year())?;
    let instant = zoned.timestamp();
    Ok(Moment {
        unix: instant.as_second(),
        utc: instant.strftime("%Y-%m-%dT%H:%M:%SZ").to_string(),
        local: zoned.strftime("%Y-%m-%d %H:%M").to_string(),
    })
}

fn needed<'a>(node: &Node, zone: Option<&'a TimeZone>) -> Result<&'a TimeZone, Error> {
    zone.ok_or_else(|| {
        node.error("this time has no time zone")
            .help("put a line such as timezone = \"America/Chicago\" at the top of the spec")
    })
}

/// For a time that its author did not tie to a date, and so cannot be asked to mend when the clocks
/// change. One that comes twice gives the longer window. One that is skipped stays on its day.
fn nearest(
    node: &Node,
    civil: DateTime,
    end: End,
    zone: Option<&TimeZone>,
) -> Result<ZonedDateTime, Error> {
    let time = needed(node, zone)?.to_ambiguous_zoned_datetime(civil);
    let is_later = match time.offset() {
        AmbiguousOffset::Gap { .. } => {
            time.clone().later().is_ok_and(|later| later.date() == civil.date())
        }
        _ => end == End::Closes,
    };
    if is_later { time.later() } else { time.earlier() }
        .map_err(|_| node.error("this time is out of range"))
}

fn on_the_clock(
    node: &Node,
    civil: DateTime,
    zone: Option<&TimeZone>,
) -> Result<ZonedDateTime, Error> {
    let zone = needed(node, zone)?;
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
