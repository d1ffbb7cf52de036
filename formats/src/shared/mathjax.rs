//! Text for a page that MathJax will scan.

use std::fmt::Write;

use super::markup::push_escaped;

/// Appends a formula between the only delimiters that both Moodle and Canvas look for.
pub(crate) fn push_formula(out: &mut String, tex: &str) {
    out.push_str(r"\(");
    push_escaped(out, tex);
    out.push_str(r"\)");
}

/// Appends words so that nothing in them starts a formula, a cloze field or a Canvas blank.
pub(crate) fn push_words(out: &mut String, words: &str) {
    let special = |byte: u8| matches!(byte, b'{' | b'}' | b'[' | b']' | b'\\' | b'$');
    if !words
        .bytes()
        .fold(false, |any, byte| any | special(byte) | matches!(byte, b'&' | b'<' | b'>' | b'"'))
    {
        return out.push_str(words);
    }
    let mut rest = words;
    while let Some(at) = rest.bytes().position(special) {
        push_escaped(out, &rest[..at]);
        let special = rest.as_bytes()[at];
        rest = &rest[at + 1..];
        let _ = write!(out, "&#{special};");
        let delimiter = match special {
            b'$' => rest.starts_with('$'),
            b'\\' => rest.starts_with(['(', '[']) || rest.starts_with("begin"),
            _ => false,
        };
        if delimiter {
            // MathJax reads decoded text, so only an invisible character hides a delimiter.
            out.push_str("&#8288;");
        }
    }
    push_escaped(out, rest);
}
