//! A pool's construction, fitted to its settings.
//!
//! Fitting uses a fixed random stream, so its outcome depends on neither seed, name nor count.

use std::collections::{BTreeMap, HashSet};

use rayon::prelude::*;

use super::band::{self, Band};
use super::filter::assess;
use super::store::Packed;
use super::{Candidate, shortage};
use crate::Error;
use crate::exact::checked;
use crate::problem::{
    Cost, Difficulty, Draw, Kind, Recipe, Reject, Solved, Tuning, Values, Work, require,
};
use crate::spec::Pool;

/// How many problems one random stream constructs. Threads share work in such chunks.
pub(super) const CHUNK: usize = 64;

const SPREADS: [i64; 11] = [1, 2, 3, 4, 6, 9, 12, 18, 30, 50, 99];
/// How many efforts of each class a band is chosen from.
const BAND_SAMPLE: usize = 300;
/// The most problems that are kept to learn the marks from.
const TYPICAL: usize = 300;
/// The fewest of each class.
const FEWEST_TYPICAL: usize = 40;
/// Options that can make every answer too large for the default bounds, which then give way.
const GROWING: [&str; 4] = ["power", "det", "eigenvalue-range", "solution-range"];
/// A pinned pool with fewer problems than this keeps them all, whatever their effort.
const FEW: usize = 100;

/// How often each reason turned a problem down.
#[derive(Default)]
pub(super) struct Tally(pub(super) BTreeMap<Reject, usize>);

impl Tally {
    pub(super) fn add(&mut self, reject: Reject) {
        *self.0.entry(reject).or_default() += 1;
    }
}

pub(super) struct Sampler<'a> {
    pub(super) pool: &'a Pool,
    recipe: Recipe,
    pub(super) classes: Vec<(usize, Tuning)>,
    pub(super) band: Band,
    operations: Band,
    /// Problems of the fixed stream that it would take, with the classes in turn.
    pub(super) typical: Vec<Solved>,
}

fn attempt(
    kind: &Kind,
    recipe: &Recipe,
    class: usize,
    draw: &mut Draw,
) -> Result<(Values, Values, Cost), Reject> {
    checked(|| {
        let built = (kind.construct)(recipe, class, draw)?;
        let (answer, cost) = assess(kind, recipe, &built.given, &built.chosen)?;
        Ok((built.given, answer, cost))
    })?
}

/// What fitting notes of a problem.
struct Sighting {
    cost: Cost,
    problem: Solved,
}

/// The problems in `chunks` of the fixed stream that pass the filters.
fn survey(
    kind: &Kind,
    recipe: &Recipe,
    (class, tuning): (usize, Tuning),
    chunks: std::ops::Range<u64>,
    tally: &mut Tally,
) -> Vec<Sighting> {
    let chunk = |stream| {
        let mut draw = Draw::random([0; 32], stream, tuning);
        (0..CHUNK).map(move |_| {
            attempt(kind, recipe, class, &mut draw)
                .map(|(given, answer, cost)| Sighting { cost, problem: (given, answer) })
        })
    };
    let outcomes: Vec<_> = chunks.into_par_iter().flat_map_iter(chunk).collect();
    outcomes
        .into_iter()
        .filter_map(|outcome| outcome.map_err(|reject| tally.add(reject)).ok())
        .collect()
}

/// The boldest choices that still succeed a third as often as the safest. Bolder ones reach more
/// problems, and safer ones waste fewer tries.
fn tune(kind: &Kind, recipe: &Recipe, class: usize, tally: &mut Tally) -> Option<Tuning> {
    let widest = if recipe.filtered {
        recipe.bounds.entry / (recipe.full_rank() as i64 - 1).max(1)
    } else {
        3
    };
    let sparsities: &[usize] = if recipe.zeros.is_some() { &[8, 4, 1] } else { &[1] };
    let spreads = SPREADS.into_iter().filter(|&spread| spread <= widest.max(2));
    let ladder: Vec<Tuning> = spreads
        .flat_map(|spread| sparsities.iter().map(move |&sparsity| Tuning { spread, sparsity }))
        .collect();
    let mut passed = vec![0; ladder.len()];
    for chunks in [0..2, 2..16, 16..(1024 / ladder.len() as u64).max(32)] {
        for (count, &tuning) in passed.iter_mut().zip(&ladder) {
            *count += survey(kind, recipe, (class, tuning), chunks.clone(), tally).len();
        }
        if passed.iter().any(|&count| count >= 24) {
            break;
        }
    }
    let best = passed.iter().copied().max().filter(|&best| best > 0)?;
    ladder.into_iter().zip(passed).rfind(|&(_, count)| 3 * count >= best).map(|(tuning, _)| tuning)
}

