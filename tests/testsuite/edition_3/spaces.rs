//! The kinds on bases and solution sets.

use std::collections::BTreeMap;

use regex::Regex;
use serde_json::Value;

use super::standard::{Excuse, hold};
use crate::oracle::{eliminate, is_right_in_edition_3, rank, rows, t};
use crate::readers::{Seen, read};
use crate::support::*;

pub const KINDS: &[&str] = &[
    "general-solution",
    "rank",
    "span",
    "independence",
    "null-space",
    "subspaces",
    "cr",
    "coordinates",
    "span-condition",
    "basis-of-span",
    "rank-nullity",
    "change-of-basis",
    "orthogonal-complement",
];

const EXCUSES: &[Excuse] = &[
    ("rank", "blind", "it is one of three numbers, since rank 1 is seen at a glance"),
    ("cr", "field 7 is 0", "R has the identity in its pivot columns"),
    ("basis-of-span", "field 1 ", "the method keeps the first vector unless it is zero"),
    ("basis-of-span", "field 2 ", "it is 2 or 3, unless the first three vectors are parallel"),
];

#[test]
fn a_teacher_could_set_them() {
    hold(KINDS, EXCUSES);
}

#[track_caller]
fn posed(pool: &str) -> (Vec<Value>, Vec<Seen>) {
    let scratch = Scratch::new();
    let spec = format!("edition = 3\nformats = ['moodle']\npool = [{{ {pool} }}]");
    let problems = scratch.build(&spec, "out", &[]);
    problems.iter().for_each(|problem| assert!(is_right_in_edition_3(problem, ""), "{problem}"));
    (problems, read("moodle", &scratch.files("out")))
}

fn counts<K: Ord>(problems: &[Value], key: impl Fn(&Value) -> K) -> BTreeMap<K, usize> {
    let mut counts = BTreeMap::new();
    problems.iter().for_each(|problem| *counts.entry(key(problem)).or_default() += 1);
    counts
}

#[test]
fn a_form_asks_only_for_the_entries_that_take_work() {
    // The reduced form is 1 2 0 3; 0 0 1 4, with a zero row.
    let a = "1 2 1 7; 2 4 3 18; 3 6 4 25";
    let system = format!("{{ A = '{a}', b = '11 28 39' }}");
    for (kind, own, expected) in [
        ("'null-space'", format!("'{a}'"), "-2 -3 -4"),
        ("'orthogonal-complement'", format!("'{a}'"), "-2 -3 -4"),
        ("'general-solution'", system, "5 6 -2 -3 -4"),
        ("'null-space'", "'0 1 0; 0 0 1'".into(), "0 0"),
        ("'cr'", format!("'{a}'"), "1 3 4 2 0 3 0 1 4"),
        ("'subspaces'", format!("'{a}'"), "1 2 3 1 3 4 -2 -3 -4"),
        ("'subspaces', task = 'row'", format!("'{a}'"), "2 3 4"),
        ("'subspaces', task = 'left-null'", format!("'{a}'"), "-1 -1"),
        ("'subspaces', task = 'all'", format!("'{a}'"), "1 2 3 1 3 4 2 3 4 -2 -3 -4 -1 -1"),
    ] {
        let (problems, seen) = posed(&format!("kind = {kind}, matrices = [{own}]"));
        assert_eq!(fields(&problems[0]).join(" "), expected, "{kind}");
        assert_eq!((seen[0].grade)(&fields(&problems[0])), 1.0, "{kind}");
        let text = format!("{}{}", seen[0].stem, seen[0].feedback);
        assert!(!text.contains("special") && !text.contains("fill the rest"), "{text}");
    }
}

#[test]
fn a_solution_solves_for_the_pivot_variables() {
    let pool = "kind = 'general-solution', matrices = [{ A = '1 2 1 7; 2 4 3 18', b = '11 28' }]";
    let solution = &posed(pool).1[0].feedback;
    assert!(solution.contains("x_1=5-2x_2-3x_4") && solution.contains("x_3=6-4x_4"), "{solution}");
}

#[test]
fn a_space_without_a_basis_to_find_is_refused() {
    for (pool, reason) in [
        ("kind = 'null-space', matrices = ['0 0; 0 0']", "the matrix is zero"),
        ("kind = 'subspaces', task = 'row', matrices = ['1 2; 3 4']", "every vector is in"),
        ("kind = 'subspaces', task = 'left-null', matrices = ['1 2; 3 4']", "only the zero vector"),
    ] {
        let scratch = Scratch::new();
        scratch.write("bank.toml", format!("edition = 3\npool = [{{ {pool} }}]"));
        scratch.fails(&["build"], 2, reason);
    }
}

