//! The kinds on eigenvalues that edition 2 has in another form.

mod diagonalize;
mod eigenspace;
mod eigenvalues;
mod eigenvector;
mod power;

use crate::kinds::eigenproblems::dynamical_system;
use crate::problem::{Kind, with_easy_pivots};

pub(super) static KINDS: &[&Kind] = &[
    &eigenvalues::KIND,
    &eigenvector::KIND,
    &eigenspace::BASIS_ALONE,
    &eigenspace::WITH_VERDICT,
    &diagonalize::KIND,
    &power::KIND,
    &DISCRETE,
    &CONTINUOUS,
];

static DISCRETE: Kind = Kind { settle: with_easy_pivots, ..dynamical_system::KIND };
static CONTINUOUS: Kind = Kind { settle: with_easy_pivots, ..dynamical_system::CONTINUOUS };
