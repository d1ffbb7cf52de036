//! A problem of a question file as multiple choice.

use nicebank_formats::{Choice, Choices, Span, Text};

use super::texts::{Right, Worded, Wording, in_line, in_plain};
use crate::authored::{Ask, Asked, Outline};
use crate::language::Stop;
use crate::phrase::instructions::sentences;
use crate::problem::{Draw, Tuning};
use crate::spec::Feedback;

const MOST_WRONG: usize = 4;

/// A wrong answer to a part, and what to say of it.
pub(super) type Wrong = (Right, Text);

impl Wording<'_> {
    /// The wrong answers that a part lists, or that its options or statements allow.
    pub(super) fn wrong(&mut self, index: usize, right: &Right) -> Result<Vec<Wrong>, Stop> {
        let ask = &self.authored.file.parts[index].ask;
        match (right, self.instance.asked[index].clone(), ask) {
            (_, Asked::Numbers { wrong, .. }, Ask::Value(asking)) => {
                let own = |(place, value): (usize, _)| {
                    Ok((Right::Numbers(value), in_line(self.blocks(&asking.wrong[place].why)?)))
                };
                wrong.into_iter().map(own).collect()
            }
            (Right::Option(options, correct), ..) => {
                let own = |place: usize| {
                    let why = if let Ask::Options(_, listed) = ask {
                        listed[place].why.as_ref()
                    } else {
                        None
                    };
                    Ok((Right::Option(options.clone(), place), in_line(self.blocks(why)?)))
                };
                (0..options.len()).filter(|place| place != correct).map(own).collect()
            }
            (Right::Ticks(ticks), Asked::Ticks(shown), _) => {
                let has_none = matches!(self.outlines[index], Outline::Ticks(_, true));
                let changed = |places: &[usize]| {
                    let mut ticks = ticks.clone();
                    places.iter().for_each(|&place| ticks[place].1 ^= true);
                    let is_empty = ticks[..shown.len()].iter().all(|tick| !tick.1);
                    ticks[shown.len()..].iter_mut().for_each(|none| none.1 = is_empty);
                    (has_none || !is_empty).then(|| (Right::Ticks(ticks), Text::default()))
                };
                // Two statements are changed in every way, so that no option is the middle one of all.
                let pairs = (0..shown.len()).flat_map(|i| (0..i).map(move |j| [i, j]));
                let square = |[i, j]: [usize; 2]| {
                    [&[i][..], &[j], &[i, j]].into_iter().map(changed).collect::<Option<Vec<_>>>()
                };
                let mut squares: Vec<Vec<Wrong>> = pairs.filter_map(square).collect();
                let turn = self.instance.run.spent() % squares.len().max(1);
                Ok(if squares.is_empty() {
                    (0..shown.len()).filter_map(|i| changed(&[i])).collect()
                } else {
                    squares.swap_remove(turn)
                })
            }
            _ => Ok(Vec::new()),
        }
    }

    /// The options in an order that depends on `seed` alone, unless some part has no wrong answer.
    pub(super) fn choices(&mut self, parts: &[Worded], seed: u64) -> Result<Option<Choices>, Stop> {
        let mut draw = Draw::random([2; 32], seed, Tuning::PLAIN);
        let mut wrong: Vec<Vec<Wrong>> = Vec::new();
        for (index, part) in parts.iter().enumerate() {
            let own = self.wrong(index, &part.right)?;
            wrong.push(draw.order(own.len()).into_iter().map(|place| own[place].clone()).collect());
        }
        if wrong.iter().any(Vec::is_empty) {
            return Ok(None);
        }
        // For each option, which wrong answer each part has. With several parts, the odd ones and the
        // even ones are each right in two options of four, so a majority gives nothing away.
        let picks: Vec<Vec<Option<usize>>> = match &wrong[..] {
            [only] => std::iter::once(None)
                .chain((0..only.len().min(MOST_WRONG)).map(Some))
                .map(|pick| vec![pick])
                .collect(),
            _ => (0..4)
                .map(|sides| {
                    (0..parts.len())
                        .map(|index| (sides >> (index % 2) & 1 == 1).then_some(0))
                        .collect()
                })
                .collect(),
        };
        let option = |picks: &Vec<Option<usize>>| {
            let (mut typeset, mut feedback) = (Text::default(), Vec::new());
            for (index, (part, pick)) in parts.iter().zip(picks).enumerate() {
                let own = pick.map(|place| &wrong[index][place]);
                typeset.push(Span::Words(if index == 0 { "" } else { "; " }));
                self.stated(index, &part.label, own.map_or(&part.right, |own| &own.0))
                    .spans()
                    .for_each(|span| typeset.push(span));
                let said = own.filter(|own| {
                    !own.1.is_empty() && self.pool.presentation.feedback != Feedback::None
                });
                feedback.extend(said.map(|own| sentences([self.letter(index), own.1.clone()])));
            }
            Choice { plain: in_plain(&typeset), typeset, feedback: sentences(feedback) }
        };
        let mut order = draw.order(picks.len());
        // A teacher's own options keep their order.
        if let [Worded { right: Right::Option(_, correct), .. }] = parts {
            let place = |pick: Option<usize>| match pick.map(|k| &wrong[0][k].0) {
                Some(Right::Option(_, place)) => *place,
                _ => *correct,
            };
            order.sort_by_key(|&k| place(picks[k][0]));
        }
        let correct = order.iter().position(|&k| k == 0).unwrap_or(0);
        Ok(Some(Choices { options: order.iter().map(|&k| option(&picks[k])).collect(), correct }))
    }
}
