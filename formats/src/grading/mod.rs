//! What counts as a right answer. Each writer translates these rules and adds none.

pub(crate) mod decimal;
pub(crate) mod lists;
pub(crate) mod patterns;
pub(crate) mod spellings;
mod tolerance;

pub use tolerance::Tolerance;

/// An exact key. Its numerator and denominator stay below 10^15.
pub type Number = num_rational::Ratio<i64>;

/// Room for a key times the powers of ten that a tolerance brings.
pub(crate) type Wide = num_rational::Ratio<i128>;

pub(crate) fn widen(number: Number) -> Wide {
    Wide::new_raw(i128::from(*number.numer()), i128::from(*number.denom()))
}

/// A mark, which has at most two decimals.
pub(crate) fn points(mark: Number) -> String {
    decimal::trimmed(widen(mark), 2)
}
