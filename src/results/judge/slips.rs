//! The slip behind a wrong answer: one that its question knows, or one that any answer can have.

use nicebank_formats::{Entry, Text, Tolerance};

use super::fill::is_close;
use super::grid::Grid;
use super::number::Exact;
use crate::authored::part_name;
use crate::exact::{Q, checked};
use crate::phrase::from_file::{self, Listed};
use crate::problem::slot::Slot;
use crate::problem::{self, Draw, Mistake, Replay, Tuning, Values};
use crate::results::problem::{Problem, exported};

#[derive(Clone)]
pub(crate) struct Slip {
    pub(crate) name: String,
    pub(crate) text: Text,
}

/// It says nothing of a cause.
pub(crate) const ARITHMETIC: &str = "arithmetic";
pub(crate) const NOT_A_NUMBER: &str = "not-a-number";
/// How often a slip is made afresh, to find each place where it can fall.
const DRAWS: u64 = 32;

pub(super) fn general(name: &'static str) -> Slip {
    let text = match name {
        NOT_A_NUMBER => "A box holds no number, or a list of the wrong length.",
        "unfinished" => "Part of the answer was left blank.",
        "verdict" => "The conclusion is wrong.",
        "all-ticked" => "Every statement was ticked.",
        "tick-extra" => "Every true statement was ticked, but a false one too.",
        "tick-missing" => "A true statement was not ticked.",
        "zero" => "The answer is nothing but zeros.",
        "dependent" => "The vectors are dependent, so they are no basis.",
        "transposed" => "Rows and columns have changed places.",
        "negated" => "Every sign is reversed.",
        "scaled" => "The answer is a multiple of the right one: a factor was left out.",
        "rounded" => "The numbers are rounded more than the question allows.",
        "sign" => "One number has the wrong sign.",
        _ => "Just one number is wrong.",
    };
    Slip { name: name.into(), text: text.into() }
}

fn of_kind(problem: &Problem<'_>, name: &str) -> Slip {
    Slip { name: name.into(), text: problem.topic.pool.phrases.text(&format!("mistake.{name}")) }
}

/// The slips that an option of a multiple-choice question was made by.
pub(super) fn of_option(problem: &Problem<'_>, feedback: &Text) -> Vec<Slip> {
    let (said, mut slips) = (exported(feedback), Vec::<Slip>::new());
    let own = problem.topic.pool.kind.mistakes.iter().map(|mistake| mistake.name);
    for slip in own.chain([ARITHMETIC, "verdict", "rank"]).map(|name| of_kind(problem, name)) {
        if said.contains(&exported(&slip.text)) && slips.iter().all(|own| own.name != slip.name) {
            slips.push(slip);
        }
    }
    slips.extend(
        (slips.is_empty() && !said.is_empty()).then(|| Slip { name: said, text: feedback.clone() }),
    );
    slips
}

/// A slip, and the inputs that it changes with what it makes of them.
pub(super) struct Foreseen(Slip, Vec<(usize, Grid)>);

/// The answers that one mistake can lead to.
fn spoiled(problem: &Problem<'_>, replay: &Replay<'_>, mistake: Mistake) -> Vec<Values> {
    let key = &problem.answer;
    let draws = match mistake.slip {
        problem::Slip::Nudge(_) | problem::Slip::Decimal | problem::Slip::Count => 0,
        problem::Slip::Negate | problem::Slip::Transpose => 1,
        problem::Slip::Sign(entries) => {
            let places = entries.of(&key.get(&mistake.slot).grid());
            let all = (!matches!(entries, problem::Entries::Any)).then_some(&places[..]);
            let negated = |places: &[(usize, usize)]| {
                let mut answer = key.clone();
                answer.edit(mistake.slot, |value| {
                    places.iter().for_each(|&at| value[at] = -value[at])
                });
                answer
            };
            return places.chunks(1).chain(all).map(negated).collect();
        }
        _ => DRAWS,
    };
    let made = |stream| {
        let draw = Draw::random([0; 32], stream, Tuning::PLAIN);
        checked(|| replay.with([(mistake, draw)].into_iter())).ok()?
    };
    let mut answers = Vec::new();
    for answer in (0..draws).filter_map(made) {
        answers.extend((!answers.contains(&answer)).then_some(answer));
    }
    answers
}

