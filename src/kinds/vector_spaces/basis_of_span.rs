//! A spanning list, thinned to a basis.

use super::spaces::Space;
use super::span::{VECTORS, WEIGHTS};
use crate::kinds::prelude::*;

/// The numbers of the vectors that are kept, from 1.
const KEPT: Slot = Slot::new("kept", "k", Shape::List);

const MISTAKES: &[Mistake] = &[
    mistake("wrong-column", KEPT, Slip::Misread(keep_another)),
    mistake("sign", WEIGHTS, Slip::Sign(Entries::Any)),
    mistake("arithmetic", WEIGHTS, Slip::Nudge(Entries::Any)),
];

pub(crate) static KIND: Kind = Kind {
    other_tasks: &[&POLYNOMIALS, &MATRICES],
    title: "Basis of a span",
    summary: "Thin a spanning list of vectors to a basis, and so find the dimension",
    ..in_space::<0>()
};

static POLYNOMIALS: Kind = Kind {
    title: "Basis of a span of polynomials",
    summary: "Thin a spanning list of polynomials to a basis",
    ..in_space::<1>()
};

static MATRICES: Kind = Kind {
    title: "Basis of a span of matrices",
    summary: "Thin a spanning list of 2x2 matrices to a basis",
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
        room: |_, size, _| Some((highest_rank(size), 1)),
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
fn highest_rank((rows, columns): (usize, usize)) -> usize {
    rows.min(columns) - 1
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
    let kept: Vec<usize> = pivots.iter().map(|pivot| pivot + 1).collect();
    built(values![VECTORS = vectors], values![KEPT = kept])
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

fn solve(space: Space, vectors: &Matrix, work: &mut Work) -> Result<Values, Reject> {
    space.fits(vectors.columns)?;
    work.say(if space == Space::Vectors {
        "basis-of-span.reduce"
    } else {
        "basis-of-span.coordinates"
    });
    let (reduced, pivots) = work.reduce(&vectors.transpose());
    let dropped = (0..vectors.rows).find(|j| !pivots.contains(j)).filter(|&first| first > 0);
    let dropped =
        dropped.ok_or(Reject::Unsuitable("the vectors are independent, or the first is zero"))?;
    work.say_with("step.pivot-columns", || [("positions", tex::ordinals(&pivots))]);
    work.go_on("basis-of-span.read", || {
        [("dimension", pivots.len().to_string()), ("vector", tex::bold('v', dropped))]
    });
    let kept: Vec<usize> = pivots.iter().map(|pivot| pivot + 1).collect();
    Ok(values![KEPT = kept, WEIGHTS = reduced.column(dropped).corner(dropped, 1)])
}

/// Each vector that is kept raises the rank of those up to it, and no other does.
fn check(space: Space, given: &Values, answer: &Values, work: &mut Work) -> bool {
    let (vectors, dropped) = (&given[VECTORS], answer[WEIGHTS].rows);
    let rank = |count: usize| proof::rank_at_least(&vectors.corner(count, vectors.columns));
    let raising: Vec<usize> =
        (1..=vectors.rows).filter(|&count| rank(count) > rank(count - 1)).collect();
    let sum = &vectors.corner(dropped, vectors.columns).transpose() * &answer[WEIGHTS];
    work.say("check.multiply");
    work.show(|| {
        let terms = (0..dropped).map(|i| (answer[WEIGHTS].entries[i], tex::bold('v', i)));
        [[tex::sum(terms), element(space, &sum.entries), tex::bold('v', dropped)].join("=")]
    });
    sum.entries == vectors.row(dropped)
        && raising == answer.places(KEPT)
        && rank(dropped) == dropped
}
