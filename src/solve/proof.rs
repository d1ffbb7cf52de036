//! Tests that prove an answer by another route than the one that found it.

use crate::exact::{Matrix, Q, Surd};
use crate::problem::{Work, tex};

/// A lower bound on the rank, by elimination modulo a prime. It falls short only if that 61-bit
/// prime divides a minor.
pub(crate) fn rank_at_least(matrix: &Matrix) -> usize {
    const PRIME: i128 = (1 << 61) - 1;
    // Kept apart, or the compiler would divide whether or not the number is large.
    #[cold]
    #[inline(never)]
    fn remainder(large: i128) -> i128 {
        large % PRIME
    }
    let scale = if matrix.is_integer() {
        Q::ONE
    } else {
        Q::common_denominator(matrix.entries.iter().copied())
    };
    let mut entries: Vec<i64> =
        matrix.entries.iter().map(|&entry| (entry * scale).numerator()).collect();
    let mut rank = 0;
    let mut rest = &mut entries[..];
    while let Some((row, below)) = rest.split_at_mut_checked(matrix.columns.max(1)) {
        if let Some(lead) = row.iter().position(|&entry| entry != 0) {
            rank += 1;
            for other in below.chunks_mut(matrix.columns) {
                let factor = other[lead];
                for (entry, &above) in other.iter_mut().zip(&*row) {
                    let product = |a: i64, b: i64| i128::from(a) * i128::from(b);
                    let next = product(*entry, row[lead]) - product(factor, above);
                    *entry = if next.abs() < PRIME { next } else { remainder(next) } as i64;
                }
            }
        }
        rest = below;
    }
    rank
}

/// Whether `reduced` is the reduced row echelon form of `a`.
pub(crate) fn is_rref_of(a: &Matrix, reduced: &Matrix) -> bool {
    let pivots = reduced.leading_columns();
    let (c, r) = (a.pick_columns(&pivots), reduced.corner(pivots.len(), a.columns));
    pivots.is_sorted()
        && r.pick_columns(&pivots) == Matrix::identity(pivots.len())
        && &c * &r == *a
        && rank_at_least(&c) == pivots.len()
}

/// Whether the rows of `basis` are a basis of the null space of `a`.
pub(crate) fn is_null_basis(a: &Matrix, basis: &Matrix) -> bool {
    (a * &basis.transpose()).is_zero()
        && rank_at_least(basis) == basis.rows
        && rank_at_least(a) + basis.rows == a.columns
}

pub(crate) fn has_orthonormal_columns(q: &Matrix) -> bool {
    &q.transpose() * q == Matrix::identity(q.columns)
}

pub(crate) fn is_orthonormal(q: &Matrix<Surd>) -> bool {
    &q.transpose() * q == Matrix::identity(q.columns).map(Surd::from)
}

pub(crate) fn has_positive_diagonal(matrix: &Matrix) -> bool {
    matrix.diagonal_entries().iter().all(|&entry| entry > Q::ZERO)
}

/// Whether the first non-zero entry of each column is positive.
pub(crate) fn leads_positive(matrix: &Matrix) -> bool {
    let columns = matrix.transpose();
    (0..columns.rows).all(|j| {
        columns.row(j).iter().find(|entry| !entry.is_zero()).is_some_and(|lead| !lead.is_negative())
    })
}

pub(crate) fn is_primitive(vector: &Matrix) -> bool {
    leads_positive(vector) && Q::content(vector.entries.iter().copied()) == Q::ONE
}

impl Work {
    /// Writes the check `left = value = right`, and says whether `value` is `expected`.
    pub(crate) fn check_equal(
        &mut self,
        left: &str,
        value: &Matrix,
        right: &str,
        expected: &Matrix,
    ) -> bool {
        self.say("check.multiply");
        self.show(|| [tex::equals(left, value) + "=" + right]);
        value == expected
    }

    /// The same for a product whose square roots should cancel.
    pub(crate) fn check_exact(
        &mut self,
        left: &str,
        value: &Matrix<Surd>,
        right: &str,
        expected: &Matrix,
    ) -> bool {
        self.check_equal(left, &value.map(|entry| entry.rational), right, expected)
            && *value == expected.map(Surd::from)
    }

    /// Checks that the columns of `a` are independent, by a determinant.
    pub(crate) fn check_independent(&mut self, a: &Matrix, sentence: &'static str) -> bool {
        self.say(sentence);
        self.show(|| {
            let rows = a.pick_rows(&Work::default().forward(&a.transpose()).pivots);
            [format!(r"\det{}={}", tex::matrix(&rows), tex::number(determinant(&rows)))]
        });
        rank_at_least(a) == a.columns
    }

    /// The sums of the first n powers of the eigenvalues determine them, and are traces.
    pub(crate) fn check_spectrum(&mut self, a: &Matrix, values: &[Surd]) -> bool {
        self.say("eigenvalues.check");
        self.show(|| {
            let bracketed: Vec<String> =
                values.iter().map(|&value| format!("({})", tex::surd(value))).collect();
            [
                format!(r"{}={}=\operatorname{{tr}}A", bracketed.join("+"), tex::number(a.trace())),
                format!(r"{}={}=\det A", bracketed.concat(), tex::number(determinant(a))),
            ]
        });
        let (mut power, mut powers) = (a.clone(), values.to_vec());
        (1..=a.rows).all(|k| {
            if k > 1 {
                power = &power * a;
                powers.iter_mut().zip(values).for_each(|(power, &value)| *power = *power * value);
            }
            powers.iter().copied().sum::<Surd>() == power.trace().into()
        })
    }

    /// Checks a reduced form by rebuilding `a`, called `name`, from its pivot columns.
    pub(crate) fn check_rref(&mut self, a: &Matrix, name: &str, reduced: &Matrix) -> bool {
        self.say_with("check.rref", || [("matrix", name.into())]);
        self.show(|| {
            let pivots = reduced.leading_columns();
            let (c, r) = (a.pick_columns(&pivots), reduced.corner(pivots.len(), a.columns));
            [tex::matrix(&c) + &tex::matrix(&r), tex::equals("", &(&c * &r))]
        });
        is_rref_of(a, reduced)
    }
}

/// The determinant by cofactors.
pub(crate) fn determinant(a: &Matrix) -> Q {
    Work::default().determinant(a)
}
