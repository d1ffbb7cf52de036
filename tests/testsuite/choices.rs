//! Multiple choice: one option is right, and nothing but the mathematics shows which.

use regex::Regex;

use crate::readers::read;
use crate::support::*;

/// The share of questions won by picking at random among the options that `score` puts first.
fn success(
    questions: &[(Vec<Vec<String>>, usize)],
    score: impl Fn(usize, &[Vec<String>]) -> i64,
) -> f64 {
    let share = |(options, key): &(Vec<Vec<String>>, usize)| {
        let scores: Vec<i64> = (0..options.len()).map(|i| score(i, options)).collect();
        let best = *scores.iter().max().unwrap();
        let chance = 1.0 / options.len() as f64;
        (if scores[*key] == best {
            1.0 / scores.iter().filter(|&&score| score == best).count() as f64
        } else {
            0.0
        }) - chance
    };
    questions.iter().map(share).sum::<f64>() / questions.len() as f64
}

#[test]
#[ignore = "a long sweep, which .ci/run runs"]
fn no_strategy_beats_chance_by_much() {
    let entry = Regex::new(r"[-0-9/.]+|yes|no|infinitely").unwrap();
    let mixed = [
        (1, "kind = 'system', solutions = 'mixed'"),
        (2, "kind = 'system', solutions = 'mixed'"),
        (2, "kind = 'eigenvalues', complex = 'allowed'"),
    ];
    let mut faults = Vec::new();
    let usual = pools_by_edition().into_iter();
    for (edition, pool) in usual.chain(mixed.map(|(edition, pool)| (edition, pool.into()))) {
        let is_yes_or_no = ["kind = 'span'", "kind = 'independence'"].contains(&&*pool);
        if edition > 1 && is_yes_or_no || edition > 2 && pool.contains("diagonalizable") {
            continue;
        }
        let scratch = Scratch::new();
        let problems = scratch.build(
            &format!(
                "edition = {edition}\nformats = ['canvas-csv']\npool = [{{ {pool}, style = 'choice', count = 200 }}]"
            ),
            "out",
            &["--allow-short"],
        );
        let mut questions = Vec::new();
        for (seen, problem) in read("canvas-csv", &scratch.files("out")).iter().zip(&problems) {
            let key = seen
                .options
                .iter()
                .position(|option| [option.as_str()] == fields(problem)[..])
                .unwrap();
            assert_eq!((seen.grade)(&[&key.to_string()]), 1.0);
            assert!(
                seen.options.len() >= 3
                    && seen
                        .options
                        .iter()
                        .enumerate()
                        .all(|(i, option)| !seen.options[..i].contains(option)),
                "{problem}"
            );
            questions.push((
                seen.options
                    .iter()
                    .map(|option| {
                        entry.find_iter(option).map(|found| found.as_str().to_owned()).collect()
                    })
                    .collect(),
                key,
            ));
        }
        let agreement = |i: usize, options: &[Vec<String>]| {
            options
                .iter()
                .flat_map(|other| other.iter().zip(&options[i]))
                .filter(|(x, y)| x == y)
                .count() as i64
        };
        let length = |i: usize, options: &[Vec<String>]| options[i].concat().len() as i64;
        let zeros = |i: usize, options: &[Vec<String>]| {
            options[i].iter().filter(|text| *text == "0").count() as i64
        };
        let gains = [
            ("majority", success(&questions, agreement)),
            ("odd one out", success(&questions, |i, options| -agreement(i, options))),
            ("shortest", success(&questions, |i, options| -length(i, options))),
            ("longest", success(&questions, length)),
            ("most zeros", success(&questions, zeros)),
            ("first", success(&questions, |i, _| -(i as i64))),
            ("last", success(&questions, |i, _| i as i64)),
        ];
        for (strategy, gain) in gains.into_iter().filter(|&(_, gain)| gain >= 0.12) {
            faults.push(format!("{edition}, {pool}: {strategy} gains {gain}"));
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn each_wrong_option_names_its_mistake() {
    let scratch = Scratch::new();
    scratch.ok(&["generate", "inverse", "--style", "choice", "--count", "40", "-f", "moodle"]);
    let xml = scratch.read("out/moodle/linear-algebra-1-001.xml");
    let wrong: Vec<&str> = xml
        .split("<answer fraction=\"0\"")
        .skip(1)
        .map(|rest| rest.split("</answer>").next().unwrap())
        .collect();
    assert_eq!(wrong.len(), 120);
    assert!(wrong.iter().all(|option| {
        ["transposed", "sign", "arithmetic"].iter().any(|name| option.contains(name))
    }));
    assert!(wrong.iter().any(|option| option.contains("transposed")));
}

#[test]
fn a_verdict_that_stands_alone_is_always_one_option_and_right_half_the_time() {
    for pool in [
        "kind = 'span', witness = true",
        "kind = 'independence', witness = true",
        "kind = 'inverse', singular = 'allowed'",
        "kind = 'diagonalize', defective = 'allowed'",
    ] {
        let scratch = Scratch::new();
        let spec = format!(
            "edition = 2\nformats = ['canvas-csv']\npool = [{{ {pool}, style = 'choice', count = 40 }}]"
        );
        let problems = scratch.build(&spec, "out", &[]);
        let is_bare = |option: &str| !option.contains('=');
        assert_eq!(problems.iter().filter(|problem| is_bare(fields(problem)[0])).count(), 20);
        let seen = read("canvas-csv", &scratch.files("out"));
        let whole = seen.iter().filter(|question| {
            question.options.len() == 4
                && question.options.iter().filter(|option| is_bare(option)).count() == 1
        });
        assert!(whole.count() >= 36, "{pool}");
    }
}
