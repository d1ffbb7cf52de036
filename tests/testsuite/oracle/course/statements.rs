//! Each statement and fact by its own words, tried on full matrices.

use super::*;

/// A full integer matrix with determinant 1.
fn mixer(n: usize, seed: usize) -> Rows {
    let lower = |seed: usize| -> Rows {
        let entry = |i: usize, j: usize| {
            if i > j { [1, -1, 2][(i + 2 * j + seed) % 3] } else { (i == j).into() }
        };
        (0..n).map(|i| (0..n).map(|j| int(entry(i, j))).collect()).collect()
    };
    mul(&lower(seed), &t(&lower(seed + 1)))
}

fn reflection(n: usize) -> Rows {
    let v = column(&Vec::from_iter((1..=n as i64).map(int)));
    minus(&identity(n), &times(&(int(2) / &mul(&t(&v), &v)[0][0]), &mul(&v, &t(&v))))
}

fn inverse(a: &Rows) -> Option<Rows> {
    solve(a, &identity(a.len())).filter(|_| a.len() == a[0].len())
}

/// Matrices of every sort that the fact could tell apart. Most do not fit it.
fn candidates(fact: &str, (m, n): (usize, usize), values: &[R]) -> Vec<Rows> {
    let ones = |rank: usize| -> Rows {
        (0..m).map(|i| (0..n).map(|j| int((i == j && i < rank).into())).collect()).collect()
    };
    let mixed = |core: &Rows, seed: usize| mul(&mul(&mixer(m, seed), core), &mixer(n, seed + 1));
    let with = |mut a: Rows, (i, j): (usize, usize), entry: &R| {
        a[i][j] = entry.clone();
        a
    };
    let mut all: Vec<Rows> = (0..=m.min(n)).map(|rank| mixed(&ones(rank), rank)).collect();
    match fact {
        "determinant" => all.extend([0, 1].map(|k| mixed(&with(ones(n), (k, k), &values[0]), k))),
        "eigenvalues" | "symmetric" | "diagonalizable" | "defective" => {
            let plain = (0..n).fold(ones(0), |a, k| with(a, (k, k), &values[k]));
            let cores =
                (1..n).map(|k| with(plain.clone(), (k - 1, k), &int(3))).chain([plain.clone()]);
            all = cores
                .map(|core| mul(&mul(&mixer(n, 0), &core), &inverse(&mixer(n, 0)).unwrap()))
                .collect();
            all.push(mul(&mul(&reflection(n), &plain), &reflection(n)));
        }
        _ if fact.ends_with("columns") => {
            all.extend(
                [1, 3].map(|length| mul(&reflection(m), &with(ones(n), (1, 1), &int(length)))),
            );
        }
        _ => {}
    }
    all
}

fn always_solvable(a: &Rows) -> bool {
    identity(a.len()).iter().all(|b| particular(a, &column(b)).is_some())
}

fn eigenspaces(a: &Rows, values: &[R]) -> Vec<Rows> {
    values
        .chunk_by(|x, y| x == y)
        .map(|equal| special(&minus(a, &scalar(a.len(), &equal[0]))))
        .collect()
}

fn fits(fact: &str, a: &Rows, values: &[R]) -> bool {
    let is = |statement: &str| holds(statement, a, &values[0], values);
    match fact {
        "rank" | "nullity" | "always-solvable" => is(fact),
        "unsolvable" => is("sometimes-unsolvable"),
        "one-solution" | "independent-columns" => is("only-trivial"),
        "two-solutions" => is("nontrivial"),
        "determinant" => det(a) == values[0],
        "eigenvalues" => is_spectrum(a, values),
        "symmetric" | "diagonalizable" => is_spectrum(a, values) && is(fact),
        "defective" => is_spectrum(a, values) && !is("diagonalizable"),
        "orthogonal-columns" => is("gram-diagonal") && is("only-trivial"),
        "orthonormal-columns" => orthonormal(a),
        _ => panic!("unknown fact {fact}"),
    }
}

