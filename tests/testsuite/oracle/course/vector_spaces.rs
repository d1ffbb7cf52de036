use super::formula::{close, holds};
use super::*;

pub(super) fn span_condition(p: Problem<'_>) -> bool {
    let vectors = p.given("vectors");
    let (n, found) = (vectors[0].len(), rank(&vectors));
    if p.task() == "basis" {
        let verdict = match (found == vectors.len(), found == n) {
            (true, true) => "a-basis",
            (true, false) => "only-independent",
            (false, true) => "only-spanning",
            (false, false) => "no-basis",
        };
        return p.says("vectors_are", verdict) && p.is("rank", found);
    }
    let normal = [p.answer("weights"), vec![vec![int(-1)]]].concat();
    found + 1 == n
        && is_zero(&mul(&vectors, &normal))
        && particular(&t(&vectors), &[p.given("b"), p.answer("h")].concat()).is_some()
}

pub(super) fn basis_of_span(p: Problem<'_>) -> bool {
    let vectors = p.given("vectors");
    let weights = |k: usize| particular(&t(&vectors[..k].to_vec()), &column(&vectors[k]));
    let kept = (0..vectors.len()).filter(|&k| k == 0 || weights(k).is_none());
    p.answer("kept").concat() == kept.map(|k| int(k as i64 + 1)).collect::<Vec<_>>()
        && Some(p.answer("weights")) == (1..vectors.len()).find_map(weights)
}

/// An element for each pair of values of the two given forms, from -6 to 6.
pub fn elements(problem: &Value) -> Vec<Vec<f64>> {
    let mut forms = Problem(problem).given("forms");
    if problem["task"] == "polynomials" {
        let on_powers = |form: &Vec<R>| match form[0].is_zero() {
            true => vec![int(1), form[1].clone(), &form[1] * &form[1]],
            false => vec![int(0), int(1), &form[1] * int(2)],
        };
        forms = forms.iter().map(on_powers).collect();
    }
    let [s, t] = [0, 1].map(|k| particular(&forms, &column(&identity(2)[k])).unwrap().concat());
    let at = |(a, b): (i64, i64)| {
        s.iter().zip(&t).map(|(s, t)| (s * int(a) + t * int(b)).to_f64().unwrap()).collect()
    };
    pairs().map(at).collect()
}

fn pairs() -> impl Iterator<Item = (i64, i64)> {
    (-6..=6).flat_map(|a| (-6..=6).map(move |b| (a, b)))
}

