//! One answer, judged exactly by its question's condition.

mod condition;
mod fill;
mod grid;
mod inputs;
mod moodle;
mod number;
mod response;
mod slips;
#[cfg(test)]
mod tests;
mod typed;

use std::cell::OnceCell;

use nicebank_formats::Field;

use self::fill::fill;
pub(crate) use self::fill::{Filled, ticks_of};
use self::grid::Grid;
use self::inputs::{Inputs, Known};
pub(crate) use self::moodle::Release;
use self::moodle::{mean, part_weights};
use self::response::{Entered, Stack};
pub(crate) use self::response::{LOSSY, Reading, Unread, read};
use self::slips::Foreseen;
pub(crate) use self::slips::{ARITHMETIC, NOT_A_NUMBER, Slip};
use super::problem::Problem;
use crate::exact::checked;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Verdict {
    Right,
    Equal,
    Valid,
    Arguable,
    Wrong,
    Blank,
    Unread,
}

impl Verdict {
    pub(crate) const ALL: [Verdict; 7] = [
        Verdict::Right,
        Verdict::Equal,
        Verdict::Valid,
        Verdict::Arguable,
        Verdict::Wrong,
        Verdict::Blank,
        Verdict::Unread,
    ];

    pub(crate) fn name(self) -> &'static str {
        ["right", "equal", "valid", "arguable", "wrong", "blank", "unread"][self as usize]
    }

    /// Whether the mathematics is right.
    pub(crate) fn is_solved(self) -> bool {
        matches!(self, Verdict::Right | Verdict::Equal | Verdict::Valid | Verdict::Arguable)
    }
}

/// Which answers the teacher lets count.
#[derive(Clone, Copy)]
pub(crate) struct Counting {
    pub(crate) valid: bool,
    pub(crate) arguable: bool,
}

/// An answer, for a teacher to see.
pub(crate) enum Shown {
    Fields(Vec<Filled>),
    Option(usize),
    /// As the export has it.
    Text(String),
}

pub(crate) struct Judgement {
    pub(crate) verdict: Verdict,
    /// The share of the mark that it earns, which is at least what the LMS gave.
    pub(crate) share: f64,
    pub(crate) slips: Vec<Slip>,
    pub(crate) shown: Shown,
    /// The same for every spelling of one wrong answer. Only an answer of numbers has it.
    pub(crate) value: Option<String>,
}

/// Who gave the first mark.
#[derive(Clone, Copy)]
pub(crate) enum FirstMark {
    Moodle(Release),
    /// With the share that it gave.
    Canvas(f64),
}

impl FirstMark {
    pub(crate) fn share(self, problem: &Problem<'_>, reading: &Reading) -> f64 {
        match self {
            FirstMark::Moodle(release) => release.share(problem, reading),
            FirstMark::Canvas(share) => share,
        }
    }
}

fn is_full(share: f64) -> bool {
    share > 1.0 - 1e-6
}

/// Whether a response is the problem's key, as an export's right answer has to be.
pub(crate) fn is_key(problem: &Problem<'_>, reading: &Reading) -> bool {
    match reading {
        Reading::Boxes(entered) => {
            checked(|| fill(problem, entered).iter().all(|own| own.is_key)) == Ok(true)
        }
        _ => is_full(Release::Present.share(problem, reading)),
    }
}

/// Judges the answers to one problem.
pub(crate) struct Judge<'a> {
    problem: &'a Problem<'a>,
    counting: Counting,
    known: OnceCell<Known>,
    foreseen: OnceCell<Vec<Foreseen>>,
}

impl<'a> Judge<'a> {
    pub(crate) fn new(problem: &'a Problem<'a>, counting: Counting) -> Self {
        Judge { problem, counting, known: OnceCell::new(), foreseen: OnceCell::new() }
    }

    pub(crate) fn judge(&self, reading: &Reading, first: FirstMark) -> Result<Judgement, Unread> {
        let given = first.share(self.problem, reading);
        let plain = |verdict, shown| Judgement {
            verdict,
            share: given,
            slips: Vec::new(),
            shown,
            value: None,
        };
        let judged = checked(|| match reading {
            _ if is_full(given) => plain(Verdict::Right, Shown::Text(String::new())),
            Reading::Blank => plain(Verdict::Blank, Shown::Text(String::new())),
            Reading::Boxes(entered) => self.boxes(entered, first),
            Reading::Stack(stack) => self.stack(stack),
            Reading::Chosen(place) => match self.problem.question.choices.as_ref().zip(*place) {
                Some((choices, place)) => Judgement {
                    slips: slips::of_option(self.problem, &choices.options[place].feedback),
                    ..plain(Verdict::Wrong, Shown::Option(place))
                },
                None => plain(
                    Verdict::Wrong,
                    Shown::Text("an option that the problem no longer has".into()),
                ),
            },
        });
        let judged = judged.map_err(|_| "its numbers are too large to check exactly")?;
        Ok(Judgement { share: judged.share.max(given), ..judged })
    }

    fn known(&self) -> &Known {
        self.known.get_or_init(|| Known::of(self.problem))
    }

