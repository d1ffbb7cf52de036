//! What each tick earns, in the few grades that Moodle's import allows.

use std::iter::repeat_n;

use crate::grading::Wide;
use crate::{Error, Pool, Ticks};

/// The least grade is 5%.
const MOST_RIGHT: usize = 20;

/// The whole mark in `count` nearly equal shares. Moodle stores a third as 0.3333333, and three of
/// those fall short of full marks.
fn split(count: usize) -> Vec<Wide> {
    let runs: &[(usize, i128, i128)] = match count {
        3 => &[(1, 4, 10), (2, 3, 10)],
        7 => &[(3, 1, 6), (4, 1, 8)],
        9 => &[(4, 1, 8), (5, 1, 10)],
        11.. => &[(MOST_RIGHT - count, 1, 10), (2 * count - MOST_RIGHT, 1, 20)],
        _ => &[(count, 1, count.max(1) as i128)],
    };
    runs.iter().flat_map(|&(times, top, bottom)| repeat_n(Wide::new(top, bottom), times)).collect()
}

/// The share of each statement, which is negative for a wrong one.
pub(super) fn of(pool: &Pool, ticks: &Ticks) -> Result<Vec<Wide>, Error> {
    let [right, cancelling] = ticks.divisors();
    if right > MOST_RIGHT {
        return Err(Error::refused(
            format!(
                "Moodle marks at most {MOST_RIGHT} right ticks in a list, and pool \"{}\" has {right}",
                pool.name
            ),
            "show fewer statements",
        ));
    }
    let [mut earned, mut lost] = [right, cancelling].map(|count| split(count).into_iter().cycle());
    let share = |right| if right { earned.next() } else { lost.next().map(|share| -share) };
    Ok(ticks
        .options
        .iter()
        .map(|tick| tick.right)
        .map(share)
        .map(Option::unwrap_or_default)
        .collect())
}
