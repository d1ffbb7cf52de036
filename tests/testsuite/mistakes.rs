//! Multiple choice: a wrong option is wrong, and is what the mistakes that it names give.

use std::collections::BTreeSet;

use regex::Regex;
use serde_json::Value;

use crate::oracle::mistakes::{Answer, is_valid, leads, replays};
use crate::readers::read;
use crate::support::*;

/// The pools whose options differ from those of a kind's default.
const OTHER_FORMS: &[(u8, &str)] = &[
    (1, "kind = 'system', solutions = 'mixed'"),
    (1, "kind = 'eigenvalues', repeated = 'allowed'"),
    (2, "kind = 'system', solutions = 'mixed'"),
    (2, "kind = 'system', solutions = 'infinite'"),
    (2, "kind = 'lu', size = '4x3', multipliers = 'rational'"),
    (2, "kind = 'plu', size = 4"),
    (2, "kind = 'gram-schmidt', size = '4x3', max-answer = 20"),
    (2, "kind = 'gram-schmidt', size = '4x4', rank = 3"),
    (2, "kind = 'inverse', singular = 'allowed'"),
    (2, "kind = 'span', witness = true"),
    (2, "kind = 'independence', witness = true"),
    (2, "kind = 'one-to-one-onto', witness = true"),
    (2, "kind = 'eigenvalues', complex = 'allowed', roots = 'allowed'"),
    (2, "kind = 'eigenvector', repeated = 'allowed'"),
    (2, "kind = 'diagonalize', defective = 'allowed'"),
    (2, "kind = 'spectral', repeated = 'required'"),
    (2, "kind = 'svd', rank = 2"),
];

/// Problems with so little to get wrong that a slip can end in another right answer.
const OWN: &[&str] = &[
    "kind = 'eigenvector', matrices = [{ A = '2 1; 0 3', eigenvalue = 2 }, { A = '1 0; 4 5', eigenvalue = 5 }]",
    "kind = 'null-space', matrices = ['1 0; 0 0', '0 2 0; 0 0 3']",
    "kind = 'subspaces', matrices = ['1 0; 0 0', '2 0; 0 3', '0 2 0; 0 0 3']",
    "kind = 'general-solution', matrices = [{ A = '1 0; 0 0', b = '0 0' }]",
    "kind = 'gram-schmidt', matrices = ['2 0; 0 3', '1 1; 0 2']",
    "kind = 'diagonalize', matrices = ['2 0; 0 3']",
];

/// The keys under `mistake` in the wording.
fn names() -> BTreeSet<String> {
    let wording = Scratch::new().ok(&["wording"]);
    let lines = wording.lines().skip_while(|&line| line != "[mistake]").skip(1);
    lines.map_while(|line| Some(line.split_once(" = ")?.0.to_owned())).collect()
}

/// An option, and the mistakes that its feedback names.
type Named = (Answer, Vec<String>);

/// Whether the option is what its mistakes give. Two are made one after the other, by way of the
/// option that has just one of them.
fn is_true(problem: &Value, key: &Answer, (option, names): &Named, all: &[Named]) -> bool {
    let after = |first: &str, second: &str| {
        let mut halfway = all.iter().filter(|(_, names)| names == &[first]);
        halfway.any(|(halfway, _)| leads(second, problem, halfway, option))
    };
    match &names.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        [name] => leads(name, problem, key, option) || replays(name, problem, key, 1, option),
        // A sentence that counts wrong numbers is said twice only of two.
        ["arithmetic", "twice"] if leads("arithmetic", problem, key, option) => false,
        [name, "twice"] => after(name, name) || replays(name, problem, key, 2, option),
        [first, second] => after(first, second) || after(second, first),
        _ => false,
    }
}

