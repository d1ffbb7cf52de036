//! Matrices from outside: pins, an instructor's own problems, and stored ones.

use serde_json::{Value, json};

use super::node::{Node, Raw};
use super::{pasted, syntax};
use crate::error::{Error, quoted};
use crate::exact::{Matrix, Q};
use crate::problem::slot::{Shape, Slot, Vocabulary};
use crate::problem::syntax::{number, plain_signs};
use crate::problem::{Kind, LARGEST, Pin, PinGrid, Pins, Values};

/// The rows, columns and cells of a value written as text or as lists. A vector becomes a column.
fn grid<T>(
    node: &Node,
    slot: &Slot,
    read: fn(&str) -> Result<T, String>,
) -> Result<(usize, usize, Vec<T>), Error> {
    let cell = |node: &Node, text: &str| {
        read(&pasted::plain_entry(text)).map_err(|message| {
            node.error(format!("in {}, {message}", slot.name)).help(pasted::EXAMPLES)
        })
    };
    let mut rows: Vec<Vec<T>> = Vec::new();
    match &node.raw {
        Raw::Text(text) => {
            for row in pasted::rows(text).map_err(|message| {
                node.error(format!("in {}, {message}", slot.name)).help(pasted::EXAMPLES)
            })? {
                rows.push(row.iter().map(|text| cell(node, text)).collect::<Result<_, _>>()?);
            }
        }
        _ => {
            for row in node.items() {
                rows.push(
                    row.items()
                        .iter()
                        .map(|item| cell(item, item.text("an entry")?))
                        .collect::<Result<_, _>>()?,
                );
            }
        }
    }
    let (height, width) = (rows.len(), rows.first().map_or(0, Vec::len));
    if let Some(ragged) = rows.iter().position(|row| row.len() != width) {
        return Err(node.error(format!(
            "row {} of {} has length {}, but row 1 has length {width}",
            ragged + 1,
            slot.name,
            rows[ragged].len()
        )));
    }
    if width == 0 || height.max(width) > LARGEST {
        return Err(node.error(format!(
            "{} is {height}x{width}, but a side has 1 to {LARGEST} entries",
            slot.name
        )));
    }
    let lying = height == 1 && matches!(slot.shape, Shape::Vector | Shape::List);
    let (height, width) = if lying { (width, 1) } else { (height, width) };
    Ok((height, width, rows.into_iter().flatten().collect()))
}

fn slot_named<'a>(slots: &'a [Slot], name: &str) -> Option<&'a Slot> {
    let exact = slots.iter().find(|slot| slot.name == name);
    exact.or_else(|| slots.iter().find(|slot| slot.name.eq_ignore_ascii_case(name)))
}

/// Words in a list or in one text, as their places in `vocabulary`.
fn words(node: &Node, slot: &Slot, vocabulary: Vocabulary) -> Result<Matrix, Error> {
    let known: Vec<&str> = (0..).map_while(vocabulary).collect();
    let mut places = Vec::new();
    for item in node.items().iter().flat_map(Node::items) {
        for text in
            item.text(slot.name)?.split([' ', ',', ';', '\n']).filter(|text| !text.is_empty())
        {
            let place = known.iter().position(|word| word.eq_ignore_ascii_case(&plain_signs(text)));
            places.push(place.ok_or_else(|| {
                let error = item.error(format!("in {}, {} is unknown", slot.name, quoted(text)));
                error.suggest(text, known.iter().copied())
            })?);
        }
    }
    if !(1..=LARGEST).contains(&places.len()) {
        return Err(node.error(format!("{} takes 1 to {LARGEST} words", slot.name)));
    }
    Ok(Matrix::vector(places.into_iter().map(|place| Q::from(place as i64))))
}

/// One value of a problem.
pub(crate) fn value(node: &Node, slot: &Slot) -> Result<Matrix, Error> {
    if let Some(vocabulary) = slot.vocabulary {
        return words(node, slot, vocabulary);
    }
    let (rows, columns, entries) = grid(node, slot, number)?;
    Ok(Matrix { rows, columns, entries })
}

