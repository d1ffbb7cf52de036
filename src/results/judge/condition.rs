//! A question's condition, evaluated exactly by the rules of [`Test`] and [`Operation`].

use nicebank_formats::{OpenForm, Operation, Term, Test};

use super::grid::Grid;
use super::number::Exact;
use crate::exact::Q;

/// The values that terms name.
pub(super) struct Scope<'a> {
    form: &'a OpenForm,
    known: &'a [(Term, Grid)],
    /// For each input, what was typed, if that has a value.
    typed: &'a [Option<Grid>],
    worked: Vec<Option<Grid>>,
}

impl<'a> Scope<'a> {
    pub(super) fn new(
        form: &'a OpenForm,
        known: &'a [(Term, Grid)],
        typed: &'a [Option<Grid>],
    ) -> Self {
        let mut scope = Scope { form, known, typed, worked: Vec::new() };
        for (operation, terms) in &form.working {
            let arguments: Vec<_> = terms.iter().map(|&term| scope.value(term)).collect();
            scope.worked.push(step(*operation, &arguments));
        }
        scope
    }

    fn value(&self, term: Term) -> Option<Grid> {
        match term {
            Term::Typed(name) => {
                self.typed.get(self.form.inputs.iter().position(|own| own.name == name)?)?.clone()
            }
            Term::Worked(index) => self.worked.get(index)?.clone(),
            Term::Transpose(inner) => Some(self.value(*inner)?.transpose()),
            Term::Diagonal(inner) => {
                let entries: Vec<Exact> = self.value(*inner)?.entries().cloned().collect();
                let entry =
                    |i: usize, j| if i == j { entries[i].clone() } else { Exact::default() };
                Some(Grid::from_fn((entries.len(), entries.len()), entry))
            }
            Term::Product(factors) => {
                let factors = factors.iter().map(|&factor| self.value(factor));
                factors.reduce(|left, right| left?.times(&right?))?
            }
            _ => Some(self.known.iter().find(|(own, _)| *own == term)?.1.clone()),
        }
    }

    pub(super) fn holds(&self, test: Test) -> bool {
        self.outcome(test) == Some(true)
    }

    fn outcome(&self, test: Test) -> Option<bool> {
        let of = |term| self.value(term);
        let is_independent = |rows: &Grid| Some(rows.rank()? == rows.size().0);
        Some(match test {
            Test::Equal(a, b) => of(a)? == of(b)?,
            Test::SameEntries(a, b) => {
                let (a, b) = (of(a)?, of(b)?);
                let often = |x, grid: &Grid| grid.entries().filter(|y| *y == x).count();
                a.size() == b.size() && b.entries().all(|x| often(x, &a) == often(x, &b))
            }
            Test::Within(name) => {
                let [a, low, high] = [Term::Typed(name), Term::Low(name), Term::High(name)].map(of);
                let (a, low, high) = (a?, low?, high?);
                a.size() == low.size()
                    && a.everywhere(|i, j, x| {
                        !is_less(x, low.at(i, j)).unwrap_or(true)
                            && !is_less(high.at(i, j), x).unwrap_or(true)
                    })
            }
            Test::Basis(a, b) => match (of(a)?, of(b)?) {
                (a, b) if b.is_zero() => a.is_zero(),
                (a, b) => {
                    a.size() == b.size()
                        && is_independent(&a)?
                        && b.above(&a)?.rank()? == b.size().0
                }
            },
            Test::Independent(a) => is_independent(&of(a)?)?,
            Test::Orthonormal(a) => {
                let a = of(a)?;
                a.transpose().times(&a)? == Grid::identity(a.size().1)
            }
            Test::Diagonal(a) => of(a)?.everywhere(|i, j, x| i == j || x.is_zero()),
            Test::Upper(a) => of(a)?.everywhere(|i, j, x| i <= j || x.is_zero()),
            Test::UnitDiagonal(a) => of(a)?.everywhere(|i, j, x| i != j || *x == Q::ONE.into()),
            Test::NonNegative(a) => of(a)?.entries().all(Exact::is_non_negative),
            Test::Holds(a) => is_true(&of(a)?),
        })
    }
}

fn is_true(value: &Grid) -> bool {
    *value == Grid::single(Q::ONE)
}

fn truth(holds: bool) -> Grid {
    Grid::single(Q::from(i64::from(holds)))
}

