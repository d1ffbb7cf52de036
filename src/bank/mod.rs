//! Pools of problems that are nice, equally hard, and different from one another.

mod advice;
mod authored;
mod band;
mod canonical;
mod capacity;
mod filter;
mod pool;
mod sampler;
mod seen;
mod shortage;
mod store;
mod stream;
mod variety;

pub(crate) use authored::{candidate, survey};
pub(crate) use capacity::{Certainty, capacity};
pub(crate) use filter::is_trivial;
pub(crate) use pool::{Candidate, Drawn, typical};
pub(crate) use seen::{History, Seen, keys_at};
pub(crate) use store::Packed;

use crate::progress::Progress;
use crate::{Error, Spec};

/// The problems drawn for a [`Spec`].
pub struct Bank {
    pub(crate) spec: Spec,
    /// One for each pool of the spec.
    pub(crate) pools: Vec<Drawn>,
    /// How many earlier problems it was kept apart from.
    pub(crate) avoided: usize,
}

impl Bank {
    pub(crate) fn draw_avoiding(
        spec: Spec,
        history: History,
        allow_short: bool,
        progress: &dyn Progress,
    ) -> Result<Bank, Error> {
        progress.start("drawing", spec.pools.iter().map(|pool| pool.wanted()).sum());
        let (avoided, source) = (history.len(), spec.source());
        let mut seen = Seen::new(history);
        let mut pools: Vec<Drawn> = Vec::new();
        for pool in &spec.pools {
            let in_bank = |key: u128| {
                let mut alike = spec
                    .pools
                    .iter()
                    .zip(&pools)
                    .filter(|(earlier, _)| earlier.kind.identity() == pool.kind.identity());
                alike.any(|(_, Drawn { problems, .. })| {
                    (0..problems.len()).any(|i| {
                        keys_at(pool.kind, pool.distinct, problems, i).contains(&Some(key))
                    })
                })
            };
            let drawn = match &pool.question {
                Some(own) => {
                    let taken = seen.keys(pool.kind, pool.distinct);
                    authored::fill(pool, own, (&source, allow_short), taken, progress)?
                }
                None => pool::fill(pool, (&source, allow_short), &mut seen, &in_bank, progress)?,
            };
            seen.record(pool.kind, pool.distinct, &drawn.problems);
            pools.push(drawn);
        }
        Ok(Bank { spec, pools, avoided })
    }
}
