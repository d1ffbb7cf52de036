//! Small dense matrices. A vector is a matrix of one column.

use std::iter::Sum;
use std::ops::{Add, Index, IndexMut, Mul, Sub};

use super::Q;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Matrix<T = Q> {
    pub(crate) rows: usize,
    pub(crate) columns: usize,
    /// Row by row.
    pub(crate) entries: Vec<T>,
}

impl Default for Matrix {
    fn default() -> Matrix {
        Matrix::zeros(0, 0)
    }
}

impl<T: Copy> Matrix<T> {
    pub(crate) fn from_fn(
        rows: usize,
        columns: usize,
        mut entry: impl FnMut(usize, usize) -> T,
    ) -> Self {
        let mut entries = Vec::with_capacity(rows * columns);
        for i in 0..rows {
            entries.extend((0..columns).map(|j| entry(i, j)));
        }
        Matrix { rows, columns, entries }
    }

    pub(crate) fn row(&self, i: usize) -> &[T] {
        &self.entries[i * self.columns..][..self.columns]
    }

    /// Each entry's row and column, row by row.
    pub(crate) fn places(&self) -> impl Iterator<Item = (usize, usize)> + use<T> {
        let columns = self.columns;
        (0..self.rows).flat_map(move |i| (0..columns).map(move |j| (i, j)))
    }

    pub(crate) fn transpose(&self) -> Self {
        Matrix::from_fn(self.columns, self.rows, |i, j| self[(j, i)])
    }

    /// The matrix less one row and one column.
    pub(crate) fn without(&self, row: usize, column: usize) -> Self {
        Matrix::from_fn(self.rows - 1, self.columns - 1, |i, j| {
            self[(i + usize::from(i >= row), j + usize::from(j >= column))]
        })
    }

    pub(crate) fn map<U>(&self, change: impl FnMut(T) -> U) -> Matrix<U> {
        let entries = self.entries.iter().copied().map(change).collect();
        Matrix { rows: self.rows, columns: self.columns, entries }
    }
}

impl Matrix {
    pub(crate) fn zeros(rows: usize, columns: usize) -> Matrix {
        Matrix { rows, columns, entries: vec![Q::ZERO; rows * columns] }
    }

    pub(crate) fn identity(size: usize) -> Matrix {
        let mut identity = Matrix::zeros(size, size);
        (0..size).for_each(|i| identity[(i, i)] = Q::ONE);
        identity
    }

    pub(crate) fn diagonal(values: &[Q]) -> Matrix {
        Matrix::from_fn(values.len(), values.len(), |i, j| if i == j { values[i] } else { Q::ZERO })
    }

    pub(crate) fn vector(entries: impl IntoIterator<Item = Q>) -> Matrix {
        let entries: Vec<Q> = entries.into_iter().collect();
        Matrix { rows: entries.len(), columns: 1, entries }
    }

