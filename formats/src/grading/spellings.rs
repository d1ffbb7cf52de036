//! The strings that stand for a key, for graders that compare text.

use num_traits::Signed;

use super::decimal::{paddings, power_of_ten, terminating, trimmed};
use super::{Number, Tolerance, Wide, widen};

/// The longest decimal that a student is expected to type in full.
pub(crate) const LONGEST_DECIMAL: u32 = 6;

/// How many digits beyond those asked for a text comparison still follows.
pub(crate) const EXTRA_DIGITS: u32 = 3;

/// How many decimals an irrational key has.
const MOST_DIGITS: u32 = 9;

/// Any number may be padded with zeros to this many decimals.
pub(super) const PADDED: u32 = 3;

/// The hyphen, the Unicode minus and the en dash.
pub(super) const MINUS: [&str; 3] = ["-", "\u{2212}", "\u{2013}"];
const ENDINGS: [&str; 5] = ["", ".", ".0", ".00", ".000"];
pub(super) const SLASHES: [&str; 4] = ["/", " / ", "/ ", " /"];

/// Whether a student could arrive at `key` itself. The stand-in for an irrational number has a
/// larger denominator.
pub(crate) fn is_typable(key: Number) -> bool {
    *key.denom() < 10_i64.pow(LONGEST_DECIMAL)
}

/// A short list of [`rounded`]. Each spelling is a row in Moodle's database and slows an import, so
/// a rare sign goes only with the plainest forms of an exact key.
pub(crate) fn usual(key: Number, tolerance: Tolerance, decimal_comma: bool) -> Vec<String> {
    let mut all = to_digits(key, tolerance, decimal_comma, EXTRA_DIGITS);
    all.retain(|text| tolerance != Tolerance::Exact || is_usual(text));
    all
}

fn is_usual(text: &str) -> bool {
    let is_padded = text.contains(['.', ',']) && text.ends_with(['0', '.', ',']);
    let is_plain = !is_padded && !text.contains(' ');
    let is_tidy = text.ends_with(".0") || text.ends_with(",0") || text.contains(" / ");
    match text.chars().next() {
        Some('+' | '\u{2013}') => is_plain,
        Some('-' | '\u{2212}') if !text.contains(|c| matches!(c, '1'..='9')) => is_plain,
        Some('\u{2212}') => is_plain || is_tidy,
        _ if text
            .split_once('/')
            .is_some_and(|(_, bottom)| MINUS.iter().any(|minus| bottom.contains(minus))) =>
        {
            is_plain
        }
        _ => true,
    }
}

/// A decimal that ends, with each number of trailing zeros up to one beyond `places`.
fn padded(value: Wide, places: u32) -> Vec<String> {
    let mut list: Vec<String> = paddings(value, PADDED.max(places + 1)).collect();
    if value.is_integer() {
        list.insert(1, format!("{value}."));
    }
    list
}

fn as_fraction(key: Number) -> Vec<String> {
    let (top, bottom) = (key.numer(), key.denom());
    let mut list: Vec<String> = SLASHES.map(|slash| format!("{top}{slash}{bottom}")).into();
    if key.is_negative() {
        list.extend(SLASHES.map(|slash| format!("{}{slash}-{bottom}", -top)));
    }
    list
}

fn exact(key: Number) -> Vec<String> {
    let mut list = if key.is_integer() { Vec::new() } else { as_fraction(key) };
    if let Some(decimal) = terminating(widen(key), LONGEST_DECIMAL) {
        let places = decimal.split_once('.').map_or(0, |(_, digits)| digits.len());
        list.extend(padded(widen(key), places as u32));
    }
    list
}

/// What students type when told to round `key` by [`Tolerance::as_rounding`], the model answer
/// first: either neighbour at halfway, with or without trailing zeros, more digits than were
/// asked for, or the exact value.
pub(crate) fn rounded(key: Number, tolerance: Tolerance, decimal_comma: bool) -> Vec<String> {
    // A decimal comma puts this list in the place of a band, which took a calculator's digits.
    let longest = MOST_DIGITS.saturating_sub(tolerance.places(key).max(0) as u32);
    let extra = if decimal_comma { longest.max(EXTRA_DIGITS) } else { EXTRA_DIGITS };
    to_digits(key, tolerance, decimal_comma, extra)
}