/// Those pairs themselves, and a formula in `s`, `t` and `c` at one of them.
pub(super) fn on_pairs<T>(
    p: Problem<'_>,
    table: &[(&str, &'static str)],
    read: fn(&str, formula::Letters<'_>) -> T,
) -> (Vec<Vec<f64>>, impl Fn(&[f64]) -> T + use<T>) {
    let tex = table.iter().find(|(name, _)| *name == p.words("rule")[0]).unwrap().1;
    let c = p.list("c")[0].to_f64().unwrap();
    let at =
        move |pair: &[f64]| read(tex, &|name, _| [pair[0], pair[1], c]["stc".find(name).unwrap()]);
    (pairs().map(|(s, t)| vec![s as f64, t as f64]).collect(), at)
}

pub(super) fn combined(u: &[f64], k: f64, v: &[f64]) -> Vec<f64> {
    u.iter().zip(v).map(|(u, v)| u + k * v).collect()
}

/// What trying all of these elements says of a set.
pub fn set_verdict(elements: &[Vec<f64>], contains: &dyn Fn(&[f64]) -> bool) -> &'static str {
    let (zero, members) =
        (vec![0.0; elements[0].len()], Vec::from_iter(elements.iter().filter(|v| contains(v))));
    let sums = members.iter().all(|u| members.iter().all(|v| contains(&combined(u, 1.0, v))));
    let multiples =
        members.iter().all(|v| [-2.0, 0.5, 3.0].iter().all(|&k| contains(&combined(&zero, k, v))));
    match (contains(&zero), sums, multiples) {
        (false, ..) => "no-zero",
        (_, true, true) => "subspace",
        (_, true, false) => "only-sums",
        (_, false, true) => "only-multiples",
        (_, false, false) => "not-closed",
    }
}

const CONDITIONS: [(&str, &str); 32] = [
    ("both-zero", "s=0,t=0"),
    ("proportional", "s=ct"),
    ("squares-vanish", "s^2+ct^2=0"),
    ("equal-cubes", "s^3=t^3"),
    ("offset", "s=t+c"),
    ("fixed", "s=c,t=0"),
    ("greater", "s>ct"),
    ("hyperbola", "st=c"),
    ("half-plane", r"s\ge ct"),
    ("quadrant", r"s\ge 0,t\le 0"),
    ("ray", r"s\ge 0,t=0"),
    ("wedge", r"s\ge c|t|"),
    ("product-zero", "st=0"),
    ("equal-squares", "s^2=t^2"),
    ("same-sign", r"st\ge 0"),
    ("larger-size", r"|s|\ge c|t|"),
    ("parabola", "s=ct^2"),
    ("disc", r"s^2+t^2\le c"),
    ("absolute", "s=c|t|"),
    ("above-parabola", r"s\ge t^2"),
    ("plane", "s=0"),
    ("equal", "s=t"),
    ("shifted-plane", "s=c"),
    ("shifted-half", r"s\ge c"),
    ("shifted-union", "s=c or t=1"),
    ("circle", "s^2+t^2=c"),
    ("first-quadrant", r"s\ge 0,t\ge 0"),
    ("union", "s=0 or t=0"),
    ("equal-sizes", "|s|=|t|"),
    ("mixed-union", "s=0 or t=c"),
    ("below", r"s\le c"),
    ("strip", r"|s|\le c"),
];

/// Whether an axiom holds of one coordinate, at numbers too odd to agree by chance.
fn keeps_axiom(name: &str, sum: &[R], multiple: &[R]) -> bool {
    let [sum, multiple] =
        [sum, multiple].map(|row| Vec::from_iter(row.iter().map(|x| x.to_f64().unwrap())));
    let add = |u: f64, v: f64| sum[0] * u + sum[1] * v + sum[2];
    let by = |a: f64, u: f64| multiple[1] * a.powf(multiple[0]) * u + multiple[2] * a + multiple[3];
    let (a, b, u, v, w) = (1.37, -2.91, 0.713, 5.09, -3.331);
    match name {
        "commutative" => close(add(u, v), add(v, u)),
        "associative" => close(add(add(u, v), w), add(u, add(v, w))),
        "unit" => close(by(1.0, u), u),
        "scalars-multiply" => close(by(a, by(b, u)), by(a * b, u)),
        "vectors-distribute" => close(by(a, add(u, v)), add(by(a, u), by(a, v))),
        _ => close(by(a + b, u), add(by(a, u), by(b, u))),
    }
}

pub(super) fn subspace(p: Problem<'_>) -> bool {
    if p.task() == "operations" {
        let kept =
            |name| (0..2).all(|i| keeps_axiom(name, &p.given("sum")[i], &p.given("multiple")[i]));
        let words = p
            .words("properties")
            .into_iter()
            .map(|name| if kept(name) { "holds" } else { "fails" });
        return p.says("axioms", words.collect::<Vec<_>>());
    }
    let (pairs, contains) = on_pairs(p, &CONDITIONS, holds);
    p.says("set", set_verdict(&pairs, &contains))
}

pub(super) fn rank_nullity(p: Problem<'_>) -> bool {
    let ([m, n], found) =
        ([0, 1].map(|k| index(&p.list("shape")[k])), index(&p.answer("rank")[0][0]));
    let a: Rows =
        (0..m).map(|i| (0..n).map(|j| int((i == j && i < found).into())).collect()).collect();
    let known = match p.words("known")[0] {
        "null-space" | "free-variables" => special(&a).len(),
        "left-null-space" | "zero-rows" => special(&t(&a)).len(),
        _ => rank(&a),
    };
    rank(&a) == found
        && known == index(&p.list("value")[0])
        && p.is("nullity", special(&a).len())
        && p.is("left_nullity", special(&t(&a)).len())
}

pub(super) fn change_of_basis(p: Problem<'_>) -> bool {
    let (b, c) = (p.given("B"), p.given("C"));
    solve(&c, &b) == Some(p.answer("P"))
        && solve(&c, &mul(&b, &p.given("x"))) == Some(p.answer("coordinates"))
}
