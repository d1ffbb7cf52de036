//! The functions that calculate.

use num_integer::Integer;

use super::entry::{Body, Function, plain, special};
use crate::exact::{Matrix, Q, Surd};
use crate::language::algebra::{self, ONE, absolute, is_vector, reduce, square, whole};
use crate::language::fault::{Outcome, Stop, ensure};
use crate::language::fields::eigenvalues;
use crate::language::limits::ENTRIES;
use crate::language::operators::{entrywise, select, shape};
use crate::language::value::{Numbers, Value, check_size, size};

#[rustfmt::skip]
pub(super) static ALL: &[Function] = &[
    special("if(test, a, b)", "a if the test holds, and else b. Only that one is evaluated", Body::If),
    special("pick(k, a, …)", "The kth of the arguments after k. Only that one is evaluated", Body::Pick),
    plain("rank(A)", "The rank", |args| Ok(reduce(&args[0].numbers()?).pivots.len().into())),
    plain("det(A)", "The determinant", |args| Ok(algebra::determinant(&args[0].numbers()?)?.into())),
    plain("inv(A)", "The inverse", |args| Ok(algebra::inverse(&args[0].numbers()?)?.into())),
    plain("rref(A)", "The reduced row echelon form", |args| Ok(reduce(&args[0].numbers()?).matrix.into())),
    plain("pivots(A)", "The numbers of the pivot columns, as a column", |args| Ok(positions(reduce(&args[0].numbers()?).pivots).into())),
    plain("null(A)", "A basis of the null space, as columns: one for each free variable, with that variable 1 and the others 0", |args| Ok(algebra::null(&args[0].numbers()?)?.into())),
    plain("eig(A)", "The eigenvalues of a matrix of up to 4 rows, ascending, if they are real and exact", eig),
    plain("cofactor(A, i, j)", "The cofactor of the entry in row i and column j", cofactor),
    plain("trace(A)", "The sum of the diagonal", |args| {
        let a = args[0].numbers()?;
        Ok((0..square(&a)?).map(|i| a[(i, i)]).sum::<Surd>().into())
    }),
    plain("diag(A)", "The diagonal of a matrix, or the diagonal matrix of a vector", diag),
    plain("triu(A, k?)", "A with zeros below the diagonal, or below the kth diagonal above it", |args| banded(args, |offset, k| offset >= k)),
    plain("tril(A, k?)", "A with zeros above that diagonal", |args| banded(args, |offset, k| offset <= k)),
    plain("eye(m, n?)", "The identity matrix", |args| constant(args, |i, j| i == j)),
    plain("zeros(m, n?)", "A matrix of zeros", |args| constant(args, |_, _| false)),
    plain("ones(m, n?)", "A matrix of ones", |args| constant(args, |_, _| true)),
    plain("size(A, side?)", "The row [rows columns], or with 1 or 2 one of them", |args| {
        let sides = <[usize; 2]>::from(shape(&args[0])?);
        match args.get(1) {
            Some(side) => Ok(sides[side.count(1, 2)? - 1].into()),
            None => Ok(Matrix::from_fn(1, 2, |_, j| whole(sides[j] as i64)).into()),
        }
    }),
    plain("numel(A)", "The number of entries", |args| shape(&args[0]).map(|(rows, columns)| (rows * columns).into())),
    plain("nnz(A)", "The number of entries that are not 0", |args| Ok(nonzero_places(&args[0].numbers()?).len().into())),
    plain("find(v)", "The positions of the entries that are not 0", |args| {
        let a = args[0].numbers()?;
        let found = positions(nonzero_places(&a));
        Ok(if a.rows == 1 { found.transpose() } else { found }.into())
    }),
    plain("reshape(A, m, n)", "The entries of A, column by column, as an m by n matrix", reshape),
    plain("sort(v)", "The entries of a vector, ascending", |args| {
        let mut v = vector(&args[0])?;
        v.entries.sort_by(|a, b| a.compare(*b));
        Ok(v.into())
    }),
    plain("dot(u, v)", "The dot product", |args| Ok(algebra::dot(&args[0].numbers()?, &args[1].numbers()?)?.into())),
    plain("cross(u, v)", "The cross product", cross),
    plain("norm(v)", "The length of a vector", |args| {
        let v = vector(&args[0])?;
        Ok(algebra::root(algebra::dot(&v, &v)?)?.into())
    }),
    plain("primitive(v)", "The multiple of each column that has integers with no common factor, the first of them positive", primitive),
    plain("sqrt(x)", "The exact square root of each entry", |args| each(&args[0], algebra::root)),
    plain("abs(x)", "The absolute value of each entry", |args| each(&args[0], |x| Ok(absolute(x)))),
    plain("sign(x)", "1, 0 or -1 for each entry", |args| each(&args[0], |x| Ok(whole(x.compare(Surd::ZERO) as i64)))),
    plain("floor(x)", "Each entry rounded down", |args| Ok(args[0].rationals()?.map(floor).into())),
    plain("round(x)", "Each entry rounded to the nearest integer", |args| {
        let round = |x: Q| if x.is_negative() { -floor(Q::new(1, 2) - x) } else { floor(x + Q::new(1, 2)) };
        Ok(args[0].rationals()?.map(round).into())
    }),
    plain("mod(x, n)", "The remainder of each entry", |args| {
        let rest = |x: Q, n: Q| if n.is_zero() { x } else { x - n * floor(x / n) };
        paired(args, |x, n| Ok(rest(x, n)))
    }),
    plain("sum(v)", "The sum of a vector, or of each column of a matrix", |args| folded(&args[0], Some(Surd::ZERO), |a, b| a + b)),
    plain("prod(v)", "The product, in the same way", |args| folded(&args[0], Some(ONE), |a, b| a * b)),
    plain("min(a, b?)", "The least of a vector or of each column, or the lesser of two", |args| extreme(args, |a, b| if a.compare(b).is_le() { a } else { b })),
    plain("max(a, b?)", "The greatest, in the same way", |args| extreme(args, |a, b| if a.compare(b).is_ge() { a } else { b })),
    plain("gcd(a, b?)", "The greatest common divisor of two integers, or of all the entries of one matrix", gcd),
    plain("largest(M)", "The largest numerator or denominator, or number under a root", |args| {
        let entries = args[0].numbers()?.entries.into_iter().filter(|&x| x != Surd::ZERO);
        Ok(whole(entries.map(Surd::height).max().unwrap_or(0)).into())
    }),
    plain("is_integer(M)", "Whether every entry is an integer", |args| {
        Ok(Value::Truth(args[0].numbers()?.entries.iter().all(|x| x.as_rational().is_some_and(Q::is_integer))))
    }),
];