/// [`rounded`] with up to `extra` more digits than were asked for.
fn to_digits(key: Number, tolerance: Tolerance, decimal_comma: bool, extra: u32) -> Vec<String> {
    let mut list = unspaced(key, tolerance, decimal_comma, extra);
    if let Some(size) = list.first().and_then(|model| model.strip_prefix('-')) {
        list.push(["- ", size].concat());
    }
    list
}

fn unspaced(key: Number, tolerance: Tolerance, decimal_comma: bool, extra: u32) -> Vec<String> {
    if tolerance == Tolerance::Exact && key.is_integer() && !decimal_comma {
        // Most keys are these, and need no arithmetic.
        let size = key.numer().unsigned_abs().to_string();
        let signs: &[&str] = match key.numer() {
            ..0 => &MINUS,
            0 => &["", "+", MINUS[0], MINUS[1], MINUS[2]],
            _ => &["", "+"],
        };
        return signs
            .iter()
            .flat_map(|sign| ENDINGS.map(|ending| [sign, &*size, ending].concat()))
            .collect();
    }
    if tolerance == Tolerance::Exact {
        return with_variants(exact(key), decimal_comma);
    }
    let (low, high) = tolerance.as_rounding().band(key);
    let unit = power_of_ten(-tolerance.places(key));
    let places = tolerance.places(key).max(0) as u32;
    let units = widen(key) / unit;
    // Zero has no significant figures, and is padded as if it had.
    let shown = match (tolerance.as_rounding(), *key.numer()) {
        (Tolerance::Figures(figures), 0) => figures,
        _ => places,
    };
    let mut list = vec![tolerance.model_answer(key)];
    for neighbour in [units.floor() * unit, units.ceil() * unit] {
        if (low..=high).contains(&neighbour) {
            list.extend(padded(neighbour, shown));
        }
    }
    list.extend((1..=extra).map(|more| trimmed(widen(key), places + more)));
    if is_typable(key) && !key.is_integer() {
        list.extend(as_fraction(key));
    }
    with_variants(list, decimal_comma)
}

/// `text`, which has at most one minus, with each other way to write its sign.
pub(super) fn with_other_signs(text: &str) -> Vec<String> {
    if text.contains('-') {
        MINUS.map(|minus| text.replace('-', minus)).into()
    } else {
        vec![text.into(), format!("+{text}")]
    }
}

/// Adds the forms without a leading zero, with a decimal comma, and with other signs.
fn with_variants(mut list: Vec<String>, decimal_comma: bool) -> Vec<String> {
    let is_zero = |text: &str| text.bytes().all(|byte| b"0.,".contains(&byte));
    let mut add = |variant: &dyn Fn(&str) -> Option<String>| {
        let variants: Vec<String> = list.iter().filter_map(|text| variant(text)).collect();
        list.extend(variants);
    };
    add(&|text| {
        let bare = text.trim_start_matches('-').strip_prefix("0.")?;
        (!is_zero(bare)).then(|| text.replacen("0.", ".", 1))
    });
    if decimal_comma {
        add(&|text| text.contains('.').then(|| text.replace('.', ",")));
    }
    let signed = list.iter().flat_map(|text| {
        let negated = is_zero(text).then(|| with_other_signs(&format!("-{text}")));
        with_other_signs(text).into_iter().chain(negated.into_iter().flatten())
    });
    unique(signed)
}

pub(super) fn unique(texts: impl IntoIterator<Item = String>) -> Vec<String> {
    let mut texts = Vec::from_iter(texts);
    let mut seen = std::collections::HashSet::with_capacity(texts.len());
    let firsts: Vec<bool> = texts.iter().map(|text| seen.insert(text.as_str())).collect();
    let mut firsts = firsts.into_iter();
    texts.retain(|_| firsts.next() == Some(true));
    texts
}
