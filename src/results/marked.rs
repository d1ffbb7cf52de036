//! A whole quiz, marked again.

use std::collections::HashMap;
use std::rc::Rc;

use nicebank_formats::Quiz;

use super::catalog::Catalog;
use super::export::{Asked, Attempt, Export, Lms, Response};
use super::judge::{self, Counting, FirstMark, Judge, Judgement, Unread, Verdict};
use super::problem::Problem;
use super::scheme::{Scheme, is_within, quizzes};
use crate::{Bank, Error};

/// A difference that is more than the noise of floating point.
const LEAST: f64 = 1e-6;

pub(crate) struct Answer<'a> {
    /// Its place in the attempt, from 1.
    pub(crate) slot: usize,
    pub(crate) problem: Option<Rc<Problem<'a>>>,
    /// As the export has it.
    pub(crate) text: Rc<str>,
    pub(crate) judged: Result<Rc<Judgement>, Unread>,
    pub(crate) points: Option<f64>,
    /// The share that the LMS gave.
    pub(crate) first: Option<f64>,
}

impl Answer<'_> {
    pub(crate) fn verdict(&self) -> Verdict {
        self.judged.as_ref().map_or(Verdict::Unread, |own| own.verdict)
    }

    pub(crate) fn lms_mark(&self) -> Option<f64> {
        Some(self.first? * self.points?)
    }

    pub(crate) fn mark(&self) -> Option<f64> {
        Some(self.judged.as_ref().map_or(self.first, |own| Some(own.share))? * self.points?)
    }

    pub(crate) fn gain(&self) -> f64 {
        self.mark()
            .zip(self.lms_mark())
            .map(|(now, was)| now - was)
            .filter(|&own| own > LEAST)
            .unwrap_or(0.0)
    }
}

/// How an attempt's total stands to the marks that were worked out for it.
#[derive(Clone, Copy)]
pub(crate) enum Standing {
    /// With the grade before and after, as exactly as it is known.
    Agrees([f64; 2]),
    /// With the total that was worked out.
    Differs(f64),
    Unchecked,
}

pub(crate) struct Sitting<'a> {
    pub(crate) attempt: &'a Attempt,
    pub(crate) answers: Vec<Answer<'a>>,
    pub(crate) standing: Standing,
}

pub(crate) struct Marked<'a> {
    pub(crate) export: &'a Export,
    pub(crate) sittings: Vec<Sitting<'a>>,
    pub(crate) scheme: Scheme,
    pub(crate) counting: Counting,
    /// Its name in the spec, if only one quiz there fits.
    pub(crate) quiz: Option<&'a str>,
}

fn identify<'a>(
    catalog: &mut Catalog<'a>,
    export: &Export,
    asked: &Asked,
) -> Result<Result<Rc<Problem<'a>>, Unread>, Error> {
    let mut candidates = catalog.candidates(asked)?;
    let is_known = !candidates.is_empty();
    if let Some(key) =
        asked.key.as_ref().filter(|key| !["", "-"].contains(&&***key) && !key.starts_with("Seed: "))
    {
        candidates.retain(|problem| match judge::read(problem, export.lms, key, export.is_lossy) {
            Ok(reading) => judge::is_key(problem, &reading),
            Err(reason) => reason == judge::LOSSY,
        });
    }
    Ok(match &candidates[..] {
        [only] => Ok(Rc::clone(only)),
        [] if is_known => Err("its right answer is not that of the problem in the bank"),
        [] => Err("its question is no problem of the bank"),
        _ => Err("its question fits several problems of the bank"),
    })
}

