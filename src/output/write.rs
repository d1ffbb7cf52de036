//! Phrasing a bank on all threads while its writers stream it out in order.

use std::collections::BTreeMap;
use std::io::Write;

use nicebank_formats::{self as formats, Destination, Format, Item, Reads, Writer};
use rayon::prelude::*;

use super::digest::Recorder;
use super::manifest::{BANK, MANIFEST, Manifest};
use super::record;
use super::target::{Memory, Target};
use crate::bank::{Drawn, History, Seen, key_at};
use crate::phrase::{Marks, Needs, Posed, describe_bank, describe_pool, pose};
use crate::problem::Values;
use crate::progress::{Progress, Unwatched};
use crate::spec::Pool;
use crate::{Bank, Error};

/// How many questions are in memory between phrasing and writing.
const BATCH: usize = 256;

/// Which problems of each pool go into the formats. `bank.jsonl` always has them all.
pub(crate) struct Selection(Option<Vec<Vec<bool>>>);

impl Selection {
    pub(crate) const ALL: Selection = Selection(None);

    /// The problems of `bank` that duplicate none in `earlier`.
    pub(crate) fn new_since(bank: &Bank, earlier: History) -> Selection {
        let mut seen = Seen::new(earlier);
        let pools = bank.spec.pools.iter().zip(&bank.pools).map(|(pool, drawn)| {
            let keys = &*seen.keys(pool.kind, pool.distinct);
            let is_new = |index| {
                key_at(pool.kind, pool.distinct, &drawn.problems, index)
                    .is_none_or(|key| !keys.contains(&key))
            };
            (0..drawn.problems.len()).into_par_iter().map(is_new).collect()
        });
        Selection(Some(pools.collect()))
    }

    fn has(&self, pool: usize, index: usize) -> bool {
        self.0.as_ref().is_none_or(|pools| pools[pool][index])
    }

    pub(crate) fn counts(&self) -> Option<Vec<usize>> {
        self.0
            .as_ref()
            .map(|pools| pools.iter().map(|pool| pool.iter().filter(|&&new| new).count()).collect())
    }
}

/// The outcome of writing.
pub(crate) struct Written {
    pub(crate) manifest: Manifest,
    /// What a blind guess earns in each pool, in percent.
    pub(crate) blind: Vec<Option<u32>>,
    /// What the coordinator should know.
    pub(crate) notes: Vec<String>,
}

pub(crate) fn posed(pool: &Pool, given: &Values, needs: Needs) -> Result<Posed, Error> {
    pose(pool, given, needs).map_err(|reject| {
        Error::unmet(format!(
            "a problem of pool \"{}\" cannot be written: {}",
            pool.name,
            reject.reason()
        ))
    })
}

/// A problem's place in the bank, and among what the formats hold if it is there.
#[derive(Clone, Copy)]
struct Job {
    pool: usize,
    index: usize,
    exported: Option<(usize, usize)>,
}

struct Encoded {
    job: Job,
    line: String,
    /// One for each format, if it is exported.
    items: Vec<Item>,
}

impl Bank {
    /// The files that [`Bank::write`] would put in a folder, by their paths in it.
    ///
    /// # Errors
    ///
    /// A format cannot hold the bank.
    pub fn write_to_memory(&self) -> Result<BTreeMap<String, Vec<u8>>, Error> {
        let memory = Memory::default();
        let written = self.stream(&memory, &Selection::ALL, &Unwatched)?;
        let mut files = memory.into_files();
        files.insert(MANIFEST.into(), written.manifest.to_text().into());
        Ok(files)
    }

