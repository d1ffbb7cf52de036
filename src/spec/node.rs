//! Raw input, whether from TOML, JSON or a flag, with the place of every value.

use std::sync::Arc;

use toml::Spanned;
use toml::de::{DeTable, DeValue};
use toml_parser::lexer::TokenKind;
use unicode_normalization::UnicodeNormalization;

use super::limits::DEEPEST;
use super::{dates, syntax};
use crate::error::{Error, Place, Source, quoted};
use crate::problem::syntax::{number, plain_signs};

#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub(crate) raw: Raw,
    pub(crate) place: Place,
}

#[derive(Clone, Debug)]
pub(crate) enum Raw {
    /// A string, a number or a boolean. Each key reads it in its own syntax.
    Text(String),
    List(Vec<Node>),
    Table(Vec<Entry>),
}

#[derive(Clone, Debug)]
pub(crate) struct Entry {
    pub(crate) key: String,
    pub(crate) key_place: Place,
    pub(crate) value: Node,
}

impl Node {
    pub(crate) fn from_text(text: &str, place: Place) -> Node {
        // Editors differ in how they store an accent, and a pool's name is part of its draw.
        Node {
            raw: Raw::Text(if text.is_ascii() { text.into() } else { text.nfc().collect() }),
            place,
        }
    }

    pub(crate) fn table() -> Node {
        Node { raw: Raw::Table(Vec::new()), place: Place::Unknown }
    }

    /// Reads the TOML file called `name`.
    pub(crate) fn from_toml(name: &str, text: &str) -> Result<Node, Error> {
        let source = Arc::new(Source {
            name: name.into(),
            text: tidy(name, text.trim_start_matches('\u{feff}'))?,
        });
        let table = DeTable::parse(&source.text).map_err(|error| {
            let span = error.span().unwrap_or(0..0);
            let line = source
                .text
                .get(..span.start)
                .and_then(|before| before.rsplit('\n').next())
                .unwrap_or("");
            let at = Place::Span(source.clone(), span.clone());
            let whole_line =
                source.text.get(span.start - line.len()..).and_then(|rest| rest.lines().next());
            let code = whole_line.and_then(|line| line.split('#').next()).unwrap_or("");
            let value = code.split_once('=').map_or("", |(_, value)| value.trim());
            let mut items = code.split(['=', ',', '[', ']', '{', '}']).map(str::trim);
            let is_date = |item: &str| DeValue::parse(item).is_ok();
            if let Some(fault) =
                items.find_map(|item| dates::fault(item).filter(|_| !is_date(item)))
            {
                return fault.at(&at);
            } else if dates::weekday(value).is_some() {
                return Error::usage(format!("{} needs quotes around it", quoted(value)))
                    .at(&at)
                    .help(format!("write \"{value}\""));
            } else if let Some(message) = syntax::thousands(value) {
                return Error::usage(message).at(&at);
            } else if number(&value.replacen(',', ".", 1)).is_ok() && value.contains(',') {
                return Error::usage(format!("{} has a decimal comma", quoted(value)))
                    .at(&at)
                    .help(format!("write {}", value.replace(',', ".")));
            }
            let help = if value.starts_with('\'')
                && !value.starts_with("'''")
                && value.matches('\'').count() > 2
            {
                "write text with an apostrophe between three quotes, such as '''It's A'.'''"
            } else if line.contains('\\') {
                r"write text with a backslash between single quotes, such as 'Find \(A^{-1}\).'"
            } else {
                "each line of TOML is key = value, with text in straight quotes"
            };
            let written = source.text.get(span.clone()).unwrap_or("");
            let bare = line.trim_end().ends_with('=')
                && !written.is_empty()
                && !written.starts_with(['"', '\'', '[', '{', '\n']);
            let message = if bare {
                format!("{} needs quotes around it", quoted(written))
            } else {
                error.message().into()
            };
            Error::usage(message).at(&at).help(help)
        })?;
        Ok(convert(&source, &Spanned::new(0..0, DeValue::Table(table.into_inner()))))
    }

    /// Reads a flag's value as a TOML value if it looks like a list or a table.
    pub(crate) fn from_flag(flag: &str, text: &str) -> Result<Node, Error> {
        let structured = text.trim_start().starts_with(['{', '['])
            && ["pin", "wording", "matrices"].contains(&flag);
        match structured.then(|| Node::from_toml(&format!("--{flag}"), &format!("{flag} = {text}")))
        {
            Some(Ok(Node { raw: Raw::Table(mut entries), .. })) => {
                return Ok(entries.swap_remove(0).value);
            }
            // Another program's matrix is no TOML.
            Some(Err(error)) if flag != "matrices" || text.contains('=') => return Err(error),
            _ => {}
        }
        Ok(Node::from_text(text, Place::Named(format!("--{flag}"))))
    }

    pub(crate) fn from_json(value: &serde_json::Value, place: &Place) -> Node {
        use serde_json::Value;
        let entry = |(key, value): (&String, &Value)| Entry {
            key: key.clone(),
            key_place: place.clone(),
            value: Node::from_json(value, place),
        };
        let raw = match value {
            Value::String(text) => return Node::from_text(text, place.clone()),
            Value::Array(items) => {
                Raw::List(items.iter().map(|item| Node::from_json(item, place)).collect())
            }
            Value::Object(entries) => Raw::Table(entries.iter().map(entry).collect()),
            other => Raw::Text(other.to_string()),
        };
        Node { raw, place: place.clone() }
    }

