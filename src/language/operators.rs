//! Operators, brackets and positions.

use super::algebra::{self, is_vector};
use super::fault::{Outcome, Stop, ensure};
use super::limits::LARGEST;
use super::syntax::Operator;
use super::value::{Numbers, Value, check_size, gather, size};
use crate::exact::{Matrix, Q, Surd};

/// Combines entries in the same place. One number goes with every entry of a matrix.
pub(super) fn entrywise(
    a: &Numbers,
    b: &Numbers,
    combine: impl Fn(Surd, Surd) -> Outcome<Surd>,
) -> Outcome<Numbers> {
    let larger = if a.entries.len() == 1 { b } else { a };
    let fits = |own: &Numbers| {
        own.entries.len() == 1 || (own.rows, own.columns) == (larger.rows, larger.columns)
    };
    if !fits(b) {
        return Err(Stop::new(format!("the sizes {} and {} do not fit", size(a), size(b)))
            .help("they must be the same; [1; 2] is a column and [1 2] a row"));
    }
    let at = |own: &Numbers, k: usize| own.entries[k % own.entries.len()];
    let entries = (0..larger.entries.len()).map(|k| combine(at(a, k), at(b, k)));
    Ok(Matrix {
        rows: larger.rows,
        columns: larger.columns,
        entries: entries.collect::<Outcome<_>>()?,
    })
}

fn are_equal(left: &Value, right: &Value) -> Outcome<bool> {
    if let (Value::Text(_), Value::Text(_)) = (left, right) {
        return Ok(left.plain() == right.plain());
    }
    let (a, b) = (left.numbers()?, right.numbers()?);
    Ok(match (&a.entries[..], &b.entries[..]) {
        (&[one], all) | (all, &[one]) => !all.is_empty() && all.iter().all(|&entry| entry == one),
        _ => a == b,
    })
}

pub(super) fn apply(operator: Operator, left: &Value, right: &Value) -> Outcome<Value> {
    let order = || {
        let hint = "compare single numbers, as in largest(A) <= 9 or min(v) > 0";
        Ok(left
            .number()
            .map_err(|stop| stop.help(hint))?
            .compare(right.number().map_err(|stop| stop.help(hint))?))
    };
    let each = |combine: fn(Surd, Surd) -> Outcome<Surd>| {
        entrywise(&left.numbers()?, &right.numbers()?, combine)
    };
    let is_one = |value: &Value| value.number().is_ok();
    let numbers = match operator {
        Operator::Equal => return are_equal(left, right).map(Value::Truth),
        Operator::Unequal => return are_equal(left, right).map(|equal| Value::Truth(!equal)),
        Operator::Less => return order().map(|order| Value::Truth(order.is_lt())),
        Operator::AtMost => return order().map(|order| Value::Truth(order.is_le())),
        Operator::Greater => return order().map(|order| Value::Truth(order.is_gt())),
        Operator::AtLeast => return order().map(|order| Value::Truth(order.is_ge())),
        Operator::And | Operator::Or => return right.truth().map(Value::Truth),
        Operator::Add => each(|a, b| Ok(a + b)),
        Operator::Subtract => each(|a, b| Ok(a - b)),
        Operator::MultiplyEach => each(|a, b| Ok(a * b)),
        Operator::DivideEach => each(algebra::quotient),
        Operator::PowerEach => {
            each(|a, b| Ok(algebra::power(&Value::from(a).numbers()?, b)?.entries[0]))
        }
        Operator::Multiply => algebra::product(&left.numbers()?, &right.numbers()?),
        Operator::Divide if is_one(right) => each(algebra::quotient),
        Operator::Divide => {
            let (a, b) = (left.numbers()?, right.numbers()?);
            ensure(a.columns == b.columns, || {
                format!("a {} matrix cannot be divided by a {} one", size(&a), size(&b))
            })?;
            algebra::product(&a, &algebra::inverse(&b)?)
        }
        Operator::Solve if is_one(left) => each(|a, b| algebra::quotient(b, a)),
        Operator::Solve => algebra::solve(&left.numbers()?, &right.numbers()?),
        Operator::Power => algebra::power(&left.numbers()?, right.number()?),
    };
    numbers.map(Value::Numbers)
}

/// `first:last` or `first:step:last`.
pub(super) fn range(ends: &[Value]) -> Outcome<Value> {
    let rational = |value: &Value| value.number().and(value.rationals()).map(|one| one.entries[0]);
    let (first, last) = (rational(&ends[0])?, rational(&ends[ends.len() - 1])?);
    let step = if ends.len() == 3 { rational(&ends[1])? } else { Q::ONE };
    ensure(!step.is_zero(), || "the step of a range cannot be 0".into())?;
    let steps = (last - first) / step;
    let length = if steps.is_negative() { 0 } else { steps.numerator() / steps.denominator() + 1 };
    ensure(
        [first, step, last].iter().all(|end| end.height() <= LARGEST) && length <= 2 * LARGEST + 1,
        || format!("a range lies between -{LARGEST} and {LARGEST}"),
    )?;
    Ok(Value::Range(first, step, length as usize))
}

fn transposed<T: Clone>(a: &Matrix<T>) -> Matrix<T> {
    gather(a, (a.columns, a.rows), |i, j| j * a.columns + i)
}

pub(super) fn transpose(value: &Value) -> Outcome<Value> {
    Ok(match value {
        Value::Symbols(symbols) => Value::Symbols(transposed(symbols)),
        other => other.numbers()?.transpose().into(),
    })
}

