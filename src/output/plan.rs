//! What the formats are given of a bank: its pools, divided for practice, and its quizzes.

use nicebank_formats::{self as formats, Addition, Group, Purpose, Quiz, Reads, Reveal};
use rayon::prelude::*;

use super::imported::key;
use super::selection::Selection;
use crate::Bank;
use crate::bank::Drawn;
use crate::phrase::{Marks, describe_bank, describe_pool};
use crate::spec::{Pool, Share};

/// A problem to phrase.
#[derive(Clone, Copy)]
pub(super) struct Job {
    pub(super) pool: usize,
    pub(super) index: usize,
    /// Whether this is its turn in `bank.jsonl`.
    pub(super) recorded: bool,
    /// Its pool and its place there, as the formats see them, if this is its turn in them.
    pub(super) exported: Option<(usize, usize)>,
}

pub(super) struct Plan<'a> {
    bank: &'a Bank,
    selection: &'a Selection,
    /// For each pool that the formats see, the pool of the spec and its share.
    parts: Vec<(usize, Share)>,
    pub(super) described: formats::Bank,
    /// These two are by the pools of the spec.
    pub(super) marks: Vec<Marks>,
    pub(super) blind: Vec<Option<u32>>,
}

impl Bank {
    pub(super) fn any_format_reads(&self, form: fn(Reads) -> bool) -> bool {
        self.spec.formats.iter().any(|format| form(format.reads()))
    }
}

impl<'a> Plan<'a> {
    pub(super) fn new(bank: &'a Bank, selection: &'a Selection) -> Self {
        let spec = &bank.spec;
        let learn = |(pool, drawn): (&Pool, &Drawn)| Marks::learn(pool, &drawn.typical);
        let marks: Vec<Marks> = spec.pools.par_iter().zip(&bank.pools).map(learn).collect();
        let mut blind: Vec<_> = marks.iter().map(Marks::blind).collect();
        let (mut parts, mut pools) = (Vec::new(), Vec::new());
        for (index, (pool, drawn)) in spec.pools.iter().zip(&bank.pools).enumerate() {
            for &share in spec.term.shares(index) {
                let count = (0..drawn.problems.len()).filter(|&i| share.has(i)).count();
                if count > 0 {
                    let described = describe_pool(
                        pool,
                        count,
                        drawn.box_widths,
                        &marks[index],
                        bank.any_format_reads(|reads| reads.open),
                    );
                    let worst = spec.formats.iter().map(|format| format.blind(&described)).max();
                    blind[index] = worst.unwrap_or(described.blind);
                    pools.push(formats::Pool { name: share.name(pool), ..described });
                    parts.push((index, share));
                }
            }
        }
        let quizzes = quizzes(bank, &parts, &pools);
        let described = describe_bank(spec, pools, quizzes);
        let mut plan = Plan { bank, selection, parts, described, marks, blind };
        if selection.counts().is_some() {
            plan.keep_additions();
        }
        plan
    }

    /// Leaves the new problems and the new quizzes.
    fn keep_additions(&mut self) {
        let (spec, term) = (&self.bank.spec, self.described.clone());
        let known = self.selection.imported.as_ref();
        let mut imported = known.map(|known| known.pools.clone()).unwrap_or_default();
        let (mut parts, mut pools) = (Vec::new(), Vec::new());
        for (&(index, share), pool) in self.parts.iter().zip(&term.pools) {
            let problems = 0..self.bank.pools[index].problems.len();
            let count = problems.filter(|&i| share.has(i) && self.selection.has(index, i)).count();
            // A pool that was imported whole has its practice half there too. Without a manifest,
            // an old problem is the only sign of an old pool.
            let whole = imported.get(&key(&spec.pools[index], Share::Whole)).cloned();
            let banks = if known.is_some() { whole } else { Some(Vec::new()) };
            if let Some(banks) = banks.filter(|_| count < pool.count) {
                imported.entry(pool.key()).or_insert(banks);
            }
            if count > 0 {
                pools.push(formats::Pool { count, draw: pool.draw.min(count), ..pool.clone() });
                parts.push((index, share));
            }
        }
        let matches = known.map(|known| known.matches(spec)).unwrap_or_default();
        let is_new = |quiz: &Quiz| {
            let mut own = spec.term.quizzes.iter().zip(&matches);
            own.any(|(own, place)| own.name == quiz.name && place.is_none())
        };
        let new = (0..term.quizzes.len()).filter(|&index| is_new(&term.quizzes[index])).collect();
        let renamed = known.map(|known| known.renamed(spec)).unwrap_or_default();
        let addition = Addition { term: Box::new(term), quizzes: new, imported, renamed };
        // A format whose quizzes hold their problems can add only those that have no others.
        let whole = |&index: &usize| {
            let quiz = &addition.term.quizzes[index];
            let group = |group: &Group| {
                let pool = parts.iter().position(|&part| part == self.parts[group.pool])?;
                let draw = group.draw.min(pools[pool].count);
                (!addition.has(&pools[pool])).then_some(Group { pool, draw, ..*group })
            };
            Some(Quiz {
                groups: quiz.groups.iter().map(group).collect::<Option<_>>()?,
                ..quiz.clone()
            })
        };
        let mut quizzes: Vec<Quiz> = addition.quizzes.iter().filter_map(whole).collect();
        let mut rest = quiz_of_all(self.bank, &pools);
        rest.groups.retain(|group| {
            quizzes.iter().flat_map(|quiz| &quiz.groups).all(|own| own.pool != group.pool)
        });
        quizzes.extend((!rest.groups.is_empty()).then_some(rest));
        self.parts = parts;
        self.described =
            formats::Bank { addition: Some(addition), ..describe_bank(spec, pools, quizzes) };
    }