    /// What reads back as this node.
    pub(crate) fn to_json(&self) -> serde_json::Value {
        match &self.raw {
            Raw::Text(text) => text.as_str().into(),
            Raw::List(items) => items.iter().map(Node::to_json).collect(),
            Raw::Table(entries) => {
                entries.iter().map(|entry| (entry.key.clone(), entry.value.to_json())).collect()
            }
        }
    }

    /// Puts `value` under `key` of a table, in place of what was there.
    pub(crate) fn set(&mut self, key: &str, value: Node) {
        if let Raw::Table(entries) = &mut self.raw {
            entries.retain(|entry| entry.key != key);
            entries.push(Entry { key: key.into(), key_place: value.place.clone(), value });
        }
    }

    /// The value as it stands in its file, where TOML has not yet made `1.000` into 1.
    pub(crate) fn written(&self) -> &str {
        match &self.place {
            Place::Span(source, span) => source.text.get(span.clone()).unwrap_or_default(),
            _ => self.text("").unwrap_or_default(),
        }
    }

    pub(crate) fn error(&self, message: impl Into<String>) -> Error {
        Error::usage(message).at(&self.place)
    }

    pub(crate) fn text(&self, what: &str) -> Result<&str, Error> {
        match &self.raw {
            Raw::Text(text) => Ok(text),
            _ => Err(self.error(format!("{what} takes a single value, not a list or a table"))),
        }
    }

    pub(crate) fn entries(&self, what: &str) -> Result<&[Entry], Error> {
        match &self.raw {
            Raw::Table(entries) => Ok(entries),
            _ => Err(self.error(format!("{what} must be a table of keys and values"))),
        }
    }

    /// The items of a list. Anything else is a list of one.
    pub(crate) fn items(&self) -> &[Node] {
        if let Raw::List(items) = &self.raw { items } else { std::slice::from_ref(self) }
    }

    /// The values under nested tables, each with its dotted key.
    pub(crate) fn leaves(&self) -> Vec<(String, &Node)> {
        let Raw::Table(entries) = &self.raw else { return vec![(String::new(), self)] };
        let dotted = |outer: &str, inner: String| {
            if inner.is_empty() { outer.into() } else { format!("{outer}.{inner}") }
        };
        entries
            .iter()
            .flat_map(|entry| {
                entry
                    .value
                    .leaves()
                    .into_iter()
                    .map(|(inner, leaf)| (dotted(&entry.key, inner), leaf))
            })
            .collect()
    }
}

fn convert(source: &Arc<Source>, value: &Spanned<DeValue<'_>>) -> Node {
    let place = Place::Span(source.clone(), value.span());
    let raw = match value.get_ref() {
        DeValue::String(text) => return Node::from_text(text, place),
        DeValue::Integer(integer) => Raw::Text(
            i128::from_str_radix(integer.as_str(), integer.radix())
                .map_or_else(|_| integer.to_string(), |value| value.to_string()),
        ),
        DeValue::Float(float) => Raw::Text(
            float
                .as_str()
                .parse::<f64>()
                .map_or_else(|_| float.to_string(), |value| value.to_string()),
        ),
        DeValue::Boolean(flag) => Raw::Text(flag.to_string()),
        DeValue::Datetime(date) => Raw::Text(date.to_string()),
        DeValue::Array(items) => {
            Raw::List(items.iter().map(|item| convert(source, item)).collect())
        }
        DeValue::Table(table) => {
            let entry = |(key, value): (&Spanned<std::borrow::Cow<'_, str>>, _)| Entry {
                key: key.get_ref().to_string(),
                key_place: Place::Span(source.clone(), key.span()),
                value: convert(source, value),
            };
            Raw::Table(table.iter().map(entry).collect())
        }
    };
    Node { raw, place }
}

/// Mends what a word processor does outside strings, where that has one meaning, and refuses deep
/// nesting before the parser meets it.
fn tidy(name: &str, text: &str) -> Result<String, Error> {
    let mut tidied = String::with_capacity(text.len());
    let (mut brackets, mut dots) = (0_usize, 0);
    for token in toml_parser::Source::new(text).lex() {
        let span = token.span().start()..token.span().end();
        let written = &text[span.clone()];
        let refuse = |message: &str| {
            Error::usage(message).at(&Place::Span(
                Arc::new(Source { name: name.into(), text: text.into() }),
                span.clone(),
            ))
        };
        match token.kind() {
            TokenKind::Atom if written.contains(['“', '”', '„', '‘', '’', '«', '»']) => {
                return Err(refuse("these are curly quotes, as a word processor makes them")
                    .help("retype them as straight quotes (\") in a plain text editor"));
            }
            TokenKind::Atom
                if ["true", "false"].iter().any(|word| written.eq_ignore_ascii_case(word)) =>
            {
                tidied.push_str(&written.to_lowercase());
                continue;
            }
            TokenKind::Atom => {
                tidied.push_str(&plain_signs(written));
                continue;
            }
            TokenKind::LeftSquareBracket | TokenKind::LeftCurlyBracket => brackets += 1,
            TokenKind::RightSquareBracket | TokenKind::RightCurlyBracket => {
                brackets = brackets.saturating_sub(1)
            }
            TokenKind::Dot => dots += 1,
            TokenKind::Newline | TokenKind::Comma | TokenKind::Equals => dots = 0,
            _ => {}
        }
        if brackets + dots > DEEPEST {
            return Err(refuse(&format!(
                "this is nested deeper than the limit of {DEEPEST} levels"
            )));
        }
        tidied.push_str(written);
    }
    Ok(tidied)
}
