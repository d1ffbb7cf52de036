//! What a question tells about a matrix, and examples of everything that this leaves open.

use crate::construct::householder;
use crate::kinds::prelude::*;

/// Which features of a matrix something depends on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Scope {
    /// Its shape and rank.
    Rank,
    /// The same, of a square matrix.
    Square,
    /// Its size and determinant.
    Determinant,
    /// Its eigenvalues, its eigenspaces, and whether it is symmetric.
    Spectrum,
    /// Whether its independent columns are orthogonal, and of length 1.
    Columns,
}

/// A matrix that the facts may be about.
pub(super) struct Example {
    pub(super) a: Matrix,
    pub(super) rank: usize,
    /// Ascending, where the facts give them.
    pub(super) eigenvalues: Vec<Q>,
}

impl Example {
    fn new(a: Matrix, eigenvalues: &[Q]) -> Example {
        Example { rank: proof::rank_at_least(&a), a, eigenvalues: eigenvalues.into() }
    }

    pub(super) fn has_every_row(&self) -> bool {
        self.rank == self.a.rows
    }

    pub(super) fn has_every_column(&self) -> bool {
        self.rank == self.a.columns
    }

    pub(super) fn determinant(&self) -> Q {
        proof::determinant(&self.a)
    }

    pub(super) fn gram(&self) -> Matrix {
        &self.a.transpose() * &self.a
    }

    pub(super) fn is_orthonormal(&self) -> bool {
        proof::has_orthonormal_columns(&self.a)
    }

    pub(super) fn is_symmetric(&self) -> bool {
        self.a == self.a.transpose()
    }

    /// The dimension of each eigenspace.
    pub(super) fn eigenspaces(&self) -> impl Iterator<Item = usize> {
        let different = self.eigenvalues.chunk_by(|a, b| a == b);
        different.map(|equal| self.a.rows - proof::rank_at_least(&self.a.shifted(equal[0])))
    }

    pub(super) fn is_diagonalizable(&self) -> bool {
        self.eigenspaces().sum::<usize>() == self.a.rows
    }

    /// The same example in other orthonormal coordinates, where it is no longer triangular.
    pub(super) fn turned(&self, scope: Scope) -> Result<Example, Reject> {
        let mirror = |size: usize| {
            householder(&Matrix::from_fn(size, 1, |i, _| (1 + i64::from(i == 0)).into()))
        };
        let left = &mirror(self.a.rows)? * &self.a;
        let a = if scope == Scope::Columns { left } else { &left * &mirror(self.a.columns)? };
        Ok(Example::new(a, &self.eigenvalues))
    }
}

