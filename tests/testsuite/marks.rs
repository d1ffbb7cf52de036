//! Marks mean work: next to nothing for guessing, and most of them for one slip.

use std::collections::BTreeMap;

use serde_json::Value;

use crate::readers::{Seen, read};
use crate::support::*;

fn built(edition: u8, pool: &str, formats: &str, count: usize) -> (Vec<Value>, Scratch) {
    let scratch = Scratch::new();
    let spec = format!(
        "edition = {edition}\nformats = [{formats}]\npool = [{{ {pool}, count = {count} }}]"
    );
    (scratch.build(&spec, "out", &[]), scratch)
}

fn given_numbers(value: &Value) -> Vec<String> {
    match value {
        Value::Object(members) => members.values().flat_map(given_numbers).collect(),
        Value::Array(items) => items.iter().flat_map(given_numbers).collect(),
        _ => vec![value.as_str().unwrap().into()],
    }
}

/// What a student earns who guesses differently for each length of form.
fn blind_share(questions: &[Seen], problems: &[Value]) -> f64 {
    let mut forms: BTreeMap<usize, (Vec<&Seen>, Vec<&Value>)> = BTreeMap::new();
    for (question, problem) in questions.iter().zip(problems) {
        forms.entry(question.keys.len()).or_default().extend([(question, problem)]);
    }
    let common = forms.values().filter(|(own, _)| own.len() > 1);
    let earned = common.map(|(own, problems)| own.len() as f64 * learned_share(own, problems));
    earned.sum::<f64>() / questions.len() as f64
}

/// What a student earns on the second half of the questions, having learned each field's best
/// constant or copy from the first.
fn learned_share(questions: &[&Seen], problems: &[&Value]) -> f64 {
    let negated = |text: &str| text.strip_prefix('-').map_or(format!("-{text}"), Into::into);
    let copies: Vec<Vec<String>> = problems
        .iter()
        .map(|problem| {
            given_numbers(&problem["given"])
                .iter()
                .flat_map(|text| [text.clone(), negated(text)])
                .collect()
        })
        .collect();
    let half = questions.len() / 2;
    let best = |field: usize| {
        let mut earned: BTreeMap<Result<&str, usize>, f64> = BTreeMap::new();
        for (question, copies) in questions.iter().zip(&copies).take(half) {
            let key = &*question.keys[field];
            let is_key = |i: &usize| copies[*i] == key || copies[*i] == "-0" && key == "0";
            for guess in (0..copies.len()).filter(is_key).map(Err).chain([Ok(key)]) {
                *earned.entry(guess).or_default() += question.shares[field];
            }
        }
        earned.into_iter().max_by(|a, b| a.1.total_cmp(&b.1)).unwrap().0
    };
    let guesses: Vec<_> = (0..questions[0].keys.len()).map(best).collect();
    let earned = questions.iter().zip(&copies).skip(half).map(|(question, copies)| {
        (question.grade)(
            &guesses
                .iter()
                .map(|guess| guess.unwrap_or_else(|i| copies.get(i).map_or("", String::as_str)))
                .collect::<Vec<_>>(),
        )
    });
    earned.sum::<f64>() / (questions.len() - half) as f64
}

const ZERO_FILLED: [&str; 3] = ["'subspaces'", "'cr'", "'mixed'"];

