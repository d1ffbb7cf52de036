//! Files that are hashed as they are written.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use nicebank_formats::{Destination, Output};
use serde::{Deserialize, Serialize};
use sha2::{Digest as _, Sha256};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Digest {
    pub(crate) bytes: u64,
    sha256: String,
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
    pub(super) fn of_file(path: &Path) -> io::Result<Digest> {
        let mut hasher = Hasher::default();
        io::copy(&mut File::open(path)?, &mut hasher)?;
        Ok(hasher.digest())
    }
}

type Digests = Arc<Mutex<BTreeMap<String, Digest>>>;

/// A destination that notes the digest of each file. Without a folder it writes nothing.
pub(super) struct Recorder {
    folder: Option<PathBuf>,
    digests: Digests,
}

impl Recorder {
    pub(super) fn new(folder: Option<PathBuf>) -> Recorder {
        Recorder { folder, digests: Digests::default() }
    }

    pub(super) fn digests(&self) -> BTreeMap<String, Digest> {
        self.digests.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }
}

impl Destination for Recorder {
    fn create(&self, path: &str) -> io::Result<Output> {
        let create = |folder: &PathBuf| {
            let path = folder.join(path);
            fs::create_dir_all(path.parent().unwrap_or(folder))?;
            File::create_new(path)
        };
        let file = self.folder.as_ref().map(create).transpose()?;
        let recorded = Recorded {
            path: path.into(),
            file,
            hasher: Hasher::default(),
            digests: self.digests.clone(),
        };
        Ok(Box::new(BufWriter::with_capacity(1 << 17, recorded)))
    }
}

struct Recorded {
    path: String,
    file: Option<File>,
    hasher: Hasher,
    digests: Digests,
}

impl Write for Recorded {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if let Some(file) = &mut self.file {
            file.write_all(bytes)?;
        }
        self.hasher.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Drop for Recorded {
    fn drop(&mut self) {
        self.digests
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .insert(std::mem::take(&mut self.path), self.hasher.digest());
    }
}
