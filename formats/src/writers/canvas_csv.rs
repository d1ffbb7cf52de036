//! Multiple choice in the Kansas State layout, which CSV-to-Canvas converters read.

use std::fmt::Write;

use super::canvas::page;
use crate::grading;
use crate::shared::sheet::{FilePerPool, lines};
use crate::{Bank, Error, Format, Item, Pool, Question, Reads};

pub(super) static FORMAT: Format = Format {
    name: "canvas-csv",
    output: "canvas-csv",
    usage: "Canvas cannot read CSV itself: pass each file through a CSV-to-QTI converter.\n\
            The questions are multiple choice. The canvas format is the direct route.",
    reads: Reads { choices: true, ..Reads::FORM },
    notes: |_| Vec::new(),
    encoder: |bank, pool| crate::format::each(bank, pool, encode),
    start: |bank, destination| {
        Ok(Box::new(FilePerPool {
            bank,
            destination,
            folder: "canvas-csv",
            header: String::new(),
            open: None,
        }))
    },
};

/// The layout has room for five choices.
const COLUMNS: usize = 10;

/// HTML in ASCII, since converters disagree about the encoding of a CSV file.
pub(super) fn ascii_html(html: &str) -> String {
    let mut ascii = String::with_capacity(html.len());
    for c in html.chars() {
        if c.is_ascii() {
            ascii.push(c);
        } else {
            let _ = write!(ascii, "&#{};", u32::from(c));
        }
    }
    ascii
}

fn encode(bank: &Bank, pool: &Pool, _: usize, question: &Question) -> Result<Item, Error> {
    let question = &*question.in_words();
    let choices = question.options()?;
    let mut record = vec![
        "MC".to_owned(),
        String::new(),
        grading::points(pool.points),
        ascii_html(&page::choice_stem(bank, pool, question)?),
        (choices.correct + 1).to_string(),
    ];
    // A choice is plain text, where an entity would show as it is.
    record.extend(choices.options.iter().map(|option| deunicode::deunicode(&option.plain)));
    record.resize(COLUMNS, String::new());
    Ok(Item::new(question, lines([record])?))
}
