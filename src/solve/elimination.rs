//! Forward and Gauss-Jordan elimination.

use super::tableau::Tableau;
use crate::exact::{Matrix, Q};
use crate::problem::{Method, Reject, Work, require, tex};

/// The outcome of forward elimination: `lower * upper` is the matrix with its rows in `order`.
pub(crate) struct Echelon {
    pub(crate) lower: Matrix,
    pub(crate) upper: Matrix,
    pub(crate) order: Vec<usize>,
    pub(crate) pivots: Vec<usize>,
}

impl Work {
    /// Clears below each pivot and keeps the multipliers. Rows swap at a zero pivot, or with
    /// partial pivoting for a larger one.
    pub(crate) fn forward(&mut self, a: &Matrix) -> Echelon {
        let partial = self.approach.method == Some(Method::PartialPivoting);
        let mut tableau = Tableau::new(self, a.clone(), a.columns);
        let mut multipliers = Matrix::zeros(a.rows, a.rows);
        let (mut order, mut pivots): (Vec<usize>, _) = ((0..a.rows).collect(), Vec::new());
        for column in 0..a.columns {
            let row = pivots.len();
            let size = |i: usize| tableau.matrix[(i, column)].abs();
            let mut usable = (row..a.rows).filter(|&i| !size(i).is_zero());
            let source = if partial { usable.min_by_key(|&i| -size(i)) } else { usable.next() };
            let Some(source) = source else { continue };
            tableau.swap(row, source);
            order.swap(row, source);
            multipliers.swap_rows(row, source);
            for target in row + 1..a.rows {
                multipliers[(target, row)] = tableau.clear(target, row, column);
            }
            tableau.end_stage();
            pivots.push(column);
        }
        Echelon { lower: multipliers.shifted(-Q::ONE), upper: tableau.finish(), order, pivots }
    }

    /// An echelon form, by swaps and replacements alone, and its pivot columns.
    pub(crate) fn echelon(&mut self, matrix: Matrix, bar: usize) -> (Matrix, Vec<usize>) {
        let searched = matrix.columns;
        self.echelon_within(matrix, bar, searched)
    }

    /// The same with pivots only in the first `searched` columns.
    pub(crate) fn echelon_within(
        &mut self,
        matrix: Matrix,
        bar: usize,
        searched: usize,
    ) -> (Matrix, Vec<usize>) {
        let easy = self.approach.easy_pivots;
        let (mut tableau, mut pivots) = (Tableau::new(self, matrix, bar), Vec::new());
        for column in 0..searched {
            let row = pivots.len();
            let found = if easy {
                tableau.bring_up_easy_pivot(row, column, false)
            } else {
                tableau.bring_up_first_pivot(row, column).is_some()
            };
            if found {
                for target in row + 1..tableau.matrix.rows {
                    tableau.clear(target, row, column);
                }
                tableau.end_stage();
                pivots.push(column);
            }
        }
        (tableau.finish(), pivots)
    }

