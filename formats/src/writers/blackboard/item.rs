//! One item: multiple choice, ticks or a single number.

use super::elements::{Metadata, TEXT_BLOCK, formatted};
use crate::grading::decimal::float;
use crate::grading::{Wide, points};
use crate::shared::bare::Bare;
use crate::shared::names::{hex, question_title};
use crate::shared::options::Listing;
use crate::shared::reduction::Detail;
use crate::shared::typeset::{LEFT_TO_RIGHT, Typeset};
use crate::shared::xml::{Attributes, Xml};
use crate::{Bank, Cell, Error, Item, Part, Pool, Question, Style, Tolerance};

/// The place among an item's extras of the same question with a box, which may be empty.
pub(super) const AS_NUMBER: usize = 0;
/// Where the remarks on its pool start.
pub(super) const REMARKS: usize = 1;

pub(super) const AS_CHOICE: &str = "a box in Blackboard takes one whole number or decimal, so the questions are multiple choice there in {}; a blind guess then earns a quarter or more";
const WHOLE_TICKS: &str = "Blackboard gives ticks no part marks in {}";
const NO_PICTURES: &str =
    "Blackboard drops drawings, so it shows the description of each picture in {}";

const RESPONSE: (&str, &str) = ("respident", "response");
const ANY_CASE: (&str, &str) = ("case", "No");
const SCORE: Attributes<'static> = &[("variablename", "SCORE"), ("action", "Set")];

pub(super) fn refusal(pool: &Pool) -> Error {
    Error::refused(
        format!(
            "Blackboard takes one choice, one list of ticks or one whole number or decimal, and pool \"{}\" asks for something else and has no multiple-choice form",
            pool.name
        ),
        "give each part a question file of its own, with options, ticks or one number as its answer; or leave out the format blackboard",
    )
}

/// The body is the question as a list of options, and empty if it has no such form.
pub(super) fn encode(
    bank: &Bank,
    pool: &Pool,
    index: usize,
    question: &Question,
) -> Result<Item, Error> {
    let is_typed = pool.style == Style::Typed;
    let solution = Bare.solution(bank, &question.solution, Detail::FULL);
    let own = Own { bank, pool, question, solution, number: index + 3 };
    let as_asked = is_typed.then(|| Listing::of_form(bank, pool, question)).flatten();
    let remarks = [
        (is_typed && as_asked.is_none(), AS_CHOICE),
        (as_asked.as_ref().is_some_and(|own| own.is_multiple) && !pool.all_or_nothing, WHOLE_TICKS),
        (question.pictures().next().is_some(), NO_PICTURES),
    ];
    let as_choice = || Some(Listing::of_choices(bank, pool, question, question.choices.as_ref()?));
    let listed = as_asked.or_else(as_choice).map(|listing| own.listed(&listing));
    let numeric = is_typed.then(|| own.numeric()).flatten();
    if listed.is_none() && numeric.is_none() {
        return Err(refusal(pool));
    }
    let mut item = Item::new(question, listed.unwrap_or_default());
    item.extras.push(numeric.unwrap_or_default());
    item.extras
        .extend(remarks.into_iter().filter(|(holds, _)| *holds).map(|(_, text)| text.into()));
    Ok(item)
}

struct Own<'a> {
    bank: &'a Bank,
    pool: &'a Pool,
    question: &'a Question,
    solution: String,
    number: usize,
}

fn show(xml: &mut Xml, feedback: &str) {
    xml.empty("displayfeedback", &[("linkrefid", feedback), ("feedbacktype", "Response")]);
}

fn if_incorrect(xml: &mut Xml) {
    xml.element("respcondition", &[("title", "incorrect")], |xml| {
        xml.group("conditionvar", |xml| xml.empty("other", &[]));
        xml.leaf("setvar", SCORE, "0");
        show(xml, "incorrect");
    });
}

fn text_block(xml: &mut Xml, html: &str) {
    xml.element("flow_mat", &[("class", "Block")], |xml| {
        formatted(xml, "flow_mat", TEXT_BLOCK, html)
    });
}

