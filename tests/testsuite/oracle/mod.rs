//! The definition of each kind's answer, in arithmetic that shares nothing with nicebank's.

pub mod course;
mod first;
pub mod mistakes;
mod second;
pub mod surds;
mod third;
pub use third::is_right_in_edition_3;

use num_rational::BigRational as R;
use num_traits::{One, Signed, ToPrimitive, Zero};
use serde_json::Value;

pub use first::is_right;
pub use second::is_right_in_edition_2;

pub type Rows = Vec<Vec<R>>;

/// A matrix as it is, a vector as a column, and a number as a 1x1 matrix.
pub fn rows(value: &Value) -> Rows {
    let list = |value: &Value| value.as_array().cloned().unwrap_or_else(|| vec![value.clone()]);
    list(value)
        .iter()
        .map(|row| list(row).iter().map(|entry| entry.as_str().unwrap().parse().unwrap()).collect())
        .collect()
}

/// The largest numerator or denominator.
pub fn height(a: &Rows) -> i64 {
    a.iter()
        .flatten()
        .map(|x| x.numer().abs().max(x.denom().clone()).to_i64().unwrap())
        .max()
        .unwrap_or(0)
}

pub fn t(a: &Rows) -> Rows {
    (0..a.first().map_or(0, Vec::len))
        .map(|j| a.iter().map(|row| row[j].clone()).collect())
        .collect()
}

fn mul(a: &Rows, b: &Rows) -> Rows {
    a.iter()
        .map(|row| {
            t(b).iter().map(|column| row.iter().zip(column).map(|(x, y)| x * y).sum()).collect()
        })
        .collect()
}

fn minus(a: &Rows, b: &Rows) -> Rows {
    a.iter().zip(b).map(|(u, v)| u.iter().zip(v).map(|(x, y)| x - y).collect()).collect()
}

pub fn beside(a: &Rows, b: &Rows) -> Rows {
    a.iter().zip(b).map(|(u, v)| [&u[..], v].concat()).collect()
}

fn scalar(n: usize, value: &R) -> Rows {
    (0..n)
        .map(|i| (0..n).map(|j| if i == j { value.clone() } else { R::zero() }).collect())
        .collect()
}

pub fn identity(n: usize) -> Rows {
    scalar(n, &R::one())
}

pub fn det(a: &Rows) -> R {
    let term = |(j, x): (usize, &R)| {
        let minor: Rows = a[1..].iter().map(|row| [&row[..j], &row[j + 1..]].concat()).collect();
        x * det(&minor) * if j % 2 == 0 { R::one() } else { -R::one() }
    };
    a.first().map_or(R::one(), |row| row.iter().enumerate().map(term).sum())
}

/// Top-down Gauss-Jordan: the reduced form, its pivot columns, and each matrix on the way.
pub fn eliminate(a: &Rows) -> (Rows, Vec<usize>, Vec<Rows>) {
    let (mut a, mut pivots, mut path) = (a.clone(), Vec::new(), Vec::new());
    for j in 0..a[0].len() {
        let k = pivots.len();
        let Some(found) = (k..a.len()).find(|&i| !a[i][j].is_zero()) else { continue };
        a.swap(k, found);
        let pivot_row: Vec<R> = a[k].iter().map(|x| x / &a[k][j]).collect();
        a = a
            .iter()
            .map(|row| row.iter().zip(&pivot_row).map(|(x, y)| x - &row[j] * y).collect())
            .collect();
        a[k] = pivot_row;
        pivots.push(j);
        path.push(a.clone());
    }
    (a, pivots, path)
}

pub fn rank(a: &Rows) -> usize {
    eliminate(a).1.len()
}

fn special(a: &Rows) -> Rows {
    let ((reduced, pivots, _), n) = (eliminate(a), a[0].len());
    let solution = |free: usize| {
        let mut x = identity(n).remove(free);
        pivots.iter().enumerate().for_each(|(i, &j)| x[j] = -&reduced[i][free]);
        x
    };
    (0..n).filter(|j| !pivots.contains(j)).map(solution).collect()
}

fn is_zero(a: &Rows) -> bool {
    a.iter().flatten().all(Zero::is_zero)
}

fn upper(a: &Rows) -> bool {
    a.iter().enumerate().all(|(i, row)| row.iter().take(i).all(Zero::is_zero))
}

fn diagonal(a: &Rows) -> Vec<R> {
    a.iter().enumerate().filter_map(|(i, row)| row.get(i).cloned()).collect()
}

fn unit_lower(a: &Rows) -> bool {
    upper(&t(a)) && diagonal(a).iter().all(One::is_one)
}

fn positive_diagonal(a: &Rows) -> bool {
    diagonal(a).iter().all(Signed::is_positive)
}

fn ascending(d: &Rows) -> bool {
    upper(d) && upper(&t(d)) && diagonal(d).is_sorted_by(|x, y| x < y)
}

fn orthonormal(q: &Rows) -> bool {
    mul(&t(q), q) == identity(q[0].len())
}

fn leads_positive(a: &Rows) -> bool {
    t(a).iter().all(|column| column.iter().find(|x| !x.is_zero()).is_some_and(Signed::is_positive))
}

fn primitive(a: &Rows) -> bool {
    let shared = |column: &[R], factor: i32| {
        column.iter().all(|x| (x / R::from_integer(factor.into())).is_integer())
    };
    leads_positive(a)
        && t(a)
            .iter()
            .all(|column| shared(column, 1) && !(2..100).any(|factor| shared(column, factor)))
}