#[test]
#[ignore = "a long sweep, which .ci/run runs"]
fn a_blind_guess_earns_at_most_a_quarter() {
    let systems =
        ["infinite", "none", "mixed"].map(|set| format!("kind = 'system', solutions = '{set}'"));
    let mut too_much = Vec::new();
    // The reactions are too few for this, and the standard of edition 3 has their figure.
    let newest = newest_pools().into_iter().filter(|pool| !pool.contains("reaction"));
    let second = ["rref", "null-space", "subspaces", "cr"].map(|kind| format!("kind = '{kind}'"));
    let second = second.into_iter().chain(systems).map(|pool| (2, pool));
    for (edition, pool) in newest.map(|pool| (3, pool)).chain(second) {
        let (problems, scratch) =
            built(edition, &format!("{pool}, feedback = 'none'"), "'moodle', 'canvas'", 400);
        for format in ["moodle", "canvas"] {
            let questions = read(format, &scratch.files("out"));
            let mut answers: Vec<_> = questions.iter().map(|question| &question.keys).collect();
            answers.sort();
            answers.dedup();
            // A lone menu or count may be at chance.
            // The shape of a matrix leaves two of the verdicts on its map or its columns.
            let is_halved =
                ["onto", "'span-condition', task = 'basis'"].iter().any(|name| pool.contains(name));
            let options = if is_halved { 2 } else { answers.len() };
            let chance =
                if questions[0].keys.len() == 1 { 1.0 / options as f64 + 0.02 } else { 0.0 };
            let share = blind_share(&questions, &problems);
            println!("{pool}, {format}: {share:.3}");
            // Canvas has no weights. Where a guess pays there, the build says how much.
            let most = match format {
                // The manual says that the summary is too low here.
                "canvas" if pool.contains("'eigenspace', task = 'basis'") => 0.3,
                "canvas" if share > chance.max(0.25) => {
                    let summary: Value =
                        serde_json::from_str(&scratch.ok(&["build", "--json"])).unwrap();
                    summary["pools"][0]["blind_percent"].as_f64().unwrap() / 100.0 + 0.06
                }
                // Their many boxes of zeros share a total of 100, so the least weight still counts.
                _ if edition == 2 && ZERO_FILLED.iter().any(|name| pool.contains(name)) => 0.3,
                _ => chance.max(0.25),
            };
            too_much.extend(
                (share > most).then(|| format!("{edition}, {pool}, {format}: {share} {most}")),
            );
        }
    }
    assert_eq!(too_much, [""; 0]);
}

#[test]
fn equal_marks_reward_the_guess_and_the_summary_says_so() {
    let (problems, scratch) = built(2, "kind = 'rref', marking = 'equal'", "'moodle'", 200);
    let share = blind_share(&read("moodle", &scratch.files("out")), &problems);
    let summary: Value = serde_json::from_str(&scratch.ok(&["build", "--json"])).unwrap();
    let said = summary["pools"][0]["blind_percent"].as_f64().unwrap() / 100.0;
    assert!(share > 0.5 && (share - said).abs() < 0.06, "{share} {said}");
    assert!(summary["notes"].to_string().contains("more than 25%"));
}

#[test]
fn a_wrong_verdict_earns_at_most_half_and_one_slip_keeps_half() {
    let pools = [
        (2, "kind = 'system', solutions = 'mixed'"),
        (2, "kind = 'rref'"),
        (2, "kind = 'cr'"),
        (2, "kind = 'plu'"),
        (2, "kind = 'inverse', singular = 'allowed'"),
        (1, "kind = 'system', solutions = 'mixed'"),
        (1, "kind = 'rref'"),
    ];
    for (edition, pool) in pools {
        let (problems, scratch) = built(edition, pool, "'moodle', 'qti21'", 12);
        for format in ["moodle", "qti21"] {
            for (question, problem) in read(format, &scratch.files("out")).iter().zip(&problems) {
                let right = fields(problem);
                // No box counts where the verdict is the whole answer.
                for (i, field) in right.iter().enumerate().filter(|_| right[0] != "no") {
                    let earned =
                        (question.grade)(&[&right[..i], &["977"], &right[i + 1..]].concat());
                    let most = if field.starts_with(char::is_alphabetic) { 0.5 } else { 0.9999 };
                    assert!(
                        (0.5..=most).contains(&earned),
                        "{format}, field {i}: {earned} {problem}"
                    );
                }
            }
        }
    }
}

#[test]
fn nothing_shown_before_submission_depends_on_the_weights() {
    let (_, scratch) = built(2, "kind = 'rref', tolerance = '2dp'", "'moodle'", 40);
    let field = regex::Regex::new(r"\{(\d+):(\w+):").unwrap();
    let mut seen = std::collections::BTreeSet::new();
    for question in read("moodle", &scratch.files("out")) {
        let total: u32 =
            field.captures_iter(&question.stem).map(|found| found[1].parse::<u32>().unwrap()).sum();
        seen.extend(field.captures_iter(&question.stem).map(|found| (total, found[2].to_owned())));
    }
    assert_eq!(seen.len(), 1, "{seen:?}");
}

