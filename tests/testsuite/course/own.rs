//! An instructor's own problems of these kinds.

use super::*;

fn spec(pool: &str, problems: &str) -> String {
    format!("edition = 2\nformats = []\npool = [{{ {pool}, matrices = [{problems}] }}]")
}

#[test]
fn problems_worked_by_hand_get_their_answers() {
    for (pool, given, answer) in [
        ("kind = 'parameter'", "A = '1 2 1; 2 5 4; 1 3 0', b = '1 3 0'", "3, 2"),
        ("kind = 'dynamical-system'", "A = '1 1; -2 4', start = '3 4'", "2, 3, 2, 2, 1, 2"),
        ("kind = 'span-condition'", "vectors = '1 2 1; 1 3 2; 3 7 4', b = '2 5'", "-1, 1, 3"),
        (
            "kind = 'polynomial-map'",
            "derivative = '1 1', c = 2, q = '0 0 0', t = 0",
            "2, 1, 0, 0, 3, 2, 0, 0, 4",
        ),
        (
            "kind = 'matrix-expression'",
            "A = '1 2; 3 -1', B = '4 1; -2 3', scalars = '2 -1'",
            "-2, 6, 5, -5",
        ),
        ("kind = 'lu-solve'", "L = '1 0; 2 1', U = '3 1; 0 -2', b = '5 6'", "5, -4, 1, 2"),
        ("kind = 'basis-of-span'", "vectors = '1 2 1; 1 3 2; 3 7 4; 1 1 1'", "1, 2, 4, 2, 1"),
        (
            "kind = 'orthogonal-set'",
            "vectors = '1 1 1; 1 -1 0; 1 1 0', y = '4 6 -4'",
            "-2, 2, -1, 3",
        ),
        ("kind = 'orthonormal-basis'", "A = '1 2; 1 0; 1 1'", "1, 1, 1, 3, 1, -1, 0, 2"),
        (
            "kind = 'quadratic-form'",
            "coefficients = '3 4; 0 6'",
            "positive definite, 3, 2, 2, 6, 2, 7",
        ),
        (
            "kind = 'eigen-rules'",
            "eigenvalues = '-1 2 3', coefficients = '1 1 1'",
            "1, 7, 13, 21, 91",
        ),
        (
            "kind = 'orthogonal-complement'",
            "vectors = '1 2 1 0; 1 3 3 -1'",
            "3, -2, 1, 0, -2, 1, 0, 1",
        ),
        (
            "kind = 'orthogonal-decomposition'",
            "A = '1 0; 1 1; 0 1', b = '3 1 4'",
            "1, 3, 2, 2, -2, 2, 12",
        ),
        ("kind = 'curve-fit'", "points = '-1 2; 0 0; 1 8; 2 6'", "3, 2, 20"),
        ("kind = 'rank-nullity'", "shape = '6 9', known = 'null-space', value = 5", "4, 5, 2"),
        (
            "kind = 'eigenspace', task = 'diagonalizable'",
            "A = '3 -2 1; 1 0 1; 2 -4 4', eigenvalue = 2",
            "yes, 2, 2, 1, 0, 1, 0, -1",
        ),
        ("kind = 'singular-values'", "A = '-1 3; 3 1; 1 2'", "15, 10, 1, 2"),
        ("kind = 'one-to-one-onto', witness = true", "A = '1 2 1; 2 5 4'", "only onto, 2, 1"),
        (
            "kind = 'determinant-rules'",
            "n = 3, determinants = '3 -2', c = 2, powers = '1 -1', operations = 'swap scale', details = '1 2 0; 3 0 5'",
            "24, -3/2, 10",
        ),
        (
            "kind = 'word-problem', task = 'reaction'",
            "elements = 'Fe O', reactants = '1 0; 0 2', products = '2 3'",
            "4, 3, 2",
        ),
    ] {
        let problems = Scratch::new().build(&spec(pool, &format!("{{ {given} }}")), "out", &[]);
        all_right(&problems);
        assert_eq!(fields(&problems[0]).join(", "), answer, "{pool}");
    }
}

#[test]
fn a_relabelled_problem_is_a_duplicate_and_a_changed_one_is_not() {
    for (pool, first, relabelled, changed) in [
        (
            "kind = 'parameter', task = 'singular'",
            "'1 2 1; 2 5 4; 1 3 0'",
            "'5 2 4; 2 1 1; 3 1 0'",
            "'1 2 1; 2 5 4; 3 1 0'",
        ),
        ("kind = 'curve-fit'", "'0 1; 1 3; 2 2'", "'2 2; 0 1; 1 3'", "'1 0; 3 1; 2 2'"),
        ("kind = 'quadratic-form'", "'3 4; 0 6'", "'6 4; 0 3'", "'4 4; 0 7'"),
        (
            "kind = 'dynamical-system'",
            "{ A = '1 1; -2 4', start = '3 4' }",
            "{ A = '4 -2; 1 1', start = '4 3' }",
            "{ A = '1 1; -2 4', start = '4 3' }",
        ),
        (
            "kind = 'subspace'",
            "{ forms = '1 2 0; 0 0 1', rule = 'product-zero', c = 2 }",
            "{ forms = '1 0 0; 0 2 1', rule = 'product-zero', c = 2 }",
            "{ forms = '1 2 0; 0 0 1', rule = 'same-sign', c = 2 }",
        ),
        (
            "kind = 'rank-nullity'",
            "{ shape = '6 9', known = 'null-space', value = 5 }",
            "{ shape = '6 9', known = 'free-variables', value = 5 }",
            "{ shape = '6 9', known = 'pivots', value = 5 }",
        ),
    ] {
        let scratch = Scratch::new();
        scratch.build(&spec(pool, &format!("{first}, {changed}")), "out", &[]);
        scratch.write("bank.toml", spec(pool, &format!("{first}, {relabelled}")));
        scratch.fails(&["build"], 1, "repeats an earlier problem");
    }
}