fn holds(statement: &str, a: &Rows, k: &R, eigenvalues: &[R]) -> bool {
    let (m, n) = (a.len(), a[0].len());
    let (gram, outer) = (|| mul(&t(a), a), || mul(a, &t(a)));
    let count = |count: usize| *k == int(count as i64);
    let independent = |vectors: &Rows| special(&t(vectors)).is_empty();
    let has_eigenvalue = |a: &Rows, value: &R| det(&minus(a, &scalar(n, value))).is_zero();
    let after = |change: &dyn Fn(&mut Rows)| {
        let mut changed = a.clone();
        change(&mut changed);
        det(&changed) == *k
    };
    match statement {
        "always-solvable" | "columns-span" | "onto" | "right-inverse" => always_solvable(a),
        "sometimes-unsolvable" => !always_solvable(a),
        "only-trivial" | "at-most-one" | "one-to-one" | "cancels" => special(a).is_empty(),
        "nontrivial" | "sometimes-many" | "zero-divisor" => !special(a).is_empty(),
        "always-one" | "columns-basis" => always_solvable(a) && special(a).is_empty(),
        "always-many" => always_solvable(a) && !special(a).is_empty(),
        "free-variables" | "nullity" | "complement-of-rows" => count(special(a).len()),
        "transpose-only-trivial" | "rows-independent" => independent(a),
        "rows-dependent" | "orthogonal-to-columns" => !independent(a),
        "transpose-always-solvable" | "rows-span" | "left-inverse" => always_solvable(&t(a)),
        "columns-independent" => independent(&t(a)),
        "column-redundant" => (0..n).any(|j| {
            let mut others = t(a);
            let own = others.remove(j);
            particular(&t(&others), &column(&own)).is_some()
        }),
        "rank" | "column-space" => count(rank(a)),
        "row-space" => count(rank(&t(a))),
        "gram-rank" => count(rank(&gram())),
        "left-nullity" | "complement-of-columns" => count(special(&t(a)).len()),
        "zero-rows" => {
            count(eliminate(a).0.iter().filter(|row| row.iter().all(Zero::is_zero)).count())
        }
        "null-space-lies-in" => count(n),
        "column-space-lies-in" => count(m),
        "gram-invertible" => inverse(&gram()).is_some(),
        "outer-invertible" => inverse(&outer()).is_some(),
        "least-squares-unique" => special(&gram()).is_empty(),
        "invertible" => inverse(a).is_some(),
        "transpose-singular" => inverse(&t(a)).is_none(),
        "reduces-to-identity" | "elementary-product" => eliminate(a).0 == identity(n),
        "square-invertible" => inverse(&mul(a, a)).is_some(),
        "determinant-zero" | "zero-eigenvalue" => det(a).is_zero(),
        "det-transpose" => det(&t(a)) == *k,
        "det-double" => det(&plus(a, a)) == *k,
        "det-negative" => det(&times(&int(-1), a)) == *k,
        "det-square" => det(&mul(a, a)) == *k,
        "det-gram" => det(&gram()) == *k,
        "det-inverse" => inverse(a).is_some_and(|inverse| det(&inverse) == *k),
        "det-swap" => after(&|a| a.swap(0, n - 1)),
        "det-scale" => after(&|a| a[1] = a[1].iter().map(|x| x * int(3)).collect()),
        "det-add" => {
            after(&|a| a[1] = a[1].iter().zip(&a[0]).map(|(x, y)| x + y * int(2)).collect())
        }
        "trace" => diagonal(a).iter().sum::<R>() == *k,
        "eigenvalue-of-square" => has_eigenvalue(&mul(a, a), k),
        "eigenvalue-of-shift" => has_eigenvalue(&plus(a, &scalar(n, &int(2))), k),
        "eigenvalue-of-multiple" => has_eigenvalue(&times(&int(-2), a), k),
        "eigenvalue-of-inverse" => inverse(a).is_some_and(|inverse| has_eigenvalue(&inverse, k)),
        "eigenvalue-of-transpose" => has_eigenvalue(&t(a), k),
        "shift-singular" => inverse(&minus(a, &scalar(n, k))).is_none(),
        "diagonalizable" => eigenspaces(a, eigenvalues).concat().len() == n,
        "no-eigenbasis" => !always_solvable(&t(&eigenspaces(a, eigenvalues).concat())),
        "plane-of-eigenvectors" => eigenspaces(a, eigenvalues).iter().any(|basis| basis.len() == 2),
        "symmetric" => *a == t(a),
        "orthonormal-eigenbasis" => {
            let basis: Rows = eigenspaces(a, eigenvalues).iter().flat_map(gram_schmidt).collect();
            basis.len() == n && upper(&mul(&basis, &t(&basis)))
        }
        "gram-identity" | "keeps-lengths" | "keeps-dot-products" => gram() == identity(n),
        "gram-diagonal" => upper(&gram()),
        "outer-identity" => outer() == identity(m),
        "projects" | "transpose-solves" => is_zero(&mul(&t(a), &minus(&identity(m), &outer()))),
        _ => panic!("unknown statement {statement}"),
    }
}

pub(super) fn which_statements(p: Problem<'_>) -> bool {
    let (fact, values, shape) = (p.words("fact")[0], p.list("values"), p.list("shape"));
    let mut matrices = candidates(fact, (index(&shape[0]), index(&shape[1])), &values);
    matrices.retain(|a| fits(fact, a, &values));
    let truth = |(statement, k): (&str, R)| match matrices
        .iter()
        .filter(|a| holds(statement, a, &k, &values))
        .count()
    {
        0 => "false",
        count if count == matrices.len() => "true",
        _ => "undetermined",
    };
    let truths: Vec<&str> =
        p.words("statements").into_iter().zip(p.list("numbers")).map(truth).collect();
    !matrices.is_empty() && p.says("truth", truths)
}
