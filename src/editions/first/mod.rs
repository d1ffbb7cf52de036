//! Edition 1, as it was released. Nothing here may change what it draws, asks or stores.

mod crosswise;
mod minors;
mod unit_vectors;

use super::Edition;

pub(super) static EDITION: Edition = Edition {
    number: 1,
    format_version: 1,
    easy_pivots: false,
    operation_spread: None,
    kinds: &[],
};
