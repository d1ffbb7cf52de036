use super::*;

/// The least-squares weights, and what they leave of `b`.
fn best_fit(a: &Rows, b: &Rows) -> (Rows, Rows) {
    let x = particular(&mul(&t(a), a), &mul(&t(a), b)).unwrap();
    let rest = minus(b, &mul(a, &x));
    (x, rest)
}

fn squared_length(v: &Rows) -> R {
    dot(&v.concat(), &v.concat())
}

pub(super) fn dot_cross(p: Problem<'_>) -> bool {
    let edges = |points: &Rows| minus(&points[1..].to_vec(), &vec![points[0].clone(); 2]);
    let is_on = |plane: &[R], point: &Vec<R>| dot(plane, point) == plane[3];
    match p.task() {
        "products" => {
            let cofactor = |unit: &Vec<R>| det(&vec![unit.clone(), p.list("u"), p.list("v")]);
            p.is("dot", dot(&p.list("u"), &p.list("v")))
                && p.answer("cross").concat() == Vec::from_iter(identity(3).iter().map(cofactor))
        }
        "area" => p.is("n", det(&mul(&edges(&p.given("points")), &t(&edges(&p.given("points")))))),
        "volume" => p.is("volume", det(&vec![p.list("u"), p.list("v"), p.list("w")]).abs()),
        "plane" => {
            let plane = p.answer("plane");
            primitive(&plane)
                && rank(&edges(&p.given("points"))) == 2
                && p.given("points").iter().all(|point| is_on(&plane.concat(), point))
        }
        _ => {
            let (plane, point) = (p.list("plane"), p.answer("point").concat());
            let points = [p.given("points"), vec![point.clone()]].concat();
            is_on(&plane, &point)
                && rank(&edges(&points)) == 1
                && !points.iter().all(|own| is_on(&plane, own))
        }
    }
}

pub(super) fn orthogonal_set(p: Problem<'_>) -> bool {
    let mut vectors = p.given("vectors");
    *vectors.last_mut().unwrap().last_mut().unwrap() += &p.answer("h")[0][0];
    upper(&mul(&vectors, &t(&vectors)))
        && solve(&t(&vectors), &p.given("y")) == Some(p.answer("weights"))
}

pub(super) fn orthogonal_complement(p: Problem<'_>) -> bool {
    p.answer("basis") == special(&p.given("vectors"))
}

pub(super) fn orthogonal_decomposition(p: Problem<'_>) -> bool {
    let (_, rest) = best_fit(&p.given("A"), &p.given("b"));
    p.answer("projection") == minus(&p.given("b"), &rest)
        && p.answer("z") == rest
        && p.is("squared_distance", squared_length(&rest))
}

pub(super) fn curve_fit(p: Problem<'_>) -> bool {
    let (points, terms) = (p.given("points"), if p.task() == "line" { 2 } else { 3 });
    let design = points.iter().map(|point| (0..terms).map(|k| point[0].pow(k)).collect()).collect();
    let (x, rest) = best_fit(&design, &column(&t(&points)[1]));
    p.answer("coefficients") == x && p.is("error", squared_length(&rest))
}

pub(super) fn orthonormal_basis(p: Problem<'_>) -> bool {
    let same_way =
        |(u, v): (&Vec<R>, Vec<R>)| dot(u, &v).is_positive() && rank(&vec![u.clone(), v]) == 1;
    let expected = gram_schmidt(&t(&p.given("A")));
    surds::directions(&surds::read(&p.0["answer"]["Q"])).is_some_and(|found| {
        found.len() == expected.len() && found.iter().zip(expected).all(same_way)
    })
}
