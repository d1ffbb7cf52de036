//! An answer as the values that a condition speaks of, one for each input.

use nicebank_formats::{Cell, Entry, Part, Term};

use super::condition::Scope;
use super::fill::Filled;
use super::grid::Grid;
use super::number::Exact;
use super::typed::{expression, number};
use crate::exact::{Matrix, Q};
use crate::phrase::from_file::{self, Meant};
use crate::phrase::meant;
use crate::results::problem::Problem;

/// The values that a problem's condition knows.
pub(super) struct Known {
    terms: Vec<(Term, Grid)>,
    /// For each input.
    pub(super) keys: Vec<Grid>,
}

/// An answer in a form.
pub(super) struct Inputs {
    /// For each input, its value if its boxes all hold numbers, and whether its part is right.
    pub(super) typed: Vec<Option<Grid>>,
    pub(super) passed: Vec<bool>,
    /// For each field, its input.
    pub(super) owners: Vec<usize>,
}

impl Known {
    pub(super) fn of(problem: &Problem<'_>) -> Known {
        let read = |(term, table): &(Term, Vec<Vec<String>>)| {
            let rows = table.iter().map(|row| row.iter().map(|entry| expression(entry)).collect());
            Some((*term, Grid::new(rows.collect::<Option<_>>()?)?))
        };
        let terms: Vec<_> =
            problem.question.open.iter().flat_map(|open| &open.known).filter_map(read).collect();
        let key = |name| {
            terms.iter().find(|(term, _)| *term == Term::Key(name)).map(|(_, key)| key.clone())
        };
        let keys = problem
            .topic
            .open
            .inputs
            .iter()
            .map(|input| key(input.name).unwrap_or(Grid::single(Q::ZERO)));
        Known { keys: keys.collect(), terms }
    }

    /// For each input, whether its part of the answer is right. Without parts, all are or none.
    pub(super) fn passed(&self, problem: &Problem<'_>, typed: &[Option<Grid>]) -> Vec<bool> {
        let form = &problem.topic.open;
        let scope = Scope::new(form, &self.terms, typed);
        if form.parts.is_empty() {
            let suffices = problem.question.open.as_ref().is_some_and(|open| open.menu_suffices);
            let mut tests = form.tests.iter().take(if suffices { 1 } else { usize::MAX });
            return vec![tests.all(|&test| scope.holds(test)); typed.len()];
        }
        let passes = |input: usize| {
            let own = form.parts.iter().find(|part| part.input == input);
            own.is_some_and(|part| part.tests.iter().all(|&test| scope.holds(test)))
        };
        (0..typed.len()).map(passes).collect()
    }

    /// What the boxes of a form come to.
    pub(super) fn of_form(&self, problem: &Problem<'_>, filled: &[Filled]) -> Inputs {
        let parts = || problem.question.form.iter().filter(|part| !matches!(part, Part::Text(_)));
        let mut rest = filled;
        let with_printed = |part: &Part| {
            let own = rest.split_off(..part.fields().count()).unwrap_or_default();
            let mut typed = own.iter().flat_map(|field| field.numbers.iter().flatten().copied());
            let Part::Grid(grid) = part else {
                return Matrix::vector(typed.chain([Q::ZERO]).take(rows(part)));
            };
            // The whole value is dropped below if a box has no number.
            let entry = |cell: &Cell| match *cell {
                Cell::Asked(_) => typed.next().unwrap_or(Q::ONE),
                Cell::Printed(value) => value.into(),
            };
            Matrix {
                rows: grid.rows().len(),
                columns: grid.columns,
                entries: grid.cells.iter().map(entry).collect(),
            }
        };
        let matrices: Vec<Matrix> = parts().map(with_printed).collect();
        let (pool, given) = (problem.topic.pool, &problem.given);
        let values = match &pool.question {
            Some(file) => from_file::meant(pool, file, given, &matrices),
            None => meant(pool, (given, &problem.answer), &matrices).map(|values| {
                let each = values.into_iter();
                each.map(|(value, taken)| Meant { value, taken, is_accepted: false }).collect()
            }),
        };
        let Some(values) = values else {
            let (typed, passed) = (vec![None; self.keys.len()], vec![false; self.keys.len()]);
            return Inputs { typed, passed, owners: vec![0; filled.len()] };
        };
        let (mut typed, mut owners, mut parts) = (Vec::new(), Vec::new(), parts());
        for (input, (own, key)) in values.iter().zip(&self.keys).enumerate() {
            let first = owners.len();
            owners.extend(parts.by_ref().take(own.taken).flat_map(Part::fields).map(|_| input));
            let is_numbers =
                filled[first..owners.len()].iter().all(|field| field.numbers.is_some());
            typed.push(is_numbers.then(|| Grid::of(&own.value).cut_to(key.size())));
        }
        let mut passed = self.passed(problem, &typed);
        for (input, own) in values.iter().enumerate() {
            passed[input] |= own.is_accepted && typed[input].is_some();
        }
        Inputs { typed, passed, owners }
    }

    /// The value of each input in STACK, and whether an entry was left empty.
    pub(super) fn of_stack(
        &self,
        problem: &Problem<'_>,
        inputs: &[String],
    ) -> (Vec<Option<Grid>>, bool) {
        let entry = |text: &str| match text.trim() {
            "?" | "null" => Some(Exact::default()),
            text => number(text, false).map(|own| own.value),
        };
        let value = |((text, input), key): ((&String, &nicebank_formats::Input), &Grid)| {
            if let Entry::Ticks(_) = input.entry {
                let is_ticked = |i: usize| {
                    text.split(['[', ',', ']']).any(|own| own.trim().parse() == Ok(i + 1))
                };
                return Some(Grid::from_fn(key.size(), |i, _| {
                    Q::from(i64::from(is_ticked(i))).into()
                }));
            }
            let rows = text
                .strip_prefix("matrix([")
                .and_then(|rest| rest.strip_suffix("])"))
                .unwrap_or(text);
            let rows = rows.split("],[").map(|row| row.split(',').map(entry).collect());
            let grid = Grid::new(rows.collect::<Option<_>>()?).filter(|_| !text.is_empty())?;
            let ((height, width), wanted) = (grid.size(), key.size().1);
            let stands = input.entry == Entry::Rows && width != wanted && height == wanted;
            Some(if stands { grid.transpose() } else { grid })
        };
        let typed = inputs.iter().zip(&problem.topic.open.inputs).zip(&self.keys).map(value);
        (typed.collect(), inputs.iter().any(|text| text.contains('?')))
    }
}

/// How many numbers a menu or a list of ticks has.
fn rows(part: &Part) -> usize {
    if let Part::Ticks(ticks) = part { ticks.options.len() } else { 1 }
}
