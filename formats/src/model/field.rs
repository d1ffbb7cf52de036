//! A form as the sequence of things that a student fills in.

use crate::{Cell, Grid, Menu, Number, Part, Question, Ticks, Tolerance};

/// What else is right for a vector that is typed in one box.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Whole {
    /// Its negative.
    EitherSign,
    /// Its entries in any order.
    AnyOrder,
}

/// One box, menu or list of ticks.
#[derive(Clone, Copy, Debug)]
pub enum Field<'a> {
    /// A box for one number.
    Number {
        /// The grid that it is in.
        grid: &'a Grid,
        /// From 0.
        row: usize,
        /// From 0.
        column: usize,
        /// What belongs in it.
        key: Number,
    },
    /// A box for all the numbers of a grid.
    List(&'a Grid, Whole),
    /// A choice of words.
    Menu(&'a Menu),
    /// A whole list of statements.
    Ticks(&'a Ticks),
}

impl Field<'_> {
    /// The numbers that belong in it.
    pub fn keys(self) -> Vec<Number> {
        match self {
            Field::Number { key, .. } => vec![key],
            Field::List(grid, _) => grid.asked().map(|(_, _, key)| key).collect(),
            Field::Menu(_) | Field::Ticks(_) => Vec::new(),
        }
    }

    /// What else is right, if it takes a whole vector.
    pub(crate) fn whole(self) -> Option<Whole> {
        if let Field::List(_, whole) = self { Some(whole) } else { None }
    }

    /// What a student who follows the instructions enters.
    pub fn model_answer(self, tolerance: Tolerance) -> String {
        match self {
            Field::Number { key, .. } => tolerance.model_answer(key),
            Field::List(..) => {
                self.keys().iter().map(Number::to_string).collect::<Vec<_>>().join(", ")
            }
            Field::Menu(menu) => menu.options[menu.correct].clone(),
            Field::Ticks(ticks) => ticks.model_answer(),
        }
    }

    /// An identifier that is unique in the form.
    pub(crate) fn id(self) -> String {
        match self {
            Field::Number { grid, row, column, .. } => {
                format!("{}_r{}c{}", grid.name, row + 1, column + 1)
            }
            Field::List(grid, _) => grid.name.clone(),
            Field::Menu(menu) => menu.name.clone(),
            Field::Ticks(ticks) => ticks.name.clone(),
        }
    }
}

impl Grid {
    /// Its field, if it is shown as one box and nothing else.
    pub(crate) fn as_one_field(&self) -> Option<Field<'_>> {
        match (self.whole, &self.cells[..]) {
            (Some(whole), _) => Some(Field::List(self, whole)),
            (None, &[Cell::Asked(key)]) => {
                Some(Field::Number { grid: self, row: 0, column: 0, key })
            }
            _ => None,
        }
    }
}

impl Part {
    /// Its fields in order.
    pub fn fields(&self) -> impl Iterator<Item = Field<'_>> {
        let (only, boxes) = match self {
            Part::Text(_) => (None, None),
            Part::Menu(menu) => (Some(Field::Menu(menu)), None),
            Part::Ticks(ticks) => (Some(Field::Ticks(ticks)), None),
            Part::Grid(grid @ Grid { whole: Some(whole), .. }) => {
                (Some(Field::List(grid, *whole)), None)
            }
            Part::Grid(grid) => (None, Some(grid)),
        };
        only.into_iter().chain(boxes.into_iter().flat_map(|grid| {
            grid.asked().map(move |(row, column, key)| Field::Number { grid, row, column, key })
        }))
    }
}

impl Question {
    /// The fields of the form in order.
    pub fn fields(&self) -> impl Iterator<Item = Field<'_>> {
        self.form.iter().flat_map(Part::fields)
    }

    /// How many fields the form has.
    pub fn field_count(&self) -> usize {
        self.fields().count()
    }

    /// The weight of each field in order.
    pub(crate) fn field_weights(&self) -> impl Iterator<Item = u32> + '_ {
        (0..self.field_count()).map(|i| self.weights.get(i).copied().unwrap_or(1))
    }

    pub(crate) fn has_list(&self) -> bool {
        self.form.iter().any(|part| matches!(part, Part::Grid(grid) if grid.whole.is_some()))
    }
}
