//! Marks that go to the fields that take work.
//!
//! A pool's typical problems show how often each guess succeeds in each field. The likelier a
//! guess that is right in a problem, the less that field counts there. A verdict counts for half, or
//! for all where it is the whole answer.

mod former;

use std::collections::BTreeMap;
use std::ops::Range;

use nicebank_formats::{FAIR_GUESS, Part, Style, Tolerance, Unweighted};

pub(crate) use self::former::FormerMarks;
use super::blind::{self, Case, Guess};
use super::looks::{Look, is_settled, mean, without_idle};
use super::question::Posed;
use super::{authored, distractors};
use crate::exact::checked;
use crate::problem::{Solved, Values};
use crate::spec::{Marking, Pool};

/// A guess that is right less often than this is plain luck.
const LUCK: f64 = 0.1;
/// What a blind guess may earn in the sample. It leaves a margin to the 25% that is promised.
const AIM: f64 = 0.18;
/// A field counts in inverse proportion to a power of the chance of guessing it. A pool takes the
/// first of these powers and totals that meets the aim. Moodle makes the total a question's mark,
/// so it is round and small.
const SCALES: [Scale; 6] = [(0, 0), (1, 10), (1, 20), (2, 100), (3, 100), (6, 100)];
/// Fewer problems than this show no pattern.
const FEWEST: usize = 30;
/// In a form of this many numbers, one slip keeps half of the marks.
const LARGE_FORM: usize = 6;

type Scale = (u32, u32);

/// How the questions of one pool are marked.
#[derive(Default)]
pub(crate) struct Marks {
    /// None for equal marks.
    scale: Option<Scale>,
    /// For each length of form and each of its fields, how often each guess is right that beats luck.
    chances: BTreeMap<usize, Vec<BTreeMap<Guess, f64>>>,
    /// What a blind guess earns.
    earned: Option<f64>,
    pub(super) unweighted: Option<Unweighted>,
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

/// See [`Marks::chances`].
fn chances(looks: &[Look]) -> BTreeMap<usize, Vec<BTreeMap<Guess, f64>>> {
    let of_length = |looks: &[Look]| {
        let cases: Vec<&Case> = looks.iter().flat_map(|look| &look.cases).collect();
        let of_field = |field: usize| {
            let each = 1.0 / cases.len() as f64;
            let mut chances = blind::tally(cases.iter().map(|case| (&case.right[field][..], each)));
            chances.retain(|_, chance| *chance > LUCK);
            chances
        };
        let fields = looks[0].fields();
        (cases.len() >= FEWEST).then(|| (fields, (0..fields).map(of_field).collect()))
    };
    looks.chunk_by(|a, b| a.fields() == b.fields()).filter_map(of_length).collect()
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
        // A question file states its own weights.
        if let Some(own) = &pool.question {
            let (earned, unweighted) = authored::guesses(pool, own).unzip();
            return Marks { earned, unweighted, ..Marks::default() };
        }
        let look = &pool.presentation;
        let weighted = look.marking == Marking::Weighted;
        let looks = Look::all(pool, typical);
        let Some(longest) = looks.last().filter(|_| typical.len() >= FEWEST) else {
            return Marks { scale: weighted.then_some((1, 20)), ..Marks::default() };
        };
        if look.style == Style::Choice {
            let (given, answer) = &typical[0];
            let options =
                checked(|| distractors::choices(pool, given, answer, [0; 32]).options.len());
            return Marks {
                earned: options.ok().map(|count| 1.0 / count as f64),
                ..Marks::default()
            };
        }
        let (has_menu, fields) = (Outline::of(&longest.form).has_menu, longest.fields());
        let equal = mean(&looks, Look::equal_share);
        if !weighted || fields == 1 {
            let earned = match look.marking {
                Marking::AllOrNothing => {
                    mean(&looks, |own| blind::chance(&own.cases, 0..own.fields()))
                }
                _ if has_menu => mean(&looks, |own| own.share(|_| vec![1; own.fields()])),
                _ => equal,
            };
            return Marks { earned: Some(earned), ..Marks::default() };
        }

        let mut marks = Marks { chances: chances(&looks), ..Marks::default() };
        let mut by_weight = 1.0;
        for scale in SCALES {
            let earned = match scale {
                (0, _) if !has_menu => equal,
                // Too small a total would leave nothing to share out.
                (1, total) if total < 2 * fields as u32 => continue,
                _ => mean(&looks, |own| {
                    own.share(|case| marks.weights(case, Outline::of(&own.form), scale))
                }),
            };
            if earned < by_weight {
                (marks.scale, by_weight) = (Some(scale), earned);
            }
            if earned <= AIM {
                break;
            }
        }
        let may_join = pool.edition.joins_blanks && look.tolerance == Tolerance::Exact;
        let by_line = if may_join && percent(equal) > FAIR_GUESS {
            mean(&looks, |own| {
                let lines = lines(&own.form);
                let chances = lines.iter().map(|line| blind::chance(&own.cases, line.clone()));
                chances.sum::<f64>() / lines.len() as f64
            })
        } else {
            equal
        };
        let unweighted = Some(Unweighted { by_box: percent(equal), by_line: percent(by_line) });
        Marks { earned: Some(by_weight), unweighted, ..marks }
    }

