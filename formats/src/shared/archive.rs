//! Zip files whose bytes depend on their content alone.

use std::collections::BTreeSet;
use std::io::{self, Write};

use zip::write::{SimpleFileOptions, StreamWriter};
use zip::{CompressionMethod, DateTime, System, ZipWriter};

use crate::{Bank, Error, Output};

/// A zip file that is streamed entry by entry.
pub(crate) struct Archive {
    zip: ZipWriter<StreamWriter<Output>>,
    level: u32,
    /// The paths of its pictures.
    pub(crate) pictures: BTreeSet<String>,
    entries: usize,
}

impl Archive {
    /// The level of compression for a file that must pass an upload limit.
    pub(crate) const TIGHT: u32 = 6;

    /// Refuses a bank too large for one package. Importers that lack Zip64 stop at 65,535
    /// entries and 4 GiB.
    pub(crate) fn check_room(format: &str, bank: &Bank) -> Result<(), Error> {
        const MOST: usize = 50_000;
        let total: usize = bank.pools.iter().map(|pool| pool.count).sum();
        if total > MOST {
            return Err(Error::refused(
                format!("a {format} package holds at most {MOST} questions, not {total}"),
                "lower the counts, or split the spec in two",
            ));
        }
        Ok(())
    }

    pub(crate) fn new(output: Output) -> Self {
        Archive {
            zip: ZipWriter::new_stream(output),
            level: 2,
            pictures: BTreeSet::new(),
            entries: 0,
        }
    }

    pub(crate) fn tight(output: Output) -> Self {
        Archive { level: Archive::TIGHT, ..Archive::new(output) }
    }

    /// Starts an entry, which takes all that is written until the next one starts.
    pub(crate) fn start(&mut self, path: &str) -> io::Result<()> {
        let options = SimpleFileOptions::default()
            .compression_method(CompressionMethod::Deflated)
            .compression_level(Some(self.level.into()))
            .last_modified_time(DateTime::default())
            .system(System::Unix)
            .unix_permissions(0o644);
        self.entries += 1;
        Ok(self.zip.start_file(path, options)?)
    }

    pub(crate) fn write(&mut self, text: &str) -> io::Result<()> {
        self.zip.write_all(text.as_bytes())
    }

    /// Adds a whole entry.
    pub(crate) fn add(&mut self, path: &str, text: &str) -> io::Result<()> {
        self.start(path)?;
        self.write(text)
    }

    /// Adds a picture, unless it has that already.
    pub(crate) fn add_picture(&mut self, path: String, svg: &str) -> Result<(), Error> {
        const MOST: usize = 60_000;
        if self.entries > MOST {
            return Err(Error::refused(
                format!("a package holds at most {MOST} questions and pictures together"),
                "lower the counts, or split the spec in two",
            ));
        }
        if !self.pictures.contains(&path) {
            self.add(&path, svg)?;
            self.pictures.insert(path);
        }
        Ok(())
    }

    pub(crate) fn finish(self) -> io::Result<()> {
        self.zip.finish()?.flush()
    }
}
