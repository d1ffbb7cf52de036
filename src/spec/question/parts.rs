//! The parts of a question file.

use nicebank_formats::{Operation, Term, Whole};

use super::keys::{OPTION_KEYS, PART_KEYS, TICK_KEYS, WRONG_KEYS};
use super::table::Table;
use crate::Error;
use crate::authored::{Ask, Asking, INPUTS, Part, Reasoned, Tick};
use crate::exact::Q;
use crate::language::{Scope, Translation};
use crate::problem::syntax::number;
use crate::spec::Node;
use crate::spec::settings::word;

const MOST_OPTIONS: usize = 10;
const MOST_WRONG: usize = 8;
const MOST_STATEMENTS: usize = 60;
const MOST_SHOWN: usize = 8;

pub(super) fn read(
    file: &Table<'_>,
    scope: &mut Scope,
    translation: &mut Translation,
) -> Result<Vec<Part>, Error> {
    let tables = file.tables("part", "a part", PART_KEYS, 1..=INPUTS.len())?;
    if tables.is_empty() {
        return Err(file
            .whole
            .error("this question asks nothing")
            .help("add a [[part]] line, and under it a text and an answer"));
    }
    let weights: Vec<Q> = tables.iter().map(weight).collect::<Result<_, _>>()?;
    let unit = Q::content(weights.iter().copied());
    let part = |(index, (table, weight)): (usize, (&Table<'_>, Q))| {
        let [text, rule, label] =
            ["text", "rule", "label"].map(|key| table.code(key, |code| scope.template(code)));
        let (text, rule, label, weight) =
            (text?, rule?, label?, (weight / unit).numerator() as u32);
        Ok(Part { text, rule, label, weight, ask: ask(index, table, scope, translation)? })
    };
    tables.iter().zip(weights).enumerate().map(part).collect()
}

fn weight(table: &Table<'_>) -> Result<Q, Error> {
    let Some(node) = table.node("weight") else { return Ok(Q::ONE) };
    let fits =
        |weight: &Q| Q::ZERO < *weight && *weight <= 100.into() && 300 % weight.denominator() == 0;
    let weight = number(node.text("weight")?).ok().filter(fits);
    weight
        .ok_or_else(|| node.error("a weight is above 0 and at most 100, with at most two decimals"))
}

fn ask(
    index: usize,
    table: &Table<'_>,
    scope: &mut Scope,
    translation: &mut Translation,
) -> Result<Ask, Error> {
    let sort = ["ticks", "options", "answer"].into_iter().find(|key| table.node(key).is_some());
    let sort = sort.ok_or_else(|| {
        table.whole.error("this part has no answer").help("add answer = \"…\", or a list of ticks")
    })?;
    let own: &[&str] = match sort {
        "ticks" => &["ticks", "show"],
        "options" => &["options", "answer", "label"],
        _ => &["answer", "label", "accept", "rule", "also", "printed", "wrong"],
    };
    for (key, ..) in
        PART_KEYS.iter().filter(|(key, ..)| !own.contains(key) && !["text", "weight"].contains(key))
    {
        if let Some(node) = table.node(key) {
            return Err(node
                .error(format!("`{key}` does not go with `{sort}`"))
                .help("remove it, or give it a [[part]] of its own"));
        }
    }
    let why = |table: &Table<'_>, scope: &mut Scope| table.code("why", |code| scope.template(code));
    if sort == "ticks" {
        let tick = |own: &Table<'_>| {
            let (text, when) = (
                own.needed("text", |code| scope.template(code))?,
                own.needed("when", |code| scope.expression(code))?,
            );
            Ok(Tick { text, when, why: why(own, scope)? })
        };
        let tables = table.tables("ticks", "a tick", TICK_KEYS, 1..=MOST_STATEMENTS)?;
        let ticks: Vec<Tick> = tables.iter().map(tick).collect::<Result<_, Error>>()?;
        let show = table.count("show", 1..=ticks.len().min(MOST_SHOWN))?;
        if show.is_none() && ticks.len() > MOST_SHOWN {
            return Err(tables[MOST_SHOWN]
                .whole
                .error(format!("a problem shows at most {MOST_SHOWN} statements"))
                .help("add show = 5 to draw five of them"));
        }
        return Ok(Ask::Ticks(ticks, show));
    }
    let answer = table.needed("answer", |code| scope.expression(code)).map_err(|error| {
        let words = |node: &Node| node.text("").ok().map(str::to_owned);
        let options = table.node("options").map_or(&[][..], Node::items);
        let own = table.node("answer").and_then(words);
        match options.iter().position(|option| own.is_some() && words(option) == own) {
            Some(place) => error
                .help(format!("give the position of the right option: answer = \"{}\"", place + 1)),
            None => error,
        }
    })?;
    if sort == "options" {
        let option = |own: &Table<'_>| {
            Ok(Reasoned {
                value: own.needed("text", |code| scope.template(code))?,
                why: why(own, scope)?,
            })
        };
        let options = table.tables("options", "an option", OPTION_KEYS, 2..=MOST_OPTIONS)?;
        return Ok(Ask::Options(answer, options.iter().map(option).collect::<Result<_, Error>>()?));
    }
    let wrong = |own: &Table<'_>| {
        Ok(Reasoned {
            value: own.needed("answer", |code| scope.expression(code))?,
            why: why(own, scope)?,
        })
    };
    let wrong = table
        .tables("wrong", "a wrong answer", WRONG_KEYS, 0..=MOST_WRONG)?
        .iter()
        .map(wrong)
        .collect::<Result<_, Error>>()?;
    let also = match table.node("also") {
        Some(node) if table.node("printed").is_some() => {
            return Err(node.error("`also` does not go with `printed`"));
        }
        Some(node) => Some(
            match word(node, "value of also", node.text("also")?, &["negative", "any-order"])? {
                "negative" => Whole::EitherSign,
                _ => Whole::AnyOrder,
            },
        ),
        None => None,
    };
    let accept = table.code("accept", |code| scope.test(code))?;
    let (typed, key) = (Term::Typed(INPUTS[index]), Term::Key(INPUTS[index]));
    let condition = match (&accept, also) {
        (Some(test), _) => Some(translation.add(test, index, scope.names.len(), typed)),
        (None, Some(Whole::EitherSign)) => {
            let zero = translation.number(0, index);
            let negative = translation.step(Operation::Subtract, [zero, key]);
            let either =
                [key, negative].map(|right| translation.step(Operation::Equal, [typed, right]));
            Some(Ok(translation.step(Operation::Or, either)))
        }
        (None, _) => None,
    };
    let printed = table.code("printed", |code| scope.expression(code))?;
    Ok(Ask::Value(Box::new(Asking { answer, accept, condition, printed, also, wrong })))
}
