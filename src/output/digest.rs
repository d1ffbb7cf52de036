//! Files that are hashed as they are written.

use std::collections::BTreeMap;
use std::io::{self, BufWriter, Read, Write};

use nicebank_formats::{Destination, Output};
use serde::{Deserialize, Serialize};
use sha2::{Digest as _, Sha256};

use super::target::ByPath;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Digest {
    pub(crate) bytes: u64,
    pub(crate) sha256: String,
}

#[derive(Default)]
struct Hasher(Sha256, u64);

impl Hasher {
    fn digest(&self) -> Digest {
        Digest {
            bytes: self.1,
            sha256: self.0.clone().finalize().iter().map(|byte| format!("{byte:02x}")).collect(),
        }
    }
}

impl Write for Hasher {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.update(bytes);
        self.1 += bytes.len() as u64;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Digest {
    pub(crate) fn of(mut contents: impl Read) -> io::Result<Digest> {
        let mut hasher = Hasher::default();
        io::copy(&mut contents, &mut hasher)?;
        Ok(hasher.digest())
    }
}

/// Passes files on to a destination, buffered, and notes the digest of each.
pub(super) struct Recorder<'a> {
    destination: &'a dyn Destination,
    digests: ByPath<Digest>,
}

impl<'a> Recorder<'a> {
    pub(super) fn new(destination: &'a dyn Destination) -> Self {
        Recorder { destination, digests: ByPath::default() }
    }

    pub(super) fn digests(&self) -> BTreeMap<String, Digest> {
        self.digests.lock().clone()
    }
}

impl Destination for Recorder<'_> {
    fn create(&self, path: &str) -> io::Result<Output> {
        let recorded = Recorded {
            path: path.into(),
            file: self.destination.create(path)?,
            hasher: Hasher::default(),
            digests: self.digests.share(),
        };
        Ok(Box::new(BufWriter::with_capacity(1 << 17, recorded)))
    }
}

struct Recorded {
    path: String,
    file: Output,
    hasher: Hasher,
    digests: ByPath<Digest>,
}

impl Write for Recorded {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.file.write_all(bytes)?;
        self.hasher.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Drop for Recorded {
    fn drop(&mut self) {
        self.digests.lock().insert(std::mem::take(&mut self.path), self.hasher.digest());
    }
}
