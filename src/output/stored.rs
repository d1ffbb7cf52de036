//! Reading a stored bank. Every problem is checked against its id.

use std::collections::HashSet;
use std::io::{self, BufRead, Cursor, Read};

use rayon::prelude::*;
use xxhash_rust::xxh3::xxh3_128;

use super::line::{Line, RESTORE};
use super::manifest::{Manifest, PoolRecord};
use crate::bank::{Bank, Drawn, History, Packed, survey, typical};
use crate::error::{Error, Place, quoted};
use crate::problem::{Kind, Values};
use crate::spec::{Input, PRACTICE, Spec, marked_encoding};

/// Far longer than the record of any problem.
const LONGEST_LINE: u64 = 1 << 18;
/// A file that is plain UTF-8 this far is read a line at a time. Any other is decoded as a whole.
const SURVEYED: u64 = 16 << 20;
const LARGEST_DECODED: u64 = 1 << 30;
const BATCH: usize = 4_096;

/// The bytes of a `bank.jsonl`.
pub(crate) struct Records<'a> {
    /// What messages call the file.
    name: String,
    reader: Box<dyn BufRead + 'a>,
}

impl<'a> Records<'a> {
    /// The records, and what to say of their encoding.
    pub(crate) fn new(
        name: String,
        mut reader: impl BufRead + 'a,
    ) -> Result<(Self, Option<String>), Error> {
        let unreadable = |error: io::Error| Error::unreadable(&name, &error);
        let mut bytes = Vec::new();
        reader.by_ref().take(SURVEYED).read_to_end(&mut bytes).map_err(unreadable)?;
        let is_plain = marked_encoding(&bytes) == encoding_rs::UTF_8
            && bytes.contains(&b'\n')
            && std::str::from_utf8(&bytes).err().is_none_or(|error| error.error_len().is_none());
        if is_plain {
            return Ok((
                Records { name, reader: Box::new(Cursor::new(bytes).chain(reader)) },
                None,
            ));
        }
        reader.take(LARGEST_DECODED).read_to_end(&mut bytes).map_err(unreadable)?;
        let input = Input { name, bytes };
        let (text, note) = (input.text(LARGEST_DECODED)?, input.encoding_note());
        Ok((Records { name: input.name, reader: Box::new(Cursor::new(text)) }, note))
    }

