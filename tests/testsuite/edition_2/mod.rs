//! Edition 2: the problems and methods that textbooks have.

mod forms;
mod methods;
mod patterns;
mod published;
mod right;

use serde_json::Value;

use crate::oracle::{Rows, is_right_in_edition_2, rows};
use crate::readers::{Seen, read};
use crate::support::*;

/// The problems of a pool, each held against the oracle, and its questions as Moodle has them.
#[track_caller]
fn posed(pool: &str) -> (Vec<Value>, Vec<Seen>) {
    let scratch = Scratch::new();
    let spec = format!("edition = 2\nformats = ['moodle']\npool = [{{ {pool} }}]");
    let problems = scratch.build(&spec, "out", &[]);
    problems.iter().for_each(|problem| assert!(is_right_in_edition_2(problem, pool), "{problem}"));
    (problems, read("moodle", &scratch.files("out")))
}

#[track_caller]
fn right(pool: &str) -> Vec<Value> {
    let problems = draw_in(2, pool);
    problems.iter().for_each(|problem| assert!(is_right_in_edition_2(problem, pool), "{problem}"));
    problems
}

fn a(problem: &Value) -> Rows {
    rows(&problem["given"]["A"])
}

fn share(problems: &[Value], holds: impl Fn(&Value) -> bool) -> f64 {
    problems.iter().filter(|problem| holds(problem)).count() as f64 / problems.len() as f64
}
