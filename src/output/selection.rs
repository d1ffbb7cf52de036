//! Which problems go into the formats.

use rayon::prelude::*;

use crate::Bank;
use crate::bank::{History, Seen, key_at};

/// Which problems of each pool go into the formats. `bank.jsonl` always has them all.
pub(crate) struct Selection(Option<Vec<Vec<bool>>>);

impl Selection {
    pub(crate) const ALL: Selection = Selection(None);

    /// The problems of `bank` that duplicate none in `earlier`.
    pub(crate) fn new_since(bank: &Bank, earlier: History) -> Selection {
        let mut seen = Seen::new(earlier);
        let pools = bank.spec.pools.iter().zip(&bank.pools).map(|(pool, drawn)| {
            let keys = &*seen.keys(pool.kind, pool.distinct);
            let is_new = |index| {
                key_at(pool.kind, pool.distinct, &drawn.problems, index)
                    .is_none_or(|key| !keys.contains(&key))
            };
            (0..drawn.problems.len()).into_par_iter().map(is_new).collect()
        });
        Selection(Some(pools.collect()))
    }

    pub(super) fn has(&self, pool: usize, index: usize) -> bool {
        self.0.as_ref().is_none_or(|pools| pools[pool][index])
    }

    pub(crate) fn counts(&self) -> Option<Vec<usize>> {
        self.0
            .as_ref()
            .map(|pools| pools.iter().map(|pool| pool.iter().filter(|&&new| new).count()).collect())
    }
}
