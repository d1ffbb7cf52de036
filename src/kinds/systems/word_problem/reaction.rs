//! Balancing a chemical reaction. Those that are drawn are real ones.

use super::chemistry::{REACTIONS, Reaction, SYMBOLS, typeset};
use super::substitution::{balanced, recount};
use super::{SITUATION, UNKNOWNS, is_non_negative};
use crate::kinds::prelude::*;

/// In the order in which formulas name them.
pub(crate) const ELEMENTS: Slot = Slot::words("elements", |place| SYMBOLS.get(place).copied());
/// The atoms of each element, in a row for each substance.
pub(crate) const REACTANTS: Slot = Slot::matrix("reactants").sides(Side::Free, Side::Free).sparse();
pub(crate) const PRODUCTS: Slot = Slot { name: "products", ..REACTANTS };

pub(crate) static TASK: Kind = Kind {
    task: "reaction",
    title: "Balancing a reaction",
    summary: "Balance a chemical reaction",
    given: &[ELEMENTS, REACTANTS, PRODUCTS],
    bounds: |_| Bounds::new(24, 60, 200),
    construct: |_, _, draw| built(given_by(&REACTIONS[draw.pick(REACTIONS.len())]), values![]),
    solve,
    fraction_free: |_| false,
    check: |given, answer, work| {
        atoms(given).is_ok_and(|a| {
            let x = &answer[UNKNOWNS];
            recount(&a, x, &symbols(given), work)
                && proof::is_null_basis(&a, &x.transpose())
                && proof::is_primitive(x)
        })
    },
    setting: Some(setting),
    prompt: |_| "prompt-reaction",
    symmetry: Symmetry::Of(&Symmetry::Rigid, |given| {
        // Two elements with the same counts pose the same problem.
        vec![given[REACTANTS].clone(), given[PRODUCTS].clone()]
    }),
    ..SITUATION
};

fn given_by(reaction: &Reaction) -> Values {
    let [reactants, products] = reaction.sides.clone();
    values![ELEMENTS = reaction.elements.clone(), REACTANTS = reactants, PRODUCTS = products]
}

/// A row for each element and a column for each substance, in which products count against.
pub(crate) fn atoms(given: &Values) -> Result<Matrix, Reject> {
    let (left, right, elements) = (&given[REACTANTS], &given[PRODUCTS], given[ELEMENTS].rows);
    let fits =
        |side: &Matrix| side.columns == elements && side.is_integer() && is_non_negative(side);
    require(
        fits(left) && fits(right),
        Reject::Unsuitable("each substance needs a count of atoms for each element"),
    )?;
    require(
        left.rows + right.rows <= LARGEST,
        Reject::Unsuitable("it has more than six substances"),
    )?;
    Ok(left.above(&right.scaled(-Q::ONE)).transpose())
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let x = balanced(&atoms(given)?, &symbols(given), work);
    Ok(values![UNKNOWNS = x.ok_or(Reject::Unsuitable("it cannot be balanced in just one way"))?])
}

pub(crate) fn symbols(given: &Values) -> Vec<String> {
    given
        .places(ELEMENTS)
        .into_iter()
        .map(|place| format!(r"\mathrm{{{}}}", SYMBOLS[place]))
        .collect()
}

/// The formula of each substance, with its elements in the given order.
pub(crate) fn plain_formulas(given: &Values) -> Vec<String> {
    let symbols = symbols(given);
    let atoms = |(symbol, &count): (&String, &Q)| match count {
        Q::ZERO => String::new(),
        Q::ONE => symbol.clone(),
        _ => format!("{symbol}_{{{count}}}"),
    };
    let tables = [&given[REACTANTS], &given[PRODUCTS]].into_iter();
    let rows = tables.flat_map(|table| (0..table.rows).map(|i| table.row(i)));
    rows.map(|row| symbols.iter().zip(row).map(atoms).collect()).collect()
}

pub(crate) fn show(given: &Values, formulas: Vec<String>, work: &mut Work) {
    let term = |(unknown, formula)| format!(r"{unknown}\,{formula}");
    let terms: Vec<String> = tex::indexed("x").zip(formulas).map(term).collect();
    let (left, right) = terms.split_at(given[REACTANTS].rows);
    work.say("word-problem.reaction");
    work.show(|| [left.join("+"), format!(r"{{}}\to {}", right.join("+"))]);
}

/// Counts of atoms do not hold the groups that chemists write, so a known reaction supplies them.
fn setting(given: &Values, work: &mut Work) {
    let elements = given.places(ELEMENTS);
    let known = REACTIONS.iter().find(|known| {
        known.elements == elements
            && known.sides.each_ref() == [&given[REACTANTS], &given[PRODUCTS]]
    });
    let written = known.map(|known| known.formulas.iter().copied().map(typeset).collect());
    show(given, written.unwrap_or_else(|| plain_formulas(given)), work);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_listed_reaction_balances_in_one_way_and_fits_a_problem() {
        for reaction in REACTIONS.iter() {
            let (given, name) = (given_by(reaction), &reaction.formulas);
            let answer = solve(&given, &mut Work::default());
            assert!(
                answer.is_ok_and(|x| (TASK.check)(&given, &x, &mut Work::default())),
                "{name:?}"
            );
            assert!(reaction.elements.len() <= LARGEST, "{name:?}");
        }
    }
}
