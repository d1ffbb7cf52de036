//! The options of a multiple-choice question.
//!
//! They are the key, the key with one mistake, with another, and with both. Each mistake then
//! shows in two of the four, so no entry has a majority and no option is the odd one out.

use nicebank_formats::{Choice, Choices, Text};

use super::form;
use super::instructions::sentences;
use crate::exact::{Matrix, Q};
use crate::problem::slot::Shape;
use crate::problem::{Draw, Mistake, Slip, Tuning, Values, mistake};
use crate::spec::{Feedback, Pool};

/// How many pairs of mistakes are tried for a balanced set.
const TRIES: u64 = 48;

/// An answer, and the mistakes that lead to it.
type Candidate = (Values, Vec<&'static str>);

/// The options for a problem, in an order that depends on `seed` alone.
pub(super) fn choices(pool: &Pool, given: &[Matrix], key: &[Matrix], seed: [u8; 32]) -> Choices {
    let options =
        if pool.kind.is_count() { counts(&given[0], key) } else { mistaken(pool, key, seed) };
    let order = Draw::random(seed, u64::MAX, Tuning::PLAIN).order(options.len());
    let choice = |&index: &usize| {
        let (answer, mistakes): &Candidate = &options[index];
        let (plain, typeset) = form::option(pool, answer);
        let mut names = mistakes.clone();
        names.dedup();
        let feedback = match pool.presentation.feedback {
            Feedback::None => Text::default(),
            _ => sentences(names.iter().map(|name| pool.phrases.text(&format!("mistake.{name}")))),
        };
        Choice { plain, typeset, feedback }
    };
    Choices {
        options: order.iter().map(choice).collect(),
        correct: order.iter().position(|&index| index == 0).unwrap_or(0),
    }
}

/// The key, then the other ranks: up to four in all, from the highest down.
fn counts(a: &Matrix, key: &[Matrix]) -> Vec<Candidate> {
    let others =
        (1..=a.rows.min(a.columns)).rev().filter(|&count| count != key[0].as_count()).take(3);
    std::iter::once((key.to_vec(), Vec::new()))
        .chain(others.map(|count| (vec![Matrix::count(count)], vec!["rank"])))
        .collect()
}

/// The key, then up to three wrong answers.
fn mistaken(pool: &Pool, key: &[Matrix], seed: [u8; 32]) -> Vec<Candidate> {
    let kind = pool.kind;
    let mut usual: Vec<Mistake> = kind
        .mistakes
        .iter()
        .copied()
        .filter(|mistake| (kind.asks)(&pool.recipe, mistake.slot))
        .collect();
    let mut best = (0, vec![(key.to_vec(), Vec::new())]);
    for attempt in 0..3 * TRIES {
        if attempt == TRIES / 2 {
            let nudges = usual.iter().filter_map(|known| {
                Some(mistake("arithmetic", known.slot, known.slip.as_nudge()?))
            });
            usual.extend(nudges.collect::<Vec<_>>());
        }
        if attempt >= TRIES && best.1.len() > 1 {
            break;
        } else if attempt == TRIES {
            // An instructor's own problem may have nothing but zeros and ones to get wrong.
            usual = vec![mistake("arithmetic", 0, Slip::Own(raise_an_entry))];
        }
        let options = two_by_two(pool, key, &usual, |stream| {
            Draw::random(seed, 3 * attempt + stream, Tuning::PLAIN)
        });
        let merit = 4 * options.len() + balance(pool, &options);
        if merit > best.0 {
            best = (merit, options);
        }
        if best.0 == 4 * 4 + 2 {
            break;
        }
    }
    best.1
}

fn raise_an_entry(answer: &mut [Matrix], draw: &mut Draw) {
    let index = draw.pick(answer.len());
    // A single number beside other values may be a word, such as an outcome.
    if answer[index].entries.len() > 1 || answer.len() == 1 && !answer[0].is_empty() {
        let entry = draw.pick(answer[index].entries.len());
        answer[index].entries[entry] = answer[index].entries[entry] + Q::ONE;
    }
}

fn two_by_two(
    pool: &Pool,
    key: &[Matrix],
    usual: &[Mistake],
    draw: impl Fn(u64) -> Draw,
) -> Vec<Candidate> {
    let mut picker = draw(0);
    let mut pick = || usual[picker.pick(usual.len())];
    // A column of integers stands out among fractions, so that mistake has to come up twice.
    let mut pair = [1, 2].map(|stream| {
        (
            Some(pick())
                .filter(|first| !matches!(first.slip, Slip::Unnormalise))
                .unwrap_or_else(&mut pick),
            stream,
        )
    });
    pair.sort_by_key(|(mistake, _)| mistake.slip.stage());
    let mut options: Vec<Candidate> = vec![(key.to_vec(), Vec::new())];
    for made in [&pair[..1], &pair[1..], &pair[..]] {
        let mut answer = key.to_vec();
        made.iter()
            .for_each(|&(mistake, stream)| mistake.make(&mut answer, key, &mut draw(stream)));
        if is_plausible(pool, key, &answer)
            && options.iter().all(|(other, _)| differ(pool, other, &answer))
        {
            options.push((answer, made.iter().map(|(mistake, _)| mistake.name).collect()));
        }
    }
    options
}

/// Whether the numbers are as nice as the pool's own.
fn is_plausible(pool: &Pool, key: &[Matrix], answer: &[Matrix]) -> bool {
    pool.kind.asked(&pool.recipe).all(|(index, slot)| {
        let positive = slot.shape != Shape::Decimal || answer[index].value() > Q::ZERO;
        positive
            && slot.size_of(&answer[index])
                <= pool.recipe.bounds.answer.max(slot.size_of(&key[index]) + 2)
    })
}

fn asked_entries(pool: &Pool, answer: &[Matrix]) -> Vec<Q> {
    pool.kind
        .asked(&pool.recipe)
        .flat_map(|(index, _)| answer[index].entries.iter().copied())
        .collect()
}

/// The convention leaves one right answer, so differing from the key proves an option wrong. A
/// rounded option must also be outside the tolerance.
fn differ(pool: &Pool, earlier: &[Matrix], answer: &[Matrix]) -> bool {
    if !pool.kind.is_irrational() {
        return asked_entries(pool, earlier) != asked_entries(pool, answer);
    }
    let [shown_earlier, shown] =
        [earlier, answer].map(|values| pool.as_typed(values.to_vec())[0].value());
    shown != shown_earlier
        && !pool.presentation.tolerance.accepts(earlier[0].value().into(), shown.into())
}

/// 2 if every option agrees with the others in equally many entries, 1 if the key at least does
/// not stand alone at either end, and else 0.
fn balance(pool: &Pool, options: &[Candidate]) -> usize {
    let entries: Vec<Vec<Q>> =
        options.iter().map(|(answer, _)| asked_entries(pool, answer)).collect();
    let agreement = |own: &Vec<Q>| {
        entries.iter().flat_map(|other| own.iter().zip(other)).filter(|(a, b)| a == b).count()
    };
    let scores: Vec<usize> = entries.iter().map(agreement).collect();
    let (key, others) = (scores[0], &scores[1..]);
    usize::from(
        others.iter().any(|&score| score <= key) && others.iter().any(|&score| score >= key),
    ) + usize::from(others.iter().all(|&score| score == key))
}
