//! `[[quiz]]`: a term arrives with its settings, and reveals nothing early.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::Value;

use crate::readers::{read, unzip};
use crate::support::*;

const TERM: &str = r#"edition = 2
timezone = "America/Chicago"
count = 10
pool = [{ name = "Inverse", kind = "inverse" }, { name = "Rank", kind = "rank" }, { name = "Spare", kind = "lu" }]
[[quiz]]
name = "Warm-up"
purpose = "practice"
pools = ["Inverse"]
[[quiz]]
name = "Exam <1> & $@NULL@$"
purpose = "exam"
pools = ["inverse", { pool = "Rank", draw = 2, points = 3 }]
opens = 2027-02-01T08:00:00
closes = 2027-07-01
minutes = 30
instructions = 'No <b>calculators</b> {{ x }}, and \(a \lt b\) λ ≤ 2.'
"#;

fn built(spec: &str, formats: &str) -> Scratch {
    let scratch = Scratch::new();
    scratch.build(spec, "out", &["--format", formats]);
    scratch
}

/// The documents of every package of a format.
fn documents(scratch: &Scratch, format: &str) -> Vec<BTreeMap<String, String>> {
    let files = scratch.files("out");
    files
        .iter()
        .filter(|(path, _)| path.starts_with(&format!("{format}/")))
        .map(|(_, bytes)| unzip(bytes))
        .collect()
}

/// The text of each element with this name.
fn texts(xml: &str, name: &str) -> Vec<String> {
    let document = roxmltree::Document::parse(xml).unwrap();
    document
        .descendants()
        .filter(|node| node.has_tag_name(name))
        .map(|node| node.text().unwrap_or("").into())
        .collect()
}

#[test]
fn a_moodle_backup_has_the_dates_slots_and_review_options() {
    let backup = documents(&built(TERM, "moodle-backup"), "moodle-backup").remove(0);
    let (practice, exam) =
        (&backup["activities/quiz_1/quiz.xml"], &backup["activities/quiz_2/quiz.xml"]);
    for (name, value) in [
        // 14:00 UTC in winter, and 04:59 UTC on the next day in summer.
        ("timeopen", "1801490400"),
        ("timeclose", "1814504340"),
        ("timelimit", "1800"),
        ("attempts_number", "1"),
        ("sumgrades", "7"),
        ("reviewgeneralfeedback", "16"),
        ("reviewrightanswer", "16"),
        ("reviewmarks", "16"),
        ("reviewcorrectness", "16"),
        ("reviewspecificfeedback", "16"),
    ] {
        assert_eq!(texts(exam, name), [value], "{name}");
    }
    assert_eq!(texts(exam, "maxmark"), ["1", "3", "3"]);
    assert!(texts(exam, "intro")[0].contains("No &lt;b&gt;calculators") && !exam.contains("$@"));
    assert_eq!([texts(practice, "grade"), texts(practice, "attempts_number")], [["0"], ["0"]]);
    assert!(!texts(exam, "filtercondition").contains(&texts(practice, "filtercondition")[0]));
    let ids: BTreeSet<String> = texts(&backup["questions.xml"], "idnumber").into_iter().collect();
    assert_eq!(ids.len(), 30 + 1, "every problem, and the null of the boxes");
}

#[test]
fn a_large_term_splits_by_whole_quizzes_and_a_large_pool_is_refused() {
    let spec = |count: usize| {
        format!(
            "feedback = 'none'\ncount = {count}\npool = [{{ name = 'A', kind = 'product', size = 5 }}, {{ name = 'B', kind = 'product', size = 5 }}]\n\
             quiz = [{{ name = 'Week 1', pools = ['A'] }}, {{ name = 'Week 2', pools = ['B'] }}]"
        )
    };
    let scratch = built(&spec(170), "moodle-backup");
    let names: Vec<String> = scratch.files("out/moodle-backup").into_keys().collect();
    assert_eq!(names, ["linear-algebra-1-01-week-1.mbz", "linear-algebra-1-02-week-2.mbz"]);
    scratch.write("bank.toml", spec(330));
    scratch.fails(&["build", "--format", "moodle-backup"], 1, "lower its count to 320");
}

#[test]
fn practice_shares_no_problem_with_a_graded_quiz_whatever_the_count() {
    let sides = |spec: &str| {
        let seen = read("canvas", &built(spec, "canvas").files("out"));
        ["Inverse (1)", "Inverse (practice) (1)"].map(|bank| {
            seen.iter()
                .filter(|item| item.group == bank)
                .map(|item| item.id.clone())
                .collect::<BTreeSet<_>>()
        })
    };
    let ([graded, practice], [more_graded, more_practice]) =
        (sides(TERM), sides(&TERM.replace("count = 10", "count = 15")));
    assert_eq!([graded.len(), practice.len()], [5, 5]);
    assert!(
        more_graded.is_disjoint(&more_practice)
            && graded.is_subset(&more_graded)
            && practice.is_subset(&more_practice)
    );
}

