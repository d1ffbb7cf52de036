//! The methods that a student is taught, run on the given numbers alone.
//!
//! Each method does its arithmetic through a [`Work`], which measures the path and, when asked,
//! writes it down. So the effort, the bound on steps and the worked solution describe one path.

mod eigen;
mod elimination;
mod orthogonal;
pub(crate) mod proof;
mod work;

pub(crate) use elimination::{Echelon, special_solutions};
pub(crate) use work::Work;
