//! The kinds on subspace tests, linear maps and concepts that edition 2 has in another form.

use crate::problem::Kind;

pub(super) static KINDS: &[&Kind] = &[];
