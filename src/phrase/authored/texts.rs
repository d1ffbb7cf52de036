//! The texts of one problem of a question file.

use nicebank_formats::{Block, Span, Text};

use crate::authored::{Ask, Asked, Instance, Outline, part_name};
use crate::exact::{Matrix, Q};
use crate::language::{Expr, Numbers, Stop, Value, Working};
use crate::phrase::instructions::sentences;
use crate::phrase::question::{Needs, pose};
use crate::phrase::{plain, steps};
use crate::problem::{Approach, Step, Work, tex};
use crate::solve::Line;
use crate::spec::{Authored, Pool};

pub(super) struct Wording<'a> {
    pub(super) pool: &'a Pool,
    pub(super) authored: &'a Authored,
    pub(super) outlines: &'a [Outline],
    pub(super) instance: Instance<'a>,
}

/// One part in words.
pub(super) struct Worded {
    pub(super) text: Vec<Block>,
    pub(super) rule: Vec<Block>,
    /// TeX without its equals sign. It may be empty.
    pub(super) label: String,
    pub(super) right: Right,
}

#[derive(Clone)]
pub(super) enum Right {
    Numbers(Numbers),
    /// The options, and the place of the right one.
    Option(Vec<Text>, usize),
    /// Each statement with its number, and whether it is to be ticked.
    Ticks(Vec<(Text, bool)>),
}

fn narrate(pool: &Pool, authored: &Authored, working: &Working) -> Vec<Block> {
    let mut work = Work::narrated(Approach { easy_pivots: true, ..Approach::default() });
    match working {
        Working::Reduction(a, bar) => _ = work.gauss_jordan(a.clone(), *bar, a.columns),
        Working::Inverse(a) if a.rows == 2 => {
            work.say("step.inverse-formula");
            let swapped =
                Matrix::from_fn(2, 2, |i, j| if i == j { a[(1 - i, 1 - j)] } else { -a[(i, j)] });
            let determinant = Work::default().determinant(a);
            let start = format!(
                r"{}^{{-1}}=\frac{{1}}{{{}}}{}",
                tex::matrix(a),
                tex::number(determinant),
                tex::matrix(&swapped)
            );
            work.show(|| [start, tex::equals("", &swapped.scaled(Q::ONE / determinant))]);
        }
        Working::Inverse(a) => {
            _ = work.gauss_jordan(a.beside(&Matrix::identity(a.rows)), a.rows, a.rows)
        }
        Working::Determinant(a) if a.rows == 2 => {
            _ = work.determinant_in_brief(a, Line::Row(0), || tex::determinant(a))
        }
        Working::Determinant(a) => {
            work.expand(a);
            // The matrix need not be called A here.
            let lines = work
                .steps
                .iter_mut()
                .filter_map(|step| if let Step::Formulas(line) = step { Some(line) } else { None });
            lines.flatten().for_each(|tex| tex.0 = tex.0.replace(r"\det A", &tex::determinant(a)));
        }
        Working::Solution(call, given) => {
            let posed =
                pose(&authored.pools[*call], given, Needs { solution: true, ..Needs::default() });
            return posed.map(|posed| posed.question.solution).unwrap_or_default();
        }
    }
    steps::in_words(pool, &mut work)
}

/// `blocks` with `start` at the head of their first paragraph.
pub(super) fn led_by(start: Text, mut blocks: Vec<Block>) -> Vec<Block> {
    match blocks.first_mut() {
        _ if start.is_empty() => {}
        Some(Block::Paragraph(first)) => *first = sentences([start, std::mem::take(first)]),
        _ => blocks.insert(0, Block::Paragraph(start)),
    }
    blocks
}

/// Blocks on one line, for a place that has no paragraphs.
pub(super) fn in_line(blocks: Vec<Block>) -> Text {
    sentences(blocks.into_iter().flat_map(|block| match block {
        Block::Paragraph(text) => vec![text],
        Block::Formulas(formulas) => {
            formulas.iter().map(|tex| Text::from_iter([Span::Math(&tex.0)])).collect()
        }
        Block::Picture(picture) => vec![picture.alternative.as_str().into()],
        Block::Reduction(_) => Vec::new(),
    }))
}

pub(super) fn in_plain(text: &Text) -> String {
    text.spans()
        .map(|span| match span {
            Span::Words(words) => words.into(),
            Span::Math(tex) => plain::line(
                &tex.replace(r"\begin{bmatrix}", "[")
                    .replace(r"\end{bmatrix}", "]")
                    .replace(r"\\", ";")
                    .replace('&', ","),
            ),
        })
        .collect()
}

/// A label with the sign that joins it to its value.
pub(super) fn with_sign(label: &str) -> String {
    let has_sign = ["=", ":", "<", ">", r"\approx"].iter().any(|sign| label.ends_with(sign));
    if label.is_empty() || has_sign { label.into() } else { format!("{label}=") }
}

