//! `A = LU`: constructions 1 to 3, for an integer matrix of any shape and rank.

use super::vary_first_entry;
use crate::exact::{Matrix, Q};
use crate::problem::{Draw, Presence, Recipe, Reject};

/// What kind of matrix to build.
#[derive(Clone, Copy)]
pub(crate) struct Plan {
    pub(crate) rows: usize,
    pub(crate) columns: usize,
    pub(crate) rank: usize,
    /// The size of the product of the pivots, if it is prescribed.
    pub(crate) determinant: Option<i64>,
    /// Whether each row of `U` is a multiple of its pivot. Gauss-Jordan elimination then meets no
    /// fraction, and otherwise only forward elimination is sure not to.
    pub(crate) whole_rows: bool,
    /// Whether `L` has fractions.
    pub(crate) rational: bool,
    /// Whether the pivots are on the diagonal.
    pub(crate) leading: bool,
    /// Whether an early column lacks a pivot as often as a late one.
    pub(crate) scattered: bool,
    pub(crate) swaps: Presence,
    /// Whether the rows are shuffled afterwards, for elimination that brings up easy pivots.
    pub(crate) shuffled: bool,
}

/// `lower * upper` is `a`, but for a swap or a shuffle of its rows.
pub(crate) struct Factors {
    pub(crate) a: Matrix,
    pub(crate) lower: Matrix,
    pub(crate) upper: Matrix,
    pub(crate) pivots: Vec<usize>,
    /// Whether that changed the sign of the determinant.
    pub(crate) negated: bool,
}

impl Factors {
    pub(crate) fn determinant(&self) -> Q {
        let size: Q =
            [&self.lower, &self.upper].into_iter().flat_map(Matrix::diagonal_entries).product();
        if self.negated { -size } else { size }
    }

    /// The reduced row echelon form of `a`, by back substitution in `upper`.
    pub(crate) fn reduced(&self) -> Matrix {
        let mut reduced = self.upper.clone();
        for (row, &column) in self.pivots.iter().enumerate().rev() {
            let pivot = reduced[(row, column)];
            for j in (column..reduced.columns).rev() {
                reduced[(row, j)] = reduced[(row, j)] / pivot;
                for i in 0..row {
                    reduced[(i, j)] = reduced[(i, j)] - reduced[(i, column)] * reduced[(row, j)];
                }
            }
        }
        reduced
    }
}

impl Plan {
    /// A matrix of the pool's shape that reduces without fractions.
    pub(crate) fn of_rank(recipe: &Recipe, rank: usize) -> Plan {
        let easy_pivots = recipe.approach.easy_pivots;
        Plan {
            rows: recipe.rows,
            columns: recipe.columns,
            rank,
            determinant: None,
            whole_rows: true,
            rational: false,
            leading: false,
            scattered: false,
            swaps: recipe.swaps.filter(|_| !easy_pivots).unwrap_or(Presence::Never),
            shuffled: easy_pivots
                && !recipe.pins.get("L").is_set()
                && !recipe.pins.get("U").is_set(),
        }
    }

    /// The same, with pivot columns that cannot be told from the shape.
    pub(crate) fn scattered(recipe: &Recipe, rank: usize) -> Plan {
        Plan { scattered: true, ..Plan::of_rank(recipe, rank) }
    }

    /// A matrix of full rank for forward elimination, with any pivots on its diagonal.
    pub(crate) fn triangular(recipe: &Recipe) -> Plan {
        let rational = recipe.rational_multipliers == Some(true);
        Plan {
            whole_rows: false,
            leading: true,
            rational,
            ..Plan::of_rank(recipe, recipe.full_rank())
        }
    }

    pub(crate) fn build(self, recipe: &Recipe, draw: &mut Draw) -> Result<Factors, Reject> {
        if !self.shuffled {
            return self.multiply(recipe, draw);
        }
        let bound = recipe.bounds.entry;
        let mut factors = if self.rank == 1 && !recipe.pins.any() {
            Factors::outer_product(self.rows, self.columns, bound, draw)
        } else {
            self.multiply(recipe, draw)?
        };
        factors.shuffle(bound, draw);
        vary_first_entry(recipe, &factors.a, draw)?;
        Ok(factors)
    }
}
