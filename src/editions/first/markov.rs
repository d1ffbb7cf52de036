//! Markov chains in tenths and twentieths.

use crate::kinds::eigenproblems::markov;
use crate::kinds::prelude::*;

pub(super) static KIND: Kind = Kind {
    bounds: |recipe| {
        let step = by_size(recipe.rows, [99, 99, 400, 9_999, 99_999]);
        Bounds::new(by_size(recipe.rows, [20, 10, 10, 20, 20]), 30, step)
    },
    solve: |given, work| {
        markov::solve(given, work, |work, matrix| {
            work.null_space_whole(matrix)
                .transpose()
                .column_vectors()
                .map(|x| x.primitive())
                .collect()
        })
    },
    ..markov::KIND
};