fn is_less(a: &Exact, b: &Exact) -> Option<bool> {
    match a.rational().zip(b.rational()) {
        Some((a, b)) => Some(a < b),
        None => Some(a.minus(b).real()? < 0.0),
    }
}

/// Entry by entry, with a 1x1 spread over the other.
fn each(a: &Grid, b: &Grid, join: fn(&Exact, &Exact) -> Exact) -> Option<Grid> {
    match (a.as_single(), b.as_single()) {
        (Some(a), _) => Some(b.map(|b| join(a, b))),
        (_, Some(b)) => Some(a.map(|a| join(a, b))),
        _ => (a.size() == b.size())
            .then(|| Grid::from_fn(a.size(), |i, j| join(a.at(i, j), b.at(i, j)))),
    }
}

fn whole(number: &Exact) -> Option<usize> {
    number.rational().filter(|number| number.is_integer())?.numerator().try_into().ok()
}

fn step(operation: Operation, arguments: &[Option<Grid>]) -> Option<Grid> {
    /// A higher power of anything but the simplest matrix would overflow.
    const HIGHEST_POWER: usize = 1_000;
    let argument = |place: usize| arguments.get(place)?.as_ref();
    let (a, b) = (argument(0)?, argument(1));
    let (rows, columns) = a.size();
    let side = (rows == columns).then_some(rows);
    Some(match operation {
        Operation::Add => each(a, b?, Exact::plus)?,
        Operation::Subtract => each(a, b?, Exact::minus)?,
        Operation::Multiply => match a.as_single().or(b?.as_single()) {
            Some(_) => each(a, b?, Exact::times)?,
            None => a.times(b?)?,
        },
        Operation::Divide => each(a, &Grid::single(b?.as_single()?.reciprocal()?), Exact::times)?,
        Operation::Power => {
            let exponent = whole(b?.as_single()?).filter(|&n| n <= HIGHEST_POWER)?;
            (0..exponent).try_fold(Grid::identity(side?), |power, _| power.times(a))?
        }
        Operation::Transpose => a.transpose(),
        Operation::Beside => a.transpose().above(&b?.transpose())?.transpose(),
        Operation::Above => a.above(b?)?,
        Operation::Select => {
            let places = |list: &Grid, length: usize| {
                let place = |x| whole(x)?.checked_sub(1).filter(|&place| place < length);
                list.entries().map(place).collect::<Option<Vec<usize>>>()
            };
            let (rows, columns) = (places(b?, rows)?, places(argument(2)?, columns)?);
            Grid::from_fn((rows.len(), columns.len()), |i, j| a.at(rows[i], columns[j]).clone())
        }
        Operation::Rank => Grid::single(Q::from(a.rank()? as i64)),
        Operation::Det => {
            let (_, rank, product) = a.reduced()?;
            Grid::single(if rank == side? { product } else { Exact::default() })
        }
        Operation::Inverse => {
            let (both, ..) = a.transpose().above(&Grid::identity(side?))?.transpose().reduced()?;
            let half = |first| Grid::from_fn((rows, rows), |i, j| both.at(i, first + j).clone());
            (half(0) == Grid::identity(rows)).then(|| half(rows))?
        }
        Operation::Rref => a.reduced()?.0,
        Operation::Trace => Grid::single((0..side?).map(|i| a.at(i, i).clone()).sum::<Exact>()),
        Operation::Dot => {
            let length =
                |v: &Grid| (v.size().0 == 1 || v.size().1 == 1).then(|| v.entries().count());
            let products = a.entries().zip(b?.entries()).map(|(x, y)| x.times(y));
            (length(a)? == length(b?)?).then(|| Grid::single(products.sum::<Exact>()))?
        }
        Operation::Norm => Grid::single(a.entries().map(|x| x.times(x)).sum::<Exact>().sqrt()?),
        Operation::Abs => a.map(|x| if x.is_non_negative() { x.clone() } else { x.negated() }),
        Operation::IsInteger => truth(a.entries().all(|x| x.rational().is_some_and(Q::is_integer))),
        Operation::Equal => truth(a == b?),
        Operation::Less => truth(is_less(a.as_single()?, b?.as_single()?)?),
        Operation::Not => truth(!is_true(a)),
        Operation::And => truth(is_true(a) && is_true(b?)),
        Operation::Or => truth(is_true(a) || is_true(b?)),
    })
}
