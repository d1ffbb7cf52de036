//! What the writers are told about a pool of a question file.

use nicebank_formats::{self as formats, Mixed, Part, Style, Tolerance, Unweighted};

use super::open;
use super::texts::Wording;
use crate::authored::{Outline, Record};
use crate::phrase::blind::{self, Case};
use crate::phrase::instructions::{rounding, sentences};
use crate::phrase::paper;
use crate::phrase::question::Needs;
use crate::problem::Values;
use crate::spec::{Authored, Marking, Pool};

/// Fills in what a kind would have decided.
pub(in crate::phrase) fn describe(
    pool: &Pool,
    Authored { file, .. }: &Authored,
    is_open: bool,
    described: &mut formats::Pool,
) {
    let Some(survey) = file.survey.get() else { return };
    let (look, outlines) = (&pool.presentation, &survey.outlines);
    let has_ticks = outlines.iter().any(|outline| matches!(outline, Outline::Ticks(..)));
    let has_menu =
        outlines.iter().any(|outline| matches!(outline, Outline::YesNo | Outline::Options));
    let boxes: usize = outlines
        .iter()
        .map(
            |outline| {
                if let Outline::Numbers(rows, columns) = outline { rows * columns } else { 0 }
            },
        )
        .sum();
    let entry = |tolerance: Tolerance, has_ticks: bool| {
        let is_joined = boxes > 1 && tolerance == Tolerance::Exact;
        let keys = [
            (is_joined, "entry.every-box-exact"),
            (boxes > 1 && !is_joined, "entry.every-box"),
            (boxes > 0 && !is_joined, rounding(tolerance)),
            (survey.has_roots && look.tolerance == Tolerance::Exact, "entry.around-roots"),
            (boxes > 0 && look.decimal_comma, "entry.comma"),
            (
                has_ticks,
                if look.marking == Marking::AllOrNothing {
                    "entry.ticks-whole"
                } else {
                    "entry.ticks"
                },
            ),
        ];
        sentences(
            keys.into_iter().filter(|(applies, _)| *applies).map(|(_, key)| pool.phrases.text(key)),
        )
    };
    let instructions = &mut described.instructions;
    (instructions.entry, instructions.rounded_entry) =
        (entry(look.tolerance, has_ticks), entry(look.tolerance.as_rounding(), has_ticks));
    // The targets without weights have ticks typed, unless those are the whole question.
    instructions.unweighted_entry =
        entry(look.tolerance.as_rounding(), has_ticks && outlines.len() == 1);
    let rounded =
        paper::rounding(&pool.phrases, if boxes > 0 { look.tolerance } else { Tolerance::Exact });
    let ticks = has_ticks.then(|| {
        pool.phrases.text(if outlines.len() == 1 { "entry.ticks" } else { "paper.ticks" })
    });
    instructions.on_paper = sentences(std::iter::once(rounded).chain(ticks));
    described.tags.push(file.short_name());
    described.tags.dedup();
    described.mixed =
        Mixed { menus: has_menu && outlines.len() > 1, ticks: has_ticks && outlines.len() > 1 };
    described.open = is_open.then(|| open::form(pool, file, survey));
}

/// What a blind guess earns, and what it would without weights. A guesser may copy any number that is shown.
pub(in crate::phrase) fn guesses(pool: &Pool, authored: &Authored) -> Option<(f64, Unweighted)> {
    let file = &authored.file;
    let mut posed = Vec::new();
    for kept in &crate::bank::survey(authored).ok()?.typical {
        let mut wording = Wording::new(pool, authored, kept).ok()?;
        let question = wording.pose(&Record::from_values(kept), Needs::default()).ok()?.question;
        let values = &wording.instance.run.values;
        let shown = file.prompted.iter().filter_map(|&slot| values[slot].shown_numbers());
        posed.push((Values::unnamed(shown.flatten()), question));
    }
    let first = &posed.first()?.1;
    if let Some(choices) =
        first.choices.as_ref().filter(|_| pool.presentation.style == Style::Choice)
    {
        let share = 1.0 / choices.options.len() as f64;
        return Some((
            share,
            Unweighted { by_box: (100.0 * share) as u32, by_line: (100.0 * share) as u32 },
        ));
    }
    // Forms with roots can differ in their boxes, and the usual one stands for all.
    let alike: Vec<_> =
        posed.iter().filter(|own| own.1.field_count() == first.field_count()).collect();
    let cases: Vec<Case> =
        alike.iter().map(|(shown, question)| Case::new(shown, &question.form, false)).collect();
    if cases.len() < 2 {
        return None;
    }
    let fields: Vec<Option<usize>> = first
        .form
        .iter()
        .flat_map(|part| {
            part.fields().map(move |_| {
                if let Part::Ticks(ticks) = part { Some(ticks.options.len()) } else { None }
            })
        })
        .collect();
    let earned = |(field, ticks): (usize, &Option<usize>)| match ticks {
        Some(count) => blind::share_by_ticks(&cases, field, *count),
        None => blind::chance(&cases, field..field + 1),
    };
    let earned: Vec<f64> = fields.iter().enumerate().map(earned).collect();
    let equal = earned.iter().sum::<f64>() / earned.len() as f64;
    let share = match pool.presentation.marking {
        Marking::AllOrNothing => blind::chance(&cases, 0..fields.len()),
        _ if first.weights.is_empty() => equal,
        _ => {
            earned
                .iter()
                .zip(&first.weights)
                .map(|(share, &weight)| share * f64::from(weight))
                .sum::<f64>()
                / f64::from(first.weights.iter().sum::<u32>())
        }
    };
    let by_box = (100.0 * equal).round() as u32;
    Some((share, Unweighted { by_box, by_line: by_box }))
}
