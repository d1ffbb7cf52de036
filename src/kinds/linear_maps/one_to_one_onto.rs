//! Whether a linear map that is given by a formula is one-to-one, and whether it is onto.

use crate::kinds::prelude::*;
use crate::kinds::vector_spaces::rank::RANK;
use crate::kinds::vector_spaces::reach::{self, REACH};

const MENU: [Verdict; 4] =
    [Verdict("bijective"), Verdict("not-onto"), Verdict("not-one-to-one"), Verdict("neither")];
const STANDARD: Slot = A.sides(Side::Free, Side::Free);
const VERDICT: Slot = Slot::new("map_is", "", Shape::Verdict(&MENU));
pub(crate) const MAP_RANK: Slot = Slot { label: r"\operatorname{rank}T", ..RANK };
pub(crate) const NULLITY: Slot =
    Slot::new("nullity", r"\operatorname{nullity}T", Shape::Count).sparse();

pub(crate) static KIND: Kind = Kind {
    name: "one-to-one-onto",
    title: "One-to-one and onto",
    summary: "Decide whether a linear map is one-to-one (injective) and onto (surjective)",
    options: &["witness"],
    given: &[STANDARD],
    answer: &[VERDICT, MAP_RANK, NULLITY],
    classes: reach::balanced_classes,
    construct: |recipe, class, draw| {
        let (a, place) = reach::balanced(recipe, class, draw)?;
        built(values![A = a], values![VERDICT = MENU[place]])
    },
    solve: |given, work| Ok(solve(&MENU, given, work)),
    check: |given, answer, work| check(&MENU, given, answer, work),
    asks: |recipe, slot| slot == VERDICT || recipe.witness,
    setting: Some(|given, work| {
        let a = &given[A];
        work.say_with("one-to-one-onto.map", || {
            [("domain", tex::euclidean(a.columns)), ("codomain", tex::euclidean(a.rows))]
        });
        work.show(|| [tex::formula_of("T", a)]);
    }),
    prompt: |recipe| if recipe.witness { "prompt-dimensions" } else { "prompt" },
    symmetry: Symmetry::Equations,
    mistakes: &[mistake("pivots", VERDICT, Slip::Verdict), MISCOUNT],
    ..REACH
};

pub(crate) const MISCOUNT: Mistake = mistake(
    "rank",
    RANK,
    Slip::Own(|answer, _| {
        let (rank, nullity) = (answer.count(RANK), answer.count(NULLITY));
        let other = if nullity > 0 { rank + 1 } else { rank - 1 };
        answer.set(RANK, other);
        answer.set(NULLITY, rank + nullity - other);
    }),
);

pub(crate) fn solve(menu: &[Verdict], given: &Values, work: &mut Work) -> Values {
    work.say("one-to-one-onto.standard");
    let sentences = [
        "one-to-one-onto.one-to-one",
        "one-to-one-onto.not-one-to-one",
        "one-to-one-onto.onto",
        "one-to-one-onto.not-onto",
    ];
    let (rank, class) = reach::classify(&given[A], sentences, work);
    let nullity = given[A].columns - rank;
    work.go_on("one-to-one-onto.counts", || {
        [("rank", rank.to_string()), ("nullity", format!("{}-{rank}={nullity}", given[A].columns))]
    });
    values![VERDICT = menu[class], RANK = rank, NULLITY = nullity]
}

pub(crate) fn check(menu: &[Verdict], given: &Values, answer: &Values, work: &mut Work) -> bool {
    reach::check(&given[A], answer.count(RANK), (menu, answer.verdict(VERDICT)), work)
        && answer.count(RANK) + answer.count(NULLITY) == given[A].columns
}
