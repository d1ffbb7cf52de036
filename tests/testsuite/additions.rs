//! A term by weeks, and what `--only-new` adds to it in mid-term.

use std::collections::BTreeMap;

use regex::Regex;

use crate::readers::{read, unzip};
use crate::support::*;

const TERM: &str = r#"edition = 2
secret = "s"
timezone = "America/Chicago"
starts = 2027-01-18
breaks = [2027-01-27]
formats = ["moodle-backup", "canvas", "canvas-new", "latex", "qti21", "html"]
count = 6
[[pool]]
name = "Inverse"
kind = "inverse"
[[pool]]
name = "Rank"
kind = "rank"
[[quiz]]
name = "First"
week = 1
pools = ["Inverse"]
[[quiz]]
name = "Second"
week = 2
pools = ["Rank"]
"#;

fn packages(scratch: &Scratch, out: &str, extension: &str) -> Vec<BTreeMap<String, String>> {
    let files = scratch.files(out);
    files.iter().filter(|(path, _)| path.ends_with(extension)).map(|(_, zip)| unzip(zip)).collect()
}

/// What the group of `pattern` matches, in the documents whose paths end in `ending`.
fn found(package: &BTreeMap<String, String>, ending: &str, pattern: &str) -> Vec<String> {
    let pattern = Regex::new(pattern).unwrap();
    let texts = package.iter().filter(|(path, _)| path.ends_with(ending)).map(|(_, text)| text);
    texts.flat_map(|text| pattern.captures_iter(text)).map(|found| found[1].into()).collect()
}

fn added(spec: &str) -> Scratch {
    let scratch = Scratch::new();
    scratch.build(TERM, "out", &[]);
    scratch.build(spec, "more", &["--only-new", "out"]);
    scratch
}

#[test]
fn a_quiz_is_restored_into_the_section_of_its_week() {
    let scratch = Scratch::new();
    scratch.build(TERM, "out", &[]);
    let backup = &packages(&scratch, "out", ".mbz")[0];
    assert_eq!(found(backup, "module.xml", r"<sectionnumber>(\d+)"), ["0", "1", "3"]);
}

#[test]
fn a_term_by_weeks_has_small_files_that_share_no_pool() {
    let third = "[[quiz]]\nname = 'Again'\nweek = 3\npools = ['Inverse']";
    let large =
        TERM.replace("count = 6", "count = 200").replace("\"rank\"", "\"product\"\nsize = 3");
    let scratch = Scratch::new();
    scratch.build(&(large + third), "out", &["--format", "moodle-backup"]);
    let names = |backup| found(backup, "quiz.xml", "<name>(.*?)</name>");
    let backups = packages(&scratch, "out", ".mbz");
    let names: Vec<_> = backups.iter().map(names).collect();
    assert_eq!(names, [&["First", "Again"][..], &["Second"]]);
}

#[test]
fn a_new_quiz_with_a_new_pool_arrives_alone() {
    let more =
        "[[pool]]\nname = 'LU'\nkind = 'lu'\n[[quiz]]\nname = 'Third'\nweek = 3\npools = ['LU']";
    let scratch = added(&format!("{TERM}{more}"));
    let [backup] = &packages(&scratch, "more", ".mbz")[..] else { panic!("one backup") };
    assert_eq!(found(backup, "quiz.xml", "<name>(.*?)</name>"), ["Third"]);
    assert_eq!(found(backup, "questions.xml", r"<name>(\w+) \d+</name>").last().unwrap(), "LU");
    assert_eq!(found(backup, "questions.xml", "<qtype>(multianswer)").len(), 6);
    let canvas = &packages(&scratch, "more/canvas", ".zip")[0];
    assert_eq!(found(canvas, "assessment_meta.xml", "<title>(.*?)<"), ["Third"]);
    assert_eq!(packages(&scratch, "more/canvas-new", ".zip").len(), 1);
    // What was added counts as imported the next time.
    let again = scratch.ok(&["build", "--only-new", "more", "--out", "again"]);
    assert!(again.contains("nothing to import") && !again.contains("by hand"), "{again}");
}

#[test]
fn a_new_quiz_on_an_old_pool_brings_no_question_again() {
    let more = "[[quiz]]\nname = 'Third'\nweek = 3\npools = [{ pool = 'Rank', draw = 2 }]";
    let scratch = added(&format!("{TERM}{more}"));
    let backup = &packages(&scratch, "more", ".mbz")[0];
    assert!(found(backup, "questions.xml", "<(question_category) ").is_empty());
    assert_eq!(found(backup, "module.xml", r"<visible>(\d)"), ["0"]);
    assert!(scratch.read("more/changes.txt").contains("2 from the category \"Rank\""));
    let source =
        found(&packages(&scratch, "more/canvas", ".zip")[0], ".xml", "<sourcebank_ref>(.*?)<");
    let banks =
        found(&packages(&scratch, "out/canvas", ".zip")[0], ".qti", "<objectbank ident=\"(.*?)\"");
    assert!(source.len() == 1 && banks.contains(&source[0]));
}

#[test]
fn more_problems_are_imported_into_the_bank_that_has_their_pool() {
    let scratch = added(&TERM.replace("kind = \"rank\"", "kind = \"rank\"\ncount = 9"));
    assert!(packages(&scratch, "more", ".mbz").is_empty());
    let files = scratch.files("more/moodle-backup");
    let files = files.into_iter().map(|(path, bytes)| (format!("moodle/{path}"), bytes)).collect();
    assert_eq!(read("moodle", &files).len(), 3);
    assert!(scratch.read("more/changes.txt").contains("the question bank \"Linear Algebra (1)\""));
}

#[test]
fn what_no_import_changes_is_listed() {
    let changed = TERM
        .replace("name = \"First\"\nweek = 1", "name = \"Inverses\"\nweek = 1\nminutes = 20")
        .replace("name = \"Rank\"", "name = \"Ranks\"\nid = \"Rank\"")
        .replace("[[quiz]]\nname = \"Second\"\nweek = 2\npools = [\"Rank\"]", "");
    let scratch = added(&changed);
    assert!(packages(&scratch, "more", ".mbz").is_empty());
    let steps = scratch.read("more/changes.txt");
    for step in [
        "In the quiz \"First\": rename it to \"Inverses\"; set its time limit to 20 minutes.",
        "Delete or hide the quiz \"Second\".",
    ] {
        assert!(steps.contains(step), "{steps}");
    }
}

#[test]
fn problems_for_a_renamed_pool_join_the_category_that_moodle_has() {
    let renamed = |count: usize| {
        let pool = format!("name = 'Ranks'\nid = 'Rank'\ncount = {count}");
        let term = TERM.replace("name = \"Rank\"", &pool).replace("[\"Rank\"]", "['Ranks']");
        format!("title = 'Algebra'\nid = 'Linear Algebra'\n{term}")
    };
    let scratch = added(&renamed(6));
    scratch.build(&renamed(7), "again", &["--only-new", "more"]);
    let import = scratch.read("again/moodle-backup/algebra-1-import-01-001.xml");
    assert!(import.contains(">top/Linear Algebra/1/Rank<"));
}
