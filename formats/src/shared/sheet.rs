//! CSV lines, and one CSV file per pool.

use std::io::{self, Write};

use super::names::pool_stem;
use crate::{Bank, Destination, Error, Item, Output, Writer};

/// Records as CSV, with the line ends that spreadsheets write.
pub(crate) fn lines<R, F>(records: impl IntoIterator<Item = R>) -> io::Result<String>
where
    R: IntoIterator<Item = F>,
    F: AsRef<[u8]>,
{
    let mut writer = csv::WriterBuilder::new()
        .terminator(csv::Terminator::CRLF)
        .buffer_capacity(1024)
        .from_writer(Vec::new());
    for record in records {
        writer.write_record(record)?;
    }
    String::from_utf8(writer.into_inner().map_err(|error| error.into_error())?)
        .map_err(io::Error::other)
}

/// Writes each pool to a file of its own, because these layouts cannot group questions.
pub(crate) struct FilePerPool<'a> {
    pub(crate) bank: &'a Bank,
    pub(crate) destination: &'a dyn Destination,
    pub(crate) folder: &'static str,
    pub(crate) header: String,
    pub(crate) open: Option<(usize, Output)>,
}

impl FilePerPool<'_> {
    fn close(&mut self) -> io::Result<()> {
        self.open.take().map_or(Ok(()), |(_, mut file)| file.flush())
    }
}

impl Writer for FilePerPool<'_> {
    fn add(&mut self, pool: usize, item: &Item) -> Result<(), Error> {
        let file = match &mut self.open {
            Some((current, file)) if *current == pool => file,
            _ => {
                self.close()?;
                let path = format!("{}/{}.csv", self.folder, pool_stem(self.bank, pool));
                let mut file = self.destination.create(&path)?;
                file.write_all(self.header.as_bytes())?;
                &mut self.open.insert((pool, file)).1
            }
        };
        Ok(file.write_all(item.body.as_bytes())?)
    }

    fn finish(mut self: Box<Self>) -> Result<(), Error> {
        Ok(self.close()?)
    }
}
