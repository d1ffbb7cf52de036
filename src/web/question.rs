//! Single questions for the page.

use nicebank_formats::preview_question;
use serde_json::{Value, json};

use super::{Dropped, Files};
use crate::bank::History;
use crate::error::Place;
use crate::output::posed;
use crate::phrase::{self, Marks, Needs, Review, describe_bank, describe_pool, plain_values};
use crate::problem::Values;
use crate::progress::Unwatched;
use crate::repair::repairs;
use crate::spec::{Node, matrices};
use crate::{Bank, Error, Spec};

const SAMPLE: usize = 5;
const REPAIRS: usize = 4;

/// A question as `preview.html` has it.
pub(super) fn view(
    spec: &Spec,
    pool: usize,
    given: &Values,
    marks: &Marks,
) -> Result<Value, Error> {
    let (pool, open) = (&spec.pools[pool], spec.formats.iter().any(|format| format.reads().open));
    let mut posed = posed(pool, given, Needs { solution: true, choices: false, open })?;
    marks.apply(pool, given, &mut posed);
    let question = posed.question;
    let bank = describe_bank(spec, vec![describe_pool(pool, 1, [0; 2], marks, open)], Vec::new());
    let html = preview_question(&bank, &bank.pools[0], &question)
        .map_err(|error| Error::unmet(error.to_string()))?;
    Ok(json!({ "id": question.id, "pool": pool.name, "html": html }))
}

/// The first questions of one pool.
pub(super) fn sample(mut spec: Spec, pool: usize) -> Result<Value, Error> {
    let pool = spec.pools.get(pool).ok_or_else(|| Error::usage("there is no such pool"))?;
    spec.pools = vec![pool.cut_to(SAMPLE)];
    let Bank { spec, pools, .. } = Bank::draw_avoiding(spec, History::default(), true, &Unwatched)?;
    let (pool, drawn) = (&spec.pools[0], &pools[0]);
    let marks = Marks::learn(pool, &drawn.typical);
    let questions = (0..drawn.problems.len())
        .map(|index| view(&spec, 0, &drawn.problems.get(pool.kind, index), &marks));
    Ok(json!({ "questions": questions.collect::<Result<Value, _>>()?, "blind": marks.blind() }))
}

/// The figures and the warnings of `nicebank try`.
pub(super) fn review(spec: &Spec, pool: usize) -> Result<Value, Error> {
    let found = spec.pools.get(pool).and_then(|pool| Some((pool, pool.question.as_ref()?)));
    let (pool, authored) = found.ok_or_else(|| Error::usage("this is no question file"))?;
    let Review { facts, warnings, .. } = phrase::review(pool, authored)?;
    Ok(json!({ "facts": facts, "warnings": warnings }))
}

/// A pasted problem in plain numbers, and its nearest nice ones. One without edits is nice already.
pub(super) fn repair(kind: &str, task: &str, given: &Value) -> Result<Value, Error> {
    let mut pool = json!({ "kind": kind });
    if !task.is_empty() {
        pool["task"] = task.into();
    }
    let spec = Spec::read(
        &Node::from_json(&json!({ "edition": 2, "pool": pool }), &Place::Unknown),
        &Dropped(Files::new()),
    )?;
    let (pool, kind) = (&spec.pools[0], spec.pools[0].kind);
    let given = matrices::given(&Node::from_json(given, &Place::Unknown), kind)?;
    let found = repairs(kind, &given, 3 * pool.recipe.bounds.answer, REPAIRS);
    let found = found.iter().map(|repair| {
        json!({
            "given": matrices::given_json(kind, &repair.given),
            "edits": repair.edits.iter().map(ToString::to_string).collect::<Value>(),
            "answer": plain_values(pool, kind.asked(&pool.recipe), &repair.answer),
        })
    });
    Ok(json!({ "given": matrices::given_json(kind, &given), "repairs": found.collect::<Value>() }))
}
