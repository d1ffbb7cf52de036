//! The strings that stand for several exact keys in one box.
//!
//! The numbers may be parted by any mixture of the usual separators, with or without round
//! brackets. A rarer separator, or a rarer way to write the numbers, counts where it is used
//! throughout. Each spelling slows a Moodle import.

use itertools::Itertools;
use num_traits::Signed;

use super::decimal::{fixed, terminating};
use super::spellings::{LONGEST_DECIMAL, MINUS, PADDED, SLASHES, rounded, unique};
use super::{Number, Tolerance, widen};
use crate::{Ticks, Whole};

const SEPARATORS: [&str; 3] = [", ", ",", " "];
/// What the prompt asks for where a comma may also be a decimal sign.
const SEMICOLONS: [&str; 2] = ["; ", ";"];
const STRAY_SPACES: [&str; 4] = [" , ", " ,", ",  ", "  "];

/// Each list of numbers that is right, `keys` first.
fn readings(keys: &[Number], whole: Option<Whole>) -> Vec<Vec<Number>> {
    let all = match whole {
        Some(Whole::EitherSign) => vec![keys.into(), keys.iter().map(|key| -key).collect()],
        Some(Whole::AnyOrder) => keys.iter().copied().permutations(keys.len()).collect(),
        None => vec![keys.into()],
    };
    all.into_iter().unique().collect()
}

/// The spellings of `keys` and of whatever else is right, the model answer first.
pub(crate) fn usual(keys: &[Number], whole: Option<Whole>, decimal_comma: bool) -> Vec<String> {
    unique(with_repeats(keys, whole, decimal_comma))
}

fn with_repeats(keys: &[Number], whole: Option<Whole>, decimal_comma: bool) -> Vec<String> {
    let mut list = Vec::new();
    let readings = readings(keys, whole);
    for (place, reading) in readings.iter().enumerate() {
        common(&mut list, reading, decimal_comma);
        // Of all the orders, students mostly take the rising or the falling one.
        if place == 0 || place + 1 == readings.len() {
            rare(&mut list, reading, decimal_comma);
        }
    }
    let plain = spelled(keys, Number::to_string);
    list.extend(STRAY_SPACES.map(|separator| plain.join(separator)));
    list.push(format!("[{}]", plain.join(", ")));
    list
}

/// Those, and the key with any one number in any of its spellings.
pub(crate) fn also_mixed(
    keys: &[Number],
    whole: Option<Whole>,
    decimal_comma: bool,
) -> Vec<String> {
    let plain = &spelled(keys, Number::to_string);
    let mixed = keys.iter().enumerate().flat_map(|(i, &key)| {
        rounded(key, Tolerance::Exact, false)
            .into_iter()
            .map(move |text| plain[..i].iter().chain([&text]).chain(&plain[i + 1..]).join(", "))
    });
    unique(with_repeats(keys, whole, decimal_comma).into_iter().chain(mixed))
}

/// The spellings of the numbers of the right statements, the model answer first. Up to three may
/// come in any order.
pub(crate) fn ticked(ticks: &Ticks) -> Vec<String> {
    let right: Vec<String> = ticks.right().iter().map(|place| (place + 1).to_string()).collect();
    let mut list = Vec::new();
    match right.len() {
        1..=4 => mixtures(&mut list, &right, &SEPARATORS),
        _ => list.extend(SEPARATORS.map(|separator| format!("({})", right.join(separator)))),
    }
    list.insert(0, right.join(", "));
    let orders = if right.len() > 3 { 1 } else { 6 };
    // From ten statements on, digits that touch could be one number.
    let touching = (ticks.options.len() < 10).then_some("");
    for separator in SEPARATORS.into_iter().chain(SEMICOLONS).chain(STRAY_SPACES).chain(touching) {
        let all = right.iter().permutations(right.len()).take(orders);
        list.extend(all.map(|order| order.into_iter().join(separator)));
        list.push(right.iter().map(|number| format!("({number})")).join(separator));
    }
    unique(list)
}

fn spelled(keys: &[Number], spell: impl Fn(&Number) -> String) -> Vec<String> {
    keys.iter().map(spell).collect()
}

/// `key` as a decimal of at least so many places, if it ends.
fn decimal(key: &Number, places: u32) -> String {
    match terminating(widen(*key), places) {
        Some(_) => fixed(widen(*key), places),
        None => terminating(widen(*key), LONGEST_DECIMAL).unwrap_or_else(|| key.to_string()),
    }
}

fn with_commas(numbers: &[String]) -> Vec<String> {
    numbers.iter().map(|number| number.replace('.', ",")).collect()
}

/// Adds `numbers` with every mixture of `separators`, bare and in round brackets.
fn mixtures(list: &mut Vec<String>, numbers: &[String], separators: &[&str]) {
    let longer = |starts: Vec<String>, number: &String| {
        let starts = starts.iter().cartesian_product(separators);
        starts.map(|(start, separator)| [start, *separator, number].concat()).collect()
    };
    for bare in numbers[1..].iter().fold(vec![numbers[0].clone()], longer) {
        let bracketed = ["(", &bare, ")"].concat();
        list.extend([bare, bracketed]);
    }
}

fn common(list: &mut Vec<String>, keys: &[Number], decimal_comma: bool) {
    let plain = spelled(keys, Number::to_string);
    let are_whole = keys.iter().all(Number::is_integer);
    let decimals = (!are_whole).then(|| spelled(keys, |key| decimal(key, 0)));
    for numbers in [&plain].into_iter().chain(&decimals) {
        mixtures(list, numbers, &SEPARATORS);
        if decimal_comma {
            mixtures(list, numbers, &SEMICOLONS);
        }
    }
    if let Some(decimals) = decimals.filter(|_| decimal_comma) {
        // A bare comma would leave open where one number ends.
        mixtures(list, &with_commas(&decimals), &["; ", ";", ", ", " "]);
    }
    list.push(plain.join(", ").replace('-', MINUS[1]));
}

fn rare(list: &mut Vec<String>, keys: &[Number], decimal_comma: bool) {
    let plain = spelled(keys, Number::to_string);
    let model = plain.join(", ");
    list.push(plain.join(SEMICOLONS[0]));
    list.push(model.replace('-', MINUS[2]));
    list.extend(SLASHES.map(|slash| model.replace('/', slash)));
    let signed = |key: &Number| if key.is_positive() { format!("+{key}") } else { key.to_string() };
    list.push(spelled(keys, signed).join(", "));
    for places in 0..=PADDED {
        let decimals = spelled(keys, |key| decimal(key, places));
        list.push(decimals.join(", "));
        list.extend(decimal_comma.then(|| with_commas(&decimals).join("; ")));
        list.extend((decimal_comma && places == 0).then(|| with_commas(&decimals).join(" ; ")));
    }
}
