//! Reading a stored bank. Every problem is checked against its id.

use std::collections::HashSet;
use std::io::{self, BufRead, Cursor, Read};

use rayon::prelude::*;

use super::line::{Line, RESTORE};
use super::manifest::{Manifest, PoolRecord};
use crate::bank::{Bank, Drawn, History, Packed, typical};
use crate::error::{Error, Place, quoted};
use crate::problem::{Kind, Values};
use crate::spec::{Spec, decode, marked_encoding};

/// Far longer than the record of any problem.
const LONGEST_LINE: u64 = 1 << 16;
const BATCH: usize = 4_096;

/// The bytes of a `bank.jsonl`.
pub(crate) struct Records<'a> {
    /// What messages call the file.
    name: String,
    reader: Box<dyn BufRead + 'a>,
}

impl<'a> Records<'a> {
    pub(crate) fn new(name: String, mut reader: impl BufRead + 'a) -> Result<Self, Error> {
        let unreadable = |error: io::Error| Error::unreadable(&name, &error);
        if marked_encoding(reader.fill_buf().map_err(unreadable)?) == encoding_rs::UTF_8 {
            return Ok(Records { name, reader: Box::new(reader) });
        }
        let mut bytes = Vec::new();
        reader.take(1 << 30).read_to_end(&mut bytes).map_err(unreadable)?;
        Ok(Records { name, reader: Box::new(Cursor::new(decode(&bytes).0.into_owned())) })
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
    pub(crate) fn into_bank(mut self, spec: Spec, manifest: &Manifest) -> Result<Bank, Error> {
        let empty = |record: &PoolRecord| Drawn {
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
        let count = self.scan(verify, |(pool, candidate, id, place)| {
            pools[pool].push(&candidate);
            let repeated = || Error::unmet(format!("{id} stands twice")).at(&place).help(RESTORE);
            ids.insert(xxhash_rust::xxh3::xxh3_128(id.as_bytes()))
                .then_some(())
                .ok_or_else(repeated)
        })?;
        if pools
            .iter()
            .zip(&manifest.pools)
            .any(|(drawn, record)| drawn.problems.len() != record.count || record.count == 0)
        {
            return Err(self.incomplete(count, manifest.count));
        }
        pools.iter_mut().zip(&spec.pools).for_each(|(drawn, pool)| drawn.typical = typical(pool));
        Ok(Bank { spec, pools, avoided: manifest.avoided })
    }

    /// The pool and the given values of the problem whose id contains `wanted`.
    pub(crate) fn find(mut self, spec: &Spec, wanted: &str) -> Result<(usize, Values), Error> {
        let (wanted, mut found) = (wanted.trim().to_lowercase(), Vec::new());
        let pick = |line: Line<'_>| {
            if !line.id.contains(&wanted) {
                return Ok(None);
            }
            let pool = line.pool_in(spec)?;
            line.verify(&spec.pools[pool])?;
            Ok(Some((pool, line.given, line.id)))
        };
        self.scan(pick, |problem| {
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
            Error::unmet(format!("{} has no problem {}", self.name, quoted(&wanted)))
                .help("name the bank of that term with --out")
        };
        found.pop().map(|(pool, given, _)| (pool, given)).ok_or_else(absent)
    }
}
