//! The factors `L` and `U`, drawn a column at a time.
//!
//! Each new entry of `L` or `U` completes one entry of `A`, so a choice that breaks the bound is
//! taken back at once.

use super::factors::{Factors, Plan};
use crate::exact::{Matrix, Q};
use crate::problem::{Draw, Pin, PinGrid, Presence, Recipe, Reject};

impl Plan {
    pub(super) fn multiply(self, recipe: &Recipe, draw: &mut Draw) -> Result<Factors, Reject> {
        let pins = &recipe.pins;
        let pivots = self.pivot_columns(pins.get("U"), pins.get("dependence"), draw);
        let swapped = self.swaps == Presence::Required
            || self.swaps == Presence::Allowed && draw.pick(2) == 1;
        let swap = swapped.then(|| {
            let row = draw.pick(self.rank.min(self.rows - 1));
            (row, row + 1 + draw.pick(self.rows - row - 1))
        });
        let (m, n) = (self.rows, self.columns);
        let factors = Factors {
            a: Matrix::zeros(m, n),
            lower: Matrix::identity(m),
            upper: Matrix::zeros(m, n),
            pivots,
            negated: swapped,
        };
        let mut builder = Builder {
            plan: self,
            factors,
            swap,
            // With one row of U, nothing adds up, so there is room for larger factors.
            spread: draw.tuning.spread * if self.rank == 1 && self.rows > 2 { 2 } else { 1 },
            bound: recipe.bounds.entry,
            pinned_lower: pins.get("L"),
            pinned_upper: pins.get("U"),
            row_steps: [Q::ONE; 6],
            determinant_left: self.determinant,
        };
        let mut rank = 0;
        for j in 0..n {
            if builder.factors.pivots.get(rank) == Some(&j) {
                builder.upper_entries(j, rank, draw)?;
                builder.pivot_and_multipliers(j, rank, draw)?;
                rank += 1;
            } else {
                builder.dependent_column(j, rank, pins.get("dependence"), draw)?;
            }
        }
        builder.finish(recipe)
    }

    /// Where the pivots are. The first column is never zero, and dependent ones need not be last.
    fn pivot_columns(self, upper: &PinGrid, dependence: &PinGrid, draw: &mut Draw) -> Vec<usize> {
        let mut pivots: Vec<usize> = (0..self.columns).collect();
        if self.leading || dependence.is_set() && !upper.is_set() {
            pivots.truncate(self.rank);
        }
        while self.scattered && !upper.is_set() && pivots.len() > self.rank {
            // The second or the third column keeps a pivot, or three would be parallel.
            let first = 1 + usize::from(self.rank > 1 && pivots[2] > 2);
            pivots.remove(first + draw.pick(pivots.len() - first));
        }
        while pivots.len() > self.rank {
            // Mostly the last column: an early dependent one has few others to be made of.
            let early = draw.pick(3) == 0;
            let first = usize::from(!upper.is_set());
            pivots.remove(if early {
                first + draw.pick(pivots.len() - first)
            } else {
                pivots.len() - 1
            });
        }
        pivots
    }
}

struct Builder<'a> {
    plan: Plan,
    factors: Factors,
    swap: Option<(usize, usize)>,
    spread: i64,
    bound: i64,
    pinned_lower: &'a PinGrid,
    pinned_upper: &'a PinGrid,
    /// What the entries of each row of `U` are multiples of.
    row_steps: [Q; 6],
    determinant_left: Option<i64>,
}

