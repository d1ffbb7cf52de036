//! The brackets of a function call.

/// Each character that is inside no bracket, with its place.
pub(super) fn outermost(text: &str) -> impl Iterator<Item = (usize, char)> {
    let mut depth = 0;
    text.char_indices().filter(move |(_, c)| {
        depth += i32::from("([{".contains(*c)) - i32::from(")]}".contains(*c));
        depth == 0
    })
}

/// The name of a function and what its round brackets hold, if that is all of `text`.
pub(super) fn call(text: &str) -> Option<(&str, &str)> {
    let text = text.trim();
    let (name, rest) = text.split_at(text.find('(')?);
    let (end, _) = outermost(rest).next().filter(|&(at, c)| c == ')' && at + 1 == rest.len())?;
    Some((name.trim_end(), &rest[1..end]))
}

/// What stands between the commas that are inside no bracket.
pub(super) fn arguments(inner: &str) -> Vec<&str> {
    let commas = outermost(inner).filter(|&(_, c)| c == ',').map(|(at, _)| at);
    let ends: Vec<usize> = commas.chain([inner.len()]).collect();
    let starts = std::iter::once(0).chain(ends.iter().map(|at| at + 1));
    starts.zip(&ends).map(|(start, &end)| inner[start..end].trim()).collect()
}
