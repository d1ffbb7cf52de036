//! The roots of a characteristic polynomial, and what it costs a person to find them.

use crate::exact::{Matrix, Q, Surd};
use crate::problem::{Reject, Work, tex};

/// The search for roots goes no further from zero than this many steps.
const FARTHEST_ROOT: i64 = 100_000;
/// What it costs to think of one pair of factors of a quadratic's constant, and add them.
const PAIR: u32 = 2;
/// What the quadratic formula costs beyond its discriminant.
const FORMULA: u32 = 6;

/// The numbers that could be rational eigenvalues of a matrix.
pub(crate) struct Candidates {
    /// Each is a multiple of this,
    unit: Q,
    /// and no larger than a row's absolute sum.
    reach: i64,
}

impl Candidates {
    pub(crate) fn of(a: &Matrix) -> Result<Candidates, Reject> {
        let unit = Q::ONE / Q::common_denominator(a.entries.iter().copied());
        let row_sum = |i| a.row(i).iter().map(|entry| entry.abs() / unit).sum::<Q>().numerator();
        let reach = (0..a.rows).map(row_sum).max().filter(|&reach| reach <= FARTHEST_ROOT);
        Ok(Candidates { unit, reach: reach.ok_or(Reject::Overflow)? })
    }

    /// Those that divide the constant of a monic polynomial, from the smallest, as 1, -1, 2, -2.
    pub(crate) fn for_polynomial(&self, monic: &[Q]) -> impl Iterator<Item = Q> + use<> {
        let (degree, unit) = (monic.len() - 1, self.unit);
        let constant = (monic[degree] / unit.pow(degree)).numerator();
        let divisors = (1..=self.reach).filter(move |steps| constant % steps == 0);
        let steps = (constant == 0)
            .then_some(0)
            .into_iter()
            .chain(divisors.flat_map(|steps| [steps, -steps]));
        steps.map(move |steps| Q::from(steps) * unit)
    }
}

impl Work {
    /// Divides a polynomial by `λ - root`, leaving the remainder last.
    pub(crate) fn deflate(&mut self, polynomial: &[Q], root: Q) -> Vec<Q> {
        let mut carry = Q::ZERO;
        let step = |&coefficient: &Q| {
            carry = self.less(coefficient, -root, carry);
            carry
        };
        polynomial.iter().map(step).collect()
    }

    /// The roots of `monic`, which is the characteristic polynomial of `a`. One that is `known`
    /// is tried first.
    pub(super) fn roots(
        &mut self,
        mut monic: Vec<Q>,
        a: &Matrix,
        known: Option<Q>,
    ) -> Result<Vec<Surd>, Reject> {
        let (mut roots, mut failed) = (Vec::new(), Vec::new());
        while monic.len() > 3 {
            let mut trials = Work::default();
            let candidates = Candidates::of(a)?.for_polynomial(&monic);
            let root = known.into_iter().chain(candidates).find(|candidate| {
                if failed.contains(candidate) {
                    return false;
                }
                let is_root = trials.deflate(&monic, *candidate).pop() == Some(Q::ZERO);
                failed.extend((!is_root).then_some(*candidate));
                is_root
            });
            let root = root
                .ok_or(Reject::Unsuitable("more than two of its eigenvalues are not rational"))?;
            // A failed trial takes time, but its numbers are not part of the working.
            self.effort += trials.effort;
            let mut quotient = self.deflate(&monic, root);
            quotient.pop();
            if known == Some(root) {
                self.say_with("step.known-root", || [("root", tex::number(root))]);
            } else if root.is_zero() {
                self.say("step.zero-root");
            } else {
                self.say_with("step.trial-root", || [("root", tex::number(root))]);
            }
            self.show(|| {
                [
                    tex::polynomial(&monic),
                    format!("={}({})", tex::linear_factors(&[root]), tex::polynomial(&quotient)),
                ]
            });
            roots.push(root.into());
            monic = quotient;
        }
        roots.extend(self.quadratic_roots(monic[1], monic[2]));
        Ok(roots)
    }

    /// The roots of `λ² + bλ + c`, by factoring if they are rational.
    fn quadratic_roots(&mut self, b: Q, c: Q) -> [Surd; 2] {
        let discriminant = b * b - Q::from(4) * c;
        let (centre, half_gap) =
            (Surd::from(-b / 2.into()), Surd::sqrt(discriminant) * Q::new(1, 2));
        let roots = [centre - half_gap, centre + half_gap];
        let quadratic = || tex::polynomial(&[Q::ONE, b, c]);
        if let [Some(low), Some(high)] = roots.map(Surd::as_rational) {
            let constant = c.numerator().abs();
            let pairs =
                (1..=constant.isqrt().min(FARTHEST_ROOT)).filter(|small| constant % small == 0);
            self.effort += PAIR * pairs.count() as u32;
            self.mul(low, high);
            self.say("step.factor-quadratic");
            self.show(|| [quadratic(), format!("={}", tex::linear_factors(&[low, high]))]);
        } else {
            let square = self.mul(b, b);
            self.less(square, 4.into(), c);
            self.effort += FORMULA;
            self.say_with("step.quadratic-formula", || [("polynomial", quadratic())]);
            self.show(|| {
                let (top, under) = (tex::number(-b), tex::number(discriminant));
                let centre = if b.is_zero() { String::new() } else { tex::surd(centre) };
                [
                    format!(r"\lambda=\frac{{{top}\pm\sqrt{{{under}}}}}{{2}}"),
                    format!(r"={centre}\pm {}", tex::surd(half_gap)),
                ]
            });
        }
        roots
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn effort_to_find(roots: [i64; 3]) -> u32 {
        let [p, q, r] = roots.map(Q::from);
        let monic = vec![Q::ONE, -(p + q + r), p * q + q * r + r * p, -p * q * r];
        let mut work = Work::default();
        let mut found = work.roots(monic, &Matrix::diagonal(&[p, q, r]), None).unwrap();
        found.sort();
        assert_eq!(found, [p, q, r].map(Surd::from));
        work.effort
    }

    #[test]
    fn roots_cost_more_the_longer_they_take_to_find() {
        let [glance, first_try, search] = [[0, 1, 3], [1, 2, 3], [-6, -5, -4]].map(effort_to_find);
        assert!(glance < first_try && 4 * first_try < search, "{glance} {first_try} {search}");
    }
}
