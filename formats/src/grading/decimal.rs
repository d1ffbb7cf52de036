//! Exact decimal notation.

use num_traits::Signed;

use super::Wide;

/// Ten to the power `exponent`.
pub(crate) fn power_of_ten(exponent: i32) -> Wide {
    Wide::from_integer(10).pow(exponent)
}

/// The exponent of the first significant digit of a non-zero value.
pub(crate) fn magnitude(value: Wide) -> i32 {
    let digits = |n: &i128| n.unsigned_abs().checked_ilog10().unwrap_or(0) as i32;
    let guess = digits(value.numer()) - digits(value.denom());
    if value.abs() < power_of_ten(guess) { guess - 1 } else { guess }
}

/// The value with exactly `places` decimals; halfway rounds away from zero.
pub(crate) fn fixed(value: Wide, places: u32) -> String {
    let doubled = 2 * value.numer() * 10_i128.pow(places) / value.denom();
    let scaled = (doubled + doubled.signum()) / 2;
    let places = places as usize;
    let mut text = format!("{:0width$}", scaled.unsigned_abs(), width = places + 1);
    if places > 0 {
        text.insert(text.len() - places, '.');
    }
    if scaled < 0 {
        text.insert(0, '-');
    }
    text
}

/// The value to at most `places` decimals, without trailing zeros.
pub(crate) fn trimmed(value: Wide, places: u32) -> String {
    let text = fixed(value, places);
    if places == 0 { text } else { text.trim_end_matches('0').trim_end_matches('.').to_owned() }
}

/// A value of at most `places` decimals, with each number of trailing zeros up to that.
pub(crate) fn paddings(value: Wide, places: u32) -> impl Iterator<Item = String> {
    let shortest = trimmed(value, places).split_once('.').map_or(0, |(_, digits)| digits.len());
    (shortest as u32..=places).map(move |shown| fixed(value, shown))
}

/// A decimal that ends, in full.
pub(crate) fn float(value: Wide) -> String {
    let places = (0..30).find(|&places| 10_i128.pow(places) % value.denom() == 0);
    trimmed(value, places.unwrap_or(12))
}

/// The value as a decimal, if that ends within `most` places.
pub(crate) fn terminating(value: Wide, most: u32) -> Option<String> {
    (10_i128.pow(most) % value.denom() == 0).then(|| trimmed(value, most))
}
