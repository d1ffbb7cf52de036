//! What the writers are told about a bank and its pools.

use nicebank_formats::{self as formats, Text, Words};

use super::instructions::instructions;
use super::marks::Marks;
use super::{authored, open};
use crate::problem::Sizes;
use crate::spec::{Marking, Pool, Spec};

pub(crate) fn describe_bank(
    spec: &Spec,
    pools: Vec<formats::Pool>,
    quizzes: Vec<formats::Quiz>,
) -> formats::Bank {
    let word = |name: &str| spec.phrases.word(name).to_owned();
    formats::Bank {
        title: spec.title.clone(),
        id: spec.id.clone(),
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
            page: word("page"),
            more_room: word("more-room"),
        },
        pools,
        quizzes,
        addition: None,
        paper: spec.paper.unwrap_or(formats::Paper::Letter),
        boxes_in_latex: spec.edition.number < 3,
    }
}

pub(crate) fn describe_pool(
    pool: &Pool,
    count: usize,
    [box_width, key_width]: [usize; 2],
    marks: &Marks,
    is_open: bool,
) -> formats::Pool {
    let (kind, look) = (pool.kind, &pool.presentation);
    let size = match (pool.recipe.rows, pool.recipe.columns) {
        _ if kind.sizes == Sizes::Fixed => String::new(),
        (rows, _) if kind.sizes == Sizes::Vector => format!("r{rows}"),
        (rows, columns) => format!("{rows}x{columns}"),
    };
    let is_kind = pool.question.is_none();
    let mut described = formats::Pool {
        mixed: formats::Mixed::default(),
        name: pool.name.clone(),
        origin: pool.name.clone(),
        id: pool.id.clone(),
        tags: [kind.name, kind.task, &size]
            .into_iter()
            .filter(|tag| !tag.is_empty())
            .map(Into::into)
            .collect(),
        count,
        draw: look.draw.min(count),
        points: look.points.into(),
        minutes: pool.minutes(),
        penalty: look.penalty.into(),
        style: look.style,
        tolerance: look.tolerance,
        decimal_comma: look.decimal_comma,
        box_width,
        key_width,
        all_or_nothing: look.marking == Marking::AllOrNothing,
        blind: marks.blind(),
        unweighted: marks.unweighted,
        open: (is_open && is_kind).then(|| open::form(pool)),
        instructions: instructions(pool),
        working_space: look.working_space,
        hint: if is_kind {
            pool.phrases.text(&format!("{}.hint", kind.name))
        } else {
            Text::default()
        },
    };
    if let Some(own) = &pool.question {
        authored::describe(pool, own, is_open, &mut described);
    }
    described
}
