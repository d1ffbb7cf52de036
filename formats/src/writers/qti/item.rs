//! One assessment item.

use super::page::Page;
use super::scoring::{MOST_WEIGHT, RIGHT, Scoring, mark, option_id};
use super::vocabulary::{Qti, Version};
use crate::grading;
use crate::shared::form::{self, box_name};
use crate::shared::names::question_title;
use crate::shared::reduction::Detail;
use crate::shared::typeset::Typeset;
use crate::shared::xml::{Attributes, Xml};
use crate::{
    Bank, Choices, Error, Field, Grid, Item, Menu, Part, Pool, Question, Style, Text, Ticks, Whole,
};

const RESPONSE: &str = "RESPONSE";

fn is_scalable(part: &Part) -> bool {
    matches!(part, Part::Grid(grid) if grid.scalable)
}

pub(super) fn encode(
    version: Version,
    bank: &Bank,
    pool: &Pool,
    question: &Question,
) -> Result<Item, Error> {
    let (mut body, mut scoring) = (Xml::default(), Scoring::new(version));
    let instructions = &pool.instructions;
    let choices = (pool.style == Style::Choice).then(|| question.options()).transpose()?;
    if let Some(choices) = choices {
        Page.choice_stem(
            &mut body,
            (bank, pool),
            question,
            &[&instructions.fixed_scale, &instructions.choose],
        );
        choice_interaction(&mut version.on(&mut body), &mut scoring, choices);
    } else {
        let all_scalable = question.form.iter().all(is_scalable);
        let has_list =
            question.fields().any(|field| matches!(field, Field::List(_, Whole::AnyOrder)));
        let list = if has_list { &instructions.list } else { &Text::default() };
        let entry =
            if pool.decimal_comma { &instructions.rounded_entry } else { &instructions.entry };
        let shown = [&instructions.free_scale, entry, list];
        let (shown, is_ticks) =
            (&shown[..if all_scalable { 1 } else { 3 }], question.ticks().is_some());
        match is_ticks {
            true => Page.lone_stem(&mut body, bank, question, shown),
            false => Page.stem(&mut body, bank, question, shown),
        }
        let divisor = question.field_weights().sum::<u32>().div_ceil(MOST_WEIGHT).max(1);
        let mut weights = question.field_weights().map(|weight| weight.div_ceil(divisor));
        for part in &question.form {
            let weights: Vec<u32> = weights.by_ref().take(part.fields().count()).collect();
            match part {
                Part::Text(_) if is_ticks => {}
                Part::Text(blocks) => Page.part_text(&mut body, bank, blocks),
                Part::Grid(grid) => text_entries(
                    &mut version.on(&mut body),
                    &mut scoring,
                    bank,
                    pool,
                    grid,
                    &weights,
                ),
                Part::Ticks(ticks) => {
                    let response = if is_ticks { RESPONSE } else { &ticks.name };
                    let weight = Some(weights[0]).filter(|_| !is_ticks);
                    scoring.ticks(response, pool, ticks, weight);
                    check_boxes(&mut version.on(&mut body), response, ticks);
                }
                Part::Menu(menu) => {
                    inline_choice(&mut version.on(&mut body), &mut scoring, bank, menu, weights[0])
                }
            }
        }
    }

    let total = mark(scoring.total);
    let points = grading::points(pool.points);
    let title = question_title(pool, question);
    let attributes = [
        ("identifier", question.id.as_str()),
        ("title", &title),
        ("adaptive", "false"),
        ("timeDependent", "false"),
        ("xml:lang", &bank.language),
    ];
    let document = version.document("assessmentItem", &attributes, |qti| {
        qti.xml.append(&scoring.declarations);
        for (outcome, default) in [("SCORE", "0"), ("MAXSCORE", &points), (RIGHT, "0")] {
            qti.outcome(outcome, "float", default);
        }
        qti.outcome("FEEDBACK", "identifier", "");
        qti.outcome("CHOSEN", "identifier", "");
        qti.empty("stylesheet", &[("href", "style.css"), ("type", "text/css")]);
        qti.group("itemBody", |qti| qti.xml.append(&body));
        qti.group("responseProcessing", |qti| {
            qti.set(RIGHT, |qti| qti.float("0"));
            qti.xml.append(&scoring.rules);
            // One engine rounds a score to three decimals, and a slip must not vanish in that.
            let most = if pool.all_or_nothing { 0 } else { scoring.total * 99 / 100 };
            if most + 1 < scoring.total {
                let is_short = |qti: &mut Qti| {
                    qti.apply("gt", &[RIGHT, &mark(most)]);
                    qti.apply("lte", &[RIGHT, &mark(scoring.total - 1)]);
                };
                qti.condition(is_short, |qti| qti.set(RIGHT, |qti| qti.float(&mark(most))));
            }
            // Dividing first makes full marks exact in floating point.
            qti.set("SCORE", |qti| {
                qti.group("product", |qti| {
                    qti.apply("divide", &[RIGHT, &total]);
                    qti.float(&points);
                });
            });
            qti.set("FEEDBACK", |qti| {
                qti.leaf("baseValue", &[("baseType", "identifier")], "solution")
            });
            if choices.is_some() {
                qti.set("CHOSEN", |qti| qti.variable(RESPONSE));
            }
        });
        for (i, option) in choices.iter().flat_map(|choices| choices.options.iter().enumerate()) {
            if !option.feedback.is_empty() {
                modal_feedback(qti, "CHOSEN", &option_id(i), |html| {
                    html.embed(&Page.alone(bank, &option.feedback))
                });
            }
        }
        if !question.solution.is_empty() {
            modal_feedback(qti, "FEEDBACK", "solution", |html| {
                Page.write_solution(html, bank, &question.solution, Detail::FULL)
            });
        }
    });
    Ok(Item::packed(question, document))
}

