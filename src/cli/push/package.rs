//! The Canvas packages of a built folder.

use std::path::Path;

use crate::Error;
use crate::files::{bytes_of, manifest_in};
use crate::output::Digest;

/// How much of its digest stands in the name of an upload.
const DIGITS: usize = 12;

pub(super) struct Package {
    /// In the folder.
    pub(super) path: String,
    pub(super) bytes: Vec<u8>,
    pub(super) digest: String,
    pub(super) is_new_quizzes: bool,
}

impl Package {
    fn stem(&self) -> String {
        let name = self.path.rsplit('/').next().unwrap_or_default().trim_end_matches(".zip");
        name.replace(|c: char| !c.is_ascii_alphanumeric(), "-")
    }

    /// With the start of the digest, by which a later push knows it in Canvas's list of imports.
    pub(super) fn upload_name(&self) -> String {
        format!("{}-{}.zip", self.stem(), &self.digest[..DIGITS])
    }

    /// Whether a file of this name is some build of the same package, pushed or imported by hand.
    pub(super) fn has_version(&self, name: &str) -> bool {
        let is_digest =
            |text: &str| text.len() == DIGITS && text.bytes().all(|byte| byte.is_ascii_hexdigit());
        let rest = name.strip_prefix(&self.stem()).and_then(|rest| rest.strip_suffix(".zip"));
        rest.is_some_and(|rest| rest.is_empty() || rest.strip_prefix('-').is_some_and(is_digest))
    }
}

/// Those for Classic Quizzes, unless there are none or `new_quizzes` is set.
pub(super) fn packages(folder: &Path, new_quizzes: bool) -> Result<Vec<Package>, Error> {
    let files = manifest_in(folder)?.map(|manifest| manifest.files).unwrap_or_default();
    let is_new_quizzes = new_quizzes || !files.keys().any(|path| path.starts_with("canvas/"));
    let wanted = if is_new_quizzes { "canvas-new/" } else { "canvas/" };
    let read = |(path, listed): (String, Digest)| {
        let file = folder.join(&path);
        let bytes = bytes_of(&file)?;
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
        let format = if new_quizzes { "canvas-new" } else { "canvas" };
        return Err(Error::usage(format!("{} has no Canvas package", folder.display()))
            .help(format!("run `nicebank build --format {format}` first")));
    }
    Ok(packages)
}
