//! Bases of the four fundamental subspaces.

use crate::kinds::prelude::*;
use crate::kinds::systems::reducible::{REDUCIBLE, null_room};
use crate::solve::special_solutions;

const COLUMN: Slot = Slot::new("column", r"\mathbf{c}", Shape::Vectors).sparse();
const ROW: Slot = Slot::new("row", r"\mathbf{r}", Shape::Vectors).sparse();
const NULL: Slot = Slot { name: "null", ..BASIS };
const LEFT_NULL: Slot = Slot::new("left_null", r"\mathbf{y}", Shape::Vectors).sparse();

const ANY: Condition =
    Condition::new(&[COLUMN.any_basis(), ROW.any_basis(), NULL.any_basis(), LEFT_NULL.any_basis()])
        .asked_by("prompt-any");

pub(crate) static KIND: Kind = Kind {
    name: "subspaces",
    title: "Four subspaces",
    summary: "Find bases of the column, row, null and left null spaces",
    answer: &[COLUMN, ROW, NULL, LEFT_NULL],
    construct: |recipe, rank, draw| {
        let factors = Plan::of_rank(recipe, rank).build(recipe, draw)?;
        let chosen = values![
            COLUMN = factors.a.pick_columns(&factors.pivots).transpose(),
            ROW = factors.reduced().corner(rank, recipe.columns)
        ];
        built(values![A = factors.a], chosen)
    },
    solve,
    check,
    room: |_, (m, n), slot| {
        let rooms = [(COLUMN, (m.min(n), m)), (ROW, (m.min(n), n)), (NULL, null_room((m, n), n))];
        Some(
            rooms
                .into_iter()
                .find(|(known, _)| *known == slot)
                .map_or_else(|| null_room((m, n), m), |(_, room)| room),
        )
    },
    prompt: |_| "prompt-open",
    stated: |answer| answer[COLUMN].rows,
    condition: |_| Some(ANY),
    is_also_right,
    mistakes: &[
        mistake("sign", ROW, Slip::Sign(Entries::AfterRowLead)),
        mistake("special-sign", NULL, Slip::Sign(Entries::BeforeRowEnd)),
        mistake("special-sign", LEFT_NULL, Slip::Sign(Entries::BeforeRowEnd)),
    ],
    ..REDUCIBLE
};

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let a = &given[A];
    require(!a.is_zero(), Reject::Unsuitable("the matrix is zero"))?;
    work.say("step.reduce");
    let (reduced, pivots) = work.reduce(a);
    work.say_with("step.pivot-columns", || [("positions", tex::ordinals(&pivots))]);
    work.say("subspaces.method");
    let swaps = work.swaps;
    let left_null = work.null_space(&a.transpose());
    // The `swaps` option is about A, not its transpose.
    work.swaps = swaps;
    let column = a.pick_columns(&pivots).transpose();
    Ok(values![
        COLUMN = column,
        ROW = reduced.corner(pivots.len(), a.columns),
        NULL = special_solutions(&reduced, &pivots, a.columns),
        LEFT_NULL = left_null
    ])
}

/// The row space is the complement of the null space, and the column space of the left null space.
fn is_also_right(given: &Values, answer: &Values) -> bool {
    let pairs = [(&answer[ROW], NULL), (&answer[COLUMN], LEFT_NULL)];
    // The products alone, which cost little, rule out nearly every wrong answer.
    pairs.iter().all(|(rows, null)| (*rows * &answer[*null].transpose()).is_zero())
        && pairs
            .into_iter()
            .chain([(&given[A], NULL), (&given[A].transpose(), LEFT_NULL)])
            .all(|(rows, null)| proof::is_null_basis(rows, &answer[null]))
}

fn check(given: &Values, answer: &Values, work: &mut Work) -> bool {
    let (a, transpose) = (&given[A], given[A].transpose());
    let spans =
        work.check_rref(a, "A", &answer[ROW]) && &answer[COLUMN].transpose() * &answer[ROW] == *a;
    work.show(|| {
        [
            tex::images("A", a, 's', &answer[NULL]),
            tex::images("A^T", &transpose, 'y', &answer[LEFT_NULL]),
        ]
        .concat()
    });
    spans
        && proof::is_null_basis(a, &answer[NULL])
        && proof::is_null_basis(&transpose, &answer[LEFT_NULL])
}
