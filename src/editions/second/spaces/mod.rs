//! The kinds on bases and solution sets that edition 2 has in another form.

use crate::problem::Kind;

pub(super) static KINDS: &[&Kind] = &[];
