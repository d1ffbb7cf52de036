//! Reading a stored bank. Nothing in it is trusted: every problem is checked against its id.

use std::collections::HashSet;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Cursor, Read};
use std::path::{Path, PathBuf};

use rayon::prelude::*;
use serde::Deserialize;
use serde_json::Value;

use super::manifest::{BANK, MANIFEST, Manifest};
use super::record;
use crate::bank::{Candidate, Drawn, History, Packed};
use crate::error::{Error, Place, quoted};
use crate::phrase::{Needs, pose, problem_id};
use crate::problem::{Kind, Values, syntax};
use crate::spec::{Node, Pool, decode, marked_encoding, matrices, read_kind};
use crate::{Bank, Spec};

/// Far longer than the record of any problem.
const LONGEST_LINE: u64 = 1 << 16;
const BATCH: usize = 4_096;
const RESTORE: &str = "restore the file from a copy, or build it again from its spec";

/// A line of `bank.jsonl` whose given numbers agree with its id.
struct Line<'a> {
    text: &'a str,
    place: Place,
    id: String,
    pool: String,
    kind: &'static Kind,
    given: Values,
}

impl<'a> Line<'a> {
    fn parse(text: &'a str, place: Place) -> Result<Self, Error> {
        #[derive(Deserialize)]
        struct Members {
            id: String,
            pool: String,
            kind: String,
            given: Value,
        }
        let members: Members = serde_json::from_str(text).map_err(|error| {
            let reason = if error.is_eof() {
                "the line is cut short".into()
            } else {
                format!("this is not a problem's record: {error}")
            };
            Error::usage(reason.replace("line 1 ", "")).at(&place).help(RESTORE)
        })?;
        let read = || {
            let kind = read_kind(&Node::from_text(&members.kind, Place::Unknown))?;
            Ok((kind, matrices::given(&Node::from_json(&members.given, &Place::Unknown), kind)?))
        };
        let (kind, given) = read().map_err(|error: Error| error.at(&place))?;
        let id = problem_id(kind, &given);
        if !id.eq_ignore_ascii_case(members.id.trim()) {
            let message = format!(
                "the numbers of {} do not match its id, so the line was edited",
                quoted(&members.id)
            );
            return Err(Error::unmet(message).at(&place).help(RESTORE));
        }
        Ok(Line { text, place, id, pool: members.pool, kind, given })
    }

    /// The index of its pool in `spec`.
    fn pool_in(&self, spec: &Spec) -> Result<usize, Error> {
        let name = Node::from_text(&self.pool, Place::Unknown).text("")?.trim().to_lowercase();
        let found = spec
            .pools
            .iter()
            .position(|pool| pool.name.to_lowercase() == name && pool.kind.name == self.kind.name);
        found.ok_or_else(|| {
            Error::unmet(format!("{MANIFEST} has no pool {} of this kind", quoted(&self.pool)))
                .at(&self.place)
                .help(RESTORE)
        })
    }

    /// Solves the problem again, and holds the stored answer and fields against the result.
    fn verify(&self, pool: &Pool) -> Result<Candidate, Error> {
        let wrong = |reason: String| {
            Error::unmet(format!("{}: {reason}", self.id)).at(&self.place).help(RESTORE)
        };
        let posed =
            pose(pool, &self.given, Needs::default()).map_err(|reject| wrong(reject.reason()))?;
        let right = record::line(pool, &self.given, &posed);
        if right.trim_end() != self.text {
            let [right, stored] = [&right, self.text].map(|text| {
                serde_json::from_str::<Value>(&syntax::plain_signs(text).to_lowercase())
                    .unwrap_or_default()
            });
            if let Some(member) =
                ["answer", "fields"].into_iter().find(|member| right[member] != stored[member])
            {
                return Err(wrong(format!(
                    "its stored `{member}` is wrong; solving it again gives {}",
                    right[member]
                )));
            }
        }
        Candidate::new(pool, &self.given, &posed.answer).map_err(|reject| wrong(reject.reason()))
    }
}

/// The bank file that `path` names, as a file or as its folder, and that folder.
fn locate(path: &Path) -> (PathBuf, PathBuf) {
    let file = if path.is_dir() { path.join(BANK) } else { path.into() };
    (file.parent().unwrap_or(Path::new("")).into(), file)
}

fn open(file: &Path) -> io::Result<Box<dyn BufRead>> {
    let mut reader = BufReader::with_capacity(1 << 16, File::open(file)?);
    if marked_encoding(reader.fill_buf()?) == encoding_rs::UTF_8 {
        return Ok(Box::new(reader));
    }
    let mut bytes = Vec::new();
    reader.take(1 << 30).read_to_end(&mut bytes)?;
    Ok(Box::new(Cursor::new(decode(&bytes).0.into_owned())))
}

