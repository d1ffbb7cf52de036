//! Whether a map is linear, and if not whether zero shows it.

pub(crate) mod rules;
mod test;

use crate::kinds::prelude::*;
use crate::kinds::vector_spaces::choose_forms::{draw_constant, draw_forms, draw_rule};
use crate::kinds::vector_spaces::spaces::Space;
use crate::kinds::vector_spaces::subspace::DECIDING;
use crate::kinds::vector_spaces::two_forms::{CONSTANT, FORMS, Forms, Role, unlabelled};
use rules::{RULES, Rule};
use test::Map;

const MENU: [Verdict; 3] = [Verdict("linear"), Verdict("zero-moved"), Verdict("zero-kept")];
const RULE: Slot = Slot::words("rule", |place| RULES.get(place).map(|rule| rule.name)).of_length(1);
const VERDICT: Slot = Slot::new("map", "", Shape::Verdict(&MENU));
const MISTAKES: &[Mistake] = &[mistake("closure", VERDICT, Slip::Verdict)];

pub(crate) static KIND: Kind = Kind {
    other_tasks: &[&POLYNOMIALS, &MATRICES],
    title: "Linear or not",
    summary: "Decide whether a map of vectors is a linear transformation, and which property fails",
    ..on_space::<0>()
};

pub(crate) static POLYNOMIALS: Kind = Kind {
    title: "Linear on polynomials or not",
    summary: "Decide whether a map of polynomials is linear",
    ..on_space::<1>()
};

pub(crate) static MATRICES: Kind = Kind {
    title: "Linear on matrices or not",
    summary: "Decide whether a map of 2x2 matrices is linear",
    ..on_space::<2>()
};

const fn on_space<const SPACE: usize>() -> Kind {
    Kind {
        name: "linearity",
        task: Space::ALL[SPACE].task(),
        sizes: Sizes::Fixed,
        given: &[FORMS, RULE, CONSTANT],
        answer: &[VERDICT],
        bounds: |_| Bounds::new(4, 4, 200),
        classes: |_| (0..MENU.len()).collect(),
        construct: |recipe, class, draw| construct(Space::ALL[SPACE], recipe, class, draw),
        solve: |given, work| {
            work.effort += DECIDING;
            Ok(values![VERDICT = verdict(read(Space::ALL[SPACE], given)?.decide(work))])
        },
        check: |given, answer, work| {
            proved(Space::ALL[SPACE], given, work).map(verdict) == Some(answer.verdict(VERDICT))
        },
        setting: Some(|given, work| {
            if let Ok(map) = read(Space::ALL[SPACE], given) {
                setting(&map, work);
            }
        }),
        prompt: |_| "prompt-zero",
        symmetry: Symmetry::Of(&Symmetry::Rigid, |given| {
            let Rule { uses, formula, .. } = RULES[given.places(RULE)[0]];
            let forms = unlabelled((Space::ALL[SPACE], uses), formula, &given[FORMS], false);
            vec![forms, given[RULE].clone(), Matrix::vector([given.number(CONSTANT)])]
        }),
        mistakes: MISTAKES,
        ..Kind::USUAL
    }
}

/// Maps that respect multiples but not sums are curiosities, and get no option of their own.
fn verdict(class: usize) -> Verdict {
    MENU[class.min(2)]
}

pub(crate) fn read(space: Space, given: &Values) -> Result<Map<'_>, Reject> {
    let rule = &RULES[given.places(RULE)[0]];
    Ok(Map { forms: Forms::read(space, rule.uses, given)?, rule })
}

/// The class that is proved of the rule, with which the search has to agree.
pub(crate) fn proved(space: Space, given: &Values, work: &mut Work) -> Option<usize> {
    let map = read(space, given).ok()?;
    map.show_check(work);
    Some(map.rule.class)
}

fn construct(
    space: Space,
    recipe: &Recipe,
    class: usize,
    draw: &mut Draw,
) -> Result<Built, Reject> {
    let rules = RULES.iter().enumerate();
    let rules = rules.filter(|(_, rule)| verdict(rule.class) == MENU[class] && !rule.is_retired);
    let place = draw_rule(space, rules.map(|(place, rule)| (place, rule.uses)), draw);
    let Rule { uses, formula, .. } = RULES[place];
    let forms = draw_forms((space, uses), formula, recipe.bounds.entry, draw)?;
    let has_every_letter = forms.column_vectors().all(|column| !column.is_zero());
    require(space != Space::Vectors || has_every_letter, Reject::Degenerate)?;
    built(
        values![FORMS = forms, RULE = vec![place], CONSTANT = draw_constant(formula, draw)],
        values![VERDICT = MENU[class]],
    )
}

fn setting(map: &Map<'_>, work: &mut Work) {
    let forms = &map.forms;
    let mut left = format!("T({})", forms.name(Role::Any));
    match forms.space {
        Space::Vectors => {
            left = format!("T{}", forms.general(Role::Any));
            let sizes = [forms.matrix.columns, map.rule.formula.split(';').count()];
            let [domain, codomain] = sizes.map(tex::euclidean);
            work.say_with("linearity.on-vectors", || [("domain", domain), ("codomain", codomain)]);
        }
        Space::Polynomials => work.say("linearity.on-polynomials"),
        Space::Matrices => {
            work.say_with("linearity.on-matrices", || [("element", forms.introduced(Role::Any))]);
        }
    }
    let formula = format!("{left}={}", map.written(map.rule.formula, Role::Any));
    work.show(|| [formula].into_iter().chain(forms.fixed()));
    explain_root(map.rule, work);
}

/// The index of a radical would stand in square brackets, which Canvas reads as a blank.
pub(crate) fn explain_root(rule: &Rule, work: &mut Work) {
    if rule.formula.contains("^{1/3}") {
        work.say("linearity.cube-root");
    }
}
