//! The projection of a vector onto a column space.

use super::least_squares;
use crate::construct::overdetermined;
use crate::kinds::prelude::*;

pub(crate) static KIND: Kind = Kind {
    name: "projection",
    title: "Projection",
    summary: "Project b onto the column space of A",
    answer: &[Slot::new("projection", r"\mathbf{p}", Shape::Vector)],
    construct: |recipe, _, draw| {
        let [a, x, b] = overdetermined(recipe, draw)?;
        let projection = &a * &x;
        built([a, b], [projection])
    },
    solve: |given, work| {
        let x = work.least_squares(&given[0], &given[1])?;
        work.say_with("projection.method", || [("solution", tex::equals(r"\hat{\mathbf{x}}", &x))]);
        Ok(vec![work.product(&given[0], &x)])
    },
    check: |given, answer, work| {
        let in_space = proof::rank_at_least(&given[0].beside(&answer[0])) == given[0].columns;
        work.check_residual(&given[0], &given[1], &answer[0]) && in_space
    },
    mistakes: &[mistake("arithmetic", 0, Slip::Nudge(Entries::Any))],
    ..least_squares::KIND
};
