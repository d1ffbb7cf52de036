//! A test of a student's answer, as the neutral condition that the formats evaluate.
//!
//! Whatever does not depend on the answer is worked out here, for each problem. So only the
//! operations on the answer itself need a counterpart there.

use nicebank_formats::{Operation, Term};

use super::evaluate::Run;
use super::fault::{Outcome, ensure};
use super::functions;
use super::operators::shape;
use super::syntax::{Expr, Form, Operator};
use super::value::Numbers;
use crate::exact::{Matrix, Q, Surd};

/// A value that a condition takes from each problem.
pub(crate) struct Known {
    /// Whose key stands in for the answer, whose shape it has.
    pub(crate) part: usize,
    expr: Expr,
    /// If `expr` picks entries: whether their rows are meant, or their columns.
    rows: Option<bool>,
}

impl Known {
    /// The last variable of `run` is the key.
    pub(crate) fn value(&self, run: &mut Run<'_>) -> Outcome<Numbers> {
        let Some(is_rows) = self.rows else { return run.value(&self.expr)?.numbers() };
        let whole = run.value(&self.expr.inner[0])?;
        let (indices, columns) = (run.indices(&whole, &self.expr.inner[1..])?, shape(&whole)?.1);
        let is_block = indices.places().all(|(i, j)| {
            indices[(i, j)] == indices[(i, 0)] / columns * columns + indices[(0, j)] % columns
        });
        ensure(is_block && !indices.entries.is_empty(), || {
            "in `accept`, pick entries by their rows and columns".into()
        })
        .map_err(|stop| stop.at(&self.expr.span))?;
        let length = if is_rows { indices.rows } else { indices.columns };
        let position =
            |k| if is_rows { indices[(k, 0)] / columns } else { indices[(0, k)] % columns };
        Ok(Matrix::from_fn(length, 1, |k, _| Surd::from(Q::from(position(k) as i64 + 1))))
    }
}

/// The conditions of all parts of a question.
#[derive(Default)]
pub(crate) struct Translation {
    pub(crate) known: Vec<Known>,
    pub(crate) working: Vec<(Operation, Vec<Term>)>,
}

/// The answer in one test.
#[derive(Clone, Copy)]
struct Answer {
    part: usize,
    slot: usize,
    typed: Term,
}

/// A term, or what has no counterpart.
type Translated = Result<Term, String>;

impl Translation {
    /// The term for `test`, in which the variable `slot` is what was `typed` in `part`.
    pub(crate) fn add(&mut self, test: &Expr, part: usize, slot: usize, typed: Term) -> Translated {
        let lengths = (self.known.len(), self.working.len());
        self.term(test, Answer { part, slot, typed }).inspect_err(|_| {
            self.known.truncate(lengths.0);
            self.working.truncate(lengths.1);
        })
    }

    pub(crate) fn step<const N: usize>(&mut self, operation: Operation, terms: [Term; N]) -> Term {
        self.working.push((operation, terms.into()));
        Term::Worked(self.working.len() - 1)
    }

    fn known(&mut self, expr: &Expr, rows: Option<bool>, part: usize) -> Term {
        self.known.push(Known { part, expr: expr.clone(), rows });
        Term::Known(self.known.len() - 1)
    }

    pub(crate) fn number(&mut self, number: i64, part: usize) -> Term {
        self.known(&Expr::new(Form::Number(number.into()), Vec::new(), 0..0), None, part)
    }

