//! The response trees. STACK runs one as soon as its own inputs are filled, so each part has one.

use std::collections::BTreeSet;

use itertools::Itertools;

use super::maxima::{input_name, key, term};
use crate::shared::xml::Xml;
use crate::writers::moodle::html_element;
use crate::{Entry, Input, OpenForm, OpenPart, Pool, Term, Test};

/// A chain of nodes, of which only the last gives the mark.
pub(super) struct Tree<'a> {
    form: &'a OpenForm,
    pub(super) name: String,
    weight: u32,
    /// The indices of the inputs that it marks.
    inputs: BTreeSet<usize>,
    tests: Vec<Test>,
    /// The input whose ticks earn part marks.
    ticks: Option<&'a Input>,
}

/// One for each part, or one for all.
pub(super) fn trees<'a>(pool: &Pool, form: &'a OpenForm) -> Vec<Tree<'a>> {
    if form.parts.is_empty() || pool.all_or_nothing {
        let own = form.parts.iter().flat_map(|part| &part.tests);
        let tests = form.tests.iter().chain(own).copied().collect();
        let inputs = (0..form.inputs.len()).collect();
        return vec![Tree { form, name: "prt1".into(), weight: 1, inputs, tests, ticks: None }];
    }
    let tree = |(number, part): (usize, &OpenPart)| Tree {
        form,
        name: format!("prt{number}"),
        weight: part.weight,
        inputs: [part.input].into(),
        tests: part.tests.clone(),
        ticks: Some(&form.inputs[part.input]).filter(|own| matches!(own.entry, Entry::Ticks(_))),
    };
    (1..).zip(&form.parts).map(tree).collect()
}

/// An element that holds plain text.
pub(super) fn text(xml: &mut Xml, name: &str, content: &str) {
    xml.group(name, |xml| xml.group("text", |xml| xml.cdata(content)));
}

fn call(test: &Test) -> String {
    let (rule, terms) = test.call();
    format!("nb_{rule}({})", terms.into_iter().map(term).join(", "))
}

impl Tree<'_> {
    /// The inputs and the steps of working that its tests need.
    fn needs(&self) -> [BTreeSet<usize>; 2] {
        let [mut inputs, mut steps] = [self.inputs.clone(), BTreeSet::new()];
        let mut open: Vec<Term> = self.tests.iter().flat_map(|test| test.call().1).collect();
        while let Some(own) = open.pop() {
            match own {
                Term::Typed(name) => {
                    inputs.extend(self.form.inputs.iter().position(|input| input.name == name))
                }
                Term::Worked(step) if steps.insert(step) => open.extend(&self.form.working[step].1),
                Term::Transpose(inner) | Term::Diagonal(inner) => open.push(*inner),
                Term::Product(factors) => open.extend(factors),
                _ => {}
            }
        }
        [inputs, steps]
    }

    /// The feedback variables: `nb_t0` says that no command was typed, and each later one that a
    /// test holds.
    fn variables(&self) -> String {
        let (form, [inputs, steps]) = (self.form, self.needs());
        let inputs = || inputs.iter().map(|&index| (input_name(index), &form.inputs[index]));
        let no_call = inputs()
            .map(|(name, _)| format!("nb_nocall(stackmap_get(_INPUT_STRING, \"{name}\"))"))
            .join(" and ");
        let typed = inputs().map(|(name, input)| {
            let value = match input.entry {
                Entry::Ticks(count) => {
                    let count = match form.parts.is_empty() {
                        true => count.to_string(),
                        false => format!("length({})", term(Term::Key(input.name))),
                    };
                    format!("apply(matrix, makelist([if member(k, {name}) then 1 else 0], k, 1, {count}))")
                }
                Entry::Rows => format!("nb_lying(nb_exact({name}), {})", key(form, input)),
                _ => format!("nb_exact({name})"),
            };
            format!("{}: {value};", term(Term::Typed(input.name)))
        });
        // Whether the vectors of a square answer are its rows or its columns, only the tests can tell.
        let turned = form.has_one_list().then(|| {
            let own = term(Term::Typed(form.inputs[0].name));
            let all = self.tests.iter().map(call).join(" and ");
            format!("{own}: if length({own}) = nb_width({own}) and not is({all}) then transpose({own}) else {own};")
        });
        let worked = steps.iter().map(|&step| {
            let (operation, terms) = &form.working[step];
            let terms = terms.iter().copied().map(term).join(", ");
            format!("{}: nb_op{}({terms});", term(Term::Worked(step)), operation.name())
        });
        let share = self.ticks.map(|Input { name, .. }| {
            format!("nb_share: nb_earned({}, {});", term(Term::Typed(name)), term(Term::Key(name)))
        });
        let test = |(number, test): (usize, &Test)| {
            let unless_done = if number > 1 { "nb_done or " } else { "" };
            format!("nb_t{number}: is({unless_done}{});", call(test))
        };
        typed
            .chain(turned)
            .chain(worked)
            .chain(share)
            .chain([format!("nb_t0: is({no_call});")])
            .chain((1..).zip(&self.tests).map(test))
            .join("\n")
    }

    /// What it notes when the test with this number fails.
    pub(super) fn failure(&self, number: usize) -> String {
        let named = |test: usize| format!("{number}-not-{}", self.tests[test].call().0);
        number.checked_sub(1).map_or("command".into(), named)
    }

    pub(super) fn write(&self, xml: &mut Xml) {
        xml.group("prt", |xml| {
            xml.leaves(&[
                ("name", &self.name),
                ("value", &self.weight.to_string()),
                ("autosimplify", "1"),
                ("feedbackstyle", "1"),
            ]);
            text(xml, "feedbackvariables", &self.variables());
            (0..=self.tests.len()).for_each(|number| self.node(xml, number));
        });
    }

    fn node(&self, xml: &mut Xml, number: usize) {
        let (score, next, note) = match number == self.tests.len() {
            true => ("1", "-1".into(), "right".into()),
            false => ("0", (number + 1).to_string(), format!("{number}-passed")),
        };
        xml.group("node", |xml| {
            xml.leaves(&[
                ("name", &number.to_string()),
                ("answertest", "AlgEquiv"),
                ("sans", &format!("nb_t{number}")),
                ("tans", "true"),
                ("testoptions", ""),
                ("quiet", "1"),
                ("truescoremode", "="),
                ("truescore", score),
                ("truenextnode", &next),
                ("trueanswernote", &note),
                // Left out, this score would be 1.
                ("falsescoremode", "="),
                ("falsescore", if self.ticks.is_some() && number > 0 { "nb_share" } else { "0" }),
                ("falsenextnode", "-1"),
                ("falseanswernote", &self.failure(number)),
            ]);
            html_element(xml, "falsefeedback", if number == 0 { "{@nb_refusal@}" } else { "" });
        });
    }
}
