//! The small languages of values: ranges, sizes and pins.

use std::ops::RangeInclusive;

use super::limits::{LARGEST_ENTRY, LARGEST_RANGE};
use crate::error::quoted;
use crate::exact::Q;
use crate::problem::syntax::{digits, number};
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

/// Why a number such as `1.000` or `1,000` cannot be read, if it is one.
pub(crate) fn thousands(written: &str) -> Option<String> {
    let groups: Vec<&str> = written.trim().trim_matches(['"', '\'']).split(['.', ',']).collect();
    let is_grouped = groups.len() > 1
        && groups.iter().all(|group| digits(group).is_some())
        && (1..=3).contains(&groups[0].len())
        && !groups[0].starts_with('0')
        && groups[1..].iter().all(|group| group.len() == 3);
    is_grouped.then(|| {
        format!(
            "{} may have a thousands separator or a decimal mark; write {} or {}",
            quoted(written.trim()),
            groups.concat(),
            groups[0]
        )
    })
}

#[cfg(test)]
mod tests;
