//! There is nothing for a student to learn but the method.

use std::collections::HashMap;

use num_traits::{Signed, Zero};

use super::*;
use crate::oracle;

#[test]
fn no_orthogonal_factor_is_in_more_than_a_third_of_a_pool() {
    for (kind, factor) in [("qr", "Q"), ("spectral", "Q"), ("svd", "U"), ("svd", "V")] {
        for keys in ["count = 12", "count = 50", "count = 300", "size = 2, count = 50"] {
            let problems = draw_in(2, &format!("kind = '{kind}', {keys}"));
            let mut counts: HashMap<Vec<Vec<&str>>, usize> = HashMap::new();
            for matrix in
                problems.iter().map(|problem| problem["answer"][factor].as_array().unwrap())
            {
                let column = |j: usize| {
                    let mut sizes: Vec<&str> = matrix
                        .iter()
                        .map(|row| row[j].as_str().unwrap().trim_start_matches('-'))
                        .collect();
                    sizes.sort();
                    sizes
                };
                let mut columns: Vec<_> = (0..matrix.len()).map(column).collect();
                columns.sort();
                *counts.entry(columns).or_default() += 1;
            }
            assert!(
                counts.values().all(|count| 3 * count <= problems.len()),
                "{kind} {keys}: {counts:?}"
            );
        }
    }
}

#[test]
fn the_first_entry_often_fails_to_divide_its_column() {
    for kind in
        first_kinds().iter().filter(|kind| !["lu", "plu", "cholesky"].contains(&kind.as_str()))
    {
        let divides = |problem: &Value| {
            let (name, first) = problem["given"].as_object().unwrap().iter().next().unwrap();
            let column =
                if name == "vectors" { rows(first) } else { oracle::t(&rows(first)) }.remove(0);
            !column[0].is_zero() && column.iter().all(|x| (x / &column[0]).is_integer())
        };
        assert!(
            share(&draw_in(2, &format!("kind = '{kind}', count = 200")), divides) < 0.55,
            "{kind}"
        );
    }
}

#[test]
fn no_outcome_can_be_ruled_out_or_seen_at_a_glance() {
    let found = |pool: &str, holds: fn(&Value) -> bool| {
        share(&right(&format!("{pool}, count = 200")), holds)
    };
    for some in [
        found("kind = 'determinant'", |p| p["answer"]["determinant"] == "0"),
        found("kind = 'determinant', size = 4", |p| p["answer"]["determinant"] == "0"),
        found("kind = 'rref', size = 3", |p| rows(&p["answer"]["rref"]) == oracle::identity(3)),
    ] {
        assert!((0.02..0.34).contains(&some), "{some}");
    }
    assert!(found("kind = 'inverse'", |p| a(p)[0][0].abs() == oracle::identity(1)[0][0]) < 0.5);
    assert_eq!(found("kind = 'rank'", |p| p["answer"]["rank"] == "1"), 0.0);
    assert_eq!(found("kind = 'rank', size = 3", |p| p["answer"]["rank"] == "1"), 0.0);
    assert_eq!(found("kind = 'eigenvalues'", |p| oracle::det(&a(p)).is_zero()), 0.0);
    assert_eq!(found("kind = 'power'", |p| oracle::height(&rows(&p["given"]["k"])) < 7), 0.0);
}

#[test]
fn the_matrices_of_an_svd_are_small() {
    let problems = draw_in(2, "kind = 'svd', count = 100");
    assert!(problems.iter().all(|problem| oracle::height(&a(problem)) <= 7));
}
