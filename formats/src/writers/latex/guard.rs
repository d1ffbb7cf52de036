//! A formula may come from a stranger's file, and TeX can read and write files. So only commands
//! that set mathematics get through: those that the MathML converter knows, less any that define.

use std::sync::LazyLock;

use pulldown_latex::{Parser, Storage};

use crate::shared::mathml::definition;

/// Harmless commands that the converter knows only in their place, or not at all.
const ALSO: [&str; 9] =
    ["right", "middle", "hline", "limits", "nolimits", "blank", "textbf", "textit", "emph"];
const SIGNS: &str = " ,;:!>\\{}|%$#&_";
/// `\begin{name}` runs the command `\name`.
const ENVIRONMENTS: &str = "array darray subarray matrix pmatrix bmatrix Bmatrix vmatrix Vmatrix \
    smallmatrix cases dcases rcases drcases aligned alignedat gathered split";

/// The first line of the converter's complaint about this command alone.
fn complaint(name: &str) -> Option<String> {
    let (tex, storage) = (format!("\\{name}"), Storage::new());
    let error = Parser::new(&tex, &storage).find_map(Result::err)?;
    error.to_string().lines().next().map(Into::into)
}

fn is_listed(name: &str) -> bool {
    static UNKNOWN: LazyLock<Option<String>> = LazyLock::new(|| complaint("nosuchcommand"));
    ALSO.contains(&name)
        || definition(&format!("\\{name}")).is_none() && complaint(name) != *UNKNOWN
}

/// What in `tex` must not reach TeX. The converter skips the inside of `\text`, and this does not.
pub(super) fn flaw(tex: &str) -> Option<String> {
    // TeX reads `^^5c` as a backslash.
    if tex.contains("^^") {
        return Some("`^^`".into());
    }
    let (mut rest, mut depth) = (tex.chars(), 0_i32);
    while let Some(c) = rest.next() {
        match c {
            '%' | '$' | '#' => return Some(format!("a bare `{c}`")),
            '{' => depth += 1,
            '}' if depth > 0 => depth -= 1,
            '}' => return Some("a `}` that closes nothing".into()),
            '\\' => {
                let after = rest.as_str();
                let (name, tail) =
                    after.split_at(after.find(|c: char| !c.is_alphabetic()).unwrap_or(after.len()));
                if name.is_empty() {
                    let sign = rest.next();
                    if !sign.is_some_and(|sign| SIGNS.contains(sign)) {
                        return Some(format!("`\\{}`", String::from_iter(sign)));
                    }
                } else if ["begin", "end"].contains(&name) {
                    let own = tail.strip_prefix('{').and_then(|tail| tail.split_once('}'));
                    let own = own.map_or("", |(own, _)| own);
                    if !ENVIRONMENTS.split(' ').any(|known| known == own.trim_end_matches('*')) {
                        return Some(format!("`\\{name}{{{own}}}`"));
                    }
                } else if !is_listed(name) {
                    return Some(format!("`\\{name}`"));
                }
            }
            _ => {}
        }
    }
    (depth > 0).then(|| "a `{` that never closes".into())
}
