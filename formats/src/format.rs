//! What every output format provides.

use std::collections::BTreeMap;
use std::{fmt, io};

use crate::shared::picture;
use crate::shared::remarks::Remarks;
use crate::{Bank, Error, Pool, Question, writers};

/// One file being written. It is buffered: a writer must flush it to learn of a full disk.
pub type Output = Box<dyn io::Write + Send>;

/// Where a writer's files go.
pub trait Destination: Sync {
    /// Opens a new file. `path` is relative, with `/` between its parts.
    fn create(&self, path: &str) -> io::Result<Output>;
}

/// A question in one format's own syntax, ready for that format's [`Writer`].
#[derive(Clone, Debug)]
pub struct Item {
    pub(crate) id: String,
    pub(crate) body: String,
    /// Further renderings, for a format that writes a question more than once.
    pub(crate) extras: Vec<String>,
    /// How many answer fields it has.
    pub(crate) fields: usize,
    pub(crate) effort: u32,
    /// The name and contents of each picture, for a format that packs them as files.
    pub(crate) files: Vec<(String, String)>,
    /// What the coordinator should know, and only a question can tell. Its pool stands for `{}`.
    pub(crate) remark: Option<&'static str>,
}

impl Item {
    pub(crate) fn new(question: &Question, body: String) -> Self {
        let (id, fields) = (question.id.clone(), question.field_count());
        let (extras, files, remark) = Default::default();
        Item { id, body, extras, fields, effort: question.effort, files, remark }
    }

    /// The same, with the files of its pictures.
    pub(crate) fn packed(question: &Question, body: String) -> Self {
        Item {
            files: question.pictures().map(picture::file).collect(),
            ..Item::new(question, body)
        }
    }
}

/// Streams the items of a bank into files.
pub trait Writer: Send {
    /// Adds the next item. Pools come in order, each with exactly [`Pool::count`] items.
    fn add(&mut self, pool: usize, item: &Item) -> Result<(), Error>;

    /// What is known once every item has been added.
    fn report(&self) -> Result<Report, Error> {
        Ok(Report::default())
    }

    /// Completes and flushes every file.
    fn finish(self: Box<Self>) -> Result<(), Error>;
}

/// A writer whose report also has the remarks of its items.
struct Noting<'a> {
    bank: &'a Bank,
    writer: Box<dyn Writer + 'a>,
    remarks: Remarks,
}

impl Writer for Noting<'_> {
    fn add(&mut self, pool: usize, item: &Item) -> Result<(), Error> {
        if let Some(remark) = item.remark {
            self.remarks.add(remark, pool);
        }
        self.writer.add(pool, item)
    }

    fn report(&self) -> Result<Report, Error> {
        let mut report = self.writer.report()?;
        report.notes.extend(self.remarks.notes(self.bank));
        Ok(report)
    }

    fn finish(self: Box<Self>) -> Result<(), Error> {
        self.writer.finish()
    }
}

/// What a writer has to say of its files.
#[derive(Debug, Default)]
pub struct Report {
    /// What the coordinator should know.
    pub notes: Vec<String>,
    /// What the files cannot do in a course that has the term already.
    pub by_hand: Vec<String>,
    /// For each [`Pool::key`], the Moodle question banks that a restore puts it in.
    pub banks: BTreeMap<String, Vec<String>>,
}

pub(crate) type Start =
    for<'a> fn(&'a Bank, &'a dyn Destination) -> Result<Box<dyn Writer + 'a>, Error>;

/// Translates the question at an index of one pool, or refuses it if it passes a limit. It keeps
/// whatever the questions of that pool have in common.
pub type Encoder<'a> = Box<dyn Fn(usize, &Question) -> Result<Item, Error> + Sync + 'a>;

/// The encoder of a format that keeps nothing for a pool.
pub(crate) fn each<'a>(
    bank: &'a Bank,
    pool: &'a Pool,
    encode: fn(&Bank, &Pool, usize, &Question) -> Result<Item, Error>,
) -> Encoder<'a> {
    Box::new(move |index, question| encode(bank, pool, index, question))
}

/// The forms of a question that a format reads besides the usual one.
#[derive(Clone, Copy, Debug)]
pub struct Reads {
    /// [`Question::choices`], even in a pool of typed answers.
    pub choices: bool,
    /// The field `open` of a [`Question`] and of its [`Pool`].
    pub open: bool,
    /// The field `open` of a [`Question`] alone, for its words.
    pub paper: bool,
}

impl Reads {
    pub(crate) const FORM: Reads = Reads { choices: false, open: false, paper: false };
}

/// An output format.
pub struct Format {
    pub(crate) name: &'static str,
    /// The file or the folder that it writes.
    pub(crate) output: &'static str,
    /// What to do with the files, in a line or two.
    pub(crate) usage: &'static str,
    pub(crate) reads: Reads,
    /// What the coordinator must know about how this bank is translated.
    pub(crate) notes: fn(&Bank) -> Vec<String>,
    pub(crate) encoder: for<'a> fn(&'a Bank, &'a Pool) -> Encoder<'a>,
    pub(crate) start: Start,
}

impl Format {
    /// Every format.
    pub fn all() -> &'static [&'static Format] {
        writers::ALL
    }

    /// The format that a spec calls `name`.
    pub fn named(name: &str) -> Option<&'static Format> {
        Self::all().iter().copied().find(|format| format.name == name)
    }

    /// Its name in a spec.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// Whether `path` is one of its files.
    pub fn writes(&self, path: &str) -> bool {
        path.split('/').next() == Some(self.output)
    }

    /// What to do with its files: where to click, or what to run.
    pub fn usage(&self) -> &'static str {
        self.usage
    }

    /// Whether it has anything to write for `bank`. An addition may be quizzes alone.
    pub fn has_work(&self, bank: &Bank) -> bool {
        let adds_quizzes = bank.addition.as_ref().is_some_and(|added| !added.quizzes.is_empty());
        !bank.pools.is_empty() || adds_quizzes && ["canvas", "moodle-backup"].contains(&self.name)
    }

    /// Which forms of a question it reads.
    pub fn reads(&self) -> Reads {
        self.reads
    }

    /// What a student who does no work earns in `pool`, in percent, if that is known.
    pub fn blind(&self, pool: &Pool) -> Option<u32> {
        writers::canvas::blind(self, pool).or(pool.blind)
    }

    /// The settings of `bank` that this format replaces by an equivalent.
    pub fn notes(&self, bank: &Bank) -> Vec<String> {
        (self.notes)(bank)
    }

    /// What translates the questions of `pool`.
    pub fn encoder<'a>(&self, bank: &'a Bank, pool: &'a Pool) -> Encoder<'a> {
        (self.encoder)(bank, pool)
    }

    /// Starts to write `bank`, or refuses it if its settings do not fit the format.
    pub fn start<'a>(
        &self,
        bank: &'a Bank,
        destination: &'a dyn Destination,
    ) -> Result<Box<dyn Writer + 'a>, Error> {
        let writer = (self.start)(bank, destination)?;
        Ok(Box::new(Noting { bank, writer, remarks: Remarks::default() }))
    }
}

impl fmt::Debug for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name)
    }
}
