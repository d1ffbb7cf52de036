//! What a backup cannot add to a course: questions for its categories, and slots that draw from them.
//!
//! A restore never joins a category in Moodle 5, but an import of Moodle XML does.

use std::collections::BTreeMap;

use super::quiz;
use crate::grading::points;
use crate::shared::names::bank_stem;
use crate::writers::moodle::{Files, LIMITS, files};
use crate::{Addition, Bank, Destination, Error, Item, Pool, Writer};

/// The Moodle XML files for each question bank of the course.
pub(super) struct Imports<'a> {
    bank: &'a Bank,
    added: &'a Addition,
    files: BTreeMap<&'a str, Files<'a>>,
}

impl<'a> Imports<'a> {
    pub(super) fn new(
        bank: &'a Bank,
        added: &'a Addition,
        destination: &'a dyn Destination,
    ) -> Result<Self, Error> {
        let mut imports = Imports { bank, added, files: BTreeMap::new() };
        for home in bank.pools.iter().flat_map(|pool| homes(added, pool)) {
            if !imports.files.contains_key(home) {
                let mut own = files(bank, destination, ("moodle-backup", LIMITS), &bank.seed)?;
                let number = imports.files.len() + 1;
                own.stem = format!("moodle-backup/{}-import-{number:02}", bank_stem(bank));
                imports.files.insert(home, own);
            }
        }
        Ok(imports)
    }

    /// Adds the item if the course has its pool, and says whether it has.
    pub(super) fn take(&mut self, index: usize, item: &Item) -> Result<bool, Error> {
        let pool = &self.bank.pools[index];
        for home in homes(self.added, pool) {
            self.files.get_mut(home).map_or(Ok(()), |files| files.add(index, item))?;
        }
        Ok(self.added.has(pool))
    }

    pub(super) fn by_hand(&self) -> Vec<String> {
        let mut steps = Vec::new();
        for (home, files) in &self.files {
            steps.extend((1..=files.started).map(|number| {
                format!(
                    "In Moodle, open {}, choose Import > Moodle XML format, and import {}.",
                    described(home),
                    files.path(number)
                )
            }));
        }
        let term = &self.added.term;
        for quiz in self.added.new_quizzes() {
            let slots = quiz.groups.iter().filter_map(|group| {
                let pool = &term.pools[group.pool];
                let home = homes(self.added, pool).next()?;
                Some(format!(
                    "{} from the category \"{}\" of {}, with a mark of {}",
                    group.draw,
                    self.added.names(term, pool)[1],
                    described(home),
                    points(group.points)
                ))
            });
            steps.extend(slots.reduce(|list, next| format!("{list}; {next}")).map(|slots| {
                format!(
                    "In Moodle, the new quiz \"{}\" arrives hidden, and lacks the questions that the course has already. Open its Questions, and choose Add > a random question. Use Switch bank and Apply filters to reach each category, and add {slots}. Then set its maximum grade to {}, and show it.",
                    quiz.title(term),
                    quiz::grade(quiz)
                )
            }));
        }
        steps
    }

    pub(super) fn finish(self) -> Result<(), Error> {
        self.files.into_values().try_for_each(|mut files| files.close())
    }
}

/// The banks that hold `pool`; an empty name stands for one that was not recorded.
fn homes<'a>(added: &'a Addition, pool: &Pool) -> impl Iterator<Item = &'a str> + use<'a> {
    let known = added.imported.get(&pool.key());
    let unknown = known.filter(|homes| homes.is_empty()).map(|_| "");
    known.into_iter().flatten().map(String::as_str).chain(unknown)
}

fn described(home: &str) -> String {
    match home {
        "" => "this term's question bank".into(),
        name => format!("the question bank \"{name}\""),
    }
}
