//! Matrix algebra.

pub(crate) mod inverse;
pub(crate) mod lu;
pub(crate) mod plu;
pub(crate) mod product;
