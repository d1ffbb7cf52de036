//! `nicebank init`.

use std::fs::{self, File};
use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};

use super::Report;
use crate::Error;
use crate::files::SPEC;

const STARTER: &str = include_str!("../../samples/starter.toml");

#[derive(clap::Args)]
pub(super) struct Args {
    /// The file to write, or its folder
    #[arg(default_value = SPEC)]
    spec: PathBuf,
}

/// The starter, with a secret of its own.
fn starter() -> Result<String, Error> {
    let mut bytes = [0; 16];
    getrandom::fill(&mut bytes).map_err(|error| {
        Error::unmet(format!("the system gave no random numbers for a secret: {error}"))
    })?;
    let secret = format!("secret = \"{:032x}\"", u128::from_le_bytes(bytes));
    Ok(STARTER.replacen("secret = \"\"", &secret, 1))
}

/// Writes a file that does not exist yet.
pub(super) fn create(path: &Path, text: &str) -> Result<(), Error> {
    let unwritable = |error: std::io::Error| match error.kind() {
        ErrorKind::AlreadyExists => {
            Error::unmet(format!("{} already exists", path.display())).help("name another file")
        }
        _ => Error::unwritable(path.display(), &error),
    };
    fs::create_dir_all(path.parent().unwrap_or(Path::new(""))).map_err(unwritable)?;
    if let Err(error) = File::create_new(path).map_err(unwritable)?.write_all(text.as_bytes()) {
        let _ = fs::remove_file(path);
        return Err(unwritable(error));
    }
    Ok(())
}

pub(super) fn run(args: &Args) -> Result<Report, Error> {
    let path = if args.spec.is_dir() { args.spec.join(SPEC) } else { args.spec.clone() };
    create(&path, &starter()?)?;
    let argument =
        if path == Path::new(SPEC) { String::new() } else { format!(" {}", path.display()) };
    Ok(format!("Wrote {}. Edit it, then run: nicebank build{argument}\n", path.display()).into())
}
