//! The Student Analysis of a Classic Quiz.
//!
//! After the student come two columns for each problem that anyone got, headed by its text and its
//! points. The last three count the right and the wrong answers, and give the score.

use super::attempts::{Asked, Attempt, Export, Lms, Response};
use super::table::{Row, cell, decimal};
use crate::Error;

pub(super) const CLICKS: &str = "in Canvas, open the quiz, then Quiz Statistics > Student Analysis";
/// Enough responses to one problem to show each of its statements.
const MOST_REPLIES: usize = 4_000;

/// The text of a heading like `90223: Find…`.
fn question(heading: &str) -> Option<&str> {
    let (id, text) = heading.split_once(':')?;
    (id.parse::<u64>().is_ok() && text.starts_with(' ')).then_some(text)
}

/// The column, the text and the points of each problem.
fn problems(header: &Row) -> impl Iterator<Item = (usize, &str, f64)> {
    let pairs = header.windows(2).enumerate();
    pairs.filter_map(|(column, pair)| Some((column, question(&pair[0])?, decimal(&pair[1])?)))
}

/// Without a last row of sums that a teacher has added, which has no time of submission.
fn without_sums(rows: &[Row], first: usize) -> &[Row] {
    let [top, .., last] = rows else { return rows };
    let has_attempts = cell(top, first.saturating_sub(1)).parse::<u8>().is_ok();
    let submitted = first.saturating_sub(1 + usize::from(has_attempts));
    let is_sums = cell(last, submitted).is_empty() && !cell(top, submitted).is_empty();
    &rows[..rows.len() - usize::from(is_sums)]
}

pub(super) fn is_header(row: &Row) -> bool {
    problems(row).last().is_some_and(|(column, ..)| column + 4 < row.len())
}

pub(super) fn read(name: &str, header: &Row, rows: &[Row]) -> Result<Export, Error> {
    let problems: Vec<_> = problems(header).collect();
    let lacks_points =
        |&at: &usize| question(&header[at]).is_some() && decimal(&cell(header, at + 1)).is_none();
    if let Some(column) = (0..header.len()).find(lacks_points) {
        return Err(Error::usage(format!(
            "{name}: the heading of column {} is not a number of points",
            column + 2
        ))
        .help("download the report again, and leave its columns as they are"));
    }
    let rows = without_sums(rows, problems[0].0);
    let score = problems.last().map_or(0, |&(column, ..)| column + 4);
    let asked = |&(_, text, _): &(usize, &str, f64)| Asked {
        text: text.into(),
        key: None,
        replies: String::new(),
    };
    let mut asked: Vec<Asked> = problems.iter().map(asked).collect();
    let mut attempts = Vec::new();
    for (number, row) in
        (1..).zip(rows).filter(|(_, row)| row.len() > problems[0].0 && *row != header)
    {
        let mut responses = Vec::new();
        for (index, &(column, _, points)) in problems.iter().enumerate() {
            let (text, mark) = (cell(row, column), cell(row, column + 1));
            if text.is_empty() && mark.is_empty() {
                continue;
            }
            let mark = decimal(&mark).or(mark.is_empty().then_some(0.0)).ok_or_else(|| {
                Error::usage(format!(
                    "{name}, row {number} of the data: column {} has no mark",
                    column + 2
                ))
                .help("download the report again, and leave its columns as they are")
            })?;
            if asked[index].replies.len() < MOST_REPLIES {
                asked[index].replies.extend([&text, "\n"]);
            }
            responses.push(Response { asked: index, text, marked: Some([mark, points]) });
        }
        let identity = Some(cell(row, 1)).filter(|id| id.parse::<u64>().is_ok());
        attempts.push(Attempt {
            row: number,
            name: cell(row, 0).to_string(),
            identity: identity.unwrap_or_default(),
            total: decimal(&cell(row, score)),
            responses,
        });
    }
    Ok(Export {
        lms: Lms::Canvas,
        asked,
        attempts,
        unfinished: 0,
        out_of: None,
        decimals: 2,
        known_by: "ID".into(),
        is_lossy: false,
    })
}
