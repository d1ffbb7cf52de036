//! Any spec gives a right bank or a clear error. `PROPTEST_CASES` and `SPEC_SEED` widen the search.

use proptest::prelude::*;
use proptest::sample::{select, subsequence};
use proptest::test_runner::{Config, RngSeed, TestRunner};

use crate::oracle;
use crate::support::*;

/// Keys with values that they take, and some that they do not.
const VALUES: [(&str, &[&str]); 29] = [
    ("size", &["2", "3", "4", "'2x3'", "'3x2'", "'4x1'", "'2x5'", "1"]),
    ("max-entry", &["1", "3", "20", "9999"]),
    ("max-answer", &["1", "5", "1000000"]),
    ("max-rhs", &["1", "500"]),
    ("max-step", &["8", "1000000000000000"]),
    ("zeros", &["0", "'2..4'", "30"]),
    ("distinct", &["'exact'", "'strict'"]),
    ("distinct-answers", &["true"]),
    ("difficulty", &["'easy'", "'hard'", "'any'"]),
    ("style", &["'choice'"]),
    ("tolerance", &["'0dp'", "'6dp'", "'1sf'", "'6sf'", "10", "0.000001", "'50%'"]),
    ("decimal-comma", &["true"]),
    ("rank", &["1", "2", "3"]),
    ("free", &["0", "1", "2"]),
    ("det", &["2", "997"]),
    ("multipliers", &["'rational'"]),
    ("solutions", &["'infinite'", "'none'", "'mixed'"]),
    ("swaps", &["'required'", "'allowed'"]),
    ("repeated", &["'required'", "'allowed'"]),
    ("solution-range", &["0", "'-999..999'", "'1..2'"]),
    ("eigenvalue-range", &["'0..3'", "'-99..99'", "'90..99'"]),
    ("power", &["2", "30"]),
    ("method", &["'cramer'", "'adjugate'", "'cofactors'", "'partial-pivoting'", "'expand'"]),
    ("order", &["'descending'"]),
    ("singular", &["'required'", "'allowed'"]),
    ("defective", &["'required'", "'allowed'"]),
    ("complex", &["'required'", "'allowed'"]),
    ("roots", &["'never'", "'required'"]),
    ("b-columns", &["1", "6"]),
];

fn matrix(
    rows: usize,
    columns: usize,
    cells: &'static [&'static str],
) -> impl Strategy<Value = String> {
    let row = prop::collection::vec(select(cells), columns).prop_map(|row| row.join(" "));
    prop::collection::vec(row, rows).prop_map(|rows| format!("'{}'", rows.join("; ")))
}

/// A pin or an own problem, of the kind's own names.
fn ingredients(pins: Vec<String>, given: Vec<String>) -> impl Strategy<Value = String> {
    const NUMBERS: &[&str] = &["0", "0", "1", "1", "-1", "2", "3", "1/2", "9999"];
    const PINS: &[&str] = &["*", "*", "*", "*", "*", "*", "0", "1", "-2", "1/2", "-3..3", "9999"];
    (2..=3_usize, 2..=3_usize, any::<bool>(), subsequence(pins.clone(), 0..=pins.len().min(2)))
        .prop_flat_map(move |(m, n, own, pinned)| {
            let value = |name: &String| {
                let (rows, columns) = match &**name {
                    "k" | "eigenvalue" => (1, 1),
                    "b" | "u" | "v" | "y" | "eigenvalues" => (m, 1),
                    "x" => (n, 1),
                    "L" => (m, m),
                    _ => (m, n),
                };
                let name = name.clone();
                matrix(rows, columns, if own { NUMBERS } else { PINS })
                    .prop_map(move |matrix| format!("{name} = {matrix}"))
            };
            let values: Vec<_> = if own { &given } else { &pinned }.iter().map(value).collect();
            values.prop_map(move |values| {
                format!("{} = {{ {} }}\n", if own { "matrices" } else { "pin" }, values.join(", "))
            })
        })
}

fn spec(edition: u8, kind: &str) -> impl Strategy<Value = String> + use<> {
    let page = Scratch::new().ok(&["kinds", kind, "--edition", &edition.to_string()]);
    let pins = page
        .lines()
        .find_map(|line| line.strip_prefix("  pin"))
        .map_or(Vec::new(), |names| names.split(',').map(|name| name.trim().into()).collect());
    let given = draw(&format!("kind = '{kind}', count = 1"))[0]["given"]
        .as_object()
        .unwrap()
        .keys()
        .cloned()
        .collect();
    let keys = VALUES
        .iter()
        .enumerate()
        .filter(|(i, (key, _))| *i < 12 || page.contains(&format!("  {key}")))
        .map(|(_, key)| *key);
    let settings = subsequence(keys.collect::<Vec<_>>(), 0..=4).prop_flat_map(|keys| {
        keys.into_iter()
            .map(|(key, values)| select(values).prop_map(move |value| format!("{key} = {value}\n")))
            .collect::<Vec<_>>()
    });
    let head = format!("edition = {edition}\n[[pool]]\nkind = '{kind}'\ncount = 3\n");
    (settings, prop::option::of(ingredients(pins, given))).prop_map(move |(settings, extra)| {
        head.clone() + &settings.concat() + &extra.unwrap_or_default()
    })
}

#[test]
#[ignore = "a long sweep, which .ci/run runs"]
fn a_random_spec_gives_a_right_bank_or_a_clear_error() {
    let number =
        |name: &str, usual: u64| std::env::var(name).map_or(usual, |text| text.parse().unwrap());
    let (scratch, built) = (Scratch::new(), std::cell::Cell::new(0));
    for ((edition, kind), seed) in kinds_by_edition().iter().zip(number("SPEC_SEED", 1)..) {
        let config = Config {
            cases: number("PROPTEST_CASES", 1) as u32,
            rng_seed: RngSeed::Fixed(seed),
            failure_persistence: None,
            max_shrink_iters: 20,
            ..Config::default()
        };
        let outcome = TestRunner::new(config).run(&spec(*edition, kind), |spec| {
            scratch.write("bank.toml", &spec);
            let run = scratch.run(&["build", "--allow-short", "--format", EVERY_FORMAT]);
            if run.status == Some(0) {
                built.set(built.get() + 1);
                let is_right = |problem| match edition {
                    1 => oracle::is_right(problem),
                    2 => oracle::is_right_in_edition_2(problem, &spec),
                    _ => oracle::is_right_in_edition_3(problem, &spec),
                };
                let problems = scratch.problems("out");
                prop_assert!(problems.iter().all(is_right));
                prop_assert_eq!(scratch.run(&["export", "out", "--check"]).status, Some(0));
            } else {
                let clear = run.stderr.starts_with("error: ")
                    && !run.stderr.contains("fault")
                    && !run.stderr.contains("cannot be written");
                prop_assert!(matches!(run.status, Some(1 | 2)) && clear, "{}", run.stderr);
            }
            Ok(())
        });
        outcome.unwrap_or_else(|failure| panic!("{failure}"));
    }
    assert!(2 * built.get() >= kinds().len(), "too few specs were valid to show anything");
}
