//! `manifest.json`: what a bank was made from, and which files it has.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use super::digest::Digest;
use crate::editions;
use crate::error::{Error, Place, quoted};
use crate::spec::{Input, Neighbours, Node};
use crate::{Bank, Spec};

pub(crate) const BANK: &str = "bank.jsonl";
pub(crate) const MANIFEST: &str = "manifest.json";
pub(crate) const LARGEST_MANIFEST: u64 = 64 << 20;

#[derive(Serialize, Deserialize)]
pub(crate) struct Manifest {
    /// What messages call its file.
    #[serde(skip)]
    name: String,
    /// Of `bank.jsonl` and `manifest.json` together. Every release must open all earlier versions.
    format_version: u64,
    generator: String,
    /// The top table of the spec.
    pub(super) settings: Map<String, Value>,
    pub(crate) count: usize,
    /// How many earlier problems `--avoid` named.
    pub(crate) avoided: usize,
    pub(crate) pools: Vec<PoolRecord>,
    /// For each pool, the question banks that Moodle 5 makes for it when the backups are restored.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub(super) moodle_banks: BTreeMap<String, Vec<String>>,
    /// For each pool that was imported under another title or name, those two.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub(super) moodle_names: BTreeMap<String, [String; 2]>,
    pub(crate) files: BTreeMap<String, Digest>,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct PoolRecord {
    pub(crate) name: String,
    pub(crate) kind: String,
    pub(crate) count: usize,
    /// How many of them the formats hold, if `--only-new` left some out.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) new: Option<usize>,
    pub(crate) rejected_duplicates: usize,
    pub(crate) effort_band: Option<(u32, u32)>,
    /// The pool's table, with what it inherited.
    pub(super) settings: Map<String, Value>,
}

impl Manifest {
    pub(super) fn new(
        bank: &Bank,
        new: Option<Vec<usize>>,
        moodle_banks: BTreeMap<String, Vec<String>>,
        moodle_names: BTreeMap<String, [String; 2]>,
        files: BTreeMap<String, Digest>,
    ) -> Manifest {
        let record =
            |(index, (pool, drawn)): (usize, (&crate::spec::Pool, &crate::bank::Drawn))| {
                PoolRecord {
                    name: pool.name.clone(),
                    kind: pool.kind.name.into(),
                    count: drawn.problems.len(),
                    new: new.as_ref().map(|counts| counts[index]),
                    rejected_duplicates: drawn.duplicates,
                    effort_band: drawn.band.clone().map(|band| band.into_inner()),
                    settings: pool.to_json(),
                }
            };
        let pools: Vec<PoolRecord> =
            bank.spec.pools.iter().zip(&bank.pools).enumerate().map(record).collect();
        Manifest {
            name: MANIFEST.into(),
            format_version: match bank.spec.pools.iter().any(|pool| pool.question.is_some()) {
                true => editions::NEWEST.format_version,
                false => bank.spec.edition.format_version,
            },
            generator: concat!("nicebank ", env!("CARGO_PKG_VERSION")).into(),
            settings: bank.spec.to_json(),
            count: pools.iter().map(|pool| pool.count).sum(),
            avoided: bank.avoided,
            pools,
            moodle_banks,
            moodle_names,
            files,
        }
    }

    fn text(&self, key: &str) -> &str {
        self.settings.get(key).and_then(Value::as_str).unwrap_or_default()
    }

    pub(crate) fn seed(&self) -> &str {
        self.text("seed")
    }

    /// What its course was first called.
    fn id(&self) -> &str {
        self.text(if self.settings.contains_key("id") { "id" } else { "title" })
    }

    /// Whether it is of the term that `spec` builds.
    pub(crate) fn is_of(&self, spec: &Spec) -> bool {
        self.id() == spec.id && self.seed() == spec.seed
    }

    pub(crate) fn is_same_term(&self, other: &Manifest) -> bool {
        self.id() == other.id() && self.seed() == other.seed()
    }

    pub(crate) fn lists_format(&self, name: &str) -> bool {
        self.settings
            .get("formats")
            .and_then(Value::as_array)
            .is_some_and(|names| names.iter().any(|listed| listed == name))
    }

    pub(crate) fn to_text(&self) -> String {
        serde_json::to_string_pretty(self).unwrap_or_default() + "\n"
    }

    pub(crate) fn read(input: &Input) -> Result<Manifest, Error> {
        let damaged = |reason: String| {
            Error::usage(format!("{} is not a whole nicebank manifest: {reason}", input.name))
                .help("restore it from a copy, or use another folder")
        };
        let json: Value = serde_json::from_str(&input.text(LARGEST_MANIFEST)?)
            .map_err(|error| damaged(error.to_string()))?;
        let newest = editions::NEWEST.format_version;
        if let Some(version) = json["format_version"].as_u64().filter(|&version| version > newest) {
            let message = format!(
                "{} has format version {version}, and this nicebank reads up to {newest}",
                input.name
            );
            return Err(Error::usage(message).help("upgrade nicebank"));
        }
        let manifest: Manifest =
            serde_json::from_value(json).map_err(|error| damaged(error.to_string()))?;
        // The files that it lists get removed when they are stale.
        let inside = |file: &&String| {
            file.split('/').all(|part| !["", ".", ".."].contains(&part))
                && !file.contains(['\\', ':'])
        };
        match manifest.files.keys().find(|file| !inside(file)) {
            Some(file) => Err(damaged(format!("{} is outside its folder", quoted(file)))),
            None => Ok(Manifest { name: input.name.clone(), ..manifest }),
        }
    }

    /// The spec that the bank was drawn from, with `overrides` in place of its top-level keys.
    pub(crate) fn spec(
        &self,
        overrides: Vec<(&str, Node)>,
        neighbours: &dyn Neighbours,
    ) -> Result<Spec, Error> {
        let mut json = self.settings.clone();
        json.entry("edition").or_insert(1.into());
        json.insert(
            "pool".into(),
            self.pools.iter().map(|pool| Value::from(pool.settings.clone())).collect(),
        );
        let mut root = Node::from_json(&json.into(), &Place::Named(self.name.clone()));
        overrides.into_iter().for_each(|(key, value)| root.set(key, value));
        Spec::read(&root, neighbours)
    }
}
