//! The settings of a pool that decide which problems it holds.

use std::ops::RangeInclusive;

use super::{Approach, Pins, Presence, Verdict};

/// The largest numerator or denominator allowed in each place.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Bounds<T = i64> {
    pub(crate) entry: T,
    /// Right-hand sides, which are sums of products of the other numbers.
    pub(crate) rhs: T,
    pub(crate) answer: T,
    pub(crate) step: T,
}

impl Bounds {
    /// What stays of the bounds when an instructor's own numbers set the defaults aside.
    pub(crate) const WIDEST: Bounds = Bounds {
        entry: 1_000_000,
        rhs: 1_000_000,
        answer: 1_000_000_000,
        step: 1_000_000_000_000_000,
    };

    pub(crate) const fn new(entry: i64, answer: i64, step: i64) -> Bounds {
        Bounds { entry, rhs: 50, answer, step }
    }

    /// These defaults under what a spec has set. A given right-hand side is a given number, so
    /// `max-entry` covers it too. Larger numbers need longer steps.
    pub(crate) fn under(self, set: Bounds<Option<i64>>) -> Bounds {
        let entry = set.entry.unwrap_or(self.entry);
        let rhs = set.rhs.or(set.entry).unwrap_or(self.rhs);
        let answer = set.answer.unwrap_or(self.answer);
        let growth = [(entry, self.entry), (rhs, self.rhs), (answer, self.answer)];
        let growth = growth.map(|(now, usual)| (now as u64).div_ceil(usual as u64) as i64);
        let step = self.step.saturating_mul(growth.into_iter().max().unwrap_or(1));
        Bounds { entry, rhs, answer, step: set.step.unwrap_or(step.min(Bounds::WIDEST.step)) }
    }
}

/// Which band of effort a pool keeps to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Difficulty {
    Easy,
    Medium,
    Hard,
    Any,
}

/// How many solutions a system has. The order is that of the menu which students see.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Outcome {
    Unique,
    Infinite,
    None,
}

impl Outcome {
    pub(crate) const ALL: [Outcome; 3] = [Outcome::Unique, Outcome::Infinite, Outcome::None];
    pub(crate) const MENU: [Verdict; 3] = [Verdict("unique"), Verdict("infinite"), Verdict("none")];

    pub(crate) fn verdict(self) -> Verdict {
        Outcome::MENU[self as usize]
    }
}

/// What the facts of a conceptual question are about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Topic {
    Invertibility,
    Rank,
    Determinants,
    Eigenvalues,
    Orthogonality,
}

impl Topic {
    pub(crate) const ALL: [Topic; 5] = [
        Topic::Invertibility,
        Topic::Rank,
        Topic::Determinants,
        Topic::Eigenvalues,
        Topic::Orthogonality,
    ];
}

/// What to construct. An option is `None` where the spec leaves it to the kind.
#[derive(Clone, Debug)]
pub(crate) struct Recipe {
    pub(crate) rows: usize,
    pub(crate) columns: usize,
    pub(crate) bounds: Bounds,
    /// The bounds that the spec sets itself.
    pub(crate) set_bounds: Bounds<Option<i64>>,
    /// Whether the default filters apply: they step aside for an instructor's own numbers.
    pub(crate) filtered: bool,
    pub(crate) rank: Option<usize>,
    pub(crate) determinant: Option<i64>,
    pub(crate) rational_multipliers: Option<bool>,
    /// The outcomes that a pool of systems has, equally often.
    pub(crate) outcomes: Vec<Outcome>,
    pub(crate) swaps: Option<Presence>,
    pub(crate) repeated: Option<Presence>,
    /// Whether a square matrix is singular, or a list of vectors dependent.
    pub(crate) singular: Option<Presence>,
    pub(crate) defective: Option<Presence>,
    pub(crate) complex: Option<Presence>,
    pub(crate) roots: Option<Presence>,
    /// Of the second factor of a product.
    pub(crate) b_columns: Option<usize>,
    pub(crate) approach: Approach,
    pub(crate) zeros: Option<RangeInclusive<i64>>,
    pub(crate) solution_range: Option<RangeInclusive<i64>>,
    pub(crate) eigenvalue_range: Option<RangeInclusive<i64>>,
    pub(crate) power: Option<RangeInclusive<i64>>,
    /// Whether a system is shown as equations, and not as a matrix and a vector.
    pub(crate) as_equations: bool,
    /// Whether a verdict has to come with the numbers that show it.
    pub(crate) witness: bool,
    pub(crate) topic: Option<Topic>,
    pub(crate) pins: Pins,
}

impl Recipe {
    /// The recipe with only the conditions that its spec states.
    pub(crate) fn unfiltered(&self) -> Recipe {
        Recipe { bounds: Bounds::WIDEST.under(self.set_bounds), filtered: false, ..self.clone() }
    }

    /// The recipe with no bound on the answer and the working but those that its spec states.
    pub(crate) fn with_room(&self) -> Recipe {
        let Bounds { answer, step, .. } = Bounds::WIDEST.under(self.set_bounds);
        Recipe { bounds: Bounds { answer, step, ..self.bounds }, ..self.clone() }
    }

    pub(crate) fn full_rank(&self) -> usize {
        self.rows.min(self.columns)
    }

    /// The rank that the spec sets, or the highest that leaves a dependent row and column. A wide
    /// matrix of two rows keeps both, since rank one is seen at a glance.
    pub(crate) fn deficient_rank(&self) -> usize {
        self.rank.unwrap_or(if self.rows == 2 && self.columns > 2 {
            2
        } else {
            self.full_rank() - 1
        })
    }

    /// The integers that solutions are drawn from.
    pub(crate) fn solutions(&self) -> RangeInclusive<i64> {
        self.solution_range
            .clone()
            .unwrap_or_else(|| self.answers_up_to(if self.columns < 3 { 9 } else { 6 }))
    }

    /// The integers that eigenvalues are drawn from, by default up to `usual` in size.
    pub(crate) fn eigenvalues(&self, usual: i64) -> RangeInclusive<i64> {
        self.eigenvalue_range.clone().unwrap_or_else(|| self.answers_up_to(usual))
    }

    fn answers_up_to(&self, usual: i64) -> RangeInclusive<i64> {
        let most = usual.min(self.bounds.answer);
        -most..=most
    }
}
