//! Whether vectors are independent: whether the last is outside the span of the others.

use super::span;
use crate::kinds::prelude::*;

pub(crate) static KIND: Kind = Kind {
    name: "independence",
    title: "Independence",
    summary: "Decide whether vectors are linearly independent, with a witness",
    sizes: Sizes::Tall,
    default_size: (3, 3),
    columns_for: |rows| rows,
    pins: &[],
    given: &[span::VECTORS],
    answer: &[Slot::new("independent", "", span::YES_NO), span::WEIGHTS, span::REMAINDER],
    construct,
    solve,
    check: |given, answer, work| {
        let (others, last) = split(&given[0]);
        let dependent = proof::rank_at_least(&given[0]) < given[0].rows;
        span::check_witness(&others, &last, &tex::bold('v', others.rows), answer, work)
            && answer[0].as_count() == usize::from(dependent)
    },
    ..span::KIND
};

fn split(vectors: &Matrix) -> (Matrix, Matrix) {
    (
        vectors.corner(vectors.rows - 1, vectors.columns),
        vectors.transpose().column(vectors.rows - 1),
    )
}

fn construct(recipe: &Recipe, class: usize, draw: &mut Draw) -> Result<Built, Reject> {
    // The last vector is given like the others, so it keeps to their bound.
    let bounds = Bounds { rhs: recipe.bounds.entry, ..recipe.bounds };
    let reach = draw.tuning.spread.min(bounds.answer);
    let solution_range = recipe.solution_range.clone().or(Some(-reach..=reach));
    let recipe = Recipe { bounds, solution_range, ..recipe.clone() };
    let [others, weights, remainder, last] =
        span::near_span(&recipe, recipe.columns - 1, class == 1, draw)?;
    built(
        [others.transpose().beside(&last).transpose()],
        [Matrix::count(class), weights, remainder],
    )
}

fn solve(given: &[Matrix], work: &mut Work) -> Result<Values, Reject> {
    let (others, last) = split(&given[0]);
    work.say("independence.method");
    let [weights, remainder] = span::witness(&others, &last, work)?;
    work.say(if remainder.is_zero() {
        "independence.because-no"
    } else {
        "independence.because-yes"
    });
    Ok(vec![Matrix::count(usize::from(remainder.is_zero())), weights, remainder])
}
