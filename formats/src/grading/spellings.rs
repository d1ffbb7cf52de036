//! The strings that stand for a key, for graders that compare text.

use super::decimal::{paddings, power_of_ten, terminating, trimmed};
use super::{Number, Tolerance, widen};

/// The longest decimal that a student is expected to type in full.
pub(crate) const LONGEST_DECIMAL: u32 = 6;

/// How many digits beyond those asked for a text comparison still follows.
pub(crate) const EXTRA_DIGITS: u32 = 3;

/// Whether a student could arrive at `key` itself. The stand-in for an irrational number has a
/// larger denominator.
pub(crate) fn is_typable(key: Number) -> bool {
    *key.denom() < 10_i64.pow(LONGEST_DECIMAL)
}

/// Calls `visit` with each of [`rounded`]. Most keys are exact integers, which need no list.
pub(crate) fn each(
    key: Number,
    tolerance: Tolerance,
    decimal_comma: bool,
    mut visit: impl FnMut(&str),
) {
    if tolerance != Tolerance::Exact || !key.is_integer() || decimal_comma {
        return rounded(key, tolerance, decimal_comma).iter().for_each(|text| visit(text));
    }
    let signs: &[&str] = if *key.numer() < 0 { &["-", "\u{2212}"] } else { &[""] };
    let mut text = String::with_capacity(24);
    for sign in signs {
        text.clear();
        text.extend([sign, itoa::Buffer::new().format(key.numer().unsigned_abs()), ".0"]);
        visit(&text[..text.len() - 2]);
        visit(&text);
    }
}

/// What students type for exactly `key`, the canonical form first.
///
/// Each spelling is a row in Moodle's database and slows the import, so the list is short.
fn exact(key: Number, decimal_comma: bool) -> Vec<String> {
    let mut list = vec![key.to_string()];
    if key.is_integer() {
        list.push(format!("{key}.0"));
    } else {
        list.push(format!("{} / {}", key.numer(), key.denom()));
        list.extend(terminating(widen(key), LONGEST_DECIMAL));
    }
    with_variants(list, decimal_comma)
}

/// What students type when told to round `key` by [`Tolerance::as_rounding`], the model answer
/// first: either neighbour at halfway, with or without trailing zeros, more digits than were
/// asked for, or the exact value.
pub(crate) fn rounded(key: Number, tolerance: Tolerance, decimal_comma: bool) -> Vec<String> {
    if tolerance == Tolerance::Exact {
        return exact(key, decimal_comma);
    }
    let (low, high) = tolerance.as_rounding().band(key);
    let unit = power_of_ten(-tolerance.places(key));
    let places = tolerance.places(key).max(0) as u32;
    let units = widen(key) / unit;
    // Zero has no significant figures, and is padded as if it had.
    let padded = if let (Tolerance::Figures(figures), 0) = (tolerance.as_rounding(), *key.numer()) {
        figures
    } else {
        places.max(1)
    };
    let mut list = vec![tolerance.model_answer(key)];
    for neighbour in [units.floor() * unit, units.ceil() * unit] {
        if (low..=high).contains(&neighbour) {
            list.extend(paddings(neighbour, padded));
        }
    }
    list.extend((1..=EXTRA_DIGITS).map(|more| trimmed(widen(key), places + more)));
    if is_typable(key) {
        list.push(key.to_string());
    }
    with_variants(list, decimal_comma)
}

/// Adds the forms without a leading zero, with a decimal comma, and with a Unicode minus.
fn with_variants(mut list: Vec<String>, decimal_comma: bool) -> Vec<String> {
    let mut add = |variant: &dyn Fn(&str) -> Option<String>| {
        let variants: Vec<String> = list.iter().filter_map(|text| variant(text)).collect();
        list.extend(variants);
    };
    if decimal_comma {
        add(&|text| text.contains('.').then(|| text.replace('.', ",")));
    }
    add(&|text| {
        let bare = text.trim_start_matches('-').strip_prefix("0.")?;
        bare.bytes().any(|digit| digit != b'0').then(|| text.replacen("0.", ".", 1))
    });
    add(&|text| text.strip_prefix('-').map(|rest| format!("\u{2212}{rest}")));
    let mut unique = Vec::with_capacity(list.len());
    for text in list {
        if !unique.contains(&text) {
            unique.push(text);
        }
    }
    unique
}
