//! Statements of which a student ticks some.

use itertools::Itertools;

use crate::{Block, Part, Question, Text};

/// A list of statements. It is the only part of its form.
///
/// Each right tick earns an equal share, and each wrong one takes a share back, down to nothing.
/// That is the one rule that Canvas has. At least one statement is to be ticked and at most half
/// are, so ticking all of them earns nothing.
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
    /// Its statements, if that is its form.
    pub fn ticks(&self) -> Option<&Ticks> {
        if let [Part::Ticks(ticks)] = &self.form[..] { Some(ticks) } else { None }
    }

    /// A paragraph for each of those, for a place that shows them without their boxes.
    pub fn statements(&self) -> impl Iterator<Item = Block> + '_ {
        let options = self.ticks().into_iter().flat_map(|ticks| &ticks.options);
        options.map(|tick| Block::Paragraph(tick.text.clone()))
    }
}
