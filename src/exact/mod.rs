//! Exact arithmetic: rationals that never overflow in silence, and matrices of them.

mod matrix;
mod rational;

pub(crate) use matrix::Matrix;
pub(crate) use rational::{Overflow, Q, checked, push_digits};