    /// The matrix whose columns are these vectors.
    pub(crate) fn from_columns(vectors: &[Matrix]) -> Matrix {
        let rows = vectors.first().map_or(0, |vector| vector.rows);
        Matrix::from_fn(rows, vectors.len(), |i, j| vectors[j].entries[i])
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    /// One row to change, and another to read.
    pub(crate) fn row_pair(&mut self, changed: usize, read: usize) -> (&mut [Q], &[Q]) {
        let n = self.columns;
        let (top, bottom) = self.entries.split_at_mut(changed.max(read) * n);
        if changed < read {
            (&mut top[changed * n..][..n], &bottom[..n])
        } else {
            (&mut bottom[..n], &top[read * n..][..n])
        }
    }

    pub(crate) fn column(&self, j: usize) -> Matrix {
        Matrix::from_fn(self.rows, 1, |i, _| self[(i, j)])
    }

    pub(crate) fn column_vectors(&self) -> impl Iterator<Item = Matrix> {
        (0..self.columns).map(|j| self.column(j))
    }

    pub(crate) fn diagonal_entries(&self) -> Vec<Q> {
        (0..self.rows.min(self.columns)).map(|i| self[(i, i)]).collect()
    }

    pub(crate) fn pick_columns(&self, picked: &[usize]) -> Matrix {
        Matrix::from_fn(self.rows, picked.len(), |i, j| self[(i, picked[j])])
    }

    pub(crate) fn pick_rows(&self, picked: &[usize]) -> Matrix {
        Matrix::from_fn(picked.len(), self.columns, |i, j| self[(picked[i], j)])
    }

    /// The first rows and columns.
    pub(crate) fn corner(&self, rows: usize, columns: usize) -> Matrix {
        Matrix::from_fn(rows, columns, |i, j| self[(i, j)])
    }

    /// The columns from `first` on.
    pub(crate) fn right_of(&self, first: usize) -> Matrix {
        Matrix::from_fn(self.rows, self.columns - first, |i, j| self[(i, first + j)])
    }

    /// This matrix with `other` on its right.
    pub(crate) fn beside(&self, other: &Matrix) -> Matrix {
        let mut entries = Vec::with_capacity(self.entries.len() + other.entries.len());
        for i in 0..self.rows {
            entries.extend_from_slice(self.row(i));
            entries.extend_from_slice(other.row(i));
        }
        Matrix { rows: self.rows, columns: self.columns + other.columns, entries }
    }

    /// This matrix with `other` below it.
    pub(crate) fn above(&self, other: &Matrix) -> Matrix {
        let entries = [&self.entries[..], &other.entries].concat();
        Matrix { rows: self.rows + other.rows, columns: self.columns, entries }
    }

    pub(crate) fn trace(&self) -> Q {
        self.diagonal_entries().into_iter().sum()
    }

    pub(crate) fn swap_rows(&mut self, a: usize, b: usize) {
        for j in 0..self.columns {
            self.entries.swap(a * self.columns + j, b * self.columns + j);
        }
    }

    pub(crate) fn scaled(&self, factor: Q) -> Matrix {
        self.map(|entry| entry * factor)
    }

    /// This matrix less `value` times the identity.
    pub(crate) fn shifted(&self, value: Q) -> Matrix {
        Matrix::from_fn(self.rows, self.columns, |i, j| {
            self[(i, j)] - if i == j { value } else { Q::ZERO }
        })
    }

    pub(crate) fn dot(&self, other: &Matrix) -> Q {
        self.entries.iter().zip(&other.entries).map(|(&a, &b)| a * b).sum()
    }

    /// Of two vectors with three entries.
    pub(crate) fn cross(&self, other: &Matrix) -> Matrix {
        let (u, v) = (&self.entries, &other.entries);
        Matrix::vector(
            (0..3).map(|i| u[(i + 1) % 3] * v[(i + 2) % 3] - u[(i + 2) % 3] * v[(i + 1) % 3]),
        )
    }

    /// The multiple with coprime integer entries, of which the first non-zero is positive.
    pub(crate) fn primitive(&self) -> Matrix {
        let content = Q::content(self.entries.iter().copied());
        let negative = self
            .entries
            .iter()
            .find(|entry| !entry.is_zero())
            .is_some_and(|lead| lead.is_negative());
        self.map(|entry| entry / if negative { -content } else { content })
    }

    /// The largest numerator or denominator.
    pub(crate) fn height(&self) -> i64 {
        self.entries.iter().map(|entry| entry.height()).max().unwrap_or(0)
    }

    pub(crate) fn count_zeros(&self) -> usize {
        self.entries.iter().filter(|entry| entry.is_zero()).count()
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.count_zeros() == self.entries.len()
    }

    pub(crate) fn is_integer(&self) -> bool {
        self.entries.iter().all(|entry| entry.is_integer())
    }

    /// Such rows show a dependence without any work.
    pub(crate) fn has_proportional_rows(&self) -> bool {
        let proportional = |u: &[Q], v: &[Q]| {
            let lead = u.iter().position(|entry| !entry.is_zero()).unwrap_or(0);
            u.iter().zip(v).all(|(&x, &y)| x * v[lead] == y * u[lead])
        };
        (0..self.rows).any(|i| (0..i).any(|k| proportional(self.row(i), self.row(k))))
    }

    pub(crate) fn is_upper(&self) -> bool {
        self.places().all(|(i, j)| i <= j || self[(i, j)].is_zero())
    }

    pub(crate) fn is_lower(&self) -> bool {
        self.places().all(|(i, j)| i >= j || self[(i, j)].is_zero())
    }

    /// The column of the first non-zero entry of each row that has one.
    pub(crate) fn leading_columns(&self) -> Vec<usize> {
        (0..self.rows)
            .filter_map(|i| self.row(i).iter().position(|entry| !entry.is_zero()))
            .collect()
    }
}

impl<T> Index<(usize, usize)> for Matrix<T> {
    type Output = T;

    #[inline]
    fn index(&self, (i, j): (usize, usize)) -> &T {
        &self.entries[i * self.columns + j]
    }
}

impl<T> IndexMut<(usize, usize)> for Matrix<T> {
    #[inline]
    fn index_mut(&mut self, (i, j): (usize, usize)) -> &mut T {
        &mut self.entries[i * self.columns + j]
    }
}

impl<T: Copy + Mul<Output = T> + Sum> Mul for &Matrix<T> {
    type Output = Matrix<T>;

    fn mul(self, other: Self) -> Matrix<T> {
        Matrix::from_fn(self.rows, other.columns, |i, j| {
            self.row(i).iter().enumerate().map(|(k, &entry)| entry * other[(k, j)]).sum()
        })
    }
}

impl Add for &Matrix {
    type Output = Matrix;

    fn add(self, other: &Matrix) -> Matrix {
        Matrix::from_fn(self.rows, self.columns, |i, j| self[(i, j)] + other[(i, j)])
    }
}

impl Sub for &Matrix {
    type Output = Matrix;

    fn sub(self, other: &Matrix) -> Matrix {
        Matrix::from_fn(self.rows, self.columns, |i, j| self[(i, j)] - other[(i, j)])
    }
}
