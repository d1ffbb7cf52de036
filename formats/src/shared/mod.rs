//! What several writers need.

pub(crate) mod archive;
pub(crate) mod form;
pub(crate) mod markup;
pub(crate) mod mathjax;
pub(crate) mod mathml;
pub(crate) mod names;
pub(crate) mod sheet;
