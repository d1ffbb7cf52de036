//! What every question of statements to tick keeps to.

use super::{Reject, require};

pub(crate) const STATEMENTS: usize = 6;

/// A wrong tick takes back a right one, so ticking all earns nothing only if at most half are right.
pub(crate) fn fair_ticks(words: &[usize]) -> Result<(), Reject> {
    let ticked = words.iter().filter(|&&word| word == 0).count();
    require(
        (1..=STATEMENTS / 2).contains(&ticked),
        Reject::Unsuitable("one to three of its six statements have to be the ones to tick"),
    )
}