/// Checks every wrong option of a pool. Gives the mistakes that were named.
fn check(edition: u8, pool: &str, names: &BTreeSet<String>) -> BTreeSet<String> {
    let marked: String = names.iter().map(|name| format!("{name} = '@{name}@'\n")).collect();
    let scratch = Scratch::new();
    let problems = scratch.build(
        &format!(
            "edition = {edition}\nformats = ['moodle', 'canvas-csv']\npool = [{{ {pool}, style = 'choice' }}]\n[wording.mistake]\n{marked}"
        ),
        "out",
        &[],
    );
    let files = scratch.files("out");
    let moodle =
        files.iter().filter(|(path, _)| path.starts_with("moodle/") && path.ends_with(".xml"));
    let xml: String = moodle.map(|(_, bytes)| String::from_utf8_lossy(bytes)).collect();
    let mark = Regex::new("@([a-z-]+)@").unwrap();
    let mut feedback = (xml.split("<answer ").skip(1))
        .map(|answer| mark.captures_iter(answer).map(|found| found[1].to_owned()).collect());
    let (questions, mut named) = (read("canvas-csv", &files), BTreeSet::new());
    assert_eq!(questions.len(), problems.len());
    for (seen, problem) in questions.iter().zip(&problems) {
        let key = Answer::read(fields(problem)[0]);
        let options: Vec<Named> = seen
            .options
            .iter()
            .map(|text| (Answer::read(text), feedback.next().unwrap()))
            .collect();
        assert!(options.len() > 1, "{problem}");
        for (option, text) in options.iter().zip(&seen.options) {
            if text == fields(problem)[0] {
                assert!(option.1.is_empty() && is_valid(problem, &key, &key), "{problem}");
                continue;
            }
            assert!(!is_valid(problem, &key, &option.0), "{text} is right: {problem}");
            assert!(
                is_true(problem, &key, option, &options),
                "{text} is not {:?}: {problem}",
                option.1
            );
            named.extend(option.1.iter().cloned());
        }
    }
    named
}

#[test]
fn every_named_mistake_gives_its_option() {
    let names = names();
    let others = OTHER_FORMS.iter().map(|&(edition, pool)| (edition, pool.to_owned()));
    let pools: Vec<(u8, String)> = pools_by_edition().into_iter().chain(others).collect();
    let named: BTreeSet<String> = std::thread::scope(|scope| {
        let names = &names;
        // A thread for each pool lets one run report every kind that is at fault.
        let start = |(edition, pool): (u8, String)| {
            scope.spawn(move || check(edition, &format!("{pool}, count = 20"), names))
        };
        let running: Vec<_> = pools.into_iter().map(start).collect();
        running.into_iter().flat_map(|thread| thread.join().unwrap()).collect()
    });
    assert_eq!(named, names, "each mistake has to be met, and so checked");
}

#[test]
fn a_method_with_a_wrong_sign_is_among_the_options() {
    let names = names();
    for (pool, name) in [
        ("kind = 'lu'", "multiplier-sign"),
        ("kind = 'plu'", "multiplier-sign"),
        ("kind = 'elementary-matrix'", "multiplier-sign"),
        ("kind = 'gram-schmidt'", "component-sign"),
        ("kind = 'orthonormal-basis'", "component-sign"),
        ("kind = 'lu-solve'", "moved-sign"),
        ("kind = 'word-problem', task = 'to-matrix'", "moved-sign"),
        ("kind = 'word-problem', task = 'to-vectors'", "moved-sign"),
        ("kind = 'word-problem', task = 'from-vectors'", "moved-sign"),
    ] {
        assert!(check(2, &format!("{pool}, count = 40"), &names).contains(name), "{pool}");
    }
}

#[test]
fn no_wrong_option_of_a_plain_problem_is_another_right_answer() {
    let names = names();
    for pool in OWN {
        for edition in [1, 2] {
            check(edition, pool, &names);
        }
    }
    for pool in [
        "kind = 'orthonormal-basis', matrices = ['1 1; 0 1; 0 1']",
        "kind = 'least-squares', matrices = [{ A = '1 1; 2 2; 1 1', b = '1 2 7' }]",
    ] {
        check(2, pool, &names);
    }
}
