//! The kinds on orthogonality and symmetric matrices.

use std::collections::BTreeMap;

use num_traits::{Signed, ToPrimitive, Zero};
use serde_json::Value;

use super::standard::{Excuse, hold};
use crate::oracle::{det, is_right_in_edition_3, rows, surds};
use crate::readers::{Seen, read};
use crate::support::*;

pub const KINDS: &[&str] = &[
    "distance",
    "angle",
    "projection",
    "least-squares",
    "gram-schmidt",
    "qr",
    "spectral",
    "cholesky",
    "svd",
    "dot-cross",
    "orthogonal-set",
    "orthogonal-decomposition",
    "curve-fit",
    "orthonormal-basis",
    "quadratic-form",
    "singular-values",
];

const SMALL_V: &str =
    "the first row of a 2x2 V is positive, and small eigenvectors mostly have a 1";
const EXCUSES: &[Excuse] =
    &[("svd", "field 11 is 1 ", SMALL_V), ("svd", "field 12 is 1 ", SMALL_V)];

#[test]
fn a_teacher_could_set_them() {
    hold(KINDS, EXCUSES);
}

fn posed(pool: &str) -> (Vec<Value>, Vec<Seen>) {
    let scratch = Scratch::new();
    let spec = format!("edition = 3\nformats = ['moodle']\npool = [{{ {pool} }}]");
    let problems = scratch.build(&spec, "out", &[]);
    assert!(problems.iter().take(10).all(|problem| is_right_in_edition_3(problem, "")), "{pool}");
    (problems, read("moodle", &scratch.files("out")))
}

#[test]
fn a_box_holds_one_number_beside_its_printed_root() {
    // The pool, its boxes in order, and a formula of its form.
    let cases = [
        ("kind = 'qr', matrices = ['1 3; 2 3; 2 0']", "1 2 2 1 2 -2 3 3 3", r"Q=\dfrac{1}{3}"),
        ("kind = 'qr', matrices = ['1 2; 1 0; 4 4']", "1 1 1 -1 4 0 3 3 1", r"/\sqrt{18}"),
        ("kind = 'orthonormal-basis', matrices = ['1 1; 0 3; 0 4']", "1 0 0 3 0 4", "/5"),
        (
            "kind = 'svd', matrices = ['2 3; 0 2']",
            "2 1 1 -2 4 1 1 2 2 -1",
            r"U=\dfrac{1}{\sqrt{5}}",
        ),
        ("kind = 'svd', matrices = ['1 1; 0 1; 1 0']", "2 0 1 -1 -1 1 1 -1 3 1 1 1 1 -1", r"\surd"),
        ("kind = 'cholesky', matrices = ['8 4; 4 5']", "2 1 3", r"\sqrt{2}"),
        ("kind = 'singular-values', matrices = ['2 3; 0 2']", "16 1 2", r"\mathbf{x}="),
        // The first of two columns for the eigenvalue 1 is printed.
        (
            "kind = 'spectral', matrices = ['2 1 1; 1 2 1; 1 1 2']",
            "1 1 1 1 -2 1 1 1 4",
            r"/\sqrt{2}",
        ),
    ];
    for (pool, boxes, printed) in cases {
        let (problems, seen) = posed(pool);
        assert_eq!(fields(&problems[0]).join(" "), boxes, "{pool}");
        assert!(seen[0].stem.contains(printed), "{}", seen[0].stem);
        assert!(!seen[0].stem.contains("common factor"), "{}", seen[0].stem);
    }
}

#[test]
fn triangles_and_planes_are_asked_as_books_ask_them() {
    for (task, points, boxes, printed) in [
        ("area", "0 0 0; 3 0 0; 0 1 2", "5", r"A=\frac{3}{2}\surd"),
        ("area", "0 0 0; 1 0 0; 0 3 4", "5/2", "Find the area"),
        ("plane", "3 0 0; 0 2 0; 0 0 -6", "3 -1 6", "ax+by+cz=d"),
    ] {
        let (problems, seen) =
            posed(&format!("kind = 'dot-cross', task = '{task}', matrices = ['{points}']"));
        assert_eq!(fields(&problems[0]).join(" "), boxes);
        assert!(seen[0].stem.contains(printed), "{}", seen[0].stem);
    }
}

