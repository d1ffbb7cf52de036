//! The short code that a question shows, for a student to quote and an export to carry.

/// How many characters a code has.
const LENGTH: usize = 8;

/// The start of the hash in a question's id.
pub fn question_code(id: &str) -> &str {
    let hash = id.rsplit('_').next().unwrap_or(id);
    hash.get(..LENGTH).unwrap_or(hash)
}

/// The last code in a question's text.
pub fn code_in(text: &str) -> Option<&str> {
    let starts = text.rmatch_indices('#').filter_map(|(at, _)| text[at + 1..].get(..LENGTH));
    starts
        .into_iter()
        .find(|code| code.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'a'..=b'f')))
}
