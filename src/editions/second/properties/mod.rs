//! The kinds on subspace tests, linear maps and concepts that edition 2 has in another form.

mod forms;
mod maps;

use crate::problem::Kind;

pub(super) static KINDS: &[&Kind] = &[
    &forms::SUBSPACE[0],
    &forms::SUBSPACE[1],
    &forms::SUBSPACE[2],
    &forms::LINEARITY[0],
    &forms::LINEARITY[1],
    &forms::LINEARITY[2],
    &maps::TRANSFORMATION,
    &maps::ONE_TO_ONE_ONTO,
    &maps::POLYNOMIAL_MAP,
    &maps::IN_A_BASIS,
];
