//! Choosing the facts of a question, and its statements.

use super::facts::{Example, FACTS, Scope};
use super::statements::{ALL, Statement};
use super::{ASKED, FACT, NUMBERS, SHAPE, Truth, VALUES};
use crate::kinds::prelude::*;

/// A statement that names a larger number would be false at a glance, or tedious.
const LARGEST_NUMBER: i64 = 150;
/// How many of the statements are about the topic itself, if there is room for them.
const ON_TOPIC: usize = 3;

/// A shape, and a fact with its numbers. Those that contradict each other are turned down later.
fn facts(topic: Topic, most: i64, draw: &mut Draw) -> ((usize, usize), usize, Vec<Q>) {
    let scope = [Scope::Rank, Scope::Rank, Scope::Determinant, Scope::Spectrum, Scope::Columns]
        [topic as usize];
    let places: Vec<usize> =
        (0..FACTS.len()).filter(|&place| FACTS[place].scope == scope).collect();
    // Only the last fact about columns makes most statements about them true, so it comes half the time.
    let is_last = topic == Topic::Orthogonality && draw.pick(4) == 0;
    let fact = places[if is_last { places.len() - 1 } else { draw.pick(places.len()) }];
    let sides = draw.order(LARGEST - 1);
    let (m, n) = match topic {
        Topic::Invertibility => (2 + sides[0], 2 + sides[0]),
        Topic::Rank => (2 + sides[0], 2 + sides[1]),
        Topic::Determinants | Topic::Eigenvalues => [(2, 2), (3, 3), (3, 3), (4, 4)][draw.pick(4)],
        Topic::Orthogonality => (2 + sides[0], 2 + draw.pick(sides[0] + 1)),
    };
    let numbers = match FACTS[fact].name {
        "rank" | "nullity" => vec![draw.within(&(1..=n as i64))],
        "determinant" => vec![draw.small(most)],
        _ if topic == Topic::Eigenvalues => {
            let mut values: Vec<Q> =
                (0..n).map(|_| draw.within(&(-most.min(4)..=most.min(4)))).collect();
            if draw.pick(2) == 0 {
                values[0] = values[1];
            }
            values.sort();
            values
        }
        _ => vec![Q::ZERO],
    };
    ((m, n), fact, numbers)
}

/// The right number for some example, or else one that is right for a kindred statement.
fn number(statement: &Statement, examples: &[Example], draw: &mut Draw) -> Option<Q> {
    if !statement.names_a_number() {
        return Some(Q::ZERO);
    }
    let example = &examples[draw.pick(examples.len())];
    let mut numbers = statement.numbers(example);
    if draw.pick(2) == 0 {
        let kindred = ALL.iter().filter(|other| other.scope == statement.scope);
        numbers = kindred
            .flat_map(|other| other.numbers(example))
            .filter(|decoy| !numbers.contains(decoy))
            .collect();
    }
    let is_possible = |&number: &Q| number > Q::ONE || !statement.name.ends_with("lies-in");
    numbers.retain(|number| number.height() <= LARGEST_NUMBER && is_possible(number));
    draw.choose(&numbers)
}

/// Two or three statements that follow, and the rest such as do not. At most two share a reason.
/// The number that take a second step is drawn too, so that every topic has every effort.
pub(super) fn construct(recipe: &Recipe, topic: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let (shape, fact, values) = facts(Topic::ALL[topic], recipe.bounds.entry, draw);
    let (known, examples) = (&FACTS[fact], FACTS[fact].examples(shape, &values)?);
    let own =
        [Scope::Square, Scope::Rank, Scope::Determinant, Scope::Spectrum, Scope::Columns][topic];
    let (ticks, longer) = (2 + draw.pick(2), 1 + draw.pick(STATEMENTS - 1));
    let (mut by_truth, mut by_length) =
        ([ticks, STATEMENTS - ticks], [STATEMENTS - longer, longer]);
    let mut chosen: Vec<(usize, Q)> = Vec::new();
    for (wanted, scope) in [(ON_TOPIC, Some(own)), (STATEMENTS, None)] {
        for place in draw.order(ALL.len()) {
            let (statement, length) = (&ALL[place], usize::from(ALL[place].is_longer()));
            let is_new = statement.name != known.name
                && chosen.iter().all(|&(other, _)| other != place)
                && chosen
                    .iter()
                    .filter(|&&(other, _)| ALL[other].reason == statement.reason)
                    .count()
                    < 2;
            let applies = known.covers(statement.scope, shape)
                && scope.is_none_or(|scope| scope == statement.scope);
            if chosen.len() < wanted
                && by_length[length] > 0
                && is_new
                && applies
                && let Some(number) = number(statement, &examples, draw)
            {
                let truth = usize::from(Truth::of(statement, number, &examples) != Truth::True);
                if by_truth[truth] > 0 {
                    by_truth[truth] -= 1;
                    by_length[length] -= 1;
                    chosen.push((place, number));
                }
            }
        }
    }
    require(chosen.len() == STATEMENTS, Reject::Degenerate)?;
    let (places, numbers): (Vec<usize>, Vec<Q>) =
        draw.order(STATEMENTS).into_iter().map(|k| chosen[k]).unzip();
    let given = values![
        SHAPE = vec![shape.0, shape.1],
        FACT = vec![fact],
        VALUES = Matrix::vector(values),
        ASKED = places,
        NUMBERS = Matrix::vector(numbers),
    ];
    built(given, values![])
}
