//! Notes on how pools were translated, which are known only once their questions have been seen.

use std::collections::{BTreeMap, BTreeSet};

use itertools::Itertools;

use crate::Bank;

/// For each remark, the pools that it is true of.
#[derive(Default)]
pub(crate) struct Remarks(BTreeMap<String, BTreeSet<usize>>);

impl Remarks {
    /// The names of the pools will stand in place of `{}`.
    pub(crate) fn add(&mut self, remark: &str, pool: usize) {
        self.0.entry(remark.into()).or_default().insert(pool);
    }

    pub(crate) fn notes(&self, bank: &Bank) -> Vec<String> {
        const MOST_NAMED: usize = 5;
        let note = |(remark, pools): (&String, &BTreeSet<usize>)| {
            let names: Vec<_> =
                pools.iter().map(|&pool| &bank.pools[pool].origin).dedup().collect();
            let mut named =
                names.iter().take(MOST_NAMED).map(|name| format!("\"{name}\"")).join(", ");
            if names.len() > MOST_NAMED {
                named += &format!(" and {} more", names.len() - MOST_NAMED);
            }
            remark.replacen("{}", &named, 1)
        };
        self.0.iter().map(note).collect()
    }
}
