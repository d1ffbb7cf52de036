//! Pools of problems that are nice, equally hard, and different from one another.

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

pub(crate) use capacity::{Certainty, capacity};
pub(crate) use filter::is_trivial;
pub(crate) use pool::{Candidate, Drawn, typical};
pub(crate) use seen::{History, Seen, key_at};
pub(crate) use store::Packed;

use crate::progress::{Progress, Unwatched};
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
    /// Draws every pool of `spec`. The same spec always gives the same bank.
    ///
    /// # Errors
    ///
    /// A pool cannot be filled. The error names the setting to loosen.
    pub fn draw(spec: Spec) -> Result<Bank, Error> {
        Bank::draw_avoiding(spec, History::default(), false, &Unwatched)
    }

    pub(crate) fn draw_avoiding(
        spec: Spec,
        history: History,
        allow_short: bool,
        progress: &dyn Progress,
    ) -> Result<Bank, Error> {
        progress.start("drawing", spec.pools.iter().map(|pool| pool.wanted()).sum());
        let avoided = history.len();
        let mut seen = Seen::new(history);
        let mut pools = Vec::new();
        for pool in &spec.pools {
            let drawn = pool::fill(
                pool,
                &spec.seed,
                seen.keys(pool.kind, pool.distinct),
                allow_short,
                progress,
            )?;
            seen.record(pool.kind, pool.distinct, &drawn.problems);
            pools.push(drawn);
        }
        Ok(Bank { spec, pools, avoided })
    }
}
