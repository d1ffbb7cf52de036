//! Every kind is right, nice and plentiful.

use num_traits::{Signed, Zero};
use serde_json::Value;

use crate::oracle::{self, Rows, height, rows};
use crate::support::*;

#[track_caller]
fn right(pool: &str) -> Vec<Value> {
    let problems = draw(pool);
    problems.iter().for_each(|problem| assert!(oracle::is_right(problem), "{problem}"));
    problems
}

fn a(problem: &Value) -> Rows {
    rows(&problem["given"]["A"])
}

#[test]
fn every_kind_is_right_at_every_size() {
    for kind in first_kinds() {
        for size in 2..=6 {
            right(&format!(
                "kind = '{kind}', size = {size}, count = {}",
                if size < 6 { 8 } else { 2 }
            ));
        }
    }
}

#[test]
fn rectangular_shapes_are_right() {
    let any = [
        "product",
        "system",
        "rref",
        "general-solution",
        "rank",
        "lu",
        "plu",
        "null-space",
        "subspaces",
        "cr",
        "transformation",
    ];
    let tall = ["independence", "span", "projection", "least-squares", "gram-schmidt", "qr", "svd"];
    let shapes = any.iter().flat_map(|kind| ["2x4", "4x2", "3x5", "6x4"].map(|size| (kind, size)));
    for (kind, size) in
        shapes.chain(tall.iter().flat_map(|kind| ["3x2", "5x3"].map(|size| (kind, size))))
    {
        right(&format!("kind = '{kind}', size = '{size}', count = 4"));
    }
}

#[test]
fn the_oracle_notices_a_changed_answer() {
    for kind in first_kinds() {
        let mut problem = draw(&format!("kind = '{kind}', count = 1")).remove(0);
        let mut entry =
            problem["answer"].as_object_mut().unwrap().values_mut().next_back().unwrap();
        while entry.is_array() {
            entry = &mut entry[0];
        }
        *entry = "77".into();
        assert!(!oracle::is_right(&problem), "{kind}");
    }
}

#[test]
fn defaults_give_enough_problems() {
    let first = ["lu", "rank", "inverse", "qr", "system", "eigenvalues", "diagonalize"];
    for kind in first_kinds() {
        let wanted = match &*kind {
            kind if first.contains(&kind) => {
                [("size = 2,", 50), ("size = 3,", 5_000), ("size = 4,", 5_000)]
            }
            "svd" | "spectral" | "cholesky" => [("", 200), ("size = 3,", 50), ("size = 4,", 50)],
            _ => [("", 1_000), ("size = 3,", 50), ("size = 4,", 50)],
        };
        for (size, count) in wanted {
            assert_eq!(draw(&format!("kind = '{kind}', {size} count = {count}")).len(), count);
        }
    }
}

#[test]
fn default_matrices_are_small_and_not_degenerate() {
    for kind in ["lu", "rank", "inverse", "qr", "system", "eigenvalues", "diagonalize"] {
        for problem in draw(&format!("kind = '{kind}', count = 200")) {
            let a = a(&problem);
            let zero = |places: &[(usize, usize)]| places.iter().all(|&(i, j)| a[i][j].is_zero());
            assert!(
                height(&a) <= 12 && a.iter().flatten().filter(|x| x.is_zero()).count() <= 2,
                "{problem}"
            );
            assert!(
                !zero(&[(1, 0), (2, 0), (2, 1)])
                    && fields(&problem).iter().any(|&field| field != "0"),
                "{problem}"
            );
            assert!(kind != "system" || height(&rows(&problem["given"]["b"])) <= 50);
        }
    }
}

#[test]
fn no_eigenvalue_can_be_read_off_the_diagonal() {
    for kind in ["eigenvalues", "eigenvector", "diagonalize", "power", "spectral"] {
        for problem in draw(&format!("kind = '{kind}', count = 60")) {
            let a = a(&problem);
            for (k, row) in a.iter().enumerate() {
                let others = [(k + 1) % 3, (k + 2) % 3];
                assert!(others.iter().any(|&j| !row[j].is_zero()), "{problem}");
                assert!(others.iter().any(|&i| !a[i][k].is_zero()), "{problem}");
            }
        }
    }
}

