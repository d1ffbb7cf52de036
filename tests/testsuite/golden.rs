//! The released editions, pinned for every kind at many sizes and with each option.
//!
//! Each line of a snapshot was recorded from the release. None may change.

use std::fmt::Write;

use nicebank::{Bank, Spec};
use sha2::{Digest, Sha256};

const REDUCING: &[&str] = &["rref", "general-solution", "rank", "null-space", "subspaces", "cr"];
const ANY_SHAPE: &[&str] = &["product", "system", "lu", "plu", "transformation"];
const TALL: &[&str] = &["independence", "gram-schmidt", "qr", "svd"];
const THIN: &[&str] = &["span", "projection", "least-squares"];
const VECTOR: &[&str] = &["distance", "angle"];
const EIGEN: &[&str] = &["eigenvalues", "eigenvector", "diagonalize", "power", "spectral"];
const SQUARE: &[&str] = &["inverse", "determinant", "coordinates", "markov", "cholesky"];
const EVERY: [&[&str]; 7] = [REDUCING, ANY_SHAPE, TALL, THIN, VECTOR, EIGEN, SQUARE];

/// A digest of the pool's lines of `bank.jsonl`, or the exit status that refuses it.
fn outcome(edition: u8, pool: &str) -> String {
    let count = if pool.contains("matrices =") { "" } else { ", count = 6" };
    let spec = format!("edition = {edition}\nseed = 'golden'\npool = [{{ {pool}{count} }}]");
    match Spec::parse(&spec).and_then(Bank::draw) {
        Ok(bank) => {
            let lines: String = bank.problems().map(|p| p.unwrap().json().to_owned()).collect();
            Sha256::digest(lines)[..6].iter().map(|byte| format!("{byte:02x}")).collect()
        }
        Err(error) => format!("status {}", error.exit_status()),
    }
}

fn table<K: AsRef<str>>(groups: &[(&[&str], &[K])]) -> String {
    let mut lines = String::new();
    for (kinds, variants) in groups {
        for kind in *kinds {
            for keys in variants.iter().map(AsRef::as_ref) {
                let outcome = outcome(1, &format!("kind = '{kind}', {keys}"));
                writeln!(lines, "{kind}, {keys}: {outcome}").unwrap();
            }
        }
    }
    lines
}

fn sizes(allowed: fn(usize, usize) -> bool) -> Vec<String> {
    let shapes = (2..=6).flat_map(|rows| (1..=6).map(move |columns| (rows, columns)));
    shapes.filter(|&(m, n)| allowed(m, n)).map(|(m, n)| format!("size = '{m}x{n}'")).collect()
}

#[test]
fn every_shape() {
    let (any, square) = (sizes(|_, n| n > 1), sizes(|m, n| m == n));
    insta::assert_snapshot!(table(&[
        (REDUCING, &any),
        (ANY_SHAPE, &any),
        (TALL, &sizes(|m, n| 1 < n && n <= m)),
        (THIN, &sizes(|m, n| n < m)),
        (VECTOR, &sizes(|_, n| n == 1)),
        (EIGEN, &square),
        (SQUARE, &square),
    ]));
}

#[test]
fn the_keys_of_every_kind() {
    let keys = [
        "size = 3",
        "size = 4",
        "difficulty = 'easy'",
        "difficulty = 'hard'",
        "difficulty = 'any'",
        "distinct = 'strict', size = 2",
        "distinct = 'exact', size = 2",
        "distinct-answers = true",
        "max-entry = 30",
        "max-rhs = 15",
        "max-answer = 25",
        "max-step = 100000",
        "zeros = '1..2'",
        "tolerance = '3sf'",
        "style = 'choice'",
    ];
    insta::assert_snapshot!(table(&[(&EVERY.concat(), &keys)]));
}