fn standing(
    export: &Export,
    scheme: &Scheme,
    attempt: &Attempt,
    answers: &[Answer<'_>],
) -> Standing {
    let range = match export.lms {
        Lms::Moodle => {
            scheme.range(export, &answers.iter().map(|own| own.first).collect::<Vec<_>>())
        }
        Lms::Canvas => Some([answers.iter().filter_map(Answer::lms_mark).sum(); 2]),
    };
    let (Some([least, most]), Some(total), Some(scale)) =
        (range, attempt.total, scheme.scale(export))
    else {
        return Standing::Unchecked;
    };
    let before = match () {
        _ if !is_within(export, [least, most], total) => {
            return Standing::Differs(total.clamp(least, most));
        }
        _ if most - least < LEAST => least,
        // A total that is rounded so far could be raised to less than it really is.
        _ if export.decimals < 2 => return Standing::Unchecked,
        _ => total,
    };
    Standing::Agrees([before, before + scale * answers.iter().map(Answer::gain).sum::<f64>()])
}

impl<'a> Marked<'a> {
    pub(crate) fn new(
        export: &'a Export,
        banks: &'a [Bank],
        counting: Counting,
        points: &[f64],
    ) -> Result<Self, Error> {
        let mut catalog = Catalog::new(banks, export)?;
        let found = export.asked.iter().map(|asked| identify(&mut catalog, export, asked));
        let found = found.collect::<Result<Vec<_>, Error>>()?;
        drop(catalog);
        let problems: Vec<Option<Rc<Problem<'a>>>> =
            found.iter().map(|own| own.clone().ok()).collect();
        let quizzes = quizzes(export, &problems);
        let scheme = Scheme::fit(export, &problems, &quizzes, points);

        // The answers to one problem are judged together, so that only one judge is in memory.
        let mut places: Vec<(usize, usize)> = Vec::new();
        let mut sittings: Vec<Sitting<'a>> = Vec::new();
        for (index, attempt) in export.attempts.iter().enumerate() {
            let answer = |(slot, response): (usize, &Response)| Answer {
                slot: slot + 1,
                problem: problems[response.asked].clone(),
                text: Rc::clone(&response.text),
                judged: Err(found[response.asked].as_ref().err().copied().unwrap_or_default()),
                points: response
                    .marked
                    .map_or_else(|| scheme.points[slot], |[_, points]| Some(points)),
                first: response
                    .marked
                    .map(|[mark, points]| if points > 0.0 { mark / points } else { 0.0 }),
            };
            let answers: Vec<Answer<'a>> =
                attempt.responses.iter().enumerate().map(answer).collect();
            places.extend((0..answers.len()).map(|slot| (index, slot)));
            sittings.push(Sitting { attempt, answers, standing: Standing::Unchecked });
        }
        let response = |&(index, slot): &(usize, usize)| &export.attempts[index].responses[slot];
        let problem_at =
            |place: &(usize, usize)| problems[response(place).asked].as_ref().map(Rc::as_ptr);
        places.sort_by_key(problem_at);
        for places in places.chunk_by(|a, b| problem_at(a) == problem_at(b)) {
            let Some(problem) = &problems[response(&places[0]).asked] else { continue };
            let (judge, mut seen) = (Judge::new(problem, counting), HashMap::new());
            for place in places {
                let (response, answer) = (response(place), &mut sittings[place.0].answers[place.1]);
                let first = answer.first.map_or(
                    FirstMark::Moodle(scheme.release_of(export, response.asked)),
                    FirstMark::Canvas,
                );
                let (share, judged) =
                    seen.entry((&response.text, answer.first.map(f64::to_bits))).or_insert_with(
                        || match judge::read(problem, export.lms, &response.text, export.is_lossy) {
                            Ok(reading) => (
                                Some(first.share(problem, &reading)),
                                judge.judge(&reading, first).map(Rc::new),
                            ),
                            Err(reason) => (None, Err(reason)),
                        },
                    );
                (answer.first, answer.judged) = (answer.first.or(*share), judged.clone());
            }
        }
        for sitting in &mut sittings {
            sitting.standing = standing(export, &scheme, sitting.attempt, &sitting.answers);
            if export.lms == Lms::Canvas {
                in_quiz_order(&mut sitting.answers, quizzes.first().copied());
            }
        }
        let quiz = if let [only] = quizzes[..] { only.name.as_deref() } else { None };
        Ok(Marked { export, sittings, scheme, counting, quiz })
    }

    pub(crate) fn answers(&self) -> impl Iterator<Item = (&Sitting<'a>, &Answer<'a>)> {
        self.sittings
            .iter()
            .flat_map(|sitting| sitting.answers.iter().map(move |answer| (sitting, answer)))
    }

    /// The problem of the first answer that has one.
    pub(crate) fn any_problem(&self) -> Option<&Problem<'a>> {
        self.answers().find_map(|(_, answer)| answer.problem.as_deref())
    }
}

/// Canvas lists the problems as it first meets them, and not by their places in the quiz.
fn in_quiz_order(answers: &mut [Answer<'_>], quiz: Option<&Quiz>) {
    answers.sort_by_key(|answer| {
        let Some(problem) = &answer.problem else { return (usize::MAX, usize::MAX) };
        let place = quiz
            .and_then(|quiz| quiz.groups.iter().position(|own| own.pool == problem.topic.index));
        (place.unwrap_or(usize::MAX), problem.topic.index)
    });
    (1..).zip(answers).for_each(|(slot, answer)| answer.slot = slot);
}
