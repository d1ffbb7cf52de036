//! Cloze fields.

use std::fmt::Write;

use crate::grading::decimal::float;
use crate::grading::{patterns, spellings};
use crate::shared::markup::push_escaped;
use crate::{Error, Menu, Number, Pool};

/// Up to this many characters, Moodle draws boxes of equal width.
const NARROWEST: usize = 6;

/// Appends a box. Its last alternative earns nothing and fixes the width, which otherwise
/// follows the longest answer.
pub(super) fn push_box(out: &mut String, pool: &Pool, key: Number) -> Result<(), Error> {
    let by_text = pool.compares_text();
    let pad = |out: &mut String, filler: char| {
        (0..pool.box_width.max(NARROWEST)).for_each(|_| out.push(filler));
        out.push('}');
    };
    if !by_text {
        let (low, high) = pool.tolerance.decimal_band(key, spellings::EXTRA_DIGITS);
        // NUMERICAL reads `3/7` as 3, so it is safe only where no whole number but 0 is right.
        if low.ceil() > high || low > (-1).into() && high < 1.into() {
            let model = pool.tolerance.model_answer(key);
            let (centre, margin) = (float((low + high) / 2), float((high - low) / 2));
            let _ = write!(out, "{{1:NM:={model}:0~={centre}:{margin}~%0%");
            pad(out, '9');
            return Ok(());
        }
    }
    out.push_str("{1:SA:");
    spellings::each(key, pool.tolerance, pool.decimal_comma, |text| out.extend(["=", text, "~"]));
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
        out.push_str("*/*~*e*~");
        patterns.iter().for_each(|pattern| out.extend(["=", pattern, "~"]));
    }
    pad(out, '*');
    Ok(())
}

/// Appends a drop-down.
pub(super) fn push_menu(out: &mut String, menu: &Menu) {
    out.push_str("{1:MC:");
    for (i, option) in menu.options.iter().enumerate() {
        out.push_str(if i == 0 { "" } else { "~" });
        out.push_str(if i == menu.correct { "=" } else { "%0%" });
        for c in option.chars() {
            match c {
                // Moodle decodes entities after it has split the field.
                '{' | '}' | '#' | '~' | '\\' => {
                    let _ = write!(out, "&#{};", u32::from(c));
                }
                _ => push_escaped(out, c.encode_utf8(&mut [0; 4])),
            }
        }
    }
    out.push('}');
}
