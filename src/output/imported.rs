//! A term that an LMS has already, and what its teacher must change there by hand.

use std::collections::BTreeMap;

use nicebank_formats::{Moment, Quiz, Reveal};
use serde_json::{Map, Value};

use super::manifest::Manifest;
use crate::error::Place;
use crate::spec::{Input, Neighbours, PRACTICE, Pool, Share};
use crate::{Error, Spec};

/// Where the list of what to change by hand is written.
pub(crate) const CHANGES: &str = "changes.txt";

/// The keys of a pool that change no question.
const HARMLESS: [&str; 6] = ["name", "id", "count", "draw", "points", "working-space"];

pub(super) struct Imported {
    spec: Spec,
    counts: Vec<usize>,
    /// See [`Manifest::moodle_names`].
    names: BTreeMap<String, [String; 2]>,
    /// Each share of a pool, by [`key`], with the Moodle question banks that hold it.
    pub(super) pools: BTreeMap<String, Vec<String>>,
}

/// A manifest holds all that its spec named.
struct Alone;

impl Neighbours for Alone {
    fn read(&self, path: &str, place: &Place) -> Result<Input, Error> {
        Err(Error::usage(format!("a manifest cannot name the file {path}")).at(place))
    }

    fn locate(&self, path: &str) -> String {
        path.into()
    }
}

/// What an LMS knows a share of a pool by.
pub(super) fn key(pool: &Pool, share: Share) -> String {
    [&*pool.id, if share == Share::Practice { PRACTICE } else { "" }].concat()
}

fn pool_ids<'a>(spec: &'a Spec, quiz: &Quiz) -> Vec<&'a str> {
    quiz.groups.iter().map(|group| &*spec.pools[group.pool].id).collect()
}

fn name(quiz: &Quiz) -> &str {
    quiz.name.as_deref().unwrap_or_default()
}

impl Imported {
    pub(super) fn new(manifest: &Manifest) -> Result<Imported, Error> {
        let spec = manifest.spec(Vec::new(), &Alone)?;
        let (mut pools, mut names) = (BTreeMap::new(), manifest.moodle_names.clone());
        for (index, pool) in spec.pools.iter().enumerate() {
            for &share in spec.term.shares(index) {
                let key = key(pool, share);
                let banks = manifest.moodle_banks.get(&key).cloned().unwrap_or_default();
                names.entry(key.clone()).or_insert([spec.title.clone(), share.name(pool)]);
                pools.insert(key, banks);
            }
        }
        let counts = manifest.pools.iter().map(|pool| pool.count).collect();
        Ok(Imported { spec, counts, names, pools })
    }

    /// For each quiz of `spec`, its place among the imported ones. One that is gone, and had the same
    /// purpose and pools as one that is new, was renamed.
    pub(super) fn matches(&self, spec: &Spec) -> Vec<Option<usize>> {
        let (old, new) = (&self.spec.term.quizzes, &spec.term.quizzes);
        let mut places: Vec<_> =
            new.iter().map(|quiz| old.iter().position(|old| old.key() == quiz.key())).collect();
        for (index, quiz) in new.iter().enumerate() {
            let is_alike = |&place: &usize| {
                !places.contains(&Some(place))
                    && old[place].purpose == quiz.purpose
                    && pool_ids(&self.spec, &old[place]) == pool_ids(spec, quiz)
            };
            places[index] = places[index].or_else(|| (0..old.len()).find(is_alike));
        }
        places
    }

    /// The title and the name that each share was imported with, where `spec` has others.
    pub(super) fn renamed(&self, spec: &Spec) -> BTreeMap<String, [String; 2]> {
        let mut names = self.names.clone();
        for pool in &spec.pools {
            for share in [Share::Whole, Share::Practice] {
                let (key, now) = (key(pool, share), [spec.title.clone(), share.name(pool)]);
                if names.get(&key) == Some(&now) {
                    names.remove(&key);
                }
            }
        }
        names
    }

