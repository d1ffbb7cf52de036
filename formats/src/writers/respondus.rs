//! Multiple choice in the 34 columns that Respondus 4 imports.

use super::canvas::page::{self, LONGEST_FEEDBACK, LONGEST_TEXT};
use super::canvas_csv::ascii_html;
use crate::grading;
use crate::shared::sheet::{FilePerPool, lines};
use crate::{Bank, Error, Format, Item, Pool, Question, Reads};

pub(super) static FORMAT: Format = Format {
    name: "respondus",
    output: "respondus",
    usage: "In Respondus 4: Import Questions > Tab/Comma Delimited (CSV), one file per pool.\n\
            The questions are multiple choice.",
    reads: Reads { choices: true, ..Reads::FORM },
    notes: |bank| bank.withholding_note("A Respondus file").into_iter().collect(),
    encoder: |bank, pool| crate::format::each(bank, pool, encode),
    start: |bank, destination| {
        let header = lines([header()])?;
        Ok(Box::new(FilePerPool { bank, destination, folder: "respondus", header, open: None }))
    },
};

const CHOICES: usize = 10;
const FIRST_CHOICE: usize = 5;
const GENERAL_FEEDBACK: usize = FIRST_CHOICE + CHOICES;
const FIRST_FEEDBACK: usize = GENERAL_FEEDBACK + 3;
const TOPIC: usize = FIRST_FEEDBACK + CHOICES;
const COLUMNS: usize = TOPIC + 6;

fn header() -> Vec<String> {
    let numbered =
        |name: &'static str, count: usize| (1..=count).map(move |i| format!("{name} {i}"));
    let mut names: Vec<String> =
        ["Type", "Title/ID", "Points", "Question Wording", "Correct Answer"].map(Into::into).into();
    names.extend(numbered("Choice", CHOICES));
    names.extend(["General Feedback", "Correct Feedback", "Incorrect Feedback"].map(Into::into));
    names.extend(numbered("Feedback", CHOICES));
    names.extend(["Topic", "Difficulty Level"].map(Into::into));
    names.extend(numbered("Meta", 4));
    names
}

fn html_cell(html: String) -> String {
    if html.is_empty() { html } else { format!("[HTML]{}[/HTML]", ascii_html(&html)) }
}

/// Respondus publishes to an LMS, so the texts keep to the limits of Canvas, the tightest.
fn encode(bank: &Bank, pool: &Pool, _: usize, question: &Question) -> Result<Item, Error> {
    let question = &*question.in_words();
    let choices = question.options()?;
    let mut record = vec![
        "MC".to_owned(),
        question.id.clone(),
        grading::points(pool.points),
        html_cell(page::choice_stem(bank, pool, question)?),
        (choices.correct + 1).to_string(),
    ];
    record.resize(COLUMNS, String::new());
    for (i, option) in choices.options.iter().enumerate() {
        record[FIRST_CHOICE + i] =
            html_cell(page::paragraph(bank, &option.typeset, LONGEST_TEXT, question)?);
        record[FIRST_FEEDBACK + i] =
            html_cell(page::paragraph(bank, &option.feedback, LONGEST_FEEDBACK, question)?);
    }
    record[GENERAL_FEEDBACK] = html_cell(page::solution(bank, question)?);
    // The kind comes first, so that a spreadsheet never takes the name for a formula.
    record[TOPIC] = format!("{}: {}", pool.tags.first().map_or("pool", String::as_str), pool.name);
    Ok(Item::new(question, lines([record])?))
}
