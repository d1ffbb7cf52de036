//! Unit vectors without square roots.

use crate::exact::{Matrix, Q};
use crate::problem::{Reject, Work, tex};

impl Work {
    /// The length of a vector and the unit vector along it.
    pub(super) fn normalise(&mut self, vector: &Matrix) -> Result<(Q, Matrix), Reject> {
        let square = self.dot(&vector.entries, &vector.entries);
        let length =
            self.sqrt(square).ok_or(Reject::Unsuitable("a vector has an irrational length"))?;
        Ok((length, vector.map(|entry| self.div(entry, length))))
    }

    /// Column `j` of `a`, less `weights` of the earlier vectors `basis`, which are called `letter`.
    pub(super) fn remove_components(
        &mut self,
        a: &Matrix,
        weights: &[Q],
        basis: &[Matrix],
        letter: char,
    ) -> Result<Matrix, Reject> {
        let j = basis.len();
        let rest = weights
            .iter()
            .zip(basis)
            .fold(a.column(j), |rest, (&weight, vector)| self.less_vector(&rest, weight, vector));
        if rest.is_zero() {
            return Err(Reject::Unsuitable("the columns are not independent"));
        }
        self.show(|| {
            let earlier =
                weights.iter().enumerate().map(|(i, &weight)| (-weight, tex::bold(letter, i)));
            let terms = std::iter::once((Q::ONE, tex::bold('a', j))).chain(earlier);
            [format!("{}={}={}", tex::bold('w', j), tex::sum(terms), tex::matrix(&rest))]
        });
        Ok(rest)
    }
}
