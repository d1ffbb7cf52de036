//! One question of the preview, with what its script needs to grade it.

use super::open::{self, first_words};
use crate::grading::{lists, spellings};
use crate::shared::form::{self, box_name};
use crate::shared::mathml::MathMl;
use crate::shared::reduction::Detail;
use crate::shared::typeset::Typeset;
use crate::shared::xml::{Attributes, Xml};
use crate::{
    Bank, Choices, Error, Field, Menu, Part, Pool, Question, Style, Text, Ticks, Tolerance,
};

/// The contents of a `form` of class `question`, which `grade.js` makes work.
pub fn render(bank: &Bank, pool: &Pool, question: &Question) -> Result<String, Error> {
    let choices = (pool.style == Style::Choice).then(|| question.options()).transpose()?;
    let (language, scale) = ([("lang", bank.language.as_str())], &pool.instructions.fixed_scale);
    Ok(Xml::render(|html| {
        html.element("div", &language, |html| {
            if let Some(choices) = choices {
                MathMl.choice_stem(html, (bank, pool), question, &[scale]);
                radio_buttons(html, pool, choices);
            } else {
                let list =
                    if question.has_list() { &pool.instructions.list } else { &Text::default() };
                let shown = [scale, &pool.instructions.entry, list];
                if let Some(ticks) = question.ticks() {
                    MathMl.lone_stem(html, bank, question, &shown);
                    check_boxes(html, ticks, &[]);
                } else {
                    MathMl.stem(html, bank, question, &shown);
                    fields(html, bank, pool, question);
                }
            }
        });
        html.element("p", &[("class", "actions")], |html| {
            html.leaf("button", &[], "Check");
            html.text(" ");
            html.leaf("output", pool.all_or_nothing.then_some(("data-whole", "")).as_slice(), "");
        });
        if !question.solution.is_empty() {
            html.group("details", |html| {
                html.leaf("summary", &[], "Solution");
                html.element("div", &language, |html| {
                    MathMl.write_solution(html, bank, &question.solution, Detail::FULL);
                });
            });
        }
        // Ticks have no other right answer.
        if let (Some(form), Some(problem), None) = (&pool.open, &question.open, question.ticks()) {
            open::render(html, (bank, pool), form, problem);
        }
    }))
}

fn radio_buttons(html: &mut Xml, pool: &Pool, choices: &Choices) {
    html.element("fieldset", &[("data-key", &choices.correct.to_string())], |html| {
        html.group("legend", |html| MathMl.text(html, &pool.instructions.choose));
        for (i, option) in choices.options.iter().enumerate() {
            html.group("label", |html| {
                let value = i.to_string();
                html.empty("input", &[("type", "radio"), ("name", "choice"), ("value", &value)]);
                html.element("span", &[("class", "formulas")], |html| {
                    MathMl.text(html, &option.typeset);
                });
            });
            html.element("div", &[("class", "mistake"), ("hidden", "")], |html| {
                MathMl.paragraph(html, &option.feedback);
            });
        }
    });
}

fn fields(html: &mut Xml, bank: &Bank, pool: &Pool, question: &Question) {
    let mut weights = question.field_weights();
    let mut weight = || weights.next().unwrap_or(1).to_string();
    // For a screen reader, a field without a label is named after its part.
    let mut heading = String::new();
    for part in &question.form {
        match part {
            Part::Text(blocks) => {
                heading = first_words(blocks);
                MathMl.part_text(html, bank, blocks);
            }
            Part::Ticks(ticks) => {
                let weight = weight();
                let own = [("data-weight", &*weight), ("aria-label", &heading), bank.prose()[0]];
                check_boxes(html, ticks, &own);
            }
            Part::Menu(menu) => {
                html.element("p", &bank.prose(), |html| drop_down(html, menu, &weight(), &heading))
            }
            Part::Grid(grid) => html.element("div", &[("class", "part")], |html| {
                form::table(html, &MathMl, &form::CLASSES, grid, |html, field| {
                    let name = box_name(&bank.words, field);
                    text_box(
                        html,
                        pool,
                        if name.is_empty() { &heading } else { &name },
                        field,
                        &weight(),
                    );
                });
            }),
        }
    }
}

fn check_boxes(html: &mut Xml, ticks: &Ticks, more: Attributes<'_>) {
    let own = [("class", "ticks"), ("data-key", &ticks.model_answer())];
    html.element("fieldset", &[&own, more].concat(), |html| {
        for tick in &ticks.options {
            html.group("label", |html| {
                html.empty("input", &[("type", "checkbox")]);
                html.group("span", |html| MathMl.text(html, &tick.text));
            });
        }
    });
}

fn drop_down(html: &mut Xml, menu: &Menu, weight: &str, heading: &str) {
    let key = menu.correct.to_string();
    let mut attributes = vec![("data-key", &*key), ("data-weight", weight)];
    attributes.extend(menu.label.is_empty().then_some(("aria-label", heading)));
    html.group("label", |html| {
        MathMl.text(html, &menu.label);
        html.text(" ");
        html.element("select", &attributes, |html| {
            html.leaf("option", &[("value", "")], "");
            for (i, option) in menu.options.iter().enumerate() {
                html.leaf("option", &[("value", &i.to_string())], option);
            }
        });
    });
}

fn text_box(html: &mut Xml, pool: &Pool, name: &str, field: Field<'_>, weight: &str) {
    let (accepted, band) = match field {
        Field::Number { key, .. } => {
            let (low, high) = pool.tolerance.band(key);
            let band = format!("{} {} {} {}", low.numer(), low.denom(), high.numer(), high.denom());
            (
                spellings::rounded(key, pool.tolerance, pool.decimal_comma),
                Some(band).filter(|_| pool.tolerance != Tolerance::Exact),
            )
        }
        _ => (lists::usual(&field.keys(), field.whole(), pool.decimal_comma), None),
    };
    let accepted = accepted.join("|");
    let mut attributes = vec![
        ("type", "text"),
        ("autocomplete", "off"),
        ("autocapitalize", "off"),
        ("aria-label", name),
        ("data-key", &accepted),
        ("data-weight", weight),
    ];
    attributes.extend(band.as_deref().map(|band| ("data-band", band)));
    attributes.extend(pool.decimal_comma.then_some(("data-comma", "")));
    attributes.extend(matches!(field, Field::List(..)).then_some(("class", "list")));
    html.empty("input", &attributes);
}
