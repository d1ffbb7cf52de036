//! Exact arithmetic: rationals that never overflow in silence, square roots, and matrices of both.

mod matrix;
mod polynomial;
mod rational;
mod surd;

pub(crate) use matrix::Matrix;
pub(crate) use polynomial::Polynomial;
pub(crate) use rational::{Overflow, Q, checked, push_digits};
pub(crate) use surd::Surd;