pub(super) struct Fact {
    pub(super) name: &'static str,
    /// The keys of its sentence, and of what follows from it.
    pub(super) sentences: [&'static str; 2],
    pub(super) scope: Scope,
    /// Whether it is true of an example, given its numbers.
    pub(super) holds: fn(&Example, &[Q]) -> bool,
}

macro_rules! fact {
    ($name:literal, $scope:ident, $holds:expr) => {
        Fact {
            name: $name,
            sentences: [
                concat!("which-statements.fact-", $name),
                concat!("which-statements.so-", $name),
            ],
            scope: Scope::$scope,
            holds: $holds,
        }
    };
}

fn count(number: usize) -> Q {
    Q::from(number as i64)
}

fn has_spectrum(e: &Example, values: &[Q]) -> bool {
    Work::default()
        .check_spectrum(&e.a, &values.iter().map(|&value| value.into()).collect::<Vec<Surd>>())
}

#[rustfmt::skip]
pub(super) static FACTS: [Fact; 14] = [
    fact!("rank", Rank, |e, k| k == [count(e.rank)]),
    fact!("nullity", Rank, |e, k| k == [count(e.a.columns - e.rank)]),
    fact!("always-solvable", Rank, |e, _| e.has_every_row()),
    fact!("unsolvable", Rank, |e, _| !e.has_every_row()),
    fact!("one-solution", Rank, |e, _| e.has_every_column()),
    fact!("two-solutions", Rank, |e, _| !e.has_every_column()),
    fact!("determinant", Determinant, |e, k| k == [e.determinant()]),
    fact!("eigenvalues", Spectrum, has_spectrum),
    fact!("symmetric", Spectrum, |e, k| has_spectrum(e, k) && e.is_symmetric()),
    fact!("diagonalizable", Spectrum, |e, k| has_spectrum(e, k) && e.is_diagonalizable()),
    fact!("defective", Spectrum, |e, k| has_spectrum(e, k) && !e.is_diagonalizable()),
    fact!("independent-columns", Columns, |e, _| e.has_every_column()),
    fact!("orthogonal-columns", Columns, |e, _| e.has_every_column() && e.gram().is_upper()),
    fact!("orthonormal-columns", Columns, |e, _| e.is_orthonormal()),
];

/// Determinants of larger examples would take long.
const LARGEST_SQUARE: usize = 4;

impl Fact {
    /// Whether its examples cover every case that a statement of this scope tells apart.
    pub(super) fn covers(&self, scope: Scope, (rows, columns): (usize, usize)) -> bool {
        match scope {
            Scope::Rank => true,
            Scope::Square => rows == columns,
            Scope::Determinant => matches!(self.scope, Scope::Determinant | Scope::Spectrum),
            Scope::Spectrum | Scope::Columns => self.scope == scope,
        }
    }

    /// One matrix for each case that it leaves open, from the highest rank down.
    pub(super) fn examples(
        &self,
        (m, n): (usize, usize),
        numbers: &[Q],
    ) -> Result<Vec<Example>, Reject> {
        let ones = |rank: usize| Matrix::from_fn(m, n, |i, j| i64::from(i == j && i < rank).into());
        let with = |mut a: Matrix, place: (usize, usize), entry: Q| {
            a[place] = entry;
            a
        };
        let ranks = (0..=m.min(n)).rev().map(ones);
        let is_small_square = m == n && n <= LARGEST_SQUARE;
        let mut eigenvalues: &[Q] = &[];
        let matrices: Vec<Matrix> = match self.scope {
            Scope::Rank | Scope::Square => ranks.collect(),
            Scope::Determinant if is_small_square => {
                let regular = (!numbers[0].is_zero()).then(|| with(ones(n), (0, 0), numbers[0]));
                regular.into_iter().chain(ranks.skip(1)).collect()
            }
            Scope::Spectrum if is_small_square && numbers.len() == n && numbers.is_sorted() => {
                // A 1 above the diagonal makes a Jordan block between equal eigenvalues. Between
                // different ones it only ends the symmetry.
                let equal: Vec<usize> = (1..n).filter(|&k| numbers[k - 1] == numbers[k]).collect();
                require(
                    equal.len() < 2,
                    Reject::Unsuitable("more than two of its eigenvalues are repeats"),
                )?;
                let different = (1..n).find(|k| !equal.contains(k));
                let coupled = different
                    .into_iter()
                    .chain(equal)
                    .map(|k| with(Matrix::diagonal(numbers), (k - 1, k), Q::ONE));
                eigenvalues = numbers;
                [Matrix::diagonal(numbers)].into_iter().chain(coupled).collect()
            }
            Scope::Columns if m >= n => {
                vec![ones(n), with(ones(n), (0, 0), 2.into()), with(ones(n), (0, 1), Q::ONE)]
            }
            _ => {
                return Err(Reject::Unsuitable(
                    "the fact does not go with that shape, or its numbers do not ascend",
                ));
            }
        };
        let mut examples: Vec<Example> =
            matrices.into_iter().map(|a| Example::new(a, eigenvalues)).collect();
        examples.retain(|example| (self.holds)(example, numbers));
        require(!examples.is_empty(), Reject::Unsuitable("no matrix fits the facts"))
            .map(|()| examples)
    }
}
