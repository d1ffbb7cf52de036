//! Numbers, matrices and expressions in TeX.

mod symbolic;

pub(crate) use symbolic::*;

use crate::exact::{Matrix, Q, Surd, push_digits};

#[inline(always)]
fn push_number(out: &mut String, value: Q) {
    if value.is_negative() {
        out.push('-');
    }
    if value.is_integer() {
        return push_digits(out, value.numerator().abs());
    }
    out.push_str(r"\frac{");
    push_digits(out, value.numerator().abs());
    out.push_str("}{");
    push_digits(out, value.denominator());
    out.push('}');
}

pub(crate) fn number(value: Q) -> String {
    let mut out = String::new();
    push_number(&mut out, value);
    out
}

/// The square root of a number: worked out if it is rational, and else as it stands.
pub(crate) fn root(square: Q) -> String {
    square.sqrt().map_or_else(|| format!(r"\sqrt{{{}}}", number(square)), number)
}

/// A number divided by the root of another, which stays below the line.
pub(crate) fn over_root(top: Q, square: Q) -> String {
    match square.sqrt() {
        Some(root) => number(top / root),
        None => sum([(
            Q::from(top.numerator().signum()),
            format!(r"\frac{{{}}}{{{}}}", number(top.abs()), root(square)),
        )]),
    }
}

pub(crate) fn surd(value: Surd) -> String {
    let root = if value.has_root() { root(value.radicand.abs().into()) } else { String::new() };
    sum([
        (value.rational, String::new()),
        (value.coefficient, root + if value.is_complex() { "i" } else { "" }),
    ])
}

/// The entries between `open` and `close`.
fn array<T: Copy>(
    matrix: &Matrix<T>,
    open: &[&str],
    close: &str,
    entry: impl Fn(&mut String, T),
) -> String {
    let mut out = String::with_capacity(80 + 4 * matrix.entries.len());
    open.iter().for_each(|piece| out.push_str(piece));
    for i in 0..matrix.rows {
        if i > 0 {
            out.push_str(r"\\");
        }
        for (j, &value) in matrix.row(i).iter().enumerate() {
            if j > 0 {
                out.push('&');
            }
            entry(&mut out, value);
        }
    }
    out + close
}

pub(crate) fn matrix(matrix: &Matrix) -> String {
    array(matrix, &[r"\begin{bmatrix}"], r"\end{bmatrix}", push_number)
}

pub(crate) fn matrix_of<T: Copy>(matrix: &Matrix<T>, entry: fn(T) -> String) -> String {
    array(matrix, &[r"\begin{bmatrix}"], r"\end{bmatrix}", |out, value| out.push_str(&entry(value)))
}

pub(crate) fn surds(matrix: &Matrix<Surd>) -> String {
    matrix_of(matrix, surd)
}

pub(crate) fn determinant_of<T: Copy>(matrix: &Matrix<T>, entry: fn(T) -> String) -> String {
    array(matrix, &[r"\begin{vmatrix}"], r"\end{vmatrix}", |out, value| out.push_str(&entry(value)))
}

pub(crate) fn determinant(matrix: &Matrix) -> String {
    determinant_of(matrix, number)
}

/// A matrix with a bar after `left` columns, if it has more.
pub(crate) fn barred(value: &Matrix, left: usize) -> String {
    barred_with(value, left, push_number)
}

fn barred_with<T: Copy>(value: &Matrix<T>, left: usize, entry: impl Fn(&mut String, T)) -> String {
    const COLUMNS: &str = "cccccc";
    if left >= value.columns {
        return array(value, &[r"\begin{bmatrix}"], r"\end{bmatrix}", entry);
    }
    // Square brackets are spelled out, because Canvas looks for blanks between them.
    let open = [
        r"\left\lbrack\begin{array}{",
        &COLUMNS[..left],
        "|",
        &COLUMNS[..value.columns - left],
        "}",
    ];
    array(value, &open, r"\end{array}\right\rbrack", entry)
}

/// A matrix in decimals if they all end within two places.
pub(crate) fn decimals(value: &Matrix) -> String {
    if !value.scaled(100.into()).is_integer() {
        return matrix(value);
    }
    array(value, &[r"\begin{bmatrix}"], r"\end{bmatrix}", |out, entry| {
        out.push_str(&entry.to_f64().to_string())
    })
}

pub(crate) fn equals(left: &str, right: &Matrix) -> String {
    [left, "=", &matrix(right)].concat()
}

/// The vector called `letter` with an index from 0.
pub(crate) fn bold(letter: char, index: usize) -> String {
    format!(r"\mathbf{{{letter}}}_{}", index + 1)
}

/// Appends `coefficient` times `symbol` as a term of a sum.
fn push_term(out: &mut String, first: bool, coefficient: Q, symbol: &str) {
    if coefficient.is_negative() {
        out.push('-');
    } else if !first {
        out.push('+');
    }
    if !coefficient.is_unit() || symbol.is_empty() {
        push_number(out, coefficient.abs());
    }
    out.push_str(symbol);
}

