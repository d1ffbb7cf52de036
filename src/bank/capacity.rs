//! How many different problems a pool can give.

use std::collections::{HashMap, HashSet};

use rayon::prelude::*;

use super::pool::Filling;
use super::sampler::{CHUNK, Sampler};
use crate::Error;
use crate::problem::{Draw, Tuning};
use crate::progress::Unwatched;
use crate::spec::Pool;

/// Below this estimate, the pool is drawn dry to count it.
const COUNTED: usize = 5_000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Certainty {
    /// Every way to construct a problem was tried.
    Exact,
    Estimate,
    /// The sample had too few repeats to say how much lies beyond it.
    AtLeast,
}

/// The capacity of `pool` on its own, less the problems whose keys are `taken`.
pub(crate) fn capacity(
    pool: &Pool,
    source: &str,
    taken: &HashSet<u128>,
) -> Result<(usize, Certainty), Error> {
    if let Some(own) = &pool.question {
        return super::authored::capacity(pool, own, taken);
    }
    let mut keys = taken.clone();
    let mut filling = Filling::new(pool, &mut keys);
    filling.take_own(true, &|_| false)?;
    let own = filling.drawn.problems.len();
    if !pool.own.is_empty() && pool.wanted() == pool.own.len() {
        return Ok((own, Certainty::Exact));
    }
    let sampler = match Sampler::fit(pool) {
        // Bounds that nothing meets are a capacity too, where contradictory pins are an error.
        Err(error) if error.exit_status() == 1 => return Ok((own, Certainty::Estimate)),
        fitted => fitted?,
    };
    let estimates = sampler.classes.iter().map(|&class| estimate(&sampler, class, taken));
    // Classes stay balanced, so the smallest decides.
    let (smallest, certainty) =
        estimates.min_by_key(|&(size, _)| size).unwrap_or((0, Certainty::Estimate));
    let total = own + smallest * sampler.classes.len();
    if total >= COUNTED {
        let rounding = 10_usize.pow(total.ilog10() - 1);
        return Ok((total / rounding * rounding, certainty));
    }
    filling.draw(&sampler, source, 4 * COUNTED, &Unwatched)?;
    Ok((
        filling.drawn.problems.len(),
        if filling.complete { Certainty::Exact } else { Certainty::Estimate },
    ))
}

fn estimate(
    sampler: &Sampler<'_>,
    (class, tuning): (usize, Tuning),
    taken: &HashSet<u128>,
) -> (usize, Certainty) {
    let mut sightings: HashMap<u128, usize> = HashMap::new();
    let (mut sampled, mut chunks) = (0, 0..128);
    while sampled < 12_000 && chunks.start < 2_048 {
        let chunk = |stream: u64| {
            let mut draw = Draw::random([1; 32], stream, tuning);
            (0..CHUNK).filter_map(move |_| sampler.candidate(class, &mut draw).ok())
        };
        let candidates: Vec<_> = chunks.clone().into_par_iter().flat_map_iter(chunk).collect();
        sampled += candidates.len();
        for candidate in candidates.iter().filter(|candidate| !taken.contains(&candidate.key)) {
            let identity = if sampler.pool.distinct_answers {
                candidate.answer_hash.into()
            } else {
                candidate.key
            };
            *sightings.entry(identity).or_default() += 1;
        }
        chunks = chunks.end..chunks.end + 128;
    }
    unseen_too(&sightings)
}

/// Chao's estimate from how many problems of a sample came up once and twice. It errs low when
/// some problems are likelier than others, as they are here.
pub(super) fn unseen_too(sightings: &HashMap<u128, usize>) -> (usize, Certainty) {
    let [once, twice] =
        [1, 2].map(|times| sightings.values().filter(|&&count| count == times).count());
    let size = sightings.len() + once * once.saturating_sub(1) / (2 * twice.max(10));
    (size, if twice < 10 && once > 100 { Certainty::AtLeast } else { Certainty::Estimate })
}
