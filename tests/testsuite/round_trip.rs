//! What `bank.jsonl` says a student enters gets full marks in every format, and nothing else does.

use std::collections::HashMap;

use crate::readers::read;
use crate::support::*;

#[test]
fn every_kind_and_rule_grades_its_own_fields() {
    grade_own_fields("tests/conformance/proof.toml", "3", &kinds());
    grade_own_fields("tests/conformance/proof.toml", "2", &kinds());
    grade_own_fields("tests/fixtures/format-1/bank.toml", "1", &first_kinds());
}

/// Whether `verdict` is the whole answer to `problem`.
fn is_bare(problem: &serde_json::Value, verdict: &str) -> bool {
    let bare = [("inverse", "no"), ("diagonalize", "no"), ("span", "no"), ("independence", "yes")];
    // A remainder, or a list of eigenvalues, exists either way.
    ["remainder", "eigenvalues"].iter().all(|name| problem["answer"].get(name).is_none())
        && bare.iter().any(|&(kind, word)| problem["kind"] == kind && verdict == word)
}

fn grade_own_fields(spec: &str, edition: &str, kinds: &[String]) {
    let scratch = Scratch::new();
    scratch.ok(&["build", &project(spec), "--edition", edition, "--format", EVERY_FORMAT]);
    let (problems, files) = (scratch.problems("out"), scratch.files("out"));
    assert!(
        kinds.iter().all(|kind| problems.iter().any(|problem| problem["kind"] == *kind)),
        "{spec} has every kind"
    );
    let options: HashMap<&str, Vec<String>> = ids(&problems)
        .into_iter()
        .zip(read("canvas-csv", &files))
        .map(|(id, seen)| (id, seen.options))
        .collect();
    for format in ["moodle", "canvas", "canvas-new", "brightspace", "qti21", "qti30"] {
        let seen = read(format, &files);
        assert_eq!(
            seen.iter().map(|question| &*question.id).collect::<Vec<_>>(),
            ids(&problems),
            "{format}"
        );
        for (question, problem) in seen.iter().zip(&problems) {
            let right = fields(problem);
            assert!(
                question
                    .group
                    .replace("//", "/")
                    .replace("&lt;", "<")
                    .contains(problem["pool"].as_str().unwrap())
            );
            // Brightspace lists the options of a menu that stands alone.
            if let Some(place) = question
                .options
                .iter()
                .position(|own| own.contains(&format!("<p>{}</p>", right[0])))
            {
                assert_eq!((question.grade)(&[&place.to_string()]), 1.0, "{format} {problem}");
                continue;
            }
            if !question.options.is_empty() {
                for (i, option) in options[&*question.id].iter().enumerate() {
                    assert_eq!(
                        (question.grade)(&[&i.to_string()]),
                        f64::from(option == right[0]),
                        "{format} {problem}"
                    );
                }
                continue;
            }
            assert_eq!((question.grade)(&right), 1.0, "{format} {problem}");
            let has_ticks =
                ["truth", "axioms"].iter().any(|name| problem["answer"][name].is_array());
            for i in [0, right.len() - 1] {
                if has_ticks {
                    let flipped =
                        [&right[..i], &[if right[i] == "1" { "0" } else { "1" }], &right[i + 1..]]
                            .concat();
                    assert!((question.grade)(&flipped) < 1.0, "{format} {problem}");
                    continue;
                }
                for wrong in
                    ["", "977", &format!("{}/977", if right[i] == "0" { "1" } else { right[i] })]
                {
                    let typed = [&right[..i], &[wrong], &right[i + 1..]].concat();
                    // Without weights, an idle box still counts.
                    let has_weights = format == "moodle" || format.starts_with("qti");
                    if i > 0 && is_bare(problem, right[0]) && has_weights {
                        assert_eq!((question.grade)(&typed), 1.0, "{format} {problem} {typed:?}");
                        continue;
                    }
                    // QTI takes any multiple of an eigenvector, such as 977 times (1, 0, 0).
                    let is_multiple = format.starts_with("qti") && problem["kind"] == "diagonalize";
                    assert!(
                        (question.grade)(&typed) < 1.0 || is_multiple && !wrong.is_empty(),
                        "{format} {problem} {typed:?}"
                    );
                }
            }
        }
    }
}

#[test]
fn every_sample_builds() {
    let scratch = Scratch::new();
    for entry in std::fs::read_dir(project("samples")).unwrap().map(Result::unwrap) {
        let name = entry.file_name().into_string().unwrap();
        if name.ends_with(".toml") && !name.starts_with("wording") {
            scratch.ok(&["build", &project(&format!("samples/{name}")), "--out", &name]);
        }
    }
    let (core, course) =
        (scratch.problems("linear-algebra.toml"), scratch.problems("full-course.toml"));
    assert!(
        core.len() >= 3_000
            && read("moodle", &scratch.files("linear-algebra.toml")).len() == core.len()
    );
    assert!(
        kinds().iter().all(|kind| course.iter().any(|problem| problem["kind"] == *kind)),
        "the full course has every kind"
    );
}
