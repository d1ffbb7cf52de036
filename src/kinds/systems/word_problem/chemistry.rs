//! Real reactions, as chemists write them and as counts of atoms.

use std::sync::LazyLock;

use crate::kinds::prelude::*;

pub(super) const SYMBOLS: &[&str] = &[
    "C", "H", "O", "N", "S", "Cl", "Ag", "Al", "B", "Ba", "Br", "Ca", "Cr", "Cu", "F", "Fe", "I",
    "K", "Mg", "Mn", "Na", "P", "Pb", "Zn", "As", "Au", "Bi", "Hg", "Li", "Mo", "Ni", "Sb", "Si",
    "Sn", "Ti", "U", "V", "W", "Xe",
];

pub(super) struct Reaction {
    /// Places in [`SYMBOLS`], in the order in which the formulas first name them.
    pub(super) elements: Vec<usize>,
    /// The reactants and the products, with a row of atoms for each substance.
    pub(super) sides: [Matrix; 2],
    pub(super) formulas: Vec<&'static str>,
}

/// Their order decides which problems are drawn, so the list is fixed for its edition.
pub(super) static REACTIONS: LazyLock<Vec<Reaction>> =
    LazyLock::new(|| include_str!("reactions.txt").lines().map(Reaction::read).collect());

impl Reaction {
    fn read(line: &'static str) -> Reaction {
        let (left, right) = line.split_once(" > ").expect("a test reads every reaction");
        let sides = [left, right].map(|side| side.split(' ').map(atoms_in).collect::<Vec<_>>());
        let mut elements = Vec::new();
        for &(element, _) in sides.iter().flatten().flatten() {
            if !elements.contains(&element) {
                elements.push(element);
            }
        }
        let sides = sides.map(|side| {
            Matrix::from_fn(side.len(), elements.len(), |i, j| {
                side[i].iter().filter(|own| own.0 == elements[j]).map(|own| Q::from(own.1)).sum()
            })
        });
        Reaction { elements, sides, formulas: left.split(' ').chain(right.split(' ')).collect() }
    }
}

/// The symbols and brackets of a formula, each with the digits after it.
fn parts(mut formula: &str) -> impl Iterator<Item = (&str, &str)> {
    std::iter::from_fn(move || {
        let after = formula.get(1..)?.trim_start_matches(char::is_lowercase);
        let rest = after.trim_start_matches(char::is_numeric);
        let part = (formula.strip_suffix(after)?, after.strip_suffix(rest)?);
        formula = rest;
        Some(part)
    })
}

/// Each element that a formula such as `Ca(OH)2` names, with its atoms there.
fn atoms_in(formula: &str) -> Vec<(usize, i64)> {
    let (mut atoms, mut group) = (Vec::<(usize, i64)>::new(), 0);
    for (symbol, digits) in parts(formula) {
        let count = digits.parse().unwrap_or(1);
        match symbol {
            "(" => group = atoms.len(),
            ")" => atoms[group..].iter_mut().for_each(|own| own.1 *= count),
            _ => {
                let element = SYMBOLS.iter().position(|&known| known == symbol);
                atoms.push((element.expect("a test reads every reaction"), count));
            }
        }
    }
    atoms
}

pub(super) fn typeset(formula: &str) -> String {
    let part = |(symbol, digits): (&str, &str)| {
        let index = if digits.is_empty() { String::new() } else { format!("_{{{digits}}}") };
        if matches!(symbol, "(" | ")") {
            [symbol, &index].concat()
        } else {
            format!(r"\mathrm{{{symbol}}}{index}")
        }
    };
    parts(formula).map(part).collect()
}
