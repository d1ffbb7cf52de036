//! The draws of one problem. They are recorded, and everything else about it follows from them.

use super::fault::{Outcome, Stop, ensure};
use super::limits::DRAWN;
use crate::exact::{Matrix, Q};
use crate::problem::{Draw, Values};

/// Draws the given values for the call of `problem` with an index, and says what that cost in fuel.
pub(crate) type Supplier<'a> = dyn Fn(usize, &mut Draw) -> (Option<Values>, usize) + Sync + 'a;

enum Source<'a> {
    Fresh { draw: &'a mut Draw, case: usize, supplier: &'a Supplier<'a> },
    Recorded(std::vec::IntoIter<Matrix>),
}

pub(crate) struct Chance<'a> {
    source: Source<'a>,
    pub(crate) record: Vec<Matrix>,
    /// What the supplier has spent.
    pub(super) spent: usize,
}

pub(super) fn misfit() -> Stop {
    Stop::new("the stored draws of this problem do not fit its question file")
}

impl<'a> Chance<'a> {
    /// `case` decides what each call of `deal` gives.
    pub(crate) fn fresh(draw: &'a mut Draw, case: usize, supplier: &'a Supplier<'a>) -> Self {
        Chance { source: Source::Fresh { draw, case, supplier }, record: Vec::new(), spent: 0 }
    }

    pub(crate) fn recorded(draws: Vec<Matrix>) -> Self {
        Chance { source: Source::Recorded(draws.into_iter()), record: Vec::new(), spent: 0 }
    }

    fn keep(&mut self, drawn: Matrix) -> Outcome<Matrix> {
        let count: usize = self.record.iter().chain([&drawn]).map(|own| own.entries.len()).sum();
        ensure(count <= DRAWN, || format!("a problem draws at most {DRAWN} numbers"))?;
        self.record.push(drawn.clone());
        Ok(drawn)
    }

    /// A matrix that `make` draws, unless the record has it.
    pub(super) fn matrix(
        &mut self,
        shape: (usize, usize),
        make: impl FnOnce(&mut Draw) -> Option<Matrix>,
    ) -> Outcome<Matrix> {
        let drawn = match &mut self.source {
            Source::Fresh { draw, .. } => {
                make(draw).ok_or(Stop::Again("no small matrix of this sort was found", None))?
            }
            Source::Recorded(rest) => {
                rest.next().filter(|own| (own.rows, own.columns) == shape).ok_or_else(misfit)?
            }
        };
        self.keep(drawn)
    }

    /// `count` numbers below `bound`. They are recorded from 1.
    pub(crate) fn places(
        &mut self,
        count: usize,
        bound: usize,
        make: impl FnOnce(&mut Draw) -> Vec<usize>,
    ) -> Outcome<Vec<usize>> {
        let row =
            |places: Vec<usize>| Matrix::from_fn(1, count, |_, j| Q::from(places[j] as i64 + 1));
        let drawn = self.matrix((1, count), |draw| Some(row(make(draw))))?;
        let place = |entry: &Q| {
            usize::try_from(entry.numerator() - 1)
                .ok()
                .filter(|&place| place < bound)
                .ok_or_else(misfit)
        };
        drawn.entries.iter().map(place).collect()
    }

    pub(super) fn pick(&mut self, options: usize) -> Outcome<usize> {
        Ok(self.places(1, options, |draw| vec![draw.pick(options)])?[0])
    }

    pub(super) fn deal(&mut self, before: usize, cases: usize) -> Outcome<usize> {
        let case = if let Source::Fresh { case, .. } = self.source { case } else { 0 };
        Ok(self.places(1, cases, |_| vec![case / before % cases])?[0])
    }

    /// The `count` given values of a call of `problem`.
    pub(super) fn given(&mut self, call: usize, count: usize) -> Outcome<Vec<Matrix>> {
        let grids: Vec<Matrix> = match &mut self.source {
            Source::Fresh { draw, supplier, .. } => {
                let (given, cost) = supplier(call, draw);
                self.spent += cost;
                let given =
                    given.ok_or(Stop::Again("no problem with these keys was found", None))?;
                given.grids().map(|grid| grid.into_owned()).collect()
            }
            Source::Recorded(rest) => rest.take(count).collect(),
        };
        if grids.len() != count {
            return Err(misfit());
        }
        grids.into_iter().map(|grid| self.keep(grid)).collect()
    }
}
