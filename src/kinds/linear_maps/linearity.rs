//! Whether a map is linear, and if not which property fails.
//!
//! The map sends an element to `(s, f(s, t))`, where `s` and `t` are linear forms.

use crate::kinds::prelude::*;
use crate::kinds::vector_spaces::spaces::Space;
use crate::kinds::vector_spaces::two_forms::{
    CONSTANT, Counterexamples, FORMS, Forms, Pair, draw_constant, draw_forms, plus, unlabelled,
};

const MENU: [Verdict; 4] = [
    Verdict("linear"),
    Verdict("moves-zero"),
    Verdict("keeps-multiples"),
    Verdict("keeps-neither"),
];
const RULE: Slot = Slot::words("rule", |place| RULES.get(place).map(|rule| rule.name)).of_length(1);
const VERDICT: Slot = Slot::new("map", "", Shape::Verdict(&MENU));

/// A function of `s`, `t` and a constant. It has no value where that would be irrational.
type Function = fn(Q, Q, Q) -> Option<Q>;

struct Rule {
    name: &'static str,
    /// The place in the menu of the verdict that its proof gives.
    class: usize,
    formula: &'static str,
    /// The same multiplied out, if that changes its look.
    plainly: &'static str,
    value: Function,
}

const fn rule(
    name: &'static str,
    class: usize,
    formula: &'static str,
    plainly: &'static str,
    value: Function,
) -> Rule {
    Rule { name, class, formula, plainly, value }
}

#[rustfmt::skip]
static RULES: [Rule; 13] = [
    rule("combination", 0, "#t+#c[s]", "", |s, t, c| Some(t + c * s)),
    rule("squares-cancel", 0, "(#t+#c)^2-[t]^2-#c^2", r"2\cdot #ct", |_, t, c| Some((t + c).pow(2) - t * t - c * c)),
    rule("constants-cancel", 0, "(#s+#c)-(#t+#c)", "s-t", |s, t, c| Some((s + c) - (t + c))),
    rule("root-of-cube", 0, "#c([t]^3)^{1/3}", "#ct", |_, t, c| Some(c * cube_root(t.pow(3))?)),
    rule("offset", 1, "#t+#c", "", |_, t, c| Some(t + c)),
    rule("squares-leave-constant", 1, "(#t+#c)^2-[t]^2", "", |_, t, c| Some((t + c).pow(2) - t * t)),
    rule("products-leave-constant", 1, "(#s+#c)(#t+1)-[s][t]", "", |s, t, c| Some((s + c) * (t + Q::ONE) - s * t)),
    rule("root-of-product", 2, "#c([s]^2[t])^{1/3}", "", |s, t, c| Some(c * cube_root(s * s * t)?)),
    rule("root-added", 2, "#c[t]+([s][t]^2)^{1/3}", "", |s, t, c| Some(c * t + cube_root(s * t * t)?)),
    rule("product", 3, "#c[s][t]", "", |s, t, c| Some(c * s * t)),
    rule("square", 3, "#t+#c[s]^2", "", |s, t, c| Some(t + c * s * s)),
    rule("absolute", 3, "#c|#t|", "", |_, t, c| Some(c * t.abs())),
    rule("square-less-constant", 3, "(#t+#c)^2-#c^2", "", |_, t, c| Some((t + c).pow(2) - c * c)),
];

fn cube_root(cube: Q) -> Option<Q> {
    let root = (0..).map(Q::from).find(|root| root.pow(3) >= cube.abs())?;
    [root, -root].into_iter().find(|root| root.pow(3) == cube)
}

const MISTAKES: &[Mistake] = &[mistake("closure", VERDICT, Slip::Verdict)];

pub(crate) static KIND: Kind = Kind {
    other_tasks: &[&POLYNOMIALS, &MATRICES],
    title: "Linear or not",
    summary: "Decide whether a map of vectors is a linear transformation, and which property fails",
    ..on_space::<0>()
};

static POLYNOMIALS: Kind = Kind {
    title: "Linear on polynomials or not",
    summary: "Decide whether a map of polynomials is linear",
    ..on_space::<1>()
};

