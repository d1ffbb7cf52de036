//! Whether the columns of a matrix are independent, and whether they span the whole space.

use super::rank::{self, RANK};
use crate::kinds::prelude::*;

/// What the kinds share that ask this. Their classes are the places in a menu of four verdicts:
/// both, only independent, only spanning, and neither.
pub(crate) const REACH: Kind = Kind {
    sizes: Sizes::Fixed,
    bounds: |_| Bounds::new(9, 9, 60),
    settle: with_easy_pivots,
    classes: |_| (0..4).collect(),
    fraction_free: |_| true,
    ..Kind::USUAL
};

const SHAPES: [(usize, usize); 3] = [(3, 3), (4, 3), (3, 4)];

/// A shape leaves two verdicts open. There is a class for each, so that both come equally often.
pub(crate) fn balanced_classes(_: &Recipe) -> Vec<usize> {
    (0..2 * SHAPES.len()).collect()
}

/// A matrix of one of those classes, and the place of its verdict in the menu.
pub(crate) fn balanced(
    recipe: &Recipe,
    class: usize,
    draw: &mut Draw,
) -> Result<(Matrix, usize), Reject> {
    let (shape, is_full) = (class / 2, class.is_multiple_of(2));
    let a = of_shape(recipe, shape, 2 + usize::from(is_full), draw)?;
    Ok((a, if is_full { shape } else { 3 }))
}

/// A matrix whose verdict is at this place of the menu.
pub(crate) fn matrix(recipe: &Recipe, class: usize, draw: &mut Draw) -> Result<Matrix, Reject> {
    let (shape, rank) = if class < 3 { (class, 3) } else { (draw.pick(3), 2) };
    of_shape(recipe, shape, rank, draw)
}

fn of_shape(recipe: &Recipe, shape: usize, rank: usize, draw: &mut Draw) -> Result<Matrix, Reject> {
    let (rows, columns) = SHAPES[shape];
    let a = Plan { rows, columns, ..Plan::of_rank(recipe, rank) }.build(recipe, draw)?.a;
    require(!a.transpose().has_proportional_rows(), Reject::Degenerate).map(|()| a)
}

fn class(a: &Matrix, rank: usize) -> usize {
    usize::from(rank < a.rows) + 2 * usize::from(rank < a.columns)
}

/// The rank and the class. The sentences are for a pivot in every column or not, and then in every
/// row or not.
pub(crate) fn classify(
    a: &Matrix,
    sentences: [&'static str; 4],
    work: &mut Work,
) -> (usize, usize) {
    let rank = work.echelon(a.clone(), a.columns).1.len();
    work.say(sentences[usize::from(rank < a.columns)]);
    work.go_on(sentences[2 + usize::from(rank < a.rows)], || []);
    (rank, class(a, rank))
}

/// Whether `a` has this rank, and so the verdict at this place of `menu`.
pub(crate) fn check(
    a: &Matrix,
    rank: usize,
    (menu, verdict): (&[Verdict], Verdict),
    work: &mut Work,
) -> bool {
    (rank::KIND.check)(&values![A = a.clone()], &values![RANK = rank], work)
        && menu[class(a, rank)] == verdict
}
