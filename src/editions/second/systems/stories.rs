//! Word problems with one story each.

use crate::kinds::prelude::*;
use crate::kinds::systems::word_problem::economy::{self, C, DEMAND};
use crate::kinds::systems::word_problem::{self, mixture, network, solve_system};

pub(super) static NETWORK: Kind = Kind {
    summary: "Set up and solve a system for the traffic on a ring of streets",
    solve: |given, work| {
        let (a, b) = network::system(given)?;
        work.say("word-problem.balance-junctions");
        solve_system(&a, &b, work)
    },
    setting: Some(|given, work| network::tell(&network::TRAFFIC, given, work)),
    prompt: Kind::USUAL.prompt,
    ..word_problem::KIND
};

pub(super) static MIXTURE: Kind = Kind {
    solve: |given, work| {
        work.say("word-problem.balance-nutrients");
        solve_system(&given[A], &given[B], work)
    },
    setting: Some(|given, work| mixture::COOK.tell(&given[A], &given[B], work)),
    prompt: |_| "prompt-mixture",
    ..mixture::TASK
};

pub(super) static ECONOMY: Kind = Kind {
    setting: Some(|given, work| economy::NATION.tell(&given[C], &given[DEMAND], work)),
    ..economy::TASK
};