    fn term(&mut self, expr: &Expr, answer: Answer) -> Translated {
        let depends = |expr: &Expr| expr.variables().contains(&answer.slot);
        let name = if let Form::Call(place) = expr.form { functions::at(place).name() } else { "" };
        if !depends(expr) || ["size", "numel"].contains(&name) {
            return Ok(self.known(expr, None, answer.part));
        }
        if expr.form == Form::Index {
            if expr.inner[1..].iter().any(depends) {
                return Err("a position that depends on the answer".into());
            }
            let whole = self.term(&expr.inner[0], answer)?;
            let [rows, columns] =
                [true, false].map(|rows| self.known(expr, Some(rows), answer.part));
            return Ok(self.step(Operation::Select, [whole, rows, columns]));
        }
        let terms =
            expr.inner.iter().map(|own| self.term(own, answer)).collect::<Result<Vec<_>, _>>()?;
        Ok(match (&expr.form, &terms[..]) {
            (Form::Variable(_), _) => answer.typed,
            (Form::Not, &[a]) => self.step(Operation::Not, [a]),
            (Form::Transpose, &[a]) => self.step(Operation::Transpose, [a]),
            (Form::Negate, &[a]) => {
                let zero = self.number(0, answer.part);
                self.step(Operation::Subtract, [zero, a])
            }
            (Form::Binary(operator), &[a, b]) => {
                let is_whole =
                    |own: &Expr| matches!(own.form, Form::Number(power) if power.is_integer());
                if *operator == Operator::Power && !is_whole(&expr.inner[1]) {
                    return Err("a power whose exponent is not written as a whole number".into());
                }
                self.binary(*operator, a, b, answer.part)?
            }
            (Form::Matrix(lengths), _) => {
                let mut blocks = terms.iter().copied();
                let rows = lengths.iter().filter_map(|&length| {
                    blocks.by_ref().take(length).reduce(|a, b| self.step(Operation::Beside, [a, b]))
                });
                let rows: Vec<Term> = rows.collect();
                rows.into_iter()
                    .reduce(|a, b| self.step(Operation::Above, [a, b]))
                    .ok_or("an empty matrix")?
            }
            (Form::Call(_), &[u, v]) if name == "dot" => self.step(Operation::Dot, [u, v]),
            (Form::Call(_), &[a]) => {
                let operation = match name {
                    "rank" => Operation::Rank,
                    "det" => Operation::Det,
                    "inv" => Operation::Inverse,
                    "rref" => Operation::Rref,
                    "trace" => Operation::Trace,
                    "norm" => Operation::Norm,
                    "abs" => Operation::Abs,
                    "is_integer" => Operation::IsInteger,
                    _ => return Err(format!("`{name}` of the answer")),
                };
                self.step(operation, [a])
            }
            (Form::Call(_), _) => return Err(format!("`{name}` of the answer")),
            _ => return Err("a range or a word made from the answer".into()),
        })
    }

    fn binary(&mut self, operator: Operator, a: Term, b: Term, part: usize) -> Translated {
        let (term, is_negated) = match operator {
            Operator::Add => (self.step(Operation::Add, [a, b]), false),
            Operator::Subtract => (self.step(Operation::Subtract, [a, b]), false),
            Operator::Multiply => (self.step(Operation::Multiply, [a, b]), false),
            Operator::Power => (self.step(Operation::Power, [a, b]), false),
            Operator::And => (self.step(Operation::And, [a, b]), false),
            Operator::Or => (self.step(Operation::Or, [a, b]), false),
            Operator::Divide => {
                let inverse = self.step(Operation::Inverse, [b]);
                (self.step(Operation::Multiply, [a, inverse]), false)
            }
            // Through the difference, so that one number is compared with every entry.
            Operator::Equal | Operator::Unequal => {
                let (difference, zero) =
                    (self.step(Operation::Subtract, [a, b]), self.number(0, part));
                let zeros = self.step(Operation::Multiply, [zero, difference]);
                (self.step(Operation::Equal, [difference, zeros]), operator == Operator::Unequal)
            }
            Operator::Less | Operator::AtLeast => {
                (self.step(Operation::Less, [a, b]), operator == Operator::AtLeast)
            }
            Operator::Greater | Operator::AtMost => {
                (self.step(Operation::Less, [b, a]), operator == Operator::AtMost)
            }
            Operator::Solve => return Err("`\\` with the answer".into()),
            Operator::MultiplyEach | Operator::DivideEach | Operator::PowerEach => {
                return Err("an operator with a dot".into());
            }
        };
        Ok(if is_negated { self.step(Operation::Not, [term]) } else { term })
    }
}
