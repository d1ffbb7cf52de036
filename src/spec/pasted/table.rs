//! Entries in brackets, or in the lines of a spreadsheet.

use super::{Rows, entry};
use crate::error::quoted;

/// To drop a blank cell would change the size of the matrix.
pub(super) fn refuse_blanks(rows: &Rows) -> Result<(), String> {
    let blank = |(i, row): (usize, &Vec<String>)| Some((i, row.iter().position(String::is_empty)?));
    match rows.iter().enumerate().find_map(blank) {
        Some((i, j)) => {
            Err(format!("row {}, column {} is blank; put 0 there if it is zero", i + 1, j + 1))
        }
        None => Ok(()),
    }
}

/// The text with a line for each row and no brackets.
fn flatten(text: &str) -> Result<String, String> {
    // The braces of `\frac` belong to their entry.
    let (opening, closing) = if text.contains('\\') { ("[(", "])") } else { ("[({", "])}") };
    let nested = text
        .chars()
        .filter(|c| !c.is_whitespace())
        .take(2)
        .filter(|&c| opening.contains(c))
        .count()
        == 2;
    let (mut depth, mut flat, mut last) = (0, String::new(), ' ');
    for c in text.chars() {
        let (opens, closes) = (opening.contains(c), closing.contains(c));
        if opens && last.is_alphabetic() {
            let name =
                flat.rsplit(|c: char| !c.is_alphanumeric() && c != '.').next().unwrap_or_default();
            return Err(format!(
                "{} would have to be evaluated; entries are integers, fractions or decimals",
                quoted(name)
            ));
        }
        depth += i32::from(opens) - i32::from(closes);
        if !(0..=2).contains(&depth) {
            break;
        }
        flat.push(match c {
            '\'' if closing.contains(last) => {
                return Err("the transpose would have to be evaluated; paste its result".into());
            }
            '\n' if nested => ' ',
            // The comma after a row.
            ',' if flat.trim_end_matches([' ', '\t']).ends_with('\n') && closing.contains(last) => {
                ' '
            }
            _ if closes || c == ';' => '\n',
            _ if opens || c == '"' || c == '\'' => ' ',
            _ => c,
        });
        last = if c.is_whitespace() && closing.contains(last) { last } else { c };
    }
    if depth != 0 {
        return Err(format!("the brackets of {} do not match", quoted(text)));
    }
    Ok(flat.split('/').map(|part| part.trim_matches(' ')).collect::<Vec<_>>().join("/"))
}

/// What parts the cells, if the text is that of a spreadsheet.
fn separator(text: &str) -> Option<char> {
    let lines = || text.lines().filter(|line| !line.trim().is_empty());
    let is_european = |line: &str| {
        line.trim().trim_end_matches(';').contains(';') && !line.trim().contains([' ', '\t'])
    };
    match () {
        _ if text.contains(['[', '{', '(']) => None,
        _ if lines().count() > 1 && lines().all(is_european) => Some(';'),
        _ if lines().any(|line| line.trim().contains('\t'))
            && !text.contains(", ")
            && !text.contains(",\t")
            && !text.contains(';') =>
        {
            Some('\t')
        }
        _ => None,
    }
}

pub(super) fn rows(text: &str) -> Result<Rows, String> {
    if text.lines().any(|line| line.trim_end().ends_with(" *") && line.contains("e+")) {
        return Err("the common factor above the matrix would have to be evaluated; print it with `format rat`".into());
    }
    let text = entry::with_slashes(text);
    let (flat, separator) = match separator(&text) {
        Some(separator) => (text.replace('"', ""), separator),
        None => (flatten(&text)?, ','),
    };
    // `1,5 2,5` could be two decimals or four integers.
    let ambiguous = |row: &str| {
        row.split(',')
            .any(|cell| cell.split([' ', '\t', ';']).filter(|word| !word.is_empty()).count() > 1)
            && row.split_whitespace().any(|word| word.trim_matches(',').contains(','))
    };
    if flat.lines().any(ambiguous) {
        return Err(format!(
            "{} has commas beside another separator; write decimals with a point",
            quoted(&text)
        ));
    }
    let cells = |line: &str| -> Vec<String> {
        let words = |cell: &str| {
            if cell.trim().is_empty() {
                vec![String::new()]
            } else {
                cell.split_whitespace().map(Into::into).collect()
            }
        };
        line.split(separator).flat_map(words).collect()
    };
    let mut rows: Rows = flat.lines().filter(|line| !line.trim().is_empty()).map(cells).collect();
    // A margin on every line is no cell, nor is a comma after the last entry.
    while !rows.is_empty() && rows.iter().all(|row| row[0].is_empty() && row.len() > 1) {
        rows.iter_mut().for_each(|row| drop(row.remove(0)));
    }
    let width = rows
        .iter()
        .filter_map(|row| row.iter().rposition(|cell| !cell.is_empty()))
        .max()
        .map_or(0, |last| last + 1);
    rows.iter_mut().for_each(|row| row.truncate(width));
    refuse_blanks(&rows)?;
    Ok(rows)
}
