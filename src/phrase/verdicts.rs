//! The options of a question where one verdict is a whole answer, such as "not invertible".
//!
//! That verdict is always one option. If it is the right one, the others are those of a problem
//! that differs in one number and has the other verdict, so the set looks alike either way.

use super::mistaken::{Candidate, mistaken};
use crate::exact::Q;
use crate::problem::slot::Slot;
use crate::problem::{Draw, Slip, Tuning, Values, Verdict, Work, values};
use crate::spec::Pool;

const FARTHEST_MISREADING: i64 = 3;

/// The options where the verdict is all that is asked.
pub(super) fn alone(pool: &Pool, slot: Slot, menu: &[Verdict], key: &Values) -> Vec<Candidate> {
    let own = pool.kind.mistakes.iter().find(|known| matches!(known.slip, Slip::Verdict));
    let mistake = own.map_or("verdict", |known| known.name);
    let others = menu.iter().filter(|&&other| other != key.verdict(slot));
    let others = others.map(|&other| (values![slot = other], vec![mistake]));
    [(key.clone(), Vec::new())].into_iter().chain(others).collect()
}

/// The key, then the wrong answers.
pub(super) fn options(
    pool: &Pool,
    given: &Values,
    key: &Values,
    (slot, bare): (Slot, Verdict),
    seed: [u8; 32],
) -> Vec<Candidate> {
    let mut draw = Draw::random(seed, u64::MAX - 1, Tuning::PLAIN);
    // Of a set of four, the one dropped is never the first, and the rest are alike.
    let mut three = |given: &Values, answer: &Values| {
        let mut options = mistaken(pool, given, answer, seed);
        if options.len() > 3 {
            options.remove(1 + draw.pick(options.len() - 1));
        }
        options
    };
    let misjudged = |answer: Values| (answer, vec!["verdict"]);
    if key.verdict(slot) != bare {
        return three(given, key).into_iter().chain([misjudged(values![slot = bare])]).collect();
    }
    let others = match neighbour(pool, given, slot, bare) {
        Some((given, answer)) => {
            three(&given, &answer).into_iter().map(|(answer, _)| answer).collect()
        }
        None => vec![values![slot = Verdict::of(bare == Verdict::NO)]],
    };
    [(key.clone(), Vec::new())].into_iter().chain(others.into_iter().map(misjudged)).collect()
}

/// The problem one misread number away that has the other verdict, and the plainest answer.
fn neighbour(pool: &Pool, given: &Values, slot: Slot, bare: Verdict) -> Option<(Values, Values)> {
    let places = pool
        .kind
        .given
        .iter()
        .flat_map(|&read| given[read].places().map(move |place| (read, place)));
    let changes = || (-FARTHEST_MISREADING..=FARTHEST_MISREADING).filter(|&change| change != 0);
    let misread = places.flat_map(|(read, place)| {
        changes().map(move |change| {
            let mut misread = given.clone();
            misread[read][place] = given[read][place] + Q::from(change);
            misread
        })
    });
    let solved = misread.filter_map(|misread| {
        let answer = pool.kind.solved(&misread, &mut Work::new(pool.recipe.approach)).ok()?;
        (answer.verdict(slot) != bare).then_some((misread, answer))
    });
    solved.min_by_key(|(_, answer)| {
        let numbers = || answer.grids().flat_map(|grid| grid.into_owned().entries);
        (
            numbers().any(|number| !number.is_integer()),
            numbers().all(Q::is_zero),
            numbers().map(Q::height).max(),
        )
    })
}
