//! What the blanks or the drop-downs of a question take.

use super::elements::{Body, FIRST_LABEL, PLAIN, is_label, response_label};
use crate::grading::Wide;
use crate::grading::decimal::trimmed;

/// A blank with all that it accepts, or a drop-down with its options.
pub(super) struct Blank {
    pub(super) name: String,
    pub(super) labels: Vec<String>,
    /// The place of the key among them.
    pub(super) right: usize,
}

pub(super) fn of(blanks: &[Blank]) -> Body {
    let (mut body, mut first) = (Body::default(), FIRST_LABEL);
    let share = trimmed(Wide::new(100, blanks.len().max(1) as i128), 2);
    for Blank { name, labels, right } in blanks {
        let response = format!("response_{name}");
        body.responses.element("response_lid", &[("ident", &response)], |xml| {
            // New Quizzes raises an error without the material that repeats the name.
            xml.group("material", |xml| xml.leaf("mattext", &[], name));
            xml.group("render_choice", |xml| {
                for (label, spelling) in (first..).zip(labels) {
                    response_label(xml, label, &PLAIN, spelling);
                }
            });
        });
        body.responses.newline();
        body.conditions.group("respcondition", |xml| {
            xml.group("conditionvar", |xml| is_label(xml, &response, first + right));
            xml.leaf("setvar", &[("varname", "SCORE"), ("action", "Add")], &share);
        });
        first += labels.len();
    }
    body
}
