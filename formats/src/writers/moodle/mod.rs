//! Moodle XML: a category per pool, in files that pass the default upload limit.

pub(super) mod backup;
mod cloze;
mod field;
pub(super) mod marking;
mod multichoice;
mod page;
mod question;
mod shares;

use std::io::Write;

pub(super) use page::Page;
pub(super) use question::{hint, html_element, tags};

use crate::shared::names::bank_stem;
use crate::shared::xml::{Frame, Xml, has_any, needs_escape};
use crate::{Bank, Destination, Error, Format, Item, Number, Output, Reads, Writer};

pub(super) static FORMAT: Format = Format {
    name: "moodle",
    output: "moodle",
    usage: "In the course: More > Question bank (in Moodle 5, open a bank) > Import > Moodle XML format.\n\
            Import each file once: Moodle duplicates whatever it is given twice.\n\
            If you pick a question by hand, set its mark in the quiz: Moodle adds up its boxes, to as much as 100.",
    reads: Reads::FORM,
    notes,
    encoder: question::encoder,
    start,
};

/// The most that one file holds.
#[derive(Clone, Copy)]
pub(super) struct Limits {
    pub(super) bytes: usize,
    pub(super) questions: usize,
    pub(super) fields: usize,
}

/// PHP's default upload limit is 2 MB, and a larger file fails with "No files attached". The other
/// two keep an import near a minute, under the timeouts of proxies.
const LIMITS: Limits = Limits { bytes: 1_500_000, questions: 500, fields: 4_500 };
/// A longer category name aborts an import midway.
const LONGEST_NAME: usize = 255;

fn notes(bank: &Bank) -> Vec<String> {
    let mut notes = Vec::from_iter(bank.withholding_note("Moodle XML"));
    if bank.quizzes[0].name.is_some()
        || bank.pools.iter().any(|pool| pool.draw != 1 || pool.points != Number::from(1))
    {
        notes.push(
            "with the format moodle you make the quizzes by hand; moodle-backup brings them ready"
                .into(),
        );
    }
    notes
}

/// A name as Moodle stores it. It strips whatever looks like a tag, and shows entities decoded.
pub(super) fn stored_name(name: &str) -> Result<String, Error> {
    let mut stored = String::with_capacity(name.len());
    for (at, c) in name.char_indices() {
        let rest = &name[at + c.len_utf8()..];
        let entity =
            || rest.trim_start_matches(|c: char| c == '#' || c.is_alphanumeric()).starts_with(';');
        match c {
            '<' => stored.push_str("&lt;"),
            // A restore reads `$@…@$` as a link or a null.
            '$' if rest.starts_with('@') => stored.push_str("&#36;"),
            '&' if entity() => stored.push_str("&amp;"),
            _ => stored.push(c),
        }
    }
    if stored.chars().count() > LONGEST_NAME {
        return Err(Error::refused(
            format!("Moodle stores \"{name}\" in more than {LONGEST_NAME} characters"),
            "shorten the name",
        ));
    }
    Ok(stored)
}

fn category(path: [&str; 3]) -> Result<String, Error> {
    // No context prefix: Moodle 5 would send `$course$` to a bank other than the open one.
    let mut text = String::from("top");
    for name in path {
        // `//` is a literal slash. A space, which Moodle trims, parts it from a separator.
        let name = stored_name(name)?.replace('/', "//");
        let gap = |touches: bool| if touches { " " } else { "" };
        text.extend(["/", gap(name.starts_with('/')), &name, gap(name.ends_with('/'))]);
    }
    Ok(Xml::render(|xml| {
        xml.element("question", &[("type", "category")], |xml| {
            xml.group("category", |xml| name_text(xml, &text));
        });
        xml.newline();
    }))
}

/// A name in a `text` element. Moodle's parser drops a space between two entities, so it uses none.
pub(super) fn name_text(xml: &mut Xml, name: &str) {
    let needs_entity = has_any(name, needs_escape);
    xml.group("text", |xml| if needs_entity { xml.cdata(name) } else { xml.text(name) });
}

fn start<'a>(
    bank: &'a Bank,
    destination: &'a dyn Destination,
) -> Result<Box<dyn Writer + 'a>, Error> {
    Ok(Box::new(files(bank, destination, ("moodle", LIMITS), &bank.seed)?))
}

/// The files of a folder, whose categories are below one called `term`.
pub(super) fn files<'a>(
    bank: &Bank,
    destination: &'a dyn Destination,
    (folder, limits): (&str, Limits),
    term: &str,
) -> Result<Files<'a>, Error> {
    let categories = bank.pools.iter().map(|pool| {
        let added = bank.addition.as_ref().map(|added| added.names(bank, pool));
        let [title, name] = added.unwrap_or([&bank.title, &pool.name]);
        category([title, term, name])
    });
    let categories = categories.collect::<Result<_, _>>()?;
    let quiz = Frame::around(|xml| xml.document(|xml| xml.group("quiz", Xml::gap_for_lines)));
    let stem = format!("{folder}/{}", bank_stem(bank));
    Ok(Files { destination, limits, stem, quiz, categories, started: 0, open: None })
}

pub(super) struct Files<'a> {
    destination: &'a dyn Destination,
    limits: Limits,
    stem: String,
    /// The root element of every file.
    quiz: Frame,
    categories: Vec<String>,
    started: usize,
    open: Option<File>,
}

struct File {
    output: Output,
    pool: Option<usize>,
    bytes: usize,
    questions: usize,
    fields: usize,
}

impl Files<'_> {
    /// The path of a file, from 1.
    fn path(&self, number: usize) -> String {
        format!("{}-{number:03}.xml", self.stem)
    }

    fn close(&mut self) -> Result<(), Error> {
        if let Some(mut file) = self.open.take() {
            file.output.write_all(self.quiz.tail.as_bytes())?;
            file.output.flush()?;
        }
        Ok(())
    }
}

impl Writer for Files<'_> {
    fn add(&mut self, pool: usize, item: &Item) -> Result<(), Error> {
        let most_added = item.body.len() + self.categories[pool].len();
        let has_room = |file: &File| {
            file.bytes + most_added <= self.limits.bytes
                && file.questions < self.limits.questions
                && file.fields + item.fields <= self.limits.fields
        };
        let file = match &mut self.open {
            Some(file) if has_room(file) => file,
            _ => {
                self.close()?;
                self.started += 1;
                let mut output = self.destination.create(&self.path(self.started))?;
                output.write_all(self.quiz.head.as_bytes())?;
                let bytes = self.quiz.head.len() + self.quiz.tail.len();
                self.open.insert(File { output, pool: None, bytes, questions: 0, fields: 0 })
            }
        };
        if file.pool.replace(pool) != Some(pool) {
            file.output.write_all(self.categories[pool].as_bytes())?;
            file.bytes += self.categories[pool].len();
        }
        file.output.write_all(item.body.as_bytes())?;
        file.bytes += item.body.len();
        file.questions += 1;
        file.fields += item.fields;
        Ok(())
    }

    fn finish(mut self: Box<Self>) -> Result<(), Error> {
        self.close()
    }
}
