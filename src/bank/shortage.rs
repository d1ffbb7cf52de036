//! Errors for a pool that cannot be filled, each with the setting to loosen.

use super::sampler::Tally;
use crate::problem::{Distinct, Kind, Reject, Values, Work};
use crate::spec::Pool;
use crate::{Error, editions, kinds};

/// The spec key behind a reason, and how to loosen it.
fn remedy(pool: &Pool, reject: Reject) -> Option<(&'static str, String)> {
    let bounds = pool.recipe.bounds;
    let raise = |key: &'static str, now: i64| (key, format!("raise {key} above {now}"));
    Some(match reject {
        Reject::Rhs if pool.sets("max-rhs") || !pool.sets("max-entry") => {
            raise("max-rhs", bounds.rhs)
        }
        Reject::Rhs => {
            ("max-entry", format!("raise max-entry above {}, or set max-rhs", bounds.entry))
        }
        Reject::Entry => raise("max-entry", bounds.entry),
        Reject::Answer => raise("max-answer", bounds.answer),
        Reject::Step => raise("max-step", bounds.step),
        Reject::Zeros => ("zeros", "widen zeros".into()),
        Reject::Swaps => ("swaps", "set swaps = \"allowed\"".into()),
        Reject::Option(key) => (key, format!("change {key}")),
        _ => return None,
    })
}

/// The remedies for the commonest reasons. Those that the spec itself sets come first.
fn remedies(pool: &Pool, tally: &Tally) -> Vec<(&'static str, String)> {
    let mut reasons: Vec<_> = tally
        .0
        .iter()
        .filter_map(|(&reject, &count)| Some((count, remedy(pool, reject)?)))
        .collect();
    reasons.sort_by_key(|(count, (key, _))| (!pool.sets(key), std::cmp::Reverse(*count)));
    let mut remedies: Vec<_> = reasons.into_iter().map(|(_, remedy)| remedy).collect();
    if !remedies.iter().any(|(key, _)| *key == "max-entry") {
        remedies.extend(remedy(pool, Reject::Entry));
    }
    remedies.dedup_by_key(|(key, _)| *key);
    let set = remedies.iter().filter(|(key, _)| pool.sets(key)).count();
    remedies.truncate(set.max(1));
    let ranges =
        ["eigenvalue-range", "solution-range", "det", "rank", "free", "power", "swaps", "zeros"]
            .into_iter()
            .filter(|key| pool.sets(key));
    let others: Vec<_> =
        ranges.filter(|key| remedies.iter().all(|(named, _)| named != key)).collect();
    remedies.extend(others.into_iter().map(|key| (key, format!("change {key}"))));
    remedies
}

fn alternatives(remedies: impl IntoIterator<Item = String>) -> String {
    remedies.into_iter().collect::<Vec<_>>().join(", or ")
}

/// Not one problem meets the settings.
pub(super) fn impossible(pool: &Pool, tally: &Tally) -> Error {
    if tally.0.contains_key(&Reject::Fault) {
        return fault(pool);
    }
    let name = &pool.name;
    // Reasons are ordered by how far a problem got, and the furthest says the most.
    let furthest = tally.0.keys().next_back().copied().unwrap_or(Reject::Entry);
    if pool.recipe.pins.any() && remedy(pool, furthest).is_none_or(|(key, _)| !pool.sets(key)) {
        let commonest = tally
            .0
            .iter()
            .filter(|(reject, _)| **reject != Reject::MISFIT)
            .max_by_key(|(_, count)| **count);
        let reason = commonest.map_or(furthest, |(reject, _)| *reject).reason();
        return Error::usage(format!("the pins of pool \"{name}\" cannot work: {reason}"))
            .at(pool.place("pin"))
            .help("change the pins, or free some entries with \"*\"");
    }
    let remedies = remedies(pool, tally);
    let reason = if pool.recipe.pins.any() {
        format!(": with these pins {}", furthest.reason())
    } else {
        String::new()
    };
    Error::unmet(format!(
        "pool \"{name}\" asks for {} problems, but 0 were found within its bounds{reason}",
        pool.wanted()
    ))
    .at(pool.place(remedies[0].0))
    .help(alternatives(remedies.into_iter().map(|(_, text)| text)))
}

pub(super) fn no_band(pool: &Pool) -> Error {
    Error::unmet(format!(
        "pool \"{}\" has no band of effort in which all its ranks or outcomes occur",
        pool.name
    ))
    .at(pool.place("difficulty"))
    .help("set difficulty = \"any\", or fix one with rank or solutions")
}

pub(super) fn fault(pool: &Pool) -> Error {
    Error::unmet(format!("in pool \"{}\", {}", pool.name, Reject::Fault.reason()))
        .help("nothing was written; please report this with the spec")
}

/// The pool ran out after `found` problems.
pub(super) fn ran_out(pool: &Pool, found: usize, tally: &Tally) -> Error {
    let mut options: Vec<String> =
        remedies(pool, tally).into_iter().map(|(_, text)| text).collect();
    let others = [
        (pool.recipe.pins.any(), "pin less"),
        (pool.distinct_answers, "set distinct-answers = false"),
        (pool.distinct != Distinct::Exact, "set distinct = \"exact\""),
        (tally.0.contains_key(&Reject::Effort), "set difficulty = \"any\""),
        (found > 0, "pass --allow-short"),
    ];
    options.extend(others.into_iter().filter(|(applies, _)| *applies).map(|(_, text)| text.into()));
    let ones = if found == 1 { "one was" } else { "ones were" };
    Error::unmet(format!(
        "pool \"{}\" asks for {} problems, but only {found} different {ones} found",
        pool.name,
        pool.wanted()
    ))
    .at(pool.place("count"))
    .help(alternatives(options))
}

/// What to do about an instructor's problem that the pool refuses.
pub(super) fn help_with_own(pool: &Pool, given: &Values) -> String {
    let newest = kinds::named(pool.kind.name).unwrap_or(pool.kind);
    let solves = |kind: &Kind| kind.solved(given, &mut Work::default()).is_ok();
    if solves(newest) && !solves(pool.kind) {
        return format!("it can in {}", editions::NEWEST.how_to_choose());
    }
    format!("`nicebank repair {}` lists small edits that make a problem nice", pool.kind.name)
}
