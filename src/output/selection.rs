//! Which problems go into the formats.

use rayon::prelude::*;

use super::imported::Imported;
use super::manifest::Manifest;
use crate::bank::{History, Seen, keys_at};
use crate::{Bank, Error};

/// Which problems of each pool go into the formats. `bank.jsonl` always has them all.
pub(crate) struct Selection {
    new: Option<Vec<Vec<bool>>>,
    /// The term as the LMS has it, if that is known.
    pub(super) imported: Option<Box<Imported>>,
}

impl Selection {
    pub(crate) const ALL: Selection = Selection { new: None, imported: None };

    /// The problems of `bank` that duplicate none in `earlier`. With the manifest that this term was
    /// imported from, its new quizzes are added too.
    pub(crate) fn new_since(
        bank: &Bank,
        earlier: History,
        imported: Option<&Manifest>,
    ) -> Result<Selection, Error> {
        let mut seen = Seen::new(earlier);
        let pools = bank.spec.pools.iter().zip(&bank.pools).map(|(pool, drawn)| {
            let keys = &*seen.keys(pool.kind, pool.distinct);
            let is_new = |index| {
                let own = keys_at(pool.kind, pool.distinct, &drawn.problems, index);
                !own.iter().flatten().any(|key| keys.contains(key))
            };
            (0..drawn.problems.len()).into_par_iter().map(is_new).collect()
        });
        let imported = imported.map(Imported::new).transpose()?.map(Box::new);
        Ok(Selection { new: Some(pools.collect()), imported })
    }

    pub(super) fn has(&self, pool: usize, index: usize) -> bool {
        self.new.as_ref().is_none_or(|pools| pools[pool][index])
    }

    pub(crate) fn counts(&self) -> Option<Vec<usize>> {
        self.new
            .as_ref()
            .map(|pools| pools.iter().map(|pool| pool.iter().filter(|&&new| new).count()).collect())
    }
}
