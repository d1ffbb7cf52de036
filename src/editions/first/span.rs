//! Whether a vector lies in a span.

use crate::construct::solution;
use crate::kinds::prelude::*;
use crate::kinds::vector_spaces::span::{IN_SPAN, VECTORS, WEIGHTS};

pub(super) const REMAINDER: Slot = Slot::new("remainder", r"\mathbf{r}", Shape::Vector)
    .sparse()
    .printed(|answer, i, _| (i < answer[WEIGHTS].rows).then_some(0));

// The witness is what elimination leaves: weights that match the first entries of the vector,
// and a remainder in the others. It has the same form for yes and for no.
pub(super) static KIND: Kind = Kind {
    name: "span",
    title: "Span",
    summary: "Decide whether b is in the span of some vectors, with a witness",
    sizes: Sizes::Thin,
    default_size: (3, 2),
    columns_for: |rows| rows.saturating_sub(1),
    options: &["solution-range"],
    pins: &[L, U, X],
    given: &[VECTORS, B],
    answer: &[IN_SPAN, WEIGHTS, REMAINDER],
    bounds: |_| Bounds::new(12, 12, 99),
    classes: |_| vec![0, 1],
    construct: |recipe, class, draw| {
        let inside = class == 0;
        let [vectors, weights, remainder, b] = near_span(recipe, recipe.columns, inside, draw)?;
        built(
            values![VECTORS = vectors, B = b],
            values![IN_SPAN = Verdict::of(inside), WEIGHTS = weights, REMAINDER = remainder],
        )
    },
    solve: |given, work| {
        work.say("span.method");
        let [weights, remainder] = witness(&given[VECTORS], &given[B], work)?;
        work.say(if remainder.is_zero() { "span.because-yes" } else { "span.because-no" });
        Ok(values![
            IN_SPAN = Verdict::of(remainder.is_zero()),
            WEIGHTS = weights,
            REMAINDER = remainder
        ])
    },
    check: |given, answer, work| {
        let outside = proof::rank_at_least(&given[VECTORS].transpose().beside(&given[B]))
            > given[VECTORS].rows;
        check_witness(&given[VECTORS], &given[B], r"\mathbf{b}", answer, work)
            && answer.verdict(IN_SPAN) == Verdict::of(!outside)
    },
    // With a zero weight, the relation shows without any work.
    admit: |recipe, _, answer| {
        require(!recipe.filtered || answer[WEIGHTS].count_zeros() == 0, Reject::Degenerate)
    },
    fraction_free: |_| true,
    stated: |answer| answer[WEIGHTS].rows,
    symmetry: Symmetry::Span,
    mistakes: &[
        mistake("sign", WEIGHTS, Slip::Sign(Entries::Any)),
        mistake("arithmetic", WEIGHTS, Slip::Nudge(Entries::Any)),
        mistake(
            "last-row",
            REMAINDER,
            Slip::Conclusion(|answer, draw| misjudge(IN_SPAN, answer, draw)),
        ),
    ],
    ..Kind::USUAL
};

/// `count` independent vectors, weights, a remainder, and the vector that they make.
pub(super) fn near_span(
    recipe: &Recipe,
    count: usize,
    inside: bool,
    draw: &mut Draw,
) -> Result<[Matrix; 4], Reject> {
    let factors = Plan { columns: count, ..Plan::of_rank(recipe, count) }.build(recipe, draw)?;
    let (weights, combination) = solution(recipe, &factors.a, &factors.pivots, draw)?;
    let remainder = Matrix::from_fn(recipe.rows, 1, |i, _| {
        if inside || i < count { Q::ZERO } else { draw.nonzero(5) }
    });
    let vector = &combination + &remainder;
    Ok([factors.a.transpose(), weights, remainder, vector])
}

/// The weights and the remainder of `target` for the rows of `vectors`.
pub(super) fn witness(
    vectors: &Matrix,
    target: &Matrix,
    work: &mut Work,
) -> Result<[Matrix; 2], Reject> {
    let count = vectors.rows;
    let unique = proof::rank_at_least(&vectors.corner(count, count)) == count;
    require(
        unique,
        Reject::Unsuitable(
            "the first entries of the vectors are dependent, so the weights are not unique",
        ),
    )?;
    let last = work.gauss_jordan(vectors.transpose().beside(target), count, count).0.column(count);
    Ok([
        last.corner(count, 1),
        Matrix::from_fn(last.rows, 1, |i, _| if i < count { Q::ZERO } else { last.entries[i] }),
    ])
}

pub(super) fn check_witness(
    vectors: &Matrix,
    target: &Matrix,
    name: &str,
    answer: &Values,
    work: &mut Work,
) -> bool {
    let terms =
        answer[WEIGHTS].entries.iter().enumerate().map(|(i, &weight)| (weight, tex::bold('v', i)));
    let left = tex::sum(terms.chain([(Q::ONE, r"\mathbf{r}".to_owned())]));
    work.check_equal(
        &left,
        &(&(&vectors.transpose() * &answer[WEIGHTS]) + &answer[REMAINDER]),
        name,
        target,
    )
}

/// A slip in the last rows makes a remainder vanish, or leaves one.
pub(super) fn misjudge(verdict: Slot, answer: &mut Values, draw: &mut Draw) {
    let (was_zero, count) = (answer[REMAINDER].is_zero(), answer[WEIGHTS].rows);
    answer.set(verdict, Verdict::of(answer.verdict(verdict) == Verdict::NO));
    answer[REMAINDER].entries[count..]
        .fill_with(|| if was_zero { draw.nonzero(5) } else { Q::ZERO });
}
