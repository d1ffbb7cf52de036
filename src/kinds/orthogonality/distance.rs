//! The distance between two vectors, asked as a decimal.

use crate::kinds::prelude::*;

pub(crate) const U: Slot = Slot::new("u", r"\mathbf{u}", Shape::Vector);
const DISTANCE: Slot = Slot::new("distance", r"\|\mathbf{u}-\mathbf{v}\|", Shape::Decimal);

pub(crate) static KIND: Kind = Kind {
    name: "distance",
    title: "Distance",
    summary: "Find the distance between two vectors, as a decimal",
    sizes: Sizes::Vector,
    default_size: (3, 1),
    columns_for: |_| 1,
    pins: &[U, V],
    given: &[U, V],
    answer: &[DISTANCE],
    bounds: |_| Bounds::new(9, 20, 200),
    construct,
    solve,
    check,
    admit: |recipe, _, answer| {
        require(!recipe.filtered || !answer.number(DISTANCE).is_integer(), Reject::Degenerate)
    },
    symmetry: Symmetry::Pair,
    mistakes: &[mistake("arithmetic", DISTANCE, Slip::Decimal)],
    ..Kind::USUAL
};

fn construct(recipe: &Recipe, _: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let most = (2 * draw.tuning.spread + 1).min(recipe.bounds.entry);
    let [u, v] = [U, V].map(|slot| {
        recipe.pins.get(slot.name).fill(draw, (recipe.rows, 1), |draw| draw.small(most))
    });
    built(values![U = u, V = v], values![])
}

/// A floating-point value to the places that are stored. Its own error is far below the last of them.
pub(crate) fn stored(value: f64) -> Q {
    let scale = 10_i64.pow(DECIMALS);
    Q::new((value * scale as f64).round() as i64, scale)
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let difference = work.less_vector(&given[U], Q::ONE, &given[V]);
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
    Ok(values![DISTANCE = stored(square.to_f64().sqrt())])
}

fn check(given: &Values, answer: &Values, work: &mut Work) -> bool {
    let (u, v) = (&given[U], &given[V]);
    let terms = [u.dot(u), Q::from(-2) * u.dot(v), v.dot(v)];
    let square: Q = terms.into_iter().sum();
    work.say("distance.check");
    work.show(|| [format!("{}={}", tex::addends(&terms), tex::number(square))]);
    let distance = answer.number(DISTANCE).to_f64();
    (distance * distance - square.to_f64()).abs() <= 2e-9 * (distance + 1.0)
}
