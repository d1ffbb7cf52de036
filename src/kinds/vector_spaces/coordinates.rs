//! The coordinates of a vector in a basis: construction 5.

use crate::construct::solution;
use crate::kinds::prelude::*;

pub(crate) static KIND: Kind = Kind {
    name: "coordinates",
    title: "Coordinates",
    summary: "Find the coordinates of v in the basis of B's columns",
    options: &["swaps", "solution-range"],
    pins: &[slot::L, slot::U, slot::X],
    given: &[Slot::matrix("B"), Slot { rhs: true, ..slot::V }],
    answer: &[Slot::new("coordinates", r"\mathbf{c}", Shape::Vector)],
    bounds: |_| Bounds::new(12, 12, 99),
    construct: |recipe, _, draw| {
        let factors = Plan::of_rank(recipe, recipe.rows).build(recipe, draw)?;
        let (coordinates, v) = solution(recipe, &factors.a, &factors.pivots, draw)?;
        built([factors.a, v], [coordinates])
    },
    solve: |given, work| {
        work.say("coordinates.method");
        Ok(vec![work.left_divide(&given[0], &given[1])?])
    },
    check: |given, answer, work| {
        work.check_equal(r"B\mathbf{c}", &(&given[0] * &answer[0]), r"\mathbf{v}", &given[1])
    },
    fraction_free: |_| true,
    symmetry: Symmetry::Equations,
    mistakes: &[
        mistake("unknowns-swapped", 0, Slip::SwapRows),
        mistake("sign", 0, Slip::Sign(Entries::Any)),
        mistake("arithmetic", 0, Slip::Nudge(Entries::Any)),
    ],
    ..Kind::USUAL
};
