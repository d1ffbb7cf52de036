//! Vector spaces.

pub(crate) mod coordinates;
pub(crate) mod cr;
pub(crate) mod independence;
pub(crate) mod null_space;
pub(crate) mod rank;
pub(crate) mod span;
pub(crate) mod subspaces;

pub(super) static KINDS: &[&super::Kind] = &[
    &span::KIND,
    &independence::KIND,
    &rank::KIND,
    &null_space::KIND,
    &subspaces::KIND,
    &cr::KIND,
    &coordinates::KIND,
];
