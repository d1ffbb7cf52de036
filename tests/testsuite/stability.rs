//! What users stored or scripted against keeps working. No released expectation here may change.

use crate::support::*;

#[test]
fn the_problems_drawn_for_every_kind_are_pinned() {
    let sized = first_kinds().into_iter().flat_map(|kind| {
        ["", ", size = 2", ", size = 5"].map(|size| format!("kind = '{kind}'{size}"))
    });
    let options = [
        "kind = 'system', solutions = 'mixed', size = '4x3', swaps = 'allowed'",
        "kind = 'inverse', det = 6, difficulty = 'hard', distinct = 'strict'",
        "kind = 'lu', multipliers = 'rational', zeros = 1, difficulty = 'easy'",
        "kind = 'eigenvalues', repeated = 'required', max-entry = 30",
        "kind = 'svd', size = '4x3'",
        "kind = 'lu', pin = { L = '1 0 0; 1/2 1 0; * 1..3 1' }",
    ];
    let line = |pool: String| {
        let problems = draw(&format!("{pool}, count = 25"));
        format!("{pool}: {} ... {}\n", ids(&problems)[0], ids(&problems)[24])
    };
    insta::assert_snapshot!(sized.chain(options.map(Into::into)).map(line).collect::<String>());
}

#[test]
fn a_bank_of_format_version_1_opens_whole() {
    let (scratch, stored) = (Scratch::new(), project("tests/fixtures/format-1"));
    let records = std::fs::read_to_string(format!("{stored}/bank.jsonl")).unwrap();
    scratch.ok(&["export", &stored, "--format", EVERY_FORMAT, "--out", "exported"]);
    scratch.ok(&["build", &format!("{stored}/bank.toml"), "--out", "rebuilt"]);
    assert_eq!(scratch.read("exported/bank.jsonl"), records);
    assert_eq!(scratch.read("rebuilt/bank.jsonl"), records);
    let problems = scratch.problems("exported");
    assert!(scratch.read("rebuilt/manifest.json").contains("\"format_version\": 1"));
    assert!(problems.iter().all(crate::oracle::is_right));
    assert!(scratch.ok(&["show", ids(&problems)[0], "--out", &stored]).contains("Solution"));
    scratch.ok(&["generate", "inverse", "--avoid", &stored]);
}

#[test]
fn a_bank_of_format_version_2_opens_whole() {
    let (scratch, stored) = (Scratch::new(), project("tests/fixtures/format-2"));
    let records = std::fs::read_to_string(format!("{stored}/bank.jsonl")).unwrap();
    scratch.ok(&["export", &stored, "--format", EVERY_FORMAT, "--out", "exported"]);
    scratch.ok(&["build", &format!("{stored}/bank.toml"), "--out", "rebuilt"]);
    assert_eq!(scratch.read("exported/bank.jsonl"), records);
    assert_eq!(scratch.read("rebuilt/bank.jsonl"), records);
    assert!(scratch.read("rebuilt/manifest.json").contains("\"format_version\": 2"));
    let problems = scratch.problems("exported");
    assert!(problems.iter().all(|problem| crate::oracle::is_right_in_edition_2(problem, "")));
    scratch.ok(&["generate", "inverse", "--avoid", &stored]);
}
