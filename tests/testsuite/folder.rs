//! The output folder is replaced whole or not at all, and only nicebank's files are touched.

use std::fs;

use crate::support::*;

const SPEC: &str = "pool = [{ kind = 'inverse', count = 5 }]";

fn built() -> Scratch {
    let scratch = Scratch::new();
    scratch.build(SPEC, "out", &[]);
    scratch
}

#[test]
fn stale_files_go_and_other_files_stay() {
    let scratch = built();
    scratch.write("out/moodle/mine.xml", "mine");
    scratch.write("out/key.csv", "edited");
    assert!(
        scratch
            .ok(&["build", "--format", "qti21"])
            .contains("key.csv is no longer part of the bank, but it was edited")
    );
    let names: Vec<String> = scratch.files("out").into_keys().collect();
    assert_eq!(
        names,
        ["bank.jsonl", "key.csv", "manifest.json", "moodle/mine.xml", "qti21/linear-algebra-1.zip"]
    );
    assert!(!scratch.path("out/canvas").exists());
}

#[test]
fn a_file_that_nicebank_did_not_write_is_never_replaced() {
    let scratch = Scratch::new();
    scratch.write("bank.toml", SPEC);
    scratch.write("out/key.csv", "mine");
    scratch.fails(&["build"], 1, "nicebank did not write it");
    assert_eq!(scratch.files("out"), [("key.csv".into(), b"mine".to_vec())].into());
    scratch.write("site/manifest.json", r#"{"name": "my site"}"#);
    scratch.fails(&["build", "--out", "site"], 2, "not a whole nicebank manifest");
}

#[test]
fn a_manifest_cannot_point_outside_its_folder() {
    let scratch = built();
    scratch.write(
        "out/manifest.json",
        scratch.read("out/manifest.json").replace("\"key.csv\"", "\"../bank.toml\""),
    );
    scratch.fails(&["build"], 2, "outside its folder");
    assert_eq!(scratch.read("bank.toml"), SPEC);
}

#[test]
fn a_failure_at_any_stage_leaves_the_previous_output() {
    let scratch = built();
    // A file where a folder must go fails after the first files are already in place.
    scratch.write("out/qti30", "in the way");
    let before = scratch.files("out");
    scratch.fails(
        &["build", "--seed", "2", "--format", "latex", "--versions", "9"],
        1,
        "need 9 problems",
    );
    scratch.fails(&["build", "--seed", "2", "--format", "moodle,key,qti30"], 1, "cannot write");
    assert!(scratch.files("out") == before);
    scratch.fails(&["build", "--out", "bank.toml/out"], 1, "cannot write");
}

#[test]
fn a_run_killed_between_renames_is_undone_by_the_next() {
    let scratch = built();
    let before = scratch.files("out");
    scratch.ok(&["build", "--seed", "2", "--out", "out/.nicebank-new"]);
    scratch.write("out/.nicebank-old/bank.jsonl", &before["bank.jsonl"]);
    for moved in ["bank.jsonl", "canvas/linear-algebra-2.zip"] {
        fs::rename(
            scratch.path(&format!("out/.nicebank-new/{moved}")),
            scratch.path(&format!("out/{moved}")),
        )
        .unwrap();
    }
    scratch.fails(&["build", "--format", "latex", "--versions", "9"], 1, "need 9 problems");
    assert!(scratch.files("out") == before);
}

#[test]
fn check_reports_differences_and_writes_nothing() {
    let scratch = built();
    assert_eq!(scratch.ok(&["build", "--check"]), "out is up to date.\n");
    scratch.fails(&["build", "--check", "--out", "absent"], 1, "manifest.json is missing");
    assert!(!scratch.path("absent").exists());
    scratch.write("out/key.csv", "edited");
    let before = scratch.files("out");
    scratch.fails(&["build", "--check", "--json"], 1, "\"key.csv differs\"");
    scratch.write("bank.toml", SPEC.replace('5', "8"));
    assert!(
        scratch
            .fails(&["build", "--check"], 1, "had 5 problems and now has 8")
            .contains("3 of the problems are new")
    );
    assert!(scratch.files("out") == before);
}

#[cfg(unix)]
mod unix {
    use std::process::{Child, Command, Stdio};

    use super::*;

    /// A run that is in the middle of writing a large bank.
    fn writing(scratch: &Scratch) -> Child {
        let args = ["generate", "product", "--count", "40000", "--format", "qti21", "--jobs", "1"];
        let mut child =
            scratch.command(&args).stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
        while !scratch.path("out/.nicebank-new/bank.jsonl").exists() {
            assert!(child.try_wait().unwrap().is_none(), "it ended before it could be disturbed");
            std::thread::sleep(std::time::Duration::from_millis(5));
        }
        child
    }

    #[test]
    fn a_second_run_is_turned_away_and_a_kill_loses_nothing() {
        let scratch = built();
        let before = scratch.files("out");
        let mut first = writing(&scratch);
        scratch.fails(&["build"], 1, "another run is writing");
        first.kill().unwrap();
        first.wait().unwrap();
        scratch.ok(&["build", "--check"]);
        scratch.ok(&["build"]);
        assert!(scratch.files("out") == before);
    }

    #[test]
    fn an_interrupt_tidies_up() {
        let scratch = built();
        let before = scratch.files("out");
        let mut run = writing(&scratch);
        Command::new("sh").args(["-c", &format!("kill -TERM {}", run.id())]).status().unwrap();
        assert_eq!(run.wait().unwrap().code(), Some(130));
        assert!(scratch.files("out") == before);
    }

    #[test]
    fn a_write_that_finds_no_room_is_reported() {
        let scratch = built();
        let before = scratch.files("out");
        for format in ["moodle", "canvas", "html"] {
            let script =
                format!("trap '' XFSZ; ulimit -f 4; exec \"$0\" build --seed 2 --format {format}");
            let run = Command::new("sh")
                .args(["-c", &script, env!("CARGO_BIN_EXE_nicebank")])
                .current_dir(scratch.path(""))
                .output()
                .unwrap();
            assert!(
                run.status.code() == Some(1) && run.stderr.starts_with(b"error: cannot write"),
                "{format}: {run:?}"
            );
            assert!(scratch.files("out") == before);
        }
    }

    #[test]
    fn a_closed_pipe_is_no_error() {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let run = Scratch::new().command(&["wording"]).stdout(writer).output().unwrap();
        assert_eq!((run.status.code(), run.stderr), (Some(0), Vec::new()));
    }
}
