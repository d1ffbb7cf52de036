//! One entry of a pasted matrix.

use std::borrow::Cow;

/// Functions whose two arguments are a numerator and a denominator.
pub(super) const RATIOS: [&str; 2] = ["rational", "fraction"];

/// The entry as an integer, a fraction or a decimal. What is none of those stays as it is.
pub(crate) fn plain_entry(text: &str) -> Cow<'_, str> {
    let text = text.trim();
    // Nearly every entry of a stored bank is plain already.
    if text.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'-' | b'/')) {
        return text.into();
    }
    let (negative, size) =
        text.strip_prefix('-').map_or((false, text), |size| (true, size.trim_start()));
    match fraction(size)
        .map(|(flips, size)| (negative != flips, size))
        .or_else(|| Some((negative, decimal(size)?)))
    {
        Some((true, size)) => format!("-{size}").into(),
        Some((false, size)) => size.into(),
        None => text.into(),
    }
}

/// `\frac{1}{2}` or `\frac12`, and whether it has a minus inside.
fn fraction(text: &str) -> Option<(bool, String)> {
    let rest = [r"\frac", r"\dfrac", r"\tfrac"]
        .iter()
        .find_map(|command| text.strip_prefix(command))?
        .replace(' ', "");
    let (top, bottom) = match rest.strip_prefix('{') {
        Some(rest) => rest.split_once('}')?,
        None => rest.split_at_checked(1)?,
    };
    let bottom = bottom
        .strip_prefix('{')
        .and_then(|inner| inner.strip_suffix('}'))
        .or((bottom.len() == 1).then_some(bottom))?;
    let size = |part: &str| part.strip_prefix('-').unwrap_or(part).parse::<u64>().ok();
    Some((
        top.starts_with('-') != bottom.starts_with('-'),
        format!("{}/{}", size(top)?, size(bottom)?),
    ))
}

/// A decimal with an exponent or with trailing zeros, written out.
fn decimal(text: &str) -> Option<String> {
    let (mantissa, exponent) =
        text.split_once(['e', 'E']).or_else(|| text.split_once("*^")).unwrap_or((text, "0"));
    let (whole, decimals) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let exponent: i8 = exponent.parse().ok()?;
    let digits = [whole, decimals].concat();
    if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    let zeros = "0".repeat(exponent.unsigned_abs().into());
    let padded = [&*zeros, &digits, &zeros].concat();
    let (whole, decimals) =
        padded.split_at((zeros.len() + whole.len()).checked_add_signed(exponent.into())?);
    let (whole, decimals) = (whole.trim_start_matches('0'), decimals.trim_end_matches('0'));
    Some(
        [
            if whole.is_empty() { "0" } else { whole },
            if decimals.is_empty() { "" } else { "." },
            decimals,
        ]
        .concat(),
    )
}

/// The text with each `Rational(1, 2)` as `1/2`, so that its comma parts no entries.
pub(super) fn with_slashes(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    let mut in_ratio = false;
    for c in text.chars() {
        let stem = || out.trim_end_matches(|c: char| c.is_ascii_alphabetic() || c == '.').len();
        let is_ratio = || {
            out[stem()..]
                .rsplit('.')
                .next()
                .is_some_and(|name| RATIOS.contains(&&*name.to_lowercase()))
        };
        match c {
            '(' if is_ratio() => {
                out.truncate(stem());
                in_ratio = true;
            }
            ',' if in_ratio => out.push('/'),
            ')' if in_ratio => in_ratio = false,
            _ => out.push(c),
        }
    }
    out
}
