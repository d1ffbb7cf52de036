//! Exports that are made here, for cases that the real one lacks.

use regex::Regex;
use serde_json::json;

use super::{Marked, Rows, as_csv, fixture, real_export};
use crate::readers;
use crate::support::{Scratch, project};

fn strings<const N: usize>(cells: [&str; N]) -> Vec<String> {
    cells.map(Into::into).into()
}

/// A question of the real export, and its key.
struct Seen {
    id: String,
    text: String,
    keys: Vec<String>,
}

fn seen(row: usize, slot: usize) -> Seen {
    let text = real_export().swap_remove(row).swap_remove(6 + 2 * slot);
    let (code, bank) = (&text[text.find('#').unwrap() + 1..][..8], fixture("bank.jsonl"));
    let lines = std::fs::read_to_string(bank).unwrap();
    let problem: serde_json::Value =
        serde_json::from_str(lines.lines().find(|line| line.contains(code)).unwrap()).unwrap();
    let keys = crate::support::fields(&problem).into_iter().map(Into::into).collect();
    Seen { id: problem["id"].as_str().unwrap().into(), text, keys }
}

fn as_text(html: &str) -> String {
    let [field, tag] = [r"\{\d+:(SA|MC|MR):[^}]*\}", "<[^>]*>"].map(|own| Regex::new(own).unwrap());
    tag.replace_all(&field.replace_all(html, "_____"), "").replace("&amp;", "&")
}

fn parts(typed: &[impl AsRef<str>]) -> String {
    let each =
        typed.iter().zip(1..).map(|(text, number)| format!("part {number}: {}", text.as_ref()));
    each.collect::<Vec<_>>().join("; ")
}

/// A quiz of one question. Each attempt is its text, the response and the grade out of 1.
fn moodle(attempts: &[(String, String, f64)]) -> Vec<u8> {
    let header = [
        "Last name",
        "First name",
        "ID number",
        "Status",
        "Started",
        "Completed",
        "Duration",
        "Grade/1.00",
        "Question 1",
        "Response 1",
    ];
    let row = |((question, response, grade), id): (&(String, String, f64), usize)| {
        strings([
            &id.to_string(),
            "Student",
            &format!("s{id}"),
            "Finished",
            "1",
            "1",
            "1",
            &format!("{grade:.2}"),
            question,
            response,
        ])
    };
    as_csv(&[strings(header)].into_iter().chain(attempts.iter().zip(1..).map(row)).collect(), b',')
}

#[test]
fn a_problem_is_flagged_only_where_the_counts_support_it() {
    let seen = [seen(1, 1), seen(2, 1)];
    let flagged = |each: usize, solved: [usize; 2]| {
        let attempt = |index: usize| {
            let (question, is_solved) = (&seen[index % 2], index / 2 < solved[index % 2]);
            let response =
                if is_solved { parts(&question.keys) } else { parts(&["71", "72", "73", "74"]) };
            (question.text.clone(), response, f64::from(is_solved))
        };
        let marked = Marked::of(&moodle(&(0..2 * each).map(attempt).collect::<Vec<_>>()), &[]);
        (marked.summary["hard_problems"].clone(), marked.scratch.read("r/class.html"))
    };
    let (hard, page) = flagged(20, [4, 16]);
    assert_eq!(hard, json!([seen[0].id]));
    assert!(
        page.contains("4 of 20 solved this one")
            && page.contains("20 students")
            && page.contains("match no slip")
    );
    assert_eq!(flagged(20, [11, 16]).0, json!([]));
    let (hard, page) = flagged(3, [0, 3]);
    assert!(hard == json!([]) && page.contains("too small to tell"));
}

