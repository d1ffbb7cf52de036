//! Cloze fields.

use std::iter::repeat_n;

use crate::grading::decimal::float;
use crate::grading::{patterns, spellings};
use crate::shared::xml::Xml;
use crate::{Error, Menu, Number, Pool};

/// Up to this many characters, Moodle draws boxes of equal width.
const NARROWEST: usize = 6;

/// The source of a box. Its last alternative earns nothing and fixes the width, which otherwise
/// follows the longest answer.
pub(super) fn number(pool: &Pool, key: Number) -> Result<String, Error> {
    let by_text = pool.compares_text();
    let padded = |mut source: String, filler: char| {
        source.extend(repeat_n(filler, pool.box_width.max(NARROWEST)));
        source + "}"
    };
    if !by_text {
        let (low, high) = pool.tolerance.decimal_band(key, spellings::EXTRA_DIGITS);
        // NUMERICAL reads `3/7` as 3, so it is safe only where no whole number but 0 is right.
        if low.ceil() > high || low > (-1).into() && high < 1.into() {
            let model = pool.tolerance.model_answer(key);
            let (centre, margin) = (float((low + high) / 2), float((high - low) / 2));
            return Ok(padded(format!("{{1:NM:={model}:0~={centre}:{margin}~%0%"), '9'));
        }
    }
    let mut source = String::with_capacity(64);
    source.push_str("{1:SA:");
    spellings::each(key, pool.tolerance, pool.decimal_comma, |text| {
        source.extend(["=", text, "~"])
    });
    if !by_text {
        let patterns = patterns::covering(key, pool.tolerance).ok_or_else(|| {
            Error::refused(
                format!(
                    "tolerance {} of pool \"{}\" is too wide for Moodle at a key of {key}",
                    pool.tolerance, pool.name
                ),
                "use a narrower tolerance, or set style = \"choice\"",
            )
        })?;
        // The first match wins, so fractions and exponents never reach the wildcards.
        source.push_str("*/*~*e*~");
        patterns.iter().for_each(|pattern| source.extend(["=", pattern, "~"]));
    }
    Ok(padded(source, '*'))
}

/// Writes a drop-down.
pub(super) fn menu(html: &mut Xml, menu: &Menu) {
    html.text("{1:MC:");
    for (i, option) in menu.options.iter().enumerate() {
        html.text(if i == 0 { "" } else { "~" });
        html.text(if i == menu.correct { "=" } else { "%0%" });
        for c in option.chars() {
            match c {
                // Moodle decodes entities after it has split the field.
                '{' | '}' | '#' | '~' | '\\' => html.reference(c),
                _ => html.text(c.encode_utf8(&mut [0; 4])),
            }
        }
    }
    html.text("}");
}
