//! The inverse: construction 3. Pivots of 1 and -1 make it an integer matrix.

use crate::kinds::prelude::*;

const INVERSE: Slot = Slot { factored: true, ..Slot::new("inverse", "A^{-1}", Shape::Matrix) };

pub(crate) static KIND: Kind = Kind {
    name: "inverse",
    title: "Inverse",
    summary: "Find the inverse",
    options: &["det", "swaps", "fractions"],
    pins: &[L, U],
    answer: &[INVERSE],
    bounds: |recipe| {
        let answer =
            by_size(recipe.rows, [20, 20, 25, 30, 40]).max(2 * recipe.determinant.unwrap_or(1));
        Bounds::new(12, answer, 3 * answer)
    },
    construct: |recipe, _, draw| {
        let plan = Plan {
            determinant: recipe.determinant.or(Some(1)),
            ..Plan::of_rank(recipe, recipe.rows)
        };
        built(values![A = plan.build(recipe, draw)?.a], values![])
    },
    solve: |given, work| {
        work.say("inverse.method");
        let inverse = work.left_divide(&given[A], &Matrix::identity(given[A].rows));
        Ok(values![INVERSE = inverse.map_err(|_| Reject::Unsuitable("the matrix is singular"))?])
    },
    check: |given, answer, work| {
        work.check_equal(
            "AA^{-1}",
            &(&given[A] * &answer[INVERSE]),
            "I",
            &Matrix::identity(given[A].rows),
        )
    },
    admit: |recipe, given, _| {
        require(
            recipe
                .determinant
                .is_none_or(|size| proof::determinant(&given[A]).abs() == size.into()),
            Reject::Option("det"),
        )
    },
    fraction_free: |recipe| recipe.determinant.is_none_or(|size| size == 1),
    mistakes: &[
        mistake("transposed", INVERSE, Slip::Transpose),
        mistake("determinant-sign", INVERSE, Slip::Negate),
        mistake("pivot-sign", INVERSE, Slip::NegateRow),
        mistake("multiplier-sign", INVERSE, Slip::Sign(Entries::Any)),
    ],
    ..Kind::USUAL
};