fn floor(x: Q) -> Q {
    x.numerator().div_euclid(x.denominator()).into()
}

/// Places from 0 as a column of positions from 1.
fn positions(places: Vec<usize>) -> Matrix {
    Matrix::vector(places.into_iter().map(|place| Q::from(place as i64 + 1)))
}

fn nonzero_places(a: &Numbers) -> Vec<usize> {
    let entries = a.transpose().entries.into_iter().enumerate();
    entries.filter(|(_, entry)| *entry != Surd::ZERO).map(|(place, _)| place).collect()
}

fn vector(value: &Value) -> Outcome<Numbers> {
    Some(value.numbers()?).filter(is_vector).ok_or_else(|| value.unfit("a vector"))
}

fn each(value: &Value, change: fn(Surd) -> Outcome<Surd>) -> Outcome<Value> {
    let a = value.numbers()?;
    Ok(entrywise(&a, &a, |entry, _| change(entry))?.into())
}

fn paired(args: &[Value], combine: impl Fn(Q, Q) -> Outcome<Q>) -> Outcome<Value> {
    let [a, b] = [args[0].rationals()?, args[1].rationals()?].map(|own| own.map(Surd::from));
    Ok(entrywise(&a, &b, |a, b| combine(a.rational, b.rational).map(Surd::from))?.into())
}

fn folded(value: &Value, start: Option<Surd>, combine: fn(Surd, Surd) -> Surd) -> Outcome<Value> {
    let a = value.numbers()?;
    let lines = match a.rows {
        1 => a,
        0 if a.columns == 0 => Matrix { rows: 1, ..a },
        _ => a.transpose(),
    };
    let line = |i| lines.row(i).iter().copied().reduce(combine).or(start);
    let entries: Option<Vec<Surd>> = (0..lines.rows).map(line).collect();
    let entries = entries.ok_or_else(|| Stop::new("this matrix has no entries"))?;
    Ok(Matrix { rows: 1, columns: entries.len(), entries }.into())
}

fn extreme(args: &[Value], better: fn(Surd, Surd) -> Surd) -> Outcome<Value> {
    match args {
        [a, b] => Ok(entrywise(&a.numbers()?, &b.numbers()?, |a, b| Ok(better(a, b)))?.into()),
        _ => folded(&args[0], None, better),
    }
}

