//! The inverse: construction 3. Pivots of 1 and -1 make it an integer matrix.

use crate::kinds::prelude::*;

pub(crate) static KIND: Kind = Kind {
    name: "inverse",
    title: "Inverse",
    summary: "Find the inverse",
    options: &["det", "swaps", "fractions"],
    pins: &[slot::L, slot::U],
    answer: &[Slot { factored: true, ..Slot::new("inverse", "A^{-1}", Shape::Matrix) }],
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
        built([plan.build(recipe, draw)?.a], [])
    },
    solve: |given, work| {
        work.say("inverse.method");
        let inverse = work.left_divide(&given[0], &Matrix::identity(given[0].rows));
        Ok(vec![inverse.map_err(|_| Reject::Unsuitable("the matrix is singular"))?])
    },
    check: |given, answer, work| {
        work.check_equal(
            "AA^{-1}",
            &(&given[0] * &answer[0]),
            "I",
            &Matrix::identity(given[0].rows),
        )
    },
    admit: |recipe, given, _| {
        require(
            recipe
                .determinant
                .is_none_or(|size| proof::determinant(&given[0]).abs() == size.into()),
            Reject::Option("det"),
        )
    },
    fraction_free: |recipe| recipe.determinant.is_none_or(|size| size == 1),
    mistakes: &[
        mistake("transposed", 0, Slip::Transpose),
        mistake("determinant-sign", 0, Slip::Negate),
        mistake("pivot-sign", 0, Slip::NegateRow),
        mistake("multiplier-sign", 0, Slip::Sign(Entries::Any)),
    ],
    ..Kind::USUAL
};
