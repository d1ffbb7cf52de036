//! The least-squares solution: construction 7 with a tall matrix.

use crate::construct::{overdetermined, vary_first_entry};
use crate::kinds::prelude::*;

pub(crate) const X_HAT: Slot = Slot { label: r"\hat{\mathbf{x}}", ..X };

const TRANSPOSE: Term = Term::Transpose(&A.given());
const ANY: Condition = Condition::new(&[Test::Equal(
    Term::Product(&[TRANSPOSE, A.given(), X_HAT.typed()]),
    Term::Product(&[TRANSPOSE, B.given()]),
)])
.asked_by("prompt-any");

pub(crate) static KIND: Kind = Kind {
    name: "least-squares",
    title: "Least squares",
    summary: "Find the least-squares solution of an inconsistent system",
    sizes: Sizes::Thin,
    default_size: (3, 2),
    columns_for: |rows| rows.div_ceil(2),
    options: &["solution-range"],
    pins: &[A, X, Y],
    given: &[A, B],
    answer: &[X_HAT],
    bounds: |recipe| Bounds {
        rhs: 20,
        ..Bounds::new(6, 20, by_size(recipe.columns, [200, 600, 5_000, 50_000, 50_000]))
    },
    construct: |recipe, _, draw| {
        let problem = construct(recipe, draw)?;
        vary_first_entry(recipe, &problem.given[A], draw)?;
        Ok(problem)
    },
    solve: |given, work| Ok(values![X_HAT = work.best_fit(&given[A], &given[B])]),
    check: |given, answer, work| {
        work.check_residual(&given[A], &given[B], &(&given[A] * &answer[X_HAT]))
    },
    settle: |recipe, own| {
        let dependent = |(given, _): &Solved| proof::rank_at_least(&given[A]) < given[A].columns;
        allow_if(&mut recipe.singular, own.iter().any(dependent));
    },
    // Orthogonal columns would let some students skip the normal equations.
    admit: |recipe, given, _| {
        let a = &given[A];
        let orthogonal = a.columns > 1 && (&a.transpose() * a).is_upper();
        require(!orthogonal || !recipe.filtered || recipe.pins.any(), Reject::Degenerate)
    },
    prompt: |recipe| if Presence::may(recipe.singular) { "prompt-dependent" } else { "prompt" },
    symmetry: Symmetry::Columns,
    condition: |recipe| Presence::may(recipe.singular).then_some(ANY),
    is_also_right: |given, answer| {
        (&given[A].transpose() * &(&given[B] - &(&given[A] * &answer[X_HAT]))).is_zero()
    },
    mistakes: &[
        mistake("unknowns-swapped", X_HAT, Slip::SwapRows),
        mistake("sign", X_HAT, Slip::Sign(Entries::Any)),
        mistake("arithmetic", X_HAT, Slip::Nudge(Entries::Any)),
    ],
    ..Kind::USUAL
};

pub(crate) fn construct(recipe: &Recipe, draw: &mut Draw) -> Result<Built, Reject> {
    let [a, x, b] = overdetermined(recipe, draw)?;
    built(values![A = a, B = b], values![X_HAT = x])
}
