//! The front end for `web/`: one request in, one reply out. It touches nothing outside.
//!
//! Both are parcels: a line of JSON whose `files` lists names and lengths, and then those files.

mod bank;
mod catalog;
mod outline;
mod question;
mod results;

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering};

use serde::Deserialize;
use serde_json::{Value, json};

use crate::error::{Error, Place};
use crate::progress::Progress;
use crate::spec::{Input, LARGEST_FILE, Neighbours, Spec};

type Files = BTreeMap<String, Vec<u8>>;

#[derive(Default, Deserialize)]
#[serde(default)]
struct Request {
    task: String,
    spec: String,
    pool: usize,
    /// The `task` of the pool that a problem is for.
    #[serde(rename = "poolTask")]
    pool_task: String,
    /// The name of a file, the kind of a problem, what an LMS calls one, or words to search for.
    name: String,
    given: Value,
    /// Whether to leave out what the LMS has already.
    additions: bool,
    /// The browser's date, against which a term may be long past or years away.
    today: String,
    marking: results::Marking,
    files: Vec<(String, usize)>,
}

/// The files that the user has dropped on the page.
struct Dropped(Files);

impl Dropped {
    fn input(&self, name: &str) -> Option<Input> {
        self.0.get(name).map(|bytes| Input { name: name.into(), bytes: bytes.clone() })
    }
}

impl Neighbours for Dropped {
    fn read(&self, path: &str, place: &Place) -> Result<Input, Error> {
        let name = path.rsplit(['/', '\\']).next().unwrap_or(path);
        // The page keeps a question file under its path, and a wording file under its name alone.
        self.input(path).or_else(|| self.input(name)).ok_or_else(|| {
            Error::usage(format!("this page does not have {path}"))
                .at(place)
                .help("drop that file on the page")
        })
    }

    fn locate(&self, path: &str) -> String {
        path.into()
    }
}

/// Tells the page whether files are being written, and how many of how many problems are done.
struct Reporter {
    report: fn(bool, usize, usize),
    counts: [AtomicUsize; 3],
}

impl Progress for Reporter {
    fn start(&self, phase: &'static str, total: usize) {
        let values = [usize::from(phase == "writing"), 0, total];
        self.counts
            .iter()
            .zip(values)
            .for_each(|(count, value)| count.store(value, Ordering::Relaxed));
    }

    fn advance(&self, done: usize) -> Result<(), Error> {
        self.counts[1].fetch_add(done, Ordering::Relaxed);
        let [writing, done, total] =
            self.counts.each_ref().map(|count| count.load(Ordering::Relaxed));
        (self.report)(writing == 1, done, total);
        Ok(())
    }
}

fn unpack(parcel: &[u8]) -> Option<(Request, Dropped)> {
    let (head, mut rest) = parcel.split_at(parcel.iter().position(|&byte| byte == b'\n')? + 1);
    let request: Request = serde_json::from_slice(head).ok()?;
    let files = request
        .files
        .iter()
        .map(|(name, length)| Some((name.clone(), rest.split_off(..*length)?.to_vec())));
    let files = files.collect::<Option<_>>()?;
    Some((request, Dropped(files)))
}

fn perform(
    request: &Request,
    dropped: &Dropped,
    progress: &Reporter,
) -> Result<(Value, Files), Error> {
    let spec = || {
        Spec::from_input(
            &Input { name: "bank.toml".into(), bytes: request.spec.clone().into() },
            Vec::new(),
            dropped,
        )
    };
    let reply = match request.task.as_str() {
        "catalog" => catalog::describe()?,
        "search" => catalog::search(&request.name)?,
        "decode" => {
            let input = dropped.read(&request.name, &Place::Unknown)?;
            json!({ "text": input.text(LARGEST_FILE)?, "note": input.encoding_note() })
        }
        "check" => outline::describe(spec()?, &request.today),
        "sample" => question::sample(spec()?, request.pool)?,
        "review" => question::review(&spec()?, request.pool)?,
        "repair" => question::repair(&request.name, &request.pool_task, &request.given)?,
        "capacity" => bank::capacity(&spec()?, request.pool, dropped)?,
        "find" => bank::find(spec(), &request.name, dropped)?,
        "build" => return bank::build(spec()?, request.additions, dropped, progress),
        "results" => return results::mark(&request.name, &request.marking, spec, dropped),
        other => return Err(Error::usage(format!("there is no task {other}"))),
    };
    Ok((reply, Files::new()))
}

/// Answers one request of the page. This is no interface for other programs.
pub fn answer(parcel: &[u8], report: fn(bool, usize, usize)) -> Vec<u8> {
    let progress = Reporter { report, counts: Default::default() };
    let outcome = unpack(parcel)
        .ok_or_else(|| Error::usage("the request is damaged"))
        .and_then(|(request, dropped)| perform(&request, &dropped, &progress));
    let (mut head, files) =
        outcome.unwrap_or_else(|error| (json!({ "error": error.to_json() }), Files::new()));
    head["files"] = files.iter().map(|(name, bytes)| json!([name, bytes.len()])).collect();
    let mut reply = format!("{head}\n").into_bytes();
    reply.reserve(files.values().map(Vec::len).sum());
    files.into_values().for_each(|bytes| reply.extend(bytes));
    reply
}
