//! Bases of the four fundamental subspaces.

use crate::kinds::prelude::*;
use crate::kinds::systems::rref::REDUCIBLE;
use crate::solve::special_solutions;

pub(crate) static KIND: Kind = Kind {
    name: "subspaces",
    title: "Four subspaces",
    summary: "Find bases of the column, row, null and left null spaces",
    answer: &[
        Slot::new("column", r"\mathbf{c}", Shape::Vectors).sparse(),
        Slot::new("row", r"\mathbf{r}", Shape::Vectors).sparse(),
        Slot { name: "null", ..slot::BASIS },
        Slot::new("left_null", r"\mathbf{y}", Shape::Vectors).sparse(),
    ],
    construct: |recipe, rank, draw| {
        let factors = Plan::of_rank(recipe, rank).build(recipe, draw)?;
        let chosen = [
            factors.a.pick_columns(&factors.pivots).transpose(),
            factors.reduced().corner(rank, recipe.columns),
        ];
        built([factors.a], chosen)
    },
    solve,
    check,
    stated: |answer| answer[0].rows,
    mistakes: &[
        mistake("multiplier-sign", 1, Slip::Sign(Entries::AfterRowLead)),
        mistake("special-sign", 2, Slip::Sign(Entries::BeforeRowEnd)),
        mistake("special-sign", 3, Slip::Sign(Entries::BeforeRowEnd)),
    ],
    ..REDUCIBLE
};

fn solve(given: &[Matrix], work: &mut Work) -> Result<Values, Reject> {
    let a = &given[0];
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
    Ok(vec![
        column,
        reduced.corner(pivots.len(), a.columns),
        special_solutions(&reduced, &pivots, a.columns),
        left_null,
    ])
}

fn check(given: &[Matrix], answer: &[Matrix], work: &mut Work) -> bool {
    let (a, transpose) = (&given[0], given[0].transpose());
    let spans = work.check_rref(a, "A", &answer[1]) && &answer[0].transpose() * &answer[1] == *a;
    work.show(|| {
        [tex::images("A", a, 's', &answer[2]), tex::images("A^T", &transpose, 'y', &answer[3])]
            .concat()
    });
    spans && proof::is_null_basis(a, &answer[2]) && proof::is_null_basis(&transpose, &answer[3])
}
