//! One import through Canvas's Content Migrations API.

use std::time::Duration;

use serde_json::Value;
use url::form_urlencoded::Serializer;

use super::client::Client;
use super::course::CourseId;
use super::package::Package;
use crate::Error;

const IMPORTER: &str = "qti_converter";
const LONGEST_PAUSE: Duration = Duration::from_secs(5);

pub(super) struct Course<'a> {
    pub(super) client: &'a Client,
    pub(super) id: &'a CourseId,
}

/// How far an import has come.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum State {
    /// Its file has not arrived.
    Empty,
    Waiting,
    Running,
    Done,
    Failed,
}

impl State {
    pub(super) fn of(migration: &Value) -> State {
        match migration["workflow_state"].as_str() {
            Some("pre_processing") if migration["attachment"].is_null() => State::Empty,
            Some("running") => State::Running,
            Some("completed") => State::Done,
            Some("failed") | None => State::Failed,
            Some(_) => State::Waiting,
        }
    }
}

/// Something that Canvas has to say about an import.
#[derive(serde::Serialize)]
pub(super) struct Issue {
    pub(super) kind: String,
    pub(super) description: String,
    pub(super) fix: Option<String>,
}

pub(super) fn id_of(migration: &Value) -> Option<u64> {
    migration["id"].as_u64().or_else(|| migration["id"].as_str()?.parse().ok())
}