#[test]
fn a_quiz_of_the_first_release_is_marked_as_that_release_did() {
    let (scratch, bank) = (Scratch::new(), project("tests/fixtures/format-1"));
    let line = std::fs::read_to_string(format!("{bank}/bank.jsonl")).unwrap();
    let problem: serde_json::Value = serde_json::from_str(
        line.lines().find(|line| line.contains(r#""kind":"inverse""#)).unwrap(),
    )
    .unwrap();
    let row = |row: &serde_json::Value| {
        serde_json::from_value::<Vec<String>>(row.clone()).unwrap().join("&")
    };
    let matrix: Vec<String> = problem["given"]["A"].as_array().unwrap().iter().map(row).collect();
    let question =
        format!(r"Invert \(A=\begin{{bmatrix}}{}\end{{bmatrix}}\) _____", matrix.join(r"\\"));
    let mut typed =
        crate::support::fields(&problem).iter().map(|&own| own.to_owned()).collect::<Vec<_>>();
    // It refused a plus sign, and all boxes counted alike.
    typed.iter_mut().find(|own| !own.starts_with('-')).unwrap().insert(0, '+');
    scratch.write("export", moodle(&[(question, parts(&typed), 1.0 - 1.0 / typed.len() as f64)]));
    let marked = Marked::new(scratch, "export", &bank, &[]);
    assert_eq!(
        (&marked.answers[0]["id"], &*marked.answers[0]["verdict"]),
        (&problem["id"].as_str().unwrap().into(), "equal")
    );
    assert_eq!(marked.grades(), ["ID number,Grade", "s1,1"]);
}

#[test]
fn stack_keeps_its_marks_and_what_it_refused_is_arguable() {
    let scratch = Scratch::new();
    let problems = std::fs::read_to_string(fixture("bank.jsonl")).unwrap();
    let problem: serde_json::Value =
        serde_json::from_str(problems.lines().next().unwrap()).unwrap();
    let [a, b, c, d] = crate::support::fields(&problem)[..] else { panic!("it is a 2x2 inverse") };
    let attempt = |rows: String, outcome: &str, grade| {
        (
            problem["id"].as_str().unwrap().to_owned(),
            format!("Seed: 1; ans1: matrix({rows}) {outcome}"),
            grade,
        )
    };
    let attempts = [
        attempt(format!("[{a},{b}],[{c},{d}]"), "[score]; prt1: # = 1 | right", 1.0),
        attempt(format!("[{a}+1-1,{b}],[{c},{d}]"), "[invalid]; prt1: !", 0.0),
        attempt(format!("[{a},{c}],[{b},{d}]"), "[score]; prt1: # = 0 | 1-not-equal", 0.0),
    ];
    scratch.write("export", moodle(&attempts));
    let marked = Marked::new(scratch, "export", &fixture(""), &["--accept-arguable"]);
    assert_eq!(
        [1, 2, 3].map(|row| marked.row(row).concat()),
        ["right 1 1", "arguable 0 1", "wrong 0 0 transposed"]
    );
}

#[test]
fn canvas_is_read_by_its_columns_and_gets_its_own_gradebook_file() {
    let scratch = Scratch::new();
    let (inverse, vector) = (&seen(1, 1), &seen(1, 2));
    let heading =
        |id: usize, question: &Seen| format!("{id}: {}", question.text.replace(['&', '\n'], ""));
    let doubled: Vec<String> = vector.keys[0]
        .split(", ")
        .map(|own| (2 * own.parse::<i64>().unwrap()).to_string())
        .collect();
    let (first, second) = (heading(71, vector), heading(72, inverse));
    let export: Rows = vec![
        strings([
            "name",
            "id",
            "section",
            "section_id",
            "submitted",
            "attempt",
            &first,
            "1.0",
            &second,
            "1.0",
            "n correct",
            "n incorrect",
            "score",
        ]),
        strings([
            "Student 01",
            "501",
            "A",
            "3",
            "2027-01-01",
            "2",
            &doubled.join("\\, "),
            "0.0",
            &inverse.keys.join(","),
            "1.0",
            "1",
            "1",
            "1.0",
        ]),
        strings([
            "Student 01",
            "501",
            "A",
            "3",
            "2027-01-01",
            "1",
            "",
            "0.0",
            "1,2,3",
            "0.0",
            "0",
            "2",
            "0.0",
        ]),
        strings(["Total", "", "", "", "", "3", "", "0.0", "", "1.0", "1", "3", "1.0"]),
    ];
    let mut damaged = export.clone();
    damaged[0][7] = "n/a".into();
    scratch.write("export", as_csv(&damaged, b','));
    scratch.fails(&["results", "export", "--bank", &fixture("")], 2, "column 8 is not a number");
    scratch.write("export", as_csv(&export, b','));
    let marked = Marked::new(scratch, "export", &fixture(""), &[]);
    assert_eq!(marked.row(1), ["right 1 1", "valid 0 1"]);
    assert_eq!(marked.row(2), ["unread 0 0", "blank 0 0"]);
    assert_eq!(marked.summary["attempts"], 2);
    assert_eq!(marked.grades(), ["Student,ID,Section,Quiz 1", "Student 01,501,,2"]);
}

const FILE: &str = r#"
title = "Own"
let = 'a = integer(2:9)'
text = 'Let \(a = {{ a }}\).'

[[part]]
text = 'Give a vector of two equal entries, whose sum is at least \(2a\).'
answer = "[a; a]"
accept = "answer(1) == answer(2) && dot(answer, [1; 1]) >= 2 * a"
weight = 2

[[part]]
text = 'Find \(a^2\).'
answer = "a^2"
wrong = [{ answer = "a^2 + 100", why = "A hundred was carried." }]

[[part]]
text = "Tick what is true."
ticks = [{ text = "It is positive.", when = "a > 0" }, { text = "It is zero.", when = "a == 0" }]
"#;

#[test]
fn a_question_file_is_marked_part_by_part_and_its_wrong_answers_are_its_slips() {
    let scratch = Scratch::new();
    scratch.write("own.toml", FILE);
    let spec = "edition = 3\nformats = ['moodle']\npool = [{ question = 'own.toml', count = 1 }]";
    let problems = scratch.build(spec, "out", &[]);
    let [a, _, square, ..] = crate::support::fields(&problems[0])[..] else {
        panic!("it has three boxes")
    };
    let question = as_text(&readers::read("moodle", &scratch.files("out"))[0].stem);
    let (carried, ticked) =
        ((square.parse::<i64>().unwrap() + 100).to_string(), "(1) It is positive.");
    let attempt = |typed: [&str; 4], grade| (question.clone(), parts(&typed), grade);
    let attempts = [
        attempt([a, a, square, ticked], 1.0),
        attempt(["21/2", "10.5", square, ticked], 0.5),
        attempt(["20", "20", &carried, "(1) It is positive.; (2) It is zero."], 0.0),
        attempt(["1", "1", square, ticked], 0.5),
    ];
    scratch.write("export", moodle(&attempts));
    let marked = Marked::new(scratch, "export", "out", &[]);
    assert_eq!(
        [1, 2, 3, 4].map(|row| marked.row(row).concat()),
        ["right 1 1", "valid 0.5 1", "wrong 0 0.5 wrong-b1+all-ticked", "wrong 0.5 0.5 scaled"]
    );
    assert_eq!(marked.summary["differing_rows"], json!([]));
    assert!(marked.scratch.read("r/class.html").contains("A hundred was carried."));
}
