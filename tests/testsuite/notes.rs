//! Settings are checked against each other, and each note says what to change.

use serde_json::Value;

use crate::support::*;

const SPEC: &str = "edition = 2\nformats = []\nsecret = 's'\ntimezone = 'Europe/Dublin'
starts = 2027-01-18\npool = [{ name = 'A', kind = 'product', size = 2, count = 8, draw = 4 }]
[[quiz]]\nname = 'Q'\nweek = 2\n";

fn notes(spec: &str) -> Vec<String> {
    let scratch = Scratch::new();
    scratch.write("bank.toml", spec);
    let summary: Value = serde_json::from_str(&scratch.ok(&["build", "--json"])).unwrap();
    serde_json::from_value(summary["notes"].clone()).unwrap()
}

#[test]
fn each_conflict_gets_one_note() {
    let own = "'determinant', matrices = ['2 1; 5 3'], count";
    let drawn = "'product', size = 2, count = 8, draw = 4";
    let window = "week = 2\nopens = 'Mon 12:00'\ncloses = 'Mon 12:30'\nminutes";
    for (from, to, expected) in [
        ("week = 2", "week = 3", None),
        ("week = 2", &format!("{window} = 90"), Some("nobody can have the 90 minutes")),
        ("week = 2", &format!("{window} = 30"), None),
        ("week = 2", "", Some("raise the count of pool \"A\" to 12")),
        ("week = 2", "attempts = 2", None),
        ("week = 2", "attempts = 'unlimited'", Some("limit its attempts")),
        ("week = 2", "purpose = 'practice'", None),
        ("week = 2", "week = 2\npurpose = 'exam'", Some("open for its whole week")),
        ("week = 2", "closes = 2072-02-01", Some("2072-02-01, that is more than a year")),
        ("week = 2", "closes = 2026-10-01", Some("closes before the term starts")),
        (
            "}]\n[[quiz]]",
            "}, { name = 'B', kind = 'lu', count = 1 }]\n[[quiz]]\npools = 'A'",
            Some("no quiz draws from pool \"B\""),
        ),
        ("Europe/Dublin", "EST", Some("America/New_York")),
        ("formats", "breaks = 2026-10-12\nformats", Some("skips no week")),
        ("edition = 2", "", Some("this is edition 1")),
        (drawn, &format!("{own} = 20"), Some("put count = 1 in the pool")),
        (drawn, &format!("{own} = 1"), None),
    ] {
        let mut notes = notes(&SPEC.replace(from, to));
        // These depend on the day of the run.
        notes.retain(|note| !note.contains("change starts and breaks"));
        assert_eq!(notes.len(), usize::from(expected.is_some()), "{to}: {notes:?}");
        assert!(expected.is_none_or(|expected| notes[0].contains(expected)), "{notes:?}");
    }
}

#[test]
fn a_term_in_another_age_is_pointed_out() {
    for (year, expected) in [("2127", "more than a year away"), ("1997", "has passed")] {
        assert!(notes(&SPEC.replace("2027", year)).concat().contains(expected), "{year}");
    }
}

#[test]
fn one_own_matrix_goes_to_every_student() {
    let scratch = Scratch::new();
    let spec = "count = 20\nformats = []\npool = [{ kind = 'inverse', matrices = ['1 2; 3 7'] }]
        [[quiz]]\nname = 'Graded'\n";
    assert_eq!(fields(&scratch.build(spec, "out", &[])[0]), ["7", "-2", "-3", "1"]);
    assert_eq!(scratch.problems("out").len(), 1);
    scratch.write("bank.toml", format!("{spec}[[quiz]]\nname = 'P'\npurpose = 'practice'"));
    scratch.fails(&["build"], 2, "only for practice or only for graded quizzes");
}
