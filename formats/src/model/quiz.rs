//! A quiz: what it draws from the pools, and when students may see what.

use itertools::Itertools;

use crate::{Bank, Number, Text};

/// One quiz of a bank.
#[derive(Clone, Debug)]
pub struct Quiz {
    /// Unique in the bank, whatever the letter case. The one quiz of a spec that describes none
    /// has no name, and a writer may split it.
    pub name: Option<String>,
    /// What it was first called, if it has been renamed. An LMS knows it by that.
    pub id: Option<String>,
    /// Its week on the calendar, from 1 and counting breaks, if the term has a first day.
    pub section: Option<u32>,
    /// What it is for.
    pub purpose: Purpose,
    /// At least one, each from another pool.
    pub groups: Vec<Group>,
    /// When attempts may start.
    pub opens: Option<Moment>,
    /// When they must have ended.
    pub closes: Option<Moment>,
    /// The time limit.
    pub minutes: Option<u32>,
    /// How many attempts a student has, unless they are unlimited.
    pub attempts: Option<u32>,
    /// When students see the keys and the worked solutions.
    pub reveal: Reveal,
    /// Paragraphs to show before the questions.
    pub instructions: Vec<Text>,
}

/// What a quiz takes from one pool.
#[derive(Clone, Copy, Debug)]
pub struct Group {
    /// The index of the pool.
    pub pool: usize,
    /// How many questions; from one to the pool's count.
    pub draw: usize,
    /// What each is worth: up to 100, with at most two decimals.
    pub points: Number,
}

/// What a quiz is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    /// It is not graded.
    Practice,
    /// It is graded, and students learn their marks at once.
    Homework,
    /// It is graded, and the marks wait as long as the keys do.
    Exam,
}

/// When students see the keys and the worked solutions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reveal {
    /// As soon as they submit.
    AfterAttempt,
    /// Once the quiz has closed.
    AfterClose,
    /// Not at all.
    Never,
}

/// A point in time.
#[derive(Clone, Debug)]
pub struct Moment {
    /// Seconds since 1970.
    pub unix: i64,
    /// As `2027-02-01T14:00:00Z`.
    pub utc: String,
    /// On the course's clock, as `2027-02-01 08:00`.
    pub local: String,
}

impl Quiz {
    /// What students see it called.
    pub fn title(&self, bank: &Bank) -> String {
        self.name.clone().unwrap_or_else(|| format!("{} ({})", bank.title, bank.seed))
    }

    /// What it was first called, by which an LMS knows it.
    pub fn key(&self) -> Option<&str> {
        self.id.as_deref().or(self.name.as_deref())
    }

    /// How many questions a student gets.
    pub fn questions(&self) -> usize {
        self.groups.iter().map(|group| group.draw).sum()
    }

    /// What they are worth together.
    pub fn points(&self) -> Number {
        self.groups.iter().map(|group| group.points * group.draw as i64).sum()
    }

    /// Roughly how long a student needs for them, in minutes.
    pub fn working_time(&self, minutes_of_pool: impl Fn(usize) -> u32) -> u32 {
        let sum: u32 =
            self.groups.iter().map(|group| group.draw as u32 * minutes_of_pool(group.pool)).sum();
        if sum < 10 { sum } else { (sum + 2) / 5 * 5 }
    }

    /// The chance that two students get at least one problem in common.
    pub fn overlap(&self, bank: &Bank) -> f64 {
        let apart = |group: &Group| {
            let count = bank.pools[group.pool].count;
            let misses =
                |i: usize| count.saturating_sub(group.draw + i) as f64 / (count - i) as f64;
            (0..group.draw).map(misses).product::<f64>()
        };
        1.0 - self.groups.iter().map(apart).product::<f64>()
    }

    /// Its name, purpose, questions, points, working time, opening, closing and overlap, to show in a table.
    pub fn facts(&self, bank: &Bank) -> [String; 8] {
        let moment = |moment: &Option<Moment>| {
            moment.as_ref().map_or("-".into(), |moment| moment.local.clone())
        };
        let overlap = match 100.0 * self.overlap(bank) {
            ..0.1 => "under 0.1%".into(),
            percent => format!("{percent:.1}%"),
        };
        [
            self.title(bank),
            format!("{:?}", self.purpose).to_lowercase(),
            self.questions().to_string(),
            crate::grading::points(self.points()),
            format!("{} min", self.working_time(|pool| bank.pools[pool].minutes)),
            moment(&self.opens),
            moment(&self.closes),
            overlap,
        ]
    }

    /// The headings of [`Quiz::facts`].
    pub const HEADINGS: [&str; 8] =
        ["Quiz", "Purpose", "Questions", "Points", "Work", "Opens", "Closes", "Same problem"];

    pub(crate) fn withholds(&self) -> bool {
        self.reveal != Reveal::AfterAttempt
    }
}

/// A list that is short enough for a note, unless it is empty.
pub(crate) fn first_few(items: impl Iterator<Item = String>) -> Option<String> {
    let items: Vec<String> = items.dedup().collect();
    match items.len() {
        0 => None,
        1..=3 => Some(items.join(", ")),
        count => Some(format!("{} and {} more", items[..2].join(", "), count - 2)),
    }
}

impl Bank {
    /// The names of the quizzes that pass `test`, for a note; nothing if there is none.
    pub(crate) fn name_quizzes(&self, test: impl Fn(&Quiz) -> bool) -> Option<String> {
        let quizzes = self.quizzes.iter().filter(|quiz| test(quiz));
        first_few(quizzes.map(|quiz| format!("\"{}\"", quiz.title(self))))
    }

    /// For a format that holds questions but no quiz.
    pub(crate) fn withholding_note(&self, format: &str) -> Option<String> {
        self.name_quizzes(Quiz::withholds).map(|names| {
            format!("{format} holds no quiz, and its general feedback is the worked solution: hide that yourself in {names}")
        })
    }
}
