//! The instructor chooses the factors, or the whole problem.

use serde_json::Value;

use crate::oracle::{self, rows};
use crate::support::*;

/// A value as `1 2; 3 4`.
fn shown(value: &Value) -> String {
    rows(value)
        .iter()
        .map(|row| row.iter().map(ToString::to_string).collect::<Vec<_>>().join(" "))
        .collect::<Vec<_>>()
        .join("; ")
}

#[test]
fn the_published_examples_come_from_their_pins() {
    let scratch = Scratch::new();
    scratch.ok(&["build", &project("samples/pinned.toml"), "-f", "jsonl"]);
    let problems = scratch.problems("out");
    let expected = [
        (0, "/given/A", "2 4; 5 11"),
        (1, "/given/A", "1 2 3; 2 5 7; 3 10 13"),
        (1, "/answer/rank", "2"),
        (2, "/given/A", "-1 2 3; -2 5 10; -3 10 24"),
        (2, "/answer/inverse", "20 -18 5; 18 -15 4; -5 4 -1"),
        (3, "/given/A", "-1 2 3; -2 5 14; -3 8 24"),
        (4, "/given/A", "6 12 18; -2 20 24; -3 -78 -63"),
        (4, "/answer/R", "7 38 249/7; 0 72 414/7; 0 0 72/7"),
        (5, "/given/A", "1 0 1; -1 1 2; 2 2 3"),
        (5, "/given/b", "4; 7; 15"),
        (6, "/given/A", "2 4 10; -2 -1 -4; 4 14 32"),
        (6, "/given/b", "40; -16; 128"),
        (6, "/answer/rref", "1 0 1 4; 0 1 2 8; 0 0 0 0"),
        (7, "/given/b", "36; -18; 129"),
    ];
    for (index, pointer, value) in expected {
        assert_eq!(shown(problems[index].pointer(pointer).unwrap()), value);
    }
    assert!(problems.iter().all(oracle::is_right));
}

#[test]
fn a_reflection_with_a_zero_leading_minor_is_pivoted() {
    for v in ["1 1 0", "5 3 4", "1 2 1 2"] {
        let upper =
            if v.len() == 5 { "1 2 3; 0 4 5; 0 0 6" } else { "1 1 1 1; 0 1 1 1; 0 0 1 1; 0 0 0 1" };
        assert!(oracle::is_right(
            &draw(&format!("kind = 'qr', pin = {{ v = '{v}', U = '{upper}' }}"))[0]
        ));
    }
}

#[test]
fn entries_can_be_fixed_free_or_ranged() {
    let problems = draw(
        "kind = 'lu', count = 10, pin = { L = [[1, 0], ['5/2', 1]], U = [[2, '*'], [0, '1..3']] }",
    );
    assert!(
        problems
            .iter()
            .map(fields)
            .all(|entries| entries[..2] == ["5/2", "2"] && ["1", "2", "3"].contains(&entries[3]))
    );
    assert!(draw("kind = 'system', pin = { x = [1, -2, 3] }").iter().all(|problem| fields(
        problem
    ) == [
        "1", "-2", "3"
    ]));
    assert!(
        draw("kind = 'eigenvalues', pin = { eigenvalues = [2, 2, 5] }")
            .iter()
            .all(|problem| fields(problem) == ["2", "2", "5"] && oracle::is_right(problem))
    );
    assert!(
        draw("kind = 'null-space', size = 3, pin = { dependence = [1, 2] }")
            .iter()
            .all(|problem| fields(problem) == ["-1", "-2", "1"])
    );
    assert!(
        draw("kind = 'qr', pin = { v = [1, 1, 1] }")
            .iter()
            .all(|problem| fields(problem)[..3] == ["1/3", "-2/3", "-2/3"])
    );
    assert_eq!(
        shown(
            &draw("kind = 'diagonalize', pin = { P = '1 1; 1 2', eigenvalues = '3 4' }")[0]["given"]
                ["A"]
        ),
        "2 1; -2 5"
    );
}

#[test]
fn a_drawn_eigenvalue_never_repeats_a_pinned_one() {
    assert!(
        draw("kind = 'eigenvalues', count = 60, pin = { eigenvalues = ['*', 1] }")
            .iter()
            .all(|problem| fields(problem) != ["1", "1"])
    );
    for pinned in ["['*', 1]", "[1, 1, 2]"] {
        assert!(
            draw(&format!("kind = 'eigenvector', pin = {{ eigenvalues = {pinned} }}"))
                .iter()
                .all(oracle::is_right)
        );
    }
}

#[test]
fn pins_that_cannot_work_say_why() {
    let scratch = Scratch::new();
    for (kind, pin, why) in [
        ("lu", "{ L = '1 0; 1/2 1', U = '1 2; 0 1' }", "do not multiply to an integer matrix"),
        ("lu", "{ L = '1 3; 2 1' }", "row 1, column 2 of L must be 0"),
        ("lu", "{ L = '1 0; 2 1', U = '1 2 3; 0 1 1; 0 0 1' }", "U is 3x3"),
        ("inverse", "{ U = '1 2; 0 0' }", "a pivot is zero"),
        ("qr", "{ v = [0, 0, 0] }", "v is zero"),
        ("system", "{ A = '1 2; 2 4', y = [1, 1] }", "not orthogonal"),
        ("diagonalize", "{ eigenvalues = [1, 1, 2] }", "repeated"),
        ("diagonalize", "{ P = '1 2; 2 4' }", "P is singular"),
        ("lu", "{ x = [1, 2] }", "no ingredient `x`"),
    ] {
        scratch.fails(&["generate", kind, "--pin", pin], 2, why);
    }
    scratch.fails(
        &["generate", "lu", "--max-entry", "5", "--pin", "{ L = '1 0; 5/2 1', U = '2 4; 0 1' }"],
        1,
        "above max-entry",
    );
}

#[test]
fn own_problems_are_solved_and_come_first() {
    let problems =
        draw("kind = 'inverse', count = 5, matrices = ['20 1; 3 1/2', [[1, 2], [0, 1]]]");
    assert_eq!(
        (problems.len(), shown(&problems[0]["answer"]["inverse"])),
        (5, "1/14 -1/7; -3/7 20/7".into())
    );
    assert!(problems.iter().all(oracle::is_right));
    let systems = draw(
        "kind = 'system', matrices = [{ A = '1 1; 1 2', b = '2 3' }, { A = '1 1; 1 1', b = '2 3' }]",
    );
    assert_eq!([fields(&systems[0])[0], fields(&systems[1])[0]], ["one", "none"]);
}

#[test]
fn own_problems_without_one_exact_answer_are_refused() {
    let scratch = Scratch::new();
    let huge = "999983 2 3 5 7 11; 13 999979 17 19 23 29; 31 37 999961 41 43 47; 53 59 61 999959 67 71; 73 79 83 89 999953 97; 1 2 3 4 5 999931";
    for (kind, matrix, why) in [
        ("inverse", "1 2; 2 4", "singular"),
        ("lu", "0 1; 1 1", "needs a row swap"),
        ("eigenvalues", "1 2; 3 5", "rational"),
        ("qr", "1 2; 1 3", "irrational length"),
        ("inverse", huge, "too large for exact arithmetic"),
        ("system", "1 2; 3 4", "also needs b"),
    ] {
        scratch.fails(&["generate", kind, "--matrices", matrix], 2, why);
    }
    scratch.fails(
        &["generate", "inverse", "--matrices", "['1 2; 3 7', '3 7; 1 2']"],
        1,
        "repeats an earlier problem",
    );
}
