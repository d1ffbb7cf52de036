//! Second marking for the page.

use serde::Deserialize;
use serde_json::{Value, json};

use super::{Dropped, Files, bank};
use crate::error::Place;
use crate::progress::Unwatched;
use crate::results::{self, Choices, Counting};
use crate::spec::Neighbours;
use crate::{Bank, Error, Spec};

#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Marking {
    valid: bool,
    arguable: bool,
    points: String,
    /// Whether the present term has never left the page, so that only its spec can give it.
    draw: bool,
}

/// Marks the dropped file called `export`, by the dropped terms.
pub(super) fn mark(
    export: &str,
    marking: &Marking,
    spec: impl FnOnce() -> Result<Spec, Error>,
    dropped: &Dropped,
) -> Result<(Value, Files), Error> {
    let banks = || {
        let mut banks: Vec<Bank> = Vec::new();
        if marking.draw {
            banks.push(bank::draw(spec()?, dropped, &Unwatched)?);
        }
        for term in dropped.terms() {
            if let (records, Some(manifest)) = term? {
                banks.push(records.into_problems(manifest.spec(Vec::new(), dropped)?, &manifest)?);
            }
        }
        Ok(banks)
    };
    let counting = Counting { valid: marking.valid, arguable: marking.arguable };
    let choices = Choices { counting, points: marking.points.clone(), quiz: None };
    let outcome = results::mark(dropped.read(export, &Place::Unknown)?, banks, choices)?;
    Ok((json!(outcome.summary), outcome.files))
}
