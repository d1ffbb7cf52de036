//! One package for Classic Quizzes: a bank per pool, and a quiz that draws from each.

use super::item::push_metadata;
use super::package::{Quiz, bank_path, document_head};
use crate::shared::archive::Archive;
use crate::shared::names::{bank_stem, ident};
use crate::{Bank, Destination, Error, Item, Writer};

pub(super) fn start<'a>(
    bank: &'a Bank,
    destination: &'a dyn Destination,
) -> Result<Box<dyn Writer + 'a>, Error> {
    Archive::check_room("canvas", bank)?;
    let archive = Archive::new(destination.create(&format!("canvas/{}.zip", bank_stem(bank)))?);
    Ok(Box::new(Package { bank, archive, banks: Vec::new() }))
}

struct Package<'a> {
    bank: &'a Bank,
    archive: Archive,
    /// The idents of the question banks started so far.
    banks: Vec<String>,
}

impl Package<'_> {
    fn end_bank(&mut self) -> Result<(), Error> {
        if !self.banks.is_empty() {
            self.archive.write("</objectbank>\n</questestinterop>\n")?;
        }
        Ok(())
    }
}

impl Writer for Package<'_> {
    fn add(&mut self, pool: usize, item: &Item) -> Result<(), Error> {
        if pool == self.banks.len() {
            self.end_bank()?;
            let (Bank { title, seed, .. }, name) = (self.bank, &self.bank.pools[pool].name);
            // With overwriting on, Canvas matches by ident, so each term gets its own.
            let ident = ident("bank", &[title, seed, name]);
            let mut head =
                format!("{}<objectbank ident=\"{ident}\">\n<qtimetadata>", document_head());
            push_metadata(&mut head, "bank_title", &format!("{name} ({seed})"));
            head.push_str("</qtimetadata>\n");
            self.archive.add(&bank_path(&ident), &head)?;
            self.banks.push(ident);
        }
        Ok(self.archive.write(&item.body)?)
    }

    fn finish(mut self: Box<Self>) -> Result<(), Error> {
        self.end_bank()?;
        let Package { bank: Bank { title, seed, pools, .. }, mut archive, banks } = *self;
        let mut quiz =
            Quiz::start(&mut archive, ident("quiz", &[title, seed]), &format!("{title} ({seed})"))?;
        for (pool, ident) in pools.iter().zip(&banks) {
            quiz.group(&mut archive, pool, Some(ident))?;
        }
        quiz.finish(archive, &banks)
    }
}
