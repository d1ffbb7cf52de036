//! A form asks for integers and fractions, and its shape gives nothing away.

use std::collections::HashSet;

use regex::Regex;

use super::*;

fn typed(pool: &str) -> Vec<String> {
    let (problems, seen) = posed(pool);
    assert_eq!((seen[0].grade)(&fields(&problems[0])), 1.0);
    fields(&problems[0]).into_iter().map(Into::into).collect()
}

#[test]
fn roots_and_complex_pairs_are_typed_around_printed_symbols() {
    let own = |keys: &str| typed(keys).join(" ");
    // (1, 1)/√2 and (1, -1)/√2, and then R = [√2, 2√2; 0, √2].
    assert_eq!(own("kind = 'qr', matrices = ['1 3; 1 1']"), "1 1 2 1 -1 2 1 2 1");
    assert_eq!(own("kind = 'spectral', matrices = ['2 1; 1 2']"), "1, -1 2 1, 1 2 1 3");
    assert_eq!(own("kind = 'svd', matrices = ['2 1; 1 2']"), "1 1 2 1 -1 2 9 1 1 1 2 1 -1 2");
    assert_eq!(own("kind = 'cholesky', matrices = ['2 1; 1 2']"), "2 1/2 3/2");
    assert_eq!(own("kind = 'eigenvalues', matrices = ['2 2; -1 4']"), "3 -1 3 1");
    assert_eq!(own("kind = 'eigenvalues', matrices = ['1 1; 1 0']"), "1/2 -1/2 5 1/2 1/2 5");
    assert_eq!(own("kind = 'eigenvalues', matrices = ['0 -1; 1 -1']"), "-1/2 -1/2 -3 -1/2 1/2 -3");
    assert_eq!(
        own("kind = 'qr', roots = 'never', matrices = ['3 -1; 4 7']"),
        "3/5 -4/5 4/5 3/5 5 5 5"
    );
}

#[test]
fn spare_boxes_take_zeros() {
    let own = |keys: &str| typed(keys).join(" ");
    assert_eq!(
        own("kind = 'null-space', matrices = ['1 0 0 2; 0 1 0 3; 1 1 1 9']"),
        "-2 -3 -4 1 0 0 0 0"
    );
    assert_eq!(own("kind = 'inverse', matrices = ['1 2; 2 4']"), "no 0 0 0 0");
    assert_eq!(
        own("kind = 'independence', witness = true, matrices = ['1 2 0; 2 4 0; 1 1 1']"),
        "no 2 0"
    );
    assert!(posed("kind = 'null-space', count = 1").1[0].stem.contains("fill the rest with zeros"));
}

#[test]
fn every_question_of_a_pool_has_the_same_words_and_boxes() {
    let (formula, field) =
        (r"\\begin\{(bmatrix|alignedat)\}.*?\\end|k=\d+|\\lambda=-?\d+", r"\{\d+:[A-Z]+:[^}]*\}");
    let numbers = Regex::new(&format!("{formula}|{field}|#[0-9a-f]{{8}}")).unwrap();
    let mixed = [
        "kind = 'eigenvalues', complex = 'allowed', roots = 'allowed'",
        "kind = 'inverse', singular = 'allowed'",
        "kind = 'diagonalize', defective = 'allowed'",
        "kind = 'eigenvector', repeated = 'allowed'",
        "kind = 'spectral', repeated = 'allowed'",
        "kind = 'cholesky', roots = 'allowed'",
    ];
    for pool in
        first_kinds().iter().map(|kind| format!("kind = '{kind}'")).chain(mixed.map(Into::into))
    {
        let (problems, seen) = posed(&format!("{pool}, count = 24"));
        let shapes: HashSet<_> =
            seen.iter().map(|seen| numbers.replace_all(&seen.stem, "")).collect();
        assert_eq!(shapes.len(), 1, "{pool}: {shapes:#?}");
        assert!(problems.iter().all(|problem| fields(problem).len() == fields(&problems[0]).len()));
    }
}

#[test]
fn a_dimension_varies_and_no_prompt_states_it() {
    for (kind, counted) in
        [("null-space", "basis"), ("general-solution", "basis"), ("subspaces", "null"), ("cr", "R")]
    {
        let (problems, seen) = posed(&format!("kind = '{kind}', count = 20"));
        assert_eq!(share(&problems, |problem| rows(&problem["answer"][counted]).len() == 2), 0.5);
        assert!(
            ["rank", "dimension", "number of free"].iter().all(|word| !seen[0].stem.contains(word))
        );
    }
}

#[test]
fn a_pool_s_own_convention_replaces_the_usual_ones() {
    for kind in ["spectral", "lu", "span"] {
        let (_, seen) =
            posed(&format!("kind = '{kind}', count = 1, wording.convention = 'As in class.'"));
        assert!(
            seen[0].stem.contains("As in class.") && !seen[0].stem.contains("Order the"),
            "{kind}"
        );
    }
}
