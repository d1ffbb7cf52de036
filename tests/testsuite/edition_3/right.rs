//! Every key is right, at every size and for a teacher's own numbers, and a stored bank opens again.

use serde_json::{Value, json};

use crate::oracle::is_right_in_edition_3;
use crate::support::*;

#[track_caller]
fn all_right(problems: &[Value]) {
    problems.iter().for_each(|problem| assert!(is_right_in_edition_3(problem, ""), "{problem}"));
}

#[test]
fn every_size_is_right_or_refused_by_name() {
    let (scratch, mut built, mut faults) = (Scratch::new(), 0, Vec::new());
    for pool in newest_pools() {
        for size in ["2", "4", "'3x4'", "'4x3'"] {
            let pools = format!("pool = [{{ {pool}, size = {size}, count = 2 }}]");
            scratch.write("bank.toml", format!("edition = 3\nformats = ['canvas']\n{pools}"));
            let run = scratch.run(&["build"]);
            if run.status == Some(0) {
                built += 1;
                all_right(&scratch.problems("out"));
            } else if run.status != Some(2) || !run.stderr.contains("size") {
                faults.push(format!("{pool}, {size}: {}", run.stderr));
            }
        }
    }
    assert!(built > 150 && faults.is_empty(), "{built} {faults:#?}");
}

#[test]
fn a_stored_bank_opens_again_in_every_format() {
    let scratch = Scratch::new();
    let pools = newest_pools().join(" }, { ");
    let spec = format!("edition = 3\ncount = 3\nformats = []\npool = [{{ {pools} }}]");
    let first = scratch.build(&spec, "first", &[]);
    scratch.ok(&["export", "first", "--format", EVERY_FORMAT, "--out", "again"]);
    assert_eq!(scratch.problems("again"), first);
}

/// Each given value in turn is made zero, a fraction, large, and shorter.
#[test]
fn a_spoiled_problem_is_right_or_refused_and_never_a_crash() {
    fn with_entries(value: &Value, entry: &str) -> Value {
        value.as_array().map_or(json!(entry), |list| {
            list.iter().map(|item| with_entries(item, entry)).collect()
        })
    }
    let scratch = Scratch::new();
    for pool in newest_pools() {
        let given = draw_in(3, &format!("{pool}, count = 1")).remove(0)["given"].take();
        for (name, value) in given.as_object().unwrap() {
            let shorter = value.as_array().map(|list| json!(list[1..]));
            for spoiled in ["0", "-1/2", "9999"]
                .map(|entry| with_entries(value, entry))
                .into_iter()
                .chain(shorter)
            {
                let member = |(key, value): (&String, &Value)| {
                    format!("{key} = {}", if key == name { &spoiled } else { value })
                };
                let members: Vec<String> = given.as_object().unwrap().iter().map(member).collect();
                let spec = format!(
                    "edition = 3\npool = [{{ {pool}, matrices = [{{ {} }}] }}]",
                    members.join(", ")
                );
                scratch.write("bank.toml", &spec);
                let run = scratch.run(&["build", "--format", "moodle,stack,canvas-csv"]);
                if run.status == Some(0) {
                    all_right(&scratch.problems("out"));
                } else {
                    assert!(
                        matches!(run.status, Some(1 | 2)) && !run.stderr.contains("fault"),
                        "{spec}\n{}",
                        run.stderr
                    );
                }
            }
        }
    }
}