    /// What no import changes. `kept` counts the imported problems that each pool of `spec` still has.
    pub(super) fn changes(&self, spec: &Spec, kept: &[usize]) -> Vec<String> {
        let (mut steps, places) = (Vec::new(), self.matches(spec));
        for (place, old) in self.spec.term.quizzes.iter().enumerate() {
            match places.iter().position(|&own| own == Some(place)) {
                None => steps.push(format!("Delete or hide the quiz \"{}\".", name(old))),
                Some(index) => {
                    let new = &spec.term.quizzes[index];
                    let edits = [settings(old, new), self.groups(old, spec, new)].concat();
                    if !edits.is_empty() {
                        steps.push(format!("In the quiz \"{}\": {}.", name(old), edits.join("; ")));
                    }
                }
            }
        }
        let text = |pool: &Pool| pool.question.as_ref().map(|own| own.file.source.text.clone());
        for (index, pool) in spec.pools.iter().enumerate() {
            let Some(place) = self.spec.pools.iter().position(|old| old.id == pool.id) else {
                continue;
            };
            let (name, dropped) = (&pool.name, self.counts[place].saturating_sub(kept[index]));
            if dropped > 0 {
                steps.push(format!("Your course has {dropped} problems in \"{name}\" that are no longer in that pool. If students should not get them, delete them before you import the new ones."));
            } else if text(&self.spec.pools[place]) != text(pool) {
                steps.push(format!("The question file of \"{name}\" has changed, but your course keeps the old text and marks by the old answers. If you changed an answer, mark the attempts so far by hand. To replace the questions, add the topic again under another name, and draw from that."));
            } else if shaping(&self.spec.pools[place]) != shaping(pool) {
                steps.push(format!("The questions that the LMS has in \"{name}\" keep their old settings. To replace them, add the topic again under another name, and draw from that."));
            }
            if spec.term.shares(index).len() > self.spec.term.shares(place).len() {
                steps.push(format!("Your course has \"{name}\" undivided, so its practice and graded quizzes will share problems. To keep them apart, give the new quiz a pool of its own."));
            }
        }
        steps
    }

    fn groups(&self, old: &Quiz, spec: &Spec, new: &Quiz) -> Vec<String> {
        let (before, after) = (pool_ids(&self.spec, old), pool_ids(spec, new));
        let gone = old.groups.iter().zip(&before).filter(|(_, id)| !after.contains(id));
        let mut edits: Vec<String> = gone
            .map(|(group, _)| {
                format!("remove the questions from \"{}\"", self.spec.pools[group.pool].name)
            })
            .collect();
        for (group, id) in new.groups.iter().zip(&after) {
            let was = before.iter().position(|own| own == id).map(|place| &old.groups[place]);
            if was.is_none_or(|was| (was.draw, was.points) != (group.draw, group.points)) {
                edits.push(format!(
                    "draw {} at random from \"{}\", with a mark of {}",
                    group.draw,
                    spec.term.share(new, group.pool).name(&spec.pools[group.pool]),
                    *group.points.numer() as f64 / *group.points.denom() as f64
                ));
            }
        }
        edits
    }
}

fn shaping(pool: &Pool) -> Map<String, Value> {
    let mut settings = pool.to_json();
    settings.retain(|key, _| !HARMLESS.contains(&key.as_str()));
    settings
}

/// The settings in which two quizzes differ, each as what to do.
fn settings(old: &Quiz, new: &Quiz) -> Vec<String> {
    let said = |quiz: &Quiz| {
        let date = |what: &str, moment: &Option<Moment>| match moment {
            Some(moment) => format!("set its {what} to {}", moment.local),
            None => format!("remove its {what} date"),
        };
        [
            format!("rename it to \"{}\"", name(quiz)),
            quiz.section.map_or(String::new(), |section| format!("move it to section {section}")),
            date("opening", &quiz.opens),
            date("closing", &quiz.closes),
            quiz.minutes.map_or("remove its time limit".into(), |minutes| {
                format!("set its time limit to {minutes} minutes")
            }),
            quiz.attempts.map_or("allow unlimited attempts".into(), |attempts| {
                format!("set the attempts allowed to {attempts}")
            }),
            format!("make it count as {:?}", quiz.purpose).to_lowercase(),
            match quiz.reveal {
                Reveal::AfterAttempt => "show the solutions after each attempt",
                Reveal::AfterClose => "show the solutions only after it closes",
                Reveal::Never => "never show the solutions",
            }
            .into(),
        ]
    };
    let changed = said(old).into_iter().zip(said(new)).filter(|(was, is)| was != is);
    let instructions =
        (old.instructions != new.instructions).then(|| "put in its new instructions".into());
    changed.map(|(_, is)| is).filter(|edit| !edit.is_empty()).chain(instructions).collect()
}

/// The contents of [`CHANGES`].
pub(super) fn text(steps: &[String]) -> String {
    let lines: String =
        (1..).zip(steps).map(|(number, step)| format!("\n{number}. {step}\n")).collect();
    format!("To bring the course up to date, do this in order.\n{lines}")
}