pub(super) fn foreseen(problem: &Problem<'_>) -> Vec<Foreseen> {
    let (pool, key) = (problem.topic.pool, &problem.answer);
    if let Some(file) = &pool.question {
        let own = |Listed { part, place, value, why }| {
            let name = format!("wrong-{}{}", part_name(part), place + 1);
            let text =
                if why.is_empty() { "A wrong answer that the question lists.".into() } else { why };
            Foreseen(Slip { name, text }, vec![(part, Grid::of(&value))])
        };
        return from_file::listed(pool, file, &problem.given)
            .into_iter()
            .flatten()
            .map(own)
            .collect();
    } else if problem.question.open.as_ref().is_some_and(|open| open.menu_suffices) {
        return Vec::new();
    }
    let value = |slot: &Slot, answer: &Values| match slot.menu() {
        Some(menu) if answer.has(slot) => {
            let place = menu.iter().position(|&option| option == answer.verdict(*slot));
            Grid::single(Q::from(place.map_or(0, |place| place as i64 + 1)))
        }
        _ if slot.is_chosen() => Grid::of(&pool.recipe.typed(slot, answer).map(Into::into)),
        _ => Grid::of(&slot.exact(answer)),
    };
    let changes = |answer: &Values| {
        let changed = pool
            .kind
            .asked(&pool.recipe)
            .enumerate()
            .filter(|(_, slot)| answer.get(slot) != key.get(slot));
        checked(|| changed.map(|(input, slot)| (input, value(slot, answer))).collect::<Vec<_>>())
            .ok()
    };
    let replay = Replay::new(pool.kind, pool.recipe.approach, &problem.given, key);
    let can_happen = |own: &&Mistake| {
        let has_value = own.slot.menu().is_some() || !key.get(&own.slot).grid().is_empty();
        (pool.kind.asks)(&pool.recipe, own.slot) && has_value && own.name != ARITHMETIC
    };
    let each = pool.kind.mistakes.iter().filter(can_happen).flat_map(|&mistake| {
        let (slip, answers) = (of_kind(problem, mistake.name), spoiled(problem, &replay, mistake));
        let changes: Vec<_> =
            answers.iter().filter_map(changes).filter(|own| !own.is_empty()).collect();
        changes.into_iter().map(move |changes| Foreseen(slip.clone(), changes))
    });
    each.collect()
}

fn is_near(tolerance: Tolerance, expected: &Exact, typed: &Exact) -> bool {
    match expected.rational().zip(typed.rational()) {
        Some((expected, typed)) => is_close(tolerance, expected.into(), typed),
        None => expected == typed,
    }
}

/// Spare room may hold zeros.
pub(super) fn agrees(tolerance: Tolerance, expected: &Grid, typed: &Grid) -> bool {
    let typed = typed.clone().cut_to(expected.size());
    typed.size() == expected.size()
        && expected.everywhere(|i, j, own| is_near(tolerance, own, typed.at(i, j)))
}

/// The slip of each part that is wrong. An answer without parts has one if that explains all of it.
pub(super) fn find(
    problem: &Problem<'_>,
    foreseen: &[Foreseen],
    keys: &[Grid],
    typed: &[Option<Grid>],
    passed: &[bool],
) -> Vec<Slip> {
    let (form, tolerance) = (&problem.topic.open, problem.topic.described.tolerance);
    let has = |input: usize, value: &Grid| {
        typed.get(input).and_then(Option::as_ref).is_some_and(|own| agrees(tolerance, value, own))
    };
    let wrong: Vec<usize> =
        (0..typed.len()).filter(|&input| !passed[input] && !has(input, &keys[input])).collect();
    let of_inputs = |inputs: &[usize]| {
        let explains = |Foreseen(_, changes): &&Foreseen| {
            changes.iter().all(|(input, value)| has(*input, value))
                && changes.iter().any(|(input, _)| inputs.contains(input))
        };
        if let Some(Foreseen(slip, _)) = foreseen.iter().find(explains) {
            return Some(slip.clone());
        }
        let (key, own) = (&keys[inputs[0]], typed[inputs[0]].as_ref()?);
        let includes = |a: &Grid, b: &Grid| {
            a.entries().zip(b.entries()).all(|(x, y)| y.is_zero() || !x.is_zero())
        };
        Some(general(match form.inputs[inputs[0]].entry {
            Entry::Menu(_) => "verdict",
            _ if inputs.len() > 1 => return None,
            Entry::Ticks(_) if own.entries().all(|tick| !tick.is_zero()) => "all-ticked",
            Entry::Ticks(_) if includes(own, key) => "tick-extra",
            Entry::Ticks(_) if includes(key, own) => "tick-missing",
            Entry::Ticks(_) => return None,
            ref entry => by_pattern(key, own, tolerance, *entry == Entry::Rows)?,
        }))
    };
    wrong.chunks(if form.parts.is_empty() { usize::MAX } else { 1 }).filter_map(of_inputs).collect()
}

fn by_pattern(
    key: &Grid,
    typed: &Grid,
    tolerance: Tolerance,
    is_list: bool,
) -> Option<&'static str> {
    let (count, is) = (key.entries().count(), |expected: &Grid| agrees(tolerance, expected, typed));
    if count > 1 && typed.is_zero() {
        return Some("zero");
    } else if is(&key.transpose()) {
        return Some("transposed");
    } else if typed.size() != key.size() {
        return None;
    }
    let pairs = || key.entries().zip(typed.entries());
    let wrong: Vec<_> = pairs().filter(|(right, own)| !is_near(tolerance, right, own)).collect();
    let factor = || pairs().find_map(|(right, own)| Some(own.times(&right.reciprocal()?)));
    let is_rounded = |places: u32| {
        let is_short = |own: &Exact| {
            own.rational().is_some_and(|own| 10_i64.pow(places) % own.denominator() == 0)
        };
        typed.entries().all(is_short) && agrees(Tolerance::Places(places), key, typed)
    };
    Some(match wrong[..] {
        [(right, own)] if is_near(tolerance, &right.negated(), own) => "sign",
        _ if is(&key.map(Exact::negated)) => "negated",
        _ if (1..=9).any(is_rounded) => "rounded",
        [_, _, ..]
            if factor().is_some_and(|factor| key.map(|own| own.times(&factor)) == *typed) =>
        {
            "scaled"
        }
        _ if is_list && typed.rank()? < key.rank()? => "dependent",
        [_] if count > 2 => ARITHMETIC,
        _ => return None,
    })
}
