//! One question as it stands on paper, where students write what they would on any exam.

use super::Document;
use crate::shared::filled;
use crate::{Block, Error, Grid, Menu, Part, Pool, Question, Span, Style, Tex, Text, Ticks};

/// The least room for one part of several, in centimetres.
const LEAST_ROOM: usize = 2;

/// What a question is made of, from the top down.
pub(crate) enum Piece {
    Blocks(Vec<Block>),
    /// Things to pick from after a label, each with whether it is shown as picked.
    Options(Text, Marker, Vec<(Text, bool)>),
    /// Room to work, in centimetres.
    Room(usize),
    /// The key.
    Answer(Vec<Tex>),
    /// What else the marker should accept.
    Remark(Text),
}

/// What stands before each option.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Marker {
    Letter,
    /// A square, with all options in a line.
    InLine,
    /// A square, with a line for each option.
    Square,
}

impl Piece {
    pub(crate) fn paragraph(text: &Text) -> Piece {
        Piece::Blocks(Vec::from_iter((!text.is_empty()).then(|| Block::Paragraph(text.clone()))))
    }
}

pub(crate) fn menu(menu: &Menu, solved: bool) -> Piece {
    const LONGEST_LINE: usize = 40;
    let is_short = menu.options.iter().map(String::len).sum::<usize>() <= LONGEST_LINE;
    let options = menu.options.iter().enumerate();
    let options = options.map(|(i, word)| (word.as_str().into(), solved && i == menu.correct));
    let marker = if is_short { Marker::InLine } else { Marker::Square };
    Piece::Options(menu.label.clone(), marker, options.collect())
}

pub(crate) fn ticks(ticks: &Ticks, solved: bool) -> Piece {
    let options = ticks.options.iter().map(|tick| (tick.text.clone(), solved && tick.right));
    Piece::Options(Text::default(), Marker::Square, options.collect())
}

/// A multiple-choice question. It keeps its conventions, since its options follow them.
pub(crate) fn choice(pool: &Pool, question: &Question, solved: bool) -> Result<Vec<Piece>, Error> {
    let choices = question.options()?;
    let options = choices.options.iter().enumerate();
    let options = options.map(|(i, own)| (own.typeset.clone(), solved && i == choices.correct));
    Ok(vec![
        Piece::Blocks([question.prompt.clone(), question.without_fields(pool.style)].concat()),
        Piece::paragraph(&pool.instructions.fixed_scale),
        Piece::paragraph(&pool.instructions.choose),
        Piece::Options(Text::default(), Marker::Letter, options.collect()),
    ])
}

/// What `document` shows of `question`, apart from the worked solution.
pub(crate) fn sheet(
    pool: &Pool,
    question: &Question,
    document: Document,
) -> Result<Vec<Piece>, Error> {
    let solved = document != Document::Exam;
    let room = |centimetres| (!solved).then_some(Piece::Room(centimetres));
    let needs_work = question.ticks().is_none();
    if pool.style == Style::Choice {
        let room = room(pool.working_space / 2).filter(|_| needs_work);
        return Ok(choice(pool, question, solved)?.into_iter().chain(room).collect());
    }
    let open = question.open()?;
    // A worked solution states the answer itself.
    let is_wanted = document == Document::Key || solved && question.solution.is_empty();
    let task = Piece::Blocks(without_statements(question, &open.prompt));
    let mut pieces = vec![task, Piece::paragraph(&pool.instructions.on_paper)];
    let written = question.form.iter().filter(|part| matches!(part, Part::Grid(_))).count();
    let sections: Vec<&[Part]> = match question.has_parts() {
        true => question.form.chunk_by(|_, next| !matches!(next, Part::Text(_))).collect(),
        false => vec![&question.form],
    };
    let (mut weights, total) = (question.field_weights(), question.field_weights().sum::<u32>());
    for (index, &section) in sections.iter().enumerate() {
        let text = if let [Part::Text(blocks), ..] = section { &blocks[..] } else { &[] };
        let asks = open.texts.get(index).map_or(text, Vec::as_slice);
        let mut blocks = without_statements(question, asks);
        let own: u32 = weights.by_ref().take(section.iter().flat_map(Part::fields).count()).sum();
        if let (Some(Block::Paragraph(first)), 2..) = (blocks.first_mut(), sections.len()) {
            // Not in points, since each quiz may give the question others.
            first.push(Span::Words(&format!(" [{}%]", (200 * own + total) / (2 * total))));
        }
        pieces.push(Piece::Blocks(blocks));
        for part in section {
            match part {
                Part::Menu(own) => pieces.push(menu(own, solved)),
                Part::Ticks(own) => pieces.push(ticks(own, solved)),
                Part::Grid(grid) if open.answer.is_none() && is_wanted => {
                    pieces.push(key(pool, grid))
                }
                Part::Grid(grid) if open.answer.is_none() && !solved => {
                    // Without a text, only its label says what a part asks for.
                    let label =
                        (asks.is_empty() && !grid.label.0.is_empty()).then(|| grid.label.clone());
                    pieces.extend(
                        label.map(|label| Piece::Blocks(vec![Block::Formulas(vec![label])])),
                    );
                    pieces.extend(room((pool.working_space / written).max(LEAST_ROOM)));
                }
                Part::Grid(_) | Part::Text(_) => {}
            }
        }
        let remark = open.remarks.get(index).filter(|remark| solved && !remark.is_empty());
        pieces.extend(remark.cloned().map(Piece::Remark));
    }
    if needs_work && (open.answer.is_some() || written == 0) {
        pieces.extend(room(pool.working_space));
    }
    if solved {
        pieces.extend(
            open.answer.clone().filter(|own| is_wanted && !own.is_empty()).map(Piece::Answer),
        );
        let remark = &pool.instructions.also_right;
        pieces.extend(
            (!remark.is_empty() && !open.menu_suffices).then(|| Piece::Remark(remark.clone())),
        );
    }
    Ok(pieces)
}

fn key(pool: &Pool, grid: &Grid) -> Piece {
    Piece::Answer(vec![Tex(filled::formula(grid, |key| filled::key(pool.tolerance, key)))])
}

/// An open text ends with the statements to tick, which here stand beside their squares.
fn without_statements(question: &Question, blocks: &[Block]) -> Vec<Block> {
    let is_statement = |block: &&Block| {
        question.form.iter().any(|part| match (part, block) {
            (Part::Ticks(ticks), Block::Paragraph(text)) => {
                ticks.options.iter().any(|tick| tick.text == *text)
            }
            _ => false,
        })
    };
    blocks.iter().filter(|block| !is_statement(block)).cloned().collect()
}
