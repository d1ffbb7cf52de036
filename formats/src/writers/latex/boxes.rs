//! A question as editions 1 and 2 print it: with the boxes and the conventions of the screen.

use crate::shared::filled;
use crate::shared::paper::{self, Document, Piece};
use crate::{Block, Error, Part, Pool, Question, Style, Tex, Tolerance};

pub(super) fn sheet(
    pool: &Pool,
    question: &Question,
    document: Document,
) -> Result<Vec<Piece>, Error> {
    let solved = document != Document::Exam;
    if pool.style == Style::Choice {
        return paper::choice(pool, question, solved);
    }
    let mut pieces = vec![
        Piece::Blocks(question.prompt.clone()),
        Piece::paragraph(&pool.instructions.fixed_scale),
    ];
    // On paper a fraction needs no instruction, but a rounding and the cost of a tick do.
    if pool.tolerance != Tolerance::Exact || question.ticks().is_some() {
        pieces.push(Piece::paragraph(&pool.instructions.entry));
    }
    let room = (!solved && question.ticks().is_none()).then_some(Piece::Room(pool.working_space));
    let (mut form, entry) =
        (
            Vec::new(),
            |key| if solved { filled::key(pool.tolerance, key) } else { r"\blank".into() },
        );
    for part in &question.form {
        let piece = match (part, form.last_mut()) {
            (Part::Text(blocks), _) => Piece::Blocks(blocks.clone()),
            (Part::Menu(menu), _) => paper::menu(menu, solved),
            (Part::Ticks(ticks), _) => paper::ticks(ticks, solved),
            (Part::Grid(grid), last) => {
                let formula = Tex(filled::formula(grid, entry));
                if let Some(Piece::Blocks(blocks)) = last
                    && let Some(Block::Formulas(line)) = blocks.last_mut()
                {
                    line.push(formula);
                    continue;
                }
                Piece::Blocks(vec![Block::Formulas(vec![formula])])
            }
        };
        form.push(piece);
    }
    // Students work between the task and its boxes, but parts have to be read first.
    let has_parts = question.form.iter().any(|part| matches!(part, Part::Text(_)));
    form.splice(if has_parts { form.len()..form.len() } else { 0..0 }, room);
    pieces.append(&mut form);
    Ok(pieces)
}
