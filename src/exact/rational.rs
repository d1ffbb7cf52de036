//! Rational numbers on machine integers.
//!
//! An operation that overflows or divides by zero gives 1 and raises a flag for its thread.
//! [`checked`] reads the flag and discards whatever was computed, so formulas stay readable and no
//! later step can mask the fault. All arithmetic on problems runs inside it.

use std::cell::Cell;
use std::cmp::Ordering;
use std::fmt;
use std::iter::{Product, Sum};
use std::ops::{Add, Div, Mul, Neg, Sub};

use nicebank_formats::Number;
use num_integer::Integer;
use num_traits::{CheckedAdd, CheckedMul};

/// Numerators and denominators stay below this, so that neither a sum of two nor a negation wraps.
const LIMIT: u64 = 1 << 62;

thread_local! {
    static OVERFLOWED: Cell<bool> = const { Cell::new(false) };
}

/// A number outgrew 62 bits, or a divisor was zero.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Overflow;

/// The result of `compute`, if all its arithmetic was exact.
pub(crate) fn checked<T>(compute: impl FnOnce() -> T) -> Result<T, Overflow> {
    let outer = OVERFLOWED.replace(false);
    let result = compute();
    if OVERFLOWED.replace(outer) { Err(Overflow) } else { Ok(result) }
}

#[cold]
pub(super) fn overflow() -> Q {
    OVERFLOWED.set(true);
    Q::ONE
}

/// Appends a number that is not negative. Nearly all have a digit or two.
#[inline(always)]
pub(crate) fn push_digits(out: &mut String, size: i64) {
    let digit = |value: i64| char::from((b'0' + value as u8) & 0x7f);
    match size {
        0..10 => out.push(digit(size)),
        10..100 => [size / 10, size % 10].into_iter().for_each(|value| out.push(digit(value))),
        _ => out.push_str(itoa::Buffer::new().format(size)),
    }
}

/// A fraction in lowest terms with a positive denominator.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Q {
    numerator: i64,
    denominator: i64,
}

impl Q {
    pub(crate) const ZERO: Q = Q { numerator: 0, denominator: 1 };
    pub(crate) const ONE: Q = Q { numerator: 1, denominator: 1 };

    pub(crate) fn new(numerator: i64, denominator: i64) -> Q {
        Q::from(numerator) / Q::from(denominator)
    }

    fn from_ratio(ratio: Option<Number>) -> Q {
        match ratio.map(Number::into_raw) {
            Some((numerator, denominator))
                if numerator.unsigned_abs().max(denominator as u64) < LIMIT =>
            {
                Q { numerator, denominator }
            }
            _ => overflow(),
        }
    }

    // Most numbers are integers. Keeping these three apart lets that case inline everywhere.
    #[inline(never)]
    fn add_fractions(self, other: Q) -> Q {
        Q::from_ratio(Number::from(self).checked_add(&other.into()))
    }

    #[inline(never)]
    fn mul_fractions(self, other: Q) -> Q {
        Q::from_ratio(Number::from(self).checked_mul(&other.into()))
    }

    #[inline(never)]
    fn div_in_general(self, other: Q) -> Q {
        if other.is_zero() {
            return overflow();
        }
        if self.is_integer() && other.is_integer() && self.numerator % other.numerator == 0 {
            return Q::from(self.numerator / other.numerator);
        }
        let numerator = other.denominator * other.numerator.signum();
        self.mul_fractions(Q { numerator, denominator: other.numerator.abs() })
    }

    pub(crate) fn numerator(self) -> i64 {
        self.numerator
    }

    pub(crate) fn denominator(self) -> i64 {
        self.denominator
    }

    pub(crate) fn is_zero(self) -> bool {
        self.numerator == 0
    }

    pub(crate) fn is_integer(self) -> bool {
        self.denominator == 1
    }

    pub(crate) fn is_negative(self) -> bool {
        self.numerator < 0
    }

    /// Whether it is 1 or -1.
    pub(crate) fn is_unit(self) -> bool {
        self.abs() == Q::ONE
    }

    pub(crate) fn abs(self) -> Q {
        Q { numerator: self.numerator.wrapping_abs(), ..self }
    }

    /// The larger of its numerator and denominator, signs aside: what the bounds of a pool limit.
    pub(crate) fn height(self) -> i64 {
        self.numerator.wrapping_abs().max(self.denominator)
    }

    pub(crate) fn pow(self, exponent: usize) -> Q {
        std::iter::repeat_n(self, exponent).product()
    }

    /// The nearest integer; halfway rounds up.
    pub(crate) fn round(self) -> Q {
        let raised = self + Q::new(1, 2);
        Q::from(raised.numerator.div_euclid(raised.denominator))
    }