    /// Writes every file but the manifest, which it gives.
    pub(crate) fn stream(
        &self,
        target: &dyn Target,
        selection: &Selection,
        progress: &dyn Progress,
    ) -> Result<Written, Error> {
        let recorder = &Recorder::new(target);
        let failed = |error: formats::Error| match error {
            formats::Error::Refused { message, help } => Error::unmet(message).help(help),
            other => Error::unmet(format!("cannot write to {}: {other}", target.name()))
                .help("the previous output is unchanged"),
        };
        let counts = selection
            .counts()
            .unwrap_or_else(|| self.pools.iter().map(|drawn| drawn.problems.len()).collect());
        let exported = || (0..counts.len()).filter(|&pool| counts[pool] > 0);
        let any_reads =
            |read: fn(Reads) -> bool| self.spec.formats.iter().any(|format| read(format.reads()));
        let open = any_reads(|reads| reads.open);
        let learn = |(pool, drawn): (&Pool, &Drawn)| Marks::learn(pool, &drawn.typical);
        let marks: Vec<Marks> = self.spec.pools.par_iter().zip(&self.pools).map(learn).collect();
        let blind: Vec<_> =
            marks.iter().map(|marks| marks.blind(any_reads(|reads| reads.blanks))).collect();
        let described = exported().map(|pool| {
            describe_pool(
                &self.spec.pools[pool],
                counts[pool],
                self.pools[pool].box_width,
                blind[pool],
                open,
            )
        });
        let described = describe_bank(&self.spec, described.collect());
        let formats: &[&Format] = if described.pools.is_empty() { &[] } else { &self.spec.formats };
        let writers = formats
            .iter()
            .map(|format| format.start(&described, recorder))
            .collect::<Result<Vec<_>, _>>();
        let mut writers: Vec<Box<dyn Writer>> = writers.map_err(failed)?;
        let mut lines = recorder.create(BANK).map_err(|error| failed(error.into()))?;

        let needs = Needs {
            solution: !formats.is_empty(),
            choices: any_reads(|reads| reads.choices),
            open,
        };
        let encode = |&job: &Job| {
            let pool = &self.spec.pools[job.pool];
            let given = self.pools[job.pool].problems.get(pool.kind, job.index);
            let mut posed = posed(pool, &given, needs)?;
            let mut items = Vec::new();
            if let Some((place, index)) = job.exported.filter(|_| !formats.is_empty()) {
                marks[job.pool].apply(&given, &mut posed.question);
                for format in formats {
                    items.push(
                        format
                            .encode(&described, &described.pools[place], index, &posed.question)
                            .map_err(failed)?,
                    );
                }
            }
            Ok(Encoded { job, line: record::line(pool, &given, &posed), items })
        };
        let mut flush = |batch: Vec<Encoded>| -> Result<(), formats::Error> {
            batch.iter().try_for_each(|encoded| lines.write_all(encoded.line.as_bytes()))?;
            writers.par_iter_mut().enumerate().try_for_each(|(k, writer)| {
                batch.iter().try_for_each(|encoded| {
                    encoded
                        .job
                        .exported
                        .map_or(Ok(()), |(place, _)| writer.add(place, &encoded.items[k]))
                })
            })
        };

        let mut jobs = self.pools.iter().enumerate().flat_map(|(pool, drawn)| {
            let (place, mut taken) = (exported().filter(|&other| other < pool).count(), 0..);
            (0..drawn.problems.len()).map(move |index| {
                let exported =
                    selection.has(pool, index).then(|| (place, taken.next().unwrap_or(0)));
                Job { pool, index, exported }
            })
        });
        progress.start("writing", self.pools.iter().map(|drawn| drawn.problems.len()).sum());
        let mut ready = Vec::new();
        loop {
            let batch: Vec<Job> = jobs.by_ref().take(BATCH).collect();
            progress.advance(ready.len())?;
            let (flushed, encoded): (_, Vec<Result<Encoded, Error>>) = rayon::join(
                || flush(ready),
                || batch.par_iter().with_max_len(8).map(encode).collect(),
            );
            flushed.map_err(failed)?;
            ready = encoded.into_iter().collect::<Result<_, _>>()?;
            if ready.is_empty() {
                break;
            }
        }
        writers.into_par_iter().try_for_each(Writer::finish).map_err(failed)?;
        lines.flush().map_err(|error| failed(error.into()))?;
        drop(lines);

        let mut notes: Vec<String> = Vec::new();
        for note in formats.iter().flat_map(|format| format.notes(&described)) {
            notes.extend((!notes.contains(&note)).then_some(note));
        }
        Ok(Written {
            manifest: Manifest::new(self, selection.counts(), recorder.digests()),
            blind,
            notes,
        })
    }
}