#[test]
fn an_exam_reveals_nothing_in_canvas_or_qti() {
    let scratch = built(TERM, "canvas,canvas-new,qti21");
    let classic = documents(&scratch, "canvas").remove(0);
    let settings = |title: &str| {
        classic
            .iter()
            .find(|(path, xml)| path.ends_with("meta.xml") && xml.contains(title))
            .unwrap()
            .1
    };
    for (name, value) in [
        ("hide_results", "always"),
        ("show_correct_answers", "false"),
        ("time_limit", "30"),
        ("unlock_at", "2027-02-01T14:00:00Z"),
        ("lock_at", "2027-07-02T04:59:00Z"),
        ("points_possible", "7"),
    ] {
        assert_eq!(texts(settings("Exam"), name), [value], "{name}");
    }
    assert_eq!(texts(settings("Warm-up"), "quiz_type"), ["practice_quiz"]);
    assert_eq!(texts(settings("Warm-up"), "hide_results"), [""]);
    let has_solutions =
        |package: &BTreeMap<String, String>| package.values().any(|xml| xml.contains("general_fb"));
    assert_eq!(
        documents(&scratch, "canvas-new").iter().map(has_solutions).collect::<Vec<_>>(),
        [true, false]
    );
    let qti = documents(&scratch, "qti21").remove(0);
    assert!(
        qti["test.xml"].contains(r#"showFeedback="true""#)
            && qti["test-02.xml"].contains(r#"showFeedback="false""#)
    );
}

#[test]
fn a_second_canvas_import_touches_only_what_it_should() {
    let idents = |spec: &str, element: &str| {
        let package =
            documents(&built(spec, "canvas"), "canvas").remove(0).into_values().collect::<String>();
        let found = regex::Regex::new(&format!(r#"<{element} ident="(\w+)" title"#)).unwrap();
        found.captures_iter(&package).map(|found| found[1].to_owned()).collect::<BTreeSet<_>>()
    };
    let own = "pool = [{ kind = 'inverse', matrices = ['2 1; 5 3'] }]";
    assert!(idents(own, "item").is_disjoint(&idents(&format!("seed = 2\n{own}"), "item")));
    assert!(
        idents(&TERM.replace(r#"["inverse", "#, "["), "section")
            .is_subset(&idents(TERM, "section"))
    );
    let scratch = built(TERM, "canvas");
    scratch.build(
        &TERM.replace("count = 10", "count = 12"),
        "out",
        &["--format", "canvas", "--only-new", "out"],
    );
    assert!(documents(&scratch, "canvas")[0].keys().all(|path| !path.starts_with("quiz")));
}

#[test]
fn paper_follows_the_quizzes() {
    let scratch = built(&format!("paper = 'a4'\nworking-space = 9\n{TERM}"), "latex");
    let exam = scratch.read("out/latex/02-exam-1-null-exam-02.tex");
    for expected in [
        "a4paper",
        r"\markright{Version 2}",
        "2027-02-01",
        "Total points: 7",
        r"\vspace{9cm}",
        r"\def\lt{<}",
        r"{03BB}{\ensuremath{\lambda}}",
    ] {
        assert!(exam.contains(expected), "{expected}");
    }
    assert_eq!(exam.matches(r"\begin{unbroken}").count(), 3);
}

#[test]
fn the_summary_has_each_quiz_and_export_keeps_them() {
    let scratch = built(TERM, EVERY_FORMAT);
    let summary: Value =
        serde_json::from_str(&scratch.ok(&["export", "out", "--out", "copy", "--json"])).unwrap();
    // One of five inverses, and two of ten ranks.
    let apart = 4.0 / 5.0 * (8.0 / 10.0 * 7.0 / 9.0);
    assert!(
        (summary["quizzes"][1]["same_problem"].as_f64().unwrap() - (1.0 - apart)).abs() < 1e-12
    );
    assert!(
        scratch.files("copy") == scratch.files("out")
            && scratch.read("out/preview.html").contains("50.2%")
    );
}

#[test]
fn mistakes_point_at_their_line() {
    let scratch = Scratch::new();
    for (right, wrong, message, line) in [
        (r#"["Inverse"]"#, r#"["Invers"]"#, "did you mean `Inverse`", 8),
        ("closes = 2027-07-01", "closes = 2027-01-31", "not after it opens", 14),
        ("draw = 2", "draw = 11", "can have only 10", 12),
        (
            r#"["Inverse"]"#,
            r#"[{ pool = "Inverse", draw = 6 }]"#,
            "half of its problems to practice",
            8,
        ),
        ("2027-02-01T08:00:00", "2027-03-14T02:30:00", "does not exist in America/Chicago", 13),
        ("2027-02-01T08:00:00", "2026-11-01T01:30:00", "comes twice", 13),
        ("2027-02-01T08:00:00", "'2027-02-30 08:00'", "not a date and time that exists", 13),
        ("Chicago", "Chicag", "did you mean `America/Chicago`", 2),
        ("timezone", "# timezone", "has no time zone", 13),
        ("minutes = 30", "attempts = 0", "or \"unlimited\"", 15),
        ("minutes", "minuts", "did you mean `minutes`", 15),
    ] {
        scratch.write("bank.toml", TERM.replace(right, wrong));
        let said = scratch.fails(&["build"], 2, message);
        assert!(said.contains(&format!("bank.toml:{line}:")), "{said}");
    }
}

#[test]
fn a_pool_of_one_problem_is_on_every_paper_version() {
    let own =
        "versions = 3\npool = [{ kind = 'inverse', matrices = ['2 1; 7 4'] }, { kind = 'rank' }]";
    assert!(built(own, "latex").read("out/latex/exam-03.tex").contains(r"2&1\\7&4"));
}
