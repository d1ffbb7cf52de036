//! Whether vectors are independent: whether the last is outside the span of the others.

use super::span::{self, REMAINDER};
use crate::kinds::prelude::*;
use crate::kinds::vector_spaces::independence::INDEPENDENT;
use crate::kinds::vector_spaces::span::{VECTORS, WEIGHTS};

pub(super) static KIND: Kind = Kind {
    name: "independence",
    title: "Independence",
    summary: "Decide whether vectors are linearly independent, with a witness",
    sizes: Sizes::Tall,
    default_size: (3, 3),
    columns_for: |rows| rows,
    pins: &[],
    given: &[VECTORS],
    answer: &[INDEPENDENT, WEIGHTS, REMAINDER],
    construct,
    solve,
    check: |given, answer, work| {
        let (others, last) = split(&given[VECTORS]);
        let dependent = proof::rank_at_least(&given[VECTORS]) < given[VECTORS].rows;
        span::check_witness(&others, &last, &tex::bold('v', others.rows), answer, work)
            && answer.verdict(INDEPENDENT) == Verdict::of(!dependent)
    },
    mistakes: &[
        mistake("sign", WEIGHTS, Slip::Sign(Entries::Any)),
        mistake("arithmetic", WEIGHTS, Slip::Nudge(Entries::Any)),
        mistake(
            "last-row",
            REMAINDER,
            Slip::Conclusion(|answer, draw| span::misjudge(INDEPENDENT, answer, draw)),
        ),
    ],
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
    let dependent = class == 1;
    let [others, weights, remainder, last] =
        span::near_span(&recipe, recipe.columns - 1, dependent, draw)?;
    built(
        values![VECTORS = others.transpose().beside(&last).transpose()],
        values![INDEPENDENT = Verdict::of(!dependent), WEIGHTS = weights, REMAINDER = remainder],
    )
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let (others, last) = split(&given[VECTORS]);
    work.say("independence.method");
    let [weights, remainder] = span::witness(&others, &last, work)?;
    work.say(if remainder.is_zero() {
        "independence.because-no"
    } else {
        "independence.because-yes"
    });
    Ok(values![
        INDEPENDENT = Verdict::of(!remainder.is_zero()),
        WEIGHTS = weights,
        REMAINDER = remainder
    ])
}
