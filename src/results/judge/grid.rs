//! Matrices of [`Exact`] numbers. Where sizes do not fit, there is no result.

use super::number::Exact;
use crate::exact::{Matrix, Q, Surd};

/// Rows of one length. It has at least one entry.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Grid(Vec<Vec<Exact>>);

impl Grid {
    pub(crate) fn new(rows: Vec<Vec<Exact>>) -> Option<Grid> {
        let width = rows.first()?.len();
        (width > 0 && rows.iter().all(|row| row.len() == width)).then_some(Grid(rows))
    }

    pub(crate) fn from_fn(
        (rows, columns): (usize, usize),
        entry: impl Fn(usize, usize) -> Exact,
    ) -> Grid {
        Grid((0..rows).map(|i| (0..columns).map(|j| entry(i, j)).collect()).collect())
    }

    /// An empty matrix becomes a zero, as in a condition.
    pub(crate) fn of(matrix: &Matrix<Surd>) -> Grid {
        match matrix.entries.is_empty() {
            true => Grid::single(Q::ZERO),
            false => Grid::from_fn((matrix.rows, matrix.columns), |i, j| matrix[(i, j)].into()),
        }
    }

    pub(crate) fn single(number: impl Into<Exact>) -> Grid {
        Grid(vec![vec![number.into()]])
    }

    pub(crate) fn identity(size: usize) -> Grid {
        Grid::from_fn((size, size), |i, j| Q::from(i64::from(i == j)).into())
    }

    pub(crate) fn size(&self) -> (usize, usize) {
        (self.0.len(), self.0[0].len())
    }

    pub(crate) fn at(&self, row: usize, column: usize) -> &Exact {
        &self.0[row][column]
    }

    pub(crate) fn entries(&self) -> impl Iterator<Item = &Exact> + Clone {
        self.0.iter().flatten()
    }

    pub(crate) fn as_single(&self) -> Option<&Exact> {
        (self.size() == (1, 1)).then(|| self.at(0, 0))
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.entries().all(Exact::is_zero)
    }

    pub(crate) fn everywhere(&self, rule: impl Fn(usize, usize, &Exact) -> bool) -> bool {
        let in_row = |(i, row): (usize, &Vec<Exact>)| (0..).zip(row).all(|(j, x)| rule(i, j, x));
        self.0.iter().enumerate().all(in_row)
    }

    pub(crate) fn map(&self, change: impl Fn(&Exact) -> Exact) -> Grid {
        Grid::from_fn(self.size(), |i, j| change(self.at(i, j)))
    }

    pub(crate) fn transpose(&self) -> Grid {
        let (rows, columns) = self.size();
        Grid::from_fn((columns, rows), |i, j| self.at(j, i).clone())
    }

    pub(crate) fn above(&self, other: &Grid) -> Option<Grid> {
        Grid::new([&self.0[..], &other.0[..]].concat())
    }

    pub(crate) fn times(&self, other: &Grid) -> Option<Grid> {
        let ((rows, inner), (other_rows, columns)) = (self.size(), other.size());
        let entry = |i, j| (0..inner).map(|k| self.at(i, k).times(other.at(k, j))).sum();
        (inner == other_rows).then(|| Grid::from_fn((rows, columns), entry))
    }

    /// Without the rows and columns of zeros that fill a form's spare room.
    pub(crate) fn cut_to(self, (rows, columns): (usize, usize)) -> Grid {
        let cut = |Grid(mut lines): Grid, wanted: usize| {
            while lines.len() > wanted
                && let Some(spare) = lines.iter().rposition(|line| line.iter().all(Exact::is_zero))
            {
                lines.remove(spare);
            }
            Grid(lines)
        };
        match self.size() {
            size if size == (rows, columns) => self,
            _ => cut(cut(self, rows).transpose(), columns).transpose(),
        }
    }

    /// The reduced form, the rank, and the product of the pivots with the sign of the swaps.
    pub(crate) fn reduced(&self) -> Option<(Grid, usize, Exact)> {
        let (mut rows, mut rank, mut product) = (self.0.clone(), 0, Exact::from(Q::ONE));
        for column in 0..self.size().1 {
            let Some(found) = (rank..rows.len()).find(|&i| !rows[i][column].is_zero()) else {
                continue;
            };
            rows.swap(rank, found);
            let pivot = &rows[rank][column];
            product = product.times(&if found == rank { pivot.clone() } else { pivot.negated() });
            let scale = pivot.reciprocal()?;
            let line: Vec<Exact> = rows[rank].iter().map(|entry| entry.times(&scale)).collect();
            for row in &mut rows {
                let factor = row[column].clone();
                row.iter_mut().zip(&line).for_each(|(x, y)| *x = x.minus(&y.times(&factor)));
            }
            rows[rank] = line;
            rank += 1;
        }
        Some((Grid(rows), rank, product))
    }

    pub(crate) fn rank(&self) -> Option<usize> {
        Some(self.reduced()?.1)
    }
}
