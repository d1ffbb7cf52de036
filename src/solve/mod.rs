//! The methods that a student is taught, run on the given numbers alone.
//!
//! Each method does its arithmetic through a [`Work`](crate::problem::Work), which measures the path and, when asked,
//! writes it down. So the effort, the bound on steps and the worked solution describe one path.

mod characteristic;
mod cofactors;
mod eigen;
mod elimination;
mod orthogonal;
mod pivots;
pub(crate) mod proof;
mod roots;
mod tableau;

pub(crate) use cofactors::Line;
pub(crate) use eigen::free_place;
pub(crate) use elimination::{Echelon, particular_solution, right_half, special_solutions};
pub(crate) use orthogonal::Manner;
pub(crate) use roots::Candidates;
pub(crate) use tableau::Tableau;