/// The given values of a problem: a table of them by name, or the one value of a kind that has one.
pub(crate) fn given(node: &Node, kind: &Kind) -> Result<Values, Error> {
    let names = || kind.given.iter().map(|slot| slot.name);
    let missing = |name: &str| {
        let example: Vec<String> = names().map(|name| format!("{name} = …")).collect();
        node.error(format!("a problem of kind `{}` also needs {name}", kind.name))
            .help(format!("write {{ {} }}", example.join(", ")))
    };
    let mut given = vec![Matrix::default(); kind.given.len()];
    if let Raw::Table(entries) = &node.raw {
        for entry in entries {
            let unknown = || {
                Error::usage(format!("`{}` has no given value {}", kind.name, quoted(&entry.key)))
                    .at(&entry.key_place)
                    .suggest(&entry.key, names())
            };
            let slot = slot_named(kind.given, &entry.key).ok_or_else(unknown)?;
            given[names().position(|name| name == slot.name).unwrap_or(0)] =
                value(&entry.value, slot)?;
        }
    } else {
        given[0] = value(node, &kind.given[0])?;
    }
    if let Some((name, _)) = names().zip(&given).find(|(_, value)| value.is_empty()) {
        return Err(missing(name));
    }
    let given = Values::from_grids(kind.given, given);
    kind.size_of(&given).map_err(|message| node.error(message))?;
    Ok(given)
}

/// The problems of a `matrices` key. A list of rows of numbers is one problem.
pub(super) fn listed(node: &Node) -> &[Node] {
    let is_number =
        |item: &Node| item.text("").is_ok_and(|text| number(&pasted::plain_entry(text)).is_ok());
    let is_row =
        |item: &Node| matches!(&item.raw, Raw::List(entries) if entries.iter().all(is_number));
    if !node.items().is_empty() && node.items().iter().all(is_row) {
        std::slice::from_ref(node)
    } else {
        node.items()
    }
}

/// The pins of a pool, each with its node.
pub(super) fn pins<'a>(node: &'a Node, kind: &Kind) -> Result<(Pins, Vec<&'a Node>), Error> {
    let (mut pins, mut nodes) = (Pins::default(), Vec::new());
    for entry in node.entries("pin")? {
        let slot = slot_named(kind.pins, &entry.key).ok_or_else(|| {
            let error = Error::usage(format!(
                "`{}` has no ingredient {} to pin",
                kind.name,
                quoted(&entry.key)
            ))
            .at(&entry.key_place);
            error
                .help("list whole problems under `matrices` instead")
                .suggest(&entry.key, kind.pins.iter().map(|slot| slot.name))
        })?;
        let (rows, columns, cells) = grid(&entry.value, slot, syntax::pin)?;
        let grid = PinGrid { rows, columns, cells };
        for (i, j) in Matrix::zeros(rows, columns).places() {
            if let Some(fixed) = (slot.printed)(&Values::default(), i, j)
                .filter(|&fixed| !grid.at(i, j).allows(fixed.into()))
            {
                let message = format!(
                    "row {}, column {} of {} must be {fixed}, by the form of that triangular factor",
                    i + 1,
                    j + 1,
                    slot.name
                );
                return Err(entry.value.error(message));
            }
        }
        pins.0.push((slot.name, grid));
        nodes.push(&entry.value);
    }
    Ok((pins, nodes))
}

/// Pins as a spec would write them.
pub(super) fn pins_json(pins: &Pins) -> Value {
    let cell = |pin: &Pin| match pin {
        Pin::Free => "*".to_owned(),
        Pin::Fixed(value) => value.to_string(),
        Pin::Range(low, high) => format!("{low}..{high}"),
    };
    let rows = |grid: &PinGrid| {
        json!(
            grid.cells
                .chunks(grid.columns)
                .map(|row| row.iter().map(cell).collect())
                .collect::<Vec<Vec<_>>>()
        )
    };
    Value::Object(pins.0.iter().map(|(name, grid)| ((*name).to_owned(), rows(grid))).collect())
}

/// An instructor's problem as a spec would write it.
pub(crate) fn given_json(kind: &Kind, given: &Values) -> Value {
    let rows = |value: &Matrix| {
        json!(
            (0..value.rows)
                .map(|i| value.row(i).iter().map(Q::to_string).collect())
                .collect::<Vec<Vec<_>>>()
        )
    };
    Value::Object(
        kind.given
            .iter()
            .zip(given.grids())
            .map(|(slot, value)| {
                let words = slot.words_in(given).map(|words| json!([words]));
                (slot.name.to_owned(), words.unwrap_or_else(|| rows(&value)))
            })
            .collect(),
    )
}
