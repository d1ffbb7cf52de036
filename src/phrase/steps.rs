//! What a kind has written down, put into words.

use nicebank_formats::{Block, Text};

use super::instructions::sentences;
use crate::problem::{Step, Values, Work};
use crate::spec::Pool;

/// The steps written so far, which it takes off the sheet.
pub(super) fn in_words(pool: &Pool, work: &mut Work) -> Vec<Block> {
    let mut blocks = Vec::with_capacity(work.steps.len());
    for step in work.steps.drain(..) {
        let block = match step {
            Step::Sentence(key, formulas) => Block::Paragraph(pool.phrases.fill(key, &formulas)),
            Step::Sequel(key, formulas) => {
                let start = match blocks.pop_if(|last| matches!(last, Block::Paragraph(_))) {
                    Some(Block::Paragraph(start)) => start,
                    _ => Text::default(),
                };
                Block::Paragraph(sentences([start, pool.phrases.fill(key, &formulas)]))
            }
            Step::Break => Block::Paragraph(Text::default()),
            Step::Formulas(formulas) => Block::Formulas(formulas),
            Step::Reduction(reduction) => Block::Reduction(reduction),
        };
        blocks.push(block);
    }
    blocks
}

/// What `write` says about the given values.
pub(super) fn told(pool: &Pool, write: fn(&Values, &mut Work), given: &Values) -> Vec<Block> {
    let mut work = Work::narrated(pool.recipe.approach);
    write(given, &mut work);
    in_words(pool, &mut work)
}

/// The statements that can be ticked, each with its number.
pub(super) fn statements(pool: &Pool, given: &Values) -> Vec<Text> {
    let numbered = |(number, block): (usize, Block)| {
        let Block::Paragraph(text) = block else { return None };
        Some(sentences([format!("({number})").as_str().into(), text]))
    };
    (1..).zip(told(pool, pool.kind.statements, given)).filter_map(numbered).collect()
}
