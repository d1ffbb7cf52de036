//! A question file for targets that can judge any right answer.

use nicebank_formats::{
    Block, Entry, Input, OpenForm, OpenPart, OpenProblem, Span, Table, Term, Test, Text, Tolerance,
    Whole,
};

use super::form::menu_words;
use super::texts::{Right, Worded, Wording, with_sign};
use crate::authored::{Ask, Asked, INPUTS, Outline, Part, QuestionFile, Survey};
use crate::exact::{Matrix, Surd};
use crate::language::Stop;
use crate::phrase::instructions::rounding;
use crate::phrase::open::without_inputs;
use crate::spec::{Marking, Pool};

fn condition(part: &Part) -> Option<Term> {
    part.asking()?.condition.as_ref()?.as_ref().ok().copied()
}

/// Whether a part is judged by the pool's tolerance. A condition is exact.
fn is_rounded(pool: &Pool, part: &Part, outline: Outline) -> bool {
    pool.presentation.tolerance != Tolerance::Exact
        && matches!(outline, Outline::Numbers(..))
        && condition(part).is_none()
}

pub(super) fn form(pool: &Pool, file: &QuestionFile, survey: &Survey) -> OpenForm {
    let parts = || file.parts.iter().zip(survey.outlines.iter().copied()).zip(INPUTS);
    let input = |((part, outline), name): ((&Part, Outline), &'static str)| {
        // Each problem has its own label and its own words.
        let unworded =
            |count: usize| Entry::Menu((1..=count).map(|place| place.to_string()).collect());
        let entry = match (outline, &part.ask) {
            (Outline::Numbers(1, 1), _) => Entry::Number,
            (Outline::Numbers(..), _) => Entry::Grid,
            (Outline::Ticks(count, has_none), _) => Entry::Ticks(count + usize::from(has_none)),
            (_, Ask::Options(_, options)) => unworded(options.len()),
            _ => unworded(2),
        };
        Input { name, label: Text::default(), entry }
    };
    let marked = |(input, ((part, outline), name)): (usize, ((&Part, Outline), &'static str))| {
        let (typed, key) = (Term::Typed(name), Term::Key(name));
        let test = match condition(part) {
            Some(term) => Test::Holds(term),
            None if is_rounded(pool, part, outline) => Test::Within(name),
            None if part.asking().is_some_and(|asking| asking.also == Some(Whole::AnyOrder)) => {
                Test::SameEntries(typed, key)
            }
            None => Test::Equal(typed, key),
        };
        OpenPart {
            input,
            tests: vec![test],
            weight: if pool.presentation.marking == Marking::Equal { 1 } else { part.weight },
        }
    };
    let rounded = parts().any(|((part, outline), _)| is_rounded(pool, part, outline));
    let has = |wanted: fn(&Outline) -> bool| survey.outlines.iter().any(wanted);
    let keys = [
        (
            has(|outline| matches!(outline, Outline::Numbers(..))),
            if rounded { rounding(pool.presentation.tolerance) } else { "entry.any" },
        ),
        (survey.has_roots && !rounded, "entry.any-roots"),
    ];
    OpenForm {
        inputs: parts().map(input).collect(),
        parts: parts().enumerate().map(marked).collect(),
        working: file.translation.working.clone(),
        ..without_inputs(pool, rounded, survey.has_roots, &keys)
    }
}

fn table(values: &Matrix<Surd>, write: impl Fn(Surd) -> String) -> Table {
    (0..values.rows).map(|i| values.row(i).iter().map(|&entry| write(entry)).collect()).collect()
}

impl Wording<'_> {
    pub(super) fn open(
        &mut self,
        prompt: Vec<Block>,
        parts: &[Worded],
    ) -> Result<OpenProblem, Stop> {
        let (file, tolerance) = (&self.authored.file, self.pool.presentation.tolerance);
        let mut open = OpenProblem { prompt, ..OpenProblem::default() };
        for (index, (worded, part)) in parts.iter().zip(&file.parts).enumerate() {
            let (name, mut text, mut words) = (INPUTS[index], worded.text.clone(), Vec::new());
            // A rule of `also` or of a plain key still says which answer is meant.
            if condition(part).is_none()
                || part.asking().is_some_and(|asking| asking.accept.is_none())
            {
                text.extend(worded.rule.iter().cloned());
            }
            let (label, key) = match &worded.right {
                Right::Numbers(key) if is_rounded(self.pool, part, self.outlines[index]) => {
                    for (end, term) in [Term::Low(name), Term::High(name)].into_iter().enumerate() {
                        open.known.push((
                            term,
                            table(key, |x| tolerance.ends(x.approximation().into())[end].clone()),
                        ));
                    }
                    (
                        with_sign(&worded.label),
                        table(key, |x| tolerance.model_answer(x.approximation().into())),
                    )
                }
                Right::Numbers(key) => (with_sign(&worded.label), table(key, |x| x.to_string())),
                Right::Option(options, place) => {
                    let listed;
                    (words, listed) = menu_words(options);
                    text.extend(listed);
                    (worded.label.clone(), vec![vec![(place + 1).to_string()]])
                }
                Right::Ticks(ticks) => {
                    text.extend(ticks.iter().map(|(own, _)| Block::Paragraph(own.clone())));
                    (
                        String::new(),
                        ticks.iter().map(|tick| vec![u8::from(tick.1).to_string()]).collect(),
                    )
                }
            };
            open.known.push((Term::Key(name), key));
            open.texts.push(text);
            open.labels.push(Text::from_iter([Span::Math(&label)]));
            open.options.push(words);
            let has_others =
                part.asking().is_some_and(|own| own.accept.is_some() || own.also.is_some());
            open.remarks.push(if has_others {
                self.pool.phrases.text("paper.holds")
            } else {
                Text::default()
            });
        }
        for (place, known) in file.translation.known.iter().enumerate() {
            let Asked::Numbers { key, .. } = self.instance.asked[known.part].clone() else {
                continue;
            };
            let value = self.instance.with_answer(&key, |run| known.value(run))?;
            open.known.push((Term::Known(place), table(&value, |x| x.to_string())));
        }
        Ok(open)
    }
}
