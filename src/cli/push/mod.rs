//! `nicebank push`: a built folder into a Canvas course.

mod client;
mod migration;

use std::collections::BTreeMap;
use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use serde_json::json;

use super::Report;
use super::deliver::DEFAULT_OUT;
use crate::Error;
use crate::files::manifest_in;
use crate::output::Digest;
use client::Client;
use migration::{Course, Issue};

/// In the folder: the import that each package became in each course.
const RECORD: &str = ".nicebank-pushed.json";

#[derive(clap::Args)]
pub(super) struct Args {
    /// The folder that a build wrote
    #[arg(default_value = DEFAULT_OUT)]
    folder: PathBuf,
    /// Your Canvas, such as https://school.instructure.com. The token is read from CANVAS_TOKEN
    #[arg(long, value_name = "URL")]
    canvas: String,
    /// The number after /courses/ in the course's address
    #[arg(long, value_name = "ID")]
    course: u64,
    /// Push the canvas-new packages, though the folder has a Classic one too
    #[arg(long)]
    new_quizzes: bool,
    /// Import a package even if this course has had it already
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

struct Package {
    /// In the folder.
    path: String,
    bytes: Vec<u8>,
    digest: String,
    is_new_quizzes: bool,
}

impl Package {
    /// With the start of the digest, by which a later push knows it in Canvas's list of imports.
    fn upload_name(&self) -> String {
        let name = self.path.rsplit('/').next().unwrap_or_default().trim_end_matches(".zip");
        format!(
            "{}-{}.zip",
            name.replace(|c: char| !c.is_ascii_alphanumeric(), "-"),
            &self.digest[..12]
        )
    }
}

fn packages(args: &Args) -> Result<Vec<Package>, Error> {
    let files = manifest_in(&args.folder)?.map(|manifest| manifest.files).unwrap_or_default();
    let is_new_quizzes = args.new_quizzes || !files.keys().any(|path| path.starts_with("canvas/"));
    let wanted = if is_new_quizzes { "canvas-new/" } else { "canvas/" };
    let read = |(path, listed): (String, Digest)| {
        let file = args.folder.join(&path);
        let bytes = fs::read(&file).map_err(|error| Error::unreadable(file.display(), &error))?;
        if Digest::of(&bytes[..]).ok().as_ref() != Some(&listed) {
            return Err(Error::unmet(format!("{} has changed since it was built", file.display()))
                .help("build it again"));
        }
        Ok(Package { path, bytes, digest: listed.sha256, is_new_quizzes })
    };
    let packages: Vec<Package> = files
        .into_iter()
        .filter(|(path, _)| path.starts_with(wanted))
        .map(read)
        .collect::<Result<_, _>>()?;
    if packages.is_empty() {
        let format = if args.new_quizzes { "canvas-new" } else { "canvas" };
        return Err(Error::usage(format!("{} has no Canvas package", args.folder.display()))
            .help(format!("run `nicebank build --format {format}` first")));
    }
    Ok(packages)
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

fn push(course: &Course<'_>, package: &Package, args: &Args) -> Result<Outcome, Error> {
    let progress = |state: &str| {
        if !args.json {
            eprintln!("{}: {state}", package.path);
        }
    };
    let (file, key) = (
        args.folder.join(RECORD),
        format!("{}courses/{} {}", course.client.site, course.id, package.digest),
    );
    let mut record: BTreeMap<String, u64> = fs::read(&file)
        .ok()
        .and_then(|bytes| serde_json::from_slice(&bytes).ok())
        .unwrap_or_default();
    let earlier = record.get(&key).copied().or_else(|| course.earlier(package));
    let found = earlier.map(|id| course.state(id)).transpose()?.flatten().unwrap_or_default();
    let state = found["workflow_state"].as_str().unwrap_or("failed");
    let is_done = state == "completed" && !args.again;
    let id = match earlier {
        Some(id) if is_done || !["pre_processing", "completed", "failed"].contains(&state) => id,
        _ => {
            let (id, ticket) =
                course.announce(package, earlier.filter(|_| state == "pre_processing"))?;
            record.insert(key, id);
            remember(&file, &record);
            progress("uploading");
            course.upload(package, &ticket)?;
            id
        }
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

fn remember(file: &Path, record: &BTreeMap<String, u64>) {
    if let Err(error) = fs::write(file, format!("{:#}\n", json!(record))) {
        eprintln!(
            "note: cannot write {}, so a second push may import again: {error}",
            file.display()
        );
    }
}

pub(super) fn run(args: &Args) -> Result<Report, Error> {
    let (site, packages) = (client::site(&args.canvas)?, packages(args)?);
    let page = format!("{site}courses/{}/quizzes", args.course);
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
        match client
            .as_ref()
            .map_or_else(planned, |client| push(&Course { client, id: args.course }, package, args))
        {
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
        false => describe(&outcomes, is_whole, &page),
    };
    Ok(Report { text, status: u8::from(!is_whole) })
}

fn describe(outcomes: &[Outcome], is_whole: bool, page: &str) -> String {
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
        _ => writeln!(text, "Nothing was sent. The quizzes would be at {page}"),
    };
    text
}
