//! A matrix of boxes with its roots printed in place, and the same matrix filled in.

use nicebank_formats::{Cell, Grid, Tex};

use super::plain;
use crate::exact::{Matrix, Q};
use crate::problem::slot::{Shape, Slot};
use crate::problem::{Radical, Root, Values, tex};

type Entries = Matrix<(Q, Root)>;

/// Whether the form prints a part of a unit vector, which takes a denominator even without roots.
pub(super) fn prints_directions(slot: &Slot, answer: &Values) -> bool {
    matches!(slot.radical, Some(Radical::UnitColumns))
        && answer[*slot].places().any(|(i, j)| (slot.printed)(answer, i, j).is_some())
}

/// The factor that stands before the matrix if all its columns are equally long, and what is left.
fn factored(entries: Entries) -> (String, Entries) {
    match entries.entries[0].1 {
        first @ Root::Over(square) if entries.entries.iter().all(|&(_, root)| root == first) => (
            format!(r"\dfrac{{1}}{{{}}}", tex::root(square)),
            entries.map(|(number, _)| (number, Root::None)),
        ),
        _ => (String::new(), entries),
    }
}

/// What is printed before a box, and after it.
fn beside(root: Root) -> [Option<Tex>; 2] {
    match root {
        Root::None => [None, None],
        Root::Under(factor) => [Some(Tex(tex::sum([(factor, r"\surd{}".into())]))), None],
        Root::Times(radicand) => [None, Some(Tex(tex::root(radicand.into())))],
        Root::Over(square) => [None, Some(Tex(format!("/{}", tex::root(square))))],
    }
}

pub(super) fn form(slot: &Slot, answer: &Values) -> Option<Grid> {
    let (mut factor, entries) = factored(slot.rooted(answer)?);
    let cell = |(i, j): (usize, usize)| {
        let asked = || Cell::Asked(entries[(i, j)].0.into());
        (slot.printed)(answer, i, j).map_or_else(asked, Cell::Printed)
    };
    let mut beside: Vec<_> = entries.entries.iter().map(|&(_, root)| beside(root)).collect();
    if let [[Some(before), None]] = &beside[..] {
        factor = before.0.clone();
    }
    if beside.len() == 1 || beside.iter().flatten().all(Option::is_none) {
        beside.clear();
    }
    Some(Grid {
        name: slot.name.into(),
        symbol: plain::line(slot.label),
        label: Tex(format!("{}={factor}", slot.label)),
        columns: entries.columns,
        cells: entries.places().map(cell).collect(),
        beside,
        augmented: false,
        scalable: false,
        whole: None,
    })
}

fn entry_tex((number, root): (Q, Root)) -> String {
    match root {
        Root::None => tex::number(number),
        Root::Under(factor) => tex::sum([(factor, tex::root(number))]),
        Root::Times(radicand) => tex::sum([(number, tex::root(radicand.into()))]),
        Root::Over(square) => tex::over_root(number, square),
    }
}

/// The value of a slot in TeX and in plain text.
pub(super) fn statement(slot: &Slot, answer: &Values) -> Option<(Tex, String)> {
    let ((factor, entries), exact) = (factored(slot.rooted(answer)?), slot.exact(answer));
    let row = |i| exact.row(i).iter().map(ToString::to_string).collect::<Vec<_>>().join(", ");
    let (formula, plain) = if slot.shape == Shape::Number {
        (entry_tex(entries.entries[0]), row(0))
    } else {
        let rows: Vec<String> = (0..exact.rows).map(row).collect();
        (factor + &tex::matrix_of(&entries, entry_tex), format!("[{}]", rows.join("; ")))
    };
    Some((Tex(format!("{}={formula}", slot.label)), format!("{} = {plain}", slot.name)))
}
