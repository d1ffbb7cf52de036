//! Cloze fields. Every box is SHORTANSWER: NUMERICAL reads `3/7` as 3, and one type beside the
//! other would tell which keys are whole.

use std::iter::repeat_n;
use std::sync::OnceLock;

use crate::grading::{lists, patterns, spellings};
use crate::shared::xml::Xml;
use crate::{Error, Field, Menu, Number, Pool, Tolerance};

/// Up to this many characters, Moodle draws boxes of equal width.
const NARROWEST: usize = 6;

/// A field as Moodle parses it.
pub(crate) struct Gap {
    pub(crate) is_menu: bool,
    /// As it stands in the HTML of a cloze question.
    pub(crate) source: String,
}

impl Gap {
    /// Its alternatives in order, and whether each is right.
    pub(crate) fn alternatives(&self) -> impl Iterator<Item = (&str, bool)> {
        let list = self.source.splitn(3, ':').last().unwrap_or_default().trim_end_matches('}');
        list.split('~').map(|text| match text.strip_prefix('=') {
            Some(right) => (right, true),
            None => (text.strip_prefix("%0%").unwrap_or(text), false),
        })
    }
}

/// The last alternative of a box earns nothing and fixes the width, which otherwise follows the
/// longest answer.
pub(super) fn gap(pool: &Pool, field: Field<'_>, weight: u32) -> Result<Gap, Error> {
    let is_menu = matches!(field, Field::Menu(_));
    let mut source = String::with_capacity(160);
    source.extend(["{", itoa::Buffer::new().format(weight), if is_menu { ":MC:" } else { ":SA:" }]);
    let width = match field {
        Field::Menu(menu) => {
            options(&mut source, menu);
            0
        }
        Field::Ticks(_) => unreachable!("ticks make a multichoice question"),
        Field::Number { key, .. } => {
            number(&mut source, pool, key)?;
            pool.box_width.max(NARROWEST)
        }
        Field::List(grid, whole) => {
            let spellings = lists::usual(&field.keys(), Some(whole), pool.decimal_comma);
            spellings.iter().for_each(|text| source.extend(["=", text, "~"]));
            grid.cells.len() * (pool.box_width + 2)
        }
    };
    source.extend(repeat_n('*', width));
    source.push('}');
    Ok(Gap { is_menu, source })
}

/// The right alternatives for `key`, each with its separator.
fn spelled(key: Number, tolerance: Tolerance, decimal_comma: bool) -> String {
    let usual = spellings::usual(key, tolerance, decimal_comma);
    usual.iter().flat_map(|text| ["=", text, "~"]).collect()
}

fn number(source: &mut String, pool: &Pool, key: Number) -> Result<(), Error> {
    // Most keys are small exact integers, so each of those is spelled once.
    const LEAST: i64 = -128;
    static SMALL: [OnceLock<String>; 256] = [const { OnceLock::new() }; 256];
    let is_plain = pool.tolerance == Tolerance::Exact && !pool.decimal_comma && key.is_integer();
    let place = usize::try_from(key.numer().saturating_sub(LEAST)).ok().filter(|_| is_plain);
    let spell = || spelled(key, pool.tolerance, pool.decimal_comma);
    match place.and_then(|place| SMALL.get(place)) {
        Some(known) => source.push_str(known.get_or_init(spell)),
        None => source.push_str(&spell()),
    }
    if pool.tolerance != Tolerance::Exact {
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
        for pattern in patterns {
            source.extend(["=", &pattern, "~"]);
            if pool.decimal_comma && pattern.contains('.') {
                source.extend(["=", &pattern.replace('.', ","), "~"]);
            }
        }
    }
    Ok(())
}

fn options(source: &mut String, menu: &Menu) {
    for (i, option) in menu.options.iter().enumerate() {
        source.push_str(if i == 0 { "" } else { "~" });
        source.push_str(if i == menu.correct { "=" } else { "%0%" });
        source.push_str(&Xml::render(|html| {
            for c in option.chars() {
                match c {
                    // Moodle decodes entities after it has split the field.
                    '{' | '}' | '#' | '~' | '\\' => html.reference(c),
                    _ => html.text(c.encode_utf8(&mut [0; 4])),
                }
            }
        }));
    }
}
