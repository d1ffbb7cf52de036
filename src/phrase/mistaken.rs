//! Wrong answers, each with the mistakes that lead to it.
//!
//! They are the key with one mistake, with another, and with both. Each mistake then shows in two
//! of the four options, so no entry has a majority and no option is the odd one out.

use crate::exact::{Q, Surd, checked};
use crate::problem::slot::{Shape, Slot};
use crate::problem::{Draw, Mistake, Replay, Slip, Tuning, Value, Values, mistake};
use crate::spec::Pool;

/// How many pairs of mistakes are tried for a balanced set.
const TRIES: u64 = 48;

/// An answer, and the mistakes that lead to it.
pub(super) type Candidate = (Values, Vec<&'static str>);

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
    let replay = Replay::new(kind, pool.recipe.approach, given, key);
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
        } else if attempt == 2 * TRIES {
            // Where the answer is a basis of the whole space, only a dependent set is wrong.
            usual = vec![mistake("arithmetic", kind.answer[0], Slip::Own(clear_an_entry))];
        }
        let options = two_by_two(pool, &replay, &usual, |stream| {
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

fn clear_an_entry(answer: &mut Values, draw: &mut Draw) {
    let index = draw.pick(answer.0.len());
    if let Value::Matrix(matrix) = &mut answer.0[index].1
        && !matrix.is_empty()
    {
        let entry = draw.pick(matrix.entries.len());
        matrix.entries[entry] = Q::ZERO;
    }
}

fn two_by_two(
    pool: &Pool,
    replay: &Replay<'_>,
    usual: &[Mistake],
    draw: impl Fn(u64) -> Draw,
) -> Vec<Candidate> {
    let (given, key) = (replay.given, replay.key);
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
        // A slip that does no harm by itself must not be named beside another.
        if made.len() == 2 && options.len() < 3 {
            break;
        }
        if let Some(answer) = replay.with(made.iter().map(|&(own, stream)| (own, draw(stream))))
            && is_plausible(pool, key, &answer)
            && options.iter().all(|(other, _)| differ(pool, other, &answer))
            && checked(|| (pool.kind.is_also_right)(given, &answer)) != Ok(true)
            && let Some(names) = match *made {
                [(first, _), (second, _)] => names_of_both(pool, [first, second], key, &answer),
                _ => Some(vec![made[0].0.name]),
            }
        {
            options.push((answer, names));
        }
    }
    options
}

/// What is true of an answer with two mistakes, where one may hide or undo the other.
fn names_of_both(
    pool: &Pool,
    [first, second]: [Mistake; 2],
    key: &Values,
    answer: &Values,
) -> Option<Vec<&'static str>> {
    let changed = || {
        let [right, wrong] = [key, answer].map(|values| asked_entries(pool, values));
        right.iter().zip(&wrong).filter(|(right, wrong)| right != wrong).count()
    };
    let names = [first.name, second.name];
    match (first.slip, second.slip) {
        (Slip::Conclusion(_), _) => None,
        (_, Slip::Conclusion(_)) => Some(vec![second.name]),
        // Each swap of ticks has to misjudge two statements of its own.
        _ if first.slot.shape == Shape::Ticks && changed() < 4 => None,
        _ if names.contains(&"arithmetic") && changed() == 1 => Some(vec!["arithmetic"]),
        _ => Some(names.into()),
    }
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
