//! The functions that draw pictures. A point is a column of two numbers.

use std::rc::Rc;

use nicebank_formats::{Mark, Picture, Spot};

use super::entry::{Function, plain};
use crate::exact::Q;
use crate::language::fault::{Outcome, Stop, ensure};
use crate::language::limits::LARGEST;
use crate::language::value::Value;

const MOST_MARKS: usize = 64;
const LONGEST_LABEL: usize = 24;

#[rustfmt::skip]
pub(super) static ALL: &[Function] = &[
    plain("picture(description, …)", "A picture of what follows. The description stands in where it cannot be seen, so it must give all that is needed", picture),
    plain("points(P, labels?)", "A dot for each column of P. Labels are words such as \"A B C\", or numbers", |args| {
        let at = spots(&args[0])?;
        marks(labels(args.get(1), at.len())?.zip(at).map(|(label, at)| Mark::Point { at, label }))
    }),
    plain("arrows(V, labels?, start?)", "An arrow for each column of V, from the origin or another point", |args| {
        let from = args.get(2).map_or(Ok([Q::ZERO; 2]), |start| Ok(spot(start)?.map(|x| Q::new(*x.numer(), *x.denom()))))?;
        let steps = spots(&args[0])?;
        let head = |step: Spot| [0, 1].map(|k| (from[k] + Q::new(*step[k].numer(), *step[k].denom())).into());
        marks(labels(args.get(1), steps.len())?.zip(steps).map(|(label, step)| Mark::Arrow { from: from.map(Into::into), to: head(step), label }))
    }),
    plain("line(p, q, label?)", "The whole line through two points", |args| {
        let through = [spot(&args[0])?, spot(&args[1])?];
        ensure(through[0] != through[1], || "a line needs two different points".into())?;
        marks([Mark::Line { through, label: label(args.get(2))? }])
    }),
    plain("path(P)", "Strokes from each column of P to the next", |args| {
        marks(spots(&args[0])?.windows(2).map(|ends| Mark::Segment { from: ends[0], to: ends[1], label: String::new(), dashed: false }))
    }),
    plain("polygon(P, label?)", "The polygon whose corners are the columns of P", |args| {
        marks([Mark::Polygon { corners: spots(&args[0])?, label: label(args.get(1))?, dashed: false }])
    }),
    plain("dashed(shape)", "A path or a polygon in broken strokes", |args| {
        let Value::Marks(mut own) = args[0].clone() else { return Err(args[0].unfit("a path or a polygon")) };
        for mark in &mut own {
            if let Mark::Segment { dashed, .. } | Mark::Polygon { dashed, .. } = mark {
                *dashed = true;
            }
        }
        marks(own)
    }),
    plain("nodes(P, labels)", "The nodes of a graph, at the columns of P. A picture with nodes has no grid", |args| {
        let at = spots(&args[0])?;
        marks(labels(args.get(1), at.len())?.zip(at).map(|(label, at)| Mark::Node { at, label }))
    }),
    plain("edges(P, E, labels?)", "A stroke for each column of E, between the two columns of P that it numbers", |args| {
        joined(args, |from, to, label| Mark::Segment { from, to, label, dashed: false })
    }),
    plain("flows(P, E, labels?)", "The same with arrows", |args| joined(args, |from, to, label| Mark::Arrow { from, to, label })),
];

fn marks(marks: impl IntoIterator<Item = Mark>) -> Outcome<Value> {
    Ok(Value::Marks(marks.into_iter().collect()))
}

fn spots(value: &Value) -> Outcome<Vec<Spot>> {
    let a = value.numbers()?;
    if a.rows != 2 || a.columns == 0 {
        return Err(value
            .unfit("a matrix of two rows")
            .help("each column is a point, as in [0 1 2; 0 1 4]"));
    }
    ensure(a.entries.iter().all(|x| x.to_f64().abs() <= LARGEST as f64), || {
        format!("a picture reaches no further than {LARGEST}")
    })?;
    // Thousandths are finer than any picture, and keep its arithmetic small.
    let near = |i, j| match a[(i, j)].as_rational() {
        Some(exact) if exact.denominator() <= 1_000 => exact.into(),
        _ => Q::new((a[(i, j)].to_f64() * 1e3).round() as i64, 1_000).into(),
    };
    Ok((0..a.columns).map(|j| [near(0, j), near(1, j)]).collect())
}

fn spot(value: &Value) -> Outcome<Spot> {
    match spots(value)?[..] {
        [one] => Ok(one),
        _ => Err(value.unfit("one point")),
    }
}

fn short(label: String) -> Outcome<String> {
    ensure(label.chars().count() <= LONGEST_LABEL, || {
        format!("a label has at most {LONGEST_LABEL} characters")
    })?;
    Ok(label)
}

fn label(value: Option<&Value>) -> Outcome<String> {
    short(value.map(Value::plain).unwrap_or_default())
}

fn labels(value: Option<&Value>, count: usize) -> Outcome<std::vec::IntoIter<String>> {
    let mut labels: Vec<String> = match value {
        None => Vec::new(),
        Some(words @ Value::Text(_)) if count == 1 => vec![words.plain()],
        Some(words @ Value::Text(_)) => words.plain().split_whitespace().map(Into::into).collect(),
        Some(Value::Symbols(symbols)) => symbols.entries.clone(),
        Some(numbers) => numbers.numbers()?.entries.iter().map(ToString::to_string).collect(),
    };
    ensure(labels.is_empty() || labels.len() == count, || {
        format!("there are {} labels for {count} things", labels.len())
    })?;
    labels.resize(count, String::new());
    Ok(labels.into_iter().map(short).collect::<Outcome<Vec<_>>>()?.into_iter())
}

fn joined(args: &[Value], mark: fn(Spot, Spot, String) -> Mark) -> Outcome<Value> {
    let (at, ends) = (spots(&args[0])?, args[1].numbers()?);
    ensure(ends.rows == 2, || "each edge is a column with the numbers of its two ends".into())?;
    let end = |i, j| Ok::<_, Stop>(at[Value::from(ends[(i, j)]).count(1, at.len())? - 1]);
    let edges = labels(args.get(2), ends.columns)?
        .enumerate()
        .map(|(j, label)| Ok(mark(end(0, j)?, end(1, j)?, label)));
    edges.collect::<Outcome<_>>().map(Value::Marks)
}

fn picture(args: &[Value]) -> Outcome<Value> {
    let alternative = match &args[0] {
        words @ Value::Text(_) => words.plain().split_whitespace().collect::<Vec<_>>().join(" "),
        _ => String::new(),
    };
    ensure(!alternative.is_empty(), || {
        "a picture starts with its description in words, for those who cannot see it".into()
    })?;
    let mut marks = Vec::new();
    for arg in &args[1..] {
        let Value::Marks(own) = arg else { return Err(arg.unfit("points, arrows or the like")) };
        marks.extend(own.iter().cloned());
    }
    ensure((1..=MOST_MARKS).contains(&marks.len()), || {
        format!("a picture shows 1 to {MOST_MARKS} things")
    })?;
    let axes = !marks.iter().any(|mark| matches!(mark, Mark::Node { .. }));
    Ok(Value::Picture(Rc::new(Picture { axes, marks, alternative })))
}
