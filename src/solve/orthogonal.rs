//! Gram-Schmidt and the normal equations.

use crate::exact::{Matrix, Q};
use crate::problem::{Reject, Work, tex};

impl Work {
    /// The length of a vector and the unit vector along it.
    pub(crate) fn normalise(&mut self, vector: &Matrix) -> Result<(Q, Matrix), Reject> {
        let square = self.dot(&vector.entries, &vector.entries);
        let length =
            self.sqrt(square).ok_or(Reject::Unsuitable("a vector has an irrational length"))?;
        Ok((length, vector.map(|entry| self.div(entry, length))))
    }

    /// Column `j` of `a`, less `weights` of the earlier vectors `basis`, which are called `letter`.
    pub(crate) fn remove_components(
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

    /// The `x` that brings `Ax` closest to `b`.
    pub(crate) fn least_squares(&mut self, a: &Matrix, b: &Matrix) -> Result<Matrix, Reject> {
        let transpose = a.transpose();
        let (gram, moments) = (self.product(&transpose, a), self.product(&transpose, b));
        self.say("step.normal-equations");
        self.show(|| [tex::equals("A^TA", &gram), tex::equals(r"A^T\mathbf{b}", &moments)]);
        self.left_divide_whole(&gram, &moments)
    }

    /// Checks that `b - projection` is orthogonal to the columns of `a`.
    pub(crate) fn check_residual(&mut self, a: &Matrix, b: &Matrix, projection: &Matrix) -> bool {
        let residual = b - projection;
        let products = &a.transpose() * &residual;
        self.say("check.residual");
        self.show(|| {
            [
                tex::equals(r"\mathbf{e}=\mathbf{b}-A\hat{\mathbf{x}}", &residual),
                tex::equals(r"A^T\mathbf{e}", &products),
            ]
        });
        products.is_zero()
    }
}
