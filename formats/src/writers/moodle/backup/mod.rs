//! A Moodle backup of one section, which a teacher merges into a course: the bank and its quizzes.

mod additions;
mod documents;
mod packing;
mod question;
mod quiz;

use std::io::Write;

use flate2::Compression;
use flate2::write::DeflateEncoder;

use super::stored_name;
use crate::shared::archive::Archive;
use crate::shared::xml::Xml;
use crate::{
    Bank, Destination, Encoder, Error, Format, Item, Pool, Purpose, Reads, Report, Reveal, Writer,
};
use additions::Imports;
use packing::Load;

pub(crate) static FORMAT: Format = Format {
    name: "moodle-backup",
    output: "moodle-backup",
    usage: "In the course: More > Course reuse > Restore, and merge each .mbz file into this course.\n\
            Restore each file once: a second restore doubles its quizzes.",
    reads: Reads::FORM,
    notes,
    encoder,
    start,
};

const NULL: &str = "$@NULL@$";
/// The context of the bank. It stands for the course before Moodle 5, and for an activity since.
const BANK_CONTEXT: &str = "2";
const BANK_MODULE: usize = 100_000;

fn notes(bank: &Bank) -> Vec<String> {
    let mut notes = Vec::new();
    let last = bank.quizzes.iter().filter_map(|quiz| quiz.section).max();
    notes.extend(last.map(|last| {
        format!("each quiz goes to the section of its week, so before you restore, give the Moodle course its start date and {last} sections; a quiz without one lands in General")
    }));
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

fn encoder<'a>(bank: &'a Bank, pool: &'a Pool) -> Encoder<'a> {
    if bank.addition.as_ref().is_some_and(|added| added.has(pool)) {
        super::question::encoder(bank, pool)
    } else {
        question::encoder(bank, pool)
    }
}

fn start<'a>(
    bank: &'a Bank,
    destination: &'a dyn Destination,
) -> Result<Box<dyn Writer + 'a>, Error> {
    let names =
        [&bank.title, &bank.seed].into_iter().chain(bank.pools.iter().map(|pool| &pool.name));
    names
        .chain(bank.quizzes.iter().flat_map(|quiz| &quiz.name))
        .try_for_each(|name| stored_name(name).map(drop))?;
    let pools = bank.pools.iter().map(|_| Default::default()).collect();
    let imports = bank.addition.as_ref().map(|added| Imports::new(bank, added, destination));
    Ok(Box::new(Backups {
        bank,
        destination,
        pools,
        imports: imports.transpose()?,
        measure: new_measure(),
    }))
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
    imports: Option<Imports<'a>>,
    /// Compresses the current pool, to learn its size.
    measure: DeflateEncoder<Vec<u8>>,
}

impl Writer for Backups<'_> {
    fn add(&mut self, index: usize, item: &Item) -> Result<(), Error> {
        if self.imports.as_mut().map_or(Ok(false), |imports| imports.take(index, item))? {
            return Ok(());
        }
        let (pool, (questions, load)) = (&self.bank.pools[index], &mut self.pools[index]);
        self.measure.write_all(item.body.as_bytes())?;
        load.questions += 1;
        load.boxes += item.fields;
        load.bytes = self.measure.get_ref().len();
        if load.questions == pool.count {
            load.bytes = std::mem::replace(&mut self.measure, new_measure()).finish()?.len();
        }
        if !load.fits() {
            return Err(Error::refused(
                format!(
                    "pool \"{}\" is too large for one Moodle backup, which holds {} of its {} problems",
                    pool.name,
                    load.most(),
                    pool.count
                ),
                format!("lower its count to {}, or use the format moodle", load.most()),
            ));
        }
        questions.push(item.body.clone());
        Ok(())
    }

    fn report(&self) -> Result<Report, Error> {
        let (bank, loads) = (self.bank, self.loads());
        let files = packing::pack(bank, &loads)?;
        let mut report = Report::default();
        for file in &files {
            for &pool in &file.pools {
                report.banks.entry(bank.pools[pool].key()).or_default().push(file.bank_name(bank));
            }
        }
        let seconds = files.iter().map(|file| file.load(&loads).seconds()).max();
        report.notes.extend(seconds.map(|seconds| {
            let time = match seconds {
                ..45 => "less than a minute".into(),
                45..90 => "about a minute".into(),
                _ => format!("about {} minutes", (seconds + 30) / 60),
            };
            match files.len() {
                1 => format!("Moodle takes {time} to restore the backup"),
                count => format!("restore all {count} backups; Moodle takes {time} for each"),
            }
        }));
        if let Some(imports) = &self.imports {
            report.by_hand.extend(files.iter().enumerate().map(|(index, file)| {
                let path = file.path(bank, index, files.len());
                format!("In Moodle, restore {path} into the course, once.")
            }));
            report.by_hand.extend(imports.by_hand());
        }
        Ok(report)
    }

    fn finish(self: Box<Self>) -> Result<(), Error> {
        let files = packing::pack(self.bank, &self.loads())?;
        for (index, file) in files.iter().enumerate() {
            let output = self.destination.create(&file.path(self.bank, index, files.len()))?;
            let mut archive = Archive::tight(output);
            documents::write(&mut archive, self.bank, file, |pool| &self.pools[pool].0)?;
            archive.finish()?;
        }
        self.imports.map_or(Ok(()), Imports::finish)
    }
}

impl Backups<'_> {
    fn loads(&self) -> Vec<Load> {
        self.pools.iter().map(|(_, load)| *load).collect()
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
