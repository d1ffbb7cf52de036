//! The strings that stand for several exact keys in one box.
//!
//! Every mixture of spellings would be far too many. So a list is spelled in one style throughout,
//! or plainly with one number in another way.

use itertools::Itertools;
use num_traits::Signed;

use super::decimal::{fixed, terminating};
use super::spellings::{ENDINGS, LONGEST_DECIMAL, MINUS, PADDED, SLASHES, rounded, unique};
use super::{Number, Tolerance, widen};
use crate::{Field, Whole};

const SEPARATORS: [&str; 3] = [", ", ",", " "];

/// More readings than this would stall an import, and then only the key is listed.
const MOST_READINGS: usize = 24;

/// Each list of numbers that is right for `fields`, the key first.
pub(crate) fn readings(fields: &[Field<'_>]) -> Vec<Vec<Number>> {
    let own = |field: &Field<'_>| {
        let keys = field.keys();
        match field {
            Field::List(_, Whole::EitherSign) => {
                vec![keys.clone(), keys.iter().map(|key| -key).collect()]
            }
            Field::List(_, Whole::AnyOrder) => {
                keys.iter().copied().permutations(keys.len()).collect()
            }
            _ => vec![keys],
        }
    };
    let every = fields.iter().map(own).multi_cartesian_product().map(|parts| parts.concat());
    let mut readings: Vec<Vec<Number>> = every.unique().take(MOST_READINGS + 1).collect();
    if readings.len() > MOST_READINGS {
        readings.truncate(1);
    }
    readings
}

/// The readings in each style, the model answer first.
pub(crate) fn in_one_style(readings: &[Vec<Number>], decimal_comma: bool) -> Vec<String> {
    unique(readings.iter().flat_map(|keys| styles(keys, decimal_comma)))
}

/// Those, and the key with any one number in any of its spellings.
pub(crate) fn also_mixed(readings: &[Vec<Number>], decimal_comma: bool) -> Vec<String> {
    let plain: Vec<String> = readings[0].iter().map(Number::to_string).collect();
    let mixed = readings[0].iter().enumerate().flat_map(|(i, &key)| {
        let plain = &plain;
        rounded(key, Tolerance::Exact, false)
            .into_iter()
            .map(move |text| plain[..i].iter().chain([&text]).chain(&plain[i + 1..]).join(", "))
    });
    unique(in_one_style(readings, decimal_comma).into_iter().chain(mixed))
}

fn styles(keys: &[Number], decimal_comma: bool) -> Vec<String> {
    let spelled = |spell: &dyn Fn(&Number) -> String| keys.iter().map(spell).collect::<Vec<_>>();
    let plain = spelled(&Number::to_string);
    let mut list = Vec::new();
    list.extend(SEPARATORS.map(|separator| plain.join(separator)));
    list.extend(MINUS.map(|minus| plain.join(", ").replace('-', minus)));
    let signed = |key: &Number| if key.is_positive() { format!("+{key}") } else { key.to_string() };
    list.push(spelled(&signed).join(", "));
    list.extend(SLASHES.map(|slash| plain.join(", ").replace('/', slash)));
    let decimal = |key: &Number, places: u32| match terminating(widen(*key), places) {
        Some(_) => fixed(widen(*key), places),
        None => terminating(widen(*key), LONGEST_DECIMAL).unwrap_or_else(|| key.to_string()),
    };
    for places in 0..=PADDED {
        let decimals = spelled(&|key| decimal(key, places));
        list.push(decimals.join(", "));
        list.extend(decimal_comma.then(|| decimals.join("; ").replace('.', ",")));
    }
    let pointed = |key: &Number| decimal(key, 0) + ENDINGS[usize::from(key.is_integer())];
    list.push(spelled(&pointed).join(", "));
    list
}
