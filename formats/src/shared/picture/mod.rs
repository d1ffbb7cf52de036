//! A picture laid out as plain shapes in one ink, and written as SVG.

pub(crate) mod drawing;
mod frame;
mod labels;
mod layout;
mod svg;

pub(crate) use svg::{data_address, file, inline};
