//! Sums of square roots, which a condition needs where a student's roots do not cancel.
//!
//! Like all exact arithmetic, this runs in [`checked`](crate::exact::checked).

use crate::exact::{Q, Surd};

/// The multiple of each square root, by rising radicand. None is zero.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Exact(Vec<(i64, Q)>);

impl Exact {
    fn of(terms: impl IntoIterator<Item = (i64, Q)>) -> Exact {
        let mut sum: Vec<(i64, Q)> = Vec::new();
        for (radicand, multiple) in terms {
            match sum.binary_search_by_key(&radicand, |&(own, _)| own) {
                Ok(place) => sum[place].1 = sum[place].1 + multiple,
                Err(place) => sum.insert(place, (radicand, multiple)),
            }
        }
        sum.retain(|(_, multiple)| !multiple.is_zero());
        Exact(sum)
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn rational(&self) -> Option<Q> {
        match self.0[..] {
            [] => Some(Q::ZERO),
            [(1, number)] => Some(number),
            _ => None,
        }
    }

    /// Its size, if it is real. A rational number is better compared as that.
    pub(crate) fn real(&self) -> Option<f64> {
        let term = |&(root, multiple): &(i64, Q)| {
            (root > 0).then(|| (root as f64).sqrt() * multiple.to_f64())
        };
        self.0.iter().map(term).sum()
    }

    pub(crate) fn is_non_negative(&self) -> bool {
        self.is_zero() || self.real().is_some_and(|size| size > 0.0)
    }

    pub(crate) fn plus(&self, other: &Exact) -> Exact {
        Exact::of(self.0.iter().chain(&other.0).copied())
    }

    pub(crate) fn negated(&self) -> Exact {
        Exact(self.0.iter().map(|&(root, multiple)| (root, -multiple)).collect())
    }

    pub(crate) fn minus(&self, other: &Exact) -> Exact {
        self.plus(&other.negated())
    }

    pub(crate) fn times(&self, other: &Exact) -> Exact {
        let product = |(m, a): (i64, Q), (n, b): (i64, Q)| {
            let common = num_integer::gcd(m, n);
            let outside = Q::from(if m < 0 && n < 0 { -common } else { common });
            ((Q::from(m / common) * Q::from(n / common)).numerator(), a * b * outside)
        };
        Exact::of(self.0.iter().flat_map(|&x| other.0.iter().map(move |&y| product(x, y))))
    }

    /// There is none for zero, or for a sum of more than two roots.
    pub(crate) fn reciprocal(&self) -> Option<Exact> {
        match self.0[..] {
            [(root, multiple)] => Some(Exact(vec![(root, Q::ONE / (multiple * root.into()))])),
            [first, (root, multiple)] => {
                let conjugate = Exact(vec![first, (root, -multiple)]);
                let norm = self.times(&conjugate).rational().filter(|norm| !norm.is_zero())?;
                Some(conjugate.times(&(Q::ONE / norm).into()))
            }
            _ => None,
        }
    }

    pub(crate) fn sqrt(&self) -> Option<Exact> {
        // Square factors are found by trial.
        const LARGEST: i64 = 1 << 20;
        let square = self.rational().filter(|square| square.height() <= LARGEST)?;
        Some(Surd::sqrt(square).into())
    }
}

impl From<Q> for Exact {
    fn from(number: Q) -> Exact {
        Exact::of([(1, number)])
    }
}

impl From<Surd> for Exact {
    fn from(number: Surd) -> Exact {
        Exact::of([(1, number.rational), (number.radicand, number.coefficient)])
    }
}

impl std::iter::Sum<Exact> for Exact {
    fn sum<I: Iterator<Item = Exact>>(values: I) -> Exact {
        Exact::of(values.flat_map(|value| value.0))
    }
}