#[test]
fn the_opposite_sign_and_another_order_get_full_marks_and_a_false_vector_none() {
    let negated = |text: &str| (-text.parse::<i64>().unwrap()).to_string();
    for kind in ["eigenvector", "eigenvalues"] {
        let (problems, scratch) =
            built(2, &format!("kind = '{kind}'"), "'moodle', 'canvas', 'qti30'", 6);
        for format in ["moodle", "canvas", "qti30"] {
            for (question, problem) in read(format, &scratch.files("out")).iter().zip(&problems) {
                let key: Vec<&str> = fields(problem)[0].split(", ").collect();
                let mut other: Vec<String> = match kind {
                    "eigenvector" => key.iter().map(|text| negated(text)).collect(),
                    _ => key.iter().rev().map(|&text| text.into()).collect(),
                };
                assert_eq!((question.grade)(&[&other.join(", ")]), 1.0, "{format} {problem}");
                other[0] = "977".into();
                assert_eq!((question.grade)(&[&other.join(", ")]), 0.0, "{format} {problem}");
            }
        }
    }
}

#[test]
fn all_or_nothing_works_where_it_can_and_is_refused_by_name_elsewhere() {
    let (problems, scratch) =
        built(2, "kind = 'lu', marking = 'all-or-nothing'", "'qti21', 'stack'", 1);
    let (question, right) = (read("qti21", &scratch.files("out")).remove(0), fields(&problems[0]));
    assert_eq!(
        [(question.grade)(&right), (question.grade)(&[&["977"], &right[1..]].concat())],
        [1.0, 0.0]
    );
    for (format, name) in [("moodle", "Moodle"), ("canvas", "Canvas")] {
        let said = scratch.fails(&["build", "-f", format], 1, "all-or-nothing");
        assert!(said.contains(name) && said.contains("LU 3x3"), "{said}");
    }
    built(2, "kind = 'determinant', marking = 'all-or-nothing'", "'moodle', 'canvas'", 1);
}

#[test]
fn the_options_never_all_share_the_verdict() {
    let mixed = "kind = 'system', solutions = 'mixed'";
    for (edition, pool) in
        [(2, mixed), (1, mixed), (1, "kind = 'system', size = '3x4'"), (1, "kind = 'span'")]
    {
        let (_, scratch) = built(edition, pool, "'canvas-csv'", 60);
        for question in read("canvas-csv", &scratch.files("out")) {
            let verdict = |option: &String| option.split('.').next().unwrap().to_owned();
            assert!(
                question
                    .options
                    .iter()
                    .any(|option| verdict(option) != verdict(&question.options[0])),
                "{:?}",
                question.options
            );
        }
    }
}

#[test]
fn a_decimal_comma_is_used_in_the_solution() {
    let (_, scratch) = built(2, "kind = 'distance', decimal-comma = true", "'moodle'", 3);
    let point = regex::Regex::new(r"\\\([^)]*\d\.\d").unwrap();
    for question in read("moodle", &scratch.files("out")) {
        assert!(question.feedback.contains("{,}") && !point.is_match(&question.feedback));
    }
}

#[test]
fn stack_holds_every_kind_as_at_most_50_variants_to_a_question() {
    for edition in [1, 2] {
        let pools: Vec<String> =
            kinds().iter().map(|kind| format!("{{ kind = '{kind}', count = 2 }}")).collect();
        let scratch = Scratch::new();
        let spec = format!(
            "edition = {edition}\nformats = ['stack']\npool = [{{ kind = 'lu', name = 'Many', count = 101 }}, {}]",
            pools.join(", ")
        );
        let problems = scratch.build(&spec, "out", &[]);
        let files =
            scratch.files("out/stack").into_values().map(|bytes| String::from_utf8(bytes).unwrap());
        let xml = format!(
            "<all>{}</all>",
            files.map(|text| text.split_once("?>").unwrap().1.to_owned()).collect::<String>()
        );
        let document = roxmltree::Document::parse(&xml).unwrap();
        let questions =
            document.descendants().filter(|node| node.attribute("type") == Some("stack"));
        let seeds: Vec<usize> = questions
            .map(|node| node.children().filter(|child| child.has_tag_name("deployedseed")).count())
            .collect();
        assert_eq!(seeds, [vec![33, 34, 34], vec![2; pools.len()]].concat());
        assert!(ids(&problems).iter().all(|id| xml.contains(id)));
        for convention in [
            "positive diagonal, and",
            "first non-zero entry",
            "least to greatest",
            "Do not normalise",
        ] {
            assert!(!xml.contains(convention), "{convention}");
        }
    }
}