    /// The problems in the order of `bank.jsonl`. Those for practice come again after their pool,
    /// since a writer takes one pool at a time.
    pub(super) fn jobs(&self) -> impl Iterator<Item = Job> + '_ {
        self.bank.pools.iter().enumerate().flat_map(move |(pool, drawn)| {
            self.bank.spec.term.shares(pool).iter().flat_map(move |&share| {
                let (place, mut taken) =
                    (self.parts.iter().position(|&part| part == (pool, share)), 0..);
                let job = move |index| {
                    let place =
                        place.filter(|_| share.has(index) && self.selection.has(pool, index));
                    let exported = place.map(|place| (place, taken.next().unwrap_or(0)));
                    Job { pool, index, recorded: share != Share::Practice, exported }
                };
                (0..drawn.problems.len())
                    .map(job)
                    .filter(|job| job.recorded || job.exported.is_some())
            })
        })
    }

    /// What the coordinator should know about the quizzes, whatever the format.
    pub(super) fn notes(&self) -> Vec<String> {
        let (pools, quizzes) = (&self.described.pools, &self.described.quizzes);

        let mut notes = Vec::new();
        if self.parts.iter().any(|(_, share)| *share == Share::Practice) {
            notes.push("practice shares no problem with a graded quiz: where both use a pool, practice gets half of it, in a category whose name ends in \"(practice)\"".into());
        }
        for exam in quizzes.iter().filter(|quiz| quiz.purpose == Purpose::Exam) {
            let reveals_earlier = |other: &Quiz| match (other.reveal, &other.closes, &exam.closes) {
                _ if other.name == exam.name => false,
                (Reveal::AfterClose, Some(other), Some(own)) => other.unix < own.unix,
                (reveal, ..) => reveal != Reveal::Never,
            };
            let is_shown = |group: &&Group| {
                quizzes
                    .iter()
                    .filter(|other| reveals_earlier(other))
                    .any(|other| other.groups.iter().any(|its| its.pool == group.pool))
            };
            notes.extend(exam.groups.iter().find(is_shown).map(|group| {
                format!(
                    "exam \"{}\" draws from pool \"{}\", whose solutions another quiz shows first; give the exam pools of its own",
                    exam.title(&self.described),
                    pools[group.pool].name
                )
            }));
        }
        notes
    }
}

/// The quiz of a spec that describes none.
fn quiz_of_all(bank: &Bank, pools: &[formats::Pool]) -> Quiz {
    let group =
        |(pool, own): (usize, &formats::Pool)| Group { pool, draw: own.draw, points: own.points };
    let withholds = bank.spec.term.quizzes.iter().any(|quiz| quiz.reveal != Reveal::AfterAttempt);
    Quiz {
        name: None,
        id: None,
        section: None,
        purpose: Purpose::Homework,
        groups: pools.iter().enumerate().map(group).collect(),
        opens: None,
        closes: None,
        minutes: None,
        attempts: Some(1),
        reveal: if withholds { Reveal::Never } else { Reveal::AfterAttempt },
        instructions: Vec::new(),
    }
}

/// The quizzes of the spec, or else one of every pool.
fn quizzes(bank: &Bank, parts: &[(usize, Share)], pools: &[formats::Pool]) -> Vec<Quiz> {
    let term = &bank.spec.term;
    if term.quizzes.is_empty() {
        return vec![quiz_of_all(bank, pools)];
    }
    let placed = |quiz: &Quiz| {
        // With --allow-short, a pool may have fewer problems than the spec was checked for.
        let group = |group: &Group| {
            let pool = parts
                .iter()
                .position(|&part| part == (group.pool, term.share(quiz, group.pool)))?;
            Some(Group { pool, draw: group.draw.min(pools[pool].count), ..*group })
        };
        Quiz { groups: quiz.groups.iter().filter_map(group).collect(), ..quiz.clone() }
    };
    term.quizzes.iter().map(placed).filter(|quiz| !quiz.groups.is_empty()).collect()
}
