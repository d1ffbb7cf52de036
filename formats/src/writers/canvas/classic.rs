//! One package for Classic Quizzes: a bank per pool, and the quizzes that draw from them.

use super::elements::{document, metadata};
use super::package::{self, bank_path};
use crate::shared::archive::Archive;
use crate::shared::names::{bank_stem, ident};
use crate::{Bank, Destination, Error, Item, Writer};

pub(super) fn start<'a>(
    bank: &'a Bank,
    destination: &'a dyn Destination,
) -> Result<Box<dyn Writer + 'a>, Error> {
    Archive::check_room("canvas", bank)?;
    let archive = Archive::new(destination.create(&format!("canvas/{}.zip", bank_stem(bank)))?);
    Ok(Box::new(Package { bank, archive, banks: Vec::new(), bank_tail: String::new() }))
}

struct Package<'a> {
    bank: &'a Bank,
    archive: Archive,
    /// The idents of the question banks started so far.
    banks: Vec<String>,
    /// What closes the latest of them.
    bank_tail: String,
}

impl Package<'_> {
    fn end_bank(&mut self) -> Result<(), Error> {
        Ok(self.archive.write(&self.bank_tail)?)
    }
}

impl Writer for Package<'_> {
    fn add(&mut self, pool: usize, item: &Item) -> Result<(), Error> {
        if pool == self.banks.len() {
            if pool > 0 {
                self.end_bank()?;
            }
            let (Bank { title, seed, .. }, name) = (self.bank, &self.bank.pools[pool].name);
            // With overwriting on, Canvas matches by ident, so each term gets its own.
            let ident = ident("bank", &[title, seed, name]);
            let frame = document(|xml| {
                xml.element("objectbank", &[("ident", &ident)], |xml| {
                    metadata(xml, &[("bank_title", &format!("{name} ({seed})"))]);
                    xml.gap_for_lines()
                })
            });
            self.archive.add(&bank_path(&ident), &frame.head)?;
            self.bank_tail = frame.tail;
            self.banks.push(ident);
        }
        package::write_item(
            &mut self.archive,
            item,
            &[&self.bank.title, &self.bank.seed],
            &item.body,
        )
    }

    fn finish(mut self: Box<Self>) -> Result<(), Error> {
        self.end_bank()?;
        let Package { bank, mut archive, banks, .. } = *self;
        let mut quizzes = Vec::new();
        // Overwriting a quiz would undo what its teacher has set.
        for quiz in bank.quizzes.iter().filter(|_| !bank.is_addition) {
            let names: Vec<&str> = [&bank.title, &bank.seed]
                .into_iter()
                .chain(&quiz.name)
                .map(String::as_str)
                .collect();
            let ident = ident("quiz", &names);
            package::write_quiz(
                &mut archive,
                (bank, quiz, &ident),
                |group| Some(banks[group.pool].clone()),
                |_, _| Ok(()),
            )?;
            quizzes.push(ident);
        }
        package::finish(archive, &quizzes, &banks)
    }
}