#[test]
fn the_options_of_each_kind() {
    let swapping = ["system", "inverse", "determinant", "coordinates", "transformation"];
    let solving = ["system", "general-solution", "coordinates", "transformation", "independence"];
    insta::assert_snapshot!(table::<&str>(&[
        (&[REDUCING, &["system"]].concat(), &["rank = 1", "rank = 2", "size = '4x5', free = 2"]),
        (
            &[REDUCING, &swapping].concat(),
            &["swaps = 'never'", "swaps = 'required'", "swaps = 'allowed'"]
        ),
        (&[THIN, &solving].concat(), &["solution-range = '1..4'", "solution-range = '-30..30'"]),
        (EIGEN, &["eigenvalue-range = '-9..9'", "eigenvalue-range = '1..20', size = 2"]),
        (&["inverse", "qr", "spectral", "svd"], &["fractions = 'common-denominator'"]),
        (&["system", "general-solution"], &["display = 'matrix'"]),
        (&["system"], &["solutions = 'infinite'", "solutions = 'none'", "solutions = 'mixed'"]),
        (&["system"], &["solutions = 'mixed', style = 'choice'"]),
        (&["inverse"], &["det = 1", "det = 6", "det = 6, fractions = 'common-denominator'"]),
        (&["lu", "plu"], &["multipliers = 'integer'", "multipliers = 'rational'"]),
        (
            &["eigenvalues"],
            &["repeated = 'never'", "repeated = 'required'", "repeated = 'allowed'"]
        ),
        (&["power"], &["power = 2", "power = '3..5', size = 2"]),
    ]));
}

#[test]
fn pins_and_own_problems() {
    let factored = ["system", "inverse", "lu", "plu", "determinant", "span", "coordinates"];
    insta::assert_snapshot!(table::<&str>(&[
        (&[REDUCING, &factored].concat(), &["pin = { L = '1 0 0; 2 1 0; * 1..3 1' }"]),
        (&[REDUCING, &factored].concat(), &["pin = { U = '1 * *; 0 -1 2; 0 0 *' }"]),
        (&[REDUCING, &["system"]].concat(), &["size = '3x4', pin = { dependence = '1 *; 2 *' }"]),
        (&["system", "general-solution", "coordinates"], &["pin = { x = '1 * 2..3' }"]),
        (&["system"], &["pin = { A = '2 4 10; -2 -1 -4; 4 14 32', y = '-4 -2 1' }"]),
        (&["projection", "least-squares"], &["pin = { y = '1 -2 1' }", "pin = { x = '2 *' }"]),
        (&["projection", "least-squares"], &["pin = { A = '1 1; 1 2; 1 3' }"]),
        (&["qr", "spectral"], &["pin = { v = '1 1 1' }"]),
        (&["qr"], &["pin = { R = '3 * *; 0 3 *; 0 0 *' }", "pin = { U = '1 2 *; 0 4 *; 0 0 6' }"]),
        (EIGEN, &["pin = { eigenvalues = '2 * -1' }", "pin = { P = '1 1; * 2' }"]),
        (&["cholesky"], &["pin = { L = '2 0 0; * 1 0; * * *' }"]),
        (&["product"], &["pin = { A = '1 2; * 3' }", "pin = { B = '1 2; * 3' }"]),
        (&["transformation"], &["pin = { matrix = '1 2; * 3' }"]),
        (VECTOR, &["pin = { u = '1 2 *' }", "matrices = [{ u = '1 2 3', v = '2 0 -1' }]"]),
        (
            &[REDUCING, &["inverse", "determinant", "lu", "plu", "gram-schmidt"], EIGEN].concat(),
            &["matrices = ['2 1; 1 2']", "matrices = ['0 1 1; 1 1/2 2; 2 1 4']"]
        ),
        (&["rref", "lu", "cr"], &["style = 'choice', matrices = ['1 0; 0 1']"]),
        (&["system"], &["style = 'choice', matrices = [{ A = '1 0; 0 0', b = '0 1' }]"]),
        (&["system", "general-solution"], &["matrices = [{ A = '1 2; 2 4', b = '3 6' }]"]),
    ]));
}

/// `GOLDEN=qr,svd` checks only those kinds.
#[test]
fn edition_2() {
    let only = std::env::var("GOLDEN").ok();
    let is_chosen = |pool: &str| {
        let named = |kind: &str| pool.starts_with(&format!("kind = '{kind}'"));
        only.as_ref().is_none_or(|kinds| kinds.split(',').any(named))
    };
    let lines = include_str!("../fixtures/edition-2.txt").lines();
    let pinned = lines.map(|line| line.rsplit_once(": ").unwrap());
    let changed: Vec<_> =
        pinned.filter(|&(pool, pinned)| is_chosen(pool) && outcome(2, pool) != pinned).collect();
    assert!(changed.is_empty(), "{changed:#?}");
}

/// Question files draw from these too.
#[test]
fn edition_3() {
    let line = |pool: &String| format!("{pool}: {}\n", outcome(3, pool));
    insta::assert_snapshot!(crate::support::newest_pools().iter().map(line).collect::<String>());
}
