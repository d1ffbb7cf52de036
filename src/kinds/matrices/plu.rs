//! The LU factorisation with a row swap: `PA = LU`.

use super::lu;
use crate::construct::dominant_pivots;
use crate::kinds::prelude::*;

pub(crate) const P: Slot = slot::P.sparse();
pub(crate) const L: Slot = lu::L.sparse();
/// From three rows on, its first row is printed, which would only be copied from `A`.
const U: Slot = slot::U.printed(|answer, i, j| {
    if i > 0 || !answer.has(&slot::U) {
        return (i > j).then_some(0);
    }
    let upper = &answer[slot::U];
    (upper.rows > 2 && upper[(0, j)].is_integer()).then(|| upper[(0, j)].numerator())
});

/// For three rows, the row that comes up in the first column and in the second. The only other
/// pattern with a swap leaves nothing to eliminate.
const SWAPS: [[usize; 2]; 4] = [[0, 2], [1, 1], [1, 2], [2, 1]];

const ANY: Condition = Condition::new(&[
    Test::Orthonormal(P.typed()),
    Test::NonNegative(P.typed()),
    Test::Upper(Term::Transpose(&L.typed())),
    Test::UnitDiagonal(L.typed()),
    Test::Upper(U.typed()),
    Test::Equal(Term::Product(&[P.typed(), A.given()]), Term::Product(&[L.typed(), U.typed()])),
]);

pub(crate) static KIND: Kind = Kind {
    name: "plu",
    title: "PLU",
    summary: "Factor PA = LU, swapping rows at a zero pivot or for the largest one",
    options: &["method", "multipliers"],
    methods: &[Method::ZeroPivot, Method::PartialPivoting],
    answer: &[P, L, U],
    objection,
    classes: |recipe| (0..if has_patterns(recipe) { SWAPS.len() } else { 1 }).collect(),
    construct: |recipe, class, draw| {
        if has_patterns(recipe) {
            with_swaps(recipe, SWAPS[class], draw)
        } else {
            construct(recipe, draw)
        }
    },
    solve: |given, work| {
        // Each entry of P has to be placed, however little there is to eliminate.
        work.effort += given[A].rows.pow(2) as u32;
        solve(given, work)
    },
    check: |given, answer, work| {
        let (p, lower, upper) = (&answer[P], &answer[L], &answer[U]);
        work.check_equal("LU", &(lower * upper), "PA", &(p * &given[A]))
            && lu::are_factors(lower, upper)
            && proof::has_orthonormal_columns(p)
    },
    admit,
    fraction_free: |recipe| recipe.rational_multipliers != Some(true) && !is_partial(recipe),
    conventions: |recipe| {
        vec![if is_partial(recipe) { "convention-partial" } else { "convention" }]
    },
    condition: |recipe| (!is_partial(recipe)).then_some(ANY),
    mistakes: &[
        mistake("multiplier-sign", U, Slip::Method),
        mistake("lower-sign", L, Slip::Sign(Entries::BelowDiagonal)),
        mistake("sign", U, Slip::Sign(Entries::BelowFirstRow)),
        mistake("arithmetic", U, Slip::Nudge(Entries::BelowFirstRow)),
    ],
    ..lu::KIND
};

fn is_partial(recipe: &Recipe) -> bool {
    recipe.approach.method == Some(Method::PartialPivoting)
}

fn objection(recipe: &Recipe) -> Option<(&'static str, String)> {
    let chosen = recipe.pins.any() || recipe.rational_multipliers == Some(false);
    (chosen && is_partial(recipe)).then(|| ("method", "partial pivoting makes its own fractions in L, so it takes neither pins nor whole multipliers".into()))
}

fn has_patterns(recipe: &Recipe) -> bool {
    let is_free = !recipe.pins.any() && recipe.zeros.is_none() && !is_partial(recipe);
    is_free && recipe.rows == 3 && recipe.columns >= 3
}

/// A row that is passed over for a pivot has a zero there, and so no multiplier.
fn with_swaps(recipe: &Recipe, sources: [usize; 2], draw: &mut Draw) -> Result<Built, Reject> {
    let factors = Plan::triangular(recipe).build(recipe, draw)?;
    let (mut lower, upper, mut order) = (factors.lower, factors.upper, [0, 1, 2]);
    require(lower.count_zeros() == 3, Reject::Degenerate)?;
    let mut passed = Vec::new();
    for (column, source) in sources.into_iter().enumerate() {
        passed.extend(order[column..source].iter().map(|&row| (row, column)));
        order.swap(column, source);
    }
    for (i, j) in lower.places().filter(|&(i, j)| passed.contains(&(order[i], j))) {
        lower[(i, j)] = Q::ZERO;
    }
    let permutation = Matrix::identity(3).pick_rows(&order);
    let a = &permutation.transpose() * &(&lower * &upper);
    built(values![A = a], values![P = permutation, L = lower, U = upper])
}

pub(crate) fn construct(recipe: &Recipe, draw: &mut Draw) -> Result<Built, Reject> {
    if is_partial(recipe) {
        let (lower, upper) = dominant_pivots(recipe, draw)?;
        let order = draw.order(recipe.rows);
        require(!order.is_sorted(), Reject::Degenerate)?;
        return built(values![A = (&lower * &upper).pick_rows(&order)], values![U = upper]);
    }
    let factors =
        Plan { swaps: Presence::Required, ..Plan::triangular(recipe) }.build(recipe, draw)?;
    // Pinned multipliers can move the swap, and the factors with it.
    if recipe.pins.get("L").is_set() {
        built(values![A = factors.a], values![])
    } else {
        built(values![A = factors.a], values![L = factors.lower, U = factors.upper])
    }
}

pub(crate) fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let echelon = lu::factor(&given[A], work)?;
    work.say("plu.method");
    lu::show_multipliers(&echelon, work);
    let permutation = Matrix::identity(given[A].rows).pick_rows(&echelon.order);
    Ok(values![P = permutation, L = echelon.lower, U = echelon.upper])
}

fn admit(recipe: &Recipe, _: &Values, answer: &Values) -> Result<(), Reject> {
    let swapped = !answer[P].is_upper() || is_partial(recipe);
    require(
        swapped,
        Reject::Unsuitable(
            "it meets no zero pivot; use kind `lu`, or method = \"partial-pivoting\"",
        ),
    )?;
    require(
        recipe.pins.get("L").allows(&answer[L]),
        Reject::Unsuitable("the pinned L has no zero where a swap needs one"),
    )?;
    lu::admit_multipliers(recipe, &answer[L])
}