impl Wording<'_> {
    pub(super) fn blocks<'e>(
        &mut self,
        text: impl Into<Option<&'e Expr>>,
    ) -> Result<Vec<Block>, Stop> {
        self.instance.blocks(text, &|working| narrate(self.pool, self.authored, working))
    }

    /// `(a)`, unless there is only one part.
    pub(super) fn letter(&self, index: usize) -> Text {
        if self.outlines.len() == 1 {
            Text::default()
        } else {
            format!("({})", part_name(index)).as_str().into()
        }
    }

    pub(super) fn part(&mut self, index: usize) -> Result<Worded, Stop> {
        let (part, phrases) = (&self.authored.file.parts[index], &self.pool.phrases);
        let right = match (self.instance.asked[index].clone(), &part.ask) {
            (Asked::Option(place), Ask::Options(_, options)) => {
                let options = options.iter().map(|option| self.blocks(&option.value).map(in_line));
                Right::Option(options.collect::<Result<_, _>>()?, place)
            }
            (Asked::Ticks(shown), Ask::Ticks(ticks, _)) => {
                let own = shown
                    .iter()
                    .map(|&(place, holds)| Ok((in_line(self.blocks(&ticks[place].text)?), holds)));
                let mut own: Vec<(Text, bool)> = own.collect::<Result<_, Stop>>()?;
                if let Outline::Ticks(_, true) = self.outlines[index] {
                    own.push((
                        phrases.word("none-of-these").into(),
                        shown.iter().all(|tick| !tick.1),
                    ));
                }
                let numbered = |(number, (text, holds)): (usize, _)| {
                    (sentences([format!("({number})").as_str().into(), text]), holds)
                };
                Right::Ticks((1..).zip(own).map(numbered).collect())
            }
            (Asked::Numbers { key, .. }, _) => Right::Numbers(key),
            (asked, _) => Right::Option(
                ["yes", "no"].map(|word| phrases.word(word).into()).into(),
                usize::from(asked != Asked::YesNo(true)),
            ),
        };
        let text = self.blocks(&part.text)?;
        Ok(Worded {
            text: led_by(self.letter(index), text),
            rule: self.blocks(&part.rule)?,
            label: self.instance.label(part)?,
            right,
        })
    }

    /// An answer to a part, as a solution or an option states it.
    pub(super) fn stated(&self, index: usize, label: &str, answer: &Right) -> Text {
        let formula = |tex: String| Text::from_iter([Span::Math(&tex)]);
        let own = match answer {
            Right::Numbers(key) => {
                let mut tex =
                    with_sign(label) + &Value::from(key.clone()).tex().unwrap_or_default();
                let tolerance = self.pool.presentation.tolerance;
                if tolerance != nicebank_formats::Tolerance::Exact
                    && !key.entries.iter().all(|x| x.as_rational().is_some_and(Q::is_integer))
                {
                    let rounded = Value::Symbols(
                        key.map(|x| tolerance.model_answer(x.approximation().into())),
                    );
                    tex = format!(r"{tex}\approx {}", rounded.tex().unwrap_or_default());
                }
                formula(tex)
            }
            Right::Option(options, place) => {
                sentences([formula(label.into()), options[*place].clone()])
            }
            Right::Ticks(ticks) => match ticks.last() {
                Some((none, true)) if matches!(self.outlines[index], Outline::Ticks(_, true)) => {
                    none.clone()
                }
                _ => {
                    let numbers: Vec<String> = (1..)
                        .zip(ticks)
                        .filter(|(_, tick)| tick.1)
                        .map(|(number, _)| format!("({number})"))
                        .collect();
                    numbers.join(", ").as_str().into()
                }
            },
        };
        sentences([self.letter(index), own])
    }

    /// The reason of each statement that has one, and of a right option.
    pub(super) fn reasons(&mut self, index: usize) -> Result<Vec<Block>, Stop> {
        let (mut blocks, phrases) = (Vec::new(), &self.pool.phrases);
        match (self.instance.asked[index].clone(), &self.authored.file.parts[index].ask) {
            (Asked::Ticks(shown), Ask::Ticks(ticks, _)) => {
                for (number, (place, holds)) in
                    (1..).zip(shown).filter(|(_, tick)| ticks[tick.0].why.is_some())
                {
                    let verdict = format!(
                        "({number}) {}",
                        phrases.word(if holds { "true" } else { "false" })
                    );
                    blocks.extend(led_by(verdict.as_str().into(), self.blocks(&ticks[place].why)?));
                }
            }
            (Asked::Option(place), Ask::Options(_, options)) => {
                blocks = self.blocks(&options[place].why)?
            }
            _ => {}
        }
        Ok(if blocks.is_empty() { blocks } else { led_by(self.letter(index), blocks) })
    }
}
