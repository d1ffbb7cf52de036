//! A pool that has a question file in place of a kind.

use std::sync::Arc;

use super::pool::filters;
use super::settings::Settings;
use super::{Authored, Neighbours, Pool, add_wording, presentation, recipe};
use crate::wording::Wording;
use crate::{Error, authored, editions};

/// The keys of a pool that has a question file. The others are about how a kind draws.
#[rustfmt::skip]
pub(crate) const FOR_FILES: &[&str] = &[
    "question", "question-text", "name", "id", "count", "distinct-answers", "style", "tolerance", "decimal-comma",
    "feedback", "marking", "points", "penalty", "draw", "working-space", "wording", "wording-file",
];

impl Pool {
    pub(super) fn of_file(
        stated: &Settings,
        bank: &Settings,
        bank_wording: &Wording,
        neighbours: &dyn Neighbours,
    ) -> Result<Pool, Error> {
        if let Some(name) = stated.names().find(|name| !FOR_FILES.contains(name)) {
            let help = match name {
                "kind" => "a pool has a kind or a question, so remove one of them",
                _ => "the file decides its own numbers, in `let` and `require`",
            };
            let error = Error::usage(format!("`{name}` does not apply to a question file"));
            return Err(error.at(stated.place(&[name])).help(help));
        }
        let (kind, edition) = (&authored::KIND, editions::NEWEST);
        let settings = stated.inheriting(bank).only(FOR_FILES);
        let mut wording = Wording::default();
        add_wording(&mut wording, stated, neighbours, None)?;
        let mut merged = bank_wording.clone();
        merged.0.extend(wording.0.clone());
        let question = Authored::of_pool(&settings, &merged, neighbours)?;
        let mut presentation = presentation::read(kind, &settings, stated)?;
        if let Some(minutes) =
            question.file.minutes.filter(|_| settings.node("working-space").is_none())
        {
            presentation.working_space =
                (3 * minutes as usize / 2).clamp(presentation.working_space, 18);
        }
        let name = settings.text("name").unwrap_or(&question.file.title).to_owned();
        let (distinct, distinct_answers, difficulty) = filters(&settings);
        let pool = Pool {
            id: settings.text("id").unwrap_or(&name).into(),
            name,
            edition,
            kind,
            question: Some(Arc::new(question)),
            recipe: recipe::read(edition, kind, &Settings::default(), &[])?,
            distinct,
            distinct_answers,
            difficulty,
            own: Vec::new(),
            phrases: merged.phrases(Some(kind), (3, 3), presentation.tolerance)?,
            presentation,
            count: settings.count("count"),
            wording,
            settings,
        };
        pool.check_counts().map(|()| pool)
    }
}
