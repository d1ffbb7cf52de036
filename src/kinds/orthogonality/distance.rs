//! The distance between two vectors, asked as a decimal.

use crate::kinds::prelude::*;

pub(crate) static KIND: Kind = Kind {
    name: "distance",
    title: "Distance",
    summary: "Find the distance between two vectors, as a decimal",
    sizes: Sizes::Vector,
    default_size: (3, 1),
    columns_for: |_| 1,
    pins: PAIR,
    given: PAIR,
    answer: &[Slot::new("distance", r"\|\mathbf{u}-\mathbf{v}\|", Shape::Decimal)],
    bounds: |_| Bounds::new(9, 20, 200),
    construct,
    solve,
    check,
    admit: |recipe, _, answer| {
        require(!recipe.filtered || !answer[0].is_integer(), Reject::Degenerate)
    },
    symmetry: Symmetry::Pair,
    mistakes: &[mistake("square", 0, Slip::Decimal)],
    ..Kind::USUAL
};

const PAIR: &[Slot] = &[Slot::new("u", r"\mathbf{u}", Shape::Vector), slot::V];

fn construct(recipe: &Recipe, _: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let most = (2 * draw.tuning.spread + 1).min(recipe.bounds.entry);
    built(
        ["u", "v"].map(|name| {
            recipe.pins.get(name).fill(draw, (recipe.rows, 1), |draw| draw.small(most))
        }),
        [],
    )
}

/// A floating-point value to the places that are stored. Its own error is far below the last of them.
pub(crate) fn stored(value: f64) -> Matrix {
    let scale = 10_i64.pow(slot::DECIMALS);
    Matrix::scalar(Q::new((value * scale as f64).round() as i64, scale))
}

fn solve(given: &[Matrix], work: &mut Work) -> Result<Values, Reject> {
    let difference = work.less_vector(&given[0], Q::ONE, &given[1]);
    let square = work.dot(&difference.entries, &difference.entries);
    work.say("distance.method");
    work.show(|| {
        let squares: Vec<Q> = difference.entries.iter().map(|entry| entry.pow(2)).collect();
        let length = format!(
            r"\|\mathbf{{u}}-\mathbf{{v}}\|=\sqrt{{{}}}=\sqrt{{{}}}",
            tex::addends(&squares),
            tex::number(square)
        );
        [tex::equals(r"\mathbf{u}-\mathbf{v}", &difference), length]
    });
    Ok(vec![stored(square.to_f64().sqrt())])
}

fn check(given: &[Matrix], answer: &[Matrix], work: &mut Work) -> bool {
    let (u, v) = (&given[0], &given[1]);
    let terms = [u.dot(u), Q::from(-2) * u.dot(v), v.dot(v)];
    let square: Q = terms.into_iter().sum();
    work.say("distance.check");
    work.show(|| [format!("{}={}", tex::addends(&terms), tex::number(square))]);
    let distance = answer[0].value().to_f64();
    (distance * distance - square.to_f64()).abs() <= 2e-9 * (distance + 1.0)
}
