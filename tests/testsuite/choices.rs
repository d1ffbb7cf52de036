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
fn no_strategy_beats_chance_by_much() {
    let entry = Regex::new(r"[-0-9/.]+|yes|no|infinitely").unwrap();
    for pool in kinds()
        .iter()
        .map(|kind| format!("kind = '{kind}'"))
        .chain(["kind = 'system', solutions = 'mixed'".into()])
    {
        let scratch = Scratch::new();
        let problems = scratch.build(
            &format!(
                "formats = ['canvas-csv']\npool = [{{ {pool}, style = 'choice', count = 200 }}]"
            ),
            "out",
            &[],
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
        for (strategy, gain) in gains {
            assert!(gain < 0.12, "{pool}: {strategy} gains {gain}");
        }
    }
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
        ["transposed", "sign", "pivot", "arithmetic"].iter().any(|name| option.contains(name))
    }));
    assert!(wrong.iter().any(|option| option.contains("transposed")));
}
