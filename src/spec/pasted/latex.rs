//! A matrix environment of LaTeX.

use super::{Rows, table};
use crate::error::quoted;

/// What may stand around the environment, longest first.
const FENCES: [&str; 18] = [
    r"\displaystyle",
    r"\lbrack",
    r"\rbrack",
    r"\right",
    r"\left",
    r"\bigl",
    r"\bigr",
    r"\[",
    r"\]",
    r"\(",
    r"\)",
    "$",
    "[",
    "]",
    "(",
    ")",
    "|",
    ".",
];
/// What only changes the look of a cell.
const SPACING: [&str; 9] =
    [r"\phantom{-}", r"\hphantom{-}", r"\hline", r"\quad", r"\,", r"\;", r"\!", r"\ ", "~"];
/// Environments that only set a formula apart.
const DISPLAYS: [&str; 5] = ["equation", "equation*", "displaymath", "align", "align*"];

fn without(text: &str, parts: &[&str]) -> String {
    parts.iter().fold(text.to_owned(), |text, part| text.replace(part, "")).trim().into()
}

pub(super) fn rows(text: &str) -> Result<Rows, String> {
    let bare = |text: String, name: &&str| {
        text.replace(&format!(r"\begin{{{name}}}"), "").replace(&format!(r"\end{{{name}}}"), "")
    };
    let text = DISPLAYS.iter().fold(text.to_owned(), bare);
    let unclosed = || r"the matrix has a \begin without its \end".to_owned();
    let (before, rest) = text.split_once(r"\begin{").ok_or_else(unclosed)?;
    let (name, rest) = rest.split_once('}').ok_or_else(unclosed)?;
    let (body, after) = rest.split_once(&format!(r"\end{{{name}}}")).ok_or_else(unclosed)?;
    for outside in [before.rsplit('=').next().unwrap_or_default(), after] {
        let rest = without(&without(outside, &FENCES), &[",", ";"]);
        if !rest.is_empty() {
            return Err(format!(
                "{} beside the matrix would have to be evaluated; paste the result",
                quoted(&rest)
            ));
        }
    }
    // An array says how its columns are aligned, and a starred matrix may.
    let skipped = |text: &'_ str, open: char, close: char| -> String {
        text.trim_start()
            .strip_prefix(open)
            .and_then(|rest| rest.split_once(close))
            .map_or(text, |(_, rest)| rest)
            .into()
    };
    let body =
        if name.ends_with("array") { skipped(body, '{', '}') } else { skipped(body, '[', ']') };
    let lines = body
        .split(r"\\")
        .map(|line| without(&skipped(line, '[', ']'), &SPACING))
        .filter(|line| !line.is_empty());
    let rows: Rows =
        lines.map(|line| line.split('&').map(|cell| cell.trim().into()).collect()).collect();
    table::refuse_blanks(&rows)?;
    Ok(rows)
}
