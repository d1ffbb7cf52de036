//! The functions that draw. What each gives for a random stream is fixed for good.

use super::entry::{Body, Function, special};
use crate::exact::{Matrix, Q};
use crate::language::chance::Chance;
use crate::language::fault::{Outcome, Stop, ensure};
use crate::language::operators::{select, shape};
use crate::language::value::Value;
use crate::problem::{Draw, Work};

/// The longest side of a matrix of drawn entries, and of one that is built from factors.
const LONGEST: usize = 16;
const LONGEST_BUILT: usize = 6;

const fn draw(
    usage: &'static str,
    help: &'static str,
    body: fn(&[Value], &mut Chance<'_>) -> Outcome<Value>,
) -> Function {
    special(usage, help, Body::Draw(body))
}

#[rustfmt::skip]
pub(super) static ALL: &[Function] = &[
    draw("integer(range)", "A number from a range such as -4:4, or from a list such as [2 3 5]", |args, chance| filled((1, 1), &args[0], true, chance)),
    draw("nonzero(range)", "The same, but never 0", |args, chance| filled((1, 1), &args[0], false, chance)),
    draw("integers(m, n, range)", "An m by n matrix of numbers from the range", |args, chance| filled(sides(args)?, &args[2], true, chance)),
    draw("nonzeros(m, n, range)", "The same, with no entry 0", |args, chance| filled(sides(args)?, &args[2], false, chance)),
    draw("distinct(n, range)", "A column of n different numbers from the range, in any order", distinct),
    special("choose(a, …)", "One of its arguments, which can be anything", Body::Choose),
    draw("shuffle(M)", "M with its columns in another order, or a column with its entries in another order", shuffle),
    special("deal(n)", "A number from 1 to n. Each comes equally often in the pool, whatever `require` rejects", Body::Deal),
    special("problem(kind, …)", "A problem of any kind, with keys such as size = 3. Its values are p.A, p.b and so on", Body::Problem),
    draw("symmetric(n, range)", "A symmetric n by n matrix. For whole eigenvalues, use problem(\"spectral\").A", symmetric),
    draw("orthogonal(n)", "An orthogonal n by n matrix of small fractions, for n from 2 to 4", orthogonal),
    draw("unimodular(n)", "An n by n matrix of small integers whose determinant is 1 or -1", |args, chance| {
        let n = args[0].count(2, LONGEST_BUILT)?;
        chance.matrix((n, n), |draw| unimodular(n, draw)).map(Value::from)
    }),
    draw("with_pivots(m, n, columns)", "An m by n matrix of small integers with these pivot columns, whose reduced form has no fractions", |args, chance| {
        let columns = args[2].rationals()?.entries.into_iter().map(|column| Ok(Value::from(column).count(1, LONGEST_BUILT)? - 1));
        let columns: Vec<usize> = columns.collect::<Outcome<_>>()?;
        with_pivots(args, columns.len(), Some(columns), chance)
    }),
    draw("with_rank(m, n, rank)", "The same with this rank, and any pivot columns that start with the first", |args, chance| {
        with_pivots(args, args[2].count(1, LONGEST_BUILT)?, None, chance)
    }),
    draw("residual(A)", "A vector of integers, not 0, that is orthogonal to every column of A", residual),
];

fn sides(args: &[Value]) -> Outcome<(usize, usize)> {
    Ok((args[0].count(1, LONGEST)?, args[1].count(1, LONGEST)?))
}

/// The numbers that a draw chooses among.
enum Options {
    Range(Q, Q, usize),
    List(Vec<Q>),
}

impl Options {
    fn of(range: &Value, with_zero: bool) -> Outcome<Options> {
        let options = match *range {
            Value::Range(first, step, length) => Options::Range(first, step, length),
            Value::Numbers(ref one) if one.entries.len() == 1 => {
                return Err(range.unfit("a range").help("write it with a colon, as in -4:4"));
            }
            _ => Options::List(range.rationals()?.entries),
        };
        let has_one = (0..options.len()).any(|k| with_zero || !options.at(k).is_zero());
        ensure(has_one, || "this range has no number to draw".into())
            .map_err(|stop| stop.help("the smaller end comes first, as in -4:4"))?;
        Ok(options)
    }

    fn len(&self) -> usize {
        match self {
            Options::Range(_, _, length) => *length,
            Options::List(list) => list.len(),
        }
    }

    fn at(&self, place: usize) -> Q {
        match self {
            Options::Range(first, step, _) => *first + *step * (place as i64).into(),
            Options::List(list) => list[place],
        }
    }

    /// One that `takes`, if a few hundred tries find it.
    fn draw(&self, draw: &mut Draw, takes: impl Fn(Q) -> bool) -> Option<Q> {
        (0..256).map(|_| self.at(draw.pick(self.len()))).find(|&number| takes(number))
    }
}

fn filled(
    (rows, columns): (usize, usize),
    range: &Value,
    with_zero: bool,
    chance: &mut Chance<'_>,
) -> Outcome<Value> {
    let options = Options::of(range, with_zero)?;
    let make = |draw: &mut Draw| {
        let entries = (0..rows * columns)
            .map(|_| options.draw(draw, |number| with_zero || !number.is_zero()));
        Some(Matrix { rows, columns, entries: entries.collect::<Option<_>>()? })
    };
    chance.matrix((rows, columns), make).map(Value::from)
}

fn distinct(args: &[Value], chance: &mut Chance<'_>) -> Outcome<Value> {
    let (count, options) = (args[0].count(1, LONGEST)?, Options::of(&args[1], true)?);
    ensure(count <= options.len(), || format!("this range has fewer than {count} numbers"))?;
    let make = |draw: &mut Draw| {
        let mut taken = Vec::new();
        for _ in 0..count {
            taken.push(options.draw(draw, |number| !taken.contains(&number))?);
        }
        Some(Matrix::vector(taken))
    };
    chance.matrix((count, 1), make).map(Value::from)
}

fn shuffle(args: &[Value], chance: &mut Chance<'_>) -> Outcome<Value> {
    let (rows, columns) = shape(&args[0])?;
    let count = if columns == 1 { rows } else { columns };
    let order = chance.places(count, count, |draw| draw.order(count))?;
    select(
        &args[0],
        &Matrix::from_fn(rows, columns, |i, j| {
            if columns == 1 { order[i] } else { i * columns + order[j] }
        }),
    )
}

fn symmetric(args: &[Value], chance: &mut Chance<'_>) -> Outcome<Value> {
    let n = args[0].count(1, LONGEST)?;
    let any = filled((n, n), &args[1], true, chance)?.numbers()?;
    Ok(Matrix::from_fn(n, n, |i, j| any[(i.min(j), i.max(j))]).into())
}

/// A reflection, with its rows and columns reordered and some of them negated.
fn orthogonal(args: &[Value], chance: &mut Chance<'_>) -> Outcome<Value> {
    let n = args[0].count(2, 4)?;
    let mixed = |a: Matrix, draw: &mut Draw| {
        let (order, signs) = (draw.order(n), draw.full_vector(n, 1));
        Matrix::from_fn(n, n, |i, j| signs.entries[j] * a[(order[j], i)])
    };
    let attempt = |draw: &mut Draw| {
        let v = draw.full_vector(n, if n == 2 { 5 } else { 3 });
        let q = (&v * &v.transpose()).scaled(Q::from(-2) / v.dot(&v)).shifted(-Q::ONE);
        let is_nice = q.height() <= if n == 2 { 29 } else { 11 }
            && !q.entries.iter().any(|entry| entry.is_unit());
        is_nice.then(|| mixed(mixed(q, draw), draw))
    };
    chance.matrix((n, n), |draw| (0..32).find_map(|_| attempt(draw))).map(Value::from)
}

/// An integer from -`most` to `most` that is seldom 0.
fn small(most: i64, draw: &mut Draw) -> Q {
    if draw.pick(6) == 0 { Q::ZERO } else { draw.nonzero(most) }
}

fn unimodular(n: usize, draw: &mut Draw) -> Option<Matrix> {
    let most = [3, 2, 1, 1, 1][n.max(2) - 2];
    let attempt = |draw: &mut Draw| {
        let mut triangle = || {
            Matrix::from_fn(n, n, |i, j| {
                if i > j {
                    small(most, draw)
                } else if i == j {
                    draw.sign()
                } else {
                    Q::ZERO
                }
            })
        };
        let product = &triangle() * &triangle().transpose();
        let a = product.pick_rows(&draw.order(n)).pick_columns(&draw.order(n));
        (a.height() <= 7 && a.count_zeros() <= n * n / 4).then_some(a)
    };
    (0..32).find_map(|_| attempt(draw))
}

fn with_pivots(
    args: &[Value],
    rank: usize,
    chosen: Option<Vec<usize>>,
    chance: &mut Chance<'_>,
) -> Outcome<Value> {
    let (m, n) = (args[0].count(1, LONGEST_BUILT)?, args[1].count(1, LONGEST_BUILT)?);
    ensure((1..=m.min(n)).contains(&rank), || {
        format!("a {m}x{n} matrix cannot have {rank} pivots here")
    })?;
    let fits = |pivots: &Vec<usize>| pivots.is_sorted_by(|a, b| a < b) && pivots[rank - 1] < n;
    ensure(chosen.as_ref().is_none_or(fits), || format!("pivot columns ascend from 1 to {n}"))?;
    let attempt = |pivots: &[usize], draw: &mut Draw| {
        let reduced =
            Matrix::from_fn(rank, n, |i, j| match pivots.iter().position(|&pivot| pivot == j) {
                Some(row) => Q::from(i64::from(row == i)),
                None if j > pivots[i] => small(3, draw),
                None => Q::ZERO,
            });
        let a = &unimodular(m, draw)?.corner(m, rank) * &reduced;
        let is_full = (pivots[0]..n).all(|j| !a.column(j).is_zero())
            && (0..m).all(|i| a.row(i).iter().any(|entry| !entry.is_zero()));
        (is_full && a.height() <= 12).then_some(a)
    };
    let make = |draw: &mut Draw| {
        let pivots = chosen.unwrap_or_else(|| {
            let later = draw.order(n - 1).into_iter().take(rank - 1).map(|column| column + 1);
            let mut pivots: Vec<usize> = std::iter::once(0).chain(later).collect();
            pivots.sort_unstable();
            pivots
        });
        (0..16).find_map(|_| attempt(&pivots, draw))
    };
    chance.matrix((m, n), make).map(Value::from)
}

fn residual(args: &[Value], chance: &mut Chance<'_>) -> Outcome<Value> {
    let a = args[0].rationals()?;
    ensure(a.rows.max(a.columns) <= LONGEST_BUILT && !a.is_empty(), || {
        format!("this matrix can have 1 to {LONGEST_BUILT} rows and columns")
    })?;
    let basis = Work::default().null_space(&a.transpose()).transpose();
    if basis.is_empty() {
        return Err(Stop::new("only the zero vector is orthogonal to these columns")
            .help("give the matrix more rows than its rank"));
    }
    // The shortest of a few, since most combinations are long.
    let make = |draw: &mut Draw| {
        let combined =
            (0..6).map(|_| &basis * &Matrix::from_fn(basis.columns, 1, |_, _| small(2, draw)));
        let shortest =
            combined.filter(|e| !e.is_zero()).map(|e| e.primitive()).min_by_key(Matrix::height)?;
        Some(shortest.scaled(draw.nonzero(if shortest.height() <= 2 { 2 } else { 1 })))
    };
    chance.matrix((a.rows, 1), make).map(Value::from)
}
