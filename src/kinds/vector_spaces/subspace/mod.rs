//! Whether a set is a subspace, and if not which property fails.

mod operations;
mod rules;

use super::spaces::Space;
use super::two_forms::{
    CONSTANT, Counterexamples, FORMS, Forms, Pair, draw_constant, draw_forms, plus, unlabelled,
};
use crate::kinds::prelude::*;
use rules::{RULES, Rule};

const MENU: [Verdict; 5] = [
    Verdict("subspace"),
    Verdict("no-zero"),
    Verdict("only-sums"),
    Verdict("only-multiples"),
    Verdict("not-closed"),
];
const RULE: Slot = Slot::words("rule", |place| RULES.get(place).map(|rule| rule.name)).of_length(1);
const VERDICT: Slot = Slot::new("set", "", Shape::Verdict(&MENU));

const MISTAKES: &[Mistake] = &[mistake("closure", VERDICT, Slip::Verdict)];

pub(crate) static KIND: Kind = Kind {
    other_tasks: &[&POLYNOMIALS, &MATRICES, &operations::TASK],
    title: "Subspace or not",
    summary: "Decide whether a set of vectors is a subspace, and which property fails",
    ..in_space::<0>()
};

static POLYNOMIALS: Kind = Kind {
    title: "Subspace of polynomials or not",
    summary: "Decide whether a set of polynomials is a subspace",
    ..in_space::<1>()
};

static MATRICES: Kind = Kind {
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
        construct: |recipe, class, draw| {
            let rules: Vec<usize> =
                (0..RULES.len()).filter(|&place| RULES[place].class == class).collect();
            let rule = rules[draw.pick(rules.len())];
            let forms = draw_forms(Space::ALL[SPACE], recipe.bounds.entry, draw)?;
            let constant = draw_constant(RULES[rule].condition, draw);
            built(
                values![FORMS = forms, RULE = vec![rule], CONSTANT = constant],
                values![VERDICT = MENU[class]],
            )
        },
        solve: |given, work| Ok(solve(&Forms::read(Space::ALL[SPACE], given)?, rule(given), work)),
        check: |given, answer, work| {
            // The search for counterexamples has to agree with what is proved of the rule.
            answer.verdict(VERDICT) == MENU[rule(given).class]
                && Forms::read(Space::ALL[SPACE], given)
                    .is_ok_and(|forms| forms.check_lifts(&search(&forms, rule(given)), work))
        },
        setting: Some(|given, work| {
            let Ok(forms) = Forms::read(Space::ALL[SPACE], given) else { return };
            let key = ["subspace.vectors", "subspace.polynomials", "subspace.matrices"][SPACE];
            work.say_with(key, || [("element", forms.general())]);
            work.show(|| {
                forms
                    .fill(rule(given).condition, &forms.written())
                    .split(';')
                    .map(String::from)
                    .collect::<Vec<_>>()
            });
        }),
        symmetry: Symmetry::Of(&Symmetry::Rigid, |given| {
            let forms = unlabelled(Space::ALL[SPACE], &given[FORMS], rule(given).is_symmetric);
            vec![forms, given[RULE].clone(), Matrix::vector([given.number(CONSTANT)])]
        }),
        mistakes: MISTAKES,
        ..Kind::USUAL
    }
}

fn rule(given: &Values) -> &'static Rule {
    &RULES[given.places(RULE)[0]]
}

/// A set without zero needs no other counterexample.
fn search(forms: &Forms<'_>, rule: &Rule) -> Counterexamples {
    let is_in = |[s, t]: Pair| (rule.holds)(s, t, forms.constant);
    let mut members = forms.probes();
    members.retain(|&pair| is_in(pair) && is_in([Q::ZERO; 2]));
    Counterexamples::among(
        &members,
        |u, v| !is_in(plus(u, v)),
        |k, pair| !is_in(pair.map(|value| k * value)),
    )
}

fn solve(forms: &Forms<'_>, rule: &Rule, work: &mut Work) -> Values {
    forms.measure(work);
    forms.introduce("subspace.forms", &rule.condition.replace(';', ""), work);
    if !(rule.holds)(Q::ZERO, Q::ZERO, forms.constant) {
        work.say("subspace.no-zero");
        return values![VERDICT = MENU[1]];
    }
    if !rule.plainly.is_empty() {
        work.go_on("subspace.plainly", || [("rule", forms.fill(rule.plainly, &["s", "t"]))]);
    }
    work.say("subspace.has-zero");
    let found = search(forms, rule);
    let mut counterexample = |key, named: Vec<(String, Pair)>| {
        work.say(key);
        if !named.is_empty() {
            work.show(|| named.iter().map(|(name, pair)| forms.lifted(name, *pair)));
        }
    };
    let class = match (found.sum, found.multiple) {
        (None, None) => 0,
        (None, Some(_)) => 2,
        (Some(_), None) => 3,
        (Some(_), Some(_)) => 4,
    };
    if class == 0 {
        counterexample("subspace.linear", Vec::new());
    } else {
        counterexample(
            if class == 2 { "subspace.sums" } else { "subspace.no-sums" },
            found.of_sum(),
        );
        counterexample(
            if class == 3 { "subspace.multiples" } else { "subspace.no-multiples" },
            found.of_multiple(),
        );
    }
    values![VERDICT = MENU[class]]
}
