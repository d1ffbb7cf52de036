//! The sentences that tell a student what to enter.

use nicebank_formats::{Instructions, Span, Text, Tolerance};

use super::paper;
use crate::problem::slot::Shape;
use crate::spec::{Marking, Pool};

pub(super) fn instructions(pool: &Pool) -> Instructions {
    let (kind, look) = (pool.kind, &pool.presentation);
    let scalable = kind.asked(&pool.recipe).any(|slot| slot.scalable);
    let if_scalable = |key: &str| if scalable { pool.phrases.text(key) } else { Text::default() };
    let any_sign = kind.asked(&pool.recipe).any(|slot| pool.whole(slot, 0).is_some());
    let scale = if any_sign { "entry.whole-scale" } else { "entry.fixed-scale" };
    Instructions {
        entry: entry(pool, look.tolerance, true),
        rounded_entry: entry(pool, look.tolerance.as_rounding(), true),
        unweighted_entry: entry(pool, look.tolerance.as_rounding(), false),
        fixed_scale: if_scalable(scale),
        list: pool.phrases.text(if look.decimal_comma { "entry.list-comma" } else { "entry.list" }),
        free_scale: if_scalable(if has_spare_room(pool) { scale } else { "entry.free-scale" }),
        choose: pool.phrases.text("entry.choose"),
        whole_ticks: pool.phrases.text("entry.ticks-whole"),
        numbered: pool.phrases.text("entry.numbered"),
        whole_number: pool.phrases.text("entry.whole"),
        on_paper: match kind.asked(&pool.recipe).any(|slot| slot.shape == Shape::Decimal) {
            true => paper::rounding(&pool.phrases, look.tolerance),
            false if has_ticks(pool) => entry(pool, look.tolerance, true),
            false => Text::default(),
        },
        also_right: paper::also_right(pool),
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
        Tolerance::Exact
            if pool
                .kind
                .asked(&pool.recipe)
                .all(|slot| slot.is_chosen() || slot.shape == Shape::Count) =>
        {
            "entry.whole"
        }
        other => rounding(other),
    }
}

/// The same for any number.
pub(super) fn rounding(tolerance: Tolerance) -> &'static str {
    match tolerance {
        Tolerance::Places(_) => "entry.places",
        Tolerance::Figures(_) => "entry.figures",
        Tolerance::Absolute(_) => "entry.absolute",
        Tolerance::Percent(_) => "entry.relative",
        _ => "entry.exact",
    }
}

/// What to type. It follows from the rule alone, so it cannot tell which answers are fractions.
fn entry(pool: &Pool, tolerance: Tolerance, is_weighted: bool) -> Text {
    if has_ticks(pool) {
        let is_whole = pool.presentation.marking == Marking::AllOrNothing;
        return pool.phrases.text(if is_whole { "entry.ticks-whole" } else { "entry.ticks" });
    }
    if pool.kind.asked(&pool.recipe).all(|slot| slot.menu().is_some()) {
        return Text::default();
    }
    let asked: Vec<_> = pool.kind.asked(&pool.recipe).collect();
    let one_box = matches!(asked[..], [slot] if matches!(slot.shape, Shape::Number | Shape::Count | Shape::Decimal));
    let may_idle =
        pool.kind.bare_verdict.is_some_and(|(slot, _)| (pool.kind.asks)(&pool.recipe, slot));
    // Beside such a verdict, only a list can need some of its boxes and not all.
    let has_list = pool.kind.asked(&pool.recipe).any(|slot| slot.shape == Shape::List);
    let is_anchored = pool.kind.asked(&pool.recipe).any(|slot| slot.anchored);
    let keys = [
        (is_anchored, "entry.anchored"),
        (
            !one_box && !is_anchored,
            if may_idle && is_weighted { "entry.idle" } else { "entry.every-box" },
        ),
        (may_idle && !is_weighted, "entry.idle-zeros"),
        (has_spare_room(pool) && (!may_idle || has_list), "entry.spare-boxes"),
        (true, rule(pool, tolerance)),
        (pool.presentation.decimal_comma && !pool.kind.is_count(), "entry.comma"),
    ];
    let mut keys: Vec<_> =
        keys.into_iter().filter(|(applies, _)| *applies).map(|(_, key)| key).collect();
    // One sentence says both, unless that would pass over a teacher's own.
    let (both, joined) = (["entry.every-box", "entry.exact"], "entry.every-box-exact");
    let is_own = |key: &str| pool.phrases.is_replaced(key);
    if keys.starts_with(&both) && (is_own(joined) || !both.into_iter().any(is_own)) {
        keys.splice(..2, [joined]);
    }
    sentences(keys.into_iter().map(|key| pool.phrases.text(key)))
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