/// A linear combination as it is written by hand, without its zero terms.
pub(crate) fn sum(terms: impl IntoIterator<Item = (Q, String)>) -> String {
    let mut out = String::new();
    for (i, (coefficient, symbol)) in
        terms.into_iter().filter(|(coefficient, _)| !coefficient.is_zero()).enumerate()
    {
        push_term(&mut out, i == 0, coefficient, &symbol);
    }
    if out.is_empty() { "0".into() } else { out }
}

/// The same after `start`, as a formula for each term, so that a line can break between them.
pub(crate) fn long_sum(start: &str, terms: impl IntoIterator<Item = (Q, String)>) -> Vec<String> {
    let formula = |(i, (coefficient, symbol)): (usize, (Q, String))| {
        // An empty group before a sign spaces it as an operation.
        let mut out = String::from(if i == 0 { start } else { "{}" });
        push_term(&mut out, i == 0, coefficient, &symbol);
        out
    };
    let formulas: Vec<String> = terms.into_iter().enumerate().map(formula).collect();
    if formulas.is_empty() { vec![format!("{start}0")] } else { formulas }
}

/// A product of numbers, each in brackets.
pub(crate) fn factors(values: &[Q]) -> String {
    values.iter().map(|&value| format!("({})", number(value))).collect()
}

/// A sum of numbers, zeros too.
pub(crate) fn addends(values: &[Q]) -> String {
    let mut out = String::new();
    values.iter().enumerate().for_each(|(i, &value)| push_term(&mut out, i == 0, value, ""));
    out
}

/// A dot product written out.
pub(crate) fn products(u: &[Q], v: &[Q]) -> String {
    let terms: Vec<String> = u.iter().zip(v).map(|(&a, &b)| factors(&[a, b])).collect();
    terms.join("+")
}

pub(crate) fn lambda_power(exponent: usize) -> String {
    match exponent {
        0 => String::new(),
        1 => r"\lambda".into(),
        _ => format!(r"\lambda^{exponent}"),
    }
}

/// A polynomial in λ, from its highest coefficient.
pub(crate) fn polynomial(coefficients: &[Q]) -> String {
    sum(coefficients.iter().copied().zip((0..coefficients.len()).rev().map(lambda_power)))
}

/// The monic polynomial with these sorted roots, factored.
pub(crate) fn linear_factors(roots: &[Q]) -> String {
    let factor = |equal: &[Q]| {
        let base = if equal[0].is_zero() {
            lambda_power(1)
        } else {
            format!("({})", polynomial(&[Q::ONE, -equal[0]]))
        };
        if equal.len() > 1 { format!("{base}^{}", equal.len()) } else { base }
    };
    let (zero, others): (Vec<&[Q]>, Vec<&[Q]>) =
        roots.chunk_by(|a, b| a == b).partition(|equal| equal[0].is_zero());
    zero.into_iter().chain(others).map(factor).collect()
}

const ROWS: [&str; 6] = ["R_1", "R_2", "R_3", "R_4", "R_5", "R_6"];

pub(crate) fn row_swap(a: usize, b: usize) -> String {
    [ROWS[a], r"\leftrightarrow ", ROWS[b]].concat()
}

pub(crate) fn row_scale(row: usize, factor: Q) -> String {
    let mut out = String::with_capacity(32);
    out.extend([ROWS[row], r"\to "]);
    push_term(&mut out, true, factor, ROWS[row]);
    out
}

pub(crate) fn row_combine(own: Q, target: usize, factor: Q, source: usize) -> String {
    let mut out = row_scale(target, own);
    push_term(&mut out, false, factor, ROWS[source]);
    out
}

/// What the matrix `a`, called `name`, does to each row of `vectors`.
pub(crate) fn images(name: &str, a: &Matrix, letter: char, vectors: &Matrix) -> Vec<String> {
    let images = a * &vectors.transpose();
    (0..vectors.rows)
        .map(|i| equals(&format!("{name}{}", bold(letter, i)), &images.column(i)))
        .collect()
}

/// Indices from 0, as they are counted on paper.
pub(crate) fn ordinals(indices: &[usize]) -> String {
    indices.iter().map(|index| (index + 1).to_string()).collect::<Vec<_>>().join(",")
}

/// `Ax = b` as equations, with each unknown in its own column.
pub(crate) fn equations(a: &Matrix, b: &Matrix) -> String {
    // An array would put gaps between the columns, and then four unknowns overflow a phone.
    let mut out = String::with_capacity(64 + 16 * (a.entries.len() + a.rows));
    out.extend([r"\begin{alignedat}{", itoa::Buffer::new().format(a.columns + 2), "}"]);
    for i in 0..a.rows {
        let lead = a.row(i).iter().position(|entry| !entry.is_zero());
        out.push_str(if i == 0 { "" } else { r"\\" });
        for (j, &coefficient) in a.row(i).iter().enumerate() {
            if lead.is_none() && j + 1 == a.columns {
                out.push('0');
            } else if !coefficient.is_zero() {
                // An empty group before a sign spaces it as an operation.
                out.push_str(if lead == Some(j) { "" } else { "{}" });
                push_term(&mut out, lead == Some(j), coefficient, "x_");
                push_digits(&mut out, j as i64 + 1);
            }
            out.push_str("&&");
        }
        out.push_str("{}={}&&");
        push_number(&mut out, b.entries[i]);
    }
    out + r"\end{alignedat}"
}
