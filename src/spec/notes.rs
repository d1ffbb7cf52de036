//! Settings that are each valid, but together may not do what their author expects.

use jiff::civil::Date;
use nicebank_formats::{Group, Purpose, Quiz, Reveal};

use super::moment::{day_of, zone_meant_by};
use super::{Feedback, Pool, Share, Spec};
use crate::editions;

/// No course is longer than this many days.
const YEAR: i64 = 366;

fn name(quiz: &Quiz) -> &str {
    quiz.name.as_deref().unwrap_or_default()
}

fn days(quiz: &Quiz) -> impl Iterator<Item = Date> {
    quiz.opens.iter().chain(&quiz.closes).filter_map(day_of)
}

fn days_from(earlier: Date, later: Date) -> i64 {
    later.duration_since(earlier).as_hours() / 24
}

/// The first few of `names`, unless there is none.
fn listed<'a>(names: impl Iterator<Item = &'a str>) -> Option<String> {
    let names: Vec<String> = names.map(|name| format!("\"{name}\"")).collect();
    match names.len() {
        0 => None,
        1..=3 => Some(names.join(", ")),
        count => Some(format!("{} and {} more", names[..2].join(", "), count - 2)),
    }
}

fn limit_note(quiz: &Quiz) -> Option<String> {
    let window = (quiz.closes.as_ref()?.unix - quiz.opens.as_ref()?.unix) / 60;
    let minutes = quiz.minutes.filter(|&minutes| i64::from(minutes) > window)?;
    Some(format!(
        "nobody can have the {minutes} minutes of quiz \"{}\": it is open for {window}, and every attempt ends when it closes; set closes to {minutes} minutes after the latest start, or lower minutes",
        name(quiz)
    ))
}

impl Spec {
    /// What its author may not expect, each with what to change.
    pub(crate) fn notes(&self) -> impl Iterator<Item = String> {
        let quizzes = &self.term.quizzes;
        let whole = [
            self.secret_note(),
            self.unused_note(),
            self.zone_note(),
            self.stray_note(),
            self.today_note(),
            self.break_note(),
            self.exam_note(),
            self.edition_note(),
        ];
        (self.pools.iter().filter_map(Pool::count_note))
            .chain(
                self.pools.iter().flat_map(|pool| &pool.question).flat_map(|own| own.file.notes()),
            )
            .chain(quizzes.iter().filter_map(limit_note))
            .chain(self.graded().filter_map(|quiz| self.retry_note(quiz)))
            .chain(whole.into_iter().flatten())
    }

    fn graded(&self) -> impl Iterator<Item = &Quiz> {
        self.term.quizzes.iter().filter(|quiz| quiz.purpose != Purpose::Practice)
    }

    fn secret_note(&self) -> Option<String> {
        let mut pools =
            self.graded().flat_map(|quiz| &quiz.groups).map(|group| &self.pools[group.pool]);
        let is_open = self.secret.is_none() && !self.is_stored;
        (is_open && pools.any(|pool| pool.wanted() > pool.own.len())).then(|| {
            "this spec has no secret, so anyone who guesses its settings can draw your graded problems with their keys; before the term begins, put secret = \"some random text\" at the top, or set NICEBANK_SECRET. That changes every problem".into()
        })
    }

    fn edition_note(&self) -> Option<String> {
        (!self.states_edition && self.pools.iter().any(|pool| pool.question.is_none())).then(|| {
            format!(
                "this is edition 1; problems more like a textbook's are in {}",
                editions::NEWEST.how_to_choose()
            )
        })
    }

    fn unused_note(&self) -> Option<String> {
        let quizzes = &self.term.quizzes;
        let is_unused = |index: usize| {
            !quizzes.is_empty()
                && quizzes.iter().flat_map(|quiz| &quiz.groups).all(|group| group.pool != index)
        };
        let unused = self.pools.iter().enumerate().filter(|&(index, _)| is_unused(index));
        listed(unused.map(|(_, pool)| &*pool.name)).map(|names| {
            format!("no quiz draws from pool {names}; name it in a quiz's pools, or remove it")
        })
    }

