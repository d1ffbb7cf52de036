//! One package for Classic Quizzes: a bank per pool, and the quizzes that draw from them.

use super::elements::{document, metadata};
use super::package::{self, bank_path};
use crate::shared::archive::Archive;
use crate::shared::names::{bank_stem, ident};
use crate::{Bank, Destination, Error, Item, Pool, Quiz, Writer};

pub(super) fn start<'a>(
    bank: &'a Bank,
    destination: &'a dyn Destination,
) -> Result<Box<dyn Writer + 'a>, Error> {
    Archive::check_room("canvas", bank)?;
    let archive = Archive::new(destination.create(&format!("canvas/{}.zip", bank_stem(bank)))?);
    Ok(Box::new(Package {
        bank,
        archive,
        banks: Vec::new(),
        bank_tail: String::new(),
        pictures: Vec::new(),
    }))
}

/// With overwriting on, Canvas matches by ident, so each term gets its own.
fn bank_ident(bank: &Bank, pool: &Pool) -> String {
    ident("bank", &[&bank.id, &bank.seed, &pool.key()])
}

struct Package<'a> {
    bank: &'a Bank,
    archive: Archive,
    /// The idents of the question banks started so far.
    banks: Vec<String>,
    /// What closes the latest of them.
    bank_tail: String,
    /// Its pictures, which wait until it is closed.
    pictures: Vec<(String, String)>,
}

impl Package<'_> {
    fn end_bank(&mut self) -> Result<(), Error> {
        self.archive.write(&self.bank_tail)?;
        package::write_pictures(&mut self.archive, &std::mem::take(&mut self.pictures))
    }
}

impl Writer for Package<'_> {
    fn add(&mut self, pool: usize, item: &Item) -> Result<(), Error> {
        if pool == self.banks.len() {
            if pool > 0 {
                self.end_bank()?;
            }
            let pool = &self.bank.pools[pool];
            let ident = bank_ident(self.bank, pool);
            let frame = document(|xml| {
                xml.element("objectbank", &[("ident", &ident)], |xml| {
                    metadata(
                        xml,
                        &[("bank_title", &format!("{} ({})", pool.name, self.bank.seed))],
                    );
                    xml.gap_for_lines()
                })
            });
            self.archive.add(&bank_path(&ident), &frame.head)?;
            self.bank_tail = frame.tail;
            self.banks.push(ident);
        }
        self.pictures.extend_from_slice(&item.files);
        package::write_item(&mut self.archive, item, &[&self.bank.id, &self.bank.seed], &item.body)
    }

    fn finish(mut self: Box<Self>) -> Result<(), Error> {
        if !self.banks.is_empty() {
            self.end_bank()?;
        }
        let Package { bank, mut archive, banks, .. } = *self;
        let mut quizzes = Vec::new();
        // Overwriting a quiz would undo what its teacher has set.
        let (bank, written): (&Bank, Vec<&Quiz>) = match &bank.addition {
            Some(added) => (&added.term, added.new_quizzes().collect()),
            None => (bank, bank.quizzes.iter().collect()),
        };
        for quiz in written {
            let names: Vec<&str> = [&*bank.id, &bank.seed].into_iter().chain(quiz.key()).collect();
            let ident = ident("quiz", &names);
            package::write_quiz(
                &mut archive,
                (bank, quiz, &ident),
                |group| Some(bank_ident(bank, &bank.pools[group.pool])),
                |_, _| Ok(()),
            )?;
            quizzes.push(ident);
        }
        package::finish(archive, &quizzes, &banks)
    }
}
