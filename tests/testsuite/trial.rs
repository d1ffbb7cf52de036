//! The sheet of the trial is true of every format that has a reader.

use regex::Regex;

use crate::readers::{Seen, read};
use crate::support::*;

/// What a cell of the sheet says to enter, as the reader of `question` takes it.
fn response(cell: &str, question: &Seen) -> Vec<String> {
    let values: Vec<&str> = cell.split('`').skip(1).step_by(2).collect();
    let named =
        question.options.iter().position(|option| option.contains(&format!(">{}<", values[0])));
    match cell.split(' ').next() {
        Some("tick") => {
            (1..=6).map(|own| u8::from(values.contains(&&*own.to_string())).to_string()).collect()
        }
        Some("choose") => {
            let other = Regex::new(r"<[^>]*>|&[^;]*;|\D").unwrap();
            let shows = |option: &String| other.replace_all(option, "") == values.concat();
            vec![question.options.iter().position(shows).unwrap().to_string()]
        }
        _ => named
            .map_or(values.into_iter().map(Into::into).collect(), |place| vec![place.to_string()]),
    }
}

#[test]
fn each_entry_of_the_sheet_earns_its_mark() {
    let (scratch, formats) =
        (Scratch::new(), "moodle,canvas,canvas-new,brightspace,blackboard,qti21,qti30");
    scratch.ok(&["build", &project("samples/trial.toml"), "--format", formats]);
    let sheet = std::fs::read_to_string(project("samples/trial.md")).unwrap();
    let rows = sheet.lines().filter(|line| line.starts_with('|')).skip(2);
    let rows: Vec<Vec<&str>> = rows.map(|row| row.split('|').map(str::trim).collect()).collect();
    let ((total, rows), mark) =
        (rows.split_last().unwrap(), |cell: &str| cell.parse::<f64>().unwrap());
    for column in [3, 5] {
        assert_eq!(rows.iter().map(|row| mark(row[column])).sum::<f64>(), mark(total[column]));
    }
    for format in formats.split(',') {
        let questions = read(format, &scratch.files("out"));
        assert_eq!(questions.len(), rows.len(), "{format}");
        for ((number, row), question) in (1..).zip(rows).zip(&questions) {
            if format == "blackboard" && (3..=5).contains(&number) {
                assert!(question.options.len() > 1, "{row:?}");
                continue;
            }
            for column in [2, 4] {
                let entered = response(row[column], question);
                let share = (question.grade)(&Vec::from_iter(entered.iter().map(String::as_str)));
                let miss = share * mark(row[3]) - mark(row[column + 1]);
                assert!(miss.abs() < 0.03, "{format}: {} earns {share}", row[column]);
            }
        }
    }
}
