//! Choosing a rule of `subspace` or `linearity`, and the numbers in it.

use super::spaces::Space;
use super::two_forms::{Uses, functionals, has_second_form, plainest_minor};
use crate::kinds::prelude::*;

/// One of these places. Half the draws go to rules about a whole polynomial or matrix, if any suit.
pub(crate) fn draw_rule(
    space: Space,
    rules: impl Iterator<Item = (usize, Uses)>,
    draw: &mut Draw,
) -> usize {
    let (of_forms, whole): (Vec<_>, Vec<_>) =
        rules.filter(|(_, uses)| uses.suits(space)).partition(|&(_, uses)| uses == Uses::Forms);
    let is_whole = !whole.is_empty() && draw.pick(if space == Space::Vectors { 6 } else { 2 }) == 0;
    let rules = if is_whole { whole } else { of_forms };
    rules[draw.pick(rules.len())].0
}

/// The constant for a template, which is 2 where the template has none.
pub(crate) fn draw_constant(template: &str, draw: &mut Draw) -> Q {
    if template.contains("#c") { draw.within(&(2..=6)) } else { 2.into() }
}

/// Whether the forms reach every pair of integers, so that any counterexample can be whole.
pub(crate) fn reach_integers(space: Space, held: &Matrix) -> bool {
    functionals(space, held)
        .is_ok_and(|matrix| plainest_minor(&matrix).is_some_and(|(minor, _)| minor.is_unit()))
}

pub(crate) fn draw_forms(
    (space, uses): (Space, Uses),
    template: &str,
    most: i64,
    draw: &mut Draw,
) -> Result<Matrix, Reject> {
    Ok(match uses {
        Uses::Nothing(_) => Matrix::zeros(2, 1),
        Uses::Vector => draw.full_vector(2, most.min(2)).primitive(),
        Uses::Matrix => Matrix::from_fn(2, 2, |_, _| draw.nonzero(most.min(3))),
        Uses::Forms if space == Space::Polynomials => Matrix::from_fn(2, 2, |_, j| match j {
            0 => i64::from(draw.pick(3) == 0).into(),
            _ => draw.within(&(-most..=most)),
        }),
        Uses::Forms => {
            let size = if space == Space::Matrices { 4 } else { 2 + draw.pick(3).min(1) };
            let held = of_entries(size, template, most, draw);
            let is_reduced = |i| Q::content(held.row(i).iter().copied()).is_unit();
            require((0..2).all(is_reduced), Reject::Degenerate)?;
            held
        }
    })
}

/// As in books, what is multiplied, squared or between bars is most often a single entry, and no
/// letter stands on both sides of a condition.
fn of_entries(size: usize, template: &str, most: i64, draw: &mut Draw) -> Matrix {
    let mut terms = [["[s]", "|#s"], ["[t]", "|#t"]].map(|marks| {
        let is_factor = marks.iter().any(|mark| template.contains(mark));
        if is_factor { 1 + draw.pick(4) / 3 } else { 1 + draw.pick(2) }
    });
    if !has_second_form(template) {
        terms = [size.min(terms[0] + draw.pick(2)), 1];
    } else if !template.contains(';') {
        terms[1] = terms[1].min(size - 1);
        terms[0] = terms[0].min(size - terms[1]);
    }
    let (mut held, order) = (Matrix::zeros(2, size), draw.order(size));
    for (i, skipped) in [0, size - terms[1]].into_iter().enumerate() {
        let mut columns = order[skipped..][..terms[i]].to_vec();
        columns.sort();
        for (k, j) in columns.into_iter().enumerate() {
            held[(i, j)] = match k {
                0 if terms[i] == 1 => Q::ONE,
                0 => draw.within(&(1..=most.min(3))),
                _ => draw.nonzero(most),
            };
        }
    }
    held
}