impl<'a> Sampler<'a> {
    pub(super) fn fit(pool: &'a Pool) -> Result<Sampler<'a>, Error> {
        let (kind, pinned) = (pool.kind, pool.recipe.pins.any());
        let tuned = |recipe: Recipe| {
            let mut tally = Tally::default();
            let mut classes = Vec::new();
            for class in (kind.classes)(&recipe) {
                let mut reasons = Tally::default();
                match tune(kind, &recipe, class, &mut reasons) {
                    Some(tuning) => classes.push((class, tuning)),
                    // Pins may leave only some of the classes.
                    None if pinned => tally = reasons,
                    None => return Err(reasons),
                }
            }
            if classes.is_empty() { Err(tally) } else { Ok((recipe, classes)) }
        };
        let (recipe, classes) = tuned(pool.recipe.clone())
            .or_else(|tally| match pinned {
                true => tuned(pool.recipe.unfiltered()),
                false if GROWING.iter().any(|key| pool.sets(key)) => tuned(pool.recipe.with_room()),
                false => Err(tally),
            })
            .map_err(|tally| shortage::impossible(pool, &tally))?;

        let (mut samples, mut sightings) = (Vec::new(), Vec::new());
        for &class in &classes {
            let (mut sample, mut chunks) = (Vec::new(), 0..8);
            while sample.len() < BAND_SAMPLE && chunks.start < 1024 {
                sample.extend(survey(kind, &recipe, class, chunks.clone(), &mut Tally::default()));
                chunks = chunks.end..chunks.end + (chunks.end / 2).max(8);
            }
            let mut costs: Vec<Cost> = sample.iter().map(|sighting| sighting.cost).collect();
            costs.sort_unstable();
            samples.push(costs);
            sightings.push(sample);
        }
        let different: HashSet<u64> = sightings
            .iter()
            .flatten()
            .map(|sighting| Packed::new(&sighting.problem.0).hash())
            .collect();
        let usual =
            if pinned && different.len() < FEW { Difficulty::Any } else { Difficulty::Medium };
        let difficulty = pool.difficulty.unwrap_or(usual);
        let operations =
            match pool.edition.operation_spread.filter(|_| difficulty != Difficulty::Any) {
                Some(spread) => band::even_operations(&samples, spread)
                    .ok_or_else(|| shortage::no_band(pool))?,
                None => band::UNBOUNDED,
            };
        let band = band::choose(difficulty, &band::efforts_within(&samples, &operations))
            .ok_or_else(|| shortage::no_band(pool))?;
        let mut sampler = Sampler { pool, recipe, classes, band, operations, typical: Vec::new() };
        let in_band = |(sample, &class): (Vec<Sighting>, &(usize, Tuning))| {
            let is_kept = |sighting: &Sighting| sampler.is_in_band(sighting.cost);
            let mut kept: Vec<Sighting> = sample.into_iter().filter(is_kept).collect();
            // A class that is seldom in the band would leave too few to learn the marks from.
            let mut starts = (1024..1280).step_by(16);
            while kept.len() < FEWEST_TYPICAL
                && let Some(start) = starts.next()
            {
                let more =
                    survey(kind, &sampler.recipe, class, start..start + 16, &mut Tally::default());
                kept.extend(more.into_iter().filter(is_kept));
            }
            kept.into_iter()
        };
        let mut kept: Vec<_> = sightings.into_iter().zip(&sampler.classes).map(in_band).collect();
        let round =
            || kept.iter_mut().map(|class| Some(class.next()?.problem)).collect::<Option<Vec<_>>>();
        let typical = std::iter::from_fn(round).flatten().take(TYPICAL).collect();
        drop(kept);
        sampler.typical = typical;
        Ok(sampler)
    }

    fn is_in_band(&self, cost: Cost) -> bool {
        self.band.contains(&cost.effort) && self.operations.contains(&cost.row_operations)
    }

    pub(super) fn candidate(&self, class: usize, draw: &mut Draw) -> Result<Candidate, Reject> {
        let (given, answer, cost) = attempt(self.pool.kind, &self.recipe, class, draw)?;
        require(self.is_in_band(cost), Reject::Effort)?;
        Candidate::new(self.pool, &given, &answer)
    }

    /// The given values of a problem of any class, and the fuel that finding it is charged.
    pub(super) fn given(&self, draw: &mut Draw) -> (Option<Values>, usize) {
        const TRIES: usize = 5_000;
        let (kind, Recipe { rows, columns, .. }) = (self.pool.kind, &self.recipe);
        let (class, tuning) = self.classes[draw.pick(self.classes.len())];
        draw.tuning = tuning;
        let mut tries = 0;
        let found = (0..TRIES).find_map(|_| {
            tries += 1;
            let (given, answer, cost) = attempt(kind, &self.recipe, class, draw).ok()?;
            let is_proved =
                || kind.prove(&given, &answer, &mut Work::new(self.recipe.approach)).is_ok();
            (self.is_in_band(cost) && is_proved()).then_some(given)
        });
        (found, tries * 4 * rows * columns * rows.max(columns))
    }

    /// Every problem of a class, if there are few enough ways to construct one.
    pub(super) fn every_candidate(
        &self,
        (class, tuning): (usize, Tuning),
    ) -> Option<Vec<Candidate>> {
        const MOST_WAYS: u64 = 500_000;
        Draw::exhaust(tuning, MOST_WAYS, |draw| self.candidate(class, draw).ok())
    }
}
