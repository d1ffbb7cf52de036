//! Which statements follow from some facts about a matrix.
//!
//! The facts leave a few cases open, and each case has an example. A statement is true if it holds
//! of every example, false if it holds of none, and else not determined.

mod choose;
mod facts;
mod statements;

use crate::kinds::prelude::*;
use facts::{Example, FACTS, Fact, Scope};
use statements::{ALL, Statement};

const SHAPE: Slot = Slot::list("shape").of_length(2).structural();
const FACT: Slot = Slot::words("fact", |place| FACTS.get(place).map(|fact| fact.name)).of_length(1);
/// The numbers of the fact, or 0 if it has none.
const VALUES: Slot = Slot::list("values").sparse();
const ASKED: Slot =
    Slot::words("statements", |place| ALL.get(place).map(|own| own.name)).of_length(STATEMENTS);
/// The number that each statement names, or 0.
const NUMBERS: Slot = Slot::list("numbers").of_length(STATEMENTS).structural();
const TRUTH: Slot =
    Slot::ticks("truth", |place| ["true", "false", "undetermined"].get(place).copied());

pub(crate) static KIND: Kind = Kind {
    name: "which-statements",
    title: "Which statements follow",
    summary: "Tick the statements that must be true, given facts about a matrix (concepts, true or false)",
    sizes: Sizes::Fixed,
    options: &["topic"],
    given: &[SHAPE, FACT, VALUES, ASKED, NUMBERS],
    answer: &[TRUTH],
    bounds: |_| Bounds::new(9, 9, 9),
    classes: |recipe| {
        recipe.topic.map_or_else(|| (0..Topic::ALL.len()).collect(), |topic| vec![topic as usize])
    },
    construct: choose::construct,
    solve,
    check,
    setting: Some(setting),
    statements: |given, work| {
        for (statement, number) in asked(given) {
            let [m, n] = sides(given);
            work.say_with(statement.sentence, || [m, n, ("k", tex::number(number))]);
        }
    },
    symmetry: Symmetry::Of(&Symmetry::Rigid, |given| {
        let mut asked: Vec<[Q; 2]> =
            (0..STATEMENTS).map(|k| [ASKED, NUMBERS].map(|slot| given[slot].entries[k])).collect();
        asked.sort();
        vec![
            given[SHAPE].clone(),
            given[FACT].clone(),
            given[VALUES].clone(),
            Matrix::vector(asked.concat()),
        ]
    }),
    mistakes: &[mistake("statement", TRUTH, Slip::SwapRows)],
    ..Kind::USUAL
};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Truth {
    True,
    False,
    Undetermined,
}

impl Truth {
    fn of(statement: &Statement, number: Q, examples: &[Example]) -> Truth {
        match examples.iter().filter(|example| statement.holds(example, number)).count() {
            0 => Truth::False,
            count if count == examples.len() => Truth::True,
            _ => Truth::Undetermined,
        }
    }
}

fn fact(given: &Values) -> &'static Fact {
    &FACTS[given.places(FACT)[0]]
}

fn asked(given: &Values) -> impl Iterator<Item = (&'static Statement, Q)> {
    given
        .places(ASKED)
        .into_iter()
        .map(|place| &ALL[place])
        .zip(given[NUMBERS].entries.iter().copied())
}

