//! The small languages of values: ranges, sizes, matrices and pins.

use std::ops::RangeInclusive;

use super::limits::{LARGEST_ENTRY, LARGEST_RANGE};
use crate::error::quoted;
use crate::exact::Q;
use crate::problem::syntax::{digits, number, plain_signs};
use crate::problem::{LARGEST, Pin};

/// `low..high` with both ends included, or one integer.
pub(crate) fn range(text: &str) -> Result<RangeInclusive<i64>, String> {
    let (low, high) = text.split_once("..").unwrap_or((text, text));
    let end = |end: &str| number(end).ok().filter(|end| end.is_integer()).map(Q::numerator);
    match end(low).zip(end(high.trim_start_matches('='))) {
        None => Err(format!("{} is not a whole number or a range such as \"-3..3\"", quoted(text))),
        Some((low, high)) if low > high => Err(format!("the range {} is empty", quoted(text))),
        Some((low, high)) if low.abs().max(high.abs()) > LARGEST_RANGE => {
            Err(format!("the range {} passes the limit of {LARGEST_RANGE}", quoted(text)))
        }
        Some((low, high)) => Ok(low..=high),
    }
}

/// `3` or `3x4`.
pub(crate) fn size(text: &str) -> Result<(usize, Option<usize>), String> {
    let side = |side: &str| digits(side.trim()).map(|side| side as usize);
    let size = match text.split_once(['x', 'X', '×']) {
        Some((rows, columns)) => side(rows).zip(side(columns).map(Some)),
        None => side(text).map(|rows| (rows, None)),
    };
    match size {
        None => Err(format!("{} is not a size such as 3 or \"3x4\"", quoted(text))),
        Some((rows, columns)) if rows.max(columns.unwrap_or(0)) > LARGEST => {
            Err(format!("size {} passes the limit of {LARGEST}", quoted(text)))
        }
        Some(size) => Ok(size),
    }
}

/// `*`, a range or a number.
pub(crate) fn pin(text: &str) -> Result<Pin, String> {
    if text.trim() == "*" {
        return Ok(Pin::Free);
    }
    if text.contains("..") {
        let (low, high) = range(text)?.into_inner();
        return Ok(if low == high { Pin::Fixed(low.into()) } else { Pin::Range(low, high) });
    }
    let value = number(text)?;
    if value.height() > LARGEST_ENTRY {
        return Err(format!("{} passes the limit of {LARGEST_ENTRY}", quoted(text)));
    }
    Ok(Pin::Fixed(value))
}

/// The cells of a matrix typed as `1 2; 3 4`, `[1, 2; 3, 4]` or `[[1, 2], [3, 4]]`.
pub(crate) fn rows(text: &str) -> Result<Vec<Vec<String>>, String> {
    let plain = plain_signs(text);
    let (mut depth, mut flat) = (0, String::new());
    let nested = plain.split_whitespace().collect::<String>().starts_with("[[");
    for c in plain.chars() {
        depth += i32::from(c == '[') - i32::from(c == ']');
        if !(0..=2).contains(&depth) {
            break;
        }
        flat.push(match c {
            ']' => ';',
            '\n' if !nested => ';',
            '[' | '"' | '\'' => ' ',
            _ => c,
        });
    }
    if depth != 0 {
        return Err(format!("the brackets of {} do not match", quoted(text)));
    }
    // `1,5 2,5` could be two decimals or four integers.
    let ambiguous = |row: &str| {
        row.split(',').any(|cell| cell.split_whitespace().count() > 1)
            && row.split_whitespace().any(|word| word.trim_matches(',').contains(','))
    };
    let flat = flat.split('/').map(str::trim).collect::<Vec<_>>().join("/");
    if flat.split(';').any(ambiguous) {
        return Err(format!(
            "{} parts its entries by both commas and spaces; write decimals with a point",
            quoted(text)
        ));
    }
    let cells = |row: &str| {
        row.split(|c: char| c == ',' || c.is_whitespace())
            .filter(|cell| !cell.is_empty())
            .map(Into::into)
            .collect()
    };
    Ok(flat.split(';').map(cells).filter(|row: &Vec<String>| !row.is_empty()).collect())
}

#[cfg(test)]
mod tests;
