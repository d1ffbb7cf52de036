//! Whether a vector lies in a span, and if so with which weights.

use crate::construct::solution;
use crate::kinds::prelude::*;
use crate::solve::particular_solution;

pub(crate) const VECTORS: Slot = Slot::new("vectors", r"\mathbf{v}", Shape::Vectors);
pub(crate) const WEIGHTS: Slot = Slot::new("weights", "c", Shape::List);
pub(crate) const IN_SPAN: Slot = Slot::new("in_span", "", YES_NO);

const ANY: Condition = Condition::new(&[Test::Equal(
    Term::Product(&[Term::Transpose(&VECTORS.given()), WEIGHTS.typed()]),
    B.given(),
)]);

pub(crate) static KIND: Kind = Kind {
    name: "span",
    title: "Span",
    summary: "Decide whether b is in the span of some vectors, or find the weights that give it",
    sizes: Sizes::Vectors,
    default_size: (3, 2),
    columns_for: |rows| rows.saturating_sub(1),
    options: &["witness", "swaps", "solution-range"],
    pins: &[L, U, X],
    given: &[VECTORS, B],
    answer: &[IN_SPAN, WEIGHTS.sparse()],
    bounds: |_| Bounds::new(12, 12, 99),
    settle: |recipe, own| {
        let dependent =
            |(given, _): &Solved| proof::rank_at_least(&given[VECTORS]) < given[VECTORS].rows;
        allow_if(&mut recipe.singular, recipe.columns >= recipe.rows || own.iter().any(dependent));
        settle_verdict(recipe, own);
    },
    classes: |recipe| Presence::classes(Some(weights_exist(recipe))),
    construct,
    solve,
    check,
    fraction_free: |_| true,
    room: |recipe, (_, vectors), slot| {
        (slot == WEIGHTS && asks_verdict(recipe)).then_some((vectors, 1))
    },
    asks: |recipe, slot| if slot == WEIGHTS { recipe.witness } else { asks_verdict(recipe) },
    prompt: |recipe| match (asks_verdict(recipe), recipe.witness) {
        (true, false) => "prompt",
        (true, true) => "prompt-weights",
        (false, _) => "prompt-combination",
    },
    conventions: |recipe| {
        when(recipe.witness && Presence::may(recipe.singular), "rule.skip-dependent").collect()
    },
    bare_verdict: Some((IN_SPAN, Verdict::NO)),
    symmetry: Symmetry::Span,
    condition: |recipe| recipe.witness.then_some(ANY),
    mistakes: &[
        mistake("sign", WEIGHTS, Slip::Sign(Entries::Any)),
        mistake("arithmetic", WEIGHTS, Slip::Nudge(Entries::Any)),
    ],
    ..Kind::USUAL
};

/// An instructor's own problem without weights needs a verdict, so its whole pool asks for one.
pub(super) fn settle_verdict(recipe: &mut Recipe, own: &[Solved]) {
    if own.iter().any(|(_, answer)| answer.get(&WEIGHTS).grid().is_empty()) {
        recipe.outcomes = vec![Outcome::None];
    }
}

/// Otherwise `witness` asks for the weights alone, so that no box is idle.
pub(super) fn asks_verdict(recipe: &Recipe) -> bool {
    !recipe.witness || recipe.outcomes.contains(&Outcome::None)
}

pub(super) fn weights_exist(recipe: &Recipe) -> Presence {
    if asks_verdict(recipe) { Presence::Allowed } else { Presence::Required }
}

fn construct(recipe: &Recipe, class: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let inside = Presence::is_dealt(class);
    // Vectors that span everything would leave only one answer.
    let factors = Plan::of_rank(recipe, recipe.columns.min(recipe.rows - 1)).build(recipe, draw)?;
    let (weights, mut b) = solution(recipe, &factors.a, &factors.pivots, draw)?;
    // With a zero weight, the relation shows without any work.
    let used = factors.pivots.iter().all(|&j| !weights.entries[j].is_zero());
    require(used || !recipe.filtered, Reject::Degenerate)?;
    if !inside {
        push_out_of_span(&factors.a, &mut b, draw)?;
    }
    built(values![VECTORS = factors.a.transpose(), B = b], values![IN_SPAN = Verdict::of(inside)])
}

/// Changes one entry of a vector in the column space of `a`, so that it only nearly is.
pub(super) fn push_out_of_span(
    a: &Matrix,
    vector: &mut Matrix,
    draw: &mut Draw,
) -> Result<(), Reject> {
    let i = draw.pick(vector.rows);
    vector.entries[i] = vector.entries[i] + draw.nonzero(3);
    require(proof::rank_at_least(&a.beside(vector)) > proof::rank_at_least(a), Reject::Degenerate)
}

/// Reduces `a` with `target` beside it. Gives the result, its pivots in `a`, and whether it is consistent.
pub(super) fn combine(
    a: &Matrix,
    target: &Matrix,
    bar: usize,
    work: &mut Work,
) -> (Matrix, Vec<usize>, bool) {
    let (reduced, pivots) = work.gauss_jordan(a.beside(target), bar, a.columns);
    let consistent = (pivots.len()..a.rows).all(|i| reduced[(i, a.columns)].is_zero());
    (reduced, pivots, consistent)
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let a = given[VECTORS].transpose();
    work.say("span.reduce");
    let (reduced, pivots, inside) = combine(&a, &given[B], a.columns, work);
    work.say(if inside { "span.because-consistent" } else { "span.because-inconsistent" });
    let weights = inside.then(|| particular_solution(&reduced, &pivots));
    Ok(values![IN_SPAN = Verdict::of(inside), WEIGHTS = weights])
}

/// Writes out `c₁v₁ + c₂v₂ + …` for the first vectors, and compares it with `target`.
pub(crate) fn check_combination(
    vectors: &Matrix,
    weights: &Matrix,
    name: &str,
    target: &Matrix,
    work: &mut Work,
) -> bool {
    let terms = weights.entries.iter().enumerate().map(|(i, &weight)| (weight, tex::bold('v', i)));
    let sum = &vectors.corner(weights.rows, vectors.columns).transpose() * weights;
    work.check_equal(&tex::sum(terms), &sum, name, target)
}

fn check(given: &Values, answer: &Values, work: &mut Work) -> bool {
    let (vectors, b) = (&given[VECTORS], &given[B]);
    if answer.verdict(IN_SPAN) == Verdict::YES {
        return check_combination(vectors, &answer[WEIGHTS], r"\mathbf{b}", b, work);
    }
    let normals = Work::default().null_directions(vectors);
    normals.iter().find(|y| !y.dot(b).is_zero()).is_some_and(|y| {
        work.say_with("span.check-equation", || {
            let equation = tex::linear(&y.entries, tex::indexed("x")) + "=0";
            [("equation", equation), ("value", tex::number(y.dot(b)))]
        });
        (vectors * y).is_zero()
    })
}
