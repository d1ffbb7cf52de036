//! What each question of a Moodle quiz was worth, and which release marked it.
//!
//! The export says neither. Of the ways that the quiz can have come from the bank, the one is taken
//! that gives the most totals as Moodle has them.

use std::rc::Rc;

use nicebank_formats::{Number, Quiz, Style};

use super::catalog::code_of;
use super::export::{Attempt, Export, Lms, Response};
use super::judge::{Release, read};
use super::problem::Problem;

/// So many attempts tell as much as the whole class.
const SAMPLE: usize = 500;

#[derive(Clone)]
pub(crate) struct Scheme {
    /// For the questions without a code.
    release: Release,
    /// By slot. None for a question that is not of the bank.
    pub(crate) points: Vec<Option<f64>>,
}

type Found<'a> = Option<Rc<Problem<'a>>>;

fn as_mark(points: Number) -> f64 {
    *points.numer() as f64 / *points.denom() as f64
}

/// For each slot, the first problem that anyone got there.
fn slots<'a>(export: &Export, problems: &[Found<'a>]) -> Vec<Found<'a>> {
    let in_slot = |slot: usize| {
        let mut asked = export.attempts.iter().filter_map(|attempt| attempt.responses.get(slot));
        asked.find_map(|response| problems[response.asked].clone())
    };
    (0..export.attempts[0].responses.len()).map(in_slot).collect()
}

/// The quizzes of the spec that can have given all these problems, and are nearest in length.
pub(crate) fn quizzes<'a>(export: &Export, problems: &[Found<'a>]) -> Vec<&'a Quiz> {
    let Some(first) = problems.iter().flatten().next() else { return Vec::new() };
    let term = &first.topic.bank.spec.term;
    let has = |quiz: &Quiz, problem: &Problem<'_>| {
        let pool = problem.topic.index;
        quiz.groups.iter().any(|group| group.pool == pool)
            && term.share(quiz, pool).has(problem.question.number - 1)
    };
    let of_term =
        || problems.iter().flatten().filter(|own| std::ptr::eq(own.topic.bank, first.topic.bank));
    let mut quizzes: Vec<&Quiz> =
        term.quizzes.iter().filter(|quiz| of_term().all(|own| has(quiz, own))).collect();
    let distance = |quiz: &&Quiz| quiz.questions().abs_diff(export.attempts[0].responses.len());
    let least = quizzes.iter().map(distance).min();
    quizzes.retain(|quiz| Some(distance(quiz)) == least);
    quizzes
}

/// The points that each slot may have.
fn ways(slots: &[Found<'_>], quizzes: &[&Quiz], release: Release) -> Vec<Vec<Option<f64>>> {
    let each = |points: &dyn Fn(&Problem<'_>) -> f64| {
        slots.iter().map(|own| own.as_deref().map(points)).collect()
    };
    let of_pool = |problem: &Problem<'_>| as_mark(problem.topic.described.points);
    let in_quiz = |quiz: &&Quiz| {
        each(&|problem| {
            let group = quiz.groups.iter().find(|group| group.pool == problem.topic.index);
            group.map_or(of_pool(problem), |group| as_mark(group.points))
        })
    };
    // Moodle gives a random question 1, and a cloze question that is picked by hand the sum of its boxes.
    let by_hand = |problem: &Problem<'_>| {
        let is_cloze =
            problem.topic.described.style == Style::Typed && problem.question.ticks().is_none();
        if is_cloze { release.field_weights(problem).iter().sum() } else { of_pool(problem) }
    };
    quizzes.iter().map(in_quiz).chain([each(&of_pool), each(&|_| 1.0), each(&by_hand)]).collect()
}

impl Scheme {
    /// `problems` has one for each question that was asked. `stated` are the teacher's own points.
    pub(crate) fn fit(
        export: &Export,
        problems: &[Found<'_>],
        quizzes: &[&Quiz],
        stated: &[f64],
    ) -> Scheme {
        let mut best = (None, Scheme { release: Release::Present, points: Vec::new() });
        if export.lms == Lms::Canvas {
            return best.1;
        }
        let (slots, mut asked) = (slots(export, problems), export.asked.iter().zip(problems));
        let has_codes = asked.all(|(asked, own)| own.is_none() || code_of(&asked.text).is_some());
        let sample = &export.attempts[..export.attempts.len().min(SAMPLE)];
        for &release in if has_codes { &Release::ALL[..1] } else { &Release::ALL } {
            let mut scheme = Scheme { release, points: Vec::new() };
            let share = |response: &Response| {
                let problem = problems[response.asked].as_ref()?;
                let reading = read(problem, export.lms, &response.text, export.is_lossy).ok()?;
                Some(scheme.release_of(export, response.asked).share(problem, &reading))
            };
            let shares: Vec<Vec<_>> =
                sample.iter().map(|own| own.responses.iter().map(share).collect()).collect();
            let ways = match stated {
                [] => ways(&slots, quizzes, release),
                _ => vec![stated.iter().copied().map(Some).collect()],
            };
            for points in ways {
                scheme.points = points;
                let agrees = |(attempt, shares): &(&Attempt, &Vec<Option<f64>>)| {
                    let both = scheme.range(export, shares).zip(attempt.total);
                    both.is_some_and(|(range, total)| is_within(export, range, total))
                };
                let agreeing = Some(sample.iter().zip(&shares).filter(agrees).count());
                if agreeing > best.0 {
                    best = (agreeing, scheme.clone());
                }
            }
        }
        best.1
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
