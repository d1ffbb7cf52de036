//! The projection of a vector onto a column space.

use super::least_squares;
use crate::construct::overdetermined;
use crate::kinds::prelude::*;

const PROJECTION: Slot = Slot::new("projection", r"\mathbf{p}", Shape::Vector);

pub(crate) static KIND: Kind = Kind {
    name: "projection",
    title: "Projection",
    summary: "Project b onto the column space of A",
    answer: &[PROJECTION],
    construct: |recipe, _, draw| {
        let [a, x, b] = overdetermined(recipe, draw)?;
        let projection = &a * &x;
        built(values![A = a, B = b], values![PROJECTION = projection])
    },
    solve: |given, work| Ok(project(&given[A], &work.best_fit(&given[A], &given[B]), work)),
    check: |given, answer, work| {
        let in_space = proof::rank_at_least(&given[A].beside(&answer[PROJECTION]))
            == proof::rank_at_least(&given[A]);
        work.check_residual(&given[A], &given[B], &answer[PROJECTION]) && in_space
    },
    prompt: Kind::USUAL.prompt,
    mistakes: &[mistake("arithmetic", PROJECTION, Slip::Nudge(Entries::Any))],
    ..least_squares::KIND
};

/// The projection, from the weights of the columns.
pub(crate) fn project(a: &Matrix, x: &Matrix, work: &mut Work) -> Values {
    work.say_with("projection.method", || [("solution", tex::equals(r"\hat{\mathbf{x}}", x))]);
    values![PROJECTION = work.product(a, x)]
}
