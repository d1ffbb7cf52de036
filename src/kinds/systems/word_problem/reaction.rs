//! Balancing a chemical reaction. Those that are drawn burn an organic compound.

use super::{SITUATION, UNKNOWNS, check_system, is_non_negative};
use crate::kinds::prelude::*;

const SYMBOLS: [&str; 24] = [
    "C", "H", "O", "N", "S", "Cl", "Ag", "Al", "B", "Ba", "Br", "Ca", "Cr", "Cu", "F", "Fe", "I",
    "K", "Mg", "Mn", "Na", "P", "Pb", "Zn",
];
const CARBON: usize = 0;
const HYDROGEN: usize = 1;
const OXYGEN: usize = 2;

/// In the order in which formulas name them.
const ELEMENTS: Slot = Slot::words("elements", |place| SYMBOLS.get(place).copied());
/// The atoms of each element, in a row for each substance.
const REACTANTS: Slot = Slot::matrix("reactants").sides(Side::Free, Side::Free).sparse();
const PRODUCTS: Slot = Slot { name: "products", ..REACTANTS };

/// A fourth element, how many more hydrogen atoms each of its atoms brings, and what it burns to.
const FOURTH: [(usize, i64, [i64; 4]); 4] =
    [(3, 1, [0, 0, 2, 0]), (3, 1, [0, 0, 1, 2]), (4, 0, [0, 0, 1, 2]), (5, -1, [0, 1, 1, 0])];

pub(super) static TASK: Kind = Kind {
    task: "reaction",
    title: "Balancing a reaction",
    summary: "Balance a chemical reaction",
    given: &[ELEMENTS, REACTANTS, PRODUCTS],
    bounds: |_| Bounds::new(24, 60, 200),
    construct,
    solve,
    check: |given, answer, work| {
        atoms(given).is_ok_and(|a| {
            let x = &answer[UNKNOWNS];
            check_system(&a, &Matrix::zeros(a.rows, 1), answer, work)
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

/// The hydrogen of the compound follows from its valences and its rings or double bonds.
fn construct(_: &Recipe, _: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let (element, extra, product) = FOURTH[draw.pick(FOURTH.len())];
    let [carbon, fourth, oxygen] =
        [2..=12, 1..=3, 0..=4].map(|range| draw.within(&range).numerator());
    let unsaturation = draw.within(&(0..=carbon.min(6) - 1)).numerator();
    let hydrogen = 2 * (carbon + 1 - unsaturation) + extra * fourth;
    require(hydrogen > fourth && oxygen + fourth <= carbon + 1, Reject::Degenerate)?;
    let table = |rows: &[[i64; 4]]| Matrix::from_fn(rows.len(), 4, |i, j| Q::from(rows[i][j]));
    let given = values![
        ELEMENTS = vec![CARBON, HYDROGEN, element, OXYGEN],
        REACTANTS = table(&[[carbon, hydrogen, fourth, oxygen], [0, 0, 0, 2]]),
        PRODUCTS = table(&[[1, 0, 0, 2], [0, 2, 0, 1], product]),
    ];
    built(given, values![])
}

/// A row for each element and a column for each substance, in which products count against.
fn atoms(given: &Values) -> Result<Matrix, Reject> {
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
    let a = atoms(given)?;
    work.say_with("word-problem.balance-atoms", || [("elements", symbols(given).join(","))]);
    work.show(|| [tex::equations(&a, &Matrix::zeros(a.rows, 1))]);
    let unsuitable = Reject::Unsuitable("it cannot be balanced in just one way");
    // The first substance is usually the most complex, and everything follows most easily from it.
    let mut order: Vec<usize> = (1..a.columns).chain([0]).collect();
    work.say("word-problem.first-last");
    let [x] = <[Matrix; 1]>::try_from(work.null_directions(&a.pick_columns(&order)))
        .map_err(|_| unsuitable)?;
    order = [a.columns - 1].into_iter().chain(0..a.columns - 1).collect();
    let x = x.pick_rows(&order);
    require(x.entries.iter().all(|&amount| amount > Q::ZERO), unsuitable)?;
    work.say_with("word-problem.smallest", || [("value", tex::is("x_1", x.entries[0]))]);
    Ok(values![UNKNOWNS = x])
}

fn symbols(given: &Values) -> Vec<String> {
    given
        .places(ELEMENTS)
        .into_iter()
        .map(|place| format!(r"\mathrm{{{}}}", SYMBOLS[place]))
        .collect()
}

fn setting(given: &Values, work: &mut Work) {
    let (symbols, mut unknowns) = (symbols(given), tex::indexed("x"));
    let atoms = |(symbol, &count): (&String, &Q)| match count {
        Q::ZERO => String::new(),
        Q::ONE => symbol.clone(),
        _ => format!("{symbol}_{{{count}}}"),
    };
    let mut side = |table: &Matrix| {
        let substance = |(i, unknown)| {
            format!(
                r"{unknown}\,{}",
                symbols.iter().zip(table.row(i)).map(atoms).collect::<String>()
            )
        };
        (0..table.rows).zip(&mut unknowns).map(substance).collect::<Vec<_>>().join("+")
    };
    work.say("word-problem.reaction");
    work.show(|| [side(&given[REACTANTS]), format!(r"{{}}\to {}", side(&given[PRODUCTS]))]);
}
