//! The functions that set values as a textbook does.

use nicebank_formats::Tolerance;

use super::entry::{Body, Function, plain, special};
use crate::exact::{Matrix, Q, Surd};
use crate::language::algebra::is_vector;
use crate::language::fault::{Outcome, ensure};
use crate::language::operators::{picked, replace, shape};
use crate::language::syntax::Piece;
use crate::language::value::{Value, checked_tex, environment, size};
use crate::problem::tex;

#[rustfmt::skip]
pub(super) static ALL: &[Function] = &[
    plain("equations(A, b, names?)", "The system Ax = b, in x₁, x₂ and so on, or in names such as \"x y z\"", equations),
    plain("combination(weights, names)", "A sum such as 2u - w, for names such as \"u v w\". The name 1 makes a constant term", |args| {
        let weights = args[0].numbers()?.entries;
        Ok(Value::formula(sum(&weights, &names(args.get(1), weights.len())?)))
    }),
    plain("forms(A, names?)", "A column with such a sum for each row of A", |args| {
        let a = args[0].numbers()?;
        let names = names(args.get(1), a.columns)?;
        Ok(Value::Symbols(Matrix { rows: a.rows, columns: 1, entries: (0..a.rows).map(|i| sum(a.row(i), &names)).collect() }))
    }),
    plain("polynomial(coefficients, letter?)", "A polynomial in x or another letter, from the constant term up", |args| {
        let (coefficients, letter) = (args[0].numbers()?.entries, letter(args.get(1), "x")?);
        let power = |k: usize| if k < 10 { tex::power(&letter, k) } else { format!("{letter}^{{{k}}}") };
        Ok(Value::formula(sum(&coefficients, &(0..coefficients.len()).map(power).collect::<Vec<_>>())))
    }),
    plain("letter(A, i, j, name)", "A with a letter such as \"h\" in row i and column j. A matrix such as [1 \"h\"; 2 3] does the same", |args| {
        replace(&args[0], &picked(shape(&args[0])?, &[Some(args[1].clone()), Some(args[2].clone())])?, &args[3])
    }),
    plain("vectors(A, letter?)", "The columns of A in a list, as v₁ = …, v₂ = …", |args| {
        let letter = letter(args.get(1), "v")?;
        listed(&args[0], |j, column| Ok(format!(r"\mathbf{{{letter}}}_{{{}}}={}", j + 1, Value::Symbols(column).tex()?)))
    }),
    plain("tuple(A)", "A vector as (1, 2, 3), or each column of a matrix in that way", |args| {
        let a = args[0].symbols()?;
        let columns = if is_vector(&a) { Matrix { rows: a.entries.len(), columns: 1, entries: a.entries } } else { a };
        listed(&Value::Symbols(columns), |_, column| Ok(format!("({})", column.entries.join(", "))))
    }),
    plain("augmented(A, B)", "A and B with a bar between them", augmented),
    plain("bars(A)", "A between the bars of a determinant", |args| Ok(Value::formula(environment("vmatrix", &args[0].symbols()?)))),
    plain("decimal(x, places?)", "Each entry as a decimal, to at most 4 or this many places", |args| {
        let places = Tolerance::Places(args.get(1).map_or(Ok(4), |places| places.count(0, 6))? as u32);
        let numbers = args[0].numbers()?;
        ensure(numbers.entries.iter().all(|x| x.to_f64().abs() < 1e9), || "this is too large for a decimal".into())?;
        Ok(Value::Symbols(numbers.map(|x| places.model_answer(x.approximation().into()))))
    }),
    special("steps(method)", "The worked method, for steps(rref(A)), steps(inv(A)) or steps(det(A))", Body::Steps),
];

fn letter(word: Option<&Value>, usual: &str) -> Outcome<String> {
    word.map_or(Ok(usual.into()), |word| checked_tex(&word.plain()))
}

