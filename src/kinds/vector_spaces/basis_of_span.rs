//! A basis from among the members of a spanning list.

use super::spaces::Space;
use super::span::{VECTORS, WEIGHTS};
use crate::kinds::prelude::*;

/// The numbers of the vectors that are kept, from 1.
pub(crate) const KEPT: Slot = Slot::new("kept", "k", Shape::List);

const MISTAKES: &[Mistake] = &[
    mistake("wrong-column", KEPT, Slip::Misread(keep_another)),
    mistake("sign", WEIGHTS, Slip::Sign(Entries::Any)),
    mistake("arithmetic", WEIGHTS, Slip::Nudge(Entries::Any)),
];

pub(crate) static KIND: Kind = Kind {
    other_tasks: &[&POLYNOMIALS, &MATRICES],
    title: "Basis of a span",
    summary: "Choose a basis of the span from a list of vectors, and write another of them in it",
    ..in_space::<0>()
};

pub(crate) static POLYNOMIALS: Kind = Kind {
    title: "Basis of a span of polynomials",
    summary: "Choose a basis of the span from a list of polynomials",
    ..in_space::<1>()
};

pub(crate) static MATRICES: Kind = Kind {
    title: "Basis of a span of matrices",
    summary: "Choose a basis of the span from a list of 2x2 matrices",
    objection: |recipe| match recipe.rows {
        4 => objection(recipe),
        _ => Some((
            "size",
            "a 2x2 matrix has four entries, so the size is 4 by the number of matrices".into(),
        )),
    },
    ..in_space::<2>()
};

const fn in_space<const SPACE: usize>() -> Kind {
    Kind {
        name: "basis-of-span",
        task: Space::ALL[SPACE].task(),
        sizes: Sizes::Any,
        default_size: (4, 5),
        columns_for: |rows| (rows + 1).min(LARGEST),
        given: &[VECTORS],
        answer: &[KEPT, WEIGHTS],
        settle: with_easy_pivots,
        objection,
        classes: |recipe| {
            let highest = highest_rank((recipe.rows, recipe.columns));
            ((highest - 1).max(2)..=highest).collect()
        },
        construct,
        solve: |given, work| solve(Space::ALL[SPACE], &given[VECTORS], work),
        check: |given, answer, work| check(Space::ALL[SPACE], given, answer, work),
        fraction_free: |_| true,
        prompt: |_| "prompt-choose",
        conventions: |_| Vec::new(),
        setting: Some(|given, work| setting(Space::ALL[SPACE], &given[VECTORS], work)),
        symmetry: Symmetry::Of(&Symmetry::Columns, |given| vec![given[VECTORS].transpose()]),
        mistakes: MISTAKES,
        ..Kind::USUAL
    }
}

fn objection(recipe: &Recipe) -> Option<(&'static str, String)> {
    (recipe.rows.min(recipe.columns) < 3)
        .then(|| ("size", "this kind needs at least 3 vectors of 3 entries".into()))
}

/// The span is not the whole space, and some vector is dropped.
pub(crate) fn highest_rank((rows, columns): (usize, usize)) -> usize {
    rows.min(columns) - 1
}

/// The indices, from 0, of the vectors that are kept.
fn kept(answer: &Values) -> Vec<usize> {
    answer.places(KEPT).iter().map(|number| number - 1).collect()
}

/// A vector that is kept gives way to another, where that leaves no basis.
fn keep_another(given: &Values, answer: &mut Values, draw: &mut Draw) {
    let (vectors, kept) = (&given[VECTORS], kept(answer));
    let others = (0..vectors.rows).filter(|j| !kept.contains(j));
    let exchanged = others.flat_map(|other| (0..kept.len()).map(move |place| (place, other)));
    let lists = exchanged.map(|(place, other)| {
        let mut list = kept.clone();
        list[place] = other;
        list.sort_unstable();
        list
    });
    let dependent: Vec<Vec<usize>> =
        lists.filter(|list| proof::rank_at_least(&vectors.pick_rows(list)) < list.len()).collect();
    if let Some(list) = draw.choose(&dependent) {
        answer.set(KEPT, numbers(&list));
    }
}

