//! Reactions that burn an invented organic compound, balanced by row reduction.

use crate::kinds::prelude::*;
use crate::kinds::systems::word_problem::UNKNOWNS;
use crate::kinds::systems::word_problem::reaction::{
    self, ELEMENTS, PRODUCTS, REACTANTS, atoms, symbols,
};

const CARBON: usize = 0;
const HYDROGEN: usize = 1;
const OXYGEN: usize = 2;

/// A fourth element, how many more hydrogen atoms each of its atoms brings, and what it burns to.
const FOURTH: [(usize, i64, [i64; 4]); 4] =
    [(3, 1, [0, 0, 2, 0]), (3, 1, [0, 0, 1, 2]), (4, 0, [0, 0, 1, 2]), (5, -1, [0, 1, 1, 0])];

pub(super) static REACTION: Kind = Kind {
    construct,
    solve,
    fraction_free: |_| true,
    setting: Some(|given, work| reaction::show(given, reaction::plain_formulas(given), work)),
    ..reaction::TASK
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