    /// The total is the same for every problem of a pool, so it tells nothing.
    fn weights(&self, case: &Case, outline: Outline, (power, total): Scale) -> Vec<u32> {
        let learned = self.chances.get(&case.right.len());
        let worth = |(field, right): (usize, &Vec<Guess>)| {
            let chance = match learned {
                Some(learned) => right
                    .iter()
                    .filter_map(|guess| learned[field].get(guess))
                    .fold(LUCK, |a, &b| a.max(b)),
                // With no pattern to go by, only a zero is a likely guess.
                None if right[0] == blind::constant(&[0.into()]) => 1.0,
                None => LUCK,
            };
            (0..power).fold(1.0, |worth, _| worth / chance)
        };
        let mut worth: Vec<f64> =
            case.right.iter().enumerate().skip(outline.has_menu.into()).map(worth).collect();
        if outline.is_large && !outline.has_menu && worth.len() > 1 {
            let sum: f64 = worth.iter().sum();
            worth.iter_mut().for_each(|own| *own = own.min(sum - *own));
        }
        let least = worth.len() as u32 * if power == 0 { 1 } else { 2 };
        let total = least.max(if outline.has_menu { total / 2 } else { total });
        outline.has_menu.then_some(total).into_iter().chain(apportion(total, &worth)).collect()
    }

    pub(crate) fn apply(&self, pool: &Pool, given: &Values, posed: &mut Posed) {
        let (question, is_settled) = (&mut posed.question, is_settled(pool, &posed.answer));
        let (outline, fields) = (Outline::of(&question.form), question.field_count());
        let scale = self.scale.filter(|&(power, _)| fields > 1 && (power > 0 || outline.has_menu));
        let weights = match scale {
            Some(scale) => {
                self.weights(&Case::new(given, &question.form, is_settled), outline, scale)
            }
            None if is_settled => vec![1; fields],
            None => return,
        };
        question.weights = without_idle(is_settled, weights);
    }

    /// What a blind guess earns, in percent.
    pub(crate) fn blind(&self) -> Option<u32> {
        self.earned.map(percent)
    }
}

fn percent(share: f64) -> u32 {
    (100.0 * share).round() as u32
}

/// The fields of each row or vector that can be typed as a list, and each other field by itself.
fn lines(form: &[Part]) -> Vec<Range<usize>> {
    let mut lines: Vec<Range<usize>> = Vec::new();
    for part in form {
        let length = if let Part::Grid(grid) = part { grid.line_length().unwrap_or(1) } else { 1 };
        let start = lines.last().map_or(0, |line| line.end);
        let starts = (start..start + part.fields().count()).step_by(length);
        lines.extend(starts.map(|start| start..start + length));
    }
    lines
}
