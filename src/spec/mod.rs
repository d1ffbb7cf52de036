//! Raw input becomes validated settings. Nothing downstream checks them again.

mod calendar;
mod dates;
mod decode;
mod file_pool;
pub(crate) mod keys;
mod limits;
pub(crate) mod matrices;
mod moment;
mod node;
mod notes;
mod pasted;
mod pool;
mod presentation;
mod question;
mod quiz;
mod recipe;
mod schema;
mod settings;
mod syntax;
mod time;

use jiff::civil::Date;
use nicebank_formats::{Format, Paper, Tolerance};
use serde_json::{Map, Value, json};

pub(crate) use decode::{Input, marked_encoding};
pub(crate) use file_pool::FOR_FILES;
pub(crate) use limits::LARGEST_FILE;
pub(crate) use node::Node;
pub(crate) use pool::Pool;
pub(crate) use presentation::{Feedback, Marking};
pub(crate) use question::{Authored, QUESTION_KEYS, QuestionKey, Shape, is_path};
pub(crate) use quiz::{PRACTICE, Share};
pub(crate) use schema::{question_schema, schema};
pub(crate) use settings::{read_kind, read_task};

use crate::editions::{self, Edition};
use crate::error::{Error, Place};
use crate::problem::Kind;
use crate::wording::{Phrases, Wording};
use calendar::Calendar;
use limits::{MOST_POOLS, MOST_PROBLEMS};
use quiz::Term;
use settings::Settings;

/// The files that a spec can name.
pub(crate) trait Neighbours {
    /// The file that the spec calls `path`, at `place`.
    fn read(&self, path: &str, place: &Place) -> Result<Input, Error>;

    /// Where `path` is for the program.
    fn locate(&self, path: &str) -> String;
}

/// A validated description of a bank: the contents of a `bank.toml`.
pub struct Spec {
    pub(crate) edition: &'static Edition,
    states_edition: bool,
    pub(crate) title: String,
    /// What it was first called. With the seed, this tells one term from another.
    pub(crate) id: String,
    pub(crate) seed: String,
    /// Only [`Spec::source`] gives it away.
    secret: Option<String>,
    /// Whether its problems were drawn before, with a secret that it does not know.
    pub(crate) is_stored: bool,
    /// The day of the build, if the front end has a clock. Only notes depend on it.
    pub(crate) today: Option<Date>,
    pub(crate) language: String,
    pub(crate) versions: Option<usize>,
    pub(crate) formats: Vec<&'static Format>,
    pub(crate) pools: Vec<Pool>,
    /// The earlier terms, which a front end reads.
    pub(crate) avoid: Vec<(String, Place)>,
    /// The zip or folder that the page saved it in, whose terms it avoids too.
    pub(crate) project: Option<String>,
    pub(crate) term: Term,
    /// The first day of week 1.
    pub(crate) starts: Option<Date>,
    calendar: Calendar,
    pub(crate) paper: Option<Paper>,
    timezone: Option<String>,
    /// The words that belong to no one pool.
    pub(crate) phrases: Phrases,
    wording: Wording,
}

impl Spec {
    /// Reads the bytes of a spec, with `overrides` in place of its own top-level keys.
    pub(crate) fn from_input(
        input: &Input,
        overrides: Vec<(&str, Node)>,
        neighbours: &dyn Neighbours,
    ) -> Result<Spec, Error> {
        let mut root = read_toml(input)?;
        overrides.into_iter().for_each(|(key, value)| root.set(key, value));
        Spec::read(&root, neighbours)
    }

