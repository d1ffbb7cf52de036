//! A band of decimals as wildcard patterns, for a grader that only compares text.

use num_traits::{Signed, Zero};

use super::decimal::{fixed, paddings, power_of_ten};
use super::spellings::{EXTRA_DIGITS, with_other_signs};
use super::{Number, Tolerance, Wide};

/// More patterns than this for one box would stall an import.
const MOST_PATTERNS: usize = 400;

/// Patterns, in which `*` stands for any digits, that match the decimals right for `key`.
///
/// They cover [`Tolerance::decimal_band`]. A band that takes too many patterns gives `None`.
pub(crate) fn covering(key: Number, tolerance: Tolerance) -> Option<Vec<String>> {
    let (low, high) = tolerance.decimal_band(key, EXTRA_DIGITS);
    let places = tolerance.places(key).max(0) as u32 + EXTRA_DIGITS;
    let mut list = Vec::new();
    if !high.is_negative() {
        list = magnitudes(low.max(Wide::zero()), high, places)?;
    }
    if low.is_negative() {
        let below = magnitudes((-high).max(Wide::zero()), -low, places)?;
        list.extend(below.iter().map(|pattern| format!("-{pattern}")));
    }
    Some(list.iter().flat_map(|pattern| with_other_signs(pattern)).collect())
}

/// Covers `low..=high`, both at least zero, with the fewest runs of one prefix.
fn magnitudes(low: Wide, high: Wide, places: u32) -> Option<Vec<String>> {
    let scale = power_of_ten(places as i32);
    let mut start = (low * scale).to_integer();
    let end = (high * scale).to_integer();
    let mut list = Vec::new();
    while start < end {
        let fits =
            |free: &u32| start % 10_i128.pow(*free) == 0 && start + 10_i128.pow(*free) <= end;
        let free = (0..=places).rev().find(fits).unwrap_or(0);
        let (value, shown) = (Wide::from(start) / scale, places - free);
        if shown == 0 {
            list.extend([format!("{value}"), format!("{value}.*")]);
        } else {
            let prefix = fixed(value, shown);
            list.extend(paddings(value, shown).filter(|shorter| *shorter != prefix));
            list.push(prefix + "*");
        }
        start += 10_i128.pow(free);
        if list.len() > MOST_PATTERNS {
            return None;
        }
    }
    list.extend(paddings(Wide::from(end) / scale, places));
    let bare: Vec<String> =
        list.iter().filter(|p| p.starts_with("0.")).map(|p| p[1..].into()).collect();
    list.extend(bare.into_iter().filter(|pattern| pattern != ".*"));
    Some(list)
}
