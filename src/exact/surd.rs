//! Numbers with one square root, which may be that of a negative number.
//!
//! A sum or a product that would need two different roots raises the flag of an overflow.

use std::cmp::Ordering;
use std::fmt;
use std::iter::Sum;
use std::ops::{Add, Mul, Neg, Sub};

use super::rational::{Q, overflow};

/// `rational + coefficient * √radicand`. The radicand has no square factor, and is 1 just when the
/// coefficient is 0. So equal numbers are equal field by field, and `i` has the radicand -1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Surd {
    pub(crate) rational: Q,
    pub(crate) coefficient: Q,
    pub(crate) radicand: i64,
}

/// The `s` and the square-free `r` with `number = s²r`.
fn split_square(number: i64) -> (i64, i64) {
    let (mut outside, mut inside, mut rest) = (1, number.signum(), number.abs());
    let mut prime = 2;
    while prime <= rest / (prime * prime) {
        while rest % (prime * prime) == 0 {
            (outside, rest) = (outside * prime, rest / (prime * prime));
        }
        if rest % prime == 0 {
            (inside, rest) = (inside * prime, rest / prime);
        }
        prime += 1;
    }
    // What is left has at most two prime factors.
    let root = rest.isqrt();
    if root * root == rest { (outside * root, inside) } else { (outside, inside * rest) }
}

impl Surd {
    pub(crate) const ZERO: Surd = Surd { rational: Q::ZERO, coefficient: Q::ZERO, radicand: 1 };

    fn new(rational: Q, coefficient: Q, radicand: i64) -> Surd {
        match radicand {
            1 => Surd::from(rational + coefficient),
            _ if coefficient.is_zero() => Surd::from(rational),
            _ => Surd { rational, coefficient, radicand },
        }
    }

    pub(crate) fn sqrt(square: Q) -> Surd {
        let (outside, inside) =
            split_square((square * Q::from(square.denominator()).pow(2)).numerator());
        Surd::new(Q::ZERO, Q::new(outside, square.denominator()), inside)
    }

    pub(crate) fn as_rational(self) -> Option<Q> {
        self.coefficient.is_zero().then_some(self.rational)
    }

    pub(crate) fn reciprocal(self) -> Surd {
        if self.coefficient.is_zero() {
            return (Q::ONE / self.rational).into();
        }
        let norm = self.rational.pow(2) - self.coefficient.pow(2) * self.radicand.into();
        Surd::new(self.rational / norm, -self.coefficient / norm, self.radicand)
    }

    /// Of real numbers. Unlike `cmp`, it can compare two different roots.
    pub(crate) fn compare(self, other: Surd) -> Ordering {
        if self.radicand == other.radicand || self.radicand == 1 || other.radicand == 1 {
            return self.cmp(&other);
        }
        // With the other root alone on its side, the signs decide, or else the squares.
        let (left, right) = (self - other.rational.into(), Surd { rational: Q::ZERO, ..other });
        let signs = [left, right].map(|side| side.cmp(&Surd::ZERO));
        let squares = || (left * left).cmp(&(right * right));
        signs[0]
            .cmp(&signs[1])
            .then_with(|| if signs[0].is_lt() { squares().reverse() } else { squares() })
    }

    /// The largest numerator or denominator, or number under a root.
    pub(crate) fn height(self) -> i64 {
        self.rational.height().max(self.coefficient.height()).max(self.radicand.abs())
    }

    /// Of a real number.
    pub(crate) fn to_f64(self) -> f64 {
        self.rational.to_f64() + self.coefficient.to_f64() * (self.radicand as f64).sqrt()
    }

    /// Itself if it is rational, and else its value to nine places.
    pub(crate) fn approximation(self) -> Q {
        self.as_rational().unwrap_or_else(|| {
            Q::new((self.to_f64() * 1e9).round().clamp(-1e18, 1e18) as i64, 1_000_000_000)
        })
    }

    pub(crate) fn is_complex(self) -> bool {
        self.radicand < 0
    }

    /// Whether it has a root other than `i`.
    pub(crate) fn has_root(self) -> bool {
        self.radicand.abs() != 1
    }
}

impl From<Q> for Surd {
    fn from(rational: Q) -> Surd {
        Surd { rational, ..Surd::ZERO }
    }
}

impl Add for Surd {
    type Output = Surd;

    fn add(self, other: Surd) -> Surd {
        let radicand = match (self.radicand, other.radicand) {
            (1, radicand) | (radicand, 1) => radicand,
            (own, others) if own == others => own,
            _ => return overflow().into(),
        };
        Surd::new(self.rational + other.rational, self.coefficient + other.coefficient, radicand)
    }
}

impl Neg for Surd {
    type Output = Surd;

    fn neg(self) -> Surd {
        self * -Q::ONE
    }
}

