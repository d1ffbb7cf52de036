//! The methods that a student is taught, run on the given numbers alone.
//!
//! Each method does its arithmetic through a [`Work`](crate::problem::Work), which measures the path and, when asked,
//! writes it down. So the effort, the bound on steps and the worked solution describe one path.

mod eigen;
mod elimination;
mod orthogonal;
pub(crate) mod proof;

pub(crate) use elimination::{Echelon, special_solutions};
