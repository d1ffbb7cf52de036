//! Questions about what follows from what, across the chapters.

mod which_statements;

pub(super) static KINDS: &[&super::Kind] = &[&which_statements::KIND];
