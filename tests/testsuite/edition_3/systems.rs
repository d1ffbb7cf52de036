//! The kinds on systems, matrices and determinants.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::Value;

use super::standard::{Excuse, hold};
use crate::oracle::is_right_in_edition_3;
use crate::readers::read;
use crate::support::*;

pub const KINDS: &[&str] = &[
    "product",
    "system",
    "rref",
    "inverse",
    "lu",
    "plu",
    "determinant",
    "parameter",
    "word-problem",
    "matrix-expression",
    "lu-solve",
    "elementary-matrix",
    "determinant-rules",
];

const EXCUSES: &[Excuse] = &[
    ("rref", "field", "a reduced form has its ones and zeros"),
    ("plu", "field", "two thirds of a permutation matrix are zeros"),
    ("elementary-matrix", "field", "three operations leave five zeros in E"),
    ("word-problem/reaction", "only", "the reactions are real ones"),
    ("word-problem/reaction", "blind", "real coefficients are small, and often a subscript"),
];

/// The problems of a pool, each with its question and its solution.
fn posed(pool: &str) -> Vec<(Value, String, String)> {
    let scratch = Scratch::new();
    let spec = format!("edition = 3\nformats = ['moodle']\npool = [{{ {pool} }}]");
    let problems = scratch.build(&spec, "out", &[]);
    assert!(problems.iter().all(|problem| is_right_in_edition_3(problem, "")), "{pool}");
    let seen = read("moodle", &scratch.files("out"));
    problems
        .into_iter()
        .zip(seen)
        .map(|(problem, seen)| (problem, seen.stem, seen.feedback))
        .collect()
}

fn tally(values: impl Iterator<Item = String>) -> Vec<usize> {
    let mut counts = BTreeMap::new();
    values.for_each(|value| *counts.entry(value).or_insert(0) += 1);
    counts.into_values().collect()
}

#[test]
fn a_teacher_could_set_them() {
    hold(KINDS, EXCUSES);
}

#[test]
fn four_permutations_come_equally_often() {
    let problems = posed("kind = 'plu', count = 40");
    assert_eq!(
        tally(problems.iter().map(|(problem, ..)| problem["answer"]["P"].to_string())),
        [10; 4]
    );
    assert!(problems.iter().all(|(problem, ..)| fields(problem).len() == 15));
}

#[test]
fn no_set_of_pivot_columns_fills_a_third_of_a_pool() {
    let pivots = |(problem, ..): &(Value, _, _)| {
        let lead = |row: &Value| row.as_array().unwrap().iter().position(|entry| entry != "0");
        let rows = problem["answer"]["rref"].as_array().unwrap();
        format!("{:?}", rows.iter().map(lead).collect::<Vec<_>>())
    };
    let counts = tally(posed("kind = 'rref', count = 200").iter().map(pivots));
    assert!(counts.len() >= 5 && counts.iter().all(|count| 3 * count < 200), "{counts:?}");
}

#[test]
fn invertibility_is_asked_alone() {
    let problems = posed("kind = 'inverse', singular = 'allowed', count = 20");
    let forms: Vec<String> =
        problems.iter().map(|(problem, ..)| fields(problem).join(" ")).collect();
    assert_eq!(BTreeSet::from_iter(forms.iter().map(String::as_str)), ["no", "yes"].into());
}

#[test]
fn each_situation_has_several_stories() {
    for (task, words) in [
        ("network", &["streets", "pipes", "depots", "cables"][..]),
        ("mixture", &["cook", "workshop", "farmer", "mines", "goldsmith"]),
        ("economy", &["farming", "coal", "timber", "machinery"]),
    ] {
        let problems = posed(&format!("kind = 'word-problem', task = '{task}', count = 60"));
        let story =
            |stem: &String| words.iter().find(|word| stem.contains(*word)).unwrap().to_string();
        assert_eq!(
            tally(problems.iter().map(|(_, stem, _)| story(stem))).len(),
            words.len(),
            "{task}"
        );
    }
}

#[test]
fn reactions_are_of_many_sorts_and_solved_by_substitution() {
    let problems = posed("kind = 'word-problem', task = 'reaction'");
    let burns = |stem: &str| stem.contains(r"\to x_3\,\mathrm{C}\mathrm{O}_{2}");
    assert!(4 * problems.iter().filter(|(_, stem, _)| burns(stem)).count() < problems.len());
    assert!(
        problems
            .iter()
            .all(|(.., solution)| solution.contains(" gives ") && !solution.contains("bmatrix"))
    );
    let own =
        "elements = 'Al O H Cl', reactants = '1 3 3 0; 0 0 1 1', products = '1 0 0 3; 0 1 2 0'";
    let (problem, stem, _) =
        &posed(&format!("kind = 'word-problem', task = 'reaction', matrices = [{{ {own} }}]"))[0];
    assert_eq!(fields(problem), ["1", "3", "1", "3"]);
    assert!(stem.contains(r"\mathrm{Al}(\mathrm{O}\mathrm{H})_{3}"), "{stem}");
}
