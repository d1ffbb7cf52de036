//! A Moodle backup of one section, which a teacher merges into a course: the bank and its quizzes.

mod documents;
mod packing;
mod question;
mod quiz;

use std::io::Write;

use flate2::Compression;
use flate2::write::DeflateEncoder;

use super::stored_name;
use crate::shared::archive::Archive;
use crate::shared::names::{bank_stem, slug};
use crate::shared::xml::Xml;
use crate::{Bank, Destination, Error, Format, Item, Purpose, Reads, Reveal, Writer};
use packing::{File, Load};

pub(crate) static FORMAT: Format = Format {
    name: "moodle-backup",
    output: "moodle-backup",
    usage: "In the course: More > Course reuse > Restore, and merge each file into this course.\n\
            Restore each file once: a second restore doubles its quizzes.",
    reads: Reads::FORM,
    notes,
    encoder: question::encoder,
    start,
};

const NULL: &str = "$@NULL@$";
/// The context of the bank. It stands for the course before Moodle 5, and for an activity since.
const BANK_CONTEXT: &str = "2";
const BANK_MODULE: usize = 100_000;

fn notes(bank: &Bank) -> Vec<String> {
    let mut notes = Vec::new();
    let undated = bank.name_quizzes(quiz::is_hidden);
    notes.extend(undated.map(|names| {
        format!("an exam without `opens` is restored hidden, so show it when it starts: {names}")
    }));
    let endless = bank.name_quizzes(|quiz| {
        quiz.closes.is_none()
            && (quiz.reveal == Reveal::AfterClose
                || quiz.purpose == Purpose::Exam && quiz.withholds())
    });
    notes.extend(endless.map(|names| {
        format!(
            "Moodle shows what waits for the close only once you give a closing date to {names}"
        )
    }));
    notes
}

fn start<'a>(
    bank: &'a Bank,
    destination: &'a dyn Destination,
) -> Result<Box<dyn Writer + 'a>, Error> {
    if bank.is_addition {
        return Err(Error::refused(
            "a Moodle backup cannot add questions to quizzes that are restored already",
            "with --only-new, use the format moodle, and import its files into the same question bank",
        ));
    }
    let names =
        [&bank.title, &bank.seed].into_iter().chain(bank.pools.iter().map(|pool| &pool.name));
    names
        .chain(bank.quizzes.iter().flat_map(|quiz| &quiz.name))
        .try_for_each(|name| stored_name(name).map(drop))?;
    let pools = bank.pools.iter().map(|_| Default::default()).collect();
    Ok(Box::new(Backups { bank, destination, pools, measure: new_measure() }))
}

fn new_measure() -> DeflateEncoder<Vec<u8>> {
    DeflateEncoder::new(Vec::new(), Compression::new(Archive::TIGHT))
}

struct Backups<'a> {
    bank: &'a Bank,
    destination: &'a dyn Destination,
    /// The questions of each pool, and what they add to a file. Which files hold them is known
    /// only at the end.
    pools: Vec<(Vec<String>, Load)>,
    /// Compresses the current pool, to learn its size.
    measure: DeflateEncoder<Vec<u8>>,
}

impl Writer for Backups<'_> {
    fn add(&mut self, index: usize, item: &Item) -> Result<(), Error> {
        let (pool, (questions, load)) = (&self.bank.pools[index], &mut self.pools[index]);
        self.measure.write_all(item.body.as_bytes())?;
        load.boxes += item.fields;
        load.bytes = self.measure.get_ref().len();
        let is_last = questions.len() + 1 == pool.count;
        if is_last {
            load.bytes = std::mem::replace(&mut self.measure, new_measure()).finish()?.len();
        }
        if !load.fits() {
            return Err(Error::refused(
                format!(
                    "pool \"{}\" is too large for one Moodle backup, which holds {} of its {} problems",
                    pool.name,
                    load.most_of(questions.len() + 1),
                    pool.count
                ),
                format!(
                    "lower its count to {}, or use the format moodle",
                    load.most_of(questions.len() + 1)
                ),
            ));
        }
        questions.push(item.body.clone());
        Ok(())
    }

    fn finish(self: Box<Self>) -> Result<(), Error> {
        let loads: Vec<Load> = self.pools.iter().map(|(_, load)| *load).collect();
        let files = packing::pack(self.bank, &loads)?;
        for (index, file) in files.iter().enumerate() {
            let contents = if files.len() == 1 {
                String::new()
            } else {
                format!("-{:02}-{}", index + 1, self.contents(file))
            };
            let output = self
                .destination
                .create(&format!("moodle-backup/{}{contents}.mbz", bank_stem(self.bank)))?;
            let mut archive = Archive::tight(output);
            documents::write(&mut archive, self.bank, file, |pool| &self.pools[pool].0)?;
            archive.finish()?;
        }
        Ok(())
    }
}

impl Backups<'_> {
    /// The first and the last of its quizzes, or else of its pools.
    fn contents(&self, file: &File) -> String {
        let mut names: Vec<&String> =
            file.quizzes.iter().flat_map(|(_, quiz)| &quiz.name).collect();
        if names.is_empty() {
            names = file.pools.iter().map(|&pool| &self.bank.pools[pool].name).collect();
        }
        match names[..] {
            [first, .., last] => format!("{}-to-{}", slug(first), slug(last)),
            _ => names.iter().map(|name| slug(name)).collect(),
        }
    }
}

/// An element that holds a record: one child for each column, and then what `more` writes.
fn record(
    xml: &mut Xml,
    name: &str,
    id: &str,
    columns: &[(&str, &str)],
    more: impl FnOnce(&mut Xml),
) {
    xml.element(name, &[("id", id)], |xml| {
        xml.leaves(columns);
        more(xml);
    });
}

/// The id of a pool's category. The top, the title and the seed come before.
fn category_id(pool: usize) -> String {
    (pool + 4).to_string()
}

/// Text in which a restore finds nothing to replace by a link.
fn inert(html: &str) -> String {
    html.replace("$@", "$&#64;")
}
