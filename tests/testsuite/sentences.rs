//! Prompts and solutions say only what is true of their problem.

use regex::Regex;

use crate::readers::{Seen, read};
use crate::support::*;

fn seen(pool: &str) -> Vec<Seen> {
    seen_in(2, pool)
}

fn seen_in(edition: u8, pool: &str) -> Vec<Seen> {
    let scratch = Scratch::new();
    scratch.build(
        &format!("edition = {edition}\nformats = ['moodle']\npool = [{{ {pool} }}]"),
        "out",
        &[],
    );
    read("moodle", &scratch.files("out"))
}

#[test]
fn boxes_that_take_one_sign_of_a_vector_say_which() {
    for pool in [
        "kind = 'eigenspace', matrices = [{ A = '-2 7 -6; -1 -3 -1; -1 -7 3', eigenvalue = -3 }]",
        "kind = 'eigenspace', task = 'diagonalizable', count = 2",
        "kind = 'eigenvector', count = 2",
        "kind = 'eigenvector', repeated = 'allowed', count = 2",
        "kind = 'diagonalize', count = 2",
        "kind = 'spectral', count = 2",
        "kind = 'singular-values', count = 2",
        "kind = 'dot-cross', task = 'plane', count = 2",
    ] {
        let stem = &seen(&format!("{pool}, tolerance = '3dp'"))[0].stem;
        assert!(stem.contains("first") && stem.contains("positive"), "{stem}");
    }
}

#[test]
fn a_check_equates_elements_of_one_space() {
    for (task, element) in
        [("polynomials", r"[^=]*x[^=]*"), ("matrices", r"\\begin[^=]*&amp;[^=]*")]
    {
        let equation = Regex::new(&format!(r"\}}_.={element}=\\mathbf\{{v\}}_")).unwrap();
        for question in seen(&format!("kind = 'basis-of-span', task = '{task}', count = 5")) {
            assert!(equation.is_match(&question.feedback), "{}", question.feedback);
        }
    }
}

#[test]
fn only_a_sum_has_terms_to_add() {
    for (task, is_sum) in [("composition", false), ("product", true)] {
        let question = &seen(&format!("kind = 'matrix-expression', task = '{task}', count = 1"))[0];
        assert_eq!(question.feedback.contains("add them"), is_sum);
        assert_eq!(question.feedback.contains("Multiply each row"), !is_sum);
    }
}

#[test]
fn a_zero_constant_has_no_divisors_to_try() {
    for question in seen("kind = 'svd', rank = 2, count = 10") {
        assert!(!question.feedback.contains("divisors"), "{}", question.feedback);
    }
    let expanded = "kind = 'eigenvalues', method = 'expand', matrices";
    for (matrix, is_singular) in [("1 1 1; 1 1 1; 1 1 1", true), ("2 1 1; 1 2 1; 1 1 2", false)] {
        let solution = &seen(&format!("{expanded} = ['{matrix}']"))[0].feedback;
        assert_eq!(solution.contains("so 0 is a root"), is_singular);
        assert_eq!(solution.contains("divisors"), !is_singular);
    }
}

#[test]
fn a_cube_root_is_said_to_be_the_real_one() {
    let questions = seen("kind = 'linearity', count = 20");
    assert!(questions.iter().any(|question| question.stem.contains("real cube root")));
    for question in questions {
        assert_eq!(question.stem.contains("^{1/3}"), question.stem.contains("real cube root"));
    }
}

#[test]
fn a_matrix_that_is_not_shown_is_said_to_be_real() {
    for kind in ["which-statements", "rank-nullity"] {
        assert!(seen(&format!("kind = '{kind}', count = 1"))[0].stem.contains("real matrix"));
    }
}

#[test]
fn no_plural_follows_a_number_that_can_be_one() {
    let plural = Regex::new(r"\{\{ (\w+) \}\} (?:free |zero )?([a-z]+s)\b").unwrap();
    let wording = Scratch::new().ok(&["wording"]);
    let verbs = [
        "is", "has", "as", "its", "runs", "uses", "takes", "does", "gives", "carries", "yields",
        "meets",
    ];
    for found in plural.captures_iter(&wording) {
        // A size is that of several matrices, and no count.
        assert!(verbs.contains(&&found[2]) || &found[1] == "size", "{}", &found[0]);
    }
}

#[test]
fn a_solution_shows_what_it_speaks_of() {
    for (pool, parts) in [
        (
            "kind = 'lu', matrices = ['2 1 1; 4 5 3; -6 9 2']",
            &["m_{21}=2", "m_{31}=-3", "m_{32}=4"][..],
        ),
        ("kind = 'plu', matrices = ['0 -6 -2; 0 -3 -2; -2 1 -1']", &["m_{21}=0", "m_{32}=2"]),
        (
            "kind = 'word-problem', task = 'economy', count = 1",
            &[r"(C=\begin", r"\mathbf{d}=\begin"],
        ),
        ("kind = 'matrix-expression', task = 'product', count = 1", &[r"(B^T=", r"(AB^T="]),
        (
            "kind = 'parameter', task = 'dependent', count = 1",
            &["in the columns", "original matrix"],
        ),
    ] {
        let solution = seen_in(3, pool).remove(0).feedback.replace(r"\displaystyle ", "");
        assert!(parts.iter().all(|part| solution.contains(part)), "{solution}");
    }
}

#[test]
fn a_subspace_that_holds_only_zero_is_said_to() {
    let questions = seen_in(3, "kind = 'subspace', count = 200");
    assert!(questions.iter().any(|question| question.feedback.contains("and nothing else")));
    for Seen { feedback, .. } in questions {
        assert_eq!(feedback.contains("and nothing else"), feedback.contains("no other solution"));
    }
}

#[test]
fn the_reason_for_a_basis_of_eigenvectors_fits_the_facts() {
    for (fact, values, reason) in [
        ("diagonalizable", "-3 -3 0", "is diagonalizable, so there is"),
        ("defective", "-3 -3 0", "is too small"),
        ("eigenvalues", "-3 0 1", "No eigenvalue is repeated"),
    ] {
        let own = format!(
            "shape = '3 3', fact = '{fact}', values = '{values}', numbers = '0 0 0 0 0 0', \
             statements = 'no-eigenbasis invertible diagonalizable onto zero-eigenvalue nontrivial'"
        );
        let pool = format!("kind = 'which-statements', matrices = [{{ {own} }}]");
        let solution = seen_in(3, &pool).remove(0).feedback;
        assert_eq!(solution.matches(reason).count(), 2, "{solution}");
    }
}
