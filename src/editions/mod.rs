//! Editions. One fixes which problems a spec draws, what they ask, and their lines in `bank.jsonl`.
//!
//! The files of `kinds` show the newest edition. An older one lists the kinds that it has in
//! another form, and keeps in its own folder whatever only they need. Every pool gets its kind
//! here, so no layer above asks which edition it serves.

mod first;
mod second;

use crate::problem::Kind;

pub(crate) struct Edition {
    pub(crate) number: usize,
    /// The version of `bank.jsonl` and `manifest.json` that it writes.
    pub(crate) format_version: u64,
    /// Whether elimination brings up easy pivots, unless a pool's `swaps` is about zero pivots.
    pub(crate) easy_pivots: bool,
    /// The most row operations in a pool, in percent of the fewest.
    pub(crate) operation_spread: Option<u32>,
    /// Whether one blank may take a whole row or vector, where blanks all weigh the same.
    pub(crate) joins_blanks: bool,
    /// Whether its kinds show their pictures.
    pub(crate) has_pictures: bool,
    /// The names of the kinds that it has, unless it has them all.
    names: Option<&'static str>,
    /// By chapter, what stands in for the kinds and tasks of the same names in the next edition.
    kinds: &'static [&'static [&'static Kind]],
}

/// From the oldest, which is that of a spec that names none.
pub(crate) static ALL: [&Edition; 3] = [&first::EDITION, &second::EDITION, NEWEST];

pub(crate) static NEWEST: &Edition = &Edition {
    number: 3,
    format_version: 3,
    easy_pivots: true,
    operation_spread: Some(150),
    joins_blanks: true,
    has_pictures: true,
    names: None,
    kinds: &[],
};

impl Edition {
    /// Its name, and how to get it.
    pub(crate) fn how_to_choose(&self) -> String {
        format!(
            "edition {0}: put `edition = {0}` at the top of the spec, or pass --edition {0}",
            self.number
        )
    }

    /// The edition that a pool of `kind` follows. Any spec can use a kind that came later.
    pub(crate) fn or_later_for(&self, kind: &Kind) -> &'static Edition {
        let has = |names: &str| names.split_whitespace().any(|name| name == kind.name);
        let mut editions = ALL.into_iter().skip(self.number - 1);
        editions.find(|edition| edition.names.is_none_or(has)).unwrap_or(NEWEST)
    }

    /// One of the kinds, as this edition has it. A stand-in without a task is for all the tasks.
    pub(crate) fn form_of(&self, kind: &'static Kind) -> &'static Kind {
        let chapters = ALL[self.number - 1..].iter().flat_map(|edition| edition.kinds);
        let mut older = chapters.flat_map(|kinds| kinds.iter().copied());
        let stands_in = |own: &&Kind| own.name == kind.name && [kind.task, ""].contains(&own.task);
        older.find(stands_in).unwrap_or(kind)
    }
}

/// The kind of a stored line that names no task: as it was before it had tasks, if it ever was.
pub(crate) fn without_task(kind: &'static Kind) -> &'static Kind {
    let mut forms = ALL.iter().rev().map(|edition| edition.form_of(kind));
    forms.find(|form| form.task.is_empty()).unwrap_or(kind)
}
