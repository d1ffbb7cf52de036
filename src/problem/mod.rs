//! The vocabulary that every layer above shares.

mod draw;
mod kind;
mod mistake;
mod pins;
mod recipe;
mod reject;
pub(crate) mod slot;
mod symmetry;
pub(crate) mod syntax;
pub(crate) mod tex;
mod values;
mod work;

pub(crate) use draw::{Draw, Tuning};
pub(crate) use kind::{Built, Kind, LARGEST, Sizes, built, by_size};
pub(crate) use mistake::{Entries, Mistake, Slip, mistake};
pub(crate) use pins::{Pin, PinGrid, Pins};
pub(crate) use recipe::{Bounds, Difficulty, Outcome, Presence, Recipe};
pub(crate) use reject::{Reject, require};
pub(crate) use symmetry::{Distinct, Symmetry};
pub(crate) use values::{Value, Values, Verdict, values};
pub(crate) use work::{Step, Work};
