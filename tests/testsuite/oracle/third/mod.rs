//! The answers that edition 3 defines otherwise than edition 2.

mod eigenproblems;
mod orthogonality;
mod properties;
mod spaces;
mod systems;

use serde_json::Value;

use super::is_right_in_edition_2;

pub fn is_right_in_edition_3(problem: &Value, pool: &str) -> bool {
    let chapters = [
        eigenproblems::is_right,
        orthogonality::is_right,
        properties::is_right,
        spaces::is_right,
        systems::is_right,
    ];
    let own = chapters.into_iter().find_map(|is_right| is_right(problem));
    own.unwrap_or_else(|| is_right_in_edition_2(problem, pool))
}
