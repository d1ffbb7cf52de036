use super::formula::{close, value};
use super::vector_spaces::{combined, on_pairs};
use super::*;

/// What trying all of these elements says of a function.
pub fn map_verdict(elements: &[Vec<f64>], at: &dyn Fn(&[f64]) -> f64) -> &'static str {
    let zero = vec![0.0; elements[0].len()];
    let sums = elements.iter().step_by(5).all(|u| {
        elements.iter().step_by(7).all(|v| close(at(&combined(u, 1.0, v)), at(u) + at(v)))
    });
    let multiples = elements
        .iter()
        .all(|v| [-2.0, 0.5, 3.0].iter().all(|&k| close(at(&combined(&zero, k, v)), k * at(v))));
    match (close(at(&zero), 0.0), sums, multiples) {
        (false, ..) => "moves-zero",
        (_, true, true) => "linear",
        (_, false, true) => "keeps-multiples",
        (_, false, false) => "keeps-neither",
        (_, true, false) => "no option of the menu",
    }
}

const FORMULAS: [(&str, &str); 13] = [
    ("combination", "t+cs"),
    ("squares-cancel", "(t+c)^2-t^2-c^2"),
    ("constants-cancel", "(s+c)-(t+c)"),
    ("root-of-cube", "c(t^3)^{1/3}"),
    ("offset", "t+c"),
    ("squares-leave-constant", "(t+c)^2-t^2"),
    ("products-leave-constant", "(s+c)(t+1)-st"),
    ("root-of-product", "c(s^2t)^{1/3}"),
    ("root-added", "ct+(st^2)^{1/3}"),
    ("product", "cst"),
    ("square", "t+cs^2"),
    ("absolute", "c|t|"),
    ("square-less-constant", "(t+c)^2-c^2"),
];

pub(super) fn linearity(p: Problem<'_>) -> bool {
    let (pairs, at) = on_pairs(p, &FORMULAS, value);
    p.says("map", map_verdict(&pairs, &at))
}

pub(super) fn one_to_one_onto(p: Problem<'_>) -> bool {
    let a = p.given("A");
    let is_onto = identity(a.len()).iter().all(|unit| particular(&a, &column(unit)).is_some());
    let verdict = match (special(&a).is_empty(), is_onto) {
        (true, true) => "bijective",
        (true, false) => "only-one-to-one",
        (false, true) => "only-onto",
        (false, false) => "neither",
    };
    p.says("map_is", verdict) && p.is("rank", rank(&a)) && p.is("nullity", special(&a).len())
}

pub(super) fn polynomial_map(p: Problem<'_>) -> bool {
    let c = &p.list("c")[0];
    if p.task() == "matrices" {
        let image = |unit: &Vec<R>| {
            let x: Rows = unit.chunks(2).map(<[R]>::to_vec).collect();
            plus(&mul(&mul(&p.given("A"), &x), &p.given("B")), &times(c, &t(&x))).concat()
        };
        return t(&p.answer("matrix")) == identity(4).iter().map(image).collect::<Rows>();
    }
    let (q, slope, point) = (p.list("q"), p.list("derivative"), &p.list("t")[0]);
    let image = |k: usize| {
        let mut image: Vec<R> = q.iter().map(|own| own * point.pow(k as i32)).collect();
        image[k] += c + &slope[1] * int(k as i64);
        image[k.saturating_sub(1)] += &slope[0] * int(k as i64);
        image
    };
    let basis = if p.task() == "basis" { p.given("basis") } else { identity(q.len()) };
    solve(&basis, &mul(&t(&(0..q.len()).map(image).collect()), &basis)) == Some(p.answer("matrix"))
}
