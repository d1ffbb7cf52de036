//! Whether a set is a subspace, and if not which condition fails.

mod operations;
mod quantities;
pub(crate) mod rules;
mod test;

use super::choose_forms::{draw_constant, draw_forms, draw_rule, reach_integers};
use super::spaces::Space;
use super::two_forms::{CONSTANT, FORMS, Forms, Role, Uses, unlabelled};
use crate::kinds::prelude::*;
use rules::{RULES, Rule};
use test::Set;

const MENU: [Verdict; 5] = [
    Verdict("subspace"),
    Verdict("no-zero"),
    Verdict("fails-scaling"),
    Verdict("fails-addition"),
    Verdict("fails-both"),
];
const RULE: Slot = Slot::words("rule", |place| RULES.get(place).map(|rule| rule.name)).of_length(1);
const VERDICT: Slot = Slot::new("set", "", Shape::Verdict(&MENU));
const MISTAKES: &[Mistake] = &[mistake("closure", VERDICT, Slip::Verdict)];

/// What going through the conditions costs. It takes no arithmetic to speak of.
pub(crate) const DECIDING: u32 = 4;

pub(crate) static KIND: Kind = Kind {
    other_tasks: &[&POLYNOMIALS, &MATRICES, &operations::TASK],
    title: "Subspace or not",
    summary: "Decide whether a set of vectors is a subspace, and which property fails",
    ..in_space::<0>()
};

pub(crate) static POLYNOMIALS: Kind = Kind {
    title: "Subspace of polynomials or not",
    summary: "Decide whether a set of polynomials is a subspace",
    ..in_space::<1>()
};

pub(crate) static MATRICES: Kind = Kind {
    title: "Subspace of matrices or not",
    summary: "Decide whether a set of 2x2 matrices is a subspace",
    ..in_space::<2>()
};

const fn in_space<const SPACE: usize>() -> Kind {
    Kind {
        name: "subspace",
        task: Space::ALL[SPACE].task(),
        sizes: Sizes::Fixed,
        given: &[FORMS, RULE, CONSTANT],
        answer: &[VERDICT],
        bounds: |_| Bounds::new(4, 4, 200),
        classes: |_| (0..MENU.len()).collect(),
        construct: |recipe, class, draw| construct(Space::ALL[SPACE], recipe, class, draw),
        solve: |given, work| {
            work.effort += DECIDING;
            Ok(values![VERDICT = MENU[read(Space::ALL[SPACE], given)?.decide(work)]])
        },
        check: |given, answer, work| {
            proved(Space::ALL[SPACE], given, work).map(|class| MENU[class])
                == Some(answer.verdict(VERDICT))
        },
        setting: Some(|given, work| {
            if let Ok(set) = read(Space::ALL[SPACE], given) {
                setting(&set, work);
            }
        }),
        prompt: |_| "prompt-conditions",
        symmetry: Symmetry::Of(&Symmetry::Rigid, |given| {
            let rule = &RULES[given.places(RULE)[0]];
            let place = (Space::ALL[SPACE], rule.uses);
            let forms = unlabelled(place, rule.condition, &given[FORMS], rule.is_symmetric);
            vec![forms, given[RULE].clone(), Matrix::vector([given.number(CONSTANT)])]
        }),
        mistakes: MISTAKES,
        ..Kind::USUAL
    }
}

pub(crate) fn read(space: Space, given: &Values) -> Result<Set<'_>, Reject> {
    let rule = &RULES[given.places(RULE)[0]];
    Ok(Set { forms: Forms::read(space, rule.uses, given)?, rule })
}

/// The place of the verdict that is proved of the rule, with which the search has to agree.
pub(crate) fn proved(space: Space, given: &Values, work: &mut Work) -> Option<usize> {
    let set = read(space, given).ok()?;
    set.show_check(work);
    Some(set.rule.class)
}

fn construct(
    space: Space,
    recipe: &Recipe,
    class: usize,
    draw: &mut Draw,
) -> Result<Built, Reject> {
    let rules = RULES.iter().enumerate();
    // Equal cubes are too contrived to draw.
    let rules = rules.filter(|(_, rule)| rule.class == class && rule.name != "equal-cubes");
    let place = draw_rule(space, rules.map(|(place, rule)| (place, rule.uses)), draw);
    let Rule { uses, condition, is_symmetric, .. } = RULES[place];
    let mut forms = draw_forms((space, uses), condition, recipe.bounds.entry, draw)?;
    // Letters are written in their order.
    if is_symmetric && !forms.leading_columns().is_sorted() {
        forms.swap_rows(0, 1);
    }
    // In the other classes a counterexample can be scaled to integers.
    let is_whole = class < 4 || uses != Uses::Forms || reach_integers(space, &forms);
    require(is_whole, Reject::Degenerate)?;
    built(
        values![FORMS = forms, RULE = vec![place], CONSTANT = draw_constant(condition, draw)],
        values![VERDICT = MENU[class]],
    )
}

fn setting(Set { forms, rule }: &Set<'_>, work: &mut Work) {
    if !rule.sentence.is_empty() {
        return work.say(rule.sentence);
    }
    let key = ["subspace.all-vectors", "subspace.all-polynomials", "subspace.all-matrices"];
    work.say_with(key[forms.space as usize], || [("element", forms.general(Role::Any))]);
    match &forms.fill(rule.condition, Role::Any)[..] {
        [first, second] => {
            let key = if rule.is_union { "subspace.either" } else { "subspace.both" };
            work.go_on(key, || [("first", first.clone()), ("second", second.clone())]);
        }
        one => work.go_on("subspace.such-that", || [("condition", one.concat())]),
    }
    if let Some(fixed) = forms.fixed() {
        work.go_on("subspace.here", || [("fixed", fixed)]);
    }
}
