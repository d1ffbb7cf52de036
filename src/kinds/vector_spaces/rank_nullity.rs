//! The rank theorem: from the shape of a matrix and one dimension, the others.

use super::rank::RANK;
use crate::kinds::prelude::*;

/// What can be known: its name, its sentence, and which of the three answers it is.
const FACTS: [(&str, &str, usize); 7] = [
    ("column-space", "rank-nullity.column-space", 0),
    ("row-space", "rank-nullity.row-space", 0),
    ("pivots", "rank-nullity.pivots", 0),
    ("null-space", "rank-nullity.null-space", 1),
    ("free-variables", "rank-nullity.free-variables", 1),
    ("left-null-space", "rank-nullity.left-null-space", 2),
    ("zero-rows", "rank-nullity.zero-rows", 2),
];

const SHAPE: Slot = Slot::list("shape").of_length(2);
const KNOWN: Slot = Slot::words("known", |place| FACTS.get(place).map(|fact| fact.0)).of_length(1);
const VALUE: Slot = Slot::number("value");
const NULLITY: Slot = Slot::new("nullity", r"\operatorname{nullity}A", Shape::Count);
const LEFT_NULLITY: Slot = Slot::new("left_nullity", r"\operatorname{nullity}A^T", Shape::Count);
const DIMENSIONS: [Slot; 3] = [RANK, NULLITY, LEFT_NULLITY];

/// Reading the shape and the fact.
const READING: u32 = 4;

pub(crate) static KIND: Kind = Kind {
    name: "rank-nullity",
    title: "Rank and nullity",
    summary: "From the shape of a matrix and one dimension, find its rank and the dimensions of its null spaces",
    sizes: Sizes::Fixed,
    given: &[SHAPE, KNOWN, VALUE],
    answer: &DIMENSIONS,
    bounds: |_| Bounds::new(16, 16, 16),
    construct,
    solve,
    check,
    setting: Some(|given, work| {
        let [m, n] = [0, 1].map(|k| given[SHAPE].entries[k]);
        work.say_with("step.shape", || [("size", format!(r"{m}\times {n}"))]);
        work.go_on(fact(given).1, || [("value", tex::number(given.number(VALUE)))]);
    }),
    // Another name for the same dimension makes no other problem.
    symmetry: Symmetry::Of(&Symmetry::Rigid, |given| {
        vec![
            given[SHAPE].clone(),
            Matrix::vector([Q::from(fact(given).2 as i64), given.number(VALUE)]),
        ]
    }),
    mistakes: &[
        mistake("rows-for-columns", NULLITY, Slip::Own(swap_nullities)),
        mistake("arithmetic", RANK, Slip::Own(miscount)),
    ],
    ..Kind::USUAL
};

fn fact(given: &Values) -> (&'static str, &'static str, usize) {
    FACTS[given.places(KNOWN)[0]]
}

fn swap_nullities(answer: &mut Values, _: &mut Draw) {
    let [right, left] = [NULLITY, LEFT_NULLITY].map(|slot| answer.count(slot));
    answer.set(NULLITY, left);
    answer.set(LEFT_NULLITY, right);
}

fn miscount(answer: &mut Values, draw: &mut Draw) {
    let rank = answer.count(RANK);
    answer.set(RANK, if rank > 1 && draw.pick(2) == 0 { rank - 1 } else { rank + 1 });
}

/// All five numbers differ, so no mix-up gives the right answer.
fn construct(recipe: &Recipe, _: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let [m, n] =
        [0; 2].map(|_| 4 + draw.pick((recipe.bounds.entry as usize).saturating_sub(3).max(1)));
    let rank = 2 + draw.pick(m.min(n) - 2);
    let dimensions = [rank, n - rank, m - rank];
    require(
        m != n && ![m, n].contains(&(2 * rank)) && m - rank != n && n - rank != m,
        Reject::Degenerate,
    )?;
    let known = draw.pick(FACTS.len());
    let value = dimensions[FACTS[known].2];
    require(value > 1, Reject::Degenerate)?;
    built(
        values![SHAPE = vec![m, n], KNOWN = vec![known], VALUE = Q::from(value as i64)],
        values![RANK = rank],
    )
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let ([m, n], value) = ([0, 1].map(|k| given[SHAPE].entries[k]), given.number(VALUE));
    let whole = |number| whole_in(number, 0..=99, "no matrix of that shape has that dimension");
    let known = fact(given).2;
    work.effort += READING + known as u32;
    let rank = if known == 0 { value } else { work.add([n, m][known - 1], -value) };
    work.say(
        ["rank-nullity.is-rank", "rank-nullity.is-nullity", "rank-nullity.is-left-nullity"][known],
    );
    work.go_on("rank-nullity.theorem", || [("n", tex::number(n)), ("m", tex::number(m))]);
    let mut rest =
        |length: Q, which: usize| if which == known { value } else { work.add(length, -rank) };
    Ok(values![
        RANK = whole(rank)?,
        NULLITY = whole(rest(n, 1))?,
        LEFT_NULLITY = whole(rest(m, 2))?
    ])
}

fn check(given: &Values, answer: &Values, work: &mut Work) -> bool {
    let dimensions = DIMENSIONS.map(|slot| Q::from(answer.count(slot) as i64));
    let [rank, nullity, left] = dimensions;
    work.say("rank-nullity.check");
    work.show(|| [nullity, left].map(|rest| tex::is(&tex::addends(&[rank, rest]), rank + rest)));
    given[SHAPE].entries == [rank + left, rank + nullity]
        && dimensions[fact(given).2] == given.number(VALUE)
}