#[test]
fn pivot_positions_vary() {
    for (kind, name) in [
        ("null-space", "A"),
        ("general-solution", "A"),
        ("cr", "A"),
        ("subspaces", "A"),
        ("orthogonal-complement", "vectors"),
    ] {
        let problems = draw_in(3, &format!("kind = '{kind}', count = 100"));
        let pivots = counts(&problems, |problem| eliminate(&rows(&problem["given"][name])).1);
        assert!(pivots.values().filter(|&&count| count >= 10).count() >= 4, "{kind}: {pivots:?}");
    }
    let problems = draw_in(3, "kind = 'basis-of-span', count = 100");
    let kept = counts(&problems, |problem| problem["answer"]["kept"].to_string());
    assert!(kept.len() >= 6 && kept.values().all(|&count| count <= 35), "{kept:?}");
}

#[test]
fn no_other_basis_of_a_span_is_a_wrong_option() {
    let (problems, seen) = posed("kind = 'basis-of-span', style = 'choice', count = 40");
    let (number, mut others) = (Regex::new(r"k_?\d ?= ?(\d)").unwrap(), 0);
    for (problem, seen) in problems.iter().zip(&seen) {
        let vectors = rows(&problem["given"]["vectors"]);
        for option in &seen.options {
            let index = |found: regex::Captures<'_>| found[1].parse::<usize>().unwrap() - 1;
            let kept: Vec<usize> = number.captures_iter(option).map(index).collect();
            if kept != eliminate(&t(&vectors)).1 {
                others += 1;
                assert!(rank(&kept.iter().map(|&j| vectors[j].clone()).collect()) < kept.len());
            }
        }
    }
    assert!(others > 0);
}

#[test]
fn each_shape_has_both_its_verdicts_equally_often() {
    let problems = draw_in(3, "kind = 'span-condition', task = 'basis', count = 60");
    let sorts = counts(&problems, |problem| {
        let vectors = rows(&problem["given"]["vectors"]);
        (vectors.len(), vectors[0].len(), problem["answer"]["vectors_are"].to_string())
    });
    assert_eq!(Vec::from_iter(sorts.into_values()), [10; 6]);
}

#[test]
fn a_witness_is_asked_only_where_it_exists() {
    for kind in ["span", "independence"] {
        let (problems, seen) = posed(&format!("kind = '{kind}', witness = true, count = 20"));
        for problem in &problems {
            assert_eq!(Value::from(fields(problem)), problem["answer"]["weights"]);
        }
        assert!(!seen[0].stem.contains("conclusion"), "{}", seen[0].stem);
    }
    let own = "kind = 'independence', witness = true, matrices = ['1 2; 2 4', '1 2; 3 4']";
    let problems = posed(own).0;
    assert_eq!([fields(&problems[0]), fields(&problems[1])], [["no", "2"], ["yes", "0"]]);
}

#[test]
fn subspaces_from_before_its_tasks_still_open_and_are_avoided() {
    let scratch = Scratch::new();
    let spec = |edition: u8, keys: &str| {
        let pool = format!("kind = 'subspaces', size = 2, max-entry = 9, distinct = 'exact'{keys}");
        format!("edition = {edition}\ncount = 40\nformats = []\npool = [{{ {pool} }}]")
    };
    let matrices = |problems: &[Value]| counts(problems, |problem| problem["given"].to_string());
    let old = scratch.build(&spec(2, ""), "old", &[]);
    assert!(old[0]["task"].is_null());
    scratch.ok(&["export", "old", "--format", "moodle", "--out", "again"]);
    for task in ["column-null", "row"] {
        let keys = format!(", task = '{task}', name = 'Four subspaces 2x2'");
        let repeats = |out: &str, flags: &[&str]| {
            let new = matrices(&scratch.build(&spec(3, &keys), out, flags));
            matrices(&old).keys().any(|matrix| new.contains_key(matrix))
        };
        assert!(repeats(task, &[]) && !repeats(&format!("{task}-new"), &["--avoid", "old"]));
    }
    scratch.write("bank.toml", spec(2, ", task = 'row'"));
    scratch.fails(&["build"], 2, "it does in edition 3");
}
