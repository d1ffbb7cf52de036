//! The vocabulary that every layer above shares.

mod approach;
mod condition;
mod draw;
mod kind;
mod mistake;
mod pins;
mod presence;
mod radical;
mod recipe;
mod reject;
mod replay;
mod sizes;
pub(crate) mod slot;
mod symmetry;
pub(crate) mod syntax;
pub(crate) mod tex;
mod ticks;
mod values;
mod work;

pub(crate) use approach::{Approach, Method, with_easy_pivots};
pub(crate) use condition::{Condition, Term, Test};
pub(crate) use draw::{Draw, Tuning};
pub(crate) use kind::{Built, Identity, Kind, Solved, built};
pub(crate) use mistake::{Entries, Mistake, Slip, mistake};
pub(crate) use pins::{Pin, PinGrid, Pins};
pub(crate) use presence::{Presence, agree, allow_if, pins_repeat, settle_roots, when};
pub(crate) use radical::{Radical, quadratic, squared_lengths};
pub(crate) use recipe::{Bounds, Difficulty, Outcome, Recipe, Topic};
pub(crate) use reject::{Reject, require, whole_in};
pub(crate) use replay::Replay;
pub(crate) use sizes::{LARGEST, Sizes, by_size};
pub(crate) use symmetry::{Distinct, Symmetry, bordered, mark};
pub(crate) use ticks::{STATEMENTS, fair_ticks};
pub(crate) use values::{Value, Values, Verdict, values};
pub(crate) use work::{Cost, Step, Work};
