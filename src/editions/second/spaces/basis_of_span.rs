//! A basis of a span: the first two vectors are kept, and the first that is dropped is written out.

use crate::kinds::prelude::*;
use crate::kinds::vector_spaces::basis_of_span::{
    self as newest, KEPT, check_weights, highest_rank, numbers, reduce,
};
use crate::kinds::vector_spaces::spaces::Space;
use crate::kinds::vector_spaces::span::{VECTORS, WEIGHTS};

pub(super) static KIND: Kind = in_space::<0>(&newest::KIND);
pub(super) static POLYNOMIALS: Kind = in_space::<1>(&newest::POLYNOMIALS);
pub(super) static MATRICES: Kind = in_space::<2>(&newest::MATRICES);

const MISTAKES: &[Mistake] = &[
    mistake("wrong-column", KEPT, Slip::Misread(keep_another)),
    mistake("sign", WEIGHTS, Slip::Sign(Entries::Any)),
    mistake("arithmetic", WEIGHTS, Slip::Nudge(Entries::Any)),
];

const fn in_space<const SPACE: usize>(kind: &Kind) -> Kind {
    Kind {
        construct,
        solve: |given, work| solve(Space::ALL[SPACE], &given[VECTORS], work),
        check: |given, answer, work| {
            let before: Vec<usize> = (0..answer[WEIGHTS].rows).collect();
            check_weights(Space::ALL[SPACE], (given, answer), (&before, before.len()), work)
        },
        room: |_, size, _| Some((highest_rank(size), 1)),
        prompt: Kind::USUAL.prompt,
        conventions: Kind::USUAL.conventions,
        mistakes: MISTAKES,
        ..*kind
    }
}

/// The last vector that is kept gives way to its neighbour.
fn keep_another(given: &Values, answer: &mut Values, draw: &mut Draw) {
    let kept = &mut answer[KEPT].entries;
    let last = kept.len() - 1;
    let other = kept[last] + draw.sign();
    if !kept.contains(&other) && (1..=given[VECTORS].rows as i64).contains(&other.numerator()) {
        kept[last] = other;
    }
}

/// `A = CR`. The first two vectors are kept, since a multiple of one would be seen at a glance.
fn construct(recipe: &Recipe, rank: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let basis = Plan { columns: rank, ..Plan::of_rank(recipe, rank) }.build(recipe, draw)?.a;
    let mut pivots: Vec<usize> = (0..recipe.columns).collect();
    while pivots.len() > rank {
        pivots.remove(2 + draw.pick(pivots.len() - 2));
    }
    let vector = |j: usize| match pivots.iter().position(|&pivot| pivot == j) {
        Some(k) => Some(basis.column(k)),
        None => draw.until(|draw| {
            let earlier = pivots.iter().filter(|&&pivot| pivot < j).count();
            let vector = &basis.corner(recipe.rows, earlier) * &draw.full_vector(earlier, 5);
            (vector.height() <= recipe.bounds.entry).then_some(vector)
        }),
    };
    let vectors =
        (0..recipe.columns).map(vector).collect::<Option<Vec<_>>>().ok_or(Reject::Entry)?;
    let vectors = Matrix::from_columns(&vectors).transpose();
    require(!vectors.has_proportional_rows(), Reject::Degenerate)?;
    built(values![VECTORS = vectors], values![KEPT = numbers(&pivots)])
}

fn solve(space: Space, vectors: &Matrix, work: &mut Work) -> Result<Values, Reject> {
    let (reduced, pivots) = reduce(space, vectors, work)?;
    let dropped = (0..vectors.rows).find(|j| !pivots.contains(j)).filter(|&first| first > 0);
    let dropped =
        dropped.ok_or(Reject::Unsuitable("the vectors are independent, or the first is zero"))?;
    work.go_on("basis-of-span.read", || {
        [("dimension", pivots.len().to_string()), ("vector", tex::bold('v', dropped))]
    });
    Ok(values![KEPT = numbers(&pivots), WEIGHTS = reduced.column(dropped).corner(dropped, 1)])
}
