//! What a course has imported so far, and what that means for one package.

use std::collections::BTreeMap;
use std::time::Duration;

use jiff::Timestamp;
use serde_json::Value;

use super::migration::{Course, State, id_of};
use super::package::Package;
use super::record::Record;
use crate::Error;

/// How long an upload from elsewhere may take before it counts as abandoned.
const UPLOAD_TIME: Duration = Duration::from_secs(120);

#[derive(Clone, Copy, PartialEq)]
enum Content {
    /// The package, to the byte.
    Same,
    /// Another build of it, which overwrites the same quizzes.
    Rival,
    Unrelated,
}

struct Import {
    id: u64,
    state: State,
    content: Content,
    is_recorded: bool,
    /// As Canvas describes it.
    migration: Value,
}

/// The imports of a course, oldest first, which is the order that Canvas runs them in.
pub(super) struct History(Vec<Import>);

impl History {
    /// `all` are the packages that are pushed together with `package`.
    pub(super) fn of(
        course: &Course<'_>,
        record: &Record,
        package: &Package,
        all: &[Package],
    ) -> Result<History, Error> {
        let listed = course.imports()?.into_iter().filter_map(|own| Some((id_of(&own)?, own)));
        let mut migrations: BTreeMap<u64, Value> = listed.collect();
        let recorded: BTreeMap<u64, &str> = record.imports().collect();
        for &id in recorded.keys() {
            if !migrations.contains_key(&id) {
                migrations.extend(course.import(id)?.map(|migration| (id, migration)));
            }
        }
        let import = |(id, migration): (u64, Value)| {
            let digest = recorded.get(&id);
            let content = match (migration["attachment"]["display_name"].as_str(), digest) {
                (Some(name), _) if name == package.upload_name() => Content::Same,
                (Some(name), _) if package.has_version(name) => Content::Rival,
                (None, Some(digest)) if *digest == package.digest => Content::Same,
                (None, Some(digest)) if all.iter().all(|own| own.digest != *digest) => {
                    Content::Rival
                }
                _ => Content::Unrelated,
            };
            let state = State::of(&migration);
            Import { id, state, content, is_recorded: digest.is_some(), migration }
        };
        Ok(History(migrations.into_iter().map(import).collect()))
    }

    /// The last import that had any build of the package.
    fn latest(&self) -> Option<&Import> {
        self.0.iter().rfind(|own| own.content != Content::Unrelated && own.state != State::Empty)
    }

    /// The import of this very package, unless another build has followed it.
    pub(super) fn current(&self) -> Option<(u64, State)> {
        self.latest().filter(|own| own.content == Content::Same).map(|own| (own.id, own.state))
    }

    /// Whether another build would overwrite what import `id` brings.
    pub(super) fn has_rival_after(&self, id: u64) -> bool {
        self.latest().is_some_and(|own| own.content == Content::Rival && own.id > id)
    }

    /// The oldest of this user's imports that never got its file, and so holds up all later ones.
    pub(super) fn abandoned(
        &self,
        course: &Course<'_>,
        report: impl Fn(&str),
    ) -> Result<Option<u64>, Error> {
        // Whatever stands before an import that has run holds up nothing any more.
        let ran = self.0.iter().rposition(|own| [State::Running, State::Done].contains(&own.state));
        let open = &self.0[ran.map_or(0, |last| last + 1)..];
        for import in open.iter().filter(|own| own.state == State::Empty) {
            if import.is_recorded || import.is_left_by_user(course, &report)? {
                return Ok(Some(import.id));
            }
        }
        Ok(None)
    }
}

impl Import {
    /// An import without a file has no name, so a fresh folder knows it by its type and its owner.
    /// The same user may be uploading it right now, and gets the time to finish.
    fn is_left_by_user(&self, course: &Course<'_>, report: impl Fn(&str)) -> Result<bool, Error> {
        if !course.is_of_user(&self.migration) {
            return Ok(false);
        }
        let made = self.migration["created_at"].as_str().and_then(|text| text.parse().ok());
        let age = |made| Timestamp::now().duration_since(made).try_into().unwrap_or_default();
        let left = UPLOAD_TIME.saturating_sub(made.map_or(UPLOAD_TIME, age));
        if !left.is_zero() {
            report("waiting up to two minutes for another upload of yours");
        }
        for _ in 0..left.as_secs().div_ceil(2) {
            course.client.pause(Duration::from_secs(2))?;
            if course.import(self.id)?.is_none_or(|now| State::of(&now) != State::Empty) {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
