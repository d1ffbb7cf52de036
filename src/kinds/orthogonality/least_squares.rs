//! The least-squares solution: construction 7 with a tall matrix.

use crate::construct::overdetermined;
use crate::kinds::prelude::*;

pub(crate) static KIND: Kind = Kind {
    name: "least-squares",
    title: "Least squares",
    summary: "Find the least-squares solution of an inconsistent system",
    sizes: Sizes::Thin,
    default_size: (3, 2),
    columns_for: |rows| rows.div_ceil(2),
    options: &["solution-range"],
    pins: &[slot::A, slot::X, slot::Y],
    given: &[slot::A, slot::B],
    answer: &[Slot { label: r"\hat{\mathbf{x}}", ..slot::X }],
    bounds: |recipe| Bounds {
        rhs: 20,
        ..Bounds::new(6, 20, by_size(recipe.columns, [200, 600, 5_000, 50_000, 50_000]))
    },
    construct: |recipe, _, draw| {
        let [a, x, b] = overdetermined(recipe, draw)?;
        built([a, b], [x])
    },
    solve: |given, work| Ok(vec![work.least_squares(&given[0], &given[1])?]),
    check: |given, answer, work| {
        work.check_residual(&given[0], &given[1], &(&given[0] * &answer[0]))
    },
    symmetry: Symmetry::Columns,
    mistakes: &[
        mistake("unknowns-swapped", 0, Slip::SwapRows),
        mistake("sign", 0, Slip::Sign(Entries::Any)),
        mistake("arithmetic", 0, Slip::Nudge(Entries::Any)),
    ],
    ..Kind::USUAL
};
