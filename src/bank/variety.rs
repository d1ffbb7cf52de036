//! No orthogonal factor, up to signs and order, in more than a third of a pool.
//!
//! Small orthogonal matrices are few, and a student who knows the usual one needs no method.

use std::collections::HashMap;
use std::hash::BuildHasher;

use xxhash_rust::xxh3::Xxh3DefaultBuilder;

use crate::exact::Matrix;
use crate::problem::slot::Slot;
use crate::problem::{Kind, Radical, Values};

/// The limit is lifted once this many problems in a row have failed it. Otherwise a pool with pins
/// or tight bounds would run dry for want of other factors.
const PATIENCE: usize = 200;

/// One orthogonal factor of an answer: which it is, and a hash of it without signs or order.
pub(super) type Pattern = (&'static str, u64);

pub(super) fn patterns(kind: &Kind, answer: &Values) -> Vec<Pattern> {
    let sizes = |column: Matrix| {
        let mut sizes = column.map(|entry| entry.abs()).entries;
        sizes.sort();
        sizes
    };
    let orthogonal =
        kind.answer.iter().filter(|slot| matches!(slot.radical, Some(Radical::UnitColumns)));
    let pattern = |slot: &Slot| {
        let mut columns: Vec<_> = answer[*slot].column_vectors().map(sizes).collect();
        columns.sort();
        (slot.name, Xxh3DefaultBuilder.hash_one(columns))
    };
    orthogonal.map(pattern).collect()
}

/// How often each pattern has come up in a pool.
#[derive(Default)]
pub(super) struct Variety {
    counts: HashMap<Pattern, usize>,
    problems: usize,
    turned_down: usize,
}

impl Variety {
    pub(super) fn allows(&mut self, patterns: &[Pattern]) -> bool {
        let has_room = |pattern| {
            self.counts.get(pattern).is_none_or(|count| 3 * (count + 1) <= self.problems + 1)
        };
        let allowed = self.turned_down == PATIENCE || patterns.iter().all(has_room);
        self.turned_down += usize::from(!allowed);
        allowed
    }

    pub(super) fn add(&mut self, patterns: &[Pattern]) {
        patterns.iter().for_each(|&pattern| *self.counts.entry(pattern).or_default() += 1);
        self.problems += 1;
        if self.turned_down < PATIENCE {
            self.turned_down = 0;
        }
    }
}