#[test]
fn a_dependent_column_leaves_no_boxes_for_zeros() {
    let (problems, _) = posed("kind = 'gram-schmidt', rank = 2, count = 5");
    assert!(problems.iter().all(|problem| fields(problem).len() == 6));
}

/// How many problems have a column in this factor whose non-zero entries are `count` of one size.
fn with_plain_column(problems: &[Value], factor: &str, count: usize) -> usize {
    let is_plain = |column: &Vec<num_rational::BigRational>| {
        let sizes: Vec<_> = column.iter().filter(|x| !x.is_zero()).map(Signed::abs).collect();
        sizes == vec![sizes[0].clone(); count]
    };
    let columns = |own: &Value| surds::directions(&surds::read(&own["answer"][factor])).unwrap();
    problems.iter().filter(|own| columns(own).iter().any(is_plain)).count()
}

#[test]
fn no_direction_can_be_learned() {
    let drawn = |pool: &str| draw_in(3, &format!("{pool}, count = 100"));
    assert!(with_plain_column(&drawn("kind = 'spectral'"), "Q", 2) <= 40);
    assert!(with_plain_column(&drawn("kind = 'svd'"), "V", 2) <= 40);
    for size in ["3x2", "3x3"] {
        assert_eq!(with_plain_column(&drawn(&format!("kind = 'svd', size = '{size}'")), "V", 1), 0);
    }
}

#[test]
fn the_error_of_a_fit_has_many_values() {
    for task in ["line", "parabola"] {
        let mut counts = BTreeMap::new();
        for problem in draw_in(3, &format!("kind = 'curve-fit', task = '{task}', count = 200")) {
            *counts.entry(problem["answer"]["error"].to_string()).or_insert(0) += 1;
        }
        assert!(counts.len() >= 12 && counts.values().all(|&count| count <= 50), "{counts:?}");
    }
}

#[test]
fn the_quadratic_of_singular_values_has_a_small_constant() {
    for problem in draw_in(3, "kind = 'singular-values', count = 200") {
        let squares = rows(&problem["answer"]["squares"]).concat();
        assert!((&squares[0] * &squares[1]).to_i64().unwrap() < 600, "{problem}");
    }
}

#[test]
fn a_cubic_is_multiplied_out_and_has_a_small_root() {
    for (kind, matrix) in [("spectral", "D"), ("quadratic-form", "A")] {
        let (problems, seen) = posed(&format!("kind = '{kind}', count = 20"));
        assert!(seen.iter().all(|seen| !seen.feedback.contains("keep the determinant")));
        for problem in problems {
            let is_root = |root: i64| {
                let mut a = rows(&problem["answer"][matrix]);
                (0..3)
                    .for_each(|i| a[i][i] -= num_rational::BigRational::from_integer(root.into()));
                det(&a).is_zero()
            };
            assert!((-3..=3).any(is_root), "{problem}");
        }
    }
}

#[test]
fn a_solution_skips_no_step() {
    for (pool, step) in [
        ("'dot-cross', task = 'plane', matrices = ['3 0 0; 0 2 0; 0 0 -6']", "2x+3y-z=6"),
        ("'dot-cross', task = 'line', count = 1", r"\mathbf{n}=\begin"),
        ("'dot-cross', task = 'line', count = 1", "X=P"),
        ("'angle', count = 1", r"\theta=\cos^{-1}"),
        ("'orthogonal-decomposition', count = 1", r"\mathbf{p}=A\hat"),
        ("'spectral', matrices = ['2 1 1; 1 2 1; 1 1 2']", "so take"),
    ] {
        let solution = &posed(&format!("kind = {pool}")).1[0].feedback;
        assert!(solution.contains(step), "{solution}");
        assert!(!solution.contains(r"\frac{1}{2}=\frac{1}{2}"), "{solution}");
    }
}

#[test]
fn printed_entries_are_explained() {
    for (pool, has_some) in [
        ("'singular-values'", true),
        ("'svd'", true),
        ("'svd', size = 2", false),
        ("'svd', matrices = ['1 2; 2 4']", true),
        ("'spectral', repeated = 'required'", true),
        ("'spectral'", false),
        ("'dot-cross', task = 'plane'", true),
    ] {
        let stem = &posed(&format!("kind = {pool}, count = 1")).1[0].stem;
        assert_eq!(stem.contains("to match any"), has_some, "{stem}");
    }
}
