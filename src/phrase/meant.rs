//! The way back from a form: what the numbers in its boxes stand for.

use nicebank_formats::Whole;

use super::rooted::prints_directions;
use crate::exact::{Matrix, Q, Surd};
use crate::problem::slot::{Shape, Slot};
use crate::problem::{Presence, Radical, Root, Values};
use crate::spec::Pool;

/// The parts of a form that are still to be read, each filled in.
struct Parts<'a> {
    filled: std::slice::Iter<'a, Matrix>,
    /// What was typed under the roots of the latest unit columns.
    squares: Vec<Q>,
}

/// The value of each slot that is asked, and how many parts of the form it takes. `filled` has the
/// numbers of each part, with those that it prints. Run it in [`checked`](crate::exact::checked).
pub(crate) fn meant(
    pool: &Pool,
    (given, answer): (&Values, &Values),
    filled: &[Matrix],
) -> Option<Vec<(Matrix<Surd>, usize)>> {
    let size = pool.kind.size_of(given).unwrap_or_default();
    let mut parts = Parts { filled: filled.iter(), squares: Vec::new() };
    let value = |slot: &Slot| {
        let over_lengths = || slot.radical.filter(|_| prints_directions(slot, answer));
        let before = parts.filled.len();
        let value = match pool.recipe.printed_radical(slot).or_else(over_lengths) {
            _ if slot.is_chosen() => parts.filled.next()?.map(Surd::from),
            Some(radical) => parts.with_roots(pool, slot, radical, answer)?,
            None => parts.plain(pool, slot, (pool.kind.room)(&pool.recipe, size, *slot), answer)?,
        };
        Some((value, before - parts.filled.len()))
    };
    pool.kind.asked(&pool.recipe).map(value).collect()
}

fn over_root(number: Q, square: Q) -> Option<Surd> {
    (square > Q::ZERO).then(|| Surd::sqrt(Q::ONE / square) * number)
}

fn matrix<T>((rows, columns): (usize, usize), entries: Vec<T>) -> Option<Matrix<T>> {
    (entries.len() == rows * columns).then_some(Matrix { rows, columns, entries })
}

impl Parts<'_> {
    fn number(&mut self) -> Option<Q> {
        self.filled.next()?.entries.first().copied()
    }

    fn plain(
        &mut self,
        pool: &Pool,
        slot: &Slot,
        room: Option<(usize, usize)>,
        answer: &Values,
    ) -> Option<Matrix<Surd>> {
        let (key, room) = (pool.recipe.typed(slot, answer), room.unwrap_or_default());
        let (rows, columns) = (key.rows.max(room.0), key.columns.max(room.1));
        let factor = pool.factored_out(slot, &key);
        let mut entries = Vec::new();
        while entries.len() < rows * columns {
            entries.extend(self.filled.next()?.entries.iter().map(|&q| Surd::from(q / factor)));
        }
        let whole = pool.whole(slot, rows * columns).filter(|_| !slot.factored);
        match (whole, slot.shape) {
            (Some(Whole::EitherSign), Shape::Matrix) => {
                Some(matrix((columns, rows), entries)?.transpose())
            }
            _ => matrix((rows, columns), entries),
        }
    }

    fn with_roots(
        &mut self,
        pool: &Pool,
        slot: &Slot,
        radical: Radical,
        answer: &Values,
    ) -> Option<Matrix<Surd>> {
        if let Some(roots) = slot.rooted(answer) {
            let entry = |(&number, &(_, root)): (&Q, &(Q, Root))| match root {
                Root::None => Some(number.into()),
                Root::Under(factor) => Some(Surd::sqrt(number) * factor),
                Root::Times(radicand) => Some(Surd::sqrt(radicand.into()) * number),
                Root::Over(square) => over_root(number, square),
            };
            let entries = self.filled.next()?.entries.iter().zip(&roots.entries).map(entry);
            return matrix((roots.rows, roots.columns), entries.collect::<Option<_>>()?);
        }
        let (mut held, mut entries) = (answer.get(slot).grid().into_owned(), Vec::new());
        match radical {
            Radical::UnitColumns => {
                self.squares.clear();
                for _ in 0..held.columns {
                    let (direction, square) = (self.filled.next()?, self.number()?);
                    self.squares.push(square);
                    entries.extend(direction.entries.iter().filter_map(|&q| over_root(q, square)));
                }
                Some(matrix((held.columns, held.rows), entries)?.transpose())
            }
            Radical::RowsTimesLengths(_) | Radical::DiagonalRoots => {
                for (i, j) in held.places().filter(|&(i, j)| (slot.printed)(answer, i, j).is_none())
                {
                    held[(i, j)] = self.number()?;
                }
                if matches!(radical, Radical::DiagonalRoots) {
                    return Some(slot.exact(&Values(vec![(slot.name, held.into())])));
                }
                let entry = |(i, j)| Some(Surd::sqrt(*self.squares.get(i)?) * held[(i, j)]);
                matrix((held.rows, held.columns), held.places().map(entry).collect::<Option<_>>()?)
            }
            Radical::Quadratic => {
                for _ in 0..held.rows {
                    let (a, b) = (self.number()?, self.number()?);
                    let under =
                        if Presence::may(pool.recipe.roots) { self.number()? } else { -Q::ONE };
                    entries.push(Surd::from(a) + Surd::sqrt(under) * b);
                }
                matrix((held.rows, 1), entries)
            }
            Radical::Conjugates => self.conjugates(slot.exact(answer)),
        }
    }

    /// The rational values, and then the two boxes of a pair.
    fn conjugates(&mut self, mut values: Matrix<Surd>) -> Option<Matrix<Surd>> {
        for value in values.entries.iter_mut().filter(|value| value.coefficient.is_zero()) {
            *value = self.number()?.into();
        }
        if let Some(&pair) = values.entries.iter().find(|value| value.coefficient > Q::ZERO) {
            let (centre, number) = (Surd::from(self.number()?), self.number()?);
            let offset = match pair.has_root() && pair.coefficient == Q::ONE {
                true => Surd::sqrt(number * pair.radicand.signum().into()),
                false => Surd::sqrt(pair.radicand.into()) * number,
            };
            for value in values.entries.iter_mut().filter(|value| !value.coefficient.is_zero()) {
                *value =
                    if value.coefficient > Q::ZERO { centre + offset } else { centre - offset };
            }
        }
        Some(values)
    }
}
