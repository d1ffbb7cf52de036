//! File names and identifiers made from users' text.

use sha2::{Digest, Sha256};

use crate::{Bank, Pool, Question};

/// A piece of a file name that cannot leave its folder. Every stem joins two pieces with a
/// hyphen, so none is a device name on Windows.
///
/// It is ASCII, because upload forms and zip tools disagree about anything else.
pub fn slug(text: &str) -> String {
    let ascii = deunicode::deunicode(text).to_ascii_lowercase();
    let words = ascii.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    let mut slug = words.collect::<Vec<_>>().join("-");
    slug.truncate(48);
    if slug.is_empty() { "bank".into() } else { slug.trim_end_matches('-').into() }
}

/// An identifier that depends on nothing but `prefix` and `parts`.
pub(crate) fn ident(prefix: &str, parts: &[&str]) -> String {
    format!("{prefix}_{}", &hex(parts)[..16])
}

/// 32 hexadecimal digits that depend on nothing but `parts`.
pub(crate) fn hex(parts: &[&str]) -> String {
    let digest = Sha256::digest(parts.join("\n"));
    format!("{:032x}", digest[..16].iter().fold(0, |all, &byte| all << 8 | u128::from(byte)))
}

/// The stem of a file that holds a whole bank.
pub(crate) fn bank_stem(bank: &Bank) -> String {
    format!("{}-{}", slug(&bank.title), slug(&bank.seed))
}

/// The stem of a file that holds one pool. The number keeps similar names apart.
pub(crate) fn pool_stem(bank: &Bank, pool: usize) -> String {
    format!("{:02}-{}", pool + 1, slug(&bank.pools[pool].name))
}

/// What instructors see a question called.
pub(crate) fn question_title(pool: &Pool, question: &Question) -> String {
    format!("{} {:04}", pool.name, question.number)
}
