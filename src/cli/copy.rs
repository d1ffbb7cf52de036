//! `nicebank copy`.

use std::path::{self, PathBuf};

use super::{Report, init};
use crate::error::{Error, quoted};
use crate::spec::is_path;
use crate::{kinds, library};

#[derive(clap::Args)]
pub(super) struct Args {
    /// A question of the library, as `nicebank kinds` lists it
    name: String,
    /// The file to write, or its folder [default: NAME.toml]
    file: Option<PathBuf>,
}

fn unknown(name: &str) -> Error {
    if kinds::named(name).is_some() {
        return Error::usage(format!("`{name}` is a kind, and has no file to copy")).help(format!(
            "a question file can draw its problems, with p = problem(\"{name}\") in `let`"
        ));
    }
    Error::usage(format!("the library has no question {}", quoted(name)))
        .help("`nicebank kinds --search library` lists them")
        .suggest(name, library::all().map(|entry| entry.name))
}

pub(super) fn run(args: &Args) -> Result<Report, Error> {
    let entry = library::named(&args.name).ok_or_else(|| unknown(&args.name))?;
    let usual = format!("{}.toml", entry.name);
    let path = match &args.file {
        None => usual.into(),
        Some(folder)
            if folder.is_dir() || folder.to_string_lossy().ends_with(path::is_separator) =>
        {
            folder.join(usual)
        }
        Some(file) => file.clone(),
    };
    let shown = path.display().to_string();
    if !is_path(&shown) {
        return Err(Error::usage("the name of a question file ends in .toml")
            .help(format!("write {shown}.toml, or {shown}/ for a folder")));
    }
    init::create(&path, entry.text)?;
    // A backslash would be an escape in a spec, and Windows takes a slash too.
    let in_spec = shown.replace(path::MAIN_SEPARATOR, "/");
    Ok(format!(
        "Wrote {shown}. Edit it, then run: nicebank try {shown}\nA pool of a spec in this folder uses it with: question = \"{in_spec}\"\n"
    )
    .into())
}
