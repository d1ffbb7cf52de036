//! The kinds on eigenvalues.

use std::collections::BTreeSet;

use serde_json::Value;

use super::standard::{Excuse, hold};
use crate::oracle::{is_right_in_edition_3, rows};
use crate::readers::{Seen, read};
use crate::support::*;

pub const KINDS: &[&str] = &[
    "eigenvalues",
    "eigenvector",
    "diagonalize",
    "power",
    "markov",
    "eigenspace",
    "eigen-rules",
    "dynamical-system",
];

const EXCUSES: &[Excuse] = &[];

#[test]
fn a_teacher_could_set_them() {
    hold(KINDS, EXCUSES);
}

/// The problems of a pool, each held against the oracle, and its questions as Moodle has them.
#[track_caller]
fn posed(pool: &str) -> (Vec<Value>, Vec<Seen>) {
    let scratch = Scratch::new();
    let spec = format!("edition = 3\nformats = ['moodle']\npool = [{{ {pool} }}]");
    let problems = scratch.build(&spec, "out", &[]);
    problems.iter().for_each(|problem| assert!(is_right_in_edition_3(problem, ""), "{problem}"));
    (problems, read("moodle", &scratch.files("out")))
}

#[test]
fn each_form_asks_for_what_is_not_printed() {
    for (kind, own, expected) in [
        ("eigenvalues", "'3 -1 3; 0 4 0; 0 0 -6'", "-6 3 4"),
        ("eigenvalues", "'2 2; -1 4'", "3 1"),
        ("eigenvalues", "'1 1; 1 0'", "1/2 1/2"),
        ("eigenvalues", "'1 5 0; 1 1 0; 2 3 7'", "7 1 5"),
        ("eigenvector", "{ A = '0.5 0.6; -0.3 1.4', eigenvalue = '0.8' }", "2"),
        ("eigenvector", "{ A = '2 1; 0 3', eigenvalue = 2 }", "0"),
        ("eigenvector", "{ A = '1 -1 1; -1 1 -1; 1 -1 1', eigenvalue = 0 }", "1 -1"),
        ("eigenspace", "{ A = '-2 7 -6; -1 -3 -1; -1 -7 3', eigenvalue = -3 }", "2 -1 1"),
        ("diagonalize", "'1 2 2; 2 1 2; 2 2 1'", "-1 -1 1 1 -1 -1 5"),
        ("diagonalize", "'2 0; 0 2'", "2 2"),
        ("diagonalize", "'5 1; -1 3'", "no 4 4"),
        ("diagonalize", "'3 -4; 2 -1'", "no"),
    ] {
        let (problems, _) = posed(&format!("kind = '{kind}', matrices = [{own}]"));
        assert_eq!(fields(&problems[0]).join(" "), expected, "{kind} {own}");
    }
}

#[test]
fn a_pair_is_written_around_a_plus_or_minus() {
    for (matrix, form) in [
        ("2 2; -1 4", r"a\pm bi"),
        ("1 5; 1 1", r"a\pm \sqrt{n}"),
        ("1 8; 1 1", r"a\pm b\sqrt{2}"),
        ("1 -3; 1 1", r"a\pm \sqrt{n}\,i"),
    ] {
        let stem = &posed(&format!("kind = 'eigenvalues', matrices = ['{matrix}']")).1[0].stem;
        assert!(stem.contains(form), "{stem}");
    }
}

#[test]
fn options_keep_working_and_no_solution_pairs_two_operations() {
    for pool in [
        "kind = 'eigenvalues', complex = 'allowed', roots = 'allowed', repeated = 'allowed'",
        "kind = 'eigenvalues', complex = 'required', style = 'choice'",
        "kind = 'eigenvalues', size = 4",
        "kind = 'eigenvalues', method = 'factor'",
        "kind = 'eigenvalues', matrices = ['2 1 1; 1 2 1; 1 1 2'], count = 1",
        "kind = 'eigenvector', repeated = 'allowed'",
        "kind = 'eigenspace', size = 4",
        "kind = 'diagonalize', repeated = 'required'",
        "kind = 'diagonalize', defective = 'allowed', style = 'choice'",
        "kind = 'diagonalize', pin = { eigenvalues = '2 * -1' }",
        "kind = 'power', size = 2",
        "kind = 'dynamical-system', size = 3",
    ] {
        let count = if pool.contains("count") { "" } else { ", count = 6" };
        for question in posed(&format!("{pool}{count}")).1 {
            let words = question.stem + &question.feedback;
            assert!(!words.contains("These operations") && !words.contains("special"), "{words}");
        }
    }
}

#[test]
fn most_matrices_have_no_eigenvalue_on_the_diagonal() {
    for kind in ["eigenvalues", "diagonalize"] {
        let shows_one = |problem: &&Value| {
            let (a, values) =
                (rows(&problem["given"]["A"]), rows(&problem["answer"]["eigenvalues"]));
            (0..3).any(|k| values.concat().contains(&a[k][k]))
        };
        let problems = draw_in(3, &format!("kind = '{kind}', count = 200"));
        let shown = problems.iter().filter(shows_one).count();
        assert!(shown < 100, "{kind}: {shown}");
    }
}

#[test]
fn powers_have_many_spectra() {
    let spectrum = |question: &Seen| {
        let (_, rest) = question.feedback.split_once("So the eigenvalues are").unwrap();
        rest.split_once('.').unwrap().0.to_owned()
    };
    let spectra: BTreeSet<String> =
        posed("kind = 'power', count = 100").1.iter().map(spectrum).collect();
    assert!(spectra.len() >= 25, "{spectra:?}");
}

#[test]
fn a_solution_shows_what_it_speaks_of() {
    let system = "kind = 'dynamical-system', matrices = [{ A = '1 2; 2 1', start = '3 1' }]";
    for (pool, formulas) in [
        (
            "kind = 'diagonalize', defective = 'allowed', matrices = ['1 2; 2 1']".into(),
            [r"P=\begin", r"D=\begin"],
        ),
        (system.into(), [r"\mathbf{x}_k=(-1)^k\begin", r"+3^k\begin"]),
        (format!("{system}, task = 'continuous'"), [r"(t)=e^{-t}\begin", r"+e^{3t}\begin"]),
    ] {
        let solution = &posed(&pool).1[0].feedback;
        assert!(formulas.iter().all(|formula| solution.contains(formula)), "{solution}");
    }
}
