//! A menu whose option has to be typed.

use itertools::Itertools;

use crate::Menu;

/// A longer option is too easily mistyped.
const LONGEST: usize = 12;

/// The options as they are listed, and what the blank accepts. If `may_letter`, options that are
/// hard to type, or that differ only in their case, get letters.
pub(crate) fn menu(menu: &Menu, may_letter: bool) -> (String, Vec<String>) {
    let options = &menu.options;
    let is_easy = |word: &String| {
        word.chars().count() <= LONGEST
            && word.chars().all(|c| c.is_alphanumeric() || " -/.".contains(c))
    };
    let folded = || options.iter().map(|word| word.trim().to_lowercase());
    let letters: Vec<char> = ('A'..='Z').take(options.len()).collect();
    let is_plain = options.iter().all(is_easy) && folded().all_unique();
    if !may_letter || is_plain || letters.len() < options.len() {
        return (options.join(", "), typed_options(menu));
    }
    let shown = letters.iter().zip(options).map(|(letter, word)| format!("({letter}) {word}"));
    let mut accepted = vec![letters[menu.correct].to_string()];
    if folded().all_unique() && folded().all(|word| word.len() > 1) {
        accepted.extend(typed_options(menu));
    }
    (shown.format("; ").to_string(), accepted)
}

/// The right word, and the same without its accents unless another option then looks alike.
fn typed_options(menu: &Menu) -> Vec<String> {
    let bare = |word: &str| deunicode::deunicode(word).to_lowercase();
    let word = &menu.options[menu.correct];
    let alike = menu.options.iter().filter(|option| bare(option) == bare(word)).count();
    let extra = (!word.is_ascii() && alike == 1 && !bare(word).is_empty()).then(|| bare(word));
    std::iter::once(word.clone()).chain(extra).collect()
}
