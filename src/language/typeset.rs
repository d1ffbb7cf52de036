//! A text with its values filled in, as paragraphs and formulas.

use nicebank_formats::{self as formats, Block, Tex, Text};

use super::fault::{Outcome, Span, Stop, ensure};
use super::syntax::Piece;
use super::value::{Value, Working, checked_tex};
use crate::exact::checked;

/// Where a formula that is set apart may break.
const GAP: &str = r"\qquad";
/// The commands after which a value is an argument, and so needs braces.
const TAKERS: [&str; 8] =
    ["^", "_", r"\frac", r"\dfrac", r"\tfrac", r"\sqrt", r"\mathbf", r"\mathbb"];

type Pieces = [(Piece<Value>, Span)];

/// Whether `tex` ends in a fraction that has its top and lacks its bottom.
fn wants_denominator(tex: &str) -> bool {
    let mut depth = 0;
    let opening = tex.rfind(|c| {
        depth += i32::from(c == '}') - i32::from(c == '{');
        depth == 0
    });
    tex.ends_with('}') && opening.is_some_and(|at| tex[..at].ends_with("frac"))
}

/// Appends a value as a person would: `2-3` for `2+-3`, and `(-3)^2`.
fn insert(tex: &mut String, value: &Value, following: &str) -> Outcome<()> {
    let own = value.tex()?;
    tex.truncate(tex.trim_end().len());
    if tex.ends_with('\\') && !tex.ends_with(r"\\") {
        tex.push(' ');
    }
    let number = value.number().ok();
    let is_sum = number.is_some_and(|x| x.has_root() && !x.rational.is_zero());
    let is_loose = number.is_some() && own.starts_with('-') || is_sum;
    let is_base = following.trim_start().starts_with('^')
        && number.is_some()
        && !own.bytes().all(|c| c.is_ascii_digit());
    let is_factor = ["-", r"\cdot", r"\times"].iter().any(|end| tex.ends_with(end));
    let follows_number = number.is_some() && tex.ends_with(|c: char| c.is_ascii_digit());
    if TAKERS.iter().any(|end| tex.ends_with(end)) || wants_denominator(tex) {
        tex.extend(["{", &own, "}"]);
    } else if is_base || follows_number || is_loose && is_factor {
        let is_tall = own.contains(r"\frac");
        tex.extend([
            if is_tall { r"\left(" } else { "(" },
            &own,
            if is_tall { r"\right)" } else { ")" },
        ]);
    } else {
        if own.starts_with('-') && tex.ends_with('+') {
            tex.pop();
        }
        tex.extend([if tex.ends_with(char::is_alphabetic) { " " } else { "" }, &own]);
    }
    Ok(())
}

/// The TeX of the pieces of one formula, and the same with a digit for each value.
fn formula(pieces: &Pieces) -> Outcome<(String, String)> {
    let (mut tex, mut outline) = (String::new(), String::new());
    for (k, (piece, span)) in pieces.iter().enumerate() {
        match piece {
            Piece::Characters(characters) => {
                let characters = characters.replace(char::is_whitespace, " ");
                // A word after a command must not become a part of its name.
                let joins = tex.ends_with(char::is_alphabetic)
                    && characters.starts_with(char::is_alphabetic);
                for out in [&mut tex, &mut outline] {
                    out.extend([if joins { " " } else { "" }, &characters]);
                }
            }
            Piece::Hole(value) => {
                let following = match pieces.get(k + 1) {
                    Some((Piece::Characters(characters), _)) => characters,
                    _ => "",
                };
                insert(&mut tex, value, following).map_err(|stop| stop.at(span))?;
                outline.push_str("{0}");
            }
            Piece::Open(_) | Piece::Close | Piece::Break => {}
        }
    }
    checked_tex(&outline)?;
    // Inside \text the converter to MathML copies markup as it is.
    ensure(!tex.contains(r"\text") || !tex.contains(['<', '&']), || {
        r"a formula cannot have both \text and a matrix or `<`; put the words outside it".into()
    })?;
    Ok((tex.trim().into(), outline))
}

