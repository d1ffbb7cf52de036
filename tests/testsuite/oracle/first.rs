//! Edition 1.

use super::*;

/// Whether a problem's answer is the one that its kind's convention asks for.
pub fn is_right(problem: &Value) -> bool {
    let g = |name: &str| rows(&problem["given"][name]);
    let x = |name: &str| rows(&problem["answer"][name]);
    let word = |name: &str| problem["answer"][name].as_str().unwrap();
    let a = if problem["given"]["A"].is_null() { vec![vec![]] } else { g("A") };
    let (n, (reduced, pivots, _)) = (a[0].len(), eliminate(&a));
    let pivot_columns = || pivots.iter().map(|&j| t(&a).remove(j)).collect::<Rows>();
    let witness = |vectors: &Rows, target: &Rows| {
        minus(target, &mul(&t(vectors), &x("weights"))) == x("remainder")
            && is_zero(&x("remainder")[..vectors.len()].to_vec())
    };
    let dot = |u: &Rows, v: &Rows| mul(&t(u), v)[0][0].to_f64().unwrap();
    let near = |name: &str, value: f64| (word(name).parse::<f64>().unwrap() - value).abs() < 1e-6;
    match problem["kind"].as_str().unwrap() {
        "product" => mul(&a, &g("B")) == x("product"),
        "system" => {
            let (form, found, _) = eliminate(&beside(&a, &g("b")));
            let outcome = if found.contains(&n) {
                "none"
            } else if found.len() < n {
                "infinite"
            } else {
                "unique"
            };
            form == x("rref")
                && word("outcome") == outcome
                && if outcome == "unique" {
                    mul(&a, &x("x")) == g("b")
                } else {
                    problem["answer"]["x"].is_null()
                }
        }
        "rref" => reduced == x("rref"),
        "general-solution" => {
            let p = x("particular");
            mul(&a, &p) == g("b")
                && (0..n).all(|j| pivots.contains(&j) || p[j][0].is_zero())
                && special(&a) == x("basis")
        }
        "rank" => word("rank") == pivots.len().to_string(),
        "inverse" => mul(&a, &x("inverse")) == identity(n),
        "lu" => mul(&x("L"), &x("U")) == a && unit_lower(&x("L")) && upper(&x("U")),
        "plu" => {
            let (mut rest, mut p) = (a.clone(), identity(a.len()));
            for k in 0..n.min(a.len()) {
                let found = (k..a.len()).find(|&i| !rest[i][k].is_zero()).unwrap();
                rest.swap(k, found);
                p.swap(k, found);
                let top = rest[k].clone();
                rest[k + 1..].iter_mut().for_each(|row| {
                    *row = row.iter().zip(&top).map(|(u, v)| u - &row[k] / &top[k] * v).collect()
                });
            }
            p == x("P")
                && p != identity(a.len())
                && rest == x("U")
                && mul(&x("L"), &rest) == mul(&p, &a)
                && unit_lower(&x("L"))
        }
        "determinant" => det(&a) == x("determinant")[0][0],
        "span" => {
            witness(&g("vectors"), &g("b"))
                && (word("in_span") == "yes")
                    == (rank(&beside(&t(&g("vectors")), &g("b"))) == rank(&g("vectors")))
        }
        "independence" => {
            let mut others = g("vectors");
            let last = t(&vec![others.pop().unwrap()]);
            witness(&others, &last)
                && (word("independent") == "yes") == (rank(&g("vectors")) == others.len() + 1)
        }
        "null-space" => special(&a) == x("basis"),
        "subspaces" => {
            pivot_columns() == x("column")
                && reduced[..pivots.len()] == x("row")
                && special(&a) == x("null")
                && special(&t(&a)) == x("left_null")
        }
        "cr" => t(&pivot_columns()) == x("C") && reduced[..pivots.len()] == x("R"),
        "coordinates" => mul(&g("B"), &x("coordinates")) == g("v") && !det(&g("B")).is_zero(),
        "transformation" => {
            mul(&x("matrix"), &t(&g("inputs"))) == t(&g("outputs")) && !det(&g("inputs")).is_zero()
        }
        "distance" => {
            near("distance", dot(&minus(&g("u"), &g("v")), &minus(&g("u"), &g("v"))).sqrt())
        }
        "angle" => near(
            "angle",
            (dot(&g("u"), &g("v")) / (dot(&g("u"), &g("u")) * dot(&g("v"), &g("v"))).sqrt())
                .acos()
                .to_degrees(),
        ),
        "projection" => {
            is_zero(&mul(&t(&a), &minus(&g("b"), &x("projection"))))
                && rank(&beside(&a, &x("projection"))) == n
                && g("b") != x("projection")
        }
        "least-squares" => {
            is_zero(&mul(&t(&a), &minus(&g("b"), &mul(&a, &x("x")))))
                && pivots.len() == n
                && mul(&a, &x("x")) != g("b")
        }
        "gram-schmidt" => {
            let (form, found, _) = eliminate(&beside(&t(&x("basis")), &a));
            upper(&mul(&x("basis"), &t(&x("basis"))))
                && found.len() == n
                && unit_lower(&t(&form[..n].to_vec())[n..].to_vec())
        }
        "qr" => {
            mul(&x("Q"), &x("R")) == a
                && orthonormal(&x("Q"))
                && upper(&x("R"))
                && positive_diagonal(&x("R"))
        }
        "eigenvalues" => {
            let values = t(&x("eigenvalues")).remove(0);
            let agrees = |at: R| {
                det(&minus(&scalar(n, &at), &a)) == values.iter().map(|value| &at - value).product()
            };
            values.is_sorted() && (0..n).all(|at| agrees(R::from_integer(at.into())))
        }
        "eigenvector" => {
            mul(&a, &x("vector")) == mul(&x("vector"), &g("eigenvalue"))
                && primitive(&x("vector"))
                && rank(&minus(&a, &scalar(n, &g("eigenvalue")[0][0]))) == n - 1
        }
        "diagonalize" => {
            mul(&a, &x("P")) == mul(&x("P"), &x("D")) && ascending(&x("D")) && primitive(&x("P"))
        }
        "power" => (0..height(&g("k"))).fold(identity(n), |power, _| mul(&power, &a)) == x("power"),
        "markov" => {
            let (p, ones) = (g("P"), vec![vec![R::one(); g("P").len()]]);
            mul(&ones, &p) == ones
                && mul(&p, &x("steady")) == x("steady")
                && mul(&ones, &x("steady")) == identity(1)
                && rank(&minus(&p, &identity(p.len()))) == p.len() - 1
        }
        "spectral" => {
            mul(&mul(&x("Q"), &x("D")), &t(&x("Q"))) == a
                && orthonormal(&x("Q"))
                && ascending(&x("D"))
                && leads_positive(&x("Q"))
        }
        "cholesky" => {
            mul(&x("L"), &t(&x("L"))) == a && upper(&t(&x("L"))) && positive_diagonal(&x("L"))
        }
        "svd" => {
            let (u, s, v) = (x("U"), x("S"), x("V"));
            mul(&mul(&u, &s), &t(&v)) == a
                && orthonormal(&u)
                && orthonormal(&v)
                && leads_positive(&v)
                && positive_diagonal(&s)
                && ascending(&minus(&scalar(n, &R::zero()), &s))
        }
        other => panic!("the oracle does not know {other}"),
    }
}
