//! The kinds on subspace tests, linear maps and concepts.

use serde_json::Value;

use crate::oracle::course::formula::{close, value};
use crate::oracle::course::{map_verdict, set_verdict};
use crate::oracle::is_right_in_edition_2;

/// Edition 2's word for a verdict.
fn as_before(verdict: &str) -> &str {
    match verdict {
        "fails-scaling" => "only-sums",
        "fails-addition" => "only-multiples",
        "fails-both" => "not-closed",
        "not-onto" => "only-one-to-one",
        "not-one-to-one" => "only-onto",
        other => other,
    }
}

/// What trying these elements says of a map with these entries.
fn linearity(elements: &[Vec<f64>], at: &dyn Fn(&[f64]) -> Vec<f64>) -> &'static str {
    let entries = 0..at(&elements[0]).len();
    let verdicts: Vec<_> = entries.map(|i| map_verdict(elements, &|e| at(e)[i])).collect();
    if verdicts.contains(&"moves-zero") {
        "zero-moved"
    } else if verdicts.iter().all(|&verdict| verdict == "linear") {
        "linear"
    } else {
        "zero-kept"
    }
}

fn numbers(value: &Value) -> Vec<f64> {
    match value.as_array() {
        Some(list) => list.iter().flat_map(numbers).collect(),
        None => {
            let parts = value.as_str().unwrap().split('/').map(|part| part.parse::<f64>().unwrap());
            parts.reduce(|top, bottom| top / bottom).into_iter().collect()
        }
    }
}

/// Every element with coordinates from -1 to 2, or for polynomials from -2 to 2.
fn grid(size: u32) -> Vec<Vec<f64>> {
    let base: i32 = if size == 4 { 4 } else { 5 };
    let element = |k: i32| (0..size).map(|i| f64::from(2 - k / base.pow(i) % base)).collect();
    (0..base.pow(size)).map(element).collect()
}

/// A 2x2 matrix times a matrix or a vector, all row by row.
fn times(a: &[f64], b: &[f64]) -> Vec<f64> {
    let n = b.len() / 2;
    (0..2 * n).map(|k| a[k / n * 2] * b[k % n] + a[k / n * 2 + 1] * b[n + k % n]).collect()
}

fn transpose(a: &[f64]) -> Vec<f64> {
    vec![a[0], a[2], a[1], a[3]]
}

fn det(a: &[f64]) -> f64 {
    a[0] * a[3] - a[1] * a[2]
}

fn plus(a: &[f64], k: f64, b: &[f64]) -> Vec<f64> {
    a.iter().zip(b).map(|(a, b)| a + k * b).collect()
}

fn at(p: &[f64], x: f64) -> f64 {
    p[0] + p[1] * x + p[2] * x * x
}

/// Nothing for a rule of forms.
fn contains(rule: &str, e: &[f64], m: &[f64], c: f64) -> Option<bool> {
    let values = || (-40..=40).map(|x| at(e, f64::from(x) / 4.0));
    let integral = || (at(e, 0.0) + 4.0 * at(e, 0.5) + at(e, 1.0)) / 6.0;
    Some(match rule {
        _ if rule.starts_with("integer-") => e.iter().all(|entry| entry.fract() == 0.0),
        "degree-at-most-one" | "upper-triangular" => e[2] == 0.0,
        "even" => at(e, 1.5) == at(e, -1.5),
        "integral-zero" => close(integral(), 0.0),
        "integral-fixed" => close(integral(), c),
        "degree-two" => e[2] != 0.0,
        "degree-two-or-zero" => e[2] != 0.0 || e == [0.0; 3],
        "never-negative" => values().all(|y| y >= 0.0),
        "real-root" => values().any(|y| y >= 0.0) && values().any(|y| y <= 0.0),
        "symmetric" => transpose(e) == e,
        "skew-symmetric" => plus(e, 1.0, &transpose(e)) == [0.0; 4],
        "trace-zero" => e[0] + e[3] == 0.0,
        "commuting" => times(e, m) == times(m, e),
        "null-vector" => times(e, m) == [0.0; 2],
        "fixed-vector" => times(e, m) == m,
        "invertible" => det(e) != 0.0,
        "singular" => det(e) == 0.0,
        "fixed-determinant" => det(e) == c,
        "non-negative" => e.iter().all(|&entry| entry >= 0.0),
        "square-zero" => times(e, e) == [0.0; 4],
        "idempotent" => times(e, e) == e,
        _ => return None,
    })
}

