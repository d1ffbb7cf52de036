//! The real export in other shapes, and files that are none.

use regex::Regex;

use super::{GRADES, Marked, Rows, as_csv, fixture, real_export};
use crate::support::{Scratch, project};

fn changed(change: impl Fn(&str) -> String) -> Rows {
    real_export().iter().map(|row| row.iter().map(|cell| change(cell)).collect()).collect()
}

#[test]
fn spreadsheets_are_read() {
    for name in ["responses.xlsx", "responses.ods"] {
        assert_eq!(Marked::new(Scratch::new(), &fixture(name), &fixture(""), &[]).grades(), GRADES);
    }
}

#[test]
fn another_language_and_wording_without_codes_is_matched_by_its_numbers() {
    let [code, part] = ["#[0-9a-f]{8}", r"part (\d+):"].map(|own| Regex::new(own).unwrap());
    let mut export = changed(|cell| {
        let cell = code.replace_all(cell, "").replace("Find the inverse of", "Invierte");
        part.replace_all(&cell, "第${1}部分：").replace("Finished", "Terminado")
    });
    for heading in &mut export[0][7..] {
        let (word, number) = heading.split_once([' ', '/']).unwrap();
        *heading = if word == "Grade" {
            "Nota/10,00".into()
        } else {
            format!("{number}. {}", word.to_uppercase())
        };
    }
    export[1..].iter_mut().for_each(|row| row[7] = row[7].replace('.', ","));
    export.insert(0, vec!["Quiz 1".into()]);
    let marked = Marked::of(&as_csv(&export, b';'), &[]);
    assert_eq!(marked.grades(), GRADES);
    assert_eq!(marked.summary["verdicts"]["unread"], 1);
}

#[test]
fn a_lost_character_is_reported_and_not_marked() {
    let mut export = changed(|cell| cell.replace(|c: char| !c.is_ascii(), "?"));
    export[2][9] = "part 1: 1; part 2: ?1; part 3: 1; part 4: 1".into();
    let marked = Marked::of(&as_csv(&export, b','), &[]);
    assert_eq!(marked.row(2)[0], "unread");
    assert!(marked.summary["notes"][0].as_str().unwrap().contains("lost a character in 1 answer"));
}

#[test]
fn a_file_that_cannot_be_marked_says_why() {
    let (scratch, bank) = (Scratch::new(), fixture(""));
    let fails = |bytes: &[u8], status, message| {
        scratch.write("export", bytes);
        scratch.fails(&["results", "export", "--bank", &bank], status, message);
    };
    let mut bare = real_export();
    for row in &mut bare {
        *row = row
            .iter()
            .enumerate()
            .filter(|(at, _)| *at < 8 || at % 2 == 1)
            .map(|(_, cell)| cell.clone())
            .collect();
    }
    fails(&as_csv(&bare, b','), 2, "tick \"question text\"");
    fails(b"a,b\n1,2\n", 2, "neither Moodle's Responses report");
    fails(b"", 2, "neither Moodle's Responses report");
    fails(&as_csv(&vec![real_export().swap_remove(0)], b','), 1, "no finished attempt");
    fails(
        &std::fs::read(fixture("responses.xlsx")).unwrap()[..900],
        2,
        "cannot be read as an xlsx or ods file",
    );

    let repeated = "<table:table-row table:number-rows-repeated=\"900000\"><table:table-cell \
        table:number-columns-repeated=\"100\" office:value-type=\"string\"><text:p>x</text:p></table:table-cell></table:table-row>";
    scratch.write_zip("huge.ods", &[("content.xml".into(), repeated.into())].into());
    scratch.fails(&["results", "huge.ods", "--bank", &bank], 2, "more than the limit of 256 MiB");
    let other = project("tests/fixtures/format-1");
    scratch.fails(
        &["results", &fixture("responses.csv"), "--bank", &other],
        1,
        "is a problem of this bank",
    );
    assert!(!scratch.path("results").exists());
}
