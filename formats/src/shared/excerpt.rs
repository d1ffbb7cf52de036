//! Pieces of a question, for a page that works offline.

use super::mathml::MathMl;
use super::reduction::Detail;
use super::typeset::Typeset;
use super::xml::Xml;
use crate::{Block, Text};

/// Blocks as HTML, with their formulas in MathML.
pub fn blocks_as_html(blocks: &[Block]) -> String {
    Xml::render(|html| MathMl.blocks(html, blocks, Detail::FULL))
}

/// The same for running text.
pub fn text_as_html(text: &Text) -> String {
    Xml::render(|html| MathMl.text(html, text))
}
