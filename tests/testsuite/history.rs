//! Stored banks: `--avoid`, `--only-new`, `export` and `show`.

use crate::readers::read;
use crate::support::*;

const SPEC: &str = "pool = [{ kind = 'inverse', size = 2, count = 60 }]";

#[test]
fn avoid_excludes_earlier_problems_and_their_relabellings() {
    let scratch = Scratch::new();
    let first = scratch.build(SPEC, "first", &[]);
    scratch.write("copy.jsonl", scratch.read("first/bank.jsonl"));
    let second = scratch.build(SPEC, "second", &["--avoid", "copy.jsonl"]);
    let third = scratch.build(SPEC, "third", &["--avoid", "first", "--avoid", "second/bank.jsonl"]);
    assert!(ids(&third).iter().chain(&ids(&second)).all(|id| !ids(&first).contains(id)));
    assert!(ids(&third).iter().all(|id| !ids(&second).contains(id)));
    let swapped = format!("[[{},{}]]", first[0]["given"]["A"][1], first[0]["given"]["A"][0]);
    let own = ["generate", "inverse", "--matrices", &swapped, "--avoid", "first"];
    assert!(scratch.ok(&own).contains("an earlier term had too"));
    assert!(
        !scratch
            .ok(&[&own[..], &["--distinct", "exact"]].concat())
            .contains("an earlier term had too")
    );
}

#[test]
fn only_new_exports_just_the_added_questions() {
    let scratch = Scratch::new();
    scratch.build(SPEC, "out", &[]);
    let more = scratch.build(&SPEC.replace("60", "75"), "out", &["--only-new", "out"]);
    assert_eq!(more.len(), 75);
    for format in ["moodle", "canvas"] {
        assert_eq!(
            read(format, &scratch.files("out"))
                .iter()
                .map(|question| &*question.id)
                .collect::<Vec<_>>(),
            ids(&more)[60..]
        );
    }
    assert!(
        scratch.ok(&["build", "--only-new", "out", "--out", "again"]).contains("nothing to import")
    );
}

#[test]
#[ignore = "a long sweep, which .ci/run runs"]
fn export_writes_the_bytes_that_a_build_would() {
    let scratch = Scratch::new();
    for sample in ["tests/conformance/proof.toml", "samples/spanish.toml", "samples/pinned.toml"] {
        scratch.ok(&["build", &project(sample), "--out", "bare", "--format", "jsonl"]);
        scratch.ok(&["build", &project(sample), "--out", "built", "--format", EVERY_FORMAT]);
        scratch.ok(&["export", "bare/bank.jsonl", "--out", "exported", "--format", EVERY_FORMAT]);
        assert_eq!(scratch.read("built/manifest.json"), scratch.read("exported/manifest.json"));
        assert!(scratch.files("built") == scratch.files("exported"));
    }
}

#[test]
fn export_into_the_banks_own_folder_keeps_its_formats() {
    let scratch = Scratch::new();
    scratch.build(SPEC, "out", &["--format", "key"]);
    scratch.ok(&["export", "out", "--format", "html"]);
    assert_eq!(
        scratch.files("out").into_keys().collect::<Vec<_>>(),
        ["bank.jsonl", "key.csv", "manifest.json", "preview.html"]
    );
}

#[test]
fn a_truncated_or_edited_bank_is_named_with_its_line() {
    let scratch = Scratch::new();
    scratch.build(SPEC, "old", &[]);
    let bank = scratch.read("old/bank.jsonl");
    let (line, rest) = bank.split_once('\n').unwrap();
    let export = ["export", "old/bank.jsonl", "--format", "moodle"];
    for (damaged, status, message) in [
        (bank[..bank.len() - 30].to_owned(), 2, "line 60: the line is cut short"),
        (rest.to_owned(), 1, "has 59 problems where its manifest lists 60"),
        (bank.replacen("\"]]},\"answer", "7\"]]},\"answer", 1), 1, "do not match its id"),
        (format!("{line}\nnonsense\n{rest}"), 2, "line 2: this is not a problem's record"),
    ] {
        scratch.write("old/bank.jsonl", damaged);
        scratch.fails(&["build", "--avoid", "old"], status, message);
        scratch.fails(&export, status, message);
    }
    for (damaged, message) in [
        (bank.replacen("\"]]},\"fields", "7\"]]},\"fields", 1), "stored `answer` is wrong"),
        (bank.replacen("\"],\"effort", "7\"],\"effort", 1), "stored `fields` is wrong"),
        (format!("{line}\n{bank}"), "stands twice"),
    ] {
        scratch.write("old/bank.jsonl", damaged);
        scratch.fails(&export, 1, message);
    }
    scratch.write(
        "old/manifest.json",
        scratch
            .read("old/manifest.json")
            .replace("\"format_version\": 1", "\"format_version\": 99"),
    );
    scratch.fails(&export, 2, "upgrade nicebank");
    assert!(!scratch.path("out").exists());
}

#[test]
fn show_prints_one_problem_with_its_solution() {
    let scratch = Scratch::new();
    let problems = scratch.build(
        "feedback = 'none'\npool = [{ kind = 'inverse', matrices = ['2 1; 5 3', '1 2; 3 7'] }]",
        "out",
        &[],
    );
    insta::assert_snapshot!(scratch.ok(&["show", ids(&problems)[0]]));
    scratch.fails(&["show", "inverse"], 1, "give more of the id");
    scratch.fails(&["show", "rank_1"], 1, "has no problem");
}
