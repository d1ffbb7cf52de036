//! Cloze fields. Every box is SHORTANSWER: NUMERICAL reads `3/7` as 3, and one type beside the
//! other would tell which keys are whole.

use std::iter::repeat_n;
use std::sync::OnceLock;

use super::multichoice::Answer;
use super::page::Page;
use super::shares;
use crate::grading::{lists, patterns, spellings};
use crate::shared::typeset::Typeset;
use crate::shared::xml::Xml;
use crate::{Error, Field, Menu, Number, Pool, Tick, Ticks, Tolerance};

/// Up to this many characters, Moodle draws boxes of equal width.
const NARROWEST: usize = 6;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Typed,
    Menu,
    Ticks,
}

/// A field as Moodle parses it.
pub(crate) struct Gap {
    pub(super) kind: Kind,
    /// Those of a menu or of ticks.
    pub(super) options: Vec<Answer>,
    /// As it stands in the HTML of a cloze question.
    pub(crate) source: String,
}

impl Gap {
    /// The alternatives of a box in order, and whether each is right.
    pub(crate) fn alternatives(&self) -> impl Iterator<Item = (&str, bool)> {
        let list = self.source.splitn(3, ':').last().unwrap_or_default().trim_end_matches('}');
        list.split('~').map(|text| match text.strip_prefix('=') {
            Some(right) => (right, true),
            None => (text, false),
        })
    }
}

/// Moodle makes a box as wide as its longest alternative, which would hint at the key. So where no
/// spelling has the pool's width, a last alternative that earns nothing has it.
pub(super) fn gap(pool: &Pool, field: Field<'_>, weight: u32) -> Result<Gap, Error> {
    let mut source = String::with_capacity(160);
    source.extend(["{", itoa::Buffer::new().format(weight), ":SA:"]);
    let width = match field {
        Field::List(grid, _) => grid.cells.len() * (pool.box_width + 2),
        _ => pool.box_width.max(NARROWEST),
    };
    match field {
        Field::Menu(own) => return Ok(listing(Kind::Menu, weight, menu(own))),
        Field::Ticks(own) => return Ok(listing(Kind::Ticks, weight, ticks(pool, own)?)),
        // Anything in an idle box is right, so that it costs no try and gets no cross.
        Field::Number { .. } | Field::List(..) if weight == 0 => {
            source.extend(["=", &field.model_answer(pool.tolerance), "~="]);
            source.extend(repeat_n('*', width));
        }
        Field::Number { key, .. } => {
            let widest = number(&mut source, pool, key)?;
            pad(&mut source, widest, width);
        }
        Field::List(_, whole) => {
            let right = Right::new(&lists::usual(&field.keys(), Some(whole), pool.decimal_comma));
            let widest = right.write(&mut source);
            pad(&mut source, widest, width);
        }
    }
    source.push('}');
    Ok(Gap { kind: Kind::Typed, options: Vec::new(), source })
}

/// Ends alternatives that each have their separator. Every alternative slows an import.
fn pad(source: &mut String, widest: usize, width: usize) {
    if widest < width {
        source.extend(repeat_n('*', width));
    } else {
        source.pop();
    }
}

/// Right alternatives, each with its separator.
struct Right {
    source: String,
    widest: usize,
}

impl Right {
    fn new(spellings: &[String]) -> Right {
        Right {
            source: spellings.iter().flat_map(|text| ["=", text, "~"]).collect(),
            widest: spellings.iter().map(|text| text.chars().count()).max().unwrap_or(0),
        }
    }

    /// Gives the width of the longest.
    fn write(&self, source: &mut String) -> usize {
        source.push_str(&self.source);
        self.widest
    }
}

/// Writes the alternatives for `key`, and gives the width of its longest spelling.
fn number(source: &mut String, pool: &Pool, key: Number) -> Result<usize, Error> {
    // Most keys are small exact integers, so each of those is spelled once.
    const LEAST: i64 = -128;
    static SMALL: [OnceLock<Right>; 256] = [const { OnceLock::new() }; 256];
    let is_plain = pool.tolerance == Tolerance::Exact && !pool.decimal_comma && key.is_integer();
    let place = usize::try_from(key.numer().saturating_sub(LEAST)).ok().filter(|_| is_plain);
    let spell = || Right::new(&spellings::usual(key, pool.tolerance, pool.decimal_comma));
    let widest = match place.and_then(|place| SMALL.get(place)) {
        Some(known) => known.get_or_init(spell).write(source),
        None => spell().write(source),
    };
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
    Ok(widest)
}

/// A field whose alternatives are these options.
fn listing(kind: Kind, weight: u32, options: Vec<Answer>) -> Gap {
    let mut source = format!("{{{weight}:{}:", if kind == Kind::Menu { "MC" } else { "MR" });
    for (i, option) in options.iter().enumerate() {
        source.push_str(if i == 0 { "" } else { "~" });
        match option.share == 1.into() {
            true => source.push('='),
            false => source.extend(["%", &option.percent(), "%"]),
        }
        // Moodle splits the field, then decodes entities, and then drops these backslashes.
        for c in option.text.replace(r"\}", r"\\}").replace(r"\#", r"\\#").chars() {
            match c {
                '&' | '{' | '}' | '#' | '~' | '\\' => {
                    source.extend(["&#", itoa::Buffer::new().format(u32::from(c)), ";"])
                }
                _ => source.push(c),
            }
        }
    }
    Gap { kind, source: source + "}", options }
}

fn menu(menu: &Menu) -> Vec<Answer> {
    let option = |(i, option): (usize, &String)| Answer {
        // Moodle filters each option by itself.
        text: Xml::render(|html| html.group("nolink", |html| Page.words(html, option))),
        feedback: String::new(),
        share: i128::from(i == menu.correct).into(),
    };
    menu.options.iter().enumerate().map(option).collect()
}

fn ticks(pool: &Pool, ticks: &Ticks) -> Result<Vec<Answer>, Error> {
    let option = |(tick, share): (&Tick, _)| Answer {
        text: Xml::render(|html| Page.text(html, &tick.text)),
        feedback: String::new(),
        share,
    };
    Ok(ticks.options.iter().zip(shares::of(pool, ticks)?).map(option).collect())
}
