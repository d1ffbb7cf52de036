//! The flags and steps that the commands which write a bank share.

use std::path::PathBuf;

use super::avoid::Avoiding;
use super::bar::{Bar, catch_interrupts};
use super::{Report, summary};
use crate::bank::History;
use crate::files::{differences, stored};
use crate::output::{Manifest, Nowhere, Selection};
use crate::progress::Progress;
use crate::spec::Node;
use crate::{Bank, Error, Spec};

pub(super) const DEFAULT_OUT: &str = "out";

#[derive(clap::Args)]
pub(super) struct Delivery {
    /// The folder to write
    #[arg(long, short, value_name = "DIR", default_value = DEFAULT_OUT)]
    pub(super) out: PathBuf,
    /// The formats to write: moodle, moodle-backup, stack, canvas, canvas-new, brightspace, blackboard, canvas-csv, respondus, qti21, qti30, key, html, print, latex, jsonl
    #[arg(long, short, alias = "formats", value_name = "F,F")]
    format: Vec<String>,
    /// How many versions of each quiz print and latex write
    #[arg(long, value_name = "N")]
    versions: Option<String>,
    /// Put in the formats only the problems and quizzes that this earlier bank lacks
    #[arg(long, value_name = "PATH")]
    only_new: Vec<PathBuf>,
    /// Write nothing; exit with 1 if the folder differs from what would be written
    #[arg(long)]
    check: bool,
    /// Print the summary as JSON
    #[arg(long)]
    json: bool,
    /// How many threads to use; the output is the same for any number [default: all cores]
    #[arg(long, short, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=256))]
    jobs: Option<u16>,
}

#[derive(clap::Args)]
pub(super) struct Drawing {
    /// The edition, in place of the spec's; 3 is the newest
    #[arg(long, value_name = "N")]
    edition: Option<String>,
    /// The seed, in place of the spec's
    #[arg(long, short, value_name = "S", allow_hyphen_values = true)]
    seed: Option<String>,
    #[command(flatten)]
    avoiding: Avoiding,
    /// Take what there is when a pool runs out
    #[arg(long)]
    allow_short: bool,
}

fn history(paths: &[PathBuf]) -> Result<(History, Vec<Manifest>), Error> {
    let (mut history, mut manifests) = (History::default(), Vec::new());
    for path in paths {
        manifests.extend(stored::add_history(path, &mut history)?);
    }
    Ok((history, manifests))
}

fn flag(key: &'static str, name: &str, value: Option<&str>) -> Option<(&'static str, Node)> {
    value.map(|text| (key, Node::from_text(text, crate::error::Place::Named(format!("--{name}")))))
}

impl Delivery {
    /// The top-level keys that these flags replace.
    pub(super) fn overrides(&self) -> Vec<(&'static str, Node)> {
        let formats = (!self.format.is_empty()).then(|| self.format.join(","));
        [
            flag("formats", "format", formats.as_deref()),
            flag("versions", "versions", self.versions.as_deref()),
        ]
        .into_iter()
        .flatten()
        .collect()
    }

    /// Gets a bank from `obtain`, and writes or checks it.
    pub(super) fn run(
        &self,
        obtain: impl FnOnce(&dyn Progress) -> Result<Bank, Error> + Send,
    ) -> Result<Report, Error> {
        catch_interrupts();
        let threads =
            rayon::ThreadPoolBuilder::new().num_threads(self.jobs.map_or(0, usize::from)).build();
        let threads = threads.map_err(|error| {
            Error::unmet(format!("cannot start the threads: {error}")).help("lower --jobs")
        })?;
        threads.install(|| {
            let progress = Bar::new();
            let earlier =
                (!self.only_new.is_empty()).then(|| history(&self.only_new)).transpose()?;
            let bank = obtain(&progress)?;
            let selection = earlier.map_or(Ok(Selection::ALL), |(history, manifests)| {
                let imported = manifests.iter().rfind(|manifest| manifest.is_of(&bank.spec));
                Selection::new_since(&bank, history, imported)
            })?;
            if self.check {
                let expected = bank.stream(&Nowhere, &selection, &progress)?;
                return Ok(summary::checked(
                    &self.out,
                    &differences(&bank, &expected.manifest, &self.out),
                    self.json,
                ));
            }
            let written = bank.write_selection(&self.out, &selection, &progress)?;
            Ok(summary::written(&bank, written, &self.out, self.json).into())
        })
    }
}

impl Drawing {
    /// Draws and delivers the spec that `read` makes of the flags' overrides.
    pub(super) fn run(
        &self,
        delivery: &Delivery,
        read: impl FnOnce(Vec<(&'static str, Node)>) -> Result<Spec, Error>,
    ) -> Result<Report, Error> {
        let mut overrides = delivery.overrides();
        overrides.extend(flag("seed", "seed", self.seed.as_deref()));
        overrides.extend(flag("edition", "edition", self.edition.as_deref()));
        let spec = read(overrides)?;
        delivery.run(|progress| {
            let history = self.avoiding.paths(Some(&delivery.out)).load(&spec)?;
            Bank::draw_avoiding(spec, history, self.allow_short, progress)
        })
    }
}
