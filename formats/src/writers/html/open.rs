//! The form that takes any right answer, with what `condition.js` needs to judge it.

use serde_json::{Map, Value, json};

use crate::shared::mathml::MathMl;
use crate::shared::reduction::Detail;
use crate::shared::typeset::Typeset;
use crate::shared::xml::Xml;
use crate::{Bank, Entry, Input, Numbers, OpenForm, OpenProblem, Term};

fn term(term: Term) -> Value {
    match term {
        Term::Transpose(inner) => json!(["transpose", self::term(*inner)]),
        Term::Diagonal(inner) => json!(["diagonal", self::term(*inner)]),
        Term::Product(factors) => std::iter::once(json!("product"))
            .chain(factors.iter().copied().map(self::term))
            .collect(),
        _ => json!(term.name()),
    }
}

fn condition(form: &OpenForm, problem: &OpenProblem) -> String {
    let counted = if problem.menu_suffices { &form.tests[..1] } else { &form.tests };
    let tests = counted.iter().map(|test| {
        let (rule, terms) = test.call();
        std::iter::once(json!(rule)).chain(terms.into_iter().map(term)).collect::<Value>()
    });
    let known: Map<String, Value> = problem
        .known
        .iter()
        .filter_map(|(term, table)| Some((term.name()?, json!(table))))
        .collect();
    json!({
        "tests": tests.collect::<Value>(),
        "known": known,
        "lists": form.inputs.iter().filter(|input| input.entry == Entry::Rows).map(|input| input.name).collect::<Value>(),
        "alone": form.has_one_list(),
        "sums": form.numbers == Numbers::Quadratic,
        "refusal": form.refusal,
    })
    .to_string()
}

pub(super) fn render(html: &mut Xml, bank: &Bank, form: &OpenForm, problem: &OpenProblem) {
    html.element("details", &[("data-condition", &condition(form, problem))], |html| {
        html.leaf("summary", &[], "As STACK asks it: any right answer");
        MathMl.prose(html, bank, |html| {
            MathMl.blocks(html, &problem.prompt, Detail::FULL);
            MathMl.paragraph(html, &form.instructions);
        });
        html.leaf("p", &[], "Here, type a line for each row, with spaces between its entries.");
        form.inputs.iter().for_each(|input| html.group("label", |html| field(html, input)));
        html.element("p", &[("class", "actions")], |html| {
            html.leaf("button", &[("type", "button"), ("data-judge", "")], "Check");
            html.text(" ");
            html.leaf("output", &[], "");
        });
    });
}

fn field(html: &mut Xml, input: &Input) {
    MathMl.text(html, &input.label);
    let name = Term::Typed(input.name).name().unwrap_or_default();
    match &input.entry {
        Entry::Menu(options) => html.element("select", &[("data-input", &name)], |html| {
            html.leaf("option", &[("value", "0")], "");
            for (place, option) in (1..).zip(options) {
                html.leaf("option", &[("value", &usize::to_string(&place))], option);
            }
        }),
        entry => {
            let rows = if *entry == Entry::Number { "1" } else { "3" };
            html.leaf("textarea", &[("data-input", &name), ("rows", rows), ("dir", "ltr")], "");
        }
    }
}