impl Sub for Surd {
    type Output = Surd;

    fn sub(self, other: Surd) -> Surd {
        self.add(-other)
    }
}

impl Mul<Q> for Surd {
    type Output = Surd;

    fn mul(self, factor: Q) -> Surd {
        Surd::new(self.rational * factor, self.coefficient * factor, self.radicand)
    }
}

impl Mul for Surd {
    type Output = Surd;

    fn mul(self, other: Surd) -> Surd {
        match (self.as_rational(), other.as_rational()) {
            (_, Some(factor)) => return self * factor,
            (Some(factor), _) => return other * factor,
            _ => {}
        }
        let sign = if self.is_complex() && other.is_complex() { -Q::ONE } else { Q::ONE };
        let roots = Surd::sqrt(Q::from(self.radicand) * other.radicand.into())
            * (sign * self.coefficient * other.coefficient);
        self * other.rational + Surd { rational: Q::ZERO, ..other } * self.rational + roots
    }
}

impl Sum for Surd {
    fn sum<I: Iterator<Item = Surd>>(values: I) -> Surd {
        values.fold(Surd::ZERO, Add::add)
    }
}

/// By the real part, and then by the imaginary part.
impl Ord for Surd {
    fn cmp(&self, other: &Surd) -> Ordering {
        let Surd { rational, coefficient, radicand } = *self - *other;
        let root_decides = if radicand < 0 {
            rational.is_zero()
        } else {
            coefficient.pow(2) * radicand.into() > rational.pow(2)
        };
        if root_decides { coefficient } else { rational }.cmp(&Q::ZERO)
    }
}

impl PartialOrd for Surd {
    fn partial_cmp(&self, other: &Surd) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// As `3/2`, `2*sqrt(3)/3`, `3-2*i` or `-1/2+sqrt(3)*i/2`.
impl fmt::Display for Surd {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Surd { rational, coefficient, radicand } = *self;
        if coefficient.is_zero() {
            return rational.fmt(f);
        }
        if !rational.is_zero() {
            write!(f, "{rational}{}", if coefficient.is_negative() { "" } else { "+" })?;
        }
        let times = coefficient.numerator().abs();
        let factors = [
            (times != 1).then(|| times.to_string()),
            self.has_root().then(|| format!("sqrt({})", radicand.abs())),
            self.is_complex().then(|| "i".into()),
        ];
        let product = factors.into_iter().flatten().collect::<Vec<_>>().join("*");
        write!(f, "{}{product}", if coefficient.is_negative() { "-" } else { "" })?;
        if coefficient.is_integer() { Ok(()) } else { write!(f, "/{}", coefficient.denominator()) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::exact::checked;

    fn root(square: i64) -> Surd {
        Surd::sqrt(square.into())
    }

    #[test]
    fn roots_lose_their_square_factors() {
        let shown =
            [0, 1, 49, 12, -4, -3, 2 * 1_009 * 1_009].map(|square| root(square).to_string());
        assert_eq!(shown, ["0", "1", "7", "2*sqrt(3)", "2*i", "sqrt(3)*i", "1009*sqrt(2)"]);
        assert_eq!(Surd::sqrt(Q::new(4, 3)).to_string(), "2*sqrt(3)/3");
        assert_eq!(
            (Surd::from(Q::new(-1, 2)) - Surd::sqrt(Q::new(-3, 4))).to_string(),
            "-1/2-sqrt(3)*i/2"
        );
    }

    #[test]
    fn arithmetic_is_exact_or_says_that_it_is_not() {
        let three = Surd::from(Q::from(3));
        assert_eq!(root(6) * root(10), root(60));
        assert_eq!((three + root(-1)) * (three - root(-1)), Q::from(10).into());
        assert_eq!((three + root(2)) * (three + root(2)), root(72) + Q::from(11).into());
        assert!(checked(|| root(2) + root(3)).is_err());
    }

    #[test]
    fn different_roots_compare_and_a_root_has_a_reciprocal() {
        let one = Surd::from(Q::ONE);
        let ascending = [-root(7), one - root(5), root(2), root(3), one + root(2), root(6)];
        for (i, a) in ascending.into_iter().enumerate() {
            assert_eq!(a * a.reciprocal(), one);
            for (j, b) in ascending.into_iter().enumerate() {
                assert_eq!(checked(|| a.compare(b)), Ok(i.cmp(&j)));
            }
        }
    }

    #[test]
    fn numbers_sort_by_real_and_then_imaginary_part() {
        let whole = |number: i64| Surd::from(Q::from(number));
        assert!([-root(5), whole(-2), whole(1) + root(5), whole(4)].is_sorted());
        assert!([whole(1), whole(2) - root(-1), whole(2), whole(2) + root(-1)].is_sorted());
        assert!(root(5) > whole(2) && whole(3) > whole(2) + root(-9));
    }
}
