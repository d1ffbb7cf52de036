//! Whether vectors are independent, and if not how one depends on those before it.

use super::span::{self, VECTORS, WEIGHTS};
use crate::kinds::prelude::*;

pub(crate) const INDEPENDENT: Slot = Slot::new("independent", "", YES_NO);

pub(crate) static KIND: Kind = Kind {
    name: "independence",
    title: "Independence",
    summary: "Decide whether vectors are linearly independent, or find a relation among them",
    sizes: Sizes::Any,
    default_size: (3, 3),
    columns_for: |rows| rows,
    pins: &[],
    given: &[VECTORS],
    answer: &[INDEPENDENT, WEIGHTS.sparse()],
    settle: span::settle_verdict,
    classes: |recipe| {
        Presence::classes(Some(if recipe.columns > recipe.rows {
            Presence::Required
        } else {
            span::weights_exist(recipe)
        }))
    },
    construct,
    solve,
    check,
    room: |recipe, (_, vectors), slot| {
        (slot == WEIGHTS && span::asks_verdict(recipe)).then_some((vectors - 1, 1))
    },
    conventions: |_| Vec::new(),
    condition: |_| None,
    bare_verdict: Some((INDEPENDENT, Verdict::YES)),
    ..span::KIND
};

/// The others are made first, and then the last as a combination of them, or nearly so.
fn construct(recipe: &Recipe, class: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let (dependent, count) = (Presence::is_dealt(class), recipe.columns - 1);
    let plan =
        Plan { columns: count, leading: true, ..Plan::of_rank(recipe, count.min(recipe.rows)) };
    let others = plan.build(recipe, draw)?.a;
    let last = draw.until(|draw| {
        let weights = Matrix::from_fn(count, 1, |_, _| match &recipe.solution_range {
            Some(range) => draw.within(range),
            None => draw.nonzero((draw.tuning.spread + 1).min(recipe.bounds.answer)),
        });
        Some(&others * &weights).filter(|last| last.height() <= recipe.bounds.entry)
    });
    let mut last = last.ok_or(Reject::Entry)?;
    if !dependent {
        span::push_out_of_span(&others, &mut last, draw)?;
    }
    built(
        values![VECTORS = others.beside(&last).transpose()],
        values![INDEPENDENT = Verdict::of(!dependent)],
    )
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let a = given[VECTORS].transpose();
    let last = a.columns - 1;
    work.say("independence.reduce");
    let (reduced, pivots, last_depends) =
        span::combine(&a.corner(a.rows, last), &a.column(last), a.columns, work);
    let first_dependent = (0..last).find(|j| !pivots.contains(j)).or(last_depends.then_some(last));
    match first_dependent {
        Some(j) => {
            work.say_with("independence.because-no-pivot", || [("vector", tex::bold('v', j))])
        }
        None => work.say("independence.because-pivots"),
    }
    let weights = first_dependent.map(|j| reduced.column(j).corner(j, 1));
    Ok(values![INDEPENDENT = Verdict::of(weights.is_none()), WEIGHTS = weights])
}

fn check(given: &Values, answer: &Values, work: &mut Work) -> bool {
    let vectors = &given[VECTORS];
    if answer.verdict(INDEPENDENT) == Verdict::YES {
        return work.check_independent(&vectors.transpose(), "independence.check");
    }
    let j = answer[WEIGHTS].rows;
    span::check_combination(
        vectors,
        &answer[WEIGHTS],
        &tex::bold('v', j),
        &vectors.transpose().column(j),
        work,
    ) && proof::rank_at_least(&vectors.corner(j, vectors.columns)) == j
}