    fn retry_note(&self, quiz: &Quiz) -> Option<String> {
        let shows_key = |group: &&Group| {
            quiz.reveal == Reveal::AfterAttempt
                && self.pools[group.pool].presentation.feedback != Feedback::None
        };
        let mut groups = quiz.groups.iter().filter(shows_key);
        let start = format!(
            "a later attempt at quiz \"{}\" brings back a problem whose solution the student has read",
            name(quiz)
        );
        let Some(attempts) = quiz.attempts else {
            return groups.next().map(|_| {
                format!("{start}; limit its attempts, or give it a closing date and reveal = \"after-close\"")
            });
        };
        let raise = |group: &Group| {
            let (pool, share) = (&self.pools[group.pool], self.term.share(quiz, group.pool));
            let needed = attempts as usize * group.draw;
            let is_short =
                (0..pool.wanted()).filter(|&index| share.has(index)).nth(needed - 1).is_none();
            let count = if share == Share::Whole { needed } else { 2 * needed };
            is_short.then(|| format!("pool \"{}\" to {count}", pool.name))
        };
        let raises: Vec<String> = groups.filter_map(raise).collect();
        (!raises.is_empty()).then(|| {
            format!(
                "{start}; raise the count of {}, or lower attempts, or give it a closing date and reveal = \"after-close\"",
                raises.join(" and of ")
            )
        })
    }

    fn zone_note(&self) -> Option<String> {
        let zone = self.timezone.as_ref()?;
        zone_meant_by(zone).map(|meant| {
            format!("the time zone {zone} ignores summer time, so times may be an hour off; if your clocks change, name a city, such as timezone = \"{meant}\"")
        })
    }

    /// The first day of the term, or else the middle one of its dates.
    fn anchor(&self) -> Option<Date> {
        let mut all: Vec<Date> = self.term.quizzes.iter().flat_map(days).collect();
        all.sort();
        self.starts.or(all.get(all.len().saturating_sub(1) / 2).copied())
    }

    fn stray_note(&self) -> Option<String> {
        let (anchor, quizzes) = (self.anchor()?, &self.term.quizzes);
        let far = |quiz: &Quiz| days(quiz).find(|&day| days_from(anchor, day).abs() > YEAR);
        if let Some(day) = quizzes.iter().find_map(far) {
            let names = listed(quizzes.iter().filter(|quiz| far(quiz).is_some()).map(name))?;
            return Some(format!(
                "quiz {names} has a date, {day}, that is more than a year from {anchor}; check the year"
            ));
        }
        let starts = self.starts?;
        let is_over =
            |quiz: &&Quiz| quiz.closes.as_ref().and_then(day_of).is_some_and(|day| day < starts);
        listed(quizzes.iter().filter(is_over).map(name)).map(|names| {
            format!("quiz {names} closes before the term starts on {starts}; give it a week in place of dates, and it moves with the term")
        })
    }

    fn today_note(&self) -> Option<String> {
        let (today, anchor) = (self.today?, self.anchor()?);
        let last = self.term.quizzes.iter().filter_map(|quiz| day_of(quiz.closes.as_ref()?)).max();
        let change =
            if self.starts.is_some() { "change starts and breaks" } else { "change its dates" };
        if days_from(today, anchor) > YEAR {
            return Some(format!(
                "this term is more than a year away, at {anchor}; if that is a slip, {change}"
            ));
        }
        last.filter(|&last| days_from(last, today) > 1).map(|last| {
            format!("the last deadline of this term, {last}, has passed; for a new term, {change}")
        })
    }

    fn break_note(&self) -> Option<String> {
        let starts = self.starts?;
        let is_outside = |day: &&Date| !(0..=YEAR).contains(&days_from(starts, **day));
        self.calendar.breaks.iter().find(is_outside).map(|day| {
            format!("the break on {day} is not in the term that starts on {starts}, so it skips no week; put this term's breaks in its place")
        })
    }

    fn exam_note(&self) -> Option<String> {
        let is_all_week = |(quiz, written): &(&Quiz, &serde_json::Value)| {
            quiz.purpose == Purpose::Exam
                && ["week", "opens", "closes"].map(|key| written.get(key).is_some())
                    == [true, false, false]
        };
        let exams = self.term.quizzes.iter().zip(&self.term.written).filter(is_all_week);
        listed(exams.map(|(quiz, _)| name(quiz))).map(|names| {
            format!("exam {names} is open for its whole week; for one sitting, give it times such as opens = \"Wed 09:00\" and closes = \"Wed 12:00\"")
        })
    }
}
