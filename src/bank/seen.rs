//! The problems that a pool must not repeat.

use std::collections::{HashMap, HashSet};

use rayon::prelude::*;

use super::canonical;
use super::store::{Packed, Store};
use crate::authored::{Record, is_file};
use crate::exact::checked;
use crate::problem::{Distinct, Identity, Kind};

/// Problems by kind.
#[derive(Default)]
pub(crate) struct History(HashMap<Identity, Store>);

impl History {
    pub(crate) fn add(&mut self, kind: &Kind, packed: &Packed) {
        self.0.entry(kind.identity()).or_default().push(packed);
    }

    pub(crate) fn len(&self) -> usize {
        self.0.values().map(Store::len).sum()
    }
}

/// The canonical key of a stored problem, or the two of one from a question file. One too large
/// to have a key duplicates no problem that has one.
pub(crate) fn keys_at(
    kind: &Kind,
    distinct: Distinct,
    store: &Store,
    index: usize,
) -> [Option<u128>; 2] {
    let given = store.get(kind, index);
    if is_file(kind) {
        return Record::from_values(&given).keys().map(Some);
    }
    [checked(|| canonical::key(kind.symmetry, distinct, &given)).ok(), None]
}

/// Earlier problems, with their keys at each level of `distinct` that a pool has asked for.
pub(crate) struct Seen {
    history: History,
    /// The keys, and how many of the kind's problems they cover.
    keys: HashMap<(Identity, Distinct), (HashSet<u128>, usize)>,
}

impl Seen {
    pub(crate) fn new(history: History) -> Seen {
        Seen { history, keys: HashMap::new() }
    }

    /// The keys of every problem of `kind` so far. A pool adds its own, and then calls `record`.
    pub(crate) fn keys(&mut self, kind: &Kind, distinct: Distinct) -> &mut HashSet<u128> {
        let store = self.history.0.entry(kind.identity()).or_default();
        let (keys, covered) = self.keys.entry((kind.identity(), distinct)).or_default();
        keys.par_extend(
            (*covered..store.len())
                .into_par_iter()
                .flat_map_iter(|index| keys_at(kind, distinct, store, index).into_iter().flatten()),
        );
        *covered = store.len();
        keys
    }

    /// The same keys afresh, without those that a pool has added since.
    pub(super) fn earlier_keys(&self, kind: &Kind, distinct: Distinct) -> HashSet<u128> {
        let keys = |store: &Store| {
            (0..store.len())
                .into_par_iter()
                .flat_map_iter(|index| keys_at(kind, distinct, store, index).into_iter().flatten())
                .collect()
        };
        self.history.0.get(&kind.identity()).map(keys).unwrap_or_default()
    }

    pub(super) fn record(&mut self, kind: &Kind, distinct: Distinct, drawn: &Store) {
        let store = self.history.0.entry(kind.identity()).or_default();
        store.append(drawn);
        self.keys.entry((kind.identity(), distinct)).or_default().1 = store.len();
    }
}
