//! The form that takes any right answer, with what `judge.js` needs to judge it.

use serde_json::{Map, Value, json};

use crate::shared::mathml::MathMl;
use crate::shared::typeset::Typeset;
use crate::shared::xml::Xml;
use crate::{
    Bank, Block, Entry, Input, Numbers, OpenForm, OpenPart, OpenProblem, Pool, Span, Term, Test,
};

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

fn call(name: &str, terms: &[Term]) -> Value {
    std::iter::once(json!(name)).chain(terms.iter().copied().map(term)).collect()
}

fn tests(tests: &[Test]) -> Value {
    tests.iter().map(|test| test.call()).map(|(rule, terms)| call(rule, &terms)).collect()
}

fn condition(pool: &Pool, form: &OpenForm, problem: &OpenProblem) -> String {
    let known: Map<String, Value> = problem
        .known
        .iter()
        .filter_map(|(term, table)| Some((term.name()?, json!(table))))
        .collect();
    let mut condition = json!({
        "tests": tests(if problem.menu_suffices { &form.tests[..1] } else { &form.tests }),
        "known": known,
        "lists": form.inputs.iter().filter(|input| input.entry == Entry::Rows).map(|input| input.name).collect::<Value>(),
        "alone": form.has_one_list(),
        "sums": form.numbers == Numbers::Quadratic,
        "refusal": form.refusal,
    });
    if !form.parts.is_empty() {
        let part = |part: &OpenPart| {
            let Input { name, entry, .. } = &form.inputs[part.input];
            let ticks = matches!(entry, Entry::Ticks(_));
            json!({ "input": name, "tests": tests(&part.tests), "weight": part.weight, "ticks": ticks })
        };
        condition["parts"] = form.parts.iter().map(part).collect();
        condition["working"] =
            form.working.iter().map(|(operation, terms)| call(&operation.name(), terms)).collect();
        condition["whole"] = pool.all_or_nothing.into();
    }
    condition.to_string()
}

/// The words that a part starts with, up to its first formula.
pub(super) fn first_words(blocks: &[Block]) -> String {
    let Some(Block::Paragraph(text)) = blocks.first() else { return String::new() };
    if let Some(Span::Words(words)) = text.spans().next() {
        words.trim().into()
    } else {
        String::new()
    }
}

pub(super) fn render(
    html: &mut Xml,
    (bank, pool): (&Bank, &Pool),
    form: &OpenForm,
    problem: &OpenProblem,
) {
    html.element("details", &[("data-condition", &condition(pool, form, problem))], |html| {
        html.leaf("summary", &[], "As STACK asks it: any right answer");
        MathMl.task(html, bank, [&problem.prompt, &[]], &[&form.instructions]);
        html.leaf("p", &[], "Here, type a line for each row, with spaces between its entries.");
        for input in form.inputs.iter().filter(|_| form.parts.is_empty()) {
            field(html, input, "");
        }
        for (index, part) in form.parts.iter().enumerate() {
            let (text, own) = (&problem.texts[index], &form.inputs[part.input]);
            MathMl.part_text(html, bank, text);
            let key = problem.known.iter().find(|(term, _)| *term == Term::Key(own.name));
            let entry = match own.entry {
                Entry::Menu(_) => Entry::Menu(problem.options[index].clone()),
                Entry::Ticks(count) => Entry::Ticks(key.map_or(count, |(_, column)| column.len())),
                _ => own.entry.clone(),
            };
            let input = Input { name: own.name, label: problem.labels[index].clone(), entry };
            field(html, &input, &first_words(text));
        }
        html.element("p", &[("class", "actions")], |html| {
            html.leaf("button", &[("type", "button"), ("data-judge", "")], "Check");
            html.text(" ");
            html.leaf("output", &[], "");
        });
    });
}

/// An input with its label. Without one, a screen reader calls it by the `heading` of its part.
fn field(html: &mut Xml, input: &Input, heading: &str) {
    let name = Term::Typed(input.name).name().unwrap_or_default();
    let mut attributes = vec![("data-input", &*name)];
    attributes.extend(input.label.is_empty().then_some(("aria-label", heading)));
    if let Entry::Ticks(count) = input.entry {
        return html.element("fieldset", &attributes, |html| {
            for number in 1..=count {
                html.group("label", |html| {
                    html.empty("input", &[("type", "checkbox")]);
                    html.text(&format!("({number})"));
                });
            }
        });
    }
    html.group("label", |html| {
        MathMl.text(html, &input.label);
        if let Entry::Menu(options) = &input.entry {
            html.element("select", &attributes, |html| {
                html.leaf("option", &[("value", "0")], "");
                for (place, option) in (1..).zip(options) {
                    html.leaf("option", &[("value", &usize::to_string(&place))], option);
                }
            });
        } else {
            let rows = if input.entry == Entry::Number { "1" } else { "3" };
            html.leaf(
                "textarea",
                &[&attributes[..], &[("rows", rows), ("dir", "ltr")]].concat(),
                "",
            );
        }
    });
}
