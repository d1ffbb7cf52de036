//! A whole question, from a problem's given values.

use nicebank_formats::{Block, Question, Style, Text};
use serde_json::{Map, Value};
use sha2::{Digest, Sha256};

use super::figure::picture;
use super::instructions::sentences;
use super::prompt::prompt;
use super::steps::in_words;
use super::{distractors, form, notation, open};
use crate::exact::checked;
use crate::problem::{Kind, Reject, Values, Work};
use crate::spec::{Feedback, Pool};

/// The parts of a question that take time and that not every use reads.
#[derive(Clone, Copy, Default)]
pub(crate) struct Needs {
    pub(crate) solution: bool,
    pub(crate) choices: bool,
    pub(crate) open: bool,
}

/// A question and the answer behind it.
pub(crate) struct Posed {
    pub(crate) question: Question,
    pub(crate) answer: Values,
    /// A problem of a question file has this in place of `answer`.
    pub(crate) written: Option<Written>,
}

/// The members of a line of `bank.jsonl`.
pub(crate) struct Written {
    pub(crate) given: Map<String, Value>,
    pub(crate) answer: Map<String, Value>,
    pub(super) fields: Vec<String>,
}

fn digest(kind: &Kind, given: &Values) -> [u8; 32] {
    let mut text = String::with_capacity(128);
    text.extend([kind.name, if kind.task.is_empty() { "" } else { "/" }, kind.task]);
    for value in given.grids() {
        for (k, entry) in value.entries.iter().enumerate() {
            text.push(if k == 0 {
                '|'
            } else if k % value.columns == 0 {
                ';'
            } else {
                ','
            });
            entry.push_to(&mut text);
        }
    }
    Sha256::digest(text).into()
}

/// The kind, and 64 bits of the SHA-256 of `kind|1,2;3,7` or `kind/task|1,2;3,7`. Stored banks depend on this formula.
pub(crate) fn problem_id(kind: &Kind, given: &Values) -> String {
    let [a, b, c, d, e, f, g, h, ..] = digest(kind, given);
    format!("{}_{:016x}", kind.name.replace('-', "_"), u64::from_be_bytes([a, b, c, d, e, f, g, h]))
}

/// Solves and proves a problem afresh, and phrases it.
pub(crate) fn pose(pool: &Pool, given: &Values, needs: Needs) -> Result<Posed, Reject> {
    let (kind, look) = (pool.kind, &pool.presentation);
    let worked = needs.solution && look.feedback == Feedback::Worked;
    let mut work = if worked { Work::narrated } else { Work::new }(pool.recipe.approach);
    let answer = kind.solved(given, &mut work)?;
    let effort = work.effort;
    checked(|| {
        let mut solution = in_words(pool, &mut work);
        solution.extend(picture(pool, || worked.then(|| (kind.solved_figure)(given, &answer))?));
        if needs.solution && look.feedback != Feedback::None {
            let (words, formulas) = form::statement(pool, &answer);
            let lead = pool.phrases.text("step.answer");
            solution.push(Block::Paragraph(match words {
                Some(words) => sentences([lead, Text::from(words.as_str())]),
                None => lead,
            }));
            solution.extend((!formulas.is_empty()).then_some(Block::Formulas(formulas)));
        }
        kind.prove(given, &answer, &mut work)?;
        solution.extend(in_words(pool, &mut work));
        let choices = (needs.choices || look.style == Style::Choice)
            .then(|| distractors::choices(pool, given, &answer, digest(kind, given)));
        let (id, prompt) = (problem_id(kind, given), prompt(pool, given, &answer, None));
        let mut question = Question {
            id,
            number: 1,
            prompt,
            form: form::form(pool, given, &answer),
            weights: Vec::new(),
            open: needs.open.then(|| open::problem(pool, given, &answer)),
            choices,
            solution,
            effort,
        };
        if look.style == Style::Choice {
            let statements: Vec<Block> = question.statements().collect();
            question.prompt.extend(statements);
        }
        notation::localise(pool, &mut question);
        Ok(Posed { question, answer, written: None })
    })?
}

impl Posed {
    /// What a correct student enters, in the order of the form. A tick is 1, and no tick 0.
    pub(crate) fn fields(&self, pool: &Pool) -> Vec<String> {
        let look = &pool.presentation;
        if let Some(choices) =
            self.question.choices.as_ref().filter(|_| look.style == Style::Choice)
        {
            return vec![choices.options[choices.correct].plain.clone()];
        }
        if let Some(written) = &self.written {
            return written.fields.clone();
        }
        if let Some(ticks) = self.question.ticks() {
            return ticks.options.iter().map(|tick| u8::from(tick.right).to_string()).collect();
        }
        self.question.fields().map(|field| field.model_answer(look.tolerance)).collect()
    }
}
