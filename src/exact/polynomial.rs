//! Polynomials in a few variables, enough to prove an identity by expanding both sides.

use std::collections::BTreeMap;
use std::ops::{Add, Mul};

use super::Q;

/// The coefficient, other than zero, of each product of powers of the `N` variables.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Polynomial<const N: usize>(BTreeMap<[usize; N], Q>);

impl<const N: usize> Polynomial<N> {
    pub(crate) fn variables() -> [Self; N] {
        std::array::from_fn(|k| {
            Self::from_terms([(std::array::from_fn(|i| usize::from(i == k)), Q::ONE)])
        })
    }

    /// Those with the highest power of the first variable come first, and the constant last.
    pub(crate) fn terms(&self) -> impl Iterator<Item = ([usize; N], Q)> + '_ {
        self.0.iter().rev().map(|(&powers, &coefficient)| (powers, coefficient))
    }

    fn from_terms(terms: impl IntoIterator<Item = ([usize; N], Q)>) -> Self {
        let mut sum = BTreeMap::new();
        for (powers, coefficient) in terms {
            sum.entry(powers).and_modify(|own| *own = *own + coefficient).or_insert(coefficient);
        }
        sum.retain(|_, coefficient: &mut Q| !coefficient.is_zero());
        Polynomial(sum)
    }
}

impl<const N: usize> From<Q> for Polynomial<N> {
    fn from(constant: Q) -> Self {
        Self::from_terms([([0; N], constant)])
    }
}

impl<const N: usize> Add for Polynomial<N> {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::from_terms(self.terms().chain(other.terms()))
    }
}

impl<const N: usize> Mul for Polynomial<N> {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        let products = self.terms().flat_map(|(left, a)| {
            other.terms().map(move |(right, b)| {
                (std::array::from_fn(|i| left[i].saturating_add(right[i])), a * b)
            })
        });
        Self::from_terms(products)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn terms_are_collected_and_cancel() {
        let [x, y] = Polynomial::variables();
        let product = (x.clone() + y.clone()) * (x + y * Polynomial::from(-Q::ONE));
        assert_eq!(product.terms().collect::<Vec<_>>(), [([2, 0], Q::ONE), ([0, 2], -Q::ONE)]);
    }
}
