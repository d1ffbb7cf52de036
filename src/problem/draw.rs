//! The choices that a construction makes.
//!
//! A construction asks a [`Draw`] for each choice, so the same code can be run at random or be
//! walked through every possibility. Only raw words come from the generator, because the range
//! and shuffle methods of `rand` change between its versions.

use std::ops::RangeInclusive;

use rand::rngs::ChaCha8Rng;
use rand::{Rng, SeedableRng};

use crate::exact::{Matrix, Q};

/// How often a choice is tried again before its problem is given up.
const RETRIES: usize = 8;

/// How bold the choices are. It is fitted to a pool's bounds before the pool is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Tuning {
    /// The largest entry of a factor.
    pub(crate) spread: i64,
    /// How many in sixteen of the entries that may be zero are.
    pub(crate) sparsity: usize,
}

impl Tuning {
    pub(crate) const PLAIN: Tuning = Tuning { spread: 2, sparsity: 1 };
}

enum Mode {
    Random,
    /// At random but without retries, multiplying up the numbers of options on the way.
    Probe(u64),
    /// Along a path of choices, each with its number of options, and then by first options.
    Walk {
        path: Vec<(usize, usize)>,
        depth: usize,
    },
}

pub(crate) struct Draw {
    generator: ChaCha8Rng,
    mode: Mode,
    pub(crate) tuning: Tuning,
}

impl Draw {
    pub(crate) fn random(key: [u8; 32], stream: u64, tuning: Tuning) -> Draw {
        let mut generator = ChaCha8Rng::from_seed(key);
        generator.set_stream(stream);
        Draw { generator, mode: Mode::Random, tuning }
    }

    /// Runs `visit` once for every sequence of choices that it can make, if there are at most
    /// `most` of them. Otherwise it gives up, most often at once.
    pub(crate) fn exhaust<T>(
        tuning: Tuning,
        most: u64,
        mut visit: impl FnMut(&mut Draw) -> Option<T>,
    ) -> Option<Vec<T>> {
        const PROBES: u64 = 256;
        let mut draw = Draw::random([0; 32], 0, tuning);
        // Knuth's estimate: the mean over random paths of the product of their option counts.
        let mut total = 0_u64;
        for _ in 0..PROBES {
            draw.mode = Mode::Probe(1);
            visit(&mut draw);
            if let Mode::Probe(leaves) = draw.mode {
                total = total.saturating_add(leaves);
            }
        }
        if total / PROBES > most {
            return None;
        }
        draw.mode = Mode::Walk { path: Vec::new(), depth: 0 };
        let mut found = Vec::new();
        for _ in 0..most {
            found.extend(visit(&mut draw));
            if !draw.next_path() {
                return Some(found);
            }
        }
        None
    }

    fn next_path(&mut self) -> bool {
        let Mode::Walk { path, depth } = &mut self.mode else { return false };
        *depth = 0;
        while let Some((choice, options)) = path.pop() {
            if choice + 1 < options {
                path.push((choice + 1, options));
                return true;
            }
        }
        false
    }

    /// One of `0..options`.
    #[inline]
    pub(crate) fn pick(&mut self, options: usize) -> usize {
        match &mut self.mode {
            Mode::Random => {}
            Mode::Probe(leaves) => *leaves = leaves.saturating_mul(options as u64),
            Mode::Walk { path, depth } => {
                if *depth == path.len() {
                    path.push((0, options));
                }
                *depth += 1;
                return path[*depth - 1].0;
            }
        }
        ((u64::from(self.generator.next_u32()) * options as u64) >> 32) as usize
    }

    pub(crate) fn choose<T: Clone>(&mut self, options: &[T]) -> Option<T> {
        options.get(self.pick(options.len())).cloned()
    }

    pub(crate) fn within(&mut self, range: &RangeInclusive<i64>) -> Q {
        Q::from(range.start() + self.pick((range.end() - range.start() + 1).max(1) as usize) as i64)
    }

    pub(crate) fn sign(&mut self) -> Q {
        self.nonzero(1)
    }

    /// An integer other than zero, of size at most `most`.
    #[inline]
    pub(crate) fn nonzero(&mut self, most: i64) -> Q {
        let most = most.max(1);
        let index = self.pick(2 * most as usize) as i64;
        Q::from(if index < most { index + 1 } else { most - index - 1 })
    }

    /// An integer of size at most `most`, which is seldom zero.
    #[inline]
    pub(crate) fn small(&mut self, most: i64) -> Q {
        if !matches!(self.mode, Mode::Random) {
            return self.within(&(-most.max(1)..=most.max(1)));
        }
        if self.pick(16) < self.tuning.sparsity { Q::ZERO } else { self.nonzero(most) }
    }

    /// [`Draw::small`] up to the spread.
    #[inline]
    pub(crate) fn entry(&mut self) -> Q {
        self.small(self.tuning.spread)
    }

    /// A matrix of [`Draw::small`] integers.
    pub(crate) fn matrix(&mut self, rows: usize, columns: usize, most: i64) -> Matrix {
        Matrix::from_fn(rows, columns, |_, _| self.small(most))
    }

    /// A vector of [`Draw::nonzero`] integers.
    pub(crate) fn full_vector(&mut self, length: usize, most: i64) -> Matrix {
        Matrix::from_fn(length, 1, |_, _| self.nonzero(most))
    }

    /// The numbers `0..count` in some order.
    pub(crate) fn order(&mut self, count: usize) -> Vec<usize> {
        let mut order: Vec<usize> = (0..count).collect();
        for last in (1..count).rev() {
            order.swap(last, self.pick(last + 1));
        }
        order
    }

    /// The first of a few tries that succeeds. Retrying one choice, and not the whole problem, is
    /// what keeps a construction within its bounds. It adds no outcome, so a walk tries once.
    #[inline]
    pub(crate) fn until<T>(
        &mut self,
        mut attempt: impl FnMut(&mut Draw) -> Option<T>,
    ) -> Option<T> {
        let tries = if matches!(self.mode, Mode::Random) { RETRIES } else { 1 };
        (0..tries).find_map(|_| attempt(self))
    }
}
