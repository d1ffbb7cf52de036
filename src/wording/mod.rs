//! The sentences that students read: the English ones, and what a spec puts in their place.

mod template;

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::sync::{LazyLock, OnceLock};

use minijinja::Value;
use nicebank_formats::{Text, Tolerance};
use toml::de::{DeTable, DeValue};

use crate::error::{Error, Place, quoted};
use crate::kinds;
use crate::problem::Kind;
use crate::problem::slot::Slot;
use template::{Flaw, Template, variables};

pub(crate) const ENGLISH: &str = concat!(
    include_str!("en/common.toml"),
    include_str!("en/systems.toml"),
    include_str!("en/spaces.toml"),
    include_str!("en/properties.toml"),
    include_str!("en/eigenproblems.toml"),
    include_str!("en/orthogonality.toml"),
);

/// The English templates by key, each with a number of its own from 0.
static DEFAULTS: LazyLock<HashMap<String, (usize, Cow<str>)>> = LazyLock::new(|| {
    let sections = DeTable::parse(ENGLISH).map(|file| file.into_inner()).unwrap_or_default();
    let mut templates = HashMap::with_capacity(1024);
    for (section, entries) in sections {
        let DeValue::Table(entries) = entries.into_inner() else { continue };
        for (name, template) in entries {
            if let DeValue::String(template) = template.into_inner() {
                let key = [section.get_ref(), ".", name.get_ref()].concat();
                templates.insert(key, (templates.len(), template));
            }
        }
    }
    templates
});

/// Keys of sentences that are no longer said. A spec or a stored bank may still have them.
const RETIRED: &[&str] = &[
    "mistake.pivot-sign",
    "mistake.square",
    "span.check-outside",
    "subspaces.method",
    "subspace.forms",
    "subspace.plainly",
    "subspace.no-zero",
    "subspace.has-zero",
    "subspace.linear",
    "subspace.sums",
    "subspace.multiples",
    "subspace.no-sums",
    "subspace.no-multiples",
    "linearity.forms",
    "linearity.plainly",
    "linearity.moves-zero",
    "linearity.linear",
    "linearity.no-sums",
    "linearity.no-multiples",
    "check.forms",
    "check.example",
    "check.values",
];

/// The longest label, such as an option of a menu.
const LONGEST_WORD: usize = 60;

/// Templates that replace the English ones, by key.
#[derive(Clone, Debug, Default)]
pub(crate) struct Wording(pub(crate) BTreeMap<String, (String, Place)>);

/// The kind whose section `key` is in.
fn kind_of(key: &str) -> Option<&'static Kind> {
    kinds::named(key.split('.').next()?)
}

/// Whether a pool of the kind with this name can use `key`; or with none, whether all pools share it.
fn serves(key: &str, kind: Option<&str>) -> bool {
    match (kind, kind_of(key)) {
        (None, _) => key.starts_with("word."),
        // A kind may borrow the sentences of a kind that it builds on.
        (Some(kind), Some(owner)) => {
            owner.name == kind
                || key.ends_with(".method")
                || [".check", ".picture"].iter().any(|own| key.contains(own))
        }
        (Some(_), None) => true,
    }
}

impl Wording {
    /// Replaces a template. In a pool of `kind`, a key such as `prompt` needs no section.
    pub(crate) fn set(
        &mut self,
        key: &str,
        source: &str,
        place: &Place,
        kind: Option<&Kind>,
    ) -> Result<(), Error> {
        let key = match kind {
            Some(kind) => kind.wording_key(key),
            None => key.to_owned(),
        };
        // Its variables are no longer known, so its template cannot be checked.
        if RETIRED.contains(&key.as_str()) {
            return Ok(());
        }
        let optional = kind_of(&key).is_some_and(|kind| key == format!("{}.convention", kind.name));
        if !DEFAULTS.contains_key(&key) && !optional {
            let error =
                Error::usage(format!("there is no wording called {}", quoted(&key))).at(place);
            return Err(error
                .help("`nicebank wording` prints them all")
                .suggest(&key, DEFAULTS.keys().map(String::as_str).collect::<BTreeSet<_>>()));
        }
        // Every template is checked, whether or not a pool of this spec uses it.
        compile(&key, source, &constants((3, 3), Tolerance::Exact))
            .map_err(|flaw| report(&key, flaw, place))?;
        self.0.insert(key, (source.into(), place.clone()));
        Ok(())
    }

