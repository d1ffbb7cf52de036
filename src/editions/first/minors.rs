//! Eigenvalues from sums of principal minors, and one eigenvector for each.

use crate::exact::{Matrix, Q};
use crate::problem::{Reject, Work, tex};
use crate::solve::Candidates;

impl Work {
    /// The coefficients of `det(λI - A)`, highest first, from sums of principal minors.
    fn characteristic(&mut self, a: &Matrix, name: &str) -> Vec<Q> {
        let n = a.rows;
        let signs = || (0..=n).map(|k| Q::from(if k % 2 == 0 { 1 } else { -1 }));
        self.say_with(if n == 2 { "step.trace-determinant" } else { "step.minors" }, || {
            let term = |(k, sign)| {
                (
                    sign,
                    if k == 0 {
                        tex::lambda_power(n)
                    } else {
                        format!("s_{k}{}", tex::lambda_power(n - k))
                    },
                )
            };
            [(
                "polynomial",
                format!(r"\det(\lambda I-{name})={}", tex::sum(signs().enumerate().map(term))),
            )]
        });
        let (mut sums, mut lines) = (vec![Q::ONE], Vec::new());
        for k in 1..=n as u32 {
            let sets = (0..1_u32 << n).filter(|set| set.count_ones() == k);
            let minors: Vec<Q> = sets.map(|set| self.minor(a, set, set)).collect();
            let sum = minors.iter().fold(Q::ZERO, |sum, &minor| self.add(sum, minor));
            if self.is_narrated() {
                let terms =
                    if minors.len() > 1 { tex::addends(&minors) + "=" } else { String::new() };
                lines.push(format!("s_{k}={terms}{}", tex::number(sum)));
            }
            sums.push(sum);
        }
        self.show(|| lines);
        signs().zip(sums).map(|(sign, sum)| sign * sum).collect()
    }

    /// The eigenvalues of the matrix called `name`, ascending and with multiplicity.
    pub(super) fn eigenvalues(&mut self, a: &Matrix, name: &str) -> Result<Vec<Q>, Reject> {
        let polynomial = self.characteristic(a, name);
        let (candidates, mut rest, mut roots) =
            (Candidates::of(a)?, polynomial.clone(), Vec::new());
        while rest.len() > 1 {
            // Trials that fail are not measured.
            let is_root = |&root: &Q| Work::default().deflate(&rest, root).pop() == Some(Q::ZERO);
            let root = candidates.for_polynomial(&rest).find(is_root).ok_or(Reject::IRRATIONAL)?;
            rest = self.deflate(&rest, root);
            rest.pop();
            roots.push(root);
        }
        roots.sort();
        self.say("step.factor");
        self.show(|| [tex::polynomial(&polynomial), format!("={}", tex::linear_factors(&roots))]);
        Ok(roots)
    }

    /// The primitive eigenvector for `value`.
    pub(super) fn eigenvector(
        &mut self,
        a: &Matrix,
        name: &str,
        value: Q,
        label: impl FnOnce() -> String,
    ) -> Result<Matrix, Reject> {
        let shifted = self.shift(a, name, value);
        let basis = self.null_space_whole(&shifted);
        match basis.rows {
            0 => return Err(Reject::Unsuitable("the number is not an eigenvalue")),
            1 => {}
            _ => {
                return Err(Reject::Unsuitable(
                    "an eigenvalue has more than one independent eigenvector",
                ));
            }
        }
        let scale = Q::common_denominator(basis.entries.iter().copied());
        let vector = basis.transpose().map(|entry| self.mul(entry, scale)).primitive();
        self.say_with("step.eigenvector", || [("vector", tex::equals(&label(), &vector))]);
        Ok(vector)
    }

    /// A primitive eigenvector for each of `values`, which must be distinct and in order.
    pub(super) fn eigenvectors(
        &mut self,
        a: &Matrix,
        name: &str,
        values: &[Q],
    ) -> Result<Vec<Matrix>, Reject> {
        if values.windows(2).any(|pair| pair[0] == pair[1]) {
            return Err(Reject::Unsuitable("an eigenvalue is repeated"));
        }
        values
            .iter()
            .enumerate()
            .map(|(i, &value)| self.eigenvector(a, name, value, || tex::bold('x', i)))
            .collect()
    }

    /// The matrix of unit eigenvectors for `values`, each called `letter`.
    pub(super) fn unit_eigenvectors(
        &mut self,
        a: &Matrix,
        name: &str,
        values: &[Q],
        letter: char,
    ) -> Result<Matrix, Reject> {
        let vectors = self.eigenvectors(a, name, values)?;
        let scaled =
            vectors.iter().map(|vector| self.normalise(vector)).collect::<Result<Vec<_>, _>>()?;
        let (lengths, units): (Vec<Q>, Vec<Matrix>) = scaled.into_iter().unzip();
        self.say("step.normalise");
        self.show(|| {
            let line = |(i, &length): (usize, &Q)| {
                format!(
                    "{}={}",
                    tex::bold(letter, i),
                    tex::sum([(Q::ONE / length, tex::bold('x', i))])
                )
            };
            lengths.iter().enumerate().map(line)
        });
        Ok(Matrix::from_columns(&units))
    }
}
