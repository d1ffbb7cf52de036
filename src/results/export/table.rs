//! A file as rows of text, however a spreadsheet has saved it.

use std::collections::HashSet;
use std::rc::Rc;

use crate::Error;
use crate::spec::Input;

/// The most bytes of an export, packed or unpacked.
pub(crate) const LARGEST_EXPORT: u64 = 256 << 20;
/// What a cell costs beyond its text, so that a file of empty cells meets the limit too.
const CELL_BYTES: u64 = 16;

pub(super) type Row = Vec<Rc<str>>;

/// Equal cells share their text, since an export repeats each question for every attempt.
pub(super) struct Table {
    pub(super) rows: Vec<Row>,
    name: String,
    texts: HashSet<Rc<str>>,
    bytes: u64,
}

pub(super) fn too_large(name: &str) -> Error {
    Error::usage(format!("{name} holds more than the limit of {} MiB", LARGEST_EXPORT >> 20))
        .help("export one group of students at a time")
}

impl Table {
    pub(super) fn new(name: &str) -> Table {
        Table { rows: Vec::new(), name: name.into(), texts: HashSet::new(), bytes: 0 }
    }

    /// Puts a cell in the last row.
    pub(super) fn set(&mut self, column: usize, text: &str) -> Result<(), Error> {
        let text = text.trim();
        let Some(row) = self.rows.last_mut().filter(|_| !text.is_empty()) else { return Ok(()) };
        self.bytes +=
            text.len() as u64 + CELL_BYTES * (column + 1).saturating_sub(row.len()) as u64;
        if self.bytes > LARGEST_EXPORT {
            return Err(too_large(&self.name));
        }
        let mut shared = |text: &str| {
            self.texts.get(text).cloned().unwrap_or_else(|| {
                let own = Rc::from(text);
                self.texts.insert(Rc::clone(&own));
                own
            })
        };
        if row.len() < column {
            row.resize(column, shared(""));
        }
        row.truncate(column);
        row.push(shared(text));
        Ok(())
    }

    /// An empty row is used again.
    pub(super) fn start_row(&mut self) {
        if self.rows.last().is_none_or(|row| !row.is_empty()) {
            self.rows.push(Row::new());
        }
    }

    /// `is_header` picks the separator, as the one that gives such a row nearest the top.
    pub(super) fn of_text(input: Input, is_header: fn(&Row) -> bool) -> Result<Table, Error> {
        const TOP: usize = 20;
        let (text, name) = (input.text(LARGEST_EXPORT)?, input.name);
        drop(input.bytes);
        let read = |separator: u8, most: usize| {
            let mut reader = csv::ReaderBuilder::new()
                .delimiter(separator)
                .has_headers(false)
                .flexible(true)
                .from_reader(text.as_bytes());
            let (mut table, mut record) = (Table::new(&name), csv::StringRecord::new());
            while table.rows.len() <= most
                && reader
                    .read_record(&mut record)
                    .map_err(|error| Error::usage(format!("{name}: {error}")))?
            {
                table.start_row();
                record.iter().enumerate().try_for_each(|(column, cell)| table.set(column, cell))?;
            }
            Ok::<_, Error>(table)
        };
        let header_at = |separator: u8| {
            Some((read(separator, TOP).ok()?.rows.iter().position(is_header)?, separator))
        };
        let first = b",;\t|".iter().copied().filter_map(header_at).min_by_key(|&(row, _)| row);
        read(first.map_or(b',', |(_, separator)| separator), usize::MAX)
    }
}

/// A cell, without the apostrophe by which Moodle keeps a spreadsheet from calculating.
pub(super) fn cell(row: &Row, column: usize) -> Rc<str> {
    let Some(text) = row.get(column) else { return Rc::from("") };
    match text.strip_prefix('\'') {
        Some(rest) if rest.trim_start().starts_with(['=', '+', '-', '@']) => rest.into(),
        _ => Rc::clone(text),
    }
}

/// A mark, with a decimal point or comma.
pub(super) fn decimal(text: &str) -> Option<f64> {
    let text = text.trim().replace([',', '\u{66b}'], ".").replace('\u{2212}', "-");
    text.parse().ok().filter(|mark: &f64| mark.is_finite())
}
