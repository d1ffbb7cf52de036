//! The task and its given values, as a student reads them.

use nicebank_formats::{Block, Tex};

use super::figure::picture;
use super::form;
use super::instructions::sentences;
use super::steps::told;
use crate::problem::{Condition, Values, slot, tex};
use crate::spec::Pool;

/// Any setting, the task, the given values that its template does not place itself, and the convention
/// unless a `condition` takes its place.
pub(super) fn prompt(
    pool: &Pool,
    given: &Values,
    answer: &Values,
    condition: Option<Condition>,
) -> Vec<Block> {
    let (kind, phrases) = (pool.kind, &pool.phrases);
    let own = condition.and_then(|condition| condition.prompt);
    let key = kind.wording_key(own.unwrap_or_else(|| (kind.prompt)(&pool.recipe)));
    let mut values = vec![("r", (kind.stated)(answer).to_string())];
    let mut formulas = Vec::new();
    for slot in kind.given {
        if phrases.uses(&key, slot.name) {
            values.push((slot.name, form::bare_tex(pool, slot, given)));
        } else if kind.setting.is_none() {
            formulas.extend(
                form::pieces(slot, &given.get(slot).grid())
                    .iter()
                    .map(|piece| piece.formula(pool, slot)),
            );
        }
    }
    if pool.recipe.as_equations && values.len() == 1 {
        formulas = vec![Tex(tex::equations(&given[slot::A], &given[slot::B]))];
    }
    let mut blocks = kind.setting.map_or_else(Vec::new, |setting| told(pool, setting, given));
    blocks.extend(picture(pool, || (kind.given_figure)(given)));
    blocks.push(Block::Paragraph(phrases.fill(&key, &values)));
    blocks.extend((!formulas.is_empty()).then_some(Block::Formulas(formulas)));
    if condition.is_some() {
        return blocks;
    }
    let mut conventions = (kind.conventions)(&pool.recipe);
    if conventions.is_empty() && pool.has_own_convention() {
        conventions.push("convention");
    }
    let convention = sentences(
        conventions.into_iter().map(|name| phrases.fill(&kind.wording_key(name), &values)),
    );
    blocks.extend((!convention.is_empty()).then_some(Block::Paragraph(convention)));
    blocks
}
