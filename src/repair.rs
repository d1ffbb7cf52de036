//! The smallest edits that make an ugly problem nice.

use rayon::prelude::*;

use crate::bank::is_trivial;
use crate::exact::{Q, checked};
use crate::problem::slot::{A, Shape, Slot};
use crate::problem::{Kind, Outcome, Values, Work};

/// How many edited problems are tried for each number of edits.
const BUDGET: usize = 60_000;
const MOST_EDITS: usize = 3;
const LARGEST_EDIT: i64 = 50;

/// One given number, changed.
#[derive(Clone, Copy)]
pub(crate) struct Edit {
    pub(crate) slot: Slot,
    pub(crate) row: usize,
    pub(crate) column: usize,
    pub(crate) from: Q,
    pub(crate) to: Q,
}

impl std::fmt::Display for Edit {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let place = match self.slot.shape {
            Shape::Matrix | Shape::Vectors => format!("({},{})", self.row + 1, self.column + 1),
            Shape::Number => String::new(),
            _ => format!("({})", self.row + 1),
        };
        write!(f, "{}{place} from {} to {}", self.slot.name, self.from, self.to)
    }
}

pub(crate) struct Repair {
    pub(crate) edits: Vec<Edit>,
    pub(crate) given: Values,
    pub(crate) answer: Values,
}

/// The answer, if it is nice: whole numbers, but for orthonormal columns and probabilities.
fn nice_answer(kind: &Kind, given: &Values) -> Option<Values> {
    let answer = kind.solved(given, &mut Work::default()).ok()?;
    let orthonormal = kind.answer.iter().filter(|slot| slot.menu().is_none()).count() > 1;
    let nice = kind.answer.iter().all(|slot| match slot.shape {
        // A system needs a solution, and just one unless it is wide.
        Shape::Verdict(menu) if menu == Outcome::MENU => {
            let wide = given[A].rows < given[A].columns;
            answer.verdict(*slot)
                == if wide { Outcome::Infinite } else { Outcome::Unique }.verdict()
        }
        // "Not invertible" is no repair of an ugly inverse.
        _ if slot.factored && !answer.has(slot) => false,
        _ if slot.factored && orthonormal || kind.given[0].decimals => {
            answer.get(slot).height() <= 30
        }
        _ => answer.get(slot).grid().is_integer(),
    });
    (nice && kind.prove(given, &answer, &mut Work::default()).is_ok()).then_some(answer)
}

/// Every way to pick `count` of the numbers below `total`, ascending.
fn subsets(total: usize, count: usize) -> Vec<Vec<usize>> {
    if count == 0 {
        return vec![Vec::new()];
    }
    (0..total)
        .flat_map(|last| {
            subsets(last, count - 1).into_iter().map(move |rest| [rest, vec![last]].concat())
        })
        .collect()
}

/// The repairs with the fewest edits, smallest first, whose answers are no larger than `largest`
/// or a given number. A problem that is nice already has one with none.
pub(crate) fn repairs(kind: &Kind, given: &Values, largest: i64, most: usize) -> Vec<Repair> {
    let largest = given.grids().map(|value| value.height()).fold(largest, i64::max);
    if let Some(answer) = nice_answer(kind, given) {
        return vec![Repair { edits: Vec::new(), given: given.clone(), answer }];
    }
    let places: Vec<(Slot, (usize, usize))> = kind
        .given
        .iter()
        .zip(given.grids())
        .filter(|(slot, _)| !slot.structural)
        .flat_map(|(&slot, value)| value.places().map(move |place| (slot, place)))
        .collect();
    let trivial = |given: &Values| {
        kind.given.iter().zip(given.grids()).any(|(slot, value)| is_trivial(slot, &value))
    };
    let attempt = |edits: Vec<Edit>| {
        let mut edited = given.clone();
        for edit in &edits {
            edited.edit(edit.slot, |value| value[(edit.row, edit.column)] = edit.to);
        }
        let answer =
            (trivial(given) || !trivial(&edited)).then(|| nice_answer(kind, &edited))??;
        let small = answer.grids().all(|value| value.height() <= largest);
        small.then_some(Repair { edits, given: edited, answer })
    };
    for count in 1..=MOST_EDITS {
        let sets = subsets(places.len(), count);
        let ways = |reach: i64| (2 * reach as usize).pow(count as u32);
        let Some(reach) = (1..=LARGEST_EDIT).rfind(|&reach| sets.len() * ways(reach) <= BUDGET)
        else {
            break;
        };
        // `way` spells the change at each place in base `2 * reach`.
        let edits = |set: &[usize], mut way: usize| {
            let edit = |&index: &usize| {
                let (slot, (row, column)) = places[index];
                let digit = (way % (2 * reach as usize)) as i64;
                way /= 2 * reach as usize;
                let from = given.get(&slot).grid()[(row, column)];
                Edit {
                    slot,
                    row,
                    column,
                    from,
                    to: from
                        + Q::from(if digit < reach { digit - reach } else { digit - reach + 1 }),
                }
            };
            set.iter().map(edit).collect()
        };
        let tries =
            sets.par_iter().flat_map_iter(|set| (0..ways(reach)).map(move |way| (set, way)));
        let mut found: Vec<Repair> =
            tries.filter_map(|(set, way)| checked(|| attempt(edits(set, way))).ok()?).collect();
        found.sort_by_key(|repair| {
            let distance: Q = repair.edits.iter().map(|edit| (edit.to - edit.from).abs()).sum();
            (distance, repair.answer.grids().map(|value| value.height()).max())
        });
        found.truncate(most);
        if !found.is_empty() {
            return found;
        }
    }
    Vec::new()
}
