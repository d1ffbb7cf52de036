//! Determinants by cofactors, the characteristic polynomial, and eigenvectors.

use crate::exact::{Matrix, Q};
use crate::problem::{Reject, Work, tex};

/// The search for roots goes no further from zero than this many steps.
const FARTHEST_ROOT: i64 = 100_000;

fn members(set: u32) -> impl Iterator<Item = usize> {
    (0..u32::BITS - set.leading_zeros())
        .filter(move |bit| set >> bit & 1 == 1)
        .map(|bit| bit as usize)
}

impl Work {
    /// The determinant of the rows and columns in two bit sets, along the first of those rows.
    pub(crate) fn minor(&mut self, a: &Matrix, rows: u32, columns: u32) -> Q {
        let Some(row) = members(rows).next() else { return Q::ONE };
        members(columns).enumerate().fold(Q::ZERO, |sum, (k, column)| {
            let entry = a[(row, column)];
            if entry.is_zero() {
                return sum;
            }
            let rest = self.minor(a, rows ^ 1 << row, columns ^ 1 << column);
            self.less(sum, if k % 2 == 0 { -entry } else { entry }, rest)
        })
    }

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

    /// Divides a polynomial by `λ - root`, leaving the remainder last.
    fn deflate(&mut self, polynomial: &[Q], root: Q) -> Vec<Q> {
        let mut carry = Q::ZERO;
        let step = |&coefficient: &Q| {
            carry = self.less(coefficient, -root, carry);
            carry
        };
        polynomial.iter().map(step).collect()
    }

    /// The eigenvalues of the matrix called `name`, ascending and with multiplicity.
    pub(crate) fn eigenvalues(&mut self, a: &Matrix, name: &str) -> Result<Vec<Q>, Reject> {
        let polynomial = self.characteristic(a, name);
        // A rational eigenvalue is a multiple of `unit`, and no larger than a row's absolute sum.
        let unit = Q::ONE / Q::common_denominator(a.entries.iter().copied());
        let reach = (0..a.rows)
            .map(|i| a.row(i).iter().map(|entry| entry.abs() / unit).sum::<Q>().numerator())
            .max();
        let reach = reach.filter(|&reach| reach <= FARTHEST_ROOT).ok_or(Reject::Overflow)?;
        let (mut rest, mut roots) = (polynomial.clone(), Vec::new());
        for steps in (0..=reach).flat_map(|steps| [steps, -steps]) {
            while rest.len() > 1 {
                let constant = (rest[rest.len() - 1] / unit.pow(rest.len() - 1)).numerator();
                let root = Q::from(steps) * unit;
                let divides = if steps == 0 { constant == 0 } else { constant % steps == 0 };
                // Trials that fail depend on a student's luck, so they are not measured.
                if !divides || Work::default().deflate(&rest, root).pop() != Some(Q::ZERO) {
                    break;
                }
                rest = self.deflate(&rest, root);
                rest.pop();
                roots.push(root);
            }
            if rest.len() == 1 {
                break;
            }
        }
        if roots.len() < a.rows {
            return Err(Reject::Unsuitable("not all its eigenvalues are rational"));
        }
        roots.sort();
        self.say("step.factor");
        self.show(|| [tex::polynomial(&polynomial), format!("={}", tex::linear_factors(&roots))]);
        Ok(roots)
    }

    /// The primitive eigenvector for `value`.
    pub(crate) fn eigenvector(
        &mut self,
        a: &Matrix,
        name: &str,
        value: Q,
        label: impl FnOnce() -> String,
    ) -> Result<Matrix, Reject> {
        let mut shifted = a.clone();
        (0..a.rows).for_each(|i| shifted[(i, i)] = self.add(a[(i, i)], -value));
        self.say_with("step.eigenspace", || {
            [
                ("eigenvalue", tex::number(value)),
                ("matrix", tex::sum([(Q::ONE, name.into()), (-value, "I".into())])),
            ]
        });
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
    pub(crate) fn eigenvectors(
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
    pub(crate) fn unit_eigenvectors(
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
