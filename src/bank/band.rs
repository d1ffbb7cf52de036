//! The ranges of effort and of row operations that a pool's problems keep to.

use std::ops::RangeInclusive;

use crate::problem::{Cost, Difficulty};

pub(crate) type Band = RangeInclusive<u32>;

pub(super) const UNBOUNDED: Band = 0..=u32::MAX;

/// The top of a band, in percent of its bottom.
const WIDTH: u32 = 135;
/// The medium band leaves this many percent of the problems to each side, if it can.
const MARGIN: usize = 10;
/// A band is usable if it holds this many in a thousand of each class.
const USABLE: usize = 20;

fn starting_at(low: u32) -> Band {
    low..=low * WIDTH / 100
}

/// The band for `difficulty`, from a sorted sample of the efforts of each class.
///
/// Medium is the fullest band, and easy and hard lie just below and above it. Where classes differ
/// so much in work that those would lack one, they are the extreme bands that have all.
pub(crate) fn choose(difficulty: Difficulty, samples: &[Vec<u32>]) -> Option<Band> {
    let share = |band: &Band| {
        let inside = |sample: &Vec<u32>| {
            sample
                .partition_point(|e| e <= band.end())
                .saturating_sub(sample.partition_point(|e| e < band.start()))
        };
        samples.iter().map(|sample| 1000 * inside(sample) / sample.len()).min().unwrap_or(0)
    };
    let quantiles = |percent: usize| {
        samples.iter().map(move |sample| sample[(sample.len() - 1) * percent / 100])
    };
    let all =
        || (quantiles(0).min().unwrap_or(0)..=quantiles(100).max().unwrap_or(0)).map(starting_at);
    let (floor, ceiling) = (quantiles(MARGIN).max()?, quantiles(100 - MARGIN).min()?);
    let inner = (floor + 1..ceiling).map(|low| low..=(*starting_at(low).end()).min(ceiling - 1));
    let fullest = all().max_by_key(share)?;
    let medium = inner
        .max_by_key(share)
        .filter(|band| 2 * share(band) >= share(&fullest))
        .unwrap_or(fullest);
    let usable = |band: &Band| share(band) >= USABLE;
    match difficulty {
        Difficulty::Any => Some(UNBOUNDED),
        Difficulty::Medium => Some(medium).filter(|band| share(band) > 0),
        Difficulty::Easy => {
            let top = medium.start().saturating_sub(1);
            Some((100 * top).div_ceil(WIDTH)..=top).filter(usable).or_else(|| all().find(usable))
        }
        Difficulty::Hard => {
            Some(starting_at(medium.end() + 1)).filter(usable).or_else(|| all().rfind(usable))
        }
    }
}

/// The efforts of each class, among the problems whose row operations lie in `window`.
pub(super) fn efforts_within(samples: &[Vec<Cost>], window: &Band) -> Vec<Vec<u32>> {
    let inside = |sample: &Vec<Cost>| {
        sample
            .iter()
            .filter(|cost| window.contains(&cost.row_operations))
            .map(|cost| cost.effort)
            .collect()
    };
    samples.iter().map(inside).collect()
}

/// The range of row operations, with its top at most `spread` percent of its bottom, that leaves
/// the scarcest class the fullest band of effort.
pub(super) fn even_operations(samples: &[Vec<Cost>], spread: u32) -> Option<Band> {
    let counts = || samples.iter().flatten().map(|cost| cost.row_operations);
    let fullness = |window: &Band| {
        let efforts = efforts_within(samples, window);
        let band = efforts
            .iter()
            .all(|class| !class.is_empty())
            .then(|| choose(Difficulty::Medium, &efforts))??;
        let share = |(kept, all): (&Vec<u32>, &Vec<Cost>)| {
            1000 * kept.iter().filter(|effort| band.contains(effort)).count() / all.len()
        };
        efforts.iter().zip(samples).map(share).min()
    };
    let windows = (counts().min()?..=counts().max()?).map(|fewest| fewest..=fewest * spread / 100);
    windows
        .filter_map(|window| Some((fullness(&window)?, window)))
        .max_by_key(|(full, _)| *full)
        .map(|(_, window)| window)
}
