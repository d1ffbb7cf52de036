//! Numbers and text as people type them.

use std::borrow::Cow;

use crate::error::quoted;
use crate::exact::Q;

/// The text with typographic minus signs and spaces made plain.
pub(crate) fn plain_signs(text: &str) -> Cow<'_, str> {
    if text.is_ascii() {
        return text.into();
    }
    text.replace(['\u{2212}', '\u{2013}', '\u{2010}', '\u{2011}'], "-")
        .replace(['\u{a0}', '\u{202f}', '\u{2009}'], " ")
        .into()
}

pub(crate) fn digits(text: &str) -> Option<i64> {
    (text.len() <= 18 && text.bytes().all(|byte| byte.is_ascii_digit()))
        .then(|| text.parse().ok())?
}

/// An integer, a fraction such as `-5/2`, or a decimal.
pub(crate) fn number(text: &str) -> Result<Q, String> {
    let plain = plain_signs(text);
    let plain = plain.trim();
    let size = plain.strip_prefix(['-', '+']).unwrap_or(plain);
    let value = if let Some((top, bottom)) = size.split_once('/') {
        digits(top.trim()).zip(digits(bottom.trim()).filter(|&bottom| bottom > 0))
    } else if let Some((whole, decimals)) = size.split_once('.') {
        digits(&[whole, decimals].concat()).map(|top| (top, 10_i64.pow(decimals.len() as u32)))
    } else {
        digits(size).map(|top| (top, 1))
    };
    let (top, bottom) = value.ok_or_else(|| {
        format!("{} is not a number of up to 18 digits, such as 3, -5/2 or 0.25", quoted(text))
    })?;
    Ok(Q::new(if plain.starts_with('-') { -top } else { top }, bottom))
}

/// Whether XML can hold the character, and a name should.
pub(crate) fn is_printable(c: char) -> bool {
    !c.is_control() && !matches!(c, '\u{fffe}' | '\u{ffff}')
}
