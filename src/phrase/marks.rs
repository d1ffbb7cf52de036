//! Marks that go to the fields that take work.
//!
//! A pool's typical problems show how often each guess succeeds in each field. The likelier a
//! guess that is right in a problem, the less that field counts there. A verdict counts for half.

use std::collections::BTreeMap;
use std::ops::Range;

use nicebank_formats::{Field, Part, Question, Style, Tolerance};

use super::blind::{self, Case, Guess};
use super::{distractors, form};
use crate::exact::checked;
use crate::problem::{Solved, Values};
use crate::spec::{Marking, Pool};

/// A guess that is right less often than this is plain luck.
const LUCK: f64 = 0.1;
/// What a blind guess may earn in the sample. It leaves a margin to the 25% that is promised.
const AIM: f64 = 0.18;
/// A field counts in inverse proportion to a power of the chance of guessing it. A pool takes the
/// lowest power that meets the aim.
const SHARPEST: u32 = 3;
/// The mean weight of a field at each power, which leaves room for the lightest to have 1.
const MEAN_WEIGHT: [u32; SHARPEST as usize + 1] = [1, 10, 40, 100];
/// Fewer problems than this show no pattern.
const FEWEST: usize = 30;
/// In a form of this many numbers, one slip keeps half of the marks.
const LARGE_FORM: usize = 6;

/// How the questions of one pool are marked.
#[derive(Default)]
pub(crate) struct Marks {
    /// None for equal marks.
    power: Option<u32>,
    /// For each field, how often each guess is right that beats luck.
    chances: Vec<BTreeMap<Guess, f64>>,
    /// As [`Question::blanks`].
    blanks: Vec<usize>,
    /// What a blind guess earns with weights, and where blanks all weigh the same.
    earned: Option<[f64; 2]>,
}

/// What of a form decides its weights.
#[derive(Clone, Copy)]
struct Outline {
    has_menu: bool,
    is_large: bool,
}

impl Outline {
    fn of(form: &[Part]) -> Outline {
        let numbers =
            |part: &Part| if let Part::Grid(grid) = part { grid.asked().count() } else { 0 };
        Outline {
            has_menu: matches!(form.first(), Some(Part::Menu(_))),
            is_large: form.iter().map(numbers).sum::<usize>() >= LARGE_FORM,
        }
    }
}

/// `total` in whole shares of at least 1, as nearly in proportion to `worth` as they can be.
fn apportion(total: u32, worth: &[f64]) -> Vec<u32> {
    let scale = f64::from(total - worth.len() as u32) / worth.iter().sum::<f64>();
    let (mut sum, mut given) = (0.0, 0);
    let share = |own: &f64| {
        sum += own;
        let reached = (sum * scale).round() as u32;
        1 + reached - std::mem::replace(&mut given, reached)
    };
    worth.iter().map(share).collect()
}

impl Marks {
    pub(crate) fn learn(pool: &Pool, typical: &[Solved]) -> Marks {
        let look = &pool.presentation;
        let weighted = look.marking == Marking::Weighted;
        let forms = typical.iter().filter_map(|(given, answer)| {
            Some((given, checked(|| form::form(pool, given, answer)).ok()?))
        });
        let mut forms = forms.peekable();
        let Some(model) =
            forms.peek().map(|(_, form)| form.clone()).filter(|_| typical.len() >= FEWEST)
        else {
            return Marks { power: weighted.then_some(1), ..Marks::default() };
        };
        if look.style == Style::Choice {
            let (given, answer) = &typical[0];
            let options =
                checked(|| distractors::choices(pool, given, answer, [0; 32]).options.len());
            return Marks {
                earned: options.ok().map(|count| [1.0 / count as f64; 2]),
                ..Marks::default()
            };
        }
        let (outline, fields) = (Outline::of(&model), model.iter().flat_map(Part::fields).count());
        let cases = forms.map(|(given, form)| Case::new(given, &form));
        let cases: Vec<Case> = cases.filter(|case| case.right.len() == fields).collect();
        let equal = match model[..] {
            [Part::Ticks(_)] => blind::share_by_ticks(&cases),
            _ => blind::share(&cases, &vec![vec![1; fields]; cases.len()]),
        };
        if !weighted || fields == 1 {
            let whole =
                (look.marking == Marking::AllOrNothing).then(|| blind::chance(&cases, 0..fields));
            return Marks { earned: Some([whole.unwrap_or(equal); 2]), ..Marks::default() };
        }

        let chances = |field: usize| {
            let mut chances = blind::tally(
                cases.iter().map(|case| (&case.right[field][..], 1.0 / cases.len() as f64)),
            );
            chances.retain(|_, chance| *chance > LUCK);
            chances
        };
        let mut marks = Marks { chances: (0..fields).map(chances).collect(), ..Marks::default() };
        let mut by_weight = 1.0;
        for power in 0..=SHARPEST {
            let weights = || cases.iter().map(|case| marks.weights(case, outline, power));
            let earned = match power {
                0 if !outline.has_menu => equal,
                _ => blind::share(&cases, &weights().collect::<Vec<_>>()),
            };
            if earned < by_weight {
                (marks.power, by_weight) = (Some(power), earned);
            }
            if earned <= AIM {
                break;
            }
        }
        let mut by_blank = equal;
        let may_join = pool.edition.joins_blanks && look.tolerance == Tolerance::Exact;
        if may_join && (equal > AIM || outline.has_menu) {
            let runs = runs(&cases, &model, outline);
            by_blank = runs.iter().map(|run| blind::chance(&cases, run.clone())).sum::<f64>()
                / runs.len() as f64;
            marks.blanks = runs.iter().map(Range::len).collect();
        }
        Marks { earned: Some([by_weight, by_blank]), ..marks }
    }