/// Matrices one below the other. Empty ones are passed over.
fn stacked<T>(blocks: impl Iterator<Item = Matrix<T>>, side: &str) -> Outcome<Matrix<T>> {
    let mut all = Matrix { rows: 0, columns: 0, entries: Vec::new() };
    for block in blocks.filter(|block| !block.entries.is_empty()) {
        ensure(all.rows == 0 || all.columns == block.columns, || {
            format!(
                "these cannot be joined: one has {} {side} and the next has {}",
                all.columns, block.columns
            )
        })?;
        (all.rows, all.columns) = (all.rows + block.rows, block.columns);
        check_size(all.rows, all.columns)?;
        all.entries.extend(block.entries);
    }
    Ok(all)
}

fn assembled<T: Clone>(blocks: Vec<Matrix<T>>, lengths: &[usize]) -> Outcome<Matrix<T>> {
    let mut blocks = blocks.iter();
    let row = |&length: &usize| {
        Ok(transposed(&stacked(blocks.by_ref().take(length).map(transposed), "rows")?))
    };
    stacked(lengths.iter().map(row).collect::<Outcome<Vec<_>>>()?.into_iter(), "columns")
}

fn has_letters(value: &Value) -> bool {
    matches!(value, Value::Symbols(_) | Value::Text(_))
}

/// What stands between square brackets, with so many blocks in each row.
pub(super) fn assemble(blocks: &[Value], lengths: &[usize]) -> Outcome<Value> {
    if blocks.iter().any(has_letters) {
        let blocks = blocks.iter().map(Value::symbols).collect::<Outcome<_>>()?;
        return assembled(blocks, lengths).map(Value::Symbols);
    }
    assembled(blocks.iter().map(Value::numbers).collect::<Outcome<_>>()?, lengths)
        .map(Value::Numbers)
}

pub(super) fn shape(value: &Value) -> Outcome<(usize, usize)> {
    Ok(match value {
        Value::Symbols(Matrix { rows, columns, .. })
        | Value::Numbers(Matrix { rows, columns, .. }) => (*rows, *columns),
        other => other.numbers().map(|numbers| (numbers.rows, numbers.columns))?,
    })
}

/// The index of each entry that `positions` pick from a matrix of this shape. `None` is a colon.
pub(super) fn picked(
    (rows, columns): (usize, usize),
    positions: &[Option<Value>],
) -> Outcome<Matrix<usize>> {
    let along = |position: &Option<Value>, length: usize, what: &str| match position {
        None => Ok(Matrix::from_fn(length, 1, |i, _| i)),
        Some(value @ Value::Truth(_)) => Err(value.unfit("a position")),
        Some(value) => {
            let wanted = value.rationals()?;
            let is_there =
                |at: &&Q| at.is_integer() && (1..=length as i64).contains(&at.numerator());
            match wanted.entries.iter().find(|at| !is_there(at)) {
                Some(at) => Err(Stop::new(format!("a {rows}x{columns} matrix has no {what} {at}"))
                    .help("positions start at 1")),
                None => Ok(wanted.map(|at| at.numerator() as usize - 1)),
            }
        }
    };
    match positions {
        [one] => {
            let mut wanted = along(one, rows * columns, "entry")?;
            // A piece of a vector lies as that vector does.
            if one.is_some() && is_vector(&wanted) && (rows == 1) != (columns == 1) {
                let length = wanted.entries.len();
                (wanted.rows, wanted.columns) = if rows == 1 { (1, length) } else { (length, 1) };
            }
            Ok(wanted.map(|k| k % rows * columns + k / rows))
        }
        [down, across] => {
            let (down, across) = (
                along(down, rows, "row")?.transpose().entries,
                along(across, columns, "column")?.transpose().entries,
            );
            check_size(down.len(), across.len())?;
            Ok(Matrix::from_fn(down.len(), across.len(), |i, j| down[i] * columns + across[j]))
        }
        _ => Err(Stop::new("an entry has one position, or a row and a column")),
    }
}

/// The entries of `value` with these indices.
pub(super) fn select(value: &Value, indices: &Matrix<usize>) -> Outcome<Value> {
    let (shape, source) = ((indices.rows, indices.columns), |i, j| indices[(i, j)]);
    Ok(match value {
        Value::Symbols(symbols) => Value::Symbols(gather(symbols, shape, source)),
        other => gather(&other.numbers()?, shape, source).into(),
    })
}

fn replaced<T: Clone>(
    mut old: Matrix<T>,
    indices: &Matrix<usize>,
    new: &Matrix<T>,
) -> Outcome<Matrix<T>> {
    let fits = new.entries.len() == indices.entries.len()
        && (new.rows == indices.rows || is_vector(new) && is_vector(indices));
    ensure(fits || new.entries.len() == 1, || {
        format!("{} entries cannot be replaced by {}", size(indices), size(new))
    })?;
    for (&index, entry) in indices.entries.iter().zip(new.entries.iter().cycle()) {
        old.entries[index] = entry.clone();
    }
    Ok(old)
}

/// `old` with `new` in place of the entries with these indices.
pub(super) fn replace(old: &Value, indices: &Matrix<usize>, new: &Value) -> Outcome<Value> {
    if has_letters(old) || has_letters(new) {
        return replaced(old.symbols()?, indices, &new.symbols()?).map(Value::Symbols);
    }
    replaced(old.numbers()?, indices, &new.numbers()?).map(Value::Numbers)
}
