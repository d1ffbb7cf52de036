//! Linear algebra on matrices whose entries may have square roots.

use super::fault::{Outcome, Stop, ensure};
use super::limits::{EXPONENT, LARGEST};
use super::value::{Numbers, check_size, size};
use crate::exact::{Matrix, Q, Surd};

pub(super) const ONE: Surd = Surd { rational: Q::ONE, ..Surd::ZERO };

pub(super) fn whole(number: i64) -> Surd {
    Q::from(number).into()
}

pub(super) fn absolute(number: Surd) -> Surd {
    if number < Surd::ZERO { -number } else { number }
}

pub(super) fn root(square: Surd) -> Outcome<Surd> {
    let square = square.as_rational().ok_or_else(|| Stop::new("a root of a root is not exact"))?;
    ensure(!square.is_negative(), || format!("{square} has no real square root"))?;
    if let Some(root) = square.sqrt() {
        return Ok(root.into());
    }
    ensure(square.height() <= LARGEST, || format!("a number under a root is at most {LARGEST}"))?;
    Ok(Surd::sqrt(square))
}

pub(super) fn quotient(top: Surd, bottom: Surd) -> Outcome<Surd> {
    if bottom == Surd::ZERO {
        return Err(Stop::new("this divides by zero").help("rule that case out in `require`"));
    }
    Ok(top * bottom.reciprocal())
}

pub(super) fn identity(size: usize) -> Numbers {
    Matrix::from_fn(size, size, |i, j| whole(i64::from(i == j)))
}

pub(super) fn square(a: &Numbers) -> Outcome<usize> {
    ensure(a.rows == a.columns, || {
        format!("a square matrix is needed here, but this is {}", size(a))
    })?;
    Ok(a.rows)
}

pub(super) fn product(a: &Numbers, b: &Numbers) -> Outcome<Numbers> {
    match (&a.entries[..], &b.entries[..]) {
        (&[factor], _) => Ok(b.map(|entry| factor * entry)),
        (_, &[factor]) => Ok(a.map(|entry| entry * factor)),
        _ if a.columns == b.rows => check_size(a.rows, b.columns).map(|()| a * b),
        _ => Err(Stop::new(format!(
            "a {} matrix cannot be multiplied by a {} one",
            size(a),
            size(b)
        ))
        .help("the first needs as many columns as the second has rows; A' is the transpose")),
    }
}

/// The outcome of Gauss-Jordan elimination.
pub(super) struct Reduced {
    pub(super) matrix: Numbers,
    pub(super) pivots: Vec<usize>,
    /// The product of the pivots, negated for each swap.
    scale: Surd,
}

pub(super) fn reduce(a: &Numbers) -> Reduced {
    let (mut matrix, mut pivots, mut scale) = (a.clone(), Vec::new(), ONE);
    for column in 0..a.columns {
        let row = pivots.len();
        let Some(source) = (row..a.rows).find(|&i| matrix[(i, column)] != Surd::ZERO) else {
            continue;
        };
        let pivot = matrix[(source, column)];
        // Only a determinant needs it, and it could outgrow the entries.
        if a.rows == a.columns {
            scale = scale * if source == row { pivot } else { -pivot };
        }
        for j in column..a.columns {
            matrix.entries.swap(row * a.columns + j, source * a.columns + j);
            matrix[(row, j)] = matrix[(row, j)] * pivot.reciprocal();
        }
        for i in (0..a.rows).filter(|&i| i != row) {
            let factor = matrix[(i, column)];
            for j in column..a.columns {
                matrix[(i, j)] = matrix[(i, j)] - factor * matrix[(row, j)];
            }
        }
        pivots.push(column);
    }
    Reduced { matrix, pivots, scale }
}

pub(super) fn determinant(a: &Numbers) -> Outcome<Surd> {
    let (size, reduced) = (square(a)?, reduce(a));
    Ok(if reduced.pivots.len() == size { reduced.scale } else { Surd::ZERO })
}

/// The `X` with `AX = B`. For a tall `A` it is the least-squares solution.
pub(super) fn solve(a: &Numbers, b: &Numbers) -> Outcome<Numbers> {
    ensure(a.rows == b.rows, || {
        format!("the two sides need the same number of rows, but are {} and {}", size(a), size(b))
    })?;
    if a.rows > a.columns {
        let transposed = a.transpose();
        return solve(&(&transposed * a), &(&transposed * b));
    }
    let n = a.columns;
    let both =
        Matrix::from_fn(
            a.rows,
            n + b.columns,
            |i, j| if j < n { a[(i, j)] } else { b[(i, j - n)] },
        );
    let reduced = reduce(&both);
    if !reduced.pivots.iter().copied().take(n).eq(0..n) {
        return Err(match a.rows == n {
            true => Stop::new("this matrix is singular, or its columns are dependent")
                .help("rule that case out, as in require = [\"det(A) != 0\"]"),
            false => Stop::new("a wide matrix leaves no single solution").help("use rref or null"),
        });
    }
    Ok(Matrix::from_fn(n, b.columns, |i, j| reduced.matrix[(i, n + j)]))
}

pub(super) fn inverse(a: &Numbers) -> Outcome<Numbers> {
    solve(a, &identity(square(a)?)).map_err(|stop| {
        stop.change(|fault| fault.message = "this matrix is singular, so it has no inverse".into())
    })
}

pub(super) fn power(base: &Numbers, exponent: Surd) -> Outcome<Numbers> {
    let size = square(base)?;
    let exponent = match exponent.as_rational() {
        Some(half) if half == Q::new(1, 2) && size == 1 => {
            let root = root(base.entries[0])?;
            return Ok(base.map(|_| root));
        }
        Some(whole) if whole.is_integer() && whole.height() <= EXPONENT => whole.numerator(),
        _ => {
            return Err(Stop::new(format!(
                "an exponent is a whole number from -{EXPONENT} to {EXPONENT}, not {exponent}"
            )));
        }
    };
    let base = if exponent < 0 { inverse(base)? } else { base.clone() };
    // By squaring, from the highest bit.
    let step = |power: Numbers, bit: u32| {
        let squared = &power * &power;
        if exponent.abs() >> bit & 1 == 1 { &squared * &base } else { squared }
    };
    Ok((0..i64::BITS - exponent.abs().leading_zeros()).rev().fold(identity(size), step))
}

/// The special solutions, as columns.
pub(super) fn null(a: &Numbers) -> Outcome<Numbers> {
    let Reduced { matrix, pivots, .. } = reduce(a);
    let free: Vec<usize> = (0..a.columns).filter(|j| !pivots.contains(j)).collect();
    check_size(a.columns, free.len())?;
    Ok(Matrix::from_fn(a.columns, free.len(), |i, k| {
        match pivots.iter().position(|&pivot| pivot == i) {
            Some(row) => -matrix[(row, free[k])],
            None => whole(i64::from(i == free[k])),
        }
    }))
}

pub(super) fn is_vector<T>(a: &Matrix<T>) -> bool {
    a.rows == 1 || a.columns == 1
}

pub(super) fn dot(u: &Numbers, v: &Numbers) -> Outcome<Surd> {
    ensure(is_vector(u) && is_vector(v) && u.entries.len() == v.entries.len(), || {
        format!(
            "two vectors of one length are needed here, but these are {} and {}",
            size(u),
            size(v)
        )
    })?;
    Ok(u.entries.iter().zip(&v.entries).map(|(&a, &b)| a * b).sum())
}
