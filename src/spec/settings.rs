//! The keys of one table, each checked against its syntax.

use std::ops::RangeInclusive;

use nicebank_formats::{Format, Tolerance};
use serde_json::{Map, Value, json};

use super::keys::{self, KEYS, Key, QUIZ_KEYS, Scope, Syntax};
use super::limits::LONGEST_NAME;
use super::node::{Entry, Node};
use super::syntax;
use crate::error::{Error, Place, quoted};
use crate::exact::Q;
use crate::problem::Kind;
use crate::problem::syntax::{self as typed, is_printable};
use crate::{kinds, library};

#[derive(Clone, Debug)]
enum Setting {
    Text(String),
    Flag(bool),
    Number(Q),
    Range(RangeInclusive<i64>),
    Size(usize, Option<usize>),
    Tolerance(Tolerance),
    Formats(Vec<&'static Format>),
    /// For its reader to make sense of.
    Raw,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Settings(Vec<(&'static str, Setting, Node)>);

/// A getter for the settings of one variant.
macro_rules! getter {
    ($name:ident, $type:ty, $pattern:pat => $value:expr) => {
        pub(super) fn $name(&self, key: &str) -> Option<$type> {
            match &self.0.iter().find(|(name, ..)| *name == key)?.1 {
                $pattern => Some($value),
                _ => None,
            }
        }
    };
}

impl Settings {
    /// Reads the entries of the top table, or of a pool.
    pub(super) fn read<'a>(
        entries: impl IntoIterator<Item = &'a Entry>,
        in_pool: bool,
    ) -> Result<Settings, Error> {
        let belongs = |key: &Key| key.scope == Scope::Both || (key.scope == Scope::Bank) != in_pool;
        let mut settings = Settings::default();
        for Entry { key: name, key_place, value } in entries {
            let error = |message: String| Error::usage(message).at(key_place);
            let key = keys::named(name).ok_or_else(|| {
                let known = KEYS
                    .iter()
                    .filter(|key| belongs(key))
                    .map(|key| key.name)
                    .chain(["pool", "quiz"].into_iter().filter(|_| !in_pool));
                if QUIZ_KEYS.iter().any(|key| key.name == name) {
                    return error(format!("`{name}` belongs to a quiz"))
                        .help("move it below a [[quiz]] line");
                }
                error(format!("unknown key {}", quoted(name))).suggest(name, known)
            })?;
            if !belongs(key) {
                let (owner, help) = if in_pool {
                    ("the whole bank", "move it above the first [[pool]]")
                } else {
                    ("a pool", "move it below a [[pool]] line")
                };
                return Err(error(format!("`{name}` belongs to {owner}")).help(help));
            }
            settings.0.push((key.name, read(key, value)?, value.clone()));
        }
        Ok(settings)
    }

    /// Reads the entries of a table that has its own `keys`.
    pub(super) fn among(
        entries: &[Entry],
        keys: &'static [Key],
        table: &str,
    ) -> Result<Settings, Error> {
        let read = |Entry { key: name, key_place, value }: &Entry| {
            let key = keys.iter().find(|key| key.name == name).ok_or_else(|| {
                Error::usage(format!("{table} has no key {}", quoted(name)))
                    .at(key_place)
                    .suggest(name, keys.iter().map(|key| key.name))
            })?;
            Ok((key.name, read(key, value)?, value.clone()))
        };
        entries.iter().map(read).collect::<Result<_, _>>().map(Settings)
    }

    /// These settings, with those of the bank that apply to every pool where they are silent.
    pub(super) fn inheriting(&self, bank: &Settings) -> Settings {
        let shared = |name: &str| {
            keys::named(name)
                .is_some_and(|key| key.scope == Scope::Both && name != "id" && !name.starts_with("wording"))
                // The pool's own numbers have their size, and meet only the bounds that it states.
                && !((name == "size" || name.starts_with("max-")) && ["matrices", "pin"].iter().any(|own| self.node(own).is_some()))
        };
        let inherited =
            bank.0.iter().filter(|(name, ..)| shared(name) && self.node(name).is_none());
        Settings(self.0.iter().chain(inherited).cloned().collect())
    }

    pub(super) fn only(mut self, keys: &[&str]) -> Settings {
        self.0.retain(|(name, ..)| keys.contains(name));
        self
    }

    /// These settings with `changes`, each a key and its value as in a spec.
    pub(super) fn changed(&self, changes: &[(&'static str, String)]) -> Option<Settings> {
        let mut settings = self.clone();
        for (name, value) in changes {
            let node = Node::from_text(value.trim_matches('"'), Place::Unknown);
            settings.0.retain(|(known, ..)| known != name);
            settings.0.push((name, read(keys::named(name)?, &node).ok()?, node));
        }
        Some(settings)
    }

    pub(super) fn names(&self) -> impl Iterator<Item = &'static str> {
        self.0.iter().map(|(name, ..)| *name)
    }

    pub(super) fn node(&self, key: &str) -> Option<&Node> {
        self.0.iter().find(|(name, ..)| *name == key).map(|(.., node)| node)
    }

    /// The place of the first of `keys` that is set.
    pub(super) fn place(&self, keys: &[&str]) -> &Place {
        keys.iter().find_map(|key| self.node(key)).map_or(&Place::Unknown, |node| &node.place)
    }

    getter!(text, &str, Setting::Text(text) => text);
    getter!(flag, bool, Setting::Flag(flag) => *flag);
    getter!(number, Q, Setting::Number(number) => *number);
    getter!(integer, i64, Setting::Number(number) => number.numerator());
    getter!(count, usize, Setting::Number(number) => number.numerator() as usize);
    getter!(range, RangeInclusive<i64>, Setting::Range(range) => range.clone());
    getter!(size, (usize, Option<usize>), Setting::Size(rows, columns) => (*rows, *columns));
    getter!(tolerance, Tolerance, Setting::Tolerance(rule) => *rule);
    getter!(formats, Vec<&'static Format>, Setting::Formats(formats) => formats.clone());

    /// Which of `values` a word stands for. They are in the order of the key's words.
    pub(super) fn choice<T: Clone>(&self, key: &str, values: &[T]) -> Option<T> {
        let Syntax::Word(words) =
            KEYS.iter().chain(QUIZ_KEYS).find(|known| known.name == key)?.syntax
        else {
            return None;
        };
        let word = self.text(key)?;
        values.get(words.iter().position(|known| *known == word)?).cloned()
    }

    /// The simple settings in one spelling and order, however they were written.
    pub(super) fn to_json(&self) -> Map<String, Value> {
        let json = |key: &Key| {
            let value = match &self.0.iter().find(|(name, ..)| *name == key.name)?.1 {
                Setting::Text(text) => json!(text),
                Setting::Flag(flag) => json!(flag),
                Setting::Number(number) if number.is_integer() => json!(number.numerator()),
                Setting::Number(number) => json!(number.to_string()),
                Setting::Range(range) => json!(format!("{}..{}", range.start(), range.end())),
                Setting::Tolerance(rule) => json!(rule.to_string()),
                Setting::Size(..) | Setting::Formats(_) | Setting::Raw => return None,
            };
            Some((key.name.to_owned(), value))
        };
        KEYS.iter().filter_map(json).collect()
    }
}

/// The one of `known` that a value names, whatever its case.
pub(crate) fn word(
    node: &Node,
    what: &str,
    text: &str,
    known: &[&'static str],
) -> Result<&'static str, Error> {
    let plain = typed::plain_signs(text).trim().to_lowercase().replace(['_', ' '], "-");
    let found = known.iter().copied().find(|word| *word == plain);
    found.ok_or_else(|| {
        node.error(format!("unknown {what} {}", quoted(text))).suggest(text, known.iter().copied())
    })
}

pub(crate) fn read_kind(node: &Node) -> Result<&'static Kind, Error> {
    let names: Vec<&str> = kinds::ALL.iter().map(|kind| kind.name).collect();
    let text = node.text("kind")?;
    let name = word(node, "kind", text, &names).map_err(|error| match library::named(text) {
        Some(library::Entry { name, .. }) => node
            .error(format!("`{name}` is a question of the library, and not a kind"))
            .help(format!("in a pool, write question = \"{name}\"")),
        None => error,
    })?;
    Ok(kinds::named(name).unwrap_or(kinds::ALL[0]))
}

/// The task of `kind` that `node` names. Without a node it is the first.
pub(crate) fn read_task(kind: &'static Kind, node: Option<&Node>) -> Result<&'static Kind, Error> {
    let Some(node) = node.filter(|_| !kind.task.is_empty()) else { return Ok(kind) };
    let names: Vec<&str> = kind.tasks().map(|own| own.task).collect();
    let name = word(node, "task", node.text("task")?, &names)?;
    Ok(kind.tasks().find(|own| own.task == name).unwrap_or(kind))
}

fn read_formats(node: &Node) -> Result<Vec<&'static Format>, Error> {
    let known: Vec<&str> =
        Format::all().iter().map(|format| format.name()).chain(["jsonl"]).collect();
    let mut names = Vec::new();
    for item in node.items() {
        for text in item.text("a format")?.split(',') {
            names.push(word(item, "format", text, &known)?);
        }
    }
    Ok(Format::all().iter().copied().filter(|format| names.contains(&format.name())).collect())
}

fn read(key: &Key, node: &Node) -> Result<Setting, Error> {
    let name = key.name;
    let bad = |message: String| node.error(message).help(format!("{name}: {}", key.help));
    let text = match (key.syntax, node.items()) {
        (Syntax::Formats, _) => return read_formats(node).map(Setting::Formats),
        (Syntax::Pins | Syntax::Matrices | Syntax::Wording | Syntax::Draws | Syntax::Paths, _) => {
            return Ok(Setting::Raw);
        }
        (Syntax::Path | Syntax::Moment | Syntax::Attempts | Syntax::Prose, _) => {
            return node.text(name).map(|_| Setting::Raw);
        }
        (Syntax::Range(..), [low, high]) => &format!("{}..{}", low.text(name)?, high.text(name)?),
        _ => node.text(name)?.trim(),
    };
    let number = |fits: &dyn Fn(Q) -> bool, wanted: String| {
        let number = typed::number(&text.replacen(',', ".", 1)).ok().filter(|&number| fits(number));
        number
            .map(Setting::Number)
            .ok_or_else(|| bad(format!("{name} must be {wanted}, not {}", quoted(text))))
    };
    if let (Syntax::Integer(..), Some(message)) = (key.syntax, syntax::thousands(node.written())) {
        return Err(node.error(message));
    }
    match key.syntax {
        Syntax::Integer(low, high) => number(
            &|n| n.is_integer() && (low..=high).contains(&n.numerator()),
            format!("a whole number from {low} to {high}"),
        ),
        Syntax::Amount(1) => {
            number(&|n| (Q::ZERO..=Q::ONE).contains(&n), "a number from 0 to 1".into())
        }
        Syntax::Amount(high) => number(
            &|n| Q::ZERO < n && n <= high.into() && 100 % n.denominator() == 0,
            format!("above 0 and at most {high}, with at most two decimals"),
        ),
        Syntax::Range(low, high) => match syntax::range(text).map_err(bad)? {
            range if low <= *range.start() && *range.end() <= high => Ok(Setting::Range(range)),
            _ => Err(bad(format!("{name} must lie from {low} to {high}, not {}", quoted(text)))),
        },
        Syntax::Flag => Ok(Setting::Flag(word(node, name, text, &["true", "false"])? == "true")),
        Syntax::Word(words) => {
            Ok(Setting::Text(word(node, &format!("value of {name}"), text, words)?.into()))
        }
        Syntax::Kind => Ok(Setting::Text(read_kind(node)?.name.into())),
        Syntax::Size => {
            syntax::size(text).map(|(rows, columns)| Setting::Size(rows, columns)).map_err(bad)
        }
        Syntax::Tolerance => text
            .parse()
            .map(Setting::Tolerance)
            .map_err(|reason| bad(format!("tolerance {} will not do: {reason}", quoted(text)))),
        Syntax::Language if !is_language_tag(text) => {
            Err(bad(format!("{} is not a language tag such as es or pt-BR", quoted(text))))
        }
        Syntax::Language => Ok(Setting::Text(text.to_lowercase())),
        _ if !(1..=LONGEST_NAME).contains(&text.chars().count()) => {
            Err(bad(format!("{name} must have 1 to {LONGEST_NAME} characters")))
        }
        _ if !text.chars().all(is_printable) => {
            Err(bad(format!("{name} has a line break or another control character")))
        }
        _ => Ok(Setting::Text(text.into())),
    }
}

fn is_language_tag(text: &str) -> bool {
    let part = |(i, part): (usize, &str)| {
        (1..=8).contains(&part.len())
            && part.bytes().all(|byte| byte.is_ascii_alphabetic() || i > 0 && byte.is_ascii_digit())
    };
    text.len() <= 35 && text.split('-').enumerate().all(part)
}