    /// No mark depends on it, so a number that overflows here is simply no slip.
    fn slip(&self, typed: &[Option<Grid>], passed: &[bool]) -> Vec<Slip> {
        let foreseen = self.foreseen.get_or_init(|| slips::foreseen(self.problem));
        checked(|| slips::find(self.problem, foreseen, &self.known().keys, typed, passed))
            .unwrap_or_default()
    }

    fn counts(&self, is_key: bool, passes: bool, is_arguable: bool) -> bool {
        (is_key || passes && self.counting.valid) && (!is_arguable || self.counting.arguable)
    }

    fn boxes(&self, entered: &[Entered], first: FirstMark) -> Judgement {
        let (problem, filled) = (self.problem, fill(self.problem, entered));
        let is_key = filled.iter().all(|own| own.is_key);
        let Inputs { typed, passed, owners } = match is_key {
            true => Inputs { typed: Vec::new(), passed: vec![true], owners: vec![0; filled.len()] },
            false => self.known().of_form(problem, &filled),
        };
        let suffices = problem.question.open.as_ref().is_some_and(|open| open.menu_suffices);
        let is_whole = problem.topic.open.parts.is_empty();
        // Another right answer rests on every box of its part.
        let rests_on_arguable = |input: usize| {
            let mut own =
                filled.iter().zip(&owners).filter(|(_, owner)| is_whole || **owner == input);
            own.any(|(field, _)| field.is_arguable)
        };
        let counts = |(own, &input): (&Filled, &usize)| {
            self.counts(own.is_key, false, own.is_arguable)
                || !is_key && self.counts(false, passed[input], rests_on_arguable(input))
                || suffices && passed[input]
        };
        let counted: Vec<bool> = filled.iter().zip(&owners).map(counts).collect();
        let share = match first {
            FirstMark::Moodle(release) => {
                let earned = release.earned(problem, entered).into_iter().zip(&counted);
                let earned: Vec<f64> =
                    earned.map(|(own, &counts)| own.max(counts.into())).collect();
                mean(&earned, &release.field_weights(problem))
            }
            FirstMark::Canvas(_) => {
                let is_right = |own: &&Entered| counted[own.fields.clone()].iter().all(|&own| own);
                entered.iter().filter(is_right).count() as f64 / entered.len() as f64
            }
        };
        let is_right = filled.iter().zip(&owners).all(|(own, &input)| own.is_key || passed[input]);
        let verdict = match () {
            _ if !is_right => Verdict::Wrong,
            _ if !suffices && filled.iter().any(|own| own.is_arguable) => Verdict::Arguable,
            _ if is_key || suffices => Verdict::Equal,
            _ => Verdict::Valid,
        };
        let (mut slips, mut value) = (Vec::new(), None);
        if !is_right {
            let is_left = |(own, field): (&Filled, Field<'_>)| {
                own.text.is_empty() && !own.is_key && !suffices && !matches!(field, Field::Ticks(_))
            };
            let numbers = filled.iter().map(|own| {
                Some(own.numbers.as_ref()?.iter().map(|q| format!("{q} ")).collect::<String>())
            });
            value = numbers.collect::<Option<String>>();
            slips.extend(match () {
                _ if filled.iter().any(|own| own.numbers.is_none() && !own.text.is_empty()) => {
                    vec![slips::general(NOT_A_NUMBER)]
                }
                _ if filled.iter().zip(problem.question.fields()).any(is_left) => {
                    vec![slips::general("unfinished")]
                }
                _ => self.slip(&typed, &passed),
            });
        }
        Judgement { verdict, share, slips, shown: Shown::Fields(filled), value }
    }

    /// STACK has judged by the same condition, unless it refused the way an entry was typed.
    fn stack(&self, stack: &Stack) -> Judgement {
        let (problem, known) = (self.problem, self.known());
        let (typed, has_blank) = known.of_stack(problem, &stack.inputs);
        let (passed, is_arguable) = (known.passed(problem, &typed), has_blank || stack.is_refused);
        let is_key = typed.iter().zip(&known.keys).all(|(own, key)| own.as_ref() == Some(key));
        let parts = &problem.topic.open.parts;
        let earned = |(part, &score): (usize, &f64)| {
            let passes = passed[parts.get(part).map_or(0, |own| own.input)];
            score.max(self.counts(is_key, passes, is_arguable).into())
        };
        let earned: Vec<f64> = stack.scores.iter().enumerate().map(earned).collect();
        let verdict = match () {
            _ if passed.contains(&false) => Verdict::Wrong,
            _ if is_arguable => Verdict::Arguable,
            _ if is_key => Verdict::Equal,
            _ => Verdict::Valid,
        };
        let is_numbers =
            typed.iter().zip(&stack.inputs).all(|(own, text)| own.is_some() || text.is_empty());
        let slip = || {
            if is_numbers { self.slip(&typed, &passed) } else { vec![slips::general(NOT_A_NUMBER)] }
        };
        let text = stack.inputs.join("; ").replace("matrix(", "(");
        Judgement {
            verdict,
            share: mean(&earned, &part_weights(problem)),
            slips: (verdict == Verdict::Wrong).then(slip).unwrap_or_default(),
            value: (verdict == Verdict::Wrong && is_numbers).then(|| text.clone()),
            shown: Shown::Text(text),
        }
    }
}
