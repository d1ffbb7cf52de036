//! What several writers need.

pub(crate) mod archive;
pub(crate) mod bare;
pub(crate) mod code;
pub(crate) mod excerpt;
pub(crate) mod filled;
pub(crate) mod form;
pub(crate) mod manifest;
pub(crate) mod mathjax;
pub(crate) mod mathml;
pub(crate) mod names;
pub(crate) mod options;
pub(crate) mod paper;
pub(crate) mod picture;
pub(crate) mod reduction;
pub(crate) mod remarks;
pub(crate) mod sheet;
pub(crate) mod typeset;
pub(crate) mod xml;
