//! The test of linearity: a proof, or a counterexample.

use super::rules::Rule;
use crate::kinds::prelude::*;
use crate::kinds::vector_spaces::counterexamples::{Counterexamples, ZERO, plus, samples, times};
use crate::kinds::vector_spaces::spaces::Space;
use crate::kinds::vector_spaces::two_forms::{Element, Forms, Role, Uses};

pub(crate) struct Map<'a> {
    pub(crate) forms: Forms<'a>,
    pub(crate) rule: &'static Rule,
}

impl Map<'_> {
    fn at(&self, element: Element) -> Option<Matrix> {
        (self.rule.value)(self.forms.at(element))
    }

    /// The image of an element that is known to have a rational one.
    fn image(&self, element: Element) -> Matrix {
        self.at(element).unwrap_or_default()
    }

    fn shown(&self, image: &Matrix) -> String {
        match (self.rule.uses, &image.entries[..]) {
            (Uses::Forms, entries) => Space::Vectors.element(entries),
            (_, &[number]) => tex::number(number),
            (_, entries) => self.forms.space.element(entries),
        }
    }

    /// `T(name)=…`.
    fn sent(&self, name: &str, element: Element) -> String {
        format!("T({name})={}", self.shown(&self.image(element)))
    }

    /// The right side of a formula.
    pub(super) fn written(&self, template: &str, role: Role) -> String {
        let entries = self.forms.fill(template, role).join(r",\,");
        if self.rule.uses == Uses::Forms { format!("({entries})") } else { entries }
    }

    fn search(&self) -> Counterexamples {
        let sum = |u, v| Some(&self.at(u)? + &self.at(v)? != self.at(plus(u, v))?);
        let multiple = |k, u| Some(self.at(u)?.scaled(k) != self.at(times(k, u))?);
        Counterexamples::among(
            &samples(&self.forms, |_| true),
            |u, v| sum(u, v) == Some(true),
            |k, u| multiple(k, u) == Some(true),
        )
    }

    /// Its class, as a rule has it. A map that moves zero needs no other counterexample.
    pub(crate) fn decide(&self, work: &mut Work) -> usize {
        if !self.image(ZERO).is_zero() {
            work.say_with("linearity.zero-moved", || {
                [("zero", self.forms.element(ZERO)), ("image", self.shown(&self.image(ZERO)))]
            });
            return 1;
        }
        let found = self.search();
        let Some([u, v]) = found.sum else {
            self.prove(work);
            return if found.multiple.is_none() { 0 } else { 3 };
        };
        let named = [(Role::First, u), (Role::Second, v), (Role::Sum, plus(u, v))];
        work.say("linearity.try-a-sum");
        work.show(|| {
            named.map(|(role, e)| format!("{}={}", self.forms.name(role), self.forms.element(e)))
        });
        work.show(|| named.map(|(role, e)| self.sent(&self.forms.name(role), e)));
        work.say_with("linearity.sum-differs", || {
            let [u, v, sum] = named.map(|(role, _)| self.forms.name(role));
            [("unequal", format!(r"T({sum})\ne T({u})+T({v})"))]
        });
        let Some((k, w)) = found.multiple else {
            work.go_on("linearity.multiples", || []);
            return 2;
        };
        work.go_on("linearity.multiple-differs", || {
            let name = match [u, v].iter().position(|&term| term == w) {
                Some(place) => self.forms.name(named[place].0),
                None => [r"\mathbf{w}", "r", "C"][self.forms.space as usize].into(),
            };
            let scaled = self.shown(&self.image(w).scaled(k));
            [
                ("element", format!("{name}={}", self.forms.element(w))),
                ("left", self.sent(&tex::sum([(k, name.clone())]), times(k, w))),
                ("right", format!("{}={scaled}", tex::sum([(k, format!("T({name})"))]))),
            ]
        });
        3
    }

    fn prove(&self, work: &mut Work) {
        let (forms, mut formula) = (&self.forms, self.rule.formula);
        if !self.rule.plainly.is_empty() {
            formula = self.rule.plainly;
            work.say_with("linearity.simplifies", || {
                [("formula", self.written(formula, Role::Any))]
            });
        }
        let of = |role| format!("T({})", forms.name(role));
        let term = |role| {
            let written = self.written(formula, role);
            if tex::is_sum(&written) { format!("({written})") } else { written }
        };
        work.say_with("linearity.take-two", || {
            [("u", forms.introduced(Role::First)), ("v", forms.introduced(Role::Second))]
        });
        work.show(|| {
            [
                format!("{}={}", of(Role::Sum), self.written(formula, Role::Sum)),
                format!("={}+{}", term(Role::First), term(Role::Second)),
                format!("={}+{}", of(Role::First), of(Role::Second)),
            ]
        });
        work.say("linearity.take-scalar");
        work.show(|| {
            [
                format!("{}={}", of(Role::Multiple), self.written(formula, Role::Multiple)),
                format!(r"=k\,{}", term(Role::First)),
                format!("=k{}", of(Role::First)),
            ]
        });
        work.say("linearity.both-hold");
    }

    /// Compares the image of a sum with the sum of the images.
    pub(crate) fn show_check(&self, work: &mut Work) {
        if !work.is_narrated() {
            return;
        }
        let size = self.forms.matrix.columns;
        let cut =
            |e: [i64; 4]| std::array::from_fn(|i| if i < size { e[i].into() } else { Q::ZERO });
        let example: [Element; 2] = [[1, 2, -1, 3], [2, -1, 2, 1]].map(cut);
        let [u, v] = match self.rule.class {
            0 => example,
            1 => [ZERO; 2],
            _ => self.search().sum.unwrap_or([ZERO; 2]),
        };
        let [first, second, sum] =
            [Role::First, Role::Second, Role::Sum].map(|role| self.forms.name(role));
        let key =
            if self.rule.class == 0 { "linearity.check-agree" } else { "linearity.check-differ" };
        work.say_with(key, || {
            [
                ("u", format!("{first}={}", self.forms.element(u))),
                ("v", format!("{second}={}", self.forms.element(v))),
            ]
        });
        let both = self.shown(&(&self.image(u) + &self.image(v)));
        work.show(|| [self.sent(&sum, plus(u, v)), format!("T({first})+T({second})={both}")]);
    }
}