    /// The total is the same for every problem of a pool, so it tells nothing.
    fn weights(&self, case: &Case, outline: Outline, power: u32) -> Vec<u32> {
        let learned = self.chances.len() == case.right.len();
        let worth = |(field, right): (usize, &Vec<Guess>)| {
            let chance = match learned {
                true => right
                    .iter()
                    .filter_map(|guess| self.chances[field].get(guess))
                    .fold(LUCK, |a, &b| a.max(b)),
                // With no pattern to go by, only a zero is a likely guess.
                false if right[0] == blind::constant(&[0.into()]) => 1.0,
                false => LUCK,
            };
            (0..power).fold(1.0, |worth, _| worth / chance)
        };
        let mut worth: Vec<f64> =
            case.right.iter().enumerate().skip(outline.has_menu.into()).map(worth).collect();
        if outline.is_large && !outline.has_menu && worth.len() > 1 {
            let sum: f64 = worth.iter().sum();
            worth.iter_mut().for_each(|own| *own = own.min(sum - *own));
        }
        let total = MEAN_WEIGHT[power as usize] * worth.len() as u32;
        outline.has_menu.then_some(total).into_iter().chain(apportion(total, &worth)).collect()
    }

    pub(crate) fn apply(&self, given: &Values, question: &mut Question) {
        let outline = Outline::of(&question.form);
        let fields = question.field_count();
        if let Some(power) =
            self.power.filter(|&power| fields > 1 && (power > 0 || outline.has_menu))
        {
            question.weights = self.weights(&Case::new(given, &question.form), outline, power);
        }
        if self.blanks.iter().sum::<usize>() == fields {
            question.blanks.clone_from(&self.blanks);
        }
    }

    /// What a blind guess earns in percent, at worst if the bank also goes where blanks weigh the same.
    pub(crate) fn blind(&self, also_blanks: bool) -> Option<u32> {
        let worst =
            |[weights, blanks]: [f64; 2]| if also_blanks { weights.max(blanks) } else { weights };
        self.earned.map(|earned| (100.0 * worst(earned)).round() as u32)
    }
}

/// Where each row of a matrix, each vector and each lone field ends.
fn line_ends(form: &[Part]) -> Vec<usize> {
    let line = |field: Field<'_>| match field {
        Field::Number { grid, row, .. } if grid.columns > 1 => row,
        _ => 0,
    };
    let lines: Vec<(usize, usize)> = form
        .iter()
        .enumerate()
        .flat_map(|(i, part)| part.fields().map(move |field| (i, line(field))))
        .collect();
    (1..=lines.len()).filter(|&end| lines.get(end) != Some(&lines[end - 1])).collect()
}

/// The fields of each blank: whole lines, and as few as leave it hard to guess.
fn runs(cases: &[Case], form: &[Part], outline: Outline) -> Vec<Range<usize>> {
    let fields = cases[0].right.len();
    if outline.has_menu {
        return vec![0..1, 1..fields];
    }
    let mut starts = vec![0];
    for end in line_ends(form) {
        if blind::chance(cases, starts[starts.len() - 1]..end) <= AIM {
            starts.push(end);
        }
    }
    // What is left over goes with the last run.
    starts.truncate((starts.len() - 1).max(1));
    if starts.len() == 1 && outline.is_large {
        let cost = |&cut: &usize| blind::chance(cases, 0..cut) + blind::chance(cases, cut..fields);
        let cuts = (1..fields).map(|cut| (cost(&cut), cut));
        starts.extend(cuts.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, cut)| cut));
    }
    let ends = starts.iter().skip(1).copied().chain([fields]);
    starts.iter().zip(ends).map(|(&start, end)| start..end).collect()
}