impl Course<'_> {
    fn migrations(&self) -> String {
        format!("/api/v1/courses/{}/content_migrations", self.id)
    }

    /// Its imports, as far as Canvas lists them to this user.
    pub(super) fn imports(&self) -> Result<Vec<Value>, Error> {
        self.client.list_if_allowed(&self.migrations(), "list the imports")
    }

    /// Whether the token's owner made this import, and for a package such as ours.
    pub(super) fn is_of_user(&self, migration: &Value) -> bool {
        let user = || self.client.get("/api/v1/users/self", "learn whose token it is");
        migration["migration_type"] == IMPORTER
            && !migration["user_id"].is_null()
            && user().is_ok_and(|user| user.json["id"] == migration["user_id"])
    }

    /// One import, or nothing if Canvas no longer knows it.
    pub(super) fn import(&self, id: u64) -> Result<Option<Value>, Error> {
        let reply =
            self.client.send("GET", &format!("{}/{id}", self.migrations()), ("", &[]), true)?;
        if reply.status == 404 {
            Ok(None)
        } else {
            Ok(Some(self.client.expect(reply, "follow the import")?.json))
        }
    }

    /// Makes an import, or takes up one whose upload never ended: that would block the course for
    /// hours. Gives its id, and where to upload.
    pub(super) fn announce(
        &self,
        package: &Package,
        unfinished: Option<u64>,
    ) -> Result<(u64, Value), Error> {
        let mut form = Serializer::new(String::new());
        form.extend_pairs([
            ("migration_type", IMPORTER),
            ("pre_attachment[name]", &package.upload_name()),
            ("pre_attachment[size]", &package.bytes.len().to_string()),
            // Idents belong to one term, so this updates that term's banks and touches no others.
            ("settings[overwrite_quizzes]", "true"),
        ]);
        // Canvas would take the text "false" for true.
        const NEW_QUIZZES: &str = "settings[import_quizzes_next]";
        if package.is_new_quizzes {
            form.append_pair(NEW_QUIZZES, "true");
        } else if unfinished.is_some() {
            // A key without a value clears what the import was made with.
            form.append_key_only(NEW_QUIZZES);
        }
        let (method, path) = unfinished.map_or(("POST", self.migrations()), |id| {
            ("PUT", format!("{}/{id}", self.migrations()))
        });
        let reply = self.client.send(
            method,
            &path,
            ("application/x-www-form-urlencoded", form.finish().as_bytes()),
            true,
        )?;
        // To change an import takes a permission that making one does not.
        if unfinished.is_some() && matches!(reply.status, 401 | 403) {
            return self.announce(package, None);
        }
        let mut migration = self.client.expect(reply, "start the import")?.json;
        let id = id_of(&migration).ok_or_else(|| {
            Error::unmet("the answer is not one of Canvas").help("check --canvas")
        })?;
        Ok((id, migration["pre_attachment"].take()))
    }

    pub(super) fn upload(&self, package: &Package, ticket: &Value) -> Result<(), Error> {
        let Some(address) = ticket["upload_url"].as_str() else {
            let said =
                self.client.printable(ticket["message"].as_str().unwrap_or("it gave no reason"));
            return Err(Error::unmet(format!("Canvas does not take {}: {said}", package.path)));
        };
        // No package holds its own digest.
        let boundary = &package.digest;
        let mut body = Vec::new();
        let mut part = |disposition: String, content: &[u8]| {
            body.extend(
                format!("--{boundary}\r\nContent-Disposition: form-data; {disposition}\r\n\r\n")
                    .bytes(),
            );
            body.extend([content, b"\r\n"].concat());
        };
        for (name, value) in ticket["upload_params"].as_object().into_iter().flatten() {
            let text = value.as_str().map_or_else(|| value.to_string(), Into::into);
            part(format!("name=\"{}\"", name.replace(['"', '\r', '\n'], "")), text.as_bytes());
        }
        part(
            format!(
                "name=\"file\"; filename=\"{}\"\r\nContent-Type: application/zip",
                package.upload_name()
            ),
            &package.bytes,
        );
        body.extend(format!("--{boundary}--\r\n").bytes());
        let reply = self.client.send(
            "POST",
            address,
            (&format!("multipart/form-data; boundary={boundary}"), &body),
            false,
        )?;
        match &reply.location {
            Some(location) if (300..400).contains(&reply.status) => {
                self.client.get(location, "confirm the upload").map(drop)
            }
            _ => self.client.expect(reply, "upload the package").map(drop),
        }
    }

    /// Waits for the end of an import, and gives whether it completed.
    pub(super) fn wait(&self, id: u64, mut report: impl FnMut(&str)) -> Result<bool, Error> {
        let (mut pause, mut last) = (Duration::from_millis(200), String::new());
        loop {
            let migration = self
                .import(id)?
                .ok_or_else(|| Error::unmet(format!("Canvas has lost import {id}")))?;
            let mut state = match migration["workflow_state"].as_str().unwrap_or("unknown") {
                "completed" => return Ok(true),
                "failed" => return Ok(false),
                "queued" => {
                    "queued (an unfinished earlier import can block a course for hours)".into()
                }
                other => self.client.printable(&other.replace('_', " ")),
            };
            let progress = migration["progress_url"]
                .as_str()
                .and_then(|url| url.rsplit('/').next()?.parse::<u64>().ok());
            let progress = progress.and_then(|id| {
                self.client.get(&format!("/api/v1/progress/{id}"), "follow the import").ok()
            });
            state.extend(
                progress
                    .and_then(|reply| reply.json["completion"].as_f64())
                    .map(|percent| format!(", {percent:.0}%")),
            );
            if state != last {
                report(&state);
                last = state;
            }
            self.client.pause(pause)?;
            pause = LONGEST_PAUSE.min(pause * 2);
        }
    }

    pub(super) fn issues(&self, id: u64) -> Result<Vec<Issue>, Error> {
        let listed = self.client.list(
            &format!("{}/{id}/migration_issues", self.migrations()),
            "read the issues of the import",
        )?;
        let text =
            |issue: &Value, key: &str| issue[key].as_str().map(|text| self.client.printable(text));
        let issue = |issue: &Value| Issue {
            kind: text(issue, "issue_type").unwrap_or("warning".into()),
            description: text(issue, "description").unwrap_or_default(),
            fix: text(issue, "fix_issue_html_url"),
        };
        Ok(listed.iter().map(issue).collect())
    }
}
