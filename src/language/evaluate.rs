//! Evaluating expressions, with a fixed amount of fuel.

use std::rc::Rc;

use super::chance::{Chance, misfit};
use super::fault::{Outcome, Stop, ensure};
use super::functions::{self, Body};
use super::limits::{FUEL, LARGEST, LONGEST_TEXT};
use super::syntax::{Expr, Form, Operator, Piece};
use super::value::{Site, Solved, Value, Working};
use super::{algebra, operators};
use crate::exact::{Matrix, checked};
use crate::problem::{self, Values, Work};

/// The values of one problem.
pub(crate) struct Run<'a> {
    /// The name of each variable.
    names: &'a [String],
    sites: &'a [Site],
    pub(crate) chance: Chance<'a>,
    /// Those of the first variables.
    pub(crate) values: Vec<Value>,
    /// The length that `end` stands for, in each index that is being evaluated.
    ends: Vec<usize>,
    used: usize,
}

/// What an operation on these values costs, roughly: elimination is cubic.
fn cost(values: &[Value]) -> usize {
    let bulk: usize = values.iter().map(Value::bulk).sum();
    let roots = values
        .iter()
        .any(|value| matches!(value, Value::Numbers(a) if a.entries.iter().any(|x| x.has_root())));
    1 + bulk * (1 + bulk.min(256).isqrt() / 2) * if roots { 16 } else { 1 }
}

impl<'a> Run<'a> {
    pub(crate) fn new(names: &'a [String], sites: &'a [Site], chance: Chance<'a>) -> Self {
        Run { names, sites, chance, values: Vec::new(), ends: Vec::new(), used: 0 }
    }

    /// The fuel that it has used, with that of its draws.
    pub(crate) fn spent(&self) -> usize {
        self.used + self.chance.spent
    }

    fn spend(&mut self, fuel: usize) -> Outcome<()> {
        self.used += fuel;
        ensure(self.used <= FUEL, || {
            "one problem needs more arithmetic than a question file may do".into()
        })
    }

    /// The variables that `expr` names, with their values.
    pub(crate) fn circumstances(&self, expr: &Expr) -> String {
        let mut slots = expr.variables();
        slots.sort_unstable();
        slots.dedup();
        let stated = slots.into_iter().filter_map(|slot| match self.values.get(slot)? {
            value @ (Value::Numbers(_) | Value::Truth(_)) if value.bulk() <= 48 => {
                Some(format!("{} = {}", self.names.get(slot)?, value.plain()))
            }
            _ => None,
        });
        let stated: Vec<String> = stated.take(6).collect();
        if stated.is_empty() { String::new() } else { format!(", with {}", stated.join(" and ")) }
    }

    pub(crate) fn value(&mut self, expr: &Expr) -> Outcome<Value> {
        let inexact = || {
            Stop::new("this cannot be worked out exactly")
                .help("a number has at most 18 digits, and a sum at most one square root")
        };
        // An overflow makes nonsense of whatever followed it, errors too.
        let outcome =
            checked(|| self.unchecked(expr)).unwrap_or_else(|_| Err(inexact())).and_then(|value| {
                self.spend(value.bulk())?;
                match &value {
                    Value::Numbers(a) if a.entries.iter().any(|x| x.radicand > LARGEST) => {
                        Err(Stop::new(format!("a number under a root is at most {LARGEST}")))
                    }
                    _ if value.bulk() > LONGEST_TEXT => {
                        Err(Stop::new(format!("a text has at most {LONGEST_TEXT} characters")))
                    }
                    _ => Ok(value),
                }
            });
        outcome.map_err(|stop| {
            let stop = stop.change(|fault| {
                if fault.span.is_none() {
                    fault.message.push_str(&self.circumstances(expr));
                }
            });
            stop.at(&expr.span)
        })
    }

    pub(crate) fn truth(&mut self, expr: &Expr) -> Outcome<bool> {
        self.value(expr)?.truth().map_err(|stop| stop.at(&expr.span))
    }

    fn all(&mut self, exprs: &[Expr]) -> Outcome<Vec<Value>> {
        let values = exprs.iter().map(|expr| self.value(expr)).collect::<Outcome<Vec<_>>>()?;
        self.spend(cost(&values)).map(|()| values)
    }

    /// The indices of the entries of `value` at `positions`.
    pub(super) fn indices(&mut self, value: &Value, positions: &[Expr]) -> Outcome<Matrix<usize>> {
        let (rows, columns) = operators::shape(value)?;
        let lengths = if positions.len() == 1 { [rows * columns; 2] } else { [rows, columns] };
        let mut found = Vec::new();
        for (position, length) in positions.iter().zip(lengths.into_iter().cycle()) {
            self.ends.push(length);
            let outcome = (position.form != Form::All).then(|| self.value(position)).transpose();
            self.ends.pop();
            found.push(outcome?);
        }
        operators::picked((rows, columns), &found)
    }

    /// `old` with `new` at `positions`.
    pub(crate) fn replaced(
        &mut self,
        old: usize,
        positions: &[Expr],
        new: &Value,
    ) -> Outcome<Value> {
        let old = self.values[old].clone();
        self.spend(old.bulk())?;
        let replaced = operators::replace(&old, &self.indices(&old, positions)?, new)?;
        self.spend(replaced.bulk()).map(|()| replaced)
    }

