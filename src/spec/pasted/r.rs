//! A matrix as R is given it, and as R prints it. R fills by columns unless it is told otherwise.

use super::brackets::{arguments, call};
use super::{Rows, table};
use crate::error::quoted;

/// The most entries that a range or a repetition may stand for.
const MOST: usize = 1_000;
/// The parameters of `matrix`, in their order.
const PARAMETERS: [&str; 5] = ["data", "nrow", "ncol", "byrow", "dimnames"];
/// What builds a matrix in R alone.
pub(super) const FUNCTIONS: [&str; 4] = ["c", "rbind", "cbind", "structure"];

/// The rows of `text`, if it is a call in R.
pub(super) fn written(text: &str) -> Option<Result<Rows, String>> {
    // The console starts each further line of a command with a plus.
    let text = text.replace("\n+ ", " ");
    let (name, inner) = call(&text)?;
    match name {
        "c" => Some(vector(&text).map(|entries| vec![entries])),
        "rbind" => Some(bound(inner)),
        "cbind" => Some(bound(inner).map(|columns| transposed(&columns))),
        // Sage and Maxima have a `matrix` too, whose entries are in square brackets.
        "matrix" | "Matrix" if is_r(name, inner) => Some(matrix(inner)),
        "structure" => Some(dumped(inner)),
        _ => None,
    }
}

/// Other systems have a `matrix` too, whose entries are in brackets or quotes. In R the entries are
/// in `c`, or are a range or one number.
fn is_r(name: &str, inner: &str) -> bool {
    let is_listed = |value: &str| value.starts_with(['[', '{', '(', '\'', '"']);
    let values: Vec<&str> = arguments(inner).into_iter().map(|own| named(own).1).collect();
    let has_vector = values.iter().any(|value| call(value).is_some_and(|(name, _)| name == "c"));
    has_vector || name == "matrix" && values.len() > 1 && !values.into_iter().any(is_listed)
}

/// The name of an argument, if it has one, and its value.
fn named(argument: &str) -> (Option<&str>, &str) {
    match argument.split_once('=').filter(|(name, _)| !name.contains('(')) {
        Some((name, value)) => (Some(name.trim()), value.trim()),
        None => (None, argument),
    }
}

/// An integer may end in `L`.
fn integer(text: &str) -> Option<i32> {
    text.trim().trim_end_matches('L').parse().ok()
}

fn vector(text: &str) -> Result<Vec<String>, String> {
    let parts = call(text).filter(|(name, _)| *name == "c");
    let parts = parts.map_or_else(|| vec![text], |(_, inner)| arguments(inner));
    let mut entries = Vec::new();
    for (_, part) in parts.into_iter().map(named) {
        match part.split_once(':').and_then(|(from, to)| integer(from).zip(integer(to))) {
            Some((from, to)) if from.abs_diff(to) as usize >= MOST => {
                return Err(format!("{} has too many entries", quoted(part)));
            }
            Some((from, to)) if from <= to => entries.extend((from..=to).map(|n| n.to_string())),
            Some((from, to)) => entries.extend((to..=from).rev().map(|n| n.to_string())),
            None if part.is_empty() => return Err(format!("{} has a blank entry", quoted(text))),
            None if part.contains(['(', ':', '*', '^']) => {
                return Err(format!(
                    "{} would have to be evaluated; paste its result",
                    quoted(part)
                ));
            }
            None => entries.push(part.trim_end_matches('L').replace(" / ", "/")),
        }
    }
    Ok(entries)
}

fn transposed(rows: &Rows) -> Rows {
    let width = rows.first().map_or(0, Vec::len);
    (0..width).map(|j| rows.iter().map(|row| row[j].clone()).collect()).collect()
}

/// The vectors of `rbind` or `cbind`.
fn bound(inner: &str) -> Result<Rows, String> {
    let vectors = arguments(inner).into_iter().map(named);
    let vectors = vectors.filter(|(name, _)| *name != Some("deparse.level"));
    let vectors: Rows = vectors.map(|(_, value)| vector(value)).collect::<Result<_, _>>()?;
    let mut lengths = vectors.iter().map(Vec::len);
    let longest = lengths.clone().max().unwrap_or(0);
    // R would repeat any shorter vector. Only for a single number is that likely to be meant.
    if let Some(length) = lengths.find(|length| ![1, longest].contains(length)) {
        return Err(format!("one vector has {longest} entries, but another has {length}"));
    }
    Ok(vectors.iter().map(|own| own.iter().cycle().take(longest).cloned().collect()).collect())
}

