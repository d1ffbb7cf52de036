//! One question: what is shown, what is asked, and what is said afterwards.

use crate::{Block, Error, Number, OpenProblem, Tex, Text, Ticks, Whole};

/// One question.
#[derive(Clone, Debug)]
pub struct Question {
    /// Unique in the bank: a letter, then ASCII letters, digits and `_`; at most 48 bytes.
    pub id: String,
    /// Its place among the problems that its pool was drawn with, from 1. It is part of its name.
    pub number: usize,
    /// The task and its given numbers. What to type is in [`Pool::instructions`](crate::Pool).
    pub prompt: Vec<Block>,
    /// The answer form with its key. It has at least one field.
    pub form: Vec<Part>,
    /// What each field counts for. If it is empty, they all count the same. A box that the right
    /// verdict makes idle has 0.
    pub weights: Vec<u32>,
    /// The same question without its conventions, for a format that needs it.
    pub open: Option<OpenProblem>,
    /// The same question as multiple choice. It is present in a pool of
    /// [`Style::Choice`](crate::Style), and for a format that needs it.
    pub choices: Option<Choices>,
    /// The general feedback: a worked solution, the answer alone, or nothing.
    pub solution: Vec<Block>,
    /// The amount of arithmetic in the solution.
    pub effort: u32,
}

impl Question {
    pub(crate) fn options(&self) -> Result<&Choices, Error> {
        self.choices.as_ref().ok_or_else(|| {
            let message = format!("question {} has no multiple-choice form", self.id);
            Error::refused(message, "leave out the formats that need one")
        })
    }

    pub(crate) fn open(&self) -> Result<&OpenProblem, Error> {
        self.open.as_ref().ok_or_else(|| {
            let message = format!("question {} has no condition", self.id);
            Error::refused(message, "leave out the formats that need one")
        })
    }
}

/// One labelled piece of an answer form.
#[derive(Clone, Debug)]
pub enum Part {
    /// What one part of the question asks. It has no field, and that part's fields follow it.
    Text(Vec<Block>),
    /// A matrix, a vector or a single number.
    Grid(Grid),
    /// One of a few words.
    Menu(Menu),
    /// Statements to tick.
    Ticks(Ticks),
}

/// A rectangle of numbers, some asked and some printed. A 1x1 grid is shown without brackets.
#[derive(Clone, Debug)]
pub struct Grid {
    /// A short plain name that is unique in the form, such as `L` or `x1`.
    pub name: String,
    /// Its symbol in plain text, for a screen reader: `A⁻¹`.
    pub symbol: String,
    /// What stands before it, with the equals sign: `A^{-1} = \frac{1}{6}`. It may be empty.
    pub label: Tex,
    /// The number of cells in a row; at most 7.
    pub columns: usize,
    /// The cells, row by row.
    pub cells: Vec<Cell>,
    /// What is printed before and after each cell, such as a root that divides it. Most grids
    /// have no such list, and a single number has its label.
    pub beside: Vec<[Option<Tex>; 2]>,
    /// Whether a bar sets off the last column, as in an augmented matrix.
    pub augmented: bool,
    /// Whether each column stands for all its non-zero multiples. Every cell is then asked and
    /// has an integer key.
    pub scalable: bool,
    /// Whether it is a vector that is typed in one box, so that other right answers can be listed.
    /// Its pool is then exact.
    pub whole: Option<Whole>,
}

impl Grid {
    /// The rows, top down.
    pub fn rows(&self) -> std::slice::Chunks<'_, Cell> {
        self.cells.chunks(self.columns)
    }

    /// How many numbers each row has, or the whole of a vector, if they are all asked and few
    /// enough to be typed as one list.
    pub fn line_length(&self) -> Option<usize> {
        let length = if self.columns == 1 { self.cells.len() } else { self.columns };
        let is_plain = self.whole.is_none() && self.asked().count() == self.cells.len();
        (is_plain && self.beside.is_empty() && (2..=5).contains(&length)).then_some(length)
    }

    /// What is printed before and after the cell in this row and column.
    pub(crate) fn around(&self, row: usize, column: usize) -> [Option<&str>; 2] {
        let own = self.beside.get(row * self.columns + column);
        [0, 1].map(|side| Some(&*own?[side].as_ref()?.0))
    }

    /// Whether it is one number.
    pub fn is_single(&self) -> bool {
        self.cells.len() == 1
    }

    /// The row, column (both from 0) and key of each field, in the order of the form.
    pub fn asked(&self) -> impl Iterator<Item = (usize, usize, Number)> + '_ {
        self.cells.iter().enumerate().filter_map(|(i, cell)| match cell {
            Cell::Asked(key) => Some((i / self.columns, i % self.columns, *key)),
            Cell::Printed(_) => None,
        })
    }
}

/// One place in a [`Grid`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cell {
    /// A box and its key, graded by the pool's tolerance.
    Asked(Number),
    /// A number that the convention fixes.
    Printed(i64),
}

/// A field whose answer is one of a few words.
#[derive(Clone, Debug)]
pub struct Menu {
    /// A short plain name that is unique in the form.
    pub name: String,
    /// What stands before it. It may be empty.
    pub label: Text,
    /// The options, in plain text and in the order to show them.
    pub options: Vec<String>,
    /// The index of the right option.
    pub correct: usize,
}

/// Two to five options in their final order, of which one is right.
#[derive(Clone, Debug)]
pub struct Choices {
    /// The options.
    pub options: Vec<Choice>,
    /// The index of the right option.
    pub correct: usize,
}

/// One option of a multiple-choice question.
#[derive(Clone, Debug)]
pub struct Choice {
    /// The option in plain text: `L = [1, 0; 2, 1], U = [3, 1; 0, -2]`.
    pub plain: String,
    /// The option typeset.
    pub typeset: Text,
    /// The mistake that leads to it. It is empty for the key, and when feedback is off.
    pub feedback: Text,
}
