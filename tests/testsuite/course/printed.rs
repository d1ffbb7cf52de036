//! The verdicts of `subspace` and `linearity` are true of the formulas that students are shown.

use regex::Regex;
use serde_json::Value;

use crate::oracle::course::formula::{holds, value};
use crate::oracle::course::{elements, map_verdict, set_verdict};
use crate::readers::read;
use crate::support::*;

/// Each problem of each space, with the formulas on the line that follows its first sentence.
fn printed(kind: &str) -> Vec<(Value, String)> {
    let scratch = Scratch::new();
    let pools = ["vectors", "polynomials", "matrices"]
        .map(|task| format!("{{ kind = '{kind}', task = '{task}' }}"));
    let problems = scratch.build(
        &format!("count = 60\nformats = ['canvas']\npool = [{}]", pools.join(",")),
        "out",
        &[],
    );
    let formula = Regex::new(r"\\\((.*?)\\\)").unwrap();
    let line = |stem: &str| {
        let line = stem.split("</p>").nth(1).unwrap().replace("&gt;", ">");
        formula.captures_iter(&line).map(|found| found[1].to_owned()).collect()
    };
    problems
        .into_iter()
        .zip(read("canvas", &scratch.files("out")).iter().map(|seen| line(&seen.stem)))
        .collect()
}

fn letter(element: &[f64], name: &str, at: f64) -> f64 {
    match name {
        "p" => element[0] + element[1] * at + element[2] * at * at,
        "p'" => element[1] + 2.0 * element[2] * at,
        _ => element["xyz".find(name).or("abcd".find(name)).unwrap()],
    }
}

#[test]
fn the_printed_set_has_the_properties_of_its_key() {
    for (problem, condition) in printed("subspace") {
        let contains = |element: &[f64]| holds(&condition, &|name, at| letter(element, name, at));
        assert_eq!(
            problem["answer"]["set"],
            set_verdict(&elements(&problem), &contains),
            "{condition}"
        );
    }
}

#[test]
fn the_printed_map_has_the_properties_of_its_key() {
    for (problem, column) in printed("linearity") {
        let entries = column.replace(r"\begin{bmatrix}", "").replace(r"\end{bmatrix}", "");
        let verdict = |entry: &str| {
            map_verdict(&elements(&problem), &|element| {
                value(entry.trim(), &|name, at| letter(element, name, at))
            })
        };
        let (first, second) = entries.split_once(r"\\").unwrap();
        assert_eq!(
            [verdict(first), verdict(second)],
            ["linear", problem["answer"]["map"].as_str().unwrap()],
            "{entries}"
        );
    }
}