    fn unchecked(&mut self, expr: &Expr) -> Outcome<Value> {
        let inner = &expr.inner[..];
        match &expr.form {
            Form::Number(number) => Ok((*number).into()),
            Form::Truth(holds) => Ok(Value::Truth(*holds)),
            Form::Variable(slot) => Ok(self.values[*slot].clone()),
            Form::End => Ok(self.ends.last().copied().unwrap_or(0).into()),
            Form::Text(pieces) => self.text(pieces, inner),
            Form::Matrix(lengths) => operators::assemble(&self.all(inner)?, lengths),
            Form::Range => operators::range(&self.all(inner)?),
            Form::Negate => Ok(self.value(&inner[0])?.numbers()?.map(|entry| -entry).into()),
            Form::Not => Ok(Value::Truth(!self.truth(&inner[0])?)),
            Form::Transpose => operators::transpose(&self.value(&inner[0])?),
            Form::Binary(operator @ (Operator::And | Operator::Or)) => {
                let first = self.truth(&inner[0])?;
                Ok(Value::Truth(if first == (*operator == Operator::Or) {
                    first
                } else {
                    self.truth(&inner[1])?
                }))
            }
            Form::Binary(operator) => {
                let operands = self.all(inner)?;
                self.spend(if *operator == Operator::Power { 8 * cost(&operands) } else { 0 })?;
                operators::apply(*operator, &operands[0], &operands[1])
            }
            Form::Field(name) => match self.value(&inner[0])? {
                Value::Problem(problem) => self.spend(200).and_then(|()| problem.field(name)),
                other => Err(Stop::new(format!(
                    "only a problem has fields, and this is {}",
                    other.sort()
                ))),
            },
            Form::Index => {
                let value = self.value(&inner[0])?;
                operators::select(&value, &self.indices(&value, &inner[1..])?)
            }
            Form::Deal(before, cases) => Ok((self.chance.deal(*before, *cases)? + 1).into()),
            Form::Problem(call) => self.problem(*call),
            Form::Call(place) => self.call(functions::at(*place).body, inner),
            Form::All | Form::Keyed(_) | Form::Name(_) => Err(Stop::new("this cannot stand here")),
        }
    }

    fn text(&mut self, pieces: &[(Piece, super::fault::Span)], holes: &[Expr]) -> Outcome<Value> {
        let (mut filled, mut holes) = (Vec::with_capacity(pieces.len()), holes.iter());
        for (piece, span) in pieces {
            let piece = match piece {
                Piece::Characters(characters) => Piece::Characters(characters.clone()),
                Piece::Open(apart) => Piece::Open(*apart),
                Piece::Close => Piece::Close,
                Piece::Break => Piece::Break,
                Piece::Hole(()) => match self
                    .value(holes.next().expect("each hole has an expression"))?
                {
                    Value::Text(inner) => {
                        let placed = |own: &super::fault::Span| {
                            if own.is_empty() { span.clone() } else { own.clone() }
                        };
                        filled
                            .extend(inner.iter().map(|(piece, own)| (piece.clone(), placed(own))));
                        continue;
                    }
                    value => Piece::Hole(value),
                },
            };
            filled.push((piece, span.clone()));
        }
        Ok(Value::Text(filled.into()))
    }

    fn call(&mut self, body: Body, args: &[Expr]) -> Outcome<Value> {
        let chosen = match body {
            Body::Plain(function) => return function(&self.all(args)?),
            Body::Draw(function) => {
                self.spend(50)?;
                return function(&self.all(args)?, &mut self.chance);
            }
            Body::Steps => return self.steps(&args[0]),
            Body::If => 2 - usize::from(self.truth(&args[0])?),
            Body::Pick => self.value(&args[0])?.count(1, args.len() - 1)?,
            Body::Choose | Body::Deal | Body::Problem => self.chance.pick(args.len())?,
        };
        self.value(&args[chosen])
    }

    fn problem(&mut self, call: usize) -> Outcome<Value> {
        let site = self.sites[call];
        let given =
            Values::from_grids(site.kind.given, self.chance.given(call, site.kind.given.len())?);
        site.kind.size_of(&given).map_err(|_| misfit())?;
        let answer =
            site.kind.solved(&given, &mut Work::new(site.approach)).map_err(|_| misfit())?;
        Ok(Value::Problem(Rc::new(Solved { call, site, given, answer })))
    }

    fn steps(&mut self, method: &Expr) -> Outcome<Value> {
        const HIGHEST: i64 = 10_000;
        let name =
            if let Form::Call(place) = method.form { functions::at(place).name() } else { "" };
        ensure(["rref", "inv", "det"].contains(&name), || {
            "steps goes around rref(A), inv(A) or det(A)".into()
        })?;
        // Whatever would stop the method is reported as it is without `steps`.
        self.value(method)?;
        let argument = &method.inner[0];
        let value = self.value(argument)?;
        let a = value.rationals()?;
        let fits = (2..=problem::LARGEST).contains(&a.rows)
            && (1..=2 * problem::LARGEST).contains(&a.columns);
        ensure(fits && a.height() <= HIGHEST, || {
            format!("steps takes 2 to {} rows of numbers up to {HIGHEST}", problem::LARGEST)
        })?;
        self.spend(10 * cost(std::slice::from_ref(&value)))?;
        Ok(Value::Working(Rc::new(match name {
            "inv" => Working::Inverse(a),
            "det" => algebra::square(&value.numbers()?).map(|_| Working::Determinant(a))?,
            _ => {
                // In `rref([A B])`, a bar sets off a right side.
                let left = match (&argument.form, &argument.inner[..]) {
                    (Form::Matrix(rows), [left, _]) if rows.len() == 1 => {
                        operators::shape(&self.value(left)?)?.1
                    }
                    _ => 0,
                };
                let has_bar = left > 1 && left.max(a.columns - left) <= problem::LARGEST;
                let bar = if has_bar { left } else { a.columns };
                Working::Reduction(a, bar)
            }
        })))
    }
}