fn modal_feedback(qti: &mut Qti, outcome: &str, identifier: &str, content: impl FnOnce(&mut Xml)) {
    let attributes =
        [("outcomeIdentifier", outcome), ("identifier", identifier), ("showHide", "show")];
    qti.element("modalFeedback", &attributes, |qti| match qti.version {
        Version::V21 => content(qti.xml),
        Version::V30 => qti.group("contentBody", |qti| content(qti.xml)),
    });
}

fn choice_interaction(body: &mut Qti, scoring: &mut Scoring, choices: &Choices) {
    scoring.option(RESPONSE, &option_id(choices.correct), 1);
    let attributes = [("responseIdentifier", RESPONSE), ("shuffle", "true"), ("maxChoices", "1")];
    options(body, &attributes, choices.options.iter().map(|option| &option.typeset));
}

fn check_boxes(body: &mut Qti, response: &str, ticks: &Ticks) {
    let attributes = [("responseIdentifier", response), ("shuffle", "false"), ("maxChoices", "0")];
    options(body, &attributes, ticks.options.iter().map(|tick| &tick.text));
}

fn options<'a>(body: &mut Qti, attributes: Attributes<'_>, texts: impl Iterator<Item = &'a Text>) {
    body.element("choiceInteraction", attributes, |qti| {
        for (i, text) in texts.enumerate() {
            qti.element("simpleChoice", &[("identifier", &option_id(i))], |qti| {
                Page.paragraph(qti.xml, text);
            });
        }
    });
}

fn inline_choice(body: &mut Qti, scoring: &mut Scoring, bank: &Bank, menu: &Menu, weight: u32) {
    scoring.option(&menu.name, &option_id(menu.correct), weight);
    let attributes = [("responseIdentifier", menu.name.as_str()), ("shuffle", "false")];
    let version = body.version;
    body.xml.element("p", &[("class", bank.prose()[0].1)], |html| {
        Page.text(html, &menu.label);
        html.text(" ");
        version.on(html).element("inlineChoiceInteraction", &attributes, |qti| {
            for (i, option) in menu.options.iter().enumerate() {
                qti.leaf("inlineChoice", &[("identifier", &option_id(i))], option);
            }
        });
    });
}

fn text_entries(
    body: &mut Qti,
    scoring: &mut Scoring,
    bank: &Bank,
    pool: &Pool,
    grid: &Grid,
    weights: &[u32],
) {
    // A box for each entry lets the rules take any multiple, where a list has only two.
    let grid = &Grid { whole: grid.whole.filter(|_| !grid.scalable), ..grid.clone() };
    let (version, mut weights) = (body.version, weights.iter().copied());
    let mut columns = vec![(Vec::new(), 0); grid.columns];
    let field = |html: &mut Xml, field: Field<'_>| {
        let (response, weight) = (field.id(), weights.next().unwrap_or(0));
        let attributes = [
            ("responseIdentifier", response.as_str()),
            ("expectedLength", &(pool.box_width.max(6) * field.keys().len()).to_string()),
            ("label", &box_name(&bank.words, field)),
        ];
        version.on(html).empty("textEntryInteraction", &attributes);
        match field {
            Field::Number { column, key, .. } if grid.scalable => {
                columns[column].0.push((response, key));
                columns[column].1 += weight;
            }
            Field::Number { key, .. } => scoring.number(&response, pool, key, weight),
            _ => scoring.list(&response, pool, field, weight),
        }
    };
    body.xml.element("div", &[("class", "part")], |html| {
        form::table(html, &Page, &form::CLASSES, grid, field);
    });
    columns.iter().for_each(|(boxes, weight)| scoring.multiple(boxes, *weight));
}
