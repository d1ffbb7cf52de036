//! Roots in loose boxes, and spare boxes for a dependent column.

use crate::kinds::orthogonality::{gram_schmidt, orthonormal_basis, qr};
use crate::kinds::prelude::*;
use crate::kinds::symmetric_matrices::cholesky;

/// The slot with a box for each number under a root, named with this letter.
pub(super) const fn loose(slot: Slot, letter: char) -> Slot {
    Slot { loose_roots: Some(letter), ..slot }
}

const ORTHONORMAL: Slot = loose(qr::ORTHONORMAL, 'n');
const R: Slot = loose(qr::R, 'n');

pub(in crate::editions) static GRAM_SCHMIDT: Kind = Kind {
    room: |recipe, (m, n), _| Presence::may(recipe.singular).then_some((m.min(n), m)),
    conventions: |recipe| match Presence::may(recipe.singular) {
        true => vec!["convention-dependent"],
        false => vec!["convention"],
    },
    ..gram_schmidt::KIND
};

pub(super) static QR: Kind = Kind {
    default_size: (3, 3),
    answer: &[ORTHONORMAL, R],
    solve: |given, work| {
        let (w, t) = qr::orthogonalise(&given[A], work)?;
        work.say_with("qr.triangular", || [("matrix", tex::equals("T", &t))]);
        Ok(values![ORTHONORMAL = w, R = t])
    },
    conventions: |recipe| when(Presence::may(recipe.roots), "convention-roots").collect(),
    ..qr::KIND
};

pub(super) static ORTHONORMAL_BASIS: Kind = Kind {
    answer: &[ORTHONORMAL],
    conventions: |recipe| when(Presence::may(recipe.roots), "rule.unit-vectors").collect(),
    ..orthonormal_basis::KIND
};

pub(super) static CHOLESKY: Kind =
    Kind { answer: &[loose(cholesky::FACTOR, 'n')], conventions: QR.conventions, ..cholesky::KIND };
