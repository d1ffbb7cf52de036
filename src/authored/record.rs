//! What is kept of a problem of a question file: its draws, and two hashes that tell it from others.

use std::collections::BTreeSet;
use std::fmt::Write;

use nicebank_formats::{Block, slug};
use serde_json::{Map, Value as Json};
use xxhash_rust::xxh3::xxh3_64;

use super::file::{Ask, QuestionFile};
use super::instance::{Asked, Instance};
use crate::exact::{Matrix, Q};
use crate::language::{Chance, Stop, Working};
use crate::problem::{Kind, Sizes, Values, syntax};

/// What stands for the kind in a pool that has a question file. It constructs and solves nothing.
pub(crate) static KIND: Kind =
    Kind { name: "question", sizes: Sizes::Fixed, given: &[], ..Kind::USUAL };

pub(crate) fn is_file(kind: &Kind) -> bool {
    kind.name == KIND.name
}

pub(crate) struct Record {
    /// Of the title and the given values, so that it outlasts a mended sentence.
    pub(crate) id: u64,
    /// Of all that a student sees.
    pub(crate) sight: u64,
    pub(crate) draws: Vec<Matrix>,
}

impl Record {
    /// As a bank keeps the given values of any problem.
    pub(crate) fn to_values(&self) -> Values {
        let halves =
            [self.id, self.sight].into_iter().flat_map(|hash| [hash >> 32, hash & 0xffff_ffff]);
        let hashes = Matrix::vector(halves.map(|half| Q::from(half as i64)));
        Values::unnamed(std::iter::once(hashes).chain(self.draws.iter().cloned()))
    }

    pub(crate) fn from_values(values: &Values) -> Record {
        let mut grids = values.grids().map(|grid| grid.into_owned());
        let halves = grids.next().unwrap_or_else(|| Matrix::zeros(4, 1)).entries;
        let hash =
            |k: usize| (halves[k].numerator() as u64) << 32 | halves[k + 1].numerator() as u64;
        Record { id: hash(0), sight: hash(2), draws: grids.collect() }
    }

    /// A problem repeats another if either of these is the same.
    pub(crate) fn keys(&self) -> [u128; 2] {
        [self.id.into(), 1 << 64 | u128::from(self.sight)]
    }

    /// The member `draws` of its line. A checksum ends it, as an id vouches for other problems' numbers.
    pub(crate) fn to_text(&self) -> String {
        let mut text = format!("{:016x} {:016x}", self.id, self.sight);
        for grid in &self.draws {
            let entries: Vec<String> = grid.entries.iter().map(Q::to_string).collect();
            let _ = write!(text, " {}x{}:{}", grid.rows, grid.columns, entries.join(","));
        }
        format!("{text} {:08x}", xxh3_64(text.as_bytes()) >> 32)
    }

    pub(crate) fn from_text(text: &str) -> Option<Record> {
        let text = syntax::plain_signs(text).trim().to_lowercase();
        let mut words = text.rsplit_once(' ')?.0.split(' ');
        let mut hash = || u64::from_str_radix(words.next()?, 16).ok();
        let (id, sight) = (hash()?, hash()?);
        let grid = |word: &str| {
            let (size, entries) = word.split_once(':')?;
            let (rows, columns) = size.split_once('x')?;
            let (rows, columns) =
                (rows.parse::<u16>().ok()?.into(), columns.parse::<u16>().ok()?.into());
            let entries: Vec<Q> = entries
                .split_terminator(',')
                .map(|entry| syntax::number(entry).ok())
                .collect::<Option<_>>()?;
            (entries.len() == rows * columns).then_some(Matrix { rows, columns, entries })
        };
        Some(Record { id, sight, draws: words.map(grid).collect::<Option<_>>()? })
            .filter(|record| record.to_text() == text)
    }
}

impl QuestionFile {
    /// The problem that a bank has kept.
    pub(crate) fn replay(&self, kept: &Values) -> Result<Instance<'_>, Stop> {
        let mut instance = Instance::new(self, Chance::recorded(Record::from_values(kept).draws));
        instance.work_out().map(|()| instance)
    }

    /// What the ids of its problems and its tag start with.
    pub(crate) fn short_name(&self) -> String {
        let name: String = slug(&self.title).chars().filter(char::is_ascii).take(28).collect();
        let name = name.trim_matches('-');
        if name.starts_with(|c: char| c.is_ascii_alphabetic()) {
            name.into()
        } else {
            KIND.name.into()
        }
    }

    pub(crate) fn problem_id(&self, hash: u64) -> String {
        format!("{}_{hash:016x}", self.short_name().replace('-', "_"))
    }
}

