//! The coordinates of a vector in a basis: construction 5.

use super::span;
use crate::construct::solution;
use crate::kinds::prelude::*;
use crate::solve::right_half;

const B: Slot = Slot::matrix("B");
const V: Slot = Slot { rhs: true, ..slot::V };
const COORDINATES: Slot = Slot::new("coordinates", r"\mathbf{c}", Shape::Vector);

pub(crate) static KIND: Kind = Kind {
    name: "coordinates",
    title: "Coordinates",
    summary: "Find the coordinates of v in the basis of B's columns",
    sizes: Sizes::Basis,
    options: &["swaps", "solution-range"],
    pins: &[L, U, X],
    given: &[B, V],
    answer: &[COORDINATES],
    bounds: |_| Bounds::new(12, 12, 99),
    construct: |recipe, _, draw| {
        let factors = Plan::of_rank(recipe, recipe.columns).build(recipe, draw)?;
        let (coordinates, v) = solution(recipe, &factors.a, &factors.pivots, draw)?;
        built(values![B = factors.a, V = v], values![COORDINATES = coordinates])
    },
    solve: |given, work| {
        work.say("coordinates.method");
        let (reduced, pivots, inside) = span::combine(&given[B], &given[V], given[B].columns, work);
        let coordinates = right_half((reduced, pivots), given[B].columns)?;
        require(inside, Reject::Unsuitable("v is not in the span of the columns"))?;
        Ok(values![COORDINATES = coordinates.corner(given[B].columns, 1)])
    },
    check: |given, answer, work| {
        work.check_equal(
            r"B\mathbf{c}",
            &(&given[B] * &answer[COORDINATES]),
            r"\mathbf{v}",
            &given[V],
        )
    },
    fraction_free: |_| true,
    prompt: |recipe| if recipe.rows == recipe.columns { "prompt" } else { "prompt-subspace" },
    symmetry: Symmetry::Equations,
    mistakes: &[
        mistake("unknowns-swapped", COORDINATES, Slip::SwapRows),
        mistake("sign", COORDINATES, Slip::Sign(Entries::Any)),
        mistake("arithmetic", COORDINATES, Slip::Nudge(Entries::Any)),
    ],
    ..Kind::USUAL
};
