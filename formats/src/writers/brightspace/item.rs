//! One item of the library: blanks, multiple choice or ticks.

use super::blanks::{self, Blank};
use super::elements::{FIRST_PAGE, decimal, item_settings, label, material, metadata, own};
use crate::shared::bare::Bare;
use crate::shared::names::{hex, question_title};
use crate::shared::options::Listing;
use crate::shared::reduction::Detail;
use crate::shared::typeset::Typeset;
use crate::shared::xml::Xml;
use crate::{Bank, Error, Item, Number, Pool, Question, Style};

const WHOLE_TICKS: &str =
    "Brightspace gives ticks no part marks in {}, because its other rules pay for guessing";
const NO_PICTURES: &str = "Brightspace shows the description of each picture in its place in {}";

enum Body {
    Blanks(Vec<Blank>),
    Options(Listing),
}

/// The extras are remarks on its pool.
pub(super) fn encode(
    bank: &Bank,
    pool: &Pool,
    number: usize,
    question: &Question,
) -> Result<Item, Error> {
    let body = if pool.style == Style::Choice {
        Body::Options(Listing::of_choices(bank, pool, question, question.options()?))
    } else if let Some(listing) = Listing::of_form(bank, pool, question) {
        Body::Options(listing)
    } else {
        pool.refuse_all_or_nothing("Brightspace", question)?;
        Body::Blanks(blanks::of(bank, pool, question))
    };
    let kind = match &body {
        Body::Blanks(_) => "Fill in the Blanks",
        Body::Options(listing) if listing.is_multiple => "Multi-Select",
        Body::Options(_) => "Multiple Choice",
    };
    let (label, digits) = (label(number), hex(&[&bank.id, &bank.seed, &pool.key(), &question.id]));
    let uuid = format!(
        "{}-{}-4{}-8{}-{}",
        &digits[..8],
        &digits[8..12],
        &digits[13..16],
        &digits[17..20],
        &digits[20..]
    );
    let fields = [
        ("qmd_computerscored", "yes"),
        ("qmd_questiontype", kind),
        ("qmd_weighting", &decimal(pool.points)),
        ("qmd_globalid", &uuid),
        ("qmd_displayid", &question.id),
    ];
    let solution = Bare.solution(bank, &question.solution, Detail::FULL);
    let content = |xml: &mut Xml| {
        xml.group("itemmetadata", |xml| metadata(xml, &fields));
        xml.group("itemproc_extension", item_settings);
        match &body {
            Body::Blanks(blanks) => fill_in(xml, &label, blanks),
            Body::Options(listing) => pick(xml, &label, listing),
        }
        if !solution.is_empty() {
            feedback(xml, &label, &solution);
        }
        if let Body::Options(listing) = &body {
            for (place, option) in (1..).zip(&listing.options) {
                feedback(xml, &format!("{label}_IF{place}"), &option.feedback);
            }
        }
    };
    let attributes = [
        ("d2l_2p0:id", &*number.to_string()),
        ("ident", &format!("OBJ_{number}")),
        ("label", &label),
        FIRST_PAGE,
        ("title", &question_title(pool, question)),
    ];
    let written = Xml::render(|xml| xml.line(|xml| xml.element("item", &attributes, content)));
    let mut item = Item::new(question, written);
    item.extras
        .extend((kind == "Multi-Select" && !pool.all_or_nothing).then(|| WHOLE_TICKS.into()));
    item.extras.extend(question.pictures().next().is_some().then(|| NO_PICTURES.into()));
    Ok(item)
}

fn feedback(xml: &mut Xml, ident: &str, html: &str) {
    xml.element("itemfeedback", &[("ident", ident)], |xml| material(xml, html));
}

fn presentation(xml: &mut Xml, flow: impl FnOnce(&mut Xml)) {
    xml.group("presentation", |xml| xml.group("flow", flow));
}

