//! Filling one pool.

use std::collections::HashSet;
use std::hash::BuildHasher;

use sha2::{Digest, Sha256};
use xxhash_rust::xxh3::Xxh3DefaultBuilder;

use super::band::Band;
use super::filter::assess;
use super::sampler::Sampler;
use super::seen::Seen;
use super::store::{Packed, Store};
use super::stream::Stream;
use super::variety::{self, Pattern, Variety};
use super::{advice, canonical, shortage};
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
    box_widths: [usize; 2],
    patterns: Vec<Pattern>,
}

impl Candidate {
    pub(crate) fn new(pool: &Pool, given: &Values, answer: &Values) -> Result<Candidate, Reject> {
        pool.kind.prove(given, answer, &mut Work::new(pool.recipe.approach))?;
        let (key, box_widths) = checked(|| {
            (canonical::key(pool.kind.symmetry, pool.distinct, given), pool.box_widths(answer))
        })?;
        let answer_hash = if pool.distinct_answers {
            Xxh3DefaultBuilder.hash_one(pool.as_typed(answer))
        } else {
            0
        };
        let patterns = variety::patterns(pool.kind, answer);
        Ok(Candidate { packed: Packed::new(given), key, answer_hash, box_widths, patterns })
    }

    pub(super) fn of_file(
        packed: Packed,
        key: u128,
        answer_hash: u64,
        box_widths: [usize; 2],
    ) -> Self {
        Candidate { packed, key, answer_hash, box_widths, patterns: Vec::new() }
    }
}

/// The problems of one pool.
#[derive(Default)]
pub(crate) struct Drawn {
    pub(crate) problems: Store,
    pub(crate) box_widths: [usize; 2],
    /// The band of effort, if one applied.
    pub(crate) band: Option<Band>,
    pub(crate) duplicates: usize,
    /// How many of the instructor's own problems an avoided bank has too.
    pub(crate) own_again: usize,
    /// See [`typical`].
    pub(crate) typical: Vec<Solved>,
}

impl Drawn {
    pub(crate) fn push(&mut self, candidate: &Candidate) {
        self.problems.push(&candidate.packed);
        self.box_widths = [0, 1].map(|i| self.box_widths[i].max(candidate.box_widths[i]));
    }
}

/// A pool being filled.
pub(super) struct Filling<'a> {
    pool: &'a Pool,
    keys: &'a mut HashSet<u128>,
    answers: HashSet<u64>,
    repeats: usize,
    pub(super) drawn: Drawn,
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
    pub(super) fn take_own(
        &mut self,
        skip_duplicates: bool,
        in_bank: &dyn Fn(u128) -> bool,
    ) -> Result<(), Error> {
        let pool = self.pool;
        let recipe = pool.recipe.unfiltered();
        let mut own_keys = HashSet::new();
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
            let is_first = own_keys.insert(candidate.key);
            // An instructor's problem stays from term to term.
            if is_first && self.keys.contains(&candidate.key) && !in_bank(candidate.key) {
                self.keys.remove(&candidate.key);
                self.drawn.own_again += 1;
            }
            if self.is_new(&candidate) {
                self.drawn.push(&candidate);
            } else if !skip_duplicates {
                return Err(Error::unmet("this repeats an earlier problem of the bank")
                    .at(place)
                    .help("remove it, or set distinct = \"exact\", or pass --allow-short"));
            }
        }
        Ok(())
    }

    fn draw_rest(
        &mut self,
        source: &str,
        count: usize,
        progress: &dyn Progress,
    ) -> Result<(), Error> {
        if count > self.pool.own.len() {
            let sampler = Sampler::fit(self.pool)?;
            self.draw(&sampler, source, count, progress)?;
            self.drawn.typical = sampler.typical;
        }
        Ok(())
    }

    /// Draws until the pool has `count` problems or a class runs out.
    ///
    /// Each round takes one problem of every class, in a shuffled order, so any prefix is balanced.
    pub(super) fn draw(
        &mut self,
        sampler: &Sampler<'_>,
        source: &str,
        count: usize,
        progress: &dyn Progress,
    ) -> Result<(), Error> {
        self.drawn.band = Some(sampler.band.clone()).filter(|band| *band.end() < u32::MAX);
        let key: [u8; 32] = Sha256::digest(format!("{source}\n{}", self.pool.id)).into();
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
                self.complete = stream.complete;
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
    let is_drawn = pool.question.is_none() && pool.wanted() > pool.own.len();
    let sampler = is_drawn.then(|| Sampler::fit(pool).ok());
    sampler.flatten().map_or_else(Vec::new, |sampler| sampler.typical)
}

/// Fills `pool` with problems that are new to `seen`. `in_bank` says whether an earlier pool has the
/// problem with a key.
pub(super) fn fill(
    pool: &Pool,
    (source, allow_short): (&str, bool),
    seen: &mut Seen,
    in_bank: &dyn Fn(u128) -> bool,
    progress: &dyn Progress,
) -> Result<Drawn, Error> {
    let mut filling = Filling::new(pool, seen.keys(pool.kind, pool.distinct));
    filling.take_own(allow_short, in_bank)?;
    let drawing = filling.draw_rest(source, pool.wanted(), progress);
    let (found, drawn) = (filling.drawn.problems.len(), filling.drawn);
    let error = match drawing {
        Err(error) if error.has_help() || error.exit_status() != 1 => return Err(error),
        Err(error) => error,
        Ok(()) if found == 0 || found < pool.least() && !allow_short => {
            shortage::ran_out(pool, found)
        }
        Ok(()) => return Ok(drawn),
    };
    progress.start("trying remedies", 0);
    let trial = |varied: &Pool, aim: usize| {
        let mut keys = seen.earlier_keys(varied.kind, varied.distinct);
        let mut filling = Filling::new(varied, &mut keys);
        let outcome = filling
            .take_own(true, &|_| false)
            .and_then(|()| filling.draw_rest(source, aim, progress));
        outcome.map_or(0, |()| filling.drawn.problems.len())
    };
    let (help, key) = advice::advise(pool, found, trial);
    progress.advance(0)?;
    let error = error.help(help);
    Err(if found == 0 { error.at(pool.place(key.unwrap_or("kind"))) } else { error })
}
