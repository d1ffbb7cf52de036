//! The page's zip stands wherever a folder does.

use std::fs;

use crate::readers::Files;
use crate::support::*;

/// Its pool is so small that two terms would share problems by chance.
const SPEC: &str = "edition = 2\nsecret = 's'\nformats = ['key']\navoid = ['earlier']
pool = [{ name = 'D', kind = 'determinant', size = 2, max-entry = 4, difficulty = 'any', count = 20 }]";

/// A project in its second term, as the folder `project` and as `project.zip`.
fn project() -> Scratch {
    let scratch = Scratch::new();
    fs::create_dir_all(scratch.path("project/earlier")).unwrap();
    for seed in ["one", "two"] {
        scratch.write("project/bank.toml", format!("seed = '{seed}'\n{SPEC}"));
        scratch.ok(&["build", "project", "--out", "project"]);
    }
    scratch.write_zip("project.zip", &scratch.files("project"));
    scratch
}

#[test]
fn a_project_builds_its_own_term_again_and_the_next_without_a_repeat() {
    let scratch = project();
    let mut zipped_again: Files = (scratch.files("project").into_iter())
        .map(|(path, bytes)| (format!("MATH 221/{path}"), bytes))
        .collect();
    zipped_again.insert("__MACOSX/MATH 221/._bank.jsonl".into(), vec![0, 5, 22, 7]);
    scratch.write_zip("again.ZIP", &zipped_again);
    let earlier =
        [scratch.problems("project"), scratch.problems("project/earlier/001-one")].concat();
    for project in ["project.zip", "again.ZIP", "project", "project/bank.toml"] {
        assert!(!scratch.ok(&["build", project, "--out", "same"]).contains("may come again"));
        assert_eq!(scratch.read("same/bank.jsonl"), scratch.read("project/bank.jsonl"));
        scratch.ok(&["build", project, "--seed", "three", "--out", "next"]);
        assert!(scratch.read("next/manifest.json").contains("\"avoided\": 40"), "{project}");
        assert!(ids(&scratch.problems("next")).iter().all(|id| !ids(&earlier).contains(id)));
    }
}

#[test]
fn every_command_takes_it() {
    let scratch = project();
    scratch.ok(&["export", "project.zip", "--out", "copy"]);
    assert_eq!(scratch.read("copy/key.csv"), scratch.read("project/key.csv"));
    let old = scratch.problems("project/earlier/001-one");
    assert!(scratch.ok(&["show", ids(&old)[0], "--out", "project.zip"]).contains("of seed one"));
    let said = scratch.ok(&["export", "project", "--out", "more", "--only-new", "project.zip"]);
    assert!(said.contains("no problem is new"), "{said}");

    fs::create_dir(scratch.path("terms")).unwrap();
    fs::copy(scratch.path("project.zip"), scratch.path("terms/a.zip")).unwrap();
    for (line, flags) in [
        ("", &["--avoid", "project.zip"][..]),
        ("", &["--avoid", "project.zip", "./project.zip"]),
        ("", &["--avoid", "terms"]),
        ("avoid = ['project.zip']", &[]),
    ] {
        scratch.build(&SPEC.replace("avoid = ['earlier']", line), "out", flags);
        assert!(scratch.read("out/manifest.json").contains("\"avoided\": 40"), "{flags:?}");
    }
}

#[test]
fn a_zip_without_its_earlier_terms_opens_and_says_what_it_lacks() {
    let scratch = project();
    let mut files = scratch.files("project");
    files.retain(|path, _| !path.starts_with("earlier"));
    let spec = SPEC.replace("avoid = ['earlier']", "seed = 'two'\nwording-file = 'words/own.toml'");
    files.extend([("bank.toml".into(), spec.into()), ("own.toml".into(), Vec::new())]);
    scratch.write_zip("old.zip", &files);
    assert!(scratch.ok(&["build", "old.zip"]).contains("avoided 20 problems of earlier terms"));
}

#[test]
fn a_bad_zip_is_named() {
    let scratch = project();
    let mut bytes = fs::read(scratch.path("project.zip")).unwrap();
    scratch.write("cut.zip", &bytes[..bytes.len() / 2]);
    scratch.write_zip("other.zip", &Files::from([("photo.png".into(), vec![1])]));
    // The first entry of the directory is bank.jsonl, and its size stands at byte 24.
    let entry = bytes.windows(4).position(|start| start == b"PK\x01\x02").unwrap();
    bytes[entry + 27] = 0x7f;
    scratch.write("huge.zip", bytes);
    for (args, message) in [
        (&["build", "cut.zip"][..], "the zip cannot be unpacked"),
        (&["build", "project", "--avoid", "cut.zip"], "the zip cannot be unpacked"),
        (&["build", "project", "--avoid", "other.zip"], "no bank.jsonl in or below other.zip"),
        (&["build", "other.zip"], "there is no spec"),
        (&["export", "other.zip"], "the zip has no such file"),
        (&["export", "huge.zip"], "limit of 256 MiB"),
    ] {
        scratch.fails(args, 2, message);
    }
}
