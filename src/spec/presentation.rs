//! How a pool is asked and marked.

use nicebank_formats::{Style, Tolerance, Whole};

use super::Pool;
use super::settings::Settings;
use crate::Error;
use crate::exact::{Matrix, Q};
use crate::problem::slot::{Shape, Slot};
use crate::problem::{Kind, Radical, Values, squared_lengths, syntax};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Feedback {
    Worked,
    Answer,
    None,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Marking {
    Weighted,
    Equal,
    AllOrNothing,
}

/// The orders of more numbers than this are too many to list.
const LONGEST_UNORDERED: usize = 4;

/// How a pool's problems are asked and marked. None of it changes which are drawn.
#[derive(Clone)]
pub(crate) struct Presentation {
    pub(crate) style: Style,
    pub(crate) tolerance: Tolerance,
    pub(crate) decimal_comma: bool,
    pub(crate) common_denominator: bool,
    pub(crate) feedback: Feedback,
    pub(crate) marking: Marking,
    pub(crate) points: Q,
    pub(crate) penalty: Q,
    pub(crate) draw: usize,
    pub(crate) working_space: usize,
}

pub(super) fn read(
    kind: &Kind,
    settings: &Settings,
    stated: &Settings,
) -> Result<Presentation, Error> {
    let blame = |message: String| {
        Error::usage(message).at(stated.place(&["tolerance", "fractions", "kind"]))
    };
    let common_denominator = kind.options.contains(&"fractions")
        && settings.text("fractions") == Some("common-denominator");
    let tolerance = match (
        settings.tolerance("tolerance").unwrap_or(Tolerance::Exact),
        stated.tolerance("tolerance"),
    ) {
        (_, Some(Tolerance::Exact)) if kind.is_irrational() => {
            return Err(blame(format!(
                "the answer of `{}` is irrational, so it cannot be exact",
                kind.name
            ))
            .help("use a rule such as \"2dp\""));
        }
        (Tolerance::Exact, _) if kind.is_irrational() => Tolerance::Places(2),
        // A rank is counted, and no near miss is right.
        _ if kind.is_count() => Tolerance::Exact,
        (tolerance, _) => tolerance,
    };
    if common_denominator && tolerance != Tolerance::Exact {
        let error = blame(format!(
            "a common denominator asks for integers, so tolerance {tolerance} cannot apply"
        ));
        return Err(
            error.help("set tolerance = \"exact\" or fractions = \"entries\" for this pool")
        );
    }
    Ok(Presentation {
        style: settings.choice("style", &[Style::Typed, Style::Choice]).unwrap_or(Style::Typed),
        tolerance,
        decimal_comma: settings.flag("decimal-comma").unwrap_or(false),
        common_denominator,
        feedback: settings
            .choice("feedback", &[Feedback::Worked, Feedback::Answer, Feedback::None])
            .unwrap_or(Feedback::Worked),
        marking: settings
            .choice("marking", &[Marking::Weighted, Marking::Equal, Marking::AllOrNothing])
            .unwrap_or(Marking::Weighted),
        points: settings.number("points").unwrap_or(Q::ONE),
        penalty: settings.number("penalty").unwrap_or(Q::new(1, 3)),
        working_space: settings.count("working-space").unwrap_or(5),
        draw: settings.count("draw").unwrap_or(1),
    })
}

impl Pool {
    /// Whether each vector of `slot`, with this many entries, takes one box.
    pub(crate) fn whole(&self, slot: &Slot, entries: usize) -> Option<Whole> {
        let can_list = |whole: &Whole| match whole {
            Whole::AnyOrder => {
                entries <= LONGEST_UNORDERED && self.recipe.printed_radical(slot).is_none()
            }
            Whole::EitherSign => true,
        };
        slot.whole.filter(can_list).filter(|_| self.presentation.tolerance == Tolerance::Exact)
    }

    /// What is printed before a grid so that its boxes hold integers.
    pub(crate) fn factored_out(&self, slot: &Slot, value: &Matrix) -> Q {
        let has_radical = self.recipe.printed_radical(slot).is_some();
        if slot.factored && self.presentation.common_denominator && !has_radical {
            Q::common_denominator(value.entries.iter().copied())
        } else {
            Q::ONE
        }
    }

    /// The most characters that a box of this answer needs: for any spelling, and for its key.
    pub(crate) fn box_widths(&self, answer: &Values) -> [usize; 2] {
        let (tolerance, mut widest) = (self.presentation.tolerance, [0; 2]);
        for slot in self.kind.asked(&self.recipe) {
            let grid = self.recipe.typed(slot, answer);
            let factor = self.factored_out(slot, &grid);
            let has_lengths =
                matches!(self.recipe.printed_radical(slot), Some(Radical::UnitColumns));
            let radicands = if has_lengths { squared_lengths(&grid) } else { Vec::new() };
            for key in grid.entries.iter().map(|&entry| entry * factor).chain(radicands) {
                let widths = [tolerance.width(key.into()), tolerance.key_width(key.into())];
                widest = [0, 1].map(|i| widest[i].max(widths[i]));
            }
        }
        widest
    }

    /// An answer as far as students tell it apart: an irrational one only to its rounding.
    pub(crate) fn as_typed(&self, answer: &Values) -> Values {
        let typed = |slot: &Slot| match slot.shape {
            Shape::Decimal => {
                let rounded = self.presentation.tolerance.model_answer(answer.number(*slot).into());
                (slot.name, syntax::number(&rounded).ok().into())
            }
            _ => (slot.name, answer.get(slot).clone()),
        };
        Values(self.kind.asked(&self.recipe).map(typed).collect())
    }
}
