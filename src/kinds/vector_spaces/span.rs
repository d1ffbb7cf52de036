//! Whether a vector lies in a span.

use crate::construct::solution;
use crate::kinds::prelude::*;

// The witness is what elimination leaves: weights that match the first entries of the vector,
// and a remainder in the others. It has the same form for yes and for no.
pub(crate) static KIND: Kind = Kind {
    name: "span",
    title: "Span",
    summary: "Decide whether b is in the span of some vectors, with a witness",
    sizes: Sizes::Thin,
    default_size: (3, 2),
    columns_for: |rows| rows.saturating_sub(1),
    options: &["solution-range"],
    pins: &[slot::L, slot::U, slot::X],
    given: &[VECTORS, slot::B],
    answer: &[Slot::new("in_span", "", YES_NO), WEIGHTS, REMAINDER],
    bounds: |_| Bounds::new(12, 12, 99),
    classes: |_| vec![0, 1],
    construct: |recipe, class, draw| {
        let [vectors, weights, remainder, b] = near_span(recipe, recipe.columns, class == 0, draw)?;
        built([vectors, b], [Matrix::count(class), weights, remainder])
    },
    solve: |given, work| {
        work.say("span.method");
        let [weights, remainder] = witness(&given[0], &given[1], work)?;
        work.say(if remainder.is_zero() { "span.because-yes" } else { "span.because-no" });
        Ok(vec![Matrix::count(usize::from(!remainder.is_zero())), weights, remainder])
    },
    check: |given, answer, work| {
        let outside = proof::rank_at_least(&given[0].transpose().beside(&given[1])) > given[0].rows;
        check_witness(&given[0], &given[1], r"\mathbf{b}", answer, work)
            && answer[0].as_count() == usize::from(outside)
    },
    // With a zero weight, the relation shows without any work.
    admit: |recipe, _, answer| {
        require(!recipe.filtered || answer[1].count_zeros() == 0, Reject::Degenerate)
    },
    fraction_free: |_| true,
    stated: |answer| answer[1].rows,
    symmetry: Symmetry::Span,
    mistakes: &[
        mistake("sign", 1, Slip::Sign(Entries::Any)),
        mistake("arithmetic", 1, Slip::Nudge(Entries::Any)),
        mistake("last-row", 2, Slip::Own(misjudge_remainder)),
    ],
    ..Kind::USUAL
};

pub(crate) const YES_NO: Shape = Shape::Word(&["yes", "no"]);
pub(crate) const VECTORS: Slot = Slot::new("vectors", r"\mathbf{v}", Shape::Vectors);
pub(crate) const WEIGHTS: Slot = Slot::new("weights", "c", Shape::List);
pub(crate) const REMAINDER: Slot = Slot::new("remainder", r"\mathbf{r}", Shape::Vector)
    .sparse()
    .printed(|answer, i, _| (i < answer[1].rows).then_some(0));

/// `count` independent vectors, weights, a remainder, and the vector that they make.
pub(crate) fn near_span(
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
pub(crate) fn witness(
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

pub(crate) fn check_witness(
    vectors: &Matrix,
    target: &Matrix,
    name: &str,
    answer: &[Matrix],
    work: &mut Work,
) -> bool {
    let terms =
        answer[1].entries.iter().enumerate().map(|(i, &weight)| (weight, tex::bold('v', i)));
    let left = tex::sum(terms.chain([(Q::ONE, r"\mathbf{r}".to_owned())]));
    work.check_equal(&left, &(&(&vectors.transpose() * &answer[1]) + &answer[2]), name, target)
}

/// A slip in the last rows makes a remainder vanish, or leaves one.
fn misjudge_remainder(answer: &mut [Matrix], draw: &mut Draw) {
    let (was_zero, count) = (answer[2].is_zero(), answer[1].rows);
    answer[0] = Matrix::count(1 - answer[0].as_count());
    answer[2].entries[count..].fill_with(|| if was_zero { draw.nonzero(5) } else { Q::ZERO });
}