pub(crate) fn numbers(indices: &[usize]) -> Vec<usize> {
    indices.iter().map(|index| index + 1).collect()
}

fn construct(recipe: &Recipe, rank: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let factors = Plan::scattered(recipe, rank).build(recipe, draw)?;
    // The vector whose weights are asked is no multiple of another, which would show at a glance.
    let weights =
        last_dropped(&factors.pivots, recipe.columns).map(|j| factors.reduced().column(j));
    require(weights.is_some_and(|own| own.count_zeros() + 1 < own.rows), Reject::Degenerate)?;
    built(values![VECTORS = factors.a.transpose()], values![KEPT = numbers(&factors.pivots)])
}

fn last_dropped(kept: &[usize], count: usize) -> Option<usize> {
    (0..count).rfind(|j| !kept.contains(j))
}

fn element(space: Space, coordinates: &[Q]) -> String {
    match space {
        Space::Vectors => tex::matrix(&Matrix::vector(coordinates.iter().copied())),
        _ => space.element(coordinates),
    }
}

fn setting(space: Space, vectors: &Matrix, work: &mut Work) {
    work.show(|| {
        (0..vectors.rows)
            .map(|i| format!("{}={}", tex::bold('v', i), element(space, vectors.row(i))))
    });
}

/// The reduced form of the matrix that has the coordinates as columns, and its pivot columns.
pub(crate) fn reduce(
    space: Space,
    vectors: &Matrix,
    work: &mut Work,
) -> Result<(Matrix, Vec<usize>), Reject> {
    space.fits(vectors.columns)?;
    work.say(match space {
        Space::Vectors => "basis-of-span.reduce",
        Space::Polynomials => "basis-of-span.coefficients",
        Space::Matrices => "basis-of-span.coordinates",
    });
    let (reduced, pivots) = work.reduce(&vectors.transpose());
    work.say_with("step.pivot-columns", || [("positions", tex::ordinals(&pivots))]);
    Ok((reduced, pivots))
}

fn solve(space: Space, vectors: &Matrix, work: &mut Work) -> Result<Values, Reject> {
    let (reduced, pivots) = reduce(space, vectors, work)?;
    let dropped = last_dropped(&pivots, vectors.rows).filter(|_| !pivots.is_empty());
    let dropped = dropped.ok_or(Reject::Unsuitable("the vectors are independent, or all zero"))?;
    work.go_on("basis-of-span.read-last", || {
        let basis: Vec<String> = pivots.iter().map(|&j| tex::bold('v', j)).collect();
        [("basis", basis.join(",")), ("vector", tex::bold('v', dropped))]
    });
    Ok(values![KEPT = numbers(&pivots), WEIGHTS = reduced.column(dropped).corner(pivots.len(), 1)])
}

fn check(space: Space, given: &Values, answer: &Values, work: &mut Work) -> bool {
    let kept = kept(answer);
    last_dropped(&kept, given[VECTORS].rows)
        .is_some_and(|dropped| check_weights(space, (given, answer), (&kept, dropped), work))
}

/// The weights of the vectors `used` give the one that is `dropped`. And each vector that is kept
/// raises the rank of those up to it, while no other does.
pub(crate) fn check_weights(
    space: Space,
    (given, answer): (&Values, &Values),
    (used, dropped): (&[usize], usize),
    work: &mut Work,
) -> bool {
    let (vectors, weights) = (&given[VECTORS], &answer[WEIGHTS]);
    let rank = |count: usize| proof::rank_at_least(&vectors.corner(count, vectors.columns));
    let raising: Vec<usize> = (0..vectors.rows).filter(|&j| rank(j + 1) > rank(j)).collect();
    let sum = &vectors.pick_rows(used).transpose() * weights;
    work.say("check.multiply");
    work.show(|| {
        let terms = weights.entries.iter().zip(used).map(|(&by, &j)| (by, tex::bold('v', j)));
        [[tex::sum(terms), element(space, &sum.entries), tex::bold('v', dropped)].join("=")]
    });
    sum.entries == vectors.row(dropped)
        && raising == kept(answer)
        && used.iter().all(|j| raising.contains(j))
}
