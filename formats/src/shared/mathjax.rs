//! Text for a page that MathJax will scan.

use super::xml::{Xml, has_any, needs_escape};

pub(crate) const WORD_JOINER: char = '\u{2060}';

/// A formula between the only delimiters that both Moodle and Canvas look for.
pub(crate) fn formula(html: &mut Xml, tex: &str) {
    if tex.is_empty() {
        return;
    }
    html.embed(r"\(");
    // Moodle's filter takes a row that starts with a bracket for the start of a formula.
    match tex.contains(r"\\(") {
        true => html.tex(&tex.replace(r"\\(", r"\\ (")),
        false => html.tex(tex),
    }
    html.embed(r"\)");
}

/// Words in which nothing starts a formula, a cloze field or a Canvas blank.
pub(crate) fn words(html: &mut Xml, words: &str) {
    let is_special = |byte: u8| matches!(byte, b'{' | b'}' | b'[' | b']' | b'\\' | b'$');
    if !has_any(words, |byte| is_special(byte) | needs_escape(byte)) {
        return html.embed(words);
    }
    let mut rest = words;
    while let Some(at) = rest.bytes().position(is_special) {
        let special = char::from(rest.as_bytes()[at]);
        html.text(&rest[..at]);
        html.reference(special);
        rest = &rest[at + 1..];
        let starts_delimiter = match special {
            '$' => rest.starts_with('$'),
            '\\' => rest.starts_with(['(', '[']) || rest.starts_with("begin"),
            _ => false,
        };
        if starts_delimiter {
            // MathJax reads decoded text, so only an invisible character hides a delimiter.
            html.reference(WORD_JOINER);
        }
    }
    html.text(rest);
}

/// A paragraph with an image that shrinks to fit a phone. `alternative` is what [`words`] wrote.
pub(crate) fn image(html: &mut Xml, source: &str, alternative: &str) {
    let alternative = alternative.replace('"', "&quot;");
    html.group("p", |html| {
        html.embed(&format!(r#"<img src="{source}" alt="{alternative}" style="max-width:100%"/>"#));
    });
}
