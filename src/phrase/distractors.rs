//! The options of a multiple-choice question.
//!
//! They are the key, the key with one mistake, with another, and with both. Each mistake then
//! shows in two of the four, so no entry has a majority and no option is the odd one out.

use nicebank_formats::{Choice, Choices, Text};

use super::instructions::sentences;
use super::{form, verdicts};
use crate::exact::{Matrix, Q, Surd, checked};
use crate::problem::slot::{self, Shape, Slot};
use crate::problem::{Draw, Mistake, Slip, Tuning, Value, Values, mistake, values};
use crate::spec::{Feedback, Pool};

/// How many pairs of mistakes are tried for a balanced set.
const TRIES: u64 = 48;

/// An answer, and the mistakes that lead to it.
pub(super) type Candidate = (Values, Vec<&'static str>);

/// The options for a problem, in an order that depends on `seed` alone.
pub(super) fn choices(pool: &Pool, given: &Values, key: &Values, seed: [u8; 32]) -> Choices {
    let bare = pool.kind.bare_verdict.filter(|&(slot, _)| (pool.kind.asks)(&pool.recipe, slot));
    let asked: Vec<&Slot> = pool.kind.asked(&pool.recipe).collect();
    let options = match bare {
        _ if pool.kind.is_count() => counts(pool.kind.answer[0], &given[slot::A], key),
        _ if let [slot] = asked[..]
            && let Some(menu) = slot.menu() =>
        {
            verdicts::alone(pool, *slot, menu, key)
        }
        Some(bare) => verdicts::options(pool, given, key, bare, seed),
        None => mistaken(pool, given, key, seed),
    };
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
fn counts(slot: Slot, a: &Matrix, key: &Values) -> Vec<Candidate> {
    let others =
        (1..=a.rows.min(a.columns)).rev().filter(|&count| count != key.count(slot)).take(3);
    std::iter::once((key.clone(), Vec::new()))
        .chain(others.map(|count| (values![slot = count], vec!["rank"])))
        .collect()
}

/// The key, then up to three wrong answers.
pub(super) fn mistaken(
    pool: &Pool,
    given: &Values,
    key: &Values,
    seed: [u8; 32],
) -> Vec<Candidate> {
    let kind = pool.kind;
    let mut usual: Vec<Mistake> = kind
        .mistakes
        .iter()
        .copied()
        .filter(|mistake| (kind.asks)(&pool.recipe, mistake.slot))
        .collect();
    let mut best = (0, vec![(key.clone(), Vec::new())]);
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
            usual = vec![mistake("arithmetic", kind.answer[0], Slip::Own(raise_an_entry))];
        }
        let options = two_by_two(pool, given, key, &usual, |stream| {
            Draw::random(seed, 3 * attempt + stream, Tuning::PLAIN)
        });
        // With one verdict in every option, that part of the answer would be given away.
        let is_open =
            |slot: &Slot| options.iter().any(|(other, _)| other.get(slot) != key.get(slot));
        let mut menus = kind.asked(&pool.recipe).filter(|slot| slot.menu().is_some());
        let asks_verdict = kind.bare_verdict.is_some() || menus.all(is_open);
        let merit = 4 * options.len() + balance(pool, &options) + 16 * usize::from(asks_verdict);
        if merit > best.0 {
            best = (merit, options);
        }
        if best.0 == 4 * 4 + 2 + 16 {
            break;
        }
    }
    best.1
}

fn raise_an_entry(answer: &mut Values, draw: &mut Draw) {
    let values = &mut answer.0;
    let (index, alone) = (draw.pick(values.len()), values.len() == 1);
    match &mut values[index].1 {
        Value::Number(number) => *number = *number + Q::ONE,
        Value::Matrix(matrix) if matrix.entries.len() > usize::from(!alone) => {
            let entry = draw.pick(matrix.entries.len());
            matrix.entries[entry] = matrix.entries[entry] + Q::ONE;
        }
        _ => {}
    }
}

fn two_by_two(
    pool: &Pool,
    given: &Values,
    key: &Values,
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
    let mut options: Vec<Candidate> = vec![(key.clone(), Vec::new())];
    for made in [&pair[..1], &pair[1..], &pair[..]] {
        let mut answer = key.clone();
        made.iter().for_each(|&(mistake, stream)| {
            mistake.make(given, &mut answer, key, &mut draw(stream))
        });
        if is_plausible(pool, key, &answer)
            && checked(|| (pool.kind.is_also_right)(given, &answer)) != Ok(true)
            && options.iter().all(|(other, _)| differ(pool, other, &answer))
        {
            options.push((answer, made.iter().map(|(mistake, _)| mistake.name).collect()));
        }
    }
    options
}

/// Whether the numbers are as nice as the pool's own.
fn is_plausible(pool: &Pool, key: &Values, answer: &Values) -> bool {
    pool.kind.asked(&pool.recipe).all(|slot| {
        let positive = slot.shape != Shape::Decimal || answer.number(*slot) > Q::ZERO;
        let stray_root =
            pool.recipe.printed_radical(slot).is_none() && slot.holds_any(answer, Surd::has_root);
        positive
            && !stray_root
            && pool.recipe.typed_size(slot, answer)
                <= pool.recipe.bounds.answer.max(pool.recipe.typed_size(slot, key) + 2)
    })
}

/// The numbers of an option, and the place of its verdict in the menu.
fn asked_entries(pool: &Pool, answer: &Values) -> Vec<Q> {
    let entries = |slot: &Slot| match slot.menu() {
        Some(menu) => {
            let place = menu.iter().position(|&option| option == answer.verdict(*slot));
            vec![Q::from(place.unwrap_or(0) as i64)]
        }
        None => pool.recipe.typed(slot, answer).into_owned().entries,
    };
    pool.kind.asked(&pool.recipe).flat_map(entries).collect()
}

/// The convention leaves one right answer, so differing from the key proves an option wrong. A
/// rounded option must also be outside the tolerance.
fn differ(pool: &Pool, earlier: &Values, answer: &Values) -> bool {
    if !pool.kind.is_irrational() {
        let differs = |slot: &Slot| match slot.radical {
            Some(_) => slot.exact(earlier) != slot.exact(answer),
            None if slot.shape == Shape::Ticks => {
                pool.recipe.typed(slot, earlier) != pool.recipe.typed(slot, answer)
            }
            None => earlier.get(slot) != answer.get(slot),
        };
        return pool.kind.asked(&pool.recipe).any(differs);
    }
    let slot = pool.kind.answer[0];
    let [shown_earlier, shown] = [earlier, answer].map(|values| pool.as_typed(values).number(slot));
    shown != shown_earlier
        && !pool.presentation.tolerance.accepts(earlier.number(slot).into(), shown.into())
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
