//! Statements of which a student ticks some.

use itertools::Itertools;

use crate::{Block, Part, Question, Text};

/// A list of statements. It is one field, with one weight.
///
/// Each right tick earns an equal share, and each wrong one takes a share back, down to nothing.
/// That is the one rule that Canvas has. Where more than half are right, the wrong ones share the
/// whole mark instead, so ticking all earns nothing. At least one is right, and one wrong.
#[derive(Clone, Debug)]
pub struct Ticks {
    /// A short plain name.
    pub name: String,
    /// The statements, in their final order.
    pub options: Vec<Tick>,
}

/// One statement of [`Ticks`].
#[derive(Clone, Debug)]
pub struct Tick {
    /// It starts with its number, by which the solution refers to it.
    pub text: Text,
    /// Whether it is to be ticked.
    pub right: bool,
}

impl Ticks {
    /// The places of the statements that are to be ticked, from 0.
    pub fn right(&self) -> Vec<usize> {
        self.options.iter().positions(|tick| tick.right).collect()
    }

    /// Their numbers, as `1, 4`.
    pub(crate) fn model_answer(&self) -> String {
        self.right().iter().map(|place| place + 1).join(", ")
    }
}

impl Question {
    /// Its statements, if that is its only field.
    pub fn ticks(&self) -> Option<&Ticks> {
        match &self.form[..] {
            [Part::Ticks(ticks)] | [Part::Text(_), Part::Ticks(ticks)] => Some(ticks),
            _ => None,
        }
    }

    /// A paragraph for each of those, for a place that shows them without their boxes.
    pub fn statements(&self) -> impl Iterator<Item = Block> + '_ {
        let options = self.ticks().into_iter().flat_map(|ticks| &ticks.options);
        options.map(|tick| Block::Paragraph(tick.text.clone()))
    }
}
