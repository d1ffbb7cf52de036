//! Reading one line of `bank.jsonl`. Nothing in it is trusted.

use serde::Deserialize;
use serde_json::Value;

use super::manifest::MANIFEST;
use super::record;
use crate::authored::{self, Record};
use crate::bank::{Candidate, candidate, survey};
use crate::editions;
use crate::error::{Error, Place, quoted};
use crate::phrase::{Needs, pose, pose_from_file, problem_id};
use crate::problem::{Kind, Values, syntax};
use crate::spec::{Node, Pool, Spec, matrices, read_kind, read_task};

pub(super) const RESTORE: &str = "restore the file from a copy, or build it again from its spec";

/// A line of `bank.jsonl` whose given numbers agree with its id.
pub(super) struct Line<'a> {
    text: &'a str,
    pub(super) place: Place,
    pub(super) id: String,
    pool: String,
    pub(super) kind: &'static Kind,
    pub(super) given: Values,
}

fn edited(id: &str, place: &Place) -> Error {
    let message =
        format!("the numbers of {} do not match its id, so the line was edited", quoted(id));
    Error::unmet(message).at(place).help(RESTORE)
}

impl<'a> Line<'a> {
    pub(super) fn parse(text: &'a str, place: Place) -> Result<Self, Error> {
        #[derive(Deserialize)]
        struct Members {
            id: String,
            pool: String,
            kind: String,
            task: Option<String>,
            given: Value,
            draws: Option<String>,
        }
        let members: Members = serde_json::from_str(text).map_err(|error| {
            let reason = if error.is_eof() {
                "the line is cut short".into()
            } else {
                format!("this is not a problem's record: {error}")
            };
            Error::usage(reason.replace("line 1 ", "")).at(&place).help(RESTORE)
        })?;
        if members.kind.trim().eq_ignore_ascii_case(authored::KIND.name) {
            let (id, record) = (
                members.id.trim().to_lowercase(),
                members.draws.as_deref().and_then(Record::from_text),
            );
            let Some(record) =
                record.filter(|record| id.ends_with(&format!("_{:016x}", record.id)))
            else {
                return Err(edited(&members.id, &place));
            };
            let (kind, given) = (&authored::KIND, record.to_values());
            return Ok(Line { text, place, id, pool: members.pool, kind, given });
        }
        let read = || {
            let kind = read_kind(&Node::from_text(&members.kind, Place::Unknown))?;
            let kind = match &members.task {
                Some(task) => read_task(kind, Some(&Node::from_text(task, Place::Unknown)))?,
                None => editions::without_task(kind),
            };
            Ok((kind, matrices::given(&Node::from_json(&members.given, &Place::Unknown), kind)?))
        };
        let (kind, given) = read().map_err(|error: Error| error.at(&place))?;
        let id = problem_id(kind, &given);
        if !id.eq_ignore_ascii_case(members.id.trim()) {
            return Err(edited(&members.id, &place));
        }
        Ok(Line { text, place, id, pool: members.pool, kind, given })
    }

    /// The index of its pool in `spec`.
    pub(super) fn pool_in(&self, spec: &Spec) -> Result<usize, Error> {
        let name = Node::from_text(&self.pool, Place::Unknown).text("")?.trim().to_lowercase();
        let found = spec.pools.iter().position(|pool| {
            pool.name.to_lowercase() == name && pool.kind.identity() == self.kind.identity()
        });
        found.ok_or_else(|| {
            Error::unmet(format!("{MANIFEST} has no pool {} of this kind", quoted(&self.pool)))
                .at(&self.place)
                .help(RESTORE)
        })
    }

    /// Solves the problem again, and holds the stored answer and fields against the result.
    pub(super) fn verify(&self, pool: &Pool) -> Result<Candidate, Error> {
        let wrong = |reason: String| {
            Error::unmet(format!("{}: {reason}", self.id)).at(&self.place).help(RESTORE)
        };
        pool.kind.size_of(&self.given).map_err(wrong)?;
        let posed = match &pool.question {
            Some(own) => pose_from_file(pool, own, &self.given, Needs::default())?,
            None => pose(pool, &self.given, Needs::default())
                .map_err(|reject| wrong(reject.reason()))?,
        };
        let right = record::line(pool, &self.given, &posed);
        if right.trim_end() != self.text {
            let [right, stored] = [&right, self.text].map(|text| {
                serde_json::from_str::<Value>(&syntax::plain_signs(text).to_lowercase())
                    .unwrap_or_default()
            });
            // The id of a kind's problem vouches for its given numbers, however they are spelt.
            let members = &["given", "answer", "fields"][usize::from(pool.question.is_none())..];
            if let Some(member) = members.iter().find(|&&member| right[member] != stored[member]) {
                return Err(wrong(format!(
                    "its stored `{member}` is wrong; solving it again gives {}",
                    right[member]
                )));
            }
        }
        if let Some(own) = &pool.question {
            let survey = survey(own)?;
            let again =
                own.file.replay(&self.given).and_then(|mut own| candidate(pool, survey, &mut own));
            return again
                .map(|(candidate, _)| candidate)
                .map_err(|stop| own.file.source.error(stop));
        }
        Candidate::new(pool, &self.given, &posed.answer).map_err(|reject| wrong(reject.reason()))
    }
}
