//! What the class's answers show.

use std::collections::{BTreeMap, HashSet};

use nicebank_formats::Text;

use super::judge::{ARITHMETIC, NOT_A_NUMBER, Verdict};
use super::marked::{Answer, Marked};
use super::problem::Problem;

/// How often, in quizzes whose problems are equally hard, any of them would be flagged.
const FALSE_ALARM: f64 = 0.05;
/// How much lower a flagged problem's share of right answers is than that of the rest of its pool.
const MUCH_WORSE: f64 = 0.25;

/// The questions of the quiz that draw from one pool.
pub(crate) struct Question<'a> {
    pub(crate) pool: &'a str,
    /// The first and the last.
    pub(crate) slots: [usize; 2],
    /// By [`Verdict`].
    pub(crate) verdicts: [usize; 7],
}

/// Answers that have something in common.
pub(crate) struct Alike<'a> {
    pub(crate) pool: &'a str,
    /// The name and the sentence of their slip.
    pub(crate) slip: Option<(&'a str, &'a Text)>,
    pub(crate) students: HashSet<&'a str>,
    pub(crate) example: &'a Answer<'a>,
}

pub(crate) struct Hard<'a> {
    pub(crate) problem: &'a Problem<'a>,
    /// How many solved it and how many tried, and the same for the rest of its pool.
    pub(crate) own: [usize; 2],
    pub(crate) rest: [usize; 2],
}

pub(crate) struct Findings<'a> {
    pub(crate) questions: Vec<Question<'a>>,
    /// The commonest first, as are the answers that match no slip.
    pub(crate) slips: Vec<Alike<'a>>,
    pub(crate) unexplained: Vec<Alike<'a>>,
    pub(crate) hard: Vec<Hard<'a>>,
    /// How many problems were drawn, and how many of them so often that they could be flagged.
    pub(crate) problems: usize,
    pub(crate) testable: usize,
}

/// The chance that at most `solved` of the `tried` who got one problem solve it, if it is like the
/// others. `all` are those two counts for the pool. This is Fisher's exact test.
fn chance([solved, tried]: [usize; 2], [all_solved, all_tried]: [usize; 2]) -> f64 {
    let ways = |n: usize, k: usize| {
        libm::lgamma(n as f64 + 1.0)
            - libm::lgamma(k as f64 + 1.0)
            - libm::lgamma((n - k) as f64 + 1.0)
    };
    let failed = all_tried - all_solved;
    let exactly = |k: usize| {
        libm::exp(ways(all_solved, k) + ways(failed, tried - k) - ways(all_tried, tried))
    };
    (tried.saturating_sub(failed)..=solved).map(exactly).sum()
}

fn commonest<'a, K>(groups: BTreeMap<K, Alike<'a>>, least: usize) -> Vec<Alike<'a>> {
    let mut groups: Vec<_> =
        groups.into_values().filter(|own| own.students.len() >= least).collect();
    groups.sort_by_key(|own| std::cmp::Reverse(own.students.len()));
    groups
}

impl<'a> Findings<'a> {
    pub(crate) fn of(marked: &'a Marked<'a>, students: usize) -> Findings<'a> {
        let mut questions: BTreeMap<&str, Question<'a>> = BTreeMap::new();
        let (mut slips, mut unexplained) = (BTreeMap::new(), BTreeMap::new());
        let (mut tries, mut counted) =
            (BTreeMap::<_, (&Problem<'a>, [usize; 2])>::new(), HashSet::new());
        for (sitting, answer) in marked.answers() {
            let Some(problem) = answer.problem.as_deref() else { continue };
            let (pool, student, slot) =
                (&*problem.topic.pool.name, sitting.attempt.student(), answer.slot);
            let question = questions.entry(pool).or_insert(Question {
                pool,
                slots: [slot; 2],
                verdicts: [0; 7],
            });
            question.slots = [question.slots[0].min(slot), question.slots[1].max(slot)];
            question.verdicts[answer.verdict() as usize] += 1;
            let Ok(judged) = &answer.judged else { continue };
            let alike = |slip| Alike { pool, slip, students: HashSet::new(), example: answer };
            for slip in &judged.slips {
                let own = slips
                    .entry((pool, &slip.name))
                    .or_insert_with(|| alike(Some((&*slip.name, &slip.text))));
                own.students.insert(student);
                if judged.slips.len() == 1
                    && own.example.judged.as_ref().is_ok_and(|own| own.slips.len() > 1)
                {
                    own.example = answer;
                }
            }
            if let Some(value) = judged
                .value
                .as_ref()
                .filter(|_| judged.slips.iter().all(|own| own.name == ARITHMETIC))
            {
                // Ticks and options mean something else in each problem.
                let within = problem.question.ticks().map(|_| &problem.question.id);
                unexplained
                    .entry((pool, within, value))
                    .or_insert_with(|| alike(None))
                    .students
                    .insert(student);
            }
            // A second attempt is no independent try.
            if judged.verdict != Verdict::Blank && counted.insert((student, slot)) {
                let (_, own) =
                    tries.entry((pool, &problem.question.id)).or_insert((problem, [0; 2]));
                *own = [own[0] + usize::from(judged.verdict.is_solved()), own[1] + 1];
            }
        }
        slips.retain(|(_, name), _| *name != NOT_A_NUMBER);
        let mut pools: BTreeMap<&str, [usize; 2]> = BTreeMap::new();
        for ((pool, _), (_, own)) in &tries {
            let all = pools.entry(pool).or_default();
            *all = [all[0] + own[0], all[1] + own[1]];
        }
        let (level, mut hard, mut testable) = (FALSE_ALARM / tries.len() as f64, Vec::new(), 0);
        for ((pool, _), &(problem, own)) in &tries {
            let all = pools[pool];
            let (rest, rate) =
                ([all[0] - own[0], all[1] - own[1]], |[solved, tried]: [usize; 2]| {
                    solved as f64 / tried as f64
                });
            testable += usize::from(chance([0, own[1]], [rest[0], all[1]]) <= level);
            if chance(own, all) <= level && rate(rest) - rate(own) >= MUCH_WORSE {
                hard.push(Hard { problem, own, rest });
            }
        }
        let mut questions: Vec<_> = questions.into_values().collect();
        questions.sort_by_key(|own| own.slots);
        Findings {
            questions,
            slips: commonest(slips, 1),
            unexplained: commonest(unexplained, (students / 50).clamp(2, 5)),
            hard,
            problems: tries.len(),
            testable,
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_chance_is_that_of_the_lady_tasting_tea() {
        assert!((super::chance([0, 4], [4, 8]) - 1.0 / 70.0).abs() < 1e-12);
        assert!((super::chance([1, 4], [4, 8]) - 17.0 / 70.0).abs() < 1e-12);
    }
}