    /// If there is a template for `key`, it takes the place of those of `others` that have none.
    pub(crate) fn let_stand_for(&mut self, key: &str, others: impl IntoIterator<Item = String>) {
        let Some((mut source, place)) = self.0.get(key).cloned() else { return };
        for other in others {
            self.0.entry(other).or_insert((std::mem::take(&mut source), place.clone()));
        }
    }

    /// The phrases for a pool of `kind`, or with none those that all pools share.
    pub(crate) fn phrases(
        &self,
        kind: Option<&Kind>,
        size: (usize, usize),
        tolerance: Tolerance,
    ) -> Result<Phrases, Error> {
        let constants = constants(size, tolerance);
        let (kind, mut replaced) = (kind.map(|kind| kind.name), HashMap::new());
        for (key, (source, place)) in self.0.iter().filter(|(key, _)| serves(key, kind)) {
            let template =
                compile(key, source, &constants).map_err(|flaw| report(key, flaw, place))?;
            replaced.insert(key.clone(), template);
        }
        let english = vec![OnceLock::new(); DEFAULTS.len()];
        let phrases = Phrases { kind, replaced, english, constants };
        if self.0.is_empty() {
            return Ok(phrases);
        }
        let slots = kinds::ALL.iter().flat_map(|kind| kind.tasks()).flat_map(|task| task.answer);
        for menu in slots.filter_map(Slot::menu) {
            let menu: Vec<&str> = menu.iter().map(|verdict| verdict.0).collect();
            for (i, word) in menu.iter().enumerate() {
                if let Some(twin) = menu[..i].iter().find(|other| {
                    phrases.word(other).to_lowercase() == phrases.word(word).to_lowercase()
                }) {
                    let place = [word, twin]
                        .into_iter()
                        .find_map(|word| self.0.get(&format!("word.{word}")));
                    let error = Error::usage(format!(
                        "word.{twin} and word.{word} are options of one menu, so they must differ"
                    ));
                    return Err(error.at(place.map_or(&Place::Unknown, |(_, place)| place)));
                }
            }
        }
        Ok(phrases)
    }
}