impl Builder<'_> {
    /// Entry `(i, j)` of the product of the first `terms` columns of `L` and rows of `U`.
    fn partial(&self, i: usize, j: usize, terms: usize) -> Q {
        (0..terms).map(|t| self.factors.lower[(i, t)] * self.factors.upper[(t, j)]).sum()
    }

    /// Draws the factor that completes entry `(i, j)` of `A`, where it comes with `weight`.
    fn complete(
        &mut self,
        (i, j): (usize, usize),
        terms: usize,
        weight: Q,
        draw: &mut Draw,
        mut choose: impl FnMut(&mut Draw) -> Q,
    ) -> Result<Q, Reject> {
        let partial = self.partial(i, j, terms);
        let mut reject = Reject::Entry;
        let found = draw.until(|draw| {
            let factor = choose(draw);
            let entry = partial + weight * factor;
            reject = if entry.is_integer() { Reject::Entry } else { Reject::NOT_INTEGER };
            (entry.is_integer() && entry.height() <= self.bound).then_some((factor, entry))
        });
        let (factor, entry) = found.ok_or(reject)?;
        self.factors.a[(i, j)] = entry;
        Ok(factor)
    }

    /// The entries of column `j` of `U` in the `rank` rows that already have a pivot.
    fn upper_entries(&mut self, j: usize, rank: usize, draw: &mut Draw) -> Result<(), Reject> {
        for i in 0..rank {
            let (pin, step, spread) = (self.pinned_upper.at(i, j), self.row_steps[i], self.spread);
            let weight = self.factors.lower[(i, i)];
            self.factors.upper[(i, j)] = self.complete((i, j), i, weight, draw, |draw| {
                pin.or(draw, |draw| step * draw.small(spread))
            })?;
        }
        Ok(())
    }

    /// The size of the next pivot of `A`.
    fn pivot_size(&mut self, k: usize, draw: &mut Draw) -> i64 {
        match &mut self.determinant_left {
            Some(1) => 1,
            Some(left) => {
                let divisors: Vec<i64> =
                    (1..=*left).filter(|divisor| *left % divisor == 0).collect();
                let size = if k + 1 == self.plan.rank {
                    *left
                } else {
                    draw.choose(&divisors).unwrap_or(1)
                };
                *left /= size;
                size
            }
            // A larger pivot would show as a common factor of its row.
            None if self.plan.whole_rows && self.plan.rank > 1 => [1, 1, 1, 2, 2, 3][draw.pick(6)],
            None if self.plan.whole_rows && draw.pick(2) == 0 => 1,
            None => {
                1 + draw.pick(self.spread.min(if self.plan.rational { 3 } else { 9 }) as usize + 1)
                    as i64
            }
        }
    }

    /// Pivot `k`, in column `j`, and column `k` of `L`.
    fn pivot_and_multipliers(&mut self, j: usize, k: usize, draw: &mut Draw) -> Result<(), Reject> {
        let (lower, upper, spread) = (self.pinned_lower, self.pinned_upper, self.spread);
        // Construction 1: row k of U is a multiple of the denominators in column k of L.
        let drawn =
            if self.plan.rational && k + 1 < self.plan.rows { 1 + draw.pick(4) as i64 } else { 1 };
        let pinned = Q::common_denominator((k..lower.rows).filter_map(|i| lower.at(i, k).fixed()));
        let denominator = if lower.is_set() { pinned } else { Q::from(drawn) };
        // Construction 3: the diagonals of L and U may be any pair of reciprocals.
        let reciprocal = upper
            .at(k, j)
            .fixed()
            .filter(|pivot| lower.is_set() && self.plan.determinant.is_some() && !pivot.is_zero());
        let diagonal =
            lower.at(k, k).or(draw, |_| reciprocal.map_or(Q::ONE, |pivot| Q::ONE / pivot.abs()));
        self.factors.lower[(k, k)] = diagonal;

        let unit = if self.plan.determinant.is_some() && !diagonal.is_zero() {
            Q::ONE / diagonal
        } else {
            denominator
        };
        let size = if upper.at(k, j).fixed().is_some() {
            Q::ONE
        } else {
            Q::from(self.pivot_size(k, draw)) * unit
        };
        let pivot = self.complete((k, j), k, diagonal, draw, |draw| {
            upper.at(k, j).or(draw, |draw| draw.sign() * size)
        })?;
        if pivot.is_zero() || diagonal.is_zero() {
            return Err(Reject::MISFIT);
        }
        self.factors.upper[(k, j)] = pivot;
        self.row_steps[k] = if self.plan.whole_rows { pivot.abs() } else { denominator };

        let step = Q::common_denominator((j..upper.columns).filter_map(|t| upper.at(k, t).fixed()))
            / denominator;
        for i in k + 1..self.plan.rows {
            // After the swap, elimination must find zeros down to the row that it swaps back.
            let zero = self.swap.is_some_and(|(row, other)| row == k && i <= other);
            let free = |draw: &mut Draw| {
                if zero { Q::ZERO } else { step * draw.small(spread + drawn - 1) }
            };
            self.factors.lower[(i, k)] =
                self.complete((i, j), k, pivot, draw, |draw| lower.at(i, k).or(draw, free))?;
        }
        Ok(())
    }

    /// Construction 2: column `j` is a combination of the `rank` pivot columns before it.
    fn dependent_column(
        &mut self,
        j: usize,
        rank: usize,
        dependence: &PinGrid,
        draw: &mut Draw,
    ) -> Result<(), Reject> {
        let (m, spread) = (self.plan.rows, self.spread);
        if !dependence.is_set() && (0..rank).any(|i| self.pinned_upper.at(i, j) != Pin::Free) {
            self.upper_entries(j, rank, draw)?;
            (rank..m).for_each(|i| self.factors.a[(i, j)] = self.partial(i, j, rank));
            return Ok(());
        }
        let Factors { a, upper, pivots, .. } = &mut self.factors;
        let combine = |matrix: &Matrix, i: usize, weights: &[Q]| {
            (0..rank).map(|t| weights[t] * matrix[(i, pivots[t])]).sum::<Q>()
        };
        let weights = draw.until(|draw| {
            let mut weights = [Q::ZERO; 6];
            (0..rank).for_each(|t| {
                weights[t] = dependence.at(t, j - rank).or(draw, |draw| draw.small(spread))
            });
            (0..m).all(|i| combine(a, i, &weights).height() <= self.bound).then_some(weights)
        });
        let weights = weights.ok_or(Reject::Entry)?;
        for i in 0..m {
            (a[(i, j)], upper[(i, j)]) = (combine(a, i, &weights), combine(upper, i, &weights));
        }
        Ok(())
    }

    fn finish(self, recipe: &Recipe) -> Result<Factors, Reject> {
        let mut factors = self.factors;
        if !self.pinned_upper.allows(&factors.upper) {
            return Err(Reject::MISFIT);
        }
        if recipe.pins.any() && !factors.a.is_integer() {
            return Err(Reject::NOT_INTEGER);
        }
        if recipe.filtered
            && self.plan.rank > 1
            && self.plan.rank < self.plan.rows
            && factors.a.has_proportional_rows()
        {
            return Err(Reject::Degenerate);
        }
        if let Some((row, other)) = self.swap {
            factors.a.swap_rows(row, other);
        }
        Ok(factors)
    }
}
