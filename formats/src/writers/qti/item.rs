//! One assessment item.

use super::scoring::{RIGHT, Scoring};
use super::xml::{Version, Xml};
use crate::grading::decimal::trimmed;
use crate::grading::widen;
use crate::shared::form::{self, box_name, push_table};
use crate::shared::markup::{Detail, Markup};
use crate::shared::mathml::MathMl;
use crate::shared::names::question_title;
use crate::{Bank, Choices, Error, Grid, Item, Menu, Part, Pool, Question, Style};

const RESPONSE: &str = "RESPONSE";

fn option_id(index: usize) -> String {
    format!("option{}", index + 1)
}

fn is_scalable(part: &Part) -> bool {
    matches!(part, Part::Grid(grid) if grid.scalable)
}

pub(super) fn encode(
    version: Version,
    bank: &Bank,
    pool: &Pool,
    index: usize,
    question: &Question,
) -> Result<Item, Error> {
    let (mut body, mut scoring) = (Xml::new(version), Scoring::new(version));
    let instructions = &pool.instructions;
    let choices = (pool.style == Style::Choice).then(|| question.options()).transpose()?;
    if let Some(choices) = choices {
        MathMl.stem(&mut body.out, question, &[&instructions.fixed_scale, &instructions.choose]);
        push_choices(&mut body, &mut scoring, choices);
    } else {
        let all_scalable = question.form.iter().all(is_scalable);
        let shown = [&instructions.free_scale, pool.entry_instruction()];
        MathMl.stem(&mut body.out, question, if all_scalable { &shown[..1] } else { &shown });
        for part in &question.form {
            match part {
                Part::Grid(grid) => push_grid(&mut body, &mut scoring, bank, pool, grid),
                Part::Menu(menu) => push_menu(&mut body, &mut scoring, menu),
            }
        }
    }

    let fields = if choices.is_some() { 1 } else { question.field_count() };
    let points = trimmed(widen(pool.points), 2);
    let title = question_title(pool, index);
    let attributes = [
        ("identifier", question.id.as_str()),
        ("title", &title),
        ("adaptive", "false"),
        ("timeDependent", "false"),
        ("xml:lang", &bank.language),
    ];
    let document = Xml::document(version, "assessmentItem", &attributes, |xml| {
        xml.out.push_str(&scoring.declarations.out);
        for (outcome, default) in [("SCORE", "0"), ("MAXSCORE", &points), (RIGHT, "0")] {
            xml.outcome(outcome, "float", default);
        }
        xml.outcome("FEEDBACK", "identifier", "");
        xml.outcome("CHOSEN", "identifier", "");
        xml.empty("stylesheet", &[("href", "style.css"), ("type", "text/css")]);
        xml.group("itemBody", |xml| xml.out.push_str(&body.out));
        xml.group("responseProcessing", |xml| {
            xml.set(RIGHT, |xml| xml.float("0"));
            xml.out.push_str(&scoring.rules.out);
            // Dividing first makes full marks exact in floating point.
            xml.set("SCORE", |xml| {
                xml.group("product", |xml| {
                    xml.apply("divide", &[RIGHT, &fields.to_string()]);
                    xml.float(&points);
                });
            });
            xml.set("FEEDBACK", |xml| {
                xml.leaf("baseValue", &[("baseType", "identifier")], "solution")
            });
            if choices.is_some() {
                xml.set("CHOSEN", |xml| xml.variable(RESPONSE));
            }
        });
        for (i, option) in choices.iter().flat_map(|choices| choices.options.iter().enumerate()) {
            if !option.feedback.is_empty() {
                push_feedback(xml, "CHOSEN", &option_id(i), |out| {
                    MathMl.paragraph(out, &option.feedback)
                });
            }
        }
        if !question.solution.is_empty() {
            push_feedback(xml, "FEEDBACK", "solution", |out| {
                MathMl.blocks(out, &question.solution, Detail::FULL)
            });
        }
    });
    Ok(Item::new(question, document))
}

fn push_feedback(
    xml: &mut Xml,
    outcome: &str,
    identifier: &str,
    content: impl FnOnce(&mut String),
) {
    let attributes =
        [("outcomeIdentifier", outcome), ("identifier", identifier), ("showHide", "show")];
    xml.element("modalFeedback", &attributes, |xml| match xml.version {
        Version::V21 => content(&mut xml.out),
        Version::V30 => xml.group("contentBody", |xml| content(&mut xml.out)),
    });
}

fn push_choices(body: &mut Xml, scoring: &mut Scoring, choices: &Choices) {
    scoring.option(RESPONSE, &option_id(choices.correct));
    let attributes = [("responseIdentifier", RESPONSE), ("shuffle", "true"), ("maxChoices", "1")];
    body.element("choiceInteraction", &attributes, |xml| {
        for (i, option) in choices.options.iter().enumerate() {
            xml.element("simpleChoice", &[("identifier", &option_id(i))], |xml| {
                MathMl.paragraph(&mut xml.out, &option.typeset);
            });
        }
    });
}

fn push_menu(body: &mut Xml, scoring: &mut Scoring, menu: &Menu) {
    scoring.option(&menu.name, &option_id(menu.correct));
    body.out.push_str("<p>");
    MathMl.text(&mut body.out, &menu.label);
    body.out.push(' ');
    body.element(
        "inlineChoiceInteraction",
        &[("responseIdentifier", &menu.name), ("shuffle", "false")],
        |xml| {
            for (i, option) in menu.options.iter().enumerate() {
                xml.leaf("inlineChoice", &[("identifier", &option_id(i))], option);
            }
        },
    );
    body.out.push_str("</p>");
}

fn push_grid(body: &mut Xml, scoring: &mut Scoring, bank: &Bank, pool: &Pool, grid: &Grid) {
    let (version, width) = (body.version, pool.box_width.max(6).to_string());
    let mut columns = vec![Vec::new(); grid.columns];
    body.out.push_str("<div class=\"part\">");
    push_table(&mut body.out, &MathMl, &form::CLASSES, grid, |out, row, column, key| {
        let response = format!("{}_r{}c{}", grid.name, row + 1, column + 1);
        let name = box_name(&bank.words, grid, (row, column));
        let mut xml = Xml { version, out: std::mem::take(out) };
        let attributes = [
            ("responseIdentifier", response.as_str()),
            ("expectedLength", &width),
            ("label", &name),
        ];
        xml.empty("textEntryInteraction", &attributes);
        *out = xml.out;
        if grid.scalable {
            columns[column].push((response, key));
        } else {
            scoring.number(&response, pool, key);
        }
    });
    body.out.push_str("</div>");
    columns.iter().for_each(|boxes| scoring.multiple(boxes));
}
