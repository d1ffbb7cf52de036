//! Vector spaces and linear maps.

pub(crate) mod coordinates;
pub(crate) mod cr;
pub(crate) mod independence;
pub(crate) mod null_space;
pub(crate) mod rank;
pub(crate) mod span;
pub(crate) mod subspaces;
pub(crate) mod transformation;
