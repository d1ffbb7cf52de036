//! The angle between two vectors, asked in degrees as a decimal.

use super::distance::{self, U};
use crate::kinds::prelude::*;

// Trigonometry comes from `libm`, whose results are the same on every machine.
const ANGLE: Slot = Slot::new("angle", r"\theta", Shape::Decimal);

pub(crate) static KIND: Kind = Kind {
    name: "angle",
    title: "Angle",
    summary: "Find the angle between two vectors in degrees, as a decimal",
    answer: &[ANGLE],
    bounds: |_| Bounds::new(6, 180, 99),
    solve,
    check,
    admit: |recipe, _, answer| {
        require(!recipe.filtered || !answer.number(ANGLE).is_integer(), Reject::Degenerate)
    },
    mistakes: &[
        mistake("supplement", ANGLE, Slip::Own(supplement)),
        mistake("arithmetic", ANGLE, Slip::Decimal),
    ],
    ..distance::KIND
};

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let (u, v) = (&given[U].entries, &given[V].entries);
    let [uv, uu, vv] = [(u, v), (u, u), (v, v)].map(|(a, b)| work.dot(a, b));
    require(!uu.is_zero() && !vv.is_zero(), Reject::Unsuitable("a zero vector makes no angle"))?;
    work.say("angle.method");
    let cosine =
        || format!(r"\frac{{{}}}{{{}\cdot {}}}", tex::number(uv), tex::root(uu), tex::root(vv));
    work.show(|| {
        [
            tex::is(&format!(r"\mathbf{{u}}\cdot\mathbf{{v}}={}", tex::products(u, v)), uv),
            format!(r"\|\mathbf{{u}}\|={}", tex::root(uu)),
            format!(r"\|\mathbf{{v}}\|={}", tex::root(vv)),
            format!(r"\cos\theta={}", cosine()),
        ]
    });
    work.say("angle.invert");
    work.show(|| [format!(r"\theta=\cos^{{-1}}({})", cosine())]);
    // The arc tangent stays accurate near 0 and 180 degrees, where the arc cosine does not.
    let area = (uu * vv - uv * uv).to_f64().sqrt();
    Ok(values![ANGLE = distance::stored(libm::atan2(area, uv.to_f64()).to_degrees())])
}

fn check(given: &Values, answer: &Values, work: &mut Work) -> bool {
    let (u, v) = (&given[U], &given[V]);
    let lengths = (u.dot(u) * v.dot(v)).to_f64().sqrt();
    let cosine = libm::cos(answer.number(ANGLE).to_f64().to_radians());
    work.say("angle.check");
    work.show(|| {
        let (lengths, cosine) = (format!("{lengths:.4}"), format!("{cosine:.4}"));
        [format!(
            r"\|\mathbf{{u}}\|\|\mathbf{{v}}\|\cos\theta\approx({lengths})({cosine})\approx {}",
            tex::number(u.dot(v))
        )]
    });
    (cosine - u.dot(v).to_f64() / lengths).abs() < 1e-10
}

fn supplement(answer: &mut Values, _: &mut Draw) {
    answer.set(ANGLE, Q::from(180) - answer.number(ANGLE));
}