fn gcd(args: &[Value]) -> Outcome<Value> {
    let divisor = |a: Q, b: Q| {
        ensure(a.is_integer() && b.is_integer(), || "gcd takes integers".into())?;
        Ok(Q::from(a.numerator().gcd(&b.numerator())))
    };
    match args {
        [all] => Ok(all.rationals()?.entries.into_iter().try_fold(Q::ZERO, divisor)?.into()),
        _ => paired(args, divisor),
    }
}

fn constant(args: &[Value], is_one: fn(usize, usize) -> bool) -> Outcome<Value> {
    let sides: Vec<Value> = match args {
        [one] => one.numbers()?.entries.into_iter().map(Value::from).collect(),
        two => two.into(),
    };
    ensure((1..=2).contains(&sides.len()), || "a size is one number or two".into())?;
    let (rows, columns) = (sides[0].count(0, ENTRIES)?, sides[sides.len() - 1].count(0, ENTRIES)?);
    check_size(rows, columns)?;
    Ok(Matrix::from_fn(rows, columns, |i, j| whole(is_one(i, j).into())).into())
}

fn banded(args: &[Value], keeps: fn(i64, i64) -> bool) -> Outcome<Value> {
    let (a, k) = (args[0].numbers()?, args.get(1).map_or(Ok(0), Value::whole)?);
    Ok(Matrix::from_fn(a.rows, a.columns, |i, j| {
        if keeps(j as i64 - i as i64, k) { a[(i, j)] } else { Surd::ZERO }
    })
    .into())
}

fn diag(args: &[Value]) -> Outcome<Value> {
    let a = args[0].numbers()?;
    if !is_vector(&a) {
        return Ok(Matrix::from_fn(a.rows.min(a.columns), 1, |i, _| a[(i, i)]).into());
    }
    let n = a.entries.len();
    check_size(n, n)?;
    Ok(Matrix::from_fn(n, n, |i, j| if i == j { a.entries[i] } else { Surd::ZERO }).into())
}

fn reshape(args: &[Value]) -> Outcome<Value> {
    let ((rows, columns), m, n) =
        (shape(&args[0])?, args[1].count(1, ENTRIES)?, args[2].count(1, ENTRIES)?);
    ensure(rows * columns == m * n, || format!("a {rows}x{columns} matrix cannot become {m}x{n}"))?;
    select(
        &args[0],
        &Matrix::from_fn(m, n, |i, j| (j * m + i) % rows * columns + (j * m + i) / rows),
    )
}

fn cross(args: &[Value]) -> Outcome<Value> {
    let (u, v) = (vector(&args[0])?, vector(&args[1])?);
    ensure(u.entries.len() == 3 && v.entries.len() == 3, || {
        format!("a cross product takes vectors of 3 entries, not {} and {}", size(&u), size(&v))
    })?;
    let (a, b) = (&u.entries, &v.entries);
    let column = Matrix::from_fn(3, 1, |i, _| {
        a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]
    });
    Ok(if u.rows == 1 && v.rows == 1 { column.transpose() } else { column }.into())
}

fn primitive(args: &[Value]) -> Outcome<Value> {
    let a = args[0].rationals()?;
    let scaled = |v: Matrix| if v.is_zero() { v } else { v.primitive() };
    Ok(if a.rows == 1 {
        scaled(a)
    } else {
        Matrix::from_columns(&a.column_vectors().map(scaled).collect::<Vec<_>>())
    }
    .into())
}

fn cofactor(args: &[Value]) -> Outcome<Value> {
    let a = args[0].numbers()?;
    let n = square(&a)?;
    let (i, j) = (args[1].count(1, n)?, args[2].count(1, n)?);
    let minor = algebra::determinant(&a.without(i - 1, j - 1))?;
    Ok(if (i + j) % 2 == 0 { minor } else { -minor }.into())
}

fn eig(args: &[Value]) -> Outcome<Value> {
    let (n, a) = (square(&args[0].numbers()?)?, args[0].rationals()?);
    let whole = a.scaled(Q::common_denominator(a.entries.iter().copied()));
    ensure((2..=4).contains(&n) && whole.height() <= 200, || {
        "eig takes a matrix of 2 to 4 rows with numbers up to 200".into()
    })?;
    let entries = eigenvalues(&a).ok_or_else(|| {
        Stop::new("the eigenvalues of this matrix are not all real and exact")
            .help("build it from them, as in A = P * diag(d) * inv(P)")
    })?;
    Ok(Matrix { rows: n, columns: 1, entries }.into())
}