impl Own<'_> {
    fn ident(&self, of: &str) -> String {
        hex(&[&self.bank.id, &self.bank.seed, &self.question.id, of])
    }

    fn item(
        &self,
        (kind, stem): (&'static str, &str),
        response: impl FnOnce(&mut Xml),
        conditions: impl FnOnce(&mut Xml),
        feedback: impl FnOnce(&mut Xml),
    ) -> String {
        let most = points(self.pool.points);
        let score = [
            ("varname", "SCORE"),
            ("vartype", "Decimal"),
            ("defaultval", "0"),
            ("minvalue", "0"),
            ("maxvalue", &most),
        ];
        let flows = |xml: &mut Xml| {
            xml.element("flow", &[("class", "QUESTION_BLOCK")], |xml| {
                formatted(xml, "flow", TEXT_BLOCK, stem)
            });
            xml.element("flow", &[("class", "RESPONSE_BLOCK")], response);
        };
        let content = |xml: &mut Xml| {
            Metadata { level: "Item", number: self.number, kind, points: self.pool.points }
                .write(xml);
            xml.group("presentation", |xml| xml.element("flow", &[("class", "Block")], flows));
            xml.element("resprocessing", &[("scoremodel", "SumOfScores")], |xml| {
                xml.group("outcomes", |xml| xml.empty("decvar", &score));
                conditions(xml);
            });
            // No export has general feedback.
            for ident in ["correct", "incorrect"] {
                xml.element("itemfeedback", &[("ident", ident), ("view", "All")], |xml| {
                    text_block(xml, &self.solution);
                });
            }
            feedback(xml);
        };
        let attributes =
            [("title", &*question_title(self.pool, self.question)), ("maxattempts", "0")];
        Xml::render(|xml| xml.line(|xml| xml.element("item", &attributes, content)))
    }

    /// The question with its one box, if that takes a whole number or a decimal. A fraction is no
    /// number to Blackboard, and a comma depends on the student's language.
    fn numeric(&self) -> Option<String> {
        let Own { bank, pool, question, .. } = *self;
        let (_, Part::Grid(grid)) = question.lone()? else { return None };
        let [Cell::Asked(key)] = grid.cells[..] else { return None };
        let instruction = match pool.tolerance {
            Tolerance::Exact => key.is_integer().then_some(&pool.instructions.whole_number),
            _ => (!pool.decimal_comma).then_some(&pool.instructions.entry),
        };
        let instruction = instruction.filter(|_| grid.whole.is_none())?;
        let stem = Xml::render(|html| {
            Bare.lone_stem(html, bank, question, &[instruction]);
            if !grid.label.0.is_empty() {
                html.element("p", &[LEFT_TO_RIGHT], |html| Bare.math(html, &grid.label.0));
            }
        });
        let response = |xml: &mut Xml| {
            let look = [
                ("charset", "us-ascii"),
                ("encoding", "UTF_8"),
                ("rows", "0"),
                ("columns", "0"),
                ("maxchars", "0"),
                ("prompt", "Box"),
                ("fibtype", "Decimal"),
                ("minnumber", "0"),
                ("maxnumber", "0"),
            ];
            let single = [("ident", "response"), ("rcardinality", "Single"), ("rtiming", "No")];
            xml.element("response_num", &single, |xml| xml.empty("render_fib", &look));
        };
        let (low, high) = pool.tolerance.float_band(key);
        let conditions = |xml: &mut Xml| {
            xml.element("respcondition", &[("title", &self.ident("key"))], |xml| {
                xml.group("conditionvar", |xml| {
                    xml.leaf("vargte", &[RESPONSE], &float(low));
                    xml.leaf("varlte", &[RESPONSE], &float(high));
                    // Blackboard keeps an answer and one margin, so this has to be the middle.
                    xml.leaf(
                        "varequal",
                        &[RESPONSE, ANY_CASE],
                        &float((low + high) / Wide::from(2)),
                    );
                });
                show(xml, "correct");
            });
            if_incorrect(xml);
        };
        Some(self.item(("Numeric", &stem), response, conditions, |_| ()))
    }

    fn listed(&self, listing: &Listing) -> String {
        let idents: Vec<_> =
            (0..listing.options.len()).map(|i| self.ident(&i.to_string())).collect();
        let options = || idents.iter().zip(&listing.options);
        let (kind, cardinality) = match listing.is_multiple {
            true => ("Multiple Answer", "Multiple"),
            false => ("Multiple Choice", "Single"),
        };
        let labels = |xml: &mut Xml| {
            for (ident, option) in options() {
                let label = [
                    ("ident", &**ident),
                    ("shuffle", "Yes"),
                    ("rarea", "Ellipse"),
                    ("rrange", "Exact"),
                ];
                xml.element("flow_label", &[("class", "Block")], |xml| {
                    xml.element("response_label", &label, |xml| {
                        formatted(xml, "flow_mat", TEXT_BLOCK, &option.html)
                    });
                });
            }
        };
        let response = |xml: &mut Xml| {
            let list = [("ident", "response"), ("rcardinality", cardinality), ("rtiming", "No")];
            let order = [("shuffle", "No"), ("minnumber", "0"), ("maxnumber", "0")];
            xml.element("response_lid", &list, |xml| xml.element("render_choice", &order, labels));
        };
        let key = |xml: &mut Xml| {
            for (ident, option) in options() {
                let picked = |xml: &mut Xml| xml.leaf("varequal", &[RESPONSE, ANY_CASE], ident);
                match (option.right, listing.is_multiple) {
                    (true, _) => picked(xml),
                    (false, true) => xml.group("not", picked),
                    (false, false) => {}
                }
            }
        };
        let conditions = |xml: &mut Xml| {
            xml.element("respcondition", &[("title", "correct")], |xml| {
                xml.group("conditionvar", |xml| {
                    if listing.is_multiple { xml.group("and", key) } else { key(xml) }
                });
                xml.leaf("setvar", SCORE, "SCORE.max");
                show(xml, "correct");
            });
            if_incorrect(xml);
            for (ident, option) in options() {
                xml.group("respcondition", |xml| {
                    xml.group("conditionvar", |xml| {
                        xml.empty("varequal", &[("respident", ident), ANY_CASE])
                    });
                    xml.leaf(
                        "setvar",
                        SCORE,
                        if option.right && !listing.is_multiple { "100" } else { "0" },
                    );
                    if !listing.is_multiple {
                        show(xml, ident);
                    }
                });
            }
        };
        let feedback = |xml: &mut Xml| {
            for (ident, option) in options() {
                xml.element("itemfeedback", &[("ident", ident), ("view", "All")], |xml| {
                    xml.element(
                        "solution",
                        &[("view", "All"), ("feedbackstyle", "Complete")],
                        |xml| {
                            xml.group("solutionmaterial", |xml| text_block(xml, &option.feedback));
                        },
                    );
                });
            }
        };
        self.item((kind, &listing.stem), response, conditions, feedback)
    }
}