/// The variables that every template has.
type Constants = [(&'static str, Value); 4];

fn constants((rows, columns): (usize, usize), tolerance: Tolerance) -> Constants {
    let digits = match tolerance.as_rounding() {
        Tolerance::Places(digits) | Tolerance::Figures(digits) => digits,
        _ => 0,
    };
    [
        ("rows", rows.into()),
        ("columns", columns.into()),
        ("digits", digits.into()),
        ("margin", tolerance.to_string().into()),
    ]
}

fn compile(key: &str, source: &str, constants: &[(&str, Value)]) -> Result<Template, Flaw> {
    let mut formulas = DEFAULTS.get(key).map_or_else(Vec::new, |(_, english)| variables(english));
    if key.contains(".prompt") || key.contains(".convention") || key.starts_with("rule.") {
        formulas.push("r".into());
    }
    if let Some(kind) = kind_of(key).filter(|_| key.contains(".prompt")) {
        let given = kind.tasks().flat_map(|task| task.given).filter(|slot| !slot.structural);
        formulas.extend(given.map(|slot| slot.name.to_owned()));
        formulas.sort();
        formulas.dedup();
    }
    let template = Template::compile(source, constants, &formulas)?;
    if key.starts_with("word.")
        && !template.plain().is_some_and(|word| (1..=LONGEST_WORD).contains(&word.chars().count()))
    {
        return Err(Flaw {
            message: format!("a word is 1 to {LONGEST_WORD} characters, without a formula"),
            line: 1,
        });
    }
    Ok(template)
}

/// A user's text that is no template: a paragraph for each line, with formulas between `\(` and `\)`.
pub(crate) fn paragraphs(key: &str, source: &str, place: &Place) -> Result<Vec<Text>, Error> {
    let paragraph = |line: &str| {
        let template = Template::literal(line)
            .map_err(|flaw| Error::usage(format!("in {key}: {}", flaw.message)).at(place))?;
        Ok(template.fill(&[]))
    };
    source.lines().filter(|line| !line.trim().is_empty()).map(paragraph).collect()
}

/// Points at the line of the file that holds the flaw.
fn report(key: &str, flaw: Flaw, place: &Place) -> Error {
    let mut place = place.clone();
    if let Place::Span(source, span) = &mut place {
        let written = &source.text[span.clone()];
        // TOML drops a line break that directly follows the opening quotes.
        let skipped = usize::from(written.get(3..4) == Some("\n"));
        let breaks = written.match_indices('\n').map(|(at, _)| at + 1);
        span.start += std::iter::once(0).chain(breaks).nth(flaw.line - 1 + skipped).unwrap_or(0);
    }
    Error::usage(format!("in the template for {key}: {}", flaw.message))
        .at(&place)
        .help("see docs/wording.md for what a template can hold")
}

/// The wording of one pool.
#[derive(Clone, Debug)]
pub(crate) struct Phrases {
    kind: Option<&'static str>,
    /// A user's templates, which are compiled at once for their errors.
    replaced: HashMap<String, Template>,
    /// By the numbers in [`DEFAULTS`]. A pool uses few, so each waits until it is asked for.
    english: Vec<OnceLock<Template>>,
    constants: Constants,
}

impl Phrases {
    fn get(&self, key: &str) -> Option<&Template> {
        self.replaced.get(key).or_else(|| {
            let (number, source) = DEFAULTS.get(key)?;
            let compiled = || compile(key, source, &self.constants).expect("a test compiles all");
            Some(self.english[*number].get_or_init(compiled))
        })
    }

    /// The sentence under `key` with formulas for its variables; empty if there is none.
    pub(crate) fn fill(&self, key: &str, values: &[(&str, String)]) -> Text {
        debug_assert!(
            serves(key, self.kind) && DEFAULTS.contains_key(key) || key.ends_with(".convention"),
            "no wording for {key}"
        );
        self.get(key).map(|template| template.fill(values)).unwrap_or_default()
    }

    pub(crate) fn text(&self, key: &str) -> Text {
        self.fill(key, &[])
    }

    pub(crate) fn is_replaced(&self, key: &str) -> bool {
        self.replaced.contains_key(key)
    }

    pub(crate) fn uses(&self, key: &str, variable: &str) -> bool {
        self.get(key).is_some_and(|template| template.uses(variable))
    }

    /// The label under `word.name`.
    pub(crate) fn word(&self, name: &str) -> &str {
        self.get(&format!("word.{}", name.replace('_', "-")))
            .and_then(Template::plain)
            .unwrap_or_default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_english_template_compiles_at_every_size_and_rounding() {
        assert!(DEFAULTS.contains_key("inverse.prompt"));
        for (key, (_, source)) in DEFAULTS.iter() {
            for size in (1..=6).flat_map(|rows| (1..=6).map(move |columns| (rows, columns))) {
                for tolerance in [Tolerance::Exact, Tolerance::Places(1), Tolerance::Figures(3)] {
                    let compiled = compile(key, source, &constants(size, tolerance));
                    assert!(compiled.is_ok(), "{key}: {compiled:?}");
                }
            }
        }
    }
}
