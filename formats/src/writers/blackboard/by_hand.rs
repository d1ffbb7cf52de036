//! The quizzes in words. A package cannot carry their settings, and Ultra is not known to take a test.

use itertools::Itertools;

use crate::grading::points;
use crate::{Bank, Group, Pool, Purpose, Quiz, Reveal};

/// What Blackboard calls the question bank of `pool`.
pub(super) fn title(bank: &Bank, pool: &Pool) -> String {
    format!("{} ({})", pool.name, bank.seed)
}

pub(super) fn steps(bank: &Bank) -> Vec<String> {
    let Some(added) = &bank.addition else {
        return bank.quizzes.iter().map(|quiz| test(bank, quiz)).collect();
    };
    let grown = bank.pools.iter().filter(|pool| added.has(pool)).map(|pool| {
        format!(
            "in Blackboard, the new problems of \"{}\" make a second bank of that name: add them to the tests that draw from the first",
            title(bank, pool)
        )
    });
    grown.chain(added.new_quizzes().map(|quiz| test(&added.term, quiz))).collect()
}

fn test(bank: &Bank, quiz: &Quiz) -> String {
    let draw = |group: &Group| {
        let (name, worth) = (title(bank, &bank.pools[group.pool]), points(group.points));
        let unit = if worth == "1" { "point" } else { "points" };
        format!("{} from \"{name}\" at {worth} {unit}", group.draw)
    };
    let settings = [
        quiz.opens.as_ref().map(|moment| format!("show it from {}", moment.local)),
        quiz.closes.as_ref().map(|moment| format!("due {}, with no late attempts", moment.local)),
        quiz.minutes.map(|minutes| format!("a time limit of {minutes} minutes")),
        Some(match quiz.attempts {
            Some(1) => "1 attempt".into(),
            Some(most) => format!("{most} attempts, of which the highest counts"),
            None => "unlimited attempts, of which the highest counts".into(),
        }),
        Some(
            match quiz.reveal {
                Reveal::AfterAttempt => "show answers and feedback after submission",
                Reveal::AfterClose => "show answers and feedback after the due date",
                Reveal::Never => "show no answers or feedback",
            }
            .into(),
        ),
        match quiz.purpose {
            Purpose::Practice => Some("leave it out of the overall grade".into()),
            Purpose::Exam if quiz.withholds() => Some("do not post grades automatically".into()),
            _ => None,
        },
        (!quiz.instructions.is_empty()).then(|| "paste in its instructions".into()),
    ];
    format!(
        "in Blackboard, make the test \"{}\" with \"Add question pool\": {}. Settings: {}",
        quiz.title(bank),
        quiz.groups.iter().map(draw).join(", "),
        settings.into_iter().flatten().join("; ")
    )
}