    pub(crate) fn read(root: &Node, neighbours: &dyn Neighbours) -> Result<Spec, Error> {
        let entries = root.entries("a spec")?;
        let tables = |key: &str| {
            entries
                .iter()
                .find(|entry| entry.key == key)
                .map_or(&[][..], |entry| entry.value.items())
        };
        let others = entries.iter().filter(|entry| !["pool", "quiz"].contains(&&*entry.key));
        let settings = Settings::read(others, false)?;
        let edition = editions::ALL[settings.count("edition").unwrap_or(1) - 1];
        let mut wording = Wording::default();
        add_wording(&mut wording, &settings, neighbours, None)?;
        let nodes = tables("pool");
        if nodes.is_empty() {
            return Err(root
                .error("the spec has no pool")
                .help("add a [[pool]] line and under it a kind, such as kind = \"inverse\""));
        }
        if let Some(extra) = nodes.get(MOST_POOLS) {
            return Err(extra
                .error(format!("a spec has at most {MOST_POOLS} pools"))
                .help("split it in two"));
        }

        let (mut pools, mut total): (Vec<Pool>, _) = (Vec::new(), 0);
        for node in nodes {
            let mut pool = Pool::read(node, edition, &settings, &wording, neighbours)?;
            pool.stand_apart(&pools)?;
            total += pool.wanted() as i64;
            if total > MOST_PROBLEMS {
                return Err(Error::usage(format!("a bank has at most {MOST_PROBLEMS} problems"))
                    .at(pool.place("count"))
                    .help("lower the counts"));
            }
            pools.push(pool);
        }
        let calendar = Calendar::read(&settings)?;
        let title = settings.text("title").unwrap_or("Linear Algebra");
        let secret = settings.node("secret").map(|node| node.text("secret")).transpose()?;
        let usual_formats =
            || ["moodle", "canvas", "key", "html"].into_iter().filter_map(Format::named).collect();
        Ok(Spec {
            edition,
            states_edition: settings.node("edition").is_some(),
            title: title.into(),
            id: settings.text("id").unwrap_or(title).into(),
            secret: secret.map(str::trim).filter(|secret| !secret.is_empty()).map(Into::into),
            is_stored: false,
            today: None,
            project: None,
            seed: settings.text("seed").unwrap_or("1").into(),
            language: settings.text("language").unwrap_or("en").into(),
            versions: settings.count("versions"),
            formats: settings.formats("formats").unwrap_or_else(usual_formats),
            avoid: settings
                .node("avoid")
                .map_or(&[][..], Node::items)
                .iter()
                .map(|item| Ok((neighbours.locate(item.text("a path")?), item.place.clone())))
                .collect::<Result<_, Error>>()?,
            term: Term::read(tables("quiz"), &calendar, &pools)?,
            starts: calendar.starts,
            calendar,
            paper: settings.choice("paper", &[Paper::Letter, Paper::A4]),
            timezone: settings.text("timezone").map(Into::into),
            pools,
            phrases: wording.phrases(None, (0, 0), Tolerance::Exact)?,
            wording,
        })
    }

    /// What every draw starts from. It must not be written anywhere.
    pub(crate) fn source(&self) -> String {
        match &self.secret {
            Some(secret) => format!("{}\n{secret}", self.seed),
            None => self.seed.clone(),
        }
    }

    /// The top table of a spec that reads back as this one, but for its secret. Each pool carries what it inherited.
    pub(crate) fn to_json(&self) -> Map<String, Value> {
        let formats: Vec<&str> = self.formats.iter().map(|format| format.name()).collect();
        let breaks: Vec<String> = self.calendar.breaks.iter().map(Date::to_string).collect();
        let always = [
            ("title", json!(self.title)),
            ("seed", json!(self.seed)),
            ("language", json!(self.language)),
            ("formats", json!(formats)),
        ];
        // A manifest of edition 1 is as its release wrote it.
        let edition = (self.edition.number > 1).then(|| ("edition", json!(self.edition.number)));
        let stated = edition
            .into_iter()
            .chain(always)
            .chain((self.id != self.title).then(|| ("id", json!(self.id))))
            .chain(self.versions.map(|versions| ("versions", json!(versions))))
            .chain(self.paper.map(|paper| ("paper", json!(format!("{paper:?}").to_lowercase()))))
            .chain(self.timezone.as_ref().map(|zone| ("timezone", json!(zone))))
            .chain(self.starts.map(|day| ("starts", json!(day.to_string()))))
            .chain((!breaks.is_empty()).then(|| ("breaks", json!(breaks))))
            .chain((!self.term.written.is_empty()).then(|| ("quiz", json!(self.term.written))));
        stated
            .map(|(key, value)| (key.to_owned(), value))
            .chain(wording_json(&self.wording))
            .collect()
    }
}

fn read_toml(input: &Input) -> Result<Node, Error> {
    Node::from_toml(&input.name, &input.text(LARGEST_FILE)?)
}

/// Adds the templates of `wording-file`, and then those of `wording`.
fn add_wording(
    wording: &mut Wording,
    settings: &Settings,
    neighbours: &dyn Neighbours,
    kind: Option<&Kind>,
) -> Result<(), Error> {
    let file = settings
        .node("wording-file")
        .map(|node| read_toml(&neighbours.read(node.text("wording-file")?, &node.place)?));
    for table in file.transpose()?.iter().chain(settings.node("wording")) {
        table.entries("wording")?;
        for (key, leaf) in table.leaves() {
            wording.set(&key, leaf.text("a template")?, &leaf.place, kind)?;
        }
    }
    Ok(())
}

fn wording_json(wording: &Wording) -> Option<(String, Value)> {
    let templates: Map<_, _> =
        wording.0.iter().map(|(key, (source, _))| (key.clone(), json!(source))).collect();
    (!templates.is_empty()).then(|| ("wording".into(), templates.into()))
}
