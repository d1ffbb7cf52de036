//! What a question of several parts says, for a place that cannot show its form.

use std::borrow::Cow;

use crate::{Block, Part, Picture, Question, Style};

impl Question {
    /// Whether its form has texts of its own.
    pub fn has_parts(&self) -> bool {
        self.form.iter().any(|part| matches!(part, Part::Text(_)))
    }

    /// The only grid, menu or list of ticks, with the text before it.
    pub(crate) fn lone(&self) -> Option<(&[Block], &Part)> {
        match &self.form[..] {
            [part] => Some((&[], part)),
            [Part::Text(text), part] => Some((text, part)),
            _ => None,
        }
    }

    /// What follows the prompt where no field is shown: each part's text and statements. A kind
    /// has its statements in the prompt if its pool has the `style` of a choice.
    pub fn without_fields(&self, style: Style) -> Vec<Block> {
        let is_listed = style == Style::Choice && !self.has_parts();
        let own = |part: &Part| match part {
            Part::Text(blocks) => blocks.clone(),
            Part::Ticks(ticks) if !is_listed => ticks.statements().collect(),
            _ => Vec::new(),
        };
        self.form.iter().flat_map(own).collect()
    }

    /// The pictures of its prompt, its parts and its solution.
    pub(crate) fn pictures(&self) -> impl Iterator<Item = &Picture> {
        let texts = self.form.iter().flat_map(|part| match part {
            Part::Text(blocks) => &blocks[..],
            _ => &[],
        });
        self.prompt.iter().chain(texts).chain(&self.solution).filter_map(|block| match block {
            Block::Picture(picture) => Some(picture),
            _ => None,
        })
    }

    /// The same question with the text of each picture in its place.
    pub(crate) fn in_words(&self) -> Cow<'_, Question> {
        if self.pictures().next().is_none() {
            return Cow::Borrowed(self);
        }
        let mut own = self.clone();
        let texts = own.form.iter_mut().flat_map(|part| match part {
            Part::Text(blocks) => &mut blocks[..],
            _ => &mut [],
        });
        for block in own.prompt.iter_mut().chain(texts).chain(&mut own.solution) {
            if let Block::Picture(picture) = block {
                *block = Block::Paragraph(picture.alternative.as_str().into());
            }
        }
        Cow::Owned(own)
    }
}