    /// Runs `convert` on each line on all threads, and `take` on the results in order. Gives the
    /// number of problems.
    fn scan<T: Send>(
        &mut self,
        convert: impl Fn(Line<'_>) -> Result<T, Error> + Sync,
        mut take: impl FnMut(T) -> Result<(), Error>,
    ) -> Result<usize, Error> {
        let Records { name, reader } = self;
        let name = name.as_str();
        let unreadable = |error: io::Error| Error::unreadable(name, &error);
        let (mut number, mut count) = (0, 0);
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
                let place = Place::Named(format!("{name}, line {number}"));
                let Ok(text) = std::str::from_utf8(bytes) else {
                    return Some(Err(Error::usage("this line is not UTF-8")
                        .at(&place)
                        .help(RESTORE)));
                };
                let text = text.trim_start_matches('\u{feff}').trim();
                (!text.is_empty()).then(|| Line::parse(text, place).and_then(&convert))
            };
            for result in batch.par_iter().filter_map(read).collect::<Vec<_>>() {
                take(result?)?;
                count += 1;
            }
        }
    }

    fn incomplete(&self, found: usize, listed: usize) -> Error {
        Error::unmet(format!(
            "{} has {found} problems where its manifest lists {listed}, so it was cut short or edited",
            self.name
        ))
        .help(RESTORE)
    }

    /// Adds the problems to `history`. A manifest vouches for their number.
    pub(crate) fn add_to(
        mut self,
        history: &mut History,
        manifest: Option<&Manifest>,
    ) -> Result<(), Error> {
        let add = |(kind, packed): (&Kind, Packed)| {
            history.add(kind, &packed);
            Ok(())
        };
        let count = self.scan(|line| Ok((line.kind, Packed::new(&line.given))), add)?;
        match manifest {
            Some(manifest) if manifest.count != count => {
                Err(self.incomplete(count, manifest.count))
            }
            None if count == 0 => {
                Err(Error::usage(format!("{} has no problems", self.name)).help(RESTORE))
            }
            _ => Ok(()),
        }
    }

    /// The bank, with every problem verified. `spec` is the manifest's.
    pub(crate) fn into_bank(self, spec: Spec, manifest: &Manifest) -> Result<Bank, Error> {
        let mut bank = self.into_problems(spec, manifest)?;
        let pools = bank.pools.iter_mut().zip(&bank.spec.pools);
        pools.for_each(|(drawn, pool)| drawn.typical = typical(pool));
        Ok(bank)
    }

    /// The same without its pools' typical problems, which take most of the time.
    pub(crate) fn into_problems(mut self, spec: Spec, manifest: &Manifest) -> Result<Bank, Error> {
        let empty = |record: &PoolRecord| Drawn {
            band: record.effort_band.map(|(low, high)| low..=high),
            duplicates: record.rejected_duplicates,
            ..Drawn::default()
        };
        let mut pools: Vec<Drawn> = manifest.pools.iter().map(empty).collect();
        let mut ids = HashSet::new();
        // Once, and not by every thread.
        spec.pools
            .iter()
            .flat_map(|pool| &pool.question)
            .try_for_each(|own| survey(own).map(drop))?;
        let verify = |line: Line<'_>| {
            let pool = line.pool_in(&spec)?;
            Ok((pool, line.verify(&spec.pools[pool])?, line.id, line.place))
        };
        let count = self.scan(verify, |(pool, candidate, id, place)| {
            pools[pool].push(&candidate);
            let repeated = || Error::unmet(format!("{id} stands twice")).at(&place).help(RESTORE);
            ids.insert(xxh3_128(id.as_bytes())).then_some(()).ok_or_else(repeated)
        })?;
        if pools
            .iter()
            .zip(&manifest.pools)
            .any(|(drawn, record)| drawn.problems.len() != record.count || record.count == 0)
        {
            return Err(self.incomplete(count, manifest.count));
        }
        Ok(Bank { spec, pools, avoided: manifest.avoided })
    }

    /// A hash of each problem's id.
    pub(crate) fn ids(mut self) -> Result<Vec<u128>, Error> {
        let mut ids = Vec::new();
        self.scan(
            |line| Ok(xxh3_128(line.id.as_bytes())),
            |id| {
                ids.push(id);
                Ok(())
            },
        )?;
        Ok(ids)
    }

    /// The pool and the given values of the problem that an LMS calls `wanted`, or whose id contains it.
    pub(crate) fn find(
        mut self,
        spec: &Spec,
        wanted: &str,
    ) -> Result<Option<(usize, Values)>, Error> {
        let wanted = wanted.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase();
        // A question shows the start of its hash as `#1df37de4`.
        let wanted = wanted.trim_start_matches('#').to_owned();
        let named = wanted.rsplit_once(' ').and_then(|(name, number)| {
            let is_called = |name: &str| {
                spec.pools.iter().position(|pool| {
                    pool.name.to_lowercase().split_whitespace().eq(name.split(' '))
                })
            };
            Some((
                is_called(name).or_else(|| is_called(name.strip_suffix(PRACTICE)?))?,
                number.parse::<usize>().ok()?,
            ))
        });
        // Canvas's ident is the id with something after it.
        let pick = |line: Line<'_>| {
            let pool = line.pool_in(spec)?;
            let fits = named
                .map_or(line.id.contains(&wanted) || wanted.starts_with(&line.id), |(own, _)| {
                    own == pool
                });
            fits.then(|| line.verify(&spec.pools[pool]).map(|_| (pool, line.given, line.id)))
                .transpose()
        };
        let (mut found, mut place) = (Vec::new(), 0);
        self.scan(pick, |problem| {
            place += usize::from(problem.is_some());
            found.extend(problem.filter(|_| named.is_none_or(|(_, number)| number == place)));
            match &found[..] {
                [(.., first), (.., second)] => {
                    Err(Error::unmet(format!("{} fits both {first} and {second}", quoted(&wanted)))
                        .help("give more of the id"))
                }
                _ => Ok(()),
            }
        })?;
        Ok(found.pop().map(|(pool, given, _)| (pool, given)))
    }
}
