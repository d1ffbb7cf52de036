//! The fields of a problem of some kind: what it gives, its answer, and its factors.

use std::rc::Rc;

use super::algebra;
use super::fault::{Outcome, Stop, ensure};
use super::value::{Numbers, Solved, Value, Working};
use crate::exact::{Matrix, Q, Surd};
use crate::problem::slot::{Shape, Slot};
use crate::problem::{self, Values, Work};

/// The factors that follow from a problem's numbers. A Householder vector does not.
const FACTORS: [&str; 7] = ["L", "U", "dependence", "x", "y", "P", "eigenvalues"];

fn held(slot: &Slot, values: &Values) -> Outcome<Value> {
    match values.get(slot) {
        problem::Value::Absent => Err(Stop::new(format!("this problem has no `{}`", slot.name))
            .help("ask for it inside an `if`, or choose keys with which every problem has one")),
        problem::Value::Verdict(verdict) => Ok(Value::word(verdict.0)),
        _ if let Some(words) = slot.words_in(values) => Ok(Value::word(&words.join(" "))),
        _ => {
            let exact = slot.exact(values);
            ensure(slot.shape != Shape::Decimal, || format!("`{}` is not exact", slot.name))?;
            ensure(!exact.entries.iter().any(|entry| entry.is_complex()), || {
                format!("`{}` is complex, and only real numbers can be used", slot.name)
            })?;
            Ok(if slot.shape == Shape::Vectors { exact.transpose() } else { exact }.into())
        }
    }
}

/// The real eigenvalues, ascending and with multiplicity, if they are exact.
pub(super) fn eigenvalues(a: &Matrix) -> Option<Vec<Surd>> {
    let values = Work::default().spectrum(a, "A").ok()?;
    values.iter().all(|value| !value.is_complex()).then_some(values)
}

/// An eigenvector for each of those, if there are enough.
fn eigenvectors(a: &Matrix) -> Option<Matrix> {
    let values: Vec<Q> =
        eigenvalues(a)?.into_iter().map(Surd::as_rational).collect::<Option<_>>()?;
    let spaces = values
        .chunk_by(|a, b| a == b)
        .map(|equal| Work::default().null_directions(&a.shifted(equal[0])));
    let basis: Vec<Matrix> = spaces.flatten().collect();
    (basis.len() == a.rows).then(|| Matrix::from_columns(&basis))
}

impl Solved {
    fn slots(&self) -> impl Iterator<Item = (&Slot, &Values)> {
        let kind = self.site.kind;
        let given = kind.given.iter().map(|slot| (slot, &self.given));
        given.chain(kind.answer.iter().map(|slot| (slot, &self.answer)))
    }

    fn factors(&self) -> impl Iterator<Item = &'static str> {
        self.site.kind.pins.iter().map(|slot| slot.name).filter(|name| FACTORS.contains(name))
    }

    pub(super) fn field(&self, name: &str) -> Outcome<Value> {
        if let Some((slot, values)) = self.slots().find(|(slot, _)| slot.name == name) {
            return held(slot, values);
        }
        if name == "solution" {
            return Ok(Value::Working(Rc::new(Working::Solution(self.call, self.given.clone()))));
        }
        if self.factors().any(|factor| factor == name) {
            return self.factor(name);
        }
        let known =
            self.slots().map(|(slot, _)| slot.name).chain(self.factors()).chain(["solution"]);
        Err(Stop::new(format!("a problem of kind `{}` has no field `{name}`", self.site.kind.name))
            .among(name, known))
    }

    fn factor(&self, name: &str) -> Outcome<Value> {
        let kind = self.site.kind;
        let a = held(&kind.given[0], &self.given)?.rationals()?;
        let named = |names: &[&str]| -> Outcome<Numbers> {
            let found = self.slots().find(|(slot, _)| names.contains(&slot.name));
            let (slot, values) =
                found.ok_or_else(|| Stop::new(format!("this task has no `{name}`")))?;
            held(slot, values)?.numbers()
        };
        let triangles = || {
            let echelon = Work::default().forward(&a);
            let is_plain = echelon.order.is_sorted();
            is_plain
                .then_some(echelon)
                .ok_or(Stop::Again("the matrix has no factors L and U without a row swap", None))
        };
        let defective = || Stop::Again("the matrix has no basis of rational eigenvectors", None);
        Ok(match name {
            "U" if kind.name == "qr" => named(&["R"])?.into(),
            "L" => triangles()?.lower.into(),
            "U" => triangles()?.upper.into(),
            "dependence" => {
                let (reduced, pivots) = Work::default().reduce(&a);
                let free: Vec<usize> = (0..a.columns).filter(|j| !pivots.contains(j)).collect();
                reduced.corner(pivots.len(), a.columns).pick_columns(&free).into()
            }
            "x" => named(&["particular", "weights", "coordinates"])?.into(),
            "y" if a.rows > a.columns => {
                let fitted = algebra::product(&a.map(Surd::from), &named(&["x"])?)?;
                let b = named(&["b"])?;
                Matrix::from_fn(b.rows, 1, |i, _| b.entries[i] - fitted.entries[i]).into()
            }
            "y" => algebra::solve(&triangles()?.lower.map(Surd::from), &named(&["b"])?)?.into(),
            "P" => eigenvectors(&a).ok_or_else(defective)?.into(),
            _ => {
                let values = eigenvalues(&a).ok_or_else(defective)?;
                Matrix { rows: values.len(), columns: 1, entries: values }.into()
            }
        })
    }
}
