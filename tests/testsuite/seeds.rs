//! The same spec and seed give the same bytes, and a pool knows when it has run out.

use std::collections::HashSet;

use crate::support::*;

#[test]
fn every_byte_is_the_same_on_any_number_of_threads() {
    let scratch = Scratch::new();
    let spec = "count = 300\npool = [{ kind = 'system', solutions = 'mixed' }, { kind = 'inverse', size = 2 }]";
    for jobs in ["1", "5"] {
        scratch.build(spec, jobs, &["--jobs", jobs, "--allow-short", "--format", EVERY_FORMAT]);
    }
    assert!(scratch.files("1") == scratch.files("5"));
    assert_ne!(
        scratch.build(spec, "other", &["--allow-short", "--seed", "2"])[0],
        scratch.problems("1")[0]
    );
}

#[test]
fn raising_a_count_or_appending_a_pool_keeps_what_was_drawn() {
    let scratch = Scratch::new();
    let small = scratch.build("pool = [{ kind = 'rank', count = 20 }]", "out", &[]);
    let large =
        scratch.build("pool = [{ kind = 'rank', count = 500 }, { kind = 'rank' }]", "out", &[]);
    assert_eq!(small, large[..20]);
    assert_eq!(large[500]["pool"], "Rank 3x3 (2)");
}

#[test]
fn duplicates_are_removed_across_pools() {
    let problems = Scratch::new().build(
        "count = 90\npool = [{ kind = 'inverse', size = 2 }, { kind = 'inverse', size = 2 }]",
        "out",
        &[],
    );
    let least = |problem: &serde_json::Value| {
        let a = crate::oracle::rows(&problem["given"]["A"]);
        (0..4)
            .map(|flip| {
                [(0, 0), (0, 1), (1, 0), (1, 1)]
                    .map(|(i, j): (usize, usize)| a[i ^ (flip / 2)][j ^ (flip % 2)].clone())
            })
            .min()
    };
    assert_eq!(problems.iter().map(least).collect::<HashSet<_>>().len(), 180);
}

#[test]
fn a_pool_that_runs_out_says_so_and_capacity_agrees() {
    let scratch = Scratch::new();
    scratch.write(
        "bank.toml",
        "pool = [{ kind = 'inverse', size = 2, count = 5000 }, { kind = 'system' }]",
    );
    let capacity: serde_json::Value =
        serde_json::from_str(&scratch.ok(&["capacity", "--json"])).unwrap();
    let found = capacity[0]["capacity"].as_u64().unwrap() as usize;
    assert_eq!([&capacity[0]["exact"], &capacity[1]["exact"]], [true, false]);
    scratch.fails(&["build"], 1, &format!("only {found} different ones were found"));
    assert!(!scratch.path("out").exists());
    assert!(
        scratch
            .ok(&["build", "--allow-short"])
            .contains(&format!("is short: it has {found} of the 5000"))
    );
    assert_eq!(scratch.problems("out").len(), found + 50);
}

#[test]
fn bounds_that_cannot_be_met_name_the_setting() {
    let scratch = Scratch::new();
    scratch.fails(
        &["generate", "qr", "--max-answer", "2", "--allow-short"],
        1,
        "set max-answer = ",
    );
    scratch.fails(
        &["generate", "eigenvalues", "--size", "4", "--max-step", "1"],
        1,
        "set max-step = ",
    );
}
