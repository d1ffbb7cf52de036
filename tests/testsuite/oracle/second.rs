//! Edition 2, where it differs from edition 1.

use super::surds::{self, Sums, directions, lift, parts, product, transpose};
use super::*;

pub(super) fn dot(u: &[R], v: &[R]) -> R {
    u.iter().zip(v).map(|(x, y)| x * y).sum()
}

/// The non-zero vectors that Gram-Schmidt leaves of these rows.
pub(super) fn gram_schmidt(vectors: &Rows) -> Rows {
    let mut basis: Rows = Vec::new();
    for vector in vectors {
        let rest = basis.iter().fold(vector.clone(), |rest, w| {
            rest.iter().zip(w).map(|(x, y)| x - y * dot(vector, w) / dot(w, w)).collect()
        });
        basis.extend((!rest.iter().all(Zero::is_zero)).then_some(rest));
    }
    basis
}

/// Whether each row of `found` starts positive and is a multiple of that row of `expected`.
pub(super) fn along(found: &[Vec<R>], expected: &[Vec<R>]) -> bool {
    found.len() == expected.len()
        && leads_positive(&t(&found.to_vec()))
        && found.iter().zip(expected).all(|(u, v)| rank(&vec![u.clone(), v.clone()]) == 1)
}

/// What `arrange` makes of the special solutions for each run of equal `values`.
fn eigenvectors(a: &Rows, values: &[R], arrange: fn(&Rows) -> Rows) -> Rows {
    let space = |equal: &[R]| arrange(&special(&minus(a, &scalar(a.len(), &equal[0]))));
    values.chunk_by(|x, y| x == y).flat_map(space).collect()
}

fn is_diagonal(a: &Sums) -> bool {
    a.iter().enumerate().all(|(i, row)| row.iter().enumerate().all(|(j, x)| i == j || x.is_empty()))
}

fn upper_with_positive_diagonal(a: &Sums) -> bool {
    a.iter()
        .enumerate()
        .all(|(i, row)| row[..i].iter().all(|x| x.is_empty()) && parts(&row[i]).0 > 0.0)
}

/// The solution of `ax = b` whose free variables are 0, if there is one.
pub(super) fn particular(a: &Rows, b: &Rows) -> Option<Rows> {
    let ((reduced, pivots, _), n) = (eliminate(&beside(a, b)), a[0].len());
    let entry = |j| {
        pivots.iter().position(|&pivot| pivot == j).map_or(R::zero(), |i| reduced[i][n].clone())
    };
    (!pivots.contains(&n)).then(|| (0..n).map(|j| vec![entry(j)]).collect())
}

/// Whether a matrix whose real eigenvalues are tenths up to 100 has a basis of eigenvectors.
pub(super) fn is_diagonalizable(a: &Rows) -> bool {
    let denominator = if a.iter().flatten().all(R::is_integer) { 1 } else { 10 };
    let tried =
        (-100 * denominator..=100 * denominator).map(|k: i32| R::new(k.into(), denominator.into()));
    // A matrix of rank one has its trace as an eigenvalue, however large that is.
    let tried: std::collections::BTreeSet<R> =
        tried.chain([diagonal(a).into_iter().sum()]).collect();
    tried.iter().map(|value| a.len() - rank(&minus(a, &scalar(a.len(), value)))).sum::<usize>()
        == a.len()
}

/// `P` and `U` by partial pivoting.
fn partial_pivoting(a: &Rows) -> (Rows, Rows) {
    let (mut rest, mut p) = (a.clone(), identity(a.len()));
    for k in 0..a.len().min(a[0].len()) {
        let largest = (k..a.len()).rev().max_by_key(|&i| rest[i][k].abs()).unwrap();
        rest.swap(k, largest);
        p.swap(k, largest);
        let top = rest[k].clone();
        for row in &mut rest[k + 1..] {
            *row = row.iter().zip(&top).map(|(u, v)| u - &row[k] / &top[k] * v).collect();
        }
    }
    (p, rest)
}