/// The TeX of `count` unknowns.
fn names(words: Option<&Value>, count: usize) -> Outcome<Vec<String>> {
    let names: Vec<String> = match words {
        None => (1..=count)
            .map(|k| if k < 10 { format!("x_{k}") } else { format!("x_{{{k}}}") })
            .collect(),
        Some(Value::Symbols(symbols)) => symbols.entries.clone(),
        Some(words @ Value::Text(_)) => {
            let name = |name| if name == "1" { Ok(String::new()) } else { checked_tex(name) };
            words.plain().split_whitespace().map(name).collect::<Outcome<_>>()?
        }
        Some(other) => return Err(other.unfit("a list of names such as \"u v w\"")),
    };
    ensure(names.len() == count, || {
        format!("there are {} names for {count} numbers", names.len())
    })?;
    Ok(names)
}

/// Without zero terms, and without a factor of 1.
fn sum(weights: &[Surd], names: &[String]) -> String {
    tex::sum(weights.iter().zip(names).map(|(weight, name)| match weight.as_rational() {
        Some(weight) => (weight, name.clone()),
        None if weight.rational.is_zero() => {
            (weight.coefficient, tex::root(weight.radicand.into()) + name)
        }
        None => (Q::ONE, format!("({}){name}", tex::surd(*weight))),
    }))
}

fn equations(args: &[Value]) -> Outcome<Value> {
    let (a, b) = (args[0].numbers()?, args[1].symbols()?);
    ensure(is_vector(&b) && b.entries.len() == a.rows && !a.entries.is_empty(), || {
        format!("a {} matrix needs a right side of {} entries, not {}", size(&a), a.rows, size(&b))
    })?;
    let names = names(args.get(2), a.columns)?;
    // Each unknown has a column of its own. An empty group before a sign spaces it as an operation.
    let equation = |i: usize| {
        let lead = a.row(i).iter().position(|&entry| entry != Surd::ZERO);
        let term = |j: usize| match sum(&a.row(i)[j..=j], &names[j..=j]) {
            term if j == lead.unwrap_or(a.columns - 1) => term,
            _ if a[(i, j)] == Surd::ZERO => String::new(),
            term => format!("{{}}{}{term}", if term.starts_with('-') { "" } else { "+" }),
        };
        (0..a.columns).map(|j| term(j) + "&&").collect::<String>() + "{}={}&&" + &b.entries[i]
    };
    let lines: Vec<String> = (0..a.rows).map(equation).collect();
    Ok(Value::formula(format!(
        r"\begin{{alignedat}}{{{}}}{}\end{{alignedat}}",
        a.columns + 2,
        lines.join(r"\\")
    )))
}

/// A formula for each column, with commas between them, so that a line can break there.
fn listed(
    value: &Value,
    formula: impl Fn(usize, Matrix<String>) -> Outcome<String>,
) -> Outcome<Value> {
    let a = value.symbols()?;
    let mut pieces = Vec::new();
    for j in 0..a.columns {
        let entries = a.entries.iter().skip(j).step_by(a.columns).cloned().collect();
        pieces.extend((j > 0).then(|| Piece::Characters(", ".into())));
        pieces.push(Piece::Hole(Value::formula(formula(
            j,
            Matrix { rows: a.rows, columns: 1, entries },
        )?)));
    }
    Ok(Value::Text(pieces.into_iter().map(|piece| (piece, 0..0)).collect()))
}

fn augmented(args: &[Value]) -> Outcome<Value> {
    let (a, b) = (args[0].symbols()?, args[1].symbols()?);
    ensure(a.rows == b.rows && a.columns * b.columns > 0, || {
        format!("these need the same number of rows, but are {} and {}", size(&a), size(&b))
    })?;
    let rows = a.entries.chunks(a.columns).zip(b.entries.chunks(b.columns));
    let rows: Vec<String> = rows.map(|(left, right)| [left, right].concat().join("&")).collect();
    let [left, right] = [a.columns, b.columns].map(|count| "c".repeat(count));
    Ok(Value::formula(format!(
        r"\left\lbrack\begin{{array}}{{{left}|{right}}}{}\end{{array}}\right\rbrack",
        rows.join(r"\\")
    )))
}