/// The variables for the rows and the columns.
fn sides(given: &Values) -> [(&'static str, String); 2] {
    [("m", 0), ("n", 1)].map(|(name, k)| (name, tex::number(given[SHAPE].entries[k])))
}

fn examples(given: &Values) -> Result<Vec<Example>, Reject> {
    let [m, n] =
        [0, 1].map(|k| whole_in(given[SHAPE].entries[k], 2..=LARGEST, "a side is from 2 to 6"));
    let shape = (m?, n?);
    require(
        asked(given).all(|(statement, _)| fact(given).covers(statement.scope, shape)),
        Reject::Unsuitable("a statement is about something that this fact does not cover"),
    )?;
    fact(given).examples(shape, &given[VALUES].entries)
}

fn setting(given: &Values, work: &mut Work) {
    let (values, [(_, m), (_, n)]) = (&given[VALUES].entries, sides(given));
    work.say_with("step.shape", || [("size", format!(r"{m}\times {n}"))]);
    work.go_on(fact(given).sentences[0], || {
        [("value", tex::number(values[0])), ("polynomial", tex::linear_factors(values))]
    });
}

fn listed(numbers: &[Q]) -> String {
    numbers.iter().map(|&number| tex::number(number)).collect::<Vec<_>>().join(",")
}

/// What the facts come to.
fn deduce(given: &Values, examples: &[Example], work: &mut Work) {
    let ranks = || examples.iter().map(|example| example.rank);
    let [low, high] = [ranks().min(), ranks().max()].map(Option::unwrap_or_default);
    work.say_with(fact(given).sentences[1], || {
        let determinant =
            if fact(given).scope == Scope::Spectrum { examples[0].determinant() } else { Q::ZERO };
        [("values", listed(&given[VALUES].entries)), ("determinant", tex::number(determinant))]
    });
    let key =
        if low == high { "which-statements.rank-is" } else { "which-statements.rank-between" };
    work.go_on(key, || [("low", low.to_string()), ("high", high.to_string())]);
}

/// The key of the sentence that says why there is a basis of eigenvectors, or none.
fn eigenbasis_or_not(example: &Example) -> &'static str {
    if example.eigenspaces().count() == example.a.rows {
        "which-statements.no-repeats"
    } else if example.is_diagonalizable() {
        "which-statements.enough-eigenvectors"
    } else {
        "which-statements.too-few-eigenvectors"
    }
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let examples = examples(given)?;
    deduce(given, &examples, work);
    let (mut truths, mut shown) = (Vec::new(), Vec::new());
    for (place, (statement, number)) in asked(given).enumerate() {
        let truth = Truth::of(statement, number, &examples);
        truths.push(truth as usize);
        // The truth costs nothing, or a band would favour some verdicts.
        work.effort += if statement.is_longer() { 3 } else { 1 };
        if !work.is_narrated() {
            continue;
        }
        let verdict =
            ["which-statements.true", "which-statements.false", "which-statements.undetermined"]
                [truth as usize];
        work.say_with(verdict, || [("number", tex::ordinals(&[place]))]);
        work.go_on(statement.reason, || sides(given));
        let mut right = statement.numbers(&examples[0]);
        if truth == Truth::Undetermined {
            let mut name = |holds: bool| {
                let example =
                    examples.iter().position(|example| statement.holds(example, number) == holds);
                shown.extend(example.filter(|example| !shown.contains(example)));
                format!("M_{}", 1 + shown.iter().position(|&own| Some(own) == example).unwrap_or(0))
            };
            work.go_on("which-statements.cases", || {
                [("holds", name(true)), ("fails", name(false))]
            });
        } else if !right.is_empty()
            && examples.iter().all(|example| statement.numbers(example) == right)
        {
            right.sort();
            right.dedup();
            let key = if right.len() == 1 {
                "which-statements.gives"
            } else {
                "which-statements.gives-several"
            };
            work.go_on(key, || [("numbers", listed(&right))]);
        } else if statement.reason == "which-statements.why-eigenbasis" {
            work.go_on(eigenbasis_or_not(&examples[0]), || []);
        }
    }
    if !shown.is_empty() {
        work.say("which-statements.examples");
        work.show(|| {
            tex::indexed("M")
                .zip(shown)
                .map(|(name, example)| tex::equals(&name, &examples[example].a))
        });
    }
    fair_ticks(&truths)?;
    Ok(values![TRUTH = truths])
}

/// The examples are plain so that they can be read. Turned into full matrices, they have to fit the
/// facts still, and give the same verdicts.
fn check(given: &Values, answer: &Values, work: &mut Work) -> bool {
    let Ok(plain) = examples(given) else { return false };
    let turned = plain.iter().map(|example| example.turned(fact(given).scope));
    let Ok(turned) = turned.collect::<Result<Vec<_>, _>>() else { return false };
    work.say("which-statements.check");
    work.show(|| [tex::matrix(&plain[0].a)]);
    turned.iter().all(|example| (fact(given).holds)(example, &given[VALUES].entries))
        && asked(given)
            .map(|(statement, number)| Truth::of(statement, number, &turned) as usize)
            .eq(answer.places(TRUTH))
}
