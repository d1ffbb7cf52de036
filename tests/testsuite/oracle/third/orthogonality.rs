//! The kinds on orthogonality and symmetric matrices.

use serde_json::Value;

use crate::oracle::{is_right_in_edition_2, surds};

/// Nothing, if edition 2's definition holds.
pub fn is_right(problem: &Value) -> Option<bool> {
    let answer = &problem["answer"];
    (problem["kind"] == "dot-cross" && problem["task"] == "area").then(|| {
        let half_root = surds::parse(&format!("sqrt({})/2", answer["n"].as_str().unwrap()));
        is_right_in_edition_2(problem, "") && surds::read(&answer["area"]) == [[half_root]]
    })
}
