//! The weeks of a term, and when in them a quiz is open.

use jiff::ToSpan;
use jiff::civil::Date;
use jiff::tz::TimeZone;
use nicebank_formats::{Moment, Purpose};

use super::moment::{self, End};
use super::node::Node;
use super::settings::Settings;
use crate::error::Error;

/// What the top of a spec says about time.
#[derive(Default)]
pub(super) struct Calendar {
    pub(super) zone: Option<TimeZone>,
    pub(super) starts: Option<Date>,
    /// A day of each week that is not counted, in order.
    pub(super) breaks: Vec<Date>,
}

/// When a quiz is open, and its week on the calendar.
pub(super) struct Window {
    pub(super) opens: Option<Moment>,
    pub(super) closes: Option<Moment>,
    pub(super) section: Option<u32>,
}

fn needs_start(node: &Node, key: &str) -> Error {
    node.error(format!("`{key}` needs the term's first day"))
        .help("put a line such as starts = 2027-01-18 at the top of the spec, or pass --starts")
}

impl Calendar {
    pub(super) fn read(settings: &Settings) -> Result<Calendar, Error> {
        let day = |node: &Node| moment::day(node, node.text("starts")?, "starts");
        let mut calendar = Calendar {
            zone: settings.node("timezone").map(moment::zone).transpose()?,
            starts: settings.node("starts").map(day).transpose()?,
            breaks: Vec::new(),
        };
        for item in settings.node("breaks").map_or(&[][..], Node::items) {
            let texts = item.text("a break")?.split(',').map(str::trim);
            for text in texts.filter(|text| !text.is_empty() && !text.eq_ignore_ascii_case("none"))
            {
                let day = moment::day(item, text, "breaks")?;
                if calendar.starts.is_none() {
                    return Err(needs_start(item, "breaks"));
                } else if calendar.section_of(day) == Some(1) {
                    return Err(item
                        .error(format!("the break on {day} is in week 1"))
                        .help("a break skips a whole week, so remove it or start a week later"));
                }
                calendar.breaks.push(day);
            }
        }
        calendar.breaks.sort();
        calendar.breaks.dedup();
        Ok(calendar)
    }

    /// The week that a day is in, from 1 and counting breaks.
    pub(super) fn section_of(&self, day: Date) -> Option<u32> {
        let days = day.duration_since(self.starts?).as_hours() / 24;
        u32::try_from(days).ok().map(|days| days / 7 + 1)
    }

    /// The week of teaching with this number: its place on the calendar, and its first day.
    fn week(&self, number: usize) -> Option<(u32, Date)> {
        let is_taught =
            |section: &u32| self.breaks.iter().all(|&day| self.section_of(day) != Some(*section));
        let section = (1..).filter(is_taught).nth(number - 1)?;
        Some((section, self.starts?.checked_add(i64::from(section - 1).weeks()).ok()?))
    }

    /// Reads `week`, `opens` and `closes` of the quiz called `name`.
    pub(super) fn window(
        &self,
        name: &str,
        quiz: &Settings,
        purpose: Purpose,
    ) -> Result<Window, Error> {
        let week = quiz.count("week").zip(quiz.node("week")).map(|(number, node)| {
            let (section, first) = self.week(number).ok_or_else(|| needs_start(node, "week"))?;
            Ok((section, first, node))
        });
        let (week, zone) = (week.transpose()?, self.zone.as_ref());
        let stated = |end: End| {
            let first = week.map(|(_, first, _)| first);
            quiz.node(end.key()).map(|node| moment::read(node, end, zone, first)).transpose()
        };
        let (mut opens, mut closes) = (stated(End::Opens)?, stated(End::Closes)?);
        if let Some((_, first, node)) = week {
            // An exam with one time takes place on that day.
            let own = opens.as_ref().or(closes.as_ref()).filter(|_| purpose == Purpose::Exam);
            let [first, last] = own
                .and_then(moment::day_of)
                .map_or([first, first.saturating_add(6.days())], |day| [day; 2]);
            if opens.is_none() {
                opens = Some(moment::whole_day(node, first, End::Opens, zone)?);
            }
            if closes.is_none() && purpose != Purpose::Practice {
                closes = Some(moment::whole_day(node, last, End::Closes, zone)?);
            }
        }
        if let (Some(opens), Some(closes)) = (&opens, &closes)
            && closes.unix <= opens.unix
        {
            let error = Error::usage(format!(
                "quiz \"{name}\" closes at {}, which is not after it opens at {}",
                closes.local, opens.local
            ))
            .at(quiz.place(&["closes", "opens"]));
            return Err(match week {
                Some((_, first, _)) => error.help(format!(
                    "its week runs from {} to {}; a time such as \"Sun 23:59\" moves with that week, and a date stays where it is",
                    first.strftime("%A %Y-%m-%d"),
                    first.saturating_add(6.days()).strftime("%A %Y-%m-%d")
                )),
                None => error,
            });
        }
        let by_date = || self.section_of(moment::day_of(opens.as_ref().or(closes.as_ref())?)?);
        let section = week.map(|(section, ..)| section).or_else(by_date);
        Ok(Window { opens, closes, section })
    }
}
