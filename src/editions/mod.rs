//! Editions. One fixes which problems a spec draws, what they ask, and their lines in `bank.jsonl`.
//!
//! The files of `kinds` show the newest edition. An older one lists the kinds that it has in
//! another form, and keeps in its own folder whatever only they need. Every pool gets its kind
//! here, so no layer above asks which edition it serves.

use crate::problem::Kind;

pub(crate) struct Edition {
    /// The version of `bank.jsonl` and `manifest.json` that it writes.
    pub(crate) format_version: u64,
    /// These stand in for the kinds of the same names.
    kinds: &'static [&'static Kind],
}

/// The edition of a spec that names none.
pub(crate) static FIRST: Edition = Edition { format_version: 1, kinds: &[] };

pub(crate) static NEWEST: &Edition = &FIRST;

impl Edition {
    /// One of the kinds, as this edition has it.
    pub(crate) fn form_of(&self, kind: &'static Kind) -> &'static Kind {
        self.kinds.iter().copied().find(|own| own.name == kind.name).unwrap_or(kind)
    }
}
