//! What the formats for paper share: which problems each version gets, and what a question shows.

mod sheet;

pub(crate) use sheet::{Marker, Piece, choice, menu, sheet, ticks};

use crate::grading::points;
use crate::shared::names::slug;
use crate::{Bank, Destination, Error, Group, Item, Pool, Question, Quiz, Writer};

const DEFAULT_VERSIONS: usize = 2;

/// One of the three things that are printed for a quiz.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Document {
    Exam,
    Key,
    Solutions,
}

impl Document {
    /// In the order of an item's extras.
    pub(crate) const ALL: [Document; 3] = [Document::Exam, Document::Key, Document::Solutions];

    /// Its part of a file name.
    pub(crate) fn stem(self) -> &'static str {
        ["exam", "key", "solutions"][self as usize]
    }

    /// What says that it is not for students.
    pub(crate) fn warning(self, bank: &Bank) -> Option<&str> {
        [None, Some(&*bank.words.key), Some(&bank.words.solutions)][self as usize]
    }
}

/// A pool of one problem sets it for every student.
fn varies(pool: &Pool) -> bool {
    pool.count > 1
}

/// How many versions the spec asks for, or else the default, as far as the pools go.
fn versions(bank: &Bank, quiz: &Quiz) -> usize {
    let varied = quiz.groups.iter().filter(|group| varies(&bank.pools[group.pool]));
    let most = varied.map(|group| bank.pools[group.pool].count / group.draw).min();
    bank.versions.unwrap_or(most.unwrap_or(1).min(DEFAULT_VERSIONS))
}

/// How many problems of a pool all versions of all quizzes take.
fn needed(bank: &Bank, pool: &Pool) -> usize {
    let of_quiz = |quiz: &Quiz| {
        let group = quiz.groups.iter().find(|group| std::ptr::eq(&bank.pools[group.pool], pool));
        group.map_or(0, |group| group.draw * versions(bank, quiz))
    };
    bank.quizzes.iter().map(of_quiz).sum()
}

pub(crate) fn notes(bank: &Bank) -> Vec<String> {
    let repeats = bank.pools.iter().filter(|pool| varies(pool) && needed(bank, pool) > pool.count);
    let note = |pool: &Pool| {
        format!(
            "on paper, quizzes share problems of pool \"{}\"; a count of {} would keep them apart",
            pool.name,
            needed(bank, pool)
        )
    };
    repeats.map(note).collect()
}

/// An item with what `set` gives for each [`Document`], or an empty one if no version takes it.
pub(crate) fn item(
    (bank, pool, index): (&Bank, &Pool, usize),
    question: &Question,
    set: impl Fn(Document) -> Result<String, Error>,
) -> Result<Item, Error> {
    let mut item = Item::new(question, String::new());
    if index < needed(bank, pool) {
        item.extras = Document::ALL.into_iter().map(set).collect::<Result<_, _>>()?;
    }
    Ok(item)
}

/// A quiz with the questions of each of its versions.
pub(crate) struct Exam<'a> {
    pub(crate) bank: &'a Bank,
    pub(crate) quiz: &'a Quiz,
    /// Its place among the quizzes, from 1.
    number: usize,
    pub(crate) versions: Vec<Vec<(&'a Group, &'a Item)>>,
}

impl Exam<'_> {
    /// What the names of its files start with.
    pub(crate) fn stem(&self) -> String {
        format!("{:02}-{}", self.number, slug(self.quiz.name.as_ref().unwrap_or(&self.bank.title)))
    }

    pub(crate) fn title(&self) -> String {
        let course = &self.bank.title;
        self.quiz.name.as_ref().map_or_else(|| course.clone(), |name| format!("{course}: {name}"))
    }

    /// Its date, its time limit and its points.
    pub(crate) fn facts(&self) -> Vec<String> {
        let (quiz, words) = (self.quiz, &self.bank.words);
        let moment = quiz.opens.as_ref().or(quiz.closes.as_ref());
        let facts = [
            moment.and_then(|moment| moment.local.split(' ').next()).map(Into::into),
            quiz.minutes.map(|minutes| format!("{}: {minutes}", words.minutes)),
            Some(format!("{}: {}", words.total, points(quiz.points()))),
        ];
        facts.into_iter().flatten().collect()
    }
}

type WriteExam = fn(&Exam<'_>, &dyn Destination) -> Result<(), Error>;

/// A writer that deals the problems to the versions, and hands each quiz to `write`.
pub(crate) fn start<'a>(
    bank: &'a Bank,
    destination: &'a dyn Destination,
    write: WriteExam,
) -> Result<Box<dyn Writer + 'a>, Error> {
    for quiz in &bank.quizzes {
        let versions = versions(bank, quiz);
        for group in &quiz.groups {
            let (pool, needed) = (&bank.pools[group.pool], versions * group.draw);
            if varies(pool) && pool.count < needed {
                return Err(Error::refused(
                    format!(
                        "{versions} paper versions need {needed} problems from pool \"{}\", which has {}",
                        pool.name, pool.count
                    ),
                    format!("raise its count to {needed}, or lower versions"),
                ));
            }
        }
    }
    Ok(Box::new(Dealer { bank, destination, write, items: vec![Vec::new(); bank.pools.len()] }))
}

struct Dealer<'a> {
    bank: &'a Bank,
    destination: &'a dyn Destination,
    write: WriteExam,
    /// Those of each pool that are needed.
    items: Vec<Vec<Item>>,
}

impl Writer for Dealer<'_> {
    fn add(&mut self, pool: usize, item: &Item) -> Result<(), Error> {
        self.items[pool].extend((!item.extras.is_empty()).then(|| item.clone()));
        Ok(())
    }

    fn finish(self: Box<Self>) -> Result<(), Error> {
        let mut decks: Vec<_> = self.items.iter().map(|items| items.iter().cycle()).collect();
        for (number, quiz) in (1..).zip(&self.bank.quizzes) {
            let version = |_| {
                let places = quiz.groups.iter().flat_map(|own| std::iter::repeat_n(own, own.draw));
                places.filter_map(|group| Some((group, decks[group.pool].next()?))).collect()
            };
            let versions = (0..versions(self.bank, quiz)).map(version).collect();
            (self.write)(&Exam { bank: self.bank, quiz, number, versions }, self.destination)?;
        }
        Ok(())
    }
}
