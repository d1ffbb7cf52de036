//! One question of the preview, with what its script needs to grade it.

use crate::grading::spellings;
use crate::shared::form::{self, box_name};
use crate::shared::mathml::MathMl;
use crate::shared::reduction::Detail;
use crate::shared::typeset::Typeset;
use crate::shared::xml::Xml;
use crate::{Bank, Choices, Error, Menu, Number, Part, Pool, Question, Style};

pub(super) fn render(bank: &Bank, pool: &Pool, question: &Question) -> Result<String, Error> {
    let choices = (pool.style == Style::Choice).then(|| question.options()).transpose()?;
    let (language, scale) = ([("lang", bank.language.as_str())], &pool.instructions.fixed_scale);
    Ok(Xml::render(|html| {
        html.element("div", &language, |html| {
            if let Some(choices) = choices {
                MathMl.stem(html, question, &[scale]);
                radio_buttons(html, pool, choices);
            } else {
                MathMl.stem(html, question, &[scale, pool.entry_instruction()]);
                question.form.iter().for_each(|part| form_part(html, bank, pool, part));
            }
        });
        html.element("p", &[("class", "actions")], |html| {
            html.leaf("button", &[], "Check");
            html.text(" ");
            html.leaf("output", &[], "");
        });
        if !question.solution.is_empty() {
            html.group("details", |html| {
                html.leaf("summary", &[], "Solution");
                html.element("div", &language, |html| {
                    MathMl.blocks(html, &question.solution, Detail::FULL);
                });
            });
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

fn form_part(html: &mut Xml, bank: &Bank, pool: &Pool, part: &Part) {
    match part {
        Part::Menu(menu) => html.group("p", |html| drop_down(html, menu)),
        Part::Grid(grid) => html.element("div", &[("class", "part")], |html| {
            form::table(html, &MathMl, &form::CLASSES, grid, |html, row, column, key| {
                text_box(html, pool, &box_name(&bank.words, grid, (row, column)), key);
            });
        }),
    }
}

fn drop_down(html: &mut Xml, menu: &Menu) {
    html.group("label", |html| {
        MathMl.text(html, &menu.label);
        html.text(" ");
        html.element("select", &[("data-key", &menu.correct.to_string())], |html| {
            html.leaf("option", &[("value", "")], "");
            for (i, option) in menu.options.iter().enumerate() {
                html.leaf("option", &[("value", &i.to_string())], option);
            }
        });
    });
}

fn text_box(html: &mut Xml, pool: &Pool, name: &str, key: Number) {
    let accepted = spellings::rounded(key, pool.tolerance, pool.decimal_comma).join("|");
    let band = (!pool.compares_text()).then(|| {
        let (low, high) = pool.tolerance.band(key);
        format!("{} {} {} {}", low.numer(), low.denom(), high.numer(), high.denom())
    });
    let mut attributes = vec![
        ("type", "text"),
        ("autocomplete", "off"),
        ("autocapitalize", "off"),
        ("aria-label", name),
        ("data-key", &accepted),
    ];
    attributes.extend(band.as_deref().map(|band| ("data-band", band)));
    html.empty("input", &attributes);
}