    /// The last row, once the others have cleared it up to the diagonal, if they can. `letters` are
    /// added to its last entries.
    pub(crate) fn clear_last_row(
        &mut self,
        matrix: Matrix,
        letters: &'static [&'static str],
    ) -> Option<Vec<Q>> {
        let last = matrix.rows - 1;
        let mut tableau = Tableau::ending_in(self, matrix, last + 1, letters);
        for column in 0..last {
            let source = (column..last).find(|&i| !tableau.matrix[(i, column)].is_zero())?;
            tableau.swap(column, source);
            for target in column + 1..=last {
                tableau.clear(target, column, column);
            }
            tableau.end_stage();
        }
        Some(tableau.finish().row(last)[last..].to_vec())
    }

    /// Gauss-Jordan elimination with pivots in the first `searched` columns. Gives the result and
    /// the pivot columns.
    pub(crate) fn gauss_jordan(
        &mut self,
        matrix: Matrix,
        bar: usize,
        searched: usize,
    ) -> (Matrix, Vec<usize>) {
        if self.approach.easy_pivots {
            return self.reduce_whole(matrix, bar, searched);
        }
        let (mut tableau, mut pivots) =
            (Tableau::new(self, matrix, bar), Vec::with_capacity(searched));
        for column in 0..searched {
            let row = pivots.len();
            if tableau.bring_up_first_pivot(row, column).is_some() {
                tableau.divide(row, tableau.matrix[(row, column)]);
                tableau.end_stage();
                tableau.clear_column(row, column);
                pivots.push(column);
            }
        }
        (tableau.finish(), pivots)
    }

    /// The same, with easy pivots whatever the pool's approach. It is for matrices that a method
    /// arrives at, such as `A - λI`, whose pivots no construction chose.
    pub(crate) fn reduce_whole(
        &mut self,
        matrix: Matrix,
        bar: usize,
        searched: usize,
    ) -> (Matrix, Vec<usize>) {
        let mut tableau = Tableau::new(self, matrix, bar);
        let pivots = tableau.sweep_whole(searched);
        tableau.normalise_all(&pivots);
        (tableau.finish(), pivots)
    }

    /// The reduced row echelon form and its pivot columns.
    pub(crate) fn reduce(&mut self, a: &Matrix) -> (Matrix, Vec<usize>) {
        self.gauss_jordan(a.clone(), a.columns, a.columns)
    }

    /// The `X` with `AX = B`, for a square `A`.
    pub(crate) fn left_divide(&mut self, a: &Matrix, b: &Matrix) -> Result<Matrix, Reject> {
        right_half(self.gauss_jordan(a.beside(b), a.columns, a.columns), a.columns)
    }

    /// The special solutions of `Ax = 0`, as rows.
    pub(crate) fn null_space(&mut self, a: &Matrix) -> Matrix {
        let (reduced, pivots) = self.reduce(a);
        special_solutions(&reduced, &pivots, a.columns)
    }

    /// The special solutions of a matrix that a method arrived at, each scaled to be primitive.
    pub(crate) fn null_directions(&mut self, a: &Matrix) -> Vec<Matrix> {
        let mut tableau = Tableau::new(self, a.clone(), a.columns);
        let pivots = tableau.sweep_whole(a.columns);
        let swept = tableau.finish();
        // They are read off without making the pivots 1, which would only bring fractions.
        let reduced =
            Matrix::from_fn(pivots.len(), a.columns, |i, j| swept[(i, j)] / swept[(i, pivots[i])]);
        let basis = special_solutions(&reduced, &pivots, a.columns).transpose();
        let directions: Vec<Matrix> = basis.column_vectors().map(|x| x.primitive()).collect();
        for (row, &column) in pivots.iter().enumerate() {
            directions.iter().for_each(|x| _ = self.mul(swept[(row, column)], x.entries[column]));
        }
        directions
    }

    /// The solution of an augmented echelon form with a pivot for every unknown, from the bottom up.
    pub(crate) fn back_substitute(&mut self, upper: &Matrix) -> Matrix {
        let n = upper.columns - 1;
        let mut x = Matrix::zeros(n, 1);
        for i in (0..n).rev() {
            let (row, known) = (&upper.row(i)[i + 1..n], &x.entries[i + 1..]);
            let sum = self.dot(row, known);
            let rest = self.add(upper[(i, n)], -sum);
            let value = self.div(rest, upper[(i, i)]);
            self.show(|| {
                let unknown = format!("x_{}", i + 1);
                let later =
                    row.iter().zip(known).map(|(&by, &x)| (by, format!("({})", tex::number(x))));
                let left = tex::sum([(upper[(i, i)], unknown.clone())].into_iter().chain(later));
                let [equation, solved] = [(left, upper[(i, n)]), (unknown, value)]
                    .map(|(left, right)| format!("{left}={}", tex::number(right)));
                if equation == solved { vec![solved] } else { vec![equation, solved] }
            });
            x.entries[i] = value;
        }
        x
    }
}

/// What stands beside the identity in a reduced form with a pivot for every unknown.
pub(crate) fn right_half(
    (reduced, pivots): (Matrix, Vec<usize>),
    unknowns: usize,
) -> Result<Matrix, Reject> {
    require(pivots.len() == unknowns, Reject::Unsuitable("the columns are not independent"))?;
    Ok(reduced.right_of(unknowns))
}

/// The solution of a reduced, consistent system in which the free variables are 0.
pub(crate) fn particular_solution(reduced: &Matrix, pivots: &[usize]) -> Matrix {
    let unknowns = reduced.columns - 1;
    let mut solution = Matrix::zeros(unknowns, 1);
    pivots.iter().enumerate().for_each(|(row, &j)| solution.entries[j] = reduced[(row, unknowns)]);
    solution
}

/// One row per free variable, in which that variable is 1 and the other free ones are 0.
pub(crate) fn special_solutions(reduced: &Matrix, pivots: &[usize], unknowns: usize) -> Matrix {
    let free: Vec<usize> = (0..unknowns).filter(|j| !pivots.contains(j)).collect();
    Matrix::from_fn(free.len(), unknowns, |k, j| {
        match pivots.iter().position(|&pivot| pivot == j) {
            Some(row) => -reduced[(row, free[k])],
            None => Q::from(i64::from(j == free[k])),
        }
    })
}
