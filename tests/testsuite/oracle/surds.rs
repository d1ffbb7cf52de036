//! Sums of square roots, as `bank.jsonl` writes them. The root of -1 is `i`.

use std::collections::BTreeMap;

use super::*;

/// The coefficient of the root of each square-free number. None is zero.
pub type Sum = BTreeMap<i64, R>;
pub type Sums = Vec<Vec<Sum>>;

fn add_term(sum: &mut Sum, mut radicand: i64, mut coefficient: R) {
    let mut factor = 2;
    while factor * factor <= radicand.abs() {
        if radicand % (factor * factor) == 0 {
            radicand /= factor * factor;
            coefficient *= R::from_integer(factor.into());
        } else {
            factor += 1;
        }
    }
    *sum.entry(radicand).or_insert_with(R::zero) += coefficient;
    sum.retain(|_, coefficient| !coefficient.is_zero());
}

pub fn parse(text: &str) -> Sum {
    let mut sum = Sum::new();
    for term in text.replace('-', "+-1*").split('+').filter(|term| !term.is_empty()) {
        let (factors, below) = term.split_once('/').unwrap_or((term, "1"));
        let (mut radicand, mut coefficient) = (1, below.parse::<R>().unwrap().recip());
        for factor in factors.split('*') {
            match factor.strip_prefix("sqrt(") {
                Some(inside) => radicand *= inside.trim_end_matches(')').parse::<i64>().unwrap(),
                None if factor == "i" => radicand = -radicand,
                None => coefficient *= factor.parse::<R>().unwrap(),
            }
        }
        add_term(&mut sum, radicand, coefficient);
    }
    sum
}

/// A matrix as it is, and a list as a column.
pub fn read(value: &Value) -> Sums {
    let list = |value: &Value| value.as_array().cloned().unwrap_or_else(|| vec![value.clone()]);
    let row = |row: &Value| list(row).iter().map(|entry| parse(entry.as_str().unwrap())).collect();
    list(value).iter().map(row).collect()
}

pub fn lift(a: &Rows) -> Sums {
    a.iter().map(|row| row.iter().map(|x| parse(&x.to_string())).collect()).collect()
}

pub fn transpose(a: &Sums) -> Sums {
    (0..a[0].len()).map(|j| a.iter().map(|row| row[j].clone()).collect()).collect()
}

pub fn dot(u: &[Sum], v: &[Sum]) -> Sum {
    let mut sum = Sum::new();
    for (x, y) in u.iter().zip(v) {
        for ((m, a), (n, b)) in x.iter().flat_map(|left| y.iter().map(move |right| (left, right))) {
            add_term(&mut sum, m * n, if *m < 0 && *n < 0 { -a * b } else { a * b });
        }
    }
    sum
}

pub fn product(a: &Sums, b: &Sums) -> Sums {
    a.iter().map(|row| transpose(b).iter().map(|column| dot(row, column)).collect()).collect()
}

/// The real and the imaginary part, near enough to put different numbers in order.
pub fn parts(sum: &Sum) -> (f64, f64) {
    let part = |imaginary: bool| {
        let terms = sum.iter().filter(|(radicand, _)| (**radicand < 0) == imaginary);
        terms
            .map(|(radicand, by)| by.to_f64().unwrap() * (radicand.abs() as f64).sqrt())
            .sum::<f64>()
    };
    (part(false), part(true))
}

/// Each column of pure roots as a rational multiple of itself, if they are orthonormal.
pub fn directions(q: &Sums) -> Option<Rows> {
    let direction = |column: &Vec<Sum>| column.iter().map(|entry| entry.values().sum()).collect();
    let orthonormal = product(&transpose(q), q) == lift(&identity(q[0].len()));
    orthonormal.then(|| transpose(q).iter().map(direction).collect())
}
