//! What second marking needs of a problem of a question file.

use nicebank_formats::{Text, Tolerance};

use super::texts::{Right, Wording};
use crate::authored::{Asked, Asking, boxes, is_under_root};
use crate::exact::{Matrix, Q, Surd};
use crate::language::Numbers;
use crate::problem::Values;
use crate::spec::{Authored, Pool};

/// What was typed for one part.
pub(crate) struct Meant {
    pub(crate) value: Numbers,
    /// How many parts of the form it takes.
    pub(crate) taken: usize,
    /// Whether the file takes it. That covers an `accept` which no condition can express.
    pub(crate) is_accepted: bool,
}

/// A wrong answer that the file lists, or an option with a reason.
pub(crate) struct Listed {
    pub(crate) part: usize,
    /// Its place in the file's list, from 0.
    pub(crate) place: usize,
    pub(crate) value: Numbers,
    pub(crate) why: Text,
}

/// The numbers that boxes around printed roots stand for.
fn with_roots(key: &Numbers, asking: &Asking, filled: &[Matrix]) -> Option<(Numbers, usize)> {
    let (shown, first) = (boxes(key, Tolerance::Exact, asking).ok()?, filled.first()?);
    let value = match (&key.entries[..], shown.len()) {
        (&[number], 1) if is_under_root(number) => first.map(Surd::sqrt),
        ([number], 2) => {
            let root = Surd::sqrt(number.radicand.into()) * filled.get(1)?.entries[0];
            first.map(|rational| Surd::from(rational) + root)
        }
        _ => Matrix::from_fn(key.rows, key.columns, |i, j| {
            let own = &shown[0].keys;
            let row = (0..key.rows).find(|&row| !own[(row, j)].is_zero());
            row.map_or(Surd::from(Q::ONE), |row| key[(row, j)] * (Q::ONE / own[(row, j)]))
                * first[(i, j)]
        }),
    };
    Some((value, shown.len()))
}

/// `filled` has the numbers of each part of the form but its texts, with those that it prints.
pub(crate) fn meant(
    pool: &Pool,
    own: &Authored,
    kept: &Values,
    mut filled: &[Matrix],
) -> Option<Vec<Meant>> {
    let mut instance = own.file.replay(kept).ok()?;
    let mut all = Vec::new();
    for (asked, part) in instance.asked.clone().iter().zip(&own.file.parts) {
        let mut meant =
            Meant { value: filled.first()?.map(Surd::from), taken: 1, is_accepted: false };
        if let (Asked::Numbers { key, .. }, Some(asking)) = (asked, part.asking()) {
            if pool.presentation.tolerance == Tolerance::Exact
                && key.entries.iter().any(|x| x.has_root())
            {
                (meant.value, meant.taken) = with_roots(key, asking, filled)?;
            }
            meant.is_accepted = instance.is_right(asking, key, &meant.value);
        }
        filled = filled.get(meant.taken..)?;
        all.push(meant);
    }
    Some(all)
}

pub(crate) fn listed(pool: &Pool, own: &Authored, kept: &Values) -> Option<Vec<Listed>> {
    let (mut wording, mut all) = (Wording::new(pool, own, kept).ok()?, Vec::new());
    for part in 0..own.file.parts.len() {
        let right = wording.part(part).ok()?.right;
        for (index, (wrong, why)) in wording.wrong(part, &right).ok()?.into_iter().enumerate() {
            let (place, value) = match (wrong, &wording.instance.asked[part]) {
                (Right::Numbers(value), Asked::Numbers { wrong, .. }) => (wrong[index].0, value),
                (Right::Option(_, place), _) if !why.is_empty() => {
                    (place, Matrix::vector([Q::from(place as i64 + 1)]).map(Surd::from))
                }
                _ => continue,
            };
            all.push(Listed { part, place, value, why });
        }
    }
    Some(all)
}