/// Whether a problem's answer is the one that edition 2 asks for, in a pool with these keys.
pub fn is_right_in_edition_2(problem: &Value, keys: &str) -> bool {
    let g = |name: &str| rows(&problem["given"][name]);
    let x = |name: &str| rows(&problem["answer"][name]);
    let exact = |name: &str| surds::read(&problem["answer"][name]);
    let maybe = |name: &str| (!problem["answer"][name].is_null()).then(|| x(name));
    let says =
        |name: &str, truth: bool| problem["answer"][name] == if truth { "yes" } else { "no" };
    let descending = keys.contains("descending");
    let in_order =
        |values: &[R]| values.is_sorted_by(|x, y| if descending { x >= y } else { x <= y });
    let a = if problem["given"]["A"].is_null() { vec![vec![]] } else { g("A") };
    let n = a[0].len();
    match problem["kind"].as_str().unwrap() {
        "inverse" => {
            let regular = !det(&a).is_zero();
            says("invertible", regular)
                && maybe("inverse").map_or(!regular, |b| mul(&a, &b) == identity(n))
        }
        "plu" if keys.contains("partial") => {
            partial_pivoting(&a) == (x("P"), x("U"))
                && mul(&x("L"), &x("U")) == mul(&x("P"), &a)
                && unit_lower(&x("L"))
        }
        "span" => {
            let weights = particular(&t(&g("vectors")), &g("b"));
            says("in_span", weights.is_some()) && maybe("weights") == weights
        }
        "independence" => {
            let vectors = g("vectors");
            let first = (0..vectors.len()).find(|&k| rank(&vectors[..=k].to_vec()) <= k);
            let weights = first.and_then(|k| match k {
                0 => Some(Vec::new()),
                _ => particular(&t(&vectors[..k].to_vec()), &t(&vec![vectors[k].clone()])),
            });
            says("independent", first.is_none()) && maybe("weights") == weights
        }
        "coordinates" => {
            mul(&g("B"), &x("coordinates")) == g("v") && rank(&g("B")) == g("B")[0].len()
        }
        "projection" => {
            is_zero(&mul(&t(&a), &minus(&g("b"), &x("projection"))))
                && particular(&a, &x("projection")).is_some()
        }
        "least-squares" => particular(&mul(&t(&a), &a), &mul(&t(&a), &g("b"))) == Some(x("x")),
        "gram-schmidt" => gram_schmidt(&t(&a)) == x("basis"),
        "qr" => {
            product(&exact("Q"), &exact("R")) == lift(&a)
                && directions(&exact("Q")).is_some()
                && upper_with_positive_diagonal(&exact("R"))
        }
        "eigenvalues" => {
            let values = transpose(&exact("eigenvalues")).remove(0);
            let agrees = |at: i64| {
                let weights = [surds::parse("-1"), surds::parse(&at.to_string())];
                let factor =
                    |value: &surds::Sum| surds::dot(&weights, &[value.clone(), surds::parse("1")]);
                let found = values
                    .iter()
                    .fold(surds::parse("1"), |all, value| surds::dot(&[all], &[factor(value)]));
                found
                    == surds::parse(
                        &det(&minus(&scalar(n, &R::from_integer(at.into())), &a)).to_string(),
                    )
            };
            let ordered = values.is_sorted_by(|x, y| {
                if descending { parts(x) >= parts(y) } else { parts(x) <= parts(y) }
            });
            values.len() == n && ordered && (0..n as i64).all(agrees)
        }
        "eigenvector" => {
            let basis = x("basis");
            along(&basis, &eigenvectors(&a, &g("eigenvalue")[0], Clone::clone))
                && primitive(&t(&basis))
                && maybe("vector") == (basis.len() == 1).then(|| t(&basis))
        }
        "diagonalize" => match maybe("D") {
            None => says("diagonalizable", false) && !is_diagonalizable(&a),
            Some(d) => {
                says("diagonalizable", true)
                    && is_diagonal(&lift(&d))
                    && in_order(&diagonal(&d))
                    && primitive(&x("P"))
                    && mul(&a, &x("P")) == mul(&x("P"), &d)
                    && along(&t(&x("P")), &eigenvectors(&a, &diagonal(&d), Clone::clone))
            }
        },
        "spectral" => {
            let (q, values) = (exact("Q"), diagonal(&x("D")));
            product(&product(&q, &exact("D")), &transpose(&q)) == lift(&a)
                && is_diagonal(&exact("D"))
                && in_order(&values)
                && directions(&q)
                    .is_some_and(|found| along(&found, &eigenvectors(&a, &values, gram_schmidt)))
        }
        "cholesky" => {
            let upper = transpose(&exact("L"));
            product(&exact("L"), &upper) == lift(&a) && upper_with_positive_diagonal(&upper)
        }
        "svd" => {
            let (u, s, v) = (exact("U"), exact("S"), exact("V"));
            let gram = product(&transpose(&s), &s);
            let squares: Vec<R> = (0..n).map(|j| gram[j][j].values().sum()).collect();
            let open = gram_schmidt(&special(&t(&a)));
            product(&product(&u, &s), &transpose(&v)) == lift(&a)
                && is_diagonal(&s)
                && s.iter().flatten().all(|value| parts(value).0 >= 0.0)
                && squares.is_sorted_by(|x, y| x >= y)
                && directions(&v).is_some_and(|found| {
                    along(&found, &eigenvectors(&mul(&t(&a), &a), &squares, gram_schmidt))
                })
                && directions(&u).is_some_and(|found| along(&found[rank(&a)..], &open))
        }
        _ => course::is_right(problem).unwrap_or_else(|| is_right(problem)),
    }
}
