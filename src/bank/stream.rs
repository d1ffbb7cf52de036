//! The endless supply of one class of a pool, and the judgement that it has run out.
//!
//! Chunks are made ahead on all threads but used strictly in order, and every decision depends
//! only on the chunks used. So neither `--jobs` nor the count changes what comes next.

use std::collections::VecDeque;

use rayon::prelude::*;

use super::Candidate;
use super::sampler::{CHUNK, Sampler};
use crate::Error;
use crate::problem::{Draw, Reject, Tuning};
use crate::progress::Progress;

/// A class has run out when fewer than one in this many of its problems are new,
const STALE: usize = 20;
/// counted over this many,
const WINDOW: usize = 4_000;
/// or when it has had this many tries, and `TRIES_EACH` more for each problem found.
const TRIES: usize = 150_000;
const TRIES_EACH: usize = 1_000;

pub(super) struct Stream<'a> {
    sampler: &'a Sampler<'a>,
    key: [u8; 32],
    class: (usize, Tuning),
    chunks_made: u64,
    ready: VecDeque<Vec<Result<Candidate, Reject>>>,
    current: std::vec::IntoIter<Result<Candidate, Reject>>,
    tried: usize,
    found: usize,
    /// The problems seen in the current window, and how many of them were new.
    window: (usize, usize),
    stale: bool,
    /// Once random tries have run out: whatever a complete walk finds.
    leftovers: Option<Vec<Candidate>>,
    /// Whether that walk was possible, so that nothing was missed.
    pub(super) complete: bool,
}

impl<'a> Stream<'a> {
    pub(super) fn new(sampler: &'a Sampler<'a>, key: [u8; 32], class: (usize, Tuning)) -> Self {
        Stream {
            sampler,
            key,
            class,
            chunks_made: 0,
            ready: VecDeque::new(),
            current: Vec::new().into_iter(),
            tried: 0,
            found: 0,
            window: (0, 0),
            stale: false,
            leftovers: None,
            complete: false,
        }
    }

    /// Makes most of the chunks that `wanted` more problems will take.
    fn make_chunks(&mut self, wanted: usize) {
        let tries = wanted.saturating_mul(self.tried + 1) / (self.found + 1);
        let count = (tries / CHUNK * 9 / 10).min(512).max(rayon::current_num_threads()) as u64;
        let Stream { sampler, key, class: (class, tuning), chunks_made, .. } = *self;
        let chunk = |index: u64| {
            let mut draw = Draw::random(key, (class as u64) << 48 | index, tuning);
            (0..CHUNK).map(|_| sampler.candidate(class, &mut draw)).collect()
        };
        self.ready = (chunks_made..chunks_made + count).into_par_iter().map(chunk).collect();
        self.chunks_made += count;
    }

    /// The next problem that `is_new` takes, or `None` if the class has run out. `wanted` only
    /// says how far to work ahead.
    pub(super) fn next(
        &mut self,
        wanted: usize,
        progress: &dyn Progress,
        mut is_new: impl FnMut(&Candidate) -> bool,
    ) -> Result<Option<Candidate>, Error> {
        while !self.stale && self.tried < TRIES + TRIES_EACH * self.found {
            let Some(outcome) = self.current.next() else {
                if self.ready.is_empty() {
                    progress.advance(0)?;
                    self.make_chunks(wanted);
                }
                self.current = self.ready.pop_front().unwrap_or_default().into_iter();
                continue;
            };
            self.tried += 1;
            match outcome {
                Err(Reject::Fault) => return Err(super::shortage::fault(self.sampler.pool)),
                Err(_) => {}
                Ok(candidate) => {
                    let new = is_new(&candidate);
                    self.window = (self.window.0 + 1, self.window.1 + usize::from(new));
                    if self.window.0 == WINDOW {
                        self.stale = std::mem::take(&mut self.window).1 * STALE < WINDOW;
                    }
                    if new {
                        self.found += 1;
                        return Ok(Some(candidate));
                    }
                }
            }
        }
        let leftovers = self.leftovers.get_or_insert_with(|| {
            let every = self.sampler.every_candidate(self.class);
            self.complete = every.is_some();
            let mut every = every.unwrap_or_default();
            // A walk finds similar problems in a row; the hash shuffles them.
            every.sort_by_key(|candidate| candidate.key);
            every
        });
        Ok(std::iter::from_fn(|| leftovers.pop()).find(is_new))
    }
}
