//! Options that say whether a pool's problems have some feature.

use super::slot::Slot;
use super::{Pins, Recipe, Reject, Solved, require};
use crate::exact::Surd;

/// Whether problems have some feature.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Presence {
    Never,
    Required,
    Allowed,
}

impl Presence {
    pub(crate) fn allows(self, present: bool) -> bool {
        self == Presence::Allowed || present == (self == Presence::Required)
    }

    /// Whether an option, which may be unset, brings the feature into a pool.
    pub(crate) fn may(option: Option<Presence>) -> bool {
        option.is_some_and(|presence| presence != Presence::Never)
    }

    /// The classes of a pool in which an allowed feature comes half the time.
    pub(crate) fn classes(option: Option<Presence>) -> Vec<usize> {
        let dealt =
            |&class: &usize| option.unwrap_or(Presence::Never).allows(Presence::is_dealt(class));
        (0..2).filter(dealt).collect()
    }

    /// Whether one of those classes has the feature.
    pub(crate) fn is_dealt(class: usize) -> bool {
        class == 1
    }
}

/// Rejects a problem that goes against the option called `name`.
pub(crate) fn agree(
    name: &'static str,
    option: Option<Presence>,
    present: bool,
) -> Result<(), Reject> {
    require(option.is_none_or(|presence| presence.allows(present)), Reject::Option(name))
}

/// Allows a feature that the pool is known to have, unless the spec has decided. The whole pool
/// then gets the form for it, which so does not show which problems have it.
pub(crate) fn allow_if(option: &mut Option<Presence>, present: bool) {
    if present {
        option.get_or_insert(Presence::Allowed);
    }
}

/// Decides `roots` for a kind that may have them in these slots.
pub(crate) fn settle_roots(
    recipe: &mut Recipe,
    own: &[Solved],
    slots: &[Slot],
    usually_rational: bool,
) {
    let has_root =
        |(_, answer): &Solved| slots.iter().any(|slot| slot.holds_any(answer, Surd::has_root));
    let rational = usually_rational && !own.iter().any(has_root);
    recipe.roots.get_or_insert(if rational { Presence::Never } else { Presence::Allowed });
}

/// Whether two eigenvalues are pinned to one number.
pub(crate) fn pins_repeat(pins: &Pins) -> bool {
    let fixed: Vec<_> =
        pins.get("eigenvalues").cells.iter().filter_map(|pin| pin.fixed()).collect();
    (1..fixed.len()).any(|k| fixed[..k].contains(&fixed[k]))
}

/// The key of a sentence, if it applies.
pub(crate) fn when(applies: bool, key: &'static str) -> impl Iterator<Item = &'static str> {
    applies.then_some(key).into_iter()
}
