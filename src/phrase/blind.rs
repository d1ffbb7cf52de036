//! What a student can earn without working: by filling each field with a constant, or with a copy
//! of one given number or its negative.

use std::collections::BTreeMap;
use std::hash::BuildHasher;
use std::ops::Range;

use nicebank_formats::{Field, Number, Part, Ticks};
use xxhash_rust::xxh3::Xxh3DefaultBuilder;

use crate::problem::Values;

/// A way to fill a field without working.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Guess {
    /// The hash of a word or of some numbers.
    Constant(u64),
    /// The given number at this index, or its negative.
    Copy(usize, bool),
}

/// A problem as a guesser sees it.
pub(super) struct Case {
    /// The guesses that are right in each field, the constant first.
    pub(super) right: Vec<Vec<Guess>>,
    /// Whether its verdict is the whole answer.
    pub(super) is_settled: bool,
}

/// The same on every machine.
fn hash(parts: impl IntoIterator<Item = i64>) -> u64 {
    parts.into_iter().fold(0, |hash: u64, part| Xxh3DefaultBuilder.hash_one((hash, part)))
}

pub(super) fn constant(keys: &[Number]) -> Guess {
    Guess::Constant(hash(keys.iter().flat_map(|key| [*key.numer(), *key.denom()])))
}

/// The statements to tick, a bit each.
fn as_set(ticks: &Ticks) -> u64 {
    ticks.right().into_iter().map(|place| 1 << place).sum()
}

impl Case {
    pub(super) fn new(given: &Values, form: &[Part], is_settled: bool) -> Case {
        let mut numbers: Vec<(i64, i64)> = Vec::with_capacity(32);
        for grid in given.grids() {
            numbers.extend(grid.entries.iter().map(|q| (q.numerator(), q.denominator())));
        }
        let right = |field: Field<'_>| match field {
            Field::Menu(menu) => vec![constant(&[(menu.correct as i64).into()])],
            Field::Ticks(ticks) => vec![Guess::Constant(as_set(ticks))],
            Field::List(..) => vec![constant(&field.keys())],
            Field::Number { key, .. } => {
                let mut right = vec![constant(&[key])];
                for (i, &(top, bottom)) in numbers.iter().enumerate() {
                    if bottom == *key.denom() && top.abs() == key.numer().abs() {
                        right.extend((top == *key.numer()).then_some(Guess::Copy(i, false)));
                        right.extend((top == -key.numer()).then_some(Guess::Copy(i, true)));
                    }
                }
                right
            }
        };
        Case { right: form.iter().flat_map(Part::fields).map(right).collect(), is_settled }
    }
}

/// What each guess earns in all, from the guesses that are right and what they are worth.
pub(super) fn tally<'a>(
    earnings: impl Iterator<Item = (&'a [Guess], f64)>,
) -> BTreeMap<Guess, f64> {
    let mut tally = BTreeMap::new();
    for (right, worth) in earnings {
        right.iter().for_each(|&guess| *tally.entry(guess).or_default() += worth);
    }
    tally
}

fn best(tally: BTreeMap<Guess, f64>) -> Option<Guess> {
    tally.into_iter().max_by(|a, b| a.1.total_cmp(&b.1)).map(|(guess, _)| guess)
}

/// The mean over `count` cases of what `earned` gives for each half, having learned from the other.
/// Learning and scoring on the same cases would count luck as skill.
fn across_halves(count: usize, earned: impl Fn(Range<usize>, Range<usize>) -> f64) -> f64 {
    let (first, second) = (0..count / 2, count / 2..count);
    (earned(first.clone(), second.clone()) + earned(second, first)) / count as f64
}

/// The share of the marks that the best guesses earn, given each case's weights.
pub(super) fn share(cases: &[Case], weights: &[Vec<u32>]) -> f64 {
    let totals: Vec<f64> = weights.iter().map(|own| own.iter().sum::<u32>().into()).collect();
    let of_field = |field: usize| {
        let earning =
            |i: usize| (&cases[i].right[field][..], f64::from(weights[i][field]) / totals[i]);
        across_halves(cases.len(), |learned, scored| {
            let guess = best(tally(learned.map(earning)));
            let hits = scored
                .map(earning)
                .filter(|(right, _)| guess.is_some_and(|guess| right.contains(&guess)));
            hits.map(|(_, worth)| worth).sum()
        })
    };
    (0..cases[0].right.len()).map(of_field).sum()
}

/// The share of a field of `count` statements that the best fixed set of ticks earns.
pub(super) fn share_by_ticks(cases: &[Case], field: usize, count: usize) -> f64 {
    let earned = |ticked: u64, cases: &[Case]| -> f64 {
        let own = |case: &Case| {
            let Guess::Constant(right) = case.right[field][0] else { return 0.0 };
            let [hits, misses, rights] =
                [ticked & right, ticked & !right, right].map(|set| f64::from(set.count_ones()));
            let cost = rights / rights.min(count as f64 - rights);
            (hits - cost * misses).max(0.0) / rights
        };
        cases.iter().map(own).sum()
    };
    across_halves(cases.len(), |learned, scored| {
        let sets = (0..1 << count).map(|ticked| (earned(ticked, &cases[learned.clone()]), ticked));
        let best = sets.max_by(|a, b| a.0.total_cmp(&b.0));
        best.map_or(0.0, |(_, ticked)| earned(ticked, &cases[scored]))
    })
}

/// How often all of `fields` can be guessed at once: as a whole, or each by its own best guess.
pub(super) fn chance(cases: &[Case], fields: Range<usize>) -> f64 {
    let whole = |case: &Case| {
        let part =
            |right: &Vec<Guess>| if let Guess::Constant(hash) = right[0] { hash as i64 } else { 0 };
        [Guess::Constant(hash(case.right[fields.clone()].iter().map(part)))]
    };
    let wholes: Vec<[Guess; 1]> = cases.iter().map(whole).collect();
    let as_whole = across_halves(cases.len(), |learned, scored| {
        let guess = best(tally(wholes[learned].iter().map(|whole| (&whole[..], 1.0))));
        wholes[scored].iter().filter(|[whole]| Some(*whole) == guess).count() as f64
    });
    let by_field = across_halves(cases.len(), |learned, scored| {
        let guess = |field: usize| {
            best(tally(cases[learned.clone()].iter().map(|case| (&case.right[field][..], 1.0))))
        };
        let guesses: Vec<Guess> = fields.clone().filter_map(guess).collect();
        let is_hit = |case: &&Case| {
            case.right[fields.clone()]
                .iter()
                .zip(&guesses)
                .all(|(right, guess)| right.contains(guess))
        };
        cases[scored].iter().filter(is_hit).count() as f64
    });
    as_whole.max(by_field)
}
