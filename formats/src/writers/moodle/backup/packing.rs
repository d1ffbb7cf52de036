//! Which quizzes and pools go into which file.

use std::collections::BTreeSet;

use crate::{Bank, Error, Quiz};

/// PHP's default upload limit is 2 MB. The rest is for the documents around the questions.
const MOST_BYTES: usize = 1_800_000;
/// Beyond this, a restore slows down far more than in proportion.
const MOST_BOXES: usize = 8_000;

/// What questions add to a file.
#[derive(Clone, Copy, Default)]
pub(super) struct Load {
    pub(super) boxes: usize,
    /// Once compressed.
    pub(super) bytes: usize,
}

impl Load {
    pub(super) fn fits(self) -> bool {
        self.boxes <= MOST_BOXES && self.bytes <= MOST_BYTES
    }

    /// How many of the `count` questions that make this load fit a file. Their sizes vary, and a
    /// compressor holds some back.
    pub(super) fn most_of(self, count: usize) -> usize {
        (count * MOST_BOXES / self.boxes.max(1))
            .min(count * (MOST_BYTES / 1_050) / (self.bytes / 1_000).max(1))
    }
}

#[derive(Default)]
pub(super) struct File {
    /// Each with its place in the whole term.
    pub(super) quizzes: Vec<(usize, Quiz)>,
    pub(super) pools: BTreeSet<usize>,
}

fn total<'a>(pools: impl IntoIterator<Item = &'a usize>, loads: &[Load]) -> Load {
    let add = |sum: Load, &pool: &usize| Load {
        boxes: sum.boxes + loads[pool].boxes,
        bytes: sum.bytes + loads[pool].bytes,
    };
    pools.into_iter().fold(Load::default(), add)
}

/// Adds `pools` to the last file if they fit, and else to a new one.
fn place<'a>(files: &'a mut Vec<File>, pools: &BTreeSet<usize>, loads: &[Load]) -> &'a mut File {
    if files.last().is_none_or(|file| !total(file.pools.union(pools), loads).fits()) {
        files.push(File::default());
    }
    let last = files.len() - 1;
    files[last].pools.extend(pools);
    &mut files[last]
}

pub(super) fn pack(bank: &Bank, loads: &[Load]) -> Result<Vec<File>, Error> {
    let mut files = Vec::new();
    for (index, quiz) in bank.quizzes.iter().enumerate() {
        let Some(name) = &quiz.name else { continue };
        let pools: BTreeSet<usize> = quiz.groups.iter().map(|group| group.pool).collect();
        let load = total(&pools, loads);
        if !load.fits() {
            let count: usize = pools.iter().map(|&pool| bank.pools[pool].count).sum();
            return Err(Error::refused(
                format!(
                    "quiz \"{name}\" draws on {count} problems, and one Moodle backup holds about {} of them",
                    load.most_of(count)
                ),
                "lower the counts of its pools, or split it in two",
            ));
        }
        place(&mut files, &pools, loads).quizzes.push((index, quiz.clone()));
    }
    for pool in 0..loads.len() {
        if files.iter().all(|file| !file.pools.contains(&pool)) {
            place(&mut files, &[pool].into(), loads);
        }
    }
    if let [whole @ Quiz { name: None, .. }] = &bank.quizzes[..] {
        let count = files.len();
        for (index, file) in files.iter_mut().enumerate() {
            let groups = whole
                .groups
                .iter()
                .filter(|group| file.pools.contains(&group.pool))
                .copied()
                .collect();
            let name = (count > 1).then(|| format!("{} {}/{count}", whole.title(bank), index + 1));
            file.quizzes.push((index, Quiz { name, groups, ..whole.clone() }));
        }
    }
    Ok(files)
}
