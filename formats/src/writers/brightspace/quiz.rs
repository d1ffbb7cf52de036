//! A quiz: its settings, what students see afterwards, and its random draws.

use super::elements::{
    D2L, FIRST_PAGE, HTML, LIBRARY, decimal, document, item_settings, label, metadata, own,
    section_number, section_settings,
};
use super::holds_marks;
use crate::shared::bare::Bare;
use crate::shared::names::hex;
use crate::shared::typeset::Typeset;
use crate::shared::xml::{Attributes, Frame, Xml};
use crate::{Bank, Group, Quiz, Reveal};

const HIDDEN: Attributes<'static> = &[("d2l_2p0:isdisplayed", "no"), HTML];

pub(super) fn render(bank: &Bank, quiz: &Quiz, number: usize, ident: &str) -> String {
    let code = hex(&[&bank.id, &bank.seed, quiz.key().unwrap_or_default()]);
    let attributes = [
        ("d2l_2p0:id", &*(section_number(bank, bank.pools.len()) + number).to_string()),
        ("title", &quiz.title(bank)),
        ("ident", ident),
        ("d2l_2p0:resource_code", &format!("{}-{number}", &code[..24])),
    ];
    let Frame { head, tail } = document(&[D2L], |xml| {
        xml.element("assessment", &attributes, |xml| {
            front(xml, bank, quiz);
            xml.group("assess_procextension", |xml| settings(xml, quiz));
            views(xml, quiz);
            xml.element("section", &[("ident", "CONTAINER_SECTION")], |xml| {
                for (place, group) in quiz.groups.iter().enumerate() {
                    draw(xml, bank, group, number * bank.pools.len() + place);
                }
                xml.gap()
            })
        })
    });
    head + &tail
}

fn yes_if(holds: bool) -> &'static str {
    if holds { "yes" } else { "no" }
}

fn rubric(xml: &mut Xml, attributes: Attributes<'_>, html: &str) {
    xml.group("rubric", |xml| {
        xml.group("flow_mat", |xml| {
            xml.group("material", |xml| xml.leaf("mattext", attributes, html))
        });
    });
}

fn front(xml: &mut Xml, bank: &Bank, quiz: &Quiz) {
    let instructions: String =
        quiz.instructions.iter().map(|text| Bare.alone(bank, text)).collect();
    rubric(xml, &[("d2l_2p0:isdisplayed", yes_if(!instructions.is_empty())), HTML], &instructions);
    xml.empty(
        "assessmentcontrol",
        &[
            ("hide_question_pointsswitch", "no"),
            ("hintswitch", "no"),
            // Despite its name, this publishes the mark as soon as an attempt ends.
            ("solutionswitch", yes_if(!holds_marks(quiz))),
            ("feedbackswitch", "no"),
        ],
    );
    xml.group("presentation_material", |xml| {
        xml.group("flow_mat", |xml| {
            for label in ["page header", "page footer"] {
                xml.element("material", &[("label", label)], |xml| xml.empty("mattext", HIDDEN));
            }
        });
    });
}

/// The year, month, day, hour and minute of a [`Moment`](crate::Moment) on either of its clocks.
fn numbers(written: &str) -> [u32; 5] {
    let mut numbers = written.split(|c: char| !c.is_ascii_digit()).flat_map(str::parse);
    [(); 5].map(|()| numbers.next().unwrap_or(0))
}

fn timestamp(xml: &mut Xml, numbers: [u32; 5]) {
    let [year, month, day, hour, minutes] = &numbers.map(|number| number.to_string());
    xml.group("d2l_2p0:timestamp", |xml| {
        own(xml, &[("month", month), ("day", day), ("year", year)]);
        own(xml, &[("hour", hour), ("minutes", minutes), ("seconds", "0")]);
    });
}

fn settings(xml: &mut Xml, quiz: &Quiz) {
    xml.empty("d2l_2p0:intro_message", HIDDEN);
    own(xml, &[("disable_right_click", "no"), ("disable_pager_access", "no")]);
    xml.leaf("is_active", &[], "no");
    for (name, moment) in [("start", &quiz.opens), ("end", &quiz.closes), ("due", &quiz.closes)] {
        xml.group(&format!("d2l_2p0:date_{name}"), |xml| {
            moment.iter().for_each(|moment| timestamp(xml, numbers(&moment.utc)));
        });
    }
    let is_timed = quiz.minutes.is_some();
    // A timed attempt is submitted by itself, after a minute of grace.
    let [grace, when_late] = if is_timed { ["1", "2"] } else { ["0", "0"] };
    own(
        xml,
        &[
            ("has_schedule_event", "no"),
            ("is_attempt_Rldb", "no"),
            ("is_subview_Rldb", "no"),
            ("time_limit", &quiz.minutes.unwrap_or(0).to_string()),
            ("show_clock", yes_if(is_timed)),
            ("enforce_time_limit", yes_if(is_timed)),
            ("quiz_start_type", "no"),
            ("grace_period", grace),
            ("late_limit", when_late),
            ("late_limit_data", grace),
            (
                "attempts_allowed",
                &quiz.attempts.map_or("unlimited".into(), |most| most.to_string()),
            ),
            ("attempt_restrictions", ""),
            // The best attempt counts.
            ("mark_calculation_type", "1"),
            ("is_forward_only", "no"),
            ("paging_type_id", "0"),
        ],
    );
}

/// What students see of an attempt: at once, and perhaps more after the close.
fn views(xml: &mut Xml, quiz: &Quiz) {
    let mut view = |title: &str, from: Option<[u32; 5]>, shows_all: bool| {
        xml.element("assessfeedback", &[("title", title)], |xml| {
            rubric(xml, &[("texttype", "no")], "");
            from.into_iter().for_each(|from| xml.group("release_date", |xml| timestamp(xml, from)));
            own(
                xml,
                &[
                    ("duration", "0"),
                    ("response_display_type_id", if shows_all { "2" } else { "1" }),
                    ("show_correct_answers", yes_if(shows_all)),
                    ("submission_restrictip", "no"),
                    ("show_class_average", "no"),
                    ("show_score_distribution", "no"),
                ],
            );
        });
    };
    view("", None, !quiz.withholds());
    if let (Reveal::AfterClose, Some(closes)) = (quiz.reveal, &quiz.closes) {
        // This one date is reported to be read on the course's clock. The later reading is safe on both.
        view("After closing", Some(numbers(&closes.utc).max(numbers(&closes.local))), true);
    }
}

/// A draw has to list every item that it may take.
fn draw(xml: &mut Xml, bank: &Bank, group: &Group, number: usize) {
    let (pool, points) = (&bank.pools[group.pool], decimal(group.points));
    let attributes = [("title", &*pool.name), FIRST_PAGE, ("ident", &format!("RAND_{number}"))];
    xml.element("section", &attributes, |xml| {
        metadata(
            xml,
            &[("qmd_numberofitems", &group.draw.to_string()), ("qmd_weighting", &points)],
        );
        section_settings(xml);
        for item in (section_number(bank, group.pool) + 1..).take(pool.count) {
            xml.element("itemref", &[("linkrefid", &label(item)), FIRST_PAGE], |xml| {
                xml.empty("d2l_2p0:file", &[("href", LIBRARY)]);
                own(xml, &[("points", &points)]);
                item_settings(xml);
            });
            xml.newline();
        }
    });
}
