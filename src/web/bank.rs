//! Whole banks for the page.

use nicebank_formats::Quiz;
use serde_json::{Value, json};

use super::{Dropped, Files, question};
use crate::bank::{self, Certainty, History, Seen};
use crate::error::quoted;
use crate::output::{BANK, MANIFEST, Manifest, Records, Selection};
use crate::phrase::Marks;
use crate::progress::{Progress, Unwatched};
use crate::spec::Input;
use crate::{Bank, Error, Spec};

/// A page holds all of its output in memory.
const MOST_PROBLEMS: usize = 10_000;
/// The folder in which the page keeps the present term as the LMS has it.
const IMPORTED: &str = "imported/";

impl Dropped {
    /// The records of each dropped term, with its manifest if that came too.
    pub(super) fn terms(
        &self,
    ) -> impl Iterator<Item = Result<(Records<'_>, Option<Manifest>), Error>> {
        self.0.iter().filter(|(name, _)| name.ends_with(".jsonl")).map(|(name, bytes)| {
            let manifest = name
                .strip_suffix(BANK)
                .and_then(|folder| self.input(&format!("{folder}{MANIFEST}")));
            Ok((
                Records::new(name.clone(), &bytes[..])?.0,
                manifest.as_ref().map(Manifest::read).transpose()?,
            ))
        })
    }

    /// Their problems, but for the term that `spec` builds.
    fn history(&self, spec: &Spec) -> Result<History, Error> {
        let mut history = History::default();
        for term in self.terms() {
            let (records, manifest) = term?;
            if manifest.as_ref().is_none_or(|manifest| !manifest.is_of(spec)) {
                records.add_to(&mut history, manifest.as_ref())?;
            }
        }
        Ok(history)
    }

    /// What `bank` adds to its own term, if the LMS has that.
    fn additions(&self, bank: &Bank) -> Result<Selection, Error> {
        let file = |name| self.input(&format!("{IMPORTED}{name}"));
        let manifest = file(MANIFEST).as_ref().map(Manifest::read).transpose()?;
        let manifest = manifest.filter(|manifest| manifest.is_of(&bank.spec));
        let Some((Input { name, bytes }, manifest)) = file(BANK).zip(manifest) else {
            return Ok(Selection::ALL);
        };
        let mut history = History::default();
        Records::new(name, &bytes[..])?.0.add_to(&mut history, Some(&manifest))?;
        Selection::new_since(bank, history, Some(&manifest))
    }
}

pub(super) fn draw(spec: Spec, dropped: &Dropped, progress: &dyn Progress) -> Result<Bank, Error> {
    let total: usize = spec.pools.iter().map(|pool| pool.wanted()).sum();
    if total > MOST_PROBLEMS {
        return Err(Error::unmet(format!(
            "this spec asks for {total} problems, and a browser has room for {MOST_PROBLEMS}"
        ))
        .help("prepare fewer, or save bank.toml under \"Advanced\" and run `nicebank build`"));
    }
    if let Some((path, place)) = spec.avoid.first().filter(|_| dropped.terms().next().is_none()) {
        return Err(Error::usage(format!(
            "this spec avoids {}, which a page cannot open by itself",
            quoted(path)
        ))
        .at(place)
        .help("open the whole zip or folder, or add the earlier terms under \"Terms\""));
    }
    let history = dropped.history(&spec)?;
    Bank::draw_avoiding(spec, history, false, progress)
}

pub(super) fn build(
    spec: Spec,
    additions: bool,
    dropped: &Dropped,
    progress: &dyn Progress,
) -> Result<(Value, Files), Error> {
    let bank = draw(spec, dropped, progress)?;
    let selection = if additions { dropped.additions(&bank)? } else { Selection::ALL };
    let (files, written) = bank.stream_to_memory(&selection, progress)?;
    let quizzes =
        written.described.quizzes.iter().map(|quiz| json!(quiz.facts(&written.described)));
    let notes: Vec<String> = written.notes.iter().cloned().chain(bank.spec.notes()).collect();
    let summary = json!({
        "count": written.manifest.count,
        "avoided": bank.avoided,
        "added": selection.counts().map(|counts| counts.iter().sum::<usize>()),
        "byHand": written.by_hand,
        "headings": Quiz::HEADINGS,
        "quizzes": quizzes.collect::<Value>(),
        "notes": notes,
    });
    Ok((summary, files))
}

pub(super) fn capacity(spec: &Spec, pool: usize, dropped: &Dropped) -> Result<Value, Error> {
    let pool = spec.pools.get(pool).ok_or_else(|| Error::usage("there is no such pool"))?;
    let mut seen = Seen::new(dropped.history(spec)?);
    let (size, certainty) = bank::capacity(pool, &spec.seed, seen.keys(pool.kind, pool.distinct))?;
    Ok(json!({ "size": size, "exact": certainty == Certainty::Exact }))
}

/// Looks for a problem in the dropped terms, and then in the bank that the spec draws.
pub(super) fn find(
    spec: Result<Spec, Error>,
    wanted: &str,
    dropped: &Dropped,
) -> Result<Value, Error> {
    let look = |records: Records<'_>, mut spec: Spec| {
        let Some((pool, given)) = records.find(&spec, wanted)? else { return Ok(None) };
        // A disputed mark needs the working, whatever students were shown.
        spec.pools[pool].presentation.feedback = crate::spec::Feedback::Worked;
        let marks = Marks::learn(&spec.pools[pool], &bank::typical(&spec.pools[pool]));
        Ok::<_, Error>(Some(
            json!({ "question": question::view(&spec, pool, &given, &marks)?, "seed": spec.seed }),
        ))
    };
    for term in dropped.terms() {
        if let (records, Some(manifest)) = term?
            && let Some(found) = look(records, manifest.spec(Vec::new(), dropped)?)?
        {
            return Ok(found);
        }
    }
    let bank = draw(spec?, dropped, &Unwatched)?;
    let lines = bank
        .problems()
        .map(|problem| Ok(format!("{}\n", problem?.json())))
        .collect::<Result<String, Error>>()?;
    look(Records::new(BANK.into(), lines.as_bytes())?.0, bank.spec)?.ok_or_else(|| {
        Error::unmet(format!("there is no problem {}", quoted(wanted)))
            .help("if it is of another term, add that term's zip here")
    })
}
