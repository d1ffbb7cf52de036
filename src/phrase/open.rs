//! A question without its conventions, for targets that can judge any right answer.

use nicebank_formats::{
    Block, Entry, Input, Numbers, OpenForm, OpenProblem, Span, Table, Term, Test, Text, Tolerance,
};

use super::form::statement;
use super::instructions::{has_spare_room, has_ticks, rule, sentences};
use super::prompt::prompt;
use super::steps::statements;
use crate::exact::{Matrix, Q};
use crate::problem::slot::{Shape, Side, Slot};
use crate::problem::{Presence, STATEMENTS, Values};
use crate::spec::Pool;

fn has_menu(pool: &Pool) -> bool {
    pool.kind.asked(&pool.recipe).any(|slot| slot.menu().is_some())
}

/// Whether a slot is judged by the pool's tolerance. A condition is exact.
fn is_rounded(pool: &Pool, slot: &Slot) -> bool {
    pool.presentation.tolerance != Tolerance::Exact
        && (pool.kind.condition)(&pool.recipe).is_none()
        && !slot.is_chosen()
}

fn entry(pool: &Pool, slot: &Slot) -> Entry {
    let size = (pool.recipe.rows, pool.recipe.columns);
    match slot.shape {
        Shape::Verdict(options) => {
            Entry::Menu(options.iter().map(|option| pool.phrases.word(option.0).into()).collect())
        }
        Shape::Number | Shape::Count | Shape::Decimal => Entry::Number,
        Shape::Ticks => Entry::Ticks(STATEMENTS),
        Shape::Vectors => Entry::Rows,
        // A grid would show the rank.
        _ if [slot.sides.0, slot.sides.1].contains(&Side::Varies) => Entry::Rows,
        _ if !has_menu(pool) && (pool.kind.room)(&pool.recipe, size, *slot).is_some() => {
            Entry::Rows
        }
        _ => Entry::Grid,
    }
}

pub(super) fn form(pool: &Pool) -> OpenForm {
    let (recipe, condition) = (&pool.recipe, (pool.kind.condition)(&pool.recipe));
    let input = |slot: &Slot| {
        let formula = match slot.shape {
            Shape::List | Shape::Vectors => format!(r"{0}_1,{0}_2,\dots=", slot.label),
            _ => format!("{}=", slot.label),
        };
        let label = match slot.is_chosen() {
            true => pool.phrases.word(slot.name).into(),
            false => Text::from_iter([Span::Math(&formula)]),
        };
        Input { name: slot.name, label, entry: entry(pool, slot) }
    };
    let inputs: Vec<Input> = pool.kind.asked(recipe).map(input).collect();
    let keyed = pool.kind.asked(recipe).filter(|slot| condition.is_none() || slot.menu().is_some());
    let keyed = keyed.map(|slot| match is_rounded(pool, slot) {
        true => Test::Within(slot.name),
        false => Test::Equal(slot.typed(), slot.key()),
    });
    let rounded = pool.kind.asked(recipe).any(|slot| is_rounded(pool, slot));
    let quadratic = pool.kind.options.contains(&"complex")
        && (Presence::may(recipe.complex) || Presence::may(recipe.roots));
    let is_typed = pool.kind.asked(recipe).any(|slot| !slot.is_chosen());
    let has_grid = inputs.iter().any(|input| input.entry == Entry::Grid);
    let keys = [
        (has_ticks(pool), "entry.ticks-whole"),
        (is_typed, if rounded { rule(pool, pool.presentation.tolerance) } else { "entry.any" }),
        (Presence::may(recipe.roots), "entry.any-roots"),
        (is_typed && Presence::may(recipe.complex), "entry.any-complex"),
        (inputs.iter().any(|input| input.entry == Entry::Rows), "entry.any-rows"),
        (has_menu(pool) && has_spare_room(pool) && has_grid, "entry.any-spare"),
    ];
    OpenForm {
        inputs,
        tests: keyed
            .chain(condition.iter().flat_map(|condition| condition.tests).copied())
            .collect(),
        ..without_inputs(pool, rounded, quadratic, &keys)
    }
}

/// What a form says of its entries. `keys` are sentences, each with whether it applies.
pub(super) fn without_inputs(
    pool: &Pool,
    rounded: bool,
    quadratic: bool,
    keys: &[(bool, &str)],
) -> OpenForm {
    OpenForm {
        inputs: Vec::new(),
        tests: Vec::new(),
        parts: Vec::new(),
        working: Vec::new(),
        numbers: match (rounded, quadratic) {
            (true, _) => Numbers::Rounded,
            (_, true) => Numbers::Quadratic,
            _ => Numbers::Exact,
        },
        instructions: sentences(
            keys.iter().filter(|(applies, _)| *applies).map(|(_, key)| pool.phrases.text(key)),
        ),
        refusal: pool.phrases.word("not-a-number").into(),
    }
}

/// The entries of `values`, with zeros up to `room`. A table has at least one.
fn table<T: Copy>(values: &Matrix<T>, room: (usize, usize), write: impl Fn(T) -> String) -> Table {
    let entry = |i: usize, j: usize| match i < values.rows && j < values.columns {
        true => write(values.entries[i * values.columns + j]),
        false => "0".into(),
    };
    let (rows, columns) = if values.entries.is_empty() {
        room
    } else {
        (values.rows.max(room.0), values.columns.max(room.1))
    };
    (0..rows).map(|i| (0..columns).map(|j| entry(i, j)).collect()).collect()
}

pub(super) fn problem(pool: &Pool, given: &Values, answer: &Values) -> OpenProblem {
    let (kind, tolerance) = (pool.kind, pool.presentation.tolerance);
    let size = kind.size_of(given).unwrap_or_default();
    let givens = kind.given.iter().zip(given.grids());
    let mut known: Vec<(Term, Table)> = givens
        .filter(|(slot, _)| !slot.structural)
        .map(|(slot, grid)| (slot.given(), table(&grid, (1, 1), |entry| entry.to_string())))
        .collect();
    for slot in kind.asked(&pool.recipe) {
        let room =
            (kind.room)(&pool.recipe, size, *slot).filter(|_| entry(pool, slot) == Entry::Grid);
        let (room, held) = (room.unwrap_or((1, 1)), answer.get(slot).grid());
        let key = match slot.shape {
            Shape::Verdict(options) => {
                let place = options.iter().position(|&option| option == answer.verdict(*slot));
                vec![vec![(place.unwrap_or(0) + 1).to_string()]]
            }
            Shape::Decimal => table(&held, room, |entry| tolerance.model_answer(entry.into())),
            Shape::Ticks => {
                table(&pool.recipe.typed(slot, answer), room, |entry| entry.to_string())
            }
            _ => table(&slot.exact(answer), room, |entry| entry.to_string()),
        };
        known.push((slot.key(), key));
        if is_rounded(pool, slot) {
            for (end, term) in [Term::Low(slot.name), Term::High(slot.name)].into_iter().enumerate()
            {
                known.push((
                    term,
                    table(&held, room, |entry: Q| tolerance.ends(entry.into())[end].clone()),
                ));
            }
        }
    }
    let is_bare = |(slot, bare)| answer.verdict(slot) == bare;
    let mut prompt = prompt(pool, given, answer, (kind.condition)(&pool.recipe));
    prompt.extend(statements(pool, given).into_iter().map(Block::Paragraph));
    let menu_suffices = kind.bare_verdict.is_some_and(is_bare);
    let answer = Some(statement(pool, answer).1);
    OpenProblem { prompt, known, menu_suffices, answer, ..OpenProblem::default() }
}
