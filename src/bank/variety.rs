//! No orthogonal factor, up to signs and order, in more than a third of a pool.
//!
//! Small orthogonal matrices are few, and a student who knows the usual one needs no method.

use std::collections::{BTreeSet, HashMap};
use std::hash::BuildHasher;

use xxhash_rust::xxh3::Xxh3DefaultBuilder;

use crate::exact::Matrix;
use crate::problem::slot::Slot;
use crate::problem::{Kind, Radical, Values};

/// A factor is held to its share only if this many percent of the problems have neither of the two
/// commonest. Otherwise, as with pins or tight bounds, the pool would run dry for want of others.
const OTHERS: usize = 15;

/// One orthogonal factor of an answer: which it is, and a hash of it without signs or order.
pub(super) type Pattern = (&'static str, u64);

pub(super) fn patterns(kind: &Kind, answer: &Values) -> Vec<Pattern> {
    let sizes = |column: Matrix| {
        let mut sizes = column.map(|entry| entry.abs()).entries;
        sizes.sort();
        sizes
    };
    let orthogonal =
        kind.answer.iter().filter(|slot| matches!(slot.radical, Some(Radical::UnitColumns(_))));
    let pattern = |slot: &Slot| {
        let mut columns: Vec<_> = answer[*slot].column_vectors().map(sizes).collect();
        columns.sort();
        (slot.name, Xxh3DefaultBuilder.hash_one(columns))
    };
    orthogonal.map(pattern).collect()
}

/// How often each pattern has come up in a pool.
#[derive(Clone, Default)]
pub(super) struct Variety {
    /// The factors that are held to their share.
    factors: Vec<&'static str>,
    counts: HashMap<Pattern, usize>,
    problems: usize,
}

impl Variety {
    /// For a pool that is drawn like this sample.
    pub(super) fn fitted<'a>(sample: impl Iterator<Item = &'a [Pattern]>) -> Variety {
        let mut seen = Variety::default();
        sample.for_each(|patterns| seen.add(patterns));
        let is_varied = |&factor: &&str| {
            let mut counts: Vec<usize> = seen
                .counts
                .iter()
                .filter(|((name, _), _)| *name == factor)
                .map(|(_, &count)| count)
                .collect();
            counts.sort_unstable();
            100 * counts.iter().rev().skip(2).sum::<usize>() >= OTHERS * seen.problems
        };
        let names: BTreeSet<&str> = seen.counts.keys().map(|&(name, _)| name).collect();
        Variety { factors: names.into_iter().filter(is_varied).collect(), ..Variety::default() }
    }

    pub(super) fn allows(&self, patterns: &[Pattern]) -> bool {
        let has_room = |pattern: &Pattern| {
            self.counts.get(pattern).is_none_or(|count| 3 * (count + 1) <= self.problems + 1)
        };
        patterns.iter().filter(|(name, _)| self.factors.contains(name)).all(has_room)
    }

    pub(super) fn add(&mut self, patterns: &[Pattern]) {
        patterns.iter().for_each(|&pattern| *self.counts.entry(pattern).or_default() += 1);
        self.problems += 1;
    }
}
