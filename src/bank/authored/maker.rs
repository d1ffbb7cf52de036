//! Drawing the problems of a question file, and what a fixed stream shows of them.

use std::collections::{BTreeMap, VecDeque};

use rayon::prelude::*;

use crate::authored::{Asked, Instance, Outline, QuestionFile, Survey};
use crate::bank::sampler::Sampler;
use crate::error::{Error, Place};
use crate::language::{Chance, Stop};
use crate::problem::{Draw, Tuning};
use crate::spec::Authored;

/// How many tries one random stream makes. Threads share work in such chunks.
const CHUNK: usize = 16;
/// How many problems a survey looks at.
const TYPICAL: usize = 300;
/// How many of them have their solutions set too. Any other's is set when it is written.
const PROOFREAD: usize = 64;
/// A search ends after this many tries in vain, or this much fuel.
const MOST_TRIES: usize = 50_000;
const MOST_FUEL: usize = 30_000_000;

pub(super) struct Maker<'a> {
    pub(super) file: &'a QuestionFile,
    samplers: Vec<Sampler<'a>>,
}

/// What has gone into a search.
#[derive(Default)]
pub(super) struct Effort {
    pub(super) tries: usize,
    fuel: usize,
}

impl Effort {
    pub(super) fn is_spent(&self) -> bool {
        self.tries >= MOST_TRIES || self.fuel >= MOST_FUEL
    }
}

/// The endless tries for one case of `deal`. They are made ahead on all threads and used in order.
pub(super) struct Tries<T> {
    key: [u8; 32],
    case: usize,
    chunks: u64,
    ready: VecDeque<(Result<T, Stop>, usize)>,
}

impl<T: Send> Tries<T> {
    pub(super) fn new(key: [u8; 32], case: usize) -> Self {
        Tries { key, case, chunks: 0, ready: VecDeque::new() }
    }

