//! The kinds that came with edition 2, and each of their tasks.

mod own;
mod printed;
mod statements;

use serde_json::Value;

use crate::oracle::is_right_in_edition_2;
use crate::support::*;

#[track_caller]
fn all_right(problems: &[Value]) {
    problems.iter().for_each(|problem| assert!(is_right_in_edition_2(problem, ""), "{problem}"));
}

#[test]
fn every_task_is_right() {
    for pool in later_pools() {
        let problems = draw_in(2, &format!("{pool}, count = 30"));
        all_right(&problems);
    }
}

#[test]
fn the_oracle_notices_any_changed_value() {
    for pool in later_pools() {
        let problem = draw_in(2, &format!("{pool}, count = 1")).remove(0);
        for name in problem["answer"].as_object().unwrap().keys() {
            let mut changed = problem.clone();
            let mut entry = &mut changed["answer"][name];
            while entry.is_array() {
                entry = &mut entry[0];
            }
            *entry = "77".into();
            assert!(!is_right_in_edition_2(&changed, ""), "{changed}");
        }
    }
}

#[test]
fn any_edition_draws_the_same_and_those_problems_are_pinned() {
    let line = |pool: &String| {
        let [first, second] =
            [1, 2].map(|edition| draw_in(edition, &format!("{pool}, count = 12")));
        assert_eq!(first, second);
        format!("{pool}: {} ... {}\n", ids(&second)[0], ids(&second)[11])
    };
    insta::assert_snapshot!(later_pools().iter().map(line).collect::<String>());
}

#[test]
fn a_stored_bank_opens_again_and_is_avoided() {
    let scratch = Scratch::new();
    let pools: Vec<String> = later_pools().iter().map(|pool| format!("{{ {pool} }}")).collect();
    let spec = format!("edition = 2\ncount = 3\nformats = []\npool = [{}]", pools.join(","));
    let first = scratch.build(&spec, "first", &[]);
    scratch.ok(&["export", "first", "--format", EVERY_FORMAT, "--out", "again"]);
    assert_eq!(scratch.problems("again"), first);
    let key = scratch.read("again/key.csv").to_lowercase();
    let mut boxes = std::collections::HashSet::new();
    for row in csv::Reader::from_reader(key.as_bytes()).records().map(Result::unwrap) {
        assert!(
            boxes.insert((row[0].to_owned(), row[2].to_owned())),
            "two boxes share a name: {row:?}"
        );
    }
    let second = scratch.build(&spec, "second", &["--avoid", "first"]);
    assert!(ids(&second).iter().all(|id| !ids(&first).contains(id)));
    let shown = scratch.ok(&["show", ids(&first).last().unwrap(), "--out", "first"]);
    assert!(shown.contains("\n(6) ") && !shown.contains('\\'), "{shown}");
}

#[test]
fn every_task_is_worked_in_the_terminal_and_has_spanish_words() {
    let scratch = Scratch::new();
    for pool in newest_pools() {
        let names: Vec<&str> = pool.split('\'').skip(1).step_by(2).collect();
        let task = names.get(1).map_or(Vec::new(), |task| vec!["--task", task]);
        let page = scratch.ok(&[&["kinds", names[0]], &task[..]].concat());
        assert!(page.contains("Check") && !page.contains(['\\', '{', '&', '#']), "{page}");
    }
    let pools: Vec<String> = newest_pools().iter().map(|pool| format!("{{ {pool} }}")).collect();
    let words = project("samples/wording-es.toml");
    scratch.build(
        &format!(
            "edition = 3\nwording-file = '{words}'\ncount = 4\nformats = ['moodle']\npool = [{}]",
            pools.join(",")
        ),
        "out",
        &[],
    );
    for question in crate::readers::read("moodle", &scratch.files("out")) {
        let text = question.stem + &question.feedback;
        assert!([" the ", " is ", " of "].iter().all(|word| !text.contains(word)), "{text}");
    }
}

#[test]
fn keys_that_do_not_apply_are_named() {
    let scratch = Scratch::new();
    scratch.fails(&["generate", "word-problem", "--task", "netwrok"], 2, "did you mean `network`?");
    scratch.fails(&["generate", "inverse", "--task", "network"], 2, "`task` does not apply");
    scratch.fails(&["generate", "subspace", "--size", "3"], 2, "`size` does not apply");
    scratch.fails(
        &["repair", "lu-solve", "--matrix", "1 0; 2 1", "--rhs", "1 2"],
        2,
        "more than a matrix and a vector",
    );
    let problems = scratch.build(
        "size = 2\ncount = 2\npool = [{ kind = 'subspace' }, { kind = 'lu' }]",
        "out",
        &[],
    );
    assert_eq!(problems[0]["pool"], "Subspace or not");
    scratch.ok(&["export", "out", "--check"]);
}
