//! The responses of an item, and the rules that score them.

use num_rational::Ratio;

use super::vocabulary::{Qti, Version};
use crate::grading::decimal::float;
use crate::grading::{lists, spellings};
use crate::shared::xml::Xml;
use crate::{Field, Number, Pool, Ticks, Tolerance};

/// The outcome that adds up the weights of the right fields.
pub(super) const RIGHT: &str = "RIGHT";

/// The square of how far a scaled vector may be off, as a share of its largest entry.
const SLACK_SQUARED: &str = "0.000001";

/// One engine misreads an outcome from 1,000 up, and rounds it to three decimals. Eighths are exact
/// in that and in floating point, and so many of them stay below it.
pub(super) const MOST_WEIGHT: u32 = 7_000;

/// A weight as [`RIGHT`] counts it.
pub(super) fn mark(weight: u32) -> String {
    (f64::from(weight) / 8.0).to_string()
}

pub(super) fn option_id(index: usize) -> String {
    format!("option{}", index + 1)
}

fn is_filled(qti: &mut Qti, response: &str) {
    qti.group("not", |qti| qti.group("isNull", |qti| qti.variable(response)));
}

/// The declarations and rules gathered while the body of an item is written.
pub(super) struct Scoring {
    version: Version,
    pub(super) declarations: Xml,
    pub(super) rules: Xml,
    /// The sum of the weights.
    pub(super) total: u32,
}

impl Scoring {
    pub(super) fn new(version: Version) -> Self {
        Scoring { version, declarations: Xml::default(), rules: Xml::default(), total: 0 }
    }

    fn declare(&mut self, response: &str, base: &str, correct: &str, more: impl FnOnce(&mut Qti)) {
        let attributes = [("identifier", response), ("cardinality", "single"), ("baseType", base)];
        self.version.on(&mut self.declarations).element(
            "responseDeclaration",
            &attributes,
            |qti| {
                qti.group("correctResponse", |qti| qti.leaf("value", &[], correct));
                more(qti);
            },
        );
    }

    /// Counts `responses` as right if none is blank and all that
    /// `tests` writes holds. The guard is a condition of its own, as `and` need not stop early.
    fn credit(&mut self, responses: &[&str], weight: u32, tests: impl FnOnce(&mut Qti)) {
        self.total += weight;
        let filled = |qti: &mut Qti| responses.iter().for_each(|response| is_filled(qti, response));
        self.version.on(&mut self.rules).condition(filled, |qti| {
            qti.condition(tests, |qti| {
                qti.set(RIGHT, |qti| qti.apply("sum", &[RIGHT, &mark(weight)]))
            });
        });
    }

    /// A choice or a drop-down.
    pub(super) fn option(&mut self, response: &str, correct: &str, weight: u32) {
        self.declare(response, "identifier", correct, |_| ());
        self.credit(&[response], weight, |qti| {
            qti.group("match", |qti| {
                qti.variable(response);
                qti.empty("correct", &[("identifier", response)]);
            });
        });
    }

    /// Ticks, which have a `weight` unless they are the only field.
    pub(super) fn ticks(
        &mut self,
        response: &str,
        pool: &Pool,
        ticks: &Ticks,
        weight: Option<u32>,
    ) {
        let right: Vec<String> = ticks.right().into_iter().map(option_id).collect();
        // The least whole numbers for what a wrong tick costs and what a right one earns.
        let [earning, cancelling] = ticks.divisors().map(|count| count as u32);
        let (lost, earned) = Ratio::new(earning, cancelling).into_raw();
        let full = earned * earning;
        self.total += weight.unwrap_or(full);
        let attributes =
            [("identifier", response), ("cardinality", "multiple"), ("baseType", "identifier")];
        let (earned, lost) = (mark(earned), format!("-{}", mark(lost)));
        self.version.on(&mut self.declarations).element(
            "responseDeclaration",
            &attributes,
            |qti| {
                qti.group("correctResponse", |qti| {
                    right.iter().for_each(|id| qti.leaf("value", &[], id))
                });
                qti.element("mapping", &[("defaultValue", &lost)], |qti| {
                    for id in &right {
                        qti.empty("mapEntry", &[("mapKey", id), ("mappedValue", &earned)]);
                    }
                });
            },
        );
        let mapped = |qti: &mut Qti| qti.empty("mapResponse", &[("identifier", response)]);
        // A test in place of `lowerBound`, which not every engine applies.
        let is_positive = |qti: &mut Qti| {
            qti.group("gt", |qti| {
                mapped(qti);
                qti.float(&mark(if pool.all_or_nothing && weight.is_some() {
                    full - 1
                } else {
                    0
                }));
            });
        };
        let share = |qti: &mut Qti| {
            qti.group("divide", |qti| {
                mapped(qti);
                qti.float(&mark(full));
            });
        };
        let sum = |qti: &mut Qti| {
            let Some(weight) = weight else { return mapped(qti) };
            qti.group("sum", |qti| {
                qti.variable(RIGHT);
                qti.group("product", |qti| {
                    share(qti);
                    qti.float(&mark(weight));
                });
            });
        };
        self.version.on(&mut self.rules).condition(
            |qti| is_filled(qti, response),
            |qti| qti.condition(is_positive, |qti| qti.set(RIGHT, sum)),
        );
    }