/// How many pieces the formula has that follows an opening, with any that a word brought into it.
fn formula_length(pieces: &Pieces) -> Option<usize> {
    let mut depth = 1;
    pieces.iter().position(|(piece, _)| {
        depth +=
            i32::from(matches!(piece, Piece::Open(_))) - i32::from(matches!(piece, Piece::Close));
        depth == 0
    })
}

#[derive(Default)]
struct Page {
    blocks: Vec<Block>,
    paragraph: Text,
    /// Whether a space is due before whatever comes next.
    gap: bool,
}

impl Page {
    fn push(&mut self, span: formats::Span<'_>) {
        if std::mem::take(&mut self.gap) && !self.paragraph.is_empty() {
            self.paragraph.push(formats::Span::Words(" "));
        }
        self.paragraph.push(span);
    }

    fn words(&mut self, words: &str) {
        for (k, word) in words.split([' ', '\n', '\t']).enumerate() {
            self.gap |= k > 0;
            if !word.is_empty() {
                self.push(formats::Span::Words(word));
            }
        }
    }

    /// Ends the paragraph, and adds these after it.
    fn set_apart(&mut self, blocks: impl IntoIterator<Item = Block>) {
        let paragraph = std::mem::take(&mut self.paragraph);
        self.blocks.extend((!paragraph.is_empty()).then_some(Block::Paragraph(paragraph)));
        self.blocks.extend(blocks);
    }
}

/// The blocks of a text. `narrate` writes out a worked method.
pub(crate) fn typeset(
    text: &Value,
    narrate: &dyn Fn(&Working) -> Vec<Block>,
) -> Outcome<Vec<Block>> {
    let Value::Text(pieces) = text else { return Err(text.unfit("a text")) };
    let (mut page, mut rest) = (Page::default(), &pieces[..]);
    while let Some((piece, span)) = rest.split_off_first() {
        let mut set = || {
            match piece {
                Piece::Characters(words) => page.words(words),
                Piece::Break => page.set_apart([]),
                Piece::Close => {
                    return Err(Stop::new("this closes a formula that was never opened"));
                }
                Piece::Open(apart) => {
                    let length = formula_length(rest).ok_or_else(|| {
                        Stop::new("this formula is never closed").help(r"end it with \) or \]")
                    })?;
                    let (tex, outline) = formula(&rest[..length])?;
                    rest = &rest[length + 1..];
                    if !apart {
                        page.push(formats::Span::Math(&tex));
                    } else if outline
                        .split(GAP)
                        .all(|own| !own.trim().is_empty() && checked_tex(own).is_ok())
                    {
                        page.set_apart([Block::Formulas(
                            tex.split(GAP).map(|own| Tex(own.trim().into())).collect(),
                        )]);
                    } else {
                        page.set_apart((!tex.is_empty()).then(|| Block::Formulas(vec![Tex(tex)])));
                    }
                }
                Piece::Hole(Value::Truth(holds)) => page.words(&holds.to_string()),
                Piece::Hole(Value::Working(working)) => page.set_apart(narrate(working)),
                Piece::Hole(Value::Picture(picture)) => {
                    page.set_apart([Block::Picture((**picture).clone())])
                }
                Piece::Hole(value) => page.push(formats::Span::Math(&value.tex()?)),
            }
            Ok(())
        };
        let outcome = checked(&mut set)
            .unwrap_or_else(|_| Err(Stop::new("the numbers of this working are too large")));
        outcome.map_err(|stop| stop.at(span))?;
    }
    page.set_apart([]);
    Ok(page.blocks)
}

/// A text that is all one formula, such as a label.
pub(crate) fn as_formula(text: &Value) -> Outcome<String> {
    let Value::Text(pieces) = text else { return Err(text.unfit("a text")) };
    formula(pieces).map(|(tex, _)| tex)
}
