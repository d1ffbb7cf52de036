//! One validated pool.

use std::sync::Arc;

use nicebank_formats::Tolerance;
use serde_json::{Map, Value, json};

use super::keys::{self, Scope};
use super::node::Node;
use super::presentation::{self, Presentation};
use super::settings::{Settings, read_kind, read_task};
use super::{Authored, Neighbours, add_wording, matrices, recipe, wording_json};
use crate::editions::{self, Edition};
use crate::error::{Error, Place};
use crate::problem::{Difficulty, Distinct, Kind, Recipe, Sizes, Values};
use crate::wording::{Phrases, Wording};

const DEFAULT_COUNT: usize = 50;

#[derive(Clone)]
pub(crate) struct Pool {
    pub(crate) name: String,
    /// What it was first called, which is what its draw depends on.
    pub(crate) id: String,
    pub(crate) edition: &'static Edition,
    pub(crate) kind: &'static Kind,
    /// The question file that takes the place of a kind.
    pub(crate) question: Option<Arc<Authored>>,
    pub(crate) recipe: Recipe,
    pub(crate) distinct: Distinct,
    pub(crate) distinct_answers: bool,
    pub(crate) difficulty: Option<Difficulty>,
    /// The instructor's own problems.
    pub(crate) own: Vec<(Values, Place)>,
    pub(crate) presentation: Presentation,
    pub(crate) phrases: Phrases,
    pub(super) count: Option<usize>,
    pub(super) wording: Wording,
    pub(super) settings: Settings,
}

/// What makes a duplicate, and which band of effort is kept.
pub(super) fn filters(settings: &Settings) -> (Distinct, bool, Option<Difficulty>) {
    (
        settings
            .choice("distinct", &[Distinct::Exact, Distinct::Reorder, Distinct::Strict])
            .unwrap_or(Distinct::Reorder),
        settings.flag("distinct-answers").unwrap_or(false),
        settings.choice(
            "difficulty",
            &[Difficulty::Easy, Difficulty::Medium, Difficulty::Hard, Difficulty::Any],
        ),
    )
}

