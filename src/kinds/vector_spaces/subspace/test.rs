//! The subspace test: a proof of each condition that holds, and a counterexample to each that fails.

use super::rules::Rule;
use crate::kinds::prelude::*;
use crate::kinds::vector_spaces::counterexamples::{
    Counterexamples, ZERO, example, plus, samples, times,
};
use crate::kinds::vector_spaces::two_forms::{Element, Forms, Role, Uses, has_second_form};

pub(crate) struct Set<'a> {
    pub(crate) forms: Forms<'a>,
    pub(crate) rule: &'static Rule,
}

type Named = (String, Element);

impl Set<'_> {
    fn contains(&self, element: Element) -> bool {
        (self.rule.holds)(self.forms.at(element))
    }

    /// Whether it is given by two equations that only zero satisfies.
    fn is_only_zero(&self) -> bool {
        let (rule, coefficients) = (self.rule, &self.forms.matrix);
        [rule.condition, rule.plainly].contains(&"#s=0;#t=0")
            && !rule.is_union
            && proof::rank_at_least(coefficients) == coefficients.columns
    }

    fn members(&self) -> Vec<Element> {
        samples(&self.forms, |element| self.contains(element))
    }

    fn search(&self) -> Counterexamples {
        Counterexamples::among(
            &self.members(),
            |u, v| !self.contains(plus(u, v)),
            |k, u| !self.contains(times(k, u)),
        )
    }

    fn of_sum(&self, [u, v]: [Element; 2]) -> [Named; 3] {
        [(Role::First, u), (Role::Second, v), (Role::Sum, plus(u, v))]
            .map(|(role, element)| (self.forms.name(role), element))
    }

    /// An element that the sum has named keeps its name, and another gets a new one.
    fn of_multiple(&self, (k, u): (Q, Element), sum: Option<[Element; 2]>) -> [Named; 2] {
        let name = match sum.map(|terms| terms.iter().position(|&term| term == u)) {
            None | Some(Some(0)) => self.forms.name(Role::First),
            Some(Some(_)) => self.forms.name(Role::Second),
            Some(None) => [r"\mathbf{w}", "r", "C"][self.forms.space as usize].into(),
        };
        [Q::ONE, k].map(|k| (tex::sum([(k, name.clone())]), times(k, u)))
    }

    fn written(&self, (name, element): &Named) -> String {
        format!("{name}={}", self.forms.element(*element))
    }

    /// The place of the verdict in the menu. A set without zero needs no other counterexample.
    pub(crate) fn decide(&self, work: &mut Work) -> usize {
        let zero = || [("zero", self.forms.element(ZERO))];
        if !self.contains(ZERO) {
            work.say_with("subspace.lacks-zero", zero);
            return 1;
        }
        work.say_with("subspace.contains-zero", zero);
        let found = self.search();
        if work.is_narrated() {
            self.prove_closure(&found, work);
        }
        if let Some(terms) = found.sum {
            work.say_with("subspace.sum-outside", || {
                let [u, v, sum] = self.of_sum(terms).map(|named| self.written(&named));
                [("u", u), ("v", v), ("sum", sum)]
            });
        }
        if let Some(multiple) = found.multiple {
            work.say_with("subspace.multiple-outside", || {
                let [u, multiple] =
                    self.of_multiple(multiple, found.sum).map(|named| self.written(&named));
                [("u", u), ("multiple", multiple)]
            });
        }
        match (found.sum, found.multiple) {
            (None, None) => 0,
            (None, Some(_)) => 2,
            (Some(_), None) => 3,
            (Some(_), Some(_)) => 4,
        }
    }

    fn prove_closure(&self, found: &Counterexamples, work: &mut Work) {
        let (forms, rule) = (&self.forms, self.rule);
        if !rule.proof.is_empty() {
            return work.say(rule.proof);
        }
        let mut condition = rule.condition;
        if !rule.plainly.is_empty() {
            condition = rule.plainly;
            work.say("subspace.same-as");
            work.show(|| forms.fill(condition, Role::Any));
        }
        if self.is_only_zero() {
            work.say("subspace.only-zero");
            return work.show(|| [String::from(r"W=\{\mathbf{0}\}")]);
        }
        let u = || ("u", forms.introduced(Role::First));
        if found.sum.is_none() {
            work.say_with("subspace.take-two", || [u(), ("v", forms.introduced(Role::Second))]);
            work.show(|| {
                [Role::First, Role::Second].map(|own| forms.fill(condition, own)).concat()
            });
            work.say_with("subspace.add-sides", || [("sum", forms.name(Role::Sum))]);
            work.show(|| forms.fill(condition, Role::Sum));
        }
        if found.multiple.is_none() {
            work.say_with("subspace.multiply-sides", || {
                [u(), ("factor", rule.factor.into()), ("multiple", forms.name(Role::Multiple))]
            });
            work.show(|| forms.fill(condition, Role::Multiple));
        }
    }

    /// What the condition speaks of, worked out for one element.
    fn values(&self, (name, element): &Named) -> Vec<String> {
        let at = self.forms.at(*element);
        let mut values: Vec<(&str, Option<String>)> =
            self.rule.shows.iter().map(|&(template, value)| (template, value(at))).collect();
        if self.rule.uses == Uses::Forms {
            values.push(("#s", Some(tex::number(at.s))));
            values.push(("#t", has_second_form(self.rule.condition).then(|| tex::number(at.t))));
        }
        let equation = |(template, value): (&str, Option<String>)| {
            Some(format!("{}={}", self.forms.fill_as(template, Role::Any, name).concat(), value?))
        };
        values.into_iter().filter_map(equation).collect()
    }

    /// Puts the elements of the solution, or an example, into the condition.
    pub(crate) fn show_check(&self, work: &mut Work) {
        if !work.is_narrated() {
            return;
        }
        if self.is_only_zero() {
            work.check_independent(&self.forms.matrix, "subspace.check-only-zero");
            return;
        }
        let mut named = vec![(self.forms.name(Role::First), ZERO)];
        let mut lead = "subspace.check-condition";
        if self.contains(ZERO) {
            let found = self.search();
            named = found.sum.into_iter().flat_map(|terms| self.of_sum(terms)).collect();
            for own in found.multiple.into_iter().flat_map(|own| self.of_multiple(own, found.sum)) {
                if !named.contains(&own) {
                    named.push(own);
                }
            }
        }
        if named.is_empty() {
            (named, lead) =
                (self.of_sum(example(&self.members())).into(), "subspace.check-example");
        }
        work.say(lead);
        for own in &named {
            let (values, is_in) = (self.values(own), usize::from(self.contains(own.1)));
            let element = || ("element", self.written(own));
            if values.is_empty() {
                work.say_with(["subspace.outside", "subspace.inside"][is_in], || [element()]);
            } else {
                work.say_with(["subspace.outside-as", "subspace.inside-as"][is_in], || {
                    [element(), ("values", values.join(r",\,"))]
                });
            }
        }
    }
}
