//! Which quizzes and pools go into which file.

use std::collections::BTreeSet;

use crate::shared::names::{bank_stem, slug};
use crate::{Bank, Error, Group, Quiz};

/// PHP's default upload limit is 2 MB. The rest is for the documents around the questions.
const MOST_BYTES: usize = 1_800_000;
/// Beyond this, a restore slows down far more than in proportion.
const MOST_BOXES: usize = 8_000;
/// Up to this many questions and boxes, PostgreSQL keeps to the right index of Moodle's table of ids.
const QUICK_ENTRIES: usize = 3_400;

/// What questions add to a file.
#[derive(Clone, Copy, Default)]
pub(super) struct Load {
    pub(super) questions: usize,
    pub(super) boxes: usize,
    /// Once compressed.
    pub(super) bytes: usize,
}

impl Load {
    pub(super) fn fits(self) -> bool {
        self.boxes <= MOST_BOXES && self.bytes <= MOST_BYTES
    }

    fn is_quick(self) -> bool {
        self.fits() && self.questions + self.boxes <= QUICK_ENTRIES
    }

    /// How many of the questions that make this load fit a file. Their sizes vary, and a
    /// compressor holds some back.
    pub(super) fn most(self) -> usize {
        (self.questions * MOST_BOXES / self.boxes.max(1))
            .min(self.questions * (MOST_BYTES / 1_050) / (self.bytes / 1_000).max(1))
    }

    /// Roughly how long a restore takes. docs/moodle.md has the measurement.
    pub(super) fn seconds(self) -> usize {
        let entries = self.questions + self.boxes;
        entries * (15_000 + 2 * entries.saturating_sub(QUICK_ENTRIES)) / 1_000_000
    }
}

/// A quiz to restore.
pub(super) struct Placed {
    /// Its place in the whole term.
    pub(super) index: usize,
    pub(super) quiz: Quiz,
    /// Whether it lacks the groups of pools that the course has already.
    pub(super) is_partial: bool,
}

#[derive(Default)]
pub(super) struct File {
    pub(super) quizzes: Vec<Placed>,
    pub(super) pools: BTreeSet<usize>,
}

impl File {
    pub(super) fn load(&self, loads: &[Load]) -> Load {
        total(&self.pools, loads)
    }

    /// The path of the file at `index` among `count`.
    pub(super) fn path(&self, bank: &Bank, index: usize, count: usize) -> String {
        let mut names: Vec<&String> =
            self.quizzes.iter().flat_map(|placed| &placed.quiz.name).collect();
        if names.is_empty() {
            names = self.pools.iter().map(|&pool| &bank.pools[pool].name).collect();
        }
        let contents = match names[..] {
            [first, .., last] => format!("{}-to-{}", slug(first), slug(last)),
            _ => names.iter().map(|name| slug(name)).collect(),
        };
        let added = if bank.addition.is_some() { "-added" } else { "" };
        let part = if count == 1 && added.is_empty() {
            String::new()
        } else {
            format!("{added}-{:02}-{contents}", index + 1)
        };
        format!("moodle-backup/{}{part}.mbz", bank_stem(bank))
    }

    /// The name of the question bank that Moodle 5 gets from this file.
    pub(super) fn bank_name(&self, bank: &Bank) -> String {
        let is_whole = self.pools.len() == bank.pools.len() && bank.addition.is_none();
        let quiz = self.quizzes.first().map(|placed| placed.quiz.title(bank));
        let first = quiz.or_else(|| Some(bank.pools[*self.pools.first()?].name.clone()));
        match first.filter(|_| !is_whole) {
            Some(first) => {
                let name = format!("{} ({}): {first}", bank.title, bank.seed);
                // Moodle stores at most 255 characters.
                name.chars().take(240).chain(['…']).collect()
            }
            None => format!("{} ({})", bank.title, bank.seed),
        }
    }
}

fn total<'a>(pools: impl IntoIterator<Item = &'a usize>, loads: &[Load]) -> Load {
    let add = |sum: Load, &pool: &usize| Load {
        questions: sum.questions + loads[pool].questions,
        boxes: sum.boxes + loads[pool].boxes,
        bytes: sum.bytes + loads[pool].bytes,
    };
    pools.into_iter().fold(Load::default(), add)
}