const ENTRIES: [(&str, &str); 13] = [
    ("offset", "s,t+c"),
    ("product", "s,cst"),
    ("absolute", "s,c|t|"),
    ("pair", "s,t"),
    ("stretch", "cs,t"),
    ("zero-entry", "s,0,t"),
    ("translation", "s+c,t-1"),
    ("constant-entry", "s,c,t"),
    ("absolute-offset", "|s-c|,t"),
    ("square-offset", "s^2,t-c"),
    ("absolute-first", "|s|,t"),
    ("square-first", "cs^2,t"),
    ("product-first", "st,0,t"),
];

/// The image of an element, of a pair of values of the forms, or of a polynomial at one point.
fn image(rule: &str, e: &[f64], m: &[f64], c: f64) -> Vec<f64> {
    const X: f64 = 1.7;
    const I: [f64; 4] = [1.0, 0.0, 0.0, 1.0];
    let (p, slope) = (at(e, X), e[1] + 2.0 * e[2] * X);
    match rule {
        "derivative" => vec![slope + c * p],
        "times-polynomial" => vec![(X * X + c) * p],
        "shift" => vec![at(e, X + c)],
        "derivative-and-value" => vec![X * slope + at(e, c)],
        "plus-polynomial" => vec![p + c * X * X],
        "derivative-offset" => vec![slope + c],
        "times-x-offset" => vec![X * p + c],
        "polynomial-squared" => vec![p * p],
        "times-derivative" => vec![p * slope],
        "times-value" => vec![at(e, c) * p],
        "transpose" => plus(e, c, &transpose(e)),
        "trace" => vec![e[0] + e[3]],
        "times-matrix" => times(m, e),
        "commutator" => plus(&times(e, m), -1.0, &times(m, e)),
        "congruence" => times(&transpose(m), &times(e, m)),
        "plus-matrix" => plus(e, 1.0, m),
        "transpose-offset" => plus(&transpose(e), c, &I),
        "determinant-offset" => vec![det(&plus(e, c, &I))],
        "determinant" => vec![det(e)],
        "matrix-squared" => times(e, e),
        "gram" => times(&transpose(e), e),
        "sandwich-offset" => plus(&times(e, &times(m, e)), -1.0, &I),
        "sandwich" => times(e, &times(m, e)),
        _ => {
            let (_, entries) = ENTRIES.iter().find(|(name, _)| *name == rule).unwrap();
            let letters = |name: &str, _| [e[0], e[1], c]["stc".find(name).unwrap()];
            entries.split(',').map(|entry| value(entry, &letters)).collect()
        }
    }
}

/// Nothing, if edition 2's definition holds.
pub fn is_right(problem: &Value) -> Option<bool> {
    let name = match problem["kind"].as_str()? {
        "subspace" => "set",
        "linearity" => "map",
        "one-to-one-onto" => "map_is",
        _ => return None,
    };
    let verdict = as_before(problem["answer"][name].as_str()?);
    if let Some(rule) = problem["given"]["rule"][0].as_str() {
        let (m, c) = (numbers(&problem["given"]["forms"]), numbers(&problem["given"]["c"])[0]);
        let elements = grid(if problem["task"] == "matrices" { 4 } else { 3 });
        if name == "map" {
            return Some(verdict == linearity(&elements, &|e| image(rule, e, &m, c)));
        }
        if contains(rule, &elements[0], &m, c).is_some() {
            let is_in = |e: &[f64]| contains(rule, e, &m, c) == Some(true);
            return Some(verdict == set_verdict(&elements, &is_in));
        }
    }
    let mut before = problem.clone();
    before["answer"][name] = verdict.into();
    Some(is_right_in_edition_2(&before, ""))
}
