//! What each question of a Moodle quiz was worth, and which release marked it.
//!
//! The export says neither. Of the ways that the quiz can have come from the bank, the one is taken
//! that gives the most totals as Moodle has them.

use std::rc::Rc;

use super::catalog::code_of;
use super::export::{Attempt, Export};
use super::judge::{Release, read};
use super::problem::Problem;

pub(crate) struct Scheme {
    /// For the questions without a code.
    release: Release,
    /// By slot. None for a question that is not of the bank.
    pub(crate) points: Vec<Option<f64>>,
    /// The quiz of the spec that fits best.
    pub(crate) quiz: Option<String>,
}

type Found<'a> = Option<Rc<Problem<'a>>>;

fn as_mark(points: nicebank_formats::Number) -> f64 {
    *points.numer() as f64 / *points.denom() as f64
}

/// The name and the points of each quiz that has all these questions. Those of their length come first.
fn quizzes(slots: &[Found<'_>]) -> Vec<(Option<String>, Vec<Option<f64>>)> {
    let Some(first) = slots.iter().flatten().next() else { return Vec::new() };
    let mut quizzes: Vec<_> = first.topic.bank.spec.term.quizzes.iter().collect();
    quizzes.sort_by_key(|quiz| quiz.questions().abs_diff(slots.len()));
    let fitted = quizzes.into_iter().filter_map(|quiz| {
        let points = |slot: &Found<'_>| match slot {
            Some(problem) => {
                let group = quiz.groups.iter().find(|group| group.pool == problem.topic.index);
                group.map(|group| Some(as_mark(group.points)))
            }
            None => Some(None),
        };
        Some((quiz.name.clone(), slots.iter().map(points).collect::<Option<_>>()?))
    });
    fitted.collect()
}

impl Scheme {
    /// `problems` has one for each question that was asked. `stated` are the teacher's own points.
    pub(crate) fn fit(export: &Export, problems: &[Found<'_>], stated: &[f64]) -> Scheme {
        let in_slot = |slot: usize| {
            let mut asked =
                export.attempts.iter().filter_map(|attempt| attempt.responses.get(slot));
            asked.find_map(|response| problems[response.asked].clone())
        };
        let slots: Vec<Found<'_>> = (0..export.attempts[0].responses.len()).map(in_slot).collect();
        let each = |points: &dyn Fn(&Problem<'_>) -> f64| {
            slots.iter().map(|own| own.as_deref().map(points)).collect()
        };
        let mut ways = quizzes(&slots);
        let quiz = ways.first().and_then(|(name, _)| name.clone());
        ways.push((quiz.clone(), each(&|problem| as_mark(problem.topic.described.points))));
        let mut best =
            Scheme { release: Release::Present, points: ways[0].1.clone(), quiz: quiz.clone() };
        if export.out_of.is_none() {
            return best;
        }
        // Moodle gives a random question 1, and one that is picked by hand the sum of its boxes.
        ways.push((quiz.clone(), each(&|_| 1.0)));
        if !stated.is_empty() {
            ways = vec![(quiz.clone(), stated.iter().copied().map(Some).collect())];
            best.points.clone_from(&ways[0].1);
        }
        let has_codes = export
            .asked
            .iter()
            .zip(problems)
            .all(|(asked, own)| own.is_none() || code_of(&asked.text).is_some());
        // A sample tells as much as the whole class.
        let sample = || export.attempts.iter().take(500);
        let mut most = 0;
        for &release in &Release::ALL[..if has_codes { 1 } else { 3 }] {
            let by_hand = each(&|problem| match problem.question.choices.is_some()
                || problem.question.ticks().is_some()
            {
                true => as_mark(problem.topic.described.points),
                false => release.field_weights(problem).iter().sum(),
            });
            let mut scheme = Scheme { release, points: Vec::new(), quiz: None };
            let shares = |attempt: &Attempt| {
                let share = |response: &super::export::Response| {
                    let problem = problems[response.asked].as_ref()?;
                    let reading =
                        read(problem, export.lms, &response.text, export.is_lossy).ok()?;
                    Some(scheme.release_of(export, response.asked).share(problem, &reading))
                };
                attempt.responses.iter().map(share).collect::<Vec<_>>()
            };
            let shares: Vec<Vec<Option<f64>>> = sample().map(shares).collect();
            for way in
                ways.iter().cloned().chain(stated.is_empty().then(|| (quiz.clone(), by_hand)))
            {
                (scheme.quiz, scheme.points) = way;
                let agrees = |(attempt, shares): &(&Attempt, &Vec<Option<f64>>)| {
                    scheme
                        .range(export, shares)
                        .zip(attempt.total)
                        .is_some_and(|(range, total)| is_within(export, range, total))
                };
                let agreeing = sample().zip(&shares).filter(agrees).count();
                if agreeing > most {
                    (most, best) = (
                        agreeing,
                        Scheme {
                            release,
                            points: scheme.points.clone(),
                            quiz: scheme.quiz.clone(),
                        },
                    );
                }
            }
        }
        best
    }

    pub(crate) fn release_of(&self, export: &Export, asked: usize) -> Release {
        if code_of(&export.asked[asked].text).is_some() { Release::Present } else { self.release }
    }

    /// What a mark of a question counts for in the quiz's grade.
    pub(crate) fn scale(&self, export: &Export) -> Option<f64> {
        let Some(out_of) = export.out_of else { return Some(1.0) };
        let sum: f64 = self.points.iter().copied().sum::<Option<f64>>()?;
        (sum > 0.0).then(|| out_of / sum)
    }

    /// The least and the greatest grade for these shares, of which some are not known.
    pub(crate) fn range(&self, export: &Export, shares: &[Option<f64>]) -> Option<[f64; 2]> {
        let scale = self.scale(export)?;
        let total = |unknown: f64| {
            let marks = shares.iter().zip(self.points.iter().flatten());
            scale * marks.map(|(share, points)| share.unwrap_or(unknown) * points).sum::<f64>()
        };
        Some([total(0.0), total(1.0)])
    }
}

/// Whether a rounded total can be in this range.
pub(crate) fn is_within(export: &Export, [least, most]: [f64; 2], total: f64) -> bool {
    let slack = 0.5 / 10_f64.powi(export.decimals as i32) + 2e-5;
    (least - slack..=most + slack).contains(&total)
}