    /// The square root, if it is rational.
    pub(crate) fn sqrt(self) -> Option<Q> {
        let root =
            Q { numerator: self.numerator.checked_isqrt()?, denominator: self.denominator.isqrt() };
        let exact =
            root.numerator.pow(2) == self.numerator && root.denominator.pow(2) == self.denominator;
        exact.then_some(root)
    }

    /// The least positive integer whose product with each of `values` is an integer.
    pub(crate) fn common_denominator(values: impl IntoIterator<Item = Q>) -> Q {
        values
            .into_iter()
            .fold(Q::ONE, |common, value| common * Q::from((value * common).denominator))
    }

    /// The largest number of which each of `values` is an integer multiple; 1 if all are zero.
    pub(crate) fn content(values: impl IntoIterator<Item = Q> + Clone) -> Q {
        let divisor =
            values.clone().into_iter().fold(0, |divisor, value| value.numerator.gcd(&divisor));
        Q::from(divisor.max(1)) / Q::common_denominator(values)
    }

    /// Appends it as `-3/7`.
    pub(crate) fn push_to(self, out: &mut String) {
        if self.is_negative() {
            out.push('-');
        }
        push_digits(out, self.numerator.abs());
        if !self.is_integer() {
            out.push('/');
            push_digits(out, self.denominator);
        }
    }

    pub(crate) fn to_f64(self) -> f64 {
        self.numerator as f64 / self.denominator as f64
    }
}

impl From<i64> for Q {
    #[inline(always)]
    fn from(numerator: i64) -> Q {
        if numerator.unsigned_abs() < LIMIT { Q { numerator, denominator: 1 } } else { overflow() }
    }
}

impl From<Q> for Number {
    fn from(value: Q) -> Number {
        Number::new_raw(value.numerator, value.denominator)
    }
}

impl Add for Q {
    type Output = Q;

    #[inline(always)]
    fn add(self, other: Q) -> Q {
        if self.is_integer() && other.is_integer() {
            return Q::from(self.numerator.wrapping_add(other.numerator));
        }
        self.add_fractions(other)
    }
}

impl Mul for Q {
    type Output = Q;

    #[inline(always)]
    fn mul(self, other: Q) -> Q {
        if self.is_integer() && other.is_integer() {
            return self.numerator.checked_mul(other.numerator).map_or_else(overflow, Q::from);
        }
        self.mul_fractions(other)
    }
}

impl Neg for Q {
    type Output = Q;

    #[inline(always)]
    fn neg(self) -> Q {
        Q { numerator: self.numerator.wrapping_neg(), ..self }
    }
}

impl Sub for Q {
    type Output = Q;

    #[inline(always)]
    fn sub(self, other: Q) -> Q {
        self.add(-other)
    }
}

impl Div for Q {
    type Output = Q;

    #[inline(always)]
    fn div(self, other: Q) -> Q {
        if other.is_unit() { self.mul(other) } else { self.div_in_general(other) }
    }
}

impl Sum for Q {
    fn sum<I: Iterator<Item = Q>>(values: I) -> Q {
        values.fold(Q::ZERO, Add::add)
    }
}

impl Product for Q {
    fn product<I: Iterator<Item = Q>>(values: I) -> Q {
        values.fold(Q::ONE, Mul::mul)
    }
}

impl Ord for Q {
    fn cmp(&self, other: &Q) -> Ordering {
        let cross = |a: &Q, b: &Q| i128::from(a.numerator) * i128::from(b.denominator);
        cross(self, other).cmp(&cross(other, self))
    }
}

impl PartialOrd for Q {
    fn partial_cmp(&self, other: &Q) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Q {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Number::from(*self).fmt(f)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fractions_stay_in_lowest_terms() {
        assert_eq!((Q::new(1, 6) + Q::new(1, 3)).to_string(), "1/2");
        assert_eq!((Q::new(2, -3) / Q::new(-4, 3)).to_string(), "1/2");
        assert_eq!(Q::new(9, 4).sqrt(), Some(Q::new(3, 2)));
        assert_eq!((Q::new(9, 5).sqrt(), Q::from(-4).sqrt()), (None, None));
        assert_eq!(Q::content([Q::new(2, 3), Q::new(-4, 5)]), Q::new(2, 15));
    }

    #[test]
    fn no_later_step_hides_an_overflow() {
        let big = Q::from(1 << 40);
        assert_eq!(checked(|| big * big * Q::ZERO), Err(Overflow));
        assert_eq!(checked(|| Q::new(1, 1 << 40) + Q::new(1, (1 << 40) + 1)), Err(Overflow));
        assert_eq!(checked(|| Q::from(1 << 61) + Q::from(1 << 61)), Err(Overflow));
        assert_eq!(checked(|| (big / Q::ZERO, checked(|| big))), Err(Overflow));
        assert_eq!(checked(|| big + big), Ok(Q::from(1 << 41)));
    }
}
