//! The first sheet of an xlsx or ods file.

use std::fmt::Display;
use std::io::{self, BufReader, Cursor, Read};

use calamine::{Data, Ods, Reader as _, Xlsx};
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::table::{LARGEST_EXPORT, Table, too_large};
use crate::Error;
use crate::spec::Input;

/// Stands for a cell that a spreadsheet has turned into something else, as `1/2` into a date.
pub(crate) const LOST: &str = "\u{fffd}";

fn text(cell: Data) -> String {
    match cell {
        Data::String(text) => text,
        Data::Int(_) | Data::Float(_) | Data::Empty => cell.to_string(),
        _ => LOST.into(),
    }
}

pub(super) fn read(Input { name, bytes }: &Input) -> Result<Table, Error> {
    let damaged = |error: &dyn Display| {
        Error::usage(format!("{name} cannot be read as an xlsx or ods file: {error}"))
            .help("download the report again, as comma separated values")
    };
    let mut zip = ZipArchive::new(Cursor::new(bytes)).map_err(|error| damaged(&error))?;
    let mut room = LARGEST_EXPORT;
    for index in 0..zip.len() {
        let file = zip.by_index(index).map_err(|error| damaged(&error))?;
        let size = io::copy(&mut file.take(room + 1), &mut io::sink());
        room = room
            .checked_sub(size.map_err(|error| damaged(&error))?)
            .ok_or_else(|| too_large(name))?;
    }
    let mut table = Table::new(name);
    if let Ok(content) = zip.by_name("content.xml") {
        if spread_size(content).map_err(|error| damaged(&error))? > LARGEST_EXPORT {
            return Err(too_large(name));
        }
        let mut book = Ods::new(Cursor::new(bytes)).map_err(|error| damaged(&error))?;
        let sheet = book.worksheet_range_at(0).transpose().map_err(|error| damaged(&error))?;
        for row in sheet.unwrap_or_default().rows() {
            table.start_row();
            (0..).zip(row).try_for_each(|(column, cell)| table.set(column, &text(cell.clone())))?;
        }
        return Ok(table);
    }
    let mut book = Xlsx::new(Cursor::new(bytes)).map_err(|error| damaged(&error))?;
    let first = book.sheet_names().into_iter().next().unwrap_or_default();
    let mut cells = book.worksheet_cells_reader(&first).map_err(|error| damaged(&error))?;
    let mut latest = None;
    while let Some(cell) = cells.next_cell().map_err(|error| damaged(&error))? {
        let (row, column) = cell.get_position();
        if latest.replace(row) != Some(row) {
            table.start_row();
        }
        table.set(column as usize, &text(cell.get_value().clone().into()))?;
    }
    Ok(table)
}

/// The bytes that the cells of an ods file take once its repeats are written out.
fn spread_size(content: impl Read) -> Result<u64, quick_xml::Error> {
    let count = |tag: &BytesStart<'_>, name: &str| {
        let value = tag.try_get_attribute(name).ok().flatten();
        value.and_then(|value| value.value.parse::<u32>().ok()).map_or(1.0, f64::from)
    };
    let (mut reader, mut buffer) =
        (quick_xml::Reader::from_reader(BufReader::new(content)), Vec::new());
    // The corner that the reading has reached, the furthest one with a value, and the repeats.
    let (mut corner, mut filled, mut repeats, mut bytes) = ([0.0; 2], [0.0_f64; 2], [1.0; 2], 0.0);
    loop {
        buffer.clear();
        let length = match reader.read_event_into(&mut buffer)? {
            Event::Start(tag) | Event::Empty(tag) => match tag.local_name().into_inner() {
                "table-row" => {
                    repeats[0] = count(&tag, "table:number-rows-repeated");
                    corner = [corner[0] + repeats[0], 0.0];
                    continue;
                }
                "table-cell" | "covered-table-cell" => {
                    repeats[1] = count(&tag, "table:number-columns-repeated");
                    corner[1] += repeats[1];
                    if tag.contains("office:") || tag.contains("formula") {
                        tag.len() as f64
                    } else {
                        continue;
                    }
                }
                "s" => count(&tag, "text:c"),
                _ => continue,
            },
            Event::Text(text) if !text.trim().is_empty() => text.len() as f64,
            Event::Eof => {
                return Ok((bytes + filled[0] * filled[1] * size_of::<Data>() as f64) as u64);
            }
            _ => continue,
        };
        bytes += length * repeats[0] * repeats[1];
        filled = [filled[0].max(corner[0]), filled[1].max(corner[1])];
    }
}
