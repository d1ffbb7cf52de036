//! Moodle's Responses report. Its headings come in any language, so only their shapes are read.
//!
//! The columns are the two names, any identities, the state, two times, the duration, the grade,
//! perhaps feedback, and then one to three for each question.

use std::collections::HashMap;
use std::rc::Rc;

use super::attempts::{Asked, Attempt, Export, Lms, Response};
use super::table::{Row, cell, decimal};
use crate::Error;

pub(super) const CLICKS: &str = "in Moodle, open the quiz, then Results > Responses; under \"Display options\" tick \
    \"question text\" and \"response\", press \"Show report\", and download that table";
/// From the state to the duration.
const BEFORE_GRADE: usize = 4;

/// The 8.00 of `Grade/8.00`.
fn most(heading: &str) -> Option<&str> {
    heading.rsplit_once('/').map(|(_, most)| most.trim()).filter(|most| decimal(most).is_some())
}

/// The column of the grade, and the first of the questions.
fn layout(header: &Row) -> Option<(usize, usize)> {
    let grade = header.iter().position(|heading| most(heading).is_some())?;
    let first = (grade + 1..header.len()).find(|&at| header[at].contains(char::is_numeric))?;
    (grade >= 2 && !header[..grade].iter().any(|heading| heading.contains("\\(")))
        .then_some((grade, first))
}

pub(super) fn is_header(row: &Row) -> bool {
    layout(row).is_some()
}

/// A heading without the number of its question, which may be `2a`.
fn unnumbered(heading: &str) -> String {
    let words: String =
        heading.split(' ').filter(|word| !word.contains(char::is_numeric)).collect();
    if words.is_empty() { heading.replace(char::is_numeric, "") } else { words }
}

/// Whether Moodle could have made this of a question: it has a box, options, or STACK's note.
fn is_question(text: &str) -> bool {
    let is_id =
        text.rsplit_once('_').is_some_and(|(_, hash)| hash.len() == 16 && !text.contains(' '));
    is_id
        || text.contains("_____")
        || text.contains("\n: ")
        || nicebank_formats::code_in(text).is_some()
}

pub(super) fn read(name: &str, header: &Row, rows: &[Row]) -> Result<Export, Error> {
    let (grade, first) = layout(header).unwrap_or_default();
    let headings = header[first..].iter().take_while(|heading| heading.contains(char::is_numeric));
    let headings: Vec<String> = headings.map(|heading| unnumbered(heading)).collect();
    if most(&header[first]).is_some() {
        return Err(Error::usage(format!(
            "{name} is Moodle's Grades report, which has no answers"
        ))
        .help(CLICKS));
    }
    let repeats = |&period: &usize| {
        headings.len().is_multiple_of(period)
            && headings.iter().zip(&headings[period..]).all(|(a, b)| a == b)
    };
    let Some(period) = (1..=3).find(repeats) else {
        return Err(Error::usage(format!(
            "the columns of the questions in {name} are not as Moodle writes them"
        ))
        .help("download the report again, and leave its columns as they are"));
    };
    let columns = || (first..first + headings.len()).step_by(period);
    let has_text = |row: &Row| columns().any(|column| is_question(&cell(row, column)));
    if period == 1 || period == 2 && !rows.is_empty() && !rows.iter().any(has_text) {
        return Err(Error::usage(format!(
            "{name} does not have both the question text and the responses, so its answers cannot be matched to problems"
        ))
        .help(CLICKS));
    }

    let addresses =
        |&column: &usize| rows.iter().filter(|row| cell(row, column).contains('@')).count();
    let by_address =
        (0..grade).max_by_key(addresses).filter(|column| 2 * addresses(column) > rows.len());
    let known_by = by_address.or((grade > 2 + BEFORE_GRADE).then_some(2));
    let out_of = most(&header[grade]).unwrap_or_default();
    let mut export = Export {
        lms: Lms::Moodle,
        asked: Vec::new(),
        attempts: Vec::new(),
        unfinished: 0,
        out_of: decimal(out_of),
        decimals: out_of.split_once(['.', ',']).map_or(0, |(_, digits)| digits.len()),
        known_by: known_by.map_or_else(String::new, |column| header[column].to_string()),
        is_lossy: false,
    };
    let mut places: HashMap<(Rc<str>, Option<Rc<str>>), usize> = HashMap::new();
    for (number, row) in (1..).zip(rows).filter(|(_, row)| row.len() > first && *row != header) {
        let total = decimal(&cell(row, grade));
        if total.is_none() && !cell(row, grade - 1).contains(char::is_numeric) {
            export.unfinished += 1;
            continue;
        }
        if row.len() < first + headings.len() {
            return Err(Error::usage(format!("{name}, row {number} of the data: it is cut short"))
                .help("download the report again"));
        }
        let response = |column: usize| {
            let (text, key) = (cell(row, column), (period == 3).then(|| cell(row, column + 2)));
            let asked = *places.entry((text, key)).or_insert_with_key(|(text, key)| {
                export.asked.push(Asked {
                    text: text.clone(),
                    key: key.clone(),
                    replies: String::new(),
                });
                export.asked.len() - 1
            });
            let text = Some(cell(row, column + 1)).filter(|text| &**text != "-");
            Response { asked, text: text.unwrap_or_default(), marked: None }
        };
        let responses = columns().map(response).collect();
        export.attempts.push(Attempt {
            row: number,
            name: format!("{} {}", cell(row, 1), cell(row, 0)),
            identity: known_by.map(|column| cell(row, column)).unwrap_or_default(),
            total,
            responses,
        });
    }
    Ok(export)
}
