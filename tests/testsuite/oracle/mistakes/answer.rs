//! An option of a multiple-choice question, read from its plain text.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use regex::Regex;

use super::*;

/// Its verdict or its ticks, and its values by name. Numbered values, such as `w1` and `w2`, are
/// the rows of one. Unit vectors are the columns of one, each as the integers over its root.
#[derive(Clone, Debug, PartialEq)]
pub struct Answer {
    pub words: String,
    pub parts: BTreeMap<String, Sums>,
}

fn number(text: &str) -> Sum {
    match text.split_once('.') {
        Some((whole, places)) => parse(&format!("{whole}{places}/1{}", "0".repeat(places.len()))),
        None => parse(text),
    }
}

pub fn rational(a: &Sums) -> Rows {
    a.iter().map(|row| row.iter().map(|x| x.values().sum()).collect()).collect()
}

impl Answer {
    pub fn read(text: &str) -> Answer {
        static PART: LazyLock<Regex> = LazyLock::new(|| {
            Regex::new(r"([A-Za-z_]+)([0-9]*) = (?:\[(.*?)\](?:/sqrt\(([0-9]+)\))?|([^,]+))")
                .unwrap()
        });
        let mut parts: BTreeMap<String, Sums> = BTreeMap::new();
        for found in PART.captures_iter(text) {
            let body = found.get(3).or(found.get(5)).unwrap().as_str();
            let value: Sums =
                body.split("; ").map(|row| row.split(", ").map(number).collect()).collect();
            if let Some(square) = found.get(4) {
                let entries = rational(&value).concat();
                assert_eq!(dot(&entries, &entries).to_string(), square.as_str(), "{text}");
                let columns = parts.entry(found[1].to_uppercase()).or_default();
                columns.resize(value.len(), Vec::new());
                columns.iter_mut().zip(value).for_each(|(row, entry)| row.extend(entry));
            } else if found[2].is_empty() {
                parts.insert(found[1].into(), value);
            } else {
                parts.entry(found[1].into()).or_default().push(value.concat());
            }
        }
        Answer { words: text[..PART.find(text).map_or(text.len(), |at| at.start())].into(), parts }
    }

    pub fn rows(&self, name: &str) -> Rows {
        rational(&self.parts[name])
    }

    /// The same with other values.
    pub fn with<const N: usize>(&self, values: [(&str, Rows); N]) -> Answer {
        let mut answer = self.clone();
        answer.parts.extend(values.map(|(name, value)| (name.into(), lift(&value))));
        answer
    }

    /// The numbers of the statements that it ticks.
    pub fn ticks(&self) -> Vec<char> {
        self.words.chars().filter(char::is_ascii_digit).collect()
    }
}
