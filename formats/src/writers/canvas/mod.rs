//! QTI 1.2 as Canvas reads it: banks for Classic Quizzes, inline groups for New Quizzes.

mod blanks;
mod classic;
mod elements;
mod item;
mod new;
mod package;
pub(super) mod page;

use crate::{Bank, Format, Reads, Style};
use blanks::Layout;

pub(super) static CLASSIC: Format = Format {
    name: "canvas",
    output: "canvas",
    usage: "In the course: Settings > Import Course Content > QTI .zip file.\n\
            You get a question bank per pool, and an unpublished quiz that draws from them.",
    reads: Reads { blanks: true, ..Reads::FORM },
    notes,
    encode: |bank, pool, index, question| item::encode(bank, pool, index, question, Layout::Table),
    start: classic::start,
};

pub(super) static NEW: Format = Format {
    name: "canvas-new",
    output: "canvas-new",
    usage: "In the course: Settings > Import Course Content > QTI .zip file, and tick\n\
            \"Import existing quizzes as New Quizzes\". Each file becomes one quiz.",
    reads: Reads { blanks: true, ..Reads::FORM },
    notes,
    encode: |bank, pool, index, question| item::encode(bank, pool, index, question, Layout::Lines),
    start: new::start,
};

fn notes(bank: &Bank) -> Vec<String> {
    let typed = bank.pools.iter().filter(|pool| pool.style == Style::Typed);
    typed
        .filter(|pool| pool.tolerance.as_rounding() != pool.tolerance)
        .map(|pool| {
            format!(
                "Canvas compares blanks as text, so in pool \"{}\" they ask for answers rounded to {} in place of {}",
                pool.name,
                pool.tolerance.as_rounding(),
                pool.tolerance
            )
        })
        .collect()
}
