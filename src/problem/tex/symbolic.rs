//! Expressions with letters in them.

use super::{barred_with, number, sum};
use crate::exact::{Matrix, Q};

/// `left=number`.
pub(crate) fn is(left: &str, value: Q) -> String {
    [left, "=", &number(value)].concat()
}

/// A number in decimals if they end within two places.
pub(crate) fn decimal(value: Q) -> String {
    if (value * 100.into()).is_integer() { value.to_f64().to_string() } else { number(value) }
}

pub(crate) fn tuple(entries: &[Q]) -> String {
    format!("({})", entries.iter().map(|&entry| number(entry)).collect::<Vec<_>>().join(","))
}

pub(crate) fn euclidean(dimension: usize) -> String {
    format!(r"\mathbb{{R}}^{dimension}")
}

/// `x_1`, `x_2` and so on, for any letter.
pub(crate) fn indexed(letter: &str) -> impl Iterator<Item = String> {
    (1..).map(move |index| format!("{letter}_{index}"))
}

/// A sum of these multiples of `symbols`.
pub(crate) fn linear<S: Into<String>>(
    weights: &[Q],
    symbols: impl IntoIterator<Item = S>,
) -> String {
    sum(weights.iter().copied().zip(symbols.into_iter().map(Into::into)))
}

/// `base` to a power that is not written if it is 1. At 0 nothing is.
pub(crate) fn power(base: &str, exponent: usize) -> String {
    match exponent {
        0 => String::new(),
        1 => base.into(),
        _ => format!("{base}^{exponent}"),
    }
}

/// A polynomial in `x`, from its constant term up.
pub(crate) fn in_x(coefficients: &[Q]) -> String {
    linear(coefficients, (0..).map(|exponent| power("x", exponent)))
}

/// Whether an expression has a sign outside all brackets.
pub(crate) fn is_sum(expression: &str) -> bool {
    let mut depth = 0;
    expression.chars().any(|c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        depth == 0 && "+-".contains(c)
    })
}

/// An expression as a factor: in brackets unless it is a whole number, or one term without a
/// coefficient.
pub(crate) fn factor(expression: &str) -> String {
    let is_term = expression.starts_with(|c: char| c.is_alphabetic() || c == '(');
    let is_bare = is_term && !is_sum(expression) || expression.bytes().all(|c| c.is_ascii_digit());
    if is_bare { expression.into() } else { format!("({expression})") }
}

/// A column of expressions.
pub(crate) fn column(entries: impl IntoIterator<Item = String>) -> String {
    let entries: Vec<String> = entries.into_iter().collect();
    format!(r"\begin{{bmatrix}}{}\end{{bmatrix}}", entries.join(r"\\"))
}

/// `T(x_1,x_2)=…`, for the linear map called `name` whose standard matrix is `a`.
pub(crate) fn formula_of(name: &str, a: &Matrix) -> String {
    let inputs: Vec<String> = indexed("x").take(a.columns).collect();
    let outputs = (0..a.rows).map(|i| linear(a.row(i), &inputs));
    format!("{name}({})={}", inputs.join(","), column(outputs))
}

/// A matrix with a bar after `left` columns, in which `letters` are added to the last entries.
pub(crate) fn ending_in(value: &Matrix, left: usize, letters: &[&str]) -> String {
    let first = value.entries.len() - letters.len();
    let lettered = Matrix::from_fn(value.rows, value.columns, |i, j| {
        (value[(i, j)], (i * value.columns + j).checked_sub(first).map(|place| letters[place]))
    });
    barred_with(&lettered, left, |out, (entry, letter)| {
        let terms = letter.map(|letter| (Q::ONE, letter.into())).into_iter();
        out.push_str(&sum(terms.chain([(entry, String::new())])));
    })
}
