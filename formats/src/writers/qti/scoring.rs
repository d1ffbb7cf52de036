//! The responses of an item, and the rules that score them.

use super::xml::{Version, Xml};
use crate::grading::decimal::float;
use crate::grading::spellings;
use crate::{Number, Pool};

/// The outcome that counts the right fields.
pub(super) const RIGHT: &str = "RIGHT";

/// The square of how far a scaled vector may be off, as a share of its largest entry.
const SLACK_SQUARED: &str = "0.000001";

/// The declarations and rules gathered while the body of an item is written.
pub(super) struct Scoring {
    pub(super) declarations: Xml,
    pub(super) rules: Xml,
}

impl Scoring {
    pub(super) fn new(version: Version) -> Self {
        Scoring { declarations: Xml::new(version), rules: Xml::new(version) }
    }

    fn declare(&mut self, response: &str, base: &str, correct: &str, more: impl FnOnce(&mut Xml)) {
        let attributes = [("identifier", response), ("cardinality", "single"), ("baseType", base)];
        self.declarations.element("responseDeclaration", &attributes, |xml| {
            xml.group("correctResponse", |xml| xml.leaf("value", &[], correct));
            more(xml);
        });
    }

    /// Counts `responses` as right if none is blank and all that
    /// `tests` writes holds. The guard is a condition of its own, as `and` need not stop early.
    fn credit(&mut self, responses: &[&str], tests: impl FnOnce(&mut Xml)) {
        let filled = |xml: &mut Xml| {
            for response in responses {
                xml.group("not", |xml| xml.group("isNull", |xml| xml.variable(response)));
            }
        };
        self.rules.condition(filled, |xml| {
            xml.condition(tests, |xml| {
                xml.set(RIGHT, |xml| xml.apply("sum", &[RIGHT, &responses.len().to_string()]))
            });
        });
    }

    /// A choice or a drop-down.
    pub(super) fn option(&mut self, response: &str, correct: &str) {
        self.declare(response, "identifier", correct, |_| ());
        self.credit(&[response], |xml| {
            xml.group("match", |xml| {
                xml.variable(response);
                xml.empty("correct", &[("identifier", response)]);
            });
        });
    }

    /// A box graded by the pool's rule.
    pub(super) fn number(&mut self, response: &str, pool: &Pool, key: Number) {
        let model = pool.tolerance.model_answer(key);
        if pool.compares_text() {
            self.declare(response, "string", &model, |xml| {
                xml.element("mapping", &[("defaultValue", "0")], |xml| {
                    spellings::each(key, pool.tolerance, pool.decimal_comma, |text| {
                        xml.empty(
                            "mapEntry",
                            &[("mapKey", text), ("mappedValue", "1"), ("caseSensitive", "false")],
                        );
                    });
                });
            });
            return self.credit(&[response], |xml| {
                xml.group("gt", |xml| {
                    xml.empty("mapResponse", &[("identifier", response)]);
                    xml.float("0");
                });
            });
        }
        self.declare(response, "float", &model, |_| ());
        let (low, high) = pool.tolerance.float_band(key);
        // Not `equal` with a tolerance: one engine ignores the tolerance and another crashes.
        self.credit(&[response], |xml| {
            for (comparison, bound) in [("gte", low), ("lte", high)] {
                xml.group(comparison, |xml| {
                    xml.variable(response);
                    xml.float(&float(bound));
                });
            }
        });
    }

    /// Boxes that are right together if they hold a non-zero multiple of their keys.
    pub(super) fn multiple(&mut self, boxes: &[(String, Number)]) {
        for (response, key) in boxes {
            self.declare(response, "float", &key.to_string(), |_| ());
        }
        let Some((anchor, largest)) = boxes.iter().max_by_key(|(_, key)| key.numer().abs()) else {
            return;
        };
        let largest = largest.to_string();
        let gap = |xml: &mut Xml, response: &str, key: Number| {
            xml.group("sum", |xml| {
                xml.apply("product", &[&largest, response]);
                xml.apply("product", &[&(-key).to_string(), anchor]);
            });
        };
        let responses: Vec<&str> = boxes.iter().map(|(response, _)| response.as_str()).collect();
        // The limit and the error both grow with the square of the scale, so any scale passes but
        // zero. It is one expression, because one engine rounds outcomes to three decimals.
        self.credit(&responses, |xml| {
            xml.group("gt", |xml| {
                xml.apply("product", &[SLACK_SQUARED, &largest, &largest, anchor, anchor]);
                xml.group("sum", |xml| {
                    for (response, key) in boxes.iter().filter(|(response, _)| response != anchor) {
                        xml.group("product", |xml| (0..2).for_each(|_| gap(xml, response, *key)));
                    }
                });
            });
        });
    }
}
