//! The LU factorisation with a row swap: `PA = LU`.

use super::lu;
use crate::construct::dominant_pivots;
use crate::kinds::prelude::*;

const P: Slot = slot::P.sparse();
const L: Slot = lu::L.sparse();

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
    construct,
    solve,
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

fn construct(recipe: &Recipe, _: usize, draw: &mut Draw) -> Result<Built, Reject> {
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
