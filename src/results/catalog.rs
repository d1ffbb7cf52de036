//! Finding the problem that an exported question is, among every term.
//!
//! A question is known by its code, or by the id in STACK's note. One from before there were codes
//! is known by the numbers in its formulas, and its words only decide between equals.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use nicebank_formats::{code_in, question_code};
use rayon::prelude::*;
use xxhash_rust::xxh3::xxh3_64;

use super::export::{Asked, Export, Lms};
use super::problem::{Problem, Topic, digits, exported, exported_task};
use crate::output::posed;
use crate::phrase::Needs;
use crate::{Bank, Error};

/// A formula with so many digits and signs is no part of the wording.
const TELLING: usize = 6;

struct Entry {
    /// Its term, its pool, and its place there.
    place: [usize; 3],
    id: String,
    /// The digits of each formula that a text has to have, the longest first.
    formulas: Vec<String>,
    phrases: Vec<u64>,
    /// Those of its statements.
    others: Vec<u64>,
}

pub(crate) struct Catalog<'a> {
    banks: &'a [Bank],
    lms: Lms,
    entries: Vec<Entry>,
    by_code: HashMap<String, Vec<usize>>,
    /// By their longest formula.
    by_digits: HashMap<String, Vec<usize>>,
    topics: HashMap<[usize; 2], Rc<Topic<'a>>>,
    posed: HashMap<usize, Rc<Problem<'a>>>,
}

fn formulas(text: &str) -> impl Iterator<Item = String> {
    let each = text.split(r"\)").filter_map(|piece| piece.split_once(r"\("));
    each.map(|(_, tex)| digits(tex)).filter(|digits| !digits.is_empty())
}

/// A hash of every three words in a row.
fn phrases(text: &str) -> Vec<u64> {
    let text = text.replace('&', "").to_lowercase();
    let words: Vec<&str> =
        text.split(|c: char| !c.is_alphanumeric()).filter(|w| !w.is_empty()).collect();
    words.windows(3).map(|three| xxh3_64(three.join(" ").as_bytes())).collect()
}

fn entries_of(bank: &Bank, [term, pool]: [usize; 2], by_text: bool) -> Result<Vec<Entry>, Error> {
    let (own, problems) = (&bank.spec.pools[pool], &bank.pools[pool].problems);
    let entry = |index| {
        let question = posed(own, &problems.get(own.kind, index), Needs::default())?.question;
        let task = exported_task(&question);
        let ticks =
            question.ticks().into_iter().flat_map(|ticks| &ticks.options).filter(|_| by_text);
        let others = ticks.flat_map(|tick| phrases(&exported(&tick.text))).collect();
        let mut formulas: Vec<String> = formulas(&task).collect();
        formulas.sort_by_key(|digits| std::cmp::Reverse(digits.len()));
        let phrases = if by_text { phrases(&task) } else { Vec::new() };
        Ok(Entry { place: [term, pool, index], id: question.id, formulas, phrases, others })
    };
    let mut entries =
        (0..problems.len()).into_par_iter().map(entry).collect::<Result<Vec<_>, Error>>()?;
    let mut wording = entries.first().map(|first| first.formulas.clone()).unwrap_or_default();
    wording.retain(|short| {
        short.len() < TELLING && entries.iter().all(|own| own.formulas.contains(short))
    });
    entries.iter_mut().for_each(|own| own.formulas.retain(|digits| !wording.contains(digits)));
    Ok(entries)
}

/// The code of a question, if its text has one or is an id.
pub(crate) fn code_of(text: &str) -> Option<&str> {
    let is_id =
        text.contains('_') && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
    if is_id { Some(question_code(text)) } else { code_in(text) }
}

impl<'a> Catalog<'a> {
    pub(crate) fn new(banks: &'a [Bank], export: &Export) -> Result<Self, Error> {
        let by_text = export.asked.iter().any(|own| code_of(&own.text).is_none());
        let (mut entries, mut ids) = (Vec::new(), HashSet::new());
        for (term, bank) in banks.iter().enumerate() {
            for pool in 0..bank.pools.len() {
                let own = entries_of(bank, [term, pool], by_text)?;
                entries.extend(own.into_iter().filter(|entry| ids.insert(entry.id.clone())));
            }
        }
        let (mut by_code, mut by_digits) =
            (HashMap::<_, Vec<_>>::new(), HashMap::<_, Vec<_>>::new());
        for (index, entry) in entries.iter().enumerate() {
            by_code.entry(question_code(&entry.id).to_owned()).or_default().push(index);
            by_digits
                .entry(entry.formulas.first().cloned().unwrap_or_default())
                .or_default()
                .push(index);
        }
        Ok(Catalog {
            banks,
            lms: export.lms,
            entries,
            by_code,
            by_digits,
            topics: HashMap::new(),
            posed: HashMap::new(),
        })
    }

    /// The entries that fit a question best.
    fn closest(&self, asked: &Asked) -> Vec<usize> {
        let present: HashSet<String> = formulas(&asked.text).chain([String::new()]).collect();
        if let Some(code) = code_of(&asked.text) {
            // A teacher may have changed the numbers in the LMS.
            let is_unchanged = |&index: &usize| {
                let Entry { id, formulas, .. } = &self.entries[index];
                let mut telling = formulas.iter().filter(|digits| digits.len() >= TELLING);
                **id == *asked.text || telling.all(|digits| present.contains(digits))
            };
            return self
                .by_code
                .get(code)
                .into_iter()
                .flatten()
                .copied()
                .filter(is_unchanged)
                .collect();
        }
        let said: HashSet<u64> =
            phrases(&asked.text).into_iter().chain(phrases(&asked.replies)).collect();
        let found = |own: &[u64]| own.iter().filter(|phrase| said.contains(phrase)).count() as i64;
        let score = |&index: &usize| {
            let Entry { formulas, phrases, others, .. } = &self.entries[index];
            formulas.iter().all(|digits| present.contains(digits)).then_some(())?;
            let (kept, all) = (found(phrases), phrases.len() as i64);
            let is_telling = formulas.iter().map(String::len).sum::<usize>() >= TELLING;
            (is_telling || 2 * kept > all).then(|| (3 * kept - 2 * all + found(others), index))
        };
        let near = present.iter().filter_map(|digits| self.by_digits.get(digits)).flatten();
        let scored: Vec<(i64, usize)> = near.filter_map(score).collect();
        let best = scored.iter().map(|&(score, _)| score).max();
        scored
            .into_iter()
            .filter(|&(score, _)| Some(score) == best)
            .map(|(_, index)| index)
            .collect()
    }

    /// Every problem that a question could be.
    pub(crate) fn candidates(&mut self, asked: &Asked) -> Result<Vec<Rc<Problem<'a>>>, Error> {
        self.closest(asked).into_iter().map(|entry| self.problem(entry)).collect()
    }

    fn problem(&mut self, entry: usize) -> Result<Rc<Problem<'a>>, Error> {
        let [term, pool, index] = self.entries[entry].place;
        if !self.topics.contains_key(&[term, pool]) {
            self.topics.insert(
                [term, pool],
                Rc::new(Topic::new(&self.banks[term], pool, self.lms == Lms::Moodle)?),
            );
        }
        if !self.posed.contains_key(&entry) {
            let problem = Problem::new(Rc::clone(&self.topics[&[term, pool]]), index)?;
            self.posed.insert(entry, Rc::new(problem));
        }
        Ok(Rc::clone(&self.posed[&entry]))
    }
}
