//! The angle between two vectors, asked in degrees as a decimal.

use super::distance;
use crate::kinds::prelude::*;

// Trigonometry comes from `libm`, whose results are the same on every machine.
pub(crate) static KIND: Kind = Kind {
    name: "angle",
    title: "Angle",
    summary: "Find the angle between two vectors in degrees, as a decimal",
    answer: &[Slot::new("angle", r"\theta", Shape::Decimal)],
    bounds: |_| Bounds::new(6, 180, 99),
    solve,
    check,
    mistakes: &[
        mistake("supplement", 0, Slip::Own(supplement)),
        mistake("square", 0, Slip::Decimal),
    ],
    ..distance::KIND
};

fn solve(given: &[Matrix], work: &mut Work) -> Result<Values, Reject> {
    let (u, v) = (&given[0].entries, &given[1].entries);
    let [uv, uu, vv] = [(u, v), (u, u), (v, v)].map(|(a, b)| work.dot(a, b));
    require(!uu.is_zero() && !vv.is_zero(), Reject::Unsuitable("a zero vector makes no angle"))?;
    work.say("angle.method");
    work.show(|| {
        let uv = tex::number(uv);
        let [u_length, v_length] = [uu, vv].map(|square| {
            square.sqrt().map_or_else(|| format!(r"\sqrt{{{}}}", tex::number(square)), tex::number)
        });
        [
            format!(r"\mathbf{{u}}\cdot\mathbf{{v}}={}={uv}", tex::products(u, v)),
            format!(r"\|\mathbf{{u}}\|={u_length}"),
            format!(r"\|\mathbf{{v}}\|={v_length}"),
            format!(r"\cos\theta=\frac{{{uv}}}{{{u_length}\cdot {v_length}}}"),
        ]
    });
    // The arc tangent stays accurate near 0 and 180 degrees, where the arc cosine does not.
    let area = (uu * vv - uv * uv).to_f64().sqrt();
    Ok(vec![distance::stored(libm::atan2(area, uv.to_f64()).to_degrees())])
}

fn check(given: &[Matrix], answer: &[Matrix], work: &mut Work) -> bool {
    let (u, v) = (&given[0], &given[1]);
    let lengths = (u.dot(u) * v.dot(v)).to_f64().sqrt();
    let cosine = libm::cos(answer[0].value().to_f64().to_radians());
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

fn supplement(answer: &mut [Matrix], _: &mut Draw) {
    answer[0] = Matrix::scalar(Q::from(180) - answer[0].value());
}