/// Runs `convert` on each line on all threads, and `take` on the results in order. Gives the
/// number of problems.
fn scan<T: Send>(
    file: &Path,
    convert: impl Fn(Line<'_>) -> Result<T, Error> + Sync,
    mut take: impl FnMut(T) -> Result<(), Error>,
) -> Result<usize, Error> {
    let unreadable = |error: io::Error| Error::unreadable(file, &error);
    let mut reader = open(file).map_err(unreadable)?;
    let (name, mut number, mut count) = (file.display().to_string(), 0, 0);
    loop {
        let mut batch = Vec::new();
        while batch.len() < BATCH {
            let mut bytes = Vec::with_capacity(512);
            if reader
                .by_ref()
                .take(LONGEST_LINE)
                .read_until(b'\n', &mut bytes)
                .map_err(unreadable)?
                == 0
            {
                break;
            }
            number += 1;
            if bytes.len() as u64 == LONGEST_LINE {
                return Err(Error::usage(format!(
                    "{name}, line {number}: this is too long for a problem's record"
                ))
                .help(RESTORE));
            }
            batch.push((number, bytes));
        }
        if batch.is_empty() {
            return Ok(count);
        }
        let read = |(number, bytes): &(usize, Vec<u8>)| {
            let (text, _) = decode(bytes);
            (!text.trim().is_empty()).then(|| {
                Line::parse(text.trim(), Place::Named(format!("{name}, line {number}")))
                    .and_then(&convert)
            })
        };
        for result in batch.par_iter().filter_map(read).collect::<Vec<_>>() {
            take(result?)?;
            count += 1;
        }
    }
}

fn incomplete(file: &Path, found: usize, listed: usize) -> Error {
    Error::unmet(format!(
        "{} has {found} problems where its manifest lists {listed}, so it was cut short or edited",
        file.display()
    ))
    .help(RESTORE)
}

/// Adds the problems of an earlier output folder or `bank.jsonl`.
pub(crate) fn add_history(path: &Path, history: &mut History) -> Result<(), Error> {
    let (folder, file) = locate(path);
    let add = |(kind, packed): (&Kind, Packed)| {
        history.add(kind, &packed);
        Ok(())
    };
    let count = scan(&file, |line| Ok((line.kind, Packed::new(&line.given))), add)?;
    // A file under another name is a copy, which the manifest beside it does not describe.
    let manifest = if file.ends_with(BANK) { Manifest::find(&folder)? } else { None };
    match manifest {
        Some(manifest) if manifest.count != count => Err(incomplete(&file, count, manifest.count)),
        None if count == 0 => {
            Err(Error::usage(format!("{} has no problems", file.display())).help(RESTORE))
        }
        _ => Ok(()),
    }
}

fn manifest_beside(folder: &Path, file: &Path) -> Result<Manifest, Error> {
    File::open(file).map_err(|error| {
        Error::unreadable(file, &error)
            .help("name the folder that a build wrote, or its bank.jsonl")
    })?;
    let missing = || {
        Error::usage(format!("there is no {MANIFEST} beside {}", file.display()))
            .help("it holds the bank's settings, so keep the two together")
    };
    Manifest::find(folder)?.ok_or_else(missing)
}

/// A stored bank, verified, and its folder. `overrides` replace top-level keys of its spec.
pub(crate) fn load(
    path: &Path,
    overrides: Vec<(&str, Node)>,
) -> Result<(Bank, Manifest, PathBuf), Error> {
    let (folder, file) = locate(path);
    let manifest = manifest_beside(&folder, &file)?;
    let spec = manifest.spec(&folder, overrides)?;
    let empty = |record: &super::manifest::PoolRecord| Drawn {
        band: record.effort_band.map(|(low, high)| low..=high),
        duplicates: record.rejected_duplicates,
        ..Drawn::default()
    };
    let mut pools: Vec<Drawn> = manifest.pools.iter().map(empty).collect();
    let mut ids = HashSet::new();
    let verify = |line: Line<'_>| {
        let pool = line.pool_in(&spec)?;
        Ok((pool, line.verify(&spec.pools[pool])?, line.id, line.place))
    };
    let count = scan(&file, verify, |(pool, candidate, id, place)| {
        pools[pool].push(&candidate);
        let repeated = || Error::unmet(format!("{id} stands twice")).at(&place).help(RESTORE);
        ids.insert(xxhash_rust::xxh3::xxh3_128(id.as_bytes())).then_some(()).ok_or_else(repeated)
    })?;
    if pools
        .iter()
        .zip(&manifest.pools)
        .any(|(drawn, record)| drawn.problems.len() != record.count || record.count == 0)
    {
        return Err(incomplete(&file, count, manifest.count));
    }
    Ok((Bank { spec, pools, avoided: manifest.avoided }, manifest, folder))
}

/// The spec of a stored bank, and the pool and given values of the problem whose id contains `wanted`.
pub(crate) fn find(path: &Path, wanted: &str) -> Result<(Spec, usize, Values), Error> {
    let (folder, file) = locate(path);
    let spec = manifest_beside(&folder, &file)?.spec(&folder, Vec::new())?;
    let (wanted, mut found) = (wanted.trim().to_lowercase(), Vec::new());
    let pick = |line: Line<'_>| {
        if !line.id.contains(&wanted) {
            return Ok(None);
        }
        let pool = line.pool_in(&spec)?;
        line.verify(&spec.pools[pool])?;
        Ok(Some((pool, line.given, line.id)))
    };
    scan(&file, pick, |problem| {
        found.extend(problem);
        match &found[..] {
            [(.., first), (.., second)] => {
                Err(Error::unmet(format!("{} fits both {first} and {second}", quoted(&wanted)))
                    .help("give more of the id"))
            }
            _ => Ok(()),
        }
    })?;
    let absent = || {
        Error::unmet(format!("{} has no problem {}", file.display(), quoted(&wanted)))
            .help("name the bank of that term with --out")
    };
    found.pop().map(|(pool, given, _)| (spec, pool, given)).ok_or_else(absent)
}
