//! The product of two matrices.

use crate::kinds::prelude::*;

const B: Slot = Slot::matrix("B").sides(Side::Columns, Side::Free);
const PRODUCT: Slot = Slot::new("product", "AB", Shape::Matrix);

pub(crate) static KIND: Kind = Kind {
    name: "product",
    title: "Product",
    summary: "Multiply A by a matrix or a vector B",
    sizes: Sizes::Every,
    options: &["b-columns"],
    pins: &[A, B],
    given: &[A, B],
    answer: &[PRODUCT],
    bounds: |_| Bounds::new(9, 50, 80),
    construct,
    solve,
    check,
    admit: |recipe, given, _| {
        require(
            recipe.b_columns.is_none_or(|width| width == given[B].columns),
            Reject::Option("b-columns"),
        )
    },
    symmetry: Symmetry::Product,
    mistakes: &[
        mistake("transposed", PRODUCT, Slip::Transpose),
        mistake("sign", PRODUCT, Slip::Sign(Entries::Any)),
        mistake("arithmetic", PRODUCT, Slip::Nudge(Entries::Any)),
    ],
    ..Kind::USUAL
};

fn construct(recipe: &Recipe, _: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let most = (draw.tuning.spread + 1).min(recipe.bounds.entry);
    let a = recipe.pins.get("A").fill(draw, (recipe.rows, recipe.columns), |draw| draw.small(most));
    let pinned = recipe.pins.get("B");
    let width =
        recipe.b_columns.unwrap_or(if pinned.is_set() { pinned.columns } else { recipe.rows });
    let b = pinned.fill(draw, (recipe.columns, width), |draw| draw.small(most));
    built(values![A = a, B = b], values![])
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let (a, b) = (&given[A], &given[B]);
    let product = work.product(a, b);
    work.say("product.method");
    // Beyond 4x4 by 4x4, every sum in full would pass the room that an LMS has for feedback.
    let shown = if a.entries.len() * b.columns > 64 { 1 } else { a.rows };
    for i in 0..shown {
        work.show(|| {
            let sum = |j: usize| tex::products(a.row(i), &b.column(j).entries);
            (0..b.columns)
                .map(|j| {
                    format!(
                        "(AB)_{{{}{}}}={}={}",
                        i + 1,
                        j + 1,
                        sum(j),
                        tex::number(product[(i, j)])
                    )
                })
                .collect::<Vec<_>>()
        });
    }
    for i in shown..a.rows {
        work.show(|| {
            [tex::equals(&(tex::matrix(&a.pick_rows(&[i])) + "B"), &product.pick_rows(&[i]))]
        });
    }
    Ok(values![PRODUCT = product])
}

fn check(given: &Values, answer: &Values, work: &mut Work) -> bool {
    let (a, b, product) = (&given[A], &given[B], &answer[PRODUCT]);
    let ones = Matrix::from_fn(b.columns, 1, |_, _| Q::ONE);
    work.say("product.check");
    work.show(|| [tex::equals(&format!("A{}", tex::matrix(&(b * &ones))), &(product * &ones))]);
    (&b.transpose() * &a.transpose()).transpose() == *product
}