fn matrix(inner: &str) -> Result<Rows, String> {
    let mut values = [None; PARAMETERS.len()];
    let mut given: Vec<_> = arguments(inner).into_iter().map(named).collect();
    // Names, which may be cut short, take their places first. The rest fill the gaps in order.
    given.sort_by_key(|(name, _)| name.is_none());
    for (name, value) in given {
        let is_meant = |i: &usize| PARAMETERS[*i].starts_with(name.unwrap_or_default());
        let place = (0..values.len()).filter(|i| values[*i].is_none()).find(is_meant);
        let place = place.ok_or_else(|| {
            format!("R's `matrix` has no place for {}", quoted(name.unwrap_or(value)))
        })?;
        values[place] = Some(value);
    }
    let [data, height, width, by_row, _] = values.map(|value| value.filter(|own| !own.is_empty()));
    let by_row = match by_row {
        None | Some("FALSE" | "F" | "0") => false,
        Some("TRUE" | "T" | "1") => true,
        Some(other) => return Err(format!("byrow is {}, not TRUE or FALSE", quoted(other))),
    };
    filled(vector(data.ok_or("the matrix has no entries")?)?, height, width, by_row)
}

/// What `dput` writes: `structure(c(…), dim = c(2L, 2L))`.
fn dumped(inner: &str) -> Result<Rows, String> {
    let given: Vec<_> = arguments(inner).into_iter().map(named).collect();
    let size = given.iter().find(|(name, _)| matches!(name, Some("dim" | ".Dim")));
    match &size.map(|(_, size)| vector(size)).transpose()?.unwrap_or_default()[..] {
        [height, width] => filled(vector(given[0].1)?, Some(height), Some(width), false),
        _ => Err("the structure is no matrix, since it has no `dim` of two numbers".into()),
    }
}

fn filled(
    entries: Vec<String>,
    height: Option<&str>,
    width: Option<&str>,
    by_row: bool,
) -> Result<Rows, String> {
    let size = |text: &str| {
        let size = integer(text).and_then(|size| usize::try_from(size).ok());
        size.filter(|size| (1..=MOST).contains(size))
            .ok_or_else(|| format!("{} is not a number of rows or columns", quoted(text)))
    };
    let count = entries.len();
    let (height, width) = match (height.map(size).transpose()?, width.map(size).transpose()?) {
        (Some(height), Some(width)) => (height, width),
        (Some(height), None) => (height, count.div_ceil(height)),
        (None, Some(width)) => (count.div_ceil(width), width),
        (None, None) => (count, 1),
    };
    if count == 0 || count != height * width && (count != 1 || height * width > MOST) {
        return Err(format!("{count} entries do not make a {height}x{width} matrix"));
    }
    let entry = |i: usize, j: usize| {
        entries[if by_row { i * width + j } else { j * height + i } % count].clone()
    };
    Ok((0..height).map(|i| (0..width).map(|j| entry(i, j)).collect()).collect())
}

/// A heading such as `[,2]` or `[2,]`, or a name.
fn is_label(word: &str) -> bool {
    let index = word.strip_prefix('[').and_then(|word| word.strip_suffix(']'));
    match index.and_then(|index| index.strip_prefix(',').or(index.strip_suffix(','))) {
        Some(number) => number.parse::<usize>().is_ok(),
        None => {
            word.starts_with(char::is_alphabetic)
                && word.chars().all(|c| c.is_alphanumeric() || "._".contains(c))
        }
    }
}

/// A line of headings above rows that each start with a label. A wide matrix has several such blocks.
pub(super) fn printed(text: &str) -> Option<Result<Rows, String>> {
    // The console's prompt, and the marks that knitr and reprex put before output.
    let lines = text.lines().filter(|line| !line.trim_start().starts_with('>'));
    let lines = lines.map(|line| line.trim().trim_start_matches(['#', '>']));
    let lines: Vec<Vec<&str>> = lines.map(|line| line.split_whitespace().collect()).collect();
    let lines: Vec<_> = lines.into_iter().filter(|words| !words.is_empty()).collect();
    if let [line] = &lines[..]
        && let ["[1]", entries @ ..] = &line[..]
        && !entries.is_empty()
        && !text.contains([',', ';'])
        && text.matches('[').count() == 1
    {
        return Some(table::rows(&entries.join(" ")));
    }
    let is_heading = |words: &[&str]| words.iter().all(|word| is_label(word));
    let mut rows = Rows::new();
    for block in lines.chunk_by(|_, next| !is_heading(next)) {
        let heading = block.first().filter(|first| is_heading(first));
        let body = &block[usize::from(heading.is_some())..];
        let is_row = |words: &Vec<&str>| match heading {
            Some(heading) => {
                is_label(words[0])
                    || words.len() == heading.len() + 1 && heading[0].starts_with('[')
            }
            None => words[0].starts_with('[') && is_label(words[0]),
        };
        if body.is_empty()
            || !body.iter().all(is_row)
            || !rows.is_empty() && rows.len() != body.len()
        {
            return None;
        }
        rows.resize(body.len(), Vec::new());
        for (i, (row, words)) in rows.iter_mut().zip(body).enumerate() {
            let (count, width) = (words.len() - 1, heading.map_or(body[0].len() - 1, Vec::len));
            if count != width {
                return Some(Err(format!("row {} has {count} entries for {width} columns", i + 1)));
            }
            row.extend(words[1..].iter().map(|word| word.trim_matches('"').to_owned()));
        }
    }
    (!rows.is_empty()).then_some(Ok(rows))
}
