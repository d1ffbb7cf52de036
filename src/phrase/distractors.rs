//! The options of a multiple-choice question, in words and in their order.

use nicebank_formats::{Choice, Choices, Text};

use super::instructions::sentences;
use super::mistaken::{Candidate, mistaken};
use super::{form, verdicts};
use crate::exact::Matrix;
use crate::problem::slot::{self, Slot};
use crate::problem::{Draw, Tuning, Values, values};
use crate::spec::{Feedback, Pool};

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
        if let [first, second] = &mut names[..]
            && first == second
        {
            *second = "twice";
        }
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