static MATRICES: Kind = Kind {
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
        construct: |recipe, class, draw| {
            let rules: Vec<usize> =
                (0..RULES.len()).filter(|&place| RULES[place].class == class).collect();
            let rule = rules[draw.pick(rules.len())];
            let forms = draw_forms(Space::ALL[SPACE], recipe.bounds.entry, draw)?;
            let constant = draw_constant(RULES[rule].formula, draw);
            built(
                values![FORMS = forms, RULE = vec![rule], CONSTANT = constant],
                values![VERDICT = MENU[class]],
            )
        },
        solve: |given, work| {
            Ok(solve(&Forms::read(Space::ALL[SPACE], given)?, rule_of(given), work))
        },
        check: |given, answer, work| {
            // The search for counterexamples has to agree with what is proved of the rule.
            answer.verdict(VERDICT) == MENU[rule_of(given).class]
                && Forms::read(Space::ALL[SPACE], given)
                    .is_ok_and(|forms| forms.check_lifts(&search(&forms, rule_of(given)), work))
        },
        setting: Some(|given, work| {
            let Ok(forms) = Forms::read(Space::ALL[SPACE], given) else { return };
            let key = ["linearity.vectors", "linearity.polynomials", "linearity.matrices"][SPACE];
            work.say_with(key, || [("element", forms.general())]);
            work.show(|| {
                [tex::column(
                    ["#s", rule_of(given).formula].map(|entry| forms.fill(entry, &forms.written())),
                )]
            });
            // The index of a radical would stand in square brackets, which Canvas reads as a blank.
            if rule_of(given).formula.contains("^{1/3}") {
                work.say("linearity.cube-root");
            }
        }),
        symmetry: Symmetry::Of(&Symmetry::Rigid, |given| {
            let forms = unlabelled(Space::ALL[SPACE], &given[FORMS], false);
            vec![forms, given[RULE].clone(), Matrix::vector([given.number(CONSTANT)])]
        }),
        mistakes: MISTAKES,
        ..Kind::USUAL
    }
}

fn rule_of(given: &Values) -> &'static Rule {
    &RULES[given.places(RULE)[0]]
}

impl Rule {
    fn at(&self, forms: &Forms<'_>, [s, t]: Pair) -> Option<Q> {
        (self.value)(s, t, forms.constant)
    }

    fn keeps_zero(&self, forms: &Forms<'_>) -> bool {
        self.at(forms, [Q::ZERO; 2]) == Some(Q::ZERO)
    }
}

/// A map that moves zero needs no other counterexample.
fn search(forms: &Forms<'_>, rule: &Rule) -> Counterexamples {
    let at = |pair| rule.at(forms, pair);
    Counterexamples::among(
        &if rule.keeps_zero(forms) { forms.probes() } else { Vec::new() },
        |u, v| matches!((at(u), at(v), at(plus(u, v))), (Some(u), Some(v), Some(sum)) if u + v != sum),
        |k, pair| matches!((at(pair), at(pair.map(|value| k * value))), (Some(own), Some(scaled)) if k * own != scaled),
    )
}

fn solve(forms: &Forms<'_>, rule: &Rule, work: &mut Work) -> Values {
    forms.measure(work);
    forms.introduce("linearity.forms", &format!(r"(s,\,{})", rule.formula), work);
    let image = |name: &str, pair: Pair| {
        format!("T({name})={}", tex::tuple(&[pair[0], rule.at(forms, pair).unwrap_or(Q::ZERO)]))
    };
    if !rule.keeps_zero(forms) {
        work.say_with("linearity.moves-zero", || [("image", image(r"\mathbf{0}", [Q::ZERO; 2]))]);
        return values![VERDICT = MENU[1]];
    }
    if !rule.plainly.is_empty() {
        work.go_on("linearity.plainly", || [("rule", forms.fill(rule.plainly, &["s", "t"]))]);
    }
    let found = search(forms, rule);
    if found.sum.is_none() && found.multiple.is_none() {
        work.say("linearity.linear");
        return values![VERDICT = MENU[0]];
    }
    for (key, named) in
        [("linearity.no-sums", found.of_sum()), ("linearity.no-multiples", found.of_multiple())]
    {
        let Some((_, chosen)) = named.split_last() else {
            work.say("linearity.multiples");
            continue;
        };
        work.say(key);
        work.show(|| chosen.iter().map(|(name, pair)| forms.lifted(name, *pair)));
        work.show(|| named.iter().map(|(name, pair)| image(name, *pair)));
    }
    values![VERDICT = MENU[2 + usize::from(found.multiple.is_some())]]
}
