//! `subspace` and `linearity` on their first rules, with other menus.

use crate::kinds::linear_maps::linearity;
use crate::kinds::prelude::*;
use crate::kinds::vector_spaces::choose_forms::{draw_constant, reach_integers};
use crate::kinds::vector_spaces::spaces::Space;
use crate::kinds::vector_spaces::subspace::{self, DECIDING};
use crate::kinds::vector_spaces::two_forms::{CONSTANT, FORMS, Forms, Role};

/// The name, class and template of the rule at a place.
type Rules = fn(usize) -> Option<(&'static str, usize, &'static str)>;

const SETS: Rules =
    |place| subspace::rules::RULES[..20].get(place).map(|own| (own.name, own.class, own.condition));
const MAPS: Rules =
    |place| linearity::rules::RULES[..13].get(place).map(|own| (own.name, own.class, own.formula));
const SET_RULE: Slot = Slot::words("rule", |place| Some(SETS(place)?.0)).of_length(1);
const MAP_RULE: Slot = Slot::words("rule", |place| Some(MAPS(place)?.0)).of_length(1);

const SET_MENU: [Verdict; 5] = [
    Verdict("subspace"),
    Verdict("no-zero"),
    Verdict("only-sums"),
    Verdict("only-multiples"),
    Verdict("not-closed"),
];
const MAP_MENU: [Verdict; 4] = [
    Verdict("linear"),
    Verdict("moves-zero"),
    Verdict("keeps-multiples"),
    Verdict("keeps-neither"),
];
const SET: Slot = Slot::new("set", "", Shape::Verdict(&SET_MENU));
const MAP: Slot = Slot::new("map", "", Shape::Verdict(&MAP_MENU));
const SET_MISTAKES: &[Mistake] = &[mistake("closure", SET, Slip::Verdict)];
const MAP_MISTAKES: &[Mistake] = &[mistake("closure", MAP, Slip::Verdict)];

pub(super) static SUBSPACE: [Kind; 3] =
    [set::<0>(&subspace::KIND), set::<1>(&subspace::POLYNOMIALS), set::<2>(&subspace::MATRICES)];
pub(super) static LINEARITY: [Kind; 3] =
    [map::<0>(&linearity::KIND), map::<1>(&linearity::POLYNOMIALS), map::<2>(&linearity::MATRICES)];

const fn set<const SPACE: usize>(newest: &Kind) -> Kind {
    Kind {
        given: &[FORMS, SET_RULE, CONSTANT],
        answer: &[SET],
        construct: |recipe, class, draw| {
            let given = draw_given(Space::ALL[SPACE], SETS, recipe, class, draw)?;
            built(given, values![SET = SET_MENU[class]])
        },
        solve: |given, work| {
            let set = subspace::read(Space::ALL[SPACE], given)?;
            measure(&set.forms, work);
            Ok(values![SET = SET_MENU[set.decide(work)]])
        },
        check: |given, answer, work| {
            let class = subspace::proved(Space::ALL[SPACE], given, work);
            class.is_some_and(|class| SET_MENU[class] == answer.verdict(SET))
        },
        setting: Some(|given, work| {
            let Ok(set) = subspace::read(Space::ALL[SPACE], given) else { return };
            let key = ["subspace.vectors", "subspace.polynomials", "subspace.matrices"][SPACE];
            work.say_with(key, || [("element", set.forms.general(Role::Any))]);
            work.show(|| set.forms.fill(&set.rule.condition.replace(';', ",;"), Role::Any));
        }),
        prompt: Kind::USUAL.prompt,
        mistakes: SET_MISTAKES,
        ..*newest
    }
}

const fn map<const SPACE: usize>(newest: &Kind) -> Kind {
    Kind {
        given: &[FORMS, MAP_RULE, CONSTANT],
        answer: &[MAP],
        classes: |_| (0..MAP_MENU.len()).collect(),
        construct: |recipe, class, draw| {
            let given = draw_given(Space::ALL[SPACE], MAPS, recipe, class, draw)?;
            built(given, values![MAP = MAP_MENU[class]])
        },
        solve: |given, work| {
            let map = linearity::read(Space::ALL[SPACE], given)?;
            measure(&map.forms, work);
            Ok(values![MAP = MAP_MENU[map.decide(work)]])
        },
        check: |given, answer, work| {
            let class = linearity::proved(Space::ALL[SPACE], given, work);
            class.is_some_and(|class| MAP_MENU[class] == answer.verdict(MAP))
        },
        setting: Some(|given, work| {
            let Ok(map) = linearity::read(Space::ALL[SPACE], given) else { return };
            let key = ["linearity.vectors", "linearity.polynomials", "linearity.matrices"][SPACE];
            work.say_with(key, || [("element", map.forms.general(Role::Any))]);
            work.show(|| [tex::column(map.forms.fill(map.rule.formula, Role::Any))]);
            linearity::explain_root(map.rule, work);
        }),
        prompt: Kind::USUAL.prompt,
        mistakes: MAP_MISTAKES,
        ..*newest
    }
}

/// Counts the effort of a problem, which is the same whatever its verdict.
fn measure(forms: &Forms<'_>, work: &mut Work) {
    work.effort += DECIDING;
    (0..2).for_each(|i| _ = work.dot(forms.matrix.row(i), &[2, 3, 2, 3].map(Q::from)));
}

fn draw_given(
    space: Space,
    rules: Rules,
    recipe: &Recipe,
    class: usize,
    draw: &mut Draw,
) -> Result<Values, Reject> {
    let own: Vec<_> =
        (0..).map_while(rules).enumerate().filter(|(_, own)| own.1 == class).collect();
    let (place, (_, _, template)) = own[draw.pick(own.len())];
    let forms = draw_forms(space, recipe.bounds.entry, draw)?;
    Ok(values![FORMS = forms, SET_RULE = vec![place], CONSTANT = draw_constant(template, draw)])
}

/// Two forms that reach every pair of integers, so that counterexamples are whole.
fn draw_forms(space: Space, most: i64, draw: &mut Draw) -> Result<Matrix, Reject> {
    let held = match space {
        Space::Polynomials => {
            Matrix::from_fn(2, 2, |_, j| draw.within(&if j == 0 { 0..=1 } else { -most..=most }))
        }
        _ => {
            let order = draw.order(if space == Space::Vectors { 3 } else { 4 });
            let (mut held, terms) = (Matrix::zeros(2, order.len()), [2, 1 + draw.pick(2)]);
            for (i, skipped) in [0, order.len() - terms[1]].into_iter().enumerate() {
                let mut columns = order[skipped..][..terms[i]].to_vec();
                columns.sort();
                for (k, j) in columns.into_iter().enumerate() {
                    held[(i, j)] = if k == 0 { draw.within(&(1..=3)) } else { draw.nonzero(most) };
                }
            }
            held
        }
    };
    require(reach_integers(space, &held), Reject::Degenerate).map(|()| held)
}
