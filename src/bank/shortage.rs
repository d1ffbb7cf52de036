//! Errors for a pool that cannot be filled, and for those that lack help, `advice` finds it.

use super::sampler::Tally;
use crate::problem::{Kind, Reject, Values, Work};
use crate::spec::Pool;
use crate::{Error, editions, kinds};

/// The spec key behind a reason.
fn key_of(pool: &Pool, reject: Reject) -> Option<&'static str> {
    Some(match reject {
        Reject::Rhs if pool.sets("max-rhs") || !pool.sets("max-entry") => "max-rhs",
        Reject::Rhs | Reject::Entry => "max-entry",
        Reject::Answer => "max-answer",
        Reject::Step => "max-step",
        Reject::Zeros => "zeros",
        Reject::Swaps => "swaps",
        Reject::Option(key) => key,
        _ => return None,
    })
}

/// Not one problem meets the settings.
pub(super) fn impossible(pool: &Pool, tally: &Tally) -> Error {
    if tally.0.contains_key(&Reject::Fault) {
        return fault(pool);
    }
    let name = &pool.name;
    // Reasons are ordered by how far a problem got, and the furthest says the most.
    let furthest = tally.0.keys().next_back().copied().unwrap_or(Reject::Entry);
    if pool.recipe.pins.any() && key_of(pool, furthest).is_none_or(|key| !pool.sets(key)) {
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
    let reason = if pool.recipe.pins.any() {
        format!(": with these pins {}", furthest.reason())
    } else {
        String::new()
    };
    Error::unmet(format!(
        "pool \"{name}\" asks for {} problems, but 0 were found within its bounds{reason}",
        pool.wanted()
    ))
}

pub(super) fn no_band(pool: &Pool) -> Error {
    Error::unmet(format!(
        "pool \"{}\" has no band of effort in which all its ranks or outcomes occur",
        pool.name
    ))
    .at(pool.place("difficulty"))
}

pub(super) fn fault(pool: &Pool) -> Error {
    Error::unmet(format!("in pool \"{}\", {}", pool.name, Reject::Fault.reason()))
        .help("nothing was written; please report this with the spec")
}

/// The pool ran out after `found` problems.
pub(super) fn ran_out(pool: &Pool, found: usize) -> Error {
    let ones = if found == 1 { "one was" } else { "ones were" };
    Error::unmet(format!(
        "pool \"{}\" asks for {} problems, but only {found} different {ones} found",
        pool.name,
        pool.wanted()
    ))
    .at(pool.place("count"))
}

/// What to do about an instructor's problem that the pool refuses.
pub(super) fn help_with_own(pool: &Pool, given: &Values) -> String {
    if !pool.kind.task.is_empty() || !pool.kind.is_repairable() {
        return format!("`nicebank kinds {}` shows what it takes", pool.kind.name);
    }
    let newest = kinds::named(pool.kind.name).unwrap_or(pool.kind);
    let solves = |kind: &Kind| kind.solved(given, &mut Work::default()).is_ok();
    if solves(newest) && !solves(pool.kind) {
        return format!("it can in {}", editions::NEWEST.how_to_choose());
    }
    format!("`nicebank repair {}` lists small edits that make a problem nice", pool.kind.name)
}
