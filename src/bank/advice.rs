//! What to change in a pool that cannot be filled. Each remedy is tried before it is given.

use crate::problem::{Bounds, Difficulty, Distinct};
use crate::spec::Pool;
use crate::spec::keys::{self, Syntax};

/// A trial draws at most this many more problems than were found.
const LONGEST_TRIAL: usize = 5_000;

/// Keys with their new values.
type Remedy = Vec<(&'static str, String)>;

/// The value of a bound times `factor`, unless it is at its limit.
fn raised(key: &'static str, now: i64, factor: i64) -> Option<(&'static str, String)> {
    let Syntax::Integer(_, limit) = keys::named(key)?.syntax else { return None };
    (now < limit).then(|| (key, now.saturating_mul(factor).min(limit).to_string()))
}

/// Those that loosen what the spec itself sets come first.
fn remedies(pool: &Pool) -> Vec<Remedy> {
    let (recipe, Bounds { entry, answer, step, .. }) = (&pool.recipe, pool.recipe.bounds);
    let word = |key: &'static str, value: &str| (key, format!("\"{value}\""));
    let wider = |key: &'static str, range: &Option<std::ops::RangeInclusive<i64>>| {
        let Syntax::Range(_, limit) = keys::named(key)?.syntax else { return None };
        let reach = range
            .as_ref()
            .map(|range| (3 * range.start().abs().max(range.end().abs())).clamp(3, limit))?;
        Some(word(key, &format!("{}..{reach}", -reach)))
    };
    // A bound that the spec lowers goes back to at least its default.
    let usual = (pool.kind.bounds)(recipe);
    let bound = |key, now: i64, usual: i64| {
        if now < usual { Some((key, usual.to_string())) } else { raised(key, now, 2) }
    };
    let mut singles: Remedy = [
        pool.distinct_answers.then(|| ("distinct-answers", "false".into())),
        wider("eigenvalue-range", &recipe.eigenvalue_range),
        wider("solution-range", &recipe.solution_range),
        pool.sets("zeros").then(|| word("zeros", "0..30")),
        pool.sets("swaps").then(|| word("swaps", "allowed")),
        bound("max-entry", entry, usual.entry),
        bound("max-rhs", recipe.bounds.rhs, usual.rhs).filter(|_| pool.sets("max-rhs")),
        bound("max-answer", answer, usual.answer).filter(|_| pool.sets("max-answer")),
        bound("max-step", step, usual.step).filter(|_| pool.sets("max-step")),
        (pool.difficulty != Some(Difficulty::Any)).then(|| word("difficulty", "any")),
        (pool.distinct != Distinct::Exact).then(|| word("distinct", "exact")),
    ]
    .into_iter()
    .flatten()
    .collect();
    singles.sort_by_key(|(key, _)| !pool.sets(key));
    let bounds = |factor| {
        [
            raised("max-entry", entry.max(usual.entry), factor),
            raised("max-answer", answer.max(usual.answer), factor),
        ]
        .into_iter()
        .flatten()
    };
    let rest = singles.iter().filter(|(key, _)| !["max-entry", "max-answer"].contains(key));
    let together: [Remedy; 2] = [bounds(3).collect(), bounds(4).chain(rest.cloned()).collect()];
    singles
        .into_iter()
        .map(|single| vec![single])
        .chain(together)
        .filter(|remedy| !remedy.is_empty())
        .collect()
}

/// The help for a pool of which `found` problems were found, and the key that it starts with.
/// `draw` says how many of so many problems a pool gives.
pub(super) fn advise(
    pool: &Pool,
    found: usize,
    draw: impl Fn(&Pool, usize) -> usize,
) -> (String, Option<&'static str>) {
    let aim = pool.least().min(found + LONGEST_TRIAL).max(1);
    let mut best: (usize, Remedy) = (found + found / 10, Vec::new());
    for remedy in remedies(pool) {
        let count = pool.varied(&remedy).map_or(0, |varied| draw(&varied, aim));
        if count > best.0 || count >= aim {
            best = (count, remedy);
        }
        if count >= aim {
            break;
        }
    }
    let (count, remedy) = best;
    let settings: Vec<String> =
        remedy.iter().map(|(key, value)| format!("{key} = {value}")).collect();
    let outcome = match count {
        _ if count >= pool.least() => "fills it".into(),
        _ if count >= aim => format!("gives at least {count}"),
        _ => format!("gives {count}"),
    };
    let options = [
        (!remedy.is_empty()).then(|| format!("set {}, which {outcome}", settings.join(" and "))),
        (remedy.is_empty() && found == 0)
            .then(|| "no looser bound gives any, so change its size or its options".into()),
        (found > 0).then(|| format!("lower count to {found}, or pass --allow-short")),
    ];
    (
        options.into_iter().flatten().collect::<Vec<String>>().join("; or "),
        remedy.first().map(|(key, _)| *key),
    )
}