    /// What `keep` takes of the next problem. `wanted` only says how far to work ahead.
    pub(super) fn next(
        &mut self,
        maker: &Maker<'_>,
        (wanted, effort): (usize, &mut Effort),
        keep: &(impl Fn(&mut Instance<'_>) -> Result<T, Stop> + Sync),
    ) -> Result<T, Stop> {
        loop {
            if let Some((outcome, fuel)) = self.ready.pop_front() {
                (effort.tries, effort.fuel) = (effort.tries + 1, effort.fuel + fuel);
                return outcome;
            }
            let Tries { key, case, chunks, .. } = *self;
            let chunk = |index: u64| {
                let mut draw = Draw::random(key, (case as u64) << 48 | index, Tuning::PLAIN);
                let supplier = move |call: usize, draw: &mut Draw| maker.samplers[call].given(draw);
                (0..CHUNK).map(move |_| {
                    let mut instance =
                        Instance::new(maker.file, Chance::fresh(&mut draw, case, &supplier));
                    (instance.work_out().and_then(|()| keep(&mut instance)), instance.run.spent())
                })
            };
            // The first tries show a fault before much is made in vain.
            let count = (wanted / CHUNK)
                .min(4 * chunks as usize)
                .min(128)
                .max(rayon::current_num_threads()) as u64;
            self.ready = (chunks..chunks + count).into_par_iter().flat_map_iter(chunk).collect();
            self.chunks += count;
        }
    }
}

impl<'a> Maker<'a> {
    pub(super) fn new(authored: &'a Authored) -> Result<Maker<'a>, Error> {
        let fit = |pool| {
            Sampler::fit(pool).map_err(|error| match error.has_help() {
                true => error,
                false => Error::unmet("no problem has all these keys")
                    .at(pool.place("kind"))
                    .help("loosen its bounds, or leave a key out"),
            })
        };
        Ok(Maker {
            file: &authored.file,
            samplers: authored.pools.iter().map(fit).collect::<Result<_, _>>()?,
        })
    }

    pub(super) fn survey(&self) -> Result<&'a Survey, Error> {
        // Not `get_or_init`, in which a thread could take up another's job and wait for itself.
        let known = self.file.survey.get();
        known.map_or_else(|| self.look().map(|survey| self.file.survey.get_or_init(|| survey)), Ok)
    }

    fn look(&self) -> Result<Survey, Error> {
        let (file, cases) = (self.file, self.file.scope.cases());
        let keep = |instance: &mut Instance<'_>| {
            let has_root = |asked: &Asked| matches!(asked, Asked::Numbers { key, .. } if key.entries.iter().any(|x| x.has_root()));
            let outlines: Vec<Outline> = instance.asked.iter().map(Asked::outline).collect();
            Ok((instance.record()?, outlines, instance.asked.iter().any(has_root)))
        };
        let mut survey = Survey {
            outlines: Vec::new(),
            has_roots: false,
            typical: Vec::new(),
            tries: 0,
            rejections: BTreeMap::new(),
        };
        let mut streams: Vec<Tries<_>> = (0..cases).map(|case| Tries::new([0; 32], case)).collect();
        let mut total = Effort::default();
        for case in (0..cases).cycle().take(TYPICAL) {
            let (mut own, is_first) = (Effort::default(), survey.typical.len() < cases);
            let (record, outlines, has_root) = loop {
                let effort = if is_first { &mut own } else { &mut total };
                match (effort.is_spent(), is_first) {
                    (true, true) => return Err(never(file, &survey, case, own.tries)),
                    (true, false) => return Ok(survey),
                    _ => survey.tries += 1,
                }
                match streams[case].next(self, (TYPICAL / cases, effort), &keep) {
                    Ok(found) => break found,
                    Err(Stop::Again(reason, span)) => {
                        let span = span.unwrap_or(0..0);
                        *survey.rejections.entry((span.start, span.end, reason)).or_default() += 1;
                    }
                    Err(fault) => return Err(file.source.error(fault)),
                }
            };
            if survey.outlines.is_empty() {
                survey.outlines.clone_from(&outlines);
            }
            let (kept, is_usual) = (record.to_values(), outlines == survey.outlines);
            for (usual, own) in survey.outlines.iter_mut().zip(outlines) {
                if let Outline::Ticks(_, true) = own {
                    *usual = own;
                }
            }
            if !is_usual || survey.typical.len() < PROOFREAD {
                let again = file.replay(&kept).and_then(|mut own| {
                    fits(&own, &survey.outlines).and_then(|()| own.proofread())
                });
                again.map_err(|stop| file.source.error(stop))?;
            }
            survey.has_roots |= has_root;
            survey.typical.push(kept);
            if record.draws.is_empty() {
                break;
            }
        }
        Ok(survey)
    }
}

/// Holds a problem against the form that all of them have.
pub(super) fn fits(instance: &Instance<'_>, outlines: &[Outline]) -> Result<(), Stop> {
    let sort = |outline| match outline {
        Outline::Numbers(rows, columns) => format!("{rows}x{columns}"),
        _ => "a test".into(),
    };
    for ((part, asked), &usual) in instance.file.parts.iter().zip(&instance.asked).zip(outlines) {
        match (asked.outline(), usual) {
            (Outline::Ticks(_, true), Outline::Ticks(_, false)) => {
                return Err(Stop::Again(
                    "the statements are all true or all false",
                    Some(part.span().clone()),
                ));
            }
            (Outline::Ticks(..), _) => {}
            (own, _) if own == usual => {}
            (own, _) => {
                let circumstances =
                    part.asking().map(|asking| instance.run.circumstances(&asking.answer));
                let message = format!(
                    "the shape of this answer changes: it is {} in one problem and {} in another{}",
                    sort(usual),
                    sort(own),
                    circumstances.unwrap_or_default()
                );
                let help = "a pool has one form for all its problems; fix the shape in `require`, as in \"rank(A) == 2\"";
                return Err(Stop::new(message).help(help).at(part.span()));
            }
        }
    }
    Ok(())
}

/// No problem of a case was found.
fn never(file: &QuestionFile, survey: &Survey, case: usize, tries: usize) -> Error {
    let commonest = survey.rejections.iter().max_by_key(|(_, count)| **count);
    // Tests are made in order, so the last that rejects anything is the one that nothing has passed.
    let is_test =
        |start: usize| file.requirements.iter().position(|(_, test)| test.span.start == start);
    let last = survey
        .rejections
        .iter()
        .filter_map(|found| Some((is_test(found.0.0)?, found)))
        .max_by_key(|&(index, _)| (file.requirements[index].0, index));
    let other = survey.rejections.iter().find(|found| is_test(found.0.0).is_none());
    let found = if case == 0 { other.or(last.map(|(_, found)| found)) } else { commonest };
    let (&(start, end, reason), _) = found.unwrap_or((&(0, 0, ""), &0));
    let when = if file.scope.cases() > 1 {
        format!(" in case {} of `deal`", case + 1)
    } else {
        String::new()
    };
    let error = match is_test(start) {
        Some(_) => Error::unmet(format!("this requirement is never met{when}: none of {tries} draws passed it"))
            .help("loosen it, or build the values so that it holds; a rare property, such as det(A) == 0, is better built than waited for"),
        None => Error::unmet(format!("none of {tries} draws gave a problem{when}: {reason}")).help("draw other values"),
    };
    error.at(&Place::Span(file.source.clone(), start..end))
}

/// What the fixed stream shows of a file. It depends on neither a seed nor a count.
pub(crate) fn survey(authored: &Authored) -> Result<&Survey, Error> {
    authored.file.survey.get().map_or_else(|| Maker::new(authored)?.survey(), Ok)
}