fn fill_in(xml: &mut Xml, label: &str, blanks: &[Blank]) {
    let ident = |place: usize, end: &str| format!("{label}_A{place}_{end}");
    presentation(xml, |xml| {
        for (place, blank) in (1..).zip(blanks) {
            material(xml, &blank.lead);
            let response = [("ident", &*ident(place, "STR")), ("rcardinality", "Single")];
            let columns = blank.width.to_string();
            let look =
                [("rows", "1"), ("columns", &columns), ("prompt", "Box"), ("fibtype", "String")];
            xml.element("response_str", &response, |xml| {
                xml.element("render_fib", &look, |xml| {
                    xml.empty("response_label", &[("ident", &ident(place, "ANS"))]);
                });
            });
        }
    });
    let share = decimal(Number::new(100, blanks.len().max(1) as i64));
    xml.group("resprocessing", |xml| {
        xml.group("outcomes", |xml| {
            for place in 1..=blanks.len() {
                let name = format!("Blank_{place}");
                let range = [
                    ("vartype", "Integer"),
                    ("minvalue", "0"),
                    ("maxvalue", "100"),
                    ("varname", &name),
                ];
                xml.empty("decvar", &range);
            }
        });
        for (place, blank) in (1..).zip(blanks) {
            let compared = [("respident", &*ident(place, "ANS")), ("case", "no")];
            for spelling in &blank.accepted {
                xml.group("respcondition", |xml| {
                    xml.group("conditionvar", |xml| xml.leaf("varequal", &compared, spelling));
                    xml.leaf("setvar", &[("action", "Set")], &share);
                });
            }
        }
    });
}

fn pick(xml: &mut Xml, label: &str, listing: &Listing) {
    let (response, ident) = (format!("{label}_LID"), |place: usize| format!("{label}_A{place}"));
    let options = || (1..).zip(&listing.options);
    let labels = |xml: &mut Xml| {
        for (place, option) in options() {
            xml.element("flow_label", &[("class", "Block")], |xml| {
                xml.element("response_label", &[("ident", &ident(place))], |xml| {
                    xml.group("flow_mat", |xml| material(xml, &option.html));
                });
            });
        }
    };
    presentation(xml, |xml| {
        material(xml, &listing.stem);
        // In a column, without letters, and all or nothing.
        let look = [("display_style", "2"), ("enumeration", "6"), ("grading_type", "0")];
        xml.group("response_extension", |xml| own(xml, &look));
        let cardinality = if listing.is_multiple { "Multiple" } else { "Single" };
        xml.element(
            "response_lid",
            &[("ident", &response), ("rcardinality", cardinality)],
            |xml| {
                xml.element("render_choice", &[("shuffle", "no")], labels);
            },
        );
    });
    let picked =
        |xml: &mut Xml, place| xml.leaf("varequal", &[("respident", &response)], &ident(place));
    if listing.is_multiple {
        let those = |xml: &mut Xml, right: bool| {
            options()
                .filter(|(_, own)| own.right == right)
                .for_each(|(place, _)| picked(xml, place));
        };
        return xml.group("resprocessing", |xml| {
            all_or_nothing(xml, |xml| {
                those(xml, true);
                xml.group("not", |xml| those(xml, false));
            });
        });
    }
    xml.group("resprocessing", |xml| {
        for (place, option) in options() {
            xml.element(
                "respcondition",
                &[("title", &format!("Response Condition {place}"))],
                |xml| {
                    xml.group("conditionvar", |xml| picked(xml, place));
                    let percent = Number::from(if option.right { 100 } else { 0 });
                    xml.leaf("setvar", &[("action", "Set")], &decimal(percent));
                    let shown = format!("{label}_IF{place}");
                    xml.empty(
                        "displayfeedback",
                        &[("feedbacktype", "Response"), ("linkrefid", &shown)],
                    );
                },
            );
        }
    });
}

/// Brightspace loses the key of ticks without a word unless it stands in just this shape.
fn all_or_nothing(xml: &mut Xml, key: impl Fn(&mut Xml)) {
    xml.group("outcomes", |xml| {
        xml.empty("decvar", &[("vartype", "Integer"), ("defaultval", "0")])
    });
    let right = [("title", "Scoring for the correct answers"), ("continue", "yes")];
    xml.element("respcondition", &right, |xml| {
        xml.group("conditionvar", &key);
        xml.leaf("setvar", &[("action", "Add")], "1");
    });
    let wrong = [("title", "Scoring for the incorrect answers"), ("continue", "no")];
    xml.element("respcondition", &wrong, |xml| {
        xml.group("conditionvar", |xml| xml.group("and", |xml| xml.group("not", &key)));
        xml.leaf("setvar", &[("action", "Add")], "0");
    });
}
