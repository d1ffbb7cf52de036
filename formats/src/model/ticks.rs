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

    /// How many right ticks earn the whole mark, and how many wrong ones take all of it back.
    pub fn divisors(&self) -> [usize; 2] {
        let right = self.options.iter().filter(|tick| tick.right).count();
        [right, right.min(self.options.len() - right)].map(|count| count.max(1))
    }

    /// A paragraph for each statement, for a place that shows them without their boxes.
    pub fn statements(&self) -> impl Iterator<Item = Block> + '_ {
        self.options.iter().map(|tick| Block::Paragraph(tick.text.clone()))
    }

    /// The numbers of the right ones, as `1, 4`.
    pub(crate) fn model_answer(&self) -> String {
        self.right().iter().map(|place| place + 1).join(", ")
    }
}

impl Question {
    /// Its statements, if that is its only field.
    pub fn ticks(&self) -> Option<&Ticks> {
        if let (_, Part::Ticks(ticks)) = self.lone()? { Some(ticks) } else { None }
    }

    /// A paragraph for each of those.
    pub fn statements(&self) -> impl Iterator<Item = Block> + '_ {
        self.ticks().into_iter().flat_map(Ticks::statements)
    }
}