    /// A box that takes these texts, of which the first is the model answer.
    fn spelled(&mut self, response: &str, spellings: &[String], weight: u32) {
        self.declare(response, "string", &spellings[0], |qti| {
            qti.element("mapping", &[("defaultValue", "0")], |qti| {
                for text in spellings {
                    qti.empty(
                        "mapEntry",
                        &[("mapKey", text), ("mappedValue", "1"), ("caseSensitive", "false")],
                    );
                }
            });
        });
        self.credit(&[response], weight, |qti| {
            qti.group("gt", |qti| {
                qti.empty("mapResponse", &[("identifier", response)]);
                qti.float("0");
            });
        });
    }

    /// A box for several numbers.
    pub(super) fn list(&mut self, response: &str, pool: &Pool, field: Field<'_>, weight: u32) {
        self.spelled(
            response,
            &lists::also_mixed(&field.keys(), field.whole(), pool.decimal_comma),
            weight,
        );
    }

    /// A box graded by the pool's rule.
    pub(super) fn number(&mut self, response: &str, pool: &Pool, key: Number, weight: u32) {
        let model = pool.tolerance.model_answer(key);
        // A numeric box has no place for a decimal comma.
        if pool.tolerance == Tolerance::Exact || pool.decimal_comma {
            return self.spelled(
                response,
                &spellings::rounded(key, pool.tolerance, pool.decimal_comma),
                weight,
            );
        }
        self.declare(response, "float", &model, |_| ());
        let (low, high) = pool.tolerance.float_band(key);
        // Not `equal` with a tolerance: one engine ignores the tolerance and another crashes.
        self.credit(&[response], weight, |qti| {
            for (comparison, bound) in [("gte", low), ("lte", high)] {
                qti.group(comparison, |qti| {
                    qti.variable(response);
                    qti.float(&float(bound));
                });
            }
        });
    }

    /// Boxes that are right together if they hold a non-zero multiple of their keys.
    pub(super) fn multiple(&mut self, boxes: &[(String, Number)], weight: u32) {
        for (response, key) in boxes {
            self.declare(response, "float", &key.to_string(), |_| ());
        }
        let Some((anchor, largest)) = boxes.iter().max_by_key(|(_, key)| key.numer().abs()) else {
            return;
        };
        let largest = largest.to_string();
        let gap = |qti: &mut Qti, response: &str, key: Number| {
            qti.group("sum", |qti| {
                qti.apply("product", &[&largest, response]);
                qti.apply("product", &[&(-key).to_string(), anchor]);
            });
        };
        let responses: Vec<&str> = boxes.iter().map(|(response, _)| response.as_str()).collect();
        // The limit and the error both grow with the square of the scale, so any scale passes but
        // zero. It is one expression, because one engine rounds outcomes to three decimals.
        self.credit(&responses, weight, |qti| {
            qti.group("gt", |qti| {
                qti.apply("product", &[SLACK_SQUARED, &largest, &largest, anchor, anchor]);
                qti.group("sum", |qti| {
                    for (response, key) in boxes.iter().filter(|(response, _)| response != anchor) {
                        qti.group("product", |qti| (0..2).for_each(|_| gap(qti, response, *key)));
                    }
                });
            });
        });
    }
}
