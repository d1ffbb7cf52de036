//! Second marking: from an LMS's export of a quiz to new grades and a report.
//!
//! `export` reads the file, and `catalog` finds the problem of each question. `scheme` works out how
//! Moodle marked them, and `judge` marks each answer again. `grades` and `findings` sum that up for
//! `output`.

mod catalog;
mod export;
mod findings;
mod grades;
mod judge;
mod marked;
mod output;
mod problem;
mod scheme;

pub(crate) use self::export::LARGEST_EXPORT;
use self::export::{Export, Lms};
pub(crate) use self::judge::Counting;
use self::marked::Marked;
pub(crate) use self::output::{Outcome, Summary, counted};
use crate::error::quoted;
use crate::spec::{Feedback, Input};
use crate::{Bank, Error};

/// What the teacher decides.
pub(crate) struct Choices {
    pub(crate) counting: Counting,
    /// What each question is worth in Moodle, as `1, 1, 2`. It may be empty.
    pub(crate) points: String,
    /// What the LMS calls the quiz.
    pub(crate) quiz: Option<String>,
}

fn points(text: &str, export: &Export) -> Result<Vec<f64>, Error> {
    let number = |own: &str| {
        let points = own.parse().ok().filter(|own| (0.0..=1e6).contains(own));
        points.ok_or_else(|| {
            Error::usage(format!("{} is not a number of points", quoted(own)))
                .help("write them as 1, 1, 2.5")
        })
    };
    let each = text.split([',', ';', ' ']).filter(|own| !own.is_empty()).map(number);
    let (points, wanted) =
        (each.collect::<Result<Vec<f64>, _>>()?, export.attempts[0].responses.len());
    match export.lms {
        _ if points.is_empty() => Ok(points),
        Lms::Canvas => Err(Error::usage("an export from Canvas states its own points")
            .help("leave the points out")),
        Lms::Moodle if points.len() == wanted => Ok(points),
        Lms::Moodle => Err(Error::usage(format!(
            "the quiz has {}, but there are points for {}",
            counted(wanted, "question"),
            points.len()
        ))
        .help("give the maximum mark of each, as the quiz's Questions page lists them")),
    }
}

/// `banks` gives the terms that the quiz may be of, the likeliest first.
pub(crate) fn mark(
    export: Input,
    banks: impl FnOnce() -> Result<Vec<Bank>, Error>,
    choices: Choices,
) -> Result<Outcome, Error> {
    let name = export.name.clone();
    let export = export::read(export)?;
    let (points, mut banks) = (points(&choices.points, &export)?, banks()?);
    // The options name their slips only where students get feedback.
    for pool in banks.iter_mut().flat_map(|bank| &mut bank.spec.pools) {
        pool.presentation.feedback = Feedback::Worked;
    }
    let marked = Marked::new(&export, &banks, choices.counting, &points)?;
    let Some(problem) = marked.any_problem() else {
        return Err(Error::unmet(format!("no question in {name} is a problem of this bank"))
            .help("use the bank of the term that the quiz was imported from"));
    };
    let spec = &problem.topic.bank.spec;
    let quiz = choices.quiz.or_else(|| marked.quiz.map(Into::into));
    output::write(&marked, quiz.unwrap_or_else(|| format!("{} ({})", spec.title, spec.seed)))
}
