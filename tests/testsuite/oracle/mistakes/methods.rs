//! The textbook methods, carried out with wrong signs.

use super::*;

/// Gives each number that it is handed the wrong sign or the right one.
type Sign<'a> = &'a mut dyn FnMut(R) -> R;

/// Whether the method ends at `option` when just so many of its signs, 1 or 2, are wrong.
pub fn replays(name: &str, problem: &Value, key: &Answer, times: usize, option: &Answer) -> bool {
    let method = match (name, problem["kind"].as_str().unwrap()) {
        ("multiplier-sign", "lu" | "plu") => factor,
        ("multiplier-sign", "elementary-matrix") => operate,
        ("component-sign", "gram-schmidt" | "orthonormal-basis") => orthogonalise,
        ("moved-sign", "word-problem") => collect,
        ("moved-sign", "lu-solve") => substitute,
        _ => return false,
    };
    // Unit vectors are compared by their directions.
    let [key, option] = &[key, option].map(|answer| match answer.parts.contains_key("Q") {
        true => answer.with([("Q", directions(&t(&answer.rows("Q"))))]),
        false => answer.clone(),
    });
    let run = |wrong: &[usize]| {
        let (mut step, mut made) = (0, 0);
        let answer = method(problem, key, &mut |x| {
            let slips = wrong.contains(&step) && !x.is_zero();
            (step, made) = (step + 1, made + usize::from(slips));
            if slips { -x } else { x }
        });
        (answer, step, made)
    };
    let (right, steps, _) = run(&[]);
    assert_eq!(right.as_ref(), Some(key), "{problem}");
    let pairs = (0..steps).flat_map(|i| (i..steps).map(move |j| [i, j]));
    pairs.filter(|[i, j]| (i == j) == (times == 1)).any(|wrong| {
        let (answer, _, made) = run(&wrong);
        made == times && answer.as_ref() == Some(option)
    })
}

fn given(problem: &Value, name: &str) -> Rows {
    rows(&problem["given"][name])
}

fn less(u: &[R], factor: &R, v: &[R]) -> Vec<R> {
    u.iter().zip(v).map(|(x, y)| x - factor * y).collect()
}

fn factor(problem: &Value, key: &Answer, sign: Sign<'_>) -> Option<Answer> {
    let mut u = given(problem, "A");
    let (m, n) = (u.len(), u[0].len());
    let (mut p, mut l) = (identity(m), scalar(m, &R::zero()));
    for j in 0..n.min(m - 1) {
        let source = (j..m).find(|&i| !u[i][j].is_zero())?;
        [&mut u, &mut p, &mut l].into_iter().for_each(|a| a.swap(j, source));
        for i in j + 1..m {
            l[i][j] = sign(&u[i][j] / &u[j][j]);
            u[i] = less(&u[i], &l[i][j], &u[j]);
            u[i][j] = R::zero();
        }
    }
    let answer = key.with([("L", minus(&l, &scalar(m, &-R::one()))), ("U", u)]);
    match key.parts.contains_key("P") {
        true => Some(answer.with([("P", p)])),
        false => (p == identity(m)).then_some(answer),
    }
}

fn operate(problem: &Value, key: &Answer, sign: Sign<'_>) -> Option<Answer> {
    let a = given(problem, "A");
    let mut e = identity(a.len());
    for (k, details) in given(problem, "details").iter().enumerate() {
        let row = |j: usize| details[j].to_usize().unwrap() - 1;
        let (mut step, factor) = (identity(a.len()), sign(details[2].clone()));
        match problem["given"]["operations"][k].as_str().unwrap() {
            "swap" => step.swap(row(0), row(1)),
            "scale" => step[row(0)][row(0)] = factor,
            _ => step[row(0)][row(1)] = factor,
        }
        e = mul(&step, &e);
    }
    Some(key.with([("B", mul(&e, &a)), ("E", e)]))
}

fn orthogonalise(problem: &Value, key: &Answer, sign: Sign<'_>) -> Option<Answer> {
    let mut basis: Rows = Vec::new();
    for a in t(&given(problem, "A")) {
        let rest =
            basis.iter().fold(a.clone(), |rest, w| less(&rest, &sign(dot(&a, w) / dot(w, w)), w));
        basis.extend((!rest.iter().all(Zero::is_zero)).then_some(rest));
    }
    if key.parts.contains_key("w") {
        return Some(key.with([("w", basis)]));
    }
    Some(key.with([("Q", directions(&basis))]))
}

/// The vectors as columns of integers with no common factor.
fn directions(vectors: &Rows) -> Rows {
    // Euclid's algorithm works on fractions too.
    let divisor = |mut x: R, mut y: R| {
        while !y.is_zero() {
            (x, y) = (y.clone(), x % y);
        }
        x.abs()
    };
    let direction = |w: &Vec<R>| {
        let content = w.iter().cloned().fold(R::zero(), divisor);
        w.iter().map(|x| x / &content).collect()
    };
    t(&vectors.iter().map(direction).collect())
}

fn collect(problem: &Value, key: &Answer, sign: Sign<'_>) -> Option<Answer> {
    let (left, right) = (t(&given(problem, "left")), t(&given(problem, "right")));
    let mut column = |stays: &[R], moves: &[R]| -> Vec<R> {
        stays.iter().zip(moves).map(|(x, y)| x - sign(y.clone())).collect()
    };
    let columns: Rows = (0..3).map(|j| column(&left[j], &right[j])).collect();
    let b = t(&vec![column(&right[3], &left[3])]);
    Some(match key.parts.contains_key("M") {
        true => key.with([("M", beside(&t(&columns), &b))]),
        false => key.with([("a", columns), ("b", b)]),
    })
}

fn substitute(problem: &Value, key: &Answer, sign: Sign<'_>) -> Option<Answer> {
    let mut y: Vec<R> = Vec::new();
    for (row, b) in given(problem, "L").iter().zip(given(problem, "b").concat()) {
        y.push(b - row.iter().zip(&y).map(|(l, known)| sign(l * known)).sum::<R>());
    }
    let y = t(&vec![y]);
    Some(key.with([("x", particular(&given(problem, "U"), &y)?), ("y", y)]))
}
