//! Reading what an LMS exports after a quiz.

mod attempts;
mod canvas;
mod moodle;
mod table;
mod workbook;

pub(crate) use attempts::{Asked, Attempt, Export, Lms, Response};
pub(crate) use table::LARGEST_EXPORT;
use table::{Row, Table, too_large};
pub(crate) use workbook::LOST;

use crate::Error;
use crate::spec::Input;

fn is_header(row: &Row) -> bool {
    canvas::is_header(row) || moodle::is_header(row)
}

pub(crate) fn read(input: Input) -> Result<Export, Error> {
    let name = input.name.clone();
    if input.bytes.len() as u64 > LARGEST_EXPORT {
        return Err(too_large(&name));
    }
    if input.bytes.starts_with(b"\xd0\xcf\x11\xe0") {
        return Err(Error::usage(format!("{name} is an xls file, or has a password"))
            .help("save it as xlsx, or download the report again"));
    }
    let is_packed = input.bytes.starts_with(b"PK\x03\x04");
    // UTF-16 has zero bytes. Plain ASCII may be what is left of a file in any code page.
    let is_unicode = input.bytes.iter().take(4).any(|&byte| byte == 0)
        || (!input.bytes.is_ascii() && std::str::from_utf8(&input.bytes).is_ok());
    let Table { mut rows, .. } =
        if is_packed { workbook::read(&input)? } else { Table::of_text(input, is_header)? };
    rows.retain(|row| !row.is_empty());
    let Some(top) = rows.iter().position(is_header) else {
        return Err(Error::usage(format!(
            "{name} is neither Moodle's Responses report with its grades, nor the Student Analysis of a Classic Quiz in Canvas, with its columns as they were downloaded"
        ))
        .help(format!("{}; or {}", moodle::CLICKS, canvas::CLICKS)));
    };
    let (header, rows) = (&rows[top], &rows[top + 1..]);
    let read = if canvas::is_header(header) { canvas::read } else { moodle::read };
    let export = read(&name, header, rows)?;
    if export.attempts.is_empty() {
        return Err(Error::unmet(format!("{name} has no finished attempt")));
    }
    Ok(Export { is_lossy: !is_packed && !is_unicode, ..export })
}
