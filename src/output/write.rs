//! Phrasing a bank on all threads while its writers stream it out in order.

use std::collections::BTreeMap;
use std::io::Write;

use nicebank_formats::{self as formats, Destination, Encoder, Format, Item, Writer};
use rayon::prelude::*;

use super::digest::Recorder;
use super::imported::{self, CHANGES};
use super::manifest::{BANK, MANIFEST, Manifest};
use super::plan::{Job, Plan};
use super::record;
use super::selection::Selection;
use super::target::{Memory, Target};
use crate::phrase::{Needs, Posed, pose, pose_from_file};
use crate::problem::Values;
use crate::progress::{Progress, Unwatched};
use crate::spec::Pool;
use crate::{Bank, Error};

/// How many questions are in memory between phrasing and writing.
const BATCH: usize = 128;

/// The outcome of writing.
pub(crate) struct Written {
    pub(crate) manifest: Manifest,
    /// What the formats were given.
    pub(crate) described: formats::Bank,
    /// What a blind guess earns in each pool, in percent, in the worst of the formats.
    pub(crate) blind: Vec<Option<u32>>,
    /// What the coordinator should know.
    pub(crate) notes: Vec<String>,
    /// For an addition, the steps that bring the course up to date.
    pub(crate) by_hand: Vec<String>,
}

pub(crate) fn posed(pool: &Pool, given: &Values, needs: Needs) -> Result<Posed, Error> {
    if let Some(own) = &pool.question {
        return pose_from_file(pool, own, given, needs);
    }
    pose(pool, given, needs).map_err(|reject| {
        Error::unmet(format!(
            "a problem of pool \"{}\" cannot be written: {}",
            pool.name,
            reject.reason()
        ))
    })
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
        Ok(self.stream_to_memory(&Selection::ALL, &Unwatched)?.0)
    }

    pub(crate) fn stream_to_memory(
        &self,
        selection: &Selection,
        progress: &dyn Progress,
    ) -> Result<(BTreeMap<String, Vec<u8>>, Written), Error> {
        let memory = Memory::default();
        let written = self.stream(&memory, selection, progress)?;
        let mut files = memory.into_files();
        files.insert(MANIFEST.into(), written.manifest.to_text().into());
        Ok((files, written))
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
        let plan = Plan::new(self, selection);
        let described = &plan.described;
        let formats: Vec<&Format> =
            self.spec.formats.iter().copied().filter(|format| format.has_work(described)).collect();
        let writers = formats
            .iter()
            .map(|format| format.start(described, recorder))
            .collect::<Result<Vec<_>, _>>();
        let mut writers: Vec<Box<dyn Writer>> = writers.map_err(failed)?;
        let mut lines = recorder.create(BANK).map_err(|error| failed(error.into()))?;

        let needs = Needs {
            solution: !formats.is_empty(),
            choices: self.any_format_reads(|reads| reads.choices),
            open: self.any_format_reads(|reads| reads.open || reads.paper),
        };
        let encoders =
            |pool| formats.iter().map(|format| format.encoder(described, pool)).collect();
        let encoders: Vec<Vec<Encoder<'_>>> = described.pools.iter().map(encoders).collect();
        let encode = |&job: &Job| {
            let pool = &self.spec.pools[job.pool];
            let given = self.pools[job.pool].problems.get(pool.kind, job.index);
            let mut posed = posed(pool, &given, needs)?;
            let mut items = Vec::new();
            if let Some((place, index)) = job.exported.filter(|_| !formats.is_empty()) {
                posed.question.number = job.index + 1;
                plan.marks[job.pool].apply(pool, &given, &mut posed);
                for (format, encode) in formats.iter().zip(&encoders[place]) {
                    let lacks = format.reads().choices && posed.question.choices.is_none();
                    let refused = |error| match lacks {
                        true => pool.lacks_wrong_answers(&format!("the format {}", format.name())),
                        false => failed(error),
                    };
                    items.push(encode(index, &posed.question).map_err(refused)?);
                }
            }
            let line =
                if job.recorded { record::line(pool, &given, &posed) } else { String::new() };
            Ok(Encoded { job, line, items })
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

        let mut jobs = plan.jobs();
        progress.start("writing", self.pools.iter().map(|drawn| drawn.problems.len()).sum());
        let mut ready = Vec::new();
        loop {
            let batch: Vec<Job> = jobs.by_ref().take(BATCH).collect();
            progress
                .advance(ready.iter().filter(|encoded: &&Encoded| encoded.job.recorded).count())?;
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
        let reports: Result<Vec<_>, _> = writers.iter().map(|writer| writer.report()).collect();
        writers.into_par_iter().try_for_each(Writer::finish).map_err(failed)?;
        lines.flush().map_err(|error| failed(error.into()))?;
        drop(lines);

        let mut notes = plan.notes();
        for note in formats.iter().flat_map(|format| format.notes(described)) {
            notes.extend((!notes.contains(&note)).then_some(note));
        }
        let known = selection.imported.as_ref();
        let mut by_hand = Vec::new();
        let names = described.addition.as_ref().map(|added| added.renamed.clone());
        let mut banks = known.map(|known| known.pools.clone()).unwrap_or_default();
        banks.retain(|_, names| !names.is_empty());
        for report in reports.map_err(failed)? {
            for note in report.notes {
                notes.extend((!notes.contains(&note)).then_some(note));
            }
            by_hand.extend(report.by_hand);
            banks.extend(report.banks);
        }
        if let Some((known, new)) = known.zip(selection.counts()) {
            let kept = self.pools.iter().zip(new).map(|(drawn, new)| drawn.problems.len() - new);
            by_hand.extend(known.changes(&self.spec, &kept.collect::<Vec<_>>()));
        }
        if !by_hand.is_empty() {
            let written = recorder.create(CHANGES).and_then(|mut file| {
                file.write_all(imported::text(&by_hand).as_bytes())?;
                file.flush()
            });
            written.map_err(|error| failed(error.into()))?;
        }
        Ok(Written {
            manifest: Manifest::new(
                self,
                selection.counts(),
                banks,
                names.unwrap_or_default(),
                recorder.digests(),
            ),
            by_hand,
            blind: plan.blind.clone(),
            described: described.clone(),
            notes,
        })
    }
}