fn outlined(working: &Working) -> Vec<Block> {
    let numbers = match working {
        Working::Reduction(a, _) | Working::Inverse(a) | Working::Determinant(a) => {
            format!("{a:?}")
        }
        Working::Solution(_, given) => format!("{given:?}"),
    };
    vec![Block::Paragraph(numbers.as_str().into())]
}

fn push_blocks(out: &mut String, blocks: &[Block]) {
    for block in blocks {
        match block {
            Block::Paragraph(text) => text.spans().for_each(
                |(nicebank_formats::Span::Words(own) | nicebank_formats::Span::Math(own))| {
                    out.push_str(own)
                },
            ),
            Block::Formulas(formulas) => formulas.iter().for_each(|tex| out.push_str(&tex.0)),
            Block::Picture(picture) => {
                _ = write!(out, "{}{:?}", picture.alternative, picture.marks)
            }
            Block::Reduction(_) => {}
        }
        out.push('\n');
    }
}

impl Instance<'_> {
    /// Each value that a text names. For a picture, those that it is made of.
    pub(crate) fn given(&self) -> Map<String, Json> {
        let (mut slots, mut given) = (vec![false; self.run.values.len()], Vec::new());
        self.file.named.iter().for_each(|&slot| slots[slot] = true);
        for slot in (0..slots.len()).rev() {
            match self.run.values[slot].json() {
                _ if !slots[slot] => {}
                Some(json) => given.push((self.file.scope.names[slot].clone(), json)),
                None => self.file.statements[slot]
                    .variables()
                    .into_iter()
                    .for_each(|used| slots[used] = true),
            }
        }
        given.into_iter().rev().collect()
    }

    /// All that a student reads before answering.
    fn sight(&mut self) -> Result<String, Stop> {
        let (file, mut out) = (self.file, String::new());
        push_blocks(&mut out, &self.blocks(&file.text, &outlined)?);
        for (part, asked) in file.parts.iter().zip(self.asked.clone()) {
            push_blocks(&mut out, &self.blocks(&part.text, &outlined)?);
            push_blocks(&mut out, &self.blocks(&part.rule, &outlined)?);
            out.push_str(&self.label(part)?);
            let listed: Vec<_> = match (&part.ask, asked) {
                (Ask::Options(_, options), _) => {
                    options.iter().map(|option| &option.value).collect()
                }
                (Ask::Ticks(ticks, _), Asked::Ticks(shown)) => {
                    shown.iter().map(|&(place, _)| &ticks[place].text).collect()
                }
                _ => Vec::new(),
            };
            let mut lines: Vec<String> = Vec::new();
            for text in listed {
                let (blocks, mut line) = (self.blocks(text, &outlined)?, String::new());
                if !matches!(blocks[..], [Block::Paragraph(_)]) {
                    return Err(Stop::new("an option or a statement is one paragraph")
                        .help(r"write its formulas between \( and \)")
                        .at(&text.span));
                }
                push_blocks(&mut line, &blocks);
                if lines.contains(&line) {
                    return Err(Stop::Again(
                        "this is the same as an earlier one of its list",
                        Some(text.span.clone()),
                    ));
                }
                lines.push(line);
            }
            // The same statements in another order are the same problem.
            if let Ask::Ticks(_, Some(_)) = part.ask {
                lines.sort();
            }
            out.extend(lines);
        }
        Ok(out)
    }

    pub(crate) fn record(&mut self) -> Result<Record, Stop> {
        const LONGEST: usize = 24_000;
        let (sight, given) = (self.sight()?, self.given());
        // Without a given value, only the words tell one question from another.
        let words = if given.is_empty() { &*sight } else { "" };
        let mut identity = format!("{}\n{}\n{words}", self.file.title, Json::from(given));
        for asked in &self.asked {
            if let Asked::Ticks(shown) = asked {
                let places: BTreeSet<usize> = shown.iter().map(|tick| tick.0).collect();
                places.iter().for_each(|place| _ = write!(identity, " {place}"));
            }
        }
        if sight.len().max(identity.len()) > LONGEST {
            return Err(Stop::new(format!("a problem shows at most {LONGEST} characters")));
        }
        let [id, sight] = [identity, sight].map(|text| xxh3_64(text.as_bytes()));
        Ok(Record { id, sight, draws: self.run.chance.record.clone() })
    }

    /// Sets the texts that are read afterwards, for their faults alone.
    pub(crate) fn proofread(&mut self) -> Result<(), Stop> {
        let file = self.file;
        self.blocks(&file.solution, &outlined)?;
        for part in &file.parts {
            let is_label = |text: &&crate::language::Expr| {
                part.label.as_ref().is_some_and(|label| label.span == text.span)
            };
            part.texts()
                .into_iter()
                .filter(|text| !is_label(text))
                .try_for_each(|text| self.blocks(text, &outlined).map(drop))?;
        }
        Ok(())
    }
}
