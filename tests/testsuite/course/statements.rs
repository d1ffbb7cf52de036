//! Statements to tick.

use std::collections::{BTreeMap, BTreeSet};

use super::*;
use crate::readers::read;

fn words(list: &Value) -> impl Iterator<Item = &str> {
    list.as_array().unwrap().iter().map(|word| word.as_str().unwrap())
}

#[test]
fn at_least_60_statements_are_confirmed_on_matrices_and_none_has_a_fixed_truth() {
    let problems = draw_in(2, "kind = 'which-statements', count = 600");
    all_right(&problems);
    let mut truths: BTreeMap<&str, BTreeSet<&str>> = BTreeMap::new();
    for problem in &problems {
        for (statement, truth) in
            words(&problem["given"]["statements"]).zip(words(&problem["answer"]["truth"]))
        {
            truths.entry(statement).or_default().insert(truth);
        }
    }
    assert!(truths.len() >= 60, "{}", truths.len());
    assert!(truths.values().all(|seen| seen.len() > 1), "{truths:?}");
    assert!(truths.values().filter(|seen| seen.len() == 3).count() >= 20, "{truths:?}");
}

#[test]
fn ticking_the_statements_that_are_usually_true_earns_little() {
    let problems = draw_in(2, "kind = 'which-statements', count = 2000");
    let judged = |problem: &Value| {
        let (given, answer) = (&problem["given"], &problem["answer"]);
        let signs = words(&answer["truth"]).map(|truth| if truth == "true" { 1 } else { -1 });
        words(&given["statements"]).map(String::from).zip(signs).collect::<Vec<(String, i32)>>()
    };
    let mut lean: BTreeMap<String, i32> = BTreeMap::new();
    problems[..1000]
        .iter()
        .flat_map(judged)
        .for_each(|(name, sign)| *lean.entry(name).or_default() += sign);
    let earned = |own: Vec<(String, i32)>| {
        let net: i32 = own.iter().filter(|(name, _)| lean[name] > 0).map(|(_, sign)| sign).sum();
        f64::from(net.max(0)) / own.iter().filter(|(_, sign)| *sign > 0).count() as f64
    };
    let share = problems[1000..].iter().map(judged).map(earned).sum::<f64>() / 1000.0;
    assert!(share < 0.25, "{share}");
}

#[test]
fn a_topic_chooses_the_facts() {
    for (topic, mark) in [("determinants", "determinant"), ("orthogonality", "columns")] {
        let problems =
            draw_in(2, &format!("kind = 'which-statements', topic = '{topic}', count = 500"));
        assert!(problems.iter().all(|problem| problem["given"]["fact"].to_string().contains(mark)));
    }
}

#[test]
fn no_fixed_set_of_ticks_earns_a_quarter_and_all_or_none_earn_nothing() {
    for pool in ["kind = 'which-statements'", "kind = 'subspace', task = 'operations'"] {
        let scratch = Scratch::new();
        scratch.build(
            &format!("formats = ['moodle', 'canvas']\npool = [{{ {pool}, count = 400 }}]"),
            "out",
            &[],
        );
        for format in ["moodle", "canvas"] {
            let questions = read(format, &scratch.files("out"));
            let earned = |set: usize| {
                let ticked: Vec<&str> = (0..6).map(|k| ["0", "1"][set >> k & 1]).collect();
                questions.iter().map(|question| (question.grade)(&ticked)).sum::<f64>() / 400.0
            };
            assert_eq!([earned(0), earned(63)], [0.0; 2]);
            assert!((0..64).all(|set| earned(set) < 0.25), "{pool}, {format}");
        }
    }
}

#[test]
fn what_is_not_determined_gets_a_matrix_for_each_side() {
    let scratch = Scratch::new();
    let own = "{ shape = '3 3', fact = 'eigenvalues', values = '1 1 2', numbers = '0 0 4 3 0 0', \
        statements = 'diagonalizable invertible trace det-transpose zero-eigenvalue nontrivial' }";
    let problems = scratch.build(
        &format!(
            "formats = ['moodle']\npool = [{{ kind = 'which-statements', matrices = [{own}] }}]"
        ),
        "out",
        &[],
    );
    assert_eq!(
        Vec::from_iter(words(&problems[0]["answer"]["truth"])),
        ["undetermined", "true", "true", "false", "false", "false"]
    );
    let feedback = read("moodle", &scratch.files("out")).remove(0).feedback.replace("&amp;", "&");
    for said in [
        r"M_1=\begin{bmatrix}1&0&0\\0&1&0",
        r"M_2=\begin{bmatrix}1&1&0\\0&1&0",
        r"makes the statement true is \(2\)",
    ] {
        assert!(feedback.contains(said), "{feedback}");
    }
}
