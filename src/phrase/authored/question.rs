//! A whole question, from the draws of a problem of a question file.

use nicebank_formats::{Block, Part, Question, Style};
use serde_json::{Map, Value as Json};

use super::form::{menu_words, weights};
use super::texts::{Right, Worded, Wording, in_plain, led_by};
use crate::authored::{Asked, Record, part_name};
use crate::error::{Error, Place};
use crate::language::{Stop, Value};
use crate::phrase::notation;
use crate::phrase::question::{Needs, Posed, Written};
use crate::problem::Values;
use crate::spec::{Authored, Feedback, Marking, Pool};

impl<'a> Wording<'a> {
    /// Works a kept problem out again.
    pub(super) fn new(
        pool: &'a Pool,
        authored: &'a Authored,
        kept: &Values,
    ) -> Result<Self, Error> {
        let outlines = &crate::bank::survey(authored)?.outlines;
        let instance =
            authored.file.replay(kept).map_err(|stop| authored.file.source.error(stop))?;
        Ok(Wording { pool, authored, outlines, instance })
    }

    fn solution(&mut self, parts: &[Worded]) -> Result<Vec<Block>, Stop> {
        let (mut solution, feedback) = (Vec::new(), self.pool.presentation.feedback);
        if feedback == Feedback::Worked {
            solution = self.blocks(&self.authored.file.solution)?;
            for index in 0..parts.len() {
                solution.extend(self.reasons(index)?);
            }
        }
        if feedback != Feedback::None {
            let lead = self.pool.phrases.text("step.answer");
            let answers = parts.iter().enumerate().map(|(index, part)| {
                Block::Paragraph(self.stated(index, &part.label, &part.right))
            });
            match parts.len() {
                1 => solution.extend(led_by(lead, answers.collect())),
                _ => solution.extend(std::iter::once(Block::Paragraph(lead)).chain(answers)),
            }
        }
        Ok(solution)
    }

    /// What `bank.jsonl` says of it.
    fn written(&self, parts: &[Worded], fields: &[Vec<Part>]) -> Written {
        let (mut answer, mut entered) = (Map::new(), Vec::new());
        for (index, (part, fields)) in parts.iter().zip(fields).enumerate() {
            let json = match (&part.right, &self.instance.asked[index]) {
                (Right::Numbers(key), _) => Value::from(key.clone()).json().unwrap_or_default(),
                (Right::Option(options, place), _) => in_plain(&options[*place]).into(),
                (_, Asked::Ticks(shown)) => {
                    entered.extend(shown.iter().map(|tick| u8::from(tick.1).to_string()));
                    shown.iter().map(|tick| Json::from(tick.1.to_string())).collect()
                }
                _ => Json::Null,
            };
            let typed =
                fields.iter().filter(|own| !matches!(own, Part::Ticks(_))).flat_map(Part::fields);
            entered.extend(typed.map(|field| field.model_answer(self.pool.presentation.tolerance)));
            answer.insert(part_name(index).into(), json);
        }
        Written { given: self.instance.given(), answer, fields: entered }
    }

    pub(super) fn pose(&mut self, record: &Record, needs: Needs) -> Result<Posed, Stop> {
        let (file, look) = (&self.authored.file, &self.pool.presentation);
        let parts: Vec<Worded> =
            (0..file.parts.len()).map(|index| self.part(index)).collect::<Result<_, _>>()?;
        let fields = parts.iter().enumerate().map(|(index, part)| self.fields(index, part));
        let fields: Vec<Vec<Part>> = fields.collect::<Result<_, _>>()?;
        let counts = fields.iter().map(|own| own.iter().flat_map(Part::fields).count());
        let shares: Vec<(u32, usize)> =
            file.parts.iter().map(|part| part.weight).zip(counts).collect();
        let (mut prompt, written) = (self.blocks(&file.text)?, self.written(&parts, &fields));
        let open = needs.open.then(|| self.open(prompt.clone(), &parts)).transpose()?;
        let is_choice = look.style == Style::Choice;
        let mut form = Vec::new();
        for (part, fields) in parts.iter().zip(fields) {
            let mut text = [&part.text[..], &part.rule].concat();
            match &part.right {
                Right::Option(options, _) if !is_choice || parts.len() > 1 => {
                    text.extend(menu_words(options).1)
                }
                Right::Ticks(ticks) if is_choice && parts.len() == 1 => {
                    text.extend(ticks.iter().map(|(own, _)| Block::Paragraph(own.clone())))
                }
                _ => {}
            }
            if parts.len() == 1 {
                prompt.extend(text)
            } else {
                form.push(Part::Text(text))
            }
            form.extend(fields);
        }
        let mut question = Question {
            id: file.problem_id(record.id),
            number: 1,
            prompt,
            form,
            weights: if look.marking == Marking::Weighted && parts.len() > 1 {
                weights(&shares)
            } else {
                Vec::new()
            },
            open,
            choices: if needs.choices || is_choice {
                self.choices(&parts, record.id)?
            } else {
                None
            },
            solution: if needs.solution { self.solution(&parts)? } else { Vec::new() },
            effort: 0,
        };
        notation::localise(self.pool, &mut question);
        Ok(Posed { question, answer: Values::default(), written: Some(written) })
    }
}

/// Works a problem out afresh, tests its assertions, and phrases it.
pub(crate) fn pose(
    pool: &Pool,
    authored: &Authored,
    kept: &Values,
    needs: Needs,
) -> Result<Posed, Error> {
    let posed = Wording::new(pool, authored, kept)?.pose(&Record::from_values(kept), needs);
    let posed = posed.map_err(|stop| authored.file.source.error(stop))?;
    if pool.presentation.style == Style::Choice && posed.question.choices.is_none() {
        return Err(pool.lacks_wrong_answers("style = \"choice\""));
    }
    Ok(posed)
}

impl Pool {
    /// The error for a question file that cannot be multiple choice, which `user` needs.
    pub(crate) fn lacks_wrong_answers(&self, user: &str) -> Error {
        let error = Error::unmet(format!(
            "{user} needs multiple choice, and pool \"{}\" has a part without wrong answers",
            self.name
        ));
        let error = error.help("give that part a list such as wrong = [{ answer = \"-X\", why = \"…\" }], or do without multiple choice");
        let Some(Authored { file, .. }) = self.question.as_deref() else { return error };
        let outlines = file.survey.get().map_or(&[][..], |survey| &survey.outlines);
        let is_typed = |outline: &crate::authored::Outline| {
            matches!(outline, crate::authored::Outline::Numbers(..))
        };
        let lacking = file.parts.iter().zip(outlines).find(|(part, outline)| {
            is_typed(outline) && part.asking().is_some_and(|own| own.wrong.is_empty())
        });
        error.at(&lacking.map_or(Place::Unknown, |(part, _)| {
            Place::Span(file.source.clone(), part.span().clone())
        }))
    }
}
