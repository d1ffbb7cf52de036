use super::*;

/// `a` after the given row operations.
fn operated(p: Problem<'_>, mut a: Rows) -> Rows {
    for (name, details) in p.words("operations").into_iter().zip(p.given("details")) {
        let (row, other) = (index(&details[0]) - 1, || index(&details[1]) - 1);
        match name {
            "swap" => a.swap(row, other()),
            "scale" => a[row] = a[row].iter().map(|x| x * &details[2]).collect(),
            _ => {
                a[row] = a[row].iter().zip(&a[other()]).map(|(x, y)| x + y * &details[2]).collect()
            }
        }
    }
    a
}

pub(super) fn matrix_expression(p: Problem<'_>) -> bool {
    let g = |name| p.given(name);
    let sum = |x: &Rows, y: &Rows| {
        plus(&times(&p.list("scalars")[0], x), &times(&p.list("scalars")[1], y))
    };
    p.answer("result")
        == match p.task() {
            "combination" => sum(&g("A"), &t(&g("B"))),
            "product" => sum(&mul(&g("A"), &t(&g("B"))), &g("C")),
            "vector" => sum(&mul(&g("A"), &g("u")), &g("v")),
            "polynomial" => plus(&mul(&g("A"), &g("A")), &sum(&g("A"), &identity(g("A").len()))),
            _ => mul(&g("S"), &g("T")),
        }
}

pub(super) fn lu_solve(p: Problem<'_>) -> bool {
    match p.task() {
        "inverse" => solve(&p.given("inverse"), &p.answer("x")) == Some(p.given("b")),
        _ => {
            solve(&p.given("L"), &p.given("b")) == Some(p.answer("y"))
                && solve(&p.given("U"), &p.answer("y")) == Some(p.answer("x"))
        }
    }
}

pub(super) fn elementary_matrix(p: Problem<'_>) -> bool {
    let a = p.given("A");
    p.answer("E") == operated(p, identity(a.len())) && p.answer("B") == operated(p, a)
}

pub(super) fn determinant_rules(p: Problem<'_>) -> bool {
    let n = index(&p.list("n")[0]);
    let ones: Rows = (0..n).map(|i| (0..n).map(|j| int((i >= j).into())).collect()).collect();
    let [a, b] = [0, 1].map(|k| {
        let mut upper = t(&ones);
        upper[k][k] = p.list("determinants")[k].clone();
        mul(&ones, &upper)
    });
    let power = |a: &Rows, k: usize| match p.list("powers")[k].to_i64().unwrap() {
        -1 => solve(a, &identity(n)).unwrap(),
        1 => t(a),
        exponent => (0..exponent).fold(identity(n), |power, _| mul(&power, a)),
    };
    p.is("multiple", det(&times(&p.list("c")[0], &a)))
        && p.is("product", det(&mul(&power(&a, 0), &power(&b, 1))))
        && p.is("changed", det(&operated(p, b)))
}
