//! Every field's answer and tolerance, for a spreadsheet. No LMS imports it.

use std::io::Write;

use crate::grading::decimal::float;
use crate::grading::spellings::is_typable;
use crate::grading::widen;
use crate::shared::form::cell_name;
use crate::shared::sheet::lines;
use crate::{
    Bank, Destination, Error, Format, Item, Output, Part, Pool, Question, Reads, Style, Tolerance,
    Writer,
};

pub(super) static FORMAT: Format = Format {
    name: "key",
    output: "key.csv",
    usage: "The answer key, for a spreadsheet. It is not for import.",
    reads: Reads::FORM,
    notes: |_| Vec::new(),
    encoder: |bank, pool| crate::format::each(bank, pool, encode),
    start,
};

const HEADER: [&str; 9] =
    ["id", "pool", "field", "answer", "numerator", "denominator", "tolerance", "lowest", "highest"];

/// A cell that a spreadsheet leaves alone. Without the apostrophe, `1/2` and `March 3` become
/// dates and `=A1` a formula.
fn text_cell(text: &str) -> String {
    const MONTHS: [&str; 12] = [
        "january",
        "february",
        "march",
        "april",
        "may",
        "june",
        "july",
        "august",
        "september",
        "october",
        "november",
        "december",
    ];
    let word = text.split(|c: char| !c.is_alphabetic()).next().unwrap_or("").to_lowercase();
    let month = word.len() >= 3 && MONTHS.iter().any(|month| month.starts_with(&word));
    if word.is_empty() || month { format!("'{text}") } else { text.to_owned() }
}

fn encode(bank: &Bank, pool: &Pool, _: usize, question: &Question) -> Result<Item, Error> {
    let name = text_cell(&pool.name);
    let mut records = Vec::new();
    let mut add = |cells: Vec<String>| {
        let mut record = vec![question.id.clone(), name.clone()];
        record.extend(cells);
        record.resize(HEADER.len(), String::new());
        records.push(record);
    };
    if pool.style == Style::Choice {
        let choices = question.options()?;
        add(vec!["choice".into(), text_cell(&choices.options[choices.correct].plain)]);
    }
    for part in question.form.iter().filter(|_| pool.style == Style::Typed) {
        match part {
            Part::Text(_) => {}
            Part::Menu(menu) => {
                add(vec![menu.name.clone(), text_cell(&menu.options[menu.correct])])
            }
            Part::Ticks(ticks) => add(vec![ticks.name.clone(), text_cell(&ticks.model_answer())]),
            Part::Grid(grid) => {
                for (row, column, key) in grid.asked() {
                    let answer = match key {
                        _ if key.is_integer() => key.to_string(),
                        _ if pool.tolerance != Tolerance::Exact && !is_typable(key) => {
                            float(widen(key))
                        }
                        _ => text_cell(&key.to_string()),
                    };
                    let mut cells = vec![
                        cell_name(&bank.words, &grid.name, grid, (row, column)),
                        answer,
                        key.numer().to_string(),
                        key.denom().to_string(),
                        pool.tolerance.to_string(),
                    ];
                    if pool.tolerance != Tolerance::Exact {
                        let (low, high) = pool.tolerance.float_band(key);
                        cells.extend([float(low), float(high)]);
                    }
                    add(cells);
                }
            }
        }
    }
    Ok(Item::new(question, lines(records)?))
}

fn start<'a>(
    bank: &'a Bank,
    destination: &'a dyn Destination,
) -> Result<Box<dyn Writer + 'a>, Error> {
    let mut file = destination.create("key.csv")?;
    // Excel reads UTF-8 only behind a byte-order mark, which scripts would rather not meet.
    if bank.language != "en" || bank.pools.iter().any(|pool| !pool.name.is_ascii()) {
        file.write_all("\u{feff}".as_bytes())?;
    }
    file.write_all(lines([HEADER])?.as_bytes())?;
    Ok(Box::new(Sheet(file)))
}

struct Sheet(Output);

impl Writer for Sheet {
    fn add(&mut self, _: usize, item: &Item) -> Result<(), Error> {
        Ok(self.0.write_all(item.body.as_bytes())?)
    }

    fn finish(mut self: Box<Self>) -> Result<(), Error> {
        Ok(self.0.flush()?)
    }
}
