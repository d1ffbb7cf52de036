//! `nicebank push`: a built folder into a Canvas course.

mod client;
mod course;
mod history;
mod migration;
mod package;
mod proxy;
mod record;

use std::fmt::Write;
use std::path::PathBuf;
use std::time::Duration;

use serde_json::json;

use super::Report;
use super::deliver::DEFAULT_OUT;
use crate::Error;
use client::Client;
use course::CourseId;
use history::History;
use migration::{Course, Issue, State};
use package::{Package, packages};
use record::Record;

#[derive(clap::Args)]
pub(super) struct Args {
    /// The folder that a build wrote, or the page's zip
    #[arg(default_value = DEFAULT_OUT)]
    folder: PathBuf,
    /// Your Canvas, such as https://school.instructure.com. The token is read from CANVAS_TOKEN
    #[arg(long, value_name = "URL")]
    canvas: String,
    /// The number after /courses/ in the course's address, or sis_course_id:ITS-SIS-ID
    #[arg(long, value_name = "ID")]
    course: String,
    /// Push the canvas-new packages, though the folder has a Classic one too
    #[arg(long)]
    new_quizzes: bool,
    /// Import a package even if it is the one that this course had last
    #[arg(long, visible_alias = "force")]
    again: bool,
    /// Give up after this long
    #[arg(long, value_name = "SECONDS", default_value_t = 1_800, value_parser = clap::value_parser!(u32).range(1..))]
    timeout: u32,
    /// Say what would be uploaded, and send nothing
    #[arg(long)]
    dry_run: bool,
    /// Print the outcome as JSON
    #[arg(long)]
    json: bool,
}

#[derive(serde::Serialize)]
struct Outcome {
    file: String,
    migration: Option<u64>,
    state: &'static str,
    issues: Vec<Issue>,
}

impl Outcome {
    /// Canvas reports a question that it rejected as a mere warning.
    fn has_loss(&self) -> bool {
        self.state == "failed" || self.issues.iter().any(|issue| issue.kind != "todo")
    }
}

fn push(
    course: &Course<'_>,
    package: &Package,
    all: &[Package],
    args: &Args,
) -> Result<Outcome, Error> {
    let progress = |state: &str| {
        if !args.json {
            eprintln!("{}: {state}", package.path);
        }
    };
    let mut record =
        Record::open(&args.folder, &format!("{}courses/{}", course.client.site, course.id));
    let history = History::of(course, &record, package, all)?;
    let mut send = |abandoned: Option<u64>| {
        let (id, ticket) = course.announce(package, abandoned)?;
        record.add(id, &package.digest);
        progress("uploading");
        course.upload(package, &ticket).map(|()| id)
    };
    let (id, is_done) = match history.current() {
        Some((id, State::Done)) if !args.again => (id, true),
        current => match (history.abandoned(course, progress)?, current) {
            (None, Some((id, State::Waiting | State::Running))) => (id, false),
            (abandoned, _) => {
                let id = send(abandoned)?;
                // A build that was waiting behind the abandoned import must not have the last word.
                (if history.has_rival_after(id) { send(None)? } else { id }, false)
            }
        },
    };
    let state = match is_done {
        true => "already imported",
        false if course.wait(id, progress)? => "imported",
        false => "failed",
    };
    Ok(Outcome {
        file: package.path.clone(),
        migration: Some(id),
        state,
        issues: course.issues(id)?,
    })
}

pub(super) fn run(args: &Args) -> Result<Report, Error> {
    let (site, id) = (client::site(&args.canvas)?, CourseId::read(&args.course)?);
    let packages = packages(&args.folder, args.new_quizzes)?;
    let page = format!("{site}courses/{id}/quizzes");
    let target = format!("{site}api/v1/courses/{id}");
    let client = (!args.dry_run)
        .then(|| Client::new(site, Duration::from_secs(args.timeout.into())))
        .transpose()?;
    let (mut outcomes, mut failure) = (Vec::new(), None);
    for package in &packages {
        let planned = || {
            Ok(Outcome {
                file: package.path.clone(),
                migration: None,
                state: "would be uploaded",
                issues: Vec::new(),
            })
        };
        match client.as_ref().map_or_else(planned, |client| {
            push(&Course { client, id: &id }, package, &packages, args)
        }) {
            Ok(outcome) => outcomes.push(outcome),
            // What Canvas said of the earlier packages is still to be told.
            Err(error) if !outcomes.is_empty() || args.json => {
                eprintln!("{error}");
                failure = Some(error.to_string());
                break;
            }
            Err(error) => return Err(error),
        }
    }
    let is_whole = failure.is_none() && !outcomes.iter().any(Outcome::has_loss);
    let text = match args.json {
        true => format!(
            "{:#}\n",
            json!({ "ok": is_whole, "quizzes": page, "packages": outcomes, "error": failure })
        ),
        false => describe(&outcomes, is_whole, &page, &target),
    };
    Ok(Report { text, status: u8::from(!is_whole) })
}

fn describe(outcomes: &[Outcome], is_whole: bool, page: &str, target: &str) -> String {
    let mut text = String::new();
    for Outcome { file, state, issues, .. } in outcomes {
        let _ = writeln!(text, "{file}: {state}");
        for Issue { kind, description, fix } in issues {
            let _ = writeln!(
                text,
                "  {kind}: {description}{}",
                fix.as_ref().map_or_else(String::new, |fix| format!(" ({fix})"))
            );
        }
    }
    let _ = match outcomes.last().map(|outcome| outcome.state) {
        _ if !is_whole => {
            writeln!(text, "Something did not arrive. Check {page} before you publish.")
        }
        Some("imported") => writeln!(text, "Preview and publish the quizzes at {page}"),
        Some("already imported") => {
            writeln!(text, "Nothing was sent. To import it once more, pass --again.")
        }
        _ => writeln!(
            text,
            "Nothing was sent. It would go to {target}\nThe quizzes would be at {page}"
        ),
    };
    text
}
