//! Eigenvalues of which two are `a ± bi` or `a ± √n`. The rational ones come first.

use nicebank_formats::{Cell, Grid, Tex};

use super::plain;
use crate::exact::{Q, Surd};
use crate::problem::slot::Slot;
use crate::problem::{Values, tex};

/// The rational values in their order, and the member of the pair that has the plus sign.
fn split(slot: &Slot, answer: &Values) -> (Vec<Q>, Option<Surd>) {
    let values = slot.exact(answer).entries;
    let pair = values.iter().copied().find(|value| value.coefficient > Q::ZERO);
    (values.into_iter().filter_map(Surd::as_rational).collect(), pair)
}

fn one_box(name: String, symbol: String, label: String, key: Q) -> Grid {
    Grid {
        name,
        symbol,
        label: Tex(label),
        columns: 1,
        cells: vec![Cell::Asked(key.into())],
        beside: Vec::new(),
        augmented: false,
        scalable: false,
        whole: None,
    }
}

fn pair_label(slot: &Slot, before: usize) -> String {
    format!("{0}_{1},{0}_{2}", slot.label, before + 1, before + 2)
}

/// What follows the `±`.
fn offset_tex(pair: Surd) -> String {
    tex::surd(Surd { rational: Q::ZERO, ..pair })
}

/// A pair takes two boxes. Its root is asked if it stands alone and else printed, so that no rule
/// has to say how far to simplify it.
pub(super) fn form(slot: &Slot, answer: &Values) -> Vec<Grid> {
    let (singles, pair) = split(slot, answer);
    let single = |(number, &value): (usize, &Q)| {
        let label = format!("{}_{number}", slot.label);
        one_box(format!("lambda{number}"), plain::line(&label), label + "=", value)
    };
    let mut grids: Vec<Grid> = (1..).zip(&singles).map(single).collect();
    if let Some(pair) = pair {
        let (offset, letter, key) = if pair.has_root() && pair.coefficient == Q::ONE {
            let unit = if pair.is_complex() { r"\,i" } else { "" };
            (format!(r"\sqrt{{n}}{unit}"), "n", pair.radicand.abs().into())
        } else {
            let unit = offset_tex(Surd { coefficient: Q::ONE, ..pair });
            (format!(r"b{unit}\quad (b>0)"), "b", pair.coefficient)
        };
        let label = format!(r"{}=a\pm {offset},\quad a=", pair_label(slot, singles.len()));
        grids.push(one_box("a".into(), "a".into(), label, pair.rational));
        grids.push(one_box(letter.into(), letter.into(), format!("{letter}="), key));
    }
    grids
}

/// Each value, or the pair, in TeX and in plain text.
pub(super) fn statement(slot: &Slot, answer: &Values) -> Vec<(Tex, String)> {
    let (singles, pair) = split(slot, answer);
    let single = |(number, &value): (usize, &Q)| {
        (
            Tex(tex::is(&format!("{}_{number}", slot.label), value)),
            format!("lambda{number} = {value}"),
        )
    };
    let both = pair.map(|pair| {
        let (before, offset) = (singles.len(), Surd { rational: Q::ZERO, ..pair });
        let centre =
            if pair.rational.is_zero() { String::new() } else { tex::number(pair.rational) };
        (
            Tex(format!(r"{}={centre}\pm {}", pair_label(slot, before), offset_tex(pair))),
            format!("lambda{}, lambda{} = {} +/- {offset}", before + 1, before + 2, pair.rational),
        )
    });
    (1..).zip(&singles).map(single).chain(both).collect()
}
