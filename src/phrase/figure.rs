//! A kind's picture, with its text alternative.

use nicebank_formats::{Block, Picture, Span};

use super::plain;
use crate::problem::Figure;
use crate::spec::Pool;

/// What `draw` gives, if the pool's edition has pictures.
pub(super) fn picture(pool: &Pool, draw: impl FnOnce() -> Option<Figure>) -> Option<Block> {
    let Figure { axes, marks, key, values } = pool.edition.has_pictures.then(draw)??;
    let words = |span| match span {
        Span::Words(words) => words.into(),
        Span::Math(tex) => plain::line(tex),
    };
    let text = pool.phrases.fill(key, &values);
    Some(Block::Picture(Picture { axes, marks, alternative: text.spans().map(words).collect() }))
}
