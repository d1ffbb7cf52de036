//! What a spec comes to, so that the page can show the value of each default.

use nicebank_formats::{Moment, Quiz, Reveal};
use serde_json::{Value, json};

use crate::Spec;
use crate::spec::Pool;

fn pool(pool: &Pool) -> Value {
    let recipe = &pool.recipe;
    json!({
        "name": pool.name,
        "count": pool.wanted(),
        "size": format!("{}x{}", recipe.rows, recipe.columns),
        "max-entry": recipe.bounds.entry,
        "max-rhs": recipe.bounds.rhs,
        "max-answer": recipe.bounds.answer,
        "max-step": recipe.bounds.step,
        "rank": recipe.rank,
        "minutesOfWork": pool.minutes(),
    })
}

fn quiz(quiz: &Quiz, pools: &[Pool]) -> Value {
    let local = |moment: &Option<Moment>| moment.as_ref().map(|moment| moment.local.clone());
    json!({
        "name": quiz.name,
        "minutesOfWork": quiz.working_time(|pool| pools[pool].minutes()),
        "opens": local(&quiz.opens),
        "closes": local(&quiz.closes),
        "attempts": quiz.attempts.map_or("unlimited".into(), |attempts| attempts.to_string()),
        "reveal": match quiz.reveal {
            Reveal::AfterAttempt => "after-attempt",
            Reveal::AfterClose => "after-close",
            Reveal::Never => "never",
        },
    })
}

pub(super) fn describe(mut spec: Spec, today: &str) -> Value {
    spec.today = today.parse().ok();
    json!({
        "pools": spec.pools.iter().map(pool).collect::<Value>(),
        "quizzes": spec.term.quizzes.iter().map(|own| quiz(own, &spec.pools)).collect::<Value>(),
        "notes": Vec::from_iter(spec.notes()),
    })
}
