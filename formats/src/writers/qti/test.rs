//! A quiz as an assessment test.

use super::item_path;
use super::vocabulary::{Qti, Version};
use crate::grading::decimal::trimmed;
use crate::grading::widen;
use crate::shared::mathml::MathMl;
use crate::shared::typeset::Typeset;
use crate::{Bank, Group, Quiz};

const WEIGHT: &str = "WEIGHT";

/// `ids` are the items of each pool.
pub(super) fn render(
    version: Version,
    bank: &Bank,
    quiz: &Quiz,
    identifier: &str,
    ids: &[Vec<String>],
) -> String {
    let attributes = [("identifier", identifier), ("title", &quiz.title(bank))];
    version.document("assessmentTest", &attributes, |qti| {
        qti.outcome("SCORE", "float", "0");
        if let Some(minutes) = quiz.minutes {
            qti.empty("timeLimits", &[("maxTime", &(60 * minutes).to_string())]);
        }
        let part = [
            ("identifier", "part1"),
            ("navigationMode", "nonlinear"),
            ("submissionMode", "individual"),
        ];
        qti.element("testPart", &part, |qti| {
            // Unless it is told otherwise, a player hides the worked solution.
            let shown = &(!quiz.withholds()).to_string();
            qti.empty("itemSessionControl", &[("showFeedback", shown), ("allowReview", shown)]);
            for (index, group) in quiz.groups.iter().enumerate() {
                let instructions = if index == 0 {
                    quiz.instructions.iter().map(|text| MathMl.alone(bank, text)).collect()
                } else {
                    String::new()
                };
                section(qti, bank, group, &instructions, &ids[group.pool]);
            }
        });
        qti.group("outcomeProcessing", |qti| {
            let scores = [("variableIdentifier", "SCORE"), ("weightIdentifier", WEIGHT)];
            qti.set("SCORE", |qti| qti.group("sum", |qti| qti.empty("testVariables", &scores)));
        });
    })
}

fn section(qti: &mut Qti, bank: &Bank, group: &Group, instructions: &str, ids: &[String]) {
    let (pool, identifier) = (&bank.pools[group.pool], format!("pool{}", group.pool + 1));
    let attributes = [("identifier", &*identifier), ("title", &pool.name), ("visible", "true")];
    // An item scores the points of its pool, and a quiz may give it others.
    let weight =
        (group.points != pool.points).then(|| trimmed(widen(group.points / pool.points), 12));
    qti.element("assessmentSection", &attributes, |qti| {
        qti.empty("selection", &[("select", &group.draw.to_string())]);
        match qti.version {
            _ if instructions.is_empty() => {}
            Version::V21 => qti.element("rubricBlock", &[("view", "candidate")], |qti| {
                qti.xml.embed(instructions)
            }),
            Version::V30 => qti.element(
                "rubricBlock",
                &[("view", "candidate"), ("use", "instructions")],
                |qti| {
                    qti.group("contentBody", |qti| qti.xml.embed(instructions));
                },
            ),
        }
        for id in ids {
            qti.element(
                "assessmentItemRef",
                &[("identifier", id), ("href", &item_path(id))],
                |qti| {
                    weight.iter().for_each(|value| {
                        qti.empty("weight", &[("identifier", WEIGHT), ("value", value)])
                    });
                },
            );
            qti.xml.newline();
        }
    });
}
