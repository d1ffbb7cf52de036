//! Text files as people save them.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::Error;

/// The encoding that the start of a file shows: by a byte-order mark, or by the zero bytes that
/// ASCII has in UTF-16.
pub(crate) fn marked_encoding(start: &[u8]) -> &'static Encoding {
    match (Encoding::for_bom(start), start) {
        (Some((encoding, _)), _) => encoding,
        (None, [0, 1..=255, ..]) => UTF_16BE,
        (None, [1..=255, 0, ..]) => UTF_16LE,
        _ => UTF_8,
    }
}

/// Bytes as text, and the encoding taken. What is not marked and not UTF-8 is Windows-1252.
pub(crate) fn decode(bytes: &[u8]) -> (Cow<'_, str>, &'static Encoding) {
    let encoding = marked_encoding(bytes);
    match encoding.decode_with_bom_removal(bytes) {
        (_, true) if encoding == UTF_8 => (WINDOWS_1252.decode(bytes).0, WINDOWS_1252),
        (text, _) => (text, encoding),
    }
}

/// The number of the first line that is nonsense as Windows-1252: it has a byte which that code page
/// leaves undefined, or more accented letters in a row than its languages have.
fn foreign_line(text: &str) -> Option<usize> {
    let foreign = |line: &str| {
        line.contains(|c| ('\u{80}'..='\u{9f}').contains(&c))
            || line
                .split(|c: char| c.is_ascii() || c.is_whitespace())
                .any(|run| run.chars().filter(|c| c.is_alphabetic()).count() >= 4)
    };
    text.lines().position(foreign).map(|index| index + 1)
}

/// The contents of a file, and what messages call it.
pub(crate) struct Input {
    pub(crate) name: String,
    pub(crate) bytes: Vec<u8>,
}

impl Input {
    /// Its text with plain line ends, if it has at most `most` bytes.
    pub(crate) fn text(&self, most: u64) -> Result<String, Error> {
        if self.bytes.len() as u64 > most {
            return Err(Error::usage(format!(
                "{} is larger than the limit of {} MiB",
                self.name,
                most >> 20
            )));
        }
        let (text, encoding) = decode(&self.bytes);
        let text = text.replace("\r\n", "\n").replace('\r', "\n");
        if encoding == WINDOWS_1252
            && let Some(line) = foreign_line(&text)
        {
            let place = format!("{}, line {line}", self.name);
            return Err(Error::usage(format!(
                "{place}: the encoding is not UTF-8 or Windows-1252"
            ))
            .help("save the file as UTF-8"));
        }
        Ok(text)
    }
}
