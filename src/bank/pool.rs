//! Filling one pool.

use std::collections::HashSet;
use std::hash::BuildHasher;

use sha2::{Digest, Sha256};
use xxhash_rust::xxh3::Xxh3DefaultBuilder;

use super::band::Band;
use super::filter::assess;
use super::sampler::{Sampler, Tally};
use super::store::{Packed, Store};
use super::stream::Stream;
use super::variety::{self, Pattern, Variety};
use super::{canonical, shortage};
use crate::Error;
use crate::exact::checked;
use crate::problem::{Draw, Reject, Solved, Tuning, Values, Work};
use crate::progress::Progress;
use crate::spec::Pool;

/// A verified problem that may yet turn out to be a duplicate.
pub(crate) struct Candidate {
    packed: Packed,
    pub(super) key: u128,
    pub(super) answer_hash: u64,
    box_width: usize,
    patterns: Vec<Pattern>,
}

impl Candidate {
    pub(crate) fn new(pool: &Pool, given: &Values, answer: &Values) -> Result<Candidate, Reject> {
        pool.kind.prove(given, answer, &mut Work::new(pool.recipe.approach))?;
        let (key, box_width) = checked(|| {
            (canonical::key(pool.kind.symmetry, pool.distinct, given), pool.box_width(answer))
        })?;
        let answer_hash = if pool.distinct_answers {
            Xxh3DefaultBuilder.hash_one(pool.as_typed(answer))
        } else {
            0
        };
        let patterns = variety::patterns(pool.kind, answer);
        Ok(Candidate { packed: Packed::new(given), key, answer_hash, box_width, patterns })
    }
}

/// The problems of one pool.
#[derive(Default)]
pub(crate) struct Drawn {
    pub(crate) problems: Store,
    pub(crate) box_width: usize,
    /// The band of effort, if one applied.
    pub(crate) band: Option<Band>,
    pub(crate) duplicates: usize,
    /// See [`typical`].
    pub(crate) typical: Vec<Solved>,
}

impl Drawn {
    pub(crate) fn push(&mut self, candidate: &Candidate) {
        self.problems.push(&candidate.packed);
        self.box_width = self.box_width.max(candidate.box_width);
    }
}

/// A pool being filled.
pub(super) struct Filling<'a> {
    pool: &'a Pool,
    keys: &'a mut HashSet<u128>,
    answers: HashSet<u64>,
    repeats: usize,
    pub(super) drawn: Drawn,
    /// Why tries failed in the class that ran out.
    pub(super) tally: Tally,
    /// Whether it ran out with no problem missed.
    pub(super) complete: bool,
}

impl<'a> Filling<'a> {
    pub(super) fn new(pool: &'a Pool, keys: &'a mut HashSet<u128>) -> Self {
        Filling {
            pool,
            keys,
            answers: HashSet::new(),
            repeats: 0,
            drawn: Drawn::default(),
            tally: Tally::default(),
            complete: false,
        }
    }

    fn is_new(&mut self, candidate: &Candidate) -> bool {
        let repeats_answer =
            self.pool.distinct_answers && self.answers.contains(&candidate.answer_hash);
        let new = !repeats_answer && self.keys.insert(candidate.key);
        if new && self.pool.distinct_answers {
            self.answers.insert(candidate.answer_hash);
        }
        // The vain search for one more problem, when a pool runs out, is not worth reporting.
        self.repeats += usize::from(!new);
        if new {
            self.drawn.duplicates = self.repeats;
        }
        new
    }

    /// Takes the instructor's own problems. They meet only the conditions that the spec states.
    pub(super) fn take_own(&mut self, skip_duplicates: bool) -> Result<(), Error> {
        let pool = self.pool;
        let recipe = pool.recipe.unfiltered();
        for (given, place) in &pool.own {
            let assessed = checked(|| assess(pool.kind, &recipe, given, &Values::default()))
                .unwrap_or(Err(Reject::Overflow));
            let candidate = assessed
                .and_then(|(answer, _)| Candidate::new(pool, given, &answer))
                .map_err(|reject| {
                Error::usage(format!(
                    "this cannot be a problem of pool \"{}\": {}",
                    pool.name,
                    reject.reason()
                ))
                .at(place)
                .help(shortage::help_with_own(pool, given))
            })?;
            if self.is_new(&candidate) {
                self.drawn.push(&candidate);
            } else if !skip_duplicates {
                return Err(Error::unmet(
                    "this repeats an earlier problem of the bank, or one that --avoid names",
                )
                .at(place)
                .help("remove it, or set distinct = \"exact\", or pass --allow-short"));
            }
        }
        Ok(())
    }

    /// Draws until the pool has `count` problems or a class runs out.
    ///
    /// Each round takes one problem of every class, in a shuffled order, so any prefix is balanced.
    pub(super) fn draw(
        &mut self,
        sampler: &Sampler<'_>,
        seed: &str,
        count: usize,
        progress: &dyn Progress,
    ) -> Result<(), Error> {
        self.drawn.band = Some(sampler.band.clone()).filter(|band| *band.end() < u32::MAX);
        let key: [u8; 32] = Sha256::digest(format!("{seed}\n{}", self.pool.name)).into();
        let mut streams: Vec<Stream<'_>> =
            sampler.classes.iter().map(|&class| Stream::new(sampler, key, class)).collect();
        let mut shuffle = Draw::random(key, u64::MAX, Tuning::PLAIN);
        let (mut round, mut variety) = (Vec::new(), Variety::default());
        while self.drawn.problems.len() < count {
            if round.is_empty() {
                round = shuffle.order(streams.len());
            }
            let wanted = (count - self.drawn.problems.len()).div_ceil(streams.len());
            let stream = &mut streams[round.pop().unwrap_or(0)];
            let takes = |candidate: &Candidate| {
                variety.allows(&candidate.patterns) && self.is_new(candidate)
            };
            let Some(candidate) = stream.next(wanted, progress, takes)? else {
                (self.tally, self.complete) = (std::mem::take(&mut stream.tally), stream.complete);
                break;
            };
            variety.add(&candidate.patterns);
            self.drawn.push(&candidate);
            if self.drawn.problems.len().is_multiple_of(256) {
                progress.advance(256)?;
            }
        }
        progress.advance(self.drawn.problems.len() % 256)
    }
}

/// Problems like those that `pool` draws, which depend on neither its seed nor its count.
pub(crate) fn typical(pool: &Pool) -> Vec<Solved> {
    let sampler = (pool.wanted() > pool.own.len()).then(|| Sampler::fit(pool).ok());
    sampler.flatten().map_or_else(Vec::new, |sampler| sampler.typical)
}

/// Fills `pool` with problems whose keys are not yet in `keys`.
pub(super) fn fill(
    pool: &Pool,
    seed: &str,
    keys: &mut HashSet<u128>,
    allow_short: bool,
    progress: &dyn Progress,
) -> Result<Drawn, Error> {
    let mut filling = Filling::new(pool, keys);
    filling.take_own(allow_short)?;
    if pool.wanted() > pool.own.len() {
        let sampler = Sampler::fit(pool)?;
        filling.draw(&sampler, seed, pool.wanted(), progress)?;
        filling.drawn.typical = sampler.typical;
    }
    let found = filling.drawn.problems.len();
    if found == 0 || found < pool.least() && !allow_short {
        return Err(shortage::ran_out(pool, found, &filling.tally));
    }
    Ok(filling.drawn)
}
