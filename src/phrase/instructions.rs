//! What the writers are told about a bank and its pools.

use nicebank_formats::{self as formats, Instructions, Span, Text, Tolerance, Words};

use super::open;
use crate::problem::Sizes;
use crate::problem::slot::Shape;
use crate::spec::{Marking, Pool, Spec};

pub(crate) fn describe_bank(
    spec: &Spec,
    pools: Vec<formats::Pool>,
    quizzes: Vec<formats::Quiz>,
    is_addition: bool,
) -> formats::Bank {
    let word = |name: &str| spec.phrases.word(name).to_owned();
    formats::Bank {
        title: spec.title.clone(),
        seed: spec.seed.clone(),
        language: spec.language.clone(),
        versions: spec.versions,
        words: Words {
            row: word("row"),
            column: word("column"),
            type_one_of: word("type-one-of"),
            name: word("name"),
            version: word("version"),
            points: word("points"),
            total: word("total"),
            minutes: word("minutes"),
            key: word("key"),
            solutions: word("solutions"),
        },
        pools,
        quizzes,
        is_addition,
        paper: spec.paper.unwrap_or(formats::Paper::Letter),
    }
}

pub(crate) fn describe_pool(
    pool: &Pool,
    count: usize,
    box_width: usize,
    blind: Option<u32>,
    is_open: bool,
) -> formats::Pool {
    let (kind, look) = (pool.kind, &pool.presentation);
    let scalable = kind.asked(&pool.recipe).any(|slot| slot.scalable);
    let if_scalable = |key: &str| if scalable { pool.phrases.text(key) } else { Text::default() };
    let any_sign = kind.asked(&pool.recipe).any(|slot| pool.whole(slot, 0).is_some());
    let scale = if any_sign { "entry.whole-scale" } else { "entry.fixed-scale" };
    let size = match (pool.recipe.rows, pool.recipe.columns) {
        _ if kind.sizes == Sizes::Fixed => String::new(),
        (rows, _) if kind.sizes == Sizes::Vector => format!("r{rows}"),
        (rows, columns) => format!("{rows}x{columns}"),
    };
    formats::Pool {
        ending: Default::default(),
        name: pool.name.clone(),
        origin: pool.name.clone(),
        tags: [kind.name, kind.task, &size]
            .into_iter()
            .filter(|tag| !tag.is_empty())
            .map(Into::into)
            .collect(),
        count,
        draw: look.draw.min(count),
        points: look.points.into(),
        penalty: look.penalty.into(),
        style: look.style,
        tolerance: look.tolerance,
        decimal_comma: look.decimal_comma,
        box_width,
        all_or_nothing: look.marking == Marking::AllOrNothing,
        blind,
        open: is_open.then(|| open::form(pool)),
        instructions: Instructions {
            entry: entry(pool, look.tolerance),
            rounded_entry: entry(pool, look.tolerance.as_rounding()),
            fixed_scale: if_scalable(scale),
            list: pool.phrases.text("entry.list"),
            free_scale: if_scalable(if has_spare_room(pool) { scale } else { "entry.free-scale" }),
            choose: pool.phrases.text("entry.choose"),
        },
        working_space: look.working_space,
        hint: pool.phrases.text(&format!("{}.hint", kind.name)),
    }
}

pub(super) fn has_ticks(pool: &Pool) -> bool {
    pool.kind.answer.iter().any(|slot| slot.shape == Shape::Ticks)
}

pub(super) fn has_spare_room(pool: &Pool) -> bool {
    let size = (pool.recipe.rows, pool.recipe.columns);
    pool.kind.asked(&pool.recipe).any(|slot| (pool.kind.room)(&pool.recipe, size, *slot).is_some())
}

/// The key of the sentence on how to write a number.
pub(super) fn rule(pool: &Pool, tolerance: Tolerance) -> &'static str {
    match tolerance {
        _ if pool.kind.is_count() => "entry.whole",
        Tolerance::Places(_) => "entry.places",
        Tolerance::Figures(_) => "entry.figures",
        Tolerance::Absolute(_) => "entry.absolute",
        Tolerance::Percent(_) => "entry.relative",
        _ => "entry.exact",
    }
}

/// What to type. It follows from the rule alone, so it cannot tell which answers are fractions.
fn entry(pool: &Pool, tolerance: Tolerance) -> Text {
    if has_ticks(pool) {
        let is_whole = pool.presentation.marking == Marking::AllOrNothing;
        return pool.phrases.text(if is_whole { "entry.ticks-whole" } else { "entry.ticks" });
    }
    if pool.kind.asked(&pool.recipe).all(|slot| slot.menu().is_some()) {
        return Text::default();
    }
    let one_box = matches!(pool.kind.answer, [slot] if matches!(slot.shape, Shape::Number | Shape::Count | Shape::Decimal));
    let keys = [
        (!one_box, "entry.every-box"),
        (has_spare_room(pool), "entry.spare-boxes"),
        (true, rule(pool, tolerance)),
        (pool.presentation.decimal_comma && !pool.kind.is_count(), "entry.comma"),
    ];
    sentences(
        keys.into_iter().filter(|(applies, _)| *applies).map(|(_, key)| pool.phrases.text(key)),
    )
}

/// Texts one after the other.
pub(super) fn sentences(texts: impl IntoIterator<Item = Text>) -> Text {
    let mut joined = Text::default();
    for text in texts.into_iter().filter(|text| !text.is_empty()) {
        if !joined.is_empty() {
            joined.push(Span::Words(" "));
        }
        text.spans().for_each(|span| joined.push(span));
    }
    joined
}