impl Pool {
    pub(super) fn read(
        node: &Node,
        edition: &'static Edition,
        bank: &Settings,
        bank_wording: &Wording,
        neighbours: &dyn Neighbours,
    ) -> Result<Pool, Error> {
        let stated = Settings::read(node.entries("a pool")?, true)?;
        if stated.node("question").or(stated.node("question-text")).is_some() {
            return Pool::of_file(&stated, bank, bank_wording, neighbours);
        }
        let no_kind = || {
            node.error("this pool has no kind")
                .help("add a line such as kind = \"inverse\" or question = \"mine.toml\"; `nicebank kinds` lists the kinds")
        };
        let newest = read_kind(stated.node("kind").ok_or_else(no_kind)?)?;
        let newest = read_task(newest, stated.node("task"))?;
        let edition = edition.or_later_for(newest);
        let kind = edition.form_of(newest);
        let foreign = |&name: &&str| match name {
            "task" => kind.task.is_empty(),
            "size" => kind.sizes == Sizes::Fixed,
            _ => {
                (keys::named(name).is_some_and(|key| key.scope == Scope::Kind)
                    || name == "fractions")
                    && !kind.options.contains(&name)
            }
        };
        if let Some(name) = stated.names().find(foreign) {
            let error = Error::usage(format!("`{name}` does not apply to kind `{}`", kind.name))
                .at(stated.place(&[name]));
            let has_tasks = name == "task" && !newest.task.is_empty();
            return Err(error.help(if has_tasks || newest.options.contains(&name) {
                format!("it does in {}", editions::NEWEST.how_to_choose())
            } else {
                format!("`nicebank kinds {}` lists its options", kind.name)
            }));
        }
        let settings = stated.inheriting(bank);
        let listed = settings.node("matrices").map_or(&[][..], matrices::listed);
        let own = listed
            .iter()
            .map(|item| Ok((matrices::given(item, kind)?, item.place.clone())))
            .collect::<Result<Vec<_>, Error>>()?;
        let recipe = recipe::read(edition, kind, &settings, &own)?;
        let size = (recipe.rows, recipe.columns);
        if let Some((_, place)) = own
            .iter()
            .find(|(given, _)| stated.size("size").is_some() && kind.size_of(given) != Ok(size))
        {
            return Err(Error::usage(format!("this problem is not {}x{}", size.0, size.1))
                .at(place)
                .help("change it, or leave out size"));
        }
        let presentation = presentation::read(kind, &settings, &stated)?;

        let mut wording = Wording::default();
        add_wording(&mut wording, &stated, neighbours, Some(kind))?;
        if stated.node("wording-file").is_none() {
            // A pool's own prompt and convention serve whichever form the pool has.
            wording.let_stand_for(
                &kind.wording_key("prompt"),
                [kind.wording_key((kind.prompt)(&recipe))],
            );
            let any = (kind.condition)(&recipe).and_then(|condition| condition.prompt);
            wording
                .let_stand_for(&kind.wording_key("prompt"), any.map(|name| kind.wording_key(name)));
            let conventions =
                (kind.conventions)(&recipe).into_iter().map(|name| kind.wording_key(name));
            wording.let_stand_for(&kind.wording_key("convention"), conventions);
        }
        let mut merged = bank_wording.clone();
        merged.0.extend(wording.0.clone());
        let usual_name = match kind.sizes {
            Sizes::Fixed => kind.title.into(),
            Sizes::Vector => format!("{} in R{}", kind.title, size.0),
            _ => format!("{} {}x{}", kind.title, size.0, size.1),
        };
        let (distinct, distinct_answers, difficulty) = filters(&settings);
        let name: String = settings.text("name").map_or(usual_name, Into::into);
        let pool = Pool {
            id: settings.text("id").unwrap_or(&name).into(),
            name,
            edition,
            kind,
            question: None,
            distinct,
            distinct_answers,
            difficulty,
            // The bank's count is for pools that are free to fill it.
            count: if own.is_empty() && !recipe.pins.any() {
                settings.count("count")
            } else {
                stated.count("count")
            },
            phrases: merged.phrases(Some(kind), size, presentation.tolerance)?,
            recipe,
            own,
            presentation,
            wording,
            settings,
        };
        pool.check_counts()?;
        Ok(pool)
    }

    /// Makes sure that no `earlier` pool has its name or its id. A name that it was not given gets a number.
    pub(super) fn stand_apart(&mut self, earlier: &[Pool]) -> Result<(), Error> {
        let same = |one: &str, other: &str| one.to_lowercase() == other.to_lowercase();
        if !self.sets("name") {
            let taken = |name: &str| {
                earlier
                    .iter()
                    .any(|pool| same(&pool.name, name) || !self.sets("id") && same(&pool.id, name))
            };
            let numbered = (2..).map(|number| format!("{} ({number})", self.name));
            let mut names = std::iter::once(self.name.clone()).chain(numbered);
            self.name = names.find(|name| !taken(name)).unwrap_or_default();
            self.id = self.settings.text("id").unwrap_or(&self.name).into();
        }
        if earlier.iter().any(|pool| same(&pool.name, &self.name)) {
            return Err(Error::usage(format!("two pools are called \"{}\"", self.name))
                .at(self.place("name"))
                .help("rename one of them"));
        }
        match earlier.iter().find(|pool| same(&pool.id, &self.id)) {
            Some(other) => Err(Error::usage(format!(
                "pools \"{}\" and \"{}\" both have the id \"{}\"",
                other.name, self.name, self.id
            ))
            .at(self.settings.place(&["id", "name", "kind", "question"]))
            .help("a pool's id is its name unless it states one; give the newer pool another id")),
            None => Ok(()),
        }
    }

