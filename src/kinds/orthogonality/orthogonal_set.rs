//! Completing an orthogonal basis, and expanding a vector in it by dot products.
//!
//! The letter `h` is added to the last entry of the last vector, which is 0 as drawn.

use crate::construct::directions;
use crate::kinds::prelude::*;
use crate::kinds::vector_spaces::span::{self, WEIGHTS, check_combination};

const VECTORS: Slot = span::VECTORS.sparse();
const Y: Slot = slot::Y.rhs();
const H: Slot = Slot::number("h");

pub(crate) static KIND: Kind = Kind {
    name: "orthogonal-set",
    title: "Orthogonal basis",
    summary: "Complete an orthogonal basis, and expand a vector in it by dot products",
    sizes: Sizes::Small,
    given: &[VECTORS, Y],
    answer: &[H, WEIGHTS],
    bounds: |_| Bounds { entry: 9, rhs: 30, answer: 70, step: 300 },
    construct: |recipe, _, draw| {
        let n = recipe.rows;
        let mut vectors = directions(recipe, (n, n), 2, draw)?.transpose();
        let weights = draw.full_vector(n, 6);
        let y = &vectors.transpose() * &weights;
        let h = std::mem::replace(&mut vectors[(n - 1, n - 1)], Q::ZERO);
        built(values![VECTORS = vectors, Y = y], values![H = h, WEIGHTS = weights])
    },
    solve,
    check: |given, answer, work| {
        let vectors = completed(&given[VECTORS], answer.number(H));
        check_combination(&vectors, &answer[WEIGHTS], Y.label, &given[Y], work)
            && (&vectors * &vectors.transpose()).is_upper()
    },
    setting: Some(|given, work| {
        let columns = given[VECTORS].transpose();
        let vector = |(j, v): (usize, Matrix)| {
            let letters: &[&str] = if j + 1 == columns.columns { &["h"] } else { &[] };
            format!("{}={}", tex::bold('v', j), tex::ending_in(&v, 1, letters))
        };
        work.show(|| {
            columns
                .column_vectors()
                .enumerate()
                .map(vector)
                .chain([tex::equals(Y.label, &given[Y])])
        });
    }),
    symmetry: Symmetry::Of(&Symmetry::Span, |given| {
        vec![completed(&given[VECTORS], mark()), given[Y].clone()]
    }),
    mistakes: &[
        mistake("sign", H, Slip::Negate),
        mistake("product-sign", WEIGHTS, Slip::Sign(Entries::Any)),
        mistake("arithmetic", WEIGHTS, Slip::Nudge(Entries::Any)),
    ],
    ..Kind::USUAL
};

fn completed(vectors: &Matrix, h: Q) -> Matrix {
    let (mut vectors, last) = (vectors.clone(), vectors.rows - 1);
    vectors[(last, last)] = vectors[(last, last)] + h;
    vectors
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let (known, last) = (&given[VECTORS], given[VECTORS].rows - 1);
    let other =
        (0..last).filter(|&i| !known[(i, last)].is_zero()).min_by_key(|&i| known[(i, last)].abs());
    let other = other.ok_or(Reject::Unsuitable("no dot product determines h"))?;
    let rest = work.dot(known.row(other), known.row(last));
    let h = work.div(-rest, known[(other, last)]);
    work.say_with("orthogonal-set.complete", || {
        let product = format!(r"{}\cdot{}", tex::bold('v', other), tex::bold('v', last));
        [
            (
                "equation",
                format!("{product}={}=0", tex::linear(&[rest, known[(other, last)]], ["", "h"])),
            ),
            ("value", tex::is("h", h)),
        ]
    });
    let vectors = completed(known, h);
    let gram = &vectors * &vectors.transpose();
    require(
        gram.is_upper() && proof::has_positive_diagonal(&gram),
        Reject::Unsuitable("no h makes the vectors an orthogonal basis"),
    )?;
    work.say("orthogonal-set.expand");
    let weight = |i: usize| {
        let [top, bottom] =
            [&given[Y].entries[..], vectors.row(i)].map(|own| work.dot(own, vectors.row(i)));
        let weight = work.div(top, bottom);
        work.show(|| {
            let (v, [top, bottom]) = (tex::bold('v', i), [top, bottom].map(tex::number));
            [tex::is(
                &format!(
                    r"c_{}=\frac{{\mathbf{{y}}\cdot{v}}}{{{v}\cdot{v}}}=\frac{{{top}}}{{{bottom}}}",
                    i + 1
                ),
                weight,
            )]
        });
        weight
    };
    Ok(values![H = h, WEIGHTS = Matrix::vector((0..=last).map(weight))])
}