#[test]
fn stated_bounds_hold_for_every_number() {
    for kind in
        first_kinds().iter().filter(|kind| !["angle", "distance", "power"].contains(&kind.as_str()))
    {
        for problem in right(&format!("kind = '{kind}', max-entry = 7, max-answer = 9, count = 10"))
        {
            for (part, bound) in [("given", 7), ("answer", 9)] {
                let numbers = problem[part].as_object().unwrap().values().filter(|value| {
                    !value.as_str().is_some_and(|text| text.starts_with(char::is_alphabetic))
                });
                assert!(
                    numbers.into_iter().all(|value| height(&rows(value)) <= bound),
                    "{problem}"
                );
            }
        }
    }
}

#[test]
fn elimination_meets_no_fraction_and_keeps_to_max_step() {
    for pool in [
        "kind = 'inverse'",
        "kind = 'system', solutions = 'mixed'",
        "kind = 'rank', size = 4",
        "kind = 'rref'",
    ] {
        for problem in draw(&format!("{pool}, max-step = 15, count = 60")) {
            let start = match problem["kind"].as_str() {
                Some("inverse") => oracle::beside(&a(&problem), &oracle::identity(3)),
                Some("system") => oracle::beside(&a(&problem), &rows(&problem["given"]["b"])),
                _ => a(&problem),
            };
            for step in oracle::eliminate(&start).2 {
                assert!(
                    step.iter().flatten().all(|x| x.is_integer())
                        && height(&step) <= height(&start).max(15),
                    "{problem}"
                );
            }
        }
    }
}

#[test]
fn options_do_what_they_say() {
    let all = |pool: &str, holds: &dyn Fn(&Value) -> bool| {
        right(&format!("{pool}, count = 20"))
            .iter()
            .for_each(|problem| assert!(holds(problem), "{pool}: {problem}"))
    };
    let answer = |problem: &Value, name: &str| rows(&problem["answer"][name]).concat();
    let needs_swap = |problem: &Value| {
        (1..3).any(|k| {
            oracle::det(&a(problem)[..k].iter().map(|row| row[..k].to_vec()).collect()).is_zero()
        })
    };
    for rank in 1..=5 {
        all(&format!("kind = 'rank', size = '5x6', rank = {rank}"), &|p| {
            p["answer"]["rank"].as_str() == Some(&rank.to_string())
        });
    }
    for free in 1..=4 {
        all(&format!("kind = 'system', size = '4x5', free = {free}"), &|p| {
            oracle::eliminate(&a(p)).1.len() == 5 - free && p["answer"]["outcome"] == "infinite"
        });
    }
    all("kind = 'system', solutions = 'none'", &|p| p["answer"]["outcome"] == "none");
    all("kind = 'inverse', det = 6", &|p| oracle::det(&a(p)).abs().to_string() == "6");
    all("kind = 'lu', multipliers = 'rational'", &|p| {
        answer(p, "L").iter().any(|x| !x.is_integer())
    });
    all("kind = 'lu'", &|p| answer(p, "L").iter().all(|x| x.is_integer()));
    all("kind = 'inverse', swaps = 'required'", &needs_swap);
    all("kind = 'system'", &|p| !needs_swap(p));
    all("kind = 'determinant', size = 4, zeros = 7", &|p| {
        a(p).concat().iter().filter(|x| x.is_zero()).count() == 7
    });
    all("kind = 'eigenvalues', repeated = 'required'", &|p| {
        answer(p, "eigenvalues").windows(2).any(|pair| pair[0] == pair[1])
    });
    all("kind = 'eigenvalues', size = 2, repeated = 'required'", &|p| fields(p)[0] == fields(p)[1]);
    all("kind = 'eigenvalues', eigenvalue-range = '1..4'", &|p| {
        fields(p).iter().all(|x| ["1", "2", "3", "4"].contains(x))
    });
    all("kind = 'system', solution-range = [15, 20]", &|p| {
        fields(p).iter().all(|x| (15..=20).contains(&x.parse().unwrap()))
    });
    all("kind = 'power', size = 2, power = 3", &|p| p["given"]["k"] == "3");
    all("kind = 'qr', fractions = 'common-denominator'", &|p| {
        fields(p).iter().all(|x| !x.contains('/'))
    });
    assert!(
        draw("kind = 'rref', rank = 2, count = 60")
            .iter()
            .any(|p| oracle::eliminate(&a(p)).1 != [0, 1]),
        "dependent columns are not always last"
    );
}
