//! A matrix as another program writes or prints it. Nothing in it is evaluated.

mod brackets;
mod entry;
mod latex;
mod r;
mod table;
#[cfg(test)]
mod tests;

pub(crate) use entry::plain_entry;

use crate::error::quoted;
use crate::problem::syntax::plain_signs;
use brackets::outermost;

type Rows = Vec<Vec<String>>;

/// What to say after any cause.
pub(crate) const EXAMPLES: &str = r"write it like '1 2; 3 4', 'np.array([[1, 2], [3, 4]])' or '\begin{bmatrix} 1 & 2 \\ 3 & 4 \end{bmatrix}'";

/// Functions whose arguments are just the matrix.
const WRAPPERS: [&str; 11] = [
    "array",
    "asarray",
    "matrix",
    "mat",
    "asmatrix",
    "immutablematrix",
    "mutabledensematrix",
    "vector",
    "tensor",
    "sym",
    "matrixform",
];
/// Sage's names for what sort the numbers are.
const RINGS: [&str; 7] = ["QQ", "ZZ", "RR", "RDF", "SR", "CC", "AA"];

/// The entries, row by row.
pub(crate) fn rows(text: &str) -> Result<Rows, String> {
    let plain = plain_signs(text).replace("\r\n", "\n").replace('\r', "\n").replace("...\n", " ");
    let plain = without_labels(&plain);
    let rows = match value(&plain) {
        _ if plain.contains(r"\begin") => latex::rows(&plain)?,
        value => {
            r::printed(&plain).or_else(|| r::written(value)).unwrap_or_else(|| unwrapped(value))?
        }
    };
    Ok(rows
        .into_iter()
        .map(|row| row.iter().map(|entry| plain_entry(entry).into()).collect())
        .collect())
}

/// Without Maxima's labels, such as `(%o1)`, and the tall brackets that SymPy draws.
fn without_labels(text: &str) -> String {
    let mut pieces = text.split("(%");
    let first = pieces.next().unwrap_or_default();
    let rest = pieces.map(|piece| piece.split_once(')').map_or(piece, |(_, rest)| rest));
    std::iter::once(first)
        .chain(rest)
        .collect::<String>()
        .replace(['⎡', '⎢', '⎣'], "[")
        .replace(['⎤', '⎥', '⎦'], "]")
}

/// What follows any prompt and assignment, such as `sage: A =`, up to the end of the statement.
fn value(text: &str) -> &str {
    let is_sign =
        |&(at, c): &(usize, char)| matches!(c, '=' | ':') || c == '-' && text[..at].ends_with('<');
    let is_name = |before: &str| before.contains(char::is_alphabetic) || before.is_empty();
    match outermost(text).find(is_sign).filter(|(at, _)| is_name(&text[..*at])) {
        Some((at, _)) => value(&text[at + 1..]),
        None => {
            let text = text.trim_start_matches(['>', '$']);
            let text = text
                .split_once("//")
                .filter(|(_, form)| form.contains("MatrixForm"))
                .map_or(text, |(matrix, _)| matrix);
            // A tab at either end may stand for a blank cell.
            text.trim_end_matches([';', '$', ' ', '\n']).trim_start_matches([' ', '\n'])
        }
    }
}

fn unwrapped(text: &str) -> Result<Rows, String> {
    let trimmed = text.trim();
    let is_in_name = |c: char| c.is_alphanumeric() || c == '.' || c == '_';
    let (name, rest) = trimmed.split_at(trimmed.find(|c| !is_in_name(c)).unwrap_or(0));
    let (function, rest) =
        (name.rsplit('.').next().unwrap_or_default().to_lowercase(), rest.trim_start());
    if !name.starts_with(char::is_alphabetic)
        || !rest.starts_with(['(', '['])
        || entry::RATIOS.contains(&&*function)
    {
        return table::rows(text);
    }
    if !WRAPPERS.contains(&&*function) && !r::FUNCTIONS.contains(&name) {
        return Err(format!("{} would have to be evaluated; paste its result", quoted(name)));
    }
    let (end, closing) = outermost(rest)
        .next()
        .ok_or_else(|| format!("the brackets of {} do not match", quoted(trimmed)))?;
    let after = rest[end + closing.len_utf8()..].trim();
    if !after.is_empty() {
        return Err(format!(
            "{} after the matrix would have to be evaluated; paste the result",
            quoted(after)
        ));
    }
    let inner = &rest[1..end];
    if inner.trim_start().starts_with(['\'', '"']) {
        return table::rows(inner.trim().trim_matches(['\'', '"']));
    }
    let is_setting = |argument: &str| {
        RINGS.contains(&argument)
            || argument.starts_with(char::is_alphabetic) && !argument.ends_with([')', ']'])
    };
    let arguments = brackets::arguments(inner).into_iter();
    let arguments = arguments.filter(|argument| !argument.is_empty() && !is_setting(argument));
    let (sizes, lists): (Vec<&str>, Vec<&str>) =
        arguments.partition(|argument| argument.parse::<usize>().is_ok());
    let rows = table::rows(&lists.join(";"))?;
    let sizes: Vec<usize> = sizes.iter().filter_map(|size| size.parse().ok()).collect();
    let Some(&height) = sizes.first() else { return Ok(rows) };
    let entries = rows.concat();
    let width = sizes.get(1).copied().unwrap_or(entries.len() / height.max(1));
    if entries.is_empty() || height.checked_mul(width) != Some(entries.len()) {
        return Err(format!("{} entries do not make a {height}x{width} matrix", entries.len()));
    }
    Ok(entries.chunks(width).map(<[String]>::to_vec).collect())
}
