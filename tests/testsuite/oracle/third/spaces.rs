//! The kinds on bases and solution sets.

use serde_json::Value;

use crate::oracle::{eliminate, mul, rows, special, t};

/// Nothing, if edition 2's definition holds.
pub fn is_right(problem: &Value) -> Option<bool> {
    let given = |name: &str| rows(&problem["given"][name]);
    let answer = |name: &str| rows(&problem["answer"][name]);
    match (problem["kind"].as_str()?, problem["task"].as_str()?) {
        ("subspaces", "row") => {
            let (reduced, pivots, _) = eliminate(&given("A"));
            Some(reduced[..pivots.len()] == answer("row"))
        }
        ("subspaces", "left-null") => Some(special(&t(&given("A"))) == answer("left_null")),
        ("basis-of-span", _) => {
            let vectors = given("vectors");
            let kept = eliminate(&t(&vectors)).1;
            let numbers: Vec<String> = kept.iter().map(|j| (j + 1).to_string()).collect();
            let basis = kept.iter().map(|&j| vectors[j].clone()).collect();
            let last = (0..vectors.len()).rfind(|j| !kept.contains(j))?;
            Some(
                problem["answer"]["kept"] == Value::from(numbers)
                    && mul(&t(&answer("weights")), &basis) == vectors[last..=last],
            )
        }
        _ => None,
    }
}