/// The named quizzes that the course lacks, each with its groups of the pools that it lacks.
fn quizzes(bank: &Bank) -> Vec<Placed> {
    let Some(added) = &bank.addition else {
        let named = bank.quizzes.iter().enumerate().filter(|(_, quiz)| quiz.name.is_some());
        return named
            .map(|(index, quiz)| Placed { index, quiz: quiz.clone(), is_partial: false })
            .collect();
    };
    let own = |group: &Group| {
        let whole = Some(&added.term.pools[group.pool]).filter(|pool| !added.has(pool))?;
        let pool = bank.pools.iter().position(|pool| pool.name == whole.name)?;
        Some(Group { pool, draw: group.draw.min(bank.pools[pool].count), ..*group })
    };
    let placed = |(&index, quiz): (&usize, &Quiz)| {
        let groups: Vec<Group> = quiz.groups.iter().filter_map(own).collect();
        let is_partial = groups.len() < quiz.groups.len();
        Placed { index, quiz: Quiz { groups, ..quiz.clone() }, is_partial }
    };
    added.quizzes.iter().zip(added.new_quizzes()).map(placed).collect()
}

/// Joins the quizzes that share a pool, as far as a file holds them, so that no pool comes twice.
fn join(singles: Vec<File>, loads: &[Load]) -> Vec<File> {
    let mut joined: Vec<File> = Vec::new();
    for mut own in singles {
        let mut place = joined.len();
        for index in (0..joined.len()).rev() {
            let other = &joined[index].pools;
            if !other.is_disjoint(&own.pools) && total(other.union(&own.pools), loads).fits() {
                let other = joined.remove(index);
                own.pools.extend(other.pools);
                own.quizzes.extend(other.quizzes);
                place = index;
            }
        }
        joined.insert(place, own);
    }
    joined
}

/// `loads` has no questions for a pool that is not restored.
pub(super) fn pack(bank: &Bank, loads: &[Load]) -> Result<Vec<File>, Error> {
    let mut parts = Vec::new();
    for placed in quizzes(bank) {
        let pools: BTreeSet<usize> = placed.quiz.groups.iter().map(|group| group.pool).collect();
        let load = total(&pools, loads);
        if !load.fits() {
            return Err(Error::refused(
                format!(
                    "quiz \"{}\" draws on {} problems, and one Moodle backup holds about {} of them",
                    placed.quiz.title(bank),
                    load.questions,
                    load.most()
                ),
                "lower the counts of its pools, or split it in two",
            ));
        }
        parts.push(File { quizzes: vec![placed], pools });
    }
    // The names of the files are released, so a term without weeks keeps its larger ones.
    let is_free = bank.addition.is_some() || bank.quizzes.iter().any(|quiz| quiz.section.is_some());
    if is_free {
        parts = join(parts, loads);
    }
    for pool in (0..loads.len()).filter(|&pool| loads[pool].questions > 0) {
        if parts.iter().all(|part| !part.pools.contains(&pool)) {
            parts.push(File { quizzes: Vec::new(), pools: [pool].into() });
        }
    }
    let has_room = if is_free { Load::is_quick } else { Load::fits };
    let mut files: Vec<File> = Vec::new();
    for part in parts {
        match files.last_mut().filter(|file| has_room(total(file.pools.union(&part.pools), loads)))
        {
            Some(file) => {
                file.pools.extend(part.pools);
                file.quizzes.extend(part.quizzes);
            }
            None => files.push(part),
        }
    }
    files.iter_mut().for_each(|file| file.quizzes.sort_by_key(|placed| placed.index));
    if let ([whole @ Quiz { name: None, .. }], None) = (&bank.quizzes[..], &bank.addition) {
        let count = files.len();
        for (index, file) in files.iter_mut().enumerate() {
            let groups = whole
                .groups
                .iter()
                .filter(|group| file.pools.contains(&group.pool))
                .copied()
                .collect();
            let name = (count > 1).then(|| format!("{} {}/{count}", whole.title(bank), index + 1));
            let quiz = Quiz { name, groups, ..whole.clone() };
            file.quizzes.push(Placed { index, quiz, is_partial: false });
        }
    }
    Ok(files)
}