    /// The pool with other values for keys that decide its problems, if a spec could say so.
    pub(crate) fn varied(&self, changes: &[(&'static str, String)]) -> Option<Pool> {
        let settings = self.settings.changed(changes)?;
        let recipe = recipe::read(self.edition, self.kind, &settings, &self.own).ok()?;
        let (distinct, distinct_answers, difficulty) = filters(&settings);
        Some(Pool { recipe, distinct, distinct_answers, difficulty, settings, ..self.clone() })
    }

    /// The pool with only its first problems: its own, and up to `most` in all.
    pub(crate) fn cut_to(&self, most: usize) -> Pool {
        Pool { count: Some(self.wanted().min(most).max(self.own.len())), ..self.clone() }
    }

    /// What to say if drawn problems join its own, or if the count at the top of the spec passes it by.
    pub(super) fn count_note(&self) -> Option<String> {
        let (own, wanted) = (self.own.len(), self.wanted());
        if own > 0 && wanted > own {
            return Some(format!(
                "only {own} of the {wanted} problems of pool \"{}\" {} your own, and the others are drawn; for every student to get yours, put count = {own} in the pool",
                self.name,
                if own == 1 { "is" } else { "are" }
            ));
        }
        let count = self
            .settings
            .count("count")
            .filter(|&count| self.count.is_none() && count != self.wanted())?;
        let own = if self.own.is_empty() { "pins" } else { "its own matrices" };
        Some(format!(
            "pool \"{}\" has {own}, so the count at the top does not apply; to fill it up, put count = {count} in the pool",
            self.name
        ))
    }

    pub(super) fn check_counts(&self) -> Result<(), Error> {
        let (wanted, draw) = (self.wanted(), self.presentation.draw);
        let blame = |key: &str, message: String| {
            Err(Error::usage(message).at(self.place(key)).help("raise count"))
        };
        if wanted < self.own.len() {
            return blame(
                "count",
                format!("count is {wanted}, but the pool lists {} matrices", self.own.len()),
            );
        }
        if draw > wanted {
            return blame(
                "draw",
                format!(
                    "a quiz cannot draw {draw} questions from the {wanted} of pool \"{}\"",
                    self.name
                ),
            );
        }
        Ok(())
    }

    /// How many problems to draw.
    pub(crate) fn wanted(&self) -> usize {
        self.count.unwrap_or(if self.own.is_empty() { DEFAULT_COUNT } else { self.own.len() })
    }

    /// How many it must have. Without a count, a pinned pool takes what its pins leave.
    pub(crate) fn least(&self) -> usize {
        if self.count.is_none() && self.recipe.pins.any() {
            self.presentation.draw
        } else {
            self.wanted()
        }
    }

    /// Whether its own wording has a convention, which is shown even where its form needs none.
    pub(crate) fn has_own_convention(&self) -> bool {
        self.wording.0.contains_key(&self.kind.wording_key("convention"))
    }

    pub(crate) fn sets(&self, key: &str) -> bool {
        self.settings.node(key).is_some()
    }

    /// Where `key` is set, or else where the pool is.
    pub(crate) fn place(&self, key: &str) -> &Place {
        self.settings.place(&[key, "kind", "question", "question-text"])
    }

    /// A pool table that reads back as this pool, with no file beside it.
    pub(crate) fn to_json(&self) -> Map<String, Value> {
        let mut json = self.settings.to_json();
        json.insert("name".into(), json!(self.name));
        if self.count.is_none() {
            json.shift_remove("count");
        }
        if !self.kind.options.contains(&"fractions") {
            json.shift_remove("fractions");
        }
        if self.presentation.tolerance
            != self.settings.tolerance("tolerance").unwrap_or(Tolerance::Exact)
        {
            json.insert("tolerance".into(), json!(self.presentation.tolerance.to_string()));
        }
        if self.kind.sizes == Sizes::Fixed {
            json.shift_remove("size");
        } else if self.own.is_empty() || self.sets("size") {
            json.insert(
                "size".into(),
                json!(format!("{}x{}", self.recipe.rows, self.recipe.columns)),
            );
        }
        if self.recipe.pins.any() {
            json.insert("pin".into(), matrices::pins_json(&self.recipe.pins));
        }
        if !self.own.is_empty() {
            json.insert(
                "matrices".into(),
                self.own.iter().map(|(given, _)| matrices::given_json(self.kind, given)).collect(),
            );
        }
        if let Some(Authored { file, .. }) = self.question.as_deref() {
            // Where the file was kept is no part of a bank.
            json.insert("question".into(), json!(file.source.name.rsplit(['/', '\\']).next()));
            json.insert("question-text".into(), json!(file.source.text));
        }
        json.extend(wording_json(&self.wording));
        json.sort_keys();
        json
    }
}
