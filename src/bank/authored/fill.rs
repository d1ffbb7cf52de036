//! Filling and counting a pool of a question file.

use std::collections::{HashMap, HashSet};
use std::hash::BuildHasher;

use sha2::{Digest, Sha256};
use xxhash_rust::xxh3::Xxh3DefaultBuilder;

use super::maker::{Effort, Maker, Tries, fits};
use crate::Error;
use crate::authored::{Asked, Instance, Survey, boxes};
use crate::bank::capacity::{Certainty, unseen_too};
use crate::bank::store::Packed;
use crate::bank::{Candidate, Drawn, shortage};
use crate::language::Stop;
use crate::problem::{Draw, Tuning};
use crate::progress::Progress;
use crate::spec::{Authored, Pool};

/// A case has run out after this many repeats in a row, and `REPEATS_EACH` more for each problem found.
const REPEATS: usize = 1_000;
const REPEATS_EACH: usize = 12;

/// A problem as a pool keeps it, and the two keys of which neither may have come before.
pub(crate) fn candidate(
    pool: &Pool,
    survey: &Survey,
    instance: &mut Instance<'_>,
) -> Result<(Candidate, [u128; 2]), Stop> {
    fits(instance, &survey.outlines)?;
    let (record, tolerance, mut widths) = (instance.record()?, pool.presentation.tolerance, [0; 2]);
    let mut answers = Vec::new();
    for (part, asked) in instance.file.parts.iter().zip(&instance.asked) {
        let (Asked::Numbers { key, .. }, Some(asking)) = (asked, part.asking()) else {
            answers.push(Err(asked));
            continue;
        };
        let grids = boxes(key, tolerance, asking).map_err(|stop| stop.at(part.span()))?;
        for &key in grids.iter().flat_map(|grid| &grid.keys.entries) {
            widths = [
                widths[0].max(tolerance.width(key.into())),
                widths[1].max(tolerance.key_width(key.into())),
            ];
        }
        answers.push(Ok(key));
    }
    let answer_hash = if pool.distinct_answers { Xxh3DefaultBuilder.hash_one(answers) } else { 0 };
    let keys = record.keys();
    Ok((Candidate::of_file(Packed::new(&record.to_values()), keys[0], answer_hash, widths), keys))
}

/// Each round takes one problem of every case of `deal`, so any prefix is balanced.
pub(in crate::bank) fn fill(
    pool: &Pool,
    authored: &Authored,
    (source, allow_short): (&str, bool),
    taken: &mut HashSet<u128>,
    progress: &dyn Progress,
) -> Result<Drawn, Error> {
    let maker = Maker::new(authored)?;
    let (survey, cases, count) = (maker.survey()?, maker.file.scope.cases(), pool.wanted());
    let key: [u8; 32] = Sha256::digest(format!("{source}\n{}", pool.id)).into();
    let mut streams: Vec<Tries<_>> = (0..cases).map(|case| Tries::new(key, case)).collect();
    let keep = |instance: &mut Instance<'_>| candidate(pool, survey, instance);
    let (mut shuffle, mut round) = (Draw::random(key, u64::MAX, Tuning::PLAIN), Vec::new());
    let (mut drawn, mut answers) = (Drawn::default(), HashSet::new());
    let (mut effort, mut repeats, mut case) = (Effort::default(), 0, None);
    while drawn.problems.len() < count
        && !effort.is_spent()
        && repeats < REPEATS + REPEATS_EACH * drawn.problems.len() / cases
    {
        if round.is_empty() && case.is_none() {
            round = shuffle.order(cases);
        }
        let stream = &mut streams[*case.get_or_insert_with(|| round.pop().unwrap_or(0))];
        let wanted = (count - drawn.problems.len()).div_ceil(cases) + repeats + effort.tries;
        let (candidate, keys) = match stream.next(&maker, (wanted, &mut effort), &keep) {
            Ok(found) => found,
            Err(Stop::Again(..)) => continue,
            Err(fault) => return Err(maker.file.source.error(fault)),
        };
        effort = Effort::default();
        if keys.iter().any(|key| taken.contains(key))
            || pool.distinct_answers && !answers.insert(candidate.answer_hash)
        {
            repeats += 1;
            progress.advance(0)?;
            continue;
        }
        taken.extend(keys);
        drawn.push(&candidate);
        drawn.duplicates += std::mem::take(&mut repeats);
        case = None;
        if drawn.problems.len().is_multiple_of(256) {
            progress.advance(256)?;
        }
    }
    let found = drawn.problems.len();
    progress.advance(found % 256)?;
    if found == 0 || found < count && !allow_short {
        let help = format!(
            "lower count, or widen what {} draws, or pass --allow-short",
            maker.file.source.name
        );
        return Err(shortage::ran_out(pool, found).help(help));
    }
    Ok(drawn)
}

/// How many problems it has besides those that are `taken`, from the repeats in a sample.
pub(in crate::bank) fn capacity(
    pool: &Pool,
    authored: &Authored,
    taken: &HashSet<u128>,
) -> Result<(usize, Certainty), Error> {
    const SAMPLE: usize = 4_000;
    let maker = Maker::new(authored)?;
    let (survey, cases) = (maker.survey()?, maker.file.scope.cases());
    let keep = |instance: &mut Instance<'_>| candidate(pool, survey, instance);
    let estimate = |case| {
        let (mut stream, mut effort, mut sightings) =
            (Tries::new([1; 32], case), Effort::default(), HashMap::new());
        let mut left = SAMPLE / cases.min(8);
        while left > 0 && !effort.is_spent() {
            match stream.next(&maker, (left, &mut effort), &keep) {
                Ok((candidate, keys)) => {
                    left -= 1;
                    if !keys.iter().any(|key| taken.contains(key)) {
                        let identity = if pool.distinct_answers {
                            candidate.answer_hash.into()
                        } else {
                            keys[1]
                        };
                        *sightings.entry(identity).or_default() += 1;
                    }
                }
                Err(Stop::Again(..)) => {}
                Err(fault) => return Err(maker.file.source.error(fault)),
            }
        }
        Ok(unseen_too(&sightings))
    };
    let estimates: Vec<(usize, Certainty)> = (0..cases).map(estimate).collect::<Result<_, _>>()?;
    // Cases stay balanced, so the smallest decides.
    let (smallest, certainty) =
        estimates.into_iter().min_by_key(|&(size, _)| size).unwrap_or((0, Certainty::Estimate));
    let rounding = 10_usize.pow(
        (smallest * cases)
            .checked_ilog10()
            .filter(|&digits| digits > 2)
            .map_or(0, |digits| digits - 1),
    );
    Ok((smallest * cases / rounding * rounding, certainty))
}
