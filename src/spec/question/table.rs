//! One table of a question file, and the code in its strings.

use std::ops::RangeInclusive;
use std::sync::Arc;

use super::keys::QuestionKey;
use crate::error::{Error, Place, Source, quoted};
use crate::language::{Code, Stop};
use crate::problem::syntax::{is_printable, number};
use crate::spec::node::{Node, Raw};

pub(super) struct Table<'a> {
    pub(super) whole: &'a Node,
    entries: Vec<(&'a str, &'a Node)>,
    source: &'a Arc<Source>,
}

/// Where in the file each byte of a string's contents is, and then its end.
fn places(node: &Node, text: &str) -> Vec<usize> {
    let Place::Span(_, span) = &node.place else { return vec![0; text.len() + 1] };
    let written = node.written();
    let quotes = ["'''\n", "\"\"\"\n", "'''", "\"\"\"", "'", "\""]
        .into_iter()
        .find(|quotes| written.starts_with(quotes))
        .unwrap_or("");
    let (mut rest, mut places) = (&written[quotes.len()..], Vec::with_capacity(text.len() + 1));
    for c in text.chars() {
        let is_escape = |rest: &str| quotes.starts_with('"') && rest.starts_with('\\');
        // A backslash at the end of a line takes the white space after it along.
        while is_escape(rest) && rest[1..].starts_with(char::is_whitespace) {
            rest = rest[1..].trim_start();
        }
        places.extend(std::iter::repeat_n(span.end - rest.len(), c.len_utf8()));
        let length = match rest.as_bytes().get(1) {
            _ if !is_escape(rest) => c.len_utf8(),
            Some(b'x') => 4,
            Some(b'u') => 6,
            Some(b'U') => 10,
            _ => 2,
        };
        rest = rest.get(length..).unwrap_or_default();
    }
    places.push(span.end - rest.len());
    places
}

impl<'a> Table<'a> {
    /// A text stands for a table with only the first of `keys`.
    pub(super) fn read(
        whole: &'a Node,
        what: &str,
        keys: &[QuestionKey],
        source: &'a Arc<Source>,
    ) -> Result<Self, Error> {
        if let Raw::Text(_) = whole.raw {
            return Ok(Table { whole, entries: vec![(keys[0].0, whole)], source });
        }
        let mut entries = Vec::new();
        for entry in whole.entries(what)? {
            let key = entry.key.as_str();
            if !keys.iter().any(|(name, ..)| *name == key) {
                let error =
                    Error::usage(format!("{what} has no key {}", quoted(key))).at(&entry.key_place);
                let is_in = |keys: &[QuestionKey]| keys.iter().any(|(name, ..)| *name == key);
                return Err(match what {
                    "a part" if is_in(super::keys::QUESTION_KEYS) => {
                        error.help("move it above the first [[part]]")
                    }
                    "a question file" if is_in(super::keys::PART_KEYS) => {
                        error.help("move it below a [[part]] line")
                    }
                    "a question file" if ["pool", "seed", "edition"].contains(&key) => {
                        error.help("this looks like a spec, which `nicebank build` takes")
                    }
                    _ => error.suggest(key, keys.iter().map(|(name, ..)| *name)),
                });
            }
            entries.push((key, &entry.value));
        }
        Ok(Table { whole, entries, source })
    }

    pub(super) fn node(&self, key: &str) -> Option<&'a Node> {
        self.entries.iter().find(|(name, _)| *name == key).map(|(_, node)| *node)
    }

    /// The tables that `key` lists.
    pub(super) fn tables(
        &self,
        key: &str,
        what: &str,
        keys: &[QuestionKey],
        count: RangeInclusive<usize>,
    ) -> Result<Vec<Table<'a>>, Error> {
        let Some(list) = self.node(key) else { return Ok(Vec::new()) };
        if !count.contains(&list.items().len()) {
            return Err(list.error(format!(
                "`{key}` has {} to {} entries, not {}",
                count.start(),
                count.end(),
                list.items().len()
            )));
        }
        list.items().iter().map(|item| Table::read(item, what, keys, self.source)).collect()
    }

    fn parse<T>(
        &self,
        key: &str,
        node: &Node,
        parse: impl FnOnce(&Code<'_>) -> Result<T, Stop>,
    ) -> Result<T, Error> {
        let text = node.text(key)?;
        let code = Code { text, places: places(node, text) };
        // Between double quotes, TOML makes a tab of the start of \times.
        let is_mangled = |&(at, c): &(usize, char)| match c {
            '\n' | '\t' => {
                let escaped = self
                    .source
                    .text
                    .get(code.places[at]..)
                    .and_then(|rest| rest.strip_prefix('\\'));
                let command =
                    escaped.and_then(|rest| rest.split(|c: char| !c.is_alphabetic()).next());
                key != "let"
                    && command.is_some_and(|name| {
                        c == '\t' && name.len() > 1
                            || ["ne", "neq", "nu", "not", "notin"].contains(&name)
                    })
            }
            _ => !is_printable(c),
        };
        if let Some((at, _)) = text.char_indices().find(is_mangled) {
            let stop = Stop::new("this is a control character")
                .help(r"write text with a backslash between single quotes, such as '2 \times 2'");
            return Err(self.source.error(stop.at(&(code.places[at]..code.places[at + 1]))));
        }
        parse(&code).map_err(|stop| self.source.error(stop))
    }

    pub(super) fn code<T>(
        &self,
        key: &str,
        parse: impl FnOnce(&Code<'_>) -> Result<T, Stop>,
    ) -> Result<Option<T>, Error> {
        self.node(key).map(|node| self.parse(key, node, parse)).transpose()
    }

    /// The same for a key that it must have.
    pub(super) fn needed<T>(
        &self,
        key: &str,
        parse: impl FnOnce(&Code<'_>) -> Result<T, Stop>,
    ) -> Result<T, Error> {
        self.code(key, parse)?.ok_or_else(|| self.whole.error(format!("`{key}` is missing here")))
    }

    /// The same for each text of a list.
    pub(super) fn each<T>(
        &self,
        key: &str,
        mut parse: impl FnMut(&Code<'_>) -> Result<T, Stop>,
    ) -> Result<Vec<T>, Error> {
        self.node(key)
            .map_or(&[][..], Node::items)
            .iter()
            .map(|item| self.parse(key, item, &mut parse))
            .collect()
    }

    pub(super) fn count(
        &self,
        key: &str,
        range: RangeInclusive<usize>,
    ) -> Result<Option<usize>, Error> {
        let count = |node: &Node| {
            let whole = number(node.text(key)?).ok().filter(|own| own.is_integer());
            let count = whole
                .and_then(|own| usize::try_from(own.numerator()).ok())
                .filter(|count| range.contains(count));
            count.ok_or_else(|| {
                node.error(format!(
                    "{key} must be a whole number from {} to {}",
                    range.start(),
                    range.end()
                ))
            })
        };
        self.node(key).map(count).transpose()
    }
}
