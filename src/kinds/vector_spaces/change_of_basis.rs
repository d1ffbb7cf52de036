//! The matrix that changes coordinates from one basis to another: `B = CP`.

use crate::kinds::prelude::*;

const B: Slot = Slot::matrix("B");
const C: Slot = Slot::matrix("C");
const OLD: Slot = Slot::new("x", r"\lbrack\mathbf{x}\rbrack_B", Shape::Vector);
const NEW: Slot = Slot::new("coordinates", r"\lbrack\mathbf{x}\rbrack_C", Shape::Vector);

pub(crate) static KIND: Kind = Kind {
    name: "change-of-basis",
    title: "Change of basis",
    summary: "Find the matrix that changes coordinates from one basis to another, and use it",
    default_size: (2, 2),
    given: &[B, C, OLD],
    answer: &[P, NEW],
    bounds: |recipe| Bounds::new(by_size(recipe.rows, [20, 12, 12, 15, 20]), 40, 99),
    settle: with_easy_pivots,
    construct,
    solve: |given, work| {
        require(
            proof::rank_at_least(&given[B]) == given[B].rows,
            Reject::Unsuitable("the columns of B are no basis"),
        )?;
        work.say("change-of-basis.reduce");
        let p = work.left_divide(&given[C], &given[B])?;
        let new = work.product(&p, &given[OLD]);
        work.say("change-of-basis.convert");
        work.show(|| {
            [tex::equals(
                &[NEW.label, "=", &tex::matrix(&p), &tex::matrix(&given[OLD])].concat(),
                &new,
            )]
        });
        Ok(values![P = p, NEW = new])
    },
    check: |given, answer, work| {
        work.check_equal("CP", &(&given[C] * &answer[P]), "B", &given[B])
            && &given[C] * &answer[NEW] == &given[B] * &given[OLD]
    },
    fraction_free: |_| true,
    // The work is in the matrix, whatever the vector.
    symmetry: Symmetry::Of(&Symmetry::Pairs, |given| vec![given[C].clone(), given[B].clone()]),
    mistakes: &[
        mistake("transposed", P, Slip::Transpose),
        mistake("sign", P, Slip::Sign(Entries::Any)),
        mistake("arithmetic", NEW, Slip::Nudge(Entries::Any)),
    ],
    ..Kind::USUAL
};

fn construct(recipe: &Recipe, _: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let n = recipe.rows;
    let c = Plan::of_rank(recipe, n).build(recipe, draw)?.a;
    let column = |_| {
        draw.until(|draw| {
            let weights = draw.matrix(n, 1, by_size(n, [6, 3, 2, 1, 1]));
            ((&c * &weights).height() <= recipe.bounds.entry).then_some(weights)
        })
    };
    let p =
        Matrix::from_columns(&(0..n).map(column).collect::<Option<Vec<_>>>().ok_or(Reject::Entry)?);
    built(values![B = &c * &p, C = c, OLD = draw.full_vector(n, 4)], values![P = p])
}
