//! The kinds on orthogonality and symmetric matrices that edition 2 has in another form.

use crate::problem::Kind;

pub(super) static KINDS: &[&Kind] = &[];
